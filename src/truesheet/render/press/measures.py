"""What is measured while a page is converted. Lengths are in points on the page."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Matrix: TypeAlias = tuple[float, ...]
IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)


class Box(NamedTuple):
    """A rectangle on a page, from its lower left corner."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def sides(self) -> list[float]:
        """The shorter first."""
        return sorted((self.right - self.left, self.top - self.bottom))


class Measure(NamedTuple):
    """Something that preflight may object to, and where it is.

    The `value` is the width of a line, the sum of inks, or the pixels per inch. An "area" has only its box, and what is
    "unknown" has a `name`.
    """

    kind: Literal["line", "ink", "ppi", "area", "unknown"]
    value: float
    box: Box
    name: str = ""

    @property
    def badness(self) -> float:
        return self.value if self.kind == "ink" else -self.value

    def with_zoom(self, zoom: float, box: Box) -> "Measure":
        factor = zoom if self.kind == "line" else 1 / zoom if self.kind == "ppi" else 1
        return self._replace(value=self.value * factor, box=box)


class NotUnderstood(Exception):
    """The error for paint that cannot be converted. Its text names that, as in 'a Lab colour'."""


def multiply(first: Sequence[float], then: Matrix) -> Matrix:
    (a, b, c, d, e, f), (g, h, i, j, k, m) = first, then
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m


def measure_scale(matrix: Matrix) -> float:
    return math.sqrt(abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]))


def enclose(coordinates: Sequence[float], matrix: Matrix) -> Box:
    """`coordinates` are x and y in turn."""
    a, b, c, d, e, f = matrix
    points = list(zip(coordinates[::2], coordinates[1::2], strict=True)) or [(0, 0)]
    xs, ys = [a * x + c * y + e for x, y in points], [b * x + d * y + f for x, y in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def list_corners(left: float, bottom: float, right: float, top: float) -> list[float]:
    return [left, bottom, right, bottom, right, top, left, top]


def intersect(one: Box, other: Box | None) -> Box:
    if other is None:
        return one
    return Box(max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3]))
