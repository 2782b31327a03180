"""Names the tables and rows that a line of a worked example has read."""

from collections.abc import Sequence

from truesheet.document.spans import Rich, join_spans
from truesheet.expressions.types import RecordType
from truesheet.expressions.values import Record
from truesheet.language.words import Word
from truesheet.resolve.amounts import convert_for_edition
from truesheet.typeset.substitution import LookUp
from truesheet.typeset.symbols import write_symbol
from truesheet.typeset.writer import Writer


def write_look_ups(look_ups: Sequence[LookUp], writer: Writer) -> Rich:
    """As in: Table “Hardness”: 55, 56, interpolated."""
    by_table: dict[RecordType, list[LookUp]] = {}
    for look_up in look_ups:
        for table in [look_up.table.find_table(look_up.row.id)] if look_up.row else look_up.table.tables:
            by_table.setdefault(table, []).append(look_up)
    return join_spans((_write_table(table, found, writer) for table, found in by_table.items()), "; ")


def _write_table(table: RecordType, look_ups: Sequence[LookUp], writer: Writer) -> Rich:
    opening, closing = writer.language.set_quotes('"x"').split("x")
    before, _, after = writer.write_word(Word.TABLE).partition("{number}")
    title = (before + opening, *writer.write_wording(writer.resolved.tables[table.name].title), closing + after)
    rows = {each.row: each.keys for each in look_ups if each.row}
    parts = [_write_row(table, row, keys, writer) for row, keys in rows.items()]
    if any(each.is_interpolated for each in look_ups):
        parts.append((writer.write_word(Word.INTERPOLATED),))
    return (*title, ": ", *join_spans(parts, f"{writer.numbers.separator} ")) if parts else title


def _write_row(record_type: RecordType, row: Record, keys: Sequence[str], writer: Writer) -> Rich:
    """By its id. Where the table does not print that, by the cells that found it, or else by its first."""
    table = writer.resolved.tables[record_type.name]
    printed = [name for name, column in table.columns.items() if not column.hidden]
    names = [key for key in keys if key in printed] or printed[:1]
    if not (table.id_hidden and names):
        return writer.link_row(table.name, row.id)

    def write_cell(name: str) -> Rich:
        value = convert_for_edition(row.values[name], writer.resolved.catalog.display)
        shown, symbol = writer.write_value(value, record_type.fields[name]), table.columns[name].symbol
        return (*write_symbol(symbol), "\u00a0", *shown) if symbol else shown

    return join_spans(map(write_cell, names), " / ")
