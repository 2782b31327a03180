"""Works out what a table becomes when a newer spreadsheet is imported into it.

The table's record tells what the file said last time. So what the file has changed is taken, and what the writer has
changed stays. Only cells are not recorded: there the file is right.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from truesheet.hints import listed
from truesheet.importing import footnotes
from truesheet.importing.cell_updates import convert_cells, is_convertible
from truesheet.importing.column_matching import ColumnMatch, find_successor, match_columns
from truesheet.importing.export_record import compute_checksum
from truesheet.importing.footnotes import NoteUpdate
from truesheet.importing.new_table import build_column_keys, format_title, is_id_hidden
from truesheet.importing.orders import follow_order, merge_order
from truesheet.importing.records import format_header, parse_header, record_reading, record_title
from truesheet.importing.row_placing import Places, place_rows
from truesheet.importing.sharing import share_cells
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable
from truesheet.importing.table_text import (
    BLANK,
    NOT_APPLICABLE,
    CellText,
    RowText,
    TableText,
    add_note,
    extract_text,
    format_heading,
    format_id_label,
    format_kind,
    set_keys,
)
from truesheet.model.import_record import UNKNOWN_HEADER, ImportRecord
from truesheet.model.table import Column, Table
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source.yaml_writer import scalar


@dataclass(frozen=True)
class Exported:
    """The rows and columns that an export of the table held. Only those can have been deleted from it."""

    rows: Collection[str]
    columns: Collection[str]


@dataclass(frozen=True)
class Request:
    """What is imported into a table. `text` has the letters of the columns that --text names in this run.

    A file that is `exported` from the table brings only cells, rows and columns, and the record stays as it is.
    """

    sheet: SheetTable
    prune: bool = False
    text: Collection[str] = ()
    exported: Exported | None = None


@dataclass(frozen=True)
class Update:
    """A table before and after. In `merged`, the notes still have their old keys; `note_keys` gives the new."""

    old: TableText
    merged: TableText
    new: TableText
    note_keys: Mapping[str, str]
    fed: Mapping[str, SheetColumn]
    remarks: tuple[str, ...]


def update_table(request: Request, table: Table, was_imported: bool, units: UnitSystem) -> Update:
    """`was_imported` is false for a table that was written by hand."""
    return _Updater(request, table, was_imported, units).run()


class _Updater:
    """The state of one table's update."""

    def __init__(self, request: Request, table: Table, was_imported: bool, units: UnitSystem) -> None:
        self.request, self.sheet, self.table, self.units = request, request.sheet, table, units
        self.old, self.was_imported = extract_text(table), was_imported and not request.exported
        self.follows = request.prune and not request.exported
        self.keeps_blanks = self.follows or self.was_imported
        self.record = ImportRecord() if request.exported else table.imported or self._guess_record(was_imported)
        self.ids = [value.text for value in self.sheet.ids.values]
        self.match: ColumnMatch = match_columns(self.sheet, table, self.record, self.was_imported)
        self.notes: NoteUpdate = footnotes.merge_notes(self.sheet, self.old.notes, self.record.notes)
        self.remarks = [*self.match.remarks, *self.notes.remarks]

    def run(self) -> Update:
        places = self._place_rows()
        columns = self._choose_columns()
        cells = {id_: dict(self.old.rows[id_].cells) if id_ in self.old.rows else {} for id_ in places}
        for name, own in self.match.fed.items():
            if name in self.table.columns and self.table.columns[name].is_computed:
                self.remarks.append(f"the table computes {name}, so the file's values are not taken")
            else:
                columns[name] = self._update_column(name, own, cells)
        written = [
            name for name in columns if name not in self.table.columns or not self.table.columns[name].is_computed
        ]
        marks = {value.text: value.marks for value in self.sheet.ids.values}
        rows = {}
        for id_, group in places.items():
            note = self.old.rows[id_].note if id_ in self.old.rows else None
            note = self.notes.choose_note(note, marks[id_]) if id_ in marks else note
            rows[id_] = RowText(group, {name: cells[id_].get(name, BLANK) for name in written}, note)
        for name in written:
            columns[name] = self._allow_blanks(name, columns[name], rows)
        title, recorded_title = self._update_title()
        merged = TableText(title, self._update_id(), self.notes.notes, columns, rows)
        is_whole_file = self.request.prune or not self.match.left
        merged, remarks = footnotes.remove_notes(self.old, merged, self.notes, is_whole_file)
        new, note_keys = footnotes.renumber_notes(merged, self.notes) if self.follows else (merged, {})
        record = self.old.record if self.request.exported else self._update_record(merged, recorded_title, note_keys)
        new = replace(share_cells(new, self.old, self.follows), record=record)
        note_keys = {key: name for key, name in note_keys.items() if key in self.old.notes and key in merged.notes}
        return Update(self.old, merged, new, note_keys, self.match.fed, (*self.remarks, *remarks))

    def _guess_record(self, was_imported: bool) -> ImportRecord:
        title, is_flat = self.sheet.title, self.table.groups[0].id is None
        # A title that differs only in its numbers is that of another year.
        is_same_title = title and re.sub("[0-9]+", "0", self.old.title) == re.sub(
            "[0-9]+", "0", format_title(title, "")
        )
        return ImportRecord(
            title=compute_checksum(self.old.title) if was_imported and is_same_title else None,
            notes=footnotes.guess_recorded_notes(self.old) if was_imported else {},
            hidden=("id",) if is_id_hidden(self.sheet) else (),
            groups=() if was_imported and is_flat else tuple(dict.fromkeys(self.sheet.groups)),
        )

    def _place_rows(self) -> Places:
        exported, groups = self.request.exported, self.sheet.groups
        wanted = {id_: groups[place] if groups else None for place, id_ in enumerate(self.ids)}
        left = [id_ for id_ in self.old.rows if id_ not in wanted and id_ not in self.record.keep]
        left = [id_ for id_ in left if id_ in exported.rows] if exported else left
        if left and not self.request.prune:
            advice = ", and 'keep' under 'imported' names rows to stay" if self.table.imported and not exported else ""
            them = "it" if len(left) == 1 else "them"
            self.remarks.append(f"the file lacks {listed(left, most=40)}; --force --prune removes {them}{advice}")
        gone = set(left if self.request.prune else ())
        present = {id_: row.group for id_, row in self.old.rows.items() if id_ not in gone}
        # A group that the writer has given a label is not dissolved.
        labelled = {group.id for group in self.table.groups if group.label and not self.sheet.groups}
        imported = set(self.record.groups) - labelled
        places = (
            place_rows(present, wanted, imported, self.follows) if present else place_rows(wanted, wanted, (), False)
        )
        if self.table.imported and not exported and not self.follows:
            followed = place_rows(present, wanted, imported, follows=True)
            if moved := [id_ for id_ in wanted if followed[id_] != places[id_]]:
                self.remarks.append(f"the file groups {listed(moved)} otherwise; --force --prune takes its groups")
            elif list(followed) != list(places):
                self.remarks.append("the file has the rows in another order; --force --prune takes it")
        return places

    def _choose_columns(self) -> dict[str, Mapping[str, str]]:
        """Those that the table will have, in order, with the keys that they have now."""
        fed, exported, left = self.match.fed, self.request.exported, dict(self.match.left)
        others = [name for name, column in self.table.columns.items() if name not in fed and not column.is_computed]
        if exported:
            left = {name: name for name in others if name in exported.columns}
        elif not self.table.imported:
            left = dict.fromkeys(others, UNKNOWN_HEADER)
        gone = {name for name, header in left.items() if self.request.prune and header != UNKNOWN_HEADER}
        self.match = replace(self.match, left={name: header for name, header in left.items() if name not in gone})
        self._list_left_columns()
        order = merge_order([name for name in self.table.columns if name not in gone], list(fed))
        recorded = self.match.recorded
        if self.follows and self._is_in_recorded_order():
            order = follow_order(order, list(fed))
        elif [name for name in recorded if name in fed] != [name for name in fed if name in recorded]:
            way = (
                "--force --prune takes it"
                if self._is_in_recorded_order()
                else "the table keeps the one that you gave it"
            )
            self.remarks.append(f"the file has the columns in another order; {way}")
        return {name: self.old.columns.get(name, {}) for name in order}

    def _is_in_recorded_order(self) -> bool:
        recorded = self.match.recorded
        return bool(recorded) and [name for name in self.table.columns if name in recorded] == list(recorded)

    def _list_left_columns(self) -> None:
        left, fed = self.match.left, self.match.fed
        if unknown := [name for name, header in left.items() if header == UNKNOWN_HEADER]:
            advice = "delete the line of one that is your own, or write its former header for ?, and --prune removes it"
            stays = f". Under 'imported', {advice}" if self.table.imported or self.request.prune else ", which stays"
            self.remarks.append(f"the file has no column for {listed(unknown, most=40)}{stays}")
        for name, header in left.items():
            if header == UNKNOWN_HEADER:
                continue
            # A column that has been the file's for longer has more in common with the table than with this one.
            others = {n: own for n, own in fed.items() if n not in self.table.columns or self._is_next_to(name, n)}
            remark = f"the file no longer has the column {name}; --force --prune removes it"
            if successor := find_successor(self.table.columns[name], self.table, self.sheet, others):
                header = self.match.headers[successor]
                remark += f". If it is now headed '{header}', write that for {name} under 'imported'"
            self.remarks.append(remark)

    def _is_next_to(self, name: str, other: str) -> bool:
        names = list(self.table.columns)
        return abs(names.index(name) - names.index(other)) == 1

    def _update_column(self, name: str, own: SheetColumn, cells: Mapping[str, dict[str, CellText]]) -> dict[str, str]:
        """Puts its cells into `cells`, and gives its keys."""
        column = self.table.columns.get(name)
        if column is None:
            keys = build_column_keys(own, name, self.notes)
        else:
            keys = set_keys(self.old.columns[name], self._follow_heading(name, own))
        if column is None or self._takes_kind(column, own):
            keys = set_keys(keys, format_kind(own))
            unit = self.units.parse((own.is_number and own.heading.unit) or "1")
            column = Column(name, self.table.location, "number" if own.is_number else "text", unit=unit)
        elif self.was_imported:
            own = self._allow_for_older_reading(own, column)
        for id_, value, cell in zip(self.ids, own.values, convert_cells(own, column, self.units), strict=True):
            present = cells[id_].get(name, BLANK)
            if cell == BLANK and not keys.get("optional") and not self.keeps_blanks:
                cell = NOT_APPLICABLE if present != BLANK or id_ not in self.old.rows else BLANK
            is_same = cell.shown == present.shown or (cell == BLANK and present.shown == "n/a" and not self.follows)
            is_same &= cell.is_words == present.is_words or keys.get("type") == self.old.columns.get(name, {}).get(
                "type"
            )
            if not value.is_kept:
                cells[id_][name] = add_note(
                    present if is_same else cell, self.notes.choose_note(present.note, value.marks)
                )
        return keys

    def _allow_for_older_reading(self, own: SheetColumn, column: Column) -> SheetColumn:
        """A table may be from a time when a unit was not known, or a code was taken for a number."""
        name, unit = column.name, own.heading.unit
        if column.kind == "number" and not own.is_number and not self.table.imported:
            self.remarks.append(f"{name} has numbers in the table, but {own.reason}; --text makes it a text column")
        if column.kind == "number" and unit and not column.unit.name and not is_convertible(own, column, self.units):
            self.remarks.append(
                f"the file gives {name} in {unit}, and the table in no unit; add 'unit: {scalar(unit)}'"
            )
            return replace(own, heading=replace(own.heading, unit=None))
        return own

    def _takes_kind(self, column: Column, own: SheetColumn) -> bool:
        """Whether the column takes the file's type and unit. Otherwise its cells are converted."""
        if column.kind != "number" or column.deviation:
            return False
        if not own.is_number:
            is_corrected = self.was_imported and not self.table.imported and not is_convertible(own, column, self.units)
            return is_corrected or own.letter in self.request.text
        header = self.match.recorded.get(column.name, UNKNOWN_HEADER)
        is_unedited = header != UNKNOWN_HEADER and parse_header(header).unit == column.unit.name
        has_own_rows = any(id_ in self.old.rows and id_ not in self.ids for id_ in self.record.keep)
        return self.follows and is_unedited and own.heading.unit != column.unit.name and not has_own_rows

    def _follow_heading(self, name: str, own: SheetColumn) -> dict[str, str]:
        keys, header = self.old.columns[name], self.match.recorded.get(name, UNKNOWN_HEADER)
        changes = self._follow_marks(name, self.table.columns[name].note, own, own.is_hidden)
        if header not in (UNKNOWN_HEADER, self.match.headers[name]):
            before, after = format_heading(parse_header(header), name), format_heading(own.heading, name)
            changes |= {key: after[key] for key in after if keys.get(key, "") == before[key]}
            if edited := [
                key for key in after if key not in changes and after[key] not in (before[key], keys.get(key))
            ]:
                header = self.match.headers[name]
                self.remarks.append(f"the file now heads {name} '{header}', but your own {' and '.join(edited)} stays")
        return changes

    def _follow_marks(self, name: str, note: str | None, own: SheetColumn, is_hidden: bool) -> dict[str, str]:
        note = self.notes.choose_note(note, own.heading.marks)
        changes = {"note": scalar(note) if note else ""}
        if not self.request.exported and is_hidden != (name in self._find_hidden()):
            changes["hidden"] = "true" if is_hidden else ""
        return changes

    def _find_hidden(self) -> set[str]:
        """The columns that the file hid last time, under the names that they have now."""
        headers = {self.record.columns.get(name) for name in self.record.hidden if name != "id"}
        return {*self.record.hidden, *(name for name, header in self.match.recorded.items() if header in headers)}

    def _allow_blanks(self, name: str, keys: Mapping[str, str], rows: Mapping[str, RowText]) -> Mapping[str, str]:
        blank = [id_ for id_, row in rows.items() if row.cells[name] == BLANK]
        is_fed = name in self.match.fed
        if blank and (name not in self.table.columns or (self.keeps_blanks and (is_fed or name in self.match.left))):
            return set_keys(keys, {"optional": "true"})
        if not keys.get("optional") and (added := [id_ for id_ in blank if id_ not in self.old.rows]):
            self.remarks.append(f"the file has no {name} for {listed(added)}; add it in the table")
        had_blanks = any(row.cells.get(name) == BLANK for row in self.old.rows.values())
        return set_keys(keys, {"optional": ""}) if self.follows and is_fed and had_blanks and not blank else keys

    def _update_title(self) -> tuple[str, str | None]:
        """Gives the table's title, and the one to record."""
        present, before, after = self.old.title, self.record.title, record_title(self.sheet.title)
        if after == before or (after is None and not self.follows):
            return present, before
        title, usual = (format_title(each, self.table.name) for each in (self.sheet.title, None))
        if present == title or (compute_checksum(present) == before if before else present == usual):
            return title, after
        if after is not None:
            advice = f"Write that to take it; to keep yours, write 'title: {after}' under 'imported'"
            self.remarks.append(f"the table keeps its own title, but the file now says '{title}'. {advice}")
        return present, before if after else None

    def _update_id(self) -> dict[str, str]:
        ids = self.sheet.ids
        changes = self._follow_marks("id", self.table.id_note, ids, is_id_hidden(self.sheet))
        before = format_id_label(parse_header(header := self.record.columns.get("id", "")))
        if self.record.columns and header != format_header(ids.heading) and self.old.id.get("label", "") == before:
            changes["label"] = format_id_label(ids.heading)
        return set_keys(self.old.id, changes)

    def _update_record(self, merged: TableText, title: str | None, note_keys: Mapping[str, str]) -> ImportRecord:
        match, before = self.match, self.record
        headers = {**match.left, **match.headers}
        # While the table has not taken the file's order, the record keeps the one that tells it from the writer's.
        is_own_order = match.recorded and not self._is_in_recorded_order()
        names = (
            merge_order([n for n in match.recorded if n in headers], list(headers)) if is_own_order else merged.columns
        )
        columns = {"id": format_header(self.sheet.ids.heading)} | {n: headers[n] for n in names if n in headers}
        hidden = [name for name, own in match.fed.items() if own.is_hidden]
        present, wanted = merged.groups, dict.fromkeys(self.sheet.groups)
        groups = [
            g for g in dict.fromkeys([*wanted, *before.groups]) if g in present or (g in wanted and g in before.groups)
        ]
        if None in present and None in self.old.groups and before.groups:  # The writer has dissolved them.
            groups = list(wanted or before.groups)
        notes = self.notes.recorded
        record = replace(
            before,
            title=title,
            notes={
                note_keys.get(key, key): notes[key]
                for key in notes
                if key in merged.notes or key in self.notes.numbered
            },
            groups=tuple(groups),
            columns={name: header for name, header in columns.items() if header},
            hidden=(*["id"] * is_id_hidden(self.sheet), *hidden),
            skip=match.skipped,
        )
        return record_reading(record, self.sheet)
