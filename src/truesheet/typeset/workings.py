"""What a calculation's formulas and its worked examples share: symbols, choices and the inputs of a call."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from truesheet.document.blocks import Line
from truesheet.document.spans import Rich, to_plain
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import RecordType
from truesheet.expressions.values import Value, Values, attempt
from truesheet.model.calculation import Step
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep, ResolvedInput, ResolvedStep
from truesheet.typeset import mathml
from truesheet.typeset.equations import set_equation, set_pieces
from truesheet.typeset.formulas import FormulaSetter
from truesheet.typeset.symbols import is_long_word
from truesheet.typeset.writer import Writer

# A choice is named by its label in a formula, unless that would not fit.
_LONGEST_MEANING = 32


def make_setter(bound: Bound, calculation: ResolvedCalculation, writer: Writer, subject: str = "f") -> FormulaSetter:
    compared = {part.text for part in tree.walk(bound.tree) if isinstance(part, tree.Text)}
    choices = (choice for input_ in calculation.source.inputs.values() for choice in (input_.values or {}).items())
    named = {
        value: to_plain(writer.write_wording(label))
        for value, label in choices
        if value in compared and is_long_word(value)
    }
    meanings = {value: meaning for value, meaning in named.items() if 0 < len(meaning) <= _LONGEST_MEANING}
    return FormulaSetter(writer, bound, make_symbol_finder(calculation, writer), subject, meanings=meanings)


def make_symbol_finder(calculation: ResolvedCalculation, writer: Writer) -> Callable[[RecordType | None, str], str]:
    def find_symbol(record_type: RecordType | None, name: str) -> str:
        if record_type and record_type.is_table:
            column = writer.resolved.tables[record_type.name].columns.get(name)
            return (column and column.symbol) or name
        called = writer.resolved.catalog.calculations.get(record_type.name) if record_type else None
        owner = called or calculation.source
        if name in owner.inputs:
            input_ = owner.inputs[name]
            is_name = input_.ref and is_long_word(input_.symbol)
            return (to_plain(writer.write_wording(input_.label)) if is_name else "") or input_.symbol
        return step.symbol if isinstance(step := owner.steps.get(name), Step) else name

    return find_symbol


def set_subject(step: ResolvedStep) -> list[mathml.Math]:
    return [mathml.symbol(step.source.symbol, "i" if step.type.many else "")]


def compose_arguments(
    step: ResolvedCallStep, calculation: ResolvedCalculation, writer: Writer, values: tuple[Values, Values] | None
) -> Iterator[Line]:
    """What a called calculation is given, unless the name is only handed on. `values` are the caller's and its own."""
    for name, argument in step.arguments.items():
        inner, bound = step.calculation.inputs[name], argument.bound
        label, side = (
            writer.write_wording(inner.source.label),
            mathml.symbol(inner.source.symbol, "i" if inner.type.many else ""),
        )
        value = values[1][name] if values else None if bound else attempt(argument.run, {})
        result = (
            () if value is None or isinstance(value, Exception) else ("=\u00a0", *writer.write_value(value, inner.type))
        )
        if bound is None or (result and not tree.list_names(bound.tree)):
            yield from [Line(label, set_equation([side]), result)] if result else []
            continue
        setter = make_setter(bound, calculation, writer)
        pieces = set_pieces(setter, bound.tree)
        if [piece.text for piece in pieces] == [side.text]:
            continue
        is_computed = values and not inner.type.many and isinstance(bound.tree, tree.Chain | tree.Power)
        filled = set_pieces(replace(setter, values=values[0]), bound.tree) if values and is_computed else []
        # x = 2 · x would be false.
        if any(setter.symbols(None, used) == inner.source.symbol for used in tree.list_names(bound.tree)):
            yield Line(
                label, set_equation([mathml.row(side, mathml.infix("←"), pieces[0]), *pieces[1:]], filled), result
            )
        else:
            yield Line(label, set_equation([side], pieces, filled), result)


def explain_value(value: Value, input_: ResolvedInput, writer: Writer) -> Rich:
    meaning = writer.write_wording((input_.source.values or {}).get(value)) if isinstance(value, str) else ()
    shown = writer.write_value(value, input_.type)
    return (*shown, " (", *meaning, ")") if meaning and to_plain(meaning).lower() != to_plain(shown).lower() else shown
