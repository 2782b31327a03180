"""A table as a matrix of floats. Only the search uses them; what is reported has the written digits."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from truesheet.importing.spreadsheet.ids import ID_JOINER, TOTAL
from truesheet.model.table import Group, Row, Table
from truesheet.quantities.measures import Measure
from truesheet.quantities.units import ONE, Unit

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

# Longer tables are audited in blocks, which keeps the time linear and lets laws differ from end to end.
BLOCK_ROWS = 100
NUMBER_IN_TEXT = re.compile(
    r"(?<![0-9]/)(?:([0-9])[ -])?([1-6]?[13579])/(2|4|8|16|32|64)(?![0-9.,]|/[0-9])|[0-9]{1,15}(?:[.,][0-9]{1,15})?"
)
# On the scale of levels: e^5 is more than a factor of 100.
_FARTHEST = 5.0
_MOST_PARTS = 5
_NEAR_VALUES = 2


class Place(NamedTuple):
    """A cell of a frame: the index of its row, and the name of its column or 'id'."""

    row: int
    column: str


class FrameColumn(NamedTuple):
    """A column of numbers; or with `part` one of the `parts` numbers in the ids or in a column of codes."""

    name: str
    unit: Unit = ONE
    part: int | None = None
    parts: int = 0


@dataclass(frozen=True)
class Frame:
    """A block of a table's rows, as matrices of floats.

    Matrices have a row for each row and a column for each field, with NaN where there is no number. `digits` is each
    number as written, and `grain` the worth of the last digit that the column gives at that size. `is_own` leaves out
    shared cells. `texts` has the ids, the groups and the columns of text.
    """

    rows: Sequence[Row]
    fields: Sequence[FrameColumn]
    values: Floats
    digits: Sequence[Sequence[str]]
    grain: Floats
    is_own: Flags
    knee: Floats
    texts: dict[str, list[str]]

    @cached_property
    def columns(self) -> list[int]:
        """The fields that are columns of numbers, and no numbers in a text."""
        return [at for at, field in enumerate(self.fields) if field.part is None]

    def place(self, row: int, field: int) -> Place:
        return Place(int(row), self.fields[field].name)

    def level(self, values: Floats, fields: int | Indices | slice) -> Floats:
        """A scale on which distance is relative. It is the logarithm, but for a column that passes through zero."""
        return np.arcsinh(values / self.knee[fields])

    def value(self, levels: Floats, fields: int | Indices | slice) -> Floats:
        return np.sinh(np.clip(levels, -200, 200)) * self.knee[fields]

    def distance(self, values: Floats | float, others: Floats | float, field: int) -> Floats:
        return measure_distance(self.level(np.asarray(values), field), self.level(np.asarray(others), field))

    def grain_level(self, values: Floats, fields: int | Indices | slice) -> Floats:
        return self.grain[:, fields] / np.hypot(values, self.knee[fields])


def measure_distance(levels: Floats, others: Floats) -> Floats:
    return np.minimum(np.abs(levels - others), _FARTHEST)


def list_blocks(table: Table) -> Iterator[tuple[Sequence[Row], set[int]]]:
    """The rows of each frame, with the ids of the shared cells; then the groups, each as one row of those cells."""
    shared = {id(cell) for group in table.groups if len(group.rows) > 1 for cell in group.shared.values()}
    for rows in _cut_blocks([row for group in table.groups for row in group.rows if not TOTAL.fullmatch(row.id)]):
        yield rows, shared
    if shared:
        for rows in _cut_blocks([_as_row(group) for group in table.groups if group.id]):
            yield rows, set()


def list_number_columns(table: Table) -> list[str]:
    """Computed columns are left out: they repeat a typo, and would vouch for it."""
    return [name for name, column in table.columns.items() if column.kind == "number" and not column.is_computed]


def read_value(row: Row, column: str) -> float:
    cell = _read_measure(row, column)
    return float(cell.number.value) if cell else np.nan


def _read_measure(row: Row, column: str) -> Measure | None:
    content = row.cells[column].content if column in row.cells else None
    return content if isinstance(content, Measure) and not content.deviation_only else None


def make_frame(table: Table, rows: Sequence[Row], shared: Collection[int], left_out: Collection[Place] = ()) -> Frame:
    """The cells that are `left_out` count as empty."""

    def read_texts(name: str, texts: Sequence[str]) -> Iterator[tuple[FrameColumn, list[tuple[float, str]]]]:
        return _split_parts(name, ["" if (at, name) in left_out else text for at, text in enumerate(texts)])

    texts = {"id": [row.id for row in rows], "group": [row.group or "" for row in rows]}
    if _are_ids_columns(table, rows):
        texts["id"] = [""] * len(rows)
    found = list(read_texts("id", texts["id"]))
    for name, column in table.columns.items():
        if column.kind == "number" and not column.is_computed:
            cells = [None if (at, name) in left_out else _read_measure(row, name) for at, row in enumerate(rows)]
            numbers = [(float(cell.number.value), str(cell.number)) if cell else (np.nan, "") for cell in cells]
            found.append((FrameColumn(name, column.unit), numbers))
        elif not column.is_computed:
            contents = [row.cells[name].content if name in row.cells else None for row in rows]
            texts[name] = [str(cell) if isinstance(cell, str) else "" for cell in contents]
            found += read_texts(name, texts[name]) if column.kind == "text" else []
    found = [(field, numbers) for field, numbers in found if len({value for value, text in numbers if text}) > 1]
    values = np.array([[value for value, _ in numbers] for _, numbers in found]).reshape(len(found), len(rows)).T
    digits = [[text for _, text in numbers] for _, numbers in found]
    grain = np.array([_measure_grain(*pair) for pair in zip(values.T, digits, strict=True)]).reshape(values.T.shape).T
    is_own = np.array([[id(row.cells.get(field.name)) not in shared for field, _ in found] for row in rows], bool)
    knee = np.array([_find_knee(column) for column in values.T])
    return Frame(rows, [field for field, _ in found], values, digits, grain, is_own, knee, texts)


def _are_ids_columns(table: Table, rows: Sequence[Row]) -> bool:
    """Ids that are made of cells repeat a typo, and would vouch for it."""
    is_made = (ID_JOINER in row.id or any(row.location == own.location for own in row.cells.values()) for row in rows)
    return table.id_hidden and all(is_made)


def _as_row(group: Group) -> Row:
    return Row(group.id or "", group.location, None, group.shared)


def _cut_blocks(rows: Sequence[Row]) -> Iterator[Sequence[Row]]:
    """Cut between groups where that leaves blocks of a useful size."""
    ends = np.cumsum([len(list(run)) for _, run in groupby(row.group for row in rows)])
    start = 0
    while (left := len(rows) - start) > BLOCK_ROWS:
        ideal = start + left // -(-left // BLOCK_ROWS)
        near = int(ends[min(int(np.searchsorted(ends, ideal)), len(ends) - 1)])
        end = near if near - ideal <= BLOCK_ROWS // 4 else ideal
        yield rows[start:end]
        start = end
    if start < len(rows):
        yield rows[start:]


def _split_parts(name: str, texts: Sequence[str]) -> Iterator[tuple[FrameColumn, list[tuple[float, str]]]]:
    """A text with another count of numbers than most gives only its first and its last."""
    matches = [list(NUMBER_IN_TEXT.finditer(text)) for text in texts]
    counts = Counter(len(each) for each in matches if each)
    count = max(counts, key=counts.__getitem__, default=0)
    if 2 * counts.total() <= sum(map(bool, texts)) or count > _MOST_PARTS:
        return
    for part in range(count):
        chosen = [_read_part(each, part, count) for each in matches]
        yield FrameColumn(name, ONE, part, count), [read_number(match) if match else (np.nan, "") for match in chosen]


def find_number(text: str, field: FrameColumn) -> re.Match[str] | None:
    """Where the text has the number that this field stands for."""
    return _read_part(list(NUMBER_IN_TEXT.finditer(text)), field.part or 0, field.parts)


def _read_part(matches: Sequence[re.Match[str]], part: int, count: int) -> re.Match[str] | None:
    if len(matches) == count or (matches and part == 0):
        return matches[part]
    return matches[-1] if len(matches) > 1 and part == count - 1 else None


def read_number(match: re.Match[str]) -> tuple[float, str]:
    if match[3]:
        value = int(match[1] or 0) + int(match[2]) / int(match[3])
        return value, f"{value:.10g}"
    return float(match[0].replace(",", ".")), match[0].replace(",", ".")


def _measure_grain(values: Floats, digits: Sequence[str]) -> Floats:
    """0.8 among 0.57 and 1.26 is 0.80, and 85000 among 90000 and 130000 is good to a thousand."""
    grain = np.full(len(values), np.nan)
    own: dict[float, float] = {}
    for value, text in zip(values, digits, strict=True):
        if text:
            own[value] = min(own.get(value, np.inf), _find_last_digit(text))
    ordered = sorted(own)
    steps = [own[value] for value in ordered]
    near = {value: min(steps[max(at - _NEAR_VALUES, 0) : at + _NEAR_VALUES + 1]) for at, value in enumerate(ordered)}
    is_given = ~np.isnan(values)
    grain[is_given] = [near[value] for value in values[is_given]]
    # In a column of three significant digits, 10.6 is not 10.60, though it follows 9.85.
    leading = 10.0 ** np.floor(np.log10(np.where(values == 0, np.nan, np.abs(values))))
    finest = np.fmin.reduce(np.array([own.get(value, np.nan) for value in values]) / leading)
    return np.asarray(np.fmax(grain, 10.0 ** np.round(np.log10(finest * leading))))


def _find_last_digit(text: str) -> float:
    digits, _, exponent = text.lstrip("+-").partition("e")
    whole, _, decimals = digits.partition(".")
    zeros = 0 if decimals else max(len(whole) - max(len(whole.rstrip("0")), 2), 0)
    return float(10.0 ** (zeros - len(decimals) + int(exponent or 0)))


def _find_knee(column: Floats) -> float:
    """Below this size, the level is linear. A lone zero or minus is far from the rest, as it may be a typo."""
    given = column[~np.isnan(column)]
    sizes = np.abs(given[given != 0])
    odd = len(given) - max((given > 0).sum(), (given < 0).sum())
    starts_at_zero = odd == 1 and (given[0] == 0 or given[-1] == 0) and np.abs(np.diff(given)).max() < sizes.max() / 2
    return float(np.median(sizes) if odd > max(1, len(given) // 12) or starts_at_zero else sizes.min() / 1e4)
