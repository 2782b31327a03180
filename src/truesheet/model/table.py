"""Tables, and the views in which they are printed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from itertools import chain
from operator import attrgetter
from typing import Literal, NamedTuple, TypeAlias

from truesheet.findings import Location
from truesheet.model.import_record import ImportRecord
from truesheet.model.text import Formula, Pattern, Snippet, Spelled, Wording, Words
from truesheet.model.trade import EtimClass, EtimFeature, Role
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.units import ONE, Unit


class Absent(Enum):
    """The reason why a cell has no value."""

    NOT_APPLICABLE = "n/a"
    ON_REQUEST = "on request"
    BLANK = ""
    # Has a finding of its own, so nothing that reads it reports again.
    FAULTY = "?"


# A Wording stands for words in place of a number; a tuple holds the ids of several rows.
Content: TypeAlias = Measure | Range | str | tuple[str, ...] | Wording | Absent
ColumnKind: TypeAlias = Literal["number", "text", "ref", "computed", "broken"]


class Cell(NamedTuple):
    """A cell of a table. The rows of a group hold the very same Cell for a shared value."""

    content: Content
    location: Location
    note: str | None = None
    # What the source says, where the content is printed in another unit.
    unconverted: Measure | Range | None = None

    def with_converted(self, content: Content) -> "Cell":
        own = self.content if content is not self.content and isinstance(self.content, Measure | Range) else None
        return self._replace(content=content, unconverted=self.unconverted or own)


@dataclass(frozen=True)
class Column:
    """A column of a table. `kind` is 'computed' until the formula has told what it gives."""

    name: str
    location: Location
    kind: ColumnKind = "number"
    label: Wording | None = None
    symbol: str | None = None
    unit: Unit = ONE
    translate: bool = False
    # The tables of which a cell names a row.
    ref: tuple[Snippet, ...] = ()
    many: bool = False
    formula: Formula | None = None
    rounding: Rounding = field(default_factory=Rounding)
    template: Pattern | None = None
    under: tuple[Wording, ...] = ()
    note: str | None = None
    deviation: Deviation | None = None
    hidden: bool = False
    optional: bool = False
    # Its cells are printed as lists: of ids, or of the texts between semicolons.
    bullets: bool = False
    # A text column whose cells name figures, which are printed in their place.
    is_picture: bool = False
    role: Role | None = None
    etim: EtimFeature | None = None

    @property
    def is_computed(self) -> bool:
        return self.formula is not None or self.template is not None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        """Its formula, or those in its template."""
        return (self.formula,) if self.formula else self.template.formulas if self.template else ()

    @property
    def ref_names(self) -> tuple[str, ...]:
        return tuple(name.text for name in self.ref)

    def find_ref_table(self, id_: str, tables: Mapping[str, "Table"]) -> "Table | None":
        """Of the tables that it refers to, the one with this row."""
        return next((table for name in self.ref if (table := tables.get(name.text)) and id_ in table.rows), None)


class Row(NamedTuple):
    """A row of a table. `cells` has every column, the shared ones too."""

    id: str
    location: Location
    group: str | None
    cells: Mapping[str, Cell]


@dataclass(frozen=True)
class Group:
    """A group of rows. A table without groups has one, whose id is None."""

    id: str | None
    location: Location
    rows: tuple[Row, ...]
    label: Wording | None = None
    shared: Mapping[str, Cell] = field(default_factory=dict)


@dataclass(frozen=True)
class Matrix:
    """A view's matrix: the values of one column or several, arranged by two others."""

    down: Snippet
    across: Snippet
    cells: tuple[Snippet, ...]


@dataclass(frozen=True, eq=False)
class FooterRow:
    """A row below the others: a label, the columns that are added up, and texts under others."""

    label: Wording | None
    sums: tuple[Snippet, ...] = ()
    cells: tuple[tuple[Snippet, Wording], ...] = ()

    @property
    def names(self) -> tuple[Snippet, ...]:
        return (*self.sums, *(name for name, _ in self.cells))

    @property
    def texts(self) -> tuple[Wording, ...]:
        return (*filter(None, [self.label]), *(text for _, text in self.cells))


@dataclass(frozen=True)
class View:
    """A view of a table: the options of the {table} directive. None leaves the choice to the table's own view."""

    title: Wording | None = None
    columns: tuple[Snippet, ...] | None = None
    where: Formula | None = None
    sort: tuple[Snippet, ...] | None = None
    transpose: bool | None = None
    collapse: bool | None = None
    per_group: bool | None = None
    merge: tuple[Snippet, ...] | None = None
    matrix: Matrix | None = None
    merge_across: tuple[Snippet, ...] | None = None
    # Where it is switched on.
    subheadings: Snippet | Literal[False] | None = None
    footer: tuple[FooterRow, ...] | None = field(default=None, metadata={"comment": "footer of the table {name}"})

    def over(self, defaults: "View") -> "View":
        return View(**{name: vars(defaults)[name] if own is None else own for name, own in vars(self).items()})


@dataclass(frozen=True)
class Combination:
    """A table's `combine`, with its `where` and `designation`. Each of `names` is a ref column of the table."""

    location: Location
    names: tuple[str, ...]
    designation: Pattern
    where: Formula | None = None
    # The ids under `row_notes` and `slugs`, which can be checked only once there are rows.
    noted_ids: tuple[Snippet, ...] = ()
    slugged_ids: tuple[Snippet, ...] = ()

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (*self.designation.formulas, *([self.where] if self.where else []))


@dataclass(frozen=True)
class Table:
    """A table: its columns, and its rows in groups."""

    name: str
    location: Location
    title: Wording
    columns: Mapping[str, Column]
    groups: tuple[Group, ...]
    id_label: Wording | None = None
    id_hidden: bool = False
    designation: Pattern | None = None
    notes: Mapping[str, Wording] = field(default_factory=dict)
    view: View = View()
    datasheets: Literal["rows", "groups"] | None = None
    sheet: Snippet | None = None
    figures: tuple[Snippet, ...] = ()
    slugs: Mapping[str, Snippet] = field(default_factory=dict)
    # False when rows were lost to a fault.
    is_whole: bool = True
    # The keys of the footnotes on the heading of the ids, and on single ids.
    id_note: str | None = None
    row_notes: Mapping[str, str] = field(default_factory=dict)
    imported: ImportRecord | None = None
    # False if its ids are no part numbers.
    is_indexed: bool = True
    # With one, the table has no rows until it is resolved.
    combination: Combination | None = None
    # The ref column that names the products to which its cells belong.
    describes: Snippet | None = None
    etim: EtimClass | None = None
    id_role: Role | None = None

    def is_computed(self, column: str) -> bool:
        return self.combination is not None or self.columns[column].is_computed

    @cached_property
    def rows(self) -> Mapping[str, Row]:
        return {row.id: row for group in self.groups for row in group.rows}

    @cached_property
    def shared_by_group(self) -> Mapping[str, Mapping[str, Cell]]:
        return {group.id: group.shared for group in self.groups if group.id}

    @cached_property
    def places(self) -> Mapping[str, tuple[int, int]]:
        """By id, the index of the row's group, and its own in that group."""
        return {row.id: (g, r) for g, group in enumerate(self.groups) for r, row in enumerate(group.rows)}

    @cached_property
    def marked_notes(self) -> frozenset[str | None]:
        """The keys of the notes that a column, id or cell points to. Any other note is about the whole table."""
        cells = (cell for row in self.rows.values() for cell in row.cells.values()) if self.notes else ()
        on_ids = [self.id_note, *(key for id_, key in self.row_notes.items() if id_ in self.rows)]
        return frozenset([*on_ids, *(column.note for column in self.columns.values()), *(cell.note for cell in cells)])

    @cached_property
    def ranged_columns(self) -> frozenset[str]:
        """The columns with a cell that holds a range."""
        rows = [row.cells for row in self.rows.values()]
        return frozenset(name for name in self.columns if any(isinstance(cells[name].content, Range) for cells in rows))

    @cached_property
    def worded_columns(self) -> frozenset[str]:
        """The columns with a cell that may hold words to translate."""
        kinds, rows = {Wording, Words, Spelled}, [row.cells for row in self.rows.values()]
        contents = map(attrgetter("content"), chain.from_iterable(cells.values() for cells in rows))
        if kinds.isdisjoint(map(type, contents)):  # As in most tables, which this sees soonest.
            return frozenset()
        return frozenset(name for name in self.columns if kinds & {type(cells[name].content) for cells in rows})
