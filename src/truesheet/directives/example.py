"""{example}: a worked example, in symbols and in numbers."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Self

from truesheet.directives.base import TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.document import blocks
from truesheet.document.blocks import Block, LegendEntry, Line
from truesheet.document.spans import Styled
from truesheet.expressions.values import Value
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.calculation import Example, Given
from truesheet.model.chapter import Fence
from truesheet.model.text import Wording
from truesheet.resolve.calculations import ResolvedCallStep, ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.examples import check_verdicts, needs_product, work_example
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.outcomes import Outcome, convert_outcome
from truesheet.resolve.targets import TargetKind
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts, list_words
from truesheet.source.calculations import GIVEN, read_given
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset import mathml
from truesheet.typeset.equations import set_equation, set_pieces
from truesheet.typeset.precision import add_needed_digits
from truesheet.typeset.symbols import is_long_word, write_symbol
from truesheet.typeset.workings import compose_arguments, explain_value, make_setter, set_subject
from truesheet.typeset.writer import Writer


@dataclass(frozen=True, eq=False)
class ExampleDirective(Directive):
    """An {example}. `given` replaces some of its inputs."""

    kind = "example"
    options = Schema("{example}", {"title": TITLE, "given": GIVEN})
    argument = "an example"
    target = TargetKind("example", Word.EXAMPLE)

    given: Mapping[str, Given]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        return cls(fence.name, options.wording("title"), read_given(options))

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedExample | None":
        if "examples.yaml" in resolved.catalog.lost_files:
            return None
        example = find_named(self.name, "example", resolved.catalog.examples, findings)
        if example is None:
            return None
        outcome = resolved.outcomes.get(example.name)
        if self.given or needs_product(example, context):
            outcome = work_example(example, self.given, self.name.location, resolved.calculations, context, findings)
            if outcome:
                outcome = convert_outcome(outcome, resolved.catalog.display)
                check_verdicts(example, outcome, self.name.location, findings)
        return ResolvedExample(example, outcome) if outcome else None


@dataclass(frozen=True)
class ResolvedExample(ResolvedDirective):
    """An {example} that has been worked out."""

    example: Example
    outcome: Outcome

    @property
    def title(self) -> Wording:
        return self.example.title

    @property
    def outcomes(self) -> Mapping[str, Outcome]:
        return {self.example.name: self.outcome}

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from list_input_texts(self.outcome.calculation.inputs.values())
        yield from _list_outcome_texts(self.outcome)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        outcome, writer = self.outcome, context.writer
        given = tuple(
            _compose_given_term(p, outcome.values[name], writer) for name, p in outcome.calculation.inputs.items()
        )
        steps, verdicts = tuple(_compose_steps(outcome, writer)), tuple(_compose_verdicts(outcome, writer))
        yield blocks.Working(context.origin, context.caption, "example", given, steps, verdicts)


def _list_outcome_texts(outcome: Outcome) -> Iterator[Wording | None]:
    for name, step in outcome.calculation.steps.items():
        if isinstance(step, ResolvedCallStep):
            yield step.source.label or step.calculation.source.title
            yield from _list_outcome_texts(outcome.calls[name])
        else:
            yield step.source.label
            yield from list_words(outcome.values[name])
    yield from list_verdict_texts(outcome.calculation)


def _compose_given_term(input_: ResolvedInput, value: Value, writer: Writer) -> LegendEntry:
    source = input_.source
    is_name = input_.type.kind != "number" and is_long_word(source.symbol)  # Its label says it, and is translated.
    return LegendEntry(
        () if is_name else write_symbol(source.symbol),
        explain_value(value, input_, writer),
        writer.write_wording(source.label),
    )


def _compose_steps(outcome: Outcome, writer: Writer) -> Iterator[Line]:
    calculation, values = outcome.calculation, outcome.values
    for name, step in calculation.steps.items():
        if isinstance(step, ResolvedCallStep):
            yield Line(writer.write_wording(step.source.label or step.calculation.source.title), is_heading=True)
            yield from compose_arguments(step, calculation, writer, (values, outcome.calls[name].values))
            yield from _compose_steps(outcome.calls[name], writer)
            continue
        setter, node = make_setter(step.formula, calculation, writer, step.source.symbol), step.formula.tree
        filled = replace(setter, values=add_needed_digits(step.formula, values, calculation))
        result = setter.set_value(values[name], step.type)
        # The terms of a list would each need a line of their own, and the result shows them.
        substituted = [] if step.type.many else set_pieces(filled, node)
        sides = [side for side in (set_pieces(setter, node), substituted) if [p.text for p in side] != [result.text]]
        shown = Styled("strong", writer.write_value(values[name], step.type))
        yield Line(writer.write_wording(step.source.label), set_equation(set_subject(step), *sides), ("=\u00a0", shown))


def _compose_verdicts(outcome: Outcome, writer: Writer) -> Iterator[Line]:
    for call in outcome.calls.values():
        yield from _compose_verdicts(call, writer)
    for verdict, condition, is_met, values in outcome.verdicts:
        setter = make_setter(condition, outcome.calculation, writer)
        filled = replace(setter, values=add_needed_digits(condition, values, outcome.calculation))
        in_symbols, in_numbers = (set_pieces(each, condition.tree) for each in (setter, filled))
        in_symbols[-1] = mathml.row(in_symbols[-1], mathml.words(":"), mathml.spaced(""))
        result = (Styled("strong", (writer.write_word(Word.MET if is_met else Word.NOT_MET),)),)
        pieces = (*set_equation(in_symbols), *set_equation(in_numbers))
        yield Line(writer.write_wording(verdict.label), pieces, result, verdict="met" if is_met else "failed")
