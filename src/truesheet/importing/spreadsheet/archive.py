"""Opens a workbook, and streams the cells of a sheet. Only here are openpyxl's private parts used.

Its usual way of loading makes an object for each cell of a merged or linked range, however large, and reads every
chart and pivot table. Its read-only way hides the merged ranges. So its parser is used directly.
"""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeAlias

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from truesheet import limits
from truesheet.errors import UsageError

_UNPACKED_BYTES = 200_000_000
# The cells of a real sheet differ at least in their addresses, so it packs to no less than this share.
_SMALL_PART, _LEAST_PACKED = 5_000_000, 1 / 100
# For titles, headers and notes.
_SPARE_ROWS = 1000

# A workbook and its sheets, as openpyxl has them when it only reads.
Book: TypeAlias = Any
Worksheet: TypeAlias = Any


class Stored(NamedTuple):
    """A cell that is not blank. A formula without a saved result has the value None."""

    row: int
    column: int
    value: Any
    number_format: str
    is_error: bool
    is_formula: bool


class Span(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


@contextmanager
def opened(content: bytes, file: str) -> Iterator[Book]:
    try:
        _refuse_bombs(zipfile.ZipFile(io.BytesIO(content)), file)
        with warnings.catch_warnings(action="ignore"):  # About drawings and styles, which are not read.
            yield openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    except UsageError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise UsageError(f"{file} is no readable XLSX workbook ({error}). Save it as XLSX or CSV.") from None


def _refuse_bombs(archive: zipfile.ZipFile, file: str) -> None:
    """zipfile never gives more of a part than the size that is declared here."""
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > _UNPACKED_BYTES:
        raise UsageError(f"{file} is larger than {_UNPACKED_BYTES // 10**6} MB when unpacked. Split it.")
    for part in parts:
        if part.filename.endswith((".xml", ".rels")):
            if part.file_size > _SMALL_PART and part.compress_size < _LEAST_PACKED * part.file_size:
                size = part.file_size // 10**6
                raise UsageError(
                    f"{file} unpacks to {size} MB of repeated filler, which no spreadsheet program writes."
                )
            with archive.open(part) as stream:
                if b"<!DOCTYPE" in stream.read(100_000).replace(b"\0", b""):
                    raise UsageError(f"{file} declares XML entities, which no spreadsheet program writes.")


def demand_within_limits(sheet: Worksheet, file: str) -> None:
    """Counting is a hundred times faster than parsing."""
    rows = cells = 0
    with sheet._get_source() as stream:
        while chunk := stream.read(2**20):
            rows, cells = rows + chunk.count(b"c></row>"), cells + chunk.count(b"</v>") + chunk.count(b"</is>")
    if rows > limits.ROWS + _SPARE_ROWS or cells > limits.NODES:
        raise UsageError(f"{file} has more than {limits.ROWS} rows or {limits.NODES} cells. Split it.")


class SheetReader(WorkSheetParser):
    def __init__(self, sheet: Worksheet) -> None:
        book, self._sheet = sheet.parent, sheet
        dates = {"date_formats": book._date_formats, "timedelta_formats": book._timedelta_formats}
        super().__init__(sheet._get_source(), sheet._shared_strings, data_only=True, epoch=book.epoch, **dates)
        self._formats: dict[int, str] = {}

    def parse_cell(self, element: Any) -> dict[str, Any]:
        return {**super().parse_cell(element), "is_formula": element.find(FORMULA_TAG) is not None}

    def cells(self) -> Iterator[Stored]:
        for _, row in self.parse():
            for cell in row:
                value, kind = cell["value"], cell["data_type"]
                # The kind 'str' stays where a formula gave empty text.
                if str(value).strip() if value is not None else cell["is_formula"] and kind != "str":
                    number_format = self._format(cell["style_id"])
                    yield Stored(cell["row"], cell["column"], value, number_format, kind == "e", cell["is_formula"])

    def merged(self) -> list[Span]:
        """Known once the cells have been read."""
        ranges: Any = self.merged_cells
        return [Span(*each.bounds) for each in ranges.mergeCell] if ranges else []

    def _format(self, style: int) -> str:
        if style not in self._formats:
            self._formats[style] = ReadOnlyCell(self._sheet, 1, 1, None, style_id=style).number_format
        return self._formats[style]
