"""Tells what a row of a grid looks like, before it is known which table it belongs to."""

import re
from collections.abc import Sequence

from truesheet.importing.spreadsheet.footnotes import is_footnote
from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.typed_numbers import is_absent, is_quantity

GridRow = Sequence[GridCell]

_COMMENT = re.compile(r"#(?:\s|#|[^\W\d]{3}|$)|//")
_RULE = re.compile(r"```\w*|:?[-=]{3,}:?")
_NOTE = re.compile(r"[*¹²³†]|\(?(?:[0-9]{1,2}|[a-z])\)(?: |$)|[^\W\d]+:(?: |$)")
_COLUMN_NUMBER = re.compile(r"(?i)(?:spalte|sp\.|column|colonna|col\.?)? ?[(\[]?([0-9]{1,3})[)\].]?")


def count_cells(row: GridRow) -> int:
    """Those that are filled. A merged cell counts once in its own row."""
    return len({cell.location for cell in row if cell.text})


def find_start(row: GridRow) -> int:
    return next(index for index, cell in enumerate(row) if cell.text)


def count_numbers(row: GridRow, columns: Sequence[int]) -> int:
    return sum(is_quantity(row[index].text) for index in columns)


def count_words(row: GridRow, columns: Sequence[int]) -> int:
    texts = (row[index].text for index in columns)
    return sum(bool(text) and not is_quantity(text) and not is_absent(text) for text in texts)


def mask_numbers(text: str) -> str:
    """What ids of one kind have in common: M4 and M10 both give M0."""
    return re.sub(r"[0-9]+(?:[.,][0-9]+)?", "0", text)


def is_rule(row: GridRow) -> bool:
    """A line that only draws: the fence around pasted text, or the dashes under a header."""
    texts = [cell.text for cell in row if cell.text]
    return bool(texts) and all(_RULE.fullmatch(text) for text in texts)


def is_comment(row: GridRow) -> bool:
    return bool(_COMMENT.match(row[0].text))


def is_note(row: GridRow) -> bool:
    """Whether it begins like a footnote, or like 'Date: 2024'."""
    lead = row[find_start(row)]
    return is_comment(row) or is_footnote(lead) or bool(_NOTE.match(lead.text))


def is_counting(row: GridRow) -> bool:
    """Whether its cells are 1, 2, 3 and so on. The first may be left out, or be 0."""
    texts = {cell.location: cell.text for cell in row if cell.text}.values()
    numbers = [int(match[1]) if (match := _COLUMN_NUMBER.fullmatch(text)) else -1 for text in texts]
    return len(numbers) > 1 and 0 <= numbers[0] <= 2 and numbers == list(range(numbers[0], numbers[0] + len(numbers)))


def is_naming_columns(rows: Sequence[GridRow], first: int) -> bool:
    """Whether a row of numbers is a header, as in 'Size, 100, 200': its first cell is unlike the ids below."""
    corner, ids = (
        rows[0][first],
        [row[first].text for row in rows[1:9] if count_cells(row) > 1 and not row[first].is_copy],
    )
    if not corner.text or corner.is_copy:
        return True
    if not re.search("[0-9]", corner.text) and all(re.search("[0-9]", id_) for id_ in ids if id_):
        return True
    steps = [cell.text for cell in rows[0][first + 1 :] if cell.text]
    is_rising = all(text.isdecimal() for text in steps) and steps == sorted(set(steps), key=int)
    return len(steps) > 1 and is_rising and mask_numbers(corner.text) not in map(mask_numbers, ids)
