"""Composes the cells of a printed table's body."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import assert_never

from truesheet.document.blocks import Cell, CellKind
from truesheet.document.spans import Break, Rich, Span, Styled, join_spans, split_lines, to_plain
from truesheet.findings import Collector
from truesheet.language.numbers import THIN, format_fit
from truesheet.language.words import Word
from truesheet.model import table
from truesheet.model.table import Absent, Column
from truesheet.model.text import Wording, Words
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.units import Unit
from truesheet.resolve.drawings import find_cell_drawing
from truesheet.typeset.cells import CellStyle
from truesheet.typeset.writer import NOT_APPLICABLE, Writer


def write_note_mark(key: str | None, marks: Mapping[str, str]) -> Rich:
    return (Styled("sup", (THIN + marks[key],)),) if key and key in marks else ()


def is_grouped(column: Column, cells: list[table.Cell], writer: Writer) -> bool:
    """If one number of a column has its digits grouped, all have."""
    if column.kind != "number":
        return False
    contents = [cell.content for cell in cells]
    ends = [end for content in contents if isinstance(content, Range) for end in (content.low, content.high)]
    style = writer.numbers.for_unit(column.unit)
    return any(style.is_grouped(each.number) for each in (*contents, *ends) if isinstance(each, Measure))


def compose_cell(
    cell: table.Cell, column: Column, grouped: bool, marks: Mapping[str, str], writer: Writer, subject: str = ""
) -> Cell:
    """`subject` names the row or group, for the description of a picture."""
    text = _PrintedStyle(writer, grouped, column.role == "price").write(cell.content, column)
    kind, extent = _classify(cell.content)
    if column.is_picture and (drawing := find_cell_drawing(cell, writer.resolved, Collector())):
        description = ": ".join(filter(None, [to_plain(writer.write_wording(column.label)), subject]))
        text, kind = (writer.make_picture(drawing, description or to_plain(text)),), "mark"
    elif column.bullets and cell.content and not isinstance(cell.content, Absent):
        text, kind = (text if column.ref else _break_at_semicolons(text)), "list"
    remark = writer.remarks.get(cell.location[:3], "") if writer.remarks else ""
    source = _find_source_extent(cell.unconverted, column.unit) if cell.unconverted else extent
    text = text + write_note_mark(cell.note, marks) if cell.note else text
    return Cell(text, kind, extent=extent, remark=remark, source_extent=None if source == extent else source)


def _find_source_extent(amount: Measure | Range, unit: Unit) -> tuple[float, float]:
    """Of its printed digits, as a computed cell may be rounded on purpose."""

    def convert(end: Measure) -> float:
        if end.deviation and end.deviation_only:
            size = max(abs(end.deviation.upper.value), abs(end.deviation.lower.value)) * end.unit.scale / unit.scale
        else:
            size = unit.from_base(end.unit.to_base(end.number.value))
        # In the two steps in which the site's scripts round a limit.
        return float(f"{float(f'{float(size):.13g}'):.10g}")

    return _find_range_extent(amount, convert) if isinstance(amount, Range) else (convert(amount), convert(amount))


def _find_range_extent(span: Range, read: Callable[[Measure], float]) -> tuple[float, float]:
    low, high = read(span.low) if span.low else -math.inf, read(span.high) if span.high else math.inf
    # An open end is not included, so a filter for 300 must miss "> 300".
    return (
        math.nextafter(low, math.inf) if span.low and span.low_open else low,
        math.nextafter(high, -math.inf) if span.high and span.high_open else high,
    )


def _break_at_semicolons(text: Rich) -> Rich:
    """Not within brackets, where a semicolon parts numbers."""

    def list_pieces() -> Iterator[Span]:
        depth = 0
        for span in text:
            for piece in re.split(r"(\s*[;\uff1b]\s*|[()])", span) if isinstance(span, str) else (span,):
                depth = max(depth + (piece == "(") - (piece == ")"), 0)
                is_end = isinstance(piece, str) and piece.strip() in (";", "\uff1b") and not depth
                yield from (Break(),) if is_end else filter(None, [piece])

    return tuple(span for item in split_lines(tuple(list_pieces())) for span in (Break(), *_join_strings(item)))[1:]


def _join_strings(spans: Rich) -> Iterator[Span]:
    for is_text, run in groupby(spans, key=lambda span: isinstance(span, str)):
        own = tuple(run)
        yield from ("".join(map(str, own)),) if is_text else own


def _classify(content: table.Content) -> tuple[CellKind, tuple[float, float] | None]:
    """How it is aligned and broken, and the values by which it is filtered."""
    match content:
        case Measure() if content.deviation and content.deviation_only:
            size = float(max(abs(content.deviation.upper.value), abs(content.deviation.lower.value)))
            return "mark", (size, size)
        case Measure():
            value = float(str(content.number))
            return "number", (value, value)
        case Range():
            return "mark", _find_range_extent(content, lambda end: float(end.number.value))
        case Absent.ON_REQUEST | Wording() | Words():
            return "words", None
        case Absent():
            return "mark", None
        case str() | tuple():
            return "code", None
    assert_never(content)


@dataclass
class _PrintedStyle(CellStyle):
    """The style of a printed table. `grouped` follows longer numbers in the same column."""

    writer: Writer
    grouped: bool
    is_price: bool

    def write_amount(self, amount: Measure | Range) -> Rich:
        """In a number, the first span is what stands before the decimal sign."""
        if isinstance(amount, Range):
            return (self.writer.numbers.format_bare(amount, self.grouped),)
        if amount.deviation and amount.deviation_only:
            return (self.writer.write_deviation(amount.deviation),)
        style = self.writer.numbers.for_unit(amount.unit)
        before, after = style.split(style.pad(amount, self.is_price), self.grouped)
        after += format_fit(amount)
        if amount.deviation:
            return (before, after + THIN, self.writer.write_deviation(amount.deviation))
        return (before, after) if after else (before,)

    def write_amount_in_text(self, amount: Measure | Range) -> Rich:
        return (self.writer.numbers.format_bare(amount),)

    def write_absent(self, absent: Absent) -> Rich:
        if absent is Absent.ON_REQUEST:
            return (self.writer.write_word(Word.ON_REQUEST),)
        return (NOT_APPLICABLE if absent is Absent.NOT_APPLICABLE else absent.value,)

    def write_words(self, wording: Wording) -> Rich:
        return self.writer.write_wording(wording)

    def write_text(self, text: str) -> Rich:
        return self.writer.write_string(text)

    def write_id(self, id_: str, column: Column) -> Rich:
        return self.write_ids((id_,), column)

    def write_ids(self, ids: Sequence[str], column: Column) -> Rich:
        tables = ((column.find_ref_table(id_, self.writer.resolved.tables), id_) for id_ in ids)
        links = (self.writer.link_row(table.name if table else "", id_) for table, id_ in tables)
        if column.bullets and ids:
            return tuple(span for link in links for span in (Break(), *link))[1:]
        return join_spans(links, ", ") or (NOT_APPLICABLE,)
