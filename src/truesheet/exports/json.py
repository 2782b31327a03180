"""Tables as JSON. Every cell is a string, so that no reader drops a digit."""

import json
from collections.abc import Sequence

from truesheet.exports.dataset import Dataset, PlainTexts, has_words
from truesheet.exports.files import ExportRequest, Files
from truesheet.model.table import Column, Table
from truesheet.quantities.unit_codes import find_unit_code

_Object = dict[str, object]


def make_files(request: ExportRequest, remarks: list[str]) -> Files:
    return {request.file if request.out else None: _write_json(request.dataset, request.source, request.languages)}


def _write_json(dataset: Dataset, source: PlainTexts, languages: Sequence[PlainTexts]) -> bytes:
    catalog = dataset.catalog
    others = [texts for texts in languages if texts.language.code != source.language.code]
    data = {
        "catalog": catalog.name,
        "title": source.write(catalog.title),
        "edition": catalog.edition,
        "publisher": catalog.publisher,
        "language": source.language.code,
        "translations": {texts.language.code: {"title": texts.write(catalog.title)} for texts in others},
        "tables": {table.name: _describe_table(dataset, table, source, others) for table in dataset.tables},
    }
    return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode()


def _describe_table(dataset: Dataset, table: Table, source: PlainTexts, others: Sequence[PlainTexts]) -> _Object:
    groups = (group for group in table.groups if group.id is not None)
    marks = {id_: {n: cell.note for n, cell in row.cells.items() if cell.note} for id_, row in table.rows.items()}
    for id_ in table.row_notes.keys() & marks.keys():
        marks[id_]["id"] = table.row_notes[id_]
    id_note = {"note": table.id_note} if table.id_note else {}
    id_role = {"role": table.id_role} if table.id_role else {}
    return {
        "title": source.write(table.title),
        "id": {"label": source.write(table.id_label) or None, "hidden": table.id_hidden, **id_note, **id_role},
        "datasheets": table.datasheets,
        **({"describes": table.describes.text} if table.describes else {}),
        **({"etim": {"class": table.etim.code, "version": table.etim.version}} if table.etim else {}),
        "columns": {
            name: _describe_column(c, dataset.is_computed(table, c), source) for name, c in table.columns.items()
        },
        "groups": {g.id: {"label": source.write(g.label) or None, "rows": [row.id for row in g.rows]} for g in groups},
        "rows": {
            id_: {name: source.write_cell(row.cells[name].content, column) for name, column in table.columns.items()}
            for id_, row in table.rows.items()
        },
        "notes": {key: source.write(note) for key, note in table.notes.items()},
        "cell_notes": {id_: keys for id_, keys in marks.items() if keys},
        "translations": {texts.language.code: _translate_table(table, texts) for texts in others},
    }


def _describe_column(column: Column, is_computed: bool, texts: PlainTexts) -> _Object:
    return {
        "unit": column.unit.name,
        "unit_code": find_unit_code(column.unit),
        "type": column.kind,
        **_describe_headings(column, texts),
        "symbol": column.symbol or column.name,
        "deviation": str(column.deviation) if column.deviation else None,
        "ref": list(column.ref_names) if len(column.ref) > 1 else next(iter(column.ref_names), None),
        "many": column.many,
        "computed": is_computed,
        "hidden": column.hidden,
        "note": column.note,
        **({"bullets": True} if column.bullets else {}),
        **({"picture": True} if column.is_picture else {}),
        **({"role": column.role} if column.role else {}),
        **({"etim": column.etim.code} if column.etim else {}),
    }


def _describe_headings(column: Column, texts: PlainTexts) -> _Object:
    return {"label": texts.write(column.label) or None, "under": [texts.write(heading) for heading in column.under]}


def _translate_table(table: Table, texts: PlainTexts) -> _Object:
    """The keys of the table itself, with only what holds words."""
    rows = {
        id_: {n: texts.write_cell(c.content, table.columns[n]) for n, c in row.cells.items() if has_words(c.content)}
        for id_, row in table.rows.items()
    }
    return {
        "title": texts.write(table.title),
        "id": {"label": texts.write(table.id_label) or None},
        "columns": {name: _describe_headings(column, texts) for name, column in table.columns.items()},
        "groups": {group.id: {"label": texts.write(group.label)} for group in table.groups if group.label},
        "rows": {id_: dict(sorted(cells.items())) for id_, cells in rows.items() if cells},
        "notes": {key: texts.write(note) for key, note in table.notes.items()},
    }
