"""Computes the columns that have a formula or a template, in the order in which they need each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter

from truesheet.expressions.binding import Bound
from truesheet.expressions.tree import names_in
from truesheet.expressions.types import BROKEN, NUMBER, TEXT, Layout, Scope, Type
from truesheet.expressions.values import Faulty, Missing, Record, Value, Values, present
from truesheet.findings import Collector, Location
from truesheet.model.table import Absent, Cell, Column, Content, Row, Table
from truesheet.model.text import Snippet, Wording, Words
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.resolve.amounts import shown
from truesheet.resolve.formulas import bind_formula, fault_of_formula, fits_unit, is_single
from truesheet.resolve.patterns import BoundPattern, bind_pattern, spell
from truesheet.resolve.tables import FAULTY, cell_value, declared_type

_Key = tuple[str, str]


@dataclass(frozen=True)
class _Recipe:
    type: Type
    how: Bound | BoundPattern
    # The columns of its own row that it reads, and all that it reads as (table, column).
    own: frozenset[str]
    needs: frozenset[_Key]


def with_computed(tables: Mapping[str, Table], scope: Scope, findings: Collector) -> dict[str, Table]:
    """The tables with every cell. The layouts of `scope` get the same types and values."""
    columns = {(t.name, c.name): c for t in tables.values() for c in t.columns.values() if c.is_computed}
    recipes = _recipes(columns, scope, findings)
    changing = {name for name, _ in columns}
    result = {name: _copy(table) if name in changing else table for name, table in tables.items()}
    order = _order(recipes, columns, findings)
    for key in [*(key for key in columns if key not in order), *order]:
        table, layout = result[key[0]], _layout(scope, key)
        recipe = recipes[key] if key in order else None
        column = _settled(columns[key], recipe.type if recipe else BROKEN)
        layout.fields[column.name] = recipe.type if recipe else BROKEN
        _fill(table, column, recipe, layout, findings.about(table=table.name, field=column.name))
        result[table.name] = replace(table, columns={**table.columns, column.name: column})
    return result


def _layout(scope: Scope, key: _Key) -> Layout:
    layout = scope.tables[key[0]]
    assert layout is not None
    return layout


def _copy(table: Table) -> Table:
    groups = (
        replace(group, shared=dict(group.shared), rows=tuple(row._replace(cells=dict(row.cells)) for row in group.rows))
        for group in table.groups
    )
    return replace(table, groups=tuple(groups))


def _recipes(columns: Mapping[_Key, Column], scope: Scope, findings: Collector) -> dict[_Key, _Recipe]:
    """A formula without a unit has its type only once it is bound, so binding goes round until nothing changes."""
    for key, column in columns.items():
        _layout(scope, key).fields[key[1]] = declared_type(column, scope.tables, findings)
    pending = {key: column for key, column in columns.items() if column.kind != "broken"}
    recipes: dict[_Key, _Recipe] = {}
    while pending:
        left = len(pending)
        for key, column in list(pending.items()):
            before = len(findings.findings)
            recipe = _recipe(key, column, scope, findings.about(table=key[0], field=key[1]))
            if recipe:
                recipes[key] = recipe
            if recipe or len(findings.findings) > before:
                _layout(scope, key).fields[key[1]] = recipe.type if recipe else BROKEN
                del pending[key]
        if len(pending) == left:
            break
    # What is left reads something broken, or itself. Taking each for a plain number shows the circles.
    for key in pending:
        _layout(scope, key).fields[key[1]] = NUMBER
    circular = {key: _reads(key, column, scope) for key, column in pending.items()}
    _order(circular, columns, findings)
    return recipes


def _reads(key: _Key, column: Column, scope: Scope) -> _Recipe:
    recipe = _recipe(key, column, scope, Collector())
    names = names_in(column.formula.tree) if column.formula and column.formula.tree else []
    return recipe or _Recipe(BROKEN, (), frozenset(), frozenset((key[0], name) for name in names))


def _recipe(key: _Key, column: Column, scope: Scope, findings: Collector) -> _Recipe | None:
    row_scope = scope.with_fields(_layout(scope, key))
    how: Bound | BoundPattern | None
    if column.template:
        how, type_ = bind_pattern(column.template, row_scope, findings), TEXT
    else:
        assert column.formula is not None
        how = bind_formula(column.formula, row_scope, findings)
        type_ = _result_type(how, column, column.formula.source, scope, findings) if how else BROKEN
    if how is None or type_.kind == "broken":
        return None
    bounds = [how] if isinstance(how, Bound) else [part[0] for part in how if isinstance(part, tuple)]
    own = frozenset(name for bound in bounds for name in names_in(bound.tree) if name in row_scope.variables)
    needs = frozenset((key[0], name) for name in own).union(*(bound.reads for bound in bounds))
    return _Recipe(type_, how, own, needs)


def _result_type(bound: Bound, column: Column, source: Snippet, scope: Scope, findings: Collector) -> Type:
    given = bound.type
    if not (given.layout and column.kind in ("ref", "computed")) and not is_single(bound, source, findings):
        return BROKEN
    if column.kind == "number" or (column.kind == "computed" and given.kind == "number"):
        return Type("number", column.unit) if fits_unit(bound, column.unit, column.name, source, findings) else BROKEN
    wanted = given if column.kind == "computed" else declared_type(column, scope.tables, Collector())
    if wanted.kind == "broken" or (given.is_text and (wanted.layout is None or given.layout is wanted.layout)):
        return wanted.as_many(given.many)
    advice = 'Write it like "yes" if L > 100 mm else "no".' if given.kind == "truth" else None
    if wanted.layout:
        advice = f"Find the row with row({wanted.layout.name}, …) or {wanted.layout.name}[…]."
    findings.add(
        "expression.type", f"the formula gives {given}, which {column.name} cannot hold", source.location, advice
    )
    return BROKEN


def _order(recipes: Mapping[_Key, _Recipe], columns: Mapping[_Key, Column], findings: Collector) -> dict[_Key, None]:
    graph = {key: sorted(recipe.needs.intersection(recipes)) for key, recipe in recipes.items()}
    while True:
        try:
            return dict.fromkeys(key for key in TopologicalSorter(graph).static_order() if key in graph)
        except CycleError as error:
            circle: list[_Key] = error.args[1][::-1]
        first, place = circle[0], _place(columns[circle[0]])
        chain = " → ".join(name if table == first[0] else f"{table}.{name}" for table, name in circle)
        advice = "Write the cells of one of these columns, in place of its formula."
        findings.add("table.cycle", f"{first[1]} is computed from itself: {chain}", place, advice, table=first[0])
        graph = {key: needs for key, needs in graph.items() if key not in circle}


def _settled(column: Column, type_: Type) -> Column:
    if type_.layout:
        return replace(column, kind="ref", ref=Snippet(type_.layout.name, column.location), many=type_.many)
    return replace(column, kind="number" if type_.kind == "number" else "text" if type_.kind == "text" else "broken")


def _fill(table: Table, column: Column, recipe: _Recipe | None, layout: Layout, findings: Collector) -> None:
    """A cell that follows from shared cells alone is shared too."""
    name = column.name
    failures: list[tuple[Row, QuantityError]] = []
    for group in table.groups:
        assert isinstance(group.shared, dict)
        inputs = [own for own in recipe.own if own != "group"] if recipe else ["id"]
        can_share = group.id is not None and all(own in group.shared for own in inputs)
        for row in group.rows:
            record = layout.records[row.id]
            is_shared = can_share and all(row.cells[own] is group.shared[own] for own in inputs)
            cell = group.shared.get(name) if is_shared else None
            if cell is None:
                cell = Cell(_content(column, recipe, row, record.values, failures), row.location)
            if is_shared:
                group.shared[name] = cell
            assert isinstance(row.cells, dict)
            row.cells[name] = cell
            record.values[name] = cell_value(cell, recipe.type, name, row.id) if recipe else FAULTY
    if error := fault_of_formula([error for _, error in failures], len(table.rows)):
        findings.add("expression.value", f"{name} cannot be computed: {error.message}", _place(column), error.help)
        return
    for row, error in failures:
        message = f"{name} of {row.id} cannot be computed: {error.message}"
        findings.add("table.formula", message, row.location, error.help, group=row.group, row=row.id)


def _place(column: Column) -> Location:
    recipe = column.formula or column.template
    return recipe.source.location if recipe else column.location


def _content(
    column: Column, recipe: _Recipe | None, row: Row, values: Values, failures: list[tuple[Row, QuantityError]]
) -> Content:
    try:
        return _computed(column, recipe, values) if recipe else Absent.FAULTY
    except Missing as error:
        return Absent.FAULTY if isinstance(error, Faulty) else Absent.NOT_APPLICABLE
    except QuantityError as error:
        failures.append((row, error))
        return Absent.FAULTY


def _words(text: str, column: Column) -> Words:
    return Words.of(Wording(text, _place(column), literal=True))


def _translatable(pattern: BoundPattern, column: Column) -> Iterator[str | tuple[Bound, int]]:
    """The words between a template's values are translated each on their own, and keep the spaces around them."""
    for part in pattern:
        if isinstance(part, str) and any(map(str.isalpha, part)):
            before, words, after = part.partition(part.strip())
            yield from (before, _words(words, column), after)
        else:
            yield part


def _computed(column: Column, recipe: _Recipe, values: Values) -> Content:
    if not isinstance(recipe.how, Bound):
        return spell(tuple(_translatable(recipe.how, column)) if column.translate else recipe.how, values)
    value: Value = recipe.how.run(values)
    if isinstance(value, tuple):
        return tuple(row.id for row in present(value) if isinstance(row, Record))
    if column.translate and type(value) is str:
        return _words(value, column)
    if isinstance(value, Record | str):
        return value.id if isinstance(value, Record) else value
    amount = shown(value, column.unit, column.rounding)
    if isinstance(amount, Range):
        return amount
    # Rules see the value as it is printed.
    printed: Measure = measure(amount.number, column.unit)
    deviation = amount.deviation if amount.has_tolerance else column.deviation
    return replace(printed, deviation=deviation, deviation_only=amount.deviation_only, fit=amount.fit)
