"""Reads one sheet of an exported workbook that has come back. Only what was edited in it counts.

Nothing is guessed here: the hidden record tells the names, the units and what each cell showed.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation

from truesheet.errors import UsageError, make_refusal
from truesheet.hints import format_list
from truesheet.importing.export_record import Checksums, ExportRecord, hash_shown, hash_source
from truesheet.importing.spreadsheet.column_kinds import holds_numbers
from truesheet.importing.spreadsheet.columns import (
    NumberConventions,
    find_proven_signs,
    read_number_column,
    read_text_column,
)
from truesheet.importing.spreadsheet.grid import Grid, GridCell, format_column, refuse_faults, tidy
from truesheet.importing.spreadsheet.headings import Heading, read_heading
from truesheet.importing.spreadsheet.names import name_columns
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable, Value
from truesheet.importing.spreadsheet.typed_numbers import Sign, find_ambiguous_mark
from truesheet.model.table import Column, Table
from truesheet.typeset.cells import find_wording, write_notation

# As the export writes it.
_HEADER = re.compile(r"(\w+)(?: \((.*)\))?(?: \[([^\[\]]+)\])?")
_SIGNS: dict[str | None, Sign] = {"comma": ",", "point": "."}


def read_exported_sheet(
    grid: Grid, file: str, record: ExportRecord, table: Table | None, is_origin: bool, decimal: str | None
) -> SheetTable:
    return _Reader(record, table, is_origin, _SIGNS.get(decimal)).read_table(grid, file)


@dataclass
class _Reader:
    """The state of reading one sheet.

    `is_origin` says that `table` is the one that was exported. Any other takes all that differs.
    """

    record: ExportRecord
    table: Table | None
    is_origin: bool
    sign: Sign | None
    remarks: list[str] = field(default_factory=list)
    # Cells that changed in the table since the export: those that the workbook leaves, and those that it edits too.
    kept: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)

    def read_table(self, grid: Grid, file: str) -> SheetTable:
        self.remarks += grid.remarks
        rows = [row for row in grid.rows if any(entry.text for entry in row)]
        top = next((at for at, row in enumerate(rows) if "id" in map(self._read_name, row)), None)
        if top is None:
            raise UsageError(f"{file} has lost the header 'id' in the sheet {self.record.sheet}. Put it back.")
        header, names = rows[top], [self._read_name(entry) for entry in rows[top]]
        for at, name in enumerate(names):
            if name in ("id", "group", *self.record.units) and name in names[:at]:
                raise make_refusal(header[at].location, f"a second column is called {name}. Rename or delete it.")
        body = self._drop_deleted_rows(rows[top + 1 :], names.index("id"))
        if not body:
            raise UsageError(f"{file} has no rows in the sheet {self.record.sheet}.")
        entries = [[row[at] for row in body] for at in range(len(header))]
        ids = self._read_ids(entries[names.index("id")])
        columns = []
        for at, name in enumerate(names):
            if name in self.record.units:
                columns += self._read_exported_column(name, header[at], entries[at], ids.values)
            elif name not in ("id", "group") and any(entry.text for entry in entries[at]):
                columns.append(self._read_added_column(header[at], entries[at], [column.name for column in columns]))
        groups = self._read_groups(entries[names.index("group")], ids.values) if "group" in names else []
        for cells, outcome in ((self.kept, "the table's values stay"), (self.replaced, "the workbook's replace them")):
            if cells:
                self.remarks.append(f"since the export, the table has changed in {format_list(cells)}; {outcome}")
        return SheetTable(file, (), ids, columns, groups, self.remarks)

    def _read_name(self, header: GridCell) -> str:
        """Case counts only where it tells two columns apart, such as D and d."""
        name = match[1] if (match := _HEADER.fullmatch(header.text)) else ""
        alike = [known for known in ("id", "group", *self.record.units) if known.casefold() == name.casefold()]
        is_recased = len(alike) == 1 and (alike[0] == "id" or header.text.isupper() or len(name) > 2)
        return alike[0] if is_recased else name

    def _drop_deleted_rows(self, rows: Sequence[Sequence[GridCell]], id_at: int) -> list[Sequence[GridCell]]:
        present = {tidy(id_) for id_ in self.table.rows} if self.table and self.is_origin else self.record.rows
        gone = dict.fromkeys(id_ for row in rows if (id_ := row[id_at].text) in self.record.rows and id_ not in present)
        if gone:
            self.remarks.append(f"since the export, the table has lost {format_list(list(gone))}; none is put back")
        return [row for row in rows if row[id_at].text not in gone]

    def _read_ids(self, entries: Sequence[GridCell]) -> SheetColumn:
        lost = self.record.rows.keys() - {entry.text for entry in entries}
        as_numbers = {number for id_ in lost if (number := _parse_decimal(id_.replace(",", "."))) is not None}
        for entry in (entry for entry in entries if entry.kind != "text" and entry.text not in self.record.rows):
            if entry.kind != "number" or _parse_decimal(entry.text) in as_numbers or len(entry.text) > 15:
                advice = "Format the cell as text, and type it again."
                raise make_refusal(entry.location, f"this id has been turned into {entry.text}. {advice}")
        spelled = {tidy(id_): id_ for id_ in self.table.rows} if self.table else {}
        values = [Value(spelled.get(entry.text, entry.text), entry.text, entry.location) for entry in entries]
        return SheetColumn("id", Heading("id", "id"), values, is_number=False)

    def _read_groups(self, entries: Sequence[GridCell], ids: Sequence[Value]) -> list[str]:
        """A new row that names none joins the one above it."""
        known = self.table.rows if self.table else {}
        spelled = {tidy(row.group): row.group for row in known.values() if row.group}
        groups, moved = list[str](), []
        for entry, id_ in zip(entries, ids, strict=True):
            named, own = spelled.get(entry.text, entry.text), known[id_.text].group if id_.text in known else None
            if not (own or named or groups):
                raise make_refusal(entry.location, "this row names no group. Fill the cell in.")
            groups.append(own or named or groups[-1])
            moved += [id_.text] if own and named and named != own else []
        if moved:
            self.remarks.append(
                f"the workbook has {format_list(moved)} in another group; rows are never moved in the table"
            )
        return groups

    def _read_exported_column(
        self, name: str, header: GridCell, entries: Sequence[GridCell], ids: Sequence[Value]
    ) -> list[SheetColumn]:
        """None, if nothing in it is taken."""
        column = self.table.columns.get(name) if self.table else None
        if self.is_origin and column is None:
            self.remarks.append(f"since the export, the table has lost the column {name}; it is not put back")
            return []
        parts = _HEADER.fullmatch(header.text)
        assert parts is not None
        unit = self.record.units[name]
        if parts[3] != unit and not (unit and header.text.isupper() and parts[3] == unit.upper()):
            was = f"in {unit}" if unit else "without a unit"
            raise make_refusal(
                header.location, f"{name} was exported {was}. Put that back; units change in the table file."
            )
        edited = [at for at, id_ in enumerate(ids) if self._is_taken(entries[at], id_, name, column)]
        if column and column.is_computed and not any(ids[at].written in self.record.rows for at in edited):
            return []
        heading = Heading(header.text, name if column else parts[2] or name, unit)
        is_number = column.kind == "number" if column else holds_numbers(heading, entries)
        read = self._read_cells(name, heading, [entries[at] for at in edited], is_number)
        values = [Value("", "", entry.location, is_kept=True) for entry in entries]
        sources = self._map_to_sources(column) if column and edited else {}
        for at, value in zip(edited, read.values, strict=True):
            values[at] = self._convert_to_source(value, ids[at].text, column, sources) if column else value
        return [replace(read, values=values)]

    def _is_taken(self, entry: GridCell, id_: Value, name: str, column: Column | None) -> bool:
        checksums = self.record.rows.get(id_.written, {}).get(name)
        row = self.table.rows.get(id_.text) if self.table else None
        if not (checksums and row and column):
            return True
        is_edited = checksums.shown not in (_hash_cell(entry), self._hash_as_number(entry, column))
        if column.is_computed or hash_source(row.cells[name].content, column) == checksums.source:
            return is_edited
        if self.is_origin and _hash_cell(entry) != _hash_like(write_notation(row.cells[name].content, column), entry):
            (self.replaced if is_edited else self.kept).append(f"{name} of {row.id}")
        return is_edited or not self.is_origin

    def _hash_as_number(self, entry: GridCell, column: Column) -> str | None:
        """A number that has only been turned into text is not edited."""
        is_open = find_ambiguous_mark(entry.text) not in (None, self.record.decimal)
        number = _parse_decimal(entry.text.replace(",", ".")) if column.kind == "number" and not is_open else None
        return None if number is None else hash_shown(number)

    def _read_added_column(self, header: GridCell, entries: Sequence[GridCell], taken: Sequence[str]) -> SheetColumn:
        if not header.text:
            stray = next(entry for entry in entries if entry.text)
            raise make_refusal(stray.location, "this cell stands under no header. Give its column one, or empty it.")
        heading = read_heading([header.text])
        others = [Heading(name, name) for name in dict.fromkeys([*self.record.units, *taken])]
        fallback = f"column_{format_column(header.location.column - 1)}"
        name = name_columns([*others, heading], [fallback] * (len(others) + 1))[-1]
        return self._read_cells(name, heading, entries, holds_numbers(heading, entries))

    def _read_cells(self, name: str, heading: Heading, entries: Sequence[GridCell], is_number: bool) -> SheetColumn:
        refuse_faults(entries)
        if is_number:
            usual: Sign = "," if self.record.decimal == "," else "."
            habits = NumberConventions(self.sign, find_proven_signs(entries) or {usual}, None)
            return read_number_column(name, heading, entries, habits, self.remarks)
        if date := next((entry for entry in entries if entry.kind == "date"), None):
            advice = "Format the cell as text, and type it again."
            raise make_refusal(date.location, f"this cell has been turned into the date {date.text}. {advice}")
        return read_text_column(name, heading, entries)

    def _map_to_sources(self, column: Column) -> dict[str, str]:
        """What the table file has for each text that the workbook showed, so that a copied one needs no translating."""
        sources = {}
        for row in self.table.rows.values() if self.table and column.kind != "number" else ():
            content, checksums = row.cells[column.name].content, self.record.rows.get(tidy(row.id), {})
            wording, own = find_wording(content), checksums.get(column.name, Checksums("", ""))
            if own.source == hash_source(content, column) and not column.many and (not wording or wording.literal):
                sources[own.shown] = write_notation(content, column)
        return sources

    def _convert_to_source(self, value: Value, id_: str, column: Column, sources: Mapping[str, str]) -> Value:
        """Neither a translation nor text that has lost its markup may take the place of the source."""
        if known := sources.get(hash_shown(value.written)):
            return value._replace(text=known, written=known)
        if column.is_computed or value.text in ("", "n/a") or (column.kind == "number" and not value.is_words):
            return value
        cell = self.table.rows[id_].cells[column.name] if self.table and id_ in self.table.rows else None
        wording = find_wording(cell.content) if cell else None
        if self.record.is_translated and (wording or column.translate or value.is_words):
            raise make_refusal(
                value.location,
                f"'{value.written}' would put words of a workbook in {self.record.language} into the source. "
                "Correct a translation in i18n/, and the source in a workbook that is exported without --lang.",
            )
        checksums = self.record.rows.get(tidy(id_), {}).get(column.name)
        if cell and wording and checksums and not wording.literal and checksums.shown != hash_shown(wording.text):
            place = f"{cell.location.file}:{cell.location.line}"
            raise make_refusal(value.location, f"this text has markup that a workbook cannot hold. Edit it in {place}.")
        return value._replace(is_words=True) if wording and not wording.literal else value


def _hash_cell(entry: GridCell) -> str:
    return _hash_like(entry.text, entry)


def _hash_like(text: str, like: GridCell) -> str:
    number = _parse_decimal(text) if like.kind == "number" else None
    return hash_shown(text if number is None else number)


def _parse_decimal(text: str) -> Decimal | None:
    try:
        number = Decimal(text)
    except InvalidOperation:
        return None
    return number if number.is_finite() and abs(number.adjusted()) < 1000 else None
