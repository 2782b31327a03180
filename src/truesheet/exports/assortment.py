"""The products of a trade export, with their ids, units and addresses. What a format cannot take is a finding."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from truesheet.compose.addresses import Attachment, list_attachments
from truesheet.compose.sitemap import make_sitemap
from truesheet.exports.bmecat_elements import Languages
from truesheet.exports.bmecat_keys import ID_LENGTH, key_by_language, make_product_ids
from truesheet.exports.dataset import PlainTexts, list_general_notes
from truesheet.exports.files import ExportRequest
from truesheet.finding_codes.trade import EXPORT_LIMIT, EXPORT_MISSING, TRADE_DUPLICATE, TRADE_PRICE
from truesheet.findings import FindingCode
from truesheet.hints import format_count, format_list, shorten
from truesheet.model.table import Table
from truesheet.model.trade import Role, Trade
from truesheet.quantities.money import split_price_unit
from truesheet.quantities.unit_codes import PIECE, find_unit_code
from truesheet.resolve.trade import (
    Entry,
    TradeProduct,
    find_link,
    is_for_sale,
    list_described_ids,
    list_trade_products,
)

# What both formats let a product be ordered in, besides pieces.
_ORDER_UNITS = ("MMT", "CMT", "MTR", "MTK", "MTQ", "MLT", "LTR", "GRM", "KGM", "TNE", "HUR", "DAY")
_CODE_LENGTHS: Mapping[Role, int] = {"article": ID_LENGTH, "customs": 60}


class Addressed(NamedTuple):
    """An attachment, with its address by the code of each language."""

    attachment: Attachment
    addresses: Mapping[str, str]


def choose_tables(request: ExportRequest, is_product: Callable[[Table], bool], remarks: list[str]) -> list[Table]:
    """One that describes others stands for those. Once a catalog says what it sells, the rest is left out."""
    tables, chosen = request.outline.resolved.tables, dict[str, Table]()
    for table in request.dataset.tables:
        names = link.ref_names if (link := find_link(table)) else (table.name,)
        chosen |= {name: tables[name] for name in names if name in tables and not tables[name].describes}
    describing = request.outline.resolved.describing
    ordered = [table for name, table in tables.items() if name in chosen]
    if request.names_tables or not any(is_for_sale(table, describing) for table in ordered):
        return ordered
    if others := [table.name for table in ordered if not is_product(table)]:
        verb = "is" if len(others) == 1 else "are"
        remarks.append(f"{format_list(others, 8)} {verb} left out, for lack of trade data; --table chooses")
    return list(filter(is_product, ordered))


class Assortment:
    """The products of one export."""

    def __init__(self, request: ExportRequest, tables: Sequence[Table], remarks: list[str]) -> None:
        self.resolved, self.findings = request.outline.resolved, request.findings
        self.catalog, self.sitemap = self.resolved.catalog, make_sitemap(request.outline)
        self.trade = self.catalog.trade or Trade(self.catalog.location)
        self.languages: Languages = key_by_language(request.languages, remarks)
        self.products = list(list_trade_products(tables, self.resolved.describing))
        every, describing = self.resolved.tables, self.resolved.describing
        has_roles = any(column.role for table in every.values() for column in table.columns.values())
        has_products = any(is_for_sale(table, describing) for table in every.values())
        self.is_for_trade = bool(self.catalog.trade or has_roles or has_products)
        self._check_codes()
        self._check_prices()
        self._note_pictures(remarks)
        self._report_loose_rows(tables)
        self.ids = make_product_ids(self.products, remarks)
        self._check_ids()

    @property
    def currencies(self) -> set[str]:
        return {price.currency for product in self.products for price in product.list_prices() if price.currency}

    def find_id(self, product: TradeProduct) -> str:
        return self.ids[product.table.name, product.row.id]

    def report(self, code: FindingCode, message: str, entry: Entry, advice: str, is_error: bool = True) -> None:
        add = self.findings.add if is_error else self.findings.warn
        add(
            code,
            message,
            entry.cell.location,
            advice,
            table=entry.table.name,
            row=entry.row.id,
            field=entry.column.name,
        )

    def report_lacking(self, role: Role, what: str, effect: str, is_error: bool) -> None:
        """Once for each place at which to add it: a blank cell, or the table that lacks rows."""
        lacking: dict[str, tuple[Table, list[str]]] = {}
        for product in (product for product in self.products if not product.list_with_role(role)):
            blank = next((entry for entry in product.entries if entry.column.role == role), None)
            if blank:
                self.report(EXPORT_MISSING, f"{product.row.id} has no {what}{effect}", blank, "Add it.", is_error)
            elif holder := self.find_holder(product.table, role):
                lacking.setdefault(holder.name, (holder, []))[1].append(product.row.id)
        add = self.findings.add if is_error else self.findings.warn
        for table, ids in lacking.values():
            subject = f"{ids[0]} has" if len(ids) == 1 else f"{format_count(len(ids), 'product')} have"
            place = table.describes.location if table.describes else table.location
            advice = f"Add a row to {table.name} for {format_list(ids)}."
            add(EXPORT_MISSING, f"{subject} no {what}{effect}", place, advice, table=table.name)

    def find_holder(self, table: Table, role: Role) -> Table | None:
        """The table that has this for the products of `table`."""
        holders = self.resolved.describing[table.name]
        return next((t for t in (table, *holders) if role in (t.id_role, *(c.role for c in t.columns.values()))), None)

    def _check_codes(self) -> None:
        """A code is never cut."""
        self.report_lacking("article", "article number", ", so the id takes its place", is_error=False)
        for product in self.products:
            for role, most in _CODE_LENGTHS.items():
                if (entry := product.find_code(role)) and entry.code and len(entry.code) > most:
                    message = f"'{shorten(entry.code)}' has {len(entry.code)} characters, but BMEcat allows {most}"
                    self.report(EXPORT_LIMIT, message, entry, "Shorten it.")

    def _check_prices(self) -> None:
        for product in self.products:
            for price in (price for price in product.list_prices() if price.amount and not float(price.amount)):
                message = f"{product.row.id} has a price of 0, at which a shop would sell it"
                self.report(TRADE_PRICE, message, price, "Unless it is free, write its price or 'on request'.", False)

    def _note_pictures(self, remarks: list[str]) -> None:
        """The name of a figure means nothing to a wholesaler, and a picture in a cell need not show the product."""
        entries = (entry for product in self.products for entry in product.entries) if self.is_for_trade else ()
        names = [f"{e.table.name}.{e.column.name}" for e in entries if e.column.is_picture and not e.column.role]
        if names:
            columns = format_list(list(dict.fromkeys(names)))
            remarks.append(f"the pictures in {columns} are left out; 'role: image' makes them those of the products")

    def _report_loose_rows(self, tables: Sequence[Table]) -> None:
        describing = {other.name: other for table in tables for other in self.resolved.describing[table.name]}
        for table in describing.values():
            for row in table.rows.values():
                if (link := find_link(table)) and not list_described_ids(table, row):
                    entry, advice = (
                        Entry(table, row, link, row.cells[link.name]),
                        "Name one, or move it to another table.",
                    )
                    self.report(
                        EXPORT_MISSING, f"{row.id} is left out, since it names no product", entry, advice, False
                    )

    def _check_ids(self) -> None:
        numbered = {entry.code: entry for product in self.products if (entry := product.find_code("article"))}
        for product in self.products:
            if not product.find_code("article") and (entry := numbered.get(self.find_id(product))):
                message = f"the article number {entry.code} is also the id of a product in {product.table.name}"
                self.report(TRADE_DUPLICATE, message, entry, "Give that one an article number of its own.")

    def find_order_unit(self, product: TradeProduct) -> str:
        """What its prices are for."""
        found = None
        for entry in product.list_with_role("price"):
            unit = parts[1] if (parts := split_price_unit(entry.column.unit)) else None
            code = PIECE if unit is None or unit.symbol in ("", "pcs", "Stk", "pz") else find_unit_code(unit)
            if code not in (PIECE, *_ORDER_UNITS) or found not in (None, code):
                message = f"BMEcat cannot have a price in {entry.column.unit.symbol}" + " beside the first" * bool(
                    found
                )
                advice = "Give all prices of a product for the piece, or for the same one of m, m², m³, l, kg, t and h."
                self.findings.add(EXPORT_LIMIT, message, entry.column.location, advice, table=entry.table.name)
            else:
                found = code
        return found or PIECE

    def list_addressed(self, product: TradeProduct, most: int) -> Iterator[Addressed]:
        """`most` is the length that the format allows an address."""
        for attachment in list_attachments(product, self.resolved, self.sitemap) if self.is_for_trade else ():
            found = {
                code: attachment.find_address(self.resolved, t.language.code) for code, t in self.languages.items()
            }
            addresses = {code: address for code, address in found.items() if address}
            if not addresses and "site" not in self.trade.lost:
                message = "pictures and datasheets are left out, since they have no address"
                self.findings.warn(EXPORT_MISSING, message, self.trade.location, self.advise("site: https://…"))
            elif any(len(address) > most for address in addresses.values()):
                message = f"the address of {shorten(attachment.path)} has over {most} characters, which BMEcat allows"
                place = self.trade.location if attachment.is_on_site else product.row.location
                self.findings.add(EXPORT_LIMIT, message, place, "Shorten it.")
            elif addresses:
                yield Addressed(attachment, addresses)

    def advise(self, line: str) -> str:
        return f"Add '{line}' under 'trade'." if self.catalog.trade else f"Add 'trade: {{{line}}}' to catalog.yaml."


def write_name(product: TradeProduct, texts: PlainTexts) -> str:
    return f"{product.row.id} – {texts.write(product.table.title)}"


def list_remarks(product: TradeProduct, texts: PlainTexts) -> list[str]:
    """The notes on its tables as a whole, and the footnotes of the cells that have an element of their own."""
    notes = [note for table, _ in product.rows for note in list_general_notes(table)]
    lines = [texts.write(note) for note in notes]
    for table, _, column, cell in (entry for entry in product.entries if entry.column.role):
        for key in dict.fromkeys(filter(None, (column.note, cell.note))):
            lines.append(f"{texts.write_label(column) or column.name}: {texts.write(table.notes.get(key))}")
    return lines
