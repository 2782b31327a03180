"""Tables as an XLSX workbook, with a sheet for each."""

import io
import re
import textwrap
import zipfile
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from truesheet.errors import UsageError, make_refusal
from truesheet.exports.dataset import Dataset, PlainTexts, has_groups, is_plain_number, list_general_notes
from truesheet.exports.files import ExportRequest, Files
from truesheet.exports.spreadsheets import FORMULA_SIGNS, find_decimal_sign, write_cell, write_headers
from truesheet.importing import export_record
from truesheet.importing.export_record import Checksums, ExportRecord, hash_shown, hash_source
from truesheet.importing.spreadsheet.grid import format_column, tidy
from truesheet.language.words import Word
from truesheet.model.table import Cell, Column, Table
from truesheet.quantities.measures import Measure
from truesheet.quantities.written import Written

# Excel's limits.
_DIGITS, _DECIMALS, _SHEET_NAME, _CELL_LENGTH = 15, 30, 31, 32767
# The earliest that a ZIP file can name. It stands for every date, so that the same tables give the same bytes.
_NO_DATE = (1980, 1, 1, 0, 0, 0)
_TEXT = "@"
_WIDEST = 60
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")

_BOLD, _COMPUTED = Font(name="Calibri", size=11, bold=True), Font(name="Calibri", size=11, italic=True, color="565E66")
_LINK = Font(name="Calibri", size=11, underline="single", color="14508C")
_TINT = PatternFill("solid", fgColor="EEF2F6")
_RIGHT = Alignment(horizontal="right")


class _Shown(NamedTuple):
    """The value of a workbook's cell, with its number format."""

    value: str | Decimal
    number_format: str = _TEXT


def make_files(request: ExportRequest, remarks: list[str]) -> Files:
    path, languages = request.file, request.languages
    if len(languages) == 1:
        return {path: write_workbook(request.dataset, languages[0])}
    if path is None:
        raise UsageError("each language has a workbook of its own. Name one language, or a file with --out.")
    return {path.with_stem(f"{path.stem}-{t.language.code}"): write_workbook(request.dataset, t) for t in languages}


def write_workbook(dataset: Dataset, texts: PlainTexts) -> bytes:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    taken = {"history", export_record.SHEET}  # Excel keeps the first for itself.
    records = [
        _write_table(workbook.create_sheet(_choose_sheet_name(table.name, taken)), dataset, table, texts)
        for table in dataset.tables
    ]
    if len(records) > 1:
        contents = workbook.create_sheet(_choose_sheet_name(texts.language.write_word(Word.CONTENTS), taken))
        _write_contents(contents, dataset.tables, records, texts)
    hidden = workbook.create_sheet(export_record.SHEET)
    hidden.sheet_state = "veryHidden"
    # A combined table takes no rows back, and must not keep the other sheets from being imported.
    returnable = [
        own for own, table in zip(records, dataset.tables, strict=True) if not dataset.find_written(table).combination
    ]
    for line in export_record.format_records(returnable or records):
        hidden.append([_escape(line)])
    workbook.properties.title, workbook.properties.creator = (
        _strip_controls(texts.write(dataset.catalog.title)),
        "truesheet",
    )
    workbook.properties.language = texts.language.tag
    return _pack(workbook)


def _choose_sheet_name(name: str, taken: set[str]) -> str:
    name = re.sub(r"[\\/*?:\[\]']", "_", name)
    endings = (f"~{number}" if number > 1 else "" for number in range(1, len(taken) + 2))
    free = next(new for end in endings if (new := name[: _SHEET_NAME - len(end)] + end).casefold() not in taken)
    taken.add(free.casefold())
    return free


def _write_table(sheet: Worksheet, dataset: Dataset, table: Table, texts: PlainTexts) -> ExportRecord:
    written, decimal = dataset.find_written(table), find_decimal_sign(texts)
    keys, titles = 1 + has_groups(table), write_headers(table, texts)
    widths = [max(map(len, title.split())) + 2 for title in titles]
    marks: dict[str, dict[str, Checksums]] = {}
    for line, row in enumerate(table.rows.values(), 2):
        marks[tidy(row.id)] = own = {}
        for place, text in enumerate([row.id, row.group or ""][:keys]):
            _put(sheet.cell(line, place + 1), _Shown(text))
            widths[place] = max(widths[place], len(text))
        if row.id in table.row_notes:
            _annotate(sheet.cell(line, 1), [texts.write(table.notes.get(table.row_notes[row.id]))])
        for place, (name, column) in enumerate(table.columns.items(), keys):
            cell, target = row.cells[name], sheet.cell(line, place + 1)
            shown = _show_cell(cell, column, texts, decimal)
            _put(target, shown)
            if column.kind == "number" and isinstance(shown.value, str):
                target.alignment = _RIGHT
            if written.is_computed(name):
                target.font = _COMPUTED
            _annotate(target, [texts.write(table.notes.get(cell.note))] if cell.note else [])
            widths[place] = max(widths[place], len(str(shown.value)))
            source = cell if written.combination else written.rows[row.id].cells.get(name, cell)
            own[name] = Checksums(hash_shown(shown.value), hash_source(source.content, written.columns[name]))
    _write_header(sheet, table, titles, widths, texts)
    units = {name: column.unit.symbol or None for name, column in table.columns.items()}
    language, file = texts.language, table.location.file
    is_translated = not language.is_source
    return ExportRecord(
        dataset.catalog.name, table.name, sheet.title, file, language.code, is_translated, decimal, units, marks
    )


def _show_cell(cell: Cell, column: Column, texts: PlainTexts, decimal: str) -> _Shown:
    content = cell.content
    if isinstance(content, Measure) and is_plain_number(content, column) and _fits(content.number):
        return _Shown(Decimal(str(content.number)), _choose_number_format(content.number))
    text = _strip_controls(write_cell(content, column, texts, decimal))
    if len(text) > _CELL_LENGTH:
        raise make_refusal(
            cell.location, f"a cell of a workbook holds at most {_CELL_LENGTH} characters. Shorten this one."
        )
    # A number that is typed over n/a should be a number.
    is_text = column.kind != "number" or text.startswith(FORMULA_SIGNS)
    return _Shown(text, _TEXT if is_text else "General")


def _fits(number: Written) -> bool:
    return len((number.whole + number.decimals).lstrip("0")) <= _DIGITS and len(number.decimals) <= _DECIMALS


def _choose_number_format(number: Written) -> str:
    """It shows the written digits, trailing zeros too."""
    if not number.decimals and number.exponent is None:
        return "General" if len(number.whole) < 11 and number.whole[0] != "0" else "0" * len(number.whole)
    if number.exponent is None:
        return f"0.{'0' * len(number.decimals)}"
    digits = len((number.whole + number.decimals).lstrip("0"))
    return f"0.{'0' * (digits - 1)}E+00" if digits > 1 else "0E+00"


def _put(target: Any, shown: _Shown) -> None:
    target.number_format = shown.number_format
    if isinstance(shown.value, Decimal):
        target.value = shown.value
    elif shown.value:
        target.value = _escape(_strip_controls(shown.value))
        target.data_type = "s"  # openpyxl takes =A1 for a formula, and #N/A for an error.
        if shown.value.startswith(FORMULA_SIGNS):
            target.quotePrefix = True


def _strip_controls(text: str) -> str:
    return _CONTROL.sub(" ", text)


def _escape(text: str) -> str:
    """A workbook takes _x000D_ for a line break, unless its first underscore is spelled in the same way."""
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)


def _annotate(target: Any, notes: Sequence[str]) -> None:
    if text := _strip_controls("\n".join(filter(None, notes))):
        target.comment = Comment(_escape(text), "truesheet", height=60 + len(text) // 2, width=360)


def _write_header(
    sheet: Worksheet, table: Table, titles: Sequence[str], widths: Sequence[int], texts: PlainTexts
) -> None:
    columns: list[Column | None] = [*[None] * (len(titles) - len(table.columns)), *table.columns.values()]
    lines = 1
    for place, (title, column) in enumerate(zip(titles, columns, strict=True)):
        target, dimension = sheet.cell(1, place + 1), sheet.column_dimensions[format_column(place)]
        _put(target, _Shown(title))
        is_number = column is not None and column.kind == "number"
        target.font, target.fill = _BOLD, _TINT
        target.alignment = Alignment(horizontal="right" if is_number else "left", vertical="top", wrap_text=True)
        dimension.width = min(max(widths[place], len(title) // 3, 8), _WIDEST) + 2
        lines = max(lines, len(textwrap.wrap(title, int(dimension.width) - 2)))
        if not is_number:
            dimension.number_format = _TEXT  # For the rows that will be added.
        if column and column.note:
            _annotate(target, [texts.write(table.notes.get(column.note))])
    id_notes = [table.notes.get(table.id_note)] if table.id_note else []
    _annotate(
        sheet.cell(1, 1), [texts.write(wording) for wording in (table.title, *id_notes, *list_general_notes(table))]
    )
    sheet.row_dimensions[1].height = 15 * (lines + 1)  # The last line is for the buttons of the filter.
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    sheet.auto_filter.ref = f"A1:{format_column(len(titles) - 1)}{len(table.rows) + 1}"


def _write_contents(
    sheet: Worksheet, tables: Sequence[Table], records: Sequence[ExportRecord], texts: PlainTexts
) -> None:
    for line, (table, own) in enumerate(zip(tables, records, strict=True), 1):
        link: Any = sheet.cell(line, 1)
        _put(link, _Shown(own.sheet))
        link.font, link.hyperlink = _LINK, Hyperlink(link.coordinate, location=f"'{own.sheet}'!A1")
        _put(sheet.cell(line, 2), _Shown(texts.write(table.title)))
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = _SHEET_NAME, 2 * _WIDEST


def _pack(workbook: Workbook) -> bytes:
    """Workbook.save() would write the time of day, into the properties and beside each part."""
    workbook.properties.created = workbook.properties.modified = datetime(*_NO_DATE)
    loose, packed = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(loose, "w")).save()
    with zipfile.ZipFile(loose) as parts, zipfile.ZipFile(packed, "w") as archive:
        for name in parts.namelist():
            entry = zipfile.ZipInfo(name, _NO_DATE)
            entry.create_system = 0
            archive.writestr(entry, parts.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
