"""The lines, signs and texts of a chart as SVG elements."""

import math
from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from truesheet.document.charts import Point
from truesheet.document.spans import Rich
from truesheet.model.theme import Theme, parse_color
from truesheet.render.styles import make_palette
from truesheet.typeset.drawings import set_text

INK, GRID, FINE_GRID = "#33383d", "#c9ced3", "#e8eaed"
SAMPLE = 8
# Told apart also by readers who confuse red and green. Dashes and signs do the same in black and white.
_COLORS = ("#c85200", "#00805e", "#7b4fa3", "#9a7000", "#3585bd", "#555555")
_ALIKE = 70
_DASHES = ("none", "2 1", "0.5 0.8", "2.6 0.8 0.5 0.8", "4.2 1.2", "2.2 0.7 0.5 0.7 0.5 0.7", "1.1 1.6")
# Around the origin: a circle, a square, a triangle, a diamond, and a triangle on its tip.
_SIGNS = (
    "m-.6 0a.6 .6 0 1 0 1.2 0a.6 .6 0 1 0-1.2 0z",
    "m-.55-.55h1.1v1.1h-1.1z",
    "m0-.85l.75 1.3h-1.5z",
    "m0-.8l.8 .8-.8 .8-.8-.8z",
    "m0 .85l.75-1.3h-1.5z",
)


class Pen(NamedTuple):
    """How one curve is drawn. `sign` is the outline of its points, or empty."""

    color: str
    dashes: str
    sign: str


def list_pens(shows_points: Sequence[bool], theme: Theme) -> list[Pen]:
    """When the dashes are used up, curves get signs even if their points mean nothing."""
    accent = make_palette(theme)["ink"]
    colors = [accent, *(color for color in _COLORS if math.dist(parse_color(color), parse_color(accent)) > _ALIKE)]
    signs = [_SIGNS[n % len(_SIGNS)] if shows or n >= len(_DASHES) else "" for n, shows in enumerate(shows_points)]
    return [Pen(colors[n % len(colors)], _DASHES[n % len(_DASHES)], sign) for n, sign in enumerate(signs)]


def draw_line(
    root: Element,
    points: Sequence[Point],
    color: str,
    width: float,
    dashes: str = "none",
    controls: Sequence[tuple[Point, Point]] = (),
) -> None:
    steps = [
        f"C{_write(controls[n][0])} {_write(controls[n][1])} {_write(point)}" if controls else f"L{_write(point)}"
        for n, point in enumerate(points[1:])
    ]
    attributes = {"d": f"M{_write(points[0])}{''.join(steps)}", "fill": "none", "stroke": color}
    attributes |= {"stroke-width": str(width), "stroke-dasharray": dashes, "stroke-linejoin": "round"}
    SubElement(root, "path", attributes)


def draw_signs(root: Element, points: Sequence[Point], pen: Pen) -> None:
    if pen.sign and points:
        SubElement(root, "path", d="".join(f"M{_write(point)}{pen.sign}" for point in points), fill=pen.color)


def draw_sample(root: Element, x: float, baseline: float, pen: Pen) -> None:
    draw_line(root, [(x, baseline - 1), (x + SAMPLE, baseline - 1)], pen.color, 0.45, pen.dashes)
    draw_signs(root, [(x + SAMPLE / 2, baseline - 1)], pen)


def draw_ring(root: Element, point: Point, number: int | None) -> None:
    """Several marks are told apart by their numbers."""
    centre = {"cx": f"{point[0]:.2f}", "cy": f"{point[1]:.2f}"}
    outline = {"r": "1.6" if number else "1.3", "fill": "#ffffff", "stroke": INK, "stroke-width": "0.35"}
    SubElement(root, "circle", centre | outline)
    if number:
        draw_text(root, point[0], point[1] + 0.75, (str(number),), "middle").set("font-size", "2.3")
    else:
        SubElement(root, "circle", centre | {"r": "0.55"})


def draw_text(root: Element, x: float, y: float, text: Rich, anchor: str) -> Element:
    element = SubElement(root, "text", {"x": f"{x:.2f}", "y": f"{y:.2f}", "text-anchor": anchor})
    set_text(element, text)
    return element


def _write(point: Point) -> str:
    return f"{point[0]:.2f} {point[1]:.2f}"
