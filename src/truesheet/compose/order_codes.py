"""Composes the diagram of an order code."""

from truesheet.document.blocks import Caption, OrderCode, Segment
from truesheet.document.spans import Rich, Styled, joined, whole
from truesheet.expressions.values import attempt
from truesheet.language.numbers import THIN
from truesheet.resolve.calculations import Parameter
from truesheet.resolve.exhibits import Diagram
from truesheet.typeset.writer import Writer

_MOST_IDS = 24


def compose_order_code(diagram: Diagram, caption: Caption, origin: int, writer: Writer) -> OrderCode:
    segments = []
    for place, part in enumerate(diagram.scheme.parts):
        if isinstance(part, str):
            segments.append(Segment(part))
            continue
        field, width = part
        text = diagram.example.pieces[place].text if diagram.example else "_" * (width or 2)
        segments.append(Segment(text, writer.text(field.input.label), _choices(field, width, writer)))
    conditions = tuple(
        (*writer.text(verdict.label), *([f" ({writer.word('otherwise')} {writer.word('on request')})"] * is_lenient))
        for verdict, _ in diagram.scheme.method.verdicts
        for is_lenient in [verdict.severity == "warning"]
        if verdict.label
    )
    return OrderCode(origin, caption, tuple(segments), conditions)


def _choices(field: Parameter, width: int, writer: Writer) -> Rich:
    if field.input.values is not None:
        choices = []
        for value, meaning in field.input.values.items():
            key = Styled("strong", (value.zfill(width) or "–",))
            choices.append((key, "\u00a0", *writer.text(meaning)) if meaning.text else (key,))
        return joined(choices, "; " if any(len(choice) > 1 for choice in choices) else ", ")
    if field.type.layout:
        ids = list(field.type.layout.records)
        shown = ids if len(ids) <= _MOST_IDS else [*ids[:3], "…", ids[-1]]
        return joined(((Styled("strong", (whole(id_),)),) for id_ in shown), ", ")
    ends = [writer.value(attempt(end.run, {}), field.type) if end else () for end in (field.lowest, field.highest)]
    if all(ends):
        return (*ends[0], f"{THIN}…{THIN}", *ends[1])
    if any(ends):
        return (f"{'≥' if ends[0] else '≤'}{THIN}", *ends[0], *ends[1])
    unit = field.type.unit.symbol
    return (writer.word("{symbol} in {unit}", symbol="", unit=unit).strip(),) if unit else ()
