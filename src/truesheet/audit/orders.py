"""Finds breaks of an order: of two columns, as a bore and a diameter, and of a column that moves one way."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from truesheet.audit.frame import Indices
from truesheet.audit.laws import Laws
from truesheet.audit.repair import measure_preference
from truesheet.audit.suspicions import Describer, Ground, Suspicion, make_rivals

_FEWEST_CROSSED, _REACH = 8, 3
_FEWEST_STEPS = 4
_DECIDED = 1.5
_LEAST_MISS = 0.12
_MOST_STEP = 3.0


def find_crossings(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    """Two columns of one unit keep close and in order, but for a row or two that stand apart."""
    frame = words.frame
    logs = np.log(np.where(frame.values > 0, frame.values, np.nan))
    for pair in combinations(frame.columns, 2):
        if pair[1] - pair[0] > _REACH or frame.fields[pair[0]].unit.name != frame.fields[pair[1]].unit.name:
            continue
        rows = np.flatnonzero(~np.isnan(logs[:, pair]).any(axis=1))
        gaps = logs[rows, pair[1]] - logs[rows, pair[0]]
        (small, large), gaps = (pair, gaps) if 2 * (gaps > 0).sum() > len(rows) else (pair[::-1], -gaps)
        crossed, kept = rows[gaps < 0], gaps[gaps >= 0]
        if not 0 < len(crossed) <= 1 + len(rows) // 40 or len(set(logs[rows, small].tolist())) < _FEWEST_CROSSED:
            continue
        # Columns that drift towards each other cross by nature, and unrelated ones by chance.
        if kept.min() < 2 * kept.std() or kept.std() > 0.3 * logs[rows, small].std() or kept.min() == 0:
            continue
        text = f"in {len(kept)} of {len(rows)} rows, {words.name(small)} is less than {words.name(large)}"
        for row in crossed.tolist():
            ratio = float(np.exp(np.median(kept)))
            rights = {small: frame.values[row, large] / ratio, large: frame.values[row, small] * ratio}
            sides = [
                Suspicion(
                    frame.place(row, own), float(f"{rights[own]:.3g}"), 0.86, [Ground(text, (frame.place(row, other),))]
                )
                for own, other in ((small, large), (large, small))
            ]
            lean = measure_preference(laws, row, small, rights[small], [large])
            lean -= measure_preference(laws, row, large, rights[large], [small])
            yield from make_rivals(sides[:1], sides[1:], 0.65) if abs(lean) < _DECIDED else [sides[lean < 0]]


def find_reversals(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    """A column moves one way at each step but one, and nothing else in the table turns there."""
    frame = words.frame
    for field in frame.columns:
        rows = np.flatnonzero((frame.values[:, field] > 0) & frame.is_own[:, field])
        if len(rows) > _FEWEST_STEPS:
            yield from _find_reversal(words, laws, rows, field)


def _find_reversal(words: Describer, laws: Laws, rows: Indices, field: int) -> Iterator[Suspicion]:
    frame = words.frame
    moves = np.nan_to_num(np.sign(np.diff(frame.values[rows], axis=0)))
    moves *= np.where(moves.sum(axis=0) < 0, -1, 1)
    if (moves[:, field] <= 0).sum() != 1 or moves[:, field].min() == 0:
        return
    at = int(moves[:, field].argmin())
    # Where another column turns too, the table is in no strict order, or the row is of another design.
    if (moves[:, frame.columns] < 0).sum() > 1:
        return
    logs = np.log(frame.values[rows, field])
    steps = np.diff(logs)
    way = np.sign(np.median(steps))
    sides, misses = [], []
    for place, other in ((at, at + 1), (at + 1, at)):
        rest = np.delete(logs, place)
        if (np.diff(rest) * way > 0).all():
            inner = min(max(place, 1), len(rest) - 1)
            share = 0.5 + 1.5 * (place - inner)
            expected = float(np.exp(rest[inner - 1] + share * (rest[inner] - rest[inner - 1])))
            row, verb = int(rows[place]), "rises" if way > 0 else "falls"
            text = f"{words.name(field)} {verb} in {len(steps) - 1} of {len(steps)} steps, but not from "
            text += f"{words.write_cell(rows[at], field)} to {words.write_cell(rows[at + 1], field)}"
            ground = Ground(text, (frame.place(int(rows[other]), field),))
            lean = measure_preference(laws, row, field, expected, [])
            misses.append(abs(logs[place] - np.log(expected)))
            sides.append((lean, Suspicion(frame.place(row, field), float(f"{expected:.3g}"), 0.7, [ground])))
    sides.sort(key=lambda side: -side[0])
    if not _LEAST_MISS < max(misses, default=0) < _MOST_STEP or sides[0][0] < -_DECIDED:
        return
    if len(sides) == 2 and sides[0][0] - sides[1][0] < 2 * _DECIDED:
        yield from make_rivals([sides[0][1]], [sides[1][1]], 0.6)
    else:
        yield sides[0][1]
