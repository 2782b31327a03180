"""The values of one group along a series."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from truesheet.checks.rule_scope import AppliedRule
from truesheet.checks.tolerance import Tolerance, format_as_typed
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show_value
from truesheet.model.table import Column, Group, Row
from truesheet.quantities.rounding import to_readable
from truesheet.quantities.written import Written


class Point(NamedTuple):
    """One row's place and value in a series. `x` is in base units, and `y` in its column's unit."""

    x: Fraction
    y: Fraction
    written: Written
    row: Row


@dataclass(frozen=True)
class GroupSeries:
    """The series of one column in one group. `points` are in the order of `over`, which `along` spells."""

    applied: AppliedRule
    group: Group
    column: Column
    points: list[Point]
    over: Bound | None
    along: str
    tolerance: Tolerance

    def show_x(self, x: Fraction) -> str:
        return show_value(x, self.over.type) if self.over else str(x)

    def show_y(self, y: Written | Fraction) -> str:
        return self.column.unit.after(to_readable(y) if isinstance(y, Fraction) else y)

    def blame(self, point: Point, fitting: Fraction, neighbours: list[Point], *notes: str) -> None:
        name = self.column.name
        expected = format_as_typed(
            fitting, point.written, (p.written for p in neighbours[:200]), Tolerance(Fraction(1, 2))
        )
        self.applied.report(
            f"{name} of {point.row.id} is {self.show_y(point.written)}, but the series gives {self.show_y(expected)}",
            point.row.cells[name].location,
            point.row,
            notes=notes,
            field=name,
            found=str(point.written),
            expected=str(expected),
            unit=self.column.unit.name,
        )
