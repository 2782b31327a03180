"""Finds the tables of a file. What their cells mean is not decided yet."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.hints import format_count, format_list, shorten
from truesheet.importing.spreadsheet.areas import find_areas
from truesheet.importing.spreadsheet.column_choice import Header
from truesheet.importing.spreadsheet.files import is_pdf, read_grids
from truesheet.importing.spreadsheet.footnotes import Note, read_note
from truesheet.importing.spreadsheet.grid import Grid, format_column
from truesheet.importing.spreadsheet.headings import Heading, read_headings
from truesheet.importing.spreadsheet.names import name_table
from truesheet.importing.spreadsheet.sheet_table import Choices, FileTables
from truesheet.importing.spreadsheet.table_parts import TableParts, find_table_parts
from truesheet.importing.spreadsheet.typed_numbers import is_quantity

_COVER = re.compile(
    r"(?i)info\w*|read ?me|about|cover|notes?|legend[ea]?|contents|change ?log|deckblatt|hinweise?|inhalt|copertina"
)


@dataclass(frozen=True)
class FoundTable:
    """A table on a sheet, before it is read. `part` counts the tables of the sheet, from 1.

    `neighbours` are the sheet's other tables, the next one first. `place` is what tells a message's reader the sheet.
    """

    file: str
    grid: Grid
    parts: TableParts
    header: Header
    name: str = ""
    part: int = 1
    neighbours: Sequence[TableParts] = ()
    place: str = ""

    @property
    def sheet(self) -> str | None:
        return self.grid.name or None

    @property
    def headings(self) -> Sequence[Heading]:
        return self.header.headings

    @property
    def area(self) -> str:
        if printing := self.grid.printing:
            pages = [place.page for place in printing.places.values()]
            return f"page {min(pages)}" if min(pages) == max(pages) else f"pages {min(pages)}-{max(pages)}"
        rows = (*self.parts.header[:1], self.parts.body[0], self.parts.body[-1])
        lines = [cell.location.line for row in rows for cell in row]
        return f"{self.header.letters[0]}{min(lines)}:{self.header.letters[-1]}{max(lines)}"


def find_tables(path: Path, choices: Choices, *, one_sheet: bool = False) -> FileTables[FoundTable]:
    """At least one. With `one_sheet`, a workbook that has tables in several sheets needs a choice."""
    if is_pdf(path):
        from truesheet.importing.pdf.reading import find_pdf_tables

        return find_pdf_tables(path, choices, one_sheet)
    if choices.pages is not None and path.is_file():
        raise UsageError(f"{path} is no PDF, and has no pages. Leave out --pages.")
    grids = read_grids(path, choices.sheet, choices.encoding)
    tables: list[FoundTable] = []
    remarks: list[str] = []
    for grid in grids:
        if grid.is_hidden and choices.sheet is None:
            remarks.append(f"the sheet '{grid.name}' is hidden, and is not read; --sheet names it")
            continue
        place = f"the sheet '{grid.name}'" if len(grids) > 1 or choices.sheet else ""
        with name_sheet_in_errors(place):
            own = _find_on_sheet(str(path), grid, remarks, may_be_cover=len(grids) > 1)
        for found in own:
            name = name_table(grid.name or path.stem, [table.name for table in tables])
            tables.append(replace(found, name=name, place=place))
    if not tables:
        raise UsageError(_explain_absence(path, grids, remarks))
    sheets = list(dict.fromkeys(table.grid.name for table in tables))
    if one_sheet and len(sheets) > 1:
        advice = "Choose one with --sheet, or take each with --all."
        raise UsageError(f"{path} has tables in several sheets: {format_list(sheets, 16)}. {advice}")
    if choices.part is not None:
        most = max(table.part for table in tables)
        if not (tables := [table for table in tables if table.part == choices.part]):
            where = f"the sheet '{sheets[0]}' of {path}" if choices.sheet else path
            raise UsageError(f"--part {choices.part}: {where} has {format_count(most, 'table')}, counted from 1.")
    return FileTables(tables, remarks)


@contextmanager
def name_sheet_in_errors(place: str) -> Iterator[None]:
    """A line and a column do not tell the sheet."""
    try:
        yield
    except UsageError as error:
        raise UsageError(f"{error} This is in {place}." if place else str(error)) from None


def _find_on_sheet(file: str, grid: Grid, remarks: list[str], may_be_cover: bool) -> list[FoundTable]:
    found: list[TableParts] = []
    subject = f"the sheet '{grid.name}'" if grid.name else "the file"
    left_out: list[tuple[Note, int, bool]] = []
    for area in find_areas(grid, file):
        parts = find_table_parts(area, grid)
        if parts and parts.body and not (may_be_cover and _is_cover(parts, grid)):
            found.append(parts)
        elif rows := [row for row in (*area.preamble, *area.rows) if any(cell.text for cell in row)]:
            left_out.append((read_note(rows[0]), rows[0][-1].location.line, bool(parts and not parts.body)))
    for note, line, is_header in left_out:
        what = "has a header, but no rows below it" if is_header else "holds no table"
        where = f"{subject} from line {line}" if found else subject
        remarks.append(f"{where} {what}, and is left out; it begins with '{shorten(note.text)}'")
    tables = []
    for at, parts in enumerate(found):
        if len(parts.body) > limits.ROWS or len(parts.columns) > limits.COLUMNS + 1:
            raise UsageError(f"{file} has more than {limits.ROWS} rows or {limits.COLUMNS} columns. Split it.")
        neighbours = (*found[at + 1 :], *found[:at][::-1])
        tables.append(replace(make_found_table(file, grid, parts), part=at + 1, neighbours=neighbours))
    return tables


def make_found_table(file: str, grid: Grid, parts: TableParts) -> FoundTable:
    notes = [note.text for note in (*parts.above, *parts.below)]
    headings = read_headings(parts.header, parts.units, len(parts.columns), notes)
    return FoundTable(file, grid, parts, Header(headings, [format_column(index) for index in parts.columns]))


def _is_cover(parts: TableParts, grid: Grid) -> bool:
    """Pairs such as 'Author: …', or a sheet that is called a cover and has no column of numbers."""
    rows = (*parts.header, *parts.body)
    if 2 * sum(row[0].text.endswith(":") for row in rows) > len(rows):
        return True
    is_numeric = (all(is_quantity(row[at].text) for row in parts.body) for at in range(1, len(parts.columns)))
    return bool(_COVER.fullmatch(grid.name)) and not any(is_numeric)


def _explain_absence(path: Path, grids: Sequence[Grid], remarks: Sequence[str]) -> str:
    if len(grids) == 1 and any("no rows below it" in remark for remark in remarks):
        return f"{path} has a header, but no rows below it."
    if grids and not grids[0].name:
        return f"{path} holds no table. Cells are separated by commas, semicolons, tabs or |."
    if len(grids) == 1 and not grids[0].is_hidden:
        return f"{path} holds no table in the sheet '{grids[0].name}'. A table has two columns or more."
    return f"{path} has no visible sheet with a table. --sheet names a hidden one."
