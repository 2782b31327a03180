"""What a calculation's formulas and its worked examples share: symbols and choices."""

from collections.abc import Callable, Sequence

from truesheet.document.spans import Rich, to_plain
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import RecordType
from truesheet.expressions.values import Value
from truesheet.model.calculation import Step
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedInput
from truesheet.typeset import mathml
from truesheet.typeset.formulas import FormulaSetter
from truesheet.typeset.look_ups import write_result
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
            columns = (writer.resolved.tables[table.name].columns.get(name) for table in record_type.tables)
            return next((column.symbol for column in columns if column and column.symbol), name)
        called = writer.resolved.catalog.calculations.get(record_type.name) if record_type else None
        owner = called or calculation.source
        if name in owner.inputs:
            input_ = owner.inputs[name]
            is_name = input_.ref and is_long_word(input_.symbol)
            return (to_plain(writer.write_wording(input_.label)) if is_name else "") or input_.symbol
        return step.symbol if isinstance(step := owner.steps.get(name), Step) else name

    return find_symbol


def list_argument_sides(
    setter: FormulaSetter, subject: mathml.Math, symbol: str, formula: Sequence[mathml.Math]
) -> list[Sequence[mathml.Math]]:
    """The input of a called calculation, and the formula that is given for it. x = 2 · x would be false."""
    if any(setter.symbols(None, used) == symbol for used in tree.list_names(setter.bound.tree)):
        return [[mathml.row(subject, mathml.infix("←"), formula[0]), *formula[1:]]]
    return [[subject], formula]


def explain_value(value: Value, input_: ResolvedInput, writer: Writer) -> Rich:
    """A choice with its meaning. A key such as `wall` is only the writer's name for that, and is not translated."""
    meaning = writer.write_wording((input_.source.values or {}).get(value)) if isinstance(value, str) else ()
    if meaning and isinstance(value, str) and value.isalpha() and value.islower() and is_long_word(value):
        return meaning
    shown = write_result(value, input_.type, (), writer)
    return (*shown, " (", *meaning, ")") if meaning and to_plain(meaning).lower() != to_plain(shown).lower() else shown
