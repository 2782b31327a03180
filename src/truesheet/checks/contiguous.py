"""A contiguous series: the ranges of a column leave no gap, and do not overlap."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from truesheet.checks.rule_scope import AppliedRule
from truesheet.checks.tolerance import Tolerance
from truesheet.expressions.values import raise_if_fault
from truesheet.model.table import Column, Group, Row
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range

_Band = tuple[Range, Row]


def check_contiguous(applied: AppliedRule, column: Column, group: Group, tolerance: Tolerance) -> None:
    bands: list[_Band] = []
    for row, values in applied.list_rows(group):
        try:
            cell = raise_if_fault(values[column.name])
        except QuantityError as error:
            applied.pass_over(row, error)
            continue
        assert isinstance(cell, Measure | Range)
        bands.append((cell if isinstance(cell, Range) else Range(cell, cell, cell.unit), row))
    if len(bands) > 1:
        applied.note_decided()
    elif bands:
        applied.note_undecided("a gap or overlap needs two rows in a group")
    by_start = sorted(bands, key=lambda b: (bool(b[0].low), b[0].low.base if b[0].low else 0, b[0].low_open))
    # A mistyped end moves its row in the sorted order, so the written order may explain more.
    orders = [by_start] if len(bands) < 3 else [bands, bands[::-1], by_start]
    for (before, before_row), (band, row), fault in min((_find_breaks(order, tolerance) for order in orders), key=len):
        if _swallows(before, band):
            fitting: Range | None = replace(before, high=band.low, high_open=not band.low_open)
            _report(applied, column, (before, before_row), fault, (band, row), fitting, "end where that one begins")
        else:
            fitting = _find_fitting(before, band)
            _report(applied, column, (band, row), fault, (before, before_row), fitting, "begin where that one ends")


def _find_breaks(bands: list[_Band], tolerance: Tolerance) -> list[tuple[_Band, _Band, str]]:
    return [
        (before, band, fault)
        for before, band in pairwise(bands)
        if (fault := _describe_fault(before[0], band[0], tolerance))
    ]


def _swallows(before: Range, band: Range) -> bool:
    """Whether the first begins earlier and ends later, so that its upper end is the one to doubt."""
    begins_earlier = band.low and (before.low is None or before.low.base < band.low.base)
    return bool(begins_earlier and (before.high is None or (band.high and band.high.base <= before.high.base)))


def _report(
    applied: AppliedRule, column: Column, blamed: _Band, fault: str, other: _Band, fitting: Range | None, aim: str
) -> None:
    row, shown = blamed[1], [column.unit.after(span) for span, _ in (blamed, other)]
    applied.report(
        f"{column.name} of {row.id} is {shown[0]}, which {fault} {shown[1]} of {other[1].id}",
        row.cells[column.name].location,
        row,
        help=f'To {aim}, write "{fitting}".' if fitting else None,
        field=column.name,
        found=str(row.cells[column.name].content),
        expected=str(fitting) if fitting else None,
        unit=column.unit.name,
    )


def _describe_fault(before: Range, band: Range, tolerance: Tolerance) -> str | None:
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


def _find_fitting(before: Range, band: Range) -> Range | None:
    if before.high is None or (band.high and band.high.base <= before.high.base):
        return None
    return replace(band, low=before.high, low_open=not before.high_open)
