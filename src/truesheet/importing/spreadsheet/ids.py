"""Chooses the cells that tell the rows of a table apart."""

import re
from collections.abc import Collection, Sequence
from itertools import combinations
from typing import NamedTuple

from truesheet.errors import make_refusal
from truesheet.hints import format_list
from truesheet.importing.spreadsheet.column_choice import Header
from truesheet.importing.spreadsheet.column_kinds import holds_numbers
from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.groups import Column, fill_down
from truesheet.importing.spreadsheet.header_units import find_usual_unit
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.typed_numbers import is_quantity, split_unit

ID_JOINER = " × "
TOTAL = re.compile(r"(?i)(?:grand |sub)?totale?s?:?|(?:gesamt|zwischen)?summe:?|sum:?|gesamt:?|somma:?")

ID_HEADER = re.compile(
    r"(?i)\b(?:id|typ[eo]?|modell?o?|part|item|sku|code|codice|sigla|name|designation|art\b)|artic|artikel|bezeichnung"
)
_PRICE = re.compile(
    r"(?i)price|\bcosts?\b|surcharge|discount|preis|kosten|zuschlag|aufschlag|rabatt|prezz[oi]|\bcosto|supplemento|sconto"
    r"|[€$£]|\b(?:EUR|CHF|USD|GBP)\b"
)
_MOST_JOINED = 4


class IdChoice(NamedTuple):
    """The columns that give the ids, and whether they stay columns as well."""

    columns: tuple[int, ...]
    are_kept: bool = False


def choose_ids(
    header: Header, columns: Sequence[Column], hidden: Collection[int], filled: int | None, remarks: list[str]
) -> IdChoice:
    """The first column, unless it is measured or repeats by design. `filled` is the column that names groups."""
    visible = [at for at in range(len(columns)) if at not in hidden] or [0]
    first, texts = visible[0], [cell.text for cell in columns[visible[0]]]
    repeats = len(texts) - len(set(filter(None, texts)))
    is_repeating = filled == first or (repeats > 1 and 4 * repeats >= len(texts))
    if not is_repeating and not _is_measured(header.headings[first], columns[first]):
        return IdChoice((first,))
    measured = {at for at in visible if _is_measured(header.headings[at], columns[at])}
    # Prices change from year to year, and ids must not.
    prices = {at for at in visible if _is_price(header.headings[at], columns[at])}
    unique = [at for at in visible if at not in prices and _are_unique([columns[at]])]
    named = [at for at in unique if at not in measured and ID_HEADER.search(header.headings[at].label)]
    if not is_repeating:
        outcome = f"so the ids are in {header.describe_column(named[0])}" if named else "which also serve as ids"
        remarks.append(f"{header.describe_column(first)} holds measured values, {outcome}; --id names another column")
        return IdChoice((named[0],)) if named else IdChoice((first,), are_kept=True)
    texts_at = [at for at in unique if not holds_numbers(header.headings[at], columns[at])]
    beside = [
        at for at in unique if at in visible[1:2] and (at in texts_at or (filled == first and at not in measured))
    ]
    # The last of all columns is what the table is about.
    joined = _find_joined(
        columns, [at for at in visible[: len(visible) - (visible[-1] in measured)] if at not in prices]
    )
    if single := beside or named or (texts_at if filled == first or not joined else []):
        remarks.append(
            f"the first column {'names groups' if filled == first else 'repeats'}, "
            f"so the ids are in {header.describe_column(single[0])}; --id names another"
        )
        return IdChoice((single[0],))
    if joined:
        called = format_list([header.describe_column(at) for at in joined])
        remarks.append(f"no column has ids, so they are made of {called}, which stay columns; --id names others")
    return IdChoice(joined, are_kept=True) if joined else IdChoice((first,), are_kept=first in measured)


def fill_id_columns(columns: Sequence[Column]) -> list[Column]:
    """An outer one may be written only where it changes."""
    return [*map(fill_down, columns[:-1]), columns[-1]]


def join_ids(columns: Sequence[Column]) -> list[GridCell]:
    """A row's id stands at the last of its cells, which is the row's own."""
    for column in columns:
        _refuse_damaged(column)
    if len(columns) == 1:
        return list(columns[0])
    return [
        GridCell(ID_JOINER.join(cell.text for cell in row if cell.text), row[-1].location)
        for row in zip(*columns, strict=True)
    ]


def _is_measured(heading: Heading, cells: Column) -> bool:
    """Whole numbers without a unit are names, as those of sizes or bearings."""
    has_unit = heading.unit or heading.unknown_unit or find_usual_unit(heading.label)
    is_measured = has_unit or any(re.search("[.,]", cell.text) or split_unit(cell.text)[1] for cell in cells)
    return bool(is_measured) and all(is_quantity(c.text) for c in cells if c.text) and holds_numbers(heading, cells)


def _is_price(heading: Heading, cells: Column) -> bool:
    """A price group such as 'B' is none."""
    units = {split_unit(cell.text)[1] or "" for cell in cells}
    is_named = any(map(_PRICE.search, (heading.label, heading.unit or "", *heading.under, *units)))
    return is_named and any(is_quantity(cell.text) for cell in cells)


def _are_unique(columns: Sequence[Column]) -> bool:
    rows = {tuple(cell.text for cell in row) for row in zip(*columns, strict=True)}
    return len(rows) == len(columns[0]) and all(map(all, rows))


def _find_joined(columns: Sequence[Column], candidates: Sequence[int]) -> tuple[int, ...]:
    """The fewest among the leading columns that tell the rows apart. One further right would do so only by chance."""

    def is_enough(chosen: Sequence[int]) -> bool:
        return _are_unique(fill_id_columns([columns[at] for at in chosen]))

    for count in range(2, min(len(candidates), _MOST_JOINED) + 1):
        if is_enough(leading := candidates[:count]):
            return next(filter(is_enough, (own for size in range(2, count + 1) for own in combinations(leading, size))))
    return ()


def _refuse_damaged(cells: Column) -> None:
    advice = "Format the column as text, and type it again."
    for cell in cells:
        if cell.kind == "date":
            raise make_refusal(cell.location, f"this id has been turned into the date {cell.text}. {advice}")
        is_rounded = cell.kind == "number" and re.fullmatch(r"[0-9]{15,}0", cell.text)
        if is_rounded or re.fullmatch(r"[0-9](?:[.,][0-9]+)?E\+[0-9]+", cell.text):
            raise make_refusal(
                cell.location, f"the id {cell.text} has been turned into a number and lost digits. {advice}"
            )
