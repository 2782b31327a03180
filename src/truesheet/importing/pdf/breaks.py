"""Gives a value that is printed once for several rows to those of them that stand beyond a page break."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from truesheet.importing.pdf.printed import PrintedCell, PrintedTable

_PERHAPS_CONTINUED = "that stands across a page break, and may be meant for this row too"

_Column = list[PrintedCell | None]


def carry_over_breaks(table: PrintedTable, breaks: Sequence[int]) -> PrintedTable:
    """`breaks` are the rows that begin a further part of the table."""
    if not breaks:
        return table
    columns = [list(column) for column in zip(*table.rows, strict=True)]
    carried: list[PrintedCell] = []
    for at, column in enumerate(columns):
        if at in table.filled:
            for row in range(1, len(column)):
                column[row] = column[row] or column[row - 1]
        elif any(upper and upper is lower for upper, lower in pairwise(column)):
            carried += _carry_merged(column, breaks, has_band=[row in table.bands for row in breaks])
    return replace(table, rows=list(zip(*columns, strict=True)), carried=carried)


def _carry_merged(column: _Column, breaks: Sequence[int], has_band: Sequence[bool]) -> list[PrintedCell]:
    """Gives the cells that were surely continued. In a column with other gaps, one at a break may be meant as a gap."""
    gaps = [_find_gap(column, row) for row in breaks]
    is_full = {row for gap in gaps for row in gap} >= {row for row, cell in enumerate(column) if not cell}
    carried = []
    for start, gap, is_new_group in zip(breaks, gaps, has_band, strict=True):
        if not gap or not (cell := column[start - 1] or column[start]) or column[gap[0]]:
            continue
        if is_full and not is_new_group:
            carried.append(cell)
        else:
            cell = replace(cell, doubt=_PERHAPS_CONTINUED)
        for row in gap:
            column[row] = cell
    return carried


def _find_gap(column: _Column, start: int) -> list[int]:
    """The empty rows right after a break, or else right before it."""
    rows = range(start - 1, -1, -1) if column[start] else range(start, len(column))
    return list(takewhile(lambda row: not column[row], rows))
