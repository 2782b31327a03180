"""The units in which a reader may type a value of another unit, for a browser that knows no unit algebra."""

from functools import lru_cache
from typing import NamedTuple

from truesheet.quantities.unit_system import UnitSystem
from truesheet.quantities.units import Unit


class FittingUnits(NamedTuple):
    """The units that convert into the one with this `symbol`.

    `whole` are single words, each with its factor and offset. A product or quotient is spelt by taking one choice from
    each of `factors` in turn, such as kN and then /cm2.
    """

    symbol: str
    whole: tuple[tuple[str, float, float], ...]
    factors: tuple[tuple[tuple[str, float], ...], ...]


@lru_cache(maxsize=256)
def list_fitting_units(unit: Unit, units: UnitSystem) -> FittingUnits:
    whole = tuple(
        (text, float(other.scale / unit.scale), float(unit.from_base(other.offset)))
        for text, other in {**units.list_words(unit.dimension), unit.symbol: unit}.items()
    )
    if [exponent for _, exponent in unit.factors] == [1] or any(power.denominator != 1 for _, power in unit.factors):
        return FittingUnits(unit.symbol, whole, ())
    factors, stroke = [], "/"
    for atom, exponent in sorted(unit.factors, key=lambda factor: factor[1] < 0):
        before, stroke = (stroke, "") if exponent < 0 else ("", stroke)
        power = str(abs(exponent)) if abs(exponent) != 1 else ""
        choices = units.list_words(atom.dimension).items()
        factors.append(tuple((before + text + power, float((u.scale / atom.scale) ** exponent)) for text, u in choices))
    return FittingUnits(unit.symbol, whole, tuple(factors))
