"""Runs a calculation for each choice of some inputs, and reports which candidates pass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import prod

from truesheet import limits
from truesheet.api.calculating import (
    StepResult,
    bind_inputs,
    choose_language,
    find_calculation,
    list_errors,
    list_results,
    raise_usage_faults,
    resolve_all,
)
from truesheet.api.project import Names, Project, as_list, read
from truesheet.errors import UsageError
from truesheet.expressions.values import Value, as_text
from truesheet.findings import Collector, Location, Report
from truesheet.hints import format_list, suggest_name
from truesheet.language.words import Word
from truesheet.resolve.calculations import ResolvedCalculation
from truesheet.resolve.candidates import CandidateOutcome, list_choices, run_candidates, run_common
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.editions import make_edition
from truesheet.resolve.outcomes import Outcome, RunFault, report_run_fault
from truesheet.typeset.writer import Writer


@dataclass(frozen=True)
class Candidate:
    """One combination of the selected inputs, each given by its row's id or its value.

    `failed` has the labels of the verdicts that it fails, and why it could not be computed; `steps` then lacks
    the later ones. `warnings` has the labels of its failed verdicts of severity warning.
    """

    inputs: Mapping[str, str]
    passed: bool
    failed: tuple[str, ...]
    warnings: tuple[str, ...]
    steps: Mapping[str, StepResult]


@dataclass(frozen=True)
class SelectionReport(Report):
    """The report of a selection, with its candidates in the tables' order.

    With findings, the sources kept the calculation from running, and there are no candidates.
    """

    candidates: tuple[Candidate, ...] = ()
    passed: bool = False
    # The table and the reasons, as `truesheet calc --select` prints them.
    text: str = ""
    # How many errors the sources have that did not keep it from running.
    other_errors: int = 0

    @property
    def ok(self) -> bool:
        """It ran, and at least one candidate passed."""
        return self.passed


def select(
    project: Project,
    name: str,
    selected: Names,
    inputs: Mapping[str, object] | None = None,
    *,
    catalog: Names = None,
    lang: Names = None,
) -> SelectionReport:
    """Run a calculation for each row or allowed value of the `selected` inputs. `inputs` are as for `calculate`."""
    from truesheet.reports.candidates import format_candidates
    from truesheet.reports.working import make_terminal_writer

    if isinstance(selected, Mapping) or not isinstance(inputs, Mapping | None):
        raise UsageError("give the names of the inputs to select, and then the others as a mapping of name to value")
    sources, languages = read(project, catalog, lang)
    findings = Collector(list(sources.findings))
    found = find_calculation(name, resolve_all(sources, findings), findings)
    if found is None:
        return SelectionReport(list_errors(findings, sources))
    edition = make_edition(found[0], findings)
    resolved, errors = edition.unconverted or edition, list_errors(findings, sources)
    if (calculation := resolved.calculations.resolve_all().get(name)) is None:
        return SelectionReport(errors)
    choices = _find_choices(calculation, [str(each) for each in as_list(selected)], inputs or {})
    if (common := _run_common(resolved, calculation, choices, inputs or {})) is None:
        return SelectionReport(errors)
    outcomes = list(run_candidates(common, choices))
    writer = make_terminal_writer(resolved, choose_language(resolved, sources, languages))
    candidates = _describe_candidates(outcomes, writer)
    return SelectionReport(
        candidates=candidates,
        passed=any(candidate.passed for candidate in candidates),
        text=format_candidates(common, outcomes, writer),
        other_errors=len(errors),
    )


def _find_choices(
    calculation: ResolvedCalculation, names: Sequence[str], given: Mapping[str, object]
) -> dict[str, Sequence[Value]]:
    title, inputs = calculation.source.name, calculation.inputs
    able = {
        name: own
        for name, input_ in inputs.items()
        if not input_.type.many and (own := list_choices(input_)) is not None
    }
    advice = f"You can select {format_list(list(able))}." if able else f"No input of {title} can be selected."
    if not names:
        raise UsageError(f"name an input to select. {advice}")
    for name in names:
        if name not in inputs:
            raise UsageError(f"{title} has no input '{name}'. {suggest_name(name, able) if able else advice}")
        if inputs[name].type.many:
            raise UsageError(f"{name} is a list, so it cannot be selected. {advice}")
        if name not in able:
            raise UsageError(f"{name} cannot be selected: it has neither 'ref' nor 'values' to choose from. {advice}")
        if name in given:
            raise UsageError(f"{name} is both given and selected. Leave out one of the two.")
    choices = {name: able[name] for name in names}
    if (count := prod(map(len, choices.values()))) > limits.ROWS:
        sizes = " × ".join(f"{len(values)} of {name}" for name, values in choices.items())
        raise UsageError(
            f"{sizes} are {count} combinations, and the limit is {limits.ROWS}. Give one of these inputs a value."
        )
    return choices


def _run_common(
    resolved: ResolvedCatalog,
    calculation: ResolvedCalculation,
    choices: Mapping[str, Sequence[Value]],
    inputs: Mapping[str, object],
) -> Outcome | None:
    faults, common = Collector(), None
    others = {name: input_ for name, input_ in calculation.inputs.items() if name not in choices}
    arguments = bind_inputs(resolved, replace(calculation, inputs=others), inputs, faults)
    if arguments is not None:
        try:
            common = run_common(calculation, arguments, resolved.context.values, choices)
        except RunFault as fault:
            report_run_fault(fault, Location(""), faults)
    raise_usage_faults(faults)
    return common


def _describe_candidates(outcomes: Sequence[CandidateOutcome], writer: Writer) -> tuple[Candidate, ...]:
    from truesheet.reports.candidates import format_verdict_name

    names: dict[int, str] = {}  # By the verdict's identity, so that each label is translated once.
    candidates = []
    for each in outcomes:
        unmet: dict[str, dict[str, None]] = {"error": {}, "warning": {}}
        for result in each.outcome.walk_verdicts():
            if not result.is_met:
                if (key := id(result.verdict)) not in names:
                    names[key] = format_verdict_name(result.verdict, writer)
                cause = f": {writer.write_word(Word.NO_ROW_FOUND)}" if result.is_empty else ""
                unmet[result.verdict.severity][names[key] + cause] = None
        failed = (*unmet["error"], *(fault.error.message for fault in each.faults))
        inputs = {name: as_text(value) for name, value in each.choices.items()}
        steps = dict(list_results(each.outcome))
        candidates.append(Candidate(inputs, not failed, failed, tuple(unmet["warning"]), steps))
    return tuple(candidates)
