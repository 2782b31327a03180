"""Reads a workbook, whose type is told by its content."""

from collections.abc import Callable, Iterator

from truesheet.errors import UsageError
from truesheet.hints import shorten, suggest_name
from truesheet.importing.spreadsheet.grid import Grid
from truesheet.importing.spreadsheet.workbooks.archive import open_archive
from truesheet.importing.spreadsheet.workbooks.grids import make_grid
from truesheet.importing.spreadsheet.workbooks.ods import read_ods
from truesheet.importing.spreadsheet.workbooks.stored import Budget, StoredSheet
from truesheet.importing.spreadsheet.workbooks.xlsx import read_xlsx


def read_workbook(content: bytes, file: str, name: str | None = None, is_exported: bool = False) -> list[Grid]:
    """All sheets, or the one named. In a workbook that truesheet has exported, no number format changes a number."""
    names: list[str] = []

    def is_wanted(own: str) -> bool:
        names.append(own)
        return name in (None, own)

    budget = Budget(file)
    grids = [make_grid(sheet, budget, is_exported) for sheet in _read_sheets(content, budget, is_wanted, is_exported)]
    if name is not None and not grids:
        raise UsageError(f"{file} has no sheet '{name}'. {suggest_name(name, names)}")
    return grids


def _read_sheets(
    content: bytes, budget: Budget, is_wanted: Callable[[str], bool], is_exported: bool
) -> Iterator[StoredSheet]:
    kind = "XLSX" if content.startswith(b"PK") else "XLS"
    try:
        if kind == "XLS":
            from truesheet.importing.spreadsheet.workbooks.xls import read_xls

            yield from read_xls(content, budget, is_wanted)
            return
        archive = open_archive(content, budget.file)
        if {"content.xml", "encrypted-package"} & set(archive.namelist()):
            kind = "ODS"
            yield from read_ods(archive, budget, is_wanted)
        else:
            yield from read_xlsx(archive, budget, is_wanted, is_exported)
    except UsageError:
        raise
    except Exception as error:  # A damaged file makes zipfile, lxml and xlrd raise all sorts of things.
        reason = shorten(str(error), 100) or "it is damaged"
        raise UsageError(f"{budget.file} is no readable {kind} workbook ({reason}). Save it as XLSX or CSV.") from None
