"""Finds the table in a grid: its header and rows, the headings between them, and the text above and below."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median_high

from truesheet import limits
from truesheet.errors import UsageError, make_refusal
from truesheet.hints import shorten
from truesheet.importing.spreadsheet.grid import Grid, GridCell
from truesheet.importing.spreadsheet.headings import is_unit_row
from truesheet.importing.spreadsheet.typed_numbers import is_absent, is_quantity

Line = Sequence[GridCell]

_MOST_HEADER_ROWS = 4
_COMMENT = re.compile(r"#(?:\s|#|[^\W\d]{3}|$)|//")
_RULE = re.compile(r"```\w*|:?[-=]{3,}:?")
_NOTE = re.compile(r"[*¹²³†]|\(?[0-9a-z]\) |[^\W\d]+: ")


@dataclass(frozen=True)
class TableParts:
    """Rows hold only the `columns` in use. `bands` has, for each row of the body, the heading that it stands under."""

    above: Sequence[str]
    header: Sequence[Line]
    units: Line | None
    body: Sequence[Line]
    bands: Sequence[str | None]
    below: Sequence[str]
    columns: Sequence[int]


def find_table_parts(grid: Grid, file: str) -> TableParts:
    width = max((len(row) for row in grid.rows), default=0)
    if width * len(grid.rows) > 2 * limits.NODES:
        raise UsageError(
            f"{file} has {len(grid.rows)} rows of up to {width} cells, which is too large. Delete stray cells."
        )
    rows = [[*row, *[GridCell("", row[-1].location)] * (width - len(row))] for row in grid.rows if not _is_rule(row)]
    wide = [row for row in rows if _count(row) > 1 and not _is_comment(row)]
    if not wide:
        raise UsageError(f"{file} holds no table. Cells are separated by commas, semicolons, tabs or |.")
    usual = median_high(_count(row) for row in wide)
    full = [row for row in wide if 2 * _count(row) >= usual]
    first = min(_start(row) for row in full)
    numeric = [index for index in range(first + 1, width) if _holds_numbers([row[index] for row in full])]
    top, start = _header_span(rows, first, numeric, usual)
    header: list[Line] = [row for row in rows[top:start] if _count(row)]
    body, bands, below = _body(rows[start:], header, first, numeric, grid)
    if not body:
        raise UsageError(f"{file} has a header, but no rows below it.")
    _refuse_overflow(grid, header, body)
    columns = [index for index in range(width) if any(row[index].text for row in (*header, *body))]
    header = [[row[index] for index in columns] for row in header]
    body = [[row[index] for index in columns] for row in body]
    over_numbers = [[row[columns.index(index)].text for index in numeric if index in columns] for row in header]
    units = next((at for at in range(1, len(header)) if is_unit_row(over_numbers[at], over_numbers[at - 1])), None)
    unit_row = None if units is None else header.pop(units)
    above = [_prose(row, grid) for row in rows[:top] if _count(row)]
    return TableParts([text for text in above if text], header, unit_row, body, bands, below, columns)


def shape_of(id_: str) -> str:
    return re.sub(r"[0-9]+(?:[.,][0-9]+)?", "0", id_)


def _is_rule(row: Line) -> bool:
    """A line that only draws: the fence around pasted text, or the dashes under a header."""
    texts = [entry.text for entry in row if entry.text]
    return bool(texts) and all(_RULE.fullmatch(text) for text in texts)


def _count(row: Line) -> int:
    """A merged cell counts once in its own row."""
    return len({entry.location for entry in row if entry.text})


def _start(row: Line) -> int:
    return next(index for index, entry in enumerate(row) if entry.text)


def _is_comment(row: Line) -> bool:
    return bool(_COMMENT.match(row[0].text))


def _prose(row: Line, grid: Grid) -> str:
    texts = {entry.location: entry.text for entry in row if entry.text}.values()
    return (", " if grid.separator == "," else " ").join(texts).lstrip("#/ ")


def _holds_numbers(column: Line) -> bool:
    texts = [entry.text for entry in column[-400:] if entry.text and not is_absent(entry.text)]
    numbers = sum(map(is_quantity, texts))
    return numbers > 0 and 2 * numbers >= len(texts) - 2


def _numbers_in(row: Line, numeric: Sequence[int]) -> int:
    return sum(is_quantity(row[index].text) for index in numeric)


def _words_in(row: Line, numeric: Sequence[int]) -> int:
    texts = (row[index].text for index in numeric)
    return sum(bool(text) and not is_quantity(text) and not is_absent(text) for text in texts)


def _is_preamble(row: Line, following: Line, first: int, usual: int) -> bool:
    """A title, a comment, or a pair such as 'Date: 2024'."""
    if _count(row) == 0:
        return True
    is_over_a_gap = _count(following) > 1 and not following[first].text
    if _count(row) == 1:
        return _start(row) <= first or not (_count(following) > 1 and any(entry.text for entry in following[:-1]))
    if _is_comment(row):
        return _count(row) < usual or _count(following) < 2 or not any(is_quantity(e.text) for e in following[1:])
    is_short = _count(row) < usual and not any(entry.text for entry in row[first + 2 :])
    is_apart = _count(row) < usual and not _count(following) and 3 * _count(row) <= 2 * usual
    is_pair = is_short and bool(row[first].text) and not is_over_a_gap and not following[first].is_copy
    return (row[_start(row)].text.endswith(":") and _count(row) == 2) or is_pair or is_apart


def _header_span(rows: Sequence[Line], first: int, numeric: Sequence[int], usual: int) -> tuple[int, int]:
    """Where the header begins, and where the body does. They are the same in a table without a header."""
    pairs = enumerate(zip(rows, [*rows[1:], rows[-1]], strict=True))
    top = next((at for at, (row, following) in pairs if not _is_preamble(row, following, first, usual)), 0)
    if _numbers_in(rows[top], numeric) > _words_in(rows[top], numeric) and not _names_columns(rows[top:], first):
        return top, top
    start = top + 1
    while start < min(len(rows) - 1, top + _MOST_HEADER_ROWS):
        if not _continues(rows[top:start], rows[start:], first, numeric):
            break
        start += 1
    return top, start


def _names_columns(rows: Sequence[Line], first: int) -> bool:
    """Whether a row of numbers is a header, as in 'Size, 100, 200': its first cell is unlike the ids below."""
    corner, ids = rows[0][first], [row[first].text for row in rows[1:9] if _count(row) > 1]
    if not corner.text or corner.is_copy:
        return True
    if not re.search("[0-9]", corner.text) and all(re.search("[0-9]", id_) for id_ in ids if id_):
        return True
    steps = [entry.text for entry in rows[0][first + 1 :] if entry.text]
    is_rising = all(text.isdecimal() for text in steps) and steps == sorted(set(steps), key=int)
    return len(steps) > 1 and is_rising and shape_of(corner.text) not in map(shape_of, ids)


def _continues(header: Sequence[Line], rest: Sequence[Line], first: int, numeric: Sequence[int]) -> bool:
    row = rest[0]
    if _count(row) == 0 or not any(entry.text for entry in row[first + 1 :]) or (_count(row) == 1 and row[first].text):
        return False
    has_gaps = any(row[at].text and not any(e[at].text and not e[at].is_copy for e in header) for at in numeric)
    if _numbers_in(row, numeric):
        is_mostly_words = _words_in(row, numeric) > _numbers_in(row, numeric) and not row[first].text
        is_corner_free = not row[first].text or row[first].is_copy or not header[-1][first].text
        return is_mostly_words or (has_gaps and is_corner_free and _names_columns(rest, first))
    ids = {shape_of(later[first].text) for later in rest[1:50]}
    is_like_an_id = bool(re.search("[0-9]", row[first].text)) and shape_of(row[first].text) in ids
    return _words_in(row, numeric) > 0 and not is_like_an_id


def _body(
    rows: Sequence[Line], header: Sequence[Line], first: int, numeric: Sequence[int], grid: Grid
) -> tuple[list[Line], list[str | None], list[str]]:
    repeats = [[entry.text for entry in row] for row in header]
    rows = [row for row in rows if [entry.text for entry in row] not in repeats]
    with_values = [at for at, row in enumerate(rows) if _has_values(row, numeric)]
    shapes = {shape_of(rows[at][first].text) for at in with_values}
    last = with_values[-1] if with_values else -1
    body: list[Line] = []
    bands: list[str | None] = []
    below: list[str] = []
    band, is_apart = None, False
    for at, row in enumerate(rows):
        if not _count(row):
            is_apart = bool(body)
            continue
        lead = row[_start(row)].text
        is_like_an_id = bool(re.search("[0-9]", lead)) and shape_of(lead) in shapes and _start(row) == first
        is_remark = _is_comment(row) or bool(_NOTE.match(lead))
        if _has_values(row, numeric) or is_like_an_id:
            pass
        elif is_remark or (at > last and (is_apart or below or (_count(row) == 1 and " " in lead))):
            below.append(_prose(row, grid))
            continue
        elif _count(row) == 1 and at < last and _start(row) <= first + 1 and _heads_rows(rows, at, row, last):
            band = lead
            continue
        elif is_apart and at < last and _words_in(row, numeric) > max(1, len(numeric) // 2):
            raise make_refusal(row[first].location, f"a second table begins at '{shorten(lead)}'. Save each one apart.")
        body.append(row)
        bands.append(band)
        is_apart = False
    return body, bands, [text for text in below if text]


def _has_values(row: Line, numeric: Sequence[int]) -> bool:
    if _count(row) < 2 or (_is_comment(row) and _numbers_in(row, numeric) < max(len(numeric), 1)):
        return False
    if not numeric:
        return True
    return any(is_quantity(row[index].text) or is_absent(row[index].text) for index in numeric)


def _heads_rows(rows: Sequence[Line], at: int, row: Line, last: int) -> bool:
    """A lone name is a heading only if the first rows have one too. Otherwise it is a row that lacks its values."""
    opening = next(line for line in rows if _count(line) and not _is_comment(line))
    return _count(opening) == 1 and any(_count(line) > 1 for line in rows[at + 1 : min(at + 3, last) + 1])


def _refuse_overflow(grid: Grid, header: Sequence[Line], body: Sequence[Line]) -> None:
    """A separator inside a value shifts the rest of its row."""
    if not (grid.separator and header):
        return
    lengths = {row[0].location: len(row) for row in grid.rows}
    most = max(lengths[row[0].location] for row in header)
    for row in body:
        if any(entry.text for entry in row[most:]):
            raise make_refusal(
                row[0].location,
                f"this row has {lengths[row[0].location]} cells, but the header has {most}. "
                f"Put a value that holds {grid.separator!r} in quotes, or give the last column a header.",
            )
