"""Sorts the text around a table into its title, its footnotes and other lines."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from truesheet.importing.spreadsheet.footnotes import Note, format_mark, read_loose_footnote, split_marks
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable


def add_notes(
    table: SheetTable, above: Sequence[Note], below: Sequence[Note], others: Sequence[Note], used_by_others: set[str]
) -> SheetTable:
    """A mark may also point to a note of the `others`, which stand around the sheet's other tables.

    A footnote that nothing points to stays a line, unless another table has a use for it.
    """
    marks = {mark for column in (table.ids, *table.columns) for mark in _list_marks(column)}
    marks_wanted = marks - {mark for note in (*above, *below) for mark, _ in note.footnotes}
    below = [read_loose_footnote(note, marks_wanted) for note in below]
    explained: dict[str, str] = {}
    for mark, words in (pair for note in (*below, *above, *others) for pair in note.footnotes):
        explained.setdefault(mark, words)
    lines = [note.text for note in above if not note.footnotes]
    heading = next((note.text for note in above if not (note.footnotes or note.is_labelled)), next(iter(lines), ""))
    title, title_marks = split_marks(heading, explained)
    footnotes = {mark: words for mark, words in explained.items() if mark in marks or mark in title_marks}
    notes = (*(note for note in above if note.footnotes), *below)
    remarks = [*table.remarks]
    # Printed footnotes are numbered anew, so a number that nothing shows would point to the wrong cell.
    shown = " ".join((*dict.fromkeys(table.groups), *lines, *_list_words(table))) if footnotes else None
    return replace(
        table,
        title=title or None,
        title_marks=title_marks,
        above=[text for text in lines if text != heading],
        footnotes=footnotes,
        below=[line for note in notes for line in _list_unused(note, footnotes, used_by_others - marks, shown)],
        ids=_drop_unexplained(table.ids, footnotes, remarks),
        columns=[_drop_unexplained(column, footnotes, remarks) for column in table.columns],
        remarks=list(dict.fromkeys(remarks)),
    )


def _list_marks(column: SheetColumn) -> Iterable[str]:
    return (*column.heading.marks, *(mark for value in column.values for mark in value.marks))


def _list_words(table: SheetTable) -> Iterable[str]:
    return (value.text for column in table.columns for value in column.values if value.is_words or len(value.text) < 4)


def _list_unused(note: Note, footnotes: Mapping[str, str], taken: set[str], shown: str | None) -> list[str]:
    """What is left of a line. A footnote loses its number unless that is among the texts `shown`."""
    unused = [(mark, words) for mark, words in note.footnotes if footnotes.get(mark) != words and mark not in taken]
    bare = [
        shown is not None and mark.isdecimal() and not re.search(rf"\b{mark}\)|[¹²³⁴-⁹]", shown) for mark, _ in unused
    ]
    if len(unused) == len(note.footnotes) and not any(bare):
        return [note.text]
    return [
        words if is_bare else f"{format_mark(mark)} {words}"
        for (mark, words), is_bare in zip(unused, bare, strict=True)
    ]


def _drop_unexplained(column: SheetColumn, footnotes: Mapping[str, str], remarks: list[str]) -> SheetColumn:
    if all(mark in footnotes for mark in _list_marks(column)):
        return column

    def keep(marks: tuple[str, ...], place: str) -> tuple[str, ...]:
        remarks.extend(
            f"no footnote explains the mark {mark} in {place}, so it is left out; "
            f"write '{format_mark(mark)} …' below the table"
            for mark in marks
            if mark not in footnotes
        )
        return tuple(mark for mark in marks if mark in footnotes)

    heading = replace(column.heading, marks=keep(column.heading.marks, f"the header of column {column.letter}"))
    values = [
        value._replace(marks=keep(value.marks, f"{column.letter}{value.location.line}")) for value in column.values
    ]
    return replace(column, heading=heading, values=values)
