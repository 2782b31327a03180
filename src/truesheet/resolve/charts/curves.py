"""The curves and marks of a chart, in the units that are printed, and what both sources of them share."""

from dataclasses import dataclass
from fractions import Fraction

from truesheet.expressions.types import Type
from truesheet.expressions.values import Value, as_number
from truesheet.finding_codes.chapters import CHAPTER_CHART
from truesheet.findings import Collector
from truesheet.model.calculation import Given
from truesheet.model.chart import Chart, Mark
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.units import Unit
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.arguments import bind_argument
from truesheet.resolve.formulas import Context, report_fault

LARGEST = Fraction(10**100)
Point = tuple[float, float]


@dataclass(frozen=True)
class Quantity:
    """A quantity along an axis of a chart. The ids of a table have no symbol."""

    label: Wording | None
    symbol: str
    unit: Unit


@dataclass(frozen=True)
class Curve:
    """A curve of a chart. It is named by its quantity, and by its group or by the value that an input has for it."""

    quantity: Quantity
    points: tuple[Point, ...]
    is_on_second_axis: bool
    group: Wording | str | None = None
    setting: tuple[str, Value] | None = None


@dataclass(frozen=True)
class ResolvedMark:
    """A mark with its place, and with the values there that are known without reading them off a curve."""

    label: Wording | None
    x: float
    # By the index of each curve that it lies on: the height, or None between two rows.
    heights: dict[int, float | None]
    # On the first axis, if it lies on no curve.
    y: float | None
    values: tuple[tuple[Quantity, Value], ...]


@dataclass(frozen=True)
class Curves:
    """All that a chart shows. The points of a `table` are rows; others are samples of a smooth line."""

    title: Wording
    x: Quantity
    ys: tuple[Quantity, ...]
    y2s: tuple[Quantity, ...]
    curves: tuple[Curve, ...]
    marks: tuple[ResolvedMark, ...]
    table: Table | None = None
    # Ids that are no numbers. They stand at 0, 1, 2 and so on.
    names: tuple[str, ...] = ()


def report_chart_fault(message: str, place: Snippet, advice: str | None, findings: Collector) -> None:
    findings.add(CHAPTER_CHART, message, place.location, advice)


def to_coordinate(unit: Unit, value: Value) -> float:
    return float(max(min(unit.from_base(as_number(value)), LARGEST), -LARGEST))


def compute_amount(text: Snippet, name: Snippet, unit: Unit, context: Context, findings: Collector) -> Value | None:
    """A number or an expression of the quantity `name`. A bare number is in `unit`, the source's, in every edition."""
    argument = bind_argument(Given(name, (text,)), Type("number", unit), context.scope, findings)
    try:
        return convert_for_edition(argument.run(context.values), context.scope.display) if argument else None
    except QuantityError as error:
        report_fault(error, CHAPTER_CHART, "the mark has no place", text.location, findings)
        return None


def report_mark_beside_curves(mark: Mark, findings: Collector) -> None:
    advice = "Choose a place between the ends of a curve, or give the mark a 'y'."
    report_chart_fault(f"no curve reaches {mark.x.text}", mark.x, advice, findings)


def can_share_axes(chart: Chart, ys: list[Quantity], findings: Collector) -> bool:
    """`ys` are those of the first axis, and then of the second."""
    first, second = ys[: len(chart.y)], ys[len(chart.y) :]
    for names, quantities in ((chart.y, first), (chart.y2, second)):
        if any(each.unit.dimension != quantities[0].unit.dimension for each in quantities):
            advice = "Draw a chart for each." if second else "Name one kind under 'y2', or draw a chart for each."
            report_chart_fault("these quantities cannot share one axis", names[0], advice, findings)
            return False
    return True


def is_drawable(chart: Chart, found: Curves, findings: Collector) -> bool:
    points = [point for curve in found.curves for point in curve.points]
    marked = [(mark.x, 1.0 if y is None else y) for mark in found.marks for y in (mark.y, *mark.heights.values())]
    if not points:
        report_chart_fault("the chart has no points", chart.name, "Check which rows it selects.", findings)
    elif found.names and "x" in chart.logarithmic:
        report_chart_fault("these ids are no numbers, so their axis is not logarithmic", chart.x, _NO_LOG, findings)
    elif any(point["xy".index(axis)] <= 0 for axis in chart.logarithmic for point in (*points, *marked)):
        advice = "Remove 'log', or those values."
        report_chart_fault("a logarithmic axis cannot show zero or less", chart.name, advice, findings)
    else:
        return True
    return False


_NO_LOG = "Remove 'log', or name a column of numbers under 'x'."
