"""Imports a file as a table of a catalog."""

from pathlib import Path

from truesheet.api.project import Project
from truesheet.importing.run import Imported, ImportOptions, run_import


def import_file(project: Project, file: Path, options: ImportOptions) -> Imported:
    """Writes new tables. Those that exist are compared with the file, and changed only with `force`."""
    return run_import(project.root, file, options)
