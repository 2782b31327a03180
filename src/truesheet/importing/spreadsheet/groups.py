"""Finds the groups of a table, and fills in what was written only in the first row of each."""

import re
from collections.abc import Sequence
from itertools import groupby

from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.typed_numbers import is_absent

Column = Sequence[GridCell]


def is_filled_down(column: Column) -> bool:
    """Names that stand once, each over a run of empty or merged cells."""
    names = [entry.text for entry in column if entry.text and not entry.is_copy]
    return bool(column[0].text) and len(set(names)) == len(names) and 3 * len(names) <= 2 * len(column)


def filled_down(column: Column) -> list[GridCell]:
    filled: list[GridCell] = []
    for entry in column:
        filled.append(entry if entry.text or not filled else filled[-1]._replace(is_copy=True))
    return filled


def stands_once_a_group(column: Column, names: Column) -> bool:
    """Whether the column has a value exactly where the filled-down `names` have one."""
    return all(bool(entry.text) == bool(name.text) for entry, name in zip(column, names, strict=True))


def are_runs(names: Sequence[str]) -> bool:
    """Several names, each in one run of rows, and the runs three rows long on average."""
    runs = [name for name, _ in groupby(names)]
    is_named = all(name and not is_absent(name) for name in runs)
    are_several = sum(len(list(run)) > 1 for _, run in groupby(names)) > 1
    return is_named and are_several and len(runs) == len(set(runs)) and 3 * len(runs) <= len(names)


def groups_from_ids(ids: Sequence[str]) -> list[str]:
    """'TRL1 25' and 'TRL1 35' belong to TRL1."""
    stems = [re.sub(r"[ _-]+[^ _-]*$", "", id_) if re.search(r"\S[ _-]", id_) else "" for id_ in ids]
    return stems if are_runs(stems) else []


def names_its_rows(names: Sequence[str], ids: Sequence[str]) -> bool:
    """Whether the ids begin with the name of their group."""
    return all(id_.startswith(name) for name, id_ in zip(names, ids, strict=True))
