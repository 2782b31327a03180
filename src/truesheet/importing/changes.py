"""Compares a sheet with the table that it is imported into."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from truesheet.document.spans import Rich, flatten
from truesheet.errors import make_refusal
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable, Value
from truesheet.importing.yaml_text import cell
from truesheet.model.table import Column, Content, Table
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source.cells import read_content
from truesheet.source.yaml_writer import write_scalar
from truesheet.typeset.cells import CellStyle


@dataclass(frozen=True)
class Change:
    """`old` and `new` are for a reader, and `yaml` is for the file."""

    row: str
    column: str
    old: str
    new: str
    yaml: str


@dataclass(frozen=True)
class Changes:
    """`new_rows` has each row's cells as YAML. What the sheet lacks stays in the table."""

    cells: tuple[Change, ...]
    new_rows: Mapping[str, Mapping[str, str]]
    new_columns: tuple[SheetColumn, ...]
    missing_rows: tuple[str, ...]
    computed: tuple[str, ...]

    def __bool__(self) -> bool:
        return bool(self.cells or self.new_rows or self.new_columns)


def compare(sheet: SheetTable, table: Table, units: UnitSystem) -> Changes:
    targets = _targets(sheet, table)
    ids = [value.text for value in sheet.ids.values]
    new_rows: dict[str, dict[str, str]] = {id_: {} for id_ in ids if id_ not in table.rows}
    cells = []
    for own in sheet.columns:
        column = targets.get(own.name)
        if column and column.is_computed:
            continue
        for id_, value in zip(ids, own.values, strict=True):
            if value.is_kept:
                continue
            new, yaml = _typed(value, own, column, units) if column else (value.text, cell(value))
            name = column.name if column else own.name
            if id_ in new_rows:
                new_rows[id_].update({name: yaml} if new else {})
                continue
            old = _shown(table.rows[id_].cells[name].content, column) if column else ""
            if old != new and not (old == "n/a" and not new) and (old or value.text):
                cells.append(Change(id_, name, old, new, yaml))
    place = {id_: at for at, id_ in enumerate(ids)}
    return Changes(
        tuple(sorted(cells, key=lambda change: place[change.row])),
        new_rows,
        tuple(own for own in sheet.columns if own.name not in targets),
        tuple(id_ for id_ in table.rows if id_ not in place),
        tuple(column.name for column in targets.values() if column.is_computed),
    )


def without_group_names(sheet: SheetTable, table: Table) -> SheetTable:
    """A column that only repeats the ids of the table's groups has nothing to add to it."""
    targets = _targets(sheet, table)
    kept = [own for own in sheet.columns if not _names_groups(own, sheet, table, targets.get(own.name))]
    return replace(sheet, columns=kept)


def _names_groups(own: SheetColumn, sheet: SheetTable, table: Table, target: Column | None) -> bool:
    if own.is_number or any(value.is_kept for value in own.values):
        return False
    if (target and target.kind != "number") or table.groups[0].id is None:
        return False
    pairs = [(table.rows.get(id_.text), value.text) for id_, value in zip(sheet.ids.values, own.values, strict=True)]
    return any(row for row, _ in pairs) and all(row.group == name for row, name in pairs if row)


def _targets(sheet: SheetTable, table: Table) -> dict[str, Column]:
    """The table's column for each of the sheet's: by name, or else by symbol or label."""
    free, found = dict(table.columns), {}
    for by_name in (True, False):
        for own in (own for own in sheet.columns if own.name not in found):
            label = own.heading.label
            if by_name:
                # An export heads a column 'mass (Masse) [kg]'.
                names = (own.name, own.heading.written.partition(" (")[0])
                alike = [free[name] for name in names if name in free][:1]
            else:
                alike = [c for c in free.values() if label in (c.name, c.symbol) or _is_labelled(c, label)]
            if len(alike) == 1:
                found[own.name] = free.pop(alike[0].name)
    return found


def _is_labelled(column: Column, label: str) -> bool:
    return bool(column.label and column.label.text.casefold() == label.replace("_", " ").casefold())


def _typed(value: Value, own: SheetColumn, column: Column, units: UnitSystem) -> tuple[str, str]:
    """The value as the table would show it, and as YAML."""
    if not value.text:
        return ("", '""') if column.optional else ("n/a", "n/a")
    if column.many:
        ids = [id_.strip() for id_ in value.written.replace(";", ",").split(",")]
        return ", ".join(ids), f"[{', '.join(map(write_scalar, ids))}]"
    if column.kind != "number":
        text = "n/a" if value.text == "n/a" else value.written
        return text, cell(value) if value.is_words else write_scalar(text)
    if value.is_words:
        return value.text, cell(value)
    try:
        text = value.text
        if own.heading.unit and text not in ("n/a", "on request"):
            unit = units.parse(own.heading.unit)
            if unit.symbol != column.unit.symbol:
                text = str(parse_measure(f"{text} [{own.heading.unit}]", column.unit, units))
        text = _shown(read_content(Snippet(text, value.location), column, units), column)
    except QuantityError as error:
        message = f"this cell does not fit the table's column {column.name}: {error.message}"
        raise make_refusal(value.location, message) from None
    return text, write_scalar(text)


class _SheetStyle(CellStyle):
    """The style in which a cell is compared with a spreadsheet's, which has no Markdown and no brackets."""

    def write_words(self, wording: Wording) -> Rich:
        return (wording.text if wording.literal else re.sub(r"\\([^\w\s]|_)", r"\1", wording.text),)

    def write_ids(self, ids: Sequence[str], column: Column) -> Rich:
        return (", ".join(ids),)


def _shown(content: Content, column: Column) -> str:
    return flatten(_SheetStyle().write(content, column))
