"""Turns a number as people type it into the notation of a table file."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.rounding import exact_places, to_places
from truesheet.quantities.unit_system import standard_units
from truesheet.quantities.units import ONE

Sign = Literal[".", ","]

NOT_APPLICABLE = frozenset({"-", "--", "---", "–", "—", "−", "/", "n/a", "n.a.", "na", "#n/a", "nan", "null", "k.a."})
ON_REQUEST = frozenset({"on request", "upon request", "auf anfrage", "a.a.", "su richiesta", "a richiesta"})

_NUMBER = re.compile(
    r"[0-9]{1,3}(?:[ '’][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*|(?<![0-9.])[.,][0-9]+"
)
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = {
    mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:(?:\{mark}[0-9]{{3}})+|(?:,[0-9]{{2}})+,[0-9]{{3}})") for mark in ".,"
}
_FRACTION = re.compile(r"(?:([0-9]{1,6})[ -])?([1-9][0-9]{0,2})[/⁄]([1-9][0-9]{0,2})")
_GLYPHS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_SPAN = re.compile(r"([-+]?[0-9.]+) ?(?:[-–—÷~…]|to|bis) ?([-+]?[0-9.]+)")
_WITH_UNIT = re.compile(r"(.*?[0-9½¼¾⅛⅜⅝⅞]) ?((?:[^\W\d½¼¾⅛⅜⅝⅞]|[°%‰\"″€$£])[^ ±+<>≤≥]*|(?<= )1/[a-z]+)")
_CURRENCY = re.compile(r"([-−]?)([€$£]) ?(.+)")
_INCH_MARKS = {'"': "in", "″": "in"}
CURRENCIES = frozenset({"€", "$", "£", "EUR", "USD", "CHF", "GBP"})


def is_absent(text: str) -> bool:
    return text.lower() in NOT_APPLICABLE or text.lower() in ON_REQUEST


@lru_cache(maxsize=65536)
def split_unit(text: str) -> tuple[str, str | None]:
    """'12 mm' gives '12' and 'mm'. Text that does not end in a known unit or a currency stays whole."""
    if match := _CURRENCY.fullmatch(text):
        return match[1] + match[3], match[2]
    if match := _WITH_UNIT.fullmatch(text):
        symbol = _INCH_MARKS.get(match[2], match[2])
        # 6A, 2H and 10L are more often codes than quantities.
        is_code = text[len(match[1])] != " " and len(symbol) == 1 and symbol.isalpha()
        if symbol in CURRENCIES or (not is_code and is_unit(symbol)):
            return match[1], symbol
    return text, None


def is_unit(text: str) -> bool:
    try:
        return bool(standard_units().parse(text).factors)
    except QuantityError:
        return False


@lru_cache(maxsize=65536)
def is_quantity(text: str) -> bool:
    """Whether it is a number, tolerance or range, with either decimal sign."""
    return bool(text) and rewritten(split_unit(text)[0], ".") is not None


def decimal_signs(texts: Iterable[str]) -> set[Sign]:
    """The decimal signs that these quantities prove. 1,250 proves none; 1,25 and 1.250.000 prove the comma."""
    numbers = (number for text in texts for number in _NUMBER.findall(text) if not _EITHER.fullmatch(number))
    return {sign for number in numbers if (sign := _own_sign(number))}


def find_ambiguous_mark(text: str) -> str | None:
    """The comma of 1,250 or the point of 1.250."""
    return next((number[-4] for number in _NUMBER.findall(text) if _EITHER.fullmatch(number)), None)


@lru_cache(maxsize=65536)
def rewritten(text: str, sign: Sign) -> str | None:
    """None if it is no quantity. `sign` is the decimal sign where the number itself leaves that open."""
    text = re.sub(r"^[–—](?=[0-9.,])", "-", text.replace("−", "-"))
    for glyph, spelled in _GLYPHS.items():
        text = text.replace(glyph, f" {spelled}").replace("  ", " ").strip()
    if fraction := _FRACTION.fullmatch(text):
        return _decimal(*(int(part or 0) for part in fraction.groups()))
    try:
        text = _NUMBER.sub(lambda number: _plain(number[0], sign), text)
        text = re.sub(r"^([-+]) ", r"\1", re.sub(r"(?<=[0-9])(?:\.|[.,]-)$", "", text))
        text = re.sub(r"^(.+?) ?\(([-+±0].*)\)$", r"\1 \2", text)
        text = re.sub(r"(?<=[0-9] )(\+[0-9.]+) (-[0-9.]+|0)$", r"\1/\2", text)
        if span := _SPAN.fullmatch(text):
            text = f"{span[1]}..{span[2]}"
        if re.search(r"(?<![0-9.eE+-])0[0-9]|[^\W\deE]", text):  # Leading zeros and letters make a code.
            return None
        return str(parse_measure(text, ONE, standard_units()))
    except QuantityError:
        return None


def _own_sign(number: str) -> Sign | None:
    marks = re.findall(r"[.,]", number)
    if not marks:
        return None
    is_last_a_group = len(marks) > 1 and marks[-1] == marks[-2]
    return "." if (marks[-1] == ".") != is_last_a_group else ","


def _plain(number: str, sign: Sign) -> str:
    decimal = sign if _EITHER.fullmatch(number) else _own_sign(number) or "."
    whole, _, decimals = re.sub(r"[ '’]", "", number).partition(decimal)
    group = "," if decimal == "." else "."
    if (group in whole and not _GROUPED[group].fullmatch(whole)) or not (decimals or "0").isdigit():
        raise QuantityError(f"'{number}' is not a number", "")
    return (whole.replace(group, "") or "0") + (f".{decimals}" if decimals else "")


def _decimal(whole: int, above: int, below: int) -> str | None:
    """Only fractions of an inch. 230/400 and 3/25 are pairs of numbers."""
    if above >= below or below & (below - 1):
        return None
    value = whole + Fraction(above, below)
    return str(to_places(value, exact_places(value) or 0))
