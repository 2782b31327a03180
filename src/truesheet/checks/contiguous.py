"""A contiguous series: the ranges of a column leave no gap, and do not overlap."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from truesheet.checks.rule_scope import Applied
from truesheet.checks.tolerance import Tolerance
from truesheet.expressions.values import usable
from truesheet.model.table import Column, Group, Row
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range


def check_contiguous(applied: Applied, column: Column, group: Group, tolerance: Tolerance) -> None:
    bands: list[tuple[Range, Row]] = []
    for row, values in applied.rows(group):
        try:
            cell = usable(values[column.name])
        except QuantityError as error:
            applied.pass_over(row, error)
            continue
        assert isinstance(cell, Measure | Range)
        bands.append((cell if isinstance(cell, Range) else Range(cell, cell, cell.unit), row))
    bands.sort(key=lambda pair: (bool(pair[0].low), pair[0].low.base if pair[0].low else 0, pair[0].low_open))
    for (before, before_row), (band, row) in pairwise(bands):
        if fault := _fault(before, band, tolerance):
            fitting = _fitting(before, band)
            shown = [column.unit.after(span) for span in (band, before)]
            applied.report(
                f"{column.name} of {row.id} is {shown[0]}, which {fault} {shown[1]} of {before_row.id}",
                row.cells[column.name].location,
                row,
                help=f'To begin where that one ends, write "{fitting}".' if fitting else None,
                field=column.name,
                found=str(row.cells[column.name].content),
                expected=str(fitting) if fitting else None,
                unit=column.unit.name,
            )


def _fault(before: Range, band: Range, tolerance: Tolerance) -> str | None:
    if before.high is None or band.low is None:
        return "overlaps"
    distance = band.low.number.value - before.high.number.value
    allowed = tolerance.limit(band.low.number.last_digit, before.high.number.value)
    if allowed and abs(distance) <= allowed:
        return None
    if distance == Fraction(0):  # The shared end belongs to just one of them.
        if before.high_open != band.low_open:
            return None
        return "leaves a gap after" if band.low_open else "overlaps"
    return "leaves a gap after" if distance > 0 else "overlaps"


def _fitting(before: Range, band: Range) -> Range | None:
    if before.high is None or (band.high and band.high.base <= before.high.base):
        return None
    return replace(band, low=before.high, low_open=not before.high_open)
