"""A catalog's changes in finished words, from which the text and the page are both made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from truesheet.diff.comparison import CatalogChanges
from truesheet.diff.examples import ExampleChanges
from truesheet.diff.formatting import Voice
from truesheet.diff.tables import TableChanges
from truesheet.document.change_list import ChangeList, Fact, Item, Line, Section
from truesheet.document.spans import Picture, Rich, joined, unlinked, whole
from truesheet.hints import listed, shortened
from truesheet.language.words import Word
from truesheet.model.table import Absent, Column, Row, Table


def account_of(changes: CatalogChanges, code: str | None, is_for_readers: bool, remarks: list[str]) -> ChangeList:
    old, new = (Voice(side or changes.edition, code, is_for_readers) for side in (changes.old, changes.new))
    account = _account(_printed(changes, remarks) if is_for_readers else changes, old, new)
    if texts := sorted(f"'{shortened(text, 40)}'" for text in old.untranslated | new.untranslated):
        remarks.append(f"without a translation, these stand in the source's language: {listed(texts, 3)}")
    return account


def _printed(changes: CatalogChanges, remarks: list[str]) -> CatalogChanges:
    sides = [side for side in (changes.old, changes.new) if side]
    tables = [t for t in changes.tables if any(t.table.name in side.printed_tables for side in sides)]
    examples = [e for e in changes.examples if any(e.name in side.printed_examples for side in sides)]
    left = {t.table.name for t in changes.tables} - {t.table.name for t in tables}
    left |= {e.name for e in changes.examples} - {e.name for e in examples}
    left |= {f"{t.table.name}.{cell.column.name}" for t in tables for cell in t.cells if cell.column.hidden}
    if left:
        remarks.append(f"{changes.name} does not print {listed(sorted(left))}, so changes there are left out")
    return replace(changes, tables=tables, examples=examples)


def _account(changes: CatalogChanges, old: Voice, new: Voice) -> ChangeList:
    tables = [_table(table, old, new) for table in changes.tables]
    examples = list(_examples(changes.examples, old, new))
    cells = [cell for table in changes.tables for cell in table.cells if new.shows(cell.column)]
    counts = [
        (new.word(Word.ADDED), sum(len(section.added) for section in tables)),
        (new.word(Word.REMOVED), sum(len(section.removed) for section in tables)),
        (new.word(Word.CHANGED_VALUES), len(cells)),
        (new.word(Word.WORKED_EXAMPLES), len(examples)),
    ]
    catalog, logo = changes.edition.catalog, changes.edition.catalog.theme.logo
    editions = dict.fromkeys(side.catalog.edition for side in (changes.old, changes.new) if side and catalog.edition)
    return ChangeList(
        new.title(catalog.title, changes.name),
        _status(changes.old, changes.new, new),
        [count for count in counts if count[1]],
        list(filter(None, tables)),
        examples,
        new.language.tag,
        {word.english: new.word(word) for word in Word},
        catalog.publisher,
        list(filter(None, editions)),
        unlinked(changes.edition.writer(new.language.code).text(catalog.notice)),
        Picture(logo.media_type, logo.content, logo.width, logo.height, catalog.publisher or "") if logo else None,
    )


def _status(old: object | None, new: object | None, voice: Voice) -> str:
    return voice.word(Word.ADDED) if old is None else voice.word(Word.REMOVED) if new is None else ""


def _table(changes: TableChanges, old: Voice, new: Voice) -> Section:
    table, voice = changes.table, new if changes.new else old
    return Section(
        voice.title(table.title, table.name),
        _status(changes.old, changes.new, new),
        (() if table.id_hidden else voice.text(table.id_label)) or (new.word(Word.DESIGNATION),),
        list(_remarks(changes, old, new)),
        [Item(new.row(table, row), _facts(table, row, new)) for row in changes.added],
        [old.row(changes.old or table, row) for row in changes.removed],
        [*_merged(list(_cells(changes, old, new))), *_merged(list(_other_lines(changes, old, new)))],
    )


def _facts(table: Table, row: Row, voice: Voice) -> list[Fact]:
    return [
        Fact(
            voice.under(column), voice.label(column), voice.write(row.cells[name].content, column, shows_deviation=True)
        )
        for name, column in table.columns.items()
        if voice.shows(column) and row.cells[name].content not in (Absent.BLANK, Absent.NOT_APPLICABLE)
    ]


def _remarks(changes: TableChanges, old: Voice, new: Voice) -> Iterator[tuple[str, Rich]]:
    def names(columns: Sequence[Column], voice: Voice) -> Rich:
        return joined((voice.column(column) for column in columns if voice.shows(column)), ", ")

    pairs = [(before, after) for before, after in changes.changed_columns if new.shows(after)]
    units = dict.fromkeys((a.unit.symbol or "1", b.unit.symbol or "1") for a, b in pairs)
    renamed = [(a.name, b.name) for a, b in pairs]
    renamed += [(changes.old.name, changes.new.name)] if changes.old and changes.new else []
    remarks = {
        new.word(Word.NEW_PROPERTIES): names(changes.added_columns, new),
        new.word(Word.LOST_PROPERTIES): names(changes.removed_columns, old),
        new.word(Word.UNIT): joined(((whole(f"{a} → {b}"),) for a, b in units if a != b), ", "),
        # No reader sees a name.
        "Renamed": () if new.is_for_readers else joined(((f"{a} → {b}",) for a, b in renamed if a != b), ", "),
    }
    yield from ((label, text) for label, text in remarks.items() if text)


def _cells(changes: TableChanges, old: Voice, new: Voice) -> Iterator[Line]:
    for row, column, before, was, is_now, is_computed in changes.cells:
        if new.shows(column):
            shows_deviation = not before or before.deviation != column.deviation
            yield Line(
                (new.row(changes.table, row),),
                new.column(column),
                old.write(was, before, shows_deviation) if before else (),
                new.write(is_now, column, shows_deviation),
                new.percent(was, is_now),
                is_computed,
            )


def _other_lines(changes: TableChanges, old: Voice, new: Voice) -> Iterator[Line]:
    table = changes.table
    for before, after in changes.moved:
        groups = old.group(changes.old or table, before), new.group(table, after)
        yield Line((new.row(table, after),), (new.word(Word.GROUP),), *groups)
    for note in changes.notes:
        if note.column is None or new.shows(note.column):
            what = joined([new.column(note.column) if note.column else (), (new.word(Word.NOTE),)], ": ")
            yield Line((new.row(table, note.row),) if note.row else (), what, old.text(note.old), new.text(note.new))


def _merged(lines: Sequence[Line]) -> list[Line]:
    """A shared cell changes once, for all its rows. Lines that have the same rows then stand together."""
    subjects: dict[Line, list[Rich]] = {}
    for line in lines:
        subjects.setdefault(line._replace(subjects=()), []).extend(line.subjects)
    together: dict[tuple[Rich, ...], list[Line]] = {}
    for line, own in subjects.items():
        together.setdefault(tuple(own), []).append(line._replace(subjects=tuple(own)))
    # A cause comes before what was computed from it.
    return [line for own in together.values() for line in sorted(own, key=lambda line: line.is_computed)]


def _examples(examples: Sequence[ExampleChanges], old: Voice, new: Voice) -> Iterator[Section]:
    by_name: dict[str, list[ExampleChanges]] = {}
    for example in examples:
        by_name.setdefault(example.name, []).append(example)
    for name, (first, *others) in by_name.items():
        voice = old if first.status == "removed" else new
        status = {"added": new.word(Word.ADDED), "removed": new.word(Word.REMOVED)}.get(first.status, "")
        lines = _merged([line for example in (first, *others) for line in _example_lines(example, old, new)])
        section = Section(voice.title(first.title, name), status, lines=lines)
        yield replace(section, subject=(new.word(Word.DATASHEET),)) if first.product else section


def _example_lines(example: ExampleChanges, old: Voice, new: Voice) -> Iterator[Line]:
    subjects = ((whole(example.product),),) if example.product else ()
    for change in example.values:
        before, after = change
        yield Line(
            subjects,
            (new if after else old).entry(change.entry),
            old.value(before.value, before.type) if before else (),
            new.value(after.value, after.type) if after else (),
            new.percent(before.value, after.value) if before and after else "",
        )
    for condition, label, is_met in example.verdicts:
        outcomes = [(new.word(Word.NOT_MET),), (new.word(Word.MET),)][:: 1 if is_met else -1]
        yield Line(subjects, new.text(label) or (condition,), outcomes[0], outcomes[1])
