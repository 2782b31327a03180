"""Plants typos of the kinds that real tables have."""

import random
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from truesheet.model.table import Row, Table
from truesheet.quantities.measures import Measure, measure
from truesheet.quantities.rounding import to_places
from truesheet.quantities.written import parse_number

_ATTEMPTS = 200


@dataclass(frozen=True)
class Typo:
    """A planted typo."""

    kind: str
    row: str
    column: str
    right: str
    wrong: str


def _list_places(text: str) -> list[int]:
    """Those of the significant digits."""
    first = re.search("[1-9]", text)
    return [at for at in range(first.start(), len(text)) if text[at].isdigit()] if first else []


def _replace_digit(text: str, at: int, chance: random.Random) -> str:
    digits = [digit for digit in "0123456789" if digit != text[at] and (at or digit != "0")]
    return text[:at] + chance.choice(digits) + text[at + 1 :]


def _copy_neighbour(text: str, neighbours: Sequence[str], chance: random.Random) -> str:
    return chance.choice(neighbours or [text])


def _mistype_digit(text: str, _: Sequence[str], chance: random.Random) -> str:
    places = _list_places(text)
    return _replace_digit(text, chance.choice(places[:-1] or places), chance) if places else text


def _shift_point(text: str, _: Sequence[str], chance: random.Random) -> str:
    number, power = parse_number(text), chance.choice([-1, 1])
    return str(to_places(number.value * 10 if power > 0 else number.value / 10, number.places - power))


def _mistype_last_digit(text: str, _: Sequence[str], chance: random.Random) -> str:
    return _replace_digit(text, len(text) - 1, chance) if len(_list_places(text)) > 1 else text


def _transpose(text: str, _: Sequence[str], chance: random.Random) -> str:
    if len(places := _list_places(text)) < 2:
        return text
    at, characters = chance.randrange(len(places) - 1), list(text)
    characters[places[at]], characters[places[at + 1]] = text[places[at + 1]], text[places[at]]
    return "".join(characters)


def _lose_or_double_digit(text: str, _: Sequence[str], chance: random.Random) -> str:
    if len(places := _list_places(text)) < 2:
        return text
    at = chance.choice(places)
    changed = text[:at] + text[at] * chance.choice([0, 2]) + text[at + 1 :]
    return changed if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", changed) else text


def _take_other_value(text: str, _: Sequence[str], chance: random.Random) -> str:
    """As from another product, or from an older edition."""
    number, factor = parse_number(text), chance.uniform(1.05, 1.7) ** chance.choice([-1, 1])
    zeros = len(text) - len(text.rstrip("0")) if number.places == 0 and number.value else 0
    return str(to_places(round(number.value * Fraction(factor), number.places - zeros), max(number.places, 0)))


KINDS: dict[str, Callable[[str, Sequence[str], random.Random], str]] = {
    "copied from a neighbour": _copy_neighbour,
    "one wrong digit": _mistype_digit,
    "factor of ten": _shift_point,
    "last digit": _mistype_last_digit,
    "transposed digits": _transpose,
    "lost or doubled digit": _lose_or_double_digit,
    "another value": _take_other_value,
    "wrong sign": lambda text, *_: text[1:] if text[0] == "-" else f"-{text.lstrip('+')}",
    "zero as placeholder": lambda *_: "0",
}


def list_open_cells(table: Table) -> list[tuple[Row, str]]:
    """The numbers that are written in a row, and so neither computed nor shared."""
    return [
        (row, name)
        for group in table.groups
        for row in group.rows
        for name, cell in row.cells.items()
        if isinstance(cell.content, Measure)
        and not (table.columns[name].is_computed or cell.content.deviation_only or cell is group.shared.get(name))
    ]


def plant(table: Table, kind: str, chance: random.Random, avoid: Sequence[Typo] = ()) -> tuple[Table, Typo] | None:
    """One typo in a cell chosen at random, whether or not the table can show it. None if no cell lends itself."""
    rows = [row for group in table.groups for row in group.rows]
    taken = {name for typo in avoid for name in (typo.row, typo.column)}
    cells = [(row, name) for row, name in list_open_cells(table) if row.id not in taken and name not in taken]
    for _ in range(_ATTEMPTS if cells else 0):
        row, name = chance.choice(cells)
        at, cell = rows.index(row), row.cells[name]
        near = [other.cells[name].content for other in rows[max(at - 1, 0) : at + 2] if other is not row]
        right = str(cell.content.number)
        wrong = KINDS[kind](right, [str(each.number) for each in near if isinstance(each, Measure)], chance)
        if "e" not in right and parse_number(wrong).value != cell.content.number.value:
            # A trailing zero in a column without any would give the typo away.
            numbers = (other.cells[name].content for other in rows)
            if "." in wrong and not any(n.number.decimals.endswith("0") for n in numbers if isinstance(n, Measure)):
                wrong = wrong.rstrip("0").rstrip(".")
            return with_number(table, row, name, wrong), Typo(kind, row.id, name, right, wrong)
    return None


def with_number(table: Table, row: Row, name: str, number: str) -> Table:
    cell = row.cells[name]
    content = replace(measure(parse_number(number), cell.content.unit), deviation=cell.content.deviation)
    return _with_row(table, row, row._replace(cells={**row.cells, name: cell._replace(content=content)}))


def _with_row(table: Table, old: Row, new: Row) -> Table:
    groups = (replace(group, rows=tuple(new if row is old else row for row in group.rows)) for group in table.groups)
    return replace(table, groups=tuple(groups))
