"""Composes a selection of a table as a grid: plain, transposed, or as a matrix."""

from collections.abc import Container, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal

from truesheet.document.blocks import Caption, Cell, Cells, Facet, Table
from truesheet.document.spans import Link, Rich, join_spans, to_plain
from truesheet.language.numbers import THIN
from truesheet.language.words import Word
from truesheet.model.table import Absent, Column, Group, Row
from truesheet.model.text import Wording
from truesheet.quantities.fitting_units import list_fitting_units
from truesheet.quantities.measures import Measure
from truesheet.resolve.selections import Selection
from truesheet.resolve.wordings import list_notes
from truesheet.typeset.grid_cells import compose_cell, is_grouped, write_note_mark
from truesheet.typeset.grid_footers import compose_footer, compute_sums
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
        title = (*caption.title, " – ", *_write_group_label(group, selection, writer))
        own = replace(selection, groups=(group,), shows_labels=False)
        yield _Grid(own, writer, anchored).compose_table(
            Caption(caption.anchor if place == 1 else None, label, title), origin
        )


def _write_group_label(group: Group, selection: Selection, writer: Writer) -> Rich:
    if selection.families and (own := selection.families.labels.get(group.id or "")):
        return _write_names((group.label or "", own), " – ", writer)
    return writer.write_wording(group.label) or (group.id or "",)


def _write_names(names: Iterable[Wording | str], separator: str, writer: Writer) -> Rich:
    return join_spans(((name,) if isinstance(name, str) else writer.write_title(name) for name in names), separator)


class _Grid:
    """A composer of the head and body of one printed table."""

    def __init__(self, selection: Selection, writer: Writer, anchored: Container[tuple[str, str]]) -> None:
        self.selection, self.writer, self.anchored = selection, writer, anchored
        self.source, self.notes = selection.table, list_notes(selection)
        marked = [key for key in self.notes if key in self.source.marked_notes]
        self.marks = {key: f"{number})" for number, key in enumerate(marked, 1)}
        rows = [*(row.cells for row in selection.rows), compute_sums(selection)]
        self.grouped = {
            c.name: is_grouped(c, [cells[c.name] for cells in rows if c.name in cells], writer)
            for c in selection.columns
        }
        self.heads_groups = selection.has_subheadings and not selection.transpose
        has_labels = selection.is_collapsed or any(group.label for group in selection.groups)
        self.has_labels = selection.shows_labels and has_labels and not self.heads_groups
        self._merges: dict[Hashable, int] = {}
        self._shared: dict[Hashable, Cell] = {}

    def merge(self, *key: Hashable) -> int:
        return self._merges.setdefault(key, len(self._merges) + 1)

    def compose_table(self, caption: Caption, origin: int) -> Table:
        notes = tuple((self.marks.get(key, ""), self._write_note(key)) for key in self.notes)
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
        if self.heads_groups:
            table = replace(
                table,
                subheadings=tuple(_write_group_label(g, self.selection, self.writer) for g in self.selection.groups),
            )
        if self.selection.transpose:
            table = self._add_column_subheadings(_transpose(table))
        elif (
            not table.stub
        ):  # Without ids, the first column is what tells the rows apart in each part of a split table.
            table = replace(table, stub=min(1, len(self.selection.columns) - 1))
        footer = compose_footer(self.selection, len(table.groups[0][0]), self.grouped, self.merge, self.writer)
        return replace(table, footer=tuple(footer))

    def _write_note(self, key: str) -> Rich:
        owners = self.selection.families.note_owners.get(key, ()) if self.selection.families else ()
        names = _write_names(owners, ", ", self.writer)
        return join_spans((names, self.writer.write_wording(self.source.notes[key])), ": ")

    def _add_column_subheadings(self, table: Table) -> Table:
        """To a transposed table, each of whose rows is a column."""
        columns = self.selection.columns
        if not (self.selection.has_subheadings and any(column.under for column in columns)):
            return table
        pairs = zip(columns, table.groups[0], strict=True)
        runs = [(top, tuple(row for _, row in run)) for top, run in groupby(pairs, key=lambda pair: pair[0].under[:1])]
        headings = tuple(self.writer.write_wording(top[0]) if top else () for top, _ in runs)
        return replace(table, groups=tuple(rows for _, rows in runs), subheadings=headings, is_list=False)

    def _compose_row(self, group: Group, row: Row) -> Cells:
        cells = [self._compose_cell(group, row, column) for column in self.selection.columns]
        if self.selection.merge_across:
            cells = self._merge_across(cells, self.selection.columns, row.id)
        if self.selection.shows_ids:
            cells.insert(0, self._compose_id(row))
        if self.has_labels:
            label = _write_group_label(group, self.selection, self.writer)
            kind: Literal["id", "head"] = "id" if self.selection.is_collapsed and not group.label else "head"
            cells.insert(0, Cell(label, kind, self.merge("label", group.id)))
        return tuple(cells)

    def _merge_across(self, cells: Sequence[Cell], columns: Sequence[Column], row: Hashable) -> list[Cell]:
        """Cells that are also merged downward give one block. 5 mm and 5 kg are not equal, but two dashes are."""

        def identify(place: int) -> Hashable:
            cell, column = cells[place], columns[place]
            if column.name not in self.selection.merge_across or not cell.content:
                return place
            return cell.content, (column.unit.symbol, column.deviation) if cell.extent else None

        merged: list[Cell] = []
        for _, run in groupby(range(len(cells)), key=identify):
            own = [cells[place] for place in run]
            if len(own) > 1:
                downward = tuple(cell.merge for cell in own)
                key = self.merge("across", len(merged), downward, None if all(downward) else row)
                own = [own[0]._replace(merge=key)] * len(own)
            merged += own
        return merged

    def _compose_id(self, row: Row) -> Cell:
        table, own = self.selection.find_source(row)
        key, writer = (table.name, own.id), self.writer
        text, sheet = writer.write_string(own.id), writer.sitemap.sheets.get(key) if writer.sitemap else None
        product = writer.product
        is_own = product is not None and product.table is table and any(each.id == own.id for each in product.rows)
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
            return compose_cell(cell, column, self.grouped[name], self.marks, self.writer, row.id)
        if key not in self._shared:
            composed = compose_cell(cell, column, self.grouped[name], self.marks, self.writer, group.id or "")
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
        if self.selection.has_subheadings and self.selection.transpose:
            columns = tuple(replace(column, under=column.under[1:]) for column in columns)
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
        above_labels = above_labels or ((self.writer.write_word(Word.FAMILY),) if self.selection.families else ())
        stub = [Cell(above_labels, "head", self.merge("labels"))] * self.has_labels
        above_ids = (*self._write_id_label(), *write_note_mark(self.source.id_note, self.marks))
        stub += [Cell(above_ids, "head", self.merge("ids"))] * self.selection.shows_ids
        # Beside a heading with nothing below it, one in the middle of all rows would seem to have slipped.
        below = zip(*rows[depth:], strict=True)
        if depth and not self.selection.transpose and any(not any(cell.content for cell in each) for each in below):
            return tuple((*(stub if n < depth else [Cell(kind=r[0].kind)] * len(stub)), *r) for n, r in enumerate(rows))
        return tuple((*stub, *row) for row in rows or [[]])

    def _compose_headings(self, place: int, columns: Sequence[Column]) -> list[Cell]:
        column = columns[place]
        paths = [column.under[: depth + 1] for depth in range(len(column.under))]
        stack = [Cell(self.writer.write_wording(path[-1]), "head", self.merge("under", path)) for path in paths]
        siblings = (other for other in columns if other.under[: len(column.under)] == column.under)
        if column.label or (stack and any(other.label or other.under != column.under for other in siblings)):
            stack.append(Cell(self._write_label(column), "head", self.merge("heading", place)))
        return stack

    def _list_facets(self) -> tuple[Facet, ...]:
        facets = [Facet(self.writer.write_word(Word.FAMILY) if self.selection.families else "")] * self.has_labels + [
            Facet(to_plain(self._write_id_label()))
        ] * self.selection.shows_ids
        for column in self.selection.columns:
            symbol = self._write_symbol(replace(column, deviation=None, note=None))
            own = " ".join(filter(None, map(to_plain, (self.writer.write_title(column.label), symbol))))
            above = (to_plain(self.writer.write_title(heading)) for heading in column.under)
            name = " – ".join(filter(None, (*above, own)))
            if column.unit.symbol:
                units = list_fitting_units(column.unit, self.writer.resolved.catalog.units)
                facets.append(Facet(f"{name} ({column.unit.symbol})", units))
            else:
                facets.append(Facet(name))
        return tuple(facets)

    def _write_title(self, column: Column) -> Rich:
        parts = [
            self._write_label(column),
            self._write_symbol(column),
            (f"({column.unit.symbol})",) if column.unit.symbol else (),
        ]
        return tuple(span for part in parts if part for span in (" ", *part))[1:]

    def _compose_matrix(self) -> tuple[tuple[Cells, ...], tuple[tuple[Cells, ...], ...]]:
        down, across, *inside = self.selection.columns
        keys = _list_keys(across, self.selection.rows)

        def compose_matrix_cell(row: Row | None, column: Column) -> Cell:
            if row is None:
                return Cell((NOT_APPLICABLE,))
            cell, grouped = row.cells[column.name], self.grouped[column.name]
            return compose_cell(cell, column, grouped, self.marks, self.writer, row.id)

        def compose_lines(own: Sequence[Row]) -> Iterator[Cells]:
            rows: dict[object, Row] = {(r.cells[down.name].content, r.cells[across.name].content): r for r in own}
            for line, first in _list_keys(down, own).items():
                cells = [compose_matrix_cell(rows.get((line, key)), column) for key in keys for column in inside]
                yield (compose_matrix_cell(first, down), *self._merge_across(cells, inside * len(keys), first.id))

        corner = Cell(self._write_title(down), "head", self.merge("corner"))
        head = [
            (
                corner,
                *[Cell(self._write_title(column), "head", self.merge("title", column.name))] * len(keys) * len(inside),
            )
            for column in ((*inside, across) if len(inside) == 1 else (across,))
        ]
        headings = (
            _as_heading(compose_matrix_cell(row, across))._replace(merge=self.merge("key", key))
            for key, row in keys.items()
        )
        head.append((corner, *(heading for heading in headings for _ in inside)))
        if len(inside) > 1:
            head.append((corner, *[Cell(self._write_title(column), "head") for column in inside] * len(keys)))
        parts = [group.rows for group in self.selection.groups] if self.heads_groups else [tuple(self.selection.rows)]
        return tuple(head), tuple(tuple(compose_lines(rows)) for rows in parts)


def _list_keys(column: Column, rows: Iterable[Row]) -> dict[object, Row]:
    """The first row for each value. Numbers are put in order; anything else stays as it comes."""
    first: dict[object, Row] = {}
    for row in rows:
        first.setdefault(row.cells[column.name].content, row)
    sizes = {key: key.base for key in first if isinstance(key, Measure)}
    return {key: first[key] for key in sorted(sizes, key=lambda key: sizes[key])} if len(sizes) == len(first) else first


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
