"""Writes a PO file, with every comment and each string wrapped as it was. Babel's writer would rewrap them."""

import re
from collections.abc import Iterator, Mapping, Sequence

from babel.messages.pofile import escape

from truesheet.source.po import PoEntry, PoFile


def write_po(file: PoFile) -> str:
    blocks = [_write_lines(entry, file.wrapping) for entry in (file.header, *file.entries) if entry]
    return "\n\n".join("\n".join(lines) for lines in (*blocks, file.tail) if lines) + "\n"


def _write_lines(entry: PoEntry, wrapping: Mapping[str, Sequence[str]]) -> list[str]:
    def write_strings(prefix: str, *strings: tuple[str, str | None]) -> Iterator[str]:
        for keyword, text in strings:
            if text is not None:
                first, *more = wrapping.get(text) or _split_pieces(text)
                yield from (f"{prefix}{keyword} {first}", *(prefix + piece for piece in more))

    lines = [*entry.comments, *(f"#. {note}".rstrip() for note in entry.notes)]
    lines += [f"#: \u2068{place}\u2069" if " " in place else f"#: {place}" for place in entry.places]
    lines += [f"#, {', '.join(entry.flags)}"] if entry.flags else []
    if entry.previous:
        lines += write_strings(
            "#~| " if entry.is_obsolete else "#| ", *zip(("msgctxt", "msgid"), entry.previous, strict=True)
        )
    targets = [("msgstr", entry.target)]
    if entry.plural:
        targets = [entry.plural[0], ("msgstr[0]", entry.target), *entry.plural[1:]]
    return [
        *lines,
        *write_strings("#~ " * entry.is_obsolete, ("msgctxt", entry.context), ("msgid", entry.source), *targets),
    ]


def _split_pieces(text: str) -> list[str]:
    """A long text stays on one line, where a search finds it."""
    lines = re.findall(r"[^\n]*\n|[^\n]+", text)
    return [escape(line) for line in ["", *lines]] if len(lines) > 1 else [escape(text)]
