"""Building blocks for checked terms: demands on types, and running a function over single values or lists."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any, Protocol, cast

from truesheet.expressions import tree
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.tree import Node
from truesheet.expressions.types import TEXT, RecordType, Scope, Term, Type
from truesheet.expressions.values import Record, Run, Value, Values, attempt, map_elements, raise_if_fault
from truesheet.finding_codes.expressions import EXPRESSION_DIMENSION, EXPRESSION_TYPE
from truesheet.findings import FindingCode
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.unit_system import explain_mismatch, load_standard_units
from truesheet.quantities.units import Unit

LITERAL, TABLES, ROW = range(3)

_MIX_UPS = {
    ("kg", "N"): "A mass is no force. For its weight, multiply it by 9.80665 m/s^2.",
    ("1/s", "°/s"): "rpm counts turns and has no angle. For an angular speed, multiply it by 360°.",
    ("°C", "K"): "K is for differences. Write a temperature in °C, or a difference as T - 20 °C.",
}


class Binder(Protocol):
    """The interface of the type checker, as operators and functions need it."""

    scope: Scope
    terms: dict[Node, Term]
    # In a numerical-value equation, the units that were taken off its names.
    declared: dict[Node, Unit]

    def bind(self, node: Node) -> Term: ...
    def rows(self, node: Node) -> Term: ...
    def field(self, record_type: RecordType, name: str, span: tuple[int, int]) -> Type: ...
    def quote(self, node: Node) -> str: ...


def find_reach(*terms: Term) -> int:
    return max((term.reach for term in terms), default=LITERAL)


def apply(result: Type, function: Callable[..., Value], *operands: Term) -> Term:
    """A term that applies the function, element by element if an operand is a list."""
    runs = [operand.run for operand in operands]
    if any(operand.type.many for operand in operands):

        def apply_to_elements(*elements: Value) -> Value:
            return function(*map(raise_if_fault, elements))

        return Term(
            result.as_many(),
            lambda values: map_elements(apply_to_elements, [run(values) for run in runs]),
            find_reach(*operands),
        )
    single = result.as_many(False)
    if len(runs) == 2:
        left, right = runs
        return Term(single, lambda values: function(left(values), right(values)), find_reach(*operands))
    return Term(single, lambda values: function(*[run(values) for run in runs]), find_reach(*operands))


def apply_lazily(result: Type, function: Callable[..., Value], *operands: Term) -> Term:
    """Like `apply`, but the function gets faults as values and raises only those that it needs."""
    many = any(operand.type.many for operand in operands)

    def run(values: Values) -> Value:
        found = [attempt(operand.run, values) for operand in operands]
        if any(isinstance(value, tuple) for value in found):
            return map_elements(function, found)
        value = function(*found)
        if many:  # Every list failed as a whole, so there is no length to repeat the value to.
            raise_if_fault(next(fault for fault, operand in zip(found, operands, strict=True) if operand.type.many))
        return value

    return Term(result.as_many(many), run, find_reach(*operands))


def memoize(term: Term) -> Term:
    """Run a term that is the same for every row only once."""
    if term.reach == ROW:
        return term
    results: list[Value] = []

    def run(values: Values) -> Any:
        if not results:
            results.append(attempt(term.run, values))
            if isinstance(results[0], QuantityError):
                results[0].is_steady = True
        return raise_if_fault(results[0])

    return Term(term.type, run, term.reach)


def memoize_by_row(binder: Binder, nodes: Sequence[Node], term: Term) -> Term:
    """Run a term that goes through a table only once for all rows that have the same values in the names it reads."""
    parts = [part for node in nodes for part in tree.walk(node) if part in binder.terms]
    if term.reach != ROW or not any((own := binder.terms[part]).type.many and own.reach == TABLES for part in parts):
        return memoize(term)
    names = (part.name for part in parts if isinstance(part, tree.Name) and binder.terms[part].reach == ROW)
    keys = [binder.scope.variables[name].key for name in dict.fromkeys(names)]
    results: dict[tuple[object, ...], Value] = {}

    def run(values: Values) -> Value:
        read = [values.get(key) for key in keys]
        if not all(type(value) in (str, Record, Measure, Fraction) for value in read):
            return cast(Value, term.run(values))
        own = tuple((value, value.direction) if type(value) is Measure else value for value in read)
        if (result := results.get(own)) is None:
            result = results[own] = term.run(values)
        return result

    return Term(term.type, run, ROW)


def make_constant(value: Value) -> Run:
    return lambda _: value


def demand(binder: Binder, node: Node, kind: str) -> Term:
    term = binder.bind(node)
    if term.type.kind != kind:
        wanted = {"number": "a number", "truth": "a condition"}[kind]
        advice = "Compare it with something, as in H <= L." if kind == "truth" else None
        if term.type.record_type and kind == "number":
            advice = f"Name one of its values, as in {binder.quote(node)}.{list(term.type.record_type.fields)[-1]}."
        message = f"'{binder.quote(node)}' is {term.type}, but {wanted} is needed here"
        raise ExpressionError(EXPRESSION_TYPE, message, node.span, advice or "Use a number column here.")
    return term


def demand_linear(binder: Binder, node: Node, allows_scale: bool = False) -> Term:
    """A number that may be multiplied or summed, which a temperature or a value on another scale may not."""
    term = demand(binder, node, "number")
    if term.type.unit.is_scale and not allows_scale:
        raise refuse_scale(binder, node, term.type.unit)
    if term.type.unit.is_temperature:
        raise ExpressionError(
            EXPRESSION_DIMENSION,
            f"'{binder.quote(node)}' is a temperature, which can only be compared, interpolated, subtracted or shifted",
            node.span,
            f"Use a difference, such as ({binder.quote(node)} - 0 °C), which is in K.",
        )
    return term


def refuse_scale(binder: Binder, node: Node, unit: Unit) -> ExpressionError:
    quoted = binder.quote(node)
    return ExpressionError(
        EXPRESSION_DIMENSION,
        f"'{quoted}' is on the scale {unit.symbol}, so it can only be compared, interpolated, subtracted or shifted",
        node.span,
        f"For the bare number, divide by the unit, as in x / 1 [{unit.symbol}].",
    )


def is_zero(node: Node) -> bool:
    """A bare 0 is the same in every unit, except on a temperature scale."""
    return isinstance(node, tree.Number) and node.unit is None and not node.number.value


def find_common_type(binder: Binder, nodes: Sequence[Node], types: Sequence[Type]) -> Type:
    """The type that values must share to be compared, added or put in one list."""
    pairs = sorted(zip(nodes, types, strict=True), key=lambda pair: is_zero(pair[0]))
    first_node, first = pairs[0]
    result = first
    for node, other in pairs[1:]:
        if first.is_text and other.is_text:
            result = result if other.record_type is result.record_type else TEXT
        elif first.kind != other.kind or first.record_type is not other.record_type:
            advice = 'Text and ids go in quotes, as in "35".' if first.is_text or other.is_text else None
            raise _make_mismatch(binder, EXPRESSION_TYPE, (first_node, first), (node, other), advice)
        elif first.unit.dimension != other.unit.dimension and (first.unit.is_temperature or not is_zero(node)):
            raise _make_mismatch(
                binder, EXPRESSION_DIMENSION, (first_node, first), (node, other), _advise_on_unit(binder, pairs)
            )
    return result.as_many(False)


def _advise_on_unit(binder: Binder, pairs: Sequence[tuple[Node, Type]]) -> str:
    unit = next(type_.unit.symbol for _, type_ in pairs if not type_.unit.is_pure)
    for node, _ in pairs:
        if isinstance(node, tree.Number) and node.unit is None:
            return f"Give the number its unit: {binder.quote(node)} {f'[{unit}]' if unit[0] == '1' else unit}."
    return advise_on_dimension(*(type_.unit for _, type_ in pairs))


def advise_on_dimension(*units: Unit) -> str:
    """For the mix-ups that are common in some trades."""
    found = {unit.dimension for unit in units}
    for pair, advice in _MIX_UPS.items():
        if found == {load_standard_units().parse(symbol).dimension for symbol in pair}:
            return advice
    reasons = (explain_mismatch(first, other) for first, other in pairwise(units) if first.dimension != other.dimension)
    return next(filter(None, reasons), None) or "Check the formula, and the units of the names in it."


def _make_mismatch(
    binder: Binder, code: FindingCode, left: tuple[Node, Type], right: tuple[Node, Type], advice: str | None
) -> ExpressionError:
    message = f"'{binder.quote(left[0])}' is {left[1]}, but '{binder.quote(right[0])}' is {right[1]}"
    spans = (*left[0].span, *right[0].span)
    return ExpressionError(code, message, (min(spans), max(spans)), advice or "Use values of one kind here.")
