"""What a number cell can hold: a value, perhaps with a tolerance, or a range."""

from dataclasses import dataclass, field
from fractions import Fraction

from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.rounding import Direction, to_places
from truesheet.quantities.units import Unit
from truesheet.quantities.written import Written


@dataclass(frozen=True, slots=True)
class Deviation:
    """A tolerance: the upper and the lower deviation from a nominal value."""

    upper: Written
    lower: Written

    @property
    def is_symmetric(self) -> bool:
        return self.upper.value == -self.lower.value

    def __str__(self) -> str:
        return f"±{str(self.upper).lstrip('+')}" if self.is_symmetric else f"{self.upper}/{self.lower}"


@dataclass(frozen=True, slots=True)
class Measure:
    """A written number with its unit, and perhaps a tolerance.

    `base` is the value in base units; for a step of a calculation it is the unrounded one.
    """

    number: Written
    unit: Unit
    base: Fraction
    deviation: Deviation | None = None
    deviation_only: bool = False
    # A tolerance class of ISO 286, such as j6.
    fit: str | None = None
    # The way in which it was rounded, as a permissible load is down. An edition rounds it the same way.
    direction: Direction = field(default="half", compare=False)

    @property
    def has_tolerance(self) -> bool:
        return bool(self.deviation or self.fit)

    def end(self, upper: bool) -> "Measure":
        """The largest or smallest value that the tolerance allows."""
        if self.deviation is None:
            if self.fit:
                advice = f"Write its deviations after the class, as in {self} +0.02/-0.01."
                raise QuantityError(f"the limits of {self} are not known", advice)
            return self
        offset = self.deviation.upper if upper else self.deviation.lower
        return measure(to_places(self.number.value + offset.value, max(self.number.places, offset.places)), self.unit)

    def __str__(self) -> str:
        size = f"{self.number} {self.fit}" if self.fit else str(self.number)
        if self.deviation is None:
            return size
        return str(self.deviation) if self.deviation_only else f"{size} {self.deviation}"


@dataclass(frozen=True, slots=True)
class Range:
    """A range of values. An end that is None is unlimited; an open one is not included."""

    low: Measure | None
    high: Measure | None
    unit: Unit
    low_open: bool = False
    high_open: bool = False

    def holds(self, value: Fraction) -> bool:
        value = settle(value)
        if self.low and (value <= settle(self.low.base) if self.low_open else value < settle(self.low.base)):
            return False
        if self.high is None:
            return True
        return value < settle(self.high.base) if self.high_open else value <= settle(self.high.base)

    @property
    def is_closed(self) -> bool:
        return bool(self.low and self.high and not self.low_open and not self.high_open)

    def __str__(self) -> str:
        if self.is_closed:
            return f"{self.low}..{self.high}"
        low = f"{'>' if self.low_open else '>='} {self.low}" if self.low else ""
        high = f"{'<' if self.high_open else '<='} {self.high}" if self.high else ""
        return f"{low} {high}".strip()


def measure(number: Written, unit: Unit) -> Measure:
    return Measure(number, unit, unit.to_base(number.value))
