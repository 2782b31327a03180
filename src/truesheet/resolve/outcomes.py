"""Runs a method."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.expressions.binding import Bound
from truesheet.expressions.values import Faulty, Record, Value, Values
from truesheet.finding_codes.calculations import CALCULATION_INPUT, CALCULATION_STEP
from truesheet.findings import Collector, Location
from truesheet.hints import shortened
from truesheet.model.calculation import Verdict
from truesheet.quantities.display import Display
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.amounts import displayed, printable
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import Computation, Invocation, Method, check_input
from truesheet.resolve.formulas import holds


class Judgement(NamedTuple):
    verdict: Verdict
    condition: Bound
    is_met: bool
    values: Values


@dataclass(frozen=True)
class Outcome:
    """`values` has the inputs and steps. Their numbers are rounded for print and carry the unrounded value."""

    method: Method
    values: dict[str, Value]
    calls: Mapping[str, "Outcome"]
    judgements: tuple[Judgement, ...]

    @property
    def record(self) -> Record:
        return Record(self.method.calculation.name, self.values)

    def all_judgements(self) -> Iterator[Judgement]:
        for call in self.calls.values():
            yield from call.all_judgements()
        yield from self.judgements

    @property
    def passed(self) -> bool:
        return all(judged.is_met or judged.verdict.severity == "warning" for judged in self.all_judgements())


class RunFault(Exception):
    """`name` is the input or step at fault. A fault in a given value has that value's place."""

    def __init__(self, error: QuantityError, name: str | None, location: Location | None = None) -> None:
        self.error, self.name, self.location = error, name, location


def displayed_outcome(outcome: Outcome, display: Display) -> Outcome:
    if not display.conversions:
        return outcome
    calls = {name: displayed_outcome(call, display) for name, call in outcome.calls.items()}
    steps = (step.step for step in outcome.method.steps.values() if isinstance(step, Computation))
    own = {step.name: display.like(step.rounding) for step in steps}
    values = {
        key: calls[key].record if key in calls else displayed(value, own.get(key, display))
        for key, value in outcome.values.items()
    }
    return Outcome(outcome.method, values, calls, tuple(j._replace(values=values) for j in outcome.judgements))


def run_reporting(
    method: Method, arguments: Mapping[str, Argument], values: Values, where: Location, findings: Collector
) -> Outcome | None:
    try:
        return run(method, arguments, values)
    except RunFault as fault:
        if not isinstance(fault.error, Faulty):
            code = CALCULATION_INPUT if fault.location else CALCULATION_STEP
            findings.add(code, fault.error.message, fault.location or where, fault.error.help, field=fault.name)
        return None


def run(method: Method, arguments: Mapping[str, Argument], outer: Values) -> Outcome:
    """`outer` holds the values that the arguments read."""
    values: dict[str, Value] = {}
    for name, parameter in method.parameters.items():
        argument = arguments.get(name) or parameter.default
        assert argument is not None
        items = argument.given.items
        item = items[0]
        try:
            value = values[parameter.key] = argument.run(outer if name in arguments else values)
            elements = value if isinstance(value, tuple) else (value,)
            for place, element in enumerate(elements):
                item = items[place if len(items) == len(elements) else 0]
                check_input(parameter, element, values)
        except QuantityError as error:
            raise RunFault(error, name, item.location) from None
    return run_steps(method, values)


def run_steps(method: Method, values: dict[str, Value]) -> Outcome:
    calls = {}
    for name, step in method.steps.items():
        if isinstance(step, Invocation):
            calls[name] = _call(step, values)
            values[name] = calls[name].record
        else:
            values[name] = compute(step, values)
    return Outcome(method, values, calls, tuple(_judge(*verdict, values) for verdict in method.verdicts))


def compute(step: Computation, values: Values) -> Value:
    try:
        return printable(step.formula.run(values), step.type, step.step.rounding)
    except QuantityError as error:
        raise RunFault(_reworded(error, f"{step.step.name} cannot be computed"), step.step.name) from None


def _call(step: Invocation, values: Values) -> Outcome:
    try:
        return run(step.method, step.arguments, values)
    except RunFault as fault:
        raise RunFault(_reworded(fault.error, f"in {step.step.name}"), step.step.name) from None


def _judge(verdict: Verdict, condition: Bound, values: Values) -> Judgement:
    try:
        return Judgement(verdict, condition, holds(condition, values), values)
    except QuantityError as error:
        subject = f"'{shortened(verdict.condition.source.text)}' cannot be decided"
        raise RunFault(_reworded(error, subject), None) from None


def _reworded(error: QuantityError, subject: str) -> QuantityError:
    return type(error)(f"{subject}: {error.message}", error.help)
