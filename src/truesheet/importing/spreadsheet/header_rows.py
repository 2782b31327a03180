"""Tells which rows of a table are its header, and which of those gives the units."""

import re
from collections.abc import Sequence
from itertools import pairwise

from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.header_units import is_unit_row, read_unit
from truesheet.importing.spreadsheet.rows import (
    GridRow,
    count_cells,
    count_numbers,
    count_words,
    find_start,
    is_comment,
    is_counting,
    is_naming_columns,
    mask_numbers,
)
from truesheet.importing.spreadsheet.typed_numbers import is_quantity

SAMPLE_ROWS = 50
_WORDED_VALUE = re.compile(r"(?i)(?:(?:ca|circa|approx|about|etwa|max|min|up to|bis|ab|from|fino a)\.? ?|[~≈] ?)[0-9]")
_ROW_LABEL = re.compile(
    r"(?i)[\[(]?(?:units?|einheit(?:en)?|unità.*|u\.m\.|symbol|simbolo|(?:formel|kurz)zeichen)[\])]?:?"
)


def clear_row_label(row: GridRow, first: int) -> GridRow:
    """'Unit' or 'Symbol' in the first column says what the row is, and not what the column is."""
    return [
        cell._replace(text="") if at == first and _ROW_LABEL.fullmatch(cell.text) else cell
        for at, cell in enumerate(row)
    ]


def take_units(header: Sequence[GridRow], numeric: Sequence[int]) -> tuple[list[GridRow], GridRow | None]:
    """The header without its row of units, and that row. Symbols such as s and m may pass as units too."""
    candidates: list[tuple[int, int, GridRow]] = []
    for at, (upper, row) in enumerate(pairwise(header), 1):
        # What is merged with the cell above is no unit.
        own = [GridCell("", c.location) if c.location == u.location else c for c, u in zip(row, upper, strict=True)]
        texts = [own[index].text for index in numeric]
        above = [next((line[index].text for line in header[at - 1 :: -1] if line[index].text), "") for index in numeric]
        if is_unit_row(texts, above):
            candidates.append((sum(min(len(text), 2) for text in texts if read_unit(text)), at, own))
    _, level, units = max(candidates, default=(0, None, None))
    return [row for at, row in enumerate(header) if at != level], units


def _is_preamble(row: GridRow, following: GridRow, first: int, usual: int) -> bool:
    """A title, a comment, or a pair such as 'Date: 2024'."""
    count = count_cells(row)
    if count == 0:
        return True
    is_over_a_gap = count_cells(following) > 1 and not following[first].text
    if count == 1:
        return find_start(row) <= first or not (count_cells(following) > 1 and any(c.text for c in following[:-1]))
    if is_comment(row):
        return count < usual or count_cells(following) < 2 or not any(is_quantity(c.text) for c in following[1:])
    is_short = count < usual and not any(cell.text for cell in row[first + 2 :])
    is_apart = count < usual and not count_cells(following) and 3 * count <= 2 * usual
    is_pair = is_short and bool(row[first].text) and not is_over_a_gap and not following[first].is_copy
    labels = [at for at, cell in enumerate(row) if cell.text.endswith(":")]
    has_labels = any(after.text and not after.text.endswith(":") for at in labels for after in row[at + 1 : at + 2])
    is_labelled = (labels[:1] == [find_start(row)] and count == 2) or (
        has_labels and not all(c.text for c in row[first:])
    )
    return is_labelled or is_pair or is_apart


def _skip_letterhead(rows: Sequence[GridRow], first: int, numeric: Sequence[int]) -> int:
    """Where the rows right above the first values name all columns, what stands apart above them is no header."""
    at = next((at for at, row in enumerate(rows[:SAMPLE_ROWS]) if 2 * count_numbers(row, numeric) > len(numeric)), 0)
    filled = [index for index, cell in enumerate(rows[at]) if cell.text]
    while at and count_cells(rows[at - 1]) < 2:
        at -= 1
    end = at
    while at and count_cells(rows[at - 1]) and (count_cells(rows[at - 1]) > 1 or find_start(rows[at - 1]) > first):
        at -= 1
    is_whole = all(any(row[index].text for row in rows[at:end]) for index in (first, *filled))
    return at if is_whole and not any(is_comment(row) for row in rows[at:end]) else 0


def find_header(rows: Sequence[GridRow], first: int, numeric: Sequence[int], usual: int) -> tuple[int, int]:
    """Where the header begins, and where the body does. They are the same in a table without a header."""
    pairs = enumerate(zip(rows, [*rows[1:], rows[-1]], strict=True))
    least = _skip_letterhead(rows, first, numeric)
    top = next((at for at, pair in pairs if at >= least and not _is_preamble(*pair, first, usual)), least)
    row, following = rows[top], rows[top : top + SAMPLE_ROWS]
    is_numbered = is_counting(row) and len(following) > 2 and 0 < count_words(following[1], numeric) == len(numeric)
    if count_numbers(row, numeric) > count_words(row, numeric) and not (
        is_numbered or is_naming_columns(following, first)
    ):
        return top, top
    start = top + 1
    while start < min(len(rows) - 1, top + SAMPLE_ROWS):
        gap = not count_cells(rows[start]) and not rows[start + 1][first].text
        if not _is_header_row(rows[top:start], rows[start + gap : start + SAMPLE_ROWS], first, numeric):
            break
        start += 1 + gap
    return top, start


def _is_header_row(header: Sequence[GridRow], rest: Sequence[GridRow], first: int, numeric: Sequence[int]) -> bool:
    """Whether the first of the `rest` goes on with the header."""
    row, corner = rest[0], rest[0][first]
    if not any(cell.text for cell in row[first + 1 :]) or (count_cells(row) == 1 and corner.text):
        return False
    if corner.is_copy or (len(header) == 1 and is_counting(header[0]) and not count_numbers(row, numeric)):
        return True
    ids = [later[first].text for later in rest[1:] if count_cells(later) > 1]
    if is_counting(row) and ids and is_numbering(row, [*header, row], first):
        # Where the ids count on, the numbers are values.
        is_next = corner.text.isdecimal() and ids[0] == str(int(corner.text[:9]) + 1)
        is_like_values = count_cells(row) < 4 and ids[0].isdecimal() and corner.text.isdecimal()
        return not (is_next or is_like_values)
    has_gaps = any(row[at].text and not any(own[at].text and not own[at].is_copy for own in header) for at in numeric)
    if count_numbers(row, numeric):
        is_mostly_words = count_words(row, numeric) > count_numbers(row, numeric) and not corner.text
        is_corner_free = not corner.text or not header[-1][first].text
        return is_mostly_words or (has_gaps and is_corner_free and is_naming_columns(rest, first))
    if not numeric:
        return not corner.text and all(ids) and not all(c.text and not c.is_copy for c in header[-1][first:])
    is_like_an_id = bool(re.search("[0-9]", corner.text)) and mask_numbers(corner.text) in map(mask_numbers, ids)
    texts = [row[at].text for at in numeric]
    if is_unit_row(texts, [header[-1][at].text or header[0][at].text for at in numeric]) and not is_like_an_id:
        return True
    # A row that says 'to follow' throughout, or n/a somewhere, is a product without values.
    has_no_values = (len(set(texts)) == 1 < len(texts) and bool(header[-1][first].text)) or "n/a" in texts
    if corner.text and header[-1][first].text and not has_gaps and _is_like_rows(row, rest[1:], first, numeric):
        return False
    return count_words(row, numeric) > 0 and not is_like_an_id and not (corner.text and has_no_values)


def _is_like_rows(row: GridRow, later: Sequence[GridRow], first: int, numeric: Sequence[int]) -> bool:
    """Whether a row without numbers has a value such as 'ca. 2', or codes like those below it."""

    def mask(text: str) -> str:
        return re.sub("[A-Z]", "A", mask_numbers(text))

    codes = [at for at in range(first, len(row)) if at not in numeric and row[at].text.isupper()]
    has_code = any(mask(row[at].text) == mask(own[at].text) for at in codes for own in later)
    return has_code or any(_WORDED_VALUE.match(row[at].text) for at in numeric)


def is_numbering(row: GridRow, header: Sequence[GridRow], first: int) -> bool:
    """Whether it counts columns that the other rows have named. Under one heading, 1, 2 and 3 are names."""
    others = [own for own in header if own is not row]
    if not (others and is_counting(row)):
        return False
    filled = [at for at, cell in enumerate(row) if cell.text]
    if row[first].text and not row[first].is_copy:
        return bool(re.search(r"(?<![0-9])[01](?![0-9])", row[first].text))
    return all(any(own[at].text and not own[at].is_copy for own in others) for at in filled)
