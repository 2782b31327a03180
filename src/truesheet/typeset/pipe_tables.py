"""Composes a table that is drawn with | in a chapter."""

import re

from truesheet.document.blocks import Caption, Cell, Table
from truesheet.document.spans import Rich, to_plain
from truesheet.model.chapter import PipeTable
from truesheet.typeset.writer import Writer

# A number, perhaps with its unit, is not broken.
_QUANTITY = re.compile(r"[-+−±<>≤≥]? ?[0-9][0-9.,\s]*\S{0,6}")


def compose_pipe_table(table: PipeTable, writer: Writer) -> Table:
    head, *body = ([writer.write_wording(cell) for cell in row] for row in table.rows)
    sides = table.alignments
    headings = tuple(Cell(text, "head", alignment=side) for text, side in zip(head, sides, strict=True))
    rows = tuple(
        tuple(
            Cell(text, "mark" if _is_quantity(text) else "words", alignment=side)
            for text, side in zip(row, sides, strict=True)
        )
        for row in body
    )
    origin, stub = writer.add_origin(table.rows[0][0].location), min(len(head) - 1, 1)
    if not rows:
        return Table(origin, Caption(None, "", ()), (), ((headings,),), stub)
    return Table(origin, Caption(None, "", ()), (headings,) if any(head) else (), (rows,), stub)


def _is_quantity(text: Rich) -> bool:
    return bool(_QUANTITY.fullmatch(to_plain(text)))
