"""What the audit gives: suspect cells with their evidence, as plain data that a report or a page can show."""

from collections.abc import Sequence
from dataclasses import dataclass

from truesheet.audit.laws import Laws
from truesheet.findings import Finding, Location
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.model.table import Table


@dataclass(frozen=True)
class CellRef:
    """A cell of a table. `row` is the id of its row, or of the group that shares it; `column` may be 'id'."""

    table: str
    row: str
    column: str
    location: Location


@dataclass(frozen=True)
class Reason:
    """One piece of evidence in words, with the other cells that it rests on."""

    text: str
    cells: tuple[CellRef, ...] = ()


@dataclass(frozen=True)
class Flag:
    """A suspect cell. The notes of its finding are the texts of its `reasons`, and then its confidence.

    `rivals` are the cells that may be wrong in its place. Each has a flag too.
    """

    finding: Finding
    confidence: float
    cell: CellRef
    reasons: tuple[Reason, ...] = ()
    rivals: tuple[CellRef, ...] = ()


@dataclass(frozen=True)
class AuditedTable:
    """A table with the audit's flags, and the sheet that it was read from, if any.

    `laws` are those of its first rows without the flagged cells. There are none in too short a table.
    """

    table: Table
    flags: Sequence[Flag]
    laws: Laws | None
    sheet: SheetTable | None = None
