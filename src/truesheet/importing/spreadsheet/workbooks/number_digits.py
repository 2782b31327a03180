"""Sets the digits of a number into the placeholders of one section of its format."""

import re
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from truesheet.importing.spreadsheet.workbooks.format_codes import Token, TokenKind

# A section is matched as a string with one letter for each token.
_LETTERS: dict[TokenKind, str] = {
    "literal": "l",
    "currency": "l",
    "numeral": "n",
    "digit": "0",
    "point": ".",
    "comma": ",",
    "percent": "%",
    "exponent": "e",
    "slash": "/",
    "general": "g",
    "text": "@",
    "date": "d",
}
_SHAPES = {
    "general": re.compile(r"[l ]*(?P<whole>g)[l ]*"),
    "decimal": re.compile(
        r"[l %]*(?=\.?0)(?P<whole>(?:0(?:(?:,|[l ]*)0)*)?)(?P<decimals>\.(?:0(?:[l ]*0)*)?)?(?P<scale>,*)[l %]*"
    ),
    "scientific": re.compile(r"[l ]*(?P<whole>0+)(?P<decimals>\.0*)?(?P<exponent>e0+)[l ]*"),
    "fraction": re.compile(r"[l ]*(?:(?P<whole>0(?:,?0)*) +)?(?P<above>0+)/(?P<below>0+|n[n0]*)[l ]*"),
}
_SMALLEST_PLAIN = Decimal("1e-9")
# Enough for the largest number in the longest format.
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)
_MOST_DIGITS_BELOW = 5


class Digits(NamedTuple):
    """A number without its sign, and the texts around it.

    A scaled one counts thousands or millions. A mask has other signs between its digits.
    """

    before: str
    text: str
    after: str
    is_zero: bool
    is_rounded: bool = False
    is_scaled: bool = False
    is_mask: bool = False


class _Layout(NamedTuple):
    """The tokens of a section, by the part of a number that they show."""

    shape: str
    before: str
    parts: dict[str, Sequence[Token]]
    after: str
    percents: int


def format_digits(number: Decimal, tokens: tuple[Token, ...]) -> Digits | None:
    """None if the tokens make no shape that is understood. The number is not negative."""
    layout = _find_layout(tokens)
    return _FORMATTERS[layout.shape](number, layout) if layout else None


def has_known_shape(tokens: tuple[Token, ...]) -> bool:
    return _find_layout(tokens) is not None


@lru_cache(maxsize=1024)
def _find_layout(tokens: tuple[Token, ...]) -> _Layout | None:
    letters = "".join(" " if text.isspace() else _LETTERS[kind] for kind, text in tokens)
    if re.search("[%e/]", letters) and any(token.kind == "currency" for token in tokens):
        return None
    for shape, pattern in _SHAPES.items():
        if letters.count("%") <= 1 and (match := pattern.fullmatch(letters)):
            spans = {name: match.span(name) for name, text in match.groupdict().items() if text}
            start, end = min(span[0] for span in spans.values()), max(span[1] for span in spans.values())
            parts: dict[str, Sequence[Token]] = {name: tokens[slice(*match.span(name))] for name in pattern.groupindex}
            return _Layout(shape, _join(tokens[:start]), parts, _join(tokens[end:]), letters.count("%"))
    return None


def _join(tokens: Sequence[Token], kind: TokenKind | None = None) -> str:
    return "".join(token.text for token in tokens if kind in (None, token.kind))


def _format_general(number: Decimal, layout: _Layout) -> Digits:
    text = f"{number:E}" if 0 < number < _SMALLEST_PLAIN else f"{number:f}"
    return Digits(layout.before, text, layout.after, not number)


def _round(number: Decimal, places: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-places), context=_ROUNDING)


def _format_decimal(number: Decimal, layout: _Layout) -> Digits | None:
    whole, decimals, scale = (layout.parts[name] for name in ("whole", "decimals", "scale"))
    scaled = number.scaleb(2 * layout.percents - 3 * len(scale))
    rounded = _round(scaled, len(_join(decimals, "digit")))
    left, _, right = f"{rounded:f}".partition(".")
    between = _join(whole, "literal") + _join(decimals, "literal")
    # Programs differ in what they make of these.
    if (between and _join(whole, "comma")) or (layout.before and not whole) or (scale and len(decimals) == 1):
        return None
    if "#?" in _join(decimals) or (_join(decimals, "literal") and _join(decimals, "digit").strip("0")):
        return None
    text = _fill_whole(left, whole) + _fill_decimals(right, decimals[1:])
    if len(decimals) == 1 and layout.after.startswith(("-", "–", "—")):  # A price such as 12.-
        if rounded != scaled:
            return None
        text += "."
    if not between and text.startswith("."):
        text = f"0{text}"
    return Digits(layout.before, text, layout.after, not rounded, rounded != scaled, bool(scale), bool(between))


def _fill_whole(digits: str, tokens: Sequence[Token]) -> str:
    """From the right. The first placeholder takes all the digits that are left."""
    rest, parts = digits.lstrip("0"), []
    for kind, text in reversed(tokens):
        if kind == "digit":
            parts.append(rest[-1:] or ("0" if text == "0" else ""))
            rest = rest[:-1]
        elif kind != "comma":
            parts.append(text)
    return rest + "".join(reversed(parts))


def _fill_decimals(digits: str, tokens: Sequence[Token]) -> str:
    """With the point, unless nothing follows it."""
    shown = max(len(digits.rstrip("0")), _join(tokens, "digit").rfind("0") + 1)
    rest = iter(digits[:shown])
    text = "".join(next(rest, "") if kind == "digit" else text for kind, text in tokens)
    return f".{text}" if text else ""


def _format_scientific(number: Decimal, layout: _Layout) -> Digits | None:
    whole, decimals, exponent = (layout.parts[name] for name in ("whole", "decimals", "exponent"))
    step, places = len(whole), len(decimals[1:])
    if step > 1 and whole[0].text != "#":  # Programs differ in where they put the point then.
        return None
    power = number.adjusted() // step * step
    if _round(number.scaleb(-power), places) >= 10**step:
        power += step
    rounded = _round(number.scaleb(-power), places)
    left, _, right = f"{rounded:f}".partition(".")
    mantissa = left + _fill_decimals(right, decimals[1:])
    sign = "-" if power < 0 else exponent[0].text[1].strip("-")
    text = f"{mantissa}E{sign}{str(abs(power)).zfill(_join(exponent).count('0'))}"
    return Digits(layout.before, text, layout.after, not rounded, rounded != number.scaleb(-power))


def _format_fraction(number: Decimal, layout: _Layout) -> Digits | None:
    whole, above, below = (_join(layout.parts[name]) for name in ("whole", "above", "below"))
    is_fixed = below[0] not in "0#?"
    if len(below) > _MOST_DIGITS_BELOW or "00" in whole or "0" in above[:-1] + ("" if is_fixed else below):
        return None
    if is_fixed and not (below.isascii() and below.isdigit()):
        return None
    exact = Fraction(number)
    denominator = int(below) if is_fixed else exact.limit_denominator(10 ** len(below) - 1).denominator
    if (exact * denominator).denominator == 2:  # Programs differ in which way they round it.
        return None
    numerator = round(exact * denominator)
    units, rest = divmod(numerator, denominator) if whole else (0, numerator)
    parts = [str(units)] * bool(units or "0" in whole or (whole and not rest)) + [f"{rest}/{denominator}"] * bool(
        rest or not whole
    )
    return Digits(layout.before, " ".join(parts), layout.after, not numerator, numerator != exact * denominator)


_FORMATTERS = {
    "general": _format_general,
    "decimal": _format_decimal,
    "scientific": _format_scientific,
    "fraction": _format_fraction,
}
