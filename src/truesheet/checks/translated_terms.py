"""Compares what a text and its translation say about a quantity without giving a number: "in bar", "maximum", "DC"."""

import re
from collections.abc import Iterator

from truesheet.checks.passages import Difference, Passage
from truesheet.language.unit_words import Sizes, is_symbol, read_unit

# Each has two sides, which a translation keeps. The German and Italian words are model-translated.
_OPPOSITES = tuple(
    tuple(re.compile(side) for side in sides)
    for sides in (
        (
            r"(?i)\b(?:max\.|maxim(?:um|al)\w*|höchst\w+|massim[oaie]\b)",
            r"(?i)\b(?:min\.(?= \w)|minim(?:um|al)\w*|mindest\w+|minim[oaie]\b)",
        ),
        (
            r"\bV?AC\b|(?i:alternating current|wechsel(?:strom|spannung)|corrente alternata)|\bV ?(?:CA|ca|c\.a\.)",
            r"\bV?DC\b|(?i:direct current|gleich(?:strom|spannung)|corrente continua)|\bV ?(?:CC|cc|c\.c\.)",
        ),
        (r"(?i)\b(?:half|halbe\w?|mezz[oa])\b", r"(?i)\b(?:(?:a|one) quarter|viertel\w*|un quarto)\b"),
    )
)
_BEFORE_UNIT = re.compile(r"\bin |(?<!\S)[(\[]")
# As in G 1/2, M8 or 20 h7. After a space, a vowel may be a word.
_LETTERED = re.compile(r"(?<![\w.'’°/])([B-DF-HJ-NP-TV-Z] |[A-Za-z])([0-9]+(?:/[0-9]+)?)\b")


def find_changed_terms(source: Passage, target: Passage) -> Iterator[Difference]:
    """None is certain, as a translation may say the same from the other side."""
    for ours, theirs in (
        *_find_opposites(source, target),
        *_find_units(source, target),
        *_find_letters(source, target),
    ):
        yield Difference(f"has '{theirs}' where the source has '{ours}'")


def _find_opposites(source: Passage, target: Passage) -> Iterator[tuple[str, str]]:
    for sides in _OPPOSITES:
        ours = [side.search(source.text) for side in sides]
        theirs = [side.search(target.text) for side in sides] if any(ours) else ours
        for own, other in ((0, 1), (1, 0)):
            if (before := ours[own]) and (after := theirs[other]) and not (ours[other] or theirs[own]):
                yield before[0], after[0]


def _find_units(source: Passage, target: Passage) -> Iterator[tuple[str, str]]:
    lost = [symbol for symbol, sizes in _list_symbols(source) if sizes.isdisjoint(target.named_units)]
    if lost:
        added = [symbol for symbol, sizes in _list_symbols(target) if sizes.isdisjoint(source.named_units)]
        yield from zip(lost, added, strict=False)


def _list_symbols(passage: Passage) -> Iterator[tuple[str, Sizes]]:
    for before in _BEFORE_UNIT.finditer(passage.text):
        following = passage.text[before.end() : before.end() + 24]
        sizes, length = read_unit(following, passage.locale.language)
        if length and None not in sizes and is_symbol(following[:length]):
            yield following[:length], sizes


def _find_letters(source: Passage, target: Passage) -> Iterator[tuple[str, str]]:
    ours, theirs = (
        {(letter.strip(), digits): letter + digits for letter, digits in _LETTERED.findall(side.text)}
        for side in (source, target)
    )
    added = {digits: name for (letter, digits), name in theirs.items() if (letter, digits) not in ours}
    for (letter, digits), name in ours.items():
        if (letter, digits) not in theirs and digits in added:
            yield name, added[digits]
