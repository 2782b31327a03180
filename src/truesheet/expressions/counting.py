"""Counts the cells of a column that compare with a value of the row, without going through the column for each row."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from truesheet.expressions import tree
from truesheet.expressions.terms import ROW, Binder
from truesheet.expressions.types import Term
from truesheet.expressions.values import Missing, Run, Value, Values, as_number, attempt, has_key, make_key
from truesheet.quantities.exact import settle

_MIRRORED = {"==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}

_Count = Callable[[Sequence[Value]], int]


class _Comparison(NamedTuple):
    """A list that is the same for every row, compared with one value."""

    column: Term
    sign: str
    value: Term


def index_count(binder: Binder, condition: tree.Node, count_all: Run) -> Run:
    """`count_all` goes through the list. It still does for other conditions, and wherever a fault must be raised."""
    is_and = isinstance(condition, tree.Chain) and tree.find_level(condition) == tree.Level.AND
    parts = tree.list_children(condition) if is_and else [condition]
    found = [comparison for part in parts if (comparison := _read_comparison(binder, part))]
    if len(found) < len(parts) or (is_and and any(each.sign != "==" for each in found)):
        return count_all
    make_index = cache(lambda: _make_index(found))

    def run(values: Values) -> Value:
        count, wanted = make_index(), [attempt(each.value.run, values) for each in found]
        return Fraction(count(wanted)) if count and all(map(has_key, wanted)) else count_all(values)

    return run


def _read_comparison(binder: Binder, node: tree.Node) -> _Comparison | None:
    if not (isinstance(node, tree.Chain) and len(node.operators) == 1 and (sign := node.operators[0]) in _MIRRORED):
        return None
    left, right = (binder.terms[operand] for operand in node.operands)
    found = _Comparison(left, sign, right) if left.type.many else _Comparison(right, _MIRRORED[sign], left)
    return found if found.column.type.many and found.column.reach != ROW and not found.value.type.many else None


def _make_index(comparisons: Sequence[_Comparison]) -> _Count | None:
    columns = [column for each in comparisons if isinstance(column := attempt(each.column.run, {}), tuple)]
    if len(columns) < len(comparisons) or len({*map(len, columns)}) > 1:
        return None
    if not all(has_key(cell) or type(cell) is Missing for column in columns for cell in column):
        return None
    rows, sign = [row for row in zip(*columns, strict=True) if all(map(has_key, row))], comparisons[0].sign
    if sign in ("==", "!="):
        counts = Counter(tuple(map(make_key, row)) for row in rows)

        def count_equal(wanted: Sequence[Value]) -> int:
            equal = counts[tuple(map(make_key, wanted))]
            return equal if sign == "==" else len(rows) - equal

        return count_equal
    numbers = sorted(settle(as_number(cell)) for (cell,) in rows)

    def count_beyond(wanted: Sequence[Value]) -> int:
        below = (bisect_left if sign in ("<", ">=") else bisect_right)(numbers, settle(as_number(wanted[0])))
        return below if sign in ("<", "<=") else len(numbers) - below

    return count_beyond
