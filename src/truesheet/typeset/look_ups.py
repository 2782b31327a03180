"""Names the tables and rows that a line of a worked example has read."""

from collections.abc import Iterator, Sequence

from truesheet.document.spans import Rich, join_spans
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import RecordType, Type
from truesheet.expressions.values import Record, Value
from truesheet.language.words import Word
from truesheet.model.text import Wording
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.calculations import ResolvedCalculation
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.wordings import list_words
from truesheet.typeset.substitution import LookUp, list_tables
from truesheet.typeset.symbols import write_symbol
from truesheet.typeset.writer import Writer


def write_look_ups(look_ups: Sequence[LookUp], writer: Writer) -> Rich:
    """As in: Table “Hardness”: 55, 56, interpolated."""
    by_table: dict[RecordType, list[LookUp]] = {}
    for look_up in look_ups:
        for table in [look_up.table.find_table(look_up.row.id)] if look_up.row else look_up.table.tables:
            by_table.setdefault(table, []).append(look_up)
    return join_spans((_write_table(table, found, writer) for table, found in by_table.items()), "; ")


def write_result(value: Value, type_: Type, look_ups: Sequence[LookUp], writer: Writer) -> Rich:
    """The value of a step. A row whose id is hidden is named as its look-up names it."""
    table = writer.resolved.tables.get(type_.record_type.name) if type_.record_type else None
    if not (isinstance(value, Record) and type_.record_type and table and table.id_hidden):
        return writer.write_value(value, type_)
    keys = next((each.keys for each in look_ups if each.row is value), ())
    return _write_row(type_.record_type, value, keys, writer)


def write_table_names(bound: Bound, writer: Writer) -> Rich:
    """For a formula in symbols. It demands no translation of a title, and so names only the tables that have one."""
    tables = (writer.resolved.tables[name] for name in dict.fromkeys(list_tables(bound)))
    return join_spans((_write_title(t.title, writer) for t in tables if writer.language.can_print(t.title)), "; ")


def list_look_up_texts(calculation: ResolvedCalculation, resolved: ResolvedCatalog) -> Iterator[Wording]:
    """The titles of the tables that it reads, and the words that name their rows where the ids are hidden."""
    bounds = list(calculation.walk_formulas())
    calls = (node for bound in bounds for node in tree.walk(bound.tree) if isinstance(node, tree.Call))
    keys = {key.name for call in calls for key, _ in call.keywords}
    read = dict.fromkeys(name for bound in bounds for name in list_tables(bound))
    given = (input_.type.record_type for input_ in calculation.inputs.values())
    yield from (resolved.tables[name].title for name in read)
    for name in {**read, **{table.name: None for each in given if each for table in each.tables}}:
        table = resolved.tables[name]
        printed = [name for name, column in table.columns.items() if not column.hidden] if table.id_hidden else []
        for column in (each for each in printed if each == printed[0] or each in keys):
            yield from (words for row in table.rows.values() for words in list_words(row.cells[column].content))


def _write_title(title: Wording, writer: Writer) -> Rich:
    opening, closing = writer.language.set_quotes('"x"').split("x")
    before, _, after = writer.write_word(Word.TABLE).partition("{number}")
    return (before + opening, *writer.write_wording(title), closing + after)


def _write_table(table: RecordType, look_ups: Sequence[LookUp], writer: Writer) -> Rich:
    title = _write_title(writer.resolved.tables[table.name].title, writer)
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
