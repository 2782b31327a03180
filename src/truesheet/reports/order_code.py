"""An order code, explained field by field."""

from dataclasses import dataclass

from truesheet.document.spans import plain
from truesheet.expressions.values import Record
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.model.text import Words
from truesheet.reports.working import terminal_writer, value_text
from truesheet.resolve.calculations import Parameter
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.order_codes import Piece, Reading, Status
from truesheet.typeset.writer import Writer

_STATUSES = {"valid": Word.VALID, "on request": Word.ON_REQUEST, "invalid": Word.INVALID}


@dataclass(frozen=True)
class Field:
    text: str
    label: str
    meaning: str


@dataclass(frozen=True)
class Explanation:
    code: str
    catalog: str
    scheme: str
    title: str
    status: Status
    fields: dict[str, Field]
    reasons: list[str]


def explain(code: str, reading: Reading, resolved: Resolved, language: Language) -> Explanation:
    writer, calculation = terminal_writer(resolved, language), reading.scheme.code.calculation
    fields = {piece.field.input.name: _field(piece, piece.field, writer) for piece in reading.pieces if piece.field}
    reasons = [
        f"{plain(writer.text(reason.label))}: {writer.word(Word.NOT_MET)} ({reason.detail})"
        if reason.label
        else reason.detail
        for reason in reading.reasons
    ]
    title = plain(writer.text(calculation.title))
    return Explanation(code, resolved.catalog.name, calculation.name, title, reading.status, fields, reasons)


def _field(piece: Piece, field: Parameter, writer: Writer) -> Field:
    assert piece.value is not None
    wording = (field.input.values or {}).get(piece.value) if isinstance(piece.value, str) else None
    if isinstance(piece.value, Record):  # A row is explained by its first words, where it has any.
        wording = next((cell.wording for cell in piece.value.values.values() if isinstance(cell, Words)), None)
    meaning = plain(writer.text(wording)) or value_text(piece.value, field.type, writer)
    return Field(piece.text, plain(writer.text(field.input.label)), meaning)


def explanation_text(explanation: Explanation, language: Language) -> str:
    fields = explanation.fields.values()
    width = max((len(field.text) for field in fields), default=0)
    lines = [f"{explanation.title} ({explanation.catalog})"]
    lines += [f"  {field.text or '–':<{width}}  {field.label}: {field.meaning}" for field in fields]
    lines += [f"{explanation.code}: {language.word(_STATUSES[explanation.status])}"]
    return "\n".join([*lines, *(f"  {reason}" for reason in explanation.reasons)])
