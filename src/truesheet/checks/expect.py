"""expect: a cell must equal what a formula gives."""

from collections.abc import Callable
from fractions import Fraction

from truesheet.checks.rule_scope import AppliedRule, show_equation
from truesheet.checks.tolerance import Tolerance, format_as_typed, read_tolerance
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show_value
from truesheet.expressions.values import Values, as_number, as_text, raise_if_fault
from truesheet.finding_codes.expressions import EXPRESSION_TYPE
from truesheet.model.rules import Expect
from truesheet.model.table import Column, Group, Row
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.written import Written
from truesheet.resolve.formulas import bind_formula, fits_unit, is_single

# Gives what was found and what is right, as a writer types them, if they differ.
_Compare = Callable[[Values, Group], tuple[str, str] | None]


def check_expect(applied: AppliedRule, test: Expect) -> bool:
    column, bound = applied.find_column(test.column), bind_formula(test.formula, applied.scope, applied.at_rule)
    compare = _make_comparison(applied, test, column, bound) if column and bound else None
    if not (column and bound and compare):
        return False
    if isinstance(bound.tree, tree.Name) and bound.tree.name == column.name and column.name not in applied.lets:
        applied.note_undecided(f"it compares {column.name} with itself")
        return True
    for group in applied.table.groups:
        shared, is_blamed = group.shared.get(column.name), False
        for row, values in applied.list_rows(group):
            try:
                difference = compare(values, group)
            except QuantityError as error:
                applied.pass_over(row, error)
            else:
                applied.note_decided()
                is_shared = row.cells[column.name] is shared
                if difference and not (is_shared and is_blamed):
                    _report(applied, column, bound, group, row, values, *difference)
                    is_blamed |= is_shared
    return True


def list_written_numbers(group: Group, column: str) -> list[Written]:
    return [cell.number for row in group.rows if isinstance(cell := row.cells[column].content, Measure)]


def _make_comparison(applied: AppliedRule, test: Expect, column: Column, bound: Bound) -> _Compare | None:
    source, findings = test.formula.source, applied.at_rule
    if column.many:
        findings.add(EXPRESSION_TYPE, f"{column.name} holds a list", test.column.location, "Use 'require' for it.")
        return None
    if not is_single(bound, source, findings):
        return None
    if column.kind != "number":
        if not bound.type.is_text:
            findings.add(EXPRESSION_TYPE, f"the formula gives {bound.type}, but {column.name} is text", source.location)
            return None
        return lambda values, _: _compare_texts(column, bound, values)
    tolerance = read_tolerance(applied.rule.tolerance, Fraction(1, 2), column.unit, applied.scope.units, findings)
    if not (fits_unit(bound, column.unit, column.name, source, findings) and tolerance):
        return None
    neighbours: dict[str | None, list[Written]] = {}
    return lambda values, group: _compare_numbers(column, bound, tolerance, values, group, neighbours)


def _compare_texts(column: Column, bound: Bound, values: Values) -> tuple[str, str] | None:
    found, expected = as_text(raise_if_fault(values[column.name])), as_text(bound.run(values))
    return None if found == expected else (str(found), str(expected))


def _compare_numbers(
    column: Column,
    bound: Bound,
    tolerance: Tolerance,
    values: Values,
    group: Group,
    neighbours: dict[str | None, list[Written]],
) -> tuple[str, str] | None:
    cell, ratio = raise_if_fault(values[column.name]), bound.term.ratio
    if ratio and type(cell) is Measure:  # Most cells are exactly right, which is quickly seen.
        (above, below), (top, bottom) = cell.base.as_integer_ratio(), ratio(values)
        if above * bottom == top * below:
            return None
    found, expected = as_number(cell), as_number(bound.run(values))
    assert isinstance(cell, Measure)
    if found == expected or tolerance.allows(cell.number, expected := column.unit.from_base(expected)):
        return None
    if group.id not in neighbours:
        neighbours[group.id] = list_written_numbers(group, column.name)[:200]
    return str(cell.number), str(format_as_typed(expected, cell.number, neighbours[group.id], tolerance))


def _report(
    applied: AppliedRule,
    column: Column,
    bound: Bound,
    group: Group,
    row: Row,
    values: Values,
    found: str,
    expected: str,
) -> None:
    cell, unit = row.cells[column.name], column.unit
    is_shared = cell is group.shared.get(column.name)
    owner, shown = group.id if is_shared else row.id, [unit.after(value) for value in (found, expected)]
    if column.kind == "number":
        result = unit.from_base(as_number(bound.run(values)))
        exact = show_value(unit.to_base(result), applied.record_type.fields[column.name])
        working = show_equation(column.name, bound, values, shown[1] if Fraction(expected) == result else exact)
    else:
        shown, working = [f"'{value}'" for value in shown], show_equation(column.name, bound, values)
    applied.report(
        f"{column.name} of {owner} is {shown[0]}, but the rule gives {shown[1]}",
        cell.location,
        row,
        notes=(*applied.write_notes(bound, values), working),
        field=column.name,
        found=found,
        expected=expected,
        unit=unit.name,
    )
