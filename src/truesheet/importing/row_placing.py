"""Decides in which group, and where in it, each row of an updated table stands."""

from collections import Counter
from collections.abc import Collection, Mapping

from truesheet.importing.orders import follow_order, merge_order

# For each row in order, its group. All are None in a table without groups.
Places = Mapping[str, str | None]


def place_rows(present: Places, wanted: Places, imported: Collection[str], follows: bool) -> dict[str, str | None]:
    """`present` are the table's rows, and `wanted` the file's. New rows go after those that they follow in the file.

    With `follows`, rows also take the file's order, and those in the `imported` groups take the file's groups.
    Groups that the writer has made, renamed or dissolved stay so.
    """
    has_groups, wants_groups = None not in present.values(), None not in wanted.values()
    if not has_groups:
        groups = dict(wanted) if follows and not imported else dict.fromkeys([*present, *wanted])
    elif wants_groups:
        homes = _find_homes(present, wanted, imported, follows)
        moving = (id_ for id_ in wanted if id_ not in present or (follows and present[id_] in imported))
        groups = {**present, **{id_: homes[wanted[id_]] for id_ in moving}}
    elif follows and all(group in imported for group in present.values()):
        groups = dict.fromkeys([*present, *wanted])
    else:
        groups = dict(present)
    order = merge_order(present, list(wanted))
    # A row for which neither names a group joins the one above it.
    group = next((groups[id_] for id_ in order if id_ in groups), None)
    for id_ in order:
        group = groups.setdefault(id_, group)
    before, after = _collect(present, groups), _collect(wanted, groups)
    names = merge_order([name for name in dict.fromkeys(present.values()) if name in before or name in after], [*after])
    names = merge_order(names, list(before))
    places: dict[str, str | None] = {}
    for name in follow_order(names, list(after)) if follows else names:
        ids = merge_order(before.get(name, []), after.get(name, []))
        places.update(dict.fromkeys(follow_order(ids, after.get(name, [])) if follows else ids, name))
    return places


def _find_homes(
    present: Places, wanted: Places, imported: Collection[str], follows: bool
) -> dict[str | None, str | None]:
    """A group may have another name in the file. Its rows tell which one it is."""
    known, homes = set(present.values()), {}
    for name, ids in _collect(wanted, wanted).items():
        counts = Counter(present[id_] for id_ in ids if id_ in present)
        usual = max(counts, key=lambda group: counts[group], default=name)
        is_renamed_in_file = follows and name not in imported and usual in imported
        homes[name] = name if name in known or is_renamed_in_file else usual
    return homes


def _collect(ids: Collection[str], groups: Places) -> dict[str | None, list[str]]:
    members: dict[str | None, list[str]] = {}
    for id_ in ids:
        members.setdefault(groups[id_], []).append(id_)
    return members
