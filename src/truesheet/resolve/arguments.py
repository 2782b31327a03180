"""Reads the value that is given for an input: a number in the input's unit, a row's id, text, or an expression."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.lexer import NAME
from truesheet.expressions.terms import ROW
from truesheet.expressions.types import Scope, Term, Type
from truesheet.expressions.values import Faulty, Record, Value, Values, as_number, as_text, raise_if_fault
from truesheet.finding_codes.calculations import CALCULATION_INPUT
from truesheet.findings import Collector
from truesheet.hints import shorten, suggest_name
from truesheet.model.calculation import Given
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, measure
from truesheet.quantities.notation import parse_amount
from truesheet.quantities.unit_system import describe
from truesheet.quantities.written import SIGNED
from truesheet.resolve.amounts import AS_WRITTEN, is_plain_number, make_printable, match_digits
from truesheet.resolve.formulas import bind_formula
from truesheet.resolve.sums import choose_rounding
from truesheet.source.fields import read_formula

_Part = Callable[[Values], Value]


@dataclass(frozen=True)
class Argument:
    """A value given for an input, bound so that it can be computed."""

    given: Given
    run: _Part
    # Quicker, for a value that is not printed.
    run_unrounded: _Part
    # Set where the value is one expression, or a list of them, so that it can be printed.
    bound: Bound | None = None
    # Whether it holds no expression, and so is known before anything is run.
    is_literal: bool = False


def bind_argument(given: Given, type_: Type, scope: Scope, findings: Collector) -> Argument | None:
    name = given.name.text
    if not given.items or (given.is_list and not type_.many):
        message = f"{name} takes one value, not a list" if given.items else f"the list for {name} is empty"
        advice = "Give one value, or give the input 'many: true'." if given.items else "Give at least one value."
        findings.add(CALCULATION_INPUT, message, given.name.location, advice, field=name)
        return None
    parts = [_bind_part(item, name, type_, scope, findings.about(field=name)) for item in given.items]
    sound = [part for part in parts if part]
    if len(sound) < len(parts):
        return None

    def compute(part: _Part, bound: Bound | None, values: Values, rounds: bool) -> Value:
        value = part(values)
        if not rounds and is_plain_number(value):
            return value
        rounding = choose_rounding(AS_WRITTEN, value, type_.unit, bound, values) if bound else AS_WRITTEN
        return make_printable(match_digits(value, type_.unit), type_, rounding)

    def run(values: Values, rounds: bool = True) -> Value:
        found = [compute(*part, values, rounds) for part in sound]
        if not type_.many:
            return found[0]
        return tuple(element for value in found for element in (value if isinstance(value, tuple) else (value,)))

    bounds = [bound for _, bound in sound]
    whole = bounds[0] if len(bounds) == 1 else _join_items(sound, type_, run) if any(bounds) else None
    return Argument(given, run, partial(run, rounds=False), whole, is_literal=not any(bounds))


def _join_items(parts: Sequence[tuple[_Part, Bound | None]], type_: Type, run: _Part) -> Bound | None:
    """A list of single numbers, as the one expression [a, b]."""
    items = []
    for part, bound in parts:
        if bound is None and isinstance(value := part({}), Measure):
            node = tree.Number((0, 0), value.number, value.unit.name, bracketed=True)
            term = Term(Type("number", value.unit), part)
            bound = Bound(node, {node: term}, term, frozenset())
        if bound is None or bound.type.many or bound.type.kind != "number":
            return None
        items.append(bound)
    if any(item.type.unit.dimension != type_.unit.dimension for item in items):
        return None  # Bare numbers take the input's unit, which no formula would show.
    whole, term = tree.Items((0, 0), tuple(item.tree for item in items)), Term(type_, run, ROW)
    terms = {node: own for item in items for node, own in item.terms.items()}
    return Bound(whole, {**terms, whole: term}, term, frozenset().union(*(item.reads for item in items)))


def _bind_part(
    item: Snippet, name: str, type_: Type, scope: Scope, findings: Collector
) -> tuple[_Part, Bound | None] | None:
    try:
        literal = _read_literal(item.text, name, type_, scope)
    except QuantityError as error:
        if not isinstance(error, Faulty):
            findings.add(CALCULATION_INPUT, error.message, item.location, error.help)
        return None
    if literal is not None:
        return (lambda _: literal), None
    bound = bind_formula(read_formula(item, findings), scope, findings)
    if bound is None:
        return None
    if bound.type.many and not type_.many:
        message = f"{name} takes one value, but '{shorten(item.text)}' gives a list"
    elif run := _fit(bound, type_):
        return run, bound
    else:
        message = f"{name} must be {type_}, but '{shorten(item.text)}' is {bound.type}"
    findings.add(CALCULATION_INPUT, message, item.location, _advise(type_))
    return None


def _advise(type_: Type) -> str:
    if type_.kind != "number":
        return f"Give the id of a row of {type_.record_type.name}." if type_.record_type else "Give it as plain text."
    return (
        f"Give it in {type_.unit.symbol}, or in another unit of that kind." if type_.unit.factors else "Give a number."
    )


def _read_literal(source: str, name: str, type_: Type, scope: Scope) -> Value | None:
    """None where the text has to be read as an expression."""
    if type_.kind == "number":
        return _read_amount(source, name, type_, scope)
    is_row = type_.record_type is not None and source in type_.record_type.records and source not in scope.variables
    first = re.match(rf"""["'(\[]|({NAME})(?:\(|\.|\[| if |$)""", source)
    is_expression = first and (not first[1] or first[1] in scope.variables or first[0] != first[1])
    is_code = first and first[0].endswith(".") and first[1] not in scope.variables and first[1] not in scope.tables
    return None if is_expression and not is_code and not is_row else _as_input(source, type_)


def _read_amount(source: str, name: str, type_: Type, scope: Scope) -> Measure | None:
    try:
        digits, unit = parse_amount(source, scope.units)
    except QuantityError:
        if re.fullmatch(SIGNED, source):
            raise
        return None
    has_name = any(word in scope.variables or word in scope.tables for word in re.findall(NAME, source))
    if unit and has_name and (unit.gives_way or unit.dimension != type_.unit.dimension):
        return None  # An expression: 2 mm * pcs is a product, and 2 h gets the message about a name that is a unit.
    if unit and unit.dimension != type_.unit.dimension:
        message = f"{name} must be {describe(type_.unit)}, but {source} is {describe(unit)}"
        raise QuantityError(message, _advise(type_))
    return measure(digits, unit or type_.unit)


def _fit(bound: Bound, type_: Type) -> _Part | None:
    if type_.kind != "number":
        wanted, given = type_.record_type, bound.type.record_type
        fits = bound.type.is_text and (not wanted or not given or wanted.includes(given) or given.includes(wanted))
        return _map_elements(bound, lambda value: _as_input(value, type_)) if fits else None
    if bound.type.kind != "number":
        return None
    literals = [part for part in tree.walk(bound.tree) if isinstance(part, tree.Number | tree.Name)]
    if all(isinstance(part, tree.Number) and part.unit is None for part in literals):
        return _map_elements(bound, lambda value: _give_unit(value, type_))
    return _map_elements(bound, _demand_single_number) if bound.type.unit.dimension == type_.unit.dimension else None


def _map_elements(bound: Bound, convert: Callable[[Value], Value]) -> _Part:
    def run(values: Values) -> Value:
        value = bound.run(values)
        return (
            tuple(convert(raise_if_fault(element)) for element in value) if isinstance(value, tuple) else convert(value)
        )

    return run


def _demand_single_number(value: Value) -> Value:
    as_number(value)
    return value


def _give_unit(value: Value, type_: Type) -> Measure | Fraction:
    return measure(value.number, type_.unit) if isinstance(value, Measure) else type_.unit.to_base(as_number(value))


def _as_input(value: Value, type_: Type) -> Record | str:
    id_, record_type = as_text(value), type_.record_type
    if record_type is None:
        return id_
    if id_ not in record_type.records:
        fault = QuantityError if record_type.is_whole else Faulty
        raise fault(f"{record_type.name} has no row '{shorten(id_)}'", suggest_name(id_, record_type.records))
    return record_type.records[id_]
