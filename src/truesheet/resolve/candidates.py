"""Runs a calculation for each combination of the choices of some of its inputs."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from truesheet.expressions import tree
from truesheet.expressions.values import Value, Values
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import (
    ResolvedCalculation,
    ResolvedCallStep,
    ResolvedInput,
    ResolvedStep,
    check_input,
)
from truesheet.resolve.outcomes import (
    Outcome,
    RunFault,
    VerdictResult,
    compute,
    decide,
    run_call,
    run_input,
)


@dataclass(frozen=True)
class CandidateOutcome:
    """The run of one candidate. After a fault in an input or step, `outcome` has only what came before it.

    Its numbers have no digits for print. `common` is the part that all candidates share.
    """

    common: Outcome
    choices: Mapping[str, Value]
    outcome: Outcome
    faults: tuple[RunFault, ...]

    @property
    def passed(self) -> bool:
        return not self.faults and self.outcome.passed

    @cached_property
    def printable(self) -> Outcome:
        """The same with digits, which only the few that are shown need."""
        return _run_candidate(self.common, self.choices, rounds=True).outcome


def list_choices(input_: ResolvedInput) -> Sequence[Value] | None:
    """None for a number or a free text."""
    if input_.type.record_type:
        return list(input_.type.record_type.records.values())
    return None if input_.source.values is None else list(input_.source.values)


def run_common(
    calculation: ResolvedCalculation, arguments: Mapping[str, Argument], outer: Values, varying: Collection[str]
) -> Outcome:
    """What is the same for all candidates, whose inputs `varying` differ. A fault in it is no candidate's."""
    values: dict[str, Value] = {}
    calls: dict[str, Outcome] = {}
    unknown = set(varying)
    for name, input_ in calculation.inputs.items():
        if name in unknown or (name not in arguments and _reads_any(input_.default, unknown)):
            unknown.add(name)
            continue
        lowest, highest = (None if _reads_any(end, unknown) else end for end in (input_.lowest, input_.highest))
        run_input(replace(input_, lowest=lowest, highest=highest), arguments.get(name), outer, values)
    for name, step in calculation.steps.items():
        if isinstance(step, ResolvedStep):
            if unknown.isdisjoint(tree.list_names(step.formula.tree)):
                values[name] = compute(step, values)
        elif inner := [key for key, argument in step.arguments.items() if _reads_any(argument, unknown)]:
            run_common(step.calculation, step.arguments, values, inner)
        else:
            calls[name] = run_call(step, values)
            values[name] = calls[name].record
        unknown = unknown - {name} if name in values else unknown | {name}
    return Outcome(calculation, values, calls, ())


def _reads_any(argument: Argument | None, names: set[str]) -> bool:
    if argument is None or argument.is_literal:
        return False
    # A list of expressions may not be bound as a whole, and then it can read anything.
    return not names.isdisjoint(tree.list_names(argument.bound.tree)) if argument.bound else bool(names)


def run_candidates(common: Outcome, choices: Mapping[str, Sequence[Value]]) -> Iterator[CandidateOutcome]:
    """The last input changes fastest."""
    for combination in product(*choices.values()):
        yield _run_candidate(common, dict(zip(choices, combination, strict=True)), rounds=False)


def _run_candidate(common: Outcome, choices: Mapping[str, Value], rounds: bool) -> CandidateOutcome:
    calculation, values, calls = common.calculation, dict(common.values), dict[str, Outcome]()
    verdicts: list[VerdictResult] = []
    faults: list[RunFault] = []
    try:
        for name, input_ in calculation.inputs.items():
            if name in choices:
                values[input_.key] = choices[name]
            elif input_.key not in values:
                run_input(input_, None, values, values, rounds)
            elif not all(end.is_literal for end in (input_.lowest, input_.highest) if end):
                _check_limits(input_, values)
        for name, step in calculation.steps.items():
            if isinstance(step, ResolvedCallStep):
                calls[name] = common.calls.get(name) or run_call(step, values, rounds)
                values[name] = calls[name].record
            elif name not in values:
                values[name] = compute(step, values, rounds)
    except RunFault as fault:
        faults.append(_strip_frames(fault))
    for verdict, condition in () if faults else calculation.verdicts:
        try:
            verdicts.append(decide(verdict, condition, values))
        except RunFault as fault:
            faults.append(_strip_frames(fault))
    return CandidateOutcome(common, choices, Outcome(calculation, values, calls, tuple(verdicts)), tuple(faults))


def _check_limits(input_: ResolvedInput, values: Values) -> None:
    value = values[input_.key]
    try:
        for element in value if isinstance(value, tuple) else (value,):
            check_input(input_, element, values)
    except QuantityError as error:
        raise RunFault(error, input_.source.name) from None


def _strip_frames(fault: RunFault) -> RunFault:
    """Thousands are kept, and each would hold on to its call stack."""
    return RunFault(type(fault.error)(fault.error.message, fault.error.help), fault.name)
