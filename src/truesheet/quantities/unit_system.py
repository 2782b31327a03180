"""Reads unit text against the closed lists, and the units that a project adds to them."""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache

from truesheet import limits
from truesheet.hints import shorten
from truesheet.quantities import trade_units, unit_list
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.unit_advice import AMBIGUOUS, advise_on_form, advise_on_symbol
from truesheet.quantities.unit_spellings import WORD, respell
from truesheet.quantities.units import ONE, Atom, Dimension, Factors, Origin, Unit
from truesheet.quantities.written import power_of_ten

SYMBOL = r"(?:°[CF]?|[%‰€$£¥]|dB\([A-Z]\)|[^\W\d_⁰¹²³⁴-⁹]+)"
POWER = r"(?:\^[-−]?[0-9]+(?![0-9]|\.[0-9])|⁻?[⁰¹²³⁴-⁹]+)"

_FACTOR = re.compile(rf"({SYMBOL})({POWER})?")
_TIMES = re.compile(r"\s*[·*⋅]\s*|\s+")
_PLAIN_DIGITS = str.maketrans("⁻−⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", "^")
_LOOK_ALIKES = str.maketrans({"\u03bc": "µ", "\u2126": "Ω", "º": "°", "℃": "°C", "℉": "°F"})
_LONGEST = 100


class UnitSystem:
    """The units that a catalog can use. `own` are the symbols that its project claims, defined by now or not."""

    def __init__(
        self, atoms: Mapping[str, Atom], lost: frozenset[str] = frozenset(), own: frozenset[str] = frozenset()
    ) -> None:
        self._atoms, self._lost, self._own = dict(atoms), lost, own
        self._parsed: dict[str, Unit] = {"1": ONE}

    @property
    def symbols(self) -> list[str]:
        return list(self._atoms)

    def knows(self, symbol: str) -> bool:
        symbol = symbol.translate(_LOOK_ALIKES)
        return symbol in self._atoms or symbol in unit_list.SPELLINGS

    def is_reserved(self, symbol: str) -> bool:
        """Whether it is a unit that gives way to no other use of its name: one of unit_list.py, or the project's."""
        symbol = symbol.translate(_LOOK_ALIKES)
        return symbol in unit_list.SPELLINGS or (symbol in self._atoms and self._atoms[symbol].origin != "trade")

    def list_words(self, dimension: Dimension) -> dict[str, Unit]:
        """The units of a dimension that are typed as one word."""
        units = {symbol: Unit(((atom, Fraction(1)),)) for symbol, atom in self._atoms.items()}
        units |= {spelling: self.parse(spelling) for spelling in unit_list.SPELLINGS}
        return {word: unit for word, unit in units.items() if unit.dimension == dimension}

    def with_claimed(self, symbols: Iterable[str]) -> "UnitSystem":
        """Without the trade units of these names, nor those that would hide one: with Sm, Sm³ is its cube."""
        own = self._own.union(symbol.translate(_LOOK_ALIKES) for symbol in symbols if not self.is_reserved(symbol))

        def is_claimed(symbol: str) -> bool:
            return symbol in own or (not re.fullmatch(SYMBOL, symbol) and not own.isdisjoint(WORD.findall(symbol)))

        atoms = {name: atom for name, atom in self._atoms.items() if atom.origin != "trade" or not is_claimed(name)}
        return UnitSystem(atoms, self._lost, own)

    def with_unit(self, symbol: str, factor: Fraction, unit: Unit) -> "UnitSystem":
        if not re.fullmatch(SYMBOL, symbol):
            raise QuantityError(f"'{symbol}' cannot be the symbol of a unit", "Use letters only, or a currency sign.")
        if self.is_reserved(symbol):
            raise QuantityError(f"the unit '{symbol}' exists already", "Remove this line, or choose another symbol.")
        if factor <= 0 or unit.is_temperature:
            raise QuantityError(f"'{symbol}' must be a positive multiple of a unit", "For example: kp: 9.80665 N")
        if unit.is_scale and factor != 1:
            raise QuantityError(f"{unit.symbol} is a scale, which has no multiples", f"Write {symbol}: 1 {unit.symbol}")
        symbol = symbol.translate(_LOOK_ALIKES)
        system = self.with_claimed([symbol])
        system._atoms[symbol] = Atom(symbol, unit.dimension, factor * unit.scale, origin="project")
        return system

    def with_lost(self, symbols: Iterable[str]) -> "UnitSystem":
        lost = self._lost.union(symbols)
        system = self.with_claimed(lost)
        return UnitSystem(system._atoms, lost, system._own)

    def parse(self, text: str) -> Unit:
        if (unit := self._parsed.get(text)) is None:
            unit = self._parsed[text] = self._read(text)
        return unit

    def _read(self, text: str) -> Unit:
        if len(text) > _LONGEST:
            raise _explain_malformed(text)
        plain = text.translate(_LOOK_ALIKES)
        try:
            unit = Unit(self._read_quotient(plain, text), text)
        except QuantityError:
            if (usual := respell(plain, self._own)) == plain:
                raise
            unit = Unit(self._read_quotient(usual, text), text, is_respelled=True)
        _ = unit.scale  # An oversized factor is refused here, not at its first use.
        return unit

    def _read_quotient(self, plain: str, text: str) -> Factors:
        if plain in self._atoms and plain not in trade_units.ONLY_DIVISORS:
            return ((self._atoms[plain], Fraction(1)),)
        if plain in AMBIGUOUS and not re.fullmatch(SYMBOL, plain) and self._own.isdisjoint(plain.split()):
            raise _explain_malformed(text)
        above, *divisors = (part.strip() for part in plain.split("/"))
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
        for atom, exponent in factors:
            if atom.origin == "trade" and atom.symbol in trade_units.ONLY_DIVISORS and exponent > 0:
                raise self._refuse_symbol(atom.symbol)
        if [exponent for _, exponent in factors] != [1]:
            _check_compound(tuple(factors), text)
        return tuple(factors)

    def _parse_factors(self, part: str, text: str) -> list[tuple[Atom, Fraction]]:
        factors = []
        for piece in _TIMES.split(part.strip()):
            if piece in self._atoms:  # Nm³ and gal(UK) are symbols as a whole.
                factors.append((self._atoms[piece], Fraction(1)))
                continue
            if not (match := _FACTOR.fullmatch(piece)):
                raise _explain_malformed(text)
            exponent = Fraction(match[2].translate(_PLAIN_DIGITS)) if match[2] else Fraction(1)
            if not 0 < abs(exponent) <= limits.EXPONENT:
                raise _explain_malformed(text)
            *first, last = unit_list.SPELLINGS.get(match[1], match[1]).split("·")
            if last not in self._atoms:
                raise self._refuse_symbol(match[1])
            if first and match[2]:
                other = " for a product, or Nm³ for norm cubic metres" if abs(exponent) == 3 else ""
                advice = f"Write {first[0]}·{last}{match[2]}{other}."
                raise QuantityError(f"'{piece}' does not say what is raised", advice)
            factors += [(self._atoms[symbol], exponent) for symbol in (*first, last)]
        return factors

    def _refuse_symbol(self, symbol: str) -> QuantityError:
        fault = LostUnit if symbol in self._lost else QuantityError
        return fault(f"'{symbol}' is not a known unit", advise_on_symbol(symbol, {*self._atoms, *unit_list.SPELLINGS}))


def _check_compound(factors: Factors, text: str) -> None:
    """A scale stands alone. Only dB has a rate, as in dB/km."""
    above = [(atom.symbol, exponent) for atom, exponent in factors if exponent > 0]
    for atom, exponent in factors:
        alone = Unit(((atom, Fraction(1)),))
        if alone.is_temperature:
            raise QuantityError(f"'{text}' has a temperature scale inside a unit", "Use K there, as in 1/K.")
        if alone.is_scale and not (exponent > 0 and above == [("dB", Fraction(1))]):
            raise QuantityError(f"'{text}' has the scale {atom.symbol} inside a unit", "A scale stands alone.")


def _explain_malformed(text: str) -> QuantityError:
    return QuantityError(f"'{shorten(text)}' is not a unit", advise_on_form(text))


@cache
def load_standard_units() -> UnitSystem:
    system = UnitSystem({})
    atoms = system._atoms
    for symbol in unit_list.BASE:
        atoms[symbol] = Atom(symbol, ((symbol, 1),), Fraction(1))
    _add_derived(system, unit_list.DERIVED, unit_list.PREFIXED, "core")
    for symbol, (degree, zero) in unit_list.TEMPERATURE_SCALES.items():
        atoms[symbol] = Atom(symbol, atoms["°C"].dimension, degree, zero)
    for symbol in (*trade_units.KINDS, *trade_units.SCALES, *trade_units.CURRENCIES):
        atoms[symbol] = Atom(symbol, ((symbol, 1),), Fraction(1), origin="trade")
    _add_derived(system, trade_units.DERIVED, trade_units.PREFIXED, "trade")
    return system


def _add_derived(
    system: UnitSystem, derived: Mapping[str, tuple[str | Fraction, str]], prefixed: Mapping[str, str], origin: Origin
) -> None:
    atoms = system._atoms
    for symbol, (factor, definition) in derived.items():
        unit = system.parse(definition)
        atoms[symbol] = Atom(symbol, unit.dimension, Fraction(factor) * unit.scale, origin=origin)
    for symbol, prefixes in prefixed.items():
        for prefix in prefixes.split():
            scale = atoms[symbol].scale * power_of_ten(unit_list.PREFIXES[prefix])
            atoms[prefix + symbol] = Atom(prefix + symbol, atoms[symbol].dimension, scale, origin=origin)


def describe(unit: Unit) -> str:
    """A unit's dimension in a message: 'a force (kN)'."""
    name = _list_dimension_names().get(unit.dimension)
    if name is None:
        return f"a quantity in {unit.symbol}"
    return f"{name} ({unit.symbol})" if unit.symbol else name


def explain_mismatch(first: Unit, second: Unit) -> str | None:
    """Why two units that seem to measure the same are not converted into each other."""
    differing = {axis for axis, _ in set(first.dimension) ^ set(second.dimension)}
    if first.is_scale or second.is_scale:
        return "A scale is compared only with itself, and never converted."
    if len(differing.intersection(trade_units.CURRENCIES)) > 1:
        return "Currencies are never converted. A formula can multiply by a rate, such as 1.08 USD/EUR."
    if differing & {"barg", "bara", "Nm³", "Sm³", "scf"}:
        return (
            "Gauge and absolute pressures and norm volumes depend on a reference state, so they are not converted. "
            "A formula can say how, as in p / 1 barg * 1 bar."
        )
    return None


@cache
def _list_dimension_names() -> dict[Dimension, str]:
    money = dict.fromkeys(trade_units.CURRENCIES, "an amount of money")
    names = unit_list.DIMENSION_NAMES | trade_units.KINDS | trade_units.SCALES | money
    return {load_standard_units().parse(text).dimension: name for text, name in names.items()}
