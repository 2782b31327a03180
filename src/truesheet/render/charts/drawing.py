"""Lays a chart out from top to bottom: titles, the field with its curves, the x axis, and the legend."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from truesheet.document.charts import Axis, ChartFigure, DrawableChart, Point
from truesheet.document.spans import Picture, Rich, to_plain
from truesheet.model.figure import SVG, SVG_NAMESPACE
from truesheet.model.theme import Theme
from truesheet.render.charts.labels import LEADING, TYPE, measure, wrap
from truesheet.render.charts.pens import (
    FINE_GRID,
    GRID,
    INK,
    SAMPLE,
    Pen,
    draw_line,
    draw_ring,
    draw_sample,
    draw_signs,
    draw_text,
    list_pens,
)
from truesheet.render.fonts import Metrics, load_metrics

_USUAL_WIDTH, _NARROW, _NARROWEST = 144, 72, 50
_HIGHEST, _LOWEST = 58, 40
_EDGE, _GAP = 0.5, 2.0
# More points than this would blot the curve.
_MOST_SIGNS = 60


class _Field(NamedTuple):
    """The rectangle in which the curves lie."""

    left: float
    top: float
    right: float
    bottom: float

    def locate(self, point: Point) -> Point:
        return self.left + point[0] * (self.right - self.left), self.bottom - point[1] * (self.bottom - self.top)


def draw_chart(figure: ChartFigure, room: float, theme: Theme) -> Picture:
    """Its type has one size at any width. In less than a chart needs, the picture is wider than `room`."""
    width = max(min(room, max(room * figure.share / 100, _NARROW) if figure.share else _USUAL_WIDTH), _NARROWEST)
    chart, metrics = figure.chart, load_metrics(theme)
    root = Element("svg", {"xmlns": SVG_NAMESPACE, "font-size": str(TYPE), "fill": INK})
    pens = list_pens([chart.shows_points and len(line.points) <= _MOST_SIGNS for line in chart.lines], theme)
    # With one curve for each axis, the titles are the legend.
    has_own_axes = len(chart.lines) == 2 and not any(line.name for line in chart.lines)
    top = _draw_titles(root, chart, pens if has_own_axes else (), width, metrics)
    field = _place_field(chart, top, width, figure.height or max(min(0.56 * width, _HIGHEST), _LOWEST), metrics)
    _draw_upright_axes(root, chart, field)
    baseline = _draw_x_axis(root, chart.x, field, width, metrics)
    _draw_curves(root, chart, pens, field)
    _draw_marks(root, chart, field)
    height = _draw_legend(root, chart, () if has_own_axes else pens, field.left, baseline, width, metrics) + 1.5
    root.set("viewBox", f"0 0 {width:.2f} {height:.2f}")
    description = to_plain(figure.caption.title)
    return Picture(SVG, ElementTree.tostring(root, encoding="unicode").encode(), width, height, description)


def _draw_titles(root: Element, chart: DrawableChart, pens: Sequence[Pen], width: float, metrics: Metrics) -> float:
    """Each stands level above its axis. Gives the top of the field."""
    titles = [chart.y.title, *([chart.y2.title] if chart.y2 else [])]
    whole = width - 2 * _EDGE - 2 * _GAP * (len(titles) - 1)
    needed = [measure(title, metrics) for title in titles]
    rooms = [max(whole / 2, whole - sum(needed) + own) for own in needed]
    blocks = [wrap(title, room + 1e-6, metrics) for title, room in zip(titles, rooms, strict=True)]
    last = 3 + LEADING * (max(map(len, blocks)) - 1)
    for lines, x, anchor in zip(blocks, (_EDGE, width - _EDGE), ("start", "end"), strict=False):
        for number, line in enumerate(reversed(lines)):
            draw_text(root, x, last - LEADING * number, line, anchor)
    for curve, pen in zip(chart.lines, pens, strict=False):
        draw_sample(root, width - _EDGE - SAMPLE if curve.is_on_second_axis else _EDGE, last + 3.2, pen)
    return last + (6.4 if pens else 4.2)


def _place_field(chart: DrawableChart, top: float, width: float, height: float, metrics: Metrics) -> _Field:
    def measure_widest(axis: Axis | None) -> float:
        return max((measure((label,), metrics) + _GAP for _, label in axis.ticks), default=0) if axis else 0

    ends = [0.0 if chart.x.has_names else measure((chart.x.ticks[end][1],), metrics) / 2 for end in (0, -1)]
    left, right = max(measure_widest(chart.y), ends[0]), max(measure_widest(chart.y2), ends[1], 1.5)
    return _Field(_EDGE + left, top, width - _EDGE - right, top + height)


def _draw_upright_axes(root: Element, chart: DrawableChart, field: _Field) -> None:
    for shares, color in ((chart.y.lines, FINE_GRID), ([share for share, _ in chart.y.ticks], GRID)):
        for share in shares:
            draw_line(root, [field.locate((0, share)), field.locate((1, share))], color, 0.15)
    for axis, side, outward in ((chart.y, 0, -1), (chart.y2, 1, 1)):
        if axis:
            places = [field.locate((side, share)) for share, _ in axis.ticks]
            for index in _thin_out([-y for _, y in places], [TYPE + 0.6] * len(places)):
                x, y = places[index]
                draw_line(root, [(x, y), (x + 0.8 * outward, y)], INK, 0.2)
                draw_text(root, x + _GAP * outward * 0.8, y + 1, (axis.ticks[index][1],), "start" if side else "end")


def _draw_x_axis(root: Element, axis: Axis, field: _Field, width: float, metrics: Metrics) -> float:
    """Gives the last baseline. Ids that have no room side by side stand upright, as they cannot be guessed."""
    places = [field.locate((share, 0))[0] for share, _ in axis.ticks]
    widths = [measure((label,), metrics) for _, label in axis.ticks]
    shown = _thin_out(places, [own + _GAP for own in widths])
    is_inside = places[0] - widths[0] / 2 >= 0 and places[-1] + widths[-1] / 2 <= width
    is_upright = axis.has_names and (len(shown) < len(places) or not is_inside)
    if is_upright:
        shown = _thin_out(places, [TYPE] * len(places))
    fine = [field.locate((share, 0))[0] for share in axis.lines]
    for own, color in ((fine, FINE_GRID), ([places[n] for n in shown] if axis.has_names else places, GRID)):
        for x in own:
            draw_line(root, [(x, field.top), (x, field.bottom)], color, 0.15)
    for index in shown:
        x, label = places[index], (axis.ticks[index][1],)
        draw_line(root, [(x, field.bottom), (x, field.bottom + 0.8)], INK, 0.2)
        if is_upright:
            turn = f"translate({x + 1:.2f} {field.bottom + _GAP:.2f}) rotate(-90)"
            draw_text(root, 0, 0, label, "end").set("transform", turn)
        else:
            draw_text(root, x, field.bottom + 4.6, label, "middle")
    baseline = field.bottom + (_GAP + max(widths[index] for index in shown) if is_upright else 4.6)
    for number, line in enumerate(wrap(axis.title, field.right - _EDGE, metrics)):
        baseline += LEADING if number else 4.5
        draw_text(root, field.right, baseline, line, "end")
    return baseline


def _thin_out(places: Sequence[float], sizes: Sequence[float]) -> Sequence[int]:
    """The indexes of the labels that are printed: every one, or every second, and so on, so that none touch."""
    for stride in range(1, len(places)):
        chosen = range(0, len(places), stride)
        if all(places[b] - places[a] >= (sizes[a] + sizes[b]) / 2 for a, b in pairwise(chosen)):
            return chosen
    return range(min(len(places), 1))


def _draw_curves(root: Element, chart: DrawableChart, pens: Sequence[Pen], field: _Field) -> None:
    corners = [(0, 1), (0, 0), (1, 0), *([(1, 1)] if chart.y2 else [])]
    draw_line(root, [field.locate(corner) for corner in corners], INK, 0.25)
    for line, pen in zip(chart.lines, pens, strict=True):
        points = [field.locate(point) for point in line.points]
        controls = [(field.locate(first), field.locate(second)) for first, second in line.controls]
        draw_line(root, points, pen.color, 0.45, pen.dashes, controls)
        is_each_shown = chart.shows_points and len(points) <= _MOST_SIGNS
        draw_signs(root, points if is_each_shown else points[:: math.ceil(len(points) / 6)], pen)


def _draw_marks(root: Element, chart: DrawableChart, field: _Field) -> None:
    """Thin lines lead from each to the axes on which it is read."""
    for mark in chart.marks:
        highest = max(point for point, _ in mark.places)
        draw_line(root, [field.locate((highest[0], 0)), field.locate(highest)], INK, 0.15, "0.8 0.6")
        sides = [is_second for _, is_second in mark.places]
        for point, side in mark.places:
            if sides.count(side) == 1:  # More would pass for curves.
                draw_line(root, [field.locate((side, point[1])), field.locate(point)], INK, 0.15, "0.8 0.6")
    for number, mark in enumerate(chart.marks, 1):
        for point, _ in mark.places:
            draw_ring(root, field.locate(point), number if chart.marks[1:] else None)


def _draw_legend(
    root: Element,
    chart: DrawableChart,
    pens: Sequence[Pen],
    left: float,
    baseline: float,
    width: float,
    metrics: Metrics,
) -> float:
    """Curves stand in columns, and each mark on a line of its own. Gives the last baseline."""
    room, indent = width - _EDGE - left, SAMPLE + 1.5
    entries = [
        (wrap(_add_arrow(line.name, line.is_on_second_axis) if chart.y2 else line.name, room - indent, metrics), pen)
        for line, pen in zip(chart.lines, pens, strict=False)
        if line.name
    ]
    baseline += 1.2 if entries or chart.marks else 0
    step = indent + 2 * _GAP + max((measure(text, metrics) for lines, _ in entries for text in lines), default=0)
    most = max(int((room + 2 * _GAP) / step), 1)
    columns = math.ceil(len(entries) / math.ceil(len(entries) / most)) if entries else 1
    for row in (entries[start : start + columns] for start in range(0, len(entries), columns)):
        for column, (lines, pen) in enumerate(row):
            draw_sample(root, left + column * step, baseline + LEADING + 0.4, pen)
            _draw_lines(root, left + column * step + indent, baseline + 0.4, lines)
        baseline += 0.4 + LEADING * max(len(lines) for lines, _ in row)
    for number, mark in enumerate(chart.marks, 1):
        draw_ring(root, (left + 1.8, baseline + LEADING - 0.5), number if chart.marks[1:] else None)
        lines = wrap(mark.text, room - 5, metrics)
        _draw_lines(root, left + 5, baseline + 0.4, lines)
        baseline += 0.4 + LEADING * len(lines)
    return baseline


def _add_arrow(name: Rich, is_on_second_axis: bool) -> Rich:
    return (*name, "\u00a0→" if is_on_second_axis else "\u00a0←")


def _draw_lines(root: Element, x: float, above: float, lines: Sequence[Rich]) -> None:
    for number, line in enumerate(lines, 1):
        draw_text(root, x, above + LEADING * number, line, "start")
