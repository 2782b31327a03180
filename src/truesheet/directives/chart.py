"""{chart}: curves from the columns of a table, or from a calculation."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Self

from truesheet.directives.base import (
    FIGURE_TARGET,
    TITLE,
    WIDTH,
    ComposeContext,
    Directive,
    ResolvedDirective,
    read_width,
)
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.spans import Rich, join_spans, to_plain
from truesheet.expressions.terms import make_constant
from truesheet.expressions.types import TEXT
from truesheet.expressions.values import Value, as_number
from truesheet.finding_codes.sources import SOURCE_VALUE
from truesheet.findings import Collector, FindingCode
from truesheet.hints import suggest_name
from truesheet.language.words import Word
from truesheet.model.calculation import Given
from truesheet.model.chapter import Fence
from truesheet.model.table import Column, Table
from truesheet.model.text import Formula, Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.units import Unit
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.arguments import Argument, bind_argument
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep, bind_arguments
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context, report_fault
from truesheet.resolve.outcomes import run_reporting
from truesheet.resolve.selections import find_columns, find_table, select_groups
from truesheet.source import schema
from truesheet.source.calculations import GIVEN, read_given
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.charts import Chart, draw_chart
from truesheet.typeset.symbols import is_long_word, write_symbol
from truesheet.typeset.writer import Writer

CHAPTER_CHART = FindingCode(
    "chapter.chart",
    """
    A chart cannot be drawn from what it names.

    It needs columns or steps that are numbers, and at least one point. Those under `y` share an axis, so they must be
    of one kind. A logarithmic axis shows only values above zero. A chart of a calculation needs `from` and `to`.
    """,
)


_SAMPLES = 60
_LARGEST = Fraction(10**100)


@dataclass(frozen=True, eq=False)
class ChartDirective(Directive):
    """A {chart}: columns of a table, or steps of a calculation while the input `x` runs from `start` to `end`."""

    kind = "chart"
    options = Schema(
        "{chart}",
        {
            "title": TITLE,
            "table": schema.text("The table that is drawn. By default the one with the chart's name."),
            "calculation": schema.text("The calculation that is drawn.", excludes="table"),
            "x": schema.text("The column or input along the chart.", required=True),
            "y": schema.several("The columns or steps that are drawn over it.", required=True),
            "where": schema.text("A condition that selects the table's rows.", excludes="calculation"),
            "from": schema.text("The input's first value."),
            "to": schema.text("The input's last value."),
            "given": GIVEN,
            "each": schema.named("One more input with a list of values, for a curve each."),
            "log": schema.choice("The axes that are logarithmic.", "x", "y", "both"),
            "width": WIDTH,
        },
    )
    argument = "the chart, or the table or calculation that it draws"
    target = FIGURE_TARGET

    x: Snippet
    y: tuple[Snippet, ...]
    table: Snippet | None
    calculation: Snippet | None
    where: Formula | None
    given: Mapping[str, Given]
    start: Snippet | None
    end: Snippet | None
    # An input that takes each value of a list in turn, for a curve each.
    each: Given | None
    logarithmic: tuple[str, ...]
    width: int | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self | None:
        x, y, each = options.snippet("x"), options.snippets("y"), list(read_given(options, "each").values())
        if len(each) > 1:
            advice = "Move this to 'given'."
            options.findings.add(SOURCE_VALUE, "'each' takes one input", each[1].name.location, advice)
        if not (x and y) or options.lost:
            return None
        return cls(
            fence.name,
            options.wording("title"),
            x,
            y,
            table=options.snippet("table"),
            calculation=options.snippet("calculation"),
            where=options.formula("where"),
            given=read_given(options),
            start=options.snippet("from"),
            end=options.snippet("to"),
            each=each[0] if each else None,
            logarithmic=tuple((options.text("log") or "").replace("both", "xy")),
            width=read_width(options),
        )

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedChart | None":
        if self.calculation or (not self.table and self.name.text not in resolved.catalog.tables and self.start):
            calculation = resolved.calculations.find(self.calculation or self.name, findings)
            chart = _resolve_calculation(self, calculation, context, findings) if calculation else None
        else:
            table = find_table(self.table or self.name, resolved, findings)
            chart = _resolve_table(self, table, resolved, context, findings) if table else None
        return chart if chart and _is_drawable(self, chart, findings) else None


@dataclass(frozen=True)
class Axis:
    """A quantity along an axis of a chart."""

    label: Wording | None
    symbol: str
    unit: Unit


@dataclass(frozen=True)
class Curve:
    """A curve of a chart. It is named by its quantity, and by its group or by the value that an input has for it."""

    quantity: Axis
    points: tuple[tuple[float, float], ...]
    group: Wording | str | None = None
    setting: tuple[str, Value] | None = None


@dataclass(frozen=True)
class ResolvedChart(ResolvedDirective):
    """A {chart} with its points. Those of a `table` are rows, and are marked; others are samples of a smooth line."""

    directive: ChartDirective
    source_title: Wording
    x: Axis
    ys: tuple[Axis, ...]
    curves: tuple[Curve, ...]
    table: Table | None

    @property
    def title(self) -> Wording:
        return self.source_title

    @property
    def tables(self) -> Iterable[Table]:
        return (self.table,) if self.table else ()

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from (axis.label for axis in (self.x, *self.ys))
        yield from (curve.group for curve in self.curves if isinstance(curve.group, Wording))

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        writer = context.writer
        chart = Chart(
            [(_write_curve_name(curve, self, writer), curve.points) for curve in self.curves],
            _write_axis_title((self.x,), writer),
            _write_axis_title(self.ys, writer),
            self.directive.logarithmic,
            has_marks=self.table is not None,
            share=self.directive.width,
            description=to_plain(context.caption.title),
        )
        yield blocks.Figure(context.origin, context.caption, draw_chart(chart, writer))


def _report_fault(message: str, place: Snippet, advice: str | None, findings: Collector) -> None:
    findings.add(CHAPTER_CHART, message, place.location, advice)


def _is_drawable(directive: ChartDirective, result: ResolvedChart, findings: Collector) -> bool:
    points = [point for curve in result.curves for point in curve.points]
    if any(axis.unit.dimension != result.ys[0].unit.dimension for axis in result.ys):
        _report_fault("these quantities cannot share one axis", directive.y[0], "Draw a chart for each.", findings)
    elif not points:
        _report_fault("the chart has no points", directive.name, "Check which rows it selects.", findings)
    elif any(point["xy".index(axis)] <= 0 for axis in directive.logarithmic for point in points):
        _report_fault(
            "a logarithmic axis cannot show zero or less", directive.name, "Remove 'log', or those values.", findings
        )
    else:
        return True
    return False


def _convert(unit: Unit, value: Value) -> float:
    return float(max(min(unit.from_base(as_number(value)), _LARGEST), -_LARGEST))


def _resolve_table(
    directive: ChartDirective, table: Table, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> ResolvedChart | None:
    names = [directive.x, *directive.y]
    columns = find_columns(names, table, findings)
    settings = [given.name for given in (directive.each, *directive.given.values()) if given]
    if stray := next(filter(None, (directive.start, directive.end, *settings)), None):
        _report_fault("this belongs to a chart of a calculation", stray, "Remove it, or add 'calculation'.", findings)
    if len(columns) < len(names):
        return None
    for name, column in zip(names, columns, strict=True):
        if column.kind != "number":
            if column.kind != "broken":
                _report_fault(f"{name.text} is not a column of numbers", name, None, findings)
            return None
    x, *ys = (Axis(column.label, column.symbol or column.name, column.unit) for column in columns)
    groups = select_groups(table, directive.where, resolved, context, findings)
    curves = []
    for group in groups:
        for axis, column in zip(ys, columns[1:], strict=True):
            pairs = [_find_pair(row.cells, columns[0], column) for row in group.rows]
            points = sorted((_convert(x.unit, pair[0]), _convert(ys[0].unit, pair[1])) for pair in pairs if pair)
            curves.append(Curve(axis, tuple(points), (group.label or group.id) if len(groups) > 1 else None))
    return (
        ResolvedChart(directive, table.title, x, tuple(ys), tuple(c for c in curves if c.points), table)
        if groups
        else None
    )


def _find_pair(cells: Mapping[str, tuple[object, ...]], x: Column, y: Column) -> tuple[Measure, Measure] | None:
    first, second = cells[x.name][0], cells[y.name][0]
    return (first, second) if isinstance(first, Measure) and isinstance(second, Measure) else None


def _resolve_calculation(
    directive: ChartDirective, calculation: ResolvedCalculation, context: Context, findings: Collector
) -> ResolvedChart | None:
    axes = _find_axes(directive, calculation, findings)
    if not (directive.start and directive.end):
        _report_fault(
            "a chart of a calculation needs 'from' and 'to'", directive.name, "Give the ends of its x axis.", findings
        )
    if not (axes and directive.start and directive.end):
        return None
    x, *ys = (replace(axis, unit=context.scope.display.convert_unit(axis.unit)) for axis in axes)
    along = calculation.inputs[directive.x.text]
    limits = (Given(directive.x, (end,)) for end in (directive.start, directive.end))
    ends = [bind_argument(limit, along.type, context.scope, findings) for limit in limits]
    if not (ends[0] and ends[1]):
        return None
    try:
        samples = _list_samples(
            as_number(ends[0].run(context.values)), as_number(ends[1].run(context.values)), directive
        )
    except QuantityError as error:
        report_fault(error, CHAPTER_CHART, "the axis has no ends", directive.start.location, findings)
        return None
    curves = []
    settings = [Given(directive.each.name, (item,)) for item in directive.each.items] if directive.each else [None]
    for setting in settings:
        given = {
            **directive.given,
            directive.x.text: ends[0].given,
            **({setting.name.text: setting} if setting else {}),
        }
        arguments = bind_arguments(calculation, given, directive.name.location, context.scope, findings)
        runs = _sweep(calculation, arguments, directive, samples, context, findings) if arguments is not None else None
        if not runs:
            return None
        named = None
        if setting:
            varied = calculation.inputs[setting.name.text]
            named = (varied.source.symbol, convert_for_edition(runs[0][varied.key], context.scope.display))
        for axis, step in zip(ys, directive.y, strict=True):
            points = tuple(
                (_convert(x.unit, values[along.key]), _convert(ys[0].unit, values[step.text])) for values in runs
            )
            curves.append(Curve(axis, points, setting=named))
    return ResolvedChart(directive, calculation.source.title, x, tuple(ys), tuple(curves), None)


def _find_axes(directive: ChartDirective, calculation: ResolvedCalculation, findings: Collector) -> list[Axis] | None:
    inputs = {name: p for name, p in calculation.inputs.items() if p.type.kind == "number" and not p.type.many}
    steps = {
        name: step
        for name, step in calculation.steps.items()
        if isinstance(step, ResolvedStep) and step.type.kind == "number" and not step.type.many
    }
    for name, known, what in [(directive.x, list(inputs), "input"), *((y, list(steps), "step") for y in directive.y)]:
        if name.text not in known:
            message = f"{calculation.source.name} has no {what} '{name.text}' that is one number"
            _report_fault(message, name, suggest_name(name.text, known), findings)
            return None
    x, ys = inputs[directive.x.text], [steps[y.text] for y in directive.y]
    return [
        Axis(x.source.label, x.source.symbol, x.type.unit),
        *(Axis(y.source.label, y.source.symbol, y.type.unit) for y in ys),
    ]


def _list_samples(start: Fraction, end: Fraction, directive: ChartDirective) -> list[Fraction]:
    shares = [Fraction(step, _SAMPLES) for step in range(_SAMPLES + 1)]
    if "x" in directive.logarithmic and 0 < start < end < start * _LARGEST:
        inner = (start * Fraction(f"{math.pow(end / start, share):.6g}") for share in shares[1:-1])
        return [start, *(min(sample, end) for sample in inner), end]
    return [start + (end - start) * share for share in shares]


def _sweep(
    calculation: ResolvedCalculation,
    arguments: Mapping[str, Argument],
    directive: ChartDirective,
    samples: list[Fraction],
    context: Context,
    findings: Collector,
) -> list[Mapping[str, Value]] | None:
    runs: list[Mapping[str, Value]] = []
    for sample in samples:
        varied = replace(arguments[directive.x.text], run=make_constant(sample))
        outcome = run_reporting(
            calculation, {**arguments, directive.x.text: varied}, context.values, directive.name.location, findings
        )
        if outcome is None:
            return None
        if not all(isinstance(outcome.values[step.text], Measure) for step in directive.y):
            _report_fault("a range cannot be drawn", directive.y[0], "Draw its .min or .max.", findings)
            return None
        runs.append(outcome.values)
    return runs


def _write_quantity(axis: Axis, writer: Writer) -> Rich:
    label = writer.write_wording(axis.label)
    return join_spans([label, () if label and is_long_word(axis.symbol) else write_symbol(axis.symbol)], " ")


def _write_axis_title(axes: tuple[Axis, ...], writer: Writer) -> Rich:
    names = (
        _write_quantity(axes[0], writer) if len(axes) == 1 else join_spans((write_symbol(a.symbol) for a in axes), ", ")
    )
    if not axes[0].unit.symbol:
        return names
    before, _, after = writer.write_word(Word.IN_UNIT, unit=axes[0].unit.symbol).partition("{symbol}")
    return (before, *names, after)


def _write_curve_name(curve: Curve, chart: ResolvedChart, writer: Writer) -> Rich:
    parts = [_write_quantity(curve.quantity, writer)] if len(chart.ys) > 1 else []
    if curve.group:
        parts.append(writer.write_wording(curve.group) if isinstance(curve.group, Wording) else (curve.group,))
    if curve.setting:
        symbol, value = curve.setting
        shown = writer.write_value(value, TEXT)
        parts.append(shown if is_long_word(symbol) else (*write_symbol(symbol), " = ", *shown))
    return join_spans(parts, ", ")
