"""Binds a formula to a scope, and reports at the formula what does not fit."""

from collections.abc import Sequence
from typing import NamedTuple

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound, bind
from truesheet.expressions.errors import AlreadyReported, ExpressionError
from truesheet.expressions.terms import advise_on_dimension
from truesheet.expressions.types import Scope
from truesheet.expressions.values import Faulty, NotANumber, Value, Values
from truesheet.finding_codes.expressions import EXPRESSION_DIMENSION, EXPRESSION_TYPE, EXPRESSION_UNIT
from truesheet.findings import Collector, FindingCode, Location
from truesheet.hints import shorten
from truesheet.model.text import Formula, Snippet
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.unit_system import UnitSystem, describe
from truesheet.quantities.units import ONE, Dimension, Unit, multiply_units

_AGAINST_ANGLE: dict[Dimension, str] = {(("°", 1),): "/", (("°", -1),): "*"}
_TURNS = (("s", -1),)


class Context(NamedTuple):
    """The names that a text may use, and their values."""

    scope: Scope
    values: Values


def _try_bind(formula: Formula, scope: Scope) -> Bound | ExpressionError | None:
    """None if the formula, or something that it reads, has a finding already."""
    if formula.tree is None:
        return None
    if formula.tree not in scope.bound:
        try:
            scope.bound[formula.tree] = bind(formula.tree, formula.source.text, scope)
        except ExpressionError as error:
            scope.bound[formula.tree] = error
        except AlreadyReported:
            scope.bound[formula.tree] = None
    found: Bound | ExpressionError | None = scope.bound[formula.tree]
    return found


def bind_formula(formula: Formula, scope: Scope, findings: Collector) -> Bound | None:
    bound = _try_bind(formula, scope)
    if isinstance(bound, ExpressionError):
        findings.add(bound.code, bound.message, formula.source.at(bound.span), bound.help, found=bound.name)
        return None
    return bound


def bind_condition(formula: Formula, scope: Scope, findings: Collector) -> Bound | None:
    bound = bind_formula(formula, scope, findings)
    if bound and bound.type.kind != "truth":
        message = f"'{shorten(formula.source.text)}' is {bound.type}, but a condition is needed here"
        findings.add(EXPRESSION_TYPE, message, formula.source.location, "Compare it with something, as in H <= L.")
        return None
    return bound


def fits_unit(bound: Bound, unit: Unit, owner: str, source: Snippet, findings: Collector) -> bool:
    """Whether a formula gives what `owner`, which is in `unit`, can hold."""
    message = f"the formula gives {bound.type}, but {owner} is {describe(unit)}"
    if bound.type.kind != "number":
        findings.add(EXPRESSION_TYPE, message, source.location, "Write a formula that gives a number.")
    elif bound.type.unit.dimension != unit.dimension:
        advice = _advise_on_angle(bound, unit, source) or advise_on_dimension(bound.type.unit, unit)
        if not unit.factors:
            advice = f"If the formula is right, give {owner} the key 'unit: {bound.type.unit.symbol}'."
        findings.add(EXPRESSION_DIMENSION, message, source.location, advice)
    return bound.type.kind == "number" and bound.type.unit.dimension == unit.dimension


def _advise_on_angle(bound: Bound, unit: Unit, source: Snippet) -> str | None:
    """The formula that works, where only an angle is left over or lacking, as in torque times rad/s."""
    given = bound.type.unit
    sign = _AGAINST_ANGLE.get(multiply_units(given, unit, -1).dimension)
    if sign is None or not (given.factors and unit.factors):
        return None
    formula = source.text if tree.find_level(bound.tree) >= tree.Level.PRODUCT else f"({source.text})"
    if len(given.factors if sign == "*" else unit.factors) == 1 and _TURNS in (given.dimension, unit.dimension):
        return f"rpm counts turns and has no angle. One turn is 360°, so write {formula} {sign} 360°."
    return f"An angle is a dimension here, also in rad. Write {formula} {sign} (1 rad)."


def is_single(bound: Bound, source: Snippet, findings: Collector) -> bool:
    if bound.type.many:
        advice = "Pick one with row(…), or combine them with min, max or sum."
        message = f"'{shorten(source.text)}' gives a list, but one value is needed here"
        findings.add(EXPRESSION_TYPE, message, source.location, advice)
    return not bound.type.many


def holds(condition: Bound, values: Values) -> bool:
    return is_true(condition.run(values))


def is_true(result: Value) -> bool:
    """A condition over a list holds if it does for each element."""
    for element in result if isinstance(result, tuple) else (result,):
        if isinstance(element, QuantityError):
            raise element
        if not element:
            return False
    return True


def read_unit(source: Snippet | None, units: UnitSystem, findings: Collector) -> Unit | None:
    try:
        return units.parse(source.text) if source else ONE
    except LostUnit:
        return None
    except QuantityError as error:
        assert source is not None
        findings.add(EXPRESSION_UNIT, error.message, source.location, error.help)
        return None


def find_fault_of_formula(errors: Sequence[QuantityError], rows: int) -> QuantityError | None:
    """Of the faults that a formula met in a table's rows, the one that shows the formula itself to be wrong."""
    if len(errors) == rows > 1 and all(isinstance(error, NotANumber) for error in errors):
        return errors[0]
    return next((error for error in errors if error.is_steady), None)


def report_fault(
    error: QuantityError, code: FindingCode, subject: str, location: Location, findings: Collector
) -> None:
    """For what goes wrong only with certain values."""
    if not isinstance(error, Faulty):
        findings.add(code, f"{subject}: {error.message}", location, error.help)
