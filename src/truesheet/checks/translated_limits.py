"""Compares the limits, such as "at most", that a text and its translation put on a quantity."""

from collections.abc import Iterator

from truesheet.checks.passages import (
    Difference,
    Pair,
    Passage,
)
from truesheet.language.bound_words import SIGNS, Limit, is_same_limit, list_limits
from truesheet.language.mentions import Mention, is_worded

# Of the words that may or may not give a limit, those that mostly do.
_OVER_OR_UNDER = {"over", "under", "über", "unter", "sopra", "sotto"}
_DIRECTED = _OVER_OR_UNDER | {"from", "ab", "bis"}
_LOOSE_LIMITS = _DIRECTED | {"within", "innerhalb", "entro", "more", "less", "mehr", "weniger", "più", "meno"}


def compare_limits(pair: Pair, source: Passage, target: Passage) -> Iterator[Difference]:
    one, other = pair.source.limit, pair.target.limit
    quoted = source.quote(pair.source)

    def list_near(mention: Mention, passage: Passage) -> list[Limit]:
        return list_limits(mention.clause, passage.locale.language)

    def describe(before: Limit, after: Limit, is_certain: bool = False) -> Difference:
        return Difference(f"has '{after.text}' at {quoted}, where the source has '{before.text}'", is_certain)

    if one and other and one.text in SIGNS and other.text in SIGNS:
        is_plain = one.says == one.means and other.says == other.means
        if is_plain and (one.says != other.says or (one.text in "<>") != (other.text in "<>")):
            # "> 3 mm is a fault" may stand for "≤ 3 mm", but nothing with ≥ can.
            yield describe(one, other, {one.text, other.text} == {"≤", "≥"})
        elif not is_same_limit(one, other):
            yield describe(one, other)
    elif one and other and not (one.is_doubtful or other.is_doubtful):
        is_stricter = {one.is_strict, other.is_strict} == {True, False} and one.means == other.means
        if is_stricter or not (is_same_limit(one, other) or _is_reach(one, other, pair)):
            yield describe(one, other)
    elif one and other and one.is_doubtful and other.is_doubtful:
        if {one.text, other.text} <= _DIRECTED and not is_same_limit(one, other):
            yield describe(one, other)
    elif firm := next((limit for limit in (one, other) if limit and not limit.is_doubtful), None):
        mention, passage = (pair.target, target) if firm is one else (pair.source, source)
        near = [*list_near(mention, passage), *filter(None, [mention.limit])]
        # A loose "to" or "von" elsewhere in the clause says nothing.
        near = [each for each in near if not each.is_doubtful or each.text in _LOOSE_LIMITS or each == mention.limit]
        if mention.limit and mention.limit.text in _OVER_OR_UNDER:
            near = [mention.limit]
        is_understood = is_worded(passage.locale) or (firm is one and firm.text in SIGNS)
        if mention.joint == "range" or any(is_same_limit(firm, each) or _is_reach(firm, each, pair) for each in near):
            return
        if one and other:
            yield describe(one, other)
        elif is_understood or near:
            yield Difference(f"{'lacks' if firm is one else 'adds'} the limit '{firm.text}' at {quoted}")
    elif pair.source.kind in ("number", "placeholder"):
        ours, theirs = (
            [x for x in list_near(*side) if not x.is_doubtful] for side in zip(pair, (source, target), strict=True)
        )
        if len(ours) == len(theirs) == 1 and not is_same_limit(ours[0], theirs[0]):
            yield describe(ours[0], theirs[0])


def _is_reach(one: Limit, other: Limit, pair: Pair) -> bool:
    """German and Italian say "up to" also of a value that is reached from above."""
    return any(limit.text.startswith(("bis", "fino")) for limit in (one, other)) and (
        pair.source.sign == "-" or "down to" in (one.text, other.text)
    )
