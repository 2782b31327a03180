"""Writes a sheet as a table file."""

import re
from collections.abc import Mapping, Sequence
from pathlib import PurePath

from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable
from truesheet.importing.spreadsheet.tables import group_rows
from truesheet.importing.yaml_text import cell, wording
from truesheet.source.yaml_writer import write_flow, write_scalar

# A letter with an index, as in L, d1, C0 or F_max, or a pair such as Da.
_SYMBOL = re.compile(r"[^\W\d_]{1,2}[0-9]{0,2}(?:_[^\W_]{1,4})?")


def table_text(sheet: SheetTable, name: str) -> str:
    title, comments = sheet.title or name.replace("_", " ").capitalize(), sheet.above
    lines = [f"# {comment}" for comment in (f"Imported from {PurePath(sheet.file).name!r}.", *comments)]
    lines.append(f"title: {wording(title)}")
    if (label := sheet.ids.heading.written).lower() not in ("", "id"):
        lines.append(f"id: {write_flow({'label': wording(label)})}")
    notes, keys = _notes(sheet)
    if notes:
        lines += ["notes:", *(f"  {key}: {wording(text)}" for key, text in notes.items())]
    lines += ["columns:", *(f"  {column.name}: {column_text(column)}" for column in sheet.columns)]
    cells = {
        column.name: [cell(value, keys.get(next(iter(value.marks), None))) for value in column.values]
        for column in sheet.columns
    }
    members = group_rows(sheet)
    if not sheet.groups:
        return "\n".join([*lines, "rows:", *_rows(sheet, cells, members[None], {}, "  "), ""])
    lines.append("groups:")
    sharing = [name for name, texts in cells.items() if _is_shared(texts, list(members.values()))]
    for group, rows in members.items():
        shared = {name: cells[name][rows[0]] for name in sharing if _is_constant(cells[name], rows)}
        lines.append(f"  {write_scalar(group or '')}:")
        if written := {name: text for name, text in shared.items() if text != '""'}:
            lines.append(f"    shared: {write_flow(written)}")
        lines += ["    rows:", *_rows(sheet, cells, rows, shared, "      ")]
    return "\n".join([*lines, ""])


def column_text(column: SheetColumn) -> str:
    heading, keys = column.heading, {}
    label = heading.label.replace("_", " ").strip()
    if label and not _SYMBOL.fullmatch(heading.label):
        keys["label"] = wording(label[0].upper() + label[1:] if label.split()[0].islower() else label)
    elif label and heading.label != column.name:
        keys["symbol"] = heading.label
    if heading.under:
        under = [wording(text) for text in heading.under]
        keys["under"] = under[0] if len(under) == 1 else f"[{', '.join(under)}]"
    if heading.unit:
        keys["unit"] = write_scalar(heading.unit)
    if not column.is_number:
        keys["type"] = "text"
    if not all(value.text for value in column.values):
        keys["optional"] = "true"
    return write_flow(keys)


def _notes(sheet: SheetTable) -> tuple[dict[str, str], dict[str | None, str]]:
    """The notes by key, and the key of each footnote mark that a cell has."""
    keys: dict[str | None, str] = {mark: f"note_{number}" for number, mark in enumerate(sheet.footnotes, 1)}
    notes = {f"note_{number}": text for number, text in enumerate([*sheet.footnotes.values(), *sheet.below], 1)}
    return notes, keys


def _is_constant(texts: Sequence[str], rows: Sequence[int]) -> bool:
    return len({texts[row] for row in rows}) == 1


def _is_shared(texts: Sequence[str], groups: Sequence[Sequence[int]]) -> bool:
    """Equal values in one group out of many are chance, and would be printed as a merged cell."""
    constant = [_is_constant(texts, rows) for rows in groups if len(rows) > 1]
    return 2 * sum(constant) > len(constant)


def _rows(
    sheet: SheetTable, cells: Mapping[str, Sequence[str]], rows: Sequence[int], shared: Mapping[str, str], indent: str
) -> list[str]:
    return [
        f"{indent}{write_scalar(sheet.ids.values[row].text)}: "
        + write_flow({name: texts[row] for name, texts in cells.items() if name not in shared and texts[row] != '""'})
        for row in rows
    ]
