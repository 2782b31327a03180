"""Reads a PO file."""

import re
from itertools import pairwise

from babel.messages import Catalog, Message
from babel.messages.pofile import PoFileError, PoFileParser

from truesheet.finding_codes.translations import TRANSLATION_DUPLICATE, TRANSLATION_SYNTAX
from truesheet.findings import Collector, Location
from truesheet.hints import shortened
from truesheet.model.catalog import Translation, Translations
from truesheet.model.text import one_line
from truesheet.source.files import Files

# Babel takes whatever follows a keyword for a quoted string, and cuts a character off each end.
_LINE = re.compile(r"""\s*(?:#.*|(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[[0-9]\])?)\s+)?"(?:[^"\\]|\\.)*"\s*)?""")
_STRING = re.compile(r'\s*(#~)?\s*(?:(msgctxt|msgid)\s|msg|")')
_CHARSET = re.compile(rb"Content-Type:[^\n]*charset=([\w-]+)")


class _Entries(Catalog):
    """Keeps every entry. Babel's own catalog folds a second one into the first."""

    def __init__(self) -> None:
        super().__init__()
        self.entries: list[Message] = []

    def __setitem__(self, _: object, message: Message) -> None:
        self.entries.append(message)


def read_translations(files: Files, path: str, findings: Collector) -> Translations | None:
    declared = _CHARSET.search(files.content(path, Collector()) or b"")
    text = files.text(path, findings, declared[1].decode() if declared else None)
    if text is None:
        return None
    lines = text.split("\n")
    messages = _messages(lines, path, findings)
    if messages is None:
        return None
    translations: dict[tuple[str | None, str], Translation] = {}
    for message in (message for message in messages if message.id):
        source, target = (part if isinstance(part, str) else (part or [""])[0] for part in (message.id, message.string))
        location = _target_place(lines, path, message.lineno or 1)
        key, entry = (message.context, one_line(source)), Translation(target.strip(), location, message.fuzzy)
        first = translations.setdefault(key, entry)
        if first is not entry:
            advice = f"It also stands in line {first.location.line}. Remove one of the two."
            findings.add(TRANSLATION_DUPLICATE, f"'{shortened(source)}' is translated twice", location, advice)
    return translations


def _messages(lines: list[str], path: str, findings: Collector) -> list[Message] | None:
    faulty = [number for number, line in enumerate(lines, 1) if not _LINE.fullmatch(line)]
    for number in faulty[:20]:
        advice = 'Write msgid "…" or msgstr "…", with plain quotes around the text and \\" for a quote inside it.'
        place = Location(path, number, 1, len(lines[number - 1]))
        findings.add(TRANSLATION_SYNTAX, "this line is not PO", place, advice)
    if faulty:
        return None
    keywords = [(number, line.split()[0]) for number, line in enumerate(lines, 1) if line.lstrip().startswith("msg")]
    for (_, before), (number, keyword) in pairwise(keywords):
        if before == keyword == "msgstr":  # Babel would drop it.
            findings.add(TRANSLATION_SYNTAX, "this msgstr has no msgid", Location(path, number), "Add or remove one.")
            return None
    strings = [(number, match) for number, line in enumerate(lines, 1) if (match := _STRING.match(line))]
    for (_, above), (number, own) in pairwise(strings):
        if above[1] != own[1] and (not own[2] or above[2]):  # Babel would print such a line, or drop its entry.
            advice = "To make one line a comment, begin it with '# '. '#~' stands before each line of an unused entry."
            findings.add(TRANSLATION_SYNTAX, "only a part of this entry is behind '#~'", Location(path, number), advice)
            return None
    # Babel wants one space after a keyword, and trips over two kinds of comment.
    tidy = (re.sub(r"^\s*(msg\S+)\s+|^\s*#(?:~\||-).*", lambda match: f"{match[1] or '#'} ", line) for line in lines)
    entries = _Entries()
    try:
        PoFileParser(entries, ignore_obsolete=True, abort_invalid=True).parse(tidy)
    except (PoFileError, IndexError, ValueError) as error:
        place = Location(path, getattr(error, "lineno", 0) + 1)
        advice = "An entry has one msgid and then one msgstr."
        findings.add(TRANSLATION_SYNTAX, "this entry is not complete", place, advice)
        return None
    return entries.entries


def _target_place(lines: list[str], path: str, first: int) -> Location:
    number = next((n for n in range(first, len(lines) + 1) if lines[n - 1].lstrip().startswith("msgstr")), first)
    start = lines[number - 1].find('"') + 1
    return Location(path, number, start + 1, max(lines[number - 1].rfind('"') - start, 1))
