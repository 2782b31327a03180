"""Gives a chart its scales and its words, in one language."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from truesheet.document.charts import Axis, DrawableChart, Line, MarkedPoint
from truesheet.document.spans import Rich, join_spans, keep_whole, to_plain
from truesheet.expressions.types import TEXT
from truesheet.language.words import Word
from truesheet.model.chart import Chart
from truesheet.model.text import Wording
from truesheet.resolve.charts.curves import Curve, Curves, Quantity, ResolvedMark
from truesheet.typeset.axes import Scale, make_scale
from truesheet.typeset.smoothing import find_controls, find_height
from truesheet.typeset.symbols import is_long_word, is_spelt_by, write_symbol
from truesheet.typeset.writer import Writer


class _Shares(NamedTuple):
    """For each axis, how far along it a value lies."""

    x: Callable[[float], float]
    y: Callable[[float], float]
    y2: Callable[[float], float]


def write_chart(chart: Chart, found: Curves, writer: Writer) -> DrawableChart:
    titles = chart.axis_titles
    x_title = _write_axis_title(titles.get("x"), (found.x,), writer)
    if found.names:
        count = len(found.names)
        ticks = tuple(((n + 0.5) / count, to_plain(writer.write_string(id_))) for n, id_ in enumerate(found.names))
        x, along = Axis(x_title, ticks, has_names=True), lambda place: (place + 0.5) / count
    else:
        places = [*(x for curve in found.curves for x, _ in curve.points), *(mark.x for mark in found.marks)]
        scale = make_scale(places, "x" in chart.logarithmic)
        x, along = _write_axis(x_title, scale, writer), scale.measure_share
    left, right = (_list_heights(found, is_second) for is_second in (False, True))
    first = make_scale(left or right, "y" in chart.logarithmic)
    second = make_scale(right, "y" in chart.logarithmic, len(first.ticks) - 1) if right else first
    shares = _Shares(along, first.measure_share, second.measure_share)
    y = _write_axis(_write_axis_title(titles.get("y"), found.ys, writer), first, writer)
    y2 = _write_axis(_write_axis_title(titles.get("y2"), found.y2s, writer), second, writer) if right else None
    lines = tuple(_write_line(curve, chart.is_smooth, found, shares, writer) for curve in found.curves)
    marks = tuple(_write_mark(mark, found, lines, shares, writer) for mark in found.marks)
    # An axis without a curve has no values to number.
    return DrawableChart(x, y if left else y._replace(ticks=()), y2, lines, marks, found.table is not None)


def _list_heights(found: Curves, is_second: bool) -> list[float]:
    on_curves = [y for curve in found.curves if curve.is_on_second_axis == is_second for _, y in curve.points]
    return on_curves + [mark.y for mark in found.marks if mark.y is not None and not is_second]


def _write_axis(title: Rich, scale: Scale, writer: Writer) -> Axis:
    grouped = any(writer.numbers.is_grouped(tick) for tick in scale.ticks)
    ticks = ((scale.measure_share(float(t.value)), writer.numbers.format_number(t, grouped)) for t in scale.ticks)
    return Axis(title, tuple(ticks), tuple(map(scale.measure_share, scale.lines)))


def _write_line(curve: Curve, is_smooth: bool, found: Curves, shares: _Shares, writer: Writer) -> Line:
    """It is smoothed as it is drawn, so that it keeps between its points on a logarithmic axis too."""
    height = shares.y2 if curve.is_on_second_axis else shares.y
    points = tuple((shares.x(x), height(y)) for x, y in curve.points)
    controls = find_controls(points) if is_smooth else ()
    return Line(_write_curve_name(curve, found, writer), points, controls, curve.is_on_second_axis)


def _write_mark(
    mark: ResolvedMark, found: Curves, lines: Sequence[Line], shares: _Shares, writer: Writer
) -> MarkedPoint:
    x = shares.x(mark.x)
    places = [] if mark.y is None else [((x, shares.y(mark.y)), False)]
    for index, height in mark.heights.items():
        line = lines[index]
        share = shares.y2 if line.is_on_second_axis else shares.y
        y = find_height(line.points, line.controls, x) if height is None else share(height)
        places.append(((x, y), line.is_on_second_axis))
    # A value says nothing unless its symbol tells which curve it belongs to.
    drawn = [found.curves[index].quantity for index in mark.heights]
    parts: list[Rich] = []
    for place, (quantity, value) in enumerate(mark.values):
        symbol, shown = _write_own_symbol(quantity), writer.write_value(value, TEXT)
        if not place or not drawn or (drawn.count(quantity) == 1 and (symbol or len(drawn) == 1)):
            parts.append((keep_whole(*symbol, " = ", *shown),) if symbol else shown)
    values = join_spans(parts, f"{writer.numbers.separator} ")
    return MarkedPoint(join_spans([writer.write_wording(mark.label), values], ": "), tuple(places))


def _write_own_symbol(quantity: Quantity) -> Rich:
    """Nothing for a name that only stands in for the label."""
    symbol, label = quantity.symbol, quantity.label
    is_name = label and (is_long_word(symbol) or is_spelt_by(symbol, label.text))
    return write_symbol(symbol) if symbol and not is_name else ()


def _write_quantity(quantity: Quantity, writer: Writer) -> Rich:
    return join_spans([writer.write_wording(quantity.label), _write_own_symbol(quantity)], " ")


def _write_axis_title(title: Wording | None, quantities: tuple[Quantity, ...], writer: Writer) -> Rich:
    if title:
        names = writer.write_wording(title)
    elif len(quantities) == 1:
        names = _write_quantity(quantities[0], writer)
    else:
        symbols = [_write_own_symbol(quantity) for quantity in quantities]
        names = join_spans(symbols, ", ") if all(symbols) else ()
    unit = quantities[0].unit.symbol
    if not (unit and names):
        return names or ((unit,) if unit else ())
    before, _, after = writer.write_word(Word.IN_UNIT, unit=unit).partition("{symbol}")
    return (before, *names, after.replace(f" {unit}", f"\u00a0{unit}"))


def _write_curve_name(curve: Curve, found: Curves, writer: Writer) -> Rich:
    parts = [_write_curve_quantity(curve, found, writer)]
    if curve.group:
        parts.append(writer.write_wording(curve.group) if isinstance(curve.group, Wording) else (curve.group,))
    if curve.setting:
        symbol, value = curve.setting
        shown = writer.write_value(value, TEXT)
        parts.append(shown if is_long_word(symbol) else (*write_symbol(symbol), " = ", *shown))
    return join_spans(parts, ", ")


def _write_curve_quantity(curve: Curve, found: Curves, writer: Writer) -> Rich:
    """As much of it as the title of its axis leaves open."""
    if len(found.y2s if curve.is_on_second_axis else found.ys) > 1:
        return _write_quantity(curve.quantity, writer)
    is_alone = len(found.curves) == 2 and len(found.ys) == len(found.y2s) and not (curve.group or curve.setting)
    if is_alone or not found.y2s:
        return ()
    return _write_own_symbol(curve.quantity) or _write_quantity(curve.quantity, writer)
