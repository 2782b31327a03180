"""Parses a PO file, with every comment and each string's wrapping. Babel's parser loses both."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from babel.messages.pofile import unescape

from truesheet.finding_codes.translations import TRANSLATION_SYNTAX
from truesheet.findings import Collector, Location
from truesheet.model.text import to_one_line

Key = tuple[str | None, str]

ORDER_ADVICE = "An entry has its comments, then one msgid, and then one msgstr."
_QUOTE_ADVICE = 'Write msgid "…" or msgstr "…", with plain quotes around the text and \\" for a quote inside it.'
_OBSOLETE_ADVICE = "To make one line a comment, begin it with '# '. '#~' stands before each line of an unused entry."
_KEYWORD, _QUOTED = r"msgctxt|msgid|msgid_plural|msgstr(?:\[[0-9]\])?", r'"[^"\\]*(?:\\.[^"\\]*)*"'
_LIVE = re.compile(rf"(?:({_KEYWORD})\s+)?({_QUOTED})")
_PREVIOUS = re.compile(rf"#~?\|\s*({_KEYWORD})?\s*({_QUOTED})")
# Nothing prints an obsolete entry, so a fault in its quotes does not keep the file from being read.
_OBSOLETE = re.compile(rf'#~\s*(?:({_KEYWORD}|msgstr\[[0-9]+\S)(?: \s*|$)|(?="))(.*)')
_PLACE = re.compile(r"\u2068([^\u2069]*)\u2069|(\S+)")
_PLACES = re.compile(r"#:(?:[^\u2068\u2069]++|\u2068[^\u2068\u2069]*\u2069)*(?:(?:(?<= )|(?<=^#:))\u2068)?")
_BYTE_ESCAPE = re.compile(r"(?<!\\)(?:\\\\)*\\(?:[0-7]{3}|x[0-9A-Fa-f]{2})")


@dataclass(frozen=True)
class PoEntry:
    """An entry of a PO file. `notes` follow '#.' and `places` '#:'. `previous` is what `target` translates."""

    context: str | None
    source: str
    target: str = ""
    comments: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    flags: tuple[str, ...] = ()
    previous: Key | None = None
    is_obsolete: bool = False
    # The further strings of an entry with plural forms, by keyword. They are kept, though nothing prints them.
    plural: tuple[tuple[str, str], ...] = ()
    location: Location = field(default=Location(""), compare=False)  # Of its first msgstr.

    @property
    def key(self) -> Key:
        return self.context, to_one_line(self.source)

    @property
    def is_fuzzy(self) -> bool:
        return "fuzzy" in self.flags and bool(self.target.strip())

    @property
    def is_translated(self) -> bool:
        return "fuzzy" not in self.flags and bool(self.target.strip())

    def with_target(self, target: str, is_fuzzy: bool, previous: Key | None = None) -> "PoEntry":
        flags = ("fuzzy",) * is_fuzzy + tuple(flag for flag in self.flags if flag != "fuzzy")
        return replace(self, target=target, flags=flags, previous=previous)


@dataclass(frozen=True)
class PoFile:
    """A PO file. `tail` has the comments after the last entry, and `wrapping` the quoted pieces of each string."""

    header: PoEntry | None = None
    entries: tuple[PoEntry, ...] = ()
    tail: tuple[str, ...] = ()
    wrapping: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)
    # Where lines can be read in two ways. Writing the file would settle on one of them.
    ambiguities: tuple[Location, ...] = ()


@dataclass(slots=True)
class _String:
    """A keyword with its quoted pieces."""

    keyword: str
    pieces: list[str]
    location: Location
    is_obsolete: bool
    text: str

    @property
    def form(self) -> int | None:
        """Which plural form a msgstr gives."""
        return int(self.keyword[7:-1] or 0) if self.keyword.startswith("msgstr") else None


@dataclass
class _Block:
    """The lines of one entry. `previous` has the strings behind '#|'."""

    comments: list[str] = field(default_factory=list)
    previous: list[_String] = field(default_factory=list)
    strings: list[_String] = field(default_factory=list)
    source: _String | None = None

    @property
    def targets(self) -> list[_String]:
        return [string for string in self.strings if string.keyword.startswith("msgstr")]


class _PoSyntaxError(Exception):
    """A fault that ends the reading, with the message, line number and help of its finding."""


def parse_po(lines: Sequence[str], path: str, findings: Collector) -> PoFile | None:
    ambiguities: list[Location] = []
    try:
        blocks = list(_split_blocks(lines, path, ambiguities))
        entries = [_read_entry(block, block.source) for block in blocks if block.source]
    except _PoSyntaxError as error:
        # A line that is not PO may be the cause of any other fault.
        faulty = [n for n, s in enumerate(map(str.strip, lines), 1) if s and s[0] != "#" and not _LIVE.fullmatch(s)]
        for message, number, advice in [("this line is not PO", n, _QUOTE_ADVICE) for n in faulty[:20]] or [error.args]:
            findings.add(TRANSLATION_SYNTAX, message, Location(path, number, 1, len(lines[number - 1])), advice)
        return None
    for block in blocks:
        if stray := _find_stray(block):
            ambiguities.append(stray.location)
            if not all(string.is_obsolete for string in block.strings):
                message = f"this {stray.keyword} is out of place, so a translation may be lost or wrong"
                findings.warn(TRANSLATION_SYNTAX, message, stray.location, ORDER_ADVICE)
        for string in block.strings:
            if not string.is_obsolete and "\\" in string.text and any(map(_BYTE_ESCAPE.search, string.pieces)):
                message = "a character code such as \\374 is not decoded"
                findings.warn(TRANSLATION_SYNTAX, message, string.location, "Type the character itself.")
    header = next((entry for entry in entries if entry.key == (None, "") and not entry.is_obsolete), None)
    entries = [entry for entry in entries if entry is not header]
    ambiguities += [entry.location for entry in entries if not entry.source]
    ambiguities += [header.location] if header and (header.source or header.plural) else []
    wrapping = {string.text: string.pieces for block in blocks for string in (*block.previous, *block.strings)}
    return PoFile(header, tuple(entries), tuple(blocks[-1].comments), wrapping, tuple(sorted(ambiguities)))


def _split_blocks(lines: Sequence[str], path: str, ambiguities: list[Location]) -> Iterator[_Block]:
    """The last block has what follows the last entry."""
    block, following = _Block(), _Block()
    was_obsolete: bool | None = None
    live_keyword, is_in_previous, is_in_key = "", False, False
    for number, whole in enumerate(lines, 1):
        line = whole.strip()
        if line.startswith(("#.", "#,", "# ")) and not block.source:  # Most lines are such.
            block.comments.append(whole.lstrip().rstrip(" \t"))
            continue
        if line in ("", "#~"):  # Neither ends an entry.
            if kept := whole.strip(" \t"):
                (following if block.source and block.targets else block).comments.append(kept)
            continue
        is_obsolete = line.startswith("#~") and not line.startswith("#~|")
        is_comment = line[0] == "#" and not is_obsolete
        match = (_PREVIOUS if is_comment else _OBSOLETE if is_obsolete else _LIVE).fullmatch(line)
        if (not match and not is_comment) or (line.startswith("#:") and not _PLACES.fullmatch(line)):
            raise _PoSyntaxError("this line is not PO", number, "Begin a comment with '# '.")
        keyword, piece = match.groups() if match else (None, "")
        begins_key = keyword in ("msgctxt", "msgid")
        if block.source and (is_comment or begins_key):
            yield block
            block, following, is_in_previous = following, _Block(), False
        if not match or (is_comment and not keyword and not block.previous and not block.strings):
            block.comments.append(whole.lstrip().rstrip(" \t"))
            continue
        if not is_comment:
            if was_obsolete not in (None, is_obsolete) and (is_in_key or not begins_key):
                raise _PoSyntaxError("only a part of this entry is behind '#~'", number, _OBSOLETE_ADVICE)
            if keyword == live_keyword == "msgstr" and not is_obsolete:
                raise _PoSyntaxError("this msgstr has no msgid", number, "Add or remove one.")
            if not keyword and not block.strings:
                raise _PoSyntaxError("this entry is not complete", number, ORDER_ADVICE)
            was_obsolete, is_in_key = is_obsolete, begins_key
            live_keyword = keyword if keyword and not is_obsolete else live_keyword
        location = Location(path, number, whole.find('"') + 2, max(len(piece) - 2, 1))
        is_torn = following.comments or (not keyword and is_comment != is_in_previous)
        if is_torn or (is_obsolete and not _LIVE.fullmatch(line[2:].lstrip())):
            ambiguities.append(location)
        strings = block.previous if is_comment else block.strings
        if keyword:
            strings.append(_String(keyword, [piece], location, is_obsolete, unescape(piece)))
            is_in_previous = is_comment
            if keyword.startswith("msgid") and not is_comment:
                block.source = block.source or strings[-1]
        elif strings:
            strings[-1].pieces.append(piece)
            strings[-1].text += unescape(piece)
    yield from (block, following) if block.source else (block,)


def _read_entry(block: _Block, source: _String) -> PoEntry:
    def find_marked(mark: str) -> list[str]:
        return [line[2:].strip() for line in block.comments if line.startswith(mark)]

    if not (targets := block.targets):
        raise _PoSyntaxError("this entry is not complete", source.location.line, ORDER_ADVICE)
    texts = {string.keyword: string.text for string in block.strings if string is not source}
    previous = {string.keyword: string.text for string in block.previous}
    target = targets[0].text
    if "msgid_plural" in texts:
        if extra := next((string for string in targets if string.form not in (0, 1)), None):
            raise _PoSyntaxError("this entry has more than two plural forms", extra.location.line, "Remove this one.")
        # Of two rivals, stored files have always printed the one that sorts last.
        pieces = max((s.pieces[s.pieces[0] == '""' :] for s in targets if not s.form), default=[])
        target = "".join(map(unescape, pieces))
    return PoEntry(
        texts.get("msgctxt"),
        source.text,
        target,
        comments=tuple(line for line in block.comments if not line.startswith(("#.", "#:", "#,"))),
        notes=tuple(find_marked("#.")),
        places=tuple(spaced or plain for spaced, plain in _PLACE.findall(" ".join(find_marked("#:")))),
        flags=tuple(flag.strip() for flag in ",".join(find_marked("#,")).split(",") if flag.strip()),
        previous=(previous.get("msgctxt"), previous["msgid"]) if "msgid" in previous else None,
        is_obsolete=block.strings[-1].is_obsolete,
        plural=tuple(item for item in texts.items() if item[0] not in ("msgctxt", "msgstr", "msgstr[0]")),
        location=targets[0].location,
    )


def _find_stray(block: _Block) -> _String | None:
    """The first string that has no place in its entry. One that only repeats another is harmless."""
    if not (source := block.source) or source.keyword != "msgid":
        return source or next(iter(block.strings), None)
    has_plural = any(string.keyword == "msgid_plural" for string in block.strings)
    firsts: dict[str, _String] = {}
    for string in block.strings:
        first = firsts.setdefault(string.keyword.removesuffix("[0]"), string)
        is_rival = first is not string and first.text != string.text
        is_early = string.location < source.location and string.form is not None
        if is_rival or is_early or (string.form and not has_plural) or string.is_obsolete != source.is_obsolete:
            return string
    return None
