"""{calculator}: on the site, a form that computes and selects; on paper, its worked example."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import prod
from typing import NamedTuple, Self

from truesheet.directives.base import TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.directives.example import ExampleDirective, ResolvedExample
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.controls import Control, Controls, ListControls
from truesheet.document.programs import Program
from truesheet.document.spans import Rich
from truesheet.expressions.values import Value, Values
from truesheet.finding_codes.calculations import CALCULATION_INPUT, CALCULATOR_SELECT
from truesheet.findings import Collector
from truesheet.hints import format_list, suggest_name
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.lowering.programs import lower_calculation
from truesheet.lowering.reads import list_hidden_reads, list_program_texts
from truesheet.model.calculation import Example, Given
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep, bind_arguments
from truesheet.resolve.candidates import list_choices, run_candidates, run_common
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.examples import check_verdicts
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.outcomes import Outcome, RunFault, convert_outcome, report_run_fault, run
from truesheet.resolve.paired_lists import group_paired_lists
from truesheet.resolve.revealing import REVEAL, list_withheld, report_withheld
from truesheet.resolve.steps import list_deciding_steps, walk_steps
from truesheet.source import schema
from truesheet.source.calculations import read_given
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.controls import compose_control, list_word_remarks
from truesheet.typeset.substitution import list_tables
from truesheet.typeset.symbols import is_long_word, write_symbol
from truesheet.typeset.writer import Writer

# The browser runs them all at each key.
_MOST_CANDIDATES = 10_000
# Of more inputs, those that keep their default are folded away.
_MOST_UNFOLDED = 12


@dataclass(frozen=True, eq=False)
class CalculatorDirective(Directive):
    """A {calculator}. Links know it by the `name` of its example if it has one, and else of its calculation."""

    kind = "calculator"
    options = Schema(
        "{calculator}",
        {
            "title": TITLE,
            "given": schema.named("The start value of each input, under its name."),
            "example": schema.text("An example that gives the other start values, except for what is selected."),
            "select": schema.several("The inputs for which each choice is tried."),
            "show": schema.several("The steps listed for each candidate. By default those that the verdicts read."),
            "steps": schema.several("The steps that the worked example prints. By default all."),
            "fails": schema.flag("Whether the start values are meant to fail a verdict."),
            "reveal": REVEAL,
        },
    )
    argument = "a calculation"
    target = ExampleDirective.target

    calculation: Snippet
    given: Mapping[str, Given]
    example: Snippet | None
    select: tuple[Snippet, ...]
    show: tuple[Snippet, ...]
    steps: tuple[Snippet, ...]
    fails: bool
    reveal: tuple[Snippet, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        select, show, steps, reveal = map(options.snippets, ("select", "show", "steps", "reveal"))
        title, example = options.wording("title"), options.snippet("example")
        given, fails = read_given(options), options.flag("fails")
        return cls(example or fence.name, title, fence.name, given, example, select, show, steps, fails, reveal)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedCalculator | None":
        calculation = resolved.calculations.find(self.calculation, findings)
        if calculation is None:
            return None
        known = {".".join(path): step for path, step in walk_steps(calculation)}
        shown = [name.text for name in self.show if find_named(name, "step", known, findings)]
        steps = frozenset(name.text for name in self.steps if find_named(name, "step", calculation.steps, findings))
        if withheld := list_withheld(list_hidden_reads(calculation, resolved), self.reveal, findings):
            report_withheld(self.calculation.text, withheld, self.calculation.location, findings)
        example, choices = (
            self._make_example(calculation, resolved, findings),
            self._find_choices(calculation, findings),
        )
        if example is None or choices is None:
            return None
        left_open = {name: values for name, values in choices.items() if name not in example.given}
        outcome = _work_start(calculation, example, left_open, context, findings)
        if outcome is None:
            return None
        outcome = convert_outcome(outcome, resolved.catalog.display)
        check_verdicts(example, outcome, self.calculation.location, findings)
        tables = dict.fromkeys(name for bound in calculation.walk_formulas() for name in list_tables(bound))
        named = resolved.outcomes.get(example.name) if self.example else None
        is_named = named and all(named.values[p.key] == outcome.values[p.key] for p in calculation.inputs.values())
        return ResolvedCalculator(
            example.name if is_named else f"{{calculator}} {example.name}",
            ResolvedExample(example, outcome, tuple(resolved.tables[name].title for name in tables), steps),
            self.title or calculation.source.title,
            tuple(choices),
            tuple(dict.fromkeys(shown or (".".join(path) for path, _ in list_deciding_steps(calculation)))),
            None if withheld else tuple(list_program_texts(calculation, resolved)),
        )

    def _make_example(
        self, calculation: ResolvedCalculation, resolved: ResolvedCatalog, findings: Collector
    ) -> Example | None:
        own = Example(self.name.text, self.calculation.location, calculation.source.title, self.calculation, self.given)
        if self.example is None:
            return replace(own, fails=self.fails)
        if "examples.yaml" in resolved.catalog.lost_files:
            return None
        if (named := find_named(self.example, "example", resolved.catalog.examples, findings)) is None:
            return None
        if named.calculation.text != self.calculation.text:
            message = f"{named.name} is an example of {named.calculation.text}, not of {self.calculation.text}"
            findings.add(CALCULATION_INPUT, message, self.example.location, "Name another, or use 'given'.")
            return None
        selected = {name.text for name in self.select}
        given = {name: value for name, value in named.given.items() if name not in selected}
        fails = self.fails or (named.fails and not selected)
        return replace(own, title=named.title, given={**given, **self.given}, fails=fails)

    def _find_choices(self, calculation: ResolvedCalculation, findings: Collector) -> dict[str, Sequence[Value]] | None:
        inputs = calculation.inputs
        able = {name: own for name, input_ in inputs.items() if not input_.type.many and (own := list_choices(input_))}
        advice = f"You can select {format_list(list(able))}." if able else "Remove 'select'."
        unable = [name for name in self.select if name.text not in able]
        for name in unable:
            if name.text not in inputs:
                message = f"{self.calculation.text} has no input '{name.text}'"
                findings.add(CALCULATOR_SELECT, message, name.location, suggest_name(name.text, able) or advice)
            else:
                cause = "is a list" if inputs[name.text].type.many else "has no rows or values to choose from"
                findings.add(CALCULATOR_SELECT, f"{name.text} cannot be selected: it {cause}", name.location, advice)
        if unable:
            return None
        choices = {name.text: able[name.text] for name in self.select}
        if (count := prod(map(len, choices.values()))) > _MOST_CANDIDATES:
            sizes = " × ".join(f"{len(values)} of {name}" for name, values in choices.items())
            message = f"{sizes} are {count} candidates, and a calculator tries at most {_MOST_CANDIDATES}"
            findings.add(CALCULATOR_SELECT, message, self.select[0].location, "Select fewer inputs.")
            return None
        return choices


def _work_start(
    calculation: ResolvedCalculation,
    example: Example,
    left_open: Mapping[str, Sequence[Value]],
    context: Context,
    findings: Collector,
) -> Outcome | None:
    """For the inputs that are `left_open`, with the first choice that passes."""
    others = {name: input_ for name, input_ in calculation.inputs.items() if name not in left_open}
    where = example.location
    arguments = bind_arguments(replace(calculation, inputs=others), example.given, where, context.scope, findings)
    if arguments is None:
        return None
    try:
        if not left_open:
            return run(calculation, arguments, context.values)
        common = run_common(calculation, arguments, context.values, left_open)
    except RunFault as fault:
        report_run_fault(fault, where, findings)
        return None
    reasons = Counter[str]()
    for candidate in run_candidates(common, left_open):
        if candidate.passed:
            return candidate.printable
        unmet = (each.verdict for each in candidate.outcome.walk_verdicts() if not each.is_met)
        reasons.update(f"not met: {each.condition.source.text}" for each in unmet if each.severity == "error")
        reasons.update(fault.error.message for fault in candidate.faults)
    findings.add(
        CALCULATOR_SELECT,
        f"no choice of {format_list(list(left_open))} passes with the start values, so there is no example to print",
        where,
        "Change 'given' so that one passes.",
        notes=tuple(f"{count} × {reason}" for reason, count in reasons.most_common(3)),
    )
    return None


class Result(NamedTuple):
    """A step, as the form names its output. One of a called calculation is `life.L`."""

    name: str
    label: Rich
    symbol: Rich


@dataclass(frozen=True)
class Calculator(blocks.Captioned):
    """The block of a calculator. `working` is all that paper and a browser without scripts show."""

    template = "calculator"

    name: str
    working: blocks.Working
    program: Program
    controls: Controls
    folded_controls: Controls
    selected: tuple[Control, ...]
    # Those that stand out, and are listed for each candidate; and the others.
    results: tuple[Result, ...]
    further_results: tuple[Result, ...]

    @property
    def unanchored_working(self) -> blocks.Working:
        """On the site, links lead to the calculator as a whole."""
        return replace(self.working, caption=self.working.caption._replace(anchor=None))


@dataclass(frozen=True)
class ResolvedCalculator(ResolvedDirective):
    """A {calculator} with its start worked out. `program_texts` is None if a hidden column keeps it from the site."""

    # In the change list. One that works out just what an example does is that example.
    listed_name: str
    start: ResolvedExample
    form_title: Wording
    selected: tuple[str, ...]
    shown: tuple[str, ...]
    program_texts: tuple[Wording | None, ...] | None

    @property
    def title(self) -> Wording:
        return self.start.title

    @property
    def outcomes(self) -> Mapping[str, Outcome]:
        return {self.listed_name: self.start.outcome}

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return (self.form_title, *self.start.list_quoted_texts(), *(self.program_texts or ()))

    def list_remarks(self, languages: Sequence[Language]) -> Iterable[str]:
        return list_word_remarks(languages)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        (working,) = self.start.compose(context)
        assert isinstance(working, blocks.Working)
        if self.program_texts is None:
            yield working
            return
        writer, calculation, start = context.writer, self.start.outcome.calculation, self._list_start_values()
        groups = list(self._compose_controls(start, writer))
        is_long = len(calculation.inputs) > _MOST_UNFOLDED
        results = {result.name: result for result in _compose_results(calculation, writer)}
        yield Calculator(
            context.origin,
            context.caption._replace(title=writer.write_title(self.form_title)),
            calculation.source.name,
            working,
            lower_calculation(calculation, writer, start),
            tuple(group for group, is_main in groups if is_main or not is_long),
            tuple(group for group, is_main in groups if is_long and not is_main),
            tuple(self._compose_selected(name, writer) for name in self.selected),
            tuple(results[name] for name in self.shown),
            tuple(result for name, result in results.items() if name not in self.shown),
        )

    def _list_start_values(self) -> Values:
        """A default that is computed stays out, so that it follows what the reader types."""
        outcome, given = self.start.outcome, self.start.example.given
        return {
            input_.key: outcome.computed[input_.key]
            for name, input_ in outcome.calculation.inputs.items()
            if name in given or (name not in self.selected and input_.default and input_.default.is_literal)
        }

    def _compose_selected(self, name: str, writer: Writer) -> Control:
        control = compose_control(self.start.outcome.calculation.inputs[name], writer.resolved.catalog.display, writer)
        return replace(control, blank=writer.write_word(Word.FORM_FIRST_PASSING), is_required=False)

    def _compose_controls(self, start: Values, writer: Writer) -> Iterator[tuple[Control | ListControls, bool]]:
        """Each with whether the directive gives it a value."""
        calculation, given = self.start.outcome.calculation, self.start.example.given
        inputs, display = calculation.inputs, writer.resolved.catalog.display
        lengths = {name: len(own) for name, each in inputs.items() if isinstance(own := start.get(each.key), tuple)}
        lists: dict[str, tuple[str, ...]] = {}
        for names in group_paired_lists(calculation):
            is_even = len({lengths[name] for name in names if name in lengths}) <= 1
            lists |= {names[0]: names} if is_even else {name: (name,) for name in names}
        for name, input_ in inputs.items():
            if name in lists:
                columns = tuple(compose_control(inputs[each], display, writer) for each in lists[name])
                rows = max(lengths.get(each, 1) for each in lists[name])
                yield ListControls(columns, rows), not given.keys().isdisjoint(lists[name])
            elif not input_.type.many and name not in self.selected:
                yield compose_control(input_, display, writer), name in given


def _compose_results(calculation: ResolvedCalculation, writer: Writer) -> Iterator[Result]:
    """Where two steps have the same label and symbol, those of a call are told apart by its label."""
    steps = {path: step.source for path, step in walk_steps(calculation)}
    counts = Counter((step.label.text, step.symbol) for step in steps.values())
    for path, step in steps.items():
        label, call = writer.write_wording(step.label), calculation.steps[path[0]]
        if isinstance(call, ResolvedCallStep) and counts[step.label.text, step.symbol] > 1:
            label = (*writer.write_wording(call.source.label or call.calculation.source.title), ": ", *label)
        yield Result(".".join(path), label, () if is_long_word(step.symbol) else write_symbol(step.symbol))
