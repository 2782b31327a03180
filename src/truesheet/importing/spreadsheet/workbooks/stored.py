"""A sheet as its file stores it, in the same terms for each type of workbook."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.text_runs import Font, Run

WHITE = "FFFFFF"
# The day that has the number 0, in most workbooks and in those of old Macs.
EPOCH_1900, EPOCH_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
LAST_ROW, LAST_COLUMN, LONGEST_TEXT = 1_048_576, 16_384, 32_767

_CHARACTERS, _SHEETS = 100_000_000, 2000
# Cells that take no room in the file may number so many, and so many more for each that does.
_FREE_CELLS, _FREE_PER_WRITTEN = 500_000, 10


class Style(NamedTuple):
    """How a cell is shown. `number_format` is None where the file does not spell it out."""

    number_format: str | None = "General"
    font: Font = Font()
    background: str = WHITE


@dataclass(frozen=True, slots=True)
class ShownDate:
    """A date or a time whose text the file has."""

    text: str


@dataclass(frozen=True, slots=True)
class ShownNumber:
    """A number, and the text that the program which saved it made of it, in that program's language."""

    number: float
    text: str


# A plain string is all in the font of its cell.
StoredValue = float | bool | str | tuple[Run, ...] | ShownDate | ShownNumber | CellError


class StoredCell(NamedTuple):
    """A cell that is not blank. Rows and columns count from 1."""

    row: int
    column: int
    value: StoredValue
    style: Style
    is_formula: bool = False


class Span(NamedTuple):
    """A rectangle of cells, with its edges."""

    left: int
    top: int
    right: int
    bottom: int


class ConditionalFormat(NamedTuple):
    """What a rule would do to its cells. An empty `number_format` changes nothing, and None is not spelled out."""

    span: Span
    number_format: str | None = ""
    strikes: bool = False
    hides: bool = False


@dataclass
class StoredSheet:
    """A sheet, as a reader fills it in. `has_drawings` stands for pictures, charts and text boxes."""

    name: str
    is_hidden: bool = False
    epoch: datetime = EPOCH_1900
    cells: list[StoredCell] = field(default_factory=list)
    merged: list[Span] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    conditional_formats: list[ConditionalFormat] = field(default_factory=list)
    commented: list[tuple[int, int]] = field(default_factory=list)
    hides_zeros: bool = False
    has_drawings: bool = False


@dataclass
class Budget:
    """What one workbook has used of the limits, in all its sheets together."""

    file: str
    _sheets: int = 0
    _written: int = 0
    _free: int = 0
    _characters: int = 0

    def add_sheet(self) -> None:
        self._sheets += 1
        if self._sheets > _SHEETS:
            raise UsageError(f"{self.file} has more than {_SHEETS} sheets. Split it.")

    def add_written(self, cells: int) -> None:
        self._written += cells
        self.check_size(0, self._written)

    def add_free(self, cells: int, cause: str) -> None:
        """For cells that a few bytes can make by the million: repeated, merged or empty ones."""
        self._free += cells
        if self._free > min(_FREE_CELLS + _FREE_PER_WRITTEN * self._written, limits.NODES):
            raise UsageError(f"{self.file} {cause}, which is too large. Delete what is no part of a table.")

    def add_characters(self, count: int) -> None:
        self._characters += count
        if self._characters > _CHARACTERS:
            raise UsageError(f"{self.file} has more than {_CHARACTERS // 10**6} million characters. Split it.")

    def check_size(self, rows: int, cells: int = 0) -> None:
        """`rows` are the filled ones of one sheet."""
        if rows > limits.ROWS + limits.SPARE_ROWS or cells > limits.NODES:
            raise UsageError(f"{self.file} has more than {limits.ROWS} rows or {limits.NODES} cells. Split it.")
