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
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.calculations import ResolvedCallStep, ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.examples import check_verdicts, needs_product, work_example
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.outcomes import Outcome, convert_outcome
from truesheet.resolve.targets import TargetKind
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts, list_words
from truesheet.source import schema
from truesheet.source.calculations import GIVEN, read_given
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset import mathml
from truesheet.typeset.equations import set_equation
from truesheet.typeset.look_ups import list_look_up_texts
from truesheet.typeset.symbols import is_long_word, write_symbol
from truesheet.typeset.worked_lines import WorkedLine, work_steps, work_verdicts
from truesheet.typeset.workings import explain_value
from truesheet.typeset.writer import Writer


@dataclass(frozen=True, eq=False)
class ExampleDirective(Directive):
    """An {example}. `given` replaces some of its inputs, and `steps` are those to print."""

    kind = "example"
    options = Schema(
        "{example}", {"title": TITLE, "given": GIVEN, "steps": schema.several("The steps to print. By default all.")}
    )
    argument = "an example"
    target = TargetKind("example", Word.EXAMPLE)

    given: Mapping[str, Given]
    steps: tuple[Snippet, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        return cls(fence.name, options.wording("title"), read_given(options), options.snippets("steps"))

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
        if outcome is None:
            return None
        texts = tuple(list_look_up_texts(outcome.calculation, resolved))
        steps = frozenset(
            name.text for name in self.steps if find_named(name, "step", outcome.calculation.steps, findings)
        )
        return ResolvedExample(example, outcome, texts, steps)


@dataclass(frozen=True)
class ResolvedExample(ResolvedDirective):
    """An {example} that has been worked out. Without `steps`, all print."""

    example: Example
    outcome: Outcome
    look_up_texts: tuple[Wording, ...]
    steps: frozenset[str]

    @property
    def title(self) -> Wording:
        return self.example.title

    @property
    def outcomes(self) -> Mapping[str, Outcome]:
        return {self.example.name: self.outcome}

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from list_input_texts(self.outcome.calculation.inputs.values())
        yield from _list_outcome_texts(self.outcome)
        yield from self.look_up_texts

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        outcome, writer = self.outcome, context.writer
        given = tuple(
            _compose_given_term(p, outcome.values[p.key], writer) for p in outcome.calculation.inputs.values()
        )
        steps = tuple(map(_compose_step, work_steps(_keep_steps(outcome, self.steps), writer)))
        verdicts = tuple(_compose_verdict(line, result.is_met) for result, line in work_verdicts(outcome, writer))
        yield blocks.Working(context.origin, context.caption, "example", given, steps, verdicts)


def _keep_steps(outcome: Outcome, names: frozenset[str]) -> Outcome:
    steps = {name: step for name, step in outcome.calculation.steps.items() if name in names}
    return replace(outcome, calculation=replace(outcome.calculation, steps=steps)) if steps else outcome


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


def _compose_step(line: WorkedLine) -> Line:
    if line.kind == "call":
        return Line(line.label, is_heading=True)
    shown = line.result if line.kind == "argument" else (Styled("strong", line.result),)
    return Line(line.label, set_equation(*line.sides), ("=\u00a0", *shown) if line.result else (), line.remark)


def _compose_verdict(line: WorkedLine, is_met: bool) -> Line:
    *leading, last = line.sides
    sides = [*([*side[:-1], mathml.row(side[-1], mathml.words(":"), mathml.spaced(""))] for side in leading), last]
    pieces = tuple(piece for side in sides for piece in set_equation(side))
    return Line(line.label, pieces, (Styled("strong", line.result),), line.remark, "met" if is_met else "failed")
