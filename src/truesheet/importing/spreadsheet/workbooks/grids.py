"""Turns a stored sheet into the grid that a person sees."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import assert_never

from truesheet.findings import Location
from truesheet.hints import shorten
from truesheet.importing.spreadsheet.cell_remarks import CellError, Remark, Topic, format_remarks
from truesheet.importing.spreadsheet.grid import Grid, GridCell, Kind, format_column, tidy
from truesheet.importing.spreadsheet.grid_cells import CellCollector, Place
from truesheet.importing.spreadsheet.symbol_fonts import is_symbol_font
from truesheet.importing.spreadsheet.text_runs import Font, Run, is_plain_text
from truesheet.importing.spreadsheet.workbooks.format_codes import reject_format
from truesheet.importing.spreadsheet.workbooks.number_formats import (
    HIDDEN,
    ROUNDED,
    Shown,
    format_number,
    split_text_format,
)
from truesheet.importing.spreadsheet.workbooks.stored import (
    LONGEST_TEXT,
    Budget,
    ConditionalFormat,
    ShownDate,
    ShownNumber,
    Span,
    StoredCell,
    StoredSheet,
)

_STRUCK_ROW = Topic("{count} struck through, but read: {names}; delete what no longer applies", 50, "row")
_STRUCK_CELL = Topic("{count} struck through, but read: {names}; delete what no longer applies", 50)
_HIDDEN_ROW = Topic("{count} hidden or filtered out, but read: {names}; delete what is not to be printed", 50, "row")
_INVISIBLE = Topic("{count} in the colour of the background, but read: {names}; delete what is not to be printed")
_MAY_BE_STRUCK = Topic("a conditional format may strike or hide {count}, which is not worked out: {names}", most=8)
_COMMENTED = Topic("comments are not read; they stand at {count}: {names}", most=8)
# A number stays one that formulas can use if its footnote mark is in its format.
_MARKED = re.compile(r"([^()]*[0-9][^()]*?)( ?\*+| ?†| \(?[0-9a-z]\))")
_DRAWINGS = "pictures, charts and text boxes in the sheet are not read"


def make_grid(sheet: StoredSheet, budget: Budget, is_exported: bool) -> Grid:
    """A cell's line and column are its row and column in the sheet."""
    stored = {(cell.row, cell.column): cell for cell in sheet.cells}
    sheet.cells.clear()
    height, width = (max((place[axis] for place in stored), default=0) for axis in (0, 1))
    filled = {row for row, _ in stored}
    budget.check_size(len(filled))
    # One empty row stands for any number of them.
    lines = sorted(filled | {row + 1 for row in filled})
    # An empty cell takes a third of the memory.
    budget.add_free((len(lines) * width - len(stored)) // 3, f"reaches to {format_column(max(width, 1) - 1)}{height}")
    copies = _find_copies(sheet.merged, stored, height, width, budget)
    rules = _find_rules(sheet.conditional_formats, height, width, budget)

    collector = CellCollector(is_exported)
    for place, cell in stored.items():
        if place not in copies:  # What a merged cell covers may have kept a value, which nobody sees.
            _add_cell(collector, cell, rules.get(place, ()), sheet, budget)
    stored.clear()
    collector.read_raised()
    cells = {place: cell for place, cell in collector.cells.items() if cell.text or cell.marks}
    cells |= {
        place: cell._replace(fault=f"{cell.fault} The cell is {_name_cell(place)}.")
        for place, cell in cells.items()
        if cell.fault
    }

    hidden_rows = _collect(sheet.hidden_rows, height) & filled
    remarks = [(_name_cell(place), remark) for place, remark in collector.remarks]
    remarks += _remark_on_rows(cells, hidden_rows)
    if not is_exported:  # There, comments hold the table's own notes.
        remarks += [(_name_cell(place), Remark(_COMMENTED)) for place in sheet.commented]
    firsts = {first: cells[first]._replace(is_copy=True) for first in set(copies.values()) if first in cells}
    cells |= {place: firsts[first] for place, first in copies.items() if first in firsts}
    return Grid(
        _make_rows(cells, width, budget.file),
        (),
        remarks=format_remarks(remarks) + (_DRAWINGS,) * sheet.has_drawings,
        name=sheet.name,
        is_hidden=sheet.is_hidden,
        hidden_columns=frozenset(column - 1 for column in _collect(sheet.hidden_columns, width)),
        hidden_rows=frozenset(hidden_rows),
    )


def _make_rows(cells: Mapping[Place, GridCell], width: int, file: str) -> list[list[GridCell]]:
    filled = {row for row, _ in cells}
    return [
        [cells.get((row, column)) or GridCell("", Location(file, row, column)) for column in range(1, width + 1)]
        for row in sorted(filled | {row + 1 for row in filled})
    ]


def _name_cell(place: Place) -> str:
    return f"{format_column(place[1] - 1)}{place[0]}"


def _collect(ranges: Iterable[range], last: int) -> set[int]:
    """Ranges may overlap, and each number is visited once."""
    numbers: set[int] = set()
    reached = 1
    for each in sorted(ranges, key=lambda each: each.start):
        numbers.update(range(max(each.start, reached), min(each.stop, last + 1)))
        reached = max(reached, each.stop)
    return numbers


def _list_places(span: Span, height: int, width: int, budget: Budget, cause: str) -> Iterator[Place]:
    rows, columns = range(span.top, min(span.bottom, height) + 1), range(span.left, min(span.right, width) + 1)
    budget.add_free(len(rows) * len(columns), cause)
    return ((row, column) for column in columns for row in rows) if rows else iter(())


def _find_copies(
    merged: Sequence[Span], stored: Mapping[Place, StoredCell], height: int, width: int, budget: Budget
) -> dict[Place, Place]:
    """For each cell that a merged one covers, the first of those."""
    copies: dict[Place, Place] = {}
    for span in merged:
        if (first := (span.top, span.left)) not in copies:
            # An empty one matters only for what it hides, so its reach is of no account.
            places = _list_places(span, height, width, budget, f"has a merged range at {_name_cell(first)}")
            copies |= {place: first for place in places if place != first and (first in stored or place in stored)}
    return copies


def _find_rules(
    rules: Sequence[ConditionalFormat], height: int, width: int, budget: Budget
) -> dict[Place, list[ConditionalFormat]]:
    by_place = defaultdict(list)
    for rule in dict.fromkeys(rules):
        for place in _list_places(rule.span, height, width, budget, "has a range of conditional formats"):
            by_place[place].append(rule)
    return by_place


def _add_cell(
    collector: CellCollector, cell: StoredCell, rules: Sequence[ConditionalFormat], sheet: StoredSheet, budget: Budget
) -> None:
    place, location, font = (cell.row, cell.column), Location(budget.file, cell.row, cell.column), cell.style.font
    try:
        runs, kind, remarks = _show(cell, cell.style.number_format, sheet, collector.is_exported)
        for rule in rules:
            if rule.number_format != "" and not collector.is_exported:
                _check_rule(cell, rule, sheet, runs)
    except CellError as error:
        collector.add_fault(place, location, _describe(cell), error)
        return
    budget.add_characters(sum(len(run.text) + 20 * bool(index) for index, run in enumerate(runs)))
    if any(rule.strikes or rule.hides for rule in rules):
        remarks = (*remarks, Remark(_MAY_BE_STRUCK))
    if any(run.font.colour == cell.style.background and run.text.strip() for run in runs):
        remarks = (*remarks, Remark(_INVISIBLE))
    collector.remarks += [(place, remark) for remark in remarks]
    if len(runs) == 1 and runs[0].font is font and _is_plain(font) and is_plain_text(runs[0].text):
        collector.cells[place] = GridCell(tidy(runs[0].text), location, kind)
    else:
        collector.add_runs(place, location, runs, kind)


@lru_cache(maxsize=256)
def _is_plain(font: Font) -> bool:
    return font.position == "normal" and not font.is_struck and not is_symbol_font(font.name)


def _describe(cell: StoredCell) -> str:
    """Enough to tell whether a cell that is not understood stands among numbers."""
    value = cell.value.number if isinstance(cell.value, ShownNumber) else cell.value
    return f"{value:.15g}" if isinstance(value, float) else "?"


def _check_rule(cell: StoredCell, rule: ConditionalFormat, sheet: StoredSheet, runs: Sequence[Run]) -> None:
    bare = cell._replace(value=cell.value.number) if isinstance(cell.value, ShownNumber) else cell
    try:
        is_same = _show(bare, rule.number_format, sheet, False)[0] == runs
    except CellError:
        is_same = False
    if not is_same:
        raise CellError(
            "a conditional format may show this cell in another number format. "
            "Delete that rule, and give the cell its number format directly."
        )


def _show(
    cell: StoredCell, code: str | None, sheet: StoredSheet, is_exported: bool
) -> tuple[Sequence[Run], Kind, tuple[Remark, ...]]:
    value, font = cell.value, cell.style.font
    if isinstance(value, float | ShownNumber):
        text, kind, remarks = _show_number(value, code, sheet, is_exported and not cell.is_formula)
        if kind == "number" and (marked := _MARKED.fullmatch(text)):
            return (Run(marked[1], font), Run(marked[2], font._replace(position="raised"))), kind, remarks
        return (Run(text, font),), kind, remarks
    if isinstance(value, ShownDate):
        return (Run(value.text, font),), "date", ()
    if isinstance(value, str | tuple):
        return _show_text((Run(value, font),) if isinstance(value, str) else value, code, font)
    if isinstance(value, bool):
        return (Run(str(value).upper(), font),), "text", ()
    if isinstance(value, CellError):
        raise value.with_traceback(None)
    assert_never(value)


def _show_number(value: float | ShownNumber, code: str | None, sheet: StoredSheet, keeps_digits: bool) -> Shown:
    number = value.number if isinstance(value, ShownNumber) else value
    if keeps_digits:  # Formatting a column of an exported workbook edits none of its cells.
        try:
            shown = format_number(number, code, sheet.epoch)
        except CellError:
            return format_number(number, "General")
        if shown.kind == "date" or (shown.kind == "number" and not shown.remarks):
            return shown
        is_percent = shown.text.endswith("%") and all(remark.topic == ROUNDED for remark in shown.remarks)
        return format_number(number, f"0.{'#' * 15}%" if is_percent else "General")
    if sheet.hides_zeros and not number:
        return Shown("", "text", (Remark(HIDDEN, "0, as the sheet shows no zeros"),))
    shown = format_number(number, code, sheet.epoch)
    if isinstance(value, ShownNumber) and "General" not in (code or "") and _strip(value.text) != _strip(shown.text):
        raise reject_format(code)
    return shown


def _strip(text: str) -> str:
    """The digits, which are the same in every language."""
    return re.sub("[^0-9]", "", text).lstrip("0")


def _show_text(runs: Sequence[Run], code: str | None, font: Font) -> tuple[Sequence[Run], Kind, tuple[Remark, ...]]:
    if sum(len(run.text) for run in runs) > LONGEST_TEXT:
        raise CellError(f"this cell has more than {LONGEST_TEXT} characters. Shorten it.")
    around = split_text_format(code)
    if around is None or (len(around) == 2 and not "".join(around).strip()):
        return runs, "text", ()
    if len(around) > 2 or (len(runs) > 1 and len(around) > 1):  # Programs differ in what they do with runs.
        raise reject_format(code)
    if len(around) == 2:
        return (Run(runs[0].text.join(around), runs[0].font),), "text", ()
    if len(runs) > 1 or around[0].strip():
        raise reject_format(code)
    return (Run("", font),), "text", (Remark(HIDDEN, shorten(runs[0].text, 20)),)


def _remark_on_rows(cells: Mapping[Place, GridCell], hidden: set[int]) -> Iterator[tuple[str, Remark]]:
    """A row is struck if its first cell is, and most of the others."""
    wanted = hidden | {row for (row, _), cell in cells.items() if cell.is_struck}
    rows = defaultdict(list)
    for place in sorted(place for place in cells if place[0] in wanted):
        rows[place[0]].append(place)
    for line, places in rows.items():
        first, struck = cells[places[0]], [place for place in places if cells[place].is_struck]
        if line in hidden:
            yield f"row {line}", Remark(_HIDDEN_ROW, shorten(first.text, 30))
        if first.is_struck and 2 * len(struck) > len(places):
            yield f"row {line}", Remark(_STRUCK_ROW, shorten(first.text, 30))
        else:
            yield from ((_name_cell(at), Remark(_STRUCK_CELL, shorten(cells[at].text, 20))) for at in struck)
