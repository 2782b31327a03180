"""Reads the sheets of an XLSX workbook, strict or transitional, with or without macros.

openpyxl's reader knows no strict workbooks, and makes an object for each cell of a merged or linked range, however
large. So the XML is streamed here.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import NamedTuple

from openpyxl.utils.cell import column_index_from_string, range_boundaries

from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.formulas import read_error, read_formula
from truesheet.importing.spreadsheet.text_runs import Font, Run
from truesheet.importing.spreadsheet.workbooks import xlsx_styles
from truesheet.importing.spreadsheet.workbooks.archive import (
    Element,
    get_name,
    read_attributes,
    read_chunks,
    stream_elements,
)
from truesheet.importing.spreadsheet.workbooks.stored import (
    EPOCH_1900,
    EPOCH_1904,
    LAST_COLUMN,
    LAST_ROW,
    Budget,
    ConditionalFormat,
    Span,
    StoredCell,
    StoredSheet,
    StoredValue,
)
from truesheet.importing.spreadsheet.workbooks.xlsx_styles import Change, Styles, is_true, read_change, read_font

# A run without a font of its own is in that of its cell.
_Text = str | tuple[tuple[str, Font | None], ...]

# How a workbook stores a character that XML cannot hold, and the underscore of a text that looks like such an escape.
_ESCAPE = re.compile("_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
# truesheet 0.1.0 exported texts of that look unescaped, inside the cells. Spreadsheet programs move texts to a list
# of shared ones, and escape no more than they must.
_EXPORTED_ESCAPE, _NEEDED_ESCAPE = re.compile("_x(005F)_"), re.compile("_x(00[01][0-9A-Fa-f]|005[Ff])_")
_SHEET_ELEMENTS = ("col", "mergeCell", "conditionalFormatting", "sheetView", "drawing")


class _Relation(NamedTuple):
    """A link from one part of the archive to another. `kind` is the last word of its type."""

    kind: str
    part: str


def read_xlsx(
    archive: zipfile.ZipFile, budget: Budget, is_wanted: Callable[[str], bool], is_exported: bool
) -> Iterator[StoredSheet]:
    file = budget.file
    main = _find_part(archive, _read_relations(archive, "", file), "officeDocument", "xl/workbook.xml")
    if main is None or main.endswith(".bin"):
        raise ValueError("it holds no workbook of this type")
    relations = _read_relations(archive, main, file)
    listed, settings = [], dict[str, str]()
    for name, element in stream_elements(archive, main, file, ("sheet", "workbookPr", "calcPr")):
        if name == "sheet":
            budget.add_sheet()
            listed.append(read_attributes(element))
        else:
            settings |= read_attributes(element)
    # Old macro modules are listed without a part.
    sheets = [own for own in listed if own.get("id") and is_wanted(own["name"])]
    _check_counts(archive, [relations[own["id"]].part for own in sheets], budget)

    escape, shared_escape = (_EXPORTED_ESCAPE, _NEEDED_ESCAPE) if is_exported else (_ESCAPE, _ESCAPE)
    styles, strings = Styles(), []
    if part := _find_part(archive, relations, "styles", "xl/styles.xml"):
        styles = xlsx_styles.read_styles(stream_elements(archive, part, file, xlsx_styles.ELEMENTS))
    if part := _find_part(archive, relations, "sharedStrings", "xl/sharedStrings.xml"):
        for _, element in stream_elements(archive, part, file, (), bulk=("si",)):
            strings.append(text := _read_text(element, shared_escape))
            budget.check_size(0, len(strings))
            budget.add_characters(len(text) if isinstance(text, str) else 100 * len(text))
    epoch = EPOCH_1904 if is_true(settings.get("date1904")) else EPOCH_1900
    for own in sheets:
        sheet = StoredSheet(own["name"], own.get("state", "visible") != "visible", epoch)
        reader = _SheetReader(sheet, styles, strings, escape, is_true(settings.get("fullCalcOnLoad")), budget)
        reader.read(archive, relations[own["id"]].part)
        yield sheet


def _read_relations(archive: zipfile.ZipFile, part: str, file: str) -> dict[str, _Relation]:
    folder, name = posixpath.split(part)
    listing = _find_name(archive, posixpath.join(folder, "_rels", f"{name}.rels"))
    relations = {}
    for _, element in stream_elements(archive, listing, file, ("Relationship",)) if listing else ():
        if element.get("TargetMode") != "External":
            target = posixpath.normpath(posixpath.join("/", folder, element.get("Target"))).lstrip("/")
            relations[element.get("Id")] = _Relation(element.get("Type").rpartition("/")[2], target)
    return relations


def _find_name(archive: zipfile.ZipFile, part: str) -> str | None:
    """Case does not count in the name of a part."""
    return next((name for name in archive.namelist() if name.lower() == part.lower()), None)


def _find_part(archive: zipfile.ZipFile, relations: dict[str, _Relation], kind: str, usual: str) -> str | None:
    return _find_name(archive, next((own.part for own in relations.values() if own.kind == kind), usual))


def _check_counts(archive: zipfile.ZipFile, parts: Sequence[str], budget: Budget) -> None:
    """Counting is a hundred times faster than parsing."""
    if len(set(parts)) < len(parts):
        raise ValueError("several sheets have the same content")
    cells = 0
    for part in parts:
        rows = 0
        for chunk in read_chunks(archive, part, budget.file):
            rows += chunk.count(b"</c></row>")
            cells += chunk.count(b"</v>") + chunk.count(b"</is>")
        budget.check_size(rows, cells)


def _read_text(element: Element, escape: re.Pattern[str]) -> _Text:
    """Phonetic runs are left out: they are a reading aid above the text."""
    runs: list[tuple[str, Font | None]] = []
    for child in element:
        if (name := get_name(child)) == "t":
            runs.append((_unescape(child.text or "", escape), None))
        elif name == "r":
            font = child.find("{*}rPr")
            runs.append((_unescape(child.findtext("{*}t") or "", escape), None if font is None else read_font(font)))
    return tuple(runs) if any(font for _, font in runs) else "".join(text for text, _ in runs)


def _unescape(text: str, escape: re.Pattern[str]) -> str:
    return escape.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _parse_span(reference: str) -> Span:
    left, top, right, bottom = range_boundaries(reference)
    return Span(left or 1, top or 1, right or LAST_COLUMN, bottom or LAST_ROW)


@dataclass
class _SheetReader:
    """The state while one sheet is read.

    Libraries that compute nothing save 0 for each formula, and ask for the workbook to be calculated when it is
    opened: `is_uncalculated`.
    """

    sheet: StoredSheet
    styles: Styles
    strings: Sequence[_Text]
    escape: re.Pattern[str]
    is_uncalculated: bool
    budget: Budget
    row: int = 0
    filled_rows: int = 0

    def read(self, archive: zipfile.ZipFile, part: str) -> None:
        sheet, file = self.sheet, self.budget.file
        for name, element in stream_elements(archive, part, file, _SHEET_ELEMENTS, bulk=("row",)):
            match name:
                case "row" if get_name(element.getparent()) == "sheetData":
                    self._read_row(element)
                case "col" if element.get("min") and _is_hidden(element, "width"):
                    sheet.hidden_columns.append(range(int(element.get("min")), int(element.get("max")) + 1))
                case "mergeCell":
                    sheet.merged.append(_parse_span(element.get("ref")))
                case "conditionalFormatting":
                    self._read_conditional_formats(element)
                case "sheetView":
                    sheet.hides_zeros = not is_true(element.get("showZeros", "1"))
                case "drawing":
                    sheet.has_drawings = True
                case _:  # Visible columns, and the row and column that a control is anchored at.
                    pass
        relations = _read_relations(archive, part, file)
        if comments := _find_part(archive, relations, "comments", ""):
            spans = (_parse_span(each.get("ref")) for _, each in stream_elements(archive, comments, file, ("comment",)))
            sheet.commented += [(span.top, span.left) for span in spans]

    def _read_row(self, element: Element) -> None:
        self.row = int(element.get("r") or self.row + 1)
        if not 0 < self.row <= LAST_ROW:
            raise ValueError(f"it has a row {self.row}")
        cells, column = self.sheet.cells, 0
        before = len(cells)
        for child in element.iterchildren("{*}c"):
            address = child.get("r")
            column = column_index_from_string(address.rstrip("0123456789")) if address else column + 1
            if len(child) and (cell := self._read_cell(child, column)):
                cells.append(cell)
        if len(cells) > before:
            self.filled_rows += 1
            self.budget.add_written(len(cells) - before)
            self.budget.check_size(self.filled_rows)
            if _is_hidden(element, "ht"):
                self.sheet.hidden_rows.append(range(self.row, self.row + 1))

    def _read_cell(self, element: Element, column: int) -> StoredCell | None:
        parts = {get_name(child): child for child in element}
        style = self.styles.cells[int(element.get("s", 0))]
        value: StoredValue
        try:
            value = self._read_value(element, parts, style.font)
        except CellError as error:
            value = error.with_traceback(None)
        if isinstance(value, str) and not value.strip():
            return None
        return StoredCell(self.row, column, value, style, "f" in parts)

    def _read_value(self, element: Element, parts: dict[str, Element], font: Font) -> StoredValue:
        kind, saved = element.get("t", "n"), parts["v"].text if "v" in parts else None
        if "is" in parts:
            return _apply_font(_read_text(parts["is"], self.escape), font)
        # The kind 'str' stays where a formula gave empty text.
        is_missing = saved is None and not (kind == "str" and "v" in parts)
        if "f" in parts and (is_missing or (self.is_uncalculated and kind == "n" and saved == "0")):
            return read_formula(f"={parts['f'].text or ''}")
        if saved is None:
            return ""
        match kind:
            case "n":
                return float(saved)
            case "s":
                return _apply_font(self.strings[int(saved)], font)
            case "str" | "inlineStr":
                return _unescape(saved, self.escape)
            case "b":
                return is_true(saved)
            case "e" if element.get("vm"):
                raise CellError("this cell holds a picture or linked data. Type its text, or leave it empty.")
            case "e":
                return read_error(saved)
            case "d":
                return self._count_days(saved)
            case _:
                raise ValueError(f"it has a cell of the type '{kind}'")

    def _count_days(self, written: str) -> float:
        """A strict workbook spells its dates out."""
        epoch = self.sheet.epoch
        is_time = ":" in written[:4]
        moment = datetime.combine(epoch, time.fromisoformat(written)) if is_time else datetime.fromisoformat(written)
        return (moment.replace(tzinfo=None) - epoch) / timedelta(days=1)

    def _read_conditional_formats(self, element: Element) -> None:
        """Newer rules have their range and their style as children."""
        effects = set()
        for rule in element.iterchildren("{*}cfRule"):
            change = Change("", False)
            if (own := rule.find("{*}dxf")) is not None:
                change = read_change(own)
            elif rule.get("dxfId") and int(rule.get("dxfId")) < len(self.styles.changes):
                change = self.styles.changes[int(rule.get("dxfId"))]
            hides = any(not is_true(child.get("showValue", "1")) for child in rule)
            if change.number_format != "" or change.strikes or hides:
                effects.add((*change, hides))
        references = (element.get("sqref") or element.findtext("{*}sqref") or "").split() if effects else []
        self.budget.add_free(len(references) * len(effects), "has a range of conditional formats")
        self.sheet.conditional_formats += [
            ConditionalFormat(_parse_span(reference), *effect) for reference in references for effect in effects
        ]


def _is_hidden(element: Element, size: str) -> bool:
    return is_true(element.get("hidden")) or float(element.get(size, 1)) == 0


def _apply_font(text: _Text, font: Font) -> str | tuple[Run, ...]:
    if isinstance(text, str):
        return text
    return tuple(Run(part, own._replace(name=own.name or font.name) if own else font) for part, own in text)
