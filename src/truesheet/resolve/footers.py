"""The footer rows of a printed table: which of their cells it has, and their sums."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

from truesheet.finding_codes.tables import TABLE_VIEW
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.table import Absent, Column, Content, FooterRow, Row, Table
from truesheet.model.text import Snippet
from truesheet.quantities.measures import Measure, measure
from truesheet.quantities.rounding import to_places

_ADD_NOTHING = (Absent.NOT_APPLICABLE, Absent.BLANK, Absent.FAULTY)
_USE_TEXT = "Take it out of 'sum', and write a text for it under 'cells'."


def select_footer(
    footer: Iterable[FooterRow], table: Table, columns: Sequence[Column], may_lack: bool, findings: Collector
) -> tuple[FooterRow, ...]:
    """With `may_lack`, fewer columns are printed than the footer was written for, and it loses those cells."""
    printed = {column.name for column in columns}

    def is_printed(name: Snippet) -> bool:
        if name.text not in table.columns:
            message = f"{table.name} has no column '{name.text}'"
            findings.add(TABLE_VIEW, message, name.location, suggest_name(name.text, table.columns))
        elif name.text not in printed and not may_lack:
            message = f"the footer has a cell for {name.text}, which is not printed"
            findings.add(TABLE_VIEW, message, name.location, "List it under 'columns', or take it out of the footer.")
        return name.text in printed

    rows = []
    for row in footer:
        cells = tuple((name, text) for name, text in row.cells if is_printed(name))
        kept = replace(row, sums=tuple(filter(is_printed, row.sums)), cells=cells)
        rows += [kept] if kept.names or not row.names else []
    return tuple(rows)


def check_sum(name: Snippet, column: Column, rows: Iterable[Row], findings: Collector) -> bool:
    """Whether the column can be added up."""
    if column.kind == "broken":
        return False
    if column.kind != "number" or column.unit.is_temperature or column.unit.is_scale:
        what = f"values in {column.unit.symbol}" if column.kind == "number" else "texts"
        findings.add(TABLE_VIEW, f"{column.name} has no sum, as {what} do not add up", name.location, _USE_TEXT)
        return False
    for row in rows:
        content = row.cells[column.name].content
        if content not in _ADD_NOTHING and not (isinstance(content, Measure) and not content.has_tolerance):
            message = f"{column.name} has no sum, as its cell in {row.id} is no plain number"
            findings.add(
                TABLE_VIEW, message, name.location, "Leave that row out with 'where', or the column out of 'sum'."
            )
            return False
    return True


def compute_sum(column: Column, rows: Iterable[Row]) -> Content:
    """Of the printed digits, so that a reader who adds them up gets the same."""
    contents = (row.cells[column.name].content for row in rows)
    numbers = [content.number for content in contents if isinstance(content, Measure)]
    if not numbers:
        return Absent.NOT_APPLICABLE
    total = sum((number.value for number in numbers), Fraction())
    return measure(to_places(total, max(0, *(number.places for number in numbers))), column.unit)
