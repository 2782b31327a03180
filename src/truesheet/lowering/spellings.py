"""Lists the units that a reader may type: those that fit an input, and those from which a fitting one is made."""

from collections.abc import Iterable, Iterator

from truesheet.quantities import unit_list, unit_spellings
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import UnitSystem, load_standard_units
from truesheet.quantities.units import Dimension, Unit


def list_spellings(wanted: Iterable[Unit], system: UnitSystem) -> dict[str, Unit]:
    units = list(wanted)
    whole = {unit.dimension for unit in units}
    parts = whole.union(*map(_list_parts, units))
    trade = (typed for spellings in unit_spellings.SPELLINGS.values() for typed in spellings.split(", "))
    symbols = dict(_parse([*system.symbols, *unit_list.SPELLINGS], system))
    found = {text: unit for text, unit in symbols.items() if unit.dimension in parts}
    found |= {text: unit for text, unit in _parse(trade, system) if unit.dimension in whole}
    return found | {unit.symbol: unit for unit in units if unit.factors}


def _list_parts(unit: Unit) -> Iterator[Dimension]:
    """N and mm for a stress, l and min for a flow."""
    yield from (atom.dimension for atom, _ in unit.factors)
    powers = dict(unit.dimension)
    if list(powers.values()) != [1]:
        yield from (((base, 1),) for base in powers)
    others = {"N": "kg" in powers and "s" in powers, "l": abs(powers.get("m", 0)) == 3}
    yield from (load_standard_units().parse(symbol).dimension for symbol, fits in others.items() if fits)


def _parse(texts: Iterable[str], system: UnitSystem) -> Iterator[tuple[str, Unit]]:
    for text in texts:
        try:
            yield text, system.parse(text)
        except QuantityError:  # It gives way to a name of the project, or stands only below a stroke.
            continue
