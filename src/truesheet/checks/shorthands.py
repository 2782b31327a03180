"""calculation.shorthand: a numerical-value equation must agree with its formula."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from truesheet.checks.branches import find_branch_runs, list_switches, list_untried, trace
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show_working
from truesheet.expressions.values import Value, Values, as_number, attempt, raise_if_fault
from truesheet.findings import Collector, FindingCode
from truesheet.hints import shorten
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.rounding import to_readable
from truesheet.resolve.amounts import make_printable
from truesheet.resolve.calculations import (
    ResolvedCalculation,
    ResolvedCallStep,
    ResolvedInput,
    ResolvedStep,
    check_input,
    find_unit_literal,
)
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.outcomes import Outcome, RunFault, compute, run

CALCULATION_SHORTHAND = FindingCode(
    "calculation.shorthand",
    """
    A step's `shorthand` does not agree with its `formula`.

    A shorthand is the equation that readers use with plain numbers, each in the unit declared for its symbol. It is
    compared with the formula to 0.1 %, at fixed test values, at each example, and in each branch of an `if`, `min` or
    `max`. A steady factor such as 1000 or 60 points to a unit. A shorthand or branch that could not be tested is a
    warning.

    ```diff
    - shorthand: 100 * F / A
    + shorthand: 1000 * F / A
    ```
    """,
)


_AGREEMENT = Fraction(1, 1000)
# Unlike each other and unlike 1, so that no wrong exponent or missing factor can hide.
_TEST_VALUES = [Fraction(tenths, 10) for tenths in (370, 73, 1130, 29, 190, 530, 47, 110, 710, 17, 290, 59, 830)]
_TEST_SETS = 3

# The values of a run, with what the formula and the other form give, both in the step's unit.
_Trial = tuple[Values, Fraction, Fraction]


def check_shorthands(resolved: ResolvedCatalog, findings: Collector) -> None:
    for calculation in resolved.calculations.resolve_all().values():
        for step in calculation.steps.values():
            if isinstance(step, ResolvedStep) and step.shorthand and step.source.shorthand:
                source = step.source.shorthand.source
                compare_forms(calculation, step, step.shorthand, source, resolved, findings.about(catalog=None))


def compare_forms(
    calculation: ResolvedCalculation,
    step: ResolvedStep,
    other: Bound,
    source: Snippet,
    resolved: ResolvedCatalog,
    findings: Collector,
) -> None:
    """`other` is a shorthand, or a formula with units."""
    samples = [
        *_list_test_runs(calculation),
        *(values for o in resolved.outcomes.values() for values in _list_example_runs(o, calculation)),
    ]
    samples += _list_branch_runs(calculation, step, other, samples[0])
    trials = [trial for values in samples for trial in _list_trials(step, other, values)]
    name, unit = step.source.name, step.type.unit
    if not trials:
        advice = "Add an example of this calculation, or give its inputs a 'min' and 'max' at which it can run."
        findings.warn(
            CALCULATION_SHORTHAND, f"the shorthand of {name} could not be tested", source.location, advice, field=name
        )
    wrong = [trial for trial in trials if abs(trial[2] - trial[1]) > _AGREEMENT * abs(trial[1])]
    if not wrong:
        for branch in list_untried(other, [trial[0] for trial in trials]) if trials else ():
            quoted = shorten(source.text[slice(*branch.span)])
            message = f"the branch '{quoted}' of the shorthand of {name} could not be tested"
            advice = "Add an example that takes this branch. If no input can, remove it."
            findings.warn(CALCULATION_SHORTHAND, message, source.at(branch.span), advice, field=name)
        return
    values, right, given = wrong[0]
    switches = [list_switches(step.formula), list_switches(other)]
    paths = [trace(own, values) for own in switches]
    is_branched = any(switches) and len(wrong) < len(trials)
    if is_branched:
        trials = [trial for trial in trials if [trace(own, trial[0]) for own in switches] == paths]
    factors = [trial[2] / trial[1] for trial in trials if trial[1] and trial[2]]
    is_steady = bool(right and given) and all(abs(f - given / right) <= _AGREEMENT * abs(f) for f in factors)
    message = f"the shorthand of {name} does not agree with its formula"
    if right:
        message = f"the shorthand of {name} is off by a factor of {to_readable(given / right, 4)}"
        message += "" if is_steady else " here, and by others at other values"
    message += " in one branch" if is_branched else ""
    notes = (
        f"formula: {show_working(step.formula.tree, step.formula.terms, values)} = {unit.after(to_readable(right))}",
        f"shorthand: {show_working(other.tree, other.terms, values)} = {to_readable(given)}",
    )
    # Where the forms take different branches, the fault is in a condition and not in a factor.
    constant = (
        _find_constant(other, given / right, values)
        if is_steady and (paths[0] == paths[1] or not is_branched)
        else None
    )
    if constant is None:
        advice = f"Multiply it by {to_readable(right / given, 4)}." if is_steady else "Check its symbols and exponents."
        advice = "Compare its conditions and branches with those of the formula." if is_branched else advice
        findings.add(CALCULATION_SHORTHAND, message, source.location, advice, notes=notes, field=name)
        return
    found, expected = source.text[slice(*constant.span)], str(to_readable(constant.right, 4))
    message += f": {found} should be {expected}"
    findings.add(
        CALCULATION_SHORTHAND,
        message,
        source.at(constant.span),
        notes=notes,
        field=name,
        found=found,
        expected=expected,
    )


class _Constant(NamedTuple):
    """A fixed factor of a shorthand, with the value that it would need if it alone were at fault."""

    span: tuple[int, int]
    value: Fraction
    right: Fraction


def _find_constant(shorthand: Bound, error: Fraction, values: Values) -> _Constant | None:
    """The factor that most likely is the one at fault: one that is too many, or else the least round one."""

    def list_factors(part: tree.Node, divides: bool) -> Iterator[_Constant]:
        if isinstance(part, tree.Chain) and tree.find_level(part) == tree.Level.PRODUCT:
            for sign, operand in zip(("*", *part.operators), part.operands, strict=True):
                yield from list_factors(operand, divides != (sign == "/"))
        elif isinstance(part, tree.Choice):
            is_met = attempt(shorthand.terms[part.condition].run, values) is True
            yield from list_factors(part.then if is_met else part.otherwise, divides)
        elif size := _find_fixed_value(part, shorthand):
            right = size * error if divides else size / error
            # Of 50 km, only the digits are to be changed.
            span = (
                (part.span[0], part.span[0] + len(str(part.number)))
                if isinstance(part, tree.Number) and part.unit
                else part.span
            )
            yield _Constant(span, size, Fraction(1) if abs(right - 1) <= _AGREEMENT else right)

    def weigh(factor: _Constant) -> tuple[bool, int, Fraction]:
        digits, size = to_readable(factor.value), abs(factor.value)
        return factor.right == 1, len(f"{digits.whole}{digits.decimals}".strip("0")), max(size, 1 / size)

    return max(list_factors(shorthand.tree, False), key=weigh, default=None)


def _find_fixed_value(part: tree.Node, shorthand: Bound) -> Fraction | None:
    if isinstance(part, tree.Number):
        return part.number.value
    value = None if tree.list_names(part) or find_unit_literal(part) else attempt(shorthand.terms[part].run, {})
    return as_number(value) if isinstance(value, Fraction | Measure) else None


def _list_trials(step: ResolvedStep, other: Bound, values: Values) -> list[_Trial]:
    unit = step.type.unit
    try:
        sides = [bound.run(values) for bound in (step.formula, other)]
        rights, givens = (side if isinstance(side, tuple) else (side,) for side in sides)
        has_units = not other.type.unit.is_pure
        return [
            (values, unit.from_base(as_number(raise_if_fault(right))), unit.from_base(own) if has_units else own)
            for right, given in zip(rights, givens, strict=False)
            for own in [as_number(raise_if_fault(given))]
        ]
    except QuantityError:
        return []


def _list_example_runs(outcome: Outcome, calculation: ResolvedCalculation) -> Iterator[Values]:
    if outcome.calculation is calculation:
        yield outcome.values
    for call in outcome.calls.values():
        yield from _list_example_runs(call, calculation)


def _list_test_runs(calculation: ResolvedCalculation) -> Iterator[Values]:
    """A step that cannot run at the test values, such as a look-up, gets a test value of its own."""
    for turn in range(_TEST_SETS):
        supply = [_TEST_VALUES[(5 * turn + place) % len(_TEST_VALUES)] for place in range(len(_TEST_VALUES))]
        values: dict[str, Value] = {}
        for place, input_ in enumerate(calculation.inputs.values()):
            rotated = [*supply[place % len(supply) :], *supply]
            values[input_.key] = attempt(_make_test_input, input_, rotated[:3], turn, values)
        for place, (name, step) in enumerate(calculation.steps.items(), len(values)):
            values[name] = _compute_test_step(step, supply[place % len(supply)], values)
        yield values


def _list_branch_runs(
    calculation: ResolvedCalculation, step: ResolvedStep, other: Bound, start: Values
) -> list[Values]:
    # Only the steps that the two forms read, directly or not, are run again.
    needed = {*tree.list_names(step.formula.tree), *tree.list_names(other.tree)}
    earlier: dict[str, ResolvedStep | ResolvedCallStep] = {}
    names = list(calculation.steps)
    for name in reversed(names[: names.index(step.source.name)]):
        if name in needed:
            own = earlier[name] = calculation.steps[name]
            read = [own.formula] if isinstance(own, ResolvedStep) else [each.bound for each in own.arguments.values()]
            needed.update(name for bound in read if bound for name in tree.list_names(bound.tree))
    inputs = [input_ for name, input_ in calculation.inputs.items() if name in needed]
    bounds = [own.formula for own in earlier.values() if isinstance(own, ResolvedStep)]
    rerun = partial(_rerun, inputs, dict(reversed(earlier.items())), start)
    return find_branch_runs(inputs, [step.formula, other], bounds, start, rerun)


def _rerun(
    inputs: Sequence[ResolvedInput], steps: Mapping[str, ResolvedStep | ResolvedCallStep], start: Values, given: Values
) -> Values | None:
    values = {**start, **given}
    try:
        for input_ in inputs:
            value = values[input_.key]
            for element in value if isinstance(value, tuple) else (value,):
                if not isinstance(element, QuantityError):
                    check_input(input_, element, values)
    except QuantityError:
        return None
    for place, (name, step) in enumerate(steps.items()):
        values[name] = _compute_test_step(step, _TEST_VALUES[place % len(_TEST_VALUES)], values)
    return values


def _compute_test_step(step: ResolvedStep | ResolvedCallStep, stand_in: Fraction, values: Values) -> Value:
    try:
        return (
            compute(step, values)
            if isinstance(step, ResolvedStep)
            else run(step.calculation, step.arguments, values).record
        )
    except RunFault as fault:
        if isinstance(step, ResolvedStep) and step.type.kind == "number" and not step.type.many:
            return step.type.unit.to_base(stand_in)
        return fault.error


def _make_test_input(input_: ResolvedInput, numbers: Sequence[Fraction], turn: int, values: Values) -> Value:
    type_ = input_.type
    if type_.kind == "number":
        low, high = (as_number(end.run(values)) if end else None for end in (input_.lowest, input_.highest))
        elements: list[Value] = [
            make_printable(_keep_within(type_.unit.to_base(n), n, low, high), type_) for n in numbers
        ]
    else:
        choices: list[Value] = (
            [*type_.record_type.records.values()] if type_.record_type else [*(input_.source.values or ())]
        )
        if not choices and input_.default:
            return input_.default.run(values)
        if not choices:
            raise QuantityError("no test value")
        elements = [choices[(turn + place) * (len(choices) - 1) // 2 % len(choices)] for place in range(3)]
    return tuple(elements) if type_.many else elements[0]


def _keep_within(value: Fraction, seed: Fraction, low: Fraction | None, high: Fraction | None) -> Fraction:
    share = seed / (seed + 20)
    if low is not None and high is not None:
        return low + (high - low) * share
    if low is not None and value < low:
        return low + abs(low) * share
    return high - abs(high) * share if high is not None and value > high else value
