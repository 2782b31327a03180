"""The type of a row that may be of any of several tables. Its fields are those on which all of them agree."""

from collections.abc import Iterable, Sequence

from truesheet.expressions.types import BROKEN, TEXT, RecordType, Type
from truesheet.hints import format_list


def unite(record_types: Iterable[RecordType]) -> RecordType:
    """The same tables always give the same type. Ask `list_shared_ids` first: an id must name one row."""
    tables = _list_tables(record_types)
    if len(tables) == 1:
        return tables[0]
    if tables not in tables[0].unions:
        union = RecordType(
            " or ".join(table.name for table in tables),
            records={id_: record for table in tables for id_, record in table.records.items()},
            is_whole=all(table.is_whole for table in tables),
            members=tables,
        )
        for table in tables:
            table.unions[tables] = union
        for name in tables[0].fields:
            _update_field(union, name)
    return tables[0].unions[tables]


def list_shared_ids(record_types: Iterable[RecordType]) -> list[tuple[str, RecordType, RecordType]]:
    """Each id that stands in two of the tables, with those two."""
    first: dict[str, RecordType] = {}
    return [
        (id_, first[id_], table)
        for table in _list_tables(record_types)
        for id_ in table.records
        if first.setdefault(id_, table) is not table
    ]


def set_field(table: RecordType, name: str, type_: Type) -> None:
    """Computed columns get their types late, and the unions of their table must learn of that."""
    table.fields[name] = type_
    for union in list(table.unions.values()):
        _update_field(union, name)


def explain_lacking_field(union: RecordType, name: str) -> tuple[str, str] | None:
    """The message and advice for a column that some of its tables have, but that cannot be read."""
    having = [table for table in union.members if name in table.fields]
    if not having:
        return None
    if lacking := [table.name for table in union.members if table not in having]:
        message = f"'{name}' is a column of {format_list([t.name for t in having])}, but not of {format_list(lacking)}"
        return message, f"Only columns that all these tables have can be read. Add {name} to {format_list(lacking)}."
    kinds = (f"{'a list of ' * t.fields[name].many}{t.fields[name]} in {t.name}" for t in having)
    advice = "Give the column one meaning in all these tables. Its units may differ, if they can be converted."
    if all(table.fields[name].record_type for table in having):
        advice = "Give the column the same 'ref' and 'many' in all these tables."
    return f"'{name}' is {', but '.join(kinds)}", advice


def _list_tables(record_types: Iterable[RecordType]) -> tuple[RecordType, ...]:
    return tuple(dict.fromkeys(table for record_type in record_types for table in record_type.tables))


def _update_field(union: RecordType, name: str) -> None:
    types = [table.fields[name] for table in union.members if name in table.fields]
    if len(types) == len(union.members) and (common := _find_common_type(types)):
        union.fields[name] = common
    else:
        union.fields.pop(name, None)


def _find_common_type(types: Sequence[Type]) -> Type | None:
    """A number is shown in the first table's unit."""
    first = types[0]
    if any(type_.kind == "broken" for type_ in types):
        return BROKEN
    if any(type_.many != first.many for type_ in types):
        return None
    targets = [type_.record_type for type_ in types if type_.record_type]
    if len(targets) == len(types):
        return None if list_shared_ids(targets) else Type("record", record_type=unite(targets), many=first.many)
    if all(type_.is_text for type_ in types):
        return None if targets else TEXT
    is_alike = all(type_.kind == first.kind and type_.unit.dimension == first.unit.dimension for type_ in types)
    return first if is_alike else None
