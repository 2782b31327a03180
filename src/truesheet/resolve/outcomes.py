"""Runs a calculation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.expressions.binding import Bound
from truesheet.expressions.values import Faulty, Record, Value, Values
from truesheet.finding_codes.calculations import CALCULATION_INPUT, CALCULATION_STEP
from truesheet.findings import Collector, Location
from truesheet.hints import shorten
from truesheet.model.calculation import Verdict
from truesheet.quantities.display import Display
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.amounts import convert_for_edition, is_plain_number, make_printable
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import (
    ResolvedCalculation,
    ResolvedCallStep,
    ResolvedInput,
    ResolvedStep,
    check_input,
)
from truesheet.resolve.formulas import is_true
from truesheet.resolve.sums import choose_rounding


class VerdictResult(NamedTuple):
    """A verdict as it came out in one run, with the values that decided it."""

    verdict: Verdict
    condition: Bound
    is_met: bool
    values: Values

    @property
    def is_empty(self) -> bool:
        """Whether it is not met only because its look-up finds no row, so that nothing was compared."""
        return not self.is_met and self.condition.type.many and self.condition.run(self.values) == ()


@dataclass(frozen=True)
class Outcome:
    """The result of one run of a calculation.

    `values` has the inputs and steps. Their numbers are rounded for print and carry the unrounded value.
    """

    calculation: ResolvedCalculation
    values: dict[str, Value]
    calls: Mapping[str, "Outcome"]
    verdicts: tuple[VerdictResult, ...]
    # In an edition with other units: the same values in the source's units.
    unconverted: Values | None = None

    @property
    def computed(self) -> Values:
        """The values that the formulas read."""
        return self.unconverted or self.values

    @property
    def record(self) -> Record:
        return Record(self.calculation.source.name, self.values)

    def walk_verdicts(self) -> Iterator[VerdictResult]:
        for call in self.calls.values():
            yield from call.walk_verdicts()
        yield from self.verdicts

    @property
    def passed(self) -> bool:
        return all(result.is_met or result.verdict.severity == "warning" for result in self.walk_verdicts())


class RunFault(Exception):
    """An error that ends the run of a calculation.

    `name` is the input or step at fault. A fault in a given value has that value's place.
    """

    def __init__(self, error: QuantityError, name: str | None, location: Location | None = None) -> None:
        self.error, self.name, self.location = error, name, location


def convert_outcome(outcome: Outcome, display: Display) -> Outcome:
    if not display.conversions:
        return outcome
    calls = {name: convert_outcome(call, display) for name, call in outcome.calls.items()}
    steps = (step.source for step in outcome.calculation.steps.values() if isinstance(step, ResolvedStep))
    own = {step.name: display.like(step.rounding) for step in steps}
    values = {
        key: calls[key].record if key in calls else convert_for_edition(value, own.get(key, display))
        for key, value in outcome.values.items()
    }
    verdicts = tuple(result._replace(values=values) for result in outcome.verdicts)
    return Outcome(outcome.calculation, values, calls, verdicts, outcome.computed)


def run_reporting(
    calculation: ResolvedCalculation,
    arguments: Mapping[str, Argument],
    values: Values,
    where: Location,
    findings: Collector,
) -> Outcome | None:
    try:
        return run(calculation, arguments, values)
    except RunFault as fault:
        report_run_fault(fault, where, findings)
        return None


def report_run_fault(fault: RunFault, where: Location, findings: Collector) -> None:
    if not isinstance(fault.error, Faulty):
        code = CALCULATION_INPUT if fault.location else CALCULATION_STEP
        findings.add(code, fault.error.message, fault.location or where, fault.error.help, field=fault.name)


def run(
    calculation: ResolvedCalculation, arguments: Mapping[str, Argument], outer: Values, rounds: bool = True
) -> Outcome:
    """`outer` holds the values that the arguments read.

    Choosing digits takes most of the time, so an outcome that is not printed can do without `rounds`.
    """
    values: dict[str, Value] = {}
    for name, input_ in calculation.inputs.items():
        run_input(input_, arguments.get(name), outer, values, rounds)
    return run_steps(calculation, values, rounds)


def run_input(
    input_: ResolvedInput, given: Argument | None, outer: Values, values: dict[str, Value], rounds: bool = True
) -> None:
    """Add the given value, or else the default, to `values`, and check it."""
    argument = given or input_.default
    assert argument is not None
    items = argument.given.items
    item = items[0]
    try:
        value = values[input_.key] = (argument.run if rounds else argument.run_unrounded)(outer if given else values)
        elements = value if isinstance(value, tuple) else (value,)
        for place, element in enumerate(elements):
            item = items[place if len(items) == len(elements) else 0]
            check_input(input_, element, values)
    except QuantityError as error:
        raise RunFault(error, input_.source.name, item.location) from None


def run_steps(calculation: ResolvedCalculation, values: dict[str, Value], rounds: bool = True) -> Outcome:
    calls = {}
    for name, step in calculation.steps.items():
        if isinstance(step, ResolvedCallStep):
            calls[name] = run_call(step, values, rounds)
            values[name] = calls[name].record
        else:
            values[name] = compute(step, values, rounds)
    return Outcome(calculation, values, calls, tuple(decide(*verdict, values) for verdict in calculation.verdicts))


def compute(step: ResolvedStep, values: Values, rounds: bool = True) -> Value:
    try:
        value: Value = step.formula.run(values)
        if not rounds and is_plain_number(value):
            return value
        return make_printable(
            value, step.type, choose_rounding(step.source.rounding, value, step.type.unit, step.formula, values)
        )
    except QuantityError as error:
        raise RunFault(_reword(error, f"{step.source.name} cannot be computed"), step.source.name) from None


def run_call(step: ResolvedCallStep, values: Values, rounds: bool = True) -> Outcome:
    try:
        return run(step.calculation, step.arguments, values, rounds)
    except RunFault as fault:
        raise RunFault(_reword(fault.error, f"in {step.source.name}"), step.source.name) from None


def decide(verdict: Verdict, condition: Bound, values: Values) -> VerdictResult:
    try:
        result = condition.run(values)
        return VerdictResult(verdict, condition, result != () and is_true(result), values)
    except QuantityError as error:
        subject = f"'{shorten(verdict.condition.source.text)}' cannot be decided"
        raise RunFault(_reword(error, subject), None) from None


def _reword(error: QuantityError, subject: str) -> QuantityError:
    return type(error)(f"{subject}: {error.message}", error.help)
