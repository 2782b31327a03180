"""What a calculation's formulas and its worked examples share: symbols, choices and the inputs of a call."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from truesheet.document.blocks import Line
from truesheet.document.spans import Rich, plain
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import Layout
from truesheet.expressions.values import Value, Values, attempt
from truesheet.model.calculation import Step
from truesheet.resolve.calculations import Computation, Invocation, Method, Parameter
from truesheet.typeset import mathml
from truesheet.typeset.equations import equation, pieces_of
from truesheet.typeset.formulas import Setter
from truesheet.typeset.symbols import is_long_word
from truesheet.typeset.writer import Writer

# A choice is named by its label in a formula, unless that would not fit.
_LONGEST_MEANING = 32


def setter_for(bound: Bound, method: Method, writer: Writer, subject: str = "f") -> Setter:
    compared = {part.text for part in tree.walk(bound.tree) if isinstance(part, tree.Text)}
    choices = (choice for input_ in method.calculation.inputs.values() for choice in (input_.values or {}).items())
    named = {value: plain(writer.text(label)) for value, label in choices if value in compared and is_long_word(value)}
    meanings = {value: meaning for value, meaning in named.items() if 0 < len(meaning) <= _LONGEST_MEANING}
    return Setter(writer, bound, make_symbol_finder(method, writer), subject, meanings=meanings)


def make_symbol_finder(method: Method, writer: Writer) -> Callable[[Layout | None, str], str]:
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


def set_subject(step: Computation) -> list[mathml.Math]:
    return [mathml.symbol(step.step.symbol, "i" if step.type.many else "")]


def compose_arguments(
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


def explain_value(value: Value, parameter: Parameter, writer: Writer) -> Rich:
    meaning = writer.text((parameter.input.values or {}).get(value)) if isinstance(value, str) else ()
    shown = writer.value(value, parameter.type)
    return (*shown, " (", *meaning, ")") if meaning and plain(meaning).lower() != plain(shown).lower() else shown
