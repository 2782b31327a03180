"""{formula}: a calculation in symbols, with a legend."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from truesheet.directives.base import TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.document import blocks
from truesheet.document.blocks import Block, LegendEntry, Line, MathPiece
from truesheet.document.spans import Rich, join_spans, keep_whole
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import Type
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep, ResolvedInput, ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.targets import TargetKind
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset import mathml
from truesheet.typeset.equations import set_equation, set_pieces
from truesheet.typeset.look_ups import write_table_names
from truesheet.typeset.symbols import write_symbol
from truesheet.typeset.workings import explain_value, list_argument_sides, make_setter, make_symbol_finder
from truesheet.typeset.writer import Writer


@dataclass(frozen=True, eq=False)
class FormulaDirective(Directive):
    """A {formula} directive, as it was read."""

    kind = "formula"
    options = Schema("{formula}", {"title": TITLE, "steps": schema.several("The steps to print. By default all.")})
    argument = "a calculation"
    target = TargetKind("formula", Word.FORMULA)

    steps: tuple[Snippet, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        return cls(fence.name, options.wording("title"), options.snippets("steps"))

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedFormula | None":
        calculation = resolved.calculations.find(self.name, findings)
        if calculation is None:
            return None
        chosen = [step for name in self.steps if (step := find_named(name, "step", calculation.steps, findings))]
        return ResolvedFormula(calculation, tuple(chosen or calculation.steps.values()), is_whole=not chosen)


@dataclass(frozen=True)
class ResolvedFormula(ResolvedDirective):
    """A {formula} with the steps that it prints. Only the whole calculation has its verdicts."""

    calculation: ResolvedCalculation
    steps: tuple[ResolvedStep | ResolvedCallStep, ...]
    is_whole: bool

    @property
    def title(self) -> Wording:
        return self.calculation.source.title

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        for step in self.steps:
            yield step.source.label or (step.calculation.source.title if isinstance(step, ResolvedCallStep) else None)
        for entry in _list_legend(self):
            yield from list_input_texts([entry]) if isinstance(entry, ResolvedInput) else [entry.source.label]
        if self.is_whole:
            yield from list_verdict_texts(self.calculation)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        calculation, writer = self.calculation, context.writer
        steps = tuple(line for step in self.steps for line in _compose_step_lines(step, calculation, writer))
        verdicts = tuple(
            Line(
                writer.write_wording(verdict.label),
                set_equation(set_pieces(make_setter(condition, calculation, writer), condition.tree)),
                remark=write_table_names(condition, writer),
            )
            for verdict, condition in (calculation.verdicts if self.is_whole else ())
        )
        legend = tuple(dict.fromkeys(_compose_legend_term(entry, writer) for entry in _list_legend(self)))
        yield blocks.Working(context.origin, context.caption, "formula", (), steps, verdicts, legend)


def _list_legend(formula: ResolvedFormula) -> list[ResolvedInput | ResolvedStep]:
    """What the printed formulas read, apart from each other's results."""
    calculation, shown = formula.calculation, {step.source.name for step in formula.steps}
    bounds: list[Bound | None] = [condition for _, condition in calculation.verdicts] if formula.is_whole else []
    for step in formula.steps:
        own = (
            [step.formula, step.shorthand]
            if isinstance(step, ResolvedStep)
            else [a.bound for a in step.arguments.values()]
        )
        bounds += own
    parts = [part for bound in bounds if bound for part in tree.walk(bound.tree)]
    read = {part.name for part in parts if isinstance(part, tree.Name)}
    paths = {(p.owner.name, p.name) for p in parts if isinstance(p, tree.Attribute) and isinstance(p.owner, tree.Name)}
    entries: list[ResolvedInput | ResolvedStep] = []
    entries += [input_ for name, input_ in calculation.inputs.items() if name in read or formula.is_whole]
    for name, step in calculation.steps.items():
        if isinstance(step, ResolvedStep):
            entries += [step] if name in read or name in shown else []
        else:
            inner = {**step.calculation.inputs, **step.calculation.steps}
            entries += [e for key, e in inner.items() if (name, key) in paths and not isinstance(e, ResolvedCallStep)]
    return entries


def _set_step(
    step: ResolvedStep, bound: Bound, calculation: ResolvedCalculation, writer: Writer
) -> tuple[MathPiece, ...]:
    setter = make_setter(bound, calculation, writer, step.source.symbol)
    return set_equation([setter.set_symbol(step.source.symbol, step.type.many)], set_pieces(setter, bound.tree))


def _compose_arguments(step: ResolvedCallStep, calculation: ResolvedCalculation, writer: Writer) -> Iterator[Line]:
    """What a called calculation is given, unless the name is only handed on."""
    for name, argument in step.arguments.items():
        inner, bound = step.calculation.inputs[name], argument.bound
        label = writer.write_wording(inner.source.label)
        subject = mathml.symbol(inner.source.symbol, "i" if inner.type.many else "")
        if bound:
            setter = make_setter(bound, calculation, writer)
            formula = set_pieces(setter, bound.tree)
            if [piece.text for piece in formula] != [subject.text]:
                sides = list_argument_sides(setter, subject, inner.source.symbol, formula)
                yield Line(label, set_equation(*sides), remark=write_table_names(bound, writer))
        elif argument.is_literal:
            yield Line(label, set_equation([subject]), ("=\u00a0", *writer.write_value(argument.run({}), inner.type)))


def _compose_step_lines(
    step: ResolvedStep | ResolvedCallStep, calculation: ResolvedCalculation, writer: Writer
) -> Iterator[Line]:
    if isinstance(step, ResolvedCallStep):
        yield Line(writer.write_wording(step.source.label or step.calculation.source.title), is_heading=True)
        yield from _compose_arguments(step, calculation, writer)
        for inner_step in step.calculation.steps.values():
            yield from _compose_step_lines(inner_step, step.calculation, writer)
        return
    equation, tables = _set_step(step, step.formula, calculation, writer), write_table_names(step.formula, writer)
    yield Line(writer.write_wording(step.source.label), equation, remark=tables)
    if step.shorthand:
        units = _write_shorthand_units(step, step.shorthand, calculation, writer)
        yield Line(
            (writer.write_word(Word.SHORTHAND),), _set_step(step, step.shorthand, calculation, writer), remark=units
        )


def _write_shorthand_units(
    step: ResolvedStep, shorthand: Bound, calculation: ResolvedCalculation, writer: Writer
) -> Rich:
    """A numerical-value equation holds only in the units that stand beside it."""
    symbols, scope = make_symbol_finder(calculation, writer), step.scope
    quantities = {step.source.symbol: step.type}
    for part in tree.walk(shorthand.tree):
        if isinstance(part, tree.Name) and part.name in scope.variables:
            quantities[symbols(None, part.name)] = scope.variables[part.name].type
        elif isinstance(part, tree.Attribute) and (record_type := shorthand.terms[part.owner].type.record_type):
            quantities[symbols(record_type, part.name)] = record_type.fields[part.name]
    before, _, after = writer.write_word(Word.IN_UNIT).partition("{symbol}")
    phrases = (
        (keep_whole(before.replace("{unit}", unit), *write_symbol(symbol), after.replace("{unit}", unit)),)
        for symbol, type_ in quantities.items()
        if (unit := type_.unit.symbol)
    )
    return join_spans(phrases, ", ")


def _compose_legend_term(entry: ResolvedInput | ResolvedStep, writer: Writer) -> LegendEntry:
    described = entry.source
    meaning = writer.write_wording(described.label)
    if isinstance(entry, ResolvedInput) and entry.source.values:
        choices = (explain_value(value, entry, writer) for value in entry.source.values)
        meaning = (*meaning, ": ", *join_spans(choices, ", "))
    return LegendEntry(write_symbol(described.symbol), _write_unit(entry.type), meaning)


def _write_unit(type_: Type) -> Rich:
    return (type_.unit.symbol or "–",) if type_.kind == "number" else ()
