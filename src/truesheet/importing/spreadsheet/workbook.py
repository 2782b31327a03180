"""Reads one sheet of an XLSX workbook."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.findings import Location
from truesheet.hints import choose_from, counted, listed
from truesheet.importing.spreadsheet.archive import (
    Book,
    SheetReader,
    Span,
    Stored,
    Worksheet,
    demand_within_limits,
    opened,
)
from truesheet.importing.spreadsheet.grid import Grid, GridCell, Kind, letters, tidy
from truesheet.importing.spreadsheet.number_formats import shown

# How a workbook stores a control character, such as the first half of a line break. openpyxl leaves it so.
_ESCAPED = re.compile("_x00[01][0-9A-F]_")
_Entries = dict[tuple[int, int], GridCell]


def read_workbook(content: bytes, file: str, name: str | None = None, all_digits: bool = False) -> Grid:
    """A cell's line and column are its row and column in the sheet. With `all_digits`, no number format rounds."""
    with opened(content, file) as book:
        sheet, remarks = _chosen(book, file, name)
        demand_within_limits(sheet, file)
        reader = SheetReader(sheet)
        cells, merged = list(reader.cells()), reader.merged()
    entries, rounded = {}, []
    for cell in cells:
        text, kind, is_rounded = _read(cell)
        if is_rounded and all_digits and not cell.is_formula:  # A formula's result has no typed digits.
            text, is_rounded = shown(cell.value, f"0.{'#' * 15}%" if text.endswith("%") else "General")
        fault = f"this cell {'is' if cell.value is None else 'holds'} {text}. Correct it." if kind == "fault" else ""
        entries[cell.row, cell.column] = GridCell(text, Location(file, cell.row, cell.column), kind, fault=fault)
        rounded += [f"{letters(cell.column - 1)}{cell.row} ({cell.value:.15g} as {text})"] if is_rounded else []
    if rounded:
        remarks += (f"the number format rounds {counted(len(rounded), 'cell')}: {listed(rounded, 3)}",)
    height, width = (max((place[axis] for place in entries), default=0) for axis in (0, 1))
    if height * width > limits.NODES:
        raise UsageError(f"{file} reaches to {letters(width - 1)}{height}, which is too large. Delete stray cells.")
    _fill_merged(
        entries, [span._replace(right=min(span.right, width), bottom=min(span.bottom, height)) for span in merged]
    )
    rows = [
        [entries.get((row, column)) or GridCell("", Location(file, row, column)) for column in range(1, width + 1)]
        for row in sorted({row for row, _ in entries} | {row + 1 for row, _ in entries})
    ]
    return Grid(rows, (), None, remarks)


def read_sheets(content: bytes, file: str, name: str | None) -> list[Grid]:
    with opened(content, file) as book:
        hidden = {sheet.title: sheet.sheet_state != "visible" for sheet in book.worksheets}
    names = list(hidden) if name is None else [name]
    return [replace(read_workbook(content, file, each), name=each, is_hidden=hidden[each]) for each in names]


def _fill_merged(entries: _Entries, spans: Sequence[Span]) -> None:
    """What a merged cell covers may have kept a value, which nobody sees."""
    for span in spans:
        first = entries.get((span.top, span.left))
        if first and not first.is_copy:
            rows, columns = range(span.top, span.bottom + 1), range(span.left, span.right + 1)
            entries.update(
                dict.fromkeys(((row, column) for row in rows for column in columns), first._replace(is_copy=True))
            )
            entries[span.top, span.left] = first


def _chosen(book: Book, file: str, name: str | None) -> tuple[Worksheet, tuple[str, ...]]:
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    if name is not None:
        if name not in sheets:
            raise UsageError(f"{file} has no sheet '{name}'. {choose_from(name, sheets)}")
        return sheets[name], ()
    extents = {title: extent for title, sheet in sheets.items() if (extent := _extent(sheet))}
    tables = [title for title, extent in extents.items() if extent > 1 and sheets[title].sheet_state == "visible"]
    if len(tables) > 1:
        raise UsageError(f"{file} has tables in several sheets: {listed(tables, 16)}. Choose one with --sheet.")
    if not tables:
        raise UsageError(f"{file} has no visible sheet with a table. --sheet names a hidden one.")
    return sheets[tables[0]], (f"the sheet '{tables[0]}' is read; --sheet names another",) * (len(extents) > 1)


def _extent(sheet: Worksheet) -> int:
    """0 for an empty sheet, 1 for a single row or column, and 2 for more."""
    rows, columns = set(), set()
    for cell in SheetReader(sheet).cells():
        rows.add(cell.row)
        columns.add(cell.column)
        if len(rows) > 1 and len(columns) > 1:
            return 2
    return int(bool(rows))


def _read(cell: Stored) -> tuple[str, Kind, bool]:
    value = cell.value
    if value is None:
        return "a formula without a saved result", "fault", False
    if cell.is_error:
        return (value, "text", False) if value == "#N/A" else (f"the error {value}", "fault", False)
    if isinstance(value, bool):
        return str(value).upper(), "text", False
    if isinstance(value, int | float):
        if not abs(value) < 10**limits.MAGNITUDE:
            return f"a number beyond 1e{limits.MAGNITUDE}", "fault", False
        text, is_rounded = shown(value, cell.number_format)
        return text, "number", is_rounded
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return tidy(_ESCAPED.sub(" ", str(value))), "date" if isinstance(value, date | time | timedelta) else "text", False
