"""The working of a calculation as plain text, in one language."""

from collections.abc import Iterator
from dataclasses import replace

from truesheet.document.spans import to_plain
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import is_look_up, show
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value, Values, attempt
from truesheet.language.numbers import THIN
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.calculations import ResolvedCallStep
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.inline import TextScope
from truesheet.resolve.outcomes import Outcome
from truesheet.typeset.writer import Writer


def make_terminal_writer(resolved: ResolvedCatalog, language: Language) -> Writer:
    """With the signs of a keyboard, so that a result can be pasted and searched for."""
    numbers = language.numbers
    return Writer(
        TextScope(resolved),
        replace(language, numbers=replace(numbers, minus="-", group=numbers.group.replace(THIN, " "))),
    )


def format_value(value: Value, type_: Type, writer: Writer) -> str:
    text = to_plain(writer.write_value(value, type_)).replace(THIN, " ")
    return f"[{text}]" if isinstance(value, tuple) else text


def format_working(outcome: Outcome, resolved: ResolvedCatalog, language: Language) -> str:
    writer, calculation = make_terminal_writer(resolved, language), outcome.calculation
    given = [
        (
            f"{name} = {format_value(outcome.values[name], p.type, writer)}",
            to_plain(writer.write_wording(p.source.label)),
        )
        for name, p in calculation.inputs.items()
    ]
    width = min(max((len(amount) for amount, _ in given), default=0), 32)
    sections = {
        Word.GIVEN: [f"{amount:<{width}}  {label}" for amount, label in given],
        Word.CALCULATION: list(_format_steps(outcome, writer)),
        Word.CHECK: list(_format_verdicts(outcome, writer)),
    }
    blocks = ("\n  ".join([writer.write_word(name), *lines]) for name, lines in sections.items() if lines)
    return "\n\n".join([to_plain(writer.write_wording(calculation.source.title)), *blocks])


def _format_steps(outcome: Outcome, writer: Writer) -> Iterator[str]:
    for name, step in outcome.calculation.steps.items():
        if isinstance(step, ResolvedCallStep):
            yield f"{to_plain(writer.write_wording(step.source.label or step.calculation.source.title))} ({name})"
            yield from (f"  {line}" for line in _format_steps(outcome.calls[name], writer))
            continue
        yield to_plain(writer.write_wording(step.source.label))
        forms = [
            _format_expression(step.formula, None, writer),
            _format_expression(step.formula, outcome.values, writer),
        ]
        for place, form in enumerate(dict.fromkeys([*forms, format_value(outcome.values[name], step.type, writer)])):
            yield f"  {' ' * len(name) if place else name} = {form}"


def _format_verdicts(outcome: Outcome, writer: Writer) -> Iterator[str]:
    for verdict, condition, is_met, values in outcome.walk_verdicts():
        label = f"{to_plain(writer.write_wording(verdict.label))}: " if verdict.label else ""
        result = writer.write_word(Word.MET if is_met else Word.NOT_MET)
        result += f" ({writer.write_word(Word.WARNING)})" if verdict.severity == "warning" and not is_met else ""
        in_symbols, in_numbers = (_format_expression(condition, given, writer) for given in (None, values))
        yield f"{label}{in_symbols}: {in_numbers}: {result}"


def _format_expression(bound: Bound, values: Values | None, writer: Writer) -> str:
    def put_in(part: tree.Node) -> str | None:
        if part not in bound.terms:
            return None
        if not (isinstance(part, tree.Number) or (values is not None and is_look_up(part, bound.terms))):
            return None
        value = attempt(bound.terms[part].run, values or {})
        return None if isinstance(value, QuantityError) else format_value(value, bound.terms[part].type, writer)

    return show(bound.tree, put_in).replace(", ", f"{writer.numbers.separator} ")
