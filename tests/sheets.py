"""Small spreadsheets for tests."""

import openpyxl
from projects import text

from truesheet.importing.spreadsheet.reading import read_table, read_tables
from truesheet.importing.spreadsheet.sheet_table import Choices


def csv_file(folder, content, name="parts.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else text(content).encode())
    return path


def workbook_file(folder, rows, merged=(), **other_sheets):
    """A cell may be a pair of value and number format."""
    book = openpyxl.Workbook()
    sheets = [(book.active, rows), *((book.create_sheet(name), own) for name, own in other_sheets.items())]
    for sheet, own in sheets:
        for down, row in enumerate(own, 1):
            for across, cell in enumerate(row, 1):
                value, number_format = cell if isinstance(cell, tuple) else (cell, None)
                target = sheet.cell(down, across, value)
                target.number_format = number_format or target.number_format
    for span in merged:
        book.active.merge_cells(span)
    book.save(folder / "parts.xlsx")
    return folder / "parts.xlsx"


def read(path, **choices):
    return read_table(path, Choices(**choices))


def read_all(path, **choices):
    return read_tables(path, Choices(**choices))


def cells(sheet):
    """By column name, the values in the notation of a table file."""
    return {column.name: [value.text for value in column.values] for column in (sheet.ids, *sheet.columns)}


def units(sheet):
    return {column.name: column.heading.unit for column in sheet.columns}
