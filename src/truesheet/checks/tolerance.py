"""How far a value may be from the right one, and how the right one is written."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from truesheet.findings import Collector, FindingCode
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.notation import parse_amount
from truesheet.quantities.rounding import count_exact_places, find_magnitude, round_to, to_places
from truesheet.quantities.unit_system import UnitSystem, describe
from truesheet.quantities.units import Unit
from truesheet.quantities.written import Written, parse_number, power_of_ten

RULE_TOLERANCE = FindingCode(
    "rule.tolerance",
    """
    A `tolerance` cannot be read, or is not of its column's kind.

    Write a share of the expected value (`1.2 %`), an amount (`2 g`), units of the last written digit (`1 digit`), or a
    list of these, of which the widest applies. `tolerance: 0` demands equality.
    """,
)


_MOST_PLACES = 30


@dataclass(frozen=True)
class Tolerance:
    """The widest of its parts applies. All numbers are in the column's unit."""

    digits: Fraction
    share: Fraction = Fraction(0)
    amount: Fraction = Fraction(0)

    def limit(self, last_digit: Fraction, expected: Fraction) -> Fraction:
        return max(self.digits * last_digit, self.share * abs(expected), self.amount)

    def allows(self, found: Written, expected: Fraction) -> bool:
        return found.value == expected or abs(found.value - settle(expected)) <= self.limit(found.last_digit, expected)


def read_tolerance(
    parts: Sequence[Snippet], digits: Fraction, unit: Unit, units: UnitSystem, findings: Collector
) -> Tolerance | None:
    """`digits` is what the check allows by itself."""
    sizes = {"digits": Fraction(0), "share": Fraction(0), "amount": Fraction(0)}
    for part in parts:
        try:
            kind, size = _read_part(part.text, unit, units)
        except QuantityError as error:
            findings.add(RULE_TOLERANCE, error.message, part.location, error.help)
            return None
        sizes[kind] = max(sizes[kind], size)
    if parts and not any(sizes.values()):
        return Tolerance(Fraction(0))
    return Tolerance(max(digits, sizes["digits"]), sizes["share"], sizes["amount"])


def _read_part(text: str, unit: Unit, units: UnitSystem) -> tuple[str, Fraction]:
    advice = "Write it like 1.2 %, 2 g or 1 digit."
    text = text.removeprefix("±").strip()
    if counted := re.fullmatch(r"(.*?)\s*digits?", text):
        kind, size = "digits", parse_number(counted[1]).value
    else:
        number, own = parse_amount(text, units)
        if own and own.symbol in ("%", "‰", "ppm"):
            kind, size = "share", own.to_base(number.value)
        elif own and own.dimension != unit.dimension and not own.is_difference_of(unit):
            raise QuantityError(f"the tolerance is {describe(own)}, but the value is {describe(unit)}", advice)
        elif own is None and number.value and not unit.is_pure:
            raise QuantityError(f"the tolerance has no unit, but the value is {describe(unit)}", advice)
        else:
            kind, size = "amount", number.value * (own or unit).scale / unit.scale
    if size < 0:
        raise QuantityError("a tolerance cannot be negative", advice)
    return kind, size


def format_as_typed(expected: Fraction, found: Written, neighbours: Iterable[Written], tolerance: Tolerance) -> Written:
    """The right value with the decimals that a writer would give it here. A typo may have lost one: 1.3 for 1.03."""
    neighbours = list(neighbours)
    counts = Counter(max(number.places, 0) for number in neighbours) or Counter([0])
    usual = max(counts, key=lambda places: (counts[places], places == found.places, places))
    expected = settle(expected)
    places = max(found.places, usual, 0)
    exact = count_exact_places(expected)
    if exact is not None and places < exact <= max(counts):
        places = exact
    elif exact is not None and exact <= found.places and _keeps_digits([found, *neighbours], expected):
        places = found.places
    while places < _MOST_PLACES and (
        abs(round_to(expected, places) - expected) > tolerance.limit(power_of_ten(-places), expected)
        or round_to(expected, places) == found.value
    ):
        places += 1
        if exact is None and places >= max(found.places, usual) + 6:
            break
    return to_places(expected, places)


def _keeps_digits(numbers: Sequence[Written], expected: Fraction) -> bool:
    """Whether the column is written to so many digits rather than decimals, as in 4.61, 7.41, 12.1."""
    lengths = {len(f"{number.whole}{number.decimals}".lstrip("0")) for number in numbers}
    return len(lengths) == 1 and find_magnitude(numbers[0].value) == find_magnitude(expected)
