"""Finds for a new text the old one that it was edited from, whose translation is then a good start."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher

from truesheet.language.translator import TOOLKIT
from truesheet.source.po import Key, PoEntry

_ALIKE = 0.6
# Comparing each new text with each old one takes minutes in a large file. So only a few are compared: those that share
# the most pieces of words with it, of the pieces that are rare.
_MOST_COMPARED = 4
_MOST_COMMON = 40
_LONGEST_BY_LETTER = 80


def find_fuzzy_matches(
    new: Mapping[Key, PoEntry], old: Sequence[PoEntry], old_order: Sequence[Key], new_order: Sequence[Key]
) -> dict[Key, PoEntry]:
    """A match reads much the same. Failing that, it had the same use or the same neighbours, and it alone."""
    old = [entry for entry in old if entry.target.strip() and entry.context != TOOLKIT]
    by_piece = _make_index((_split_pieces(entry.source), place) for place, entry in enumerate(old))
    old_slots, new_slots = _find_slots(old_order), _find_slots(new_order)
    old_roles = _make_index(
        (_list_roles(entry, old_slots), place) for place, entry in enumerate(old) if not entry.is_obsolete
    )
    new_roles = Counter(role for entry in new.values() for role in _list_roles(entry, new_slots))
    found = {}
    for key, entry in new.items():
        if not old or entry.context == TOOLKIT:
            continue
        sharing = (by_piece.get(piece, ()) for piece in _split_pieces(entry.source))
        near = Counter(place for places in sharing if len(places) <= _MOST_COMMON for place in places)
        roles = [role for role in _list_roles(entry, new_slots) if new_roles[role] == 1 == len(old_roles.get(role, ()))]
        same_role = [old_roles[role][0] for role in roles]
        candidates = dict.fromkeys([*same_role, *(place for place, _ in near.most_common(_MOST_COMPARED))])
        likeness = {place: _measure_likeness(entry.source, old[place].source) for place in candidates}
        fit = [place for place in candidates if place in same_role or likeness[place] >= _ALIKE]
        if fit:
            found[key] = old[max(fit, key=lambda place: likeness[place] + _ALIKE / 2 * (place in same_role))]
    return found


def _make_index(features: Iterable[tuple[Iterable[object], int]]) -> dict[object, list[int]]:
    index = defaultdict(list)
    for own, place in features:
        for feature in own:
            index[feature].append(place)
    return index


def _split_pieces(text: str) -> list[str]:
    """The words, and for a short text its runs of three letters, which survive a typo."""
    text = text.casefold()
    runs = [text[start : start + 3] for start in range(len(text) - 2)] if len(text) <= _LONGEST_BY_LETTER else []
    return list(dict.fromkeys([*re.findall(r"\w+", text), *runs]))


def _find_slots(order: Sequence[Key]) -> dict[Key, object]:
    padded = [None, *order, None]
    return {key: (padded[place], padded[place + 2]) for place, key in enumerate(order)}


def _list_roles(entry: PoEntry, slots: Mapping[Key, object]) -> Iterator[object]:
    yield from entry.notes
    if entry.key in slots:
        yield slots[entry.key]


def _measure_likeness(one: str, other: str) -> float:
    by_letter = max(len(one), len(other)) <= _LONGEST_BY_LETTER
    first, second = (text.casefold() if by_letter else re.findall(r"\w+", text.casefold()) for text in (one, other))
    return SequenceMatcher(None, first, second, autojunk=len(second) > 1000).ratio()
