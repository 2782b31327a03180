"""A project's PO files, each with the catalogs that it serves."""

import codecs
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from babel import Locale, UnknownLocaleError

from truesheet.finding_codes.translations import TRANSLATION_SYNTAX
from truesheet.findings import Collector
from truesheet.i18n.po_writer import write_po
from truesheet.language.words import Word
from truesheet.model.catalog import Catalog
from truesheet.source.files import Files
from truesheet.source.folders import list_named_files
from truesheet.source.po import ORDER_ADVICE, PoEntry, PoFile
from truesheet.source.translations import collect_translations, read_po_file
from truesheet.storing import store

_FOR_TRANSLATORS = (
    "# Write the translation of each msgid into its msgstr. Take each {{ }}, {…} and (#link) over as it is.",
    "# An entry that is marked 'fuzzy' is not printed. Check it, and then remove that word.",
)


@dataclass(frozen=True)
class StoredPoFile:
    """The PO file of a language, which need not exist yet."""

    language: str
    path: str
    po: PoFile
    line_end: str = "\n"
    # The byte order mark that the file begins with.
    mark: bytes = b""


@dataclass(frozen=True)
class PoFiles:
    """The paths of a project's PO files, with the catalogs that each serves.

    Languages are spelt with _. `published` and `readers` give the catalogs in each language. `readers` has those
    that need a translation, if only of the toolkit's words, and a language that no catalog publishes yet.
    """

    paths: Mapping[str, str]
    published: Collection[str]
    readers: Mapping[str, Sequence[str]]

    def find_home(self, language: str) -> str:
        """The file that new texts go into: de for de_CH, unless the project has no use for de."""
        return next(
            (name for name in reversed(list_fallbacks(language)) if name in {*self.paths, *self.readers}), language
        )

    def list_files(self, language: str) -> list[str]:
        """Those that it reads from, the most specific first."""
        is_needed = language in self.readers
        return [
            name
            for name in list_fallbacks(language)
            if name in self.paths or (is_needed and name == self.find_home(language))
        ]

    def list_served(self, file: str) -> list[str]:
        """The catalogs whose texts must all be in this file. None for one that only holds regional differences."""
        served = (names for language, names in self.readers.items() if self.find_home(language) == file)
        return sorted({name for names in served for name in names})


def list_fallbacks(language: str) -> list[str]:
    parts = language.split("_")
    return ["_".join(parts[:length]) for length in range(len(parts), 0, -1)]


def is_language(code: str) -> bool:
    try:
        return bool(re.fullmatch(r"[A-Za-z]+(_[A-Za-z0-9]+)*", code) and Locale.parse(code))
    except (UnknownLocaleError, ValueError):
        return False


def find_po_files(files: Files, catalogs: Mapping[str, Catalog], wanted: Sequence[str] = ()) -> PoFiles:
    """A language that is `wanted` or has a file is translated even before a catalog lists it."""
    named = list_named_files(files, "i18n", (".po",), Collector())
    paths = {name.replace("-", "_"): path for name, path in named.items() if is_language(name.replace("-", "_"))}
    listed = {name: [code.replace("-", "_") for code in catalog.languages] for name, catalog in catalogs.items()}
    published = list(dict.fromkeys(code for codes in listed.values() for code in codes))
    coming = [
        code
        for code in dict.fromkeys([*wanted, *paths])
        if not any(code in list_fallbacks(other) or other in list_fallbacks(code) for other in published)
    ]
    readers: dict[str, list[str]] = {}
    for name, catalog in catalogs.items():
        for code in (*listed[name], *coming):
            language = Locale.parse(code).language
            is_source = language == Locale.parse(catalog.source_language.replace("-", "_")).language
            if not is_source or language not in Word.CONTENTS.by_language:
                readers.setdefault(code, []).append(name)
    return PoFiles(paths, published, readers)


def open_po_file(files: Files, po_files: PoFiles, language: str, findings: Collector) -> StoredPoFile:
    """One that cannot be read has an error in the findings, and must not be written."""
    path = po_files.paths.get(language, f"i18n/{language}.po")
    if language not in po_files.paths or (po := read_po_file(files, path, findings)) is None:
        return StoredPoFile(language, path, PoFile())
    collect_translations(po, findings)  # Rewriting would drop one of two entries for the same text.
    if po.ambiguities:
        findings.add(TRANSLATION_SYNTAX, "the lines of an entry are out of order", po.ambiguities[0], ORDER_ADVICE)
    content = files.read_content(path, findings) or b""
    line_end = "\r\n" if b"\r\n" in content.replace(b"\0", b"") else "\n"
    mark = codecs.BOM_UTF8 if content.startswith(codecs.BOM_UTF8) else b""
    return StoredPoFile(language, path, po, line_end, mark)


def save_po_file(root: Path, stored: StoredPoFile, entries: Sequence[PoEntry]) -> bool:
    """Gives whether the file changed. One whose entries are the same keeps its very bytes."""
    if tuple(entries) == stored.po.entries:
        return False
    text = write_po(replace(stored.po, header=_make_header(stored), entries=tuple(entries)))
    return store(root / stored.path, stored.mark + text.replace("\n", stored.line_end).encode())


def _make_header(stored: StoredPoFile) -> PoEntry:
    content_type = "Content-Type: text/plain; charset=utf-8\n"
    if header := stored.po.header:
        if "charset=" not in header.target:
            return replace(header, target=re.sub(r"Content-Type:.*\n?", "", header.target) + content_type)
        return replace(header, target=re.sub(r"charset=(?!(?i:utf-8))[\w-]*", "charset=utf-8", header.target))
    fields = f"Language: {stored.language}\nMIME-Version: 1.0\n{content_type}Content-Transfer-Encoding: 8bit\n"
    return PoEntry(None, "", fields, comments=_FOR_TRANSLATORS)
