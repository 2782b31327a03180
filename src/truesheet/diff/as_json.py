"""A comparison as JSON. Values are strings in the notation of a table file, as in an export."""

import json
from collections.abc import Mapping

from truesheet.diff.comparison import CatalogChanges, Comparison, find_status
from truesheet.diff.examples import ExampleChanges, ExampleValue
from truesheet.diff.states import Edition
from truesheet.diff.tables import CellChange, TableChanges
from truesheet.diff.texts import TextChange
from truesheet.document.spans import flatten
from truesheet.exports.dataset import ExportStyle, PlainTexts
from truesheet.expressions.values import Record, Value
from truesheet.model.table import Column, Content, Row, Table
from truesheet.quantities.measures import Measure, Range

_Object = dict[str, object]


def write_comparison_json(comparison: Comparison, code: str | None) -> str:
    changed = list(filter(None, comparison.catalogs))
    tables = [table for catalog in changed for table in catalog.tables]
    cells = [cell for table in tables for cell in table.cells]
    summary = {
        "added": sum(len(table.added) for table in tables),
        "removed": sum(len(table.removed) for table in tables),
        "cells": sum(not cell.is_computed for cell in cells),
        "computed": sum(cell.is_computed for cell in cells),
        "examples": sum(len(catalog.examples) for catalog in changed),
        "texts": sum(len(catalog.texts) for catalog in changed),
        "notes": sum(len(table.notes) for table in tables),
    }
    data = {
        "old": comparison.old.label,
        "new": comparison.new.label,
        "changed": bool(changed),
        "complete": comparison.is_whole,
        "summary": summary,
        "catalogs": {catalog.name: _describe_catalog(catalog, code) for catalog in changed},
    }
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def _describe_catalog(changes: CatalogChanges, code: str | None) -> _Object:
    old, new = (_make_texts(edition or changes.edition, code) for edition in (changes.old, changes.new))
    editions = (edition.catalog.edition if edition else None for edition in (changes.old, changes.new))
    return {
        "status": find_status(changes.old, changes.new),
        "title": new.write(changes.edition.catalog.title),
        "edition": dict(zip(("old", "new"), editions, strict=True)),
        "tables": {table.table.name: _describe_table(table, old, new) for table in changes.tables},
        "examples": [_describe_example(example, old, new) for example in changes.examples],
        "texts": [_describe_text(text, old, new) for text in changes.texts],
    }


def _make_texts(edition: Edition, code: str | None) -> PlainTexts:
    return PlainTexts(edition.outline, edition.make_language(code))


def _describe_table(changes: TableChanges, old: PlainTexts, new: PlainTexts) -> _Object:
    name = changes.table.name
    return {
        "status": find_status(changes.old, changes.new),
        "title": (new if changes.new else old).write(changes.table.title),
        "renamed_from": changes.old.name if changes.old and changes.old.name != name else None,
        "added": {row.id: _describe_row(row, changes.new, new) for row in changes.added},
        "removed": {row.id: _describe_row(row, changes.old, old) for row in changes.removed},
        "moved": [{"row": after.id, "old": before.group, "new": after.group} for before, after in changes.moved],
        "columns": [
            *({"old": None, "new": _describe_column(column)} for column in changes.added_columns),
            *({"old": _describe_column(column), "new": None} for column in changes.removed_columns),
            *(
                {"old": _describe_column(before), "new": _describe_column(after)}
                for before, after in changes.changed_columns
            ),
        ],
        "cells": [_describe_cell(cell, old, new) for cell in changes.cells],
        "notes": [
            {
                "row": note.row.id if note.row else None,
                "column": note.column.name if note.column else None,
                "old": old.write(note.old) or None,
                "new": new.write(note.new) or None,
            }
            for note in changes.notes
        ],
    }


def _describe_row(row: Row, table: Table | None, texts: PlainTexts) -> Mapping[str, str]:
    columns = table.columns if table else {}
    return {name: texts.write_cell(row.cells[name].content, column) for name, column in columns.items()}


def _describe_column(column: Column) -> _Object:
    return {"name": column.name, "unit": column.unit.name}


def _describe_cell(change: CellChange, old: PlainTexts, new: PlainTexts) -> _Object:
    before, column = change.before, change.column
    # The tolerance of a whole column is shown only where it is what changed.
    shows_deviation = bool(before and before.deviation != column.deviation)

    def write_content(content: Content, own: Column, texts: PlainTexts) -> str:
        return flatten(ExportStyle(texts).write(content, own, shows_deviation))

    return {
        "row": change.row.id,
        "column": column.name,
        "old": write_content(change.old, before, old) if before else None,
        "new": write_content(change.new, column, new),
        "unit": column.unit.name,
        "old_unit": before.unit.name if before else None,
        "computed": change.is_computed,
    }


def _describe_text(change: TextChange, old: PlainTexts, new: PlainTexts) -> _Object:
    passage, texts = change.passage, new if change.new else old
    return {
        "file": passage.wording.location.file,
        "headings": [texts.write(heading) for heading in passage.headings],
        "what": passage.comment,
        "note": passage.is_note,
        "old": old.write(change.old.wording) if change.old else None,
        "new": new.write(change.new.wording) if change.new else None,
    }


def _describe_example(changes: ExampleChanges, old: PlainTexts, new: PlainTexts) -> _Object:
    values = [
        {
            "name": change.entry.name,
            "kind": "input" if change.entry.is_input else "step",
            "old": _format_value(change.old.value) if change.old else None,
            "new": _format_value(change.new.value) if change.new else None,
            "unit": _find_unit(change.new),
            "old_unit": _find_unit(change.old),
        }
        for change in changes.values
    ]
    return {
        "name": changes.name,
        "status": changes.status,
        "title": (old if changes.status == "removed" else new).write(changes.title),
        "product": changes.product,
        "values": values,
        "verdicts": [{"condition": v.condition, "old": not v.is_met, "new": v.is_met} for v in changes.verdicts],
    }


def _format_value(value: Value) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_format_value, value))}]"
    if isinstance(value, Record | Exception):
        return value.id if isinstance(value, Record) else "n/a"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _find_unit(entry: ExampleValue | None) -> str | None:
    if entry is None:
        return None
    first = entry.value[0] if isinstance(entry.value, tuple) and entry.value else entry.value
    return first.unit.name if isinstance(first, Measure | Range) else None
