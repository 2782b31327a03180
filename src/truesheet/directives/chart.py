"""{chart}: curves from the columns of a table, or from a calculation."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Self

from truesheet.directives.base import (
    FIGURE_TARGET,
    TITLE,
    WIDTH,
    ComposeContext,
    Directive,
    ResolvedDirective,
    comment,
    read_height,
    read_width,
)
from truesheet.document.blocks import Block
from truesheet.document.charts import ChartFigure
from truesheet.finding_codes.sources import SOURCE_VALUE
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.chart import Chart, Mark
from truesheet.model.table import Table
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.charts.calculations import find_calculation_curves
from truesheet.resolve.charts.curves import Curves, is_drawable
from truesheet.resolve.charts.tables import find_table_curves
from truesheet.resolve.formulas import Context
from truesheet.resolve.selections import find_table
from truesheet.source import schema
from truesheet.source.calculations import GIVEN, read_given
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.charts import write_chart

MARK = Schema(
    "a mark",
    {
        "x": schema.text("Where it lies along the chart: a value, an id or an expression.", required=True),
        "y": schema.text("Its height on the first axis. By default it lies on each curve."),
        "label": schema.wording("What it is, such as the rated point."),
    },
)


@dataclass(frozen=True, eq=False)
class ChartDirective(Directive):
    """A {chart}."""

    kind = "chart"
    options = Schema(
        "{chart}",
        {
            "title": TITLE,
            "table": schema.text("The table that is drawn. By default the one with the chart's name."),
            "calculation": schema.text("The calculation that is drawn.", excludes="table"),
            "x": schema.text("The column or input along the chart, or id.", required=True),
            "y": schema.several("The columns or steps that are drawn over it.", required=True),
            "y2": schema.several("Those that are drawn against a second axis, on the right."),
            "x_title": schema.wording("The title of the x axis, without the unit."),
            "y_title": schema.wording("The title of the y axis, without the unit."),
            "y2_title": schema.wording("The title of the second axis, without the unit.", dependencies="y2"),
            "where": schema.text("A condition that selects the table's rows.", excludes="calculation"),
            "from": schema.text("The input's first value."),
            "to": schema.text("The input's last value."),
            "given": GIVEN,
            "each": schema.named("One more input with a list of values, for a curve each."),
            "log": schema.choice("The axes that are logarithmic.", "x", "y", "both"),
            "smooth": schema.flag("Whether the points are joined by a curve, and not by straight lines."),
            "marks": schema.listing("Points that are singled out, such as an operating point.", MARK),
            "width": WIDTH,
            "height": schema.matching("That of its grid.", r"(?:[3-9][0-9]|1[0-9][0-9]|200)\s?mm", "30 mm to 200 mm"),
        },
    )
    argument = "the chart, or the table or calculation that it draws"
    target = FIGURE_TARGET

    chart: Chart = field(metadata=comment("title of an axis, or name of a marked point, in the chart {name}"))
    width: int | None
    height: int | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self | None:
        x, y, each = options.snippet("x"), options.snippets("y"), list(read_given(options, "each").values())
        if len(each) > 1:
            advice = "Move this to 'given'."
            options.findings.add(SOURCE_VALUE, "'each' takes one input", each[1].name.location, advice)
        marks = [Fields(item, MARK, options.findings) for item in options.items("marks")]
        if not (x and y) or options.lost:
            return None
        chart = Chart(
            fence.name,
            x,
            y,
            options.snippets("y2"),
            table=options.snippet("table"),
            calculation=options.snippet("calculation"),
            where=options.formula("where"),
            given=read_given(options),
            start=options.snippet("from"),
            end=options.snippet("to"),
            each=each[0] if each else None,
            logarithmic=tuple((options.text("log") or "").replace("both", "xy")),
            is_smooth=options.flag("smooth"),
            marks=tuple(Mark(at, m.snippet("y"), m.wording("label")) for m in marks if (at := m.snippet("x"))),
            axis_titles={axis: title for axis in ("x", "y", "y2") if (title := options.wording(f"{axis}_title"))},
        )
        return cls(fence.name, options.wording("title"), chart, read_width(options), read_height(options))

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedChart | None":
        chart = self.chart
        if chart.calculation or (not chart.table and self.name.text not in resolved.catalog.tables and chart.start):
            calculation = resolved.calculations.find(chart.calculation or self.name, findings)
            found = find_calculation_curves(chart, calculation, context, findings) if calculation else None
        else:
            table = find_table(chart.table or self.name, resolved, findings)
            found = find_table_curves(chart, table, resolved, context, findings) if table else None
        return ResolvedChart(self, found) if found and is_drawable(chart, found, findings) else None


@dataclass(frozen=True)
class ResolvedChart(ResolvedDirective):
    """A {chart} with its points."""

    directive: ChartDirective
    found: Curves

    @property
    def title(self) -> Wording:
        return self.found.title

    @property
    def tables(self) -> Iterable[Table]:
        return (self.found.table,) if self.found.table else ()

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from (quantity.label for quantity in (self.found.x, *self.found.ys, *self.found.y2s))
        yield from (curve.group for curve in self.found.curves if isinstance(curve.group, Wording))

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        drawable = write_chart(self.directive.chart, self.found, context.writer)
        yield ChartFigure(context.origin, context.caption, drawable, self.directive.width, self.directive.height)
