"""Finds right numbers in the wrong columns: a row that has slid sideways, and two cells that have changed places."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from truesheet.audit.forecast import FEWEST_ROWS
from truesheet.audit.frame import Floats, Indices, Place, read_value
from truesheet.audit.laws import Laws
from truesheet.audit.repair import measure_preference
from truesheet.audit.suspicions import Describer, Ground, Suspicion

# As natural logarithms of ratios.
_FITS, _IS_OFF = 0.2, 0.25
_FARTHEST_SWAP, _FARTHEST_ROW = 4, 2
_SAME, _DECIDED = 0.05, 1.5
_RARE = 0.35


def find_misplaced(words: Describer, names: Sequence[str]) -> Iterator[Suspicion]:
    """`names` are the table's columns of numbers in their order, with those that the frame leaves out as constant."""
    frame = words.frame
    values = np.array([[read_value(row, name) for name in names] for row in frame.rows]).reshape(len(frame.rows), -1)
    if len(names) < 2:
        return
    # A row that has slid fills a last column that is mostly empty, or leaves one empty that is mostly filled.
    is_filled = ~np.isnan(values[:, -1])
    is_odd = is_filled != (is_filled.mean() > 0.5) if min(is_filled.mean(), 1 - is_filled.mean()) < _RARE else None
    regular = np.arange(len(values)) if is_odd is None else np.flatnonzero(~is_odd)
    if len(regular) < FEWEST_ROWS:
        return
    logs = np.log(np.where(values == 0, np.nan, np.abs(values)))
    expected, around = _interpolate(logs, regular, 0.5)
    misses = np.abs(logs - expected)
    # An end row may go on by a whole step too. In a steep series, that can be as far as the next column is away.
    least = np.minimum(misses, np.abs(logs - _interpolate(logs, regular, 1)[0]))
    usual = np.array([np.quantile(own[~np.isnan(own)], 0.8) if (own >= 0).any() else 0 for own in misses[regular].T])
    for row in np.flatnonzero((least > np.maximum(4 * usual, 0.1)).any(axis=1)).tolist():
        if min(abs(other - row) for other in around[row]) > _FARTHEST_ROW:
            continue
        has_trace = is_odd is not None and bool(is_odd[row])
        sources = _find_slide(logs[row], expected[row], usual, has_trace)
        is_slide = bool(sources)
        sources = sources or _find_swap(logs[row], expected[row], usual)
        yield from _make_suspicions(words, row, names, values[row], sources, around[row], is_slide)


def _interpolate(logs: Floats, regular: Indices, reach: float) -> tuple[Floats, list[tuple[int, int]]]:
    """Each row from the regular rows on both sides of it, or at an end from the next two, by `reach` of their step."""
    around = []
    for row in range(len(logs)):
        others = regular[regular != row]
        at = min(max(int(np.searchsorted(others, row)), 1), len(others) - 1)
        around.append((int(others[at - 1]), int(others[at])))
    first, second = np.array(around).T
    share = ((np.arange(len(logs)) - first) / (second - first)).clip(-reach, 1 + reach)
    return logs[first] + (logs[second] - logs[first]) * share[:, None], around


def _find_slide(own: Floats, expected: Floats, usual: Floats, has_trace: bool) -> dict[int, int | None]:
    """For each cell that has slid, the column in which its value stands now, or None if that is lost."""
    count, best, most = len(own), dict[int, int | None](), 0 if has_trace else 2
    is_off = np.abs(own - expected) > np.maximum(3 * usual, _IS_OFF)
    for way in (1, -1):
        moved = np.append(own[1:], np.nan) if way == 1 else np.append(np.nan, own[:-1])
        misses = np.abs(moved - expected)
        fits = misses < np.maximum(2 * usual, _FITS)
        for start in np.flatnonzero(is_off[:-1]).tolist():
            first = start + (way == -1)
            mended = int(np.count_nonzero((fits & (is_off | np.isnan(own)))[first:]))
            if mended > max(most, 1 - way) and (fits | np.isnan(misses))[first:].all() and usual[first:].max() < _FITS:
                most = mended
                best = {at: at + way if first <= at and at + way < count else None for at in range(start, count)}
    return best


def _find_swap(own: Floats, expected: Floats, usual: Floats) -> dict[int, int | None]:
    misses = np.abs(own - expected)
    off = np.flatnonzero(misses > np.maximum(4 * usual, 0.1)).tolist()
    for first, second in combinations(off, 2) if len(off) == 2 else ():
        swapped = np.abs(own[[second, first]] - expected[[first, second]])
        limits = np.minimum(misses[[first, second]] / 4, np.maximum(2 * usual[[first, second]], 0.03))
        if second - first <= _FARTHEST_SWAP and (swapped < limits).all():
            return {first: second, second: first}
    return {}


def _make_suspicions(
    words: Describer,
    row: int,
    names: Sequence[str],
    values: Floats,
    sources: Mapping[int, int | None],
    around: tuple[int, int],
    is_slide: bool,
) -> Iterator[Suspicion]:
    frame = words.frame
    beside = " and ".join(frame.rows[at].id for at in around)
    for at, source in sources.items():
        right = None if source is None or np.isnan(values[source]) else float(values[source])
        if np.isnan(values[at]) or right == values[at]:
            continue
        places = [Place(other, names[at]) for other in around]
        text = f"beside {beside}, the cells from {words.header(names[min(sources)])} on fit only if moved by a column"
        slip = "a cell too many or too few in this row, as from a decimal comma"
        if not is_slide and source is not None:
            text = f"beside {beside}, it fits {words.header(names[source])}, whose value fits here"
            slip, places = "two cells have changed places", [*places, Place(row, names[source])]
        yield Suspicion(Place(row, names[at]), right, 0.9, [Ground(text, tuple(places))], slip)


def find_swapped_partner(words: Describer, laws: Laws, row: int, field: int, right: float) -> Iterator[Suspicion]:
    """A cell nearby that holds the right value of a blamed one, and that its own laws would exchange for the wrong."""
    frame = words.frame
    wrong = float(frame.values[row, field])
    places = [(row, at) for at in frame.columns if 0 < abs(at - field) <= _FARTHEST_SWAP]
    places += [(at, field) for at in (row - 1, row + 1) if 0 <= at < len(frame.rows)]
    for other in places:
        holds_right = abs(frame.values[other] - right) <= min(_SAME * abs(right), abs(right - wrong) / 4)
        if holds_right and frame.is_own[other] and measure_preference(laws, *other, wrong, [field]) > _DECIDED:
            text = f"{words.name(field)} of {words.write_cell(row, field)} fits here, and this value fits there"
            ground = Ground(text, (frame.place(row, field),))
            yield Suspicion(frame.place(*other), wrong, 0.8, [ground], "two cells have changed places")
