"""{example}: a worked example, in symbols and in numbers."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Self

from truesheet.directives.base import TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.document import blocks
from truesheet.document.blocks import Block, Line, Term
from truesheet.document.spans import Styled
from truesheet.expressions.values import Value
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.calculation import Example, Given
from truesheet.model.chapter import Fence
from truesheet.model.text import Wording
from truesheet.resolve.calculations import Invocation, Parameter
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.examples import check_verdicts, needs_product, work
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.outcomes import Outcome, displayed_outcome
from truesheet.resolve.targets import TargetKind
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts, words_in
from truesheet.source.calculations import GIVEN, read_given
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset import mathml
from truesheet.typeset.equations import equation, pieces_of
from truesheet.typeset.precision import telling_values
from truesheet.typeset.symbols import is_long_word, symbol_text
from truesheet.typeset.workings import compose_arguments, explain_value, set_subject, setter_for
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

    def resolve(self, resolved: Resolved, context: Context, findings: Collector) -> "ResolvedExample | None":
        if "examples.yaml" in resolved.catalog.lost_files:
            return None
        example = find_named(self.name, "example", resolved.catalog.examples, findings)
        if example is None:
            return None
        outcome = resolved.outcomes.get(example.name)
        if self.given or needs_product(example, context):
            outcome = work(example, self.given, self.name.location, resolved.methods, context, findings)
            if outcome:
                outcome = displayed_outcome(outcome, resolved.catalog.display)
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
        yield from list_input_texts(self.outcome.method.parameters.values())
        yield from _list_outcome_texts(self.outcome)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        outcome, writer = self.outcome, context.writer
        given = tuple(_given_term(p, outcome.values[name], writer) for name, p in outcome.method.parameters.items())
        steps, verdicts = tuple(_worked(outcome, writer)), tuple(_judged(outcome, writer))
        yield blocks.Working(context.origin, context.caption, "example", given, steps, verdicts)


def _list_outcome_texts(outcome: Outcome) -> Iterator[Wording | None]:
    for name, step in outcome.method.steps.items():
        if isinstance(step, Invocation):
            yield step.step.label or step.method.calculation.title
            yield from _list_outcome_texts(outcome.calls[name])
        else:
            yield step.step.label
            yield from words_in(outcome.values[name])
    yield from list_verdict_texts(outcome.method)


def _given_term(parameter: Parameter, value: Value, writer: Writer) -> Term:
    input_ = parameter.input
    is_name = parameter.type.kind != "number" and is_long_word(input_.symbol)  # Its label says it, and is translated.
    return Term(
        () if is_name else symbol_text(input_.symbol),
        explain_value(value, parameter, writer),
        writer.text(input_.label),
    )


def _worked(outcome: Outcome, writer: Writer) -> Iterator[Line]:
    method, values = outcome.method, outcome.values
    for name, step in method.steps.items():
        if isinstance(step, Invocation):
            yield Line(writer.text(step.step.label or step.method.calculation.title), is_heading=True)
            yield from compose_arguments(step, method, writer, (values, outcome.calls[name].values))
            yield from _worked(outcome.calls[name], writer)
            continue
        setter, node = setter_for(step.formula, method, writer, step.step.symbol), step.formula.tree
        filled = replace(setter, values=telling_values(step.formula, values, method))
        result = setter.value(values[name], step.type)
        # The terms of a list would each need a line of their own, and the result shows them.
        substituted = [] if step.type.many else pieces_of(filled, node)
        sides = [side for side in (pieces_of(setter, node), substituted) if [p.text for p in side] != [result.text]]
        shown = Styled("strong", writer.value(values[name], step.type))
        yield Line(writer.text(step.step.label), equation(set_subject(step), *sides), ("=\u00a0", shown))


def _judged(outcome: Outcome, writer: Writer) -> Iterator[Line]:
    for call in outcome.calls.values():
        yield from _judged(call, writer)
    for verdict, condition, is_met, values in outcome.judgements:
        setter = setter_for(condition, outcome.method, writer)
        filled = replace(setter, values=telling_values(condition, values, outcome.method))
        in_symbols, in_numbers = (pieces_of(each, condition.tree) for each in (setter, filled))
        in_symbols[-1] = mathml.row(in_symbols[-1], mathml.words(":"), mathml.spaced(""))
        result = (Styled("strong", (writer.word(Word.MET if is_met else Word.NOT_MET),)),)
        pieces = (*equation(in_symbols), *equation(in_numbers))
        yield Line(writer.text(verdict.label), pieces, result, verdict="met" if is_met else "failed")
