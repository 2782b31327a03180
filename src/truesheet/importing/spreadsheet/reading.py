"""Reads the tables of a spreadsheet file."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from truesheet.errors import UsageError, make_refusal
from truesheet.hints import format_list, suggest_name
from truesheet.importing.spreadsheet import groups
from truesheet.importing.spreadsheet.column_choice import Header
from truesheet.importing.spreadsheet.column_kinds import holds_numbers
from truesheet.importing.spreadsheet.columns import read_text_column
from truesheet.importing.spreadsheet.found_tables import FoundTable, find_tables, name_sheet_in_errors
from truesheet.importing.spreadsheet.grid import refuse_faults
from truesheet.importing.spreadsheet.groups import Column
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.ids import ID_JOINER, TOTAL, IdChoice, choose_ids, fill_id_columns, join_ids
from truesheet.importing.spreadsheet.languages import find_language
from truesheet.importing.spreadsheet.printed_cells import describe_doubts
from truesheet.importing.spreadsheet.sheet_table import Choices, FileTables, SheetColumn, SheetTable
from truesheet.importing.spreadsheet.table_columns import describe_spread, read_columns
from truesheet.importing.spreadsheet.table_notes import add_notes
from truesheet.importing.spreadsheet.table_parts import TableParts

__all__ = ["FoundTable", "find_tables", "read_found_table", "read_table", "read_tables", "share_choices"]

_ROWS_FOR_LANGUAGE = 20


def read_tables(path: Path, choices: Choices, *, one_sheet: bool = False) -> FileTables[SheetTable]:
    """Raises UsageError for a file that is unreadable or ambiguous, and names what settles it for each table."""
    found = find_tables(path, choices, one_sheet=one_sheet)
    tables, refusals = [], []
    for table, own in zip(found.tables, share_choices(found.tables, choices), strict=True):
        try:
            tables.append(read_found_table(table, own))
        except UsageError as error:
            refusals.append(str(error))
    if refusals:
        raise UsageError("\n".join(refusals))
    return FileTables(tables, found.remarks)


def read_table(path: Path, choices: Choices) -> SheetTable:
    """The only table of the file, or the one that the choices name."""
    found = find_tables(path, choices, one_sheet=True)
    if len(found.tables) > 1:
        areas = format_list([table.area for table in found.tables])
        raise UsageError(f"{path} has several tables: {areas}. Choose one with --part, or take each with --all.")
    table = read_found_table(found.tables[0], choices)
    return replace(table, remarks=[*found.remarks, *table.remarks])


def share_choices(tables: Sequence[FoundTable], choices: Choices) -> list[Choices]:
    """For each of several tables, the choices that it has the columns for."""
    if len(tables) == 1:
        return [choices]
    shared = [
        replace(
            choices,
            id=choices.id if all(map(table.header.has_column, choices.id)) else (),
            group=choices.group if choices.group and table.header.has_column(choices.group) else None,
            text=tuple(filter(table.header.has_column, choices.text)),
        )
        for table in tables
    ]
    named = [("--id", choices.id), ("--group", (choices.group,) if choices.group else ()), ("--text", choices.text)]
    for option, wanted in ((option, wanted) for option, all_wanted in named for wanted in all_wanted):
        if not any(table.header.has_column(wanted) for table in tables):
            known = dict.fromkeys(heading.written for table in tables for heading in table.headings if heading.written)
            raise UsageError(f"{option}: no table has a column '{wanted}'. {suggest_name(wanted, known)}")
    if choices.id and not any(own.id for own in shared):
        raise UsageError(f"--id: no table has all of {format_list(choices.id)}. Take one sheet at a time with --sheet.")
    return shared


def read_found_table(found: FoundTable, choices: Choices, *, keeps_strays: bool = False) -> SheetTable:
    """With `keeps_strays`, a rare number with the other decimal sign is kept as words, and not read or refused."""
    parts = found.parts
    with name_sheet_in_errors(found.place):
        refuse_faults(cell for row in (*parts.header, parts.units or (), *parts.body, parts.around) for cell in row)
        table = _read_cells(found, choices, keeps_strays)
    others = [note for other in found.neighbours for note in (*other.below, *other.above)]
    wanted = {mark for other in found.neighbours for mark in _find_unexplained_marks(other)}
    table = add_notes(table, parts.above, parts.below, others, wanted)
    return replace(table, language=find_language(_list_texts(found)), remarks=[*describe_doubts(table), *table.remarks])


def _read_cells(found: FoundTable, choices: Choices, keeps_strays: bool) -> SheetTable:
    parts, header = found.parts, found.header
    remarks = [
        *(found.grid.remarks if found.part == 1 or choices.part else ()),
        *parts.remarks,
        *describe_spread(found),
    ]
    if not parts.header:
        remarks.append("the first row holds numbers, so it is read as a row, and the columns are named by letter")
    cells: list[Column] = [[row[at] for row in parts.body] for at in range(len(parts.columns))]
    hidden = {at for at, index in enumerate(parts.columns) if index in found.grid.hidden_columns}
    chosen = tuple(dict.fromkeys(header.find_column(wanted, "--id", remarks) for wanted in choices.id))
    as_text = {header.find_column(wanted, "--text", remarks) for wanted in choices.text}
    group_at = header.find_column(choices.group, "--group", remarks) if choices.group else None
    filled_at = _fill_groups(cells, header, group_at, hidden, remarks)
    id_choice = IdChoice(chosen, len(chosen) > 1) if chosen else choose_ids(header, cells, hidden, filled_at, remarks)
    for at, filled in zip(id_choice.columns, fill_id_columns([cells[at] for at in id_choice.columns]), strict=True):
        if filled != cells[at]:
            remarks.append(f"empty cells in {header.describe_column(at)} take the value above them, to make the ids")
            cells[at] = filled
    ids = _read_ids(header, cells, id_choice, remarks)
    order = [at for at in range(len(cells)) if id_choice.are_kept or at not in id_choice.columns]
    columns = read_columns(found, cells, order, as_text, hidden, choices.decimal, remarks, keeps_strays)
    group_at = filled_at if group_at is None and (filled_at,) != id_choice.columns else group_at
    names = _name_groups(parts, None if group_at is None else cells[group_at], remarks)
    if not names and len(id_choice.columns) == 1:
        names = groups.find_groups([value.text for value in ids.values], list(columns.values()))
    # Ids that were made of several columns are made of the same ones next year, whatever the rows are then.
    joined = tuple(map(header.spell_column, id_choice.columns)) if len(id_choice.columns) > 1 else ()
    return SheetTable(
        found.file,
        found.grid.lines,
        ids,
        list(columns.values()),
        names,
        remarks,
        name=found.name,
        sheet=found.sheet,
        area=found.area,
        choices=replace(
            choices, sheet=found.sheet, id=choices.id or joined, part=found.part if found.neighbours else None
        ),
        printing=found.grid.printing,
        has_group_headings=group_at is None and all(parts.bands),
        id_columns=tuple(columns[at].name for at in id_choice.columns if at in columns),
    )


def _read_ids(header: Header, cells: Sequence[Column], choice: IdChoice, remarks: list[str]) -> SheetColumn:
    first = choice.columns[0]
    heading = header.headings[first]
    if len(choice.columns) > 1:
        label = ID_JOINER.join(header.headings[at].label or header.letters[at] for at in choice.columns)
        heading = Heading(label, label)
    elif upper := [text for text in (*heading.under, heading.caption) if _is_own_heading(text, first, header)]:
        label = " ".join((*upper, heading.written))  # The column of ids has no headings above it.
        heading = Heading(label, label, marks=heading.marks)
    ids = read_text_column("id", heading, join_ids([cells[at] for at in choice.columns]))
    if total := next((value for value in ids.values if TOTAL.fullmatch(value.text)), None):
        remarks.append(f"'{total.text}' in line {total.location.line} is read as a row; delete it if it is a sum")
    return replace(ids, letter=header.letters[first], reason="it tells the rows apart")


def _is_own_heading(text: str, at: int, header: Header) -> bool:
    return bool(text) and all(text not in other.under for index, other in enumerate(header.headings) if index != at)


def _fill_groups(
    cells: list[Column], header: Header, at: int | None, hidden: Collection[int], remarks: list[str]
) -> int | None:
    """Fills the column that names groups, and those that are written once a group too. Gives its index."""
    leading = [index for index in range(len(cells)) if index not in hidden][:2]
    texts = [*leading[:1], *(index for index in leading[1:] if not holds_numbers(header.headings[index], cells[index]))]
    at = next((index for index in (texts if at is None else [at]) if groups.is_filled_down(cells[index])), None)
    if at is None:
        return None
    names = cells[at]
    if at in leading[1:] and sum(bool(cell.text) for cell in names) < 2:  # A lone remark beside the first id.
        return None
    if not all(cell.text for cell in names):
        filled = [index for index, column in enumerate(cells) if groups.is_once_a_group(column, names)]
        for index in filled:
            cells[index] = groups.fill_down(cells[index])
        called = format_list([header.describe_column(index) for index in filled])
        remarks.append(f"empty cells in {called} take the value above them, as these stand once for each group")
    return at


def _name_groups(parts: TableParts, names: Column | None, remarks: list[str]) -> list[str]:
    """By the column that names them, or else by the headings between the rows."""
    if names is None and all(parts.bands):
        return [band or "" for band in parts.bands]
    if bands := list(dict.fromkeys(filter(None, parts.bands))):
        advice = "put them in a column to keep them"
        remarks.append(
            f"the headings between the rows name no groups, and are left out: {format_list(bands)}; {advice}"
        )
    if names is None:
        return []
    if empty := next((cell for cell in names if not cell.text), None):
        raise make_refusal(empty.location, "this row names no group. Fill the cell in.")
    return [cell.text for cell in names]


def _find_unexplained_marks(parts: TableParts) -> set[str]:
    rows = (*parts.header, parts.units or (), *parts.body)
    explained = {mark for note in (*parts.above, *parts.below) for mark, _ in note.footnotes}
    return {mark for row in rows for cell in row for mark in cell.marks} - explained


def _list_texts(found: FoundTable) -> list[str]:
    rows = (*found.parts.header, found.parts.around, *found.parts.body[:_ROWS_FOR_LANGUAGE])
    return [cell.text for row in rows for cell in row]
