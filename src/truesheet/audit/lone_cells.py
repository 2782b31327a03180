"""Finds cells whose very digits give them away, where the column's laws are too loose to."""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from truesheet.audit.equations import format_number
from truesheet.audit.frame import Frame
from truesheet.audit.laws import Laws
from truesheet.audit.slips import SLIP_WORDS, list_slips
from truesheet.audit.suspicions import Describer, Ground, Suspicion, make_rivals

_FEWEST_DIGITS = 3
_FEWEST_PROPORTIONAL, _NEAR_ROWS, _REACH = 5, 5, 6
_FEWEST_STEPS, _FEWEST_GRAINS, _LEAST_WIDTHS = 8, 20, 3
_FEWEST_BELOW, _LEAST_FACTOR = 15, 50


def find_transpositions(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    """Rows on both sides are exactly in proportion, and so is this one with two of its digits exchanged."""
    frame = words.frame
    for field, source in (pair for pair in permutations(frame.columns, 2) if abs(pair[0] - pair[1]) <= _REACH):
        ratios = frame.values[:, field] / frame.values[:, source]
        is_same = np.abs(ratios / ratios[:, None] - 1) < 1e-9
        is_usual = is_same.sum(axis=1) >= _FEWEST_PROPORTIONAL
        for row in (
            np.flatnonzero(is_usual[:-2] & np.diagonal(is_same, 2) & ~np.diagonal(is_same, 1)[:-1]) + 1
        ).tolist():
            mates = [at for at in np.flatnonzero(is_same[row - 1]).tolist() if abs(at - row) <= _NEAR_ROWS]
            if len(set(frame.values[mates, field].tolist())) < _FEWEST_PROPORTIONAL or np.isnan(ratios[row]):
                continue
            right = float(f"{ratios[row - 1] * frame.values[row, source]:.12g}")
            slips = list_slips(frame.digits[field][row])
            if frame.is_own[row, field] and ("transposed", right) in zip(slips.kinds, slips.rights, strict=True):
                text = f"in {len(mates)} rows around it, {words.name(field)} is exactly "
                text += f"{format_number(float(f'{ratios[row - 1]:.6g}'))} times {words.name(source)}"
                ground = Ground(text, (frame.place(row, source),))
                yield Suspicion(frame.place(row, field), right, 0.9, [ground], SLIP_WORDS["transposed"])


def find_repeats(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    """The one value that stands twice in a column of many digits does so in adjacent rows, and breaks a relation."""
    frame = words.frame
    is_still = np.diff(frame.values, axis=0) == 0
    for field in (at for at in frame.columns if is_still[:, at].sum() == 1):
        first = int(is_still[:, field].argmax())
        # Two variants of one part share more than one value that is otherwise its own.
        if (is_still[first] & (is_still.sum(axis=0) <= 2)).sum() > 1 or not _is_unlikely_twice(frame, first, field):
            continue
        related = [each for each in laws.by_field[field] if each.law.inputs and each.evidence.width[first] > 0]
        for law, evidence in sorted(related, key=lambda each: each.evidence.width[first])[:1]:
            misses = np.nan_to_num(evidence.forecast.miss / evidence.width)
            row, other = sorted((first, first + 1), key=lambda at: -misses[at])
            if misses[row] < max(_LEAST_WIDTHS, misses.max()) or is_still[first, list(law.inputs)].any():
                continue
            text = f"no other value of {words.name(field)} stands twice, and "
            text += f"{words.name(law.inputs[0])}, with which it goes, differs in these two rows"
            sides = [
                Suspicion(
                    frame.place(own, field),
                    float(f"{evidence.forecast.expected[own]:.3g}"),
                    0.75,
                    [Ground(text, (frame.place(twin, field), *(frame.place(own, at) for at in law.inputs)))],
                    SLIP_WORDS["above" if twin < own else "below"],
                )
                for own, twin in ((row, other), (other, row))
            ]
            yield from sides[:1] if misses[row] > 2 * misses[other] else make_rivals(sides[:1], sides[1:], 0.65)


def _is_unlikely_twice(frame: Frame, row: int, field: int) -> bool:
    given = frame.values[~np.isnan(frame.values[:, field]), field]
    digits = frame.digits[field][row].partition("e")[0].replace(".", "").strip("+-0")
    return (
        len(given) - 1 == len(set(given.tolist())) > _FEWEST_STEPS
        and len(digits) >= _FEWEST_DIGITS
        and bool(np.median(np.abs(np.diff(given))) > _FEWEST_GRAINS * frame.grain[row, field])
    )


def find_overlong(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    """A few whole numbers lie far above a column whose upper half is dense, however far its lower half spreads."""
    frame = words.frame
    for field in frame.columns:
        column = frame.values[:, field]
        ordered = np.unique(column[column > 0])
        if len(ordered) <= _FEWEST_BELOW:
            continue
        upper = ordered[len(ordered) // 2 :]
        at = int((upper[1:] / upper[:-1]).argmax())
        top, rows = upper[at], np.flatnonzero(column > upper[at])
        is_few = len(rows) == len(upper) - at - 1 <= len(ordered) / 15
        if not is_few or upper[at + 1] < _LEAST_FACTOR * top or top > _LEAST_FACTOR * upper[0]:
            continue
        for row in rows.tolist():
            digits = frame.digits[field][row]
            # A round or all-nines value stands for 'unlimited'; and a giant is large in other columns too.
            is_meant = not digits.isdigit() or len(digits.rstrip("0")) < _FEWEST_DIGITS or set(digits) == {"9"}
            is_largest = frame.values[row] >= np.nanmax(frame.values, axis=0)
            has_lead = is_largest & (frame.values[row] < _LEAST_FACTOR * np.nanmedian(frame.values, axis=0))
            if (
                is_meant
                or 2 * has_lead[frame.columns].sum() >= len(frame.columns) - 1 > 0
                or not frame.is_own[row, field]
            ):
                continue
            right = column[row] / 10 ** round(np.log10(column[row] / upper[0]))
            text = f"{np.count_nonzero(column <= top)} other rows have at most {words.write_amount(field, top)}"
            slip = "a lost decimal sign, or two numbers run together"
            yield Suspicion(frame.place(row, field), float(f"{right:.3g}"), 0.86, [Ground(text)], slip)
