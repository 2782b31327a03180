"""Brings the order of a table's rows, columns or notes together with that of a file."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeVar

Key = TypeVar("Key")


def merge_order(present: Iterable[Key], wanted: Sequence[Key]) -> list[Key]:
    """Adds each new key after the one that it follows in `wanted`. The present ones stay in their order."""
    known = dict.fromkeys(present)
    before: list[Key] = []
    after: dict[Key, list[Key]] = defaultdict(list)
    added = before
    for key in wanted:
        if key in known:
            added = after[key]
        else:
            added.append(key)
    if not after:
        return [*known, *before]
    first = next(iter(after))
    return [each for key in known for each in (*(before if key == first else ()), key, *after.get(key, ()))]


def follow_order(present: Sequence[Key], wanted: Sequence[Key]) -> list[Key]:
    """Puts the keys that both have into the order of `wanted`. The others keep their places."""
    common = set(present) & set(wanted)
    queue = (key for key in wanted if key in common)
    return [next(queue) if key in common else key for key in present]
