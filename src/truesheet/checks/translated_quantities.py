"""Compares the quantities that a text and its translation mention."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from truesheet.checks.passages import (
    Difference,
    Pair,
    Passage,
    find_side,
    is_converted,
    is_same_sign,
    is_same_value,
    list_amounts,
    take_pairs,
)
from truesheet.checks.translated_limits import compare_limits
from truesheet.language.bound_words import SIGNS
from truesheet.language.mentions import Mention, is_worded, may_have_mentions, read_mentions
from truesheet.language.number_words import find_implied_number, list_cardinals
from truesheet.language.subject_words import list_subjects
from truesheet.language.unit_words import NO_UNIT, is_symbol, list_named_units

_NUMBER = re.compile(r"[0-9]+(?:[.,'’][0-9]+|[ \xa0][0-9]{3}(?![0-9]))*")
_LARGEST_WORD = 12
# With one of these, a temperature may be below zero or a drop, though it has no minus.
_COLD = re.compile(
    r"cold|cool|frost|freez|below|lower|less|drop|kalt|kält|kühl|unter|minus|negativ|niedrig|tiefer|senk|\bum\b"
    r"|fredd|gel[oa]|sotto|meno|inferior|riduz|ridu[rc]"
)
# What stands before a number that only names something.
_LABEL = re.compile(
    r"(?:\b[A-Z]{2,}|(?i:\b(?:no|nr|n|art|cod)[.°]|\b(?:part|number|item|article|code|version|firmware|type|model|series"
    r"|section|teil|\w*nummer|artikel|typ|modell|serie|abschnitt|codice|articolo|versione|tipo|modello|sezione))):?\s$"
)


def find_differences(source: Passage, target: Passage) -> list[Difference]:
    """Where "25 100" may be one number or two, the reading with the fewest differences counts."""
    if not any(may_have_mentions(side.text, side.locale) for side in (source, target)):
        return []
    if found := list(_compare(source, target, True, True)):
        others = (list(_compare(source, target, *joins)) for joins in ((False, True), (True, False), (False, False)))
        return [] if [] in others else list(dict.fromkeys(found))
    return []


def _compare(source: Passage, target: Passage, *joins: bool) -> Iterator[Difference]:
    lost, added = (
        list(read_mentions(s.text, s.locale, s.units, join)) for s, join in zip((source, target), joins, strict=True)
    )
    pairs = take_pairs(lost, added)
    for pair in pairs:
        yield from _compare_pair(pair, source, target)
    yield from _describe_unpaired(lost, added, source, target)
    yield from _find_swaps(pairs, source, target)
    # Those between symbols, as in F ≤ C.
    ours, theirs = (sorted(sign for sign in side.text if sign in SIGNS) for side in (source, target))
    if ours != theirs and len(ours) == len(theirs) and not any(m.limit for pair in pairs for m in pair):
        yield Difference(f"has {' '.join(theirs)} where the source has {' '.join(ours)}")


def _compare_pair(pair: Pair, source: Passage, target: Passage) -> Iterator[Difference]:
    one, other = pair
    if "implied" in (one.kind, other.kind):
        # "An hour" may stand for 1 h, but "a screw" does not for 1 mm.
        if one.digits and one.unit_text and one.units.isdisjoint(target.named_units | NO_UNIT):
            yield Difference(f"lacks {source.quote(one)}")
        if other.digits and other.unit_text and other.units.isdisjoint(source.named_units | NO_UNIT):
            yield Difference(f"adds {target.quote(other)}")
        return
    if one.is_optional and other.is_optional and not (one.unit_text and other.unit_text and one.value != 1):
        return
    changed = f"has {target.quote(other)} where the source has {source.quote(one)}"
    if not is_converted(one, other):
        if not is_same_value(one, other):
            marks = _list_marked(one, source)
            if marks and marks == _list_marked(other, target):
                if _is_name(one, source) or _is_name(other, target):
                    return
                yield Difference(
                    f"keeps {target.quote(other)}, which is another number in {target.locale.english_name}"
                )
            else:
                # The same digits, with a mark or a power more or less.
                has_unit = bool(one.unit_text and other.unit_text) and one.units == other.units
                yield Difference(changed, has_unit or _is_power_lost(pair))
        elif not is_same_sign(one, other):
            yield Difference(changed, _is_sign_certain(pair, source, target))
        elif one.units.isdisjoint(other.units):
            if None not in one.units | other.units or (one.unit_text and other.unit_text):
                yield Difference(changed, _is_unit_certain(pair))
            elif not _is_unit_elsewhere(*((one, other, target) if None in other.units else (other, one, source))):
                yield Difference(changed)
    yield from compare_limits(pair, source, target)


def _is_power_lost(pair: Pair) -> bool:
    """As in 106 for 10⁶."""
    values = {mention.value for mention in pair}
    power = re.fullmatch("10([1-9][0-9]?)", pair.source.digits)
    return power is not None and values == {int(power[0]), 10 ** int(power[1])}


def _list_marked(mention: Mention, passage: Passage) -> list[str]:
    """Its digits with their marks, if it has any."""
    return re.findall(r"[0-9]+(?:[.,/][0-9]+)+", passage.text[mention.start : mention.end])


def _is_sign_certain(pair: Pair, source: Passage, target: Passage) -> bool:
    """Words can carry a sign, as "undersize" does. So only a temperature without any such word is beyond doubt."""
    plain, passage = (pair.target, target) if pair.source.sign == "-" else (pair.source, source)
    is_temperature = all(size and size.dimension == (("°C", 1),) for size in pair.source.units | pair.target.units)
    is_stated = all(m.kind == "number" and m.joint is None for m in pair) and is_worded(passage.locale)
    return is_temperature and is_stated and not _COLD.search(plain.clause)


def _is_unit_certain(pair: Pair) -> bool:
    """Two symbols for the same kind of quantity, of which one is at least ten times the other."""
    sizes = [size for mention in pair for size in mention.units if size]
    if len(sizes) != 2 or not all(is_symbol(m.unit_text) and m.kind != "name" for m in pair):
        return False
    small, large = sorted(sizes, key=lambda size: size.scale)
    return small.dimension == large.dimension and large.scale / small.scale in (10, 100, 1000, 10**6)


def _is_unit_elsewhere(stated: Mention, bare: Mention, passage: Passage) -> bool:
    """Whether the text that has no unit at this number may give it in another way, as in "length in mm: 5"."""
    if re.match(r" ?[^\W\d\x00-\u024f]", passage.text[bare.end : bare.end + 2]):
        return True  # Not all the units of another script are known.
    return not stated.units.isdisjoint(passage.free_units)


def _describe_unpaired(
    lost: Sequence[Mention], added: Sequence[Mention], source: Passage, target: Passage
) -> Iterator[Difference]:
    def list_stated(own: Sequence[Mention], others: Sequence[Mention]) -> list[Mention]:
        """A word counts only where another number stands in its place, or where it has a unit. "One" may be "a"."""
        is_replaced = any(m.kind != "implied" and (m.kind != "word" or m.value != 1) for m in others)
        words = (m for m in own if m.kind == "index" or (m.kind == "word" and m.value != 1))
        return [m for m in own if not m.is_optional] or [m for m in words if is_replaced or None not in m.units]

    missing = [m for m in list_stated(lost, added) if not _is_said_in_words(m, target)]
    extra = [m for m in list_stated(added, lost) if not _is_said_in_words(m, source)]
    if not (missing or extra):
        return
    is_certain = _has_other_digits(source.text, target.text)
    for own, other in ((missing, target), (extra, source)):
        is_small = all(isinstance(m.value, Fraction) and m.value <= _LARGEST_WORD for m in own)
        if not (missing and extra) and own and is_small and not list_cardinals(other.locale.language):
            is_certain = False  # It may be a word there.
    ours, theirs = (
        ", ".join(map(side.quote, own[:5])) + ", …" * (len(own) > 5)
        for side, own in ((source, missing), (target, extra))
    )
    if ours and theirs:
        yield Difference(f"has {theirs} where the source has {ours}", is_certain)
    else:
        yield Difference(f"lacks {ours}" if ours else f"adds {theirs}", is_certain)


def _is_said_in_words(mention: Mention, passage: Passage) -> bool:
    """As 30 min is in "half an hour"."""
    amounts, language = {*list_amounts(mention)}, passage.locale.language
    for word in re.finditer(r"\w+", passage.text) if amounts else ():
        if count := find_implied_number(word[0].casefold(), language):
            units = list_named_units(passage.text[word.start() : word.end() + 12], language)
            if not amounts.isdisjoint(list_amounts(Mention("implied", *word.span(), count, units=units))):
                return True
    return False


def _has_other_digits(source: str, target: str) -> bool:
    """Whether it adds a number, or lacks one that is too large to be a word."""
    ours, theirs = (Counter(re.sub("[^0-9]", "", each) for each in _NUMBER.findall(text)) for text in (source, target))
    return bool(theirs - ours) or any(len(digits) > 2 or int(digits) > _LARGEST_WORD for digits in ours - theirs)


def _find_swaps(pairs: Sequence[Pair], source: Passage, target: Passage) -> Iterator[Difference]:
    stated = [pair for pair in pairs if not (pair.source.is_optional or pair.target.is_optional)]
    counts = Counter((pair.source.value, pair.source.sign == "-") for pair in stated)
    by_unit: dict[object, list[Pair]] = defaultdict(list)
    for pair in stated:
        if counts[pair.source.value, pair.source.sign == "-"] == 1 and not _is_name(pair.source, source):
            by_unit[pair.source.kind == "date", _find_dimension(pair.source)].append(pair)
    places = {m.start: place for place, m in enumerate(sorted((p.target for p in stated), key=lambda m: m.start))}
    joined = set()
    for first, second in pairwise(stated):
        step, joint = places[second.target.start] - places[first.target.start], second.source.joint
        own = (second if step > 0 else first).target.joint if abs(step) == 1 else None
        is_turned = step < 0 and joint == own and joint in ("range", "times", "ratio", "list")
        if joint == "list":  # "80 °C and 5 bar" may be turned round, and so may "80 Nm, M8".
            is_turned &= first.source.kind == second.source.kind and _find_dimension(first.source) == _find_dimension(
                second.source
            )
            is_turned &= not any(_is_name(pair.source, source) for pair in (first, second))
        is_unique = all(counts[pair.source.value, pair.source.sign == "-"] == 1 for pair in (first, second))
        if is_unique and (is_turned or {joint, own} == {"range", "list"}):
            ours, theirs = (
                source.quote(first.source, second.source),
                sorted((first.target, second.target), key=lambda m: m.start),
            )
            yield Difference(f"has {target.quote(*theirs)} where the source has {ours}")
            joined.add(first.source.start)
    for alike in by_unit.values():
        for first, second in pairwise(alike):
            if first.source.start not in joined and _is_swapped(first, second, source, target):
                yield Difference(f"seems to swap {source.quote(first.source)} and {source.quote(second.source)}")


def _is_name(mention: Mention, passage: Passage) -> bool:
    """Such as M8 or ISO 4762."""
    before = passage.text[max(mention.start - 30, 0) : mention.start]
    return not mention.unit_text if mention.kind == "name" else mention.units == NO_UNIT and bool(_LABEL.search(before))


def _find_dimension(mention: Mention) -> object:
    sizes = sorted(size for size in mention.units if size)
    is_doubtful = mention.unit_text and None in mention.units
    return sizes[0].dimension if sizes and not is_doubtful else None


def _is_swapped(first: Pair, second: Pair, source: Passage, target: Passage) -> bool:
    """Clauses keep their order in a translation, unless their subjects move too. Within one, the order is free."""
    ours = [list_subjects(pair.source.clause, source.locale.language) for pair in (first, second)]
    theirs = [list_subjects(pair.target.clause, target.locale.language) for pair in (first, second)]
    is_turned = second.target.start < first.target.start
    if first.source.clause == second.source.clause or first.target.clause == second.target.clause:
        return is_turned and len(ours[0]) == 2 and ours == theirs and ours[0] == ours[1]
    (a, b), (c, d) = (({*one} - {*other}, {*other} - {*one}) for one, other in (ours, theirs))
    if a & c or b & d:
        return False
    is_limited = find_side(first.source) != find_side(second.source)  # Then the limits tell which is which.
    return bool(a & d or b & c) or (is_turned and not is_limited)
