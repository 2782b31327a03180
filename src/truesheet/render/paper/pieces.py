"""Cuts a chapter with a very long table into pieces, which are laid out one after another.

A layout takes about 20 kB for each cell. A piece stops some way into the table, its last page is dropped, and the next
begins with that page's first row. So the pages are those of one layout, but for what `filling` tries.
"""

import math
from typing import NamedTuple

from markupsafe import Markup

CELLS_IN_A_PIECE, _ROWS_IN_A_PIECE = 6000, 800
_BEGIN, _END = "<!--piece begins-->", "<!--piece ends-->"


class Row(NamedTuple):
    """A row of a document, by the number of its table."""

    table: int
    place: int


class Piece:
    """The stretch of a document that is laid out at once: from `start`, or the beginning, to before `end`.

    The end is found while the document is written. It stays None for the last piece. `scale` makes a piece longer.
    """

    def __init__(self, start: Row | None = None, scale: int = 1) -> None:
        self.start, self.scale = start, scale
        self.end: Row | None = None

    def choose_rows(self, table: int, rows: int, columns: int) -> range:
        """For a table that stands in no other block. None of a table that lies outside."""
        if (self.start and table < self.start.table) or (self.end and table > self.end.table):
            return range(0)
        first = self.start.place if self.start and self.start.table == table else 0
        most = self.scale * min(CELLS_IN_A_PIECE / columns, _ROWS_IN_A_PIECE)
        # A small rest is not worth a piece of its own.
        if rows - first <= 1.25 * most:
            return range(first, rows)
        self.end = Row(table, first + math.ceil(most))
        return range(first, self.end.place)

    def mark(self, table: int, markup: Markup) -> Markup:
        """Notes where the piece begins or ends, if that is at this table."""
        before = _BEGIN if self.start and self.start.table == table else ""
        return Markup(before) + markup + Markup(_END if self.end and self.end.table == table else "")

    def mark_wide(self, markup: Markup) -> Markup:
        """Puts blocks on pages that lie on their side, also where the piece begins or ends among them."""
        opening, closing = '<div class="wide">', "</div>"
        return Markup(opening + str(markup).replace(_BEGIN, _BEGIN + opening).replace(_END, closing + _END) + closing)

    def cut(self, body: Markup) -> Markup:
        return Markup(str(body).rpartition(_BEGIN)[2].partition(_END)[0])
