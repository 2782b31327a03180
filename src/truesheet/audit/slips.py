"""The slips of the hand that turn a right value into a written one, and how likely each is."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from truesheet.audit.frame import Floats, Frame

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
SLIP_WORDS = {
    "digit": "one wrong digit",
    "factor": "a factor of ten, or a slipped decimal sign",
    "transposed": "transposed digits",
    "lost": "a lost digit",
    "extra": "a digit too many",
    "sign": "the wrong sign",
    "zero": "a zero left as a placeholder",
    "above": "copied from the row above",
    "below": "copied from the row below",
    "beside": "copied from the cell beside it",
}


class Slips(NamedTuple):
    """The slips that could give a written number, each with the value that was meant.

    `chances` are those of a typo in each giving just what is written.
    """

    kinds: tuple[str, ...]
    rights: Floats
    chances: Floats


@lru_cache(maxsize=4096)
def list_slips(written: str) -> Slips:
    """Those that the digits alone suggest."""
    digits, mark, exponent = written.partition("e")
    sign, digits = (digits[0], digits[1:]) if digits[0] in "+-" else ("", digits)
    count = max(len(digits.replace(".", "").lstrip("0")), 1)
    ways = {"digit": 9 * count, "transposed": max(count - 1, 1), "lost": count + 1, "extra": 5 * count}
    value = float(written)
    found = [("sign", -value, _SHARES["sign"])]
    found += [("factor", value * 10.0**power, _SHARES["factor"] / 3 / abs(power)) for power in (-3, -2, -1, 1, 2, 3)]
    for kind, text, weight in _list_edits(digits):
        found.append((kind, float(sign + text + mark + exponent), weight * _SHARES[kind] / ways[kind]))
    kinds, rights, chances = zip(*(slip for slip in found if slip[1] != value), strict=True)
    return Slips(kinds, np.array(rights), np.array(chances))


def _list_edits(digits: str) -> Iterator[tuple[str, str, float]]:
    places = [at for at, char in enumerate(digits) if char != "."]
    for at in places:
        before, own, after = digits[:at], digits[at], digits[at + 1 :]
        for digit in "0123456789":
            yield "digit", before + digit + after, 2 if abs(int(digit) - int(own)) == 1 else 0.75
            yield "lost", before + digit + own + after, 1
        if len(places) > 1:
            yield "extra", before + after, 4 if own in (before[-1:], after[:1]) else 0.5
    for first, second in pairwise(places):
        swapped = digits[second] + digits[first + 1 : second] + digits[first]
        yield "transposed", digits[:first] + swapped + digits[second + 1 :], 1
    if "." in digits:  # 0.8 may stand for 0.80.
        yield "transposed", f"{digits[:-1]}0{digits[-1]}", 0.5
    else:
        yield from (("lost", digits + digit, 1) for digit in "123456789")


def find_copy(frame: Frame, row: int, field: int) -> tuple[str | None, float]:
    """The slip that needs no digits of the right value, if there is one, and its chance."""
    value = frame.values[row, field]
    if value == 0:
        return "zero", _SHARES["zero"]
    places = {"above": [(row - 1, field)], "below": [(row + 1, field)], "beside": [(row, field - 1), (row, field + 1)]}
    for kind, cells in places.items():
        inside = (
            cell for cell in cells if min(cell) >= 0 and cell[0] < len(frame.rows) and cell[1] < len(frame.fields)
        )
        if any(frame.values[cell] == value for cell in inside):
            return kind, _SHARES[kind]
    return None, 0
