"""Takes a PO file apart and puts it together again, with every comment and each string wrapped as it was.

Babel reads these files for printing, but would rewrite them with losses: it rewraps comments, and forgets the earlier
source text of a fuzzy entry.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from babel.messages.pofile import escape, unescape

from truesheet.model.text import one_line

Key = tuple[str | None, str]

_STRING = re.compile(r"""(#~)?\s*(#?\|)?\s*(msgctxt|msgid|msgid_plural|msgstr(?:\[[0-9]\])?)?\s*("(?:[^"\\]|\\.)*")""")
_PLACE = re.compile(r"\u2068([^\u2069]*)\u2069|(\S+)")


@dataclass(frozen=True)
class PoEntry:
    """`comments` are whole lines; `notes` follow '#.' and `places` '#:'. `previous` is what `target` translates."""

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

    @property
    def key(self) -> Key:
        return self.context, one_line(self.source)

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
    """`tail` has the comments after the last entry; `wrapping` the quoted pieces in which a string was written."""

    header: PoEntry | None = None
    entries: tuple[PoEntry, ...] = ()
    tail: tuple[str, ...] = ()
    wrapping: Mapping[str, Sequence[str]] = field(default_factory=dict, compare=False)


@dataclass
class _Draft:
    comments: list[str] = field(default_factory=list)
    # By keyword, with a | before those of the earlier source.
    strings: dict[str, list[str]] = field(default_factory=dict)
    is_obsolete: bool = False

    @property
    def has_target(self) -> bool:
        return any(keyword.startswith("msgstr") for keyword in self.strings)


def parse_po(lines: Sequence[str]) -> PoFile:
    """For a file that source/translations.py has read without a finding."""
    drafts = list(_drafts(lines))
    tail = () if "msgid" in drafts[-1].strings else tuple(drafts.pop().comments)
    entries = [_entry(draft) for draft in drafts]
    header = next((entry for entry in entries if entry.key == (None, "") and not entry.is_obsolete), None)
    wrapping = {_joined(pieces): pieces for draft in drafts for pieces in draft.strings.values()}
    return PoFile(header, tuple(entry for entry in entries if entry is not header), tail, wrapping)


def _drafts(lines: Sequence[str]) -> Iterator[_Draft]:
    draft = _Draft()
    pieces: list[str] | None = None
    for line in filter(None, (line.strip(" \t") for line in lines)):
        match = _STRING.fullmatch(line.strip())
        is_obsolete, is_previous, keyword, piece = match.groups() if match else (None, None, None, "")
        goes_on = piece and not is_previous and keyword not in ("msgctxt", "msgid")
        if draft.has_target and not goes_on:
            yield draft
            draft, pieces = _Draft(), None
        if keyword:
            pieces = draft.strings["|" * bool(is_previous) + keyword] = [piece]
            draft.is_obsolete = bool(is_obsolete) and not is_previous
        elif piece and pieces is not None:
            pieces.append(piece)
        else:
            draft.comments.append(line)
    yield draft


def _joined(pieces: Sequence[str]) -> str:
    return "".join(map(unescape, pieces))


def _entry(draft: _Draft) -> PoEntry:
    def marked(mark: str) -> list[str]:
        return [line[2:].strip() for line in draft.comments if line.startswith(mark)]

    strings = {keyword: _joined(pieces) for keyword, pieces in draft.strings.items()}
    return PoEntry(
        strings.get("msgctxt"),
        strings.get("msgid", ""),
        strings.get("msgstr", strings.get("msgstr[0]", "")),
        comments=tuple(line for line in draft.comments if not line.startswith(("#.", "#:", "#,"))),
        notes=tuple(marked("#.")),
        places=tuple(spaced or plain for spaced, plain in _PLACE.findall(" ".join(marked("#:")))),
        flags=tuple(flag.strip() for flag in ",".join(marked("#,")).split(",") if flag.strip()),
        previous=(strings.get("|msgctxt"), strings["|msgid"]) if "|msgid" in strings else None,
        is_obsolete=draft.is_obsolete,
        plural=tuple(item for item in strings.items() if re.fullmatch(r"msgid_plural|msgstr\[[1-9]\]", item[0])),
    )


def po_text(file: PoFile) -> str:
    blocks = [_lines(entry, file.wrapping) for entry in (file.header, *file.entries) if entry]
    return "\n\n".join("\n".join(lines) for lines in (*blocks, file.tail) if lines) + "\n"


def _lines(entry: PoEntry, wrapping: Mapping[str, Sequence[str]]) -> list[str]:
    def written(prefix: str, *strings: tuple[str, str | None]) -> Iterator[str]:
        for keyword, text in strings:
            if text is not None:
                first, *more = wrapping.get(text) or _pieces(text)
                yield from (f"{prefix}{keyword} {first}", *(prefix + piece for piece in more))

    lines = [*entry.comments, *(f"#. {note}".rstrip() for note in entry.notes)]
    lines += [f"#: \u2068{place}\u2069" if " " in place else f"#: {place}" for place in entry.places]
    lines += [f"#, {', '.join(entry.flags)}"] if entry.flags else []
    if entry.previous:
        lines += written(
            "#~| " if entry.is_obsolete else "#| ", *zip(("msgctxt", "msgid"), entry.previous, strict=True)
        )
    targets = [("msgstr", entry.target)]
    if entry.plural:
        targets = [entry.plural[0], ("msgstr[0]", entry.target), *entry.plural[1:]]
    return [*lines, *written("#~ " * entry.is_obsolete, ("msgctxt", entry.context), ("msgid", entry.source), *targets)]


def _pieces(text: str) -> list[str]:
    """A long text stays on one line, where a search finds it."""
    lines = re.findall(r"[^\n]*\n|[^\n]+", text)
    return [escape(line) for line in ["", *lines]] if len(lines) > 1 else [escape(text)]
