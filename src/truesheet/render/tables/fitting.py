"""Makes a table fit the page: tighter, then on its side, then split by columns. Lengths are in points."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.document.blocks import Cell, Table
from truesheet.document.spans import split_lines
from truesheet.render.fonts import Metrics
from truesheet.render.tables.measuring import SMALLEST, TextMeasurer
from truesheet.render.tables.merges import find_spanning_cells, list_body_rows, with_columns


class Density(NamedTuple):
    """A type size and spacing in which a table can be set.

    `gap` is the least room between the contents of two cells; `padding` on each side is part of it.
    """

    size: float
    gap: float
    padding: float
    hyphenates: bool


DENSITIES = (
    Density(8.5, 10, 3, False),
    Density(8, 7.5, 2.5, False),
    Density(7.5, 6, 2, False),
    Density(7.5, 6, 2, True),
    Density(7, 4.5, 1.5, True),
    Density(SMALLEST, 3.5, 1.25, True),
)
# A table that must be split anyway need not be cramped too.
_SPLIT_DENSITY = 3
# In em: a code up to this width is not broken at its spaces.
SHORT_CODE = 13
# In em: what base.css gives the bullet of an item.
BULLET = 1


@dataclass
class _Need:
    """The widths of a column: with its lines broken as far as looks right, and with none broken."""

    least: float = 0
    most: float = 0
    # How much of its cells' text needs a second line or more.
    crowding: float = 0


class Fitted(NamedTuple):
    """A table, or a part of one, with the density and column widths at which it fits the page."""

    table: Table
    density: Density
    widths: tuple[float, ...]
    is_wide: bool = False


class Fitter:
    """A fitter of tables to the page, for one theme's fonts and one language."""

    def __init__(self, metrics: Metrics, language: str) -> None:
        self.metrics, self.language = metrics, language

    def fit(self, table: Table, room: float, wide_room: float | None) -> list[Fitted]:
        if fitted := self.fit_within(table, room, DENSITIES):
            return [fitted]
        if wide_room and (fitted := self.fit_within(table, wide_room, DENSITIES)):
            return [fitted._replace(is_wide=True)]
        return [part._replace(is_wide=bool(wide_room)) for part in self._split(table, wide_room or room)]

    def fit_within(self, table: Table, room: float, densities: Sequence[Density], fills: bool = False) -> Fitted | None:
        for density in densities:
            needs = self._measure_needs(table, density)
            if sum(need.least for need in needs) <= room:
                return Fitted(table, density, _share_out(needs, room, fills))
        return None

    def _split(self, table: Table, room: float) -> Iterator[Fitted]:
        widths = [need.least for need in self._measure_needs(table, DENSITIES[_SPLIT_DENSITY])]
        stub, rest = range(table.stub), widths[table.stub :]
        left = room - sum(widths[: table.stub])
        count = len(_pack(rest, left))
        # As few parts as can be, and those about equally full.
        limits = (sum(rest) / count * (1 + slack / 50) for slack in range(100))
        even = next((limit for limit in limits if limit <= left and len(_pack(rest, limit)) == count), left)
        for columns in _pack(rest, even):
            part = with_columns(table, [*stub, *(column + table.stub for column in columns)])
            # What does not fit even now is set too wide, and preflight reports it.
            yield self.fit_within(part, room, DENSITIES[_SPLIT_DENSITY:], fills=True) or Fitted(
                part, DENSITIES[-1], tuple(need.least for need in self._measure_needs(part, DENSITIES[-1]))
            )

    def _measure_needs(self, table: Table, density: Density) -> list[_Need]:
        measurer, body = TextMeasurer(self.metrics, density.size, self.language), list_body_rows(table)
        needs = [_Need() for _ in (table.head or body)[0]]
        for need, (before, after) in zip(needs, measure_figure_widths(table, measurer), strict=True):
            need.least = need.most = before + after + density.gap
        every = [
            spanning
            for rows in (table.head, body, table.footer)
            for row in find_spanning_cells(rows)
            for spanning in row
        ]
        for cell, first, count, _ in sorted(every, key=lambda spanning: spanning.columns):
            if cell.kind == "number" and count == 1:
                continue
            least, most = (width + density.gap for width in _measure_cell_need(cell, measurer, density))
            spanned = needs[first : first + count]
            lack = max(least - sum(need.least for need in spanned), 0) / count
            wish = max(most - sum(need.most for need in spanned), 0) / count
            for need in spanned:
                need.least += lack
                need.crowding += (most - least) / count
                need.most = max(need.most + wish, need.least)
        return needs


def measure_figure_widths(table: Table, measurer: TextMeasurer) -> list[tuple[float, float]]:
    """For each column, the most that its numbers take before and from the decimal sign."""
    widths, rows = [], [*list_body_rows(table), *table.footer]
    for column in zip(*rows, strict=True) if rows else [()] * len(table.head[0]):
        numbers = [cell.content for cell in column if cell.kind == "number"]
        before = max((measurer.measure(content[:1]) for content in numbers), default=0)
        widths.append((before, max((measurer.measure(content[1:]) for content in numbers if content[1:]), default=0)))
    return widths


def is_bold(cell: Cell) -> bool:
    return cell.kind in ("head", "id", "symbol")


def _measure_cell_need(cell: Cell, measurer: TextMeasurer, density: Density) -> tuple[float, float]:
    if cell.kind == "list":
        items = [_measure_cell_need(Cell(item, "words"), measurer, density) for item in split_lines(cell.content)]
        least, most = (max(widths) + BULLET * density.size for widths in zip((0, 0), *items, strict=True))
        return least, most
    width = measurer.measure(cell.content, is_bold(cell))
    if cell.kind not in ("head", "words", "code") or (cell.kind == "code" and width <= SHORT_CODE * density.size):
        return width, width
    if cell.kind == "code":
        pieces = (piece for span in cell.content for piece in (span.split() if isinstance(span, str) else [span]))
        longest = max(measurer.measure((piece,)) for piece in pieces) + density.size
    else:
        longest = min(measurer.measure_longest(cell.content, is_bold(cell), density.hyphenates), 24 * density.size)
    # A long text in a thin column would make a tower. A heading may have more lines than a cell.
    squarish = math.sqrt(width * density.size * (0.9 if cell.kind == "head" else 2 if density.hyphenates else 3))
    return min(width, max(longest, min(squarish, 24 * density.size))), width


def _share_out(needs: Sequence[_Need], room: float, fills: bool) -> tuple[float, ...]:
    least, most = sum(need.least for need in needs), sum(need.most for need in needs)
    if most > room:
        # A column's wish is for all its cells, so one long entry does not take the room of many.
        wishes = [math.sqrt(need.crowding) if need.most > need.least else 0 for need in needs]
        widths = [
            min(n.most, n.least + (room - least) * w / (sum(wishes) or 1)) for n, w in zip(needs, wishes, strict=True)
        ]
        rest, lack = room - sum(widths), most - sum(widths)
        return tuple(width + rest * (need.most - width) / lack for need, width in zip(needs, widths, strict=True))
    # The eye loses the row if a few columns are spread over the whole page.
    total = room if fills or most > 0.42 * room or len(needs) > 3 else 0.6 * room
    return tuple(need.most + (total - most) / len(needs) for need in needs)


def _pack(widths: Sequence[float], room: float) -> list[list[int]]:
    parts: list[list[int]] = [[]]
    used = 0.0
    for column, width in enumerate(widths):
        if parts[-1] and used + width > room:
            parts.append([])
            used = 0
        parts[-1].append(column)
        used += width
    return parts
