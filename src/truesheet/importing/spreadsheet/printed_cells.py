"""What is special to a table from a PDF, whose cells may be doubtful and cannot be corrected before they are read."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from truesheet.findings import Location
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable, Value

_MOST_NAMED = 20


def describe_doubts(sheet: SheetTable) -> Iterator[str]:
    if not (printing := sheet.printing):
        return
    named: dict[Location, str] = {}
    for column in (sheet.ids, *sheet.columns):
        for id_, value in zip(sheet.ids.values, column.values, strict=True):
            if value.location in printing.doubts:
                named.setdefault(value.location, f"{column.name} of {id_.text or f'line {id_.location.line}'}")
    for location, doubt in list(printing.doubts.items())[:_MOST_NAMED]:
        yield f"doubtful on page {printing.places[location].page}: {named.get(location, 'a cell')} reads {doubt}"
    if (more := len(printing.doubts) - _MOST_NAMED) > 0:
        yield f"{more} more cells are doubtful"


def prepare_for_import(sheet: SheetTable) -> SheetTable:
    """A doubtful number becomes '?', and leaves a value that is there. An id that is missing or repeats is numbered."""
    if not (printing := sheet.printing):
        return sheet

    def mark(column: SheetColumn) -> SheetColumn:
        values = [
            Value(own.text or "?", own.text or "?", own.location, column.is_number, own.marks, is_kept=True)
            if own.location in printing.doubts
            else own
            for own in column.values
        ]
        return replace(column, values=values)

    seen, ids, remarks = Counter[str](), [], []
    for value in sheet.ids.values:
        text = value.text or "?"
        seen[text] += 1
        ids.append(value._replace(text=text if seen[text] == 1 else f"{text} ({seen[text]})"))
    if changed := [new.text for old, new in zip(sheet.ids.values, ids, strict=True) if old.text != new.text]:
        remarks.append(f"ids are missing or repeat, so some are numbered, as in '{changed[0]}'; --id names others")
    if printing.doubts:
        remarks.append("a doubtful number is written as '?'; type it from the page")
    columns = [mark(column) for column in sheet.columns]
    return replace(sheet, ids=replace(sheet.ids, values=ids), columns=columns, remarks=[*sheet.remarks, *remarks])
