"""Converts the text of a template, so that no unit in it is left beside a value in another."""

import re
from collections.abc import Sequence

from truesheet.model.text import Spelled, Words
from truesheet.quantities.display import Display
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.unit_names import find_unit_names

_Part = str | Measure | Range
# A number after one of these is the name of a thread or size, which is the same everywhere.
_NOMINAL = re.compile(r"(?<![^\W\d])(?:M|MF|Tr|Rd|DN|PN|NW) ?$")
_NUMBER = re.compile(r"(?<![\w^.,])[0-9]+(?:[.,][0-9]+)?(?![0-9])")
_INCH_MARK = re.compile(r'["″”]')
_COUNT = re.compile(r"\s*[0-9]+\s*[×x]\s*")


def convert_spelled(spelled: Spelled, display: Display) -> Spelled:
    """A unit that follows a value is replaced with it. Where that is not certain, the whole text stays as it is."""
    parts, replaced = spelled.parts, display.replaced_units
    own = replaced.intersection(part.unit.symbol for part in parts if not isinstance(part, str))
    texts = [(place, part) for place, part in enumerate(parts) if isinstance(part, str)]
    names = [(place, *found) for place, text in texts for found in find_unit_names(text, own)]
    if "in" in own:
        names += [(place, mark, "in") for place, text in texts if (mark := _INCH_MARK.match(text))]
    if own and _is_name_of_size(parts, own):
        return spelled
    if names and (has_loose_number(parts, display) or not all(_follows_value(parts, *name) for name in names)):
        return spelled
    converted = [part if isinstance(part, str) else display.convert_value(part) for part in parts]
    for place, match, symbol in names:
        before = " " if match.re is _INCH_MARK else match.string[: match.start()]
        converted[place] = before + display.conversions[symbol].unit.symbol + match.string[match.end() :]
    return Spelled.of(tuple(converted))


def has_loose_number(parts: Sequence[_Part], display: Display) -> bool:
    """Whether a number without a unit is written out beside a converted value. A count, as in 2 × {g}, is none."""
    if not any(not isinstance(part, str) and part.unit.symbol in display.replaced_units for part in parts):
        return False
    return any(
        not re.match(r"\s?[°%]|\s?(?![x×]\s?(?:[0-9]|$))[^\W\d_]", text[number.end() :])
        for place, text in enumerate(parts)
        if isinstance(text, str) and not (place == 0 and _COUNT.fullmatch(text))
        for number in _NUMBER.finditer(text)
    )


def _is_name_of_size(parts: Sequence[_Part], units: frozenset[str]) -> bool:
    """Such as M8, or a number that is padded with zeros."""
    for before, part in zip(("", *parts), parts, strict=False):
        if isinstance(part, Measure) and part.unit.symbol in units:
            is_padded = len(part.number.whole) > 1 and part.number.whole.startswith("0")
            if is_padded or (isinstance(before, str) and _NOMINAL.search(before)):
                return True
    return False


def _follows_value(parts: Sequence[_Part], place: int, name: re.Match[str], symbol: str) -> bool:
    """Words that are translated cannot be changed here."""
    value = parts[place - 1] if place else ""
    is_adjacent = not name.string[: name.start()].strip() and not isinstance(parts[place], Words)
    return is_adjacent and not isinstance(value, str) and value.unit.symbol == symbol
