"""What a printed table shows: which columns and rows, in which arrangement."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, permutations

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.indexes import RowIndex
from truesheet.expressions.types import RecordType
from truesheet.expressions.values import Record, attempt, has_key
from truesheet.finding_codes.tables import TABLE_VIEW
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.table import Absent, Cell, Column, FooterRow, Group, Row, Table, View
from truesheet.model.text import Formula, Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.footers import check_sum, select_footer
from truesheet.resolve.formulas import Context, bind_condition, holds, report_fault
from truesheet.resolve.names import find_named
from truesheet.resolve.products import Product
from truesheet.resolve.sorting import sort_groups
from truesheet.resolve.trade import Entry


@dataclass(frozen=True)
class Families:
    """What a table that was joined from several keeps of them. The label of each of its groups is a family's title."""

    # By the id of a joined row, its table and the row there.
    sources: Mapping[str, tuple[Table, Row]]
    # By the id of a joined group, the label that it had in its table.
    labels: Mapping[str, Wording | str]
    # By the key of a note that is not about all rows, what it is about.
    note_owners: Mapping[str, tuple[Wording | str, ...]]


@dataclass(frozen=True)
class Selection:
    """The rows and columns of a table that are printed, with their arrangement.

    In a matrix, `columns` are those down, across and in the cells.
    """

    table: Table
    title: Wording
    columns: tuple[Column, ...]
    groups: tuple[Group, ...]
    shows_ids: bool = True
    shows_labels: bool = True
    transpose: bool = False
    per_group: bool = False
    merge: frozenset[str] = frozenset()
    is_matrix: bool = False
    # Each group has only its first row, which stands for all and is named after the group.
    is_collapsed: bool = False
    merge_across: frozenset[str] = frozenset()
    has_subheadings: bool = False
    footer: tuple[FooterRow, ...] = ()
    families: Families | None = None

    @property
    def rows(self) -> Iterator[Row]:
        return (row for group in self.groups for row in group.rows)

    def find_source(self, row: Row) -> tuple[Table, Row]:
        return self.families.sources[row.id] if self.families else (self.table, row)


def find_table(name: Snippet, resolved: ResolvedCatalog, findings: Collector) -> Table | None:
    find_named(name, "table", resolved.catalog.tables, findings)
    return resolved.tables.get(name.text)


def find_columns(names: Sequence[Snippet], table: Table, findings: Collector) -> tuple[Column, ...]:
    for name in names:
        if name.text not in table.columns:
            message = f"{table.name} has no column '{name.text}'"
            findings.add(TABLE_VIEW, message, name.location, suggest_name(name.text, table.columns))
    return tuple(table.columns[name.text] for name in names if name.text in table.columns)


def select(
    table: Table, view: View, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> Selection | None:
    is_narrowed = view.footer is None and view.columns is not None
    view, findings = view.over(table.view), findings.about(table=table.name)
    groups = select_groups(table, view.where, resolved, context, findings)
    names = [name for name in view.columns or () if name.text != "id"]
    columns = list_visible_columns(table) if view.columns is None else find_columns(names, table, findings)
    merge = frozenset(column.name for column in find_columns(view.merge or (), table, findings))
    shows_ids = not table.id_hidden or len(names) < len(view.columns or ())
    across = frozenset(column.name for column in find_columns(view.merge_across or (), table, findings))
    selection = Selection(
        table,
        view.title or table.title,
        columns,
        groups,
        shows_ids,
        transpose=bool(view.transpose),
        per_group=bool(view.per_group),
        merge=merge,
        merge_across=across,
    )
    if view.subheadings:
        selection = replace(selection, has_subheadings=_can_have_subheadings(table, view, view.subheadings, findings))
    if view.collapse and not view.matrix:
        selection = _collapse(selection, view.columns or (), findings)
    if view.sort:
        ordered = sort_groups(selection.groups, view.sort, selection.is_collapsed, table, resolved.tables, findings)
        selection = replace(selection, groups=ordered)
    if matrix := view.matrix:
        columns = find_columns([matrix.down, matrix.across, *matrix.cells], table, findings)
        selection = replace(selection, columns=columns, shows_ids=False, is_matrix=True)
        if len(columns) < 2 + len(matrix.cells) or not _has_one_row_per_cell(selection, matrix.cells[0], findings):
            return None
    if view.footer:
        selection = _add_footer(selection, view.footer, is_narrowed, findings)
    return selection if groups and (selection.columns or selection.shows_ids) else None


def _can_have_subheadings(table: Table, view: View, key: Snippet, findings: Collector) -> bool:
    if view.transpose and view.matrix:
        message, advice = "a transposed matrix has no sub-headings", "Swap 'down' and 'across' instead of transposing."
    elif view.transpose and not any(column.under for column in table.columns.values()):
        message = f"the sub-headings of a transposed table are its columns' 'under', but {table.name} has none"
        advice = "Add them, or write 'subheadings: false'."
    elif not view.transpose and not table.shared_by_group and table.is_whole and table.groups:
        message, advice = f"{table.name} has no groups to give sub-headings", "Put its rows into 'groups'."
    else:
        # Otherwise the label is the caption, or names the group's one row.
        return bool(view.transpose or not (view.per_group or (view.collapse and not view.matrix)))
    findings.add(TABLE_VIEW, message, key.location, advice)
    return False


def _add_footer(selection: Selection, footer: Sequence[FooterRow], is_narrowed: bool, findings: Collector) -> Selection:
    table, rows = selection.table, []
    for row in select_footer(footer, table, selection.columns, is_narrowed, findings):
        if row.names and (selection.transpose or selection.is_matrix):
            message = f"the footer of a {'matrix' if selection.is_matrix else 'transposed table'} has only labels"
            advice = "Remove its 'sum' and 'cells', or give this {table} its own 'footer', such as []."
            findings.add(TABLE_VIEW, message, row.names[0].location, advice)
        elif row.sums and selection.is_collapsed:
            message = "a collapsed table has no sum, as one row stands for several"
            findings.add(TABLE_VIEW, message, row.sums[0].location, "Remove 'sum' or 'collapse'.")
        elif all(check_sum(name, table.columns[name.text], selection.rows, findings) for name in row.sums):
            rows.append(row)
    return replace(selection, footer=tuple(rows))


def _collapse(selection: Selection, names: Sequence[Snippet], findings: Collector) -> Selection:
    table, places = selection.table, {name.text: name.location for name in names}
    if any(group.id is None for group in selection.groups):
        findings.add(TABLE_VIEW, f"{table.name} has no groups to collapse", table.location, "Remove 'collapse'.")
        return selection
    for column in selection.columns:
        for group in selection.groups:
            if len({(row.cells[column.name].content, row.cells[column.name].note) for row in group.rows}) > 1:
                message = f"{group.id} cannot be collapsed into one row, as its rows differ in {column.name}"
                advice = "List only the columns in which the rows of each group agree."
                findings.add(TABLE_VIEW, message, places.get(column.name, group.location), advice)
                return selection
    groups = tuple(replace(group, rows=group.rows[:1]) for group in selection.groups)
    return replace(selection, groups=groups, shows_ids=False, is_collapsed=True)


def list_visible_columns(table: Table) -> tuple[Column, ...]:
    return tuple(column for column in table.columns.values() if not column.hidden)


def select_groups(
    table: Table, where: Formula | None, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> tuple[Group, ...]:
    if where is None:
        return table.groups
    ids = select_rows_where(table, where, resolved, context, findings)
    # On a datasheet, a table of accessories may well have nothing for this product. An edition may omit all of it.
    if ids == set() and table.is_whole and "product" not in context.values and not resolved.catalog.omit:
        advice = "Check the condition, or remove this table."
        findings.warn(TABLE_VIEW, f"no row of {table.name} meets this condition", where.source.location, advice)
    by_group = groupby(sorted(table.places[id_] for id_ in ids or ()), key=lambda place: place[0])
    return tuple(replace(table.groups[g], rows=tuple(table.groups[g].rows[r] for _, r in own)) for g, own in by_group)


def select_rows_where(
    table: Table, where: Formula, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> set[str] | None:
    """The ids of the rows that meet a condition. None if it cannot be decided, which has a finding."""
    record_type = resolved.find_record_type(table)
    condition = bind_condition(where, context.scope.for_rows(record_type), findings)
    if condition is None:
        return None
    ids = set()
    for record in _list_candidates(condition, record_type, context):
        try:
            if holds(condition, {**context.values, **record.values}):
                ids.add(record.id)
        except QuantityError as error:
            subject = f"the condition cannot be decided for {record.id}"
            report_fault(error, TABLE_VIEW, subject, where.source.location, findings)
            return None
    return ids


def _list_candidates(condition: Bound, record_type: RecordType, context: Context) -> Iterable[Record]:
    """For a condition that begins like id == product.id, an index saves reading the table for every datasheet."""
    node, records = condition.tree, record_type.records.values()
    while isinstance(node, tree.Chain) and node.operators[0] == "and":
        node = node.operands[0]
    sides = node.operands if isinstance(node, tree.Chain) and node.operators == ("==",) else ()
    for column, other in permutations(sides, 2):
        is_fixed = record_type.fields.keys().isdisjoint(tree.list_names(other))
        if isinstance(column, tree.Name) and column.name in record_type.fields and is_fixed:
            key, indexes = (record_type, column.name), context.scope.bound
            if key not in indexes:  # A missing cell is a fault here, which only reading every row shows.
                is_plain = all(has_key(record.values[column.name]) for record in records)
                indexes[key] = RowIndex(records, [column.name]) if is_plain else None
            index: RowIndex | None = indexes[key]
            if index and has_key(wanted := attempt(condition.terms[other].run, context.values)):
                return index.find_candidates([wanted])
    return records


def _has_one_row_per_cell(selection: Selection, place: Snippet, findings: Collector) -> bool:
    down, across, *_ = (column.name for column in selection.columns)
    seen: dict[object, Row] = {}
    for row in selection.rows:
        apart = row.group if selection.per_group or selection.has_subheadings else None
        first = seen.setdefault((apart, row.cells[down].content, row.cells[across].content), row)
        if first is not row:
            message = f"{first.id} and {row.id} have the same {down} and {across}, so they fall into one cell"
            findings.add(TABLE_VIEW, message, place.location, "Leave one out with 'where', or add 'per: group'.")
            return False
    return True


def select_own_values(
    product: Product, codes: Sequence[Sequence[Entry]] = (), article: str | None = None
) -> tuple[Selection | None, Selection | None]:
    """For a datasheet without a file of its own: what holds for all its rows, and what differs between them.

    Each row begins with its `codes` from other tables. `article` heads article numbers that have no label.
    """
    table, (added, rows) = product.table, _add_codes(product.rows, codes, article)
    common, differing = list[Column](), list[Column]()
    each = [row.cells for row in rows]
    for column in (*added, *list_visible_columns(table)):
        name, cell = column.name, rows[0].cells[column.name]
        if cell.content is not Absent.BLANK or any(cells[name].content is not Absent.BLANK for cells in each):
            (differing if [cells for cells in each if cells[name] is not cell] else common).append(column)
    first, whole = ((replace(product.group, rows=chosen),) for chosen in (rows[:1], rows))
    alike = Selection(table, table.title, tuple(common), first, shows_ids=False, shows_labels=False, transpose=True)
    others = Selection(table, table.title, tuple(differing), whole, not table.id_hidden, shows_labels=False)
    has_others = table.datasheets == "groups" and (others.columns or others.shows_ids)
    return alike if common else None, others if has_others else None


def _add_codes(
    rows: tuple[Row, ...], codes: Sequence[Sequence[Entry]], article: str | None
) -> tuple[list[Column], tuple[Row, ...]]:
    """Their footnotes stay with the table that they are from."""
    if not any(codes):
        return [], rows
    columns: dict[str, Column] = {}
    cells: list[dict[str, Cell]] = [{} for _ in rows]
    for own, entries in zip(cells, codes, strict=True):
        for table, _, column, cell in entries:
            name = f"{table.name}.{column.name}"
            symbol = None if column.label else (column.role == "article" and article) or column.symbol or column.name
            columns[name] = replace(column, name=name, symbol=symbol, note=None, under=())
            own[name] = Cell(cell.content, cell.location)
    return list(columns.values()), tuple(
        row._replace(cells={**{name: Cell(Absent.BLANK, row.location) for name in columns}, **own, **row.cells})
        for row, own in zip(rows, cells, strict=True)
    )


def select_related_parts(product: Product, resolved: ResolvedCatalog) -> list[Selection]:
    """The rows that the product's printed refs name."""
    named: dict[str, dict[str, None]] = {}
    for column in list_visible_columns(product.table):
        for row in product.rows if column.ref else ():
            content = row.cells[column.name].content
            ids = content if isinstance(content, tuple) else (content,) if isinstance(content, str) else ()
            for name in column.ref_names:
                if table := resolved.tables.get(name):
                    named.setdefault(name, {}).update(dict.fromkeys(id_ for id_ in ids if id_ in table.rows))
    selections = []
    for name, chosen in named.items():
        table = resolved.tables[name]
        rows = tuple(table.rows[id_] for id_ in chosen)
        filled = (
            c for c in list_visible_columns(table) if any(r.cells[c.name].content is not Absent.BLANK for r in rows)
        )
        if columns := tuple(filled):
            group = Group(None, table.location, rows)
            selections.append(Selection(table, table.title, columns, (group,), not table.id_hidden))
    return selections
