"""Works out what a table becomes when a newer spreadsheet is imported into it.

The table's record tells what the file said last time. So what the file has changed is taken, and what the writer has
changed stays. Only cells are not recorded: there the file is right.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from truesheet.hints import format_list
from truesheet.importing import footnotes
from truesheet.importing.column_updates import ColumnUpdater
from truesheet.importing.export_record import compute_checksum
from truesheet.importing.footnotes import NoteUpdate
from truesheet.importing.new_table import format_title, is_id_hidden
from truesheet.importing.orders import merge_order
from truesheet.importing.records import format_header, name_file, record_reading, record_title
from truesheet.importing.request import Request
from truesheet.importing.row_placing import Places, place_rows
from truesheet.importing.sharing import find_renamed_groups, share_cells
from truesheet.importing.spreadsheet.names import name_table
from truesheet.importing.spreadsheet.sheet_table import SheetColumn
from truesheet.importing.table_text import (
    RowText,
    TableText,
    escape,
    extract_text,
)
from truesheet.model.import_record import ImportRecord
from truesheet.model.table import Table
from truesheet.quantities.unit_system import UnitSystem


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
        self.request, self.sheet, self.table = request, request.sheet, table
        self.old, self.was_imported = extract_text(table), was_imported and not request.exported
        self.follows = request.follows
        self.record = ImportRecord() if request.exported else table.imported or self._guess_record(was_imported)
        self.ids = [value.text for value in self.sheet.ids.values]
        self.notes: NoteUpdate = footnotes.merge_notes(self.sheet, self.old.notes, self.record.notes)
        self.columns = ColumnUpdater(request, table, self.old, self.record, self.notes, self.was_imported, units)
        self.remarks = list(self.notes.remarks)

    def run(self) -> Update:
        places = self._place_rows()
        columns, cells = self.columns.update(list(places))
        marks = {value.text: value.marks for value in self.sheet.ids.values}
        rows = {}
        for id_, group in places.items():
            note = self.old.rows[id_].note if id_ in self.old.rows else None
            note = self.notes.choose_note(note, marks[id_]) if id_ in marks else note
            rows[id_] = RowText(group, cells[id_], note)
        title, recorded_title = self._update_title()
        merged = TableText(title, self.columns.update_id(), self.notes.notes, columns, rows)
        merged = replace(merged, labels=self._label_groups(merged))
        is_whole_file = self.request.prune or not self.columns.match.left
        merged, remarks = footnotes.remove_notes(self.old, merged, self.notes, is_whole_file)
        new, note_keys = footnotes.renumber_notes(merged, self.notes) if self.follows else (merged, {})
        record = self.old.record if self.request.exported else self._update_record(merged, recorded_title, note_keys)
        new = replace(share_cells(new, self.old, self.follows), record=record)
        note_keys = {key: name for key, name in note_keys.items() if key in self.old.notes and key in merged.notes}
        return Update(
            self.old, merged, new, note_keys, self.columns.match.fed, (*self.remarks, *self.columns.remarks, *remarks)
        )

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
            self.remarks.append(f"the file lacks {format_list(left, most=40)}; --force --prune removes {them}{advice}")
        gone = set(left if self.request.prune else ())
        present = {id_: row.group for id_, row in self.old.rows.items() if id_ not in gone}
        # A group that the writer has given a label is not dissolved.
        labelled = {group for group, label in self.old.labels.items() if label != escape(group or "") and not groups}
        imported = set(self.record.groups) - labelled
        places = (
            place_rows(present, wanted, imported, self.follows) if present else place_rows(wanted, wanted, (), False)
        )
        if self.table.imported and not exported and not self.follows:
            followed = place_rows(present, wanted, imported, follows=True)
            if moved := [id_ for id_ in wanted if followed[id_] != places[id_]]:
                self.remarks.append(f"the file groups {format_list(moved)} otherwise; --force --prune takes its groups")
            elif list(followed) != list(places):
                self.remarks.append("the file has the rows in another order; --force --prune takes it")
        return places

    def _label_groups(self, new: TableText) -> dict[str | None, str]:
        """A heading between the file's rows is printed as its group's label, unless the writer has done without."""
        old, labels = self.old, dict[str | None, str]()
        before, former = old.groups, {name: group for group, name in find_renamed_groups(old, new).items()}
        for group in filter(None, new.groups):
            name = former.get(group, group)
            if name in old.labels:
                labels[group] = escape(group) if old.labels[name] == escape(name) else old.labels[name]
            elif name not in before and self.sheet.has_group_headings and (old.labels or None in before):
                labels[group] = escape(group)
        return labels

    def _update_title(self) -> tuple[str, str | None]:
        """Gives the table's title, and the one to record."""
        present, before, after = self.old.title, self.record.title, record_title(self.sheet.title)
        is_named = before is None and self._has_title_of_sheet()
        if after is None and is_named:
            return format_title(None, self.sheet.name), None
        if after == before or (after is None and not self.follows):
            return present, before
        title = format_title(
            self.sheet.title, self.sheet.name if self._is_other_edition(self.table.name) else self.table.name
        )
        usual = format_title(None, self.table.name)
        if present == title or is_named or (compute_checksum(present) == before if before else present == usual):
            return title, after
        if after is not None:
            advice = f"Write that to take it; to keep yours, write 'title: {after}' under 'imported'"
            self.remarks.append(f"the table keeps its own title, but the file now says '{title}'. {advice}")
        return present, before if after else None

    def _has_title_of_sheet(self) -> bool:
        """A table without a title got its name for one, and that from its sheet."""
        if not (self.record.sheet and self.sheet.sheet):  # Of a text file, the name is recorded without its year.
            name = name_table(self.old.title, ())
            is_plain = self.old.title == format_title(None, name)
            return is_plain and self._is_other_edition(name) and self._is_other_edition(self.table.name)
        name, part = name_table(self.record.sheet, ()), self.record.part or 1
        return self.old.title == format_title(None, name if part == 1 else f"{name}_{part}")

    def _is_other_edition(self, name: str) -> bool:
        """Whether it and the name of the sheet both have a year, and are otherwise the same."""
        bare = name_file(name)
        return bare == name_file(self.sheet.name) and bare not in (name, self.sheet.name)

    def _update_record(self, merged: TableText, title: str | None, note_keys: Mapping[str, str]) -> ImportRecord:
        match, before = self.columns.match, self.record
        headers = {**match.left, **match.headers, **self.columns.unsettled}
        # While the table has not taken the file's order, the record keeps the one that tells it from the writer's.
        is_own_order = match.recorded and not self.columns.is_in_recorded_order()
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
