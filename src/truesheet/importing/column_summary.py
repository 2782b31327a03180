"""Tells the writer how each column of a spreadsheet was read."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from truesheet.hints import format_count, format_list, shorten
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable


def summarise_table(sheet: SheetTable) -> str:
    counts = [format_count(len(sheet.ids.values), "row"), format_count(len(sheet.columns), "column")]
    counts += [format_count(len(set(sheet.groups)), "group")] if sheet.groups else []
    notes = len(sheet.footnotes) + len(sheet.below)
    counts += [format_count(notes, "note")] if notes else []
    return ", ".join(counts) + (f", from '{sheet.sheet}' {sheet.area}" if sheet.sheet else "")


def summarise_columns(columns: Mapping[str, SheetColumn], ids: SheetTable | None = None) -> list[str]:
    """The names of the columns, and what each holds. Neighbours that are alike share a line."""
    lines = [f"id: {_format_ids(ids)}"] if ids else []
    for kind, names in groupby(columns, key=lambda name: _format_kind(columns[name])):
        lines.append(f"{', '.join(names)}: {kind}")
    return lines


def list_unprinted(sheet: SheetTable) -> Iterator[str]:
    if sheet.above:
        lines = format_list([f"'{shorten(line)}'" for line in sheet.above])
        yield f"what stands between the title and the header is kept under 'imported', and not printed: {lines}"


def _format_ids(sheet: SheetTable) -> str:
    if sheet.id_columns:
        return f"made of {' and '.join(sheet.id_columns)}"
    header = sheet.ids.heading.label
    return f"from the column '{shorten(header)}'" if header else f"from column {sheet.ids.letter or 'A'}"


def _format_kind(column: SheetColumn) -> str:
    unit = f" in {column.heading.unit}" if column.heading.unit else ""
    kind = f"number{unit}" if column.is_number else "text"
    return kind + (", hidden" if column.is_hidden else "") + (f" ({column.reason})" if column.reason else "")
