"""The points of a chart, from the columns of a table or from a calculation."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from truesheet.expressions.terms import constant
from truesheet.expressions.values import Value, number
from truesheet.findings import Collector
from truesheet.hints import choose_from
from truesheet.model.calculation import Given
from truesheet.model.chapter import ChartBlock
from truesheet.model.table import Column, Table
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.units import Unit
from truesheet.resolve.amounts import displayed
from truesheet.resolve.arguments import Argument, bind_argument
from truesheet.resolve.calculations import Computation, Method, bind_arguments
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.formulas import Context, report_fault
from truesheet.resolve.outcomes import run_reporting
from truesheet.resolve.selections import chosen_groups, named_columns, named_table

_SAMPLES = 60
_LARGEST = Fraction(10**100)


@dataclass(frozen=True)
class Axis:
    label: Wording | None
    symbol: str
    unit: Unit


@dataclass(frozen=True)
class Curve:
    """It is named by its quantity, and by its group or by the value that an input has for it."""

    quantity: Axis
    points: tuple[tuple[float, float], ...]
    group: Wording | str | None = None
    setting: tuple[str, Value] | None = None


@dataclass(frozen=True)
class Plot:
    title: Wording
    x: Axis
    ys: tuple[Axis, ...]
    curves: tuple[Curve, ...]
    # Whether the points are rows, which are marked, or samples of a smooth line.
    is_measured: bool


def plot(block: ChartBlock, resolved: Resolved, context: Context, findings: Collector) -> Plot | None:
    is_computed = block.calculation or (
        not block.table and block.name.text not in resolved.catalog.tables and block.start
    )
    if is_computed:
        method = resolved.methods.named(block.calculation or block.name, findings)
        result = _of_method(block, method, context, findings) if method else None
    else:
        table = named_table(block.table or block.name, resolved, findings)
        result = _of_table(block, table, resolved, context, findings) if table else None
    return result if result and _is_drawable(block, result, findings) else None


def _fault(message: str, place: Snippet, advice: str | None, findings: Collector) -> None:
    findings.add("chapter.chart", message, place.location, advice)


def _is_drawable(block: ChartBlock, result: Plot, findings: Collector) -> bool:
    points = [point for curve in result.curves for point in curve.points]
    if any(axis.unit.dimension != result.ys[0].unit.dimension for axis in result.ys):
        _fault("these quantities cannot share one axis", block.y[0], "Draw a chart for each.", findings)
    elif not points:
        _fault("the chart has no points", block.name, "Check which rows it selects.", findings)
    elif any(point["xy".index(axis)] <= 0 for axis in block.logarithmic for point in points):
        _fault("a logarithmic axis cannot show zero or less", block.name, "Remove 'log', or those values.", findings)
    else:
        return True
    return False


def _in(unit: Unit, value: Value) -> float:
    return float(max(min(unit.from_base(number(value)), _LARGEST), -_LARGEST))


def _of_table(
    block: ChartBlock, table: Table, resolved: Resolved, context: Context, findings: Collector
) -> Plot | None:
    names = [block.x, *block.y]
    columns = named_columns(names, table, findings)
    settings = [given.name for given in (block.each, *block.given.values()) if given]
    if stray := next(filter(None, (block.start, block.end, *settings)), None):
        _fault("this belongs to a chart of a calculation", stray, "Remove it, or add 'calculation'.", findings)
    if len(columns) < len(names):
        return None
    for name, column in zip(names, columns, strict=True):
        if column.kind != "number":
            if column.kind != "broken":
                _fault(f"{name.text} is not a column of numbers", name, None, findings)
            return None
    x, *ys = (Axis(column.label, column.symbol or column.name, column.unit) for column in columns)
    groups = chosen_groups(table, block.where, resolved, context, findings)
    curves = []
    for group in groups:
        for axis, column in zip(ys, columns[1:], strict=True):
            pairs = [_pair(row.cells, columns[0], column) for row in group.rows]
            points = sorted((_in(x.unit, pair[0]), _in(ys[0].unit, pair[1])) for pair in pairs if pair)
            curves.append(Curve(axis, tuple(points), (group.label or group.id) if len(groups) > 1 else None))
    return (
        Plot(block.title or table.title, x, tuple(ys), tuple(c for c in curves if c.points), True) if groups else None
    )


def _pair(cells: Mapping[str, tuple[object, ...]], x: Column, y: Column) -> tuple[Measure, Measure] | None:
    first, second = cells[x.name][0], cells[y.name][0]
    return (first, second) if isinstance(first, Measure) and isinstance(second, Measure) else None


def _of_method(block: ChartBlock, method: Method, context: Context, findings: Collector) -> Plot | None:
    axes = _method_axes(block, method, findings)
    if not (block.start and block.end):
        _fault("a chart of a calculation needs 'from' and 'to'", block.name, "Give the ends of its x axis.", findings)
    if not (axes and block.start and block.end):
        return None
    x, *ys = (replace(axis, unit=context.scope.display.unit(axis.unit)) for axis in axes)
    along = method.parameters[block.x.text]
    limits = (Given(block.x, (end,)) for end in (block.start, block.end))
    ends = [bind_argument(limit, along.type, context.scope, findings) for limit in limits]
    if not (ends[0] and ends[1]):
        return None
    try:
        samples = _samples(number(ends[0].run(context.values)), number(ends[1].run(context.values)), block)
    except QuantityError as error:
        report_fault(error, "chapter.chart", "the axis has no ends", block.start.location, findings)
        return None
    curves = []
    settings = [Given(block.each.name, (item,)) for item in block.each.items] if block.each else [None]
    for setting in settings:
        given = {**block.given, block.x.text: ends[0].given, **({setting.name.text: setting} if setting else {})}
        arguments = bind_arguments(method, given, block.name.location, context.scope, findings)
        runs = _sweep(method, arguments, block, samples, context, findings) if arguments is not None else None
        if not runs:
            return None
        named = None
        if setting:
            varied = method.parameters[setting.name.text]
            named = (varied.input.symbol, displayed(runs[0][varied.key], context.scope.display))
        for axis, step in zip(ys, block.y, strict=True):
            points = tuple((_in(x.unit, values[along.key]), _in(ys[0].unit, values[step.text])) for values in runs)
            curves.append(Curve(axis, points, setting=named))
    return Plot(block.title or method.calculation.title, x, tuple(ys), tuple(curves), is_measured=False)


def _method_axes(block: ChartBlock, method: Method, findings: Collector) -> list[Axis] | None:
    inputs = {name: p for name, p in method.parameters.items() if p.type.kind == "number" and not p.type.many}
    steps = {
        name: step
        for name, step in method.steps.items()
        if isinstance(step, Computation) and step.type.kind == "number" and not step.type.many
    }
    for name, known, what in [(block.x, list(inputs), "input"), *((y, list(steps), "step") for y in block.y)]:
        if name.text not in known:
            message = f"{method.calculation.name} has no {what} '{name.text}' that is one number"
            _fault(message, name, choose_from(name.text, known), findings)
            return None
    x, ys = inputs[block.x.text], [steps[y.text] for y in block.y]
    return [
        Axis(x.input.label, x.input.symbol, x.type.unit),
        *(Axis(y.step.label, y.step.symbol, y.type.unit) for y in ys),
    ]


def _samples(start: Fraction, end: Fraction, block: ChartBlock) -> list[Fraction]:
    shares = [Fraction(step, _SAMPLES) for step in range(_SAMPLES + 1)]
    if "x" in block.logarithmic and 0 < start < end < start * _LARGEST:
        inner = (start * Fraction(f"{math.pow(end / start, share):.6g}") for share in shares[1:-1])
        return [start, *(min(sample, end) for sample in inner), end]
    return [start + (end - start) * share for share in shares]


def _sweep(
    method: Method,
    arguments: Mapping[str, Argument],
    block: ChartBlock,
    samples: list[Fraction],
    context: Context,
    findings: Collector,
) -> list[Mapping[str, Value]] | None:
    runs: list[Mapping[str, Value]] = []
    for sample in samples:
        varied = replace(arguments[block.x.text], run=constant(sample))
        outcome = run_reporting(
            method, {**arguments, block.x.text: varied}, context.values, block.name.location, findings
        )
        if outcome is None:
            return None
        if not all(isinstance(outcome.values[step.text], Measure) for step in block.y):
            _fault("a range cannot be drawn", block.y[0], "Draw its .min or .max.", findings)
            return None
        runs.append(outcome.values)
    return runs
