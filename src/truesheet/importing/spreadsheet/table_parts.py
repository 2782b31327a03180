"""Finds the parts of the table in an area: its header and rows, the headings between them, and the text around it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median_high

from truesheet.errors import make_refusal
from truesheet.hints import format_list, shorten
from truesheet.importing.spreadsheet.areas import Area
from truesheet.importing.spreadsheet.footnotes import Note, format_marked, read_note, read_notes
from truesheet.importing.spreadsheet.grid import Grid, GridCell, format_column
from truesheet.importing.spreadsheet.header_rows import (
    SAMPLE_ROWS,
    clear_row_label,
    find_header,
    is_numbering,
    take_units,
)
from truesheet.importing.spreadsheet.rows import (
    GridRow,
    count_cells,
    count_numbers,
    find_start,
    is_comment,
    is_note,
    mask_numbers,
)
from truesheet.importing.spreadsheet.typed_numbers import is_absent, is_quantity

_MOST_NAMED = 8


@dataclass(frozen=True)
class TableParts:
    """The cells of one table. Its rows hold only the `columns` in use, which are indexes in the grid.

    `bands` has, for each row of the body, the heading that it stands under. `around` are the cells of those headings
    and of the notes.
    """

    above: Sequence[Note]
    header: Sequence[GridRow]
    units: GridRow | None
    body: Sequence[GridRow]
    bands: Sequence[str | None]
    below: Sequence[Note]
    columns: Sequence[int]
    around: Sequence[GridCell]
    remarks: Sequence[str]


@dataclass
class _Body:
    """The rows below a header, sorted by what they are. `strays` are in doubt, each with what it is taken for."""

    rows: list[GridRow] = field(default_factory=list)
    bands: list[str | None] = field(default_factory=list)
    band_rows: list[GridRow] = field(default_factory=list)
    notes: list[GridRow] = field(default_factory=list)
    repeats: list[GridRow] = field(default_factory=list)
    strays: list[tuple[GridRow, str]] = field(default_factory=list)


def find_table_parts(area: Area, grid: Grid) -> TableParts | None:
    """None if the area has no row of several cells. The body may be empty."""
    rows, remarks = area.rows, list(area.remarks)
    wide = [row for row in rows if count_cells(row) > 1 and not is_comment(row)]
    if not wide:
        return None
    usual = median_high(count_cells(row) for row in wide)
    full = [row for row in wide if 2 * count_cells(row) >= usual]
    first = min(find_start(row) for row in full)
    numeric = _find_numeric(full, first)
    top, start = find_header(rows, first, numeric, usual)
    header = [row for row in rows[top:start] if count_cells(row)]
    body = _sort_body(rows[start:], header, [row for row in rows[:top] if count_cells(row)], first, numeric)
    _refuse_overflow(grid, area, header, body.rows)
    if numbering := next((row for row in header if is_numbering(row, header, first)), None):
        header.remove(numbering)
        remarks.append(f"line {_find_line(numbering)} only numbers the columns, and is left out")
    if body.repeats:
        lines = format_list([str(_find_line(row)) for row in body.repeats])
        remarks.append(f"the title or header is repeated in line {lines}, and the table goes on below it")
    columns = [at for at in range(len(rows[0])) if any(row[at].text or row[at].marks for row in (*header, *body.rows))]
    while header and (aside := _find_aside(header, body.rows, columns)):
        remarks.append(
            f"column {format_column(area.left + columns.pop())} stands apart and has no header, so "
            f"{format_list([repr(shorten(text, 30)) for text in aside], 3)} is left out; give it a header to read it"
        )
    header, unit_row = take_units(
        [clear_row_label(row, first) if at else row for at, row in enumerate(header)], numeric
    )
    remarks += (
        f"line {_find_line(row)}, which begins with '{shorten(row[first].text)}', is read as part of the header; "
        "if it is a row, move it below one that has numbers"
        for upper, row in pairwise(header)
        if row[first].text and upper[first].text and not row[first].is_copy and not any("[" in c.text for c in row)
    )
    remarks += (
        f"'{shorten(row[find_start(row)].text)}' in line {_find_line(row)} stands alone, and is read as {what}; "
        "if it heads a group, give the first rows a heading too"
        for row, what in body.strays[:_MOST_NAMED]
    )
    above = [row for row in (*area.preamble, *rows[:top]) if count_cells(row)]
    joiner = ", " if grid.separator == "," else " "
    below = read_notes(body.notes, joiner, remarks)
    return TableParts(
        [note for row in above if (note := read_note(row, joiner)).text],
        [[row[at] for at in columns] for row in header],
        unit_row and [unit_row[at] for at in columns],
        [[row[at] for at in columns] for row in body.rows],
        body.bands,
        below,
        [area.left + at for at in columns],
        [cell for row in (*above, *body.band_rows, *body.notes) for cell in row if cell.text],
        remarks,
    )


def _find_line(row: GridRow) -> int:
    return max(cell.location.line for cell in row if cell.text)


def _find_numeric(full: Sequence[GridRow], first: int) -> list[int]:
    """The columns of numbers. Of the header, only two rows that have a first cell of their own may count against it."""
    rows = [
        row
        for row in full[-400:]
        if (row[first].text and not row[first].is_copy) or count_numbers(row, range(len(row)))
    ]
    numeric = []
    for at in range(first + 1, len(full[0])):
        texts = [row[at].text for row in rows if row[at].text and not is_absent(row[at].text)]
        numbers = sum(map(is_quantity, texts))
        numeric += [at] if numbers and 2 * numbers >= len(texts) - 2 else []
    return numeric


def _sort_body(
    rows: Sequence[GridRow], header: Sequence[GridRow], above: Sequence[GridRow], first: int, numeric: Sequence[int]
) -> _Body:
    body = _Body()
    repeats = [[cell.text for cell in row] for row in header]
    title = re.compile(rf"{re.escape(above[0][find_start(above[0])].text)}(?:\W+\w+\W*)?" if above else "(?!)")
    kept: list[GridRow] = []
    for at, row in enumerate(rows):
        is_title = count_cells(row) == 1 and bool(title.fullmatch(row[find_start(row)].text))
        is_title = is_title and any([cell.text for cell in own] in repeats for own in rows[at + 1 : at + 3])
        (body.repeats if is_title or [cell.text for cell in row] in repeats else kept).append(row)
    end = _find_end(kept, first)
    kept, pairs = kept[:end], [row for row in kept[end:] if count_cells(row)]
    with_values = [at for at, row in enumerate(kept) if _has_values(row, numeric)]
    shapes = {mask_numbers(kept[at][first].text) for at in with_values}
    last = with_values[-1] if with_values else -1
    # A lone name is a heading only if the first rows have one too. Otherwise it is a row that lacks its values.
    has_bands = next((count_cells(row) for row in kept if count_cells(row) and not is_comment(row)), 0) == 1
    levels: list[str] = []  # The headings that the next row stands under, the outermost first.
    fresh, is_apart = 0, False
    for at, row in enumerate(kept):
        if not (count := count_cells(row)):
            is_apart = bool(body.rows)
            continue
        lead = row[find_start(row)]
        is_merged_line = count == 1 and any(cell.is_copy and cell.text for cell in row[first + 1 :])
        is_like_an_id = bool(re.search("[0-9]", lead.text)) and mask_numbers(lead.text) in shapes
        is_mark_and_words = count == 2 and is_apart and at > last and len(lead.text) < 3
        is_row = is_like_an_id and find_start(row) == first and not (is_mark_and_words or is_merged_line)
        if is_row or _has_values(row, numeric):
            pass
        elif is_note(row) or (at > last and (is_apart or body.notes or (count == 1 and " " in lead.text))):
            body.notes.append(row)
            continue
        elif count == 1 and at < last and find_start(row) <= first + 1:
            if has_bands and any(count_cells(own) > 1 for own in kept[at + 1 : min(at + 3, last) + 1]):
                # A heading replaces the innermost one, and a run of headings as many as it is long.
                levels = [
                    *levels[: max(len(levels) - fresh - 1, 0)],
                    *levels[len(levels) - fresh :],
                    format_marked(lead),
                ]
                fresh += 1
                body.band_rows.append(row)
                continue
            body.strays.append((row, "a note" if is_merged_line else "a row"))
            if is_merged_line:
                body.notes.append(row)
                continue
        body.rows.append(row)
        body.bands.append(", ".join(levels) or None)
        fresh, is_apart = 0, False
    body.notes += body.band_rows[len(body.band_rows) - fresh :]  # No row follows these.
    body.notes += pairs
    return body


def _find_end(rows: Sequence[GridRow], first: int) -> int:
    """Pairs such as 'Density, 7850' that stand apart below a wider table are notes."""
    last = next((at for at in reversed(range(len(rows))) if count_cells(rows[at]) > 2), len(rows))
    end = next((at for at in range(last, len(rows)) if not count_cells(rows[at])), len(rows))
    shapes = {mask_numbers(row[first].text) for row in rows[:end][-SAMPLE_ROWS:]}
    is_apart = all(
        row[first].text and mask_numbers(row[first].text) not in shapes for row in rows[end:] if count_cells(row)
    )
    return end if is_apart and all("0" in shape for shape in shapes if shape) else len(rows)


def _has_values(row: GridRow, numeric: Sequence[int]) -> bool:
    if count_cells(row) < 2 or (is_comment(row) and count_numbers(row, numeric) < max(len(numeric), 1)):
        return False
    if not numeric:
        return not (count_cells(row) == 2 and is_note(row) and len(row[find_start(row)].text) < 4)
    return any(is_quantity(row[index].text) or is_absent(row[index].text) for index in numeric)


def _find_aside(header: Sequence[GridRow], body: Sequence[GridRow], columns: Sequence[int]) -> list[str]:
    """The texts of the last column, if it holds only a few remarks in the margin."""
    if len(columns) < 3 or columns[-1] == columns[-2] + 1 or any(row[columns[-1]].text for row in header):
        return []
    texts = [text for row in body if (text := row[columns[-1]].text)]
    return texts if 2 * len(texts) <= len(body) else []


def _refuse_overflow(grid: Grid, area: Area, header: Sequence[GridRow], body: Sequence[GridRow]) -> None:
    """A separator inside a value shifts the rest of its row."""
    if not (grid.separator and header):
        return
    lengths = {cell.location: len(row) for row in grid.rows for cell in row[min(area.left, len(row) - 1) :][:1]}
    most = max(lengths[row[0].location] for row in header)
    for row in body:
        if any(cell.text for cell in row[max(most - area.left, 0) :]):
            raise make_refusal(
                row[0].location,
                f"this row has {lengths[row[0].location]} cells, but the header has {most}. "
                f"Put a value that holds {grid.separator!r} in quotes, or give the last column a header.",
            )
