"""Gathers the cells of each product as trade sees it: its row's, and those of the rows that describe it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

from truesheet.model.table import Absent, Cell, Column, Group, Row, Table
from truesheet.model.text import Words
from truesheet.model.trade import Role
from truesheet.quantities.measures import Measure
from truesheet.quantities.money import split_price_unit
from truesheet.quantities.rounding import to_places
from truesheet.quantities.written import Written

WEB_ADDRESS = re.compile(r"https?://\S+")
_GROUPING = re.compile(r"[\s.-]")
# By the name of each table, those whose `describes` leads to it, such as its price lists.
Describing: TypeAlias = Mapping[str, Sequence[Table]]


class Entry(NamedTuple):
    """A cell of a product, with where it is from. The id of a table with `id: {role: article}` is one too."""

    table: Table
    row: Row
    column: Column
    cell: Cell

    @property
    def code(self) -> str | None:
        """Its text, unless it has words or no value. A customs code is without the marks that group its digits."""
        content = self.cell.content
        if not isinstance(content, str) or isinstance(content, Words):
            return None
        return (_GROUPING.sub("", content) if self.column.role == "customs" else "") or str(content) or None

    @property
    def amount(self) -> str | None:
        """Of a price."""
        return write_decimal(self.cell.content.number) if isinstance(self.cell.content, Measure) else None

    @property
    def currency(self) -> str | None:
        return parts[0] if (parts := split_price_unit(self.column.unit)) else None


@dataclass(frozen=True)
class TradeProduct:
    """A row as a product. `rows` are its own, and then those that describe it."""

    table: Table
    group: Group
    rows: tuple[tuple[Table, Row], ...]

    @property
    def row(self) -> Row:
        return self.rows[0][1]

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        every = (entry for table, row in self.rows for entry in _list_entries(table, row))
        return tuple(entry for entry in every if entry.table is self.table or not self._is_repeated(entry))

    def _is_repeated(self, entry: Entry) -> bool:
        """As where a price list shows the power of each motor."""
        own, column = self.row.cells.get(entry.column.name), entry.column
        return own is not None and own.content == entry.cell.content and not (column.role or column.etim)

    def list_with_role(self, role: Role) -> list[Entry]:
        """Those that are not blank."""
        return [each for each in self.entries if each.column.role == role and each.cell.content is not Absent.BLANK]

    def find_code(self, role: Role) -> Entry | None:
        """Its article number, GTIN or customs code."""
        return next((entry for entry in self.list_with_role(role) if entry.code), None)

    def list_prices(self) -> list[Entry]:
        """One for each currency in which it has an amount."""
        by_currency: dict[str, Entry] = {}
        for entry in self.list_with_role("price"):
            if entry.amount and entry.currency:
                by_currency.setdefault(entry.currency, entry)
        return list(by_currency.values())


def _list_entries(table: Table, row: Row) -> Iterator[Entry]:
    if table.id_role:
        column = Column("id", table.location, "text", table.id_label, hidden=table.id_hidden, role=table.id_role)
        yield Entry(table, row, column, Cell(row.id, row.location))
    link = find_link(table)
    yield from (Entry(table, row, each, row.cells[name]) for name, each in table.columns.items() if each is not link)


def find_link(table: Table) -> Column | None:
    """The column that its `describes` names."""
    column = table.columns.get(table.describes.text) if table.describes else None
    return column if column and column.ref else None


def list_described_ids(table: Table, row: Row) -> tuple[str, ...]:
    content = row.cells[link.name].content if (link := find_link(table)) else ()
    if isinstance(content, str):
        return (content,)
    return tuple(dict.fromkeys(content)) if isinstance(content, tuple) else ()


def index_describing(tables: Mapping[str, Table]) -> Describing:
    index: dict[str, list[Table]] = {name: [] for name in tables}
    for table in tables.values():
        for name in dict.fromkeys(link.ref_names) if (link := find_link(table)) else ():
            index.setdefault(name, []).append(table)
    return index


def is_for_sale(table: Table, describing: Describing) -> bool:
    """Whether a key for trade says that its rows are products."""
    has_roles = table.id_role or any(column.role not in (None, "image") for column in table.columns.values())
    has_etim = table.etim or any(column.etim for column in table.columns.values())
    return not table.describes and bool(has_roles or has_etim or describing[table.name])


def list_trade_products(chosen: Iterable[Table], describing: Describing) -> Iterator[TradeProduct]:
    """The rows of the chosen tables."""
    for table in chosen:
        others: dict[str, list[tuple[Table, Row]]] = {}
        for other in describing[table.name]:
            for row in other.rows.values():
                for id_ in list_described_ids(other, row):
                    others.setdefault(id_, []).append((other, row))
        for group in table.groups:
            for row in group.rows:
                yield TradeProduct(table, group, ((table, row), *others.get(row.id, ())))


def write_decimal(number: Written) -> str:
    """As XML and JSON have it: without an exponent or a plus."""
    return str(to_places(number.value, number.places))
