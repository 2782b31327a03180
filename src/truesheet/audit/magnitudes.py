"""Finds values of the wrong order of magnitude: alone, in runs, and with the columns that were computed from them.

Each column is compared on a logarithmic scale with itself and with every other one, by medians, so that a third of its
cells may be wrong. A comparison accuses a cell if a gap parts it from the rest, and a power of ten closes that gap.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from truesheet.audit.forecast import FEWEST_ROWS
from truesheet.audit.frame import Flags, Floats, Frame
from truesheet.audit.options import is_filler
from truesheet.audit.suspicions import Describer, Ground, Suspicion, make_rivals

# All distances are in powers of ten.
_LEAST_MISS, _LEAST_GAP, _GROSS = 0.72, 0.3, 1.7
_TIGHT, _TELLING = 0.09, 0.22
_DERIVED = 0.03
_LEAST_DEVIATIONS = 4.5
_MOST_WRONG = 0.4
_REACH = 15
_POWERS = np.array([0.5, 1, 2, 3, -0.5, -1, -2])
_INCH = 25.4


@dataclass(frozen=True)
class _Comparison:
    """A column against the field `source`, or with None against itself. `misses` is NaN where a value lacks."""

    source: int | None
    misses: Floats
    spread: float
    accuses: Flags

    @property
    def is_tight(self) -> bool:
        return self.source is not None and self.spread < _TIGHT

    def defends(self, row: int) -> bool:
        return self.spread < _TELLING and abs(self.misses[row]) < min(max(3 * self.spread, 0.2), 0.5)


@dataclass(frozen=True)
class _Charge:
    """The comparisons that accuse one cell, tightest first, and by how many they outnumber those that defend it."""

    field: int
    accusers: list[_Comparison]
    margin: int


def find_wrong_magnitudes(words: Describer) -> Iterator[Suspicion]:
    frame = words.frame
    logs = np.log10(np.where(frame.values == 0, np.nan, np.abs(frame.values)))
    comparisons = {
        at: list(_compare_column(frame, logs, at)) for at in frame.columns if _has_magnitude(frame.values[:, at])
    }
    accused: dict[int, list[int]] = defaultdict(list)
    for field, own in comparisons.items():
        for row in np.flatnonzero(np.any([each.accuses for each in own], axis=0) & frame.is_own[:, field]).tolist():
            accused[row].append(field)
    for row, fields in accused.items():
        charges = [charge for field in fields if (charge := _make_charge(frame, row, field, comparisons))]
        left = _select_charges(charges, comparisons)
        found = [_make_suspicion(words, row, charge) for charge in left]
        sources = [{each.source for each in charge.accusers} for charge in left]
        if len(left) == 2 and sources == [{left[1].field}, {left[0].field}]:
            yield from make_rivals(found[:1], found[1:], 0.7)
        else:
            yield from found


def _select_charges(charges: list[_Charge], comparisons: dict[int, list[_Comparison]]) -> list[_Charge]:
    """Of those in one row."""
    margins: dict[int | None, int] = {charge.field: charge.margin for charge in charges}
    # A sound cell is accused by the wrong one, and by nothing else.
    left = [own for own in charges if not all(margins.get(each.source, 0) > own.margin for each in own.accusers)]

    def is_alone(own: _Charge) -> bool:
        tied = {each.source for each in (*own.accusers, *(c for c in comparisons[own.field] if c.spread < _DERIVED))}
        return all(other is own or other.field in tied for other in left)

    # A row that is loosely off in unrelated ways is of another design.
    return [own for own in left if own.accusers[0].is_tight or is_alone(own)]


def _has_magnitude(column: Floats) -> bool:
    """Near a change of sign, and among a few options, any size is usual."""
    given = column[~np.isnan(column) & (column != 0)]
    return len(given) >= FEWEST_ROWS and len(set(given.tolist())) > 3 and min((given < 0).sum(), (given > 0).sum()) < 2


def _compare_column(frame: Frame, logs: Floats, field: int) -> Iterator[_Comparison]:
    own = logs[:, field]
    yield _judge(frame, field, None, own - np.nanmedian(own))
    yield _judge(frame, field, None, _compute_misses(own, np.arange(len(own), dtype=float)))
    for source in range(max(field - _REACH, 0), min(field + _REACH, len(frame.fields))):
        both = ~np.isnan(own + logs[:, source])
        if source != field and both.sum() >= FEWEST_ROWS and len(set(logs[both, source].tolist())) > 2:
            misses = _compute_misses(own, logs[:, source])
            # A column that explains nothing would only repeat the first comparison.
            if _find_middle(np.abs(misses[both])) < 0.8 * _find_middle(np.abs(own[both] - _find_middle(own[both]))):
                comparison = _judge(frame, field, source, misses)
                yield from [comparison] if comparison.is_tight or source in frame.columns else []


def _find_middle(values: Floats) -> Floats:
    """The median along the last axis, quicker than NumPy's on short arrays."""
    ordered, count = np.sort(values), values.shape[-1]
    return np.asarray((ordered[..., count // 2] + ordered[..., (count - 1) // 2]) / 2)


def _compute_misses(own: Floats, other: Floats) -> Floats:
    """From the line that passes nearest to most rows. Its slope is a plain power, or that between two far rows."""
    both = np.flatnonzero(~np.isnan(own + other))
    both = both[np.argsort(other[both], kind="stable")]
    x, y, half = other[both], own[both], len(both) // 2
    between = np.sort(np.nan_to_num((y[-half:] - y[:half]) / (x[-half:] - x[:half]), posinf=0, neginf=0))
    slopes = np.append(between[np.array([1, 2, 3]) * half // 4], _POWERS).clip(-5, 5)
    rests = y - slopes[:, None] * x
    centres = _find_middle(rests)
    best = np.sort(np.abs(rests - centres[:, None]))[:, int(0.6 * len(both))].argmin()
    return np.asarray(own - slopes[best] * other - centres[best])


def _judge(frame: Frame, field: int, source: int | None, misses: Floats) -> _Comparison:
    sizes = np.abs(misses)
    count = np.count_nonzero(~np.isnan(sizes))
    # Few rows lie close to a line by chance.
    caution = 1 + 3 / count
    spread = 1.48 * caution * float(_find_middle(sizes[~np.isnan(sizes)]))
    is_far = sizes > max(_LEAST_MISS, 3 * spread)
    if not is_far.any():
        return _Comparison(source, misses, spread, is_far)
    near = misses[~is_far & ~np.isnan(misses)]
    spread = caution * float(np.sqrt(np.mean(near**2)))
    gaps = np.where(misses > 0, misses - near.max(), near.min() - misses)
    is_closed = (np.abs(misses - np.round(misses)) < 2 * spread + 0.05) | (sizes > _GROSS)
    accuses = is_far & is_closed & (gaps > max(_LEAST_GAP, 1.5 * spread)) & (sizes > _LEAST_DEVIATIONS * spread)
    if source is not None:
        accuses &= _is_within_reach(np.log10(np.abs(frame.values[:, source])), ~is_far & ~np.isnan(misses))
    is_sound = is_far.sum() <= _MOST_WRONG * count and (is_far & ~accuses).sum() <= max(accuses.sum() / 2, count / 40)
    if not is_sound or len(set(frame.values[~is_far & ~np.isnan(misses), field].tolist())) < 3:
        accuses[:] = False
    elif spread > _TIGHT or source is None or (np.abs(misses - np.round(misses))[is_far] > 2 * _TIGHT).any():
        accuses &= ~_find_options(frame, field, is_far) & ~_find_slopes(frame.values[:, field], sizes)
    return _Comparison(source, misses, spread, accuses)


def _is_within_reach(source: Floats, is_near: Flags) -> Flags:
    """A line says nothing far beyond the rows that it rests on, nor if those have only a few values."""
    low, high = source[is_near].min(), source[is_near].max()
    is_varied = len(set(source[is_near].tolist())) > 3
    return np.asarray((np.abs(source - (low + high) / 2) < 1.1 * (high - low)) & is_varied)


def _find_slopes(column: Floats, sizes: Floats) -> Flags:
    """The rows on the steep part of a curve: they lie in order, and so does a neighbour that is far off too."""
    rows = np.flatnonzero(~np.isnan(sizes))
    moves, is_on_slope = np.sign(np.diff(column[rows])), np.zeros(len(column), bool)
    for start in range(len(moves) - 2):
        own = rows[start : start + 4]
        if abs(moves[start : start + 3].sum()) == 3 and np.count_nonzero(sizes[own] > _LEAST_GAP) > 1:
            steps = np.abs(np.diff(np.log(np.abs(column[own]))))
            is_on_slope[own] |= steps.max() < 0.85 * steps.sum()
    return is_on_slope


def _find_options(frame: Frame, field: int, is_far: Flags) -> Flags:
    """The far rows whose value recurs, as one that means 'unlimited' does; or that a text sets apart as a kind."""
    column, rows = frame.values[:, field], np.flatnonzero(is_far).tolist()
    is_option = (column == column[:, None]).sum(axis=0) > 2
    for name, texts in frame.texts.items():
        totals, far = Counter(texts), Counter(texts[row] for row in rows)
        if name != "id":
            is_option |= np.array([1 < far[text] >= 0.8 * totals[text] for text in texts])
    return np.asarray(is_option)


def _make_charge(frame: Frame, row: int, field: int, comparisons: dict[int, list[_Comparison]]) -> _Charge | None:
    """The column's comparisons with itself have one vote between them."""
    own = comparisons[field]
    accusers = sorted((each for each in own if each.accuses[row]), key=lambda each: each.spread)
    lead, value = accusers[0], frame.values[row, field]
    power = round(lead.misses[row])
    accusing = {each.source for each in accusers if abs(each.misses[row] - lead.misses[row]) < 0.6}
    # Other columns follow the row part of the way where it is only of another design.
    defending = {
        each.source
        for each in own
        if each.defends(row)
        or (each.spread < max(1.5 * lead.spread, _TIGHT) and abs(each.misses[row]) < abs(each.misses[row] - power))
    }
    # A column that the same tight comparison accuses was computed from this one, or typed in the same wrong unit.
    accomplices = {
        other
        for other in defending
        if other in comparisons and lead.is_tight
        if any(each.source == lead.source and each.is_tight and each.accuses[row] for each in comparisons[other or 0])
    }
    is_named = any(at not in frame.columns and frame.values[row, at] == value for at in defending if at is not None)
    margin = len(accusing) - len(defending - (accomplices if len(accusing) > 1 else set()))
    # A code such as 102 for 1000 has powers of ten of its own.
    is_coded = all(at is not None and at not in frame.columns for at in accusing)
    is_meant = is_named or is_coded or is_filler(frame, row, field)
    is_meant = is_meant or (accusing == {None} and _is_odd_item(frame.values[:, field], row, power))
    return _Charge(field, accusers, margin) if margin > 0 and not is_meant else None


def _is_odd_item(column: Floats, row: int, power: int) -> bool:
    """In a list without order or likeness, a factor of ten that would not even bring the value among the others."""
    others = np.abs(np.delete(column, row))
    others, mended = others[~np.isnan(others)], abs(column[row]) / 10.0**power
    moves = np.sign(np.diff(others))
    is_mixed = min((moves > 0).sum(), (moves < 0).sum()) > 1 and others.max() > 2 * others.min()
    return bool(abs(power) == 1 and is_mixed and not others.min() <= mended <= others.max())


def _make_suspicion(words: Describer, row: int, charge: _Charge) -> Suspicion:
    frame, field, lead = words.frame, charge.field, charge.accusers[0]
    value, miss = float(frame.values[row, field]), float(lead.misses[row])
    expected, power = value / 10**miss, round(miss)
    slips = {
        value / 10**power: f"a factor of {'ten' if abs(power) == 1 else 10 ** abs(power)}, "
        f"{'or a slipped decimal sign' if abs(power) < 3 else 'as from another unit'}",
        float(f"{1 / value:.6g}"): "the reciprocal was written",
        float(f"{value / _INCH ** np.sign(miss):.4g}"): "inches for millimetres, or the reverse",
    }
    distances = {right: abs(np.log10(right / expected)) for right in slips}
    nearest = min(distances, key=distances.__getitem__)
    right = nearest if lead.spread < _DERIVED else value / 10**power
    right, slip = (
        (right, slips[right]) if distances[right] < 2 * lead.spread + 0.05 else (float(f"{expected:.3g}"), None)
    )
    grounds = [_describe(words, row, field, each) for each in {each.source: each for each in charge.accusers}.values()]
    if (others := int(lead.accuses.sum()) - 1) > 0:
        places = tuple(frame.place(at, field) for at in np.flatnonzero(lead.accuses).tolist() if at != row)
        grounds.insert(2, Ground(f"{others} more in this column {'is' if others == 1 else 'are'} as far off", places))
    confidence = 0.98 if charge.margin > 1 else 0.86 if lead.is_tight or abs(power) > 1 else 0.7
    return Suspicion(frame.place(row, field), right, confidence, grounds[: 2 + (others > 0)], slip)


def _describe(words: Describer, row: int, field: int, comparison: _Comparison) -> Ground:
    frame, misses, source = words.frame, comparison.misses, comparison.source
    sound = np.flatnonzero(~comparison.accuses & ~np.isnan(misses))
    if source is None:
        values = frame.values[sound, field]
        if not values.min() <= frame.values[row, field] <= values.max():
            low, high = (words.write_amount(field, end) for end in (values.min(), values.max()))
            return Ground(f"{len(sound)} other rows lie between {low} and {high}")
    distances = np.abs(sound - row if source is None else frame.values[sound, source] - frame.values[row, source])
    nearest = sorted(sound[np.argsort(distances, kind="stable")[:2]].tolist())
    shown = " and ".join(words.write_cell(at, field) for at in nearest)
    places = tuple(frame.place(at, field) for at in nearest)
    if source is None:
        return Ground(f"the nearest rows are {shown}", places)
    text = f"in {len(sound)} rows, {words.name(field)} goes with {words.name(source)}, in which the nearest are {shown}"
    return Ground(text, (*places, frame.place(row, source)))
