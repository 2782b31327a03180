"""Finds the conversions that a line must show, so that its bare numbers give its result."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple, assert_never

from truesheet.expressions import tree
from truesheet.expressions.terms import is_zero
from truesheet.expressions.tree import Level, Node
from truesheet.expressions.values import Value, as_number
from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import DEFAULT_DIGITS, find_magnitude
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import ONE, PURE, Atom, Dimension, Unit, raise_unit
from truesheet.quantities.written import power_of_ten
from truesheet.typeset.precision import count_digits, read_printed, round_without_padding
from truesheet.typeset.substitution import Substitution

_COHERENT = ("N", "Pa", "W", "N·m", "V", "Ω")
_TIME: Dimension = (("s", 1),)
# A conversion that ends within so many digits is printed whole.
_EXACT_DIGITS = 8
_FAR_APART = 10**6


class Conversions(NamedTuple):
    """The conversions of a line.

    `units` has the new units of operands that do not go together, by the symbol of the old. `unit` is the one in
    which the arithmetic ends, if that is not the result's.
    """

    units: Mapping[str, Unit]
    unit: Unit | None


class _Mismatch(Exception):
    """The sign that numbers in different units are added or compared."""


def find_conversions(line: Substitution, result: Unit | None) -> Conversions:
    """As few as will do. The last resort is coherent SI units, which always go together."""
    own = {value.unit.symbol: value.unit for value in line.operands.values() if isinstance(value, Measure | Range)}
    wanted, found = _reduce([(result or ONE, 1)]), Conversions({}, None)
    for convert in _list_ways(list(own.values()), result or ONE):
        units = {symbol: new for symbol, unit in own.items() if not _is_same_size(new := convert(unit), unit)}
        try:
            unit = _find_unit(line.bound.tree, line, units)
        except _Mismatch:
            continue
        if result is None or _is_same_size(unit, wanted):
            return Conversions(units, None)
        found = Conversions(units, _name_coherent(unit, result))
        if _is_tidy(unit, wanted):
            break
    return found


def convert_operands(line: Substitution, units: Mapping[str, Unit]) -> Substitution:
    """From their printed digits, as a reader would."""

    def convert_measure(value: Measure, unit: Unit) -> Measure:
        number = round_without_padding(exact := unit.from_base(value.base), _EXACT_DIGITS)
        if number.value != exact:
            number = round_without_padding(exact, max(count_digits(value.number), DEFAULT_DIGITS))
        return Measure(number, unit, value.base)

    def convert(value: Value) -> Value:
        if not isinstance(value, Measure | Range) or (unit := units.get(value.unit.symbol)) is None:
            return value
        if isinstance(value, Measure):
            return convert_measure(value, unit)
        low, high = (end and convert_measure(end, unit) for end in (value.low, value.high))
        return replace(value, low=low, high=high, unit=unit)

    return replace(line, operands={name: convert(value) for name, value in read_printed(line.operands).items()})


def _list_ways(units: Sequence[Unit], result: Unit) -> Iterator[Callable[[Unit], Unit]]:
    """No change; one unit for each kind of quantity; also within compound units; coherent SI units."""
    parse = load_standard_units().parse
    by_kind = _choose_units([unit for unit in units if not unit.is_pure], {result.symbol})
    if temperature := next((unit for unit in by_kind.values() if unit.is_temperature), None):
        by_kind[parse("K").dimension] = _find_difference(temperature)
    in_result = {atom.symbol: atom for atom, _ in _reduce([(result, 1)]).factors}
    atoms = (atom for unit in units for atom, _ in _reduce([(by_kind.get(unit.dimension, unit), 1)]).factors)
    by_atom = _choose_units([Unit(((atom, Fraction(1)),)) for atom in atoms], in_result)
    if all(atom.dimension != _TIME for atom in in_result.values()):
        by_atom[_TIME] = parse("s")

    def unify_kinds(unit: Unit) -> Unit:
        return by_kind.get(unit.dimension, unit)

    def unify_atoms(unit: Unit) -> Unit:
        factors = _reduce([(unify_kinds(unit), 1)]).factors
        return _reduce((raise_unit(by_atom[atom.dimension], power), 1) for atom, power in factors)

    def keep_plain(convert: Callable[[Unit], Unit]) -> Callable[[Unit], Unit]:
        return lambda unit: unit if unit.is_scale or not _reduce([(unit, 1)]).factors else convert(unit)

    yield lambda unit: unit
    yield from map(keep_plain, (unify_kinds, unify_atoms, _find_coherent))


def _choose_units(units: Sequence[Unit], preferred: Container[str]) -> dict[Dimension, Unit]:
    """One for each dimension: a preferred one, or else the smallest. But km and mm meet in the middle."""
    chosen: dict[Dimension, Unit] = {}
    for unit in sorted(units, key=lambda unit: (unit.symbol not in preferred, unit.scale)):
        first = chosen.setdefault(unit.dimension, unit)
        if first.scale < 1 < unit.scale and unit.scale / first.scale == _FAR_APART and first.symbol not in preferred:
            chosen[unit.dimension] = _find_coherent(unit)
    return chosen


def _find_coherent(unit: Unit) -> Unit:
    named = (each for each in map(load_standard_units().parse, _COHERENT) if each.dimension == unit.dimension)
    bases = tuple((Atom(base, ((base, 1),), Fraction(1)), Fraction(power)) for base, power in unit.dimension)
    return next(named, Unit(bases))


def _name_coherent(unit: Unit, result: Unit) -> Unit:
    """W for kg·m²/s³."""
    coherent = _find_coherent(unit)
    return coherent if unit.scale == 1 and len(coherent.factors) <= len(result.factors) < len(unit.factors) else unit


def _find_difference(temperature: Unit) -> Unit:
    return load_standard_units().parse("K" if temperature.scale == 1 else "Δ°F")


def _is_same_size(left: Unit, right: Unit) -> bool:
    return settle(left.scale) == settle(right.scale) and left.offset == right.offset


def _is_tidy(unit: Unit, result: Unit) -> bool:
    """Unlike km/mm, a root of N, or kW·min for a torque. V·A·h for kWh is."""
    dimensions, factor = [atom.dimension for atom, _ in unit.factors], unit.scale / result.scale
    has_odd_time = any(atom.dimension == _TIME and atom.scale != 1 for atom, _ in unit.factors)
    is_timed = any(atom.dimension == _TIME for atom, _ in result.factors) or factor == power_of_ten(
        find_magnitude(factor)
    )
    has_root = any(power.denominator != 1 for _, power in unit.factors)
    return len(set(dimensions)) == len(dimensions) and not has_root and (is_timed or not has_odd_time)


def _reduce(factors: Iterable[tuple[Unit, int]]) -> Unit:
    """The product as a reader cancels it: mm against mm, but not against m. % is a number, and rpm is 1/min."""
    powers: dict[str, tuple[Atom, Fraction]] = {}
    for unit, exponent in factors:
        for atom, power in unit.factors:
            if atom.symbol == "rpm":
                atom, power = load_standard_units().parse("min").factors[0][0], -power
            powers[atom.symbol] = atom, powers.get(atom.symbol, (atom, Fraction(0)))[1] + power * exponent
    return Unit(tuple((atom, power) for atom, power in powers.values() if power and atom.dimension != PURE))


def _find_unit(node: Node, line: Substitution, units: Mapping[str, Unit]) -> Unit:
    """The unit in which the bare numbers give this part."""

    def find(part: Node) -> Unit:
        return _find_unit(part, line, units)

    def find_shared(parts: Sequence[Node]) -> Unit:
        found = sorted((find(part) for part in parts if not is_zero(part)), key=lambda unit: not unit.is_temperature)
        if any(settle(unit.scale) != settle(found[0].scale) for unit in found):
            raise _Mismatch
        return found[0] if found else ONE

    def demand_plain(parts: Sequence[Node]) -> None:
        if any(settle(find(part).scale) != 1 for part in parts):
            raise _Mismatch

    own = line.bound.terms[node].type.unit
    match node:
        case tree.Name() if isinstance(value := line.operands.get(node.name), Measure | Range):
            return _reduce([(units.get(value.unit.symbol, value.unit), 1)])
        case tree.Name() | tree.Number() | tree.Text():
            return _reduce([(own, 1)])
        case tree.Negation() | tree.Not() | tree.Items() | tree.Call(function="abs" | "min" | "max" | "mean"):
            return find_shared(tree.list_children(node))
        case tree.Chain() if tree.find_level(node) == Level.PRODUCT:
            exponents = (1 if sign == "*" else -1 for sign in ("*", *node.operators))
            return _reduce(zip(map(find, node.operands), exponents, strict=True))
        case tree.Chain():
            shared = find_shared(node.operands)
            if tree.find_level(node) != Level.SUM or own.is_scale:
                return own
            return _find_difference(shared) if shared.is_temperature and not own.is_temperature else shared
        case tree.Power() if own.is_pure:
            demand_plain([part for part in (node.base, node.exponent) if line.bound.terms[part].type.unit.is_pure])
            return ONE
        case tree.Power():
            return raise_unit(find(node.base), settle(as_number(line.bound.terms[node.exponent].run({}))))
        case tree.Call(function="sqrt"):
            return raise_unit(find(node.arguments[0]), Fraction(1, 2))
        case tree.Call(function="interpolate"):
            find_shared(node.arguments[:2])
            return find(node.arguments[2])
        case tree.Call(function="sin" | "cos" | "tan"):
            if len(find(node.arguments[0]).factors) > 1:
                raise _Mismatch
            return ONE
        case tree.Call(function="has"):
            return ONE
        case tree.Call():
            demand_plain(node.arguments)
            return own
        case tree.Choice() | tree.Attribute() | tree.Index():
            return own  # Only in a fixed exponent, which is left as it was written.
    assert_never(node)
