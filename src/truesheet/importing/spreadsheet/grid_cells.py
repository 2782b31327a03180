"""Makes the cells of a grid from runs of text, for text files and workbooks alike."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from truesheet.findings import Location
from truesheet.hints import shorten
from truesheet.importing.spreadsheet.cell_remarks import CellError, Remark, Topic
from truesheet.importing.spreadsheet.grid import GridCell, Kind, separate_numbers, tidy
from truesheet.importing.spreadsheet.raised_text import find_surroundings, read_pieces
from truesheet.importing.spreadsheet.symbol_fonts import is_symbol_font
from truesheet.importing.spreadsheet.text_runs import Font, Piece, Run, split_pieces

# A cell's row and column in its grid.
Place = tuple[int, int]

_STRUCK_RUN = Topic("struck text is left out of {count}: {names}")
_MOST_PIECES = 200


@dataclass
class CellCollector:
    """The cells of one grid while it is read. Raised text waits for the end, as the footnotes stand there.

    In a workbook that truesheet has exported, typed superscripts are ordinary text, and marks cannot be added.
    """

    is_exported: bool = False
    cells: dict[Place, GridCell] = field(default_factory=dict)
    remarks: list[tuple[Place, Remark]] = field(default_factory=list)
    _waiting: dict[Place, Sequence[Piece]] = field(default_factory=dict)

    def add_runs(self, place: Place, location: Location, runs: Sequence[Run], kind: Kind = "text") -> None:
        is_struck = all(run.font.is_struck for run in runs if run.text.strip())
        if not is_struck and (struck := " ".join(run.text for run in runs if run.font.is_struck).strip()):
            self.remarks.append((place, Remark(_STRUCK_RUN, f"'{shorten(struck, 20)}'")))
            runs = _drop_struck(runs)
        if not self.is_exported:
            runs = _separate_lines(runs)
        text = "".join(run.text for run in runs)
        try:
            pieces = split_pieces(runs, keeps_typed=self.is_exported)
            if len(pieces) > _MOST_PIECES:
                raise CellError("this cell has too much raised and lowered text. Split it.")
        except CellError as error:
            self.add_fault(place, location, text, error)
            return
        if any(piece.position != "normal" for piece in pieces):
            self._waiting[place] = pieces
        text = tidy("".join(piece.text for piece in pieces))
        self.cells[place] = GridCell(text, location, kind, is_struck=is_struck and bool(text))

    def add_fault(self, place: Place, location: Location, text: str, error: CellError) -> None:
        """It keeps some text, so that it counts as filled."""
        self.cells[place] = GridCell(tidy(text) or "?", location, "fault", fault=str(error))

    def read_raised(self, other_texts: Iterable[str] = ()) -> None:
        """`other_texts` are those of the grid's cells that were not added here."""
        if not self._waiting:
            return
        plain = (cell.text for place, cell in self.cells.items() if place not in self._waiting)
        waiting = [(column, pieces) for (_, column), pieces in self._waiting.items()]
        surroundings = find_surroundings(waiting, (text for texts in (plain, other_texts) for text in texts))
        for place, pieces in self._waiting.items():
            cell = self.cells[place]
            try:
                text, marks, footnotes, remarks = read_pieces(pieces, surroundings[place[1]])
                if marks and self.is_exported:
                    raise CellError("this cell has gained a footnote mark. Delete it, and add it in the table file.")
            except CellError as error:
                self.add_fault(place, cell.location, cell.text, error)
            else:
                self.cells[place] = cell._replace(text=text, marks=marks, footnotes=footnotes)
                self.remarks += [(place, remark) for remark in remarks]


def _drop_struck(runs: Sequence[Run]) -> list[Run]:
    """What stood apart stays apart: a struck word between 15 and 170 leaves a line break, and not 15 170."""
    kept = []
    for index, run in enumerate(runs):
        if not (run.font.is_struck and run.text.strip()):
            kept.append(run)
            continue
        before = runs[index - 1].text[-1:] if index else ""
        after = runs[index + 1].text[:1] if index + 1 < len(runs) else ""
        if any(char.isspace() for char in before + run.text + after):
            kept.append(Run("\n"))
    return kept


def _separate_lines(runs: Sequence[Run]) -> list[Run]:
    """Lines may differ in their font, so runs are joined first as far as they mean the same."""
    groups = groupby(runs, lambda run: (run.font.position, run.font.name if is_symbol_font(run.font.name) else ""))
    return [
        Run(separate_numbers("".join(run.text for run in group)), Font(name, position))
        for (position, name), group in groups
    ]
