"""Tells which table of a catalog each table of a file goes into, and reads it as that table remembers."""

import codecs
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.hints import format_list
from truesheet.importing.records import format_header, name_file, parse_header, recall_choices
from truesheet.importing.request import Exported, Request
from truesheet.importing.spreadsheet.printed_cells import prepare_for_import
from truesheet.importing.spreadsheet.reading import FoundTable, find_tables, read_found_table, share_choices
from truesheet.importing.spreadsheet.sheet_table import Choices, SheetTable
from truesheet.importing.stored_tables import StoredTable
from truesheet.importing.table_text import unescape
from truesheet.model.import_record import ImportRecord

_EXPORTED_ID = re.compile(r"id(?: \(.*\))?")
_HALF = 0.5


@dataclass(frozen=True)
class TableMatch:
    """The tables of a file, under the names of those that they go into. `file` is what these remember it by."""

    requests: Mapping[str, Request]
    remarks: Sequence[str] = ()
    file: str | None = None


def match_all_tables(file: Path, choices: Choices, stored: Mapping[str, StoredTable]) -> TableMatch:
    for each in stored.values():
        if each.table is None and re.search("^imported:", each.text, re.MULTILINE):
            each.require_table()
    records = {name: each.record for name, each in stored.items() if each.record}
    same_file = [record for record in records.values() if record.file == name_file(str(file))]
    found = find_tables(file, _recall_encoding(file, choices, same_file or list(records.values())))
    matcher = _Matcher(file, found.tables, share_choices(found.tables, choices), stored)
    names = matcher.pair(records)
    names |= matcher.pair_unrecorded(names)
    for place, own in enumerate(found.tables):
        if place not in names:
            names[place] = matcher.name_table(place, own.name, {*names.values()})
    workbooks = [records[name].file for name in names.values() if name in records] or [name_file(str(file))]
    remarks = list(found.remarks)
    for place, name in names.items():
        if name in records and found.tables[place].sheet is None and records[name] not in same_file:
            remarks.append(
                f"{file} has the headers and ids of the table {name}, and goes into it; --table names another"
            )
    for name, record in records.items():
        is_sought = choices.sheet in (None, record.sheet) and choices.pages is None
        if record.file in workbooks and name not in names.values() and is_sought:
            where = f"the sheet '{record.sheet}'" if record.sheet else "the file"
            remarks.append(
                f"the table {name} came from {where}, and is no longer found there. If it has moved, import it with "
                f"--table {name} --sheet NAME. If not, delete {stored[name].path}, or its key 'imported' to keep it"
            )
    requests, refusals = {}, []
    for place in sorted(names):
        try:
            requests[names[place]] = matcher.build_request(place, names[place])
        except UsageError as error:
            # A workbook can be corrected, and so can a table of the catalog, but a PDF cannot.
            if not found.tables[place].grid.printing or (names[place] in stored and not stored[names[place]].table):
                raise
            refusals.append(f"{error} The table {names[place]} is not imported.")
    if not requests:
        raise UsageError("\n".join(refusals))
    remarks += refusals
    return TableMatch(requests, [*remarks, *matcher.remarks], workbooks[0])


def match_table(file: Path, name: str, choices: Choices, stored: Mapping[str, StoredTable]) -> TableMatch:
    """The further tables of its sheet go into name_2, name_3 and so on."""
    records = {other: each.record for other, each in stored.items() if each.record}
    record = records.get(name)
    found = find_tables(file, _recall_encoding(file, choices, [record] if record else []), one_sheet=record is None)
    matcher = _Matcher(file, found.tables, [choices] * len(found.tables), stored)
    names = matcher.pair({name: record}, is_named=True) if record and len(found.tables) > 1 else {}
    sheets = list(dict.fromkeys(own.sheet for own in found.tables))
    if record and not names and len(sheets) > 1:
        advice = f"Name its sheet with --sheet: {format_list([str(sheet) for sheet in sheets], 16)}."
        raise UsageError(f"the table {name} is not found in {file}. {advice}")
    first = found.tables[next(iter(names), 0)]
    own = [first, *(other for other in found.tables if other.sheet == first.sheet and other is not first)]
    matcher = _Matcher(file, own, share_choices(own, choices), stored)
    names, remarks = {0: name}, list(found.remarks if len(sheets) == 1 else ())
    names = matcher.pair({other: each for other, each in records.items() if other != name}, taken=names)
    if name not in stored:
        free = (f"{name}_{number}" for number in count(2) if f"{name}_{number}" not in stored)
        names = {place: names.get(place) or next(free) for place in range(len(own))}
    for place, other in enumerate(own[1:], 1):
        if place not in names:
            remarks.append(
                f"the table in {other.area} is not imported; --part {other.part} with another --table does that"
            )
        elif names[place] not in stored:
            remarks.append(f"a further table stands in {other.area}, and becomes {names[place]}; --part takes only one")
    requests = {each: matcher.build_request(place, each) for place, each in names.items()}
    return TableMatch(requests, [*remarks, *matcher.remarks], record.file if record else None)


def _recall_encoding(file: Path, choices: Choices, records: Sequence[ImportRecord]) -> Choices:
    """A remembered code page is not applied to a file that has since been saved as Unicode."""
    encodings = {record.encoding for record in records if record.sheet is None}
    if choices.encoding or len(encodings) != 1 or None in encodings or not file.is_file():
        return choices
    try:
        with file.open("rb") as stream:
            content = stream.read(limits.FILE_BYTES)
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            return choices
        is_unicode = not content.decode().isascii()
    except UnicodeDecodeError:
        is_unicode = False
    except OSError:  # The reader tells.
        return choices
    return choices if is_unicode else replace(choices, encoding=encodings.pop())


@dataclass
class _Matcher:
    """The state of pairing a file's tables, each with the choices given for it, with those of the catalog."""

    file: Path
    found: Sequence[FoundTable]
    given: Sequence[Choices]
    stored: Mapping[str, StoredTable]
    remarks: list[str] = field(default_factory=list)
    _read: dict[tuple[int, Choices], SheetTable] = field(default_factory=dict)

    def pair(
        self, records: Mapping[str, ImportRecord], taken: Mapping[int, str] | None = None, is_named: bool = False
    ) -> dict[int, str]:
        """By the place of a found table, the name of the table that came from it.

        A sheet that has been renamed is known by its headers and ids, in a workbook that is known otherwise.
        """
        names = dict(taken or {})
        workbooks = {name_file(str(self.file)), *(record.file for record in records.values() if is_named)}
        for is_renamed in (False, True):
            workbooks |= {records[name].file for name in names.values() if name in records}
            ranked = [
                (rank, place, name)
                for name, record in records.items()
                for place, own in enumerate(self.found)
                if name not in names.values() and place not in names
                if (_name_sheet(own.sheet) != _name_sheet(record.sheet)) == is_renamed
                if (rank := self._rank(place, name, record, record.file in workbooks, is_renamed))
            ]
            for _, place, name in sorted(ranked, key=lambda each: each[0], reverse=True):
                if place not in names and name not in names.values():
                    names[place] = name
        return names

    def pair_unrecorded(self, taken: Mapping[int, str]) -> dict[int, str]:
        """A table that was imported before tables had a record may be named otherwise than its sheet."""
        names: dict[int, str] = {}
        proposed = {own.name for own in self.found}
        for name, stored in self.stored.items():
            if stored.record or not stored.was_imported or not stored.table or name in proposed:
                continue
            columns = stored.table.columns.values()
            labels = {column.label.text if column.label else column.name for column in columns}
            record = ImportRecord(columns=dict(zip(labels, labels, strict=True)))
            scores = {
                place: min(
                    self._compare_headers(place, record),
                    self._compare_ids(place, name, self._guess_reading(place, name)),
                )
                for place, own in enumerate(self.found)
                if place not in (*taken, *names) and own.name not in self.stored
            }
            if len(alike := [place for place, score in scores.items() if score >= _HALF]) == 1:
                names[alike[0]] = name
                self.remarks.append(
                    f"{self.found[alike[0]].name} has the headers and ids of the table {name}, and goes into it"
                )
        return names

    def name_table(self, place: int, name: str, taken: set[str]) -> str:
        """For a found table that no table remembers."""
        record = self.stored[name].record if name in self.stored and name not in taken else None
        if record and self._compare_headers(place, record) < _HALF:
            raise UsageError(
                f"{self.stored[name].path} came from another spreadsheet, and has other columns than {self.file}. "
                "Rename that table or the sheet, or choose with --table and --sheet."
            )
        others = (f"{name}_{number}" for number in count(2))
        return next(n for n in others if n not in taken and n not in self.stored) if name in taken else name

    def build_request(self, place: int, name: str) -> Request:
        given, own = self.given[place], self.found[place]
        if name not in self.stored:
            return Request(self._read_table(place, given))
        text = [own.header.letters[own.header.find_column(wanted, "--text", [])] for wanted in given.text]
        table = self.stored[name].require_table()
        if self._is_export(place, name):
            return Request(self._read_table(place, given), text=text, exported=Exported(table.rows, ()))
        record = table.imported or self._guess_reading(place, name)
        sheet = self._read_table(place, self._recall(place, record))
        lost = [repr(header) for header in record.id if not given.id and not self._has_column(place, header)]
        if lost and self._compare_ids(place, name, record) < _HALF:
            raise UsageError(f"the ids of {name} came from {format_list(lost)}, which {self.file} lacks. Give --id.")
        if record.group and not given.group and not self._has_column(place, record.group):
            self.remarks.append(f"the groups of {name} came from '{record.group}', which the file lacks; see --group")
        is_elsewhere = (own.sheet or record.sheet, own.part) != (record.sheet or own.sheet, record.part or 1)
        if table.imported and is_elsewhere and not given.sheet and not given.part:
            where = f"the sheet '{own.sheet}', {own.area}," if own.sheet else own.area
            if not self._compare_ids(place, name, record):
                advice = "If it belongs there all the same, name it with --table, and --sheet or --part."
                raise UsageError(f"the table {name} came from another place, and {where} has none of its ids. {advice}")
            self.remarks.append(f"{where} has ids of the table {name}, and goes into it")
        return Request(sheet, text=text)

    def _guess_reading(self, place: int, name: str) -> ImportRecord:
        """For a table without a record, the label of its ids tells their column."""
        stored, usual = self.stored[name], ImportRecord()
        if not (stored.was_imported and stored.table and stored.table.id_label):
            return usual
        if self._compare_ids(place, name, usual) >= _HALF:
            return usual
        labelled = ImportRecord(id=(unescape(stored.table.id_label.text),))
        return max((usual, labelled), key=lambda record: self._compare_ids(place, name, record))

    def _rank(
        self, place: int, name: str, record: ImportRecord, is_same_file: bool, is_renamed: bool
    ) -> tuple[bool, float, bool] | None:
        own, headers = self.found[place], self._compare_headers(place, record)
        if is_renamed and not (is_same_file and headers >= _HALF):
            return None
        ids, is_same_part = self._compare_ids(place, name, record), (own.part or 1) == (record.part or 1)
        is_alike = min(ids, headers) >= _HALF or (not is_renamed and own.sheet is not None and min(ids, headers) > 0)
        is_in_place = is_same_file and not is_renamed and is_same_part
        return (own.sheet == record.sheet, ids + headers, is_same_part) if is_alike or is_in_place else None

    def _compare_headers(self, place: int, record: ImportRecord) -> float:
        before = {parse_header(header).label for header in record.columns.values()}
        return _measure_overlap(before, {parse_header(format_header(own)).label for own in self.found[place].headings})

    def _compare_ids(self, place: int, name: str, record: ImportRecord) -> float:
        try:
            sheet = self._read_table(place, self._recall(place, record))
        except UsageError:  # It is raised again if this table is taken.
            return 0
        table = self.stored[name].table
        return _measure_overlap(set(table.rows if table else ()), {value.text for value in sheet.ids.values})

    def _recall(self, place: int, record: ImportRecord) -> Choices:
        """Without the columns that the file no longer has."""
        present = replace(
            record,
            id=record.id if all(self._has_column(place, header) for header in record.id) else (),
            group=record.group if record.group and self._has_column(place, record.group) else None,
            text=tuple(header for header in record.text if self._has_column(place, header)),
        )
        return recall_choices(present, self.given[place])

    def _has_column(self, place: int, header: str) -> bool:
        return self.found[place].header.has_column(header)

    def _is_export(self, place: int, name: str) -> bool:
        """A CSV file that `export` wrote has the table's own names, and says nothing of its title and footnotes."""
        stored, (first, *others) = self.stored[name], self.found[place].headings
        table, record = stored.require_table(), stored.record
        had_other_header = record.columns.get("id") != format_header(first) if record else table.id_label is not None
        names = [re.split(r" [(\[]", heading.written)[0] for heading in others]
        has_names = 2 * sum(each in table.columns or each == "group" for each in names) > len(names)
        return stored.was_imported and had_other_header and has_names and bool(_EXPORTED_ID.fullmatch(first.written))

    def _read_table(self, place: int, choices: Choices) -> SheetTable:
        if (place, choices) not in self._read:
            sheet = prepare_for_import(read_found_table(self.found[place], choices))
            self._read[place, choices] = replace(sheet, choices=_name_by_header(sheet.choices, self.found[place]))
        return self._read[place, choices]


def _name_by_header(choices: Choices, found: FoundTable) -> Choices:
    """A letter would name another column once one is inserted."""

    def spell(wanted: str) -> str:
        return found.header.spell_column(found.header.find_column(wanted, "", []))

    ids, texts = (tuple(dict.fromkeys(map(spell, columns))) for columns in (choices.id, choices.text))
    return replace(choices, id=ids, text=texts, group=choices.group and spell(choices.group))


def _name_sheet(sheet: str | None) -> str | None:
    return None if sheet is None else name_file(f"{sheet}.xlsx").casefold()


def _measure_overlap(first: set[str], second: set[str]) -> float:
    return len(first & second) / max(min(len(first), len(second)), 1)
