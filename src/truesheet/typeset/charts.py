"""Draws a chart as SVG, in the theme's font and with the language's numbers. Lengths are in millimetres."""

import math
from collections.abc import Sequence
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from truesheet.document.spans import Picture, Rich, to_plain
from truesheet.model.figure import SVG, SVG_NAMESPACE
from truesheet.model.theme import DEFAULT_COLORS, parse_color
from truesheet.typeset.axes import Scale, make_scale
from truesheet.typeset.drawings import set_text
from truesheet.typeset.writer import Writer

_FULL_WIDTH, _USUAL_SHARE, _HEIGHT = 180, 80, 58
_TYPE, _LETTER, _LEADING = 2.9, 1.5, 4.4
_INK, _GRID, _FINE_GRID = "#33383d", "#c9ced3", "#e8eaed"
# Told apart also by readers who confuse red and green. The dashes do the same in black and white.
_COLORS = ("#d55e00", "#009e73", "#7b4fa3", "#b8860b", "#56a0d3", "#555555")
_ALIKE = 70
_DASHES = ("none", "2 1", "0.5 0.9", "2.6 0.9 0.5 0.9")


class Chart(NamedTuple):
    """A chart in finished words. Each curve is a name with points; `share` is the width in percent of the text's."""

    curves: Sequence[tuple[Rich, Sequence[tuple[float, float]]]]
    x_title: Rich
    y_title: Rich
    logarithmic: Sequence[str]
    has_marks: bool
    share: int | None
    description: str


def draw_chart(chart: Chart, writer: Writer) -> Picture:
    accent = (DEFAULT_COLORS | dict(writer.resolved.catalog.theme.colors))["accent"]
    width = _FULL_WIDTH * max(chart.share or _USUAL_SHARE, 40) / 100
    points = [point for _, curve in chart.curves for point in curve]
    xs, ys = (make_scale([point[n] for point in points], axis in chart.logarithmic) for n, axis in enumerate("xy"))
    left, top = 3 + _LETTER * max(len(label) for label in _write_labels(ys, writer)), 8
    right, bottom = width - 1 - _LETTER * len(_write_labels(xs, writer)[-1]) / 2, top + _HEIGHT
    root = Element("svg", {"xmlns": SVG_NAMESPACE, "font-size": str(_TYPE), "fill": _INK})

    def locate(x: float, y: float) -> tuple[float, float]:
        return left + xs.measure_share(x) * (right - left), bottom - ys.measure_share(y) * (bottom - top)

    for scale, is_x in ((xs, True), (ys, False)):
        marks = zip((float(tick.value) for tick in scale.ticks), _write_labels(scale, writer), strict=True)
        for value, label in [*((line, "") for line in scale.lines), *marks]:
            x, y = (
                left + scale.measure_share(value) * (right - left),
                bottom - scale.measure_share(value) * (bottom - top),
            )
            _draw_line(
                root, [(x, top), (x, bottom)] if is_x else [(left, y), (right, y)], _GRID if label else _FINE_GRID, 0.15
            )
            if label:
                _draw_text(
                    root, *((x, bottom + 4.2) if is_x else (left - 1.5, y + 1)), (label,), "middle" if is_x else "end"
                )
    _draw_line(root, [(left, top), (left, bottom), (right, bottom)], _INK, 0.25)
    _draw_text(root, 0.5, 3.6, chart.y_title, "start")
    _draw_text(root, right, bottom + 9, chart.x_title, "end")
    colors = [accent, *(color for color in _COLORS if math.dist(parse_color(color), parse_color(accent)) > _ALIKE)]
    key_x, key_y = left, bottom + (15.0 if any(name for name, _ in chart.curves) else 10.0)
    for place, (name, curve) in enumerate(chart.curves):
        color, dashes = colors[place % len(colors)], _DASHES[place % len(_DASHES)]
        _draw_line(root, [locate(*point) for point in curve], color, 0.45, dashes)
        for x, y in (locate(*point) for point in curve if chart.has_marks and len(curve) <= 60):
            ElementTree.SubElement(root, "circle", cx=f"{x:.2f}", cy=f"{y:.2f}", r="0.6", fill=color)
        if name:
            room = 14 + _LETTER * len(to_plain(name))
            key_x, key_y = (left, key_y + _LEADING) if key_x > left and key_x + room > width else (key_x, key_y)
            _draw_line(root, [(key_x, key_y - 1), (key_x + 7, key_y - 1)], color, 0.45, dashes)
            _draw_text(root, key_x + 8.5, key_y, name, "start")
            key_x += room
    root.set("viewBox", f"0 0 {width:g} {key_y + 1.5:g}")
    content = ElementTree.tostring(root, encoding="unicode").encode()
    return Picture(SVG, content, width, key_y + 1.5, chart.description)


def _write_labels(scale: Scale, writer: Writer) -> list[str]:
    grouped = any(writer.numbers.is_grouped(tick) for tick in scale.ticks)
    return [writer.numbers.format_number(tick, grouped) for tick in scale.ticks]


def _draw_line(
    root: Element, points: list[tuple[float, float]], color: str, width: float, dashes: str = "none"
) -> None:
    attributes = {"points": " ".join(f"{x:.2f},{y:.2f}" for x, y in points), "fill": "none", "stroke": color}
    attributes |= {"stroke-width": str(width), "stroke-dasharray": dashes, "stroke-linejoin": "round"}
    ElementTree.SubElement(root, "polyline", attributes)


def _draw_text(root: Element, x: float, y: float, text: Rich, anchor: str) -> None:
    set_text(ElementTree.SubElement(root, "text", {"x": f"{x:.2f}", "y": f"{y:.2f}", "text-anchor": anchor}), text)
