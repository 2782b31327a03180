"""Turns the table of a sheet into one that can be audited."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from truesheet.findings import Location
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable, Value
from truesheet.model.table import Absent, Cell, Column, Content, Group, Row, Table
from truesheet.model.text import Wording
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import load_standard_units


def group_rows(sheet: SheetTable) -> dict[str | None, list[int]]:
    members: dict[str | None, list[int]] = defaultdict(list)
    for index in range(len(sheet.ids.values)):
        members[sheet.groups[index] if sheet.groups else None].append(index)
    return members


def find_repeated_ids(sheet: SheetTable) -> list[Value]:
    counts = Counter(value.text for value in sheet.ids.values)
    return [value for value in sheet.ids.values if counts[value.text] > 1]


def build_table(sheet: SheetTable, name: str) -> Table:
    """Its ids may repeat, so its rows are found through its groups. The rows of a merged cell share it."""
    top, units = Location(sheet.file), load_standard_units()
    columns = {
        own.name: Column(
            own.name, top, "number" if own.is_number else "text", unit=units.parse(own.heading.unit or "1")
        )
        for own in sheet.columns
    }
    cells = {own.name: _build_cells(own, columns[own.name]) for own in sheet.columns}
    groups = []
    for group, members in group_rows(sheet).items():
        rows = tuple(
            Row(id_.text, id_.location, group, {name: column[index] for name, column in cells.items()})
            for index in members
            for id_ in [sheet.ids.values[index]]
        )
        first, last = rows[0].cells, rows[-1].cells
        shared = {name: cell for name, cell in first.items() if len(rows) > 1 and cell is last[name]}
        groups.append(Group(group, rows[0].location, rows, shared=shared))
    return Table(name, top, Wording(name, top), columns, tuple(groups), id_hidden=bool(sheet.id_columns))


def _build_cells(own: SheetColumn, column: Column) -> Sequence[Cell]:
    cells = {value: Cell(_build_content(value, column), value.location) for value in own.values}
    return [cells[value] for value in own.values]


def _build_content(value: Value, column: Column) -> Content:
    if value.text in ("", "n/a", "on request"):
        return Absent(value.text)
    if value.is_words:
        return Wording(value.text, value.location, literal=True)
    return parse_measure(value.text, column.unit, load_standard_units()) if column.kind == "number" else value.text
