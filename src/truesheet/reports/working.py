"""The working of a calculation as plain text, in one language."""

from collections.abc import Iterator
from dataclasses import replace

from truesheet.document.spans import Rich, to_plain
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value
from truesheet.language.numbers import MINUS, THIN
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.inline import TextScope
from truesheet.resolve.outcomes import Outcome
from truesheet.typeset.worked_lines import WorkedLine, work_steps, work_verdicts
from truesheet.typeset.writer import Writer


def make_terminal_writer(resolved: ResolvedCatalog, language: Language) -> Writer:
    """With the signs of a keyboard, so that a result can be pasted and searched for."""
    numbers = language.numbers
    return Writer(
        TextScope(resolved),
        replace(language, numbers=replace(numbers, minus="-", group=numbers.group.replace(THIN, " "), money=None)),
    )


def format_value(value: Value, type_: Type, writer: Writer) -> str:
    """As it is typed for an input."""
    text = format_text(writer.write_value(value, type_))
    return f"[{text}]" if isinstance(value, tuple) else text


def format_given(outcome: Outcome, writer: Writer) -> list[str]:
    """A line for each input that has a value."""
    given = [
        (
            f"{name} = {format_value(outcome.values[p.key], p.type, writer)}",
            to_plain(writer.write_wording(p.source.label)),
        )
        for name, p in outcome.calculation.inputs.items()
        if p.key in outcome.values
    ]
    width = min(max((len(amount) for amount, _ in given), default=0), 32)
    return [f"{amount:<{width}}  {label}" for amount, label in given]


def format_working(outcome: Outcome, resolved: ResolvedCatalog, language: Language) -> str:
    writer, calculation = make_terminal_writer(resolved, language), outcome.calculation
    sections = {
        Word.GIVEN: format_given(outcome, writer),
        Word.CALCULATION: list(_format_steps(outcome, writer)),
        Word.CHECK: list(_format_verdicts(outcome, writer)),
    }
    blocks = ("\n  ".join([writer.write_word(name), *lines]) for name, lines in sections.items() if lines)
    return "\n\n".join([to_plain(writer.write_wording(calculation.source.title)), *blocks])


def _format_steps(outcome: Outcome, writer: Writer) -> Iterator[str]:
    for line in work_steps(outcome, writer, is_plain=True):
        indent, label = "  " * line.depth, to_plain(line.label)
        if line.kind == "call":
            yield f"{indent}{label} ({line.name})"
            continue
        subject, *forms = [*format_sides(line), *([format_text(line.result)] if line.result else [])]
        margin = " " * len(subject.partition(" ←")[0])
        rows = [subject] if "←" in subject else [f"{subject} = {forms.pop(0)}"]
        rows += [f"{margin} = {form}" for form in forms]
        rows += [format_text(line.remark)] if line.remark else []
        yield from [indent + label] if label else []
        yield from (f"{indent}  {row}" for row in rows)


def _format_verdicts(outcome: Outcome, writer: Writer) -> Iterator[str]:
    for result, line in work_verdicts(outcome, writer, is_plain=True):
        parts = [to_plain(line.label), *format_sides(line), to_plain(line.result)]
        is_warning = result.verdict.severity == "warning" and not result.is_met
        severity = f" ({writer.write_word(Word.WARNING)})" if is_warning else ""
        yield ": ".join(filter(None, parts)) + severity
        yield from [f"  {format_text(line.remark)}"] if line.remark else []


def format_sides(line: WorkedLine) -> list[str]:
    texts = ("".join(piece.text for piece in side) for side in line.sides)
    return list(dict.fromkeys(" ".join(text.replace(MINUS, "-").split()).replace(" )", ")") for text in texts))


def format_text(text: Rich) -> str:
    return to_plain(text).replace(THIN, " ")
