"""From an exact value to the digits that are printed."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, assert_never

from truesheet.quantities.exact import settle
from truesheet.quantities.written import Written, power_of_ten

Direction = Literal["half", "down", "up"]

DEFAULT_DIGITS = 4
# Outside these powers of ten a row of zeros is harder to read than an exponent.
_PLAIN_MAGNITUDES = range(-6, 12)


@dataclass(frozen=True, slots=True)
class Rounding:
    """A way to round, to decimals or to significant digits.

    With neither: four digits, and no padding after an exact value. `keeps_all` then adds the digits that a value
    has beyond those, if they end.
    """

    decimals: int | None = None
    digits: int | None = None
    direction: Direction = "half"
    keeps_all: bool = False

    @property
    def is_chosen(self) -> bool:
        return self.decimals is not None or self.digits is not None

    def places(self, value: Fraction) -> int:
        """The position of the last digit that is kept."""
        if self.decimals is not None:
            return self.decimals
        digits = self.digits or DEFAULT_DIGITS
        if self.keeps_all and (exact := count_exact_places(value)) is not None:
            return exact
        # Rounding may carry into a new digit: 9.996 to three digits is 10.0.
        carried = round_to(value, digits - 1 - find_magnitude(value), self.direction)
        return digits - 1 - find_magnitude(carried)

    def __call__(self, value: Fraction) -> Written:
        value = settle(value)
        places = self.places(value)
        rounded = round_to(value, places, self.direction)
        if self.decimals is None and find_magnitude(rounded) not in _PLAIN_MAGNITUDES:
            power = find_magnitude(rounded)
            lead = self(value / power_of_ten(power))
            return Written(lead.sign, lead.whole, lead.decimals, power, rounded)
        if not self.is_chosen and rounded == value:
            places = count_exact_places(value) or 0
        return to_places(rounded, places)


def find_magnitude(value: Fraction) -> int:
    """The power of ten of the first digit."""
    if not value:
        return 0
    above, below = abs(value.numerator), value.denominator
    power = math.floor(math.log10(above) - math.log10(below)) + 1
    while (above < below * 10**power) if power >= 0 else (above * 10**-power < below):
        power -= 1
    return power


def round_to(value: Fraction, places: int, direction: Direction = "half") -> Fraction:
    """Round half away from zero, or down (toward zero), or up (away from it)."""
    # In whole numbers, which are several times as quick as fractions.
    above, below = settle(value).as_integer_ratio()
    finer, coarser = (10**places, 1) if places >= 0 else (1, 10**-places)
    units, rest = divmod(abs(above) * finer, below * coarser)
    match direction:
        case "half":
            units += 2 * rest >= below * coarser
        case "down":
            pass
        case "up":
            units += rest > 0
        case _:
            assert_never(direction)
    return Fraction((units if above >= 0 else -units) * coarser, finer)


def to_places(value: Fraction, places: int, direction: Direction = "half") -> Written:
    rounded = round_to(value, places, direction)
    shown = max(places, 0)
    digits = str(abs(rounded.numerator) * 10**shown // rounded.denominator).rjust(shown + 1, "0")
    point = len(digits) - shown
    return Written("-" if rounded.numerator < 0 else "", digits[:point], digits[point:], None, rounded)


def count_exact_places(value: Fraction) -> int | None:
    """The fewest decimals that write the value exactly; None if its decimals never end."""
    rest, counts = value.denominator, []
    for prime in (2, 5):
        count = 0
        while rest % prime == 0:
            rest, count = rest // prime, count + 1
        counts.append(count)
    return max(counts) if rest == 1 else None


def to_readable(value: Fraction, digits: int = 6) -> Written:
    """The value for a message: to so many digits, with all of its whole part and no trailing zeros."""
    rounded = round_to(value, max(digits - 1 - find_magnitude(value), 0))
    if find_magnitude(rounded) not in _PLAIN_MAGNITUDES:
        return Rounding()(value)
    return to_places(rounded, count_exact_places(rounded) or 0)
