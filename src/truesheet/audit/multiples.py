"""The law of whole multiples: a value that is so many times that of one part."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from truesheet.audit.frame import Frame, Indices
from truesheet.audit.series import RowPartition
from truesheet.quantities.written import parse_number

_FEWEST_VALUES = 4
_LEAST_SHARE = 0.75
_SCALE = 10**6
_LARGEST = 1e9


class CommonDivisor(NamedTuple):
    """A `size` of which most `rows` of one series are multiples.

    `fitting` counts their distinct values, `odd` the others.
    """

    size: float
    series: RowPartition
    rows: Indices
    fitting: int
    odd: int


class BrokenMultiple(NamedTuple):
    """A cell that is no multiple of its series' common divisor.

    `strength` is minus the logarithm of the chance that the others are multiples by luck. `company` is the share of the
    column's other series that have a step of their own.
    """

    step: CommonDivisor
    strength: float
    company: float


@dataclass(frozen=True)
class Multiples:
    """The common divisors in one column, and by row the cells that break one."""

    steps: Sequence[CommonDivisor]
    breaks: dict[int, BrokenMultiple]


def find_multiples(frame: Frame, field: int, all_series: Sequence[RowPartition]) -> Multiples:
    column = np.abs(frame.values[:, field])
    is_usable = (column > 0) & (column < _LARGEST)
    whole = np.round(np.where(is_usable, column, 0) * _SCALE).astype(np.int64)
    steps, breaks = list[CommonDivisor](), dict[int, BrokenMultiple]()
    for series in all_series:
        members = [np.flatnonzero((series.labels == label) & (whole > 0)) for label in range(series.count)]
        found = [_find_step(whole[rows].tolist(), series, rows) for rows in members if len(rows) >= _FEWEST_VALUES]
        telling = [step for step in found if step and not is_round(step.size)]
        steps += filter(None, found)
        for step in filter(None, found):
            size = round(step.size * _SCALE)
            company = sum(other is not step for other in telling) / max(len(found) - 1, 2)
            for row in step.rows[whole[step.rows] % size > 0].tolist():
                # The step itself may be rounded, and then a multiple of it can be a last digit off.
                gap = min(whole[row] % size, -whole[row] % size) / _SCALE
                if not is_round(step.size) and gap < 1.5 * parse_number(frame.digits[field][row]).last_digit:
                    continue
                chance = math.gcd(size, int(whole[row])) / size
                own = BrokenMultiple(
                    step, -(step.fitting - 1) * math.log(max(chance, _find_digit(size) / size / 10)), company
                )
                breaks[row] = max(breaks.get(row, own), own, key=lambda each: each.strength)
    return Multiples(steps, breaks)


def is_round(size: float) -> bool:
    """People like multiples of these without any law."""
    return f"{size:.6e}".partition("e")[0].rstrip("0") in ("1.", "2.", "2.5", "5.", "1.25", "6.25", "3.125", "1.5625")


def _find_digit(size: int) -> int:
    """The worth of its last digit that is no zero."""
    return int(10 ** (len(str(size)) - len(str(size).rstrip("0"))))


def _find_step(numbers: Sequence[int], series: RowPartition, rows: Indices) -> CommonDivisor | None:
    distinct = sorted(set(numbers))
    if len(distinct) < _FEWEST_VALUES:
        return None
    common = math.gcd(*distinct)
    sizes = {math.gcd(*distinct[at : at + 3]) for at in range(len(distinct) - 2)}
    sizes |= {math.gcd(*distinct[at::2]) for at in (0, 1)}
    best, best_gain = (common, len(distinct)), 0.0
    for size in sorted(sizes - {common}):
        fitting = sum(number % size == 0 for number in distinct)
        gain = (fitting - 1) * math.log(size / common) - 3 * (len(distinct) - fitting - 1)
        if fitting >= _LEAST_SHARE * len(distinct) and gain > best_gain:
            best, best_gain = (size, fitting), gain
    return CommonDivisor(best[0] / _SCALE, series, rows, best[1], len(distinct) - best[1])
