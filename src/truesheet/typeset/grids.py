"""Composes a selection of a table as a grid: plain, transposed, or as a matrix."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from truesheet.document.blocks import Caption, Cell, Cells, Table
from truesheet.document.spans import Link, Rich, plain
from truesheet.language.numbers import THIN
from truesheet.model.chapter import Block
from truesheet.model.table import Absent, Column, Group, Row
from truesheet.quantities.measures import Measure
from truesheet.resolve.selections import Selection
from truesheet.resolve.wordings import notes_of
from truesheet.typeset.cells import compose_cell, is_grouped, note_mark
from truesheet.typeset.sitemap import row_anchor
from truesheet.typeset.symbols import is_long_word, is_spelt_by, symbol_text
from truesheet.typeset.writer import NOT_APPLICABLE, Writer


def compose_tables(
    selection: Selection, caption: Caption, origin: int, writer: Writer, block: Block | None = None
) -> Iterator[Table]:
    """`block` is the directive, whose rows get anchors if it is the first to print them."""
    if not selection.per_group or selection.groups[0].id is None:
        yield _Grid(selection, writer, block).table(caption, origin)
        return
    for place, group in enumerate(selection.groups, 1):
        label = f"{caption.label}.{place}" if caption.label and len(selection.groups) > 1 else caption.label
        title = (*caption.title, " – ", *(writer.text(group.label) or (group.id or "",)))
        own = replace(selection, groups=(group,), shows_labels=False)
        yield _Grid(own, writer, block).table(Caption(caption.anchor if place == 1 else None, label, title), origin)


class _Grid:
    def __init__(self, selection: Selection, writer: Writer, block: Block | None) -> None:
        self.selection, self.writer, self.block = selection, writer, block
        self.source, self.notes = selection.table, notes_of(selection)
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

    def table(self, caption: Caption, origin: int) -> Table:
        notes = tuple((self.marks.get(key, ""), self.writer.text(self.source.notes[key])) for key in self.notes)
        if self.selection.is_matrix:
            table = Table(origin, caption, *self._matrix(), stub=1, notes=notes)
        else:
            groups = tuple(tuple(self._row(group, row) for row in group.rows) for group in self.selection.groups)
            if self.selection.is_collapsed:
                groups = (tuple(rows[0] for rows in groups),)
            stub = self.has_labels + self.selection.shows_ids
            table = Table(origin, caption, self._head(), groups, stub, notes, self._facets())
        if self.selection.transpose:
            return _transposed(table)
        # Without ids, the first column is what tells the rows apart in each part of a split table.
        return table if table.stub else replace(table, stub=min(1, len(self.selection.columns) - 1))

    def _row(self, group: Group, row: Row) -> Cells:
        cells = [self._cell(group, row, column) for column in self.selection.columns]
        if self.selection.shows_ids:
            cells.insert(0, self._id(row))
        if self.has_labels:
            label = self.writer.text(group.label) or (group.id or "",)
            kind: Literal["id", "head"] = "id" if self.selection.is_collapsed and not group.label else "head"
            cells.insert(0, Cell(label, kind, self.merge("label", group.id)))
        return tuple(cells)

    def _id(self, row: Row) -> Cell:
        key, writer = (self.source.name, row.id), self.writer
        text, sheet = writer.string(row.id), writer.sitemap.sheets.get(key) if writer.sitemap else None
        is_own = (
            writer.sheet is not None and writer.sheet.product.table is self.source and row in writer.sheet.product.rows
        )
        is_first = writer.outline is not None and self.block is not None and writer.outline.rows.get(key) is self.block
        content = (Link(sheet, text),) if sheet and not is_own else text
        anchor = row_anchor(*key) if is_first and not writer.sheet else None
        mark = note_mark(self.source.row_notes.get(row.id), self.marks)
        return Cell((*content, *mark), "id", anchor=anchor, remark=writer.remarks.get(row.location[:3], ""))

    def _cell(self, group: Group, row: Row, column: Column) -> Cell:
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

    def _symbol(self, column: Column) -> Rich:
        is_word = is_long_word(column.name) or (column.label and is_spelt_by(column.name, column.label.text))
        is_needless = column.label and not column.symbol and (column.kind != "number" or is_word)
        symbol = () if is_needless else symbol_text(column.symbol or column.name)
        if column.deviation:
            symbol = (*symbol, f"{THIN if symbol else ''}(", self.writer.deviation(column.deviation), ")")
        return symbol if column.label else (*symbol, *note_mark(column.note, self.marks))

    def _label(self, column: Column) -> Rich:
        return (*self.writer.text(column.label), *note_mark(column.note, self.marks)) if column.label else ()

    def _id_label(self) -> Rich:
        return self.writer.text(self.source.id_label) or (self.writer.word("Designation"),)

    def _head(self) -> tuple[Cells, ...]:
        columns = self.selection.columns
        stacks = [self._headings(place, columns) for place in range(len(columns))]
        depth = max(map(len, stacks), default=0)
        # The last heading of a column reaches down to the row of the symbols.
        filled = [[*stack, *[stack[-1] if stack else Cell(kind="head")] * (depth - len(stack))] for stack in stacks]
        rows = [[stack[level] for stack in filled] for level in range(depth)]
        for row in (
            [Cell(self._symbol(column), "symbol") for column in columns],
            [Cell((column.unit.symbol,) if column.unit.symbol else (), "unit") for column in columns],
        ):
            rows += [row] if any(cell.content for cell in row) else []
        above_labels = self._id_label() if self.selection.is_collapsed else ()
        stub = [Cell(above_labels, "head", self.merge("labels"))] * self.has_labels
        above_ids = (*self._id_label(), *note_mark(self.source.id_note, self.marks))
        stub += [Cell(above_ids, "head", self.merge("ids"))] * self.selection.shows_ids
        return tuple((*stub, *row) for row in rows or [[]])

    def _headings(self, place: int, columns: Sequence[Column]) -> list[Cell]:
        column = columns[place]
        paths = [column.under[: depth + 1] for depth in range(len(column.under))]
        stack = [Cell(self.writer.text(path[-1]), "head", self.merge("under", path)) for path in paths]
        siblings = (other for other in columns if other.under[: len(column.under)] == column.under)
        if column.label or (stack and any(other.label or other.under != column.under for other in siblings)):
            stack.append(Cell(self._label(column), "head", self.merge("heading", place)))
        return stack

    def _facets(self) -> tuple[str, ...]:
        names = [""] * self.has_labels + [plain(self._id_label())] * self.selection.shows_ids
        for column in self.selection.columns:
            words = [
                plain(self.writer.text(column.label)),
                plain(self._symbol(replace(column, deviation=None, note=None))),
            ]
            names.append(" ".join(filter(None, words)) + (f" ({column.unit.symbol})" if column.unit.symbol else ""))
        return tuple(names)

    def _title(self, column: Column) -> Rich:
        parts = [self._label(column), self._symbol(column), (f"({column.unit.symbol})",) if column.unit.symbol else ()]
        return tuple(span for part in parts if part for span in (" ", *part))[1:]

    def _matrix(self) -> tuple[tuple[Cells, ...], tuple[tuple[Cells, ...], ...]]:
        down, across, inside = self.selection.columns
        lines, columns = self._keys(down), self._keys(across)
        rows: dict[object, Row] = {
            (row.cells[down.name].content, row.cells[across.name].content): row for row in self.selection.rows
        }

        def cell(row: Row | None, column: Column) -> Cell:
            if row is None:
                return Cell((NOT_APPLICABLE,))
            return compose_cell(row.cells[column.name], column, self.grouped[column.name], self.marks, self.writer)

        corner = Cell(self._title(down), "head", self.merge("corner"))
        banners = [Cell(self._title(column), "head", self.merge("title", column.name)) for column in (inside, across)]
        head = [(corner, *[banner] * len(columns)) for banner in banners]
        head.append((corner, *(_as_heading(cell(row, across)) for row in columns.values())))
        body = tuple(
            (cell(first, down), *(cell(rows.get((line, key)), inside) for key in columns))
            for line, first in lines.items()
        )
        return tuple(head), (body,)

    def _keys(self, column: Column) -> dict[object, Row]:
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


def _transposed(table: Table) -> Table:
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
