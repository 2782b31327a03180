"""Divides a sheet into the areas of its tables, which stand side by side or below each other."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.footnotes import find_explained_marks, is_footnote, take_marks
from truesheet.importing.spreadsheet.grid import Grid, GridCell, format_column
from truesheet.importing.spreadsheet.rows import (
    GridRow,
    count_cells,
    count_numbers,
    count_words,
    find_start,
    is_counting,
    is_note,
    is_rule,
    mask_numbers,
)
from truesheet.importing.spreadsheet.typed_numbers import is_absent, is_quantity

# How many rows are looked at to judge a boundary.
_SAMPLE = 30
_DEEPEST_NESTING = 4


@dataclass(frozen=True)
class Area:
    """The rows of one table and of the text around it, cut to its columns. `left` is the index of the first.

    `preamble` has rows above it that are known to be no part of the table.
    """

    rows: Sequence[GridRow]
    left: int = 0
    preamble: Sequence[GridRow] = ()
    remarks: tuple[str, ...] = ()


def find_areas(grid: Grid, file: str) -> list[Area]:
    """Every filled cell is in one of them. Typed footnote marks have become marks of their cells."""
    width = max((len(row) for row in grid.rows), default=0)
    if width * len(grid.rows) > 2 * limits.NODES:
        raise UsageError(
            f"{file} has {len(grid.rows)} rows of up to {width} cells, which is too large. Delete stray cells."
        )
    rows = [[*row, *[GridCell("", row[-1].location)] * (width - len(row))] for row in grid.rows if not is_rule(row)]
    if explained := find_explained_marks(rows):
        rows = [[take_marks(cell, explained) for cell in row] for row in rows]
    return _divide(Area(rows), _DEEPEST_NESTING) if rows else []


def _divide(area: Area, depth: int) -> list[Area]:
    areas = _divide_across(area)
    areas = areas if len(areas) > 1 else _divide_down(areas[0])
    return [part for own in areas for part in _divide(own, depth - 1)] if len(areas) > 1 and depth else areas


def _find_wide(rows: Iterable[GridRow]) -> list[GridRow]:
    return [row for row in rows if count_cells(row) > 1]


def _divide_across(area: Area) -> list[Area]:
    """At an empty column, or where the header starts over, if a table of its own follows."""
    wide = _find_wide(area.rows)
    width = len(area.rows[0])
    used = [at for at in range(width) if any(row[at].text for row in wide)]
    if len(used) < 4 or len(wide) < 2:
        return [area]
    starts = [used[0], *(at for before, at in pairwise(used) if at > before + 1 or _is_restart(wide, used[0], at))]
    cuts = [0]
    for start, end in pairwise([*starts[1:], width]):
        left, right = ([row[low:high] for row in wide] for low, high in ((cuts[-1], start), (start, end)))
        is_far = start - 1 not in used and start - 2 not in used
        if _are_two_tables(_find_wide(left), _find_wide(right), is_far):
            cuts.append(start)
    if len(cuts) == 1:
        gaps = [
            format_column(area.left + at - 1) for at in starts[1:] if at - 1 not in used and used[1] < at < used[-1]
        ]
        advice = "if two stand side by side, leave two empty columns between them"
        remarks = [f"the empty column {gap} is taken for a gap within one table; {advice}" for gap in gaps]
        return [replace(area, remarks=tuple(dict.fromkeys((*area.remarks, *remarks))))]
    return [
        Area([row[low:high] for row in area.rows], area.left + low, () if low else area.preamble)
        for low, high in pairwise([*cuts, width])
    ]


def _is_restart(wide: Sequence[GridRow], first: int, at: int) -> bool:
    """Whether the first two headers come again, as where a long table is set in two halves."""
    row = wide[0]
    texts = [cell.text for cell in (*row[first : first + 2], *row[at : at + 2]) if cell.text and not cell.is_copy]
    return at > first + 1 and len(texts) == 4 and texts[:2] == texts[2:] and not any(map(is_quantity, texts))


def _has_ids(wide: Sequence[GridRow], at: int) -> bool:
    """Whether the column has a different name in nearly each row that goes on to its right."""
    texts = [row[at].text for row in wide[:_SAMPLE] if count_cells(row[at:]) > 1]
    names = {text for text in texts if text and not is_quantity(text) and not is_absent(text)}
    return len(names) > 1 and len(names) >= 0.7 * len(texts)


def _are_two_tables(left: Sequence[GridRow], right: Sequence[GridRow], is_far: bool) -> bool:
    """`is_far` says that more than one empty column lies between them."""
    if len(left) < 2 or len(right) < 2:
        return False
    first = min(map(find_start, left))
    ids, other_ids = [row[first].text for row in left], [row[0].text for row in right]
    if ids == other_ids and left[0][first + 1].text != right[0][1].text:  # A wide table repeats its ids, for the eye.
        return False
    is_header = [not _has_value(row) for row in left[:3]]
    if any(own and own == other and is_named for own, other, is_named in zip(ids, other_ids, is_header, strict=False)):
        return True
    if not all(_has_numbers(rows) for rows in (left, right)):
        return _has_ids(right, 0) and (is_far or _find_lines(left) != _find_lines(right))
    (top, bottom), (other_top, other_bottom) = _find_lines(left), _find_lines(right)
    has_header = count_words(right[0], range(len(right[0]))) > 1
    is_offset = other_top > top + 1 or other_top < top - 1 or other_bottom > bottom
    is_unbroken = len(right) == other_bottom - other_top + 1
    is_shorter = other_bottom < bottom - 1 and is_unbroken and len(set(other_ids)) == len(other_ids)
    return _has_ids(right, 0) or (has_header and (is_far or is_offset or is_shorter))


def _find_lines(rows: Sequence[GridRow]) -> tuple[int, int]:
    return max(cell.location.line for cell in rows[0]), max(cell.location.line for cell in rows[-1])


def _has_numbers(rows: Iterable[GridRow]) -> bool:
    return any(map(_has_value, rows))


def _has_value(row: GridRow) -> bool:
    """Whether a number stands after its first cell."""
    return count_cells(row) > 1 and any(is_quantity(cell.text) for cell in row[find_start(row) + 1 :])


def _divide_down(area: Area) -> list[Area]:
    rows, areas, preamble = area.rows, list[Area](), area.preamble
    start, seen = 0, list[int]()
    for at, row in enumerate(rows):
        if count_cells(row) < 2 or (is_note(row) and seen and at > seen[-1] + 1 and not _has_value(row)):
            continue
        if seen and _is_new_header(rows, start, seen, at):
            cut = _find_cut(rows, seen[-1], at)
            if areas or _is_table([rows[index] for index in seen[:_SAMPLE]]):
                areas.append(Area(rows[start:cut], area.left, preamble))
                preamble = ()
            else:
                preamble = (*preamble, *rows[start:cut])
            start, seen = cut, []
        seen.append(at)
    return [*areas, Area(rows[start:], area.left, preamble, () if areas else area.remarks)]


def _is_table(wide: Sequence[GridRow]) -> bool:
    """As opposed to a block of pairs such as 'Date: 2024' at the top of a sheet."""
    if len(wide) < 2 or 2 * sum(row[find_start(row)].text.endswith(":") for row in wide) >= len(wide):
        return False
    return max(map(count_cells, wide)) > 2 or all(map(_has_value, wide[2:] or wide[1:]))


def _is_new_header(rows: Sequence[GridRow], start: int, seen: Sequence[int], at: int) -> bool:
    """`seen` are the rows of several cells that the table from `start` has so far."""
    row, is_apart = rows[at], at > seen[-1] + 1
    if not is_apart and (_has_value(row) or not _has_value(rows[at - 1])):
        return False
    header, above = rows[seen[0]], [rows[index] for index in seen[-_SAMPLE:]]
    below = _take_block(rows[at + 1 : at + _SAMPLE])
    if not below:
        return False
    if any(_list_texts(row) == _list_texts(rows[index]) for index in seen[:3]):
        is_repeated = _list_texts(row) == _list_texts(header)
        return is_repeated and (_is_retitled(rows, start, seen, at) or _has_other_units(rows, seen, at))
    first = min(map(find_start, (row, *below)))
    lead, has_same_corner = row[first].text, bool(row[first].text) and row[first].text == header[first].text
    if re.search("[0-9]", lead) and mask_numbers(lead) in {mask_numbers(own[first].text) for own in above[1:]}:
        return False
    if _has_value(row):
        is_titled = any(count_cells(own) for own in rows[seen[-1] + 1 : at]) and not _has_bands(rows, seen)
        is_unlike = not re.search("[0-9]", lead) and all(re.search("[0-9]", own[first].text) for own in below)
        is_headed = not _has_value(header) or has_same_corner
        is_worded = count_words(row, _find_numeric(below, first)) > count_numbers(row, range(len(row)))
        return is_unlike and (has_same_corner or (is_headed and (is_worded or (is_titled and bool(lead)))))
    if not is_apart:
        has_unit = any(re.search(r"\w ?\[.+\]$", cell.text) for cell in row) and bool(lead)
        is_in_body = len(above) > 2 and not is_counting(above[-1]) and _has_value(above[-2])
        return is_in_body and (has_same_corner or has_unit) and _has_value(below[0])
    if numeric := _find_numeric(below, first):
        if len(seen) == 1 or not (_has_numbers(above) or lead):  # An empty row within a header.
            return False
        named = {index for own in (row, *below[:2]) for index in numeric if count_words(own, [index])}
        words = {row[index].text for index in numeric}
        is_uniform = len(words) == 1 < len(numeric) and not any(row[index].is_copy for index in numeric)
        is_text_row = len(numeric) == 1 and _list_columns([row]) == _list_columns(above) and not has_same_corner
        is_known = any(row[index].text == own[index].text != "" for own in above[2:] for index in numeric)
        is_plain_row = is_text_row and not any(re.search("[0-9]", own[first].text) for own in (*above, *below))
        return 2 * len(named) > len(numeric) and not (is_uniform or is_known or is_plain_row)
    # Two columns of words below a table are its legend.
    is_reshaped = _list_columns([row, *below]) != _list_columns([header, *above])
    return has_same_corner or (count_cells(row) > 2 and len(seen) > 1 and (is_reshaped or _has_numbers(above)))


def _take_block(rows: Sequence[GridRow]) -> list[GridRow]:
    """The rows of several cells, up to the first empty row after them."""
    block: list[GridRow] = []
    for row in rows:
        if block and not count_cells(row):
            break
        block += [row] if count_cells(row) > 1 else []
    return block


def _find_numeric(rows: Sequence[GridRow], first: int) -> list[int]:
    valued = [row for row in rows if _has_value(row)]
    columns = range(first + 1, len(rows[0]))
    return [at for at in columns if 2 * sum(is_quantity(row[at].text) for row in valued) > len(valued)]


def _list_texts(row: GridRow) -> list[str]:
    return [cell.text for cell in row]


def _list_columns(rows: Sequence[GridRow]) -> set[int]:
    return {at for row in rows for at, cell in enumerate(row) if cell.text}


def _has_bands(rows: Sequence[GridRow], seen: Sequence[int]) -> bool:
    """Whether a heading stands between the header and the first row."""
    first = next((at for at in seen[1:_SAMPLE] if _has_value(rows[at])), seen[-1])
    return any(count_cells(row) == 1 and find_start(row) < 2 for row in rows[seen[0] : first])


def _has_other_units(rows: Sequence[GridRow], seen: Sequence[int], at: int) -> bool:
    """Whether a header that begins as before differs in a lower row, as in its units."""
    end = next((index for index in seen[1:_SAMPLE] if _has_value(rows[index])), seen[0])
    first = find_start(rows[seen[0]])
    for old, new in zip(rows[seen[0] + 1 : end], rows[at + 1 : at + _SAMPLE], strict=False):
        if _has_value(new) or old[first].text != new[first].text:
            break
        if _list_texts(old) != _list_texts(new) and all(any(c.text for c in own[first + 1 :]) for own in (old, new)):
            return True
    return False


def _is_retitled(rows: Sequence[GridRow], start: int, seen: Sequence[int], at: int) -> bool:
    """Whether a repeated header has a title of its own. Otherwise the table only goes on, as on a new page."""
    old, new = (
        [row[find_start(row)].text for row in own if count_cells(row) and not is_note(row)]
        for own in (rows[start : seen[0]], rows[_find_cut(rows, seen[-1], at) : at])
    )
    is_continued = bool(old and new) and bool(
        re.fullmatch(rf"{re.escape(old[0])}(?:\W+(?i:cont|forts|segue).*)?", new[0])
    )
    return bool(new) and not is_continued and not _has_bands(rows, seen)


def _find_cut(rows: Sequence[GridRow], last: int, header: int) -> int:
    """Of the lines between two tables, the last paragraph is the lower one's title, unless it is a note."""
    cut = header
    while cut > last + 1 and not count_cells(rows[cut - 1]):
        cut -= 1
    end = cut
    while cut > last + 1 and count_cells(row := rows[cut - 1]) and not is_footnote(row[find_start(row)]):
        cut -= 1
    if cut < end < header:
        is_attached = bool(count_cells(rows[cut - 1]))
        if is_attached or is_note(rows[cut]) or rows[cut][find_start(rows[cut])].text.endswith("."):
            return end
    return cut
