"""Narrows a table's rows down to those that can match, so that a look-up in each row is not quadratic."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import accumulate, compress

from truesheet.expressions.values import Missing, Record, Value, as_number, has_key, make_key
from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Measure, Range

_Key = tuple[object, ...]
# So few rows are as quickly tried one by one.
_FEW = 8


class RowIndex:
    """An index of a table's rows, by the columns of plain values and then by one of ranges.

    Rows with a missing cell match nothing.
    """

    def __init__(self, records: Iterable[Record], columns: Sequence[str]) -> None:
        rows = [row for row in records if not any(type(row.values[column]) is Missing for column in columns)]
        self._plain = [all(has_key(row.values[column]) for row in rows) for column in columns]
        self._rows: dict[_Key, list[Record]] = {}
        for row in rows:
            self._rows.setdefault(self._make_key(row.values[column] for column in columns), []).append(row)
        self._bands: dict[_Key, tuple[int, _Bands]] = {}
        for place, column in enumerate(columns):
            if not self._plain[place] and all(isinstance(row.values[column], Measure | Range) for row in rows):
                self._bands = {key: (place, _Bands(own, column)) for key, own in self._rows.items() if len(own) > _FEW}
                break

    def find_candidates(self, wanted: Sequence[Value]) -> Sequence[Record]:
        if (key := self._make_key(wanted)) in self._bands:
            place, bands = self._bands[key]
            return bands.find_around(settle(as_number(wanted[place])))
        return self._rows.get(key, ())

    def _make_key(self, values: Iterable[Value]) -> _Key:
        return tuple(map(make_key, compress(values, self._plain)))


class _Bands:
    """An index of rows by the range that each has in one column."""

    def __init__(self, rows: list[Record], column: str) -> None:
        self._rows = rows
        ends = sorted((*_find_ends(row.values[column]), place) for place, row in enumerate(rows))
        self._lows, self._places = [low for low, _, _ in ends], [place for _, _, place in ends]
        # How far any band up to this one reaches.
        self._reaches = list(accumulate((high for _, high, _ in ends), max))

    def find_around(self, value: Fraction) -> list[Record]:
        places = self._places[bisect_left(self._reaches, value) : bisect_right(self._lows, value)]
        return [self._rows[place] for place in sorted(places)]


def _find_ends(cell: Value) -> tuple[Fraction | float, Fraction | float]:
    if not isinstance(cell, Range):
        return settle(as_number(cell)), settle(as_number(cell))
    return settle(cell.low.base) if cell.low else -math.inf, settle(cell.high.base) if cell.high else math.inf
