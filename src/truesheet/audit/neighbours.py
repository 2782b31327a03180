"""Laws of a series: a value lies between its neighbours, or continues the rows on one side of it.

Either will do, so that a step, a bend and the end of a plateau are no surprise.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from truesheet.audit.forecast import FEWEST_ROWS, NEGLIGIBLE, Forecast
from truesheet.audit.frame import Floats, Frame, Indices, measure_distance
from truesheet.audit.series import RowPartition

_MOST_SERIES, _MOST_AXES, _KEPT = 4, 12, 5
_USUAL_STEP = 0.3


@dataclass(frozen=True)
class Trend:
    """The law that a value follows its neighbours in a series.

    `axis` is the field along which the series runs, or None for the order of the rows.
    """

    field: int
    series: RowPartition
    axis: int | None
    is_relative: bool
    choices: int

    @property
    def inputs(self) -> tuple[int, ...]:
        return () if self.axis is None else (self.axis,)

    def forecast(self, frame: Frame) -> Forecast:
        around = _Neighbours(frame, np.array([self.field]), self.series, self.axis)
        guesses = frame.level(around.list_guesses(self.is_relative)[:, :, 0], self.field)
        own, near = frame.level(frame.values[:, self.field], self.field), around.levels[:, :, 0]
        is_end = np.isnan(guesses[0])
        first = np.where(is_end, np.fmax(guesses[1], guesses[2]), guesses[0])
        middle = np.sort(guesses[:3], axis=0)[1]
        expected = np.where(np.isnan(guesses[:3]).any(axis=0), first, middle)
        miss = np.where(np.isnan(expected), np.nan, np.fmin.reduce(measure_distance(guesses, own)))
        step = np.where(is_end, np.abs(expected - np.fmax(near[2], near[3])), np.abs(near[3] - near[2]) / 2)
        steps = step[step > NEGLIGIBLE]
        usual = float(np.median(steps)) if len(steps) > 2 else _USUAL_STEP
        lever = np.clip(np.sqrt(step / usual), 1, 4) * np.where(is_end, 2, 1)
        is_flat = (np.abs(np.diff(near[1:5], axis=0)) < NEGLIGIBLE).any(axis=0)
        spread = np.minimum(np.fmax.reduce(guesses) - np.fmin.reduce(guesses), 2 * np.fmax(step, usual))
        doubt = np.hypot(0.15 * spread, np.where(is_flat, 0.2 * usual, 0))
        neighbours = around.rows[1:5, :, 0]
        spent = min(self.series.count, len(steps) / 3) + 1
        return Forecast(frame.value(expected, self.field), miss, lever, doubt, spent, self.choices, neighbours)


def find_best_series(frame: Frame, possible: list[RowPartition]) -> list[RowPartition]:
    """All rows, the declared groups, and those other ways that make some columns run most smoothly."""
    kept = [series for series in possible if series.kind in ("all", "group")]
    others = possible[len(kept) :]
    losses = np.array([_compute_losses(frame, series, None).min(axis=0) for series in possible])
    best = losses[: len(kept)].min(axis=0)
    while others and len(kept) < _MOST_SERIES:
        gains = np.where(np.isfinite(best), np.maximum(best - losses[-len(others) :] - 0.15, 0), 0).sum(axis=1)
        if gains.max() < 0.2:
            break
        kept.append(others[gains.argmax()])
        best = np.minimum(best, losses[-len(others) :][gains.argmax()])
    return kept


def find_trends(frame: Frame, all_series: Sequence[RowPartition]) -> list[Trend]:
    """For each field the smoothest few, and the smoothest in the order of the rows."""
    variety = [len(set(digits)) for digits in frame.digits]
    leading = sorted(range(len(variety)), key=lambda field: variety[field] < max(variety) / 2)[:_MOST_AXES]
    ways = [
        (series, axis) for series in all_series for axis in (None, *leading) if axis is None or axis != series.field
    ]
    losses = np.array([_compute_losses(frame, *way) for way in ways])
    trends = []
    for field in range(len(frame.fields)):
        own = losses[:, :, field].min(axis=1)
        ranked = [int(at) for at in np.argsort(own, kind="stable") if np.isfinite(own[at])]
        in_row_order = [at for at in ranked if ways[at][1] is None][:1]
        for at in dict.fromkeys([*in_row_order, *ranked[:_KEPT]]):
            trends.append(Trend(field, *ways[at], bool(losses[at, :, field].argmin()), len(ways)))
    return trends


def _compute_losses(frame: Frame, series: RowPartition, axis: int | None) -> Floats:
    """How far the cells are from their neighbours' line, on a plain and on a relative scale, for each field."""
    around = _Neighbours(frame, np.arange(len(frame.fields)), series, axis)
    own, floor = (
        frame.level(frame.values, slice(None)),
        0.2 * np.minimum(frame.grain_level(frame.values, slice(None)), 0.1),
    )
    losses = []
    for is_relative in (False, True):
        misses = measure_distance(frame.level(around.list_guesses(is_relative, ends=False), slice(None)), own)
        terms = np.log(np.fmin.reduce(misses) + np.where(np.isnan(misses[0]), 0, misses[0]) / 2 + floor)
        counts = (~np.isnan(terms)).sum(axis=0)
        left_out = 1 - counts / (~np.isnan(own)).sum(axis=0)
        loss = np.nansum(terms, axis=0) / np.maximum(counts, 1) + 1.5 * left_out
        losses.append(np.where(counts >= FEWEST_ROWS, loss, np.inf))
    result = np.array(losses)
    # A column says nothing about itself.
    result[:, [field for field in (axis, series.field) if field is not None]] = np.inf
    return result


class _Neighbours:
    """The three rows before and the three after each cell in its series. Arrays are (6, row, field); -1 is none."""

    def __init__(self, frame: Frame, fields: Indices, series: RowPartition, axis: int | None) -> None:
        self.frame, self.fields, self.axis = frame, fields, axis
        count, across = len(frame.rows), np.arange(len(fields))
        x = np.arange(count, dtype=float) if axis is None else frame.values[:, axis]
        order = np.lexsort((x, series.labels))
        place = np.argsort(order)
        self.x = place.astype(float) if axis is None else x
        is_given = (~np.isnan(frame.values[:, fields]) & ~np.isnan(x)[:, None])[order]
        # Given cells come first in `packed`, in their order, so that a neighbour is a fixed distance away.
        packed = order[np.argsort(~is_given, axis=0, kind="stable")]
        wanted = (np.cumsum(is_given, axis=0) - 1)[place] + np.array([-3, -2, -1, 1, 2, 3])[:, None, None]
        rows = packed[np.clip(wanted, 0, count - 1), across]
        is_there = (wanted >= 0) & (wanted < is_given.sum(axis=0)) & is_given[place]
        self.rows = np.where(is_there & (series.labels[rows] == series.labels[:, None]), rows, -1)
        self.values = np.where(self.rows < 0, np.nan, frame.values[self.rows, fields])
        self.levels = frame.level(self.values, fields)

    def list_guesses(self, is_relative: bool, ends: bool = True) -> Floats:
        """From both sides, from before, and from after. With `ends`, a row at an end has one more from further in."""
        x = self.frame.level(self.x, self.axis) if is_relative and self.axis is not None else self.x
        first, second = ([2, 2, 3, 1, 4], [3, 1, 4, 0, 5]) if ends else ([2, 2, 3], [3, 1, 4])
        xs, ys, here = x[self.rows], self.levels if is_relative else self.values, x[:, None]
        run, span = here - xs[first], xs[second] - xs[first]
        share = np.where(run == 0, 0, run / span)
        guesses = ys[first] + (ys[second] - ys[first]) * np.where(np.abs(share) <= 6, share, np.nan)
        if ends:
            guesses[3:] = np.where(np.isnan(guesses[0]), guesses[3:], np.nan)
        return self.frame.value(guesses, self.fields) if is_relative else guesses
