"""Compares tables with each other: the same part with two values."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from truesheet.model.table import Row, Table
from truesheet.quantities.measures import Measure

_FEWEST_AGREEING, _LEAST_SHARE = 3, 0.75


class Statement(NamedTuple):
    """A value that a table gives for a part. `table` is its index among those compared."""

    table: int
    row: Row
    column: str
    value: Measure


def find_conflicts(tables: Sequence[Table]) -> Iterator[tuple[Statement, Statement]]:
    """Pairs that differ, in a column in which their tables mostly agree.

    Tables that disagree in much are of other parts that share their names, as sizes of two ranges do.
    """
    rows = [_index_rows(table) for table in tables]
    columns = [_index_columns(table) for table in tables]
    for first, second in combinations(range(len(tables)), 2):
        names = [(columns[first][key], columns[second][key]) for key in columns[first] if key in columns[second]]
        ids = [id_ for id_ in rows[first] if id_ in rows[second]] if names else []
        by_column = [
            pairs
            for own, other in names
            if (
                pairs := _pair_values([(first, rows[first][id_], own, second, rows[second][id_], other) for id_ in ids])
            )
        ]
        yield from _select_conflicts(by_column)


def _index_rows(table: Table) -> dict[str, Row]:
    """By id, without regard to case and spaces. An id that repeats names no part."""
    found = defaultdict(list)
    for row in (row for group in table.groups for row in group.rows if row.id):
        found["".join(row.id.casefold().split())].append(row)
    return {id_: own[0] for id_, own in found.items() if len(own) == 1}


def _index_columns(table: Table) -> dict[object, str]:
    numbers = (own for own in table.columns.values() if own.kind == "number" and not own.is_computed)
    return {(own.name, own.unit.dimension): own.name for own in numbers}


def _pair_values(cells: Sequence[tuple[int, Row, str, int, Row, str]]) -> list[tuple[Statement, Statement]]:
    pairs = ((_read_statement(*each[:3]), _read_statement(*each[3:])) for each in cells)
    return [(first, second) for first, second in pairs if first and second]


def _read_statement(table: int, row: Row, column: str) -> Statement | None:
    value = row.cells[column].content if column in row.cells else None
    return Statement(table, row, column, value) if isinstance(value, Measure) and not value.deviation_only else None


def _select_conflicts(by_column: Sequence[Sequence[tuple[Statement, Statement]]]) -> list[tuple[Statement, Statement]]:
    conflicts, agreeing, unlike = [], set(), 0
    for pairs in by_column:
        differing = [pair for pair in pairs if not _agree(pair[0].value, pair[1].value)]
        if len(differing) > max((1 - _LEAST_SHARE) * len(pairs), 1):
            unlike += 1
            continue
        conflicts += differing
        agreeing |= {(own.column, own.value.base) for own, other in pairs if _agree(own.value, other.value)}
    is_same_range = 3 * unlike <= len(by_column) and len(agreeing) >= max(_FEWEST_AGREEING, 3 * len(conflicts))
    return conflicts if is_same_range else []


def _agree(first: Measure, second: Measure) -> bool:
    """One may be the other rounded, or converted."""
    if first.base == second.base:
        return True
    digits = [own.number.last_digit * own.unit.scale for own in (first, second)]
    return 2 * abs(first.base - second.base) <= (max(digits) if first.unit.scale == second.unit.scale else sum(digits))
