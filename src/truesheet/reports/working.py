"""The working of a calculation as plain text, in one language."""

from collections.abc import Iterator
from dataclasses import replace

from truesheet.document.spans import plain
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import is_look_up, show
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value, Values, attempt
from truesheet.language.numbers import THIN
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.calculations import Invocation
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.inline import TextScope
from truesheet.resolve.outcomes import Outcome
from truesheet.typeset.writer import Writer


def terminal_writer(resolved: Resolved, language: Language) -> Writer:
    """With the signs of a keyboard, so that a result can be pasted and searched for."""
    numbers = language.numbers
    return Writer(
        TextScope(resolved),
        replace(language, numbers=replace(numbers, minus="-", group=numbers.group.replace(THIN, " "))),
    )


def value_text(value: Value, type_: Type, writer: Writer) -> str:
    text = plain(writer.value(value, type_)).replace(THIN, " ")
    return f"[{text}]" if isinstance(value, tuple) else text


def working_text(outcome: Outcome, resolved: Resolved, language: Language) -> str:
    writer, method = terminal_writer(resolved, language), outcome.method
    given = [
        (f"{name} = {value_text(outcome.values[name], p.type, writer)}", plain(writer.text(p.input.label)))
        for name, p in method.parameters.items()
    ]
    width = min(max((len(amount) for amount, _ in given), default=0), 32)
    sections = {
        Word.GIVEN: [f"{amount:<{width}}  {label}" for amount, label in given],
        Word.CALCULATION: list(_steps(outcome, writer)),
        Word.CHECK: list(_verdicts(outcome, writer)),
    }
    blocks = ("\n  ".join([writer.word(name), *lines]) for name, lines in sections.items() if lines)
    return "\n\n".join([plain(writer.text(method.calculation.title)), *blocks])


def _steps(outcome: Outcome, writer: Writer) -> Iterator[str]:
    for name, step in outcome.method.steps.items():
        if isinstance(step, Invocation):
            yield f"{plain(writer.text(step.step.label or step.method.calculation.title))} ({name})"
            yield from (f"  {line}" for line in _steps(outcome.calls[name], writer))
            continue
        yield plain(writer.text(step.step.label))
        forms = [_shown(step.formula, None, writer), _shown(step.formula, outcome.values, writer)]
        for place, form in enumerate(dict.fromkeys([*forms, value_text(outcome.values[name], step.type, writer)])):
            yield f"  {' ' * len(name) if place else name} = {form}"


def _verdicts(outcome: Outcome, writer: Writer) -> Iterator[str]:
    for verdict, condition, is_met, values in outcome.all_judgements():
        label = f"{plain(writer.text(verdict.label))}: " if verdict.label else ""
        result = writer.word(Word.MET if is_met else Word.NOT_MET)
        result += f" ({writer.word(Word.WARNING)})" if verdict.severity == "warning" and not is_met else ""
        yield f"{label}{_shown(condition, None, writer)}: {_shown(condition, values, writer)}: {result}"


def _shown(bound: Bound, values: Values | None, writer: Writer) -> str:
    def put_in(part: tree.Node) -> str | None:
        if part not in bound.terms:
            return None
        if not (isinstance(part, tree.Number) or (values is not None and is_look_up(part, bound.terms))):
            return None
        value = attempt(bound.terms[part].run, values or {})
        return None if isinstance(value, QuantityError) else value_text(value, bound.terms[part].type, writer)

    return show(bound.tree, put_in).replace(", ", f"{writer.numbers.separator} ")
