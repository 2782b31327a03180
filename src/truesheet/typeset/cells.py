"""Composes the cells of a table's body."""

import math
from collections.abc import Mapping

from truesheet.document.blocks import Cell
from truesheet.document.spans import Rich, Styled, joined
from truesheet.language.numbers import THIN, format_fit
from truesheet.model import table
from truesheet.model.table import Absent, Column, Content
from truesheet.model.text import Wording, Words
from truesheet.quantities.measures import Measure, Range
from truesheet.source.yaml_writer import scalar
from truesheet.typeset.writer import NOT_APPLICABLE, Writer


def note_mark(key: str | None, marks: Mapping[str, str]) -> Rich:
    return (Styled("sup", (THIN + marks[key],)),) if key and key in marks else ()


def is_grouped(column: Column, cells: list[table.Cell], writer: Writer) -> bool:
    """If one number of a column has its digits grouped, all have."""
    if column.kind != "number":
        return False
    contents = [cell.content for cell in cells]
    ends = [end for content in contents if isinstance(content, Range) for end in (content.low, content.high)]
    return any(writer.numbers.is_grouped(each.number) for each in (*contents, *ends) if isinstance(each, Measure))


def compose_cell(cell: table.Cell, column: Column, grouped: bool, marks: Mapping[str, str], writer: Writer) -> Cell:
    composed = _composed(cell, column, grouped, marks, writer)
    return composed._replace(remark=writer.remarks.get(cell.location[:3], "")) if writer.remarks else composed


def _composed(cell: table.Cell, column: Column, grouped: bool, marks: Mapping[str, str], writer: Writer) -> Cell:
    content, mark = cell.content, note_mark(cell.note, marks) if cell.note else ()
    match content:
        case Measure():
            return _number(content, column, grouped, mark, writer)
        case Range():
            low, high = (float(end.number.value) if end else None for end in (content.low, content.high))
            extent = (-math.inf if low is None else low, math.inf if high is None else high)
            return Cell((writer.numbers.bare(content, grouped), *mark), "mark", extent=extent)
        case Absent.ON_REQUEST:
            return Cell((writer.word("on request"), *mark), "words")
        case Absent():
            return Cell((NOT_APPLICABLE if content is Absent.NOT_APPLICABLE else content.value, *mark))
        case Wording():
            return Cell((*writer.text(content), *mark), "words")
    if column.ref:
        ids = content if isinstance(content, tuple) else (content,)
        links = joined((writer.row_link(column.ref.text, id_) for id_ in ids), ", ")
        return Cell((*(links or (NOT_APPLICABLE,)), *mark), "code")
    assert isinstance(content, str)
    return Cell((*writer.string(content), *mark), "words" if isinstance(content, Words) else "code")


def _number(amount: Measure, column: Column, grouped: bool, mark: Rich, writer: Writer) -> Cell:
    deviation, value = amount.deviation, float(str(amount.number))
    if deviation and amount.deviation_only:
        size = float(max(abs(deviation.upper.value), abs(deviation.lower.value)))
        return Cell((writer.deviation(deviation), *mark), "mark", extent=(size, size))
    before, after = writer.numbers.split(amount.number, grouped)
    after += format_fit(amount)
    rest: Rich = (after,) if after else ()
    if deviation and deviation != column.deviation:  # The column's own stands in its heading.
        rest = (after + THIN, writer.deviation(deviation))
    return Cell((before, *rest, *mark), "number", extent=(value, value))


def notation(content: Content, column: Column) -> str:
    """A cell as a table file has it. The tolerance of the whole column is no part of it."""
    match content:
        case Absent():
            return content.value
        case Wording():
            return content.text
        case tuple():
            return f"[{', '.join(map(scalar, content))}]"
        case Measure() if content.deviation == column.deviation and not content.deviation_only:
            return f"{content.number} {content.fit}" if content.fit else str(content.number)
    return str(content)


def wording_of(content: Content) -> Wording | None:
    return content.wording if isinstance(content, Words) else content if isinstance(content, Wording) else None
