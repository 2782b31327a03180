"""Laws that say a number stands elsewhere too: in the rows of its kind, or in its own row."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from truesheet.audit.forecast import Forecast
from truesheet.audit.frame import Floats, Frame
from truesheet.audit.series import RowPartition, list_possible_series

_LEAST_AGREEMENT = 0.6
_FEWEST_PAIRS = 3
_MOST_KEYS, _MOST_REPETITIONS = 2, 2


@dataclass(frozen=True)
class Lookup:
    """The law that the rows of a series have one value: the same thread has the same pitch."""

    field: int
    series: RowPartition

    @property
    def inputs(self) -> tuple[int, ...]:
        return () if self.series.field is None else (self.series.field,)

    def forecast(self, frame: Frame) -> Forecast:
        column, labels = frame.values[:, self.field], self.series.labels.tolist()
        rows = np.flatnonzero(~np.isnan(frame.values[:, [self.field, *self.inputs]]).any(axis=1)).tolist()
        counts: dict[int, Counter[float]] = defaultdict(Counter)
        for row in rows:
            counts[labels[row]][column[row]] += 1
        expected, lever = np.full((2, len(column)), np.nan)
        for row in rows:
            own, found = column[row], counts[labels[row]]
            votes, value = max((count - 0.5 * (value == own), value) for value, count in found.items())
            if (mates := found.total() - 1) > 0:
                expected[row], lever[row] = value, (mates + 1) / max(votes, 1)
        series = sum(found.total() > 1 for found in counts.values())
        return _forecast(frame, self.field, expected, np.maximum(lever, 1), series, 4)


@dataclass(frozen=True)
class Repetition:
    """The law that a column repeats another, or a number in the id, perhaps in a unit `factor` times smaller."""

    field: int
    source: int
    factor: float

    @property
    def inputs(self) -> tuple[int, ...]:
        return (self.source,)

    def forecast(self, frame: Frame) -> Forecast:
        expected = frame.values[:, self.source] * self.factor
        return _forecast(frame, self.field, expected, np.ones(len(expected)), 0, 1)


def find_lookups(frame: Frame) -> Iterator[Lookup]:
    """For each field, the ways of sorting the rows that best explain where it repeats itself."""
    keys = [series for series in list_possible_series(frame, 2, 0.3) if series.kind not in ("restart", "turns")]
    first, second = np.triu_indices(len(frame.rows), 1)
    are_mates = np.array([series.labels[first] == series.labels[second] for series in keys], dtype=np.float32)
    gaps = frame.values[first] - frame.values[second]
    agreeing, pairs = are_mates @ (gaps == 0).astype(np.float32), are_mates @ (~np.isnan(gaps)).astype(np.float32)
    shares = agreeing / (pairs + 1)
    for field in range(len(frame.fields)):
        # The first key is the whole table. Another must do better than that.
        least = max(_LEAST_AGREEMENT, shares[0, field])
        ranked = (int(at) for at in np.argsort(-shares[:, field], kind="stable") if keys[at].field != field)
        fitting = [at for at in ranked if shares[at, field] >= least and agreeing[at, field] >= _FEWEST_PAIRS]
        yield from (Lookup(field, keys[at]) for at in fitting[:_MOST_KEYS])


def find_repetitions(frame: Frame) -> Iterator[Repetition]:
    powers = np.log10(np.where(frame.values == 0, np.nan, np.abs(frame.values)))
    for field in range(len(frame.fields)):
        shifts = powers[:, [field]] - powers
        middle = np.sort(shifts, axis=0)[(~np.isnan(shifts)).sum(axis=0) // 2 - 1, np.arange(len(frame.fields))]
        is_equal = np.abs(shifts - np.round(middle)) < 1e-9
        shares = is_equal.sum(axis=0) / np.maximum((~np.isnan(shifts)).sum(axis=0), 1)
        shares[field] = 0
        for source in np.argsort(-shares, kind="stable")[:_MOST_REPETITIONS].tolist():
            equal = frame.values[is_equal[:, source]][:, [field, source]]
            if shares[source] >= _LEAST_AGREEMENT and len(set(equal[:, 0])) >= _FEWEST_PAIRS:
                sign = np.sign(equal[0].prod())
                yield Repetition(field, source, float(sign * 10.0 ** np.round(middle[source])))


def _forecast(frame: Frame, field: int, expected: Floats, lever: Floats, spent: int, choices: int) -> Forecast:
    miss = frame.distance(expected, frame.values[:, field], field)
    return Forecast(expected, miss, lever, np.zeros(len(miss)), spent, choices)
