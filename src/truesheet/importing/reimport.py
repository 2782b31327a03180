"""Tells which table each sheet of an exported workbook goes back into."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from truesheet.errors import UsageError
from truesheet.hints import format_list, suggest_name
from truesheet.importing import export_record
from truesheet.importing.export_record import ExportRecord, read_records
from truesheet.importing.exported_sheet import read_exported_sheet
from truesheet.importing.request import Exported, Request
from truesheet.importing.spreadsheet.files import has_sheet_name, read_grids
from truesheet.importing.spreadsheet.grid import Grid, tidy
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.table_matching import TableMatch
from truesheet.model.catalog import Catalog


def read_returned(file: Path, catalog: Catalog | None, name: str | None, choices: Choices) -> TableMatch | None:
    """What goes into the table `name`, or without one into each table. None for a file that is no such workbook."""
    if not has_sheet_name(file, export_record.SHEET):
        return None
    grids = {grid.name: grid for grid in read_grids(file, is_exported=True)}
    hidden = grids.pop(export_record.SHEET, None)
    records = read_records([row[0].text for row in hidden.rows if row[0].text]) if hidden else None
    if records is None:
        raise UsageError(f"{file} no longer tells which of its cells were edited. Export it again.")
    if name is None:
        chosen = {own.table: own for own in records if choices.sheet in (None, own.sheet)}
    else:
        chosen = {name: own} if (own := _choose_record(records, file, name, choices.sheet)) else {}
    if not chosen:
        return None
    if choices.id or choices.group or choices.text or choices.part:
        raise UsageError(
            f"{file} was exported with its ids, groups and types. Leave out --id, --group, --text and --part."
        )
    requests, remarks = {}, []
    for target, own in chosen.items():
        sheet = choices.sheet or own.sheet
        if sheet in grids:
            requests[target] = _read_sheet(grids[sheet], str(file), own, catalog, target, choices)
        elif name is None:
            advice = f"If it was renamed, import it with --table {target} --sheet NAME"
            remarks.append(f"the workbook has lost the sheet '{sheet}', so the table {target} stays as it is. {advice}")
        else:
            advice = suggest_name(sheet, filter(None, grids))
            raise UsageError(f"{file} has no sheet '{sheet}'. Name the table's sheet with --sheet. {advice}")
    others = [f"'{sheet}'" for sheet, grid in grids.items() if _is_added(grid, records)]
    if others and name is None and choices.sheet is None:
        remarks.append(
            f"{format_list(others)} was not exported, and is not imported; --table with --sheet imports such a sheet"
        )
    return TableMatch(requests, remarks)


def _read_sheet(
    grid: Grid, file: str, record: ExportRecord, catalog: Catalog | None, name: str, choices: Choices
) -> Request:
    table = catalog.tables.get(name) if catalog else None
    if catalog and table and (home := table.location.file.split("/")[1]) != catalog.name:
        raise UsageError(f"{catalog.name} has the table {name} from {home}. To change it there, give --catalog {home}.")
    is_origin = bool(
        catalog
        and table
        and (table.location.file == record.file or (catalog.name, name) == (record.catalog, record.table))
    )
    sheet = read_exported_sheet(grid, file, record, table, is_origin, choices.decimal)
    # What the table has gained since the export has not been deleted from the workbook.
    rows = {id_ for id_ in table.rows if tidy(id_) in record.rows} if table and is_origin else set()
    return Request(replace(sheet, language=record.language), exported=Exported(rows, record.units if is_origin else ()))


def _is_added(grid: Grid, records: Sequence[ExportRecord]) -> bool:
    """Whether it is neither a table's sheet nor the one that lists them."""
    texts, sheets = {entry.text for row in grid.rows for entry in row if entry.text}, {own.sheet for own in records}
    return bool(texts) and grid.name not in sheets and not all({own.sheet, own.table} & texts for own in records)


def _choose_record(records: Sequence[ExportRecord], file: Path, table: str, sheet: str | None) -> ExportRecord | None:
    """A sheet that the record does not know has been renamed, or else added."""
    by_table = {own.table: own for own in records}
    if sheet is not None:
        return next((own for own in records if own.sheet == sheet), by_table.get(table))
    if table not in by_table and len(records) > 1:
        advice = f"{suggest_name(table, by_table)} To import a sheet under another name, add --sheet."
        raise UsageError(f"{file} has no table '{table}'. {advice}")
    return by_table.get(table, records[0])
