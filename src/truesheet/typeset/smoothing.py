"""Joins points by a curve that stays between each two of them: monotone cubic interpolation, as Steffen gave it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from truesheet.document.charts import Point


def find_controls(points: Sequence[Point]) -> tuple[tuple[Point, Point], ...]:
    """The two Bézier points between each point and the next. `points` are sorted; two at one x make a corner."""
    secants = [(b[1] - a[1]) / (b[0] - a[0]) if b[0] - a[0] > 1e-12 else None for a, b in pairwise(points)]
    slopes = [_find_slope(points, secants, place) for place in range(len(points))]
    controls = []
    for (a, b), secant, (start, end) in zip(pairwise(points), secants, pairwise(slopes), strict=True):
        if secant is None:
            controls.append((a, b))
            continue
        # At an end the curve has no bend, which also keeps it between the two points.
        if start is None:
            start = secant if end is None else (3 * secant - end) / 2
        if end is None:
            end = (3 * secant - start) / 2
        third = (b[0] - a[0]) / 3
        controls.append(((a[0] + third, a[1] + start * third), (b[0] - third, b[1] - end * third)))
    return tuple(controls)


def _find_slope(points: Sequence[Point], secants: Sequence[float | None], place: int) -> float | None:
    """None at an end or a corner."""
    before, after = (secants[place - 1], secants[place]) if 0 < place < len(secants) else (None, None)
    if before is None or after is None:
        return None
    if before * after <= 0:
        return 0
    left, right = points[place][0] - points[place - 1][0], points[place + 1][0] - points[place][0]
    parabola = (before * right + after * left) / (left + right)
    return math.copysign(min(2 * abs(before), 2 * abs(after), abs(parabola)), before)


def find_height(points: Sequence[Point], controls: Sequence[tuple[Point, Point]], x: float) -> float:
    """Of the curve at an x between its ends. Without controls, it is straight from point to point."""
    place = next((place for place, point in enumerate(points[1:]) if x <= point[0]), len(points) - 2)
    (left, start), (right, end) = points[place : place + 2]
    t = (x - left) / (right - left) if right > left else 0
    if not controls:
        return start + t * (end - start)
    (_, first), (_, second) = controls[place]
    return (1 - t) ** 3 * start + 3 * t * (1 - t) ** 2 * first + 3 * t**2 * (1 - t) * second + t**3 * end
