"""The operators: what each demands of its operands, and what it computes."""

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache

from truesheet.expressions import scales, tree
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.terms import (
    LITERAL,
    ROW,
    Binder,
    apply,
    apply_lazily,
    demand,
    demand_linear,
    find_common_type,
    find_reach,
)
from truesheet.expressions.types import NUMBER, TRUTH, Term, Type
from truesheet.expressions.values import (
    Missing,
    Record,
    Value,
    Values,
    as_number,
    as_text,
    has_key,
    keep_present,
    make_key,
    map_elements,
    raise_if_fault,
)
from truesheet.finding_codes.expressions import EXPRESSION_DIMENSION, EXPRESSION_LIMIT, EXPRESSION_TYPE
from truesheet.quantities import exact, units
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.unit_system import load_standard_units

_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def bind_chain(binder: Binder, node: tree.Chain) -> Term:
    match tree.find_level(node):
        case tree.Level.SUM:
            return _bind_sum(binder, node)
        case tree.Level.PRODUCT:
            return _bind_product(binder, node)
        case tree.Level.COMPARISON:
            return _bind_comparisons(binder, node)
        case tree.Level.OR | tree.Level.AND:
            return _bind_logic(
                [demand(binder, operand, "truth") for operand in node.operands], node.operators[0] == "or"
            )
        case other:
            raise TypeError(f"no chain has the level {other.name}")


def bind_power(binder: Binder, node: tree.Power) -> Term:
    base, exponent = demand_linear(binder, node.base), demand_linear(binder, node.exponent)
    if not exponent.type.unit.is_pure:
        message = f"the exponent '{binder.quote(node.exponent)}' is {exponent.type}, but must be a pure number"
        raise ExpressionError(EXPRESSION_DIMENSION, message, node.exponent.span, "Divide it by its unit.")
    result = NUMBER
    if exponent.reach == LITERAL and not exponent.type.many:
        try:
            size = exact.settle(as_number(exponent.run({})))
            exact.check_exponent(size)
            if not base.type.unit.is_pure:
                result = Type("number", units.raise_unit(base.type.unit, size))
                _ = result.unit.scale
        except QuantityError as error:
            raise ExpressionError(EXPRESSION_LIMIT, error.message, node.exponent.span, error.help) from None
    elif not base.type.unit.is_pure:
        raise ExpressionError(
            EXPRESSION_DIMENSION,
            f"'{binder.quote(node.base)}' is {base.type}, so its exponent must be a fixed number",
            node.span,
            "Raise a ratio instead, as in (C / P)^p.",
        )
    return apply(result, lambda left, right: exact.power(as_number(left), as_number(right)), base, exponent)


def bind_choice(binder: Binder, node: tree.Choice) -> Term:
    then = binder.bind(node.then)
    condition = demand(binder, node.condition, "truth")
    otherwise = binder.bind(node.otherwise)
    result = find_common_type(binder, [node.then, node.otherwise], [then.type, otherwise.type])
    if condition.type.many or then.type.many != otherwise.type.many:
        return apply_lazily(
            result, lambda holds, a, b: raise_if_fault(a if raise_if_fault(holds) else b), condition, then, otherwise
        )
    return Term(
        result.as_many(then.type.many),
        lambda values: (then if condition.run(values) else otherwise).run(values),
        find_reach(then, condition, otherwise),
    )


def are_equal(left: Value, right: Value) -> bool:
    if isinstance(left, str | Record):
        return as_text(left) == as_text(right)
    if isinstance(left, bool):
        return left == right
    return exact.settle(as_number(left)) == exact.settle(as_number(right))


def matches(cell: Value, wanted: Value) -> bool:
    """A range matches what it holds, and a list of refs each of its rows."""
    if isinstance(cell, tuple):
        return any(matches(element, wanted) for element in keep_present(cell))
    return cell.holds(as_number(wanted)) if isinstance(cell, Range) else are_equal(cell, wanted)


def find_end(value: Value, upper: bool) -> Value:
    """What .min and .max give."""
    if not isinstance(value, Range):
        return value.end(upper) if isinstance(value, Measure) else value
    if (found := value.high if upper else value.low) is None:
        raise Missing(f"{value.unit.after(value)} has no {'upper' if upper else 'lower'} end")
    return found


def _fold(result: Type, node: tree.Chain, operands: Sequence[Term]) -> Term:
    signs, step = node.operators, exact.step

    def fold(first: Value, *rest: Value) -> Value:
        total = as_number(first).as_integer_ratio()
        for sign, operand in zip(signs, rest, strict=True):
            total = step(total, sign, as_number(operand).as_integer_ratio())
        return Fraction(*total)

    if any(operand.type.many for operand in operands):
        return apply(result, fold, *operands)
    first, *rest = (_find_ratio(operand) for operand in operands)
    links = list(zip(signs, rest, strict=True))

    def compute_ratio(values: Values) -> exact.Ratio:
        total = first(values)
        for sign, operand in links:
            total = step(total, sign, operand(values))
        return total

    return Term(
        result.as_many(False), lambda values: Fraction(*compute_ratio(values)), find_reach(*operands), compute_ratio
    )


def _find_ratio(term: Term) -> Callable[[Values], exact.Ratio]:
    run = term.run
    return term.ratio or (lambda values: as_number(run(values)).as_integer_ratio())


def _bind_sum(binder: Binder, node: tree.Chain) -> Term:
    operands = [demand(binder, operand, "number") for operand in node.operands]
    types = [operand.type for operand in operands]
    temperatures = [type_ for type_ in types if type_.unit.is_temperature]
    if not temperatures and any(type_.unit.is_scale for type_ in types):
        return _fold(scales.find_sum_type(binder, node, operands), node, operands)
    if not temperatures:
        return _fold(find_common_type(binder, node.operands, types), node, operands)
    kelvin = Type("number", load_standard_units().parse("K"))
    signs = [sign for sign, type_ in zip(("+", *node.operators), types, strict=True) if type_.unit.is_temperature]
    balance = signs.count("+") - signs.count("-")
    others = [type_ for type_ in types if not type_.unit.is_temperature]
    if balance not in (0, 1) or any(other.unit.dimension != kelvin.unit.dimension for other in others):
        raise ExpressionError(
            EXPRESSION_DIMENSION,
            f"'{binder.quote(node)}' has no meaning: temperatures can only be subtracted, or shifted by K",
            node.span,
            "Write a difference in K, as in T + 10 K.",
        )
    return _fold(temperatures[0] if balance else kelvin, node, operands)


def _bind_product(binder: Binder, node: tree.Chain) -> Term:
    operands = [demand_linear(binder, operand, allows_scale=True) for operand in node.operands]
    unit = operands[0].type.unit
    for sign, operand in zip(node.operators, operands[1:], strict=True):
        unit = units.multiply_units(unit, operand.type.unit, 1 if sign == "*" else -1)
    scales.check_product(binder, node, operands, unit)
    try:
        _ = unit.scale
    except QuantityError as error:
        raise ExpressionError(EXPRESSION_LIMIT, error.message, node.span, error.help) from None
    return _fold(Type("number", unit), node, operands)


def _bind_comparisons(binder: Binder, node: tree.Chain) -> Term:
    operands = [binder.bind(operand) for operand in node.operands]
    links = []
    for place, sign in enumerate(node.operators):
        nodes, (left, right) = node.operands[place : place + 2], operands[place : place + 2]
        shared = find_common_type(binder, nodes, [left.type, right.type])
        if shared.kind != "number" and (sign in _ORDER or (sign.endswith("in") and not right.type.many)):
            advice = 'Use == or !=, or ask for one of several: x in ["a", "b"].'
            raise ExpressionError(EXPRESSION_TYPE, f"'{sign}' does not work on {shared}", node.span, advice)
        if shared.kind == "record" and not shared.is_text:
            raise ExpressionError(EXPRESSION_TYPE, f"{shared} cannot be compared", node.span, "Name one of the steps.")
        links.append(
            _bind_membership(left, right, sign == "in") if sign.endswith("in") else _bind_comparison(left, right, sign)
        )
    return links[0] if len(links) == 1 else _bind_logic(links, deciding=False)


def _bind_comparison(left: Term, right: Term, sign: str) -> Term:
    if sign not in _ORDER:
        return apply(TRUTH, lambda a, b: are_equal(a, b) == (sign == "=="), left, right)
    order = _ORDER[sign]
    return apply(TRUTH, lambda a, b: order(exact.settle(as_number(a)), exact.settle(as_number(b))), left, right)


def _bind_membership(left: Term, right: Term, wanted: bool) -> Term:
    @cache
    def collect_keys() -> frozenset[object] | None:
        """Of a list that is the same for every row, so that it is not searched in each."""
        elements = keep_present(right.run({})) if right.type.many and right.reach != ROW else None
        return frozenset(map(make_key, elements)) if elements and all(map(has_key, elements)) else None

    def holds(value: Value, container: Value) -> bool:
        if (known := collect_keys()) is not None:
            return (make_key(value) in known) == wanted
        if isinstance(container, Measure) and container.has_tolerance:
            container = Range(container.end(upper=False), container.end(upper=True), container.unit)
        return matches(container, value) == wanted

    # The right side is one container, even when it is a list.
    def run(values: Values) -> Value:
        value, container = left.run(values), right.run(values)
        if isinstance(value, tuple):
            return map_elements(lambda element: holds(raise_if_fault(element), container), [value])
        return holds(value, container)

    return Term(TRUTH.as_many(left.type.many), run, find_reach(left, right))


def _bind_logic(operands: Sequence[Term], deciding: bool) -> Term:
    """`or` stops at the first true operand, `and` at the first false one."""
    if any(operand.type.many for operand in operands):
        return apply_lazily(TRUTH, lambda *truths: (deciding in map(raise_if_fault, truths)) == deciding, *operands)
    return Term(
        TRUTH,
        lambda values: (deciding in (operand.run(values) for operand in operands)) == deciding,
        find_reach(*operands),
    )
