"""Writes what a DXF drawing shows as SVG, cropped to it and at a size for the page."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from statistics import median
from typing import assert_never

from ezdxf.math import BoundingBox2d, UVec, Vec2
from ezdxf.path import Command, Path, bbox

from truesheet.source.converted_svg import write_attribute, write_numbers, write_svg, write_text
from truesheet.source.dxf.entities import Outline, Pen
from truesheet.source.dxf.texts import Run, TextLine, estimate_width

# In millimetres on paper. A model has no size there: it is shown with capitals of the usual height, if it fits.
_LARGEST, _CAPITAL, _WITHOUT_TEXT, _MARGIN, _THINNEST = (170, 150), 2.5, 90, 1, 0.13
# A font's size in heights of its capitals.
_FONT_SIZE = 1.45
# Room for a wide font or a longer translation.
_TEXT_SLACK = 1.25
# CAD colours are chosen for a black screen. A line that is lighter than this would not show on paper.
_LIGHTEST = 0.55
_ERASER = ("#ffffff", True)
_LETTERS = {Command.MOVE_TO: "M", Command.LINE_TO: "L", Command.CURVE3_TO: "Q", Command.CURVE4_TO: "C"}
# The files of fonts that show signs in place of letters, by the name of the font.
_FONT_NAMES = {"wingding": "Wingdings", "wingdng2": "Wingdings 2", "wingdng3": "Wingdings 3"}


def write_drawing(drawn: Sequence[tuple[str, Outline | TextLine]]) -> tuple[bytes, list[str]] | None:
    """The SVG, and for each of its elements the handle of the entity. None if nothing can be seen."""
    texts = [each for _, each in drawn if isinstance(each, TextLine)]
    inked = (each for _, each in drawn if isinstance(each, Outline) and (each.pen.color, each.pen.fills) != _ERASER)
    box = BoundingBox2d(bbox(path for each in inked for path in each.paths if len(path)))
    box.extend([corner for line in texts for corner in _list_corners(line)])
    if not box.has_data or not max(box.size) > 0:
        return None
    if not math.isfinite(sum(box.size)):
        raise ValueError("a coordinate is not a number")
    height = median(line.up.magnitude for line in texts) if texts else 0
    scale = min(
        _CAPITAL / height if height else _WITHOUT_TEXT / max(box.size),
        *(room / side for room, side in zip(_LARGEST, box.size, strict=True) if side),
    )
    left, top = box.extmin.x, box.extmax.y

    def place(point: UVec) -> tuple[float, float]:
        return (point[0] - left) * scale, (top - point[1]) * scale

    elements: list[tuple[str, str]] = []
    for pen, run in groupby(drawn, lambda pair: pair[1].pen if isinstance(pair[1], Outline) else None):
        strokes: list[Path] = []
        for handle, each in run:
            match each:
                case TextLine():
                    elements.append((handle, _write_line(each, place(each.origin), scale)))
                case Outline() if each.pen.fills:
                    elements.append((handle, _write_outline(each, place, scale)))
                case Outline():
                    strokes += each.paths
                case _:
                    assert_never(each)
        if pen and strokes:
            elements.append(("", _write_outline(Outline(strokes, pen), place, scale)))
    margin = _MARGIN + max((each.pen.weight for _, each in drawn if isinstance(each, Outline)), default=0) / 2
    view = (-margin, -margin, box.size.x * scale + 2 * margin, box.size.y * scale + 2 * margin)
    return write_svg((element for _, element in elements), view, view[2]), [handle for handle, _ in elements]


def _list_corners(line: TextLine) -> Iterator[Vec2]:
    width, size = _TEXT_SLACK * estimate_width(line.runs), max(run.style.size for run in line.runs)
    start = -width * {"start": 0, "middle": 0.5, "end": 1}[line.anchor]
    for across in (start, start + width):
        yield from (line.origin + line.along * across + line.up * (level * size) for level in (-0.4, 1.3))


def _write_outline(outline: Outline, place: Callable[[UVec], tuple[float, float]], scale: float) -> str:
    pen, steps = outline.pen, []
    for path in filter(len, outline.paths):
        steps.append("M" + write_numbers(place(path.start)))
        for command in path.commands():
            points = (*command[1:], command.end)  # The end comes first, before the control points.
            steps.append(_LETTERS[command.type] + write_numbers(number for each in points for number in place(each)))
    if pen.fills:
        return f'<path d="{"".join(steps)}" fill="{pen.color}" fill-rule="evenodd"/>'
    return f'<path d="{"".join(steps)}" fill="none"{_write_stroke(pen, scale)}/>'


def _write_stroke(pen: Pen, scale: float) -> str:
    weight, dashes = max(pen.weight, _THINNEST), [length * scale for length in pen.dashes]
    stroke = f' stroke="{_darken(pen.color)}" stroke-width="{weight:g}" stroke-linecap="round" stroke-linejoin="round"'
    # Round caps close narrower gaps.
    return stroke + (f' stroke-dasharray="{write_numbers(dashes)}"' if max(dashes[1::2], default=0) > weight else "")


def _darken(color: str) -> str:
    red, green, blue, *alpha = bytes.fromhex(color[1:])
    lightness = (0.3 * red + 0.59 * green + 0.11 * blue) / 255
    share = 0 if red == green == blue == 255 else min(_LIGHTEST / lightness, 1) if lightness else 1
    return "#" + bytes([*(round(channel * share) for channel in (red, green, blue)), *alpha]).hex()


def _write_line(line: TextLine, origin: tuple[float, float], scale: float) -> str:
    height = line.up.magnitude or 1
    matrix = write_numbers((*(n / height for n in (line.along.x, -line.along.y, -line.up.x, line.up.y)), *origin), 4)
    size = _FONT_SIZE * height * scale
    mask = f' stroke="#ffffff" stroke-width="{size / 3:.3f}" stroke-linejoin="round" paint-order="stroke"'
    start = f'<text transform="matrix({matrix})" font-size="{size:.4f}" text-anchor="{line.anchor}"'
    return f"{start}{mask * line.is_masked}>{''.join(map(_write_run, line.runs))}</text>"


def _write_run(run: Run) -> str:
    style = run.style
    font = _FONT_NAMES.get(style.font.lower(), style.font).replace('"', "").replace("\\", "")
    attributes = {
        "fill": _darken(style.color),
        "font-family": font and f'"{font}"',
        "font-weight": "bold" * style.is_bold,
        "font-style": "italic" * style.is_italic,
        "text-decoration": style.decoration,
        "font-size": f"{style.size:g}em" * (style.size != 1),
        "baseline-shift": style.shift,
    }
    written = "".join(write_attribute(name, value) for name, value in attributes.items() if value)
    return f"<tspan{written}>{write_text(run.text)}</tspan>"
