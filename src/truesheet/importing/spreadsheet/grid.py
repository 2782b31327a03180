"""A spreadsheet as it was saved: rows of text, each cell with its place."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from truesheet.findings import Location

# A workbook knows which cells are numbers or dates. In a text file, all are text.
Kind = Literal["text", "number", "date", "fault"]

_INVISIBLE = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ") | dict.fromkeys(
    [0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF, 0xFFFE, 0xFFFF], ""
)
_FULL_WIDTH = {wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}


class GridCell(NamedTuple):
    """One cell. A merged cell's text stands in all that it covers, and `is_copy` marks those after the first."""

    text: str
    location: Location
    kind: Kind = "text"
    is_copy: bool = False


@dataclass(frozen=True)
class Grid:
    """`separator` is None for a workbook. `lines` is what findings show; `remarks` tell what was taken for what."""

    rows: Sequence[Sequence[GridCell]]
    lines: Sequence[str]
    separator: str | None = None
    remarks: tuple[str, ...] = ()


def tidy(text: str) -> str:
    """One line, without the spaces and invisible characters that typing and pasting leave."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text).translate(_INVISIBLE).translate(_FULL_WIDTH)
    return " ".join(text.split())


def letters(index: int) -> str:
    """A column as a spreadsheet program names it: 0 is A, and 26 is AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
