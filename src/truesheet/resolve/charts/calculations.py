"""The curves of a chart that runs a calculation for many values of one input."""

import math
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import product

from truesheet.expressions.terms import make_constant
from truesheet.expressions.values import Value, as_number
from truesheet.finding_codes.chapters import CHAPTER_CHART
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.calculation import Given
from truesheet.model.chart import Chart
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.arguments import Argument, bind_argument
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep, bind_arguments
from truesheet.resolve.charts.curves import (
    LARGEST,
    Curve,
    Curves,
    Quantity,
    ResolvedMark,
    can_share_axes,
    compute_amount,
    report_chart_fault,
    report_mark_beside_curves,
    to_coordinate,
)
from truesheet.resolve.formulas import Context, report_fault
from truesheet.resolve.outcomes import run_reporting

_SAMPLES = 60


def find_calculation_curves(
    chart: Chart, calculation: ResolvedCalculation, context: Context, findings: Collector
) -> Curves | None:
    quantities, display = _find_quantities(chart, calculation, findings), context.scope.display
    if not (chart.start and chart.end):
        advice = "Give the ends of its x axis."
        report_chart_fault("a chart of a calculation needs 'from' and 'to'", chart.name, advice, findings)
    if not (quantities and chart.start and chart.end):
        return None
    x, *ys = (replace(each, unit=display.convert_unit(each.unit)) for each in quantities)
    along = calculation.inputs[chart.x.text]
    ends = [
        bind_argument(Given(chart.x, (end,)), along.type, context.scope, findings) for end in (chart.start, chart.end)
    ]
    if not (ends[0] and ends[1] and can_share_axes(chart, ys, findings)):
        return None
    try:
        samples = _list_samples(as_number(ends[0].run(context.values)), as_number(ends[1].run(context.values)), chart)
    except QuantityError as error:
        report_fault(error, CHAPTER_CHART, "the axis has no ends", chart.start.location, findings)
        return None
    marks, on_curves = _place_marks(chart, quantities, (x, ys[0]), samples, context, findings)
    sweeps = []
    for setting in [Given(chart.each.name, (item,)) for item in chart.each.items] if chart.each else [None]:
        given = {**chart.given, chart.x.text: ends[0].given, **({setting.name.text: setting} if setting else {})}
        arguments = bind_arguments(calculation, given, chart.name.location, context.scope, findings)
        places = [*samples, *on_curves.values()]
        runs = _sweep(calculation, arguments, chart, places, context, findings) if arguments is not None else None
        if not runs:
            return None
        named = None
        if setting:
            varied = calculation.inputs[setting.name.text]
            named = (varied.source.symbol, convert_for_edition(runs[0][varied.key], display))
        sweeps.append((named, runs))
    curves: list[Curve] = []
    for (number, (named, runs)), (place, step) in product(enumerate(sweeps), enumerate((*chart.y, *chart.y2))):
        # A step that does not depend on `each` would be drawn over itself.
        is_same = len(sweeps) > 1 < len(ys) and _is_same_in_all(step.text, [runs for _, runs in sweeps])
        if is_same and number:
            continue
        quantity, is_second = ys[place], place >= len(chart.y)
        unit = ys[len(chart.y) if is_second else 0].unit
        points = [(to_coordinate(x.unit, run[along.key]), to_coordinate(unit, run[step.text])) for run in runs]
        for index, run in zip(on_curves, runs[len(samples) :], strict=True):
            mark, value = marks[index], convert_for_edition(run[step.text], display)
            heights = {**mark.heights, len(curves): to_coordinate(unit, value)}
            marks[index] = replace(mark, heights=heights, values=(*mark.values, (quantity, value)))
        curves.append(Curve(quantity, tuple(sorted(points)), is_second, setting=None if is_same else named))
    first, second = tuple(ys[: len(chart.y)]), tuple(ys[len(chart.y) :])
    return Curves(calculation.source.title, x, first, second, tuple(curves), tuple(marks))


def _is_same_in_all(step: str, sweeps: list[list[Mapping[str, Value]]]) -> bool:
    return len({tuple(as_number(run[step]) for run in runs) for runs in sweeps}) == 1


def _place_marks(
    chart: Chart,
    source: list[Quantity],
    shown: tuple[Quantity, Quantity],
    samples: list[Fraction],
    context: Context,
    findings: Collector,
) -> tuple[list[ResolvedMark], dict[int, Fraction]]:
    """The marks, and by their index the input's value for those whose heights are still to be computed."""
    marks: list[ResolvedMark] = []
    on_curves = {}
    for mark in chart.marks:
        x = compute_amount(mark.x, chart.x, source[0].unit, context, findings)
        y = compute_amount(mark.y, chart.y[0], source[1].unit, context, findings) if mark.y else None
        if x is None or (mark.y and y is None):
            continue
        placed = ResolvedMark(mark.label, to_coordinate(shown[0].unit, x), {}, None, ((shown[0], x),))
        if y is not None:
            marks.append(replace(placed, y=to_coordinate(shown[1].unit, y), values=(*placed.values, (shown[1], y))))
        elif min(samples) <= as_number(x) <= max(samples):
            on_curves[len(marks)] = as_number(x)
            marks.append(placed)
        else:
            report_mark_beside_curves(mark, findings)
    return marks, on_curves


def _find_quantities(chart: Chart, calculation: ResolvedCalculation, findings: Collector) -> list[Quantity] | None:
    inputs = {name: p for name, p in calculation.inputs.items() if p.type.kind == "number" and not p.type.many}
    steps = {
        name: step
        for name, step in calculation.steps.items()
        if isinstance(step, ResolvedStep) and step.type.kind == "number" and not step.type.many
    }
    drawn = (*chart.y, *chart.y2)
    for name, known, what in [(chart.x, list(inputs), "input"), *((y, list(steps), "step") for y in drawn)]:
        if name.text not in known:
            message = f"{calculation.source.name} has no {what} '{name.text}' that is one number"
            report_chart_fault(message, name, suggest_name(name.text, known), findings)
            return None
    x, ys = inputs[chart.x.text], [steps[y.text] for y in drawn]
    return [
        Quantity(x.source.label, x.source.symbol, x.type.unit),
        *(Quantity(y.source.label, y.source.symbol, y.type.unit) for y in ys),
    ]


def _list_samples(start: Fraction, end: Fraction, chart: Chart) -> list[Fraction]:
    shares = [Fraction(step, _SAMPLES) for step in range(_SAMPLES + 1)]
    if "x" in chart.logarithmic and 0 < start < end < start * LARGEST:
        inner = (start * Fraction(f"{math.pow(end / start, share):.6g}") for share in shares[1:-1])
        return [start, *(min(sample, end) for sample in inner), end]
    return [start + (end - start) * share for share in shares]


def _sweep(
    calculation: ResolvedCalculation,
    arguments: Mapping[str, Argument],
    chart: Chart,
    samples: list[Fraction],
    context: Context,
    findings: Collector,
) -> list[Mapping[str, Value]] | None:
    runs: list[Mapping[str, Value]] = []
    for sample in samples:
        varied = {**arguments, chart.x.text: replace(arguments[chart.x.text], run=make_constant(sample))}
        outcome = run_reporting(calculation, varied, context.values, chart.name.location, findings)
        if outcome is None:
            return None
        for step in (*chart.y, *chart.y2):
            if not isinstance(outcome.values[step.text], Measure):
                report_chart_fault("a range cannot be drawn", step, "Draw its .min or .max.", findings)
                return None
        runs.append(outcome.values)
    return runs
