"""series: within each group, a column must run in a certain shape."""

from fractions import Fraction
from typing import assert_never

from truesheet.checks.contiguous import check_contiguous
from truesheet.checks.linear import check_linear
from truesheet.checks.monotonic import check_monotonic
from truesheet.checks.points import GroupSeries, Point
from truesheet.checks.rule_scope import AppliedRule
from truesheet.checks.tolerance import read_tolerance
from truesheet.expressions.binding import Bound
from truesheet.expressions.values import as_number, raise_if_fault
from truesheet.finding_codes.expressions import EXPRESSION_TYPE
from truesheet.model.rules import Series
from truesheet.model.table import Column, Group
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.resolve.formulas import bind_formula, is_single


def check_series(applied: AppliedRule, test: Series) -> bool:
    column, findings = applied.find_column(test.column), applied.at_rule
    over = bind_formula(test.over, applied.scope, findings) if test.over else None
    if column is None or (test.over and not (over and is_single(over, test.over.source, findings))):
        return False
    if column.kind != "number" or (over and over.type.kind != "number"):
        source = test.over.source if test.over and column.kind == "number" else test.column
        message = f"a series needs numbers, but '{source.text}' is not one"
        findings.add(EXPRESSION_TYPE, message, source.location, "Name a column of numbers.")
        return False
    digits = Fraction(test.shape == "linear")
    tolerance = read_tolerance(applied.rule.tolerance, digits, column.unit, applied.scope.units, findings)
    if tolerance is None:
        return False
    for group in applied.table.groups:
        if test.shape == "contiguous":
            check_contiguous(applied, column, group, tolerance)
            continue
        along = test.over.source.text if test.over else "the rows"
        points = _list_points(applied, group, column, over, takes_bands=test.shape != "linear")
        run = GroupSeries(applied, group, column, points, over, along, tolerance)
        if test.shape == "linear":
            check_linear(run)
        elif test.shape == "increasing" or test.shape == "decreasing":
            check_monotonic(run, rising=test.shape == "increasing")
        else:
            assert_never(test.shape)
    return True


def _list_points(
    applied: AppliedRule, group: Group, column: Column, over: Bound | None, takes_bands: bool
) -> list[Point]:
    points = []
    for place, (row, values) in enumerate(applied.list_rows(group)):
        try:
            cell = raise_if_fault(values[column.name])
            as_number(cell)
            x = over.run(values) if over else Fraction(place)
            if isinstance(x, Range) and takes_bands:
                x = _find_position(x)
            assert isinstance(cell, Measure)
            points.append(Point(as_number(x), cell.number.value, cell.number, row))
        except QuantityError as error:
            applied.pass_over(row, error)
    return sorted(points, key=lambda point: point.x)


def _find_position(band: Range) -> Fraction:
    """A place inside the band, which is enough to put bands in order."""
    low, high = (end.base if end else None for end in (band.low, band.high))
    if low is not None and high is not None:
        return (low + high) / 2
    return low + band.unit.scale if low is not None else (high or Fraction(0)) - band.unit.scale
