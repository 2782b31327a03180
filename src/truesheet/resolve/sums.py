"""Counts and sums of written numbers are exact, so they keep all their digits: 12 340 kg + 4 kg is not 12 340 kg."""

from dataclasses import replace
from fractions import Fraction
from typing import assert_never

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.tree import Level, Node
from truesheet.expressions.values import Value, Values, as_number, attempt
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.rounding import Rounding, count_exact_places, find_magnitude, round_to
from truesheet.quantities.units import Unit
from truesheet.quantities.written import power_of_ten

_COUNTS = ("count", "floor", "ceil", "round")
_KEEP_DIGITS = ("sum", "min", "max", "abs")


def choose_rounding(rounding: Rounding, value: Value, unit: Unit, formula: Bound, values: Values) -> Rounding:
    """For the value that the formula gave. A rounding that the writer has chosen stays."""
    if rounding.is_chosen:
        return rounding
    numbers = (
        unit.from_base(as_number(each)) for each in _list_elements(value) if isinstance(each, Fraction | Measure)
    )
    is_cut = any(count_exact_places(x) is not None and round_to(x, rounding.places(x)) != x for x in numbers)
    return replace(rounding, keeps_all=True) if is_cut and _is_sum(formula.tree, formula, values, unit) else rounding


def _list_elements(value: Value) -> list[Value]:
    return [each for each in (value if isinstance(value, tuple) else (value,)) if not isinstance(each, QuantityError)]


def _is_sum(node: Node, formula: Bound, values: Values, unit: Unit) -> bool:
    """Whether it only counts, and adds written numbers, their whole multiples or their halves."""

    def evaluate(part: Node) -> list[Value]:
        return _list_elements(attempt(formula.terms[part].run, values))

    def is_sum(part: Node) -> bool:
        return _is_sum(part, formula, values, unit)

    def is_multiplier(sign: str, part: Node) -> bool:
        if not formula.terms[part].type.unit.is_pure:
            return False
        return all(x.denominator == 1 if sign == "*" else x == 2 for x in map(as_number, evaluate(part)))

    match node:
        case tree.Call() if node.function in _COUNTS:
            return True
        case tree.Call():
            return node.function in _KEEP_DIGITS and all(map(is_sum, node.arguments))
        case tree.Number() | tree.Name() | tree.Attribute() | tree.Index():
            return all(_is_written(value, unit) for value in evaluate(node))
        case tree.Items() | tree.Negation():
            return all(map(is_sum, tree.list_children(node)))
        case tree.Choice():
            return all(is_sum(node.then if holds else node.otherwise) for holds in set(evaluate(node.condition)))
        case tree.Chain() if tree.find_level(node) == Level.PRODUCT:
            factors = zip(("*", *node.operators), node.operands, strict=True)
            rest = [(sign, part) for sign, part in factors if not is_multiplier(sign, part)]
            return len(rest) <= 1 and all(sign == "*" and is_sum(part) for sign, part in rest)
        case tree.Chain():
            return tree.find_level(node) == Level.SUM and all(map(is_sum, node.operands))
        case tree.Power() | tree.Not() | tree.Text():
            return False
    assert_never(node)


def _is_written(value: Value, unit: Unit) -> bool:
    """With digits that stay the same in that unit, as those of grams do in kilograms, and those of pounds do not."""
    if not isinstance(value, Measure) or value.unit.to_base(value.number.value) != value.base:
        return False
    ratio = value.unit.scale / unit.scale
    return not value.base or ratio == power_of_ten(find_magnitude(ratio))
