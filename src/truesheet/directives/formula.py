"""{formula}: a calculation in symbols, with a legend."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from truesheet.directives.base import TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.document import blocks
from truesheet.document.blocks import Block, Formula, Line, Term
from truesheet.document.spans import Rich, joined, whole
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import Type
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.calculations import Computation, Invocation, Method, Parameter
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.targets import TargetKind
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.equations import equation, pieces_of
from truesheet.typeset.symbols import symbol_text
from truesheet.typeset.workings import compose_arguments, explain_value, make_symbol_finder, set_subject, setter_for
from truesheet.typeset.writer import Writer


@dataclass(frozen=True, eq=False)
class FormulaDirective(Directive):
    """A {formula}."""

    kind = "formula"
    options = Schema("{formula}", {"title": TITLE, "steps": schema.several("The steps to print. By default all.")})
    argument = "a calculation"
    target = TargetKind("formula", Word.FORMULA)

    steps: tuple[Snippet, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        return cls(fence.name, options.wording("title"), options.snippets("steps"))

    def resolve(self, resolved: Resolved, context: Context, findings: Collector) -> "ResolvedFormula | None":
        method = resolved.methods.named(self.name, findings)
        if method is None:
            return None
        chosen = [step for name in self.steps if (step := find_named(name, "step", method.steps, findings))]
        return ResolvedFormula(method, tuple(chosen or method.steps.values()), is_whole=not chosen)


@dataclass(frozen=True)
class ResolvedFormula(ResolvedDirective):
    """A {formula} with the steps that it prints. Only the whole calculation has its verdicts."""

    method: Method
    steps: tuple[Computation | Invocation, ...]
    is_whole: bool

    @property
    def title(self) -> Wording:
        return self.method.calculation.title

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        for step in self.steps:
            yield step.step.label or (step.method.calculation.title if isinstance(step, Invocation) else None)
        for entry in _list_legend(self):
            yield from list_input_texts([entry]) if isinstance(entry, Parameter) else [entry.step.label]
        if self.is_whole:
            yield from list_verdict_texts(self.method)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        method, writer = self.method, context.writer
        steps = tuple(line for step in self.steps for line in _step_lines(step, method, writer))
        verdicts = tuple(
            Line(writer.text(verdict.label), equation(pieces_of(setter_for(condition, method, writer), condition.tree)))
            for verdict, condition in (method.verdicts if self.is_whole else ())
        )
        legend = tuple(dict.fromkeys(_legend_term(entry, writer) for entry in _list_legend(self)))
        yield blocks.Working(context.origin, context.caption, "formula", (), steps, verdicts, legend)


def _list_legend(formula: ResolvedFormula) -> list[Parameter | Computation]:
    """What the printed formulas read, apart from each other's results."""
    method, shown = formula.method, {step.step.name for step in formula.steps}
    bounds: list[Bound | None] = [condition for _, condition in method.verdicts] if formula.is_whole else []
    for step in formula.steps:
        own = (
            [step.formula, step.shorthand]
            if isinstance(step, Computation)
            else [a.bound for a in step.arguments.values()]
        )
        bounds += own
    parts = [part for bound in bounds if bound for part in tree.walk(bound.tree)]
    read = {part.name for part in parts if isinstance(part, tree.Name)}
    paths = {(p.owner.name, p.name) for p in parts if isinstance(p, tree.Attribute) and isinstance(p.owner, tree.Name)}
    entries: list[Parameter | Computation] = []
    entries += [parameter for name, parameter in method.parameters.items() if name in read or formula.is_whole]
    for name, step in method.steps.items():
        if isinstance(step, Computation):
            entries += [step] if name in read or name in shown else []
        else:
            inner = {**step.method.parameters, **step.method.steps}
            entries += [e for key, e in inner.items() if (name, key) in paths and not isinstance(e, Invocation)]
    return entries


def _set_step(step: Computation, bound: Bound, method: Method, writer: Writer) -> tuple[Formula, ...]:
    return equation(set_subject(step), pieces_of(setter_for(bound, method, writer, step.step.symbol), bound.tree))


def _step_lines(step: Computation | Invocation, method: Method, writer: Writer) -> Iterator[Line]:
    if isinstance(step, Invocation):
        yield Line(writer.text(step.step.label or step.method.calculation.title), is_heading=True)
        yield from compose_arguments(step, method, writer, None)
        for inner_step in step.method.steps.values():
            yield from _step_lines(inner_step, step.method, writer)
        return
    yield Line(writer.text(step.step.label), _set_step(step, step.formula, method, writer))
    if step.shorthand:
        units = _shorthand_units(step, step.shorthand, method, writer)
        yield Line((writer.word(Word.SHORTHAND),), _set_step(step, step.shorthand, method, writer), remark=units)


def _shorthand_units(step: Computation, shorthand: Bound, method: Method, writer: Writer) -> Rich:
    """A numerical-value equation holds only in the units that stand beside it."""
    symbols, scope = make_symbol_finder(method, writer), step.scope
    quantities = {step.step.symbol: step.type}
    for part in tree.walk(shorthand.tree):
        if isinstance(part, tree.Name) and part.name in scope.variables:
            quantities[symbols(None, part.name)] = scope.variables[part.name].type
        elif isinstance(part, tree.Attribute) and (layout := shorthand.terms[part.owner].type.layout):
            quantities[symbols(layout, part.name)] = layout.fields[part.name]
    before, _, after = writer.word(Word.IN_UNIT).partition("{symbol}")
    phrases = (
        (whole(before.replace("{unit}", unit), *symbol_text(symbol), after.replace("{unit}", unit)),)
        for symbol, type_ in quantities.items()
        if (unit := type_.unit.symbol)
    )
    return joined(phrases, ", ")


def _legend_term(entry: Parameter | Computation, writer: Writer) -> Term:
    described = entry.input if isinstance(entry, Parameter) else entry.step
    meaning = writer.text(described.label)
    if isinstance(entry, Parameter) and entry.input.values:
        choices = (explain_value(value, entry, writer) for value in entry.input.values)
        meaning = (*meaning, ": ", *joined(choices, ", "))
    return Term(symbol_text(described.symbol), _unit(entry.type), meaning)


def _unit(type_: Type) -> Rich:
    return (type_.unit.symbol or "–",) if type_.kind == "number" else ()
