"""Finds the groups of a table, and fills in what was written only in the first row of each."""

import re
from collections.abc import Sequence
from itertools import groupby

from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.sheet_table import SheetColumn
from truesheet.importing.spreadsheet.typed_numbers import is_absent

Column = Sequence[GridCell]


def is_filled_down(column: Column) -> bool:
    """Names that stand once, each over a run of empty or merged cells."""
    names = [cell.text for cell in column if cell.text and not cell.is_copy]
    return bool(column[0].text) and len(set(names)) == len(names) and 3 * len(names) <= 2 * len(column)


def fill_down(column: Column) -> list[GridCell]:
    filled: list[GridCell] = []
    for cell in column:
        filled.append(cell if cell.text or not filled else filled[-1]._replace(is_copy=True))
    return filled


def is_once_a_group(column: Column, names: Column) -> bool:
    """Whether the column has a value exactly where the filled-down `names` have one."""
    return all(bool(cell.text) == bool(name.text) for cell, name in zip(column, names, strict=True))


def find_groups(ids: Sequence[str], columns: Sequence[SheetColumn]) -> list[str]:
    """A text column, or the start of the ids, that runs in blocks."""
    texts = [
        [value.text for value in column.values] for column in columns if not (column.is_number or column.is_hidden)
    ]
    runs = [names for names in texts if _are_runs(names)]
    fitting = next((names for names in runs if all(map(str.startswith, ids, names))), None)
    # A thread or a material may run in blocks too. The column next to the ids is the one that names series.
    leading = [value.text for value in columns[0].values] if columns else []
    is_series = leading in runs and min(len(list(run)) for _, run in groupby(leading)) > 1
    return fitting or _find_stems(ids) or (leading if is_series else [])


def _are_runs(names: Sequence[str]) -> bool:
    """Several names, each in one run of rows, and the runs three rows long on average."""
    runs = [name for name, _ in groupby(names)]
    is_named = all(name and not is_absent(name) for name in runs)
    are_several = sum(len(list(run)) > 1 for _, run in groupby(names)) > 1
    return is_named and are_several and len(runs) == len(set(runs)) and 3 * len(runs) <= len(names)


def _find_stems(ids: Sequence[str]) -> list[str]:
    """'TRL1 25' and 'TRL1 35' belong to TRL1."""
    stems = [re.sub(r"[ _-]+[^ _-]*$", "", id_) if re.search(r"\S[ _-]", id_) else "" for id_ in ids]
    return stems if _are_runs(stems) else []
