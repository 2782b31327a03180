"""The functions of the language, by name. Look-ups are in lookups.py."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial, reduce

from truesheet import limits
from truesheet.expressions import lookups, tree
from truesheet.expressions.display import nominal
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.terms import Binder, apply, apply_lazily, common_type, demand, linear, reach, refuse_scale
from truesheet.expressions.types import NUMBER, TRUTH, Term, Type
from truesheet.expressions.values import Missing, Value, Values, attempt, number, present, usable
from truesheet.hints import choose_from
from truesheet.quantities import exact, units
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.rounding import round_to
from truesheet.quantities.unit_system import standard_units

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
        advice = f"To multiply, write {node.function} * (…)." if is_value else choose_from(node.function, FUNCTIONS)
        advice = _OTHER_WAYS.get(node.function, advice)
        raise ExpressionError("name", f"there is no function '{node.function}'", span, advice)
    bind, fewest, most, usage = FUNCTIONS[node.function]
    if not fewest <= len(node.arguments) <= most or (node.keywords and node.function not in ("row", "rows")):
        message = f"{node.function} cannot take these arguments"
        raise ExpressionError("type", message, node.span, f"Write it like {usage}.")
    return bind(binder, node)


def _pure(binder: Binder, node: tree.Call, place: int = 0) -> Term:
    argument = node.arguments[place]
    term = demand(binder, argument, "number")
    if not term.type.unit.is_pure:
        raise ExpressionError(
            "dimension",
            f"{node.function} takes a pure number, but '{binder.quote(argument)}' is {term.type}",
            argument.span,
            f"Divide by the unit first, as in {node.function}(x / 1 [{term.type.unit.symbol}]).",
        )
    return term


def _of_pure(compute: Compute, binder: Binder, node: tree.Call) -> Term:
    return apply(NUMBER, lambda value: Fraction(compute(exact.settled(number(value)))), _pure(binder, node))


def _round(binder: Binder, node: tree.Call) -> Term:
    def rounded(value: Value, decimals: Value = Fraction(0)) -> Value:
        places = number(decimals)
        if places.denominator != 1 or abs(places) > limits.DIGITS:
            raise QuantityError(f"round takes a whole number of decimals, up to {limits.DIGITS}")
        return round_to(number(value), int(places))

    return apply(NUMBER, rounded, *(_pure(binder, node, place) for place in range(len(node.arguments))))


def _abs(binder: Binder, node: tree.Call) -> Term:
    term = linear(binder, node.arguments[0], allows_scale=True)  # Of a difference, as in abs(a - b).
    return apply(term.type, lambda value: abs(number(value)), term)


def _sqrt(binder: Binder, node: tree.Call) -> Term:
    term, half = linear(binder, node.arguments[0]), Fraction(1, 2)
    result = NUMBER if term.type.unit.is_pure else Type("number", units.raised(term.type.unit, half))
    return apply(result, lambda value: exact.power(number(value), half), term)


def _angle(binder: Binder) -> Type:
    return NUMBER if binder.scope.numerical else Type("number", standard_units().parse("°"))


def _degrees_in_one(binder: Binder, angle: tree.Node) -> Fraction:
    """A numerical-value equation has its angles in the unit of the name in them, or else in that of its result."""
    if not binder.scope.numerical:
        return Fraction(1)
    degree = standard_units().parse("°")
    named = [binder.declared.get(part) for part in tree.walk(angle)]
    return next(
        unit.scale for unit in (*named, binder.scope.angle, degree) if unit and unit.dimension == degree.dimension
    )


def _of_angle(compute: Callable[[Fraction], Fraction], binder: Binder, node: tree.Call) -> Term:
    argument = node.arguments[0]
    term = demand(binder, argument, "number")
    if term.type.unit.dimension != _angle(binder).unit.dimension:
        message = f"{node.function} takes an angle, but '{binder.quote(argument)}' is {term.type}"
        raise ExpressionError("dimension", message, argument.span, "Give it a unit of angle, as in 30° or x * 1 rad.")
    scale = _degrees_in_one(binder, argument)
    return apply(NUMBER, lambda value: compute(number(value) * scale), term)


def _atan(binder: Binder, node: tree.Call) -> Term:
    scale = _degrees_in_one(binder, node)
    return apply(_angle(binder), lambda value: exact.arctangent(number(value)) / scale, _pure(binder, node))


def _has(binder: Binder, node: tree.Call) -> Term:
    def is_there(value: Value) -> bool:
        return type(value) is not Missing and usable(value) is not None

    term = binder.bind(node.arguments[0])
    if term.type.many and term.type.layout:  # A list of refs is one cell.
        return Term(TRUTH, lambda values: is_there(found := attempt(term.run, values)) and found != (), term.reach)
    return apply_lazily(TRUTH, is_there, term)


def _gathered(terms: list[Term], values: Values) -> list[Value]:
    elements: list[Value] = []
    for term in terms:
        found = attempt(term.run, values)
        elements += found if isinstance(found, tuple) else [found]
    return elements


def _count(binder: Binder, node: tree.Call) -> Term:
    """How many values there are; of conditions, how many hold."""
    terms = [binder.bind(argument) for argument in node.arguments]

    def run(values: Values) -> Value:
        return Fraction(sum(element is not False for element in present(_gathered(terms, values))))

    return Term(NUMBER, run, reach(*terms))


def _aggregate(combine: Callable[[list[Value]], Value], binder: Binder, node: tree.Call) -> Term:
    picks_one = node.function in ("min", "max")
    is_mean = node.function == "mean"
    terms = [demand(binder, part, "number") if picks_one else linear(binder, part, is_mean) for part in node.arguments]
    if is_mean and terms[0].type.unit.is_level:  # Hardnesses are averaged, but levels add up by their energy.
        raise refuse_scale(binder, node.arguments[0], terms[0].type.unit)

    def run(values: Values) -> Value:
        elements = _gathered(terms, values)
        if there := present(elements):
            return combine(there)
        if elements:
            return usable(elements[0])
        if node.function == "sum":
            return Fraction(0)
        raise QuantityError(f"'{binder.quote(node)}' has no values to work on", "Check which rows it selects.")

    return Term(common_type(binder, node.arguments, [term.type for term in terms]), run, reach(*terms))


def _extreme(pick: Callable[..., Value], elements: list[Value]) -> Value:
    # The cell itself is passed on, so that prose prints its digits as written.
    return nominal(pick(elements, key=number))


def _total(elements: list[Value]) -> Fraction:
    return reduce(lambda total, element: exact.bounded(exact.add(total, number(element))), elements, Fraction(0))


_ANY = limits.EXPRESSION_LENGTH

# name: (binding, fewest arguments, most arguments, a right call)
FUNCTIONS: dict[str, tuple[Callable[[Binder, tree.Call], Term], int, int, str]] = {
    "floor": (partial(_of_pure, math.floor), 1, 1, "floor(L / t)"),
    "ceil": (partial(_of_pure, math.ceil), 1, 1, "ceil(L / t)"),
    "round": (_round, 1, 2, "round(L / t) or round(L / t, 2)"),
    "abs": (_abs, 1, 1, "abs(F)"),
    "min": (partial(_aggregate, partial(_extreme, min)), 1, _ANY, "min(a, b) or min(table.column)"),
    "max": (partial(_aggregate, partial(_extreme, max)), 1, _ANY, "max(a, b) or max(table.column)"),
    "sum": (partial(_aggregate, _total), 1, _ANY, "sum(table.column)"),
    "mean": (partial(_aggregate, lambda found: _total(found) / len(found)), 1, _ANY, "mean(table.column)"),
    "count": (_count, 1, _ANY, "count(table.column)"),
    "sqrt": (_sqrt, 1, 1, "sqrt(A)"),
    "ln": (partial(_of_pure, exact.logarithm), 1, 1, "ln(x)"),
    "sin": (partial(_of_angle, exact.sine), 1, 1, "sin(30°)"),
    "cos": (partial(_of_angle, exact.cosine), 1, 1, "cos(30°)"),
    "tan": (partial(_of_angle, exact.tangent), 1, 1, "tan(30°)"),
    "atan": (_atan, 1, 1, "atan(p / d)"),
    "has": (_has, 1, 1, "has(x)"),
    "row": (lookups.bind_row, 1, 1, "row(table, size=35)"),
    "rows": (lookups.bind_rows, 1, 1, "rows(table, size=35)"),
    "interpolate": (lookups.bind_interpolate, 3, 3, "interpolate(x, table.x, table.y)"),
}
