"""Reads the sheets of an XLS workbook with xlrd, and from its records what xlrd passes over."""

import io
import struct
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.formulas import read_error, reject_uncomputed
from truesheet.importing.spreadsheet.text_runs import Font, Position, Run
from truesheet.importing.spreadsheet.workbooks.builtin_formats import get_builtin_format
from truesheet.importing.spreadsheet.workbooks.stored import (
    EPOCH_1900,
    EPOCH_1904,
    WHITE,
    Budget,
    ConditionalFormat,
    Span,
    StoredCell,
    StoredSheet,
    StoredValue,
    Style,
)

# The types of records, by their names in [MS-XLS].
_BOF, _EOF, _BOUND_SHEET, _FILE_PASS, _FORMAT = 0x809, 0x0A, 0x85, 0x2F, 0x41E
_FORMULA, _COND_FMT, _CF, _OBJ, _MUL_RK = 0x06, 0x1B0, 0x1B1, 0x5D, 0xBD
_COND_FMT_12, _CF_12, _CF_EX = 0x879, 0x87A, 0x87B
_NOTE, _TXO, _HLINK, _HLINK_TOOLTIP, _NAME = 0x1C, 0x1B6, 0x1B8, 0x800, 0x18
_MASKED = frozenset({_COND_FMT, _CF, _OBJ, _NOTE, _TXO, _HLINK, _HLINK_TOOLTIP, _NAME})
_VALUES = frozenset({_FORMULA, 0x203, 0x204, 0x205, 0x27E, 0xD6, 0xFD})
_EMPTY_RESULT = b"\x03\0\0\0\0\0\xff\xff"
# Objects that are the buttons of a filter, and comments.
_NO_DRAWINGS = (0x14, 0x19)
_POSITIONS: dict[int, Position] = {0: "normal", 1: "raised", 2: "lowered"}
_FIRST_WITH_RUNS = 50


def read_xls(content: bytes, budget: Budget, is_wanted: Callable[[str], bool]) -> Iterator[StoredSheet]:
    stream = _read_stream(content, budget.file)
    starts, spelled = [], set()
    for kind, data in _read_records(stream):
        if kind == _FILE_PASS:
            raise _refuse_password(budget.file)
        if kind == _BOUND_SHEET and data[5] == 0:  # The others are charts and macros.
            budget.add_sheet()
            starts.append(int.from_bytes(data[:4], "little"))
        if kind == _FORMAT:
            spelled.add(int.from_bytes(data[:2], "little"))
    if len(set(starts)) < len(starts):
        raise ValueError("several sheets have the same content")
    ends = dict(pairwise([*sorted(starts), len(stream)]))
    parts = [stream[start : ends[start]] for start in starts]
    book = xlrd.open_workbook(
        file_contents=_mask_records(stream),
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    if book.biff_version < _FIRST_WITH_RUNS:
        raise ValueError("it is older than Excel 5")
    fonts = [_read_font(book, font) for font in book.font_list]
    codes = {number: book.format_map[number].format_str for number in spelled}
    styles = [
        Style(codes.get(xf.format_key) or get_builtin_format(xf.format_key), fonts[xf.font_index], _read_fill(book, xf))
        for xf in book.xf_list
    ]
    wanted = [(index, name) for index, name in enumerate(book.sheet_names()) if is_wanted(name)]
    for index, _ in wanted:
        budget.add_written(_count_cells(parts[index]))
    for index, name in wanted:
        sheet = StoredSheet(name, epoch=EPOCH_1904 if book.datemode else EPOCH_1900)
        formulas = _read_passed_over(sheet, parts[index], codes)
        _read_sheet(sheet, book.sheet_by_index(index), styles, fonts, formulas, budget)
        book.unload_sheet(index)
        yield sheet


def _refuse_password(file: str) -> UsageError:
    return UsageError(f"{file} has a password. Save it without one.")


def _read_stream(content: bytes, file: str) -> bytes:
    document = CompDoc(content, logfile=io.StringIO())
    entries = {entry.name.lower(): entry for entry in document.dirlist}
    if "encryptedpackage" in entries:
        raise _refuse_password(file)
    if not (entry := entries.get("workbook") or entries.get("book")):
        raise ValueError("it holds no workbook")
    # xlrd would follow a circle of small sectors until the memory is full.
    sector, seen = entry.first_SID if entry.tot_size < document.min_size_std_stream else -1, set()
    while sector >= 0:
        if sector in seen:
            raise ValueError("its sectors form a circle")
        seen.add(sector)
        sector = document.SSAT[sector]
    stream: bytes = document.get_named_stream(entry.name)
    if not stream.startswith(b"\x09"):
        raise ValueError("it holds no workbook")
    return stream


def _read_records(stream: bytes) -> Iterator[tuple[int, bytes]]:
    """Of the workbook's head or of one sheet, without those of the charts in it."""
    depth = position = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, position)
        position += 4 + size
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[position - size : position]


def _mask_records(stream: bytes) -> bytes:
    """Gives the records that xlrd need not read a type that it passes over. It fails on some valid ones."""
    masked, position = bytearray(stream), 0
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        if kind in _MASKED:
            masked[position : position + 2] = b"\xff\x7f"
        position += 4 + size
    return bytes(masked)


def _count_cells(stream: bytes) -> int:
    return sum(len(data) // 6 - 1 if kind == _MUL_RK else kind in _VALUES for kind, data in _read_records(stream))


def _read_colour(book: Any, index: int) -> str:
    colour = book.colour_map.get(index)
    return bytes(colour).hex().upper() if colour else ""


def _read_font(book: Any, font: Any) -> Font:
    return Font(font.name, _POSITIONS[font.escapement], bool(font.struck_out), _read_colour(book, font.colour_index))


def _read_fill(book: Any, xf: Any) -> str:
    pattern = xf.background.fill_pattern
    return (pattern == 1 and _read_colour(book, xf.background.pattern_colour_index)) or (
        "pattern" if pattern else WHITE
    )


def _read_passed_over(sheet: StoredSheet, stream: bytes, codes: dict[int, str]) -> dict[tuple[int, int], bool]:
    """Fills in conditional formats, comments and drawings, and gives each formula's place and whether it was computed.

    Libraries that compute nothing save empty text for every formula, even for one that has no empty text in it.
    """
    formulas, has_results, spans = {}, False, list[Span]()
    ranges: dict[int, list[Span]] = {}
    for kind, data in _read_records(stream):
        change: tuple[str | None, bool] = ("", False)
        if kind == _FORMULA:
            has_results |= data[6:14] != _EMPTY_RESULT
            formulas[struct.unpack_from("<HH", data)] = b"\x17\0" in data[22:] or data[22:23] == b"\x01"
        elif kind == _NOTE and data[:2] != b"\xff\xff":  # That would continue a long one.
            row, column = struct.unpack_from("<HH", data)
            sheet.commented.append((row + 1, column + 1))
        elif kind == _OBJ:
            sheet.has_drawings |= data[4] not in _NO_DRAWINGS
        elif kind in (_COND_FMT, _COND_FMT_12):
            own = data[12:] if kind == _COND_FMT_12 else data
            top, bottom, left, right = (edge + 1 for edge in struct.unpack_from("<4H", own, 4))
            edges = list(struct.iter_unpack("<4H", own[14 : 14 + 8 * own[12]])) if own[13] == 0 else []
            spans = [Span(c + 1, a + 1, d + 1, b + 1) for a, b, c, d in edges] or [Span(left, top, right, bottom)]
            ranges[int.from_bytes(own[2:4], "little") >> 1] = spans
        elif kind == _CF:
            change = _read_change(data[6:], codes)
        elif kind == _CF_12 and any(data[18:22]):
            change = _read_change(data[22:], codes)
        elif kind == _CF_EX and not any(data[12:16]) and data[25] and any(data[26:30]):
            change, spans = _read_change(data[30:], codes), ranges.get(int.from_bytes(data[16:18], "little"), [])
        if change != ("", False):
            sheet.conditional_formats += [ConditionalFormat(span, *change) for span in spans]
        if len(sheet.conditional_formats) > 100_000:
            raise ValueError("it has too many conditional formats")
    return {place: has_results or may_be_empty for place, may_be_empty in formulas.items()}


def _read_change(data: bytes, codes: dict[int, str]) -> tuple[str | None, bool]:
    """The number format of a DXFN structure, and whether it strikes."""
    flags, more_flags = struct.unpack_from("<IH", data)
    code: str | None = ""
    position = 6
    if flags >> 25 & 1 and more_flags & 1:
        size, length, is_wide = struct.unpack_from("<HHB", data, position)
        code = data[position + 5 :][: length << (is_wide & 1)].decode("utf-16-le" if is_wide & 1 else "latin-1")
        position += size
    elif flags >> 25 & 1:
        code = codes.get(data[position + 1]) or get_builtin_format(data[position + 1])
        position += 2
    return code, bool(flags >> 26 & 1 and data[position + 68] & 0x80 and not data[position + 88] & 0x80)


def _read_sheet(
    sheet: StoredSheet,
    source: Any,
    styles: Sequence[Style],
    fonts: Sequence[Font],
    formulas: dict[tuple[int, int], bool],
    budget: Budget,
) -> None:
    sheet.is_hidden, sheet.hides_zeros = bool(source.visibility), not source.show_zero_values
    sheet.merged = [Span(left + 1, top + 1, right, bottom) for top, bottom, left, right in source.merged_cells]
    sheet.hidden_rows = [range(at + 1, at + 2) for at, row in source.rowinfo_map.items() if row.hidden]
    sheet.hidden_columns = [
        range(at + 1, at + 2) for at, own in source.colinfo_map.items() if own.hidden or not own.width
    ]
    for row in range(source.nrows):
        kinds = source.row_types(row)
        if xlrd.XL_CELL_EMPTY in kinds:
            budget.add_free(kinds.count(xlrd.XL_CELL_EMPTY), f"has gaps between its cells up to row {row + 1}")
        for column, kind in enumerate(kinds):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            place, style = (row, column), styles[source.cell_xf_index(row, column)]
            value = _read_value(kind, source.cell_value(*place)) if formulas.get(place, True) else reject_uncomputed()
            if isinstance(value, str) and (changes := source.rich_text_runlist_map.get(place)):
                budget.add_characters(len(value) + 100 * len(changes))
                value = _split_runs(value, [(0, style.font), *((at, fonts[font]) for at, font in changes)])
            if not isinstance(value, str) or value.strip():
                sheet.cells.append(StoredCell(row + 1, column + 1, value, style, place in formulas))


def _read_value(kind: int, value: Any) -> StoredValue:
    if kind == xlrd.XL_CELL_ERROR:
        try:
            return read_error(xlrd.error_text_from_code[value])
        except CellError as error:
            return error.with_traceback(None)
    read: dict[int, Callable[[Any], StoredValue]] = {
        xlrd.XL_CELL_TEXT: str,
        xlrd.XL_CELL_NUMBER: float,
        xlrd.XL_CELL_DATE: float,
        xlrd.XL_CELL_BOOLEAN: bool,
    }
    return read[kind](value)


def _split_runs(text: str, changes: Sequence[tuple[int, Font]]) -> tuple[Run, ...]:
    """A font changes after so many units of UTF-16."""
    units = text.encode("utf-16-le")
    bounds = pairwise([*sorted(changes, key=lambda change: change[0]), (len(units), Font())])
    runs = (Run(units[2 * start : 2 * end].decode("utf-16-le"), font) for (start, font), (end, _) in bounds)
    return tuple(run for run in runs if run.text)
