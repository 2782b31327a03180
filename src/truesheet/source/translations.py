"""Reads the translations of a PO file."""

import re
from dataclasses import replace

from truesheet.finding_codes.translations import TRANSLATION_DUPLICATE, TRANSLATION_SYNTAX
from truesheet.findings import Collector
from truesheet.hints import shorten
from truesheet.model.catalog import Translation, Translations
from truesheet.source.files import Files
from truesheet.source.former_entries import add_present_entries
from truesheet.source.po import Key, PoFile, parse_po

_CHARSET = re.compile(rb"Content-Type:[^\n]*charset=([\w-]+)")
_HEADER_FIELD = re.compile(r"^[\w-]+:", re.MULTILINE)


def read_translations(files: Files, path: str, findings: Collector) -> Translations | None:
    po = read_po_file(files, path, findings)
    return None if po is None else collect_translations(po, findings)


def read_po_file(files: Files, path: str, findings: Collector) -> PoFile | None:
    declared = _CHARSET.search(files.read_content(path, Collector()) or b"")
    text = files.read_text(path, findings, declared[1].decode() if declared else None)
    po = None if text is None else parse_po(text.split("\n"), path, findings)
    return po and replace(po, entries=add_present_entries(po.entries))


def collect_translations(po: PoFile, findings: Collector) -> Translations:
    translations: dict[Key, Translation] = {}
    for entry in (entry for entry in (po.header, *po.entries) if entry and not entry.is_obsolete):
        own = Translation(entry.target.strip(), entry.location, "fuzzy" in entry.flags, entry.comments)
        if not entry.source and "msgid_plural" not in dict(entry.plural):
            if own.text and not _HEADER_FIELD.search(own.text):
                message = "this translation is not printed, because its msgid is empty"
                findings.warn(TRANSLATION_SYNTAX, message, own.location, "Write its source text into the msgid.")
        elif (first := translations.setdefault(entry.key, own)) is not own:
            advice = f"It also stands in line {first.location.line}. Remove one of the two."
            message = f"'{shorten(entry.source)}' is translated twice"
            findings.add(TRANSLATION_DUPLICATE, message, own.location, advice)
    return translations
