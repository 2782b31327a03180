"""Composes a calculation with its legend, and a worked example."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from truesheet.document.blocks import Caption, Formula, Line, Term, Working
from truesheet.document.spans import Rich, Styled, joined, plain, whole
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import Layout, Type
from truesheet.expressions.values import Value, Values, attempt
from truesheet.model.calculation import Step
from truesheet.resolve.calculations import Computation, Invocation, Method, Parameter
from truesheet.resolve.exhibits import Formulas, Worked
from truesheet.resolve.outcomes import Outcome
from truesheet.resolve.wordings import legend_of
from truesheet.typeset import mathml
from truesheet.typeset.equations import equation, pieces_of
from truesheet.typeset.formulas import Setter
from truesheet.typeset.precision import telling_values
from truesheet.typeset.symbols import is_long_word, symbol_text
from truesheet.typeset.writer import Writer

# A choice is named by its label in a formula, unless that would not fit.
_LONGEST_MEANING = 32


def compose_formulas(formulas: Formulas, caption: Caption, origin: int, writer: Writer) -> Working:
    method = formulas.method
    steps = tuple(line for step in formulas.steps for line in _step_lines(step, method, writer))
    verdicts = tuple(
        Line(writer.text(verdict.label), equation(pieces_of(setter_for(condition, method, writer), condition.tree)))
        for verdict, condition in (method.verdicts if formulas.is_whole else ())
    )
    entries = (entry[1] if isinstance(entry, tuple) else entry for entry in legend_of(formulas))
    legend = tuple(dict.fromkeys(_legend_term(entry, writer) for entry in entries))
    return Working(origin, "formula", caption, (), steps, verdicts, legend)


def compose_example(worked: Worked, caption: Caption, origin: int, writer: Writer) -> Working:
    outcome = worked.outcome
    given = tuple(_given_term(p, outcome.values[name], writer) for name, p in outcome.method.parameters.items())
    return Working(origin, "example", caption, given, tuple(_worked(outcome, writer)), tuple(_judged(outcome, writer)))


def setter_for(bound: Bound, method: Method, writer: Writer, subject: str = "f") -> Setter:
    compared = {part.text for part in tree.walk(bound.tree) if isinstance(part, tree.Text)}
    choices = (choice for input_ in method.calculation.inputs.values() for choice in (input_.values or {}).items())
    named = {value: plain(writer.text(label)) for value, label in choices if value in compared and is_long_word(value)}
    meanings = {value: meaning for value, meaning in named.items() if 0 < len(meaning) <= _LONGEST_MEANING}
    return Setter(writer, bound, _symbols(method, writer), subject, meanings=meanings)


def _symbols(method: Method, writer: Writer) -> Callable[[Layout | None, str], str]:
    def symbol(layout: Layout | None, name: str) -> str:
        if layout and layout.is_table:
            column = writer.resolved.tables[layout.name].columns.get(name)
            return (column and column.symbol) or name
        calculation = (writer.resolved.catalog.calculations.get(layout.name) if layout else None) or method.calculation
        if name in calculation.inputs:
            input_ = calculation.inputs[name]
            is_name = input_.ref and is_long_word(input_.symbol)
            return (plain(writer.text(input_.label)) if is_name else "") or input_.symbol
        return step.symbol if isinstance(step := calculation.steps.get(name), Step) else name

    return symbol


def _subject(step: Computation) -> list[mathml.Math]:
    return [mathml.symbol(step.step.symbol, "i" if step.type.many else "")]


def symbolic(step: Computation, bound: Bound, method: Method, writer: Writer) -> tuple[Formula, ...]:
    return equation(_subject(step), pieces_of(setter_for(bound, method, writer, step.step.symbol), bound.tree))


def _step_lines(step: Computation | Invocation, method: Method, writer: Writer) -> Iterator[Line]:
    if isinstance(step, Invocation):
        yield Line(writer.text(step.step.label or step.method.calculation.title), is_heading=True)
        yield from _arguments(step, method, writer, None)
        for inner_step in step.method.steps.values():
            yield from _step_lines(inner_step, step.method, writer)
        return
    yield Line(writer.text(step.step.label), symbolic(step, step.formula, method, writer))
    if step.shorthand:
        units = _shorthand_units(step, step.shorthand, method, writer)
        yield Line(
            (writer.word("With numerical values"),), symbolic(step, step.shorthand, method, writer), remark=units
        )


def _arguments(
    step: Invocation, method: Method, writer: Writer, values: tuple[Values, Values] | None
) -> Iterator[Line]:
    """What a called calculation is given, unless the name is only handed on. `values` are the caller's and its own."""
    for name, argument in step.arguments.items():
        inner, bound = step.method.parameters[name], argument.bound
        label, side = writer.text(inner.input.label), mathml.symbol(inner.input.symbol, "i" if inner.type.many else "")
        value = values[1][name] if values else None if bound else attempt(argument.run, {})
        result = () if value is None or isinstance(value, Exception) else ("=\u00a0", *writer.value(value, inner.type))
        if bound is None or (result and not tree.names_in(bound.tree)):
            yield from [Line(label, equation([side]), result)] if result else []
            continue
        setter = setter_for(bound, method, writer)
        pieces = pieces_of(setter, bound.tree)
        if [piece.text for piece in pieces] == [side.text]:
            continue
        is_computed = values and not inner.type.many and isinstance(bound.tree, tree.Chain | tree.Power)
        filled = pieces_of(replace(setter, values=values[0]), bound.tree) if values and is_computed else []
        # x = 2 · x would be false.
        if any(setter.symbols(None, used) == inner.input.symbol for used in tree.names_in(bound.tree)):
            yield Line(label, equation([mathml.row(side, mathml.infix("←"), pieces[0]), *pieces[1:]], filled), result)
        else:
            yield Line(label, equation([side], pieces, filled), result)


def _shorthand_units(step: Computation, shorthand: Bound, method: Method, writer: Writer) -> Rich:
    """A numerical-value equation holds only in the units that stand beside it."""
    symbols, scope = _symbols(method, writer), step.scope
    quantities = {step.step.symbol: step.type}
    for part in tree.walk(shorthand.tree):
        if isinstance(part, tree.Name) and part.name in scope.variables:
            quantities[symbols(None, part.name)] = scope.variables[part.name].type
        elif isinstance(part, tree.Attribute) and (layout := shorthand.terms[part.owner].type.layout):
            quantities[symbols(layout, part.name)] = layout.fields[part.name]
    before, _, after = writer.word("{symbol} in {unit}").partition("{symbol}")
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
        choices = (_explained(value, entry, writer) for value in entry.input.values)
        meaning = (*meaning, ": ", *joined(choices, ", "))
    return Term(symbol_text(described.symbol), _unit(entry.type), meaning)


def _unit(type_: Type) -> Rich:
    return (type_.unit.symbol or "–",) if type_.kind == "number" else ()


def _explained(value: Value, parameter: Parameter, writer: Writer) -> Rich:
    meaning = writer.text((parameter.input.values or {}).get(value)) if isinstance(value, str) else ()
    shown = writer.value(value, parameter.type)
    return (*shown, " (", *meaning, ")") if meaning and plain(meaning).lower() != plain(shown).lower() else shown


def _given_term(parameter: Parameter, value: Value, writer: Writer) -> Term:
    input_ = parameter.input
    is_name = parameter.type.kind != "number" and is_long_word(input_.symbol)  # Its label says it, and is translated.
    return Term(
        () if is_name else symbol_text(input_.symbol), _explained(value, parameter, writer), writer.text(input_.label)
    )


def _worked(outcome: Outcome, writer: Writer) -> Iterator[Line]:
    method, values = outcome.method, outcome.values
    for name, step in method.steps.items():
        if isinstance(step, Invocation):
            yield Line(writer.text(step.step.label or step.method.calculation.title), is_heading=True)
            yield from _arguments(step, method, writer, (values, outcome.calls[name].values))
            yield from _worked(outcome.calls[name], writer)
            continue
        setter, node = setter_for(step.formula, method, writer, step.step.symbol), step.formula.tree
        filled = replace(setter, values=telling_values(step.formula, values, method))
        result = setter.value(values[name], step.type)
        # The terms of a list would each need a line of their own, and the result shows them.
        substituted = [] if step.type.many else pieces_of(filled, node)
        sides = [side for side in (pieces_of(setter, node), substituted) if [p.text for p in side] != [result.text]]
        shown = Styled("strong", writer.value(values[name], step.type))
        yield Line(writer.text(step.step.label), equation(_subject(step), *sides), ("=\u00a0", shown))


def _judged(outcome: Outcome, writer: Writer) -> Iterator[Line]:
    for call in outcome.calls.values():
        yield from _judged(call, writer)
    for verdict, condition, is_met, values in outcome.judgements:
        setter = setter_for(condition, outcome.method, writer)
        filled = replace(setter, values=telling_values(condition, values, outcome.method))
        in_symbols, in_numbers = (pieces_of(each, condition.tree) for each in (setter, filled))
        in_symbols[-1] = mathml.row(in_symbols[-1], mathml.words(":"), mathml.spaced(""))
        result = (Styled("strong", (writer.word("met" if is_met else "not met"),)),)
        pieces = (*equation(in_symbols), *equation(in_numbers))
        yield Line(writer.text(verdict.label), pieces, result, verdict="met" if is_met else "failed")
