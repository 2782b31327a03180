"""Reads cells, with plain code for each kind of column."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import assert_never

from truesheet.findings import Collector
from truesheet.model.table import Absent, Cell, Column, Content
from truesheet.model.text import Snippet, Wording, Words
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import nodes, schema
from truesheet.source.columns import Notes, find_known_note
from truesheet.source.comments import drop_comments
from truesheet.source.fields import WORDING, Fields
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

CELL = Schema(
    "a cell",
    {
        "value": schema.several("The value, written as in any other cell."),
        "text": schema.text("Words in place of a value, which are translated."),
        "context": {**WORDING.keys["context"], "dependencies": "text"},
        "note": schema.text("The key of a footnote."),
    },
)
_ABSENT = {"n/a": Absent.NOT_APPLICABLE, "on request": Absent.ON_REQUEST}
_BULLET = re.compile(r"[-*•] +")
_BRACKETED = re.compile(r"\([^()]*\)")


def read_cell(node: Node, column: Column, units: UnitSystem, notes: Notes, findings: Collector) -> Cell:
    """Raises QuantityError for a value that does not fit the column."""
    if not isinstance(node, nodes.Mapping):
        return Cell(read_content(node, column, units), node.location)
    fields = Fields(node, CELL, findings)
    note = find_known_note(fields.snippet("note"), notes, findings)
    given = fields.one_of("a cell in braces", "value", "text")
    if given == "value" and (value := fields.node("value")):
        return Cell(read_content(value, column, units), value.location, note)
    if given == "text" and (text := fields.snippet("text")):
        wording = Wording(_join_lines(drop_comments(text.text), column), text.location, fields.text("context"))
        return Cell(Words.of(wording) if column.kind == "text" else wording, text.location, note)
    return Cell(Absent.FAULTY, node.location)


def make_text_reader(column: Column, units: UnitSystem) -> Callable[[Snippet], Content]:
    """The same as `read_content`, with what depends on the column alone decided once."""
    if column.kind != "number" or column.deviation:
        return lambda cell: read_content(cell, column, units)
    unit = column.unit

    def read(cell: Snippet) -> Content:
        text = cell.text
        return parse_measure(text.rstrip(), unit, units) if text[:1].isdigit() else read_content(cell, column, units)

    return read


def read_content(node: Node, column: Column, units: UnitSystem) -> Content:
    if column.kind == "broken":
        return Absent.FAULTY
    if isinstance(node, nodes.Sequence) and column.bullets and column.kind == "text":
        node = _join_items(node, column)
    if not isinstance(node, Snippet):
        return _read_ids(node, column)
    text = _join_lines(node.text.strip(), column)
    if not text:
        if column.optional:
            return Absent.BLANK
        raise QuantityError(f"{column.name} is empty", "Write a value or n/a, or give the column 'optional: true'.")
    if (absent := _ABSENT.get(text.lower() if column.kind == "number" else text)) is not None:
        return absent
    if column.kind == "number":
        found = parse_measure(text, column.unit, units)
        if column.deviation and isinstance(found, Measure) and not found.has_tolerance:
            return replace(found, deviation=column.deviation)
        return found
    if column.kind == "ref":
        return (text,) if column.many else text
    if column.kind == "text" or column.kind == "computed":
        return Words.of(Wording(text, node.location, literal=True)) if column.translate else text
    assert_never(column.kind)


def _join_items(node: nodes.Sequence, column: Column) -> Snippet:
    """A list is one text, with semicolons. So it is to rules, translators and spreadsheets."""
    items = [item.text.strip() for item in node.items if isinstance(item, Snippet) and item.text.strip()]
    if len(items) < len(node.items):
        advice = "Put an item with a colon or brackets in quotes. For Markdown, write the cell as {text: a; b}."
        raise QuantityError(f"each item of {column.name} must be a text", advice)
    if any(";" in _BRACKETED.sub("", item) for item in items):
        raise QuantityError("a semicolon would begin another bullet", "Make two items of it, or write a comma.")
    return Snippet("; ".join(items), node.location)


def _join_lines(text: str, column: Column) -> str:
    """Lines that were typed as a list in Markdown are its items."""
    if not column.bullets or column.kind != "text" or "\n" not in text.strip():
        return text
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    is_marked = all(_BULLET.match(line) for line in lines)
    return "; ".join((line[2:].lstrip() if is_marked else line).removesuffix(";") for line in lines)


def _read_ids(node: nodes.Sequence | nodes.Mapping, column: Column) -> tuple[str, ...]:
    if not column.many:
        advice = "Give the column 'many: true'." if column.ref else "If the brackets are part of a text, quote it."
        advice += " For a list, give the column 'bullets: true'." if column.kind == "text" else ""
        raise QuantityError(f"{column.name} holds one value, but this is a list", advice)
    items = node.items if isinstance(node, nodes.Sequence) else [node]
    ids = tuple(item.text for item in items if isinstance(item, Snippet) and item.text)
    if len(ids) != len(items):
        raise QuantityError(f"{column.name} holds a list of row ids", "Write it like [A1, A2].")
    return ids
