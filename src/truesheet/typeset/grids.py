"""Composes a selection of a table as a grid: plain, transposed, or as a matrix."""

from collections.abc import Container, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from truesheet.document.blocks import Caption, Cell, Cells, Table
from truesheet.document.spans import Link, Rich, to_plain
from truesheet.language.numbers import THIN
from truesheet.language.words import Word
from truesheet.model.table import Absent, Column, Group, Row
from truesheet.quantities.measures import Measure
from truesheet.resolve.selections import Selection
from truesheet.resolve.wordings import list_notes
from truesheet.typeset.grid_cells import compose_cell, is_grouped, write_note_mark
from truesheet.typeset.places import make_row_anchor
from truesheet.typeset.symbols import is_long_word, is_spelt_by, write_symbol
from truesheet.typeset.writer import NOT_APPLICABLE, Writer


def compose_tables(
    selection: Selection, caption: Caption, origin: int, writer: Writer, anchored: Container[tuple[str, str]] = ()
) -> Iterator[Table]:
    """`anchored` has the rows, by table and id, that links lead to."""
    if not selection.per_group or selection.groups[0].id is None:
        yield _Grid(selection, writer, anchored).compose_table(caption, origin)
        return
    for place, group in enumerate(selection.groups, 1):
        label = f"{caption.label}.{place}" if caption.label and len(selection.groups) > 1 else caption.label
        title = (*caption.title, " – ", *(writer.write_wording(group.label) or (group.id or "",)))
        own = replace(selection, groups=(group,), shows_labels=False)
        yield _Grid(own, writer, anchored).compose_table(
            Caption(caption.anchor if place == 1 else None, label, title), origin
        )


class _Grid:
    """A composer of the head and body of one printed table."""

    def __init__(self, selection: Selection, writer: Writer, anchored: Container[tuple[str, str]]) -> None:
        self.selection, self.writer, self.anchored = selection, writer, anchored
        self.source, self.notes = selection.table, list_notes(selection)
        marked = [key for key in self.notes if key in self.source.marked_notes]
        self.marks = {key: f"{number})" for number, key in enumerate(marked, 1)}
        rows = list(selection.rows)
        self.grouped = {c.name: is_grouped(c, [row.cells[c.name] for row in rows], writer) for c in selection.columns}
        has_labels = selection.is_collapsed or any(group.label for group in selection.groups)
        self.has_labels = selection.shows_labels and has_labels
        self._merges: dict[Hashable, int] = {}
        self._shared: dict[Hashable, Cell] = {}

    def merge(self, *key: Hashable) -> int:
        return self._merges.setdefault(key, len(self._merges) + 1)

    def compose_table(self, caption: Caption, origin: int) -> Table:
        notes = tuple(
            (self.marks.get(key, ""), self.writer.write_wording(self.source.notes[key])) for key in self.notes
        )
        if self.selection.is_matrix:
            table = Table(origin, caption, *self._compose_matrix(), stub=1, notes=notes)
        else:
            groups = tuple(
                tuple(self._compose_row(group, row) for row in group.rows) for group in self.selection.groups
            )
            if self.selection.is_collapsed:
                groups = (tuple(rows[0] for rows in groups),)
            stub = self.has_labels + self.selection.shows_ids
            table = Table(origin, caption, self._compose_head(), groups, stub, notes, self._list_facets())
        if self.selection.transpose:
            return _transpose(table)
        # Without ids, the first column is what tells the rows apart in each part of a split table.
        return table if table.stub else replace(table, stub=min(1, len(self.selection.columns) - 1))

    def _compose_row(self, group: Group, row: Row) -> Cells:
        cells = [self._compose_cell(group, row, column) for column in self.selection.columns]
        if self.selection.shows_ids:
            cells.insert(0, self._compose_id(row))
        if self.has_labels:
            label = self.writer.write_wording(group.label) or (group.id or "",)
            kind: Literal["id", "head"] = "id" if self.selection.is_collapsed and not group.label else "head"
            cells.insert(0, Cell(label, kind, self.merge("label", group.id)))
        return tuple(cells)

    def _compose_id(self, row: Row) -> Cell:
        key, writer = (self.source.name, row.id), self.writer
        text, sheet = writer.write_string(row.id), writer.sitemap.sheets.get(key) if writer.sitemap else None
        is_own = writer.product is not None and writer.product.table is self.source and row in writer.product.rows
        content = (Link(sheet, text),) if sheet and not is_own else text
        anchor = make_row_anchor(*key) if key in self.anchored else None
        mark = write_note_mark(self.source.row_notes.get(row.id), self.marks)
        return Cell((*content, *mark), "id", anchor=anchor, remark=writer.remarks.get(row.location[:3], ""))

    def _compose_cell(self, group: Group, row: Row, column: Column) -> Cell:
        name, cell = column.name, row.cells[column.name]
        key: Hashable = None
        if name in self.selection.merge and cell.content is not Absent.BLANK:
            key = (name, cell.content, cell.note)
        elif cell is group.shared.get(name):
            key = (name, group.id)
        if key is None:
            return compose_cell(cell, column, self.grouped[name], self.marks, self.writer)
        if key not in self._shared:
            composed = compose_cell(cell, column, self.grouped[name], self.marks, self.writer)
            self._shared[key] = composed._replace(merge=self.merge(key))
        return self._shared[key]

    def _write_symbol(self, column: Column) -> Rich:
        is_word = is_long_word(column.name) or (column.label and is_spelt_by(column.name, column.label.text))
        is_needless = column.label and not column.symbol and (column.kind != "number" or is_word)
        symbol = () if is_needless else write_symbol(column.symbol or column.name)
        if column.deviation:
            symbol = (*symbol, f"{THIN if symbol else ''}(", self.writer.write_deviation(column.deviation), ")")
        return symbol if column.label else (*symbol, *write_note_mark(column.note, self.marks))

    def _write_label(self, column: Column) -> Rich:
        return (
            (*self.writer.write_wording(column.label), *write_note_mark(column.note, self.marks))
            if column.label
            else ()
        )

    def _write_id_label(self) -> Rich:
        return self.writer.write_wording(self.source.id_label) or (self.writer.write_word(Word.DESIGNATION),)

    def _compose_head(self) -> tuple[Cells, ...]:
        columns = self.selection.columns
        stacks = [self._compose_headings(place, columns) for place in range(len(columns))]
        depth = max(map(len, stacks), default=0)
        # The last heading of a column reaches down to the row of the symbols.
        filled = [[*stack, *[stack[-1] if stack else Cell(kind="head")] * (depth - len(stack))] for stack in stacks]
        rows = [[stack[level] for stack in filled] for level in range(depth)]
        for row in (
            [Cell(self._write_symbol(column), "symbol") for column in columns],
            [Cell((column.unit.symbol,) if column.unit.symbol else (), "unit") for column in columns],
        ):
            rows += [row] if any(cell.content for cell in row) else []
        above_labels = self._write_id_label() if self.selection.is_collapsed else ()
        stub = [Cell(above_labels, "head", self.merge("labels"))] * self.has_labels
        above_ids = (*self._write_id_label(), *write_note_mark(self.source.id_note, self.marks))
        stub += [Cell(above_ids, "head", self.merge("ids"))] * self.selection.shows_ids
        return tuple((*stub, *row) for row in rows or [[]])

    def _compose_headings(self, place: int, columns: Sequence[Column]) -> list[Cell]:
        column = columns[place]
        paths = [column.under[: depth + 1] for depth in range(len(column.under))]
        stack = [Cell(self.writer.write_wording(path[-1]), "head", self.merge("under", path)) for path in paths]
        siblings = (other for other in columns if other.under[: len(column.under)] == column.under)
        if column.label or (stack and any(other.label or other.under != column.under for other in siblings)):
            stack.append(Cell(self._write_label(column), "head", self.merge("heading", place)))
        return stack

    def _list_facets(self) -> tuple[str, ...]:
        names = [""] * self.has_labels + [to_plain(self._write_id_label())] * self.selection.shows_ids
        for column in self.selection.columns:
            words = [
                to_plain(self.writer.write_wording(column.label)),
                to_plain(self._write_symbol(replace(column, deviation=None, note=None))),
            ]
            names.append(" ".join(filter(None, words)) + (f" ({column.unit.symbol})" if column.unit.symbol else ""))
        return tuple(names)

    def _write_title(self, column: Column) -> Rich:
        parts = [
            self._write_label(column),
            self._write_symbol(column),
            (f"({column.unit.symbol})",) if column.unit.symbol else (),
        ]
        return tuple(span for part in parts if part for span in (" ", *part))[1:]

    def _compose_matrix(self) -> tuple[tuple[Cells, ...], tuple[tuple[Cells, ...], ...]]:
        down, across, inside = self.selection.columns
        lines, columns = self._list_keys(down), self._list_keys(across)
        rows: dict[object, Row] = {
            (row.cells[down.name].content, row.cells[across.name].content): row for row in self.selection.rows
        }

        def compose_matrix_cell(row: Row | None, column: Column) -> Cell:
            if row is None:
                return Cell((NOT_APPLICABLE,))
            return compose_cell(row.cells[column.name], column, self.grouped[column.name], self.marks, self.writer)

        corner = Cell(self._write_title(down), "head", self.merge("corner"))
        banners = [
            Cell(self._write_title(column), "head", self.merge("title", column.name)) for column in (inside, across)
        ]
        head = [(corner, *[banner] * len(columns)) for banner in banners]
        head.append((corner, *(_as_heading(compose_matrix_cell(row, across)) for row in columns.values())))
        body = tuple(
            (compose_matrix_cell(first, down), *(compose_matrix_cell(rows.get((line, key)), inside) for key in columns))
            for line, first in lines.items()
        )
        return tuple(head), (body,)

    def _list_keys(self, column: Column) -> dict[object, Row]:
        """The first row for each value. Numbers are put in order; anything else stays as it comes."""
        rows: dict[object, Row] = {}
        for row in self.selection.rows:
            rows.setdefault(row.cells[column.name].content, row)
        sizes = {key: key.base for key in rows if isinstance(key, Measure)}
        return (
            {key: rows[key] for key in sorted(sizes, key=lambda key: sizes[key])} if len(sizes) == len(rows) else rows
        )


def _as_heading(cell: Cell) -> Cell:
    return cell._replace(kind="head" if cell.kind == "words" else "id", extent=None)


def _transpose(table: Table) -> Table:
    # A column now holds several quantities, so their decimal signs have nothing to align with.
    rows = (row for group in table.groups for row in group)
    body = [tuple(cell._replace(kind="mark") if cell.kind == "number" else cell for cell in row) for row in rows]
    lines = list(zip(*table.head, *body, strict=True))
    # Headings that are blank in every line would leave an empty column.
    kept = [n for n in range(len(lines[0])) if n >= len(table.head) or any(line[n].content for line in lines)]
    lines = [tuple(line[n] for n in kept) for line in lines]
    head, rest = tuple(lines[: table.stub]), tuple(lines[table.stub :])
    if not rest:
        return table
    stub = len(kept) - len(body)
    return replace(table, head=head, groups=(rest,), stub=stub, facets=(), is_list=len(body) == 1)
