"""Reads all columns of a table, which tell each other their decimal sign and their units."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from truesheet.hints import format_list
from truesheet.importing.spreadsheet.column_kinds import ColumnKind, explain_foreign_sign, find_kind
from truesheet.importing.spreadsheet.columns import (
    NumberConventions,
    drop_diameter_signs,
    find_diameters,
    find_proven_signs,
    read_number_column,
    read_text_column,
    separate_suffixes,
)
from truesheet.importing.spreadsheet.dimensions import find_dimensions
from truesheet.importing.spreadsheet.footnotes import split_marks
from truesheet.importing.spreadsheet.found_tables import FoundTable
from truesheet.importing.spreadsheet.groups import Column
from truesheet.importing.spreadsheet.names import name_columns
from truesheet.importing.spreadsheet.sheet_table import SheetColumn
from truesheet.importing.spreadsheet.typed_numbers import Sign
from truesheet.importing.spreadsheet.unit_columns import attach_units, find_unit_columns
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import load_standard_units

_SIGNS: dict[str | None, Sign] = {"comma": ",", "point": "."}


def read_columns(
    found: FoundTable,
    written: Sequence[Column],
    order: Sequence[int],
    as_text: Collection[int],
    hidden: Collection[int],
    decimal: str | None,
    remarks: list[str],
    keeps_strays: bool = False,
) -> dict[int, SheetColumn]:
    """Those in `order`, by index. A column of units goes into the column that it belongs to."""
    header, headings = found.header, list(found.headings)
    signed = {at: find_diameters(headings[at], written[at]) for at in order}
    cells = {at: separate_suffixes(headings[at], drop_diameter_signs(written[at], signed[at])) for at in order}
    for at, source in find_unit_columns(headings, written, [at for at in order if at not in as_text]).items():
        cells[at] = attach_units(cells[at], cells.pop(source))
        remarks.append(
            f"{header.describe_column(source)} gives the units of {header.describe_column(at)}, "
            "and is no column of its own; --text keeps it"
        )
    signs = {at: find_proven_signs(cells[at]) for at in cells}
    kinds = _find_kinds(found, cells, signs, as_text, decimal)
    numeric = [at for at, kind in kinds.items() if kind.is_number]
    unit, lengths = find_dimensions(found, {at: cells[at] for at in numeric}, remarks)
    for at in lengths:
        headings[at], kinds[at] = replace(headings[at], unit=unit), ColumnKind(True, "a note gives the unit")
    remarks += (
        f"the diameter sign is left out in {header.describe_column(at)}, as in '{signed[at][0]}'; --text keeps it"
        for at in numeric
        if signed[at]
    )
    proven = {sign for at in numeric for sign in signs[at]}
    if not proven and found.grid.printing:
        proven = {sign for sign in _SIGNS.values() if sign in found.grid.printing.signs}
    conventions = NumberConventions(_SIGNS.get(decimal), proven, found.grid.separator, keeps_strays)
    names = name_columns([found.headings[at] for at in cells], [f"column_{header.letters[at]}" for at in cells])
    columns = {}
    for at, name in zip(cells, names, strict=True):
        if kinds[at].is_number:
            column = read_number_column(name, headings[at], cells[at], conventions, remarks)
        else:
            column = read_text_column(name, headings[at], written[at])
        reason = column.reason or kinds[at].reason
        columns[at] = replace(column, reason=reason, letter=header.letters[at], is_hidden=at in hidden)
        remarks += _describe_header(columns[at], has_header=bool(found.parts.header))
    if doubted := [column for column in columns.values() if column.heading.doubtful_unit and not column.heading.unit]:
        remarks.append(
            f"the unit in '{doubted[0].heading.under[-1]}' may be that of the numbers in the header, so column "
            f"{format_list([column.letter for column in doubted])} has none; give the cells' unit in a row of units"
        )
    return columns


def describe_spread(found: FoundTable) -> list[str]:
    """Without merged cells, nothing shows where a heading over several columns ends."""
    spans: dict[str, list[str]] = {}
    for at, (heading, letter) in enumerate(zip(found.headings, found.header.letters, strict=True)):
        own = [row[at].text for row in found.parts.header]
        for upper in (upper for upper in heading.under if not any(upper in text for text in own)):
            spans.setdefault(upper, []).append(letter)
    reaches = [f"'{upper}' also over {format_list(letters)}" for upper, letters in spans.items()]
    advice = "move the header of a column that is not meant up to that row"
    return [f"a heading is read as standing over the empty cells after it: {'; '.join(reaches)}; {advice}"] * bool(
        spans
    )


def _find_kinds(
    found: FoundTable,
    cells: dict[int, Column],
    signs: dict[int, set[Sign]],
    as_text: Collection[int],
    decimal: str | None,
) -> dict[int, ColumnKind]:
    headings = found.headings
    kinds = {
        at: ColumnKind(False, "--text says so") if at in as_text else find_kind(headings[at], cells[at]) for at in cells
    }
    numeric = [at for at, kind in kinds.items() if kind.is_number]
    sure = {sign for at in numeric if headings[at].unit for sign in signs[at]}
    others = {sign for at in numeric for sign in signs[at] if sign == ","}
    usual = {_SIGNS[decimal]} if decimal else sure or (others if found.grid.separator != "," else set())
    for at in numeric:
        if reason := explain_foreign_sign(headings[at], cells[at], usual):
            kinds[at] = ColumnKind(False, reason)
    return kinds


def _describe_header(column: SheetColumn, has_header: bool) -> list[str]:
    heading, place, remarks = column.heading, f"column {column.letter}", []
    if column.is_hidden:
        remarks.append(f"{place} ({column.name}) is hidden, so it gets 'hidden: true'; it is exported, but not printed")
    if has_header and not heading.written:
        remarks.append(f"{place} has no header, so it is called {column.name}; give it one")
    if column.is_number and heading.unknown_unit and not heading.unit:
        remarks.append(
            f"'{heading.unknown_unit}' in the header of {place} is no known unit, so it stays in the label, and "
            f"{column.name} has none. {_advise_on_unit(heading.unknown_unit)}"
        )
    if (marks := split_marks(heading.written, None)[1]) and not heading.written.endswith((")", "]")):
        remarks.append(f"no footnote explains the mark {marks[0]} in the header of {place}, so it stays in the label")
    return remarks


def _advise_on_unit(text: str) -> str:
    try:
        load_standard_units().parse(text)
    except QuantityError as error:
        return error.help or "Write another."
    return "Write it without a number."
