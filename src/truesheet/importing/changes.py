"""Lists what an update changes in a table, for the writer to read."""

from collections.abc import Iterator, Mapping

from truesheet.hints import format_list, shorten
from truesheet.importing.sharing import find_renamed_groups
from truesheet.importing.table_text import BLANK, TableText
from truesheet.importing.updates import Update


def list_changes(update: Update) -> Iterator[str]:
    old, new = update.old, update.merged
    if old.title != new.title:
        yield f"title: {old.title} → {new.title}"
    before, after = old.record, update.new.record
    if before and after and before.above != after.above:
        yield f"above the header: {_format_change('; '.join(before.above), '; '.join(after.above))}"
    yield from _list_keys("id", old.id, new.id)
    yield from (f"new column {name}" for name in new.columns if name not in old.columns)
    yield from (f"removed column {name}" for name in old.columns if name not in new.columns)
    for name in (name for name in new.columns if name in old.columns):
        yield from _list_keys(f"column {name}", old.columns[name], new.columns[name])
    yield from (f"new row {id_}" for id_ in new.rows if id_ not in old.rows)
    yield from (f"removed row {id_}" for id_ in old.rows if id_ not in new.rows)
    yield from _list_groups(old, new)
    for kind, first, second in (("columns", old.columns, new.columns), ("rows", old.rows, new.rows)):
        if [key for key in first if key in second] != [key for key in second if key in first]:
            yield f"the {kind} take the file's order"
    yield from _list_cells(old, new)
    yield from (f"new note {key}: {text}" for key, text in new.notes.items() if key not in old.notes)
    for key, text in old.notes.items():
        if text != new.notes.get(key):
            yield f"note {key}: {text} → {new.notes[key]}" if key in new.notes else f"removed note {key}: {text}"
    if update.note_keys or list(new.notes.values()) != list(update.new.notes.values()):
        renamed = format_list([f"{key} → {name}" for key, name in update.note_keys.items()], most=40)
        yield f"the notes take the file's order{f': {renamed}' if renamed else ''}"


def _list_keys(what: str, old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[str]:
    for key in (key for key in {**old, **new} if old.get(key) != new.get(key)):
        yield f"{what}, {key}: {old.get(key, '(none)')} → {new.get(key, '(none)')}"


def _list_groups(old: TableText, new: TableText) -> Iterator[str]:
    names, before, after = find_renamed_groups(old, new), old.groups, new.groups
    yield from (f"group {group} → {name}" for group, name in names.items())
    yield from (f"new group {group}" for group in after if group and group not in (*before, *names.values()))
    yield from (f"removed group {group}" for group in before if group and group not in after and group not in names)
    for id_, row in old.rows.items():
        group = new.rows[id_].group if id_ in new.rows else None
        if row.group and group and group != names.get(row.group, row.group):
            yield f"{id_} moves from the group {row.group} to {group}"


def _list_cells(old: TableText, new: TableText) -> Iterator[str]:
    def list_marks(what: str, before: str | None, after: str | None) -> Iterator[str]:
        if before and before != after:
            yield f"{what} loses the footnote '{shorten(old.notes[before])}'"
        if after and before != after:
            yield f"{what} gets the footnote '{shorten(new.notes[after])}'"

    for id_, row in ((id_, row) for id_, row in new.rows.items() if id_ in old.rows):
        yield from list_marks(id_, old.rows[id_].note, row.note)
        for name, cell in row.cells.items():
            if name in old.columns and cell != (former := old.rows[id_].cells.get(name, BLANK)):
                if cell.shown != former.shown:
                    yield f"{id_}, {name}: {_format_change(former.shown, cell.shown)}"
                yield from list_marks(f"{id_}, {name}", former.note, cell.note)


def _format_change(old: str, new: str) -> str:
    return f"{old or '(empty)'} → {new or '(empty)'}"
