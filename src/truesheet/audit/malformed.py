"""Finds the cells that are nearly numbers, and the numbers in columns that were read as text."""

import math
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from truesheet.model.table import Absent, Cell, Row, Table
from truesheet.model.text import Wording
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.quantities.written import parse_number

_LOOK_ALIKES = str.maketrans("OolI", "0011")
_PLAIN = re.compile(r"-?(?:[0-9]{1,15}(?:\.[0-9]{1,20})?|\.[0-9]{1,20})")
_NEARLY = re.compile(r"(?=.*[0-9])[-0-9OolI.,;:_`´ e]{2,24}")
# Nothing else is written so, however often a column has it.
_CERTAINLY = re.compile(r"-?(?:[0-9]*[.,]){2}[0-9]*|-?[0-9OolI]+(?:[.,] ?[0-9OolI]+)?")
# A list, a ratio, a time, or a litre.
_SOMETHING_ELSE = re.compile(r"[0-9.]+(?:[,;] [0-9.]+)+|[0-9.,]+ ?: ?[0-9.,]+|.* [lIoOe]")
_FRACTION = re.compile(r"(?:([0-9]{1,3})[ -])?([0-9]{1,3})/(2|4|8|16|32|64|128)")
_RECIPROCAL = re.compile(r"1(?:\.0*)? ?/ ?([1-9][0-9]{0,14}(?:\.[0-9]{1,20})?)")
_NEAR_ROWS = 3


def find_malformed(
    rows: Sequence[Row], column: str, read_written: Callable[[Row, str], str] | None
) -> Iterator[tuple[Row, str, str]]:
    """In a column of numbers: the row, its text, and the number that it likeliest stands for."""
    contents = [row.cells[column].content if column in row.cells else None for row in rows]
    numbers = {at: float(each.number.value) for at, each in enumerate(contents) if isinstance(each, Measure)}
    texts = {at: each.text for at, each in enumerate(contents) if isinstance(each, Wording)}
    # In a sheet, a lone 12..5 reads as a range. In a table's file, that is how one is written.
    ranges = [at for at, each in enumerate(contents) if isinstance(each, Range)]
    if read_written and len(ranges) <= 1 + len(numbers) // 20:
        texts |= {at: text for at in ranges if ".." in (text := read_written(rows[at], column))}
    texts = {at: text for at, text in texts.items() if _NEARLY.fullmatch(text)}
    is_rare, counts = len(set(texts.values())) <= max(2, len(numbers) // 10), Counter(numbers.values())
    for at, text in texts.items():
        is_other = _SOMETHING_ELSE.fullmatch(text) and not (is_rare and text.count(" ") == 1 and "," in text)
        if (is_rare or _CERTAINLY.fullmatch(text)) and not is_other and (readings := _list_readings(text)):
            near = [numbers[other] for other in sorted(numbers, key=lambda other: abs(other - at))[: 2 * _NEAR_ROWS]]
            ranks = {each: (not counts[float(each)], _measure_distance(float(each), near)) for each in readings}
            yield rows[at], text, min(ranks, key=ranks.__getitem__)


def _list_readings(text: str) -> list[str]:
    """With the look-alikes put right, and without one or two stray signs or with a point for one of them."""
    digits = re.sub(r"^0[.,](?=0[.,])", "", text.translate(_LOOK_ALIKES))
    signs = [at for at, char in enumerate(digits) if not char.isdigit()]
    readings = (
        re.sub("[,;:_`´ ]", ".", "".join(char for at, char in enumerate(digits) if at not in left_out))
        for count in range(3)
        for left_out in combinations(signs, count)
    )
    return [re.sub(r"^(-?)0*(?=[0-9])|^(-?)(?=\.)", _pad, each) for each in readings if _PLAIN.fullmatch(each)]


def _pad(match: re.Match[str]) -> str:
    return match[1] if match[2] is None else f"{match[2]}0"


def _measure_distance(value: float, near: Sequence[float]) -> float:
    return sum(abs(math.asinh(1e9 * value) - math.asinh(1e9 * other)) for other in near)


def read_numbers_in_texts(table: Table, columns: Collection[str]) -> Table:
    """Of these text columns, those become numbers that hold fractions, or in which many numbers are malformed."""
    rows = [row for group in table.groups for row in group.rows]
    chosen = [name for name in columns if _holds_numbers([row.cells[name].content for row in rows])]
    cells = {id(row.cells[name]): _read_cell(row.cells[name], table, name) for name in chosen for row in rows}
    if not chosen:
        return table

    def convert(own: dict[str, Cell]) -> dict[str, Cell]:
        return {name: cells.get(id(cell), cell) for name, cell in own.items()}

    groups = tuple(
        replace(
            group,
            rows=tuple(row._replace(cells=convert(dict(row.cells))) for row in group.rows),
            shared=convert(dict(group.shared)),
        )
        for group in table.groups
    )
    kinds = {name: replace(own, kind="number") if name in chosen else own for name, own in table.columns.items()}
    return replace(table, columns=kinds, groups=groups)


def _holds_numbers(contents: Sequence[object]) -> bool:
    texts = [each for each in contents if isinstance(each, str)]
    numbers = [text for text in texts if _read_number(text)]
    damaged = [text for text in texts if text not in numbers and _NEARLY.fullmatch(text) and _CERTAINLY.fullmatch(text)]
    is_explained = damaged or any("/" in text for text in numbers)
    return bool(is_explained) and len(numbers) > len(damaged) and len(numbers) + len(damaged) >= 0.9 * len(texts)


def _read_number(text: str) -> str | None:
    if match := _FRACTION.fullmatch(text.rstrip('"″')):
        return f"{int(match[1] or 0) + int(match[2]) / int(match[3]):.10g}"
    if match := _RECIPROCAL.fullmatch(text):
        return f"{1 / float(match[1]):.{max(len(match[1]) - 1, 4)}g}"
    plain = text.rstrip('"″')
    return plain if _PLAIN.fullmatch(plain) and not re.match("0[0-9]", plain) else None


def _read_cell(cell: Cell, table: Table, name: str) -> Cell:
    if isinstance(cell.content, Absent):
        return cell
    if number := _read_number(str(cell.content)):
        return cell._replace(content=measure(parse_number(number), table.columns[name].unit))
    return cell._replace(content=Wording(str(cell.content), cell.location, literal=True))
