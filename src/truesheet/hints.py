"""Wording that error messages share. Internal."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from heapq import nlargest
from itertools import islice

_MOST_READ, _MOST_COMPARED, _LONGEST = 2000, 200, 200


def find_nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that was most likely meant."""
    by_folded = {candidate.casefold(): candidate for candidate in islice(known, _MOST_READ)}
    folded, candidates = name.casefold()[:_LONGEST], list(by_folded)
    if len(candidates) > _MOST_COMPARED:  # One slip leaves a half of the name whole.
        head, tail = folded[: len(folded) // 2], folded[len(folded) // 2 :]
        candidates = [other for other in candidates if other.startswith(head) or other.endswith(tail)]
        letters = set(enumerate(folded))
        candidates = nlargest(20, candidates, key=lambda other: len(letters.intersection(enumerate(other))))
    matches = get_close_matches(folded, candidates, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggest_name(name: str, known: Iterable[str]) -> str:
    """What to do about an unknown name: the nearest known one, or else the choice."""
    names = list(islice(known, _MOST_READ))
    if match := find_nearest(name, names):
        return f"Did you mean '{match}'?"
    return f"Choose from: {format_list(names, most=16)}." if names else "There is none to choose from yet."


def format_list(names: Sequence[str], most: int = 8) -> str:
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"


def format_count(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def shorten(text: str, most: int = 60) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1] + "…"
