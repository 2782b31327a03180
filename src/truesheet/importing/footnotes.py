"""Gives a spreadsheet's footnotes their keys in a table, and brings changed ones into it."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count

from truesheet.hints import shorten
from truesheet.importing.export_record import compute_checksum
from truesheet.importing.orders import follow_order, merge_order
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.importing.table_text import TableText, add_note, escape, set_keys, unescape
from truesheet.model.import_record import RecordedNote
from truesheet.source.yaml_writer import write_scalar

Marks = tuple[str, ...]

_KEY = re.compile(r"note_[0-9]+")
_LEADING_MARK = re.compile(r"\\\*|†|[¹²³]|\(?[0-9a-z]\)|[0-9] ")
_SOME_MARK = "?"


@dataclass(frozen=True)
class NoteUpdate:
    """A table's notes with those of the file brought in, before any is removed.

    `keys` has the key for the marks on a cell, and `numbered` the key that a new table would give each note of the
    file. `recorded` has the notes that are or were the file's, and `left` those that it no longer has.
    """

    notes: Mapping[str, str]
    keys: Mapping[Marks, str]
    numbered: Mapping[str, str]
    recorded: Mapping[str, RecordedNote]
    left: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()

    def choose_note(self, present: str | None, marks: Marks) -> str | None:
        """A mark for one of the writer's own notes gives way only to one of the file."""
        return self.keys.get(marks) or (None if present in self.recorded else present)


def merge_notes(sheet: SheetTable, present: Mapping[str, str], recorded: Mapping[str, RecordedNote]) -> NoteUpdate:
    found = [(marks, escape(text), mark) for marks, text, mark in _list_footnotes(sheet)]
    current = [RecordedNote(compute_checksum(text), mark) for _, text, mark in found]
    recorded = _follow_renamed_keys(recorded, present)
    matched = _match_footnotes(current, recorded, present)
    notes, keys, numbered, remarks = dict(present), {}, {}, []
    record: dict[str, RecordedNote] = {}
    for place, ((marks, text, _), note) in enumerate(zip(found, current, strict=True)):
        key = matched.get(place) or next(k for k in _count_keys(place) if k not in notes and k not in recorded)
        former = recorded.get(key)
        record[key], numbered[key] = note, f"note_{place + 1}"
        is_changed = former is None or former.checksum != note.checksum
        if (
            is_changed
            and former
            and key in present
            and compute_checksum(present[key]) not in (note.checksum, former.checksum)
        ):
            record[key] = former._replace(mark=note.mark)
            remarks.append(
                f"the note {key} was edited in the table, and stays, but the file now says '{text}'. Write that to "
                f"take it; to keep yours, give {key} the checksum {note.checksum} under 'imported'"
            )
        elif is_changed:
            notes[key] = text
        if marks and key in notes:
            keys[marks] = key
    order = merge_order(present, [key for key in record if key in notes])
    left = {key: note for key, note in recorded.items() if key not in record and key in present}
    return NoteUpdate({key: notes[key] for key in order}, keys, numbered, record | left, tuple(left), tuple(remarks))


def guess_recorded_notes(table: TableText) -> dict[str, RecordedNote]:
    """For a table that was imported before tables had a record. Its keys tell which notes came from the file."""
    used = find_used_notes(table)
    return {
        key: RecordedNote(compute_checksum(text), _SOME_MARK if key in used or _LEADING_MARK.match(text) else None)
        for key, text in table.notes.items()
        if _KEY.fullmatch(key) and escape(unescape(text)) == text
    }


def find_used_notes(table: TableText) -> set[str]:
    headings = {keys.get("note") for keys in (table.id, *table.columns.values())}
    marked = {each for row in table.rows.values() for each in (row.note, *(cell.note for cell in row.cells.values()))}
    return {key for key in table.notes if key in marked or write_scalar(key) in headings}


def remove_notes(
    old: TableText, new: TableText, update: NoteUpdate, is_whole_file: bool
) -> tuple[TableText, list[str]]:
    """A note that has lost its last mark would be printed as one about the whole table, so it goes too."""
    was_used, is_used = find_used_notes(old), find_used_notes(new)
    gone = {key for key in was_used - is_used if key not in update.numbered}
    gone |= {key for key in update.keys.values() if key not in is_used and key not in old.notes.keys() - was_used}
    remarks = []
    for key in (key for key in update.left if key not in gone):
        if key in is_used:
            advice = "it stays while something in the table has its mark"
        elif compute_checksum(new.notes[key]) != update.recorded[key].checksum:
            advice = "it was edited in the table, and stays. Delete it there, or under 'imported' to keep it"
        elif not is_whole_file:
            advice = "--prune removes it"
        else:
            gone.add(key)
            continue
        remarks.append(f"the file no longer has the note {key} ('{shorten(new.notes[key], 40)}'); {advice}")
    return replace(new, notes={key: text for key, text in new.notes.items() if key not in gone}), remarks


def renumber_notes(table: TableText, update: NoteUpdate) -> tuple[TableText, dict[str, str]]:
    """Gives the file's notes the keys and the order that they would have in a new table, and the changed keys."""
    order = follow_order(list(table.notes), list(update.numbered))
    names = {key: new for key, new in update.numbered.items() if key != new and _KEY.fullmatch(key)}
    if any(key in table.notes or key in update.numbered for key in set(names.values()) - names.keys()):
        names = {}
    quoted = {write_scalar(key): write_scalar(new) for key, new in names.items()}

    def rename(key: str | None) -> str | None:
        return names.get(key or "", key)

    def rename_in(keys: Mapping[str, str]) -> dict[str, str]:
        return set_keys(keys, {"note": quoted.get(keys.get("note", ""), keys.get("note", ""))})

    rows = {
        id_: replace(row, note=rename(row.note), cells={n: add_note(c, rename(c.note)) for n, c in row.cells.items()})
        for id_, row in (table.rows.items() if names else ())
    }
    notes = {names.get(key, key): table.notes[key] for key in order}
    columns = {name: rename_in(keys) for name, keys in table.columns.items()}
    return replace(table, id=rename_in(table.id), notes=notes, columns=columns, rows=rows or table.rows), names


def _list_footnotes(sheet: SheetTable) -> Iterator[tuple[Marks, str, str | None]]:
    """Each note: the marks on its cells, its words, and its mark in the file.

    A cell has one note, so the footnotes of several marks on it are joined into one.
    """
    columns = (sheet.ids, *sheet.columns)
    used = dict.fromkeys(marks for own in columns for marks in (own.heading.marks, *(v.marks for v in own.values)))
    joined = [marks for marks in used if len(marks) > 1]
    for mark, text in sheet.footnotes.items():
        if (mark,) in used:
            yield (mark,), text, mark
        elif mark in sheet.title_marks or not any(mark in marks for marks in joined):
            yield (), text, mark
    for marks in joined:
        *texts, last = (sheet.footnotes[mark] for mark in marks)
        ended = [text if text.endswith((".", "!", "?", ";")) else f"{text};" for text in texts]
        yield marks, " ".join([*ended, last]), " ".join(marks)
    yield from (((), text, None) for text in sheet.below)


def _follow_renamed_keys(recorded: Mapping[str, RecordedNote], present: Mapping[str, str]) -> dict[str, RecordedNote]:
    own = {compute_checksum(text): key for key, text in present.items() if key not in recorded}
    return {key if key in present else own.pop(note.checksum, key): note for key, note in recorded.items()}


def _match_footnotes(
    found: list[RecordedNote], recorded: Mapping[str, RecordedNote], present: Mapping[str, str]
) -> dict[int, str]:
    """The key for each note of the file that the table knows: by its words, else by its mark, else by its place."""
    own = {key: RecordedNote(compute_checksum(text)) for key, text in present.items() if key not in recorded}
    tests: list[tuple[Mapping[str, RecordedNote], Callable[[RecordedNote, RecordedNote], bool]]] = [
        (recorded, lambda old, new: old == new),
        ({**recorded, **own}, lambda old, new: old.checksum == new.checksum),
        (recorded, lambda old, new: old.mark == new.mark or (old.mark == _SOME_MARK and new.mark is not None)),
    ]
    matched: dict[int, str] = {}
    for known, is_same in tests:
        free = {key: note for key, note in known.items() if key not in matched.values()}
        for place, note in enumerate(found):
            if place not in matched and (key := next((key for key, old in free.items() if is_same(old, note)), None)):
                matched[place] = key
                del free[key]
    return matched


def _count_keys(place: int) -> Iterator[str]:
    return (f"note_{number}" for number in count(place + 1))
