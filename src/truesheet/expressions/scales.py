"""The little arithmetic that has a meaning on a scale such as dB(A) or HRC."""

from collections.abc import Sequence

from truesheet.expressions import tree
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.terms import LITERAL, Binder, find_common_type, refuse_scale
from truesheet.expressions.types import Term, Type
from truesheet.finding_codes.expressions import EXPRESSION_DIMENSION
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import Unit


def find_sum_type(binder: Binder, node: tree.Chain, operands: Sequence[Term]) -> Type:
    """Two values on a scale can be subtracted, and one can be shifted. They cannot be added to each other."""
    decibel = load_standard_units().parse("dB")
    parts = list(zip(node.operands, ("+", *node.operators), operands, strict=True))
    unshifted = [part for part in parts if part[2].type.unit.dimension != decibel.dimension]
    has_reference = any(term.type.unit.is_level for _, _, term in unshifted)  # As dB(A) and dBm have.
    values = unshifted if has_reference else parts
    result = find_common_type(binder, [operand for operand, _, _ in values], [term.type for _, _, term in values])
    if not has_reference:  # A shift has the unit of the scale itself, so only a fixed number is known to be one.
        values = [part for part in values if part[2].reach != LITERAL] or values
    balance = sum(1 if sign == "+" else -1 for _, sign, _ in values)
    if balance > 1 or (has_reference and balance < 0):
        symbol = result.unit.symbol
        raise ExpressionError(
            EXPRESSION_DIMENSION,
            f"'{binder.quote(node)}' has no meaning: values on the scale {symbol} can only be subtracted, or shifted",
            node.span,
            f"Shift by a fixed step, as in x + 3 {'dB' if result.unit.is_level else symbol}. "
            f"For the bare number, write x / 1 [{symbol}].",
        )
    return Type("number", decibel) if has_reference and not balance else result


def check_product(binder: Binder, node: tree.Chain, operands: Sequence[Term], result: Unit) -> None:
    """A product may only take the unit off, as in L / 1 dB, or put it on, as in x * 1 dB."""
    parts = zip(node.operands, ("*", *node.operators), operands, strict=True)
    on_scale = [(operand, sign, term.type.unit) for operand, sign, term in parts if term.type.unit.is_scale]
    divisors = [unit.dimension for operand, sign, unit in on_scale if sign == "/" and _is_one(operand)]
    for operand, sign, unit in on_scale:
        if _is_one(operand):
            if not result.is_scale and any(base == unit.dimension[0][0] for base, _ in result.dimension):
                raise refuse_scale(binder, operand, unit)
        elif sign == "*" and unit.dimension in divisors:
            divisors.remove(unit.dimension)
        else:
            raise refuse_scale(binder, operand, unit)


def _is_one(node: tree.Node) -> bool:
    return isinstance(node, tree.Number) and node.number.value == 1
