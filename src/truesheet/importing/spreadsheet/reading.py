"""Reads the table in a spreadsheet file."""

import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError, refusal
from truesheet.hints import choose_from, listed
from truesheet.importing.spreadsheet import groups
from truesheet.importing.spreadsheet.columns import (
    NumberConventions,
    find_proven_signs,
    holds_numbers,
    read_number_column,
    read_text_column,
)
from truesheet.importing.spreadsheet.delimited import read_delimited
from truesheet.importing.spreadsheet.grid import Grid, GridCell, letters
from truesheet.importing.spreadsheet.headings import Heading, name_columns, read_heading, with_inches, with_units_from
from truesheet.importing.spreadsheet.sheet_table import Choices, FileTables, SheetColumn, SheetTable
from truesheet.importing.spreadsheet.table_parts import TableParts, find_table_parts
from truesheet.importing.spreadsheet.typed_numbers import Sign

FOOTNOTE = re.compile(r"(\*+|†|[¹²³]⁾|\(?[0-9a-z]\)) ?(.+)")
TOTAL = re.compile(r"(?i)(?:grand |sub)?totale?s?:?|(?:gesamt|zwischen)?summe:?|sum:?|gesamt:?|somma:?")

_SIGNS: dict[str | None, Sign] = {"comma": ",", "point": "."}
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def read_table(path: Path, choices: Choices) -> SheetTable:
    """Raises UsageError for a file that is unreadable or ambiguous, and names what settles it."""
    file = str(path)
    grid = _grid(path, choices)
    layout = find_table_parts(grid, file)
    if len(layout.body) > limits.ROWS or len(layout.columns) > limits.COLUMNS + 1:
        raise UsageError(f"{file} has more than {limits.ROWS} rows or {limits.COLUMNS} columns. Split it.")
    if fault := next((entry for row in layout.body for entry in row if entry.kind == "fault"), None):
        if fault.text.endswith("result"):
            raise refusal(fault.location, f"this cell is {fault.text}. Open the workbook, and save it again.")
        raise refusal(fault.location, f"this cell holds {fault.text}. Correct it, or leave it empty.")
    remarks = list(grid.remarks)
    if not layout.header:
        remarks.append("the first row holds numbers, so it is read as a row, and the columns are named by letter")
    headings, places = _headings(layout), [letters(index) for index in layout.columns]
    entries: list[Sequence[GridCell]] = [[row[index] for row in layout.body] for index in range(len(headings))]
    id_at = _find(next(iter(choices.id), None), headings, places, "--id") or 0
    group_at = _find(choices.group, headings, places, "--group")
    filled_at = _fill_down(entries, headings, places, group_at, remarks)
    if filled_at == id_at and not choices.id and (unique := _first_unique(entries)):
        id_at = unique
        remarks.append(f"the first column names groups, so the ids are in {_call(headings, places, id_at)}")
    order = [index for index in range(len(headings)) if index != id_at]
    names = name_columns([headings[index] for index in order], [f"column_{places[index]}" for index in order])
    marks = {match[1] for note in layout.below if (match := FOOTNOTE.fullmatch(note))}
    numeric = [index for index in order if holds_numbers(headings[index], entries[index], marks)]
    proven = {sign for index in numeric for sign in find_proven_signs(entries[index])}
    habits = NumberConventions(_SIGNS.get(choices.decimal), proven, grid.separator, marks)
    columns = {
        index: read_number_column(name, headings[index], entries[index], habits, remarks)
        if index in numeric
        else read_text_column(name, headings[index], entries[index])
        for index, name in zip(order, names, strict=True)
    }
    ids = read_text_column("id", headings[id_at], _sound_ids(entries[id_at]))
    if total := next((value for value in ids.values if TOTAL.fullmatch(value.text)), None):
        remarks.append(f"'{total.text}' in line {total.location.line} is read as a row; delete it if it is a sum")
    group_at = filled_at if group_at is None and filled_at != id_at else group_at
    found = [entry.text for entry in entries[group_at]] if group_at is not None else _groups(layout, ids, columns)
    if group_at is not None and not all(found):
        raise refusal(entries[group_at][found.index("")].location, "this row names no group. Fill the cell in.")
    used = {mark for column in columns.values() for value in column.values for mark in value.marks}
    notes = {text: match for text in layout.below if (match := FOOTNOTE.fullmatch(text)) and match[1] in used}
    return SheetTable(
        file,
        grid.lines,
        ids,
        list(columns.values()),
        found,
        remarks,
        title=next(iter(layout.above), None),
        above=layout.above[1:],
        footnotes={match[1]: match[2] for match in notes.values()},
        below=[text for text in layout.below if text not in notes],
        name=re.sub(r"\W+", "_", choices.sheet or path.stem).lower(),
        sheet=choices.sheet,
        choices=choices,
    )


def read_tables(path: Path, choices: Choices, *, one_sheet: bool = False) -> FileTables:
    """With `one_sheet`, a workbook that has tables in several sheets needs a choice."""
    return FileTables([read_table(path, choices)])


def _grid(path: Path, choices: Choices) -> Grid:
    try:
        if path.is_dir():
            raise UsageError(f"{path} is a folder. Name a CSV, TSV or XLSX file, or a project with --project.")
        with path.open("rb") as stream:
            content = stream.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise UsageError(f"cannot read {path}: {error.strerror}") from None
    if len(content) > limits.FILE_BYTES:
        raise UsageError(f"{path} is larger than {limits.FILE_BYTES // 10**6} MB. Split it.")
    if content.startswith(_OLD_WORKBOOK) or path.suffix.lower() in (".ods", ".xlsb", ".numbers"):
        raise UsageError(f"{path} is in a format that is not read, or has a password. Save it as XLSX or CSV.")
    if content.startswith(b"PK\x03\x04"):
        from truesheet.importing.spreadsheet.workbook import read_workbook

        return read_workbook(content, str(path), choices.sheet)
    if choices.sheet is not None:
        raise UsageError(f"{path} is a text file, which has no sheets. Leave out --sheet.")
    return read_delimited(content, str(path), choices.encoding)


def _headings(layout: TableParts) -> list[Heading]:
    rows = [[entry.text for entry in row] for row in layout.header]
    if rows:
        rows[0][0] = re.sub(r"^# ?(?=.)", "", rows[0][0])
    # In a text file, a heading over several columns stands only over the first of them.
    for level, row in enumerate(rows[:-1]):
        is_merged = any(entry.is_copy for entry in layout.header[level])
        for index in range(2 if row[0] else 1, 0 if is_merged else len(row)):
            is_inside = all(upper[index] == upper[index - 1] for upper in rows[:level])
            if not row[index] and is_inside and rows[level + 1][index] and rows[level + 1][index - 1]:
                row[index] = row[index - 1]
    headings = [
        read_heading([row[index] for row in rows], layout.units[index].text if layout.units else "")
        for index in range(len(layout.columns))
    ]
    return with_inches([with_units_from(layout.above, heading) for heading in headings])


def _find(wanted: str | None, headings: Sequence[Heading], places: Sequence[str], option: str) -> int | None:
    if wanted is None:
        return None
    written = [heading.written for heading in headings]
    folded = [heading.label.casefold() for heading in headings]
    for known, name in ((written, wanted), (folded, wanted.casefold()), (places, wanted)):
        if known.count(name) > 1:
            raise UsageError(f"several columns are called '{wanted}'. Give {option} the column's letter.")
        if name in known:
            return known.index(name)
    raise UsageError(f"{option}: there is no column '{wanted}'. {choose_from(wanted, filter(None, written))}")


def _call(headings: Sequence[Heading], places: Sequence[str], index: int) -> str:
    return f"'{headings[index].written}'" if headings[index].written else f"column {places[index]}"


def _fill_down(
    entries: list[Sequence[GridCell]],
    headings: Sequence[Heading],
    places: Sequence[str],
    at: int | None,
    remarks: list[str],
) -> int | None:
    """Fills the column that names groups, and those that are written once a group too. Gives its index."""
    texts = [index for index in (0, 1) if index == 0 or not holds_numbers(headings[index], entries[index], ())]
    at = next((index for index in (texts if at is None else [at]) if groups.is_filled_down(entries[index])), None)
    if at is None:
        return None
    names = entries[at]
    if at == 1 and sum(bool(entry.text) for entry in names) < 2:  # A lone remark beside the first id.
        return None
    if not all(entry.text for entry in names):
        filled = [index for index, column in enumerate(entries) if groups.stands_once_a_group(column, names)]
        for index in filled:
            entries[index] = groups.filled_down(entries[index])
        called = listed([_call(headings, places, index) for index in filled])
        remarks.append(f"empty cells in {called} take the value above them, as these stand once for each group")
    return at


def _first_unique(entries: Sequence[Sequence[GridCell]]) -> int | None:
    unique = (at for at, column in enumerate(entries) if len({e.text for e in column if e.text}) == len(column))
    return next(unique, None)


def _sound_ids(entries: Sequence[GridCell]) -> Sequence[GridCell]:
    advice = "Format the column as text, and type it again."
    for entry in entries:
        if entry.kind == "date":
            raise refusal(entry.location, f"this id has been turned into the date {entry.text}. {advice}")
        is_rounded = entry.kind == "number" and re.fullmatch(r"[0-9]{15,}0", entry.text)
        if is_rounded or re.fullmatch(r"[0-9](?:[.,][0-9]+)?E\+[0-9]+", entry.text):
            raise refusal(
                entry.location, f"the id {entry.text} has been turned into a number and lost digits. {advice}"
            )
    return entries


def _groups(layout: TableParts, ids: SheetColumn, columns: dict[int, SheetColumn]) -> list[str]:
    """Headings between the rows; or else a text column, or the start of the ids, that runs in blocks."""
    if all(layout.bands):
        return [band or "" for band in layout.bands]
    texts = [value.text for value in ids.values]
    named = ([value.text for value in column.values] for column in columns.values() if not column.is_number)
    runs = [names for names in named if groups.are_runs(names)]
    fitting = next((names for names in runs if groups.names_its_rows(names, texts)), None)
    # A thread or a material may run in blocks too. The column next to the ids is the one that names series.
    leading = [value.text for value in next(iter(columns.values())).values] if columns else []
    is_series = leading in runs and min(len(list(run)) for _, run in groupby(leading)) > 1
    return fitting or groups.groups_from_ids(texts) or (leading if is_series else [])
