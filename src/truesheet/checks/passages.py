"""A text and its translation as their checks read them: the quantities of both in pairs, and a difference."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from babel import Locale

from truesheet.language.mentions import BroughtUnits, Mention, read_mentions
from truesheet.language.unit_words import Sizes, list_named_units


class Difference(NamedTuple):
    """A difference, in words that follow "this translation". It is certain if no right translation could have it."""

    text: str
    is_certain: bool = False


@dataclass(frozen=True)
class Passage:
    """A text in one language, as `read_mentions` takes it."""

    text: str
    locale: Locale
    units: BroughtUnits

    @cached_property
    def named_units(self) -> Sizes:
        return list_named_units(self.text.replace("\xa0", " "), self.locale.language)

    @cached_property
    def free_units(self) -> Sizes:
        """Those that it names, but not after a number."""
        free = list(self.text.replace("\xa0", " "))
        for mention in read_mentions(self.text, self.locale, self.units):
            if mention.unit_text and not mention.is_optional:
                free[mention.start : mention.end] = " " * (mention.end - mention.start)
        return list_named_units("".join(free), self.locale.language)

    def quote(self, mention: Mention, last: Mention | None = None) -> str:
        return f"'{self.text[mention.start : (last or mention).end]}'"


class Pair(NamedTuple):
    """A mention in the source, and the one that stands for it in the translation."""

    source: Mention
    target: Mention


def take_pairs(lost: list[Mention], added: list[Mention]) -> list[Pair]:
    """Takes them out of the lists, the best matches first, and gives them in the order of the source."""

    def are_stated(one: Mention, other: Mention) -> bool:
        return not (one.is_optional or other.is_optional)

    # Two mentions match if they share a key and pass the test.
    rounds: Sequence[tuple[Callable[[Mention], Iterable[object]], Callable[[Mention, Mention], bool]]] = (
        (_list_values, lambda a, b: _is_alike(a, b) and a.kind == b.kind and find_side(a) == find_side(b)),
        (_list_values, lambda a, b: _is_alike(a, b) and are_stated(a, b)),
        (list_amounts, lambda a, b: is_converted(a, b) and not (a.is_optional and b.is_optional)),
        (_list_values, are_stated),
        (_list_values, lambda a, b: "implied" not in (a.kind, b.kind) and _is_alike(a, b)),
        (_list_values, lambda a, b: "implied" in (a.kind, b.kind) or bool(a.unit_text and b.unit_text)),
        (lambda mention: filter(None, [mention.digits]), are_stated),
    )
    pairs = []
    for list_keys, test in rounds:
        free, by_key, left = dict(enumerate(added)), defaultdict(list), []
        for place, other in free.items():
            for key in list_keys(other):
                by_key[key].append(place)
        for mention in lost:
            places = (place for key in list_keys(mention) for place in by_key[key] if place in free)
            if (found := next((place for place in places if test(mention, free[place])), None)) is None:
                left.append(mention)
            else:
                pairs.append(Pair(mention, free.pop(found)))
        lost[:], added[:] = left, free.values()
    return sorted(pairs, key=lambda pair: pair.source.start)


def _list_values(mention: Mention) -> Sequence[object]:
    return sorted(mention.value) if isinstance(mention.value, frozenset) else [mention.value]


def list_amounts(mention: Mention) -> Sequence[object]:
    """In base units."""
    if not isinstance(mention.value, Fraction):
        return []
    value = -mention.value if mention.sign == "-" else mention.value
    return sorted((size.dimension, value * size.scale + size.offset) for size in mention.units if size)


def is_same_value(one: Mention, other: Mention) -> bool:
    return any(value in _list_values(other) for value in _list_values(one))


def _is_alike(one: Mention, other: Mention) -> bool:
    return is_same_sign(one, other) and not one.units.isdisjoint(other.units)


def is_same_sign(one: Mention, other: Mention) -> bool:
    return "?" in (one.sign, other.sign) or (one.sign == "-") == (other.sign == "-") or one.value == 0


def is_converted(one: Mention, other: Mention) -> bool:
    """Whether they are exactly the same in two units, as 1.5 m and 1500 mm are."""
    return one.units.isdisjoint(other.units) and not {*list_amounts(one)}.isdisjoint(list_amounts(other))


def find_side(mention: Mention) -> str | None:
    return mention.limit.means if mention.limit and not mention.limit.is_doubtful else None
