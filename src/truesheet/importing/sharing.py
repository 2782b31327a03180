"""Decides which cells are written once for a group, and which in their rows."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from truesheet.importing.table_text import BLANK, CellText, TableText

_Groups = Mapping[str | None, Sequence[str]]


def share_cells(new: TableText, old: TableText | None = None, afresh: bool = True) -> TableText:
    """A shared cell of `old` changes if all its rows agree; otherwise those rows override it.

    With `afresh`, columns are shared as in a new table, apart from those that were arranged by hand.
    """
    groups, old_groups = new.groups, old.groups if old else {}
    renamed = find_renamed_groups(old, new) if old else {}
    old_names: dict[str | None, str | None] = {name: former for former, name in renamed.items()}
    shared: dict[str | None, dict[str, CellText]] = {group: {} for group in groups}
    kept = set()
    for name in new.columns:
        if old and not (afresh and _is_shared_as_imported(old, name, old_groups)):
            kept.add(name)
            found = {
                group: _follow_rows(old, new, name, old_names.get(group, group), ids) for group, ids in groups.items()
            }
        else:
            found = dict(_find_shared(new, name, groups))
        for group, cell in found.items():
            shared[group].update({name: cell} if cell else {})
    rows = {}
    for id_, row in new.rows.items():
        before, common = old.rows.get(id_) if old else None, shared[row.group]
        stays = {name for name in before.own if name in kept} if before else set()
        own = [name for name in new.columns if name in stays or row.cells.get(name, BLANK) != common.get(name, BLANK)]
        # A new override is written last, where it catches the eye.
        own.sort(key=lambda name: bool(before) and name in common and name not in stays)
        rows[id_] = replace(row, own=tuple(own))
    return replace(new, rows=rows, shared=shared)


def find_renamed_groups(old: TableText, new: TableText) -> dict[str, str]:
    """A group that is gone has been renamed to the new one that has most of its rows."""
    before, after = old.groups, new.groups
    names: dict[str, str] = {}
    for group, ids in before.items():
        homes = Counter(new.rows[id_].group for id_ in ids if id_ in new.rows)
        home = max(homes, key=lambda name: homes[name], default=None)
        if group is not None and group not in after and home is not None and home not in (*before, *names.values()):
            names[group] = home
    return names


def _find_shared(table: TableText, name: str, groups: _Groups) -> dict[str | None, CellText]:
    """Equal values in one group out of many are chance, and would be printed as a merged cell."""
    if None in groups:
        return {}
    cells = {group: {table.rows[id_].cells.get(name, BLANK) for id_ in ids} for group, ids in groups.items()}
    constant = [len(cells[group]) == 1 for group, ids in groups.items() if len(ids) > 1]
    if 2 * sum(constant) <= len(constant):
        return {}
    return {group: cell for group, (cell, *others) in cells.items() if not others and cell != BLANK}


def _is_shared_as_imported(table: TableText, name: str, groups: _Groups) -> bool:
    written = {group: cells[name] for group, cells in table.shared.items() if name in cells}
    return written == _find_shared(table, name, groups)


def _follow_rows(old: TableText, new: TableText, name: str, group: str | None, ids: Sequence[str]) -> CellText | None:
    if (cell := old.shared.get(group, {}).get(name)) is None:
        return None
    users = (id_ for id_ in ids if (row := old.rows.get(id_)) and row.group == group and name not in row.own)
    cells = {new.rows[id_].cells.get(name, BLANK) for id_ in users}
    return cells.pop() if len(cells) == 1 and cell not in cells else cell
