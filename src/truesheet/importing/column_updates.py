"""Works out the columns of an updated table: which there are, their keys, and their cells."""

from collections.abc import Mapping
from dataclasses import replace

from truesheet.hints import format_list
from truesheet.importing.cell_updates import convert_cells, is_convertible
from truesheet.importing.column_matching import find_successor, match_columns
from truesheet.importing.footnotes import NoteUpdate
from truesheet.importing.new_table import build_column_keys, is_id_hidden
from truesheet.importing.orders import follow_order, merge_order
from truesheet.importing.records import format_header, move_unit_to_label, parse_header, parse_unit, replace_unit
from truesheet.importing.request import Request
from truesheet.importing.spreadsheet.sheet_table import SheetColumn
from truesheet.importing.table_text import (
    BLANK,
    NOT_APPLICABLE,
    CellText,
    TableText,
    add_note,
    format_heading,
    format_id_label,
    format_kind,
    set_keys,
)
from truesheet.model.import_record import UNKNOWN_HEADER, ImportRecord
from truesheet.model.table import Column, Table
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source.yaml_writer import write_scalar

# By id and column.
_Cells = Mapping[str, dict[str, CellText]]


class ColumnUpdater:
    """The state of updating one table's columns. `record` is the table's own, or a guess at it."""

    def __init__(
        self,
        request: Request,
        table: Table,
        old: TableText,
        record: ImportRecord,
        notes: NoteUpdate,
        was_imported: bool,
        units: UnitSystem,
    ) -> None:
        self.request, self.sheet, self.follows = request, request.sheet, request.follows
        self.table, self.old, self.record, self.notes, self.units = table, old, record, notes, units
        self.was_imported = was_imported
        # In a table that was written by hand, an empty cell becomes n/a.
        self.keeps_blanks = self.follows or self.was_imported
        self.ids = [value.text for value in self.sheet.ids.values]
        self.match = match_columns(self.sheet, table, record, was_imported)
        self.remarks = list(self.match.remarks)
        # The headers to record for columns whose unit is not settled. They keep the unit that the file gave before.
        self.unsettled: dict[str, str] = {}

    def update(self, ids: list[str]) -> tuple[dict[str, Mapping[str, str]], _Cells]:
        """Gives the keys of each column, and the cells of the rows that the table will have."""
        columns = self._choose_columns()
        cells = {id_: dict(self.old.rows[id_].cells) if id_ in self.old.rows else {} for id_ in ids}
        for name, own in self.match.fed.items():
            if name in self.table.columns and self.table.columns[name].is_computed:
                self.remarks.append(f"the table computes {name}, so the file's values are not taken")
            else:
                columns[name] = self._update_column(name, own, cells)
        written = [
            name for name in columns if name not in self.table.columns or not self.table.columns[name].is_computed
        ]
        cells = {id_: {name: row.get(name, BLANK) for name in written} for id_, row in cells.items()}
        return columns | {name: self._allow_blanks(name, columns[name], cells) for name in written}, cells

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
        if self.follows and self.is_in_recorded_order():
            order = follow_order(order, list(fed))
        elif [name for name in recorded if name in fed] != [name for name in fed if name in recorded]:
            way = (
                "--force --prune takes it"
                if self.is_in_recorded_order()
                else "the table keeps the one that you gave it"
            )
            self.remarks.append(f"the file has the columns in another order; {way}")
        return {name: self.old.columns.get(name, {}) for name in order}

    def is_in_recorded_order(self) -> bool:
        recorded = self.match.recorded
        return bool(recorded) and [name for name in self.table.columns if name in recorded] == list(recorded)

    def _list_left_columns(self) -> None:
        left, fed = self.match.left, self.match.fed
        if unknown := [name for name, header in left.items() if header == UNKNOWN_HEADER]:
            advice = "delete the line of one that is your own, or write its former header for ?, and --prune removes it"
            stays = f". Under 'imported', {advice}" if self.table.imported or self.request.prune else ", which stays"
            self.remarks.append(f"the file has no column for {format_list(unknown, most=40)}{stays}")
        for name, header in left.items():
            if header == UNKNOWN_HEADER:
                continue
            successor = find_successor(self.table.columns[name], self.table, self.sheet, fed)
            advice = (
                f"If it is now headed '{self.match.headers[successor]}', write that"
                if successor
                else "If only its header has changed, write the new one"
            )
            self.remarks.append(
                f"the file no longer has the column {name}; --force --prune removes it. "
                f"{advice} for {name} under 'imported'"
            )

    def _update_column(self, name: str, own: SheetColumn, cells: _Cells) -> dict[str, str]:
        """Puts its cells into `cells`, and gives its keys."""
        column, can_prune = self.table.columns.get(name), False
        if column is None:
            keys = build_column_keys(own, name, self.notes)
        else:
            keys = set_keys(self.old.columns[name], self._follow_heading(name, own))
        if column is None or self._takes_kind(column, own):
            keys = set_keys(keys, format_kind(own))
            unit = self.units.parse((own.is_number and own.heading.unit) or "1")
            column = Column(name, self.table.location, "number" if own.is_number else "text", unit=unit)
        elif self._has_unsettled_unit(column, own):
            can_prune = self._can_take_unit(column, own)
            own = self._keep_unit(column, own)
        elif self.was_imported:
            own = self._allow_for_older_reading(own, column)
        converted = convert_cells(own, column, self.units, can_prune)
        for id_, value, cell in zip(self.ids, own.values, converted, strict=True):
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
                f"the file gives {name} in {unit}, and the table in no unit; add 'unit: {write_scalar(unit)}'"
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
        return self.follows and self._can_take_unit(column, own)

    def _can_take_unit(self, column: Column, own: SheetColumn) -> bool:
        """Whether --prune would. Rows that stay without being in the file have their numbers in the table's unit."""
        if not self._has_unsettled_unit(column, own) or column.deviation:
            return False
        has_own_rows = any(id_ in self.old.rows and id_ not in self.ids for id_ in self.record.keep)
        return parse_unit(self.match.recorded[column.name]) == column.unit.name and not has_own_rows

    def _has_unsettled_unit(self, column: Column, own: SheetColumn) -> bool:
        """Whether the file has left a unit that the table has from it, or no longer tells what to convert from."""
        header, unit = self.match.recorded.get(column.name, UNKNOWN_HEADER), own.heading.unit
        if header == UNKNOWN_HEADER or column.kind != "number" or not own.is_number or unit == column.unit.name:
            return False
        return parse_unit(header) == column.unit.name or bool(parse_unit(header) and not unit)

    def _keep_unit(self, column: Column, own: SheetColumn) -> SheetColumn:
        """Lists a unit that is not settled, and gives the file's column as it goes into the table's."""
        name, unit, header = column.name, own.heading.unit, self.match.headers[column.name]
        self.unsettled[name] = replace_unit(header, parse_unit(self.match.recorded[name]))
        is_converted = unit and (column.unit.name or is_convertible(own, column, self.units))
        way = "--force --prune takes the file's. " if self._can_take_unit(column, own) else ""
        self.remarks.append(
            f"the file now gives {name} in {unit or 'no known unit'}, and the table in {column.unit.name or 'none'}, "
            f"so its numbers are {'converted' if is_converted else 'taken as they stand'}. {way}"
            f"To keep the table's, write '{header}' for {name} under 'imported'"
        )
        return own if is_converted else replace(own, heading=replace(own.heading, unit=None))

    def _follow_heading(self, name: str, own: SheetColumn) -> dict[str, str]:
        column, keys, header = self.table.columns[name], self.old.columns[name], self.match.headers[name]
        changes = self._follow_marks(name, column.note, own, own.is_hidden)
        recorded = self.match.recorded.get(name, UNKNOWN_HEADER)
        becomes_text = not own.is_number and self._takes_kind(column, own)
        if recorded in (UNKNOWN_HEADER, header) and not becomes_text:
            return changes
        former = parse_header(header if recorded == UNKNOWN_HEADER else recorded)
        # A header does not tell whether its brackets were taken for a unit, or stayed in the label.
        split, whole = format_heading(former, name), format_heading(move_unit_to_label(former), name)
        before = whole if keys.get("label") == whole["label"] else split
        after = format_heading(own.heading if column.kind == "number" else move_unit_to_label(own.heading), name)
        changes |= {key: after[key] for key in after if keys.get(key, "") == before[key]}
        known = {key: (split[key],) if becomes_text else (split[key], whole[key]) for key in after}
        if edited := [key for key in after if key not in changes and after[key] not in (*known[key], keys.get(key))]:
            self.remarks.append(f"the file now heads {name} '{header}', but your own {' and '.join(edited)} stays")
        return changes

    def _follow_marks(self, name: str, note: str | None, own: SheetColumn, is_hidden: bool) -> dict[str, str]:
        note = self.notes.choose_note(note, own.heading.marks)
        changes = {"note": write_scalar(note) if note else ""}
        if not self.request.exported and is_hidden != (name in self._find_hidden()):
            changes["hidden"] = "true" if is_hidden else ""
        return changes

    def _find_hidden(self) -> set[str]:
        """The columns that the file hid last time, under the names that they have now."""
        headers = {self.record.columns.get(name) for name in self.record.hidden if name != "id"}
        return {*self.record.hidden, *(name for name, header in self.match.recorded.items() if header in headers)}

    def _allow_blanks(self, name: str, keys: Mapping[str, str], cells: _Cells) -> Mapping[str, str]:
        blank = [id_ for id_, row in cells.items() if row[name] == BLANK]
        is_fed = name in self.match.fed
        if blank and (name not in self.table.columns or (self.keeps_blanks and (is_fed or name in self.match.left))):
            return set_keys(keys, {"optional": "true"})
        if not keys.get("optional") and (added := [id_ for id_ in blank if id_ not in self.old.rows]):
            self.remarks.append(f"the file has no {name} for {format_list(added)}; add it in the table")
        had_blanks = any(row.cells.get(name) == BLANK for row in self.old.rows.values())
        return set_keys(keys, {"optional": ""}) if self.follows and is_fed and had_blanks and not blank else keys

    def update_id(self) -> dict[str, str]:
        ids = self.sheet.ids
        changes = self._follow_marks("id", self.table.id_note, ids, is_id_hidden(self.sheet))
        before = format_id_label(parse_header(header := self.record.columns.get("id", "")))
        if self.record.columns and header != format_header(ids.heading) and self.old.id.get("label", "") == before:
            changes["label"] = format_id_label(ids.heading)
        return set_keys(self.old.id, changes)
