"""What is usual in a table, apart from any law: which way columns run, how often they stand still, their digits.

A step that the other columns take too is a change of design, and a plateau among plateaus is no copy.
"""

import math
from collections.abc import Sequence

import numpy as np

from truesheet.audit.frame import Floats
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.neighbours import Trend

Features = dict[str, float]

_ODD = 2.0


class ColumnStatistics:
    """The statistics of a frame's columns, against which a cell's features are measured."""

    def __init__(self, laws: Laws) -> None:
        self.frame = frame = laws.frame
        self.levels = frame.level(frame.values, slice(None))
        # How much each cell surprises its neighbours, and the tightest law of its column.
        self.unrest, self.unease = np.zeros((2, *frame.values.shape))
        for field, own in laws.by_field.items():
            if trend := next((each for each in own if isinstance(each.law, Trend) and not each.law.inputs), None):
                self.unrest[:, field] = np.nan_to_num(trend.evidence.surprise)
            if own:
                tightest = np.nan_to_num([each.evidence.width for each in own], nan=np.inf).argmin(axis=0)
                surprises = np.nan_to_num([each.evidence.surprise for each in own])
                self.unease[:, field] = surprises[tightest, np.arange(len(tightest))]
        self._steps: dict[int, tuple[Floats, Floats, Floats]] = {}

    def measure_features(self, row: int, field: int, ranked: Sequence[WeighedLaw]) -> Features:
        trends = [each for each in ranked if isinstance(each.law, Trend)]
        features = self._measure_cell(row, field) | self._measure_row(row, field)
        for name, trend in (("trend", trends[:1]), ("rows", [each for each in trends if not each.law.inputs][:1])):
            if trend:
                features |= {f"{name} {key}": value for key, value in self._measure_steps(row, field, trend[0]).items()}
        return features

    def _measure_cell(self, row: int, field: int) -> Features:
        frame, column = self.frame, self.frame.values[:, field]
        given, value, digits = column[~np.isnan(column)], column[row], frame.digits[field]
        places = [len(text.partition(".")[2]) for text in digits if text]
        others = self.levels[~np.isnan(column) & (column != value), field]
        own = self.levels[row, field]
        return {
            "rows": math.log(len(given)),
            "fields": math.log(len(frame.fields)),
            "twins": math.log(np.count_nonzero(given == value)),
            "variety": len(set(given.tolist())) / len(given),
            "is zero": value == 0,
            "same sign": np.count_nonzero(np.sign(given) == np.sign(value)) / len(given),
            "outside": min(max(others.min(initial=99) - own, own - others.max(initial=-99), -1), 5),
            "same places": places.count(len(digits[row].partition(".")[2])) / len(places),
            "digits": min(len(digits[row].replace(".", "").strip("-+0")), 6),
            "exceptions": _count_exceptions(given, value),
            "is first or last": row in (0, len(column) - 1),
        }

    def _measure_row(self, row: int, field: int) -> Features:
        values = self.frame.values
        others = np.arange(values.shape[1]) != field
        # Which of two columns is the larger, as of a minimum and a maximum.
        order = np.sign(values[:, [field]] - values[:, others])
        counts, alike = (~np.isnan(order)).sum(axis=0), (order == order[row]).sum(axis=0)
        mostly = np.maximum((order > 0).sum(axis=0), (order < 0).sum(axis=0))
        crossed = np.where((alike == 1) & (mostly == counts - 1), counts, 0)
        unease = np.sort(self.unease[row, others])[::-1]
        return {
            "crosses": math.log1p(crossed.max(initial=0)),
            "row unrest": math.log1p(np.count_nonzero(self.unrest[row, others] > _ODD)),
            "row unrest share": float(self.unrest[row, others].sum() / max(others.sum(), 1)),
            "row unease": float(unease[:1].sum()),
            "row second unease": float(unease[1:2].sum()),
            "column unease": float(np.delete(self.unease[:, field], row).max()),
            "table unease": np.count_nonzero(self.unease > 3) / self.unease.size,
        }

    def _measure_steps(self, row: int, field: int, trend: WeighedLaw) -> Features:
        """The two steps before and after the cell, in units of the column's usual step."""
        neighbours = trend.evidence.forecast.neighbours
        assert neighbours is not None
        if id(neighbours) not in self._steps:
            steps = self.levels - np.where(neighbours[1, :, None] < 0, np.nan, self.levels[neighbours[1]])
            steps *= np.where(np.nansum(np.sign(steps), axis=0) < 0, -1, 1)
            self._steps[id(neighbours)] = steps, np.sum(steps == 0, axis=0), np.sum(~np.isnan(steps), axis=0)
        steps, flat, counts = self._steps[id(neighbours)]
        _, before, after, last = neighbours[:, row].tolist()
        rest = np.delete(steps[:, field], [row, after] if after >= 0 else [row])
        rest = rest[~np.isnan(rest)]
        moving = np.sort(np.abs(rest[rest != 0]))
        usual = float(moving[len(moving) // 2]) if len(moving) else 0.1
        own = [steps[at, field] / usual if at >= 0 else np.nan for at in (before, row, after, last)]
        features = {
            "usual step": math.log(usual),
            "still": (np.count_nonzero(rest == 0) + 0.5) / (len(rest) + 1),
            "against": (np.count_nonzero(rest < 0) + 0.5) / (len(rest) + 1),
            "is end": before < 0 or after < 0,
            "least step": math.asinh(np.fmin(own[1], own[2])),
            "most step": math.asinh(np.fmax(own[1], own[2])),
            "both steps": math.asinh(own[1] + own[2]),
            "least outer step": math.asinh(np.fmin(own[0], own[3])),
            "most outer step": math.asinh(np.fmax(own[0], own[3])),
            "is tie": own[1] == 0 or own[2] == 0,
        }
        # What the other columns do where this one takes its least step.
        least = row if after < 0 or own[1] <= own[2] else after
        beside = (np.arange(len(flat)) != field) & ~np.isnan(steps[least])
        if beside.any():
            there = steps[least, beside]
            features["others still"] = float(np.mean(there == 0) - np.mean(flat[beside] / counts[beside]))
            features["others against"] = float(np.mean(there < 0))
        return features


def _count_exceptions(column: Floats, value: float) -> int:
    """If most rows have one value and this is another: in how many places and ways the column departs from it."""
    values, counts = np.unique(column, return_counts=True)
    usual = values[counts.argmax()]
    if 2 * counts.max() <= len(column) or value == usual:
        return 0
    departures = np.count_nonzero(np.diff(np.append(0, column != usual)) > 0)
    return min(int(departures), len(values) - 1)
