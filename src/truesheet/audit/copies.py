"""Finds rows that were copied and not changed, and values that were filled down, where each size has its own."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from truesheet.audit.frame import Floats, Frame, Indices
from truesheet.audit.series import list_plain_series
from truesheet.audit.suspicions import Describer, Ground, Suspicion, make_rivals

_FEWEST_STEPS = 3
_NEAREST = 2


def find_copies(words: Describer) -> Iterator[Suspicion]:
    frame = words.frame
    sizes = [at for at, field in enumerate(frame.fields) if field.name == "id"] or frame.columns[:1]
    for series in list_plain_series(frame):
        for label in range(series.count):
            for size in sizes:
                rows = np.flatnonzero((series.labels == label) & (frame.values[:, size] > 0))
                rows = rows[np.argsort(frame.values[rows, size], kind="stable")]
                if len(set(frame.values[rows, size].tolist())) > _FEWEST_STEPS + 1:
                    yield from _find_copied_rows(words, rows, size)
                    yield from _find_filled_runs(words, rows, size)


def _find_copied_rows(words: Describer, rows: Indices, size: int) -> Iterator[Suspicion]:
    """Rows of different sizes that agree in every column which does not repeat the size."""
    frame = words.frame
    values = frame.values
    fields = [at for at in frame.columns if np.mean(values[rows, at] == values[rows, size]) < 0.6]
    alike: dict[bytes, list[int]] = defaultdict(list)
    for row in rows.tolist():
        alike[values[row, fields].tobytes()].append(row)
    twins = [own for own in alike.values() if len(set(values[own, size].tolist())) > 1]
    sound = rows[~np.isin(rows, [row for own in twins for row in own])]
    if not twins or 2 * len(sound) <= len(rows):
        return
    steady = [at for at in fields if _count_steps(values[sound, size], values[sound, at]) >= _FEWEST_STEPS - 1]
    if len(steady) < 2 or 2 * len(steady) < len(fields):
        return
    expected = np.array([_predict(frame, sound, size, at) for at in steady]).T
    misses = np.abs(np.log(expected / values[:, steady])).mean(axis=1)
    for own in twins:
        kept, *copies = sorted(own, key=lambda row: np.nan_to_num(misses[row], nan=np.inf))
        for row in (row for row in copies if values[row, size] != values[kept, size] and misses[row] > 0):
            pair = [
                [
                    _suspect_copy(words, one, other, at, size, expected[one, place])
                    for place, at in enumerate(steady)
                    if frame.is_own[one, at] and values[one, at] > 0
                ]
                for one, other in ((row, kept), (kept, row))
            ]
            yield from pair[0] if misses[row] > 1.5 * misses[kept] else make_rivals(pair[0], pair[1], 0.65)


def _suspect_copy(words: Describer, row: int, source: int, field: int, size: int, expected: float) -> Suspicion:
    frame = words.frame
    text = f"in the other rows, {words.name(field)} changes with {words.name(size)}; here it repeats "
    ground = Ground(text + frame.rows[source].id, (frame.place(source, field),))
    grain = frame.grain[row, field]
    right = round(expected / grain) * grain
    right = expected if np.isclose(right, frame.values[row, field]) else right
    return Suspicion(frame.place(row, field), float(f"{right:.4g}"), 0.87, [ground], "copied, and not changed")


def _count_steps(sizes: Floats, values: Floats) -> int:
    """From size to size, if the value moves one way at each step and stays within a size. Else 0."""
    is_given = values > 0
    moves, is_step = np.sign(np.diff(values[is_given])), np.diff(sizes[is_given]) > 0
    is_steady = abs(moves[is_step].sum()) == is_step.sum() and not moves[~is_step].any()
    return int(is_step.sum()) if is_steady else 0


def _predict(frame: Frame, sound: Indices, size: int, field: int) -> Floats:
    """For each row, by a power law through the sound rows of the nearest sizes."""
    sound = sound[frame.values[sound, field] > 0]
    all_x = np.log(frame.values[:, size])
    x, first = np.unique(all_x[sound], return_index=True)
    y = np.log(frame.values[sound[first], field])
    nearest = np.argsort(np.abs(all_x[:, None] - x), axis=1, kind="stable")[:, :_NEAREST]
    xs, ys = x[nearest] - x[nearest].mean(axis=1, keepdims=True), y[nearest]
    slopes = (xs * ys).sum(axis=1) / (xs * xs).sum(axis=1)
    return np.asarray(np.exp(ys[:, 0] + slopes * (all_x - x[nearest[:, 0]])))


def _find_filled_runs(words: Describer, rows: Indices, size: int) -> Iterator[Suspicion]:
    """A column that moves at every step stands still for three rows or more, and then makes up for it."""
    frame = words.frame
    is_still = np.diff(frame.values[rows], axis=0) == 0
    if is_still[:, size].any():
        return
    for field in (at for at in frame.columns if 2 <= is_still[:, at].sum() <= len(rows) / 3):
        still = np.flatnonzero(is_still[:, field]).tolist()
        if not _is_run(still) or still[0] == 0 or still[-1] == len(rows) - 2:
            continue
        run = rows[still[0] : still[-1] + 2]
        sound = rows[~np.isin(rows, run)]
        if _count_steps(frame.values[sound, size], frame.values[sound, field]) < 2 * _FEWEST_STEPS:
            continue
        expected = _predict(frame, sound, size, field)
        misses = np.abs(np.log(expected / frame.values[:, field]))
        kept = int(run[misses[run].argmin()])
        is_coarse = misses[run].max() * frame.values[kept, field] < 4 * frame.grain[kept, field]
        steps = np.abs(np.diff(np.log(frame.values[rows, field])))
        makes_up = max(steps[still[0] - 1], steps[still[-1] + 1]) > 1.8 * np.nanmedian(steps[steps > 0])
        if makes_up and kept in (run[0], run[-1]) and misses[kept] < misses[run].max() / 4 and not is_coarse:
            own = (row for row in run.tolist() if row != kept and frame.is_own[row, field])
            yield from (_suspect_copy(words, row, kept, field, size, expected[row]) for row in own)


def _is_run(places: Sequence[int]) -> bool:
    return all(second == first + 1 for first, second in pairwise(places))
