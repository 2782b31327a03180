"""Computes the columns that have a formula or a template, in the order in which they need each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter

from truesheet.expressions.binding import Bound
from truesheet.expressions.tree import list_names
from truesheet.expressions.types import BROKEN, NUMBER, TEXT, RecordType, Scope, Type
from truesheet.expressions.unions import set_field
from truesheet.expressions.values import Faulty, Missing, Record, Value, Values, keep_present
from truesheet.finding_codes.expressions import EXPRESSION_TYPE, EXPRESSION_VALUE
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.finding_codes.tables import TABLE_CYCLE, TABLE_FORMULA
from truesheet.findings import Collector, Location
from truesheet.model.table import Absent, Cell, Column, ColumnKind, Content, Row, Table
from truesheet.model.text import Snippet, Spelled, Wording, Words
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.resolve.amounts import round_for_print
from truesheet.resolve.formulas import bind_formula, find_fault_of_formula, fits_unit, is_single
from truesheet.resolve.patterns import BoundPattern, TooLong, bind_pattern, spell
from truesheet.resolve.sums import choose_rounding
from truesheet.resolve.tables import FAULTY, find_declared_type, read_cell_value

_Key = tuple[str, str]


@dataclass(frozen=True)
class _BoundColumn:
    """A computed column's formula or template, bound, with its type and the columns that it reads."""

    type: Type
    how: Bound | BoundPattern
    # The columns of its own row that it reads, and all that it reads as (table, column).
    own: frozenset[str]
    needs: frozenset[_Key]


def compute_columns(tables: Mapping[str, Table], scope: Scope, findings: Collector) -> dict[str, Table]:
    """The tables with every cell. The record types of `scope` get the same types and values."""
    columns = {(t.name, c.name): c for t in tables.values() for c in t.columns.values() if c.is_computed}
    bound_columns = _bind_columns(columns, scope, findings)
    changing = {name for name, _ in columns}
    result = {name: _copy(table) if name in changing else table for name, table in tables.items()}
    order = _order(bound_columns, columns, findings)
    for key in [*(key for key in columns if key not in order), *order]:
        table, record_type = result[key[0]], _find_record_type(scope, key)
        bound_column = bound_columns[key] if key in order else None
        column = _settle_kind(columns[key], bound_column.type if bound_column else BROKEN)
        set_field(record_type, column.name, bound_column.type if bound_column else BROKEN)
        _fill(table, column, bound_column, record_type, findings.about(table=table.name, field=column.name))
        result[table.name] = replace(table, columns={**table.columns, column.name: column})
    return result


def _find_record_type(scope: Scope, key: _Key) -> RecordType:
    record_type = scope.tables[key[0]]
    assert record_type is not None
    return record_type


def _copy(table: Table) -> Table:
    groups = (
        replace(group, shared=dict(group.shared), rows=tuple(row._replace(cells=dict(row.cells)) for row in group.rows))
        for group in table.groups
    )
    return replace(table, groups=tuple(groups))


def _bind_columns(columns: Mapping[_Key, Column], scope: Scope, findings: Collector) -> dict[_Key, _BoundColumn]:
    """A formula without a unit has its type only once it is bound, so binding goes round until nothing changes."""
    for key, column in columns.items():
        set_field(_find_record_type(scope, key), key[1], find_declared_type(column, scope.tables, findings))
    pending = {key: column for key, column in columns.items() if column.kind != "broken"}
    bound_columns: dict[_Key, _BoundColumn] = {}
    while pending:
        left = len(pending)
        for key, column in list(pending.items()):
            before = len(findings.findings)
            bound_column = _bind_column(key, column, scope, findings.about(table=key[0], field=key[1]))
            if bound_column:
                bound_columns[key] = bound_column
            if bound_column or len(findings.findings) > before:
                set_field(_find_record_type(scope, key), key[1], bound_column.type if bound_column else BROKEN)
                del pending[key]
        if len(pending) == left:
            break
    # What is left reads something broken, or itself. Taking each for a plain number shows the circles.
    for key in pending:
        set_field(_find_record_type(scope, key), key[1], NUMBER)
    circular = {key: _find_reads(key, column, scope) for key, column in pending.items()}
    _order(circular, columns, findings)
    return bound_columns


def _find_reads(key: _Key, column: Column, scope: Scope) -> _BoundColumn:
    bound_column = _bind_column(key, column, scope, Collector())
    names = list_names(column.formula.tree) if column.formula and column.formula.tree else []
    return bound_column or _BoundColumn(BROKEN, (), frozenset(), frozenset((key[0], name) for name in names))


def _bind_column(key: _Key, column: Column, scope: Scope, findings: Collector) -> _BoundColumn | None:
    row_scope = scope.with_fields(_find_record_type(scope, key))
    how: Bound | BoundPattern | None
    if column.template:
        how, type_ = bind_pattern(column.template, row_scope, findings), TEXT
    else:
        assert column.formula is not None
        how = bind_formula(column.formula, row_scope, findings)
        type_ = _find_result_type(how, column, column.formula.source, scope, findings) if how else BROKEN
    if how is None or type_.kind == "broken":
        return None
    bounds = [how] if isinstance(how, Bound) else [part[0] for part in how if isinstance(part, tuple)]
    own = frozenset(name for bound in bounds for name in list_names(bound.tree) if name in row_scope.variables)
    needs = frozenset((key[0], name) for name in own).union(*(bound.reads for bound in bounds))
    return _BoundColumn(type_, how, own, needs)


def _find_result_type(bound: Bound, column: Column, source: Snippet, scope: Scope, findings: Collector) -> Type:
    given = bound.type
    if not (given.record_type and column.kind in ("ref", "computed")) and not is_single(bound, source, findings):
        return BROKEN
    if column.kind == "number" or (column.kind == "computed" and given.kind == "number"):
        return Type("number", column.unit) if fits_unit(bound, column.unit, column.name, source, findings) else BROKEN
    wanted = given if column.kind == "computed" else find_declared_type(column, scope.tables, Collector())
    target = wanted.record_type
    fits = target is None or (given.record_type is not None and target.includes(given.record_type))
    if wanted.kind == "broken" or (given.is_text and fits):
        return wanted.as_many(given.many)
    advice = 'Write it like "yes" if L > 100 mm else "no".' if given.kind == "truth" else None
    if target:
        advice = f"Find the row with row({target.tables[0].name}, …) or {target.tables[0].name}[…]."
    findings.add(
        EXPRESSION_TYPE, f"the formula gives {given}, which {column.name} cannot hold", source.location, advice
    )
    return BROKEN


def _order(
    bound_columns: Mapping[_Key, _BoundColumn], columns: Mapping[_Key, Column], findings: Collector
) -> dict[_Key, None]:
    graph = {key: sorted(bound_column.needs.intersection(bound_columns)) for key, bound_column in bound_columns.items()}
    while True:
        try:
            return dict.fromkeys(key for key in TopologicalSorter(graph).static_order() if key in graph)
        except CycleError as error:
            circle: list[_Key] = error.args[1][::-1]
        first, place = circle[0], _find_place(columns[circle[0]])
        chain = " → ".join(name if table == first[0] else f"{table}.{name}" for table, name in circle)
        advice = "Write the cells of one of these columns, in place of its formula."
        findings.add(TABLE_CYCLE, f"{first[1]} is computed from itself: {chain}", place, advice, table=first[0])
        graph = {key: needs for key, needs in graph.items() if key not in circle}


def _settle_kind(column: Column, type_: Type) -> Column:
    if type_.record_type:
        ref = tuple(Snippet(table.name, column.location) for table in type_.record_type.tables)
        return replace(column, kind="ref", ref=ref, many=type_.many)
    kinds: dict[str, ColumnKind] = {"number": "number", "text": "text", "broken": "broken"}
    return replace(column, kind=kinds[type_.kind])


def _fill(
    table: Table, column: Column, bound_column: _BoundColumn | None, record_type: RecordType, findings: Collector
) -> None:
    """A cell that follows from shared cells alone is shared too."""
    name = column.name
    # A combined row has no line of its own, so its cell stands where the formula does.
    place = _find_place(column) if table.combination else None
    failures: list[tuple[Row, QuantityError]] = []
    for group in table.groups:
        assert isinstance(group.shared, dict)
        inputs = [own for own in bound_column.own if own != "group"] if bound_column else ["id"]
        can_share = group.id is not None and all(own in group.shared for own in inputs)
        for row in group.rows:
            record = record_type.records[row.id]
            is_shared = can_share and all(row.cells[own] is group.shared[own] for own in inputs)
            cell = group.shared.get(name) if is_shared else None
            if cell is None:
                cell = Cell(_compute_content(column, bound_column, row, record.values, failures), place or row.location)
            if is_shared:
                group.shared[name] = cell
            assert isinstance(row.cells, dict)
            row.cells[name] = cell
            record.values[name] = read_cell_value(cell, bound_column.type, name, row.id) if bound_column else FAULTY
    if failures and isinstance(excess := failures[-1][1], TooLong):
        findings.add(
            SOURCE_LIMIT,
            f"{name} of {failures[-1][0].id} is too long: {excess.message}",
            _find_place(column),
            excess.help,
        )
        return
    if error := find_fault_of_formula([error for _, error in failures], len(table.rows)):
        findings.add(EXPRESSION_VALUE, f"{name} cannot be computed: {error.message}", _find_place(column), error.help)
        return
    for row, error in failures:
        message = f"{name} of {row.id} cannot be computed: {error.message}"
        findings.add(TABLE_FORMULA, message, place or row.location, error.help, group=row.group, row=row.id)


def _find_place(column: Column) -> Location:
    definition = column.formula or column.template
    return definition.source.location if definition else column.location


def _compute_content(
    column: Column,
    bound_column: _BoundColumn | None,
    row: Row,
    values: Values,
    failures: list[tuple[Row, QuantityError]],
) -> Content:
    if failures and isinstance(failures[-1][1], TooLong):  # The other rows are not tried.
        return Absent.FAULTY
    try:
        content = _run_column(column, bound_column, values) if bound_column else Absent.FAULTY
        # The numbers in a code are no amounts: no language groups them, and no edition converts them.
        return str(content) if column.role and isinstance(content, Spelled) else content
    except Missing as error:
        return Absent.FAULTY if isinstance(error, Faulty) else Absent.NOT_APPLICABLE
    except QuantityError as error:
        failures.append((row, error))
        return Absent.FAULTY


def _make_words(text: str, column: Column) -> Words:
    return Words.of(Wording(text, _find_place(column), literal=True))


def _make_translatable(pattern: BoundPattern, column: Column) -> Iterator[str | tuple[Bound, int]]:
    """The words between a template's values are translated each on their own, and keep the spaces around them."""
    for part in pattern:
        if isinstance(part, str) and any(map(str.isalpha, part)):
            before, words, after = part.partition(part.strip())
            yield from (before, _make_words(words, column), after)
        else:
            yield part


def _run_column(column: Column, bound_column: _BoundColumn, values: Values) -> Content:
    if not isinstance(bound_column.how, Bound):
        return spell(
            tuple(_make_translatable(bound_column.how, column)) if column.translate else bound_column.how, values
        )
    value: Value = bound_column.how.run(values)
    if isinstance(value, tuple):
        return tuple(row.id for row in keep_present(value) if isinstance(row, Record))
    if column.translate and type(value) is str:
        return _make_words(value, column)
    if isinstance(value, Record | str):
        return value.id if isinstance(value, Record) else value
    amount = round_for_print(
        value, column.unit, choose_rounding(column.rounding, value, column.unit, bound_column.how, values)
    )
    if isinstance(amount, Range):
        return amount
    # Rules see the value as it is printed.
    printed: Measure = measure(amount.number, column.unit)
    deviation = amount.deviation if amount.has_tolerance else column.deviation
    direction = amount.direction if column.rounding.direction == "half" else column.rounding.direction
    return replace(
        printed, deviation=deviation, deviation_only=amount.deviation_only, fit=amount.fit, direction=direction
    )
