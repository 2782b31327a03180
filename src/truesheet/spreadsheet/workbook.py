"""Reads one sheet of an XLSX workbook."""

import io
import warnings
import zipfile
from datetime import date, datetime, time, timedelta
from typing import Any

import openpyxl
from openpyxl.worksheet.worksheet import Worksheet

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.findings import Location
from truesheet.hints import choose_from, counted, listed
from truesheet.spreadsheet.grid import Entry, Grid, Kind, letters, tidy
from truesheet.spreadsheet.number_formats import shown

_UNPACKED_BYTES = 200_000_000
_Cells = dict[tuple[int, int], Any]


def read_workbook(content: bytes, file: str, name: str | None = None, all_digits: bool = False) -> Grid:
    """A cell's line and column are its row and column in the sheet. With `all_digits`, no number format rounds."""
    sheet, remarks = _chosen(_opened(content, file, results=True), file, name)
    cells = _filled(sheet)
    formulas = _filled(_opened(content, file, results=False)[sheet.title]) if _may_lack_results(content) else {}
    formulas = {place: cell for place, cell in formulas.items() if cell.data_type == "f"}
    entries, rounded = {}, []
    for (row, column), cell in cells.items():
        text, kind, is_rounded = _read(cell)
        if is_rounded and all_digits and (row, column) not in formulas:  # A formula's result has no typed digits.
            text, is_rounded = shown(cell.value, "General")
        entries[row, column] = Entry(text, Location(file, row, column), kind)
        rounded += [f"{letters(column - 1)}{row} ({cell.value:.15g} as {text})"] if is_rounded else []
    for place in formulas.keys() - cells.keys():
        if sheet.cell(*place).data_type != "str":  # A formula that gave empty text.
            entries[place] = Entry("a formula without a saved result", Location(file, *place), "fault")
    if rounded:
        remarks += (f"the number format rounds {counted(len(rounded), 'cell')}: {listed(rounded, 3)}",)
    height, width = (max((place[axis] for place in entries), default=0) for axis in (0, 1))
    if height * width > limits.NODES:
        raise UsageError(f"the sheet reaches to {letters(width - 1)}{height}, which is too large. Delete stray cells.")
    for merged in sheet.merged_cells.ranges:
        if first := entries.get((merged.min_row, merged.min_col)):
            for row in range(merged.min_row, min(merged.max_row, height) + 1):
                for column in range(merged.min_col, min(merged.max_col, width) + 1):
                    entries.setdefault((row, column), first._replace(is_copy=True))
    rows = [
        [entries.get((row, column)) or Entry("", Location(file, row, column)) for column in range(1, width + 1)]
        for row in sorted({row for row, _ in entries} | {row + 1 for row, _ in entries})
    ]
    return Grid(rows, (), None, remarks)


def _opened(content: bytes, file: str, results: bool) -> openpyxl.Workbook:
    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _UNPACKED_BYTES:
            raise UsageError(f"{file} is larger than {_UNPACKED_BYTES // 10**6} MB when unpacked. Split it.")
        with warnings.catch_warnings(action="ignore"):  # About drawings and styles, which are not read.
            return openpyxl.load_workbook(io.BytesIO(content), data_only=results, keep_links=False)
    except UsageError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise UsageError(f"{file} is no readable XLSX workbook ({error}). Save it as XLSX or CSV.") from None


def _may_lack_results(content: bytes) -> bool:
    """Reading the formulas takes a second pass, which a workbook without any can do without."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    sheets = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
    return any(b"f>" in sheet or b"<f " in sheet for sheet in sheets)


def _filled(sheet: Worksheet) -> _Cells:
    # iter_rows() would create every cell up to the last one that was ever formatted.
    cells: _Cells = sheet._cells
    return {place: cell for place, cell in cells.items() if cell.value is not None and str(cell.value).strip()}


def _chosen(book: openpyxl.Workbook, file: str, name: str | None) -> tuple[Worksheet, tuple[str, ...]]:
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    if name is not None:
        if name not in sheets:
            raise UsageError(f"{file} has no sheet '{name}'. {choose_from(name, sheets)}")
        return sheets[name], ()
    used = {title: cells for title, sheet in sheets.items() if (cells := _filled(sheet))}
    tables = [
        title
        for title, cells in used.items()
        if sheets[title].sheet_state == "visible" and all(len(set(axis)) > 1 for axis in zip(*cells, strict=True))
    ]
    if len(tables) > 1:
        raise UsageError(f"{file} has tables in several sheets: {listed(tables, 16)}. Choose one with --sheet.")
    if not tables:
        raise UsageError(f"{file} has no visible sheet with a table. --sheet names a hidden one.")
    return sheets[tables[0]], (f"the sheet '{tables[0]}' is read; --sheet names another",) * (len(used) > 1)


def _read(cell: Any) -> tuple[str, Kind, bool]:
    value = cell.value
    if cell.data_type == "e":
        return f"the error {value}", "fault", False
    if isinstance(value, bool):
        return str(value).upper(), "text", False
    if isinstance(value, int | float):
        if not abs(value) < 10**limits.MAGNITUDE:
            return f"a number beyond 1e{limits.MAGNITUDE}", "fault", False
        text, is_rounded = shown(value, cell.number_format)
        return text, "number", is_rounded
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return tidy(str(value)), "date" if isinstance(value, date | time | timedelta) else "text", False
