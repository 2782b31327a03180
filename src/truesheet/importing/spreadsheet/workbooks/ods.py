"""Reads the sheets of an ODS workbook.

The libraries for ODS either load the whole document and expand what is repeated, or give no styles. So the XML is
streamed here.
"""

import re
import zipfile
from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from openpyxl.utils.cell import range_boundaries

from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.formulas import read_error, read_formula
from truesheet.importing.spreadsheet.text_runs import Font, Run
from truesheet.importing.spreadsheet.workbooks import ods_styles
from truesheet.importing.spreadsheet.workbooks.archive import Element, get_name, read_attributes, stream_elements
from truesheet.importing.spreadsheet.workbooks.ods_styles import Styles
from truesheet.importing.spreadsheet.workbooks.stored import (
    LAST_COLUMN,
    LAST_ROW,
    Budget,
    ConditionalFormat,
    ShownDate,
    ShownNumber,
    Span,
    StoredCell,
    StoredSheet,
    StoredValue,
    Style,
)

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_SHEET_ELEMENTS = ("table-column", "conditional-format", "shapes")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|#NV|Err:[0-9]+")
_ADDRESS = re.compile(r"\.\$?([A-Z]+)\$?([0-9]+)(?::(?:'[^']*'|[^. ]*)\.\$?([A-Z]+)\$?([0-9]+))?(?= |$)")
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}
_REPEATS = "repeats a row or a cell over a range"


def read_ods(archive: zipfile.ZipFile, budget: Budget, is_wanted: Callable[[str], bool]) -> Iterator[StoredSheet]:
    file, parts, styles = budget.file, archive.namelist(), Styles()
    if "META-INF/manifest.xml" in parts:
        for _ in stream_elements(archive, "META-INF/manifest.xml", file, ("encryption-data",)):
            raise UsageError(f"{file} has a password. Save it without one.")
    if "styles.xml" in parts:
        for _, element in stream_elements(archive, "styles.xml", file, ods_styles.ELEMENTS):
            styles.add(element)
    hides_zeros = _read_zero_settings(archive, file) if "settings.xml" in parts else {}
    table, reader = None, None
    names = (*ods_styles.ELEMENTS, *_SHEET_ELEMENTS)
    for name, element in stream_elements(archive, "content.xml", file, names, bulk=("table-row",)):
        if name in ods_styles.ELEMENTS:
            styles.add(element)
            continue
        owner = next(element.iterancestors(f"{_TABLE}table"), None)
        if owner is None or get_name(owner.getparent()) != "spreadsheet":
            continue
        if owner is not table:
            if reader:
                yield reader.sheet
            budget.add_sheet()
            table, own = owner, read_attributes(owner)
            sheet = StoredSheet(own["name"], styles.is_sheet_hidden(own.get("style-name", "")))
            sheet.hides_zeros = hides_zeros.get(sheet.name, hides_zeros.get("", False))
            reader = _SheetReader(sheet, styles, budget) if is_wanted(sheet.name) else None
        if reader:
            reader.read(name, element)
    if table is None:
        raise ValueError("it holds no sheet")
    if reader:
        yield reader.sheet


def _read_zero_settings(archive: zipfile.ZipFile, file: str) -> dict[str, bool]:
    """Whether zeros are hidden, by sheet, and under the empty name for the whole workbook."""
    return {
        read_attributes(element.getparent()).get("name", ""): element.text == "false"
        for _, element in stream_elements(archive, "settings.xml", file, ("config-item",))
        if read_attributes(element).get("name") == "ShowZeroValues" and get_name(element.getparent()).endswith("entry")
    }


def _read_count(own: Mapping[str, str], name: str) -> int:
    if (count := int(own.get(name, 1))) < 1:
        raise ValueError(f"{name} is {count}")
    return count


@dataclass
class _SheetReader:
    """The state while one sheet is read. A cell without a style takes that of its row, or else of its column."""

    sheet: StoredSheet
    styles: Styles
    budget: Budget
    next_row: int = 1
    filled_rows: int = 0
    # The first column after each run of columns, and the style of that run.
    column_ends: list[int] = field(default_factory=list)
    column_styles: list[str] = field(default_factory=list)

    def read(self, name: str, element: Element) -> None:
        readers = {
            "table-row": self._read_row,
            "table-column": self._read_column,
            "conditional-format": self._read_conditional_format,
            "shapes": self._note_drawing,
        }
        readers[name](element)

    def _note_drawing(self, _: Element) -> None:
        self.sheet.has_drawings = True

    def _read_column(self, element: Element) -> None:
        own, first = read_attributes(element), self.column_ends[-1] if self.column_ends else 1
        self.column_ends.append(first + _read_count(own, "number-columns-repeated"))
        self.column_styles.append(own.get("default-cell-style-name", "Default"))
        if own.get("visibility", "visible") != "visible":
            self.sheet.hidden_columns.append(range(first, self.column_ends[-1]))

    def _read_conditional_format(self, element: Element) -> None:
        rules = [read_attributes(child) for child in element]
        names = [rule.get("apply-style-name") or rule.get("style") for rule in rules]
        changes = {(*self.styles.resolve_change(name), False) for name in names if name}
        changes |= {("", False, True) for rule in rules if rule.get("show-value") == "false"}
        changes.discard(("", False, False))
        addresses = _ADDRESS.findall(read_attributes(element).get("target-range-address", "")) if changes else []
        self.budget.add_free(len(addresses) * len(changes), "has a range of conditional formats")
        for left, top, right, bottom in addresses:
            edges = range_boundaries(f"{left}{top}:{right or left}{bottom or top}")
            span = Span(*(edge or 1 for edge in edges))
            self.sheet.conditional_formats += [ConditionalFormat(span, *change) for change in changes]

    def _read_row(self, element: Element) -> None:
        own = read_attributes(element)
        rows = range(self.next_row, self.next_row + _read_count(own, "number-rows-repeated"))
        self.next_row = rows.stop
        before, column = len(self.sheet.cells), 1
        for child in element:
            attributes = read_attributes(child)
            columns = range(column, column + _read_count(attributes, "number-columns-repeated"))
            column = columns.stop
            if "number-columns-spanned" in attributes or "number-rows-spanned" in attributes:
                right = columns.start + _read_count(attributes, "number-columns-spanned") - 1
                bottom = rows.start + _read_count(attributes, "number-rows-spanned") - 1
                self.budget.add_free(1, "has a list of merged ranges")
                self.sheet.merged.append(Span(columns.start, rows.start, right, bottom))
            if len(child) or "value-type" in attributes or "formula" in attributes:
                style = attributes.get("style-name") or own.get("default-cell-style-name")
                self._read_cell(child, attributes, style, rows, columns)
        if len(self.sheet.cells) > before:
            self.filled_rows += len(rows)
            self.budget.check_size(self.filled_rows)
            if own.get("visibility", "visible") != "visible":
                self.sheet.hidden_rows.append(rows)

    def _read_cell(
        self, element: Element, own: Mapping[str, str], name: str | None, rows: range, columns: range
    ) -> None:
        kinds = {get_name(child) for child in element}
        if "annotation" in kinds:
            self.budget.add_free(1, "has a list of comments")
            self.sheet.commented.append((rows.start, columns.start))
        self.sheet.has_drawings |= bool(kinds - {"p", "h", "annotation", "detective"})
        if len(rows) * len(columns) > 1 and self._read_value(element, own, Style()) == "":
            return
        self.budget.add_written(1)
        self.budget.add_free(len(rows) * len(columns) - 1, _REPEATS)
        if rows.stop > LAST_ROW + 1 or columns.stop > LAST_COLUMN + 1:
            raise ValueError("it has a cell beyond the last row or column")
        values: dict[str, StoredValue] = {}
        for column in columns:
            index = bisect_right(self.column_ends, column)
            style_name = name or (self.column_styles[index] if index < len(self.column_styles) else "Default")
            style = self.styles.resolve_cell_style(style_name)
            if style_name not in values:
                values[style_name] = self._read_value(element, own, style)
            if (value := values[style_name]) != "":
                if isinstance(value, str | tuple) and "".join(element.itertext()).strip():
                    style = style._replace(number_format="General")  # Its paragraphs have what the format adds.
                self.sheet.cells += [StoredCell(row, column, value, style, "formula" in own) for row in rows]
                for other in self.styles.get_conditional_styles(style_name):
                    if (change := self.styles.resolve_change(other)) != ("", False):
                        self.budget.add_free(1, "has a range of conditional formats")
                        span = Span(column, rows.start, column, rows[-1])
                        self.sheet.conditional_formats.append(ConditionalFormat(span, *change))

    def _read_value(self, element: Element, own: Mapping[str, str], style: Style) -> StoredValue:
        """LibreOffice has an attribute `value-type` of its own, which follows the standard one and knows errors."""
        kind, paragraphs = own.get("value-type"), [child for child in element if get_name(child) in ("p", "h")]
        try:
            runs: list[Run] = []
            for paragraph in paragraphs:
                runs += [Run("\n", style.font)] * bool(runs) + self._read_runs(paragraph, style.font)
            text = "".join(run.text for run in runs)
            self.budget.add_characters(len(text) + 20 * len(runs[1:]))
            if kind == "error" or ("formula" in own and _ERROR.fullmatch(text)):
                return read_error(text)
            if "formula" in own and not paragraphs and not own.keys() & {"value", "string-value", "boolean-value"}:
                return read_formula(re.sub(r"^\w+:", "", own["formula"]))
        except CellError as error:
            return error.with_traceback(None)
        match kind:
            case "float" | "percentage" | "currency":
                is_styled = style.number_format != "General" or kind == "float"
                if not is_styled:  # The program then chooses the format.
                    return text or CellError("this cell has no number format. Give it one.")
                return ShownNumber(float(own["value"]), text) if paragraphs else float(own["value"])
            case "date" | "time":
                return ShownDate(text or own[f"{kind}-value"])
            case "boolean":
                return own["boolean-value"] == "true"
            case "string" | "void" | None:
                if any(run.font != style.font for run in runs) and text.strip():
                    return tuple(runs)
                text = text if text.strip() else own.get("string-value", "")
                return text if text.strip() else ""
            case _:
                raise ValueError(f"it has a cell of the type '{kind}'")

    def _read_runs(self, element: Element, font: Font) -> list[Run]:
        runs = [Run(element.text or "", font)]
        for child in element:
            name = get_name(child)
            if name in _SPACES:  # One stands for any number of them.
                runs.append(Run(_SPACES[name], font))
            elif name == "span":
                runs += self._read_runs(
                    child, self.styles.resolve_run_font(read_attributes(child).get("style-name", ""), font)
                )
            elif name in ("a", "sheet-name", "date", "time", "title"):
                runs += self._read_runs(child, font)
            elif len(child) or child.text:
                raise CellError(f"this cell holds a field of the kind '{name}'. Type its text.")
            runs.append(Run(child.tail or "", font))
        return [run for run in runs if run.text]
