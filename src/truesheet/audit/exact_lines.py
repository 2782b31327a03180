"""Finds the exceptions to a law of two columns that the other rows meet to their last digit.

The line is drawn through two rows, and so holds however wrong a quarter of the rows are, also in a run.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from truesheet.audit.equations import format_number
from truesheet.audit.frame import Flags, Floats, Frame
from truesheet.audit.laws import Laws
from truesheet.audit.repair import measure_preference
from truesheet.audit.suspicions import Describer, Ground, Suspicion, make_rivals

_FEWEST_VALUES, _LEAST_SHARE = 6, 0.74
_REACH = 10
# The rounding must be so fine that a row cannot meet the law by chance, and an exception far beyond it.
_COARSEST, _LEAST_MISS = 0.015, 4
_LEAST_SHARE_MISSED = 0.045
_POWERS = (1, -1, 2, 3, 0.5, -2)
_DECIDED = 0.7


@dataclass(frozen=True)
class _Line:
    """The law that `field` is `factor` times `source` to a `power`, plus `offset`."""

    field: int
    source: int
    factor: float
    power: float
    offset: float
    fits: Flags
    breaks: Flags


def find_exceptions(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    frame = words.frame
    for source, field in combinations(frame.columns, 2):
        if field - source <= _REACH and (line := _find_line(frame, source, field)):
            for row in np.flatnonzero(line.breaks & frame.is_own[:, field]).tolist():
                yield from _blame(words, laws, line, row)


def _find_line(frame: Frame, source: int, field: int) -> _Line | None:
    x, y = frame.values[:, source], frame.values[:, field]
    rows = np.flatnonzero((x > 0) & (y > 0))
    if len(rows) <= _FEWEST_VALUES:
        return None
    rows = rows[np.argsort(x[rows], kind="stable")]
    x, y, half = x[rows], y[rows], len(rows) // 2
    powers = np.array([*_POWERS, 1])[:, None]
    factors = np.sort(y / x**powers)[:, [half]]
    # The middle row may be a coarsely rounded one.
    is_near = np.abs(factors * x**powers / y - 1) < 2 * _COARSEST
    factors = (y * is_near).sum(axis=1, keepdims=True) / (x**powers * is_near).sum(axis=1, keepdims=True)
    factors[-1] = np.sort((y[-half:] - y[:half]) / (x[-half:] - x[:half]))[half // 2]
    offsets = np.zeros_like(factors)
    offsets[-1] = np.sort(y - factors[-1] * x)[half]
    misses = np.abs(factors * x**powers + offsets - y)
    # Either column may be the rounded one. Where most rows need no rounding, none has any.
    own = frame.grain[rows, field] * 0.6 + np.zeros_like(misses)
    carried = own + frame.grain[rows, source] * 0.6 * np.abs(factors * powers * x ** (powers - 1))
    for limits in (own / 1e4, own, carried):
        fits = misses <= limits
        best = int(fits.sum(axis=1).argmax())
        is_fine = np.median(limits[best] / y) < _COARSEST and np.ptp(y[fits[best]] if fits.any() else y) > 0
        if fits[best].mean() < _LEAST_SHARE or not is_fine:
            continue
        breaks = misses[best] > np.maximum(_LEAST_MISS * limits[best], 1.5 * own[best])
        if len(set(y[fits[best]].tolist())) < _FEWEST_VALUES or (~fits[best] & ~breaks).sum() > max(len(rows) / 20, 1):
            continue
        is_repeated = len(set(x[breaks].tolist())) < breaks.sum()  # Variants of one part, which is an exception.
        if is_repeated or not _are_slips(breaks, misses[best] / y, bool(offsets[best].item())):
            return None
        masks = np.zeros((2, len(frame.rows)), bool)
        masks[:, rows] = fits[best], breaks
        return _Line(field, source, factors[best].item(), powers[best].item(), offsets[best].item(), masks[0], masks[1])
    return None


def _are_slips(breaks: Flags, shares: Floats, has_offset: bool) -> bool:
    """Exceptions that are small or scattered are meant, and so is another law for the smallest or largest sizes.

    That leaves one row, or one run. `breaks` is in the order of size, and `shares` tells by how much each row misses.
    """
    places = np.flatnonzero(breaks)
    if len(places) == 0 or shares[breaks].min() < _LEAST_SHARE_MISSED or np.ptp(places) >= len(places):
        return False
    return not breaks[[0, -1]].any() or (len(places) == 1 and not has_offset)


def _blame(words: Describer, laws: Laws, line: _Line, row: int) -> Iterator[Suspicion]:
    frame, field, source = words.frame, line.field, line.source
    x, y = frame.values[row, [source, field]]
    rights = {
        field: line.factor * x**line.power + line.offset,
        source: ((y - line.offset) / line.factor) ** (1 / line.power),
    }
    base = words.name(source) + f"^{format_number(line.power)}" * (line.power != 1)
    law = f"lies on one straight line over {base}" if line.offset else f"is proportional to {base}"
    text = (
        f"in {line.fits.sum()} of {(line.fits | line.breaks).sum()} rows, {words.name(field)} {law} to the last digit"
    )
    sides, leans = [], []
    for own, other in ((field, source), (source, field)):
        if frame.is_own[row, own] and rights[own] > 0:
            right = float(f"{round(rights[own] / frame.grain[row, own]) * frame.grain[row, own]:.12g}")
            sides.append(Suspicion(frame.place(row, own), right, 0.85, [Ground(text, (frame.place(row, other),))]))
            leans.append(measure_preference(laws, row, own, right, [other]))
    if len(sides) == 2 and abs(leans[0] - leans[1]) < _DECIDED:
        yield from make_rivals(sides[:1], sides[1:], 0.7)
    elif sides:
        yield sides[int(np.argmax(leans))]
