"""An order code, explained field by field."""

from dataclasses import dataclass

from truesheet.document.spans import to_plain
from truesheet.expressions.values import Record, Value
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.model.text import Words
from truesheet.reports.working import format_value, make_terminal_writer
from truesheet.resolve.calculations import ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.order_codes import ParsedCode, Piece, Status
from truesheet.typeset.writer import NOT_APPLICABLE, Writer

_STATUSES = {"valid": Word.VALID, "on request": Word.ON_REQUEST, "invalid": Word.INVALID}


@dataclass(frozen=True)
class ExplainedField:
    """A field of an order code, with its label and what its text means."""

    text: str
    label: str
    meaning: str


@dataclass(frozen=True)
class Explanation:
    """An order code explained field by field, with its status and the reasons for that."""

    code: str
    catalog: str
    scheme: str
    title: str
    status: Status
    fields: dict[str, ExplainedField]
    reasons: list[str]


def explain(code: str, reading: ParsedCode, resolved: ResolvedCatalog, language: Language) -> Explanation:
    writer, calculation = make_terminal_writer(resolved, language), reading.order_code.source.calculation
    fields = {
        piece.field.source.name: _explain_field(piece, piece.field, writer) for piece in reading.pieces if piece.field
    }
    reasons = [
        f"{to_plain(writer.write_wording(reason.label))}: {writer.write_word(Word.NOT_MET)} ({reason.detail})"
        if reason.label
        else reason.detail
        for reason in reading.reasons
    ]
    title = to_plain(writer.write_wording(calculation.title))
    return Explanation(code, resolved.catalog.name, calculation.name, title, reading.status, fields, reasons)


def _explain_field(piece: Piece, field: ResolvedInput, writer: Writer) -> ExplainedField:
    values = () if piece.value is None else piece.value if isinstance(piece.value, tuple) else (piece.value,)
    # In a code that is refused, the defaults are not worked out.
    nothing = NOT_APPLICABLE if field.default else writer.write_word(Word.NO)
    meanings = [_explain_value(value, field, writer) for value in values] or [nothing]
    return ExplainedField(piece.text, to_plain(writer.write_wording(field.source.label)), "; ".join(meanings))


def _explain_value(value: Value, field: ResolvedInput, writer: Writer) -> str:
    wording = (field.source.values or {}).get(value) if isinstance(value, str) else None
    if isinstance(value, Record):  # A row is explained by its first words, where it has any.
        wording = next((cell.wording for cell in value.values.values() if isinstance(cell, Words)), None)
    return to_plain(writer.write_wording(wording)) or format_value(value, field.type.as_many(False), writer)


def format_explanation(explanation: Explanation, language: Language) -> str:
    fields = explanation.fields.values()
    width = max((len(field.text) for field in fields), default=0)
    lines = [f"{explanation.title} ({explanation.catalog})"]
    lines += [f"  {field.text or '–':<{width}}  {field.label}: {field.meaning}" for field in fields]
    lines += [f"{explanation.code}: {language.write_word(_STATUSES[explanation.status])}"]
    return "\n".join([*lines, *(f"  {reason}" for reason in explanation.reasons)])
