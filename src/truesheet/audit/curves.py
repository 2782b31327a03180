"""Finds the one cell that leaves a smooth stretch of its column, however rough the column is elsewhere."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from truesheet.audit.frame import Floats, Frame, Indices
from truesheet.audit.laws import Laws
from truesheet.audit.repair import measure_preference
from truesheet.audit.suspicions import Describer, Ground, Suspicion

_WINDOW, _FEWEST_BESIDE, _DEGREE = 9, 2, 2
# The miss, in multiples of the worst miss of the other rows; and as a share of the step from row to row.
_LEAST_RATIO, _LEAST_SHARE, _MOST_SHARE = 8, 0.25, 3
_SHARED_RATIO = 2.5
_DECIDED = 1.5


class _Bend(NamedTuple):
    """A cell against the curve through the other rows of its window. `ratio` is its miss over their worst one."""

    ratio: float
    expected: float


def find_bends(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    frame = words.frame
    count = len(frame.rows)
    for row in range(_FEWEST_BESIDE, count - _FEWEST_BESIDE) if count >= _WINDOW else ():
        start = min(max(row - _WINDOW // 2, 0), count - _WINDOW)
        rows, at = np.arange(start, start + _WINDOW), row - start
        bends = _measure_bends(frame, rows, at)
        field = max(frame.columns, key=lambda own: bends[own].ratio)
        bend, column = bends.pop(field), frame.values[rows, field]
        if bend.ratio < _LEAST_RATIO or not frame.is_own[row, field] or not _is_on_slope(column, at):
            continue
        # A zero, a plateau or a value of another size may be meant, which other checks know how to tell.
        share = 2 * abs(column[at] - bend.expected) / abs(column[at + 1] - column[at - 1])
        if not _LEAST_SHARE < share < _MOST_SHARE or column[at] in (0, column[at - 1], column[at + 1]):
            continue
        # Where the size or another column bends too, the rows are unevenly spaced.
        if any(other.ratio > _SHARED_RATIO for other in bends):
            continue
        right = float(f"{round(bend.expected / frame.grain[row, field]) * frame.grain[row, field]:.12g}")
        if measure_preference(laws, row, field, right, []) > -_DECIDED:
            text = f"the {_WINDOW - 1} rows around it lie on a smooth curve, which passes between "
            text += f"{words.write_cell(row - 1, field)} and {words.write_cell(row + 1, field)}"
            ground = Ground(text, (frame.place(row - 1, field), frame.place(row + 1, field)))
            yield Suspicion(frame.place(row, field), right, 0.8, [ground])


def _is_on_slope(column: Floats, at: int) -> bool:
    """The other rows move one way. Sizes that go up in a few plain steps are chosen, and may lie anywhere in order."""
    steps = np.diff(np.delete(column, at))
    is_in_order = (column[at] - column[at - 1]) * (column[at + 1] - column[at]) > 0
    is_chosen = is_in_order and 2 * len(set(np.round(steps / np.ptp(column), 9).tolist())) <= len(steps) + 1
    return bool(abs(np.sign(steps).sum()) == len(steps)) and not is_chosen


def _measure_bends(frame: Frame, rows: Indices, at: int) -> list[_Bend]:
    """For each field, by a parabola through the values or through their logarithms, whichever fits better."""
    values, fit = frame.values[rows], _make_fit(at)
    curves = np.array([fit @ values, np.exp(fit @ np.log(values))])
    misses = np.abs(curves - values)
    worst = np.nan_to_num(np.delete(misses, at, axis=1).max(axis=1), nan=np.inf)
    best, fields = worst.argmin(axis=0), np.arange(len(frame.fields))
    ratios = misses[best, at, fields] / np.maximum(worst[best, fields], frame.grain[rows[at]] / 2)
    return list(map(_Bend, np.nan_to_num(ratios).tolist(), curves[best, at, fields].tolist()))


@cache
def _make_fit(left_out: int) -> Floats:
    """The matrix that turns a window's values into those of the parabola through all but one."""
    powers = np.vander(np.arange(_WINDOW, dtype=float), _DEGREE + 1)
    return np.asarray(powers @ np.linalg.pinv(powers * (np.arange(_WINDOW) != left_out)[:, None]))
