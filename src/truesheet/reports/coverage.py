"""Which number cells are guarded, as a writer reads it and as JSON."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from truesheet.findings import CellCoverage
from truesheet.hints import format_count, format_list

_GUARDS = ("guarded", "partly", "unguarded")
_WORDS = {"partly": "partly guarded", "unguarded": "unguarded"}


def format_coverage(cells: Sequence[CellCoverage]) -> str:
    lines = []
    for (catalog, table), run in groupby(cells, lambda cell: (cell.catalog, cell.table)):
        own = list(run)
        lines.append(f"{catalog}/{table}: {_format_share(own)}")
        columns = {field: list(column) for field, column in groupby(own, lambda cell: cell.field)}
        for guard, words in _WORDS.items():
            rows = {field: [cell.row for cell in column if cell.guard == guard] for field, column in columns.items()}
            if whole := [field for field in columns if len(rows[field]) == len(columns[field])]:
                lines.append(f"  {words}: {', '.join(whole)}")
            some = ((field, ids) for field, ids in rows.items() if ids and field not in whole)
            lines += (f"  {words}: {field} of {format_list(ids, 5)}" for field, ids in some)
    return "\n".join([*lines, "", summarize_coverage(cells)] if lines else [summarize_coverage(cells)])


def summarize_coverage(cells: Sequence[CellCoverage]) -> str:
    advice = " 'truesheet audit --suggest' proposes rules." * any(cell.guard == "unguarded" for cell in cells)
    return f"Coverage: {_format_share(cells)}.{advice}"


def describe_coverage(cells: Sequence[CellCoverage]) -> dict[str, Any]:
    counts: Counter[str] = Counter(cell.guard for cell in cells)
    entries = [
        {
            **{key: getattr(cell, key) for key in ("catalog", "table", "row", "field", "guard")},
            **{key: getattr(cell.location, key) for key in ("file", "line", "column")},
        }
        for cell in cells
    ]
    return {"total": len(cells), **{guard: counts.get(guard, 0) for guard in _GUARDS}, "cells": entries}


def _format_share(cells: Sequence[CellCoverage]) -> str:
    guarded, partly = (sum(cell.guard == guard for cell in cells) for guard in _GUARDS[:2])
    share = f" ({100 * guarded // len(cells)} %)" if cells else ""
    return f"{guarded} of {format_count(len(cells), 'number cell')} guarded{share}" + f", {partly} partly" * bool(
        partly
    )
