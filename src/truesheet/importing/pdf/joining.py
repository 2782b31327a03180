"""Joins the parts of a table that goes on beside itself or on the next page, and turns one that lies on its side."""

import re
from collections.abc import Sequence
from dataclasses import replace

from truesheet.importing.pdf.breaks import carry_over_breaks
from truesheet.importing.pdf.printed import PrintedCell, PrintedTable
from truesheet.importing.pdf.surroundings import NUMBERED_CAPTION
from truesheet.importing.spreadsheet.header_units import read_unit, split_header
from truesheet.importing.spreadsheet.typed_numbers import is_quantity

_CONTINUED = re.compile(r"(?i)[\s,(–—-]*\b(?:continued|cont(?:'?d)?\.?|fortsetzung|forts\.|segue|continua|suite)\)?$")
_LIMIT = re.compile(r"(?i)(?:min|max|typ|nom)(?:i[mc]\w+|inal)?\b")


def find_title(table: PrintedTable) -> str:
    return trim_title(table.caption[0].text if table.has_title else table.heading)


def trim_title(text: str) -> str:
    """Without its number, and without saying that it is continued."""
    number = NUMBERED_CAPTION.match(text) or re.match(r"[0-9]{1,2}(?:\.[0-9]{1,2})+ (?=[A-ZÄÖÜ][a-zäöü]{2})", text)
    return _CONTINUED.sub("", text[number.end() :] if number else text).lstrip("●◆■•・▶► ")


def join_continued(tables: Sequence[PrintedTable]) -> list[PrintedTable]:
    joined: list[PrintedTable] = []
    breaks: list[list[int]] = []
    tables = _drop_running_heads(tables)
    for before, table in zip([None, *tables], tables, strict=False):
        if before and _goes_on(joined[-1], before, table):
            first = joined[-1]
            breaks[-1].append(len(first.rows))
            known = {note.text for note in first.notes}
            joined[-1] = replace(
                first,
                rows=[*first.rows, *table.rows],
                bands={**first.bands, **{at + len(first.rows): band for at, band in table.bands.items()}},
                filled=first.filled | table.filled,
                notes=[*first.notes, *(note for note in table.notes if note.text not in known)],
            )
        else:
            joined.append(table)
            breaks.append([])
    return [carry_over_breaks(table, own) for table, own in zip(joined, breaks, strict=True)]


def _drop_running_heads(tables: Sequence[PrintedTable]) -> list[PrintedTable]:
    """A page's first line is no title if, on another page, the first table has a title of its own below it."""
    firsts = {table.page: table for table in reversed(tables)}.values()
    heads = {own.top_line for own in firsts if not own.is_title_on_top and find_title(own) not in own.top_line}
    return [
        replace(table, caption=table.caption[table.has_title :], heading="")
        if table.is_title_on_top and table.top_line in heads
        else table
        for table in tables
    ]


def _list_headers(table: PrintedTable) -> list[list[str]]:
    """How far a heading reaches is less sure than its words."""
    upper = sorted({word for stack in table.headings for cell in stack for word in cell.text.split()})
    lowest = [stack[-1].text.split()[-1] for stack in table.headings if stack and stack[-1].text]
    return [upper, lowest, [cell.text for cell in table.units if cell]]


def _goes_on(whole: PrintedTable, last: PrintedTable, table: PrintedTable) -> bool:
    """`last` is the latest part of the `whole`."""
    is_beside = table.page == last.page and table.box.left > last.box.right
    if len(table.columns) != len(whole.columns) or not (is_beside or table.page == last.page + 1):
        return False
    title = find_title(table)
    if title and title != find_title(whole) and (table.has_title or title != whole.heading):
        return False
    if not table.has_header:
        shift = table.columns[0].left - last.columns[0].left  # Facing pages have other margins.
        pairs = zip(last.columns, table.columns, strict=True)
        return all(old.overlaps(new.left - shift - 4, new.right - shift + 4) for old, new in pairs)
    if _list_headers(table) != _list_headers(whole):
        return False
    # The same products again are another table: for another voltage, say.
    old, new = ({tuple(cell and cell.text for cell in row[:2]) for row in own.rows} for own in (whole, table))
    return 2 * len(old & new) <= len(new)


def turn_upright(table: PrintedTable) -> PrintedTable | None:
    """One with a column for each product, and a row with its own unit for each quantity. None for any other."""
    rows, width = table.rows, len(table.columns)
    texts = [[cell.text if cell else "" for cell in column] for column in zip(*rows, strict=True)]
    start = next((at for at, own in enumerate(texts) if 2 * sum(map(is_quantity, own)) > len(own)), width)
    if not 0 < start <= min(4, width - 3) or len(rows) < 2 or table.bands:
        return None
    if any(_LIMIT.match(stack[-1].text) for stack in table.headings[start:] if stack) or any(table.units[start:]):
        return None
    units = {unit for text in texts[start - 1] if (unit := read_unit(text))} if start > 1 else set()
    has_unit_column = (
        bool(units) and sum(bool(text and not read_unit(text)) for text in texts[start - 1]) < len(rows) / 3
    )
    units = units if has_unit_column else {unit for text in texts[0] if (unit := split_header(text)[1])}
    is_strip = not table.has_header and len(rows) < width - start and not any(map(is_quantity, texts[0]))
    if len(units) < 2 and not (is_strip and (units or len(rows) == 2)):
        return None
    headings: list[Sequence[PrintedCell]] = [
        list(dict.fromkeys(filter(None, row[: start - has_unit_column]))) for row in rows
    ]
    unit_row = [row[start - 1] if has_unit_column else None for row in rows]
    upright: list[list[PrintedCell | None]] = [[row[at] for row in rows] for at in range(start, width)]
    if table.has_header:
        depth = max(map(len, table.headings[start:]))
        for row, stack in zip(upright, table.headings[start:], strict=True):
            row[:0] = [*[None] * (depth - len(stack)), *stack]
        headings[:0], unit_row[:0] = [*[[]] * (depth - 1), table.headings[0]], [None] * depth
    return replace(table, headings=headings, units=unit_row if any(unit_row) else [], rows=upright, filled=frozenset())
