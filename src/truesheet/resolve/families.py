"""Joins the rows of several tables, each of them a family, into one selection of the columns that they share."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from truesheet.finding_codes.tables import TABLE_VIEW
from truesheet.findings import Collector
from truesheet.hints import format_list
from truesheet.model.table import Absent, Cell, Column, Content, Group, Row, Table, View
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.display import Conversion, Display
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.unit_system import describe
from truesheet.quantities.units import Unit
from truesheet.resolve.amounts import convert_for_edition, round_for_print
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.selections import Families, Selection, find_columns, list_visible_columns, select, select_groups

_CHOOSE = "List the other columns under 'columns', or rename this one in one of the tables."


class _Family(NamedTuple):
    """A table with the groups that are printed of it."""

    table: Table
    groups: tuple[Group, ...]

    @property
    def rows(self) -> list[Row]:
        return [row for group in self.groups for row in group.rows]


class _Target(NamedTuple):
    """The unit that a column has in the source of the first table, and what the edition makes of it."""

    unit: Unit
    conversion: Conversion | None


def select_families(
    tables: Sequence[Table], name: Snippet, view: View, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> Selection | None:
    """Of the tables' own views, only `columns` and `where` count. `name` is the list of their names."""
    families = _select_rows(tables, view, resolved, context, findings)
    names = _list_shared_names(tables, name, view, findings)
    if names is None:
        return None
    is_chosen = view.columns is not None or view.matrix is not None
    columns = [_join_column(each, families, is_chosen, resolved, findings) for each in names]
    if not all(columns) or not any(family.groups for family in families):
        return None
    first, conversions = (resolved.unconverted or resolved).tables[tables[0].name], resolved.catalog.display.conversions
    own_units = {each.text: first.columns[each.text].unit for each in names}
    targets = {name: _Target(unit, conversions.get(unit.symbol)) for name, unit in own_units.items()}
    joiner = _Joiner([family for family in families if family.groups], bool(view.collapse), targets)
    table = joiner.join_table(name, [column for column in columns if column])
    selection = select(table, replace(view, where=None), resolved, context, findings)
    return selection and replace(selection, families=Families(joiner.sources, joiner.labels, joiner.note_owners))


def _select_rows(
    tables: Sequence[Table], view: View, resolved: ResolvedCatalog, context: Context, findings: Collector
) -> list[_Family]:
    own = findings.apart()
    families = [
        _Family(
            table, select_groups(table, view.over(table.view).where, resolved, context, own.about(table=table.name))
        )
        for table in tables
    ]
    # A condition may well leave out a whole family.
    has_rows = any(family.groups for family in families)
    findings.findings.extend(
        each for each in own.findings if not (has_rows and each.severity == "warning" and each.code == TABLE_VIEW.name)
    )
    return families


def _list_shared_names(tables: Sequence[Table], name: Snippet, view: View, findings: Collector) -> list[Snippet] | None:
    """Each with the place at which a fault of that column is reported."""
    chosen = (view.matrix.down, view.matrix.across, *view.matrix.cells) if view.matrix else view.columns
    if chosen is not None:
        names = [each for each in chosen if each.text != "id"]
        found = [find_columns(names, table, findings.about(table=table.name)) for table in tables]
        return names if all(len(own) == len(names) for own in found) else None
    first, *others = (
        [each.text for each in table.view.columns if each.text in table.columns]
        if table.view.columns is not None
        else [column.name for column in list_visible_columns(table)]
        for table in tables
    )
    shared = [Snippet(each, name.location) for each in first if all(each in own for own in others)]
    if not shared:
        message = f"these tables have no printed column in common: {format_list([table.name for table in tables])}"
        findings.add(TABLE_VIEW, message, name.location, "Give a column the same name in each, or print them apart.")
    return shared or None


def _describe(column: Column) -> str:
    return describe(column.unit) if column.kind == "number" else "a picture" if column.is_picture else "text"


def _join_column(
    name: Snippet, families: Sequence[_Family], is_chosen: bool, resolved: ResolvedCatalog, findings: Collector
) -> Column | None:
    """It has the unit of the first table, and the first heading that any has."""
    columns = {family.table.name: family.table.columns[name.text] for family in families}
    if any(column.kind == "broken" for column in columns.values()):
        return None
    home, first = next(iter(columns.items()))
    headed, heading = next(((table, column) for table, column in columns.items() if column.label), (home, first))
    for family, (table, column) in zip(families, columns.items(), strict=True):
        kinds = {(each.kind == "number", each.is_picture, each.unit.dimension) for each in (first, column)}
        if len(kinds) > 1:
            message = f"{name.text} is {_describe(first)} in {home}, but {_describe(column)} in {table}"
            findings.add(TABLE_VIEW, message, name.location, _CHOOSE)
            return None
        contents = (row.cells[name.text].content for row in family.rows if column.unit.symbol != first.unit.symbol)
        if fitted := next((each for each in contents if isinstance(each, Measure) and each.fit), None):
            message = f"{name.text} is printed in {first.unit.symbol}, but the class of {fitted} in {table} is not"
            findings.add(TABLE_VIEW, f"{message} converted", name.location, f"Name {table} first, which sets the unit.")
            return None
        if not is_chosen and column.label and heading.label and column.label.text != heading.label.text:
            message = f"{name.text} is '{heading.label.text}' in {headed}, but '{column.label.text}' in {table}"
            advice = "If it is the same, list it under 'columns': the first label is printed. If not, list the others."
            findings.warn(TABLE_VIEW, message, name.location, advice)
    refs = {each.text: each for column in columns.values() for each in column.ref}
    joined = replace(
        heading,
        unit=first.unit,
        ref=tuple(refs.values()),
        hidden=False,
        deviation=first.deviation if len({(c.deviation, c.unit.symbol) for c in columns.values()}) == 1 else None,
    )
    return joined if _has_same_links(joined, families, resolved.tables) else replace(joined, ref=())


def _has_same_links(joined: Column, families: Sequence[_Family], tables: Mapping[str, Table]) -> bool:
    """Where two families name rows of different tables by one id, no link is better than a wrong one."""
    for family in families if joined.ref else ():
        own = family.table.columns[joined.name]
        for content in (row.cells[joined.name].content for row in family.rows):
            ids = content if isinstance(content, tuple) else (content,) if isinstance(content, str) else ()
            if any(own.find_ref_table(id_, tables) is not joined.find_ref_table(id_, tables) for id_ in ids):
                return False
    return True


def _convert_cells(cells: Sequence[Cell], target: _Target) -> list[Cell]:
    """One family's cells of a column. In an edition, they get the digits that the first family has."""
    sources = [cell.unconverted or cell.content for cell in cells]
    amounts = [each for each in sources if isinstance(each, Measure | Range)]
    symbols = {each.unit.symbol for each in amounts} - {target.unit.symbol}
    if not symbols:
        return list(cells)
    if target.conversion is None:
        contents = [_convert(each, target.unit) for each in sources]
    else:
        display = Display(dict.fromkeys((*symbols, target.unit.symbol), target.conversion))
        finer = display.keep_apart(each for each in amounts if isinstance(each, Measure) and not each.deviation)
        displays = (finer.get(each.base, display) if isinstance(each, Measure) else display for each in sources)
        contents = list(map(convert_for_edition, sources, displays))
    return [cell.with_converted(content) for cell, content in zip(cells, contents, strict=True)]


def _convert(content: Content, unit: Unit) -> Content:
    """Exactly where a decimal can do that. Otherwise tolerances and ranges round inward, as in an edition."""
    if not isinstance(content, Measure | Range) or content.unit.symbol == unit.symbol:
        return content
    converted = round_for_print(content, unit)
    if isinstance(content, Measure) and isinstance(converted, Measure):
        is_exact = unit.to_base(converted.number.value) == content.base
        if not is_exact or bool(converted.deviation) != bool(content.deviation):
            return Display({content.unit.symbol: Conversion(unit, Rounding())}).convert_value(content)
    return converted


class _Joiner:
    """A maker of one table from several. Ids and keys of notes begin with their table's name, as two may be alike."""

    def __init__(self, families: Sequence[_Family], keeps_groups: bool, targets: Mapping[str, _Target]) -> None:
        self._families, self._keeps_groups, self._targets = families, keeps_groups, targets
        self._notes: dict[str, Wording] = {}
        self._marked: dict[Wording, str] = {}
        self.sources: dict[str, tuple[Table, Row]] = {}
        self.labels: dict[str, Wording | str] = {}
        self.note_owners: dict[str, tuple[Wording | str, ...]] = {}

    def join_table(self, name: Snippet, columns: Sequence[Column]) -> Table:
        tables = [family.table for family in self._families]
        joined = {c.name: replace(c, note=self._share([t.columns[c.name].note for t in tables])) for c in columns}
        id_note = self._share([table.id_note for table in tables])
        groups: list[Group] = []
        row_notes: dict[str, str] = {}
        for family in self._families:
            groups += self._join_groups(family, joined)
            table, keys = family.table, [family.table.row_notes.get(row.id) for row in family.rows]
            inherited = None if id_note else self._hand_down(table, table.id_note, keys, ())
            for row, key in zip(family.rows, keys, strict=True):
                if mark := self._mark(table, key or inherited):
                    row_notes[f"{table.name}: {row.id}"] = mark
        self._add_general_notes(tables)
        return Table(
            name.text,
            name.location,
            tables[0].title,
            joined,
            tuple(groups),
            id_label=tables[0].id_label if len({table.id_label for table in tables}) == 1 else None,
            id_hidden=any(table.id_hidden for table in tables),
            notes=self._notes,
            id_note=id_note,
            row_notes=row_notes,
        )

    def _join_groups(self, family: _Family, columns: Mapping[str, Column]) -> list[Group]:
        table = family.table
        inherited = {
            name: self._hand_down(table, table.columns[name].note, [r.cells[name].note for r in family.rows], (name,))
            for name, column in columns.items()
            if not column.note
        }

        ids = [row.id for row in family.rows]
        converted = {
            name: dict(zip(ids, _convert_cells([r.cells[name] for r in family.rows], self._targets[name]), strict=True))
            for name in columns
        }

        def join_cell(cell: Cell, name: str) -> Cell:
            key = cell.note or (inherited.get(name) if cell.content is not Absent.BLANK else None)
            return cell._replace(note=self._mark(table, key))

        # Groups without labels show nothing that would be missed.
        is_split = self._keeps_groups or any(group.label for group in family.groups)
        groups = []
        for group in family.groups if is_split else [Group(None, table.location, tuple(family.rows))]:
            id_, rows = f"{table.name}: {group.id}" if group.id else table.name, []
            for row in group.rows:
                cells = {name: join_cell(converted[name][row.id], name) for name in columns}
                rows.append(Row(f"{table.name}: {row.id}", row.location, id_, cells))
                self.sources[rows[-1].id] = (table, row)
            if label := group.label or group.id:
                self.labels[id_] = label
            groups.append(Group(id_, group.location, tuple(rows), table.title))
        return groups

    def _mark(self, table: Table, key: str | None) -> str | None:
        """Notes with the same text become one."""
        if key is None or key not in table.notes:
            return None
        joined = self._marked.setdefault(table.notes[key], f"{table.name}: {key}")
        self._notes[joined] = table.notes[key]
        return joined

    def _share(self, keys: Sequence[str | None]) -> str | None:
        """The note on a heading, if it is the same in all families."""
        texts = {family.table.notes.get(key or "") for family, key in zip(self._families, keys, strict=True)}
        return self._mark(self._families[0].table, keys[0]) if len(texts) == 1 else None

    def _hand_down(
        self, table: Table, key: str | None, own: Sequence[str | None], about: tuple[str, ...]
    ) -> str | None:
        """The note on one family's heading goes to its cells. If one has its `own`, it names family and column."""
        if key is None or key not in table.notes or not any(own):
            return key
        joined = f"{table.name}, {', '.join(about)}: {key}"
        self._notes[joined] = table.notes[key]
        self.note_owners[joined] = (table.title, *(table.columns[name].label or name for name in about))
        return None

    def _add_general_notes(self, tables: Sequence[Table]) -> None:
        owners: dict[Wording, dict[str, Wording]] = {}
        for table in tables:
            for key in (key for key in table.notes if key not in table.marked_notes):
                owners.setdefault(table.notes[key], {})[table.name] = table.title
        for number, (note, titles) in enumerate(owners.items()):
            self._notes[str(number)] = note
            if len(titles) < len(tables):
                self.note_owners[str(number)] = tuple(titles.values())
