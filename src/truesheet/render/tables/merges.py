"""Turns a full matrix of cells into the rectangles that HTML wants."""

from collections.abc import Container, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from truesheet.document.blocks import Cell, Cells, Table
from truesheet.document.spans import Rich


class SpanningCell(NamedTuple):
    """A cell with the column where it starts, and the number of columns and rows that it spans."""

    cell: Cell
    column: int
    columns: int
    rows: int


def find_spanning_cells(rows: Sequence[Cells], cuts: Container[int] = ()) -> list[list[SpanningCell]]:
    """By the row in which they begin. None reaches down into a row in `cuts`, where its value is repeated."""
    result = []
    covered_until = [0] * len(rows[0]) if rows else []
    for top, row in enumerate(rows):
        own = []
        for left, cell in enumerate(row):
            if covered_until[left] > top:
                continue
            right, bottom = left + 1, top + 1
            if merge := cell.merge:
                while right < len(row) and row[right].merge == merge and covered_until[right] <= top:
                    right += 1
                while (
                    bottom < len(rows)
                    and bottom not in cuts
                    and all(c.merge == merge for c in rows[bottom][left:right])
                ):
                    bottom += 1
                covered_until[left:right] = [bottom] * (right - left)
            own.append(SpanningCell(cell, left, right - left, bottom - top))
        result.append(own)
    return result


def list_body_rows(table: Table) -> list[Cells]:
    return [row for group in table.groups for row in group]


def find_subheadings(table: Table) -> dict[int, Rich]:
    """By the row that each stands above."""
    return dict(zip(accumulate(map(len, table.groups), initial=0), table.subheadings, strict=False))


def with_columns(table: Table, columns: Sequence[int]) -> Table:
    def keep_columns(rows: Sequence[Cells]) -> tuple[Cells, ...]:
        return tuple(tuple(row[column] for column in columns) for row in rows)

    head = keep_columns(table.head)
    distinct = tuple(row for place, row in enumerate(head) if not place or row != head[place - 1])
    # A label is of no use in a part that has none of its values.
    pairs = zip(keep_columns(table.footer), table.footer, strict=True)
    footer = tuple(row for row, whole in pairs if _has_values(row) or not _has_values(whole))
    return replace(table, head=distinct, groups=tuple(map(keep_columns, table.groups)), footer=footer)


def _has_values(row: Cells) -> bool:
    return any(cell.content and cell.kind != "head" for cell in row)
