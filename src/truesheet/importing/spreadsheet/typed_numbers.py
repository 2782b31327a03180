"""Turns a number as people type it into the notation of a table file."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.rounding import count_exact_places, to_places
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import ONE
from truesheet.quantities.written import parse_number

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
_SPAN = re.compile(r"(?:from |von |da )?([-+]?[0-9.]+) ?(?:[-–—÷~…]|to|bis|(?<= )a(?= )) ?([-+]?[0-9.]+)")
_DASH = "[-‐‑‒–—―−]{1,2}"
# The price 12,– has no cents.
_WHOLE_PRICE = re.compile(rf"(.*[0-9])([.,]) ?{_DASH}")
_MONEY = "[€$£]|EUR|CHF|USD|GBP"
_ACCOUNTING_ZERO = re.compile(rf"{_DASH} ?(?:{_MONEY})|(?:{_MONEY}) ?{_DASH}")
# Most cells are like this, and need none of the other patterns.
_PLAIN = re.compile(r"(?:0|[1-9][0-9]{0,14})(?:[.,][0-9]{1,15})?")
_WITH_UNIT = re.compile(
    rf"(.*?[0-9½¼¾⅛⅜⅝⅞](?:[.,] ?{_DASH})?) ?"
    r"((?:[^\W\d½¼¾⅛⅜⅝⅞]|[°%‰\"″€$£])(?:(?![/.…–-]-?[0-9]+ ?[°a-z])[^ ±+<>≤≥])*|(?<= )1/[a-z]+)"
)
_CURRENCY = re.compile(r"([-−]?)([€$£]|(?:EUR|CHF|USD|GBP) ) ?(.+)")
_INCH_MARKS = {'"': "in", "″": "in"}
# 4 M6 is a class of ISO 286 too, but nearly always means four threads.
_FIT = re.compile(r"([0-9.]+) ((?!M)[A-Za-z]{1,2}[0-9]{1,2})((?: [-+±0].*)?)")
_SLASHED = re.compile(r"([-+][0-9.]+|0) ?/ ?\+?(-?[0-9.]+)")


def is_absent(text: str) -> bool:
    if text[:1].isdigit():
        return False
    return text.lower() in NOT_APPLICABLE or text.lower() in ON_REQUEST or is_accounting_zero(text)


def is_accounting_zero(text: str) -> bool:
    """The format Accounting shows zero as a dash with the currency."""
    return bool(_ACCOUNTING_ZERO.fullmatch(text))


def is_plain(text: str) -> bool:
    """Whether it is only digits, with one comma or point at most."""
    return bool(_PLAIN.fullmatch(text))


@lru_cache(maxsize=65536)
def split_unit(text: str) -> tuple[str, str | None]:
    """'12 mm' gives '12' and 'mm'. Text that does not end in a known unit or a currency stays whole."""
    if is_plain(text):
        return text, None
    if match := _CURRENCY.fullmatch(text):
        return match[1] + match[3], match[2].strip()
    if match := _WITH_UNIT.fullmatch(text):
        symbol = _INCH_MARKS.get(match[2], match[2])
        # 6A, 2H and 10L are more often codes than quantities.
        is_code = text[len(match[1])] != " " and len(symbol) == 1 and symbol.isalpha()
        if not is_code and is_unit(symbol):
            # Both ends of a range may have it.
            inner = rf"(?<=[0-9]) ?{re.escape(match[2])}(?= ?(?:[-–—÷~…/±+]|\.\.|to |bis |a ))"
            return re.sub(inner, "", match[1]), symbol
    return text, None


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    try:
        return bool(load_standard_units().parse(text).factors)
    except QuantityError:
        return False


def find_dimension(unit: str) -> object:
    return load_standard_units().parse(unit).dimension


@lru_cache(maxsize=65536)
def is_quantity(text: str) -> bool:
    """Whether it is a number, tolerance or range, with either decimal sign."""
    if is_plain(text):
        return True
    return bool(re.search("[0-9½¼¾⅛⅜⅝⅞]", text)) and rewrite_number(split_unit(text)[0], ".", True) is not None


@lru_cache(maxsize=65536)
def is_fraction(text: str) -> bool:
    bare = split_unit(text)[0]
    return bool(_FRACTION.fullmatch(bare) or bare[-1:] in _GLYPHS) and is_quantity(text)


def find_decimal_signs(texts: Iterable[str]) -> set[Sign]:
    """The decimal signs that these quantities prove. 1,250 proves none; 1,25 and 1.250.000 prove the comma."""
    numbers = (number for text in texts if "," in text or "." in text for number in _NUMBER.findall(text))
    return {sign for number in numbers if not _EITHER.fullmatch(number) and (sign := _find_sign(number))}


@lru_cache(maxsize=65536)
def find_ambiguous_mark(text: str) -> str | None:
    """The comma of 1,250 or the point of 1.250. In 1.250,– the comma settles it."""
    mark = next((number[-4] for number in _NUMBER.findall(text) if _EITHER.fullmatch(number)), None)
    price = mark and _WHOLE_PRICE.fullmatch(split_unit(text)[0])
    return None if price and price[2] != mark else mark


@lru_cache(maxsize=65536)
def rewrite_number(text: str, sign: Sign, is_range: bool = False) -> str | None:
    """None if it is no quantity. `sign` is the decimal sign where the number itself leaves that open.

    With `is_range`, -20/+80 is a range and not a tolerance.
    """
    if is_plain(text) and not _EITHER.fullmatch(text):
        return text.replace(",", ".")
    if price := _WHOLE_PRICE.fullmatch(text):
        text, sign = price[1], sign if price[2] in price[1] else "," if price[2] == "," else "."
    text = re.sub(r"^[–—](?=[0-9.,])", "-", text.replace("−", "-"))
    text = re.sub(r"(?<=[0-9])[,;]$", "", text)  # What an export leaves of a list of one.
    for glyph, spelled in _GLYPHS.items():
        text = text.replace(glyph, f" {spelled}").replace("  ", " ").strip()
    if fraction := _FRACTION.fullmatch(text):
        return _format_fraction(*(int(part or 0) for part in fraction.groups()))
    try:
        text = _NUMBER.sub(lambda number: _strip_groups(number[0], sign), text)
        text = re.sub(r"^([-+]) ", r"\1", re.sub(r"(?<=[0-9])\.$", "", text))
        text = re.sub(r"^(.+?) ?\(([-+±0].*)\)$", r"\1 \2", text)
        text = re.sub(r"(?<=[0-9] )(\+[0-9.]+) (-[0-9.]+|0)$", r"\1/\2", text)
        if span := _SPAN.fullmatch(text):
            text = f"{span[1]}..{span[2]}"
        elif is_range and (span := _SLASHED.fullmatch(text)) and _is_rising(span[1], span[2], text):
            text = f"{span[1].lstrip('+')}..{span[2]}"
        digits = fit[1] + fit[3] if (fit := _FIT.fullmatch(text)) else text
        if re.search(r"(?<![0-9.eE+-])0[0-9]|[^\W\deE]", digits):  # Leading zeros and letters make a code.
            return None
        return str(parse_measure(text, ONE, load_standard_units()))
    except QuantityError:
        return None


def _is_rising(low: str, high: str, text: str) -> bool:
    """0/60 has no sign, and is a pair of numbers."""
    return bool(re.search("[-+]", text)) and parse_number(low).value < parse_number(high).value


@lru_cache(maxsize=65536)
def _find_sign(number: str) -> Sign | None:
    marks = [char for char in number if char in ".,"]
    if not marks:
        return None
    is_last_a_group = len(marks) > 1 and marks[-1] == marks[-2]
    return "." if (marks[-1] == ".") != is_last_a_group else ","


def _strip_groups(number: str, sign: Sign) -> str:
    decimal = sign if _EITHER.fullmatch(number) else _find_sign(number) or "."
    whole, _, decimals = re.sub(r"[ '’]", "", number).partition(decimal)
    group = "," if decimal == "." else "."
    if (group in whole and not _GROUPED[group].fullmatch(whole)) or not (decimals or "0").isdigit():
        raise QuantityError(f"'{number}' is not a number", "")
    return (whole.replace(group, "") or "0") + (f".{decimals}" if decimals else "")


def _format_fraction(whole: int, above: int, below: int) -> str | None:
    """Only fractions of an inch. 230/400, 3/25 and 2/4 are pairs of numbers."""
    if above >= below or below & (below - 1) or above % 2 == 0:
        return None
    value = whole + Fraction(above, below)
    return str(to_places(value, count_exact_places(value) or 0))
