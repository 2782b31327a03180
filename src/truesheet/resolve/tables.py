"""Turns the written cells of a catalog's tables into values that expressions can read, and follows the refs."""

from collections.abc import Mapping, Sequence
from typing import assert_never

from truesheet.expressions.types import BROKEN, TEXT, RecordType, Type
from truesheet.expressions.unions import list_shared_ids, set_field, unite
from truesheet.expressions.values import Faulty, Missing, Record, Value
from truesheet.finding_codes.tables import TABLE_REF
from truesheet.findings import Collector
from truesheet.hints import format_list, suggest_name
from truesheet.model.table import Absent, Cell, Column, Table
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.measures import Measure

RecordTypes = Mapping[str, RecordType | None]

FAULTY = Faulty("this value has a finding of its own")
_NO_GROUP = Missing("the table has no groups")
_MOST_SUGGESTIONS = 50


def make_record_types(tables: Mapping[str, Table | None], findings: Collector) -> dict[str, RecordType | None]:
    """A computed column is left broken here, and has no values yet."""
    record_types: dict[str, RecordType | None] = dict.fromkeys(tables)
    for name, table in tables.items():
        if table:
            records = {
                id_: Record(id_, {"id": id_, "group": row.group or _NO_GROUP}) for id_, row in table.rows.items()
            }
            record_types[name] = RecordType(name, {"id": TEXT, "group": TEXT}, records, is_whole=table.is_whole)
    for table in tables.values():
        if table and (record_type := record_types[table.name]):
            for column in table.columns.values():
                about = findings.about(table=table.name, field=column.name)
                declared = find_declared_type(column, record_types, about)
                set_field(record_type, column.name, BROKEN if column.is_computed else declared)
                if not column.is_computed:
                    _fill(table, column, record_type, declared, about)
    return record_types


def find_declared_type(column: Column, record_types: RecordTypes, findings: Collector) -> Type:
    if column.kind == "number":
        return Type("number", column.unit)
    if column.kind == "ref":
        target = find_ref_type(column.ref, record_types, findings)
        return Type("record", record_type=target, many=column.many) if target else BROKEN
    if column.kind == "text":
        return TEXT
    if column.kind == "computed" or column.kind == "broken":  # The first has a type once its formula is bound.
        return BROKEN
    assert_never(column.kind)


def find_ref_type(ref: Sequence[Snippet], record_types: RecordTypes, findings: Collector) -> RecordType | None:
    """The type of a row of any of these tables."""
    for name in ref:
        if name.text not in record_types:
            is_list = all(part.strip() in record_types for part in name.text.split(","))
            advice = f"Write several tables as [{name.text}]." if is_list else suggest_name(name.text, record_types)
            findings.add(TABLE_REF, f"there is no table '{name.text}'", name.location, advice, found=name.text)
    tables = [table for name in ref if (table := record_types.get(name.text))]
    if len(tables) < len(ref):
        return None
    shared: dict[tuple[str, str], list[str]] = {}
    for id_, first, second in list_shared_ids(tables) if len(tables) > 1 else ():
        shared.setdefault((first.name, second.name), []).append(f"'{id_}'")
    for (one, other), ids in shared.items():
        subject = f"the id {ids[0]} stands" if len(ids) == 1 else f"the ids {format_list(ids)} stand"
        place = next(name.location for name in ref if name.text == other)
        advice = "An id must name one row of all these tables. Rename it in one of them."
        findings.add(TABLE_REF, f"{subject} in both {one} and {other}", place, advice)
    return None if shared else unite(tables)


def read_cell_value(cell: Cell, type_: Type, column: str, owner: str) -> Value:
    """`owner` is the id of the row or group."""
    content = cell.content
    if isinstance(content, Absent | Wording):
        if content is Absent.FAULTY:
            return FAULTY
        what = "words" if isinstance(content, Wording) else content.value or "blank"
        return Missing(
            f"{column} of {owner} is {what}",
            f"Ask has({column}) first, or has(NAME.{column}) if it is read through a ref; or leave this row out.",
        )
    if type_.kind == "broken":
        return FAULTY
    if type_.record_type is None:
        return content
    records = type_.record_type.records
    if isinstance(content, tuple):
        return tuple(records.get(id_, FAULTY) for id_ in content)
    return records.get(str(content), FAULTY)


def _fill(table: Table, column: Column, record_type: RecordType, type_: Type, findings: Collector) -> None:
    name, is_number = column.name, type_.kind == "number"
    for row, record in zip(table.rows.values(), record_type.records.values(), strict=True):
        cell = row.cells[name]
        content = cell.content
        record.values[name] = (
            content if is_number and type(content) is Measure else read_cell_value(cell, type_, name, row.id)
        )
    if type_.record_type and type_.record_type.is_whole:
        _check_refs(table, name, type_.record_type, findings)


def _check_refs(table: Table, column: str, target: RecordType, findings: Collector) -> None:
    seen = set()
    for row in table.rows.values():
        content, location = row.cells[column][:2]
        for id_ in content if isinstance(content, tuple) else (content,):
            if isinstance(id_, str) and id_ not in target.records and (id_, location) not in seen:
                seen.add((id_, location))
                advice = suggest_name(id_, target.records) if len(seen) <= _MOST_SUGGESTIONS else None
                if isinstance(content, tuple) and "," in id_:
                    advice = f"Write several ids in brackets: [{id_}]."
                message = f"{target.name} has no row '{id_}'"
                findings.add(TABLE_REF, message, location, advice, group=row.group, row=row.id, found=id_)
