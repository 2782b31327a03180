"""Composes the footer rows of a printed table."""

from collections.abc import Callable, Iterator, Mapping
from itertools import groupby

from truesheet.document.blocks import Cell, Cells
from truesheet.model import table
from truesheet.model.table import FooterRow
from truesheet.resolve.footers import compute_sum
from truesheet.resolve.selections import Selection
from truesheet.typeset.grid_cells import compose_cell
from truesheet.typeset.writer import Writer


def compute_sums(selection: Selection) -> dict[str, table.Cell]:
    names = (name for row in selection.footer for name in row.sums)
    columns = {column.name: column for column in selection.columns}
    return {name.text: table.Cell(compute_sum(columns[name.text], selection.rows), name.location) for name in names}


def compose_footer(
    selection: Selection, width: int, grouped: Mapping[str, bool], merge: Callable[..., int], writer: Writer
) -> Iterator[Cells]:
    """`width` is the number of printed columns, and `merge` gives the number for a key of merged cells."""
    sums = compute_sums(selection)

    def compose_values(row: FooterRow) -> Iterator[Cell | None]:
        texts, summed = {name.text: text for name, text in row.cells}, {name.text for name in row.sums}
        yield from [None] * (width - len(selection.columns))
        for column in selection.columns:
            if column.name in summed:
                yield compose_cell(sums[column.name], column, grouped[column.name], {}, writer)._replace(extent=None)
            elif text := texts.get(column.name):
                yield Cell(writer.write_wording(text), "words", merge("footer", row, text), alignment="center")
            else:
                yield None

    for row in selection.footer:
        label = Cell(writer.write_wording(row.label), "head" if row.names else "words", merge("footer", row))
        values = list(compose_values(row)) if row.names else []
        if not values or (values[0] and row.label):  # No column is left for the label.
            yield (label._replace(alignment="left"),) * width
        cells: list[Cell] = []
        for is_given, run in groupby(values, key=bool):
            gap = Cell(merge=merge("footer", row, len(cells))) if cells else label
            cells += [cell if is_given and cell else gap for cell in run]
        if cells:
            yield tuple(cells)
