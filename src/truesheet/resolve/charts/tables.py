"""The curves of a chart whose points are the rows of a table."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from truesheet.expressions.types import TEXT
from truesheet.expressions.values import Value, as_number, as_text
from truesheet.finding_codes.chapters import CHAPTER_CHART
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.calculation import Given
from truesheet.model.chart import Chart, Mark
from truesheet.model.table import Column, Row, Table
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, measure
from truesheet.quantities.units import ONE, Unit
from truesheet.quantities.written import parse_number
from truesheet.resolve.arguments import bind_argument
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.charts.curves import (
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
from truesheet.resolve.selections import find_columns, select_groups


class _Along(NamedTuple):
    """The x axis: its quantity, the place of each row that has one, and the ids if they are no numbers."""

    quantity: Quantity
    places: Mapping[str, float]
    names: tuple[str, ...] = ()


def find_table_curves(
    chart: Chart, table: Table, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> Curves | None:
    is_by_id = chart.x.text == "id" and "id" not in table.columns
    if not (columns := _find_number_columns(chart, is_by_id, table, findings)):
        return None
    drawn = columns[0 if is_by_id else 1 :]
    ys = [_to_quantity(column) for column in drawn]
    groups = select_groups(table, chart.where, resolved, context, findings)
    if not (groups and can_share_axes(chart, ys, findings)):
        return None
    rows = [row for group in groups for row in group.rows]
    along = _place_by_id(table, rows) if is_by_id else _place_by_column(columns[0], rows)
    curves, cells = [], []
    for group in groups:
        for place, (quantity, column) in enumerate(zip(ys, drawn, strict=True)):
            is_second = place >= len(chart.y)
            unit = ys[len(chart.y) if is_second else 0].unit
            pairs = [(along.places[id_], y) for id_, y in _list_numbers(column, group.rows) if id_ in along.places]
            if points := tuple(sorted((x, to_coordinate(unit, y)) for x, y in pairs)):
                curves.append(Curve(quantity, points, is_second, (group.label or group.id) if groups[1:] else None))
                cells.append(pairs)
    types = resolved.find_record_type(table).fields
    units = (ONE if is_by_id else types[chart.x.text].unit, types[chart.y[0].text].unit)
    marks = [_resolve_mark(mark, chart, along, ys[0], units, curves, cells, context, findings) for mark in chart.marks]
    first, second = tuple(ys[: len(chart.y)]), tuple(ys[len(chart.y) :])
    sound = tuple(filter(None, marks))
    return Curves(table.title, along.quantity, first, second, tuple(curves), sound, table, along.names)


def _find_number_columns(chart: Chart, is_by_id: bool, table: Table, findings: Collector) -> tuple[Column, ...]:
    """Empty after a fault."""
    names = [*([] if is_by_id else [chart.x]), *chart.y, *chart.y2]
    columns = find_columns(names, table, findings)
    settings = [given.name for given in (chart.each, *chart.given.values()) if given]
    if stray := next(filter(None, (chart.start, chart.end, *settings)), None):
        advice = "Remove it, or add 'calculation'."
        report_chart_fault("this belongs to a chart of a calculation", stray, advice, findings)
    if len(columns) < len(names):
        return ()
    for name, column in zip(names, columns, strict=True):
        if column.kind != "number":
            if column.kind != "broken":
                other = "Name another, or write 'x: id' for the rows in their order." if name is chart.x else None
                report_chart_fault(f"{name.text} is not a column of numbers", name, other, findings)
            return ()
    return columns


def _to_quantity(column: Column) -> Quantity:
    return Quantity(column.label, column.symbol or column.name, column.unit)


def _list_numbers(column: Column, rows: Sequence[Row]) -> list[tuple[str, Measure]]:
    return [(row.id, value) for row in rows if isinstance(value := row.cells[column.name].content, Measure)]


def _place_by_column(column: Column, rows: Sequence[Row]) -> _Along:
    return _Along(_to_quantity(column), {id_: to_coordinate(column.unit, x) for id_, x in _list_numbers(column, rows)})


def _place_by_id(table: Table, rows: Sequence[Row]) -> _Along:
    """Only bare numbers count as such: the id 10A is no current."""
    quantity, ids = Quantity(table.id_label, "", ONE), tuple(row.id for row in rows)
    try:
        return _Along(quantity, {id_: to_coordinate(ONE, measure(parse_number(id_), ONE)) for id_ in ids})
    except QuantityError:
        return _Along(quantity, {id_: float(place) for place, id_ in enumerate(ids)}, ids)


def _resolve_mark(
    mark: Mark,
    chart: Chart,
    along: _Along,
    first: Quantity,
    units: tuple[Unit, Unit],
    curves: Sequence[Curve],
    cells: Sequence[Sequence[tuple[float, Measure]]],
    context: Context,
    findings: Collector,
) -> ResolvedMark | None:
    """`units` are those of x and y in the source. `cells` has the rows of each curve."""
    if along.names:
        value: Value | None = _find_id(mark, chart, along, context, findings)
    else:
        value = compute_amount(mark.x, chart.x, units[0], context, findings)
    if value is None:
        return None
    x = along.places[as_text(value)] if along.names else to_coordinate(along.quantity.unit, value)
    values = [(along.quantity, value)]
    if mark.y:
        if (y := compute_amount(mark.y, chart.y[0], units[1], context, findings)) is None:
            return None
        return ResolvedMark(mark.label, x, {}, to_coordinate(first.unit, y), (*values, (first, y)))
    heights: dict[int, float | None] = {}
    for index, (curve, pairs) in enumerate(zip(curves, cells, strict=True)):
        own = [y for place, y in pairs if place == x]
        if len({as_number(y) for y in own}) > 1:
            message = f"a curve has several values at {mark.x.text}"
            report_chart_fault(message, mark.x, "Give the mark a 'y'.", findings)
            return None
        if curve.points[0][0] <= x <= curve.points[-1][0]:
            heights[index] = next((y for place, y in curve.points if place == x), None)
            values += [(curve.quantity, y) for y in own[:1]]
    if curves and not heights:
        report_mark_beside_curves(mark, findings)
    return ResolvedMark(mark.label, x, heights, None, tuple(values)) if heights else None


def _find_id(mark: Mark, chart: Chart, along: _Along, context: Context, findings: Collector) -> str | None:
    id_ = mark.x.text
    if id_ not in along.places:
        if not (argument := bind_argument(Given(chart.x, (mark.x,)), TEXT, context.scope, findings)):
            return None
        try:
            id_ = as_text(argument.run(context.values))
        except QuantityError as error:
            report_fault(error, CHAPTER_CHART, "the mark has no place", mark.x.location, findings)
            return None
    if id_ not in along.places:
        report_chart_fault(f"the chart has no row '{id_}'", mark.x, suggest_name(id_, along.names), findings)
        return None
    return id_
