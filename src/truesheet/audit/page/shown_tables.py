"""An audited table as texts in rows and columns, whether it came from a project or from a file."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, assert_never

from truesheet.audit.flags import AuditedTable, CellRef
from truesheet.document.audit_page import CellName, ColumnHead
from truesheet.findings import Location
from truesheet.importing.spreadsheet.grid import PagePlace, Printing
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable
from truesheet.model import inline
from truesheet.model.table import Table
from truesheet.model.text import Wording
from truesheet.source.inline import parse_inline
from truesheet.typeset.cells import write_notation


class Position(NamedTuple):
    """The indexes of a cell in a shown table."""

    row: int
    column: int


class ShownColumn(NamedTuple):
    """A column with the text and the location of each cell. `name` is the one that the audit uses."""

    name: str
    head: ColumnHead
    texts: Sequence[str]
    locations: Sequence[Location | None]


@dataclass(frozen=True)
class ShownTable:
    """A table in the order of its source. The first column has the ids."""

    title: str
    place: str
    columns: Sequence[ShownColumn]
    printing: Printing | None = None

    @property
    def ids(self) -> Sequence[str]:
        return self.columns[0].texts

    @property
    def doubts(self) -> Mapping[Location, str]:
        return self.printing.doubts if self.printing else {}

    @cached_property
    def _positions(self) -> Mapping[Location | None, Sequence[Position]]:
        found = defaultdict(list)
        for at, column in enumerate(self.columns):
            for row, location in enumerate(column.locations):
                found[location].append(Position(row, at))
        return found

    def find_positions(self, cell: CellRef) -> list[Position]:
        """A shared or merged cell has several."""
        return [own for own in self._positions.get(cell.location, ()) if self.columns[own.column].name == cell.column]

    def find_place(self, location: Location | None) -> PagePlace | None:
        return self.printing.places.get(location) if self.printing and location else None

    def name_cell(self, location: Location, cell: CellRef | None = None) -> CellName:
        place = self.find_place(location)
        where = f"page {place.page}" if place else f"line {location.line}"
        positions = self.find_positions(cell) if cell else self._positions.get(location)
        if not positions:
            return CellName(self.title, cell.row if cell else "", cell.column if cell else "a cell", where)
        head = self.columns[positions[0].column].head
        row = cell.row if cell else self.ids[positions[0].row]
        is_named_above = len(head.name) > 2 and head.name.casefold() in head.above.casefold().split()
        return CellName(self.title, row, head.above if is_named_above else f"{head.above} {head.name}".strip(), where)


def show_table(audited: AuditedTable) -> ShownTable:
    return _show_sheet(audited.sheet, audited.table) if audited.sheet else _show_stored(audited.table)


def _show_sheet(sheet: SheetTable, table: Table) -> ShownTable:
    def show(column: SheetColumn) -> ShownColumn:
        heading, own = column.heading, table.columns.get(column.name)
        above = " ".join(filter(None, (*heading.under, heading.caption)))
        head = ColumnHead(above, heading.label or column.name, own.unit.symbol if own else "", column.is_number)
        texts, locations = [value.written for value in column.values], [value.location for value in column.values]
        return ShownColumn(column.name, head, texts, locations)

    columns = [show(column) for column in (sheet.ids, *sheet.columns)]
    if sheet.has_group_headings:
        columns.insert(1, ShownColumn("", ColumnHead("", "Group", "", False), sheet.groups, [None] * len(sheet.groups)))
    if sheet.printing:
        return ShownTable(sheet.sheet or table.name, sheet.area, columns, sheet.printing)
    place = f"sheet {sheet.sheet}, {sheet.area}" if sheet.sheet else sheet.area
    return ShownTable(sheet.title or sheet.sheet or table.name, place, columns)


def _show_stored(table: Table) -> ShownTable:
    """Computed columns are not audited, and so not shown."""
    groups = [group for group in table.groups for _ in group.rows]
    rows = [row for group in table.groups for row in group.rows]
    head = ColumnHead("", _drop_markup(table.id_label) or "id", "", False)
    columns = [ShownColumn("id", head, [row.id for row in rows], [row.location for row in rows])]
    if any(group.id for group in groups):
        ids, locations = [group.id or "" for group in groups], [group.location for group in groups]
        columns.append(ShownColumn("id", ColumnHead("", "Group", "", False), ids, locations))
    for name, column in table.columns.items():
        if not column.is_computed:
            above = " ".join(_drop_markup(label) for label in (*column.under, column.label) if label)
            above = "" if above.casefold() == name.casefold() else above
            head = ColumnHead(above, name, column.unit.symbol, column.kind == "number")
            cells = [row.cells[name] for row in rows]
            texts = [write_notation(cell.content, column) for cell in cells]
            columns.append(ShownColumn(name, head, texts, [cell.location for cell in cells]))
    return ShownTable(_drop_markup(table.title), table.location.file, columns)


def _drop_markup(wording: Wording | None) -> str:
    return "".join(map(_write_words, parse_inline(wording.text))) if wording else ""


def _write_words(part: inline.Inline) -> str:
    match part:
        case str():
            return part
        case inline.Styled() | inline.Link():
            return "".join(map(_write_words, part.children))
        case inline.Verbatim():
            return part.text
        case inline.Math():
            return part.source
        case inline.Placeholder():
            return f"{{{{ {part.source} }}}}"
        case inline.Picture():
            return part.description
        case inline.LineBreak() | inline.FootnoteMark():
            return " "
    assert_never(part)
