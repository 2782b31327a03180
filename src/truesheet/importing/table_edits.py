"""Writes a table file, or makes changes in one and leaves every other character as it is."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace

from truesheet.importing.sharing import find_renamed_groups
from truesheet.importing.table_text import BLANK, CellText, TableText
from truesheet.importing.yaml_tree import (
    Block,
    Data,
    Tree,
    apply_changes,
    build_tree,
    find_tree,
    format_tree,
    move_entry,
    parse_tree,
    remove_entry,
    rename_keys,
)
from truesheet.model.import_record import ImportRecord, RecordedNote
from truesheet.source.yaml_writer import write_scalar


def format_table(table: TableText) -> str:
    return format_tree(build_tree(_build_data(table)))


def edit_table(text: str, old: TableText, new: TableText, note_keys: Mapping[str, str]) -> str:
    """`text` has been read as `old`, and `note_keys` gives the notes whose key changes.

    Raises LayoutError. Anchors can also spread an edit without that, so the caller reads the result again.
    """
    tree = parse_tree(text)
    if note_keys:
        notes = find_tree(tree, "notes")
        replaced = [key for key in note_keys.values() if key in old.notes and key not in note_keys]
        for key in replaced:
            remove_entry(notes, key)
        rename_keys(notes, note_keys)
        old = replace(old, notes={note_keys.get(key, key): n for key, n in old.notes.items() if key not in replaced})
    apply_changes(tree, _build_data(_regroup(tree, old, new)), _build_data(new))
    return format_tree(tree)


def _regroup(tree: Tree, old: TableText, new: TableText) -> TableText:
    """Moves rows to their new groups, with their comments. Gives the table that `tree` then holds."""
    names = find_renamed_groups(old, new)
    if names:
        rename_keys(find_tree(tree, "groups"), names)
    rows = {id_: replace(row, group=names.get(row.group or "", row.group)) for id_, row in old.rows.items()}
    shared = {names.get(group or "", group): cells for group, cells in old.shared.items()}
    old = replace(old, labels={names.get(group or "", group): label for group, label in old.labels.items()})
    moved = {
        id_: new.rows[id_].group for id_, row in rows.items() if id_ in new.rows and new.rows[id_].group != row.group
    }
    if not moved:
        return replace(old, rows=rows, shared=shared)
    was_flat, is_flat = None in shared, None in new.groups
    sources = {group: find_tree(tree, *_find_path(group)) for group in shared}
    if was_flat != is_flat:
        # Rows that are to be removed move too, as nothing stays where they are.
        moved = {id_: moved.get(id_, next(iter(moved.values()))) for id_ in rows}
        for name in filter(None, shared):
            first = next(iter(sources[name].entries.values()))
            first.before = find_tree(tree, "groups").entries[name].before + first.before
        shared = {}
        key, former = ("rows", "groups") if is_flat else ("groups", "rows")
        rename_keys(tree, {former: key})
        tree.entries[key].value = build_tree({}, find_tree(tree, key).indent)
    for group in dict.fromkeys(moved.values()):
        if group is not None and group not in shared:
            apply_changes(find_tree(tree, "groups"), {}, {group: Block(rows=Block())})
    for id_, group in moved.items():
        move_entry(id_, sources[rows[id_].group], find_tree(tree, *_find_path(group)))
        rows[id_] = replace(rows.pop(id_), group=group)
    return replace(old, rows=rows, shared=shared | {group: {} for group in moved.values() if group not in shared})


def _find_path(group: str | None) -> tuple[str, ...]:
    return ("rows",) if group is None else ("groups", group, "rows")


def _build_data(table: TableText) -> Block:
    marked: dict[str, Data] = {id_: write_scalar(row.note) for id_, row in table.rows.items() if row.note}
    members = table.groups
    groups = {group: _build_group(table, group, members.get(group, ())) for group in table.shared}
    parts: dict[str, Data] = {
        "title": write_scalar(table.title),
        "id": {**table.id, **({"row_notes": marked} if marked else {})},
        "notes": Block({key: write_scalar(text) for key, text in table.notes.items()}),
        "columns": Block(table.columns) or {},
        # The rows come last, so that one can be added at the end of the file.
        "imported": _build_record(table.record or ImportRecord()),
        **(
            groups[None] if None in groups else {"groups": Block({group or "": data for group, data in groups.items()})}
        ),
    }
    return Block({key: data for key, data in parts.items() if data or key == "columns"})


def _build_group(table: TableText, group: str | None, ids: Sequence[str]) -> Block:
    rows = Block()
    for id_ in ids:
        row = table.rows[id_]
        rows[id_] = {name: _build_cell(row.cells.get(name, BLANK)) for name in row.own}
    cells = table.shared[group]
    shared = {name: _build_cell(cells[name]) for name in table.columns if name in cells}
    data = Block(label=write_scalar(table.labels[group])) if group in table.labels else Block()
    data.update({"shared": shared, "rows": rows} if shared else {"rows": rows})
    return data


def _build_cell(cell: CellText) -> Data:
    if not cell.is_words and not cell.note:
        return cell.yaml
    return {"text" if cell.is_words else "value": cell.yaml, **({"note": write_scalar(cell.note)} if cell.note else {})}


def _build_record(record: ImportRecord) -> Block:
    values = {each.name: getattr(record, each.name) for each in fields(record)}
    return Block({key: _build_value(value) for key, value in values.items() if value})


def _build_value(value: object) -> Data:
    if isinstance(value, RecordedNote):
        return {**({"mark": write_scalar(value.mark)} if value.mark else {}), "checksum": write_scalar(value.checksum)}
    if isinstance(value, tuple):
        return f"[{', '.join(map(write_scalar, value))}]"
    if isinstance(value, Mapping):
        return Block({key: _build_value(each) for key, each in value.items()})
    return write_scalar(str(value))
