"""The digits that a workbook shows for a number."""

import re
from fractions import Fraction

from truesheet.quantities.rounding import count_exact_places, find_magnitude, round_to, to_places
from truesheet.quantities.written import power_of_ten

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')
_DIGITS = re.compile(r"([0#?,]*)(?:\.([0#?]*))?([eE][-+]0+)?")
# A workbook keeps a binary fraction, of which so many digits are what was typed.
_SURE_DIGITS = 15


def shown(number: float, number_format: str) -> tuple[str, bool]:
    """The number with a decimal point and any unit in its format; and whether the format hides digits."""
    value = Fraction(number)
    if not isinstance(number, int):
        value = round_to(value, _SURE_DIGITS - 1 - find_magnitude(value))
    section = number_format.split(";")[0]
    bare = _LITERAL.sub("", section)
    first = re.search(r"[0#?.]", bare)
    if not first or "/" in bare or "general" in bare.lower():
        return str(to_places(value, count_exact_places(value) or 0)) + _suffix(section), False
    if "%" in bare:
        value *= 100
    elif value.denominator == 1 and (code := _code(value.numerator, section)):
        return code, False
    whole, decimals, exponent = (part or "" for part in _DIGITS.match(bare, first.start()).groups())  # type: ignore[union-attr]
    power = find_magnitude(value) if exponent else 0
    scaled = value / power_of_ten(power)
    # Commas after the digits show thousands or millions. The value itself is what the table holds.
    is_scaled = bare.rstrip().endswith(",")
    rounded = scaled if is_scaled else round_to(scaled, len(decimals))
    digits = to_places(rounded, max(decimals.count("0"), count_exact_places(rounded) or 0))
    text = str(digits) if decimals or value < 0 else str(digits).zfill(whole.count("0"))
    return f"{text}{f'E{power:+03}' if exponent else ''}{' %' if '%' in bare else _suffix(section)}", rounded != scaled


def _code(number: int, section: str) -> str | None:
    """A part number whose format adds letters or dashes, as 00-0000 or "M"0 does."""
    pattern = _LITERAL.sub(lambda match: match[1] or match[2] or "", section)
    if number < 0 or not re.fullmatch(r"[A-Za-z]+ ?0+|0+(?:-0+)+", pattern):
        return None
    digits = list(str(number).zfill(pattern.count("0")))
    head = "".join(digits[: len(digits) - pattern.count("0") + 1])
    parts = iter([head, *digits[len(head) :]])
    return re.sub("0", lambda _: next(parts), pattern)


def _suffix(section: str) -> str:
    after = re.split(r"[0#?]|General", re.sub(r"\[[^\]]*\]|[_*].", "", section))[-1]
    unit = "".join(match[1] or match[2] or "" for match in _LITERAL.finditer(after)).strip()
    return f" {unit}" if re.match(r"[^\W\d]|°", unit) else ""
