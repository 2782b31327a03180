"""Turns the table of a sheet into a new table."""

from dataclasses import replace

from truesheet.importing.footnotes import NoteUpdate, merge_notes
from truesheet.importing.records import format_header, list_headers, record_reading, record_title
from truesheet.importing.sharing import share_cells
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable
from truesheet.importing.spreadsheet.tables import group_rows
from truesheet.importing.table_text import (
    RowText,
    TableText,
    add_note,
    escape,
    format_heading,
    format_id_label,
    format_kind,
    format_value,
    set_keys,
)
from truesheet.model.import_record import ImportRecord


def build_new_table(sheet: SheetTable, name: str, file: str | None = None) -> TableText:
    """`file` is what the other tables of its workbook remember that by."""
    notes = merge_notes(sheet, {}, {})
    rows = {}
    for group, places in group_rows(sheet).items():
        for place in places:
            id_, values = sheet.ids.values[place], ((column.name, column.values[place]) for column in sheet.columns)
            cells = {column: add_note(format_value(value), notes.keys.get(value.marks)) for column, value in values}
            rows[id_.text] = RowText(group, cells, notes.keys.get(id_.marks))
    id_keys = {
        "label": format_id_label(sheet.ids.heading),
        "note": notes.keys.get(sheet.ids.heading.marks, ""),
        "hidden": "true" if is_id_hidden(sheet) else "",
    }
    columns = {column.name: build_column_keys(column, column.name, notes) for column in sheet.columns}
    headers = {column.name: header for header, column in list_headers(sheet).items()}
    record = ImportRecord(
        file=file,
        title=record_title(sheet.title),
        notes=notes.recorded,
        groups=tuple(dict.fromkeys(sheet.groups)),
        columns={"id": header, **headers} if (header := format_header(sheet.ids.heading)) else headers,
        hidden=(*["id"] * is_id_hidden(sheet), *(column.name for column in sheet.columns if column.is_hidden)),
    )
    labels: dict[str | None, str] = {
        group: escape(group) for group in group_rows(sheet) if group and sheet.has_group_headings
    }
    table = TableText(format_title(sheet.title, name), set_keys({}, id_keys), notes.notes, columns, rows, labels=labels)
    return replace(share_cells(table), record=record_reading(record, sheet))


def build_column_keys(column: SheetColumn, name: str, notes: NoteUpdate) -> dict[str, str]:
    keys = {
        "note": notes.keys.get(column.heading.marks, ""),
        "hidden": "true" if column.is_hidden else "",
        "optional": "" if all(value.text or value.marks for value in column.values) else "true",
    }
    return set_keys({}, format_heading(column.heading, name) | format_kind(column) | keys)


def format_title(title: str | None, name: str) -> str:
    return escape(title or name.replace("_", " ").capitalize())


def is_id_hidden(sheet: SheetTable) -> bool:
    return sheet.ids.is_hidden or not sheet.has_own_ids
