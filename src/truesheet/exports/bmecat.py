"""Tables as a BMEcat 2005.1 catalog: each row is a product, and each cell one of its features."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import assert_never
from xml.etree.ElementTree import Element, SubElement

from truesheet.exports import bmecat_elements as elements
from truesheet.exports.assortment import Assortment, choose_tables, list_remarks, write_name
from truesheet.exports.bmecat_elements import LENGTHS, add, add_each, cut
from truesheet.exports.bmecat_keys import fit_key
from truesheet.exports.dataset import PlainTexts, has_words
from truesheet.exports.files import ExportRequest, Files
from truesheet.exports.spreadsheets import write_cell
from truesheet.finding_codes.trade import EXPORT_LIMIT
from truesheet.hints import format_list
from truesheet.model.table import Absent, Cell, Column, Table
from truesheet.model.text import Wording
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.unit_codes import find_unit_code
from truesheet.resolve.etim import list_etim_features
from truesheet.resolve.trade import Entry, TradeProduct, find_link, is_for_sale

_NAMESPACE = "http://www.bmecat.org/bmecat/2005.1"
_ROOT_GROUP = "1"
_ADDRESS_LENGTH = 255
_PURPOSES = {"photo": "normal", "drawing": "detail", "datasheet": "data_sheet", "page": "others"}
# The schema allows no other type with a stroke in it.
_MEDIA_TYPES = ("image/jpeg", "application/pdf", "text/html")
# Its lists are older than these.
_NEW_CURRENCIES = ("BRL", "CZK", "MXN", "PLN", "RON", "TRY")
_NEW_COUNTRIES = ("AX", "BL", "BQ", "CW", "GG", "IM", "ME", "MF", "MH", "RS", "SS", "SX", "TL", "UM")


def make_files(request: ExportRequest, remarks: list[str]) -> Files:
    describing = request.outline.resolved.describing
    tables = choose_tables(request, lambda table: bool(table.datasheets) or is_for_sale(table, describing), remarks)
    others = [table.name for table in tables if not (table.datasheets or is_for_sale(table, describing))]
    if 0 < len(others) < len(tables):
        advice = "--only datasheets or --table chooses"
        remarks.append(f"the rows of {format_list(others, 3)} have no datasheets, but are products too; {advice}")
    assortment = Assortment(request, tables, remarks)
    assortment.report_lacking("price", "price", ", so it is on request", is_error=False)
    _check_lists(assortment)
    return {request.file: _Writer(assortment, tables).write()}


def _check_lists(assortment: Assortment) -> None:
    findings, advice = assortment.findings, "Use '--format etim', which has it."
    for territory in (each for each in assortment.trade.territories if each.text in _NEW_COUNTRIES):
        findings.add(EXPORT_LIMIT, f"BMEcat 2005.1 has no country {territory.text}", territory.location, advice)
    for price in (price for product in assortment.products for price in product.list_prices()):
        if price.currency in _NEW_CURRENCIES:
            message = f"BMEcat 2005.1 has no currency {price.currency}"
            findings.add(EXPORT_LIMIT, message, price.column.location, advice, table=price.table.name)


class _Features:
    """The columns that can be features of one table's products: its own, and those of the tables that describe it."""

    def __init__(self, table: Table, assortment: Assortment) -> None:
        columns, self._is_for_trade = dict(table.columns), assortment.is_for_trade
        # By table and column.
        self.ids = {(table.name, name): name for name in columns}
        for other in assortment.resolved.describing[table.name]:
            for column in (column for column in other.columns.values() if column is not find_link(other)):
                id_ = f"{other.name}.{column.name}" if column.name in columns else column.name
                self.ids[other.name, column.name], columns[id_] = id_, column
        self.orders = {id_: order for order, id_ in enumerate(columns, 1)}
        self.names = {texts: _make_feature_names(columns, texts) for texts in assortment.languages.values()}

    def list_entries(self, product: TradeProduct) -> dict[str, Entry]:
        """By id. A cell with a role has an element of its own, unless it is a second GTIN or has words.

        In trade, a picture is no feature.
        """
        gtin = product.find_code("gtin")
        return {
            self.ids[entry.table.name, entry.column.name]: entry
            for entry in product.entries
            if entry.cell.content not in (Absent.BLANK, ())
            and (
                not (entry.column.role or (entry.column.is_picture and self._is_for_trade))
                or has_words(entry.cell.content)
                or (entry.column.role == "gtin" and gtin and entry.code not in (None, gtin.code))
            )
        }


class _Writer:
    """A builder of the elements of a BMEcat document, in all its languages."""

    def __init__(self, assortment: Assortment, tables: Sequence[Table]) -> None:
        self.assortment, self.languages, self.tables = assortment, assortment.languages, tables
        self.features = {table.name: _Features(table, assortment) for table in tables}
        self.etim = list_etim_features(assortment.resolved, [table for table in tables if table.etim])

    def write(self) -> bytes:
        root, assortment = Element("BMECAT", {"version": "2005.1", "xmlns": _NAMESPACE}), self.assortment
        elements.add_header(root, assortment.catalog, self.languages, assortment.currencies)
        body = SubElement(root, "T_NEW_CATALOG")
        self._add_groups(SubElement(body, "CATALOG_GROUP_SYSTEM"))
        for product in assortment.products:
            self._add_product(SubElement(body, "PRODUCT", mode="new"), product)
        for (name, _), id_ in assortment.ids.items():
            entry = SubElement(body, "PRODUCT_TO_CATALOGGROUP_MAP")
            add(entry, "PROD_ID", id_)
            add(entry, "CATALOG_GROUP_ID", _make_group_id(name))
        return elements.write_document(root)

    def _add_groups(self, system: Element) -> None:
        catalog = self.assortment.catalog
        leaves = (("leaf", _make_group_id(table.name), table.title, _ROOT_GROUP) for table in self.tables)
        for order, (kind, id_, title, parent) in enumerate([("root", _ROOT_GROUP, catalog.title, "0"), *leaves]):
            node = SubElement(system, "CATALOG_STRUCTURE", type=kind)
            add(node, "GROUP_ID", id_)
            titles = {texts: texts.write(title) or id_ for texts in self.languages.values()}
            self._add_each(node, "GROUP_NAME", titles.__getitem__)
            if any(len(text) > LENGTHS["GROUP_NAME"] for text in titles.values()):
                self._add_each(node, "GROUP_DESCRIPTION", titles.__getitem__)
            add(node, "PARENT_ID", parent)
            add(node, "GROUP_ORDER", str(order))

    def _add_product(self, element: Element, product: TradeProduct) -> None:
        table, group, known = product.table, product.group, self.features[product.table.name]
        entries = known.list_entries(product)
        add(element, "SUPPLIER_PID", self.assortment.find_id(product))
        details, features = SubElement(element, "PRODUCT_DETAILS"), SubElement(element, "PRODUCT_FEATURES")
        self._add_each(details, "DESCRIPTION_SHORT", partial(write_name, product))
        elements.add_numbers(details, product)
        self._add_each(details, "MANUFACTURER_TYPE_DESCR", lambda texts: texts.write(group.label) or group.id or "")
        self._add_each(details, "REMARKS", partial(_write_remarks, product, entries, known), type="general")
        for id_, entry in entries.items():
            self._add_feature(SubElement(features, "FEATURE"), id_, entry, known)
        if table.etim:
            elements.add_etim_features(element, table.etim, self.etim[table.name, product.row.id])
        add(SubElement(element, "PRODUCT_ORDER_DETAILS"), "ORDER_UNIT", self.assortment.find_order_unit(product))
        self._add_prices(SubElement(element, "PRODUCT_PRICE_DETAILS"), product)
        self._add_files(element, product)
        elements.add_references(element, product, self.assortment.ids)
        elements.add_customs(element, product)

    def _add_feature(self, feature: Element, id_: str, entry: Entry, known: _Features) -> None:
        table, _, column, cell = entry
        content = cell.content
        self._add_each(feature, "FNAME", lambda texts: known.names[texts][id_])
        values, kind = _list_values(cell, column, next(iter(self.languages.values())))
        if has_words(content) or content is Absent.ON_REQUEST:
            self._add_each(feature, "FVALUE", lambda texts: write_cell(content, column, texts, ".") or "–")
        else:
            for value in values:
                add(feature, "FVALUE", value or "–")
        if isinstance(content, Measure | Range):
            add(feature, "FUNIT", find_unit_code(column.unit) or column.unit.symbol)
        add(feature, "FORDER", str(known.orders[id_]))
        self._add_each(feature, "FDESCR", partial(_write_footnotes, table, column, cell))
        if isinstance(content, Measure) and content.has_tolerance and not content.deviation_only:
            add(feature, "FVALUE_DETAILS", " ".join(str(part) for part in (content.fit, content.deviation) if part))
        add(feature, "FVALUE_TYPE", kind)
        add(feature, "FID", id_)

    def _add_prices(self, details: Element, product: TradeProduct) -> None:
        if prices := product.list_prices():
            add(details, "VALID_START_DATE", self.assortment.trade.date)
        else:
            SubElement(details, "PRODUCT_PRICE", price_type="on_request")
        for price in prices:
            elements.add_price(details, price, self.assortment.catalog)

    def _add_files(self, element: Element, product: TradeProduct) -> None:
        if attachments := list(self.assortment.list_addressed(product, _ADDRESS_LENGTH)):
            files = SubElement(element, "MIME_INFO")
            for order, (attachment, addresses) in enumerate(attachments, 1):
                file = SubElement(files, "MIME")
                add(file, "MIME_TYPE", attachment.media_type if attachment.media_type in _MEDIA_TYPES else None)
                for code, address in addresses.items():
                    add(file, "MIME_SOURCE", address, lang=code)
                add(file, "MIME_PURPOSE", _PURPOSES[attachment.kind])
                add(file, "MIME_ORDER", str(order))

    def _add_each(self, parent: Element, tag: str, text: Callable[[PlainTexts], str], **attributes: str) -> None:
        add_each(parent, tag, self.languages, text, **attributes)


def _list_values(cell: Cell, column: Column, texts: PlainTexts) -> tuple[Sequence[str], str]:
    """And how several belong together."""
    match content := cell.content:
        case Measure() if not content.deviation_only:
            return [str(content.number)], ""
        case Range() if content.is_closed:
            return [str(content.low), str(content.high)], "range"
        case tuple():
            return content, "set"
        case Measure() | Range() | Absent() | Wording() | str():
            return [texts.write_cell(content, column)], ""
    assert_never(content)


def _write_footnotes(table: Table, column: Column, cell: Cell, texts: PlainTexts) -> str:
    return " ".join(texts.write(table.notes.get(note)) for note in dict.fromkeys((column.note, cell.note)) if note)


def _write_remarks(product: TradeProduct, entries: Mapping[str, Entry], known: _Features, texts: PlainTexts) -> str:
    """The notes of its tables, and in full what is too long for a feature."""
    lines = list_remarks(product, texts)
    for id_, (table, _, column, cell) in entries.items():
        long = [text for text in _list_values(cell, column, texts)[0] if len(text) > LENGTHS["FVALUE"]]
        long += [text for text in [_write_footnotes(table, column, cell, texts)] if len(text) > LENGTHS["FDESCR"]]
        lines += [f"{known.names[texts][id_]}: {text}" for text in long]
    return "\n".join(lines)


def _make_feature_names(columns: Mapping[str, Column], texts: PlainTexts) -> dict[str, str]:
    """No two features of a product may have the same."""
    most, names = LENGTHS["FNAME"], {}
    for name, column in columns.items():
        text = texts.write_name(column)
        names[name] = text if len(text) <= most else cut(texts.write(column.label) or name, most)
    uses = Counter(names.values())
    return {
        name: text if uses[text] == 1 else f"{cut(text, most - len(short := fit_key(name, 30)) - 1)} {short}"
        for name, text in names.items()
    }


def _make_group_id(table: str) -> str:
    return fit_key(table, 50)
