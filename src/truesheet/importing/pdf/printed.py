"""A table as a PDF prints it. This is all that is kept of a page."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from truesheet.importing.pdf.geometry import Box, Span, unite
from truesheet.importing.pdf.phrases import Phrase, group_lines
from truesheet.importing.pdf.surroundings import is_unit_line
from truesheet.importing.spreadsheet.grid import PagePlace
from truesheet.importing.spreadsheet.text_runs import Piece

_DEVIATIONS = re.compile(r"(\+ ?[0-9.,]+|0)\n([-+−–] ?[0-9.,]+|0)")


@dataclass(frozen=True, eq=False, slots=True)
class PrintedCell:
    """The text of a cell. `doubt` says why it may have been misread."""

    pieces: tuple[Piece, ...]
    place: PagePlace
    doubt: str = ""

    @property
    def text(self) -> str:
        return " ".join("".join(piece.text for piece in self.pieces).split())


@dataclass(frozen=True)
class PrintedTable:
    """A table, which begins on `page` in `box`. A merged cell is the same object wherever it counts.

    `headings` has those over each column, from the top. `bands` are the headings before rows, and `filled` the columns
    whose empty cells took the value above. `caption` has the lines right above it, and `heading` names the section.
    `top_line` is the first line of its page. `carried` has the merged cells that were continued over a break.
    """

    page: int
    box: Box
    columns: Sequence[Span]
    headings: Sequence[Sequence[PrintedCell]]
    units: Sequence[PrintedCell | None]
    rows: Sequence[Sequence[PrintedCell | None]]
    bands: Mapping[int, PrintedCell]
    filled: frozenset[int]
    caption: Sequence[PrintedCell]
    heading: str
    notes: Sequence[PrintedCell]
    has_rules: bool
    has_bold_header: bool
    top_line: str
    is_title_on_top: bool
    carried: Sequence[PrintedCell] = ()

    @property
    def has_title(self) -> bool:
        return bool(self.caption) and not is_unit_line(self.caption[0].text)

    @property
    def has_header(self) -> bool:
        return 2 * sum(map(bool, self.headings)) >= len(self.headings)

    @property
    def last_page(self) -> int:
        return max((cell.place.page for cell in self.rows[-1] if cell), default=self.page)


def make_cell(phrases: Sequence[Phrase], page: int, angle: int, doubt: str = "") -> PrintedCell:
    pieces: list[Piece] = []
    for line in group_lines(phrases):
        for at, phrase in enumerate(line):
            is_hyphenated = not at and pieces and re.search(r"[^\W\d]{2}-$", pieces[-1].text)
            if is_hyphenated and phrase.text[:1].islower():
                pieces[-1] = pieces[-1]._replace(text=pieces[-1].text[:-1])
            elif pieces:
                # Two numbers with a wide gap must not become one with a thousands space.
                pieces.append(Piece("\n" if not at or (phrase.is_number and line[at - 1].is_number) else " "))
            pieces += phrase.pieces
    if all(piece.position == "normal" for piece in pieces):
        text = "".join(piece.text for piece in pieces)
        pieces = [Piece("/".join(both.groups()) if (both := _DEVIATIONS.fullmatch(text)) else text)]
    box = unite(phrase.box for phrase in phrases).turn(-angle)
    doubt = doubt or next((phrase.doubt for phrase in phrases if phrase.doubt), "")
    return PrintedCell(tuple(pieces), PagePlace(page, *(round(value, 1) for value in box)), doubt)
