"""A spreadsheet as it was saved: rows of text, each cell with its place."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from truesheet.errors import make_refusal
from truesheet.findings import Location

# A workbook knows which cells are numbers or dates. In a text file, all are text.
Kind = Literal["text", "number", "date", "fault"]

_INVISIBLE = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ") | dict.fromkeys(
    [0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF, 0xFFFE, 0xFFFF], ""
)
_FULL_WIDTH = {wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}
_BREAK_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])[ \r]*+\n\s*+(?=[-+−]?[0-9])")


class PagePlace(NamedTuple):
    """Where a cell stands in a PDF. Pages count from 1, and points from the upper left corner of the page as shown."""

    page: int
    left: float
    top: float
    right: float
    bottom: float


class GridCell(NamedTuple):
    """One cell, as a person sees it.

    A merged cell's text stands in all that it covers, and `is_copy` marks those after the first. `marks` are the raised
    footnote marks, without brackets and taken out of the text. A cell that begins with one explains it instead: its
    text stays whole, and `footnotes` has each mark with its words. `fault` tells why a cell of the kind "fault" is not
    understood, and the way out.
    """

    text: str
    location: Location
    kind: Kind = "text"
    is_copy: bool = False
    marks: tuple[str, ...] = ()
    footnotes: tuple[tuple[str, str], ...] = ()
    is_struck: bool = False
    fault: str = ""


@dataclass(frozen=True)
class Printing:
    """What only a table from a PDF has: the place of each cell, and for one that may be misread its text and why.

    `signs` are the decimal signs that the numbers of the whole file prove.
    """

    places: Mapping[Location, PagePlace]
    doubts: Mapping[Location, str]
    signs: frozenset[str] = frozenset()

    def find_page(self, location: Location) -> int:
        """Also of an empty cell, which has no place."""
        return self.places[min(self.places, key=lambda own: abs(own.line - location.line))].page


@dataclass(frozen=True)
class Grid:
    """The cells of a text file, of one sheet of a workbook, or of one table of a PDF.

    A workbook has no `separator`, and a text file no `name`. `lines` is what findings show; `remarks` tell what was
    taken for what. Hidden cells are among the rows: `hidden_columns` has their indexes in a row, from 0, and
    `hidden_rows` their lines, from 1.
    """

    rows: Sequence[Sequence[GridCell]]
    lines: Sequence[str]
    separator: str | None = None
    remarks: tuple[str, ...] = ()
    name: str = ""
    is_hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()
    hidden_rows: frozenset[int] = frozenset()
    printing: Printing | None = None


def refuse_faults(cells: Iterable[GridCell]) -> None:
    """For the cells that a table uses. What is not understood elsewhere in a sheet does no harm."""
    if first := next((cell for cell in cells if cell.kind == "fault"), None):
        raise make_refusal(first.location, first.fault)


def tidy(text: str) -> str:
    """One line, without the spaces and invisible characters that typing and pasting leave."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text).translate(_INVISIBLE).translate(_FULL_WIDTH)
    return " ".join(text.split())


def separate_numbers(text: str) -> str:
    """Once it is one line, 230 above 400 must not look like 230 400."""
    return _BREAK_BETWEEN_DIGITS.sub("; ", text) if "\n" in text else text


def format_column(index: int) -> str:
    """A column as a spreadsheet program names it: 0 is A, and 26 is AA."""
    return (format_column(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
