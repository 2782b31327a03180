"""Brings the cells of a spreadsheet's column into a column of a table, in that column's unit."""

from collections.abc import Iterator

from truesheet.errors import UsageError, make_refusal
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, Value
from truesheet.importing.table_text import BLANK, CellText, format_value
from truesheet.model.table import Column
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source.cells import read_content
from truesheet.source.yaml_writer import write_scalar
from truesheet.typeset.cells import write_notation


def convert_cells(own: SheetColumn, column: Column, units: UnitSystem, can_prune: bool = False) -> Iterator[CellText]:
    """`can_prune` says that with --prune the column would take the file's unit."""
    for value in own.values:
        try:
            yield _convert_cell(value, own, column, units)
        except QuantityError as error:
            advice = "Correct the cell, or the column in the table."
            advice += " --force --prune gives the column the file's unit." if can_prune else ""
            advice += "" if own.is_number else f" --text '{own.heading.label or own.letter}' makes it a text column."
            message = f"this cell does not fit the table's column {column.name}: {error.message}. {advice}"
            raise make_refusal(value.location, message) from None


def is_convertible(own: SheetColumn, column: Column, units: UnitSystem) -> bool:
    try:
        list(convert_cells(own, column, units))
    except UsageError:
        return False
    return True


def _convert_cell(value: Value, own: SheetColumn, column: Column, units: UnitSystem) -> CellText:
    if not value.text:
        return BLANK
    text = value.written if own.is_number and value.text != "n/a" else value.text
    if column.many and text != "n/a":
        ids = [id_.strip() for id_ in text.replace(";", ",").split(",")]
        return CellText(", ".join(ids), f"[{', '.join(map(write_scalar, ids))}]")
    if value.is_words:
        return format_value(value)
    if column.kind != "number":
        return CellText(text, write_scalar(text))
    text, unit = value.text, own.heading.unit
    if unit and text not in ("n/a", "on request") and units.parse(unit).symbol != column.unit.symbol:
        text = str(parse_measure(f"{text} [{unit}]", column.unit, units))
    shown = write_notation(read_content(Snippet(text, value.location), column, units), column)
    return CellText(shown, write_scalar(shown if column.deviation else text))
