"""The order of a printed table's rows, and of ids."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import inf
from typing import TypeAlias

from truesheet.finding_codes.tables import TABLE_VIEW
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.table import Column, Group, Row, Table
from truesheet.model.text import Snippet
from truesheet.quantities.measures import Measure, Range

TextKey: TypeAlias = tuple[list[tuple[int, str]], str]
_Key: TypeAlias = tuple[Sequence[Fraction | float], TextKey]
_NO_TEXT: TextKey = ([], "")


def make_text_key(text: str) -> TextKey:
    """A3 before A12."""
    pieces = re.findall(r"[0-9]+|[^0-9\s]+", text.casefold())
    return [
        (len(piece.lstrip("0")), piece.lstrip("0")) if piece[0] in "0123456789" else (10**9, piece) for piece in pieces
    ], text


def sort_groups(
    groups: Sequence[Group],
    names: Sequence[Snippet],
    is_collapsed: bool,
    table: Table,
    tables: Mapping[str, Table],
    findings: Collector,
) -> tuple[Group, ...]:
    """Sorts the rows of each group, or the groups if each is one row. A name with a minus sorts downward."""
    parts = [[group.rows[0] for group in groups]] if is_collapsed else [list(group.rows) for group in groups]
    for name in reversed(names):  # Each sort is stable, so the first name decides.
        if not _can_sort(name, table, findings):
            continue
        make_key = partial(_make_key, column=table.columns.get(name.text.removeprefix("-")), tables=tables)
        for rows in parts:
            keys = {row.id: key for row in rows if (key := make_key(row))}
            known = sorted(
                (row for row in rows if row.id in keys), key=lambda row: keys[row.id], reverse=name.text[0] == "-"
            )
            rows[:] = [*known, *(row for row in rows if row.id not in keys)]
    if is_collapsed:
        by_row = {group.rows[0].id: group for group in groups}
        return tuple(by_row[row.id] for row in parts[0])
    return tuple(replace(group, rows=tuple(rows)) for group, rows in zip(groups, parts, strict=True))


def _can_sort(name: Snippet, table: Table, findings: Collector) -> bool:
    bare = name.text.removeprefix("-")
    column = table.columns.get(bare)
    if column is None and bare != "id":
        message, advice = f"{table.name} has no column '{bare}'", suggest_name(bare, table.columns)
    elif column and (column.many or column.translate or column.template):
        kind = "lists" if column.many else "text that each language prints differently"
        message, advice = f"rows cannot be sorted by {bare}, which holds {kind}", "Sort by another column, or by id."
    else:
        return True
    findings.add(TABLE_VIEW, message, name.location, advice)
    return False


def _make_key(row: Row, column: Column | None, tables: Mapping[str, Table]) -> _Key | None:
    """Without a column, that of the row's id. None for a cell without a value."""
    content = row.cells[column.name].content if column else row.id
    if isinstance(content, Measure):
        return [content.base], _NO_TEXT
    if isinstance(content, Range):
        low, high = content.low.base if content.low else -inf, content.high.base if content.high else inf
        return [low, high], _NO_TEXT
    if not isinstance(content, str):
        return None
    if column and (other := column.find_ref_table(content, tables)):
        return [column.ref_names.index(other.name), *other.places[content]], _NO_TEXT
    return [], make_text_key(content)
