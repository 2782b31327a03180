"""The functions of the language, by name. Look-ups are in lookups.py."""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce

from truesheet import limits
from truesheet.expressions import lookups, tree
from truesheet.expressions.counting import index_count
from truesheet.expressions.display import find_nominal
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.terms import (
    Binder,
    apply,
    apply_lazily,
    demand,
    demand_linear,
    find_common_type,
    find_reach,
    memoize_by_row,
    refuse_scale,
)
from truesheet.expressions.types import NUMBER, TRUTH, Term, Type
from truesheet.expressions.values import Missing, Value, Values, as_number, attempt, keep_present, raise_if_fault
from truesheet.finding_codes.expressions import EXPRESSION_DIMENSION, EXPRESSION_NAME, EXPRESSION_TYPE
from truesheet.hints import suggest_name
from truesheet.quantities import exact, units
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.rounding import round_to
from truesheet.quantities.unit_system import load_standard_units

Compute = Callable[[Fraction], Fraction | int]

_OTHER_WAYS = {
    "exp": "Write 2.718281828459045^x.",
    "log": "Write ln(x) for the natural logarithm, or ln(x) / ln(10) for that to the base 10.",
    "log10": "Write ln(x) / ln(10).",
    "pow": "Write x^y.",
    "asin": "Write atan(x / sqrt(1 - x^2)).",
    "acos": "Write 90° - atan(x / sqrt(1 - x^2)).",
    "avg": "Write mean(…).",
    "len": "Write count(…).",
}


def bind_call(binder: Binder, node: tree.Call) -> Term:
    if node.function not in FUNCTIONS:
        span = (node.span[0], node.span[0] + len(node.function))
        is_value = node.function in binder.scope.variables
        advice = f"To multiply, write {node.function} * (…)." if is_value else suggest_name(node.function, FUNCTIONS)
        advice = _OTHER_WAYS.get(node.function, advice)
        raise ExpressionError(EXPRESSION_NAME, f"there is no function '{node.function}'", span, advice)
    bind, fewest, most, usage = FUNCTIONS[node.function]
    if not fewest <= len(node.arguments) <= most or (node.keywords and node.function not in ("row", "rows")):
        message = f"{node.function} cannot take these arguments"
        raise ExpressionError(EXPRESSION_TYPE, message, node.span, f"Write it like {usage}.")
    return bind(binder, node)


def _demand_pure(binder: Binder, node: tree.Call, place: int = 0) -> Term:
    argument = node.arguments[place]
    term = demand(binder, argument, "number")
    if not term.type.unit.is_pure:
        raise ExpressionError(
            EXPRESSION_DIMENSION,
            f"{node.function} takes a pure number, but '{binder.quote(argument)}' is {term.type}",
            argument.span,
            f"Divide by the unit first, as in {node.function}(x / 1 [{term.type.unit.symbol}]).",
        )
    return term


def _bind_pure_function(compute: Compute, binder: Binder, node: tree.Call) -> Term:
    return apply(NUMBER, lambda value: Fraction(compute(exact.settle(as_number(value)))), _demand_pure(binder, node))


def _bind_round(binder: Binder, node: tree.Call) -> Term:
    def round_value(value: Value, decimals: Value = Fraction(0)) -> Value:
        places = as_number(decimals)
        if places.denominator != 1 or abs(places) > limits.DIGITS:
            raise QuantityError(f"round takes a whole number of decimals, up to {limits.DIGITS}")
        return round_to(as_number(value), int(places))

    return apply(NUMBER, round_value, *(_demand_pure(binder, node, place) for place in range(len(node.arguments))))


def _bind_abs(binder: Binder, node: tree.Call) -> Term:
    term = demand_linear(binder, node.arguments[0], allows_scale=True)  # Of a difference, as in abs(a - b).
    return apply(term.type, lambda value: abs(as_number(value)), term)


def _bind_sqrt(binder: Binder, node: tree.Call) -> Term:
    term, half = demand_linear(binder, node.arguments[0]), Fraction(1, 2)
    result = NUMBER if term.type.unit.is_pure else Type("number", units.raise_unit(term.type.unit, half))
    return apply(result, lambda value: exact.power(as_number(value), half), term)


def _find_angle_type(binder: Binder) -> Type:
    return NUMBER if binder.scope.numerical else Type("number", load_standard_units().parse("°"))


def _count_degrees_in_one(binder: Binder, angle: tree.Node) -> Fraction:
    """A numerical-value equation has its angles in the unit of the name in them, or else in that of its result."""
    if not binder.scope.numerical:
        return Fraction(1)
    degree = load_standard_units().parse("°")
    named = [binder.declared.get(part) for part in tree.walk(angle)]
    return next(
        unit.scale for unit in (*named, binder.scope.angle, degree) if unit and unit.dimension == degree.dimension
    )


def _bind_angle_function(compute: Callable[[Fraction], Fraction], binder: Binder, node: tree.Call) -> Term:
    argument = node.arguments[0]
    term = demand(binder, argument, "number")
    if term.type.unit.dimension != _find_angle_type(binder).unit.dimension:
        message = f"{node.function} takes an angle, but '{binder.quote(argument)}' is {term.type}"
        raise ExpressionError(
            EXPRESSION_DIMENSION, message, argument.span, "Give it a unit of angle, as in 30° or x * 1 rad."
        )
    scale = _count_degrees_in_one(binder, argument)
    return apply(NUMBER, lambda value: compute(as_number(value) * scale), term)


def _bind_atan(binder: Binder, node: tree.Call) -> Term:
    scale = _count_degrees_in_one(binder, node)
    return apply(
        _find_angle_type(binder), lambda value: exact.arctangent(as_number(value)) / scale, _demand_pure(binder, node)
    )


def _bind_has(binder: Binder, node: tree.Call) -> Term:
    def is_there(value: Value) -> bool:
        return type(value) is not Missing and raise_if_fault(value) is not None

    term = binder.bind(argument := node.arguments[0])
    variable = binder.scope.variables.get(argument.name) if isinstance(argument, tree.Name) else None
    # A list of refs is one cell, and the values of a repeated field are one field.
    if term.type.many and (term.type.record_type or (variable and variable.is_optional)):
        return Term(TRUTH, lambda values: is_there(found := attempt(term.run, values)) and found != (), term.reach)
    return apply_lazily(TRUTH, is_there, term)


def _gather(terms: list[Term], values: Values) -> list[Value]:
    elements: list[Value] = []
    for term in terms:
        found = attempt(term.run, values)
        elements += found if isinstance(found, tuple) else [found]
    return elements


def _bind_count(binder: Binder, node: tree.Call) -> Term:
    """How many values there are; of conditions, how many hold."""
    terms = [binder.bind(argument) for argument in node.arguments]

    def run(values: Values) -> Value:
        return Fraction(sum(element is not False for element in keep_present(_gather(terms, values))))

    count = Term(NUMBER, run, find_reach(*terms))
    if len(terms) == 1 and (indexed := index_count(binder, node.arguments[0], run)) is not run:
        return replace(count, run=indexed)
    return memoize_by_row(binder, node.arguments, count)


def _bind_aggregate(combine: Callable[[list[Value]], Value], binder: Binder, node: tree.Call) -> Term:
    picks_one = node.function in ("min", "max")
    is_mean = node.function == "mean"
    terms = [
        demand(binder, part, "number") if picks_one else demand_linear(binder, part, is_mean) for part in node.arguments
    ]
    if is_mean and terms[0].type.unit.is_level:  # Hardnesses are averaged, but levels add up by their energy.
        raise refuse_scale(binder, node.arguments[0], terms[0].type.unit)

    def run(values: Values) -> Value:
        elements = _gather(terms, values)
        if there := keep_present(elements):
            return combine(there)
        if elements:
            return raise_if_fault(elements[0])
        if node.function == "sum":
            return Fraction(0)
        raise QuantityError(f"'{binder.quote(node)}' has no values to work on", "Check which rows it selects.")

    type_ = find_common_type(binder, node.arguments, [term.type for term in terms])
    return memoize_by_row(binder, node.arguments, Term(type_, run, find_reach(*terms)))


def _pick_extreme(pick: Callable[..., Value], elements: list[Value]) -> Value:
    # The cell itself is passed on, so that prose prints its digits as written.
    return find_nominal(pick(elements, key=as_number))


def _compute_total(elements: list[Value]) -> Fraction:
    return reduce(lambda total, element: exact.check_size(exact.add(total, as_number(element))), elements, Fraction(0))


_ANY = limits.EXPRESSION_LENGTH

# name: (binding, fewest arguments, most arguments, a right call)
FUNCTIONS: dict[str, tuple[Callable[[Binder, tree.Call], Term], int, int, str]] = {
    "floor": (partial(_bind_pure_function, math.floor), 1, 1, "floor(L / t)"),
    "ceil": (partial(_bind_pure_function, math.ceil), 1, 1, "ceil(L / t)"),
    "round": (_bind_round, 1, 2, "round(L / t) or round(L / t, 2)"),
    "abs": (_bind_abs, 1, 1, "abs(F)"),
    "min": (partial(_bind_aggregate, partial(_pick_extreme, min)), 1, _ANY, "min(a, b) or min(table.column)"),
    "max": (partial(_bind_aggregate, partial(_pick_extreme, max)), 1, _ANY, "max(a, b) or max(table.column)"),
    "sum": (partial(_bind_aggregate, _compute_total), 1, _ANY, "sum(table.column)"),
    "mean": (partial(_bind_aggregate, lambda found: _compute_total(found) / len(found)), 1, _ANY, "mean(table.column)"),
    "count": (_bind_count, 1, _ANY, "count(table.column)"),
    "sqrt": (_bind_sqrt, 1, 1, "sqrt(A)"),
    "ln": (partial(_bind_pure_function, exact.logarithm), 1, 1, "ln(x)"),
    "sin": (partial(_bind_angle_function, exact.sine), 1, 1, "sin(30°)"),
    "cos": (partial(_bind_angle_function, exact.cosine), 1, 1, "cos(30°)"),
    "tan": (partial(_bind_angle_function, exact.tangent), 1, 1, "tan(30°)"),
    "atan": (_bind_atan, 1, 1, "atan(p / d)"),
    "has": (_bind_has, 1, 1, "has(x)"),
    "row": (lookups.bind_row, 1, 1, "row(table, size=35)"),
    "rows": (lookups.bind_rows, 1, 1, "rows(table, size=35)"),
    "interpolate": (lookups.bind_interpolate, 3, 3, "interpolate(x, table.x, table.y)"),
}
