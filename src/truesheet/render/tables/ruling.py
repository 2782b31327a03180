"""Decides where a table has lines between its columns, which show the heading and the rows that a value belongs to."""

from collections.abc import Sequence
from itertools import pairwise

from truesheet.document.blocks import Cells, Table

# With fewer columns, the eye finds the heading without help.
_DENSE = 7


def is_ruled(table: Table) -> bool:
    """A table of many columns, one with headings over some of them, or one in which values are merged."""
    rows = [row for group in table.groups for row in group]
    if table.is_list or not rows:
        return False
    if len(rows[0]) >= _DENSE or any(table.stub < edge < len(rows[0]) for edge in find_edges(table)):
        return True
    values = [row[table.stub :] for row in rows]
    return _has_merged_neighbours(values) or _has_merged_neighbours(list(zip(*values, strict=True)))


def find_edges(table: Table) -> set[int]:
    """The columns at which a heading over several of them begins, or after which it has ended."""
    edges = set()
    for row in table.head:
        joined = {place for place, (a, b) in enumerate(pairwise(row), 1) if a.merge and a.merge == b.merge}
        edges |= {edge for place in joined for edge in (place - 1, place + 1)} - joined
    return edges


def _has_merged_neighbours(lines: Sequence[Cells]) -> bool:
    return any(one.merge and one.merge == other.merge for line in lines for one, other in pairwise(line))
