"""The slips of the hand that turn a right value into a written one, and how likely each is."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from truesheet.audit.frame import Frame

# The share of typos that are of each kind. What is left are those that no slip explains.
_SHARES = {
    "digit": 0.25,
    "factor": 0.12,
    "transposed": 0.08,
    "lost": 0.04,
    "extra": 0.04,
    "sign": 0.02,
    "zero": 0.05,
    "above": 0.1,
    "below": 0.06,
    "beside": 0.02,
}
UNEXPLAINED = 0.15


class Slip(NamedTuple):
    """`chance` is that of a typo in `right` giving just what is written."""

    kind: str
    right: float
    chance: float


class Explanation(NamedTuple):
    """`odds` tells how much better slips explain the cell than any deviation of its size would."""

    kind: str | None
    right: float
    odds: float


@lru_cache(maxsize=4096)
def slips_of(written: str) -> tuple[Slip, ...]:
    """Those that the digits alone suggest."""
    digits, mark, exponent = written.partition("e")
    sign, digits = (digits[0], digits[1:]) if digits[0] in "+-" else ("", digits)
    count = max(len(digits.replace(".", "").lstrip("0")), 1)
    ways = {"digit": 9 * count, "transposed": max(count - 1, 1), "lost": count + 1, "extra": 5 * count}
    value = float(written)
    found = [Slip("sign", -value, _SHARES["sign"])]
    found += [Slip("factor", value * 10.0**power, _SHARES["factor"] / 3 / abs(power)) for power in (-3, -2, -1, 1, 2, 3)]
    for kind, text, weight in _edits(digits):
        found.append(Slip(kind, float(sign + text + mark + exponent), weight * _SHARES[kind] / ways[kind]))
    return tuple(slip for slip in found if slip.right != value)


def _edits(digits: str) -> Iterator[tuple[str, str, float]]:
    places = [at for at, char in enumerate(digits) if char != "."]
    for at in places:
        before, own, after = digits[:at], digits[at], digits[at + 1 :]
        for digit in "0123456789":
            yield "digit", before + digit + after, 2 if abs(int(digit) - int(own)) == 1 else 0.75
            yield "lost", before + digit + own + after, 1
        if len(places) > 1:
            yield "extra", before + after, 4 if own in (before[-1:], after[:1]) else 0.5
    for first, second in zip(places, places[1:], strict=False):
        yield "transposed", digits[:first] + digits[second] + digits[first + 1 : second] + digits[first] + digits[second + 1 :], 1
    if "." in digits:  # 0.8 may stand for 0.80.
        yield "transposed", f"{digits[:-1]}0{digits[-1]}", 0.5
    else:
        yield from (("lost", digits + digit, 1) for digit in "123456789")


def explain(frame: Frame, row: int, field: int, expected: float, noise: float) -> Explanation:
    """The likeliest slip, given that the right value is `expected` within `noise`."""
    value = float(frame.values[row, field])
    slips = slips_of(frame.digits[field][row])
    rights = np.array([slip.right for slip in slips])
    nearest = np.nanargmin(np.abs(np.where(np.arange(len(frame.rows)) == row, np.nan, frame.values[:, field]) - expected))
    grain = float(frame.grain[nearest, field])
    misses = (frame.level(rights, field) - frame.level(np.array(expected), field)) / noise
    breadth = noise * math.hypot(expected, frame.knee[field]) / grain
    is_round = np.abs(rights / grain - np.round(rights / grain)) < 1e-6
    likely = min(0.4 / breadth, 1) * (1 + misses**2 / 5) ** -3 * np.where(is_round, 1, 0.1)
    by_chance = min(float(frame.grain[row, field]) / (4 * abs(value - expected) + 1e-300), 0.25)
    odds = likely * np.array([slip.chance for slip in slips]) / by_chance
    best = int(odds.argmax())
    options = [Explanation(slips[best].kind, slips[best].right, float(odds[best]))] if abs(misses[best]) < 3 else []
    options += [Explanation(kind, expected, each) for kind, each in _copies(frame, row, field, by_chance)]
    total = UNEXPLAINED + float(odds.sum()) + sum(option.odds for option in options if option.right == expected and option.kind in ("zero", "above", "below", "beside"))
    chosen = max(options, key=lambda option: option.odds, default=None)
    return Explanation(chosen.kind, chosen.right, total) if chosen else Explanation(None, expected, total)


def _copies(frame: Frame, row: int, field: int, by_chance: float) -> Iterator[tuple[str, float]]:
    """A repeated value is the less telling, the more often the column repeats itself."""
    column, value = frame.values[:, field], frame.values[row, field]
    count = np.count_nonzero(~np.isnan(column))

    def odds(kind: str, others: int) -> tuple[str, float]:
        return kind, _SHARES[kind] / max(others / count + min(by_chance, 0.3 / count), 0.005)

    if value == 0:
        yield odds("zero", np.count_nonzero(column == 0) - 1)
    for kind, other in (("above", row - 1), ("below", row + 1)):
        if 0 <= other < len(column) and column[other] == value:
            yield odds(kind, np.count_nonzero(column[1:] == column[:-1]) - 1)
    for other in (field - 1, field + 1):
        if 0 <= other < len(frame.fields) and frame.values[row, other] == value:
            yield odds("beside", np.count_nonzero(column == frame.values[:, other]) - 1)
