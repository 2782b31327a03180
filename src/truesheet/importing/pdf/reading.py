"""Finds the tables of a PDF, in the form that those of a spreadsheet have."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.hints import format_count, shorten, suggest_name
from truesheet.importing.pdf.document import format_pages, read_pdf
from truesheet.importing.pdf.grids import build_grid
from truesheet.importing.pdf.joining import find_title, join_continued, turn_upright
from truesheet.importing.pdf.printed import PrintedTable
from truesheet.importing.spreadsheet.found_tables import FoundTable, make_found_table
from truesheet.importing.spreadsheet.names import name_table
from truesheet.importing.spreadsheet.sheet_table import Choices, FileTables
from truesheet.importing.spreadsheet.typed_numbers import find_decimal_signs, is_quantity


def find_pdf_tables(path: Path, choices: Choices, one_table: bool) -> FileTables[FoundTable]:
    """At least one. A table's title serves as the name of its sheet, so that it is known again on another page."""
    if choices.encoding:
        raise UsageError(f"{path} is a PDF, which has no encoding to choose. Leave out --encoding.")
    content = read_pdf(path, choices.pages, choices.progress)
    tables, remarks = [], content.remarks
    for table in join_continued(content.tables):
        if len(table.rows) > limits.ROWS or len(table.columns) > limits.COLUMNS:
            remarks.append(f"the table on page {table.page} has too many rows or columns, and is left out")
        elif len(table.columns) == 2 and not table.has_bold_header and _measure_numbers(table) <= 0.5:
            remarks.append(f"page {table.page} has a list of terms and texts, which is left out")
        elif table.has_header or table.has_rules or _measure_numbers(table) > 0.7:
            tables.append(table)
        else:
            start = shorten(" ".join(cell.text for cell in table.rows[0] if cell))
            remarks.append(
                f"page {table.page} has a list without a header, which is left out; it begins with '{start}'"
            )
    remarks = list(dict.fromkeys(remarks))
    if not tables:
        where = f"{path}, pages {choices.pages}," if choices.pages else path
        raise UsageError("\n  ".join([f"{where} holds no table that can be read{':' if remarks else '.'}", *remarks]))
    texts = {cell.text for table in tables for row in table.rows for cell in row if cell and is_quantity(cell.text)}
    signs = frozenset(find_decimal_signs(texts))
    found: list[FoundTable] = []
    names: set[str] = set()
    for table, title in zip(tables, _name_sheets(tables, path.stem), strict=True):
        upright = turn_upright(table)
        grid, parts = build_grid(upright or table, str(path), title, signs)
        turned = ("it has a column for each product, so its columns are read as rows",) * bool(upright)
        pages = format_pages(range(table.page, table.last_page + 1))
        names.add(name := name_table(title, names))
        own = make_found_table(str(path), replace(grid, remarks=turned), parts)
        found.append(replace(own, name=name, place=f"the table '{title}' on {pages}"))
    return FileTables(_choose(found, path, choices, one_table), remarks)


def _measure_numbers(table: PrintedTable) -> float:
    """Their share of the cells after the first column."""
    texts = [cell.text for row in table.rows for cell in row[1:] if cell]
    return sum(map(is_quantity, texts)) / max(len(texts), 1)


def _name_sheets(tables: Sequence[PrintedTable], stem: str) -> list[str]:
    """Tables of one title are told apart by their first cell."""
    titles = [find_title(table) or stem for table in tables]
    counts, seen, names = Counter(titles), Counter[str](), []
    for title, table in zip(titles, tables, strict=True):
        first = next((cell.text for cell in table.rows[0] if cell), "")
        name = f"{title}, {shorten(first, 30)}" if counts[title] > 1 else title
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return names


def _choose(found: list[FoundTable], path: Path, choices: Choices, one_table: bool) -> list[FoundTable]:
    if choices.sheet is not None:
        titles = [own.grid.name for own in found]
        if not (found := [own for own in found if choices.sheet in (own.grid.name, own.name)]):
            raise UsageError(
                f"{path} has no table with the title '{choices.sheet}'. {suggest_name(choices.sheet, titles)}"
            )
    if choices.part is not None:
        if choices.part > len(found):
            where = "these pages have" if choices.pages else f"{path} has"
            raise UsageError(f"--part {choices.part}: {where} {format_count(len(found), 'table')}, counted from 1.")
        found = [found[choices.part - 1]]
    if one_table and len(found) > 1:
        listed = [f"--part {at}: {own.place}" for at, own in enumerate(found[:20], 1)]
        advice = "Choose one with --pages and --part, or take each with --all."
        raise UsageError("\n  ".join([f"{path} has {len(found)} tables. {advice}", *listed]))
    return found
