"""Imports a file as a table of a catalog."""

from pathlib import Path

from truesheet.api.project import Project
from truesheet.importing.reimport import read_returned
from truesheet.importing.run import Imported, import_sheet
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices


def import_file(project: Project, file: Path, catalog: str, table: str, choices: Choices, force: bool) -> Imported:
    """Writes a new table. One that exists is compared with the file, and changed only with `force`."""
    sheet = read_returned(project.root, file, catalog, table, choices) or read_table(file, choices)
    return import_sheet(project.root, sheet, catalog, table, force)
