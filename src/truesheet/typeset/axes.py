"""The scale of a chart's axis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from truesheet.quantities.rounding import count_exact_places, to_places, to_readable
from truesheet.quantities.written import Written

_INTERVALS = 7


@dataclass(frozen=True)
class Scale:
    """The scale of a chart's axis.

    `ticks` are numbered, and the outer ones are the ends. `lines` get a grid line alone.
    """

    ticks: tuple[Written, ...]
    lines: tuple[float, ...]
    is_logarithmic: bool

    def measure_share(self, value: float) -> float:
        """How far along the axis, from 0 to 1."""
        measure = math.log10 if self.is_logarithmic else float
        low, high = (measure(float(self.ticks[end].value)) for end in (0, -1))
        return (measure(value) - low) / (high - low)


def make_scale(values: Sequence[float], is_logarithmic: bool, intervals: int | None = None) -> Scale:
    """A linear scale with a given number of `intervals` shares the grid lines of another."""
    low, high = min(values), max(values)
    return _make_logarithmic_scale(low, high) if is_logarithmic else _make_linear_scale(low, high, intervals)


def _make_linear_scale(low: float, high: float, intervals: int | None) -> Scale:
    if 0 < low < high / 3:  # Zero is near, and gives the eye a base.
        low = 0
    span = (high - low) if high - low > abs(high) * 1e-9 else abs(high) or 1.0
    decade = Fraction(10) ** math.floor(math.log10(span / _INTERVALS))
    factors = (1, 2, Fraction(5, 2), 4, 5) if intervals else (1, 2, 5)
    for step in (decade * 10**power * factor for power in range(3) for factor in factors):
        first = math.floor(low / step + 1e-9)
        last = max(math.ceil(high / step - 1e-9), first + 1)
        if last - first <= max(intervals, 2) if intervals else span / step <= _INTERVALS + 1e-9:
            break
    ticks = [step * count for count in range(first, max(last, first + (intervals or 0)) + 1)]
    is_plain = Fraction(1, 10**5) < step < 10**7
    written = (to_places(tick, count_exact_places(step) or 0) if is_plain else to_readable(tick, 12) for tick in ticks)
    return Scale(tuple(written), (), is_logarithmic=False)


def _make_logarithmic_scale(low: float, high: float) -> Scale:
    first, last = math.floor(math.log10(low) + 1e-9), math.ceil(math.log10(high) - 1e-9)
    decades = max(last - first, 1)
    stride, factors = math.ceil(decades / 8), (1, 2, 5) if decades <= 3 else (1,)
    powers = range(first, first + decades + stride, stride)
    marks = [factor * Fraction(10) ** power for power in powers for factor in factors]
    start = max(place for place, mark in enumerate(marks) if mark <= low * (1 + 1e-8))
    end = next(place for place, mark in enumerate(marks) if mark >= high * (1 - 1e-8) and place > start)
    between = (factor * 10.0**power for power in powers for factor in range(2, 10) if decades <= 6)
    lines = tuple(line for line in between if marks[start] < line < marks[end])
    return Scale(tuple(to_readable(mark) for mark in marks[start : end + 1]), lines, is_logarithmic=True)
