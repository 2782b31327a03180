"""Cuts a table down to the rows and columns around its suspect cells."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from truesheet.audit.flags import Flag
from truesheet.audit.page.shown_tables import Position, ShownColumn, ShownTable
from truesheet.document.audit_page import Excerpt, ExcerptCell, Mark
from truesheet.hints import shorten

_MOST_ROWS_UNCUT, _ROWS_AROUND, _MOST_ROWS_OF_EVIDENCE = 14, 2, 4
# In characters: what a printed page holds side by side, a cell's padding, and the most of a text that is shown.
_ROOM, _PADDING, _LONGEST_TEXT = 110, 2, 40


def find_position(table: ShownTable, flag: Flag) -> Position:
    return next(iter(table.find_positions(flag.cell)), Position(0, 0))


def split_passages(table: ShownTable, flags: Iterable[Flag]) -> list[list[Flag]]:
    """Runs of flags that stand on one page and near each other, in the order of the table."""
    passages: list[list[Flag]] = []
    first = last = 0
    page = None
    for flag in sorted(flags, key=lambda flag: find_position(table, flag)):
        row, place = find_position(table, flag).row, table.find_place(flag.cell.location)
        is_near = len(table.ids) <= _MOST_ROWS_UNCUT or (
            row - last <= 2 * _ROWS_AROUND + 1 and row - first < _MOST_ROWS_UNCUT
        )
        if not (passages and is_near and page == (place and place.page)):
            passages.append([])
            first = row
        passages[-1].append(flag)
        last, page = row, place and place.page
    return passages


def list_near_rows(table: ShownTable, flags: Sequence[Flag]) -> range:
    if len(table.ids) <= _MOST_ROWS_UNCUT:
        return range(len(table.ids))
    rows = [find_position(table, flag).row for flag in flags]
    return range(max(min(rows) - _ROWS_AROUND, 0), min(max(rows) + _ROWS_AROUND + 1, len(table.ids)))


def cut_excerpts(table: ShownTable, flags: Sequence[Flag], numbers: Mapping[Position, str]) -> list[Excerpt]:
    """`numbers` are those of all the table's suspects."""
    near = list_near_rows(table, flags)
    evidence: set[Position] = set()
    for flag in flags:
        row = find_position(table, flag).row
        cited = (cell for reason in flag.reasons for cell in reason.cells if cell.table == flag.cell.table)
        shared = (table.find_positions(cell) for cell in cited)
        evidence.update(min(own, key=lambda each: abs(each.row - row)) for own in shared if own)
    far = sorted({own.row for own in evidence} - set(near), key=lambda row: (abs(row - near[len(near) // 2]), row))
    chosen = {*near, *far[:_MOST_ROWS_OF_EVIDENCE]}
    # One row takes no more room than the line that would stand for it.
    edges = {-1, *chosen, len(table.ids)}
    rows = sorted(chosen | {row + 1 for row in edges if row + 2 in edges})
    suspect = {find_position(table, flag).column for flag in flags}
    needed = {0, *suspect, *(own.column for own in evidence if own.row in rows)}

    def show_cell(position: Position) -> ExcerptCell:
        column = table.columns[position.column]
        text = column.texts[position.row]
        if position in numbers:
            return ExcerptCell(text, "suspect", numbers[position])
        if column.locations[position.row] in table.doubts:
            return ExcerptCell(shorten(text, _LONGEST_TEXT) or "?", "doubtful")
        mark: Mark = "evidence" if position in evidence else ""
        return ExcerptCell(shorten(text, _LONGEST_TEXT), mark)

    excerpts = []
    for columns in _choose_columns([_measure_column(own, rows) for own in table.columns], needed, suspect):
        lines: list[Sequence[ExcerptCell] | int] = []
        for before, row in zip([-1, *rows], [*rows, len(table.ids)], strict=True):
            lines += [row - before - 1] if row > before + 1 else []
            lines += [[show_cell(Position(row, at)) for at in columns]] if row < len(table.ids) else []
        excerpts.append(Excerpt([table.columns[at].head._replace(is_needed=at in needed) for at in columns], lines))
    return excerpts


def _measure_column(column: ShownColumn, rows: Iterable[int]) -> int:
    """A head breaks between its words."""
    words = " ".join((column.head.above, column.head.name, column.head.unit)).split()
    return min(max(map(len, (*words, *(column.texts[row] for row in rows)))), _LONGEST_TEXT) + _PADDING


def _choose_columns(widths: Sequence[int], needed: Collection[int], suspect: Collection[int]) -> list[list[int]]:
    """For each excerpt: the ids, as many needed columns as fit, and in the room that is left those nearest to them."""
    # A suspect has its number beside it.
    widths = [width + 5 * (at in suspect) for at, width in enumerate(widths)]
    parts = [[0]]

    def has_room(at: int) -> bool:
        return sum(widths[own] for own in (*parts[-1], at)) <= _ROOM

    for at in sorted(set(needed) - {0}):
        if len(parts[-1]) > 1 and not has_room(at):
            parts.append([0])
        parts[-1].append(at)
    others = [at for at in range(len(widths)) if at not in needed] if len(parts) == 1 else []
    for at in sorted(others, key=lambda at: min(abs(at - own) for own in needed)):
        if has_room(at):
            parts[-1].append(at)
    return [sorted(part) for part in parts]
