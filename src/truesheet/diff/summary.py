"""A catalog's changes in finished words, from which the text and the page are both made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from truesheet.diff.comparison import CatalogChanges
from truesheet.diff.examples import ExampleChanges
from truesheet.diff.formatting import Formatter
from truesheet.diff.tables import TableChanges
from truesheet.diff.text_summary import summarize_footnotes, summarize_texts
from truesheet.document.change_list import ChangeLine, ChangeList, ChangeSection, NewCell, NewRow
from truesheet.document.spans import Picture, Rich, drop_links, join_spans, keep_whole
from truesheet.hints import format_list, shorten
from truesheet.language.words import Word
from truesheet.model.table import Absent, Column, Row, Table


def summarize(changes: CatalogChanges, code: str | None, is_for_readers: bool, remarks: list[str]) -> ChangeList:
    old, new = (Formatter(side or changes.edition, code, is_for_readers) for side in (changes.old, changes.new))
    change_list = _make_change_list(_keep_printed(changes, remarks) if is_for_readers else changes, old, new)
    if texts := sorted(f"'{shorten(text, 40)}'" for text in old.untranslated | new.untranslated):
        remarks.append(f"without a translation, these stand in the source's language: {format_list(texts, 3)}")
    return change_list


def _keep_printed(changes: CatalogChanges, remarks: list[str]) -> CatalogChanges:
    sides = [side for side in (changes.old, changes.new) if side]
    tables = [t for t in changes.tables if any(t.table.name in side.printed_tables for side in sides)]
    examples = [e for e in changes.examples if any(e.name in side.printed_examples for side in sides)]
    left = {t.table.name for t in changes.tables} - {t.table.name for t in tables}
    left |= {e.name for e in changes.examples} - {e.name for e in examples}
    left |= {f"{t.table.name}.{cell.column.name}" for t in tables for cell in t.cells if cell.column.hidden}
    if left:
        remarks.append(f"{changes.name} does not print {format_list(sorted(left))}, so changes there are left out")
    printed = {f"tables/{name}" for side in sides for name in side.printed_tables}
    texts = [t for t in changes.texts if t.passage.owner in printed or not t.passage.owner.startswith("tables/")]
    return replace(changes, tables=tables, examples=examples, texts=texts)


def _make_change_list(changes: CatalogChanges, old: Formatter, new: Formatter) -> ChangeList:
    tables = [_summarize_table(table, old, new) for table in changes.tables]
    examples = list(_summarize_examples(changes.examples, old, new))
    cells = [cell for table in changes.tables for cell in table.cells if new.shows(cell.column)]
    footnotes = (
        ChangeSection(
            new.write_title(each.table.title, each.table.name),
            lines=_merge_lines(list(summarize_footnotes(each, old, new))),
        )
        for each in changes.tables
    )
    notes = [*filter(None, footnotes), *summarize_texts((t for t in changes.texts if t.passage.is_note), old, new)]
    texts = summarize_texts((text for text in changes.texts if not text.passage.is_note), old, new)
    counts = [
        (Word.ADDED, sum(len(section.added) for section in tables)),
        (Word.REMOVED, sum(len(section.removed) for section in tables)),
        (Word.CHANGED_VALUES, len(cells)),
        (Word.WORKED_EXAMPLES, len(examples)),
        (Word.NOTES, sum(len(section.lines) for section in notes)),
        (Word.TEXTS, sum(len(section.lines) for section in texts)),
    ]
    catalog, logo = changes.edition.catalog, changes.edition.catalog.theme.logo
    editions = dict.fromkeys(side.catalog.edition for side in (changes.old, changes.new) if side and catalog.edition)
    return ChangeList(
        new.write_title(catalog.title, changes.name),
        _write_status(changes.old, changes.new, new),
        [(new.write_word(word), count) for word, count in counts if count],
        list(filter(None, tables)),
        examples,
        notes,
        texts,
        new.language.tag,
        new.list_words(),
        catalog.publisher,
        list(filter(None, editions)),
        drop_links(changes.edition.make_writer(new.language.code).write_wording(catalog.notice)),
        Picture(logo.media_type, logo.content, logo.width, logo.height, catalog.publisher or "") if logo else None,
    )


def _write_status(old: object | None, new: object | None, formatter: Formatter) -> str:
    return (
        formatter.write_word(Word.ADDED) if old is None else formatter.write_word(Word.REMOVED) if new is None else ""
    )


def _summarize_table(changes: TableChanges, old: Formatter, new: Formatter) -> ChangeSection:
    table, formatter = changes.table, new if changes.new else old
    return ChangeSection(
        formatter.write_title(table.title, table.name),
        _write_status(changes.old, changes.new, new),
        (() if table.id_hidden else formatter.write_wording(table.id_label)) or (new.write_word(Word.DESIGNATION),),
        list(_list_remarks(changes, old, new)),
        [NewRow(new.write_row(table, row), _list_facts(table, row, new)) for row in changes.added],
        [old.write_row(changes.old or table, row) for row in changes.removed],
        [
            *_merge_lines(list(_summarize_cells(changes, old, new))),
            *_merge_lines(list(_summarize_moves(changes, old, new))),
        ],
    )


def _list_facts(table: Table, row: Row, formatter: Formatter) -> list[NewCell]:
    return [
        NewCell(
            formatter.write_under(column),
            formatter.write_label(column),
            formatter.write(row.cells[name].content, column, shows_deviation=True),
        )
        for name, column in table.columns.items()
        if formatter.shows(column) and row.cells[name].content not in (Absent.BLANK, Absent.NOT_APPLICABLE)
    ]


def _list_remarks(changes: TableChanges, old: Formatter, new: Formatter) -> Iterator[tuple[str, Rich]]:
    def write_names(columns: Sequence[Column], formatter: Formatter) -> Rich:
        return join_spans((formatter.write_column(column) for column in columns if formatter.shows(column)), ", ")

    pairs = [(before, after) for before, after in changes.changed_columns if new.shows(after)]
    units = dict.fromkeys((a.unit.symbol or "1", b.unit.symbol or "1") for a, b in pairs)
    renamed = [(a.name, b.name) for a, b in pairs]
    renamed += [(changes.old.name, changes.new.name)] if changes.old and changes.new else []
    remarks = {
        new.write_word(Word.NEW_PROPERTIES): write_names(changes.added_columns, new),
        new.write_word(Word.LOST_PROPERTIES): write_names(changes.removed_columns, old),
        new.write_word(Word.UNIT): join_spans(((keep_whole(f"{a} → {b}"),) for a, b in units if a != b), ", "),
        # No reader sees a name.
        "Renamed": () if new.is_for_readers else join_spans(((f"{a} → {b}",) for a, b in renamed if a != b), ", "),
    }
    yield from ((label, text) for label, text in remarks.items() if text)


def _summarize_cells(changes: TableChanges, old: Formatter, new: Formatter) -> Iterator[ChangeLine]:
    for row, column, before, was, is_now, is_computed in changes.cells:
        if new.shows(column):
            shows_deviation = not before or before.deviation != column.deviation
            yield ChangeLine(
                (new.write_row(changes.table, row),),
                new.write_column(column),
                old.write(was, before, shows_deviation) if before else (),
                new.write(is_now, column, shows_deviation),
                new.write_percent(was, is_now),
                is_computed,
            )


def _summarize_moves(changes: TableChanges, old: Formatter, new: Formatter) -> Iterator[ChangeLine]:
    table = changes.table
    for before, after in changes.moved:
        groups = old.write_group(changes.old or table, before), new.write_group(table, after)
        yield ChangeLine((new.write_row(table, after),), (new.write_word(Word.GROUP),), *groups)


def _merge_lines(lines: Sequence[ChangeLine]) -> list[ChangeLine]:
    """A shared cell changes once, for all its rows. Lines that have the same rows then stand together."""
    subjects: dict[ChangeLine, list[Rich]] = {}
    for line in lines:
        subjects.setdefault(line._replace(subjects=()), []).extend(line.subjects)
    together: dict[tuple[Rich, ...], list[ChangeLine]] = {}
    for line, own in subjects.items():
        together.setdefault(tuple(own), []).append(line._replace(subjects=tuple(own)))
    # A cause comes before what was computed from it.
    return [line for own in together.values() for line in sorted(own, key=lambda line: line.is_computed)]


def _summarize_examples(examples: Sequence[ExampleChanges], old: Formatter, new: Formatter) -> Iterator[ChangeSection]:
    by_name: dict[str, list[ExampleChanges]] = {}
    for example in examples:
        by_name.setdefault(example.name, []).append(example)
    for name, (first, *others) in by_name.items():
        formatter = old if first.status == "removed" else new
        status = {"added": new.write_word(Word.ADDED), "removed": new.write_word(Word.REMOVED)}.get(first.status, "")
        lines = _merge_lines([line for example in (first, *others) for line in _list_example_lines(example, old, new)])
        section = ChangeSection(formatter.write_title(first.title, name), status, lines=lines)
        yield replace(section, subject=(new.write_word(Word.DATASHEET),)) if first.product else section


def _list_example_lines(example: ExampleChanges, old: Formatter, new: Formatter) -> Iterator[ChangeLine]:
    subjects = ((keep_whole(example.product),),) if example.product else ()
    for change in example.values:
        before, after = change
        yield ChangeLine(
            subjects,
            (new if after else old).write_example_value(change.entry),
            old.write_value(before.value, before.type) if before else (),
            new.write_value(after.value, after.type) if after else (),
            new.write_percent(before.value, after.value) if before and after else "",
        )
    for condition, label, is_met in example.verdicts:
        outcomes = [(new.write_word(Word.NOT_MET),), (new.write_word(Word.MET),)][:: 1 if is_met else -1]
        yield ChangeLine(subjects, new.write_wording(label) or (condition,), outcomes[0], outcomes[1])
