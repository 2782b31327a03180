"""example.stated and example.verdict: an example must give what is quoted of it, and end as it says."""

import re
from collections.abc import Sequence
from fractions import Fraction

from truesheet.checks.rule_scope import show_equation
from truesheet.checks.tolerance import read_tolerance
from truesheet.expressions.display import show_value
from truesheet.expressions.tree import list_names
from truesheet.expressions.values import Value, as_text
from truesheet.finding_codes.calculations import EXAMPLE_STATED
from truesheet.findings import Collector, Location
from truesheet.hints import format_count, shorten, suggest_name
from truesheet.model.calculation import Example
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.notation import convert, parse_amount
from truesheet.quantities.rounding import round_to, to_places
from truesheet.quantities.written import SIGNED
from truesheet.resolve.amounts import make_printable
from truesheet.resolve.calculations import ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.corrections import find_step
from truesheet.resolve.examples import check_verdicts
from truesheet.resolve.outcomes import Outcome


def check_examples(resolved: ResolvedCatalog, findings: Collector) -> None:
    for name, outcome in resolved.outcomes.items():
        example = resolved.catalog.examples[name]
        assert example is not None
        check_verdicts(example, outcome, example.location, findings)
        for path, stated in example.stated.items():
            if found := find_step(outcome, path):
                check_stated(example, *found, stated.items, findings.about(field=path), stated.name.location)
            else:
                message = f"{outcome.calculation.source.name} has no step '{path}'"
                findings.add(
                    EXAMPLE_STATED, message, stated.name.location, suggest_name(path, outcome.calculation.steps)
                )


def check_stated(
    example: Example,
    outcome: Outcome,
    step: ResolvedStep,
    stated: Sequence[Snippet],
    findings: Collector,
    key: Location,
) -> None:
    name, result = step.source.name, outcome.values[step.source.name]
    results = result if isinstance(result, tuple) else (result,)
    if len(results) != len(stated):
        message = f"{name} has {format_count(len(results), 'value')}, but is stated with {len(stated)}"
        findings.add(EXAMPLE_STATED, message, key, f"The calculation gives {show_value(result, step.type)}.")
        return
    for quoted, value, short in zip(stated, results, _round_sums(outcome, step), strict=True):
        try:
            others = [_find_other_value(quoted, form, step, example.tolerance, findings) for form in (value, short)]
        except QuantityError as error:
            findings.add(EXAMPLE_STATED, error.message, quoted.location, error.help)
            continue
        if None not in others and (expected := others[0]):
            unit = step.type.unit
            shown = unit.after(quoted.text) if quoted.text[-1].isdigit() else quoted.text
            exact = show_value(result.base if isinstance(result, Measure) else result, step.type)
            findings.add(
                EXAMPLE_STATED,
                f"{name} of {example.name} is stated as {shown}, but the calculation gives {unit.after(expected)}",
                quoted.location,
                notes=(show_equation(name, step.formula, outcome.values, exact),),
                found=quoted.text,
                expected=expected,
                unit=unit.name,
            )


def _round_sums(outcome: Outcome, step: ResolvedStep) -> tuple[Value, ...]:
    """A sum is printed with all its digits, but may be quoted to four like any other result. A cell may not."""
    value = step.formula.run(outcome.computed)
    names = list_names(step.formula.tree)
    is_handed_on = any(name in outcome.calculation.steps and name != step.source.name for name in names)
    elements = value if isinstance(value, tuple) else (value,)
    plain = (each.base if is_handed_on and isinstance(each, Measure) else each for each in elements)
    return tuple(make_printable(each, step.type, step.source.rounding) for each in plain)


def _find_other_value(
    stated: Snippet, result: Value, step: ResolvedStep, slack: Sequence[Snippet], findings: Collector
) -> str | None:
    """What should be stated, if it is not."""
    if isinstance(result, Measure):
        return _find_other_number(stated, result, step, slack, findings)
    if not (step.type.is_text or isinstance(result, bool)):
        raise QuantityError(f"{step.source.name} is no number or text, so it cannot be stated", "Remove it here.")
    right = str(result).lower() if isinstance(result, bool) else str(as_text(result))
    return None if right == stated.text else right


def _find_other_number(
    stated: Snippet, result: Measure, step: ResolvedStep, slack: Sequence[Snippet], findings: Collector
) -> str | None:
    unit, rounding, units = step.type.unit, step.source.rounding, step.scope.units
    if not re.fullmatch(rf"{SIGNED}[^±.]*", stated.text):
        raise QuantityError(f"'{shorten(stated.text)}' is not one number", "To allow a range, add a 'tolerance'.")
    digits, own = parse_amount(stated.text, units)
    digits, value = convert(digits, own or unit, unit), unit.from_base(result.base)
    own_places = result.number.places if result.number.value == value else rounding.places(value)
    places = min(digits.places, max(own_places, rounding.places(value)))
    if digits.value == round_to(value, places, rounding.direction):
        return None
    if slack:
        tolerance = read_tolerance(slack, Fraction(0), unit, units, findings)
        if tolerance is None or tolerance.allows(digits, value):
            return None
    return str(to_places(value, places, rounding.direction))
