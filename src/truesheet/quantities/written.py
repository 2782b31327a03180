"""A number as its written digits, never a float."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from truesheet import limits
from truesheet.hints import shorten
from truesheet.quantities.errors import QuantityError

_SPACE = "[ \u00a0\u2009\u202f]"
UNSIGNED = (
    rf"(?:(?:[1-9][0-9]{{0,2}}(?:{_SPACE}[0-9]{{3}}(?![0-9]))+|[0-9]+)(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?"
)
SIGNED = rf"[-+−]?{UNSIGNED}"

_NUMBER = re.compile(SIGNED)
_SIMPLE = re.compile(r"([0-9]+)(?:\.([0-9]+))?")
_PARTS = re.compile(r"([-+]?)([0-9]*)(?:[.,]([0-9]+))?(?:[eE]([-+]?[0-9]+))?")
_AMBIGUOUS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")


@dataclass(frozen=True, slots=True)
class Written:
    """A number as its written digits, with their exact value."""

    sign: str
    whole: str
    decimals: str
    exponent: int | None
    value: Fraction

    @property
    def places(self) -> int:
        """The position of the last written digit: 2 for 0.25, −3 for 12e3."""
        return len(self.decimals) - (self.exponent or 0)

    @property
    def last_digit(self) -> Fraction:
        """The worth of one unit in the last written digit."""
        return power_of_ten(-self.places)

    def __str__(self) -> str:
        decimals = f".{self.decimals}" if self.decimals else ""
        exponent = "" if self.exponent is None else f"e{self.exponent}"
        return f"{self.sign}{self.whole}{decimals}{exponent}"


@lru_cache(maxsize=256)
def power_of_ten(exponent: int) -> Fraction:
    return Fraction(10) ** exponent


def parse_number(text: str) -> Written:
    if len(text) <= limits.DIGITS and (simple := _SIMPLE.fullmatch(text)):
        whole, decimals = simple[1], simple[2] or ""
        return Written("", whole, decimals, None, Fraction(int(whole + decimals), 10 ** len(decimals)))
    if not _NUMBER.fullmatch(text):
        raise QuantityError(f"'{shorten(text)}' is not a number", "Write digits, such as 1250 or 0.08.")
    plain = text.replace("−", "-")
    if _AMBIGUOUS.fullmatch(plain):
        raise QuantityError(
            f"'{text}' is ambiguous: the comma may be a decimal sign or a thousands mark",
            f"Write {plain.replace(',', '.')} or {plain.replace(',', '')}.",
        )
    parts = _PARTS.fullmatch(re.sub(_SPACE, "", plain))
    assert parts is not None
    sign, whole, decimals, exponent = parts[1], parts[2] or "0", parts[3] or "", parts[4]
    if len(whole.lstrip("0")) + len(decimals) > limits.DIGITS or len(whole) > limits.DIGITS:
        raise QuantityError(
            f"'{shorten(text)}' has more than {limits.DIGITS} digits",
            "Shorten it. If it is a code and not a quantity, give its column 'type: text'.",
        )
    if exponent is not None and len(exponent) > 4:
        raise _explain_out_of_range(text)
    power = None if exponent is None else int(exponent)
    value = int(sign + whole + decimals) * power_of_ten((power or 0) - len(decimals))
    if power is not None:
        size = abs(value) or power_of_ten(power)
        if not power_of_ten(-limits.MAGNITUDE) <= size <= power_of_ten(limits.MAGNITUDE):
            raise _explain_out_of_range(text)
    return Written(sign, whole, decimals, power, value)


def negate(number: Written) -> Written:
    return Written("" if number.sign == "-" else "-", number.whole, number.decimals, number.exponent, -number.value)


def _explain_out_of_range(text: str) -> QuantityError:
    return QuantityError(
        f"'{shorten(text)}' is beyond 1e±{limits.MAGNITUDE}",
        "Check the exponent. If it is a code and not a quantity, give its column 'type: text'.",
    )
