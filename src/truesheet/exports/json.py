"""Tables as JSON. Every cell is a string, so that no reader drops a digit."""

import json
from collections.abc import Sequence

from truesheet.exports.dataset import Dataset, Texts, has_words
from truesheet.exports.unit_codes import find_unit_code
from truesheet.model.table import Column, Table

_Object = dict[str, object]


def json_bytes(dataset: Dataset, source: Texts, languages: Sequence[Texts]) -> bytes:
    catalog = dataset.catalog
    others = [texts for texts in languages if texts.language.code != source.language.code]
    data = {
        "catalog": catalog.name,
        "title": source.of(catalog.title),
        "edition": catalog.edition,
        "publisher": catalog.publisher,
        "language": source.language.code,
        "translations": {texts.language.code: {"title": texts.of(catalog.title)} for texts in others},
        "tables": {table.name: _table(dataset, table, source, others) for table in dataset.tables},
    }
    return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode()


def _table(dataset: Dataset, table: Table, source: Texts, others: Sequence[Texts]) -> _Object:
    groups = (group for group in table.groups if group.id is not None)
    marks = {id_: {n: cell.note for n, cell in row.cells.items() if cell.note} for id_, row in table.rows.items()}
    for id_ in table.row_notes.keys() & marks.keys():
        marks[id_]["id"] = table.row_notes[id_]
    id_note = {"note": table.id_note} if table.id_note else {}
    return {
        "title": source.of(table.title),
        "id": {"label": source.of(table.id_label) or None, "hidden": table.id_hidden, **id_note},
        "datasheets": table.datasheets,
        "columns": {name: _column(c, dataset.is_computed(table, c), source) for name, c in table.columns.items()},
        "groups": {g.id: {"label": source.of(g.label) or None, "rows": [row.id for row in g.rows]} for g in groups},
        "rows": {
            id_: {name: source.cell(row.cells[name].content, column) for name, column in table.columns.items()}
            for id_, row in table.rows.items()
        },
        "notes": {key: source.of(note) for key, note in table.notes.items()},
        "cell_notes": {id_: keys for id_, keys in marks.items() if keys},
        "translations": {texts.language.code: _translated(table, texts) for texts in others},
    }


def _column(column: Column, is_computed: bool, texts: Texts) -> _Object:
    return {
        "unit": column.unit.name,
        "unit_code": find_unit_code(column.unit),
        "type": column.kind,
        **_headings(column, texts),
        "symbol": column.symbol or column.name,
        "deviation": str(column.deviation) if column.deviation else None,
        "ref": column.ref.text if column.ref else None,
        "many": column.many,
        "computed": is_computed,
        "hidden": column.hidden,
        "note": column.note,
    }


def _headings(column: Column, texts: Texts) -> _Object:
    return {"label": texts.of(column.label) or None, "under": [texts.of(heading) for heading in column.under]}


def _translated(table: Table, texts: Texts) -> _Object:
    """The keys of the table itself, with only what holds words."""
    rows = {
        id_: {n: texts.cell(c.content, table.columns[n]) for n, c in row.cells.items() if has_words(c.content)}
        for id_, row in table.rows.items()
    }
    return {
        "title": texts.of(table.title),
        "id": {"label": texts.of(table.id_label) or None},
        "columns": {name: _headings(column, texts) for name, column in table.columns.items()},
        "groups": {group.id: {"label": texts.of(group.label)} for group in table.groups if group.label},
        "rows": {id_: dict(sorted(cells.items())) for id_, cells in rows.items() if cells},
        "notes": {key: texts.of(note) for key, note in table.notes.items()},
    }
