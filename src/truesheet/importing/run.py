"""Imports a sheet into a project, as a new table or into one that exists."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError, make_refusal
from truesheet.expressions.lexer import is_name
from truesheet.finding_codes.tables import TABLE_MISSING_CELL
from truesheet.findings import Collector
from truesheet.hints import format_count, format_list
from truesheet.importing.changes import Changes, compare, without_group_names
from truesheet.importing.new_table import table_text
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.importing.spreadsheet.tables import find_repeated_ids
from truesheet.importing.table_edits import edited
from truesheet.loading import read_sources
from truesheet.model.table import Table
from truesheet.quantities.unit_system import UnitSystem, load_standard_units
from truesheet.source.files import Files
from truesheet.source.tables import read_table
from truesheet.source.yaml_reader import parse_yaml
from truesheet.source.yaml_writer import write_scalar
from truesheet.storing import store


@dataclass(frozen=True)
class Imported:
    """`lines` tell what has changed, or with `is_pending` what would."""

    path: str
    lines: tuple[str, ...]
    remarks: tuple[str, ...]
    is_pending: bool = False


def import_sheet(root: Path, sheet: SheetTable, catalog: str, name: str, force: bool) -> Imported:
    if not re.fullmatch(r"\w[\w .-]*(?<![ .])", catalog):
        raise UsageError(f"'{catalog}' cannot be the name of a catalog. Use letters, digits, - and _.")
    if not is_name(name):
        raise UsageError(f"'{name}' cannot be the name of a table. Begin with a letter; use letters, digits and _.")
    _demand_ids(sheet)
    files, path = Files(root), f"catalog_src/{catalog}/tables/{name}.yaml"
    if not Path(os.path.realpath(root / path)).is_relative_to(files.root):
        raise UsageError(f"{path} is a link to a place outside the project.")
    if files.exists(path):
        return _update(files, path, sheet, catalog, name, force)
    lines, content = [], table_text(sheet, name).encode()
    if len(content) > limits.FILE_BYTES:
        raise UsageError(f"{path} would be larger than {limits.FILE_BYTES // 10**6} MB. Split the table.")
    if not files.exists(settings := f"catalog_src/{catalog}/catalog.yaml"):
        store(root / settings, f"format: 1\ntitle: {write_scalar(catalog.capitalize())}\nlanguages: [en]\n".encode())
        lines.append(f"{settings}: a new catalog")
    store(root / path, content)
    counts = [format_count(len(sheet.ids.values), "row"), format_count(len(sheet.columns), "column")]
    counts += [format_count(len(set(sheet.groups)), "group")] if sheet.groups else []
    return Imported(path, (*lines, f"{path}: {', '.join(counts)}"), tuple(sheet.remarks))


def _demand_ids(sheet: SheetTable) -> None:
    others = [c.heading.written for c in sheet.columns if len({v.text for v in c.values if v.text}) == len(c.values)]
    advice = f"or name another column with --id{f', such as {others[0]!r}' if others else ''}."
    if empty := next((value for value in sheet.ids.values if not value.text), None):
        raise make_refusal(empty.location, f"this row has no id. Give it one, {advice}")
    if repeated := find_repeated_ids(sheet):
        first, second = [value for value in repeated if value.text == repeated[0].text][:2]
        message = f"the id '{first.text}' also stands in line {first.location.line}. Correct it, {advice}"
        raise make_refusal(second.location, message)


def _update(files: Files, path: str, sheet: SheetTable, catalog: str, name: str, force: bool) -> Imported:
    owner = read_sources(files.root, [catalog]).catalogs.get(catalog)
    units, findings = owner.units if owner else load_standard_units(), Collector()
    text = files.read_text(path, findings)
    table = _table(text, path, name, units, findings) if text is not None else None
    if text is None or table is None:
        fault = findings.findings[0]
        raise make_refusal(fault.location, f"{fault.message}. Correct the table first, or delete it to import afresh.")
    sheet = without_group_names(sheet, table)
    changes = compare(sheet, table, units)
    remarks = [*sheet.remarks]
    if changes.missing_rows:
        remarks.append(f"the sheet lacks {format_list(changes.missing_rows)}; rows are never deleted from the table")
    if changes.computed:
        remarks.append(f"the table computes {format_list(changes.computed)}, so the sheet's values are not taken")
    if changes and force:
        new = _checked_edit(text, path, table, sheet, changes, units)
        uses_crlf = b"\r\n" in (files.root / path).read_bytes()
        store(files.root / path, (new.replace("\n", "\r\n") if uses_crlf else new).encode())
    outcome = "nothing to change" if not changes else "updated" if force else "would change"
    return Imported(path, (f"{path}: {outcome}", *_described(changes)), tuple(remarks), bool(changes) and not force)


def _table(text: str, path: str, name: str, units: UnitSystem, findings: Collector) -> Table | None:
    """A missing cell is no obstacle: the sheet may bring it, or `check` will ask for it."""
    node = parse_yaml(text, path, findings)
    table = read_table(name, node, units, findings) if node is not None else None
    findings.findings[:] = [f for f in findings.findings if f.severity == "error" and f.code != TABLE_MISSING_CELL.name]
    return None if findings.findings else table


def _checked_edit(text: str, path: str, table: Table, sheet: SheetTable, changes: Changes, units: UnitSystem) -> str:
    advice = (
        f"{path} cannot be edited safely, as anchors or its layout tie its cells together. Make these changes in it"
    )
    refused = UsageError("\n".join([f"{advice}:", *_described(changes)]))
    try:
        new = edited(text, table, sheet, changes)
    except KeyError:  # The entry comes from a merge key.
        raise refused from None
    result = _table(new, path, table.name, units, Collector())
    if result is None or compare(sheet, result, units):
        raise refused
    meant = {(change.row, change.column) for change in changes.cells}
    for id_, row in table.rows.items():
        cells = result.rows[id_].cells
        if any(cell.content != cells[name].content and (id_, name) not in meant for name, cell in row.cells.items()):
            raise refused
    return new


def _described(changes: Changes) -> Iterator[str]:
    added = [column.name for column in changes.new_columns]
    yield from (f"  new column {name}" for name in added)
    yield from (f"  new row {id_}" for id_ in changes.new_rows)
    for change in (change for change in changes.cells if change.column not in added):
        yield f"  {change.row}, {change.column}: {change.old or '(empty)'} → {change.new or '(empty)'}"
