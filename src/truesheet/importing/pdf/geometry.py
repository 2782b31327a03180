"""Boxes and rules, in points. Y grows downwards."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    top: float
    right: float
    bottom: float

    def intersect(self, other: "Box") -> "Box":
        """Of two that do not meet, it is turned inside out and contains nothing."""
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def contains(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    @property
    def area(self) -> float:
        return max(self.right - self.left, 0) * max(self.bottom - self.top, 0)

    def turn(self, angle: int) -> "Box":
        """As one sees it who reads at that angle."""
        return enclose(turn_point((x, y), angle) for x in (self.left, self.right) for y in (self.top, self.bottom))


def enclose(points: Iterable[tuple[float, float]]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def unite(boxes: Iterable[Box]) -> Box:
    return enclose(point for box in boxes for point in (box[:2], box[2:]))


def turn_point(point: tuple[float, float], angle: int) -> tuple[float, float]:
    x, y = point
    if not angle:
        return x, y
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return x * cos + y * sin, y * cos - x * sin


class Span(NamedTuple):
    """A stretch from left to right."""

    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def overlaps(self, left: float, right: float) -> bool:
        return left < self.right and self.left < right


class Rule(NamedTuple):
    """A line, or the edge of a shaded area. It lies `at` one coordinate, and runs along the other."""

    at: float
    start: float
    end: float


@dataclass(frozen=True)
class Ruling:
    """The rules of a page, each kind in the order of where they lie."""

    across: Sequence[Rule]
    down: Sequence[Rule]

    def list_across(self, top: float, bottom: float, x: float | None = None) -> list[Rule]:
        return _select(self.across, top, bottom, x)

    def list_down(self, left: float, right: float, y: float | None = None) -> list[Rule]:
        return _select(self.down, left, right, y)

    def turn(self, angle: int) -> "Ruling":
        """By a multiple of 90°."""
        boxes = [Box(start, at, end, at).turn(angle) for at, start, end in self.across]
        boxes += [Box(at, start, at, end).turn(angle) for at, start, end in self.down]
        return Ruling(
            sorted(Rule(top, left, right) for left, top, right, bottom in boxes if right - left > bottom - top),
            sorted(Rule(left, top, bottom) for left, top, right, bottom in boxes if right - left <= bottom - top),
        )


def _select(rules: Sequence[Rule], low: float, high: float, through: float | None) -> list[Rule]:
    found = rules[bisect_left(rules, (low,)) : bisect_right(rules, (high, math.inf))]
    return [rule for rule in found if through is None or rule.start <= through <= rule.end]
