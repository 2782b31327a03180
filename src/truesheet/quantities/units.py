"""Units and their algebra."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Literal

from truesheet.quantities import exact
from truesheet.quantities.trade_units import LEVELS, SCALES

# The base units with their exponents, sorted. A scale or a currency is a base unit of its own.
Dimension = tuple[tuple[str, Fraction | int], ...]
# Where a unit is defined: in unit_list.py, in trade_units.py or in a rules file.
Origin = Literal["core", "trade", "project"]

PURE: Dimension = ()
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True, eq=False)
class Atom:
    """A unit with a symbol of its own."""

    symbol: str
    dimension: Dimension
    scale: Fraction
    offset: Fraction = Fraction(0)
    origin: Origin = "core"


Factors = tuple[tuple[Atom, Fraction], ...]


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit: a product of atoms with exponents. `typed` is how the writer spelt it."""

    factors: Factors = ()
    typed: str | None = None
    # Whether it was typed in one of the ways of unit_spellings.py.
    is_respelled: bool = False

    @cached_property
    def dimension(self) -> Dimension:
        powers: dict[str, Fraction | int] = {}
        for atom, exponent in self.factors:
            for base, power in atom.dimension:
                powers[base] = powers.get(base, 0) + power * exponent
        return tuple(sorted((base, power) for base, power in powers.items() if power))

    @cached_property
    def scale(self) -> Fraction:
        scale = Fraction(1)
        for atom, exponent in self.factors:
            scale = exact.check_size(scale * exact.power(atom.scale, exponent))
        return scale

    @cached_property
    def offset(self) -> Fraction:
        return self.factors[0][0].offset if self.is_temperature else Fraction(0)

    @cached_property
    def is_pure(self) -> bool:
        return self.dimension == PURE

    @cached_property
    def is_temperature(self) -> bool:
        """A point on a temperature scale, as opposed to a difference."""
        return self._base == "°C"

    @cached_property
    def is_scale(self) -> bool:
        """Such as dB(A) or HRC, whose values are compared but neither converted nor multiplied."""
        return self._base in SCALES

    @property
    def is_level(self) -> bool:
        """A scale in decibels."""
        return self._base in LEVELS

    @property
    def gives_way(self) -> bool:
        """A trade unit or spelling is none where the text may be something else, such as a product of names."""
        return self.is_respelled or any(atom.origin == "trade" for atom, _ in self.factors)

    @property
    def _base(self) -> str | None:
        """The base unit, if its dimension is that of one."""
        return self.dimension[0][0] if len(self.dimension) == 1 and self.dimension[0][1] == 1 else None

    def is_difference_of(self, unit: "Unit") -> bool:
        """Whether it measures the step between two values of another dimension: K for °C, and dB for dB(A)."""
        if unit.is_temperature:
            return self.symbol in ("K", "Δ°C", "Δ°F")
        return unit.is_level and self._base == "dB"

    @cached_property
    def symbol(self) -> str:
        """As it is printed: N/mm², N·m, 1/min. Empty for a plain number."""
        above = [_format_exponent(atom, exponent) for atom, exponent in self.factors if exponent > 0]
        below = [_format_exponent(atom, -exponent) for atom, exponent in self.factors if exponent < 0]
        if not below:
            return "·".join(above)
        divisor = below[0] if len(below) == 1 else f"({'·'.join(below)})"
        return f"{'·'.join(above) or 1}/{divisor}"

    @property
    def name(self) -> str | None:
        """As the source has it; None for a plain number."""
        return (self.typed or self.symbol) if self.factors else None

    def to_base(self, value: Fraction) -> Fraction:
        scaled = value * self.scale if self.factors else value
        return scaled + self.offset if self.offset else scaled

    def from_base(self, value: Fraction) -> Fraction:
        return (value - self.offset if self.offset else value) / self.scale

    def after(self, number: object, space: str = " ") -> str:
        """The number followed by this unit. The degree of angle alone takes no space."""
        return f"{number}{self.symbol}" if self.symbol in ("", "°") else f"{number}{space}{self.symbol}"


ONE = Unit()


@lru_cache(maxsize=4096)
def multiply_units(left: Unit, right: Unit, exponent: int = 1) -> Unit:
    """The unit in which left · right^exponent reads best: mm·m becomes mm², and mm/m or %·% a plain number."""
    if not right.factors:
        return left
    if not left.factors and exponent == 1:
        return right
    merged: dict[Dimension, tuple[Atom, Fraction]] = {}
    for atom, power in (*left.factors, *raise_unit(right, Fraction(exponent)).factors):
        first, so_far = merged.get(atom.dimension, (atom, Fraction(0)))
        merged[atom.dimension] = (first, so_far + power)
    unit = Unit(tuple((atom, power) for atom, power in merged.values() if power and atom.dimension != PURE))
    return ONE if unit.is_pure else unit


def raise_unit(unit: Unit, exponent: Fraction) -> Unit:
    return Unit(tuple((atom, power * exponent) for atom, power in unit.factors)) if exponent else ONE


def _format_exponent(atom: Atom, exponent: Fraction) -> str:
    if exponent.denominator != 1:
        return f"{atom.symbol}^({exponent})"
    return atom.symbol if exponent == 1 else atom.symbol + str(exponent).translate(SUPERSCRIPTS)
