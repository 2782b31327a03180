"""Writes what several rows have in one column as a few words."""

from collections.abc import Mapping, Sequence

from truesheet.document.spans import Rich, join_spans, keep_whole
from truesheet.expressions.types import Type
from truesheet.language.numbers import format_fit, with_unit
from truesheet.model.table import Absent, Column, Row
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.money import find_currency
from truesheet.typeset.grid_cells import compose_cell, write_note_mark
from truesheet.typeset.symbols import write_symbol
from truesheet.typeset.writer import Writer


def write_column_name(column: Column, marks: Mapping[str, str], writer: Writer) -> Rich:
    name = writer.write_wording(column.label) or write_symbol(column.symbol or column.name)
    return name + write_note_mark(column.note, marks)


def summarize_cells(rows: Sequence[Row], column: Column, marks: Mapping[str, str], writer: Writer) -> Rich:
    """Plain numbers as a range from the least to the greatest, and whatever else there is once each. With the unit."""
    cells = [row.cells[column.name] for row in rows]
    distinct = {cell.content: cell._replace(note=None) for cell in cells if cell.content is not Absent.BLANK}
    if len(distinct) > 1:
        distinct.pop(Absent.NOT_APPLICABLE, None)
    numbers = [each for each in distinct if isinstance(each, Measure) and not each.deviation and not format_fit(each)]
    unit, pieces = with_unit("", column.unit), list[Rich]()
    if len({number.base for number in numbers}) > 1:
        low, high = (pick(numbers, key=lambda number: number.base) for pick in (min, max))
        pieces.append(writer.write_value(Range(low, high, column.unit), Type("number", column.unit)))
        for number in numbers:
            del distinct[number]
    for content, cell in distinct.items():
        if isinstance(content, Measure | Range) and find_currency(content.unit):
            pieces.append(writer.write_value(content, Type("number", column.unit)))
            continue
        text = compose_cell(cell, column, False, {}, writer).content
        pieces.append((keep_whole(*text, unit),) if isinstance(content, Measure | Range) else text)
    noted = (span for key in dict.fromkeys(cell.note for cell in cells) for span in write_note_mark(key, marks))
    separator = writer.numbers.separator if column.kind == "number" else ","
    return (*join_spans(pieces, f"{separator} "), *noted)
