"""What changed in the tables of a catalog."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.diff.equality import normalize
from truesheet.diff.states import Edition
from truesheet.model.table import Absent, Column, Content, Row, Table
from truesheet.model.text import Wording
from truesheet.quantities.measures import Measure, Range
from truesheet.typeset.cells import write_notation


class CellChange(NamedTuple):
    """A change of one cell. `before` is the column that `old` stood in. A new column has none."""

    row: Row
    column: Column
    before: Column | None
    old: Content
    new: Content
    is_computed: bool


class NoteChange(NamedTuple):
    """A change of a note's text; or of which note a column has, or with `row` a cell or id."""

    old: Wording | None
    new: Wording | None
    column: Column | None = None
    row: Row | None = None


@dataclass(frozen=True)
class TableChanges:
    """The changes of one table.

    One that was added has no `old`, and one that was removed no `new`. Pairs are old and new.
    """

    old: Table | None
    new: Table | None
    added: Sequence[Row] = ()
    removed: Sequence[Row] = ()
    moved: Sequence[tuple[Row, Row]] = ()
    added_columns: Sequence[Column] = ()
    removed_columns: Sequence[Column] = ()
    # Those with another name or unit.
    changed_columns: Sequence[tuple[Column, Column]] = ()
    cells: Sequence[CellChange] = ()
    notes: Sequence[NoteChange] = ()
    # How many numbers are the same, but have other digits.
    rewritten: int = 0

    @property
    def table(self) -> Table:
        table = self.new or self.old
        assert table is not None
        return table

    def __bool__(self) -> bool:
        is_same = self.old is not None and self.new is not None and self.old.name == self.new.name
        columns = self.added_columns or self.removed_columns or self.changed_columns
        return bool(not is_same or columns or self.added or self.removed or self.moved or self.cells or self.notes)


def compare_tables(old: Edition | None, new: Edition | None) -> Iterator[TableChanges]:
    """Every table, changed or not, but for those that cannot be read on one side."""
    sides = [edition for edition in (old, new) if edition]
    tables = ((name, side.resolved.tables.get(name)) for side in sides for name in side.catalog.tables)
    lost = {name for name, table in tables if not (table and table.is_whole)}
    before, after = (
        {name: table for name, table in side.resolved.tables.items() if name not in lost} if side else {}
        for side in (old, new)
    )
    unmatched = {name: table for name, table in before.items() if name not in after}
    for name, table in after.items():
        former = before.get(name) or _take_renamed(table, unmatched)
        if former and old and new:
            yield _Pair(old, new, former, table).compare()
        elif table.rows:
            yield TableChanges(None, table, added=list(table.rows.values()))
    yield from (
        TableChanges(table, None, removed=list(table.rows.values())) for table in unmatched.values() if table.rows
    )


def _take_renamed(table: Table, unmatched: dict[str, Table]) -> Table | None:
    """One that is gone, and had at least half of these rows and columns."""

    def has_overlap(ours: Mapping[str, object], theirs: Mapping[str, object]) -> bool:
        return 2 * len(ours.keys() & theirs.keys()) >= max(len(ours), len(theirs))

    alike = [
        name
        for name, other in unmatched.items()
        if has_overlap(table.rows, other.rows) and has_overlap(table.columns, other.columns)
    ]
    return unmatched.pop(alike[0]) if len(alike) == 1 else None


# The keys of the old and the new note at one place. The ids have no column, and a heading has no row.
_Mark = tuple[str | None, str | None, Column | None, Row | None]


class _Pair:
    """The old and the new version of a table, to be compared."""

    def __init__(self, old: Edition, new: Edition, before: Table, after: Table) -> None:
        self.old, self.new, self.before, self.after = old, new, before, after
        self.ids = [id_ for id_ in after.rows if id_ in before.rows]

    def compare(self) -> TableChanges:
        before, after = self.before, self.after
        formers = self._find_former_columns()
        cells, rewritten = [], 0
        for row in (after.rows[id_] for id_ in self.ids):
            for name, column in after.columns.items():
                former, new = formers.get(name), row.cells[name].content
                old = before.rows[row.id].cells[former.name].content if former else Absent.BLANK
                if not (self._is_same(row.id, former, column) if former else new is Absent.BLANK):
                    cells.append(CellChange(row, column, former, old, new, self.new.is_computed(after.name, name)))
                elif former and isinstance(new, Measure | Range) and former.unit.symbol == column.unit.symbol:
                    rewritten += write_notation(old, column) != write_notation(new, column)
        pairs = [(former, after.columns[name]) for name, former in formers.items()]
        kept = {former.name for former in formers.values()}
        return TableChanges(
            before,
            after,
            added=[row for row in after.rows.values() if row.id not in before.rows],
            removed=[row for row in before.rows.values() if row.id not in after.rows],
            moved=self._find_moved(),
            added_columns=[column for name, column in after.columns.items() if name not in formers],
            removed_columns=[column for name, column in before.columns.items() if name not in kept],
            changed_columns=[(a, b) for a, b in pairs if (a.name, a.unit.symbol) != (b.name, b.unit.symbol)],
            cells=cells,
            notes=self._compare_notes(pairs),
            rewritten=rewritten,
        )

    def _find_former_columns(self) -> dict[str, Column]:
        """By name. A column was only renamed where one that is gone had its label, or all of its values."""
        before, after = self.before.columns, self.after.columns
        formers = {name: before[name] for name in after if name in before}
        gone = [column for name, column in before.items() if name not in after]
        for name, column in ((name, column) for name, column in after.items() if name not in before):
            alike = [former for former in gone if self._was_renamed(former, column)]
            if len(alike) == 1:
                formers[name] = alike[0]
                gone.remove(alike[0])
        return formers

    def _was_renamed(self, former: Column, column: Column) -> bool:
        if column.label and (former.label, former.under) == (column.label, column.under):
            return former.unit.dimension == column.unit.dimension
        values = {normalize(self.after.rows[id_].cells[column.name].content, self.new) for id_ in self.ids}
        return len(values) > 1 and all(self._is_same(id_, former, column) for id_ in self.ids)

    def _is_same(self, id_: str, former: Column, column: Column) -> bool:
        old, new = self.before.rows[id_].cells[former.name].content, self.after.rows[id_].cells[column.name].content
        if Absent.FAULTY in (old, new):
            return True
        if isinstance(old, tuple) or isinstance(new, tuple):
            return {*(old if isinstance(old, tuple) else [old])} == {*(new if isinstance(new, tuple) else [new])}
        if normalize(old, self.old) == normalize(new, self.new):
            return True
        if former.kind != column.kind:  # 25 as a number and as text.
            return (
                write_notation(old, former) == write_notation(new, column) and former.unit.symbol == column.unit.symbol
            )
        # Rounding into other units changes the digits, and no product.
        old, new = (
            _find_unconverted(self.old, self.before, id_, former),
            _find_unconverted(self.new, self.after, id_, column),
        )
        return normalize(old, self.old) == normalize(new, self.new)

    def _find_moved(self) -> list[tuple[Row, Row]]:
        """Where all rows of a group have gone to a new one, it has only another name."""
        pairs = [(self.before.rows[id_], self.after.rows[id_]) for id_ in self.ids]
        homes: dict[str | None, set[str | None]] = {}
        for old, new in pairs:
            homes.setdefault(old.group, set()).add(new.group)
        known = {group.id for group in self.before.groups}
        return [
            (old, new)
            for old, new in pairs
            if old.group and new.group and old.group != new.group and (new.group in known or len(homes[old.group]) > 1)
        ]

    def _compare_notes(self, pairs: Sequence[tuple[Column, Column]]) -> list[NoteChange]:
        """A note is known by its text, as its key may only be a number. Failing that, by its marks or its key."""
        before = {key: self.old.normalize_text(note) for key, note in self.before.notes.items()}
        after = {key: self.new.normalize_text(note) for key, note in self.after.notes.items()}
        gone = [key for key, text in before.items() if text not in after.values()]
        came = [key for key, text in after.items() if text not in before.values()]
        marks = [mark for mark in self._list_marks(pairs) if mark[0] or mark[1]]
        reworded: dict[str, str] = {}
        for was, is_now in (*(mark[:2] for mark in marks), *zip(gone, gone, strict=True)):
            if was in gone and is_now in came and was not in reworded and is_now not in reworded.values():
                reworded[was] = is_now
        moved = [
            (was, is_now, column, row)
            for was, is_now, column, row in marks
            if before.get(was or "") != after.get(is_now or "") and reworded.get(was or "", "") != is_now
        ]
        # A note that comes or goes with its marks is told with them, and one that goes with its rows needs no word.
        told = {*reworded.values(), *(mark[1] for mark in moved)}
        changes: list[_Mark] = [(was, is_now, None, None) for was, is_now in reworded.items()]
        changes += [(key, None, None, None) for key in gone if key not in {*reworded, *self.before.marked_notes}]
        changes += [(None, key, None, None) for key in came if key not in told]
        return [
            NoteChange(self.before.notes.get(was or ""), self.after.notes.get(is_now or ""), column, row)
            for was, is_now, column, row in (*changes, *moved)
        ]

    def _list_marks(self, pairs: Sequence[tuple[Column, Column]]) -> Iterator[_Mark]:
        before, after = self.before, self.after
        yield before.id_note, after.id_note, None, None
        yield from ((before.row_notes.get(id_), after.row_notes.get(id_), None, after.rows[id_]) for id_ in self.ids)
        for former, column in pairs:
            yield former.note, column.note, column, None
            for row in (after.rows[id_] for id_ in self.ids):
                yield before.rows[row.id].cells[former.name].note, row.cells[column.name].note, column, row


def _find_unconverted(edition: Edition, table: Table, id_: str, column: Column) -> Content:
    resolved = edition.resolved.unconverted or edition.resolved
    return resolved.tables[table.name].rows[id_].cells[column.name].content
