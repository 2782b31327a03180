"""Reads unit text against the closed list, and the units that a project adds to it."""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache

from truesheet import limits
from truesheet.hints import find_nearest, shorten
from truesheet.quantities import unit_list
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.units import ONE, Atom, Dimension, Unit
from truesheet.quantities.written import power_of_ten

SYMBOL = r"(?:°[CF]?|[%‰€$£¥]|dB\([A-Z]\)|[^\W\d_⁰¹²³⁴-⁹]+)"
POWER = r"(?:\^[-−]?[0-9]+(?![0-9]|\.[0-9])|⁻?[⁰¹²³⁴-⁹]+)"

_FACTOR = re.compile(rf"({SYMBOL})({POWER})?")
_TIMES = re.compile(r"\s*[·*⋅]\s*|\s+")
_PLAIN_DIGITS = str.maketrans("⁻−⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", "^")
_LOOK_ALIKES = str.maketrans({"\u03bc": "µ", "\u2126": "Ω", "º": "°", "℃": "°C", "℉": "°F"})
_TRADE_SPELLINGS = {"U": "1/min", "giri": "1/min", "rev": "1/min", "sec": "s", "hr": "h", "lbs": "lb", "C": "°C"}
_SIGNS = {'"': "in", "″": "in", "'": "arcmin", "′": "arcmin", "10^-6/K": "ppm/K", "1e-6/K": "ppm/K"}
_LONGEST = 100


class UnitSystem:
    """A set of known units, against which unit text is parsed."""

    def __init__(self, atoms: Mapping[str, Atom], lost: frozenset[str] = frozenset()) -> None:
        self._atoms, self._lost = dict(atoms), lost
        self._parsed: dict[str, Unit] = {"1": ONE}

    def knows(self, symbol: str) -> bool:
        symbol = symbol.translate(_LOOK_ALIKES)
        return symbol in self._atoms or symbol in unit_list.SPELLINGS

    def with_unit(self, symbol: str, factor: Fraction, unit: Unit) -> "UnitSystem":
        if not re.fullmatch(SYMBOL, symbol):
            raise QuantityError(f"'{symbol}' cannot be the symbol of a unit", "Use letters only, or a currency sign.")
        if self.knows(symbol):
            raise QuantityError(f"the unit '{symbol}' exists already", "Remove this line, or choose another symbol.")
        if factor <= 0 or unit.is_temperature:
            raise QuantityError(f"'{symbol}' must be a positive multiple of a unit", "For example: kp: 9.80665 N")
        symbol = symbol.translate(_LOOK_ALIKES)
        return UnitSystem({**self._atoms, symbol: Atom(symbol, unit.dimension, factor * unit.scale)}, self._lost)

    def with_lost(self, symbols: Iterable[str]) -> "UnitSystem":
        return UnitSystem(self._atoms, self._lost.union(symbols))

    def parse(self, text: str) -> Unit:
        if (unit := self._parsed.get(text)) is None:
            unit = self._parsed[text] = self._read(text)
        return unit

    def _read(self, text: str) -> Unit:
        if len(text) > _LONGEST:
            raise _explain_malformed(text)
        above, *divisors = (part.strip() for part in text.translate(_LOOK_ALIKES).split("/"))
        factors = [] if above == "1" else self._parse_factors(above, text)
        for divisor in divisors:
            if divisor.startswith("(") and divisor.endswith(")"):
                divisor = divisor[1:-1]
            elif _TIMES.search(divisor):
                raise QuantityError(
                    f"'{text}' does not say how much stands below the stroke",
                    f"Use brackets, as in {above}/({divisor}); after a number in a formula, [{above}/({divisor})].",
                )
            factors += [(atom, -exponent) for atom, exponent in self._parse_factors(divisor, text)]
        if any(Unit((factor,)).is_temperature for factor in factors) and (len(factors) > 1 or factors[0][1] != 1):
            raise QuantityError(f"'{text}' has a temperature scale inside a unit", "Use K there, as in 1/K.")
        unit = Unit(tuple(factors), text)
        _ = unit.scale  # An oversized factor is refused here, not at its first use.
        return unit

    def _parse_factors(self, part: str, text: str) -> list[tuple[Atom, Fraction]]:
        factors = []
        for piece in _TIMES.split(part.strip()):
            if not (match := _FACTOR.fullmatch(piece)):
                raise _explain_malformed(text)
            exponent = Fraction(match[2].translate(_PLAIN_DIGITS)) if match[2] else Fraction(1)
            if not 0 < abs(exponent) <= limits.EXPONENT:
                raise _explain_malformed(text)
            *first, last = unit_list.SPELLINGS.get(match[1], match[1]).split("·")
            if last not in self._atoms:
                fault = LostUnit if last in self._lost else QuantityError
                raise fault(f"'{match[1]}' is not a known unit", self._advise(match[1]))
            if first and match[2]:
                raise QuantityError(f"'{piece}' does not say what is raised", f"Write {first[0]}·{last}{match[2]}.")
            factors += [(self._atoms[symbol], exponent) for symbol in (*first, last)]
        return factors

    def _advise(self, symbol: str) -> str:
        halves = ((symbol[:cut], symbol[cut:]) for cut in range(len(symbol) - 1, 1, -1))
        meant = (
            _TRADE_SPELLINGS.get(symbol)
            or next((f"{first}·{last}" for first, last in halves if self.knows(first) and self.knows(last)), None)
            or (len(symbol) > 1 and find_nearest(symbol, [*self._atoms, *unit_list.SPELLINGS], cutoff=0.85))
        )
        own = (
            f"A rules file can add a unit, as in units: {{kp: 9.80665 N}}, or {{{symbol}: 1}} for one that only counts."
        )
        return f"Did you mean '{meant}'? {own}" if meant else own


def _explain_malformed(text: str) -> QuantityError:
    better = _SIGNS.get(text) or re.sub(r"(?<=[²³⁴])(?=[^\W\d])", "·", re.sub(r"(?<=[a-z])(-?[1-9])\b", r"^\1", text))
    advice = f"Did you mean '{better}'?" if better != text else "Write it like mm, N·m, N/mm^2, 1/min or W/(m·K)."
    return QuantityError(f"'{shorten(text)}' is not a unit", advice)


@cache
def load_standard_units() -> UnitSystem:
    system = UnitSystem({})
    atoms = system._atoms
    for symbol in unit_list.BASE:
        atoms[symbol] = Atom(symbol, tuple(int(base == symbol) for base in unit_list.BASE), Fraction(1))
    for symbol, (factor, definition) in unit_list.DERIVED.items():
        unit = system.parse(definition)
        atoms[symbol] = Atom(symbol, unit.dimension, Fraction(factor) * unit.scale)
    for symbol, (degree, zero) in unit_list.TEMPERATURE_SCALES.items():
        atoms[symbol] = Atom(symbol, atoms["°C"].dimension, degree, zero)
    for symbol, prefixes in unit_list.PREFIXED.items():
        for prefix in prefixes.split():
            scale = atoms[symbol].scale * power_of_ten(unit_list.PREFIXES[prefix])
            atoms[prefix + symbol] = Atom(prefix + symbol, atoms[symbol].dimension, scale)
    return system


def describe(unit: Unit) -> str:
    """A unit's dimension in a message: 'a force (kN)'."""
    name = _list_dimension_names().get(unit.dimension)
    if name is None:
        return f"a quantity in {unit.symbol}"
    return f"{name} ({unit.symbol})" if unit.symbol else name


@cache
def _list_dimension_names() -> dict[Dimension, str]:
    return {load_standard_units().parse(text).dimension: name for text, name in unit_list.DIMENSION_NAMES.items()}
