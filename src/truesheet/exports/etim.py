"""Products as an ETIM BMEcat 5.0 catalog: each has a class, its features and a price."""

from functools import partial
from xml.etree.ElementTree import Element, SubElement

from truesheet.exports import bmecat_elements as elements
from truesheet.exports.assortment import Assortment, choose_tables, list_remarks, write_name
from truesheet.exports.bmecat_elements import add, add_each
from truesheet.exports.dataset import PlainTexts
from truesheet.exports.files import ExportRequest, Files
from truesheet.exports.spreadsheets import find_decimal_sign, write_cell
from truesheet.finding_codes.trade import EXPORT_MISSING
from truesheet.model.table import Absent, Table
from truesheet.quantities.measures import Measure, Range
from truesheet.resolve.etim import list_etim_features
from truesheet.resolve.trade import TradeProduct, is_for_sale

_NAMESPACE = "https://www.etim-international.com/bmecat/50"
_MIME_CODES = {"photo": "MD01", "page": "MD04", "drawing": "MD12", "datasheet": "MD22"}
_ADDRESS_LENGTH = 512


def make_files(request: ExportRequest, remarks: list[str]) -> Files:
    resolved = request.outline.resolved
    tables = choose_tables(request, partial(is_for_sale, describing=resolved.describing), remarks)
    if not (request.names_tables or any(is_for_sale(table, resolved.describing) for table in tables)):
        tables = [table for table in tables if table.datasheets] or tables
    assortment = Assortment(request, tables, remarks)
    _check_settings(assortment)
    _check_tables(assortment, tables)
    _keep_priced(assortment)
    root = Element("BMECAT", {"version": "2005", "xmlns": _NAMESPACE})
    header = elements.add_header(root, assortment.catalog, assortment.languages, assortment.currencies)
    add(SubElement(header, "USER_DEFINED_EXTENSIONS"), "UDX.EDXF.VERSION", "5.0")
    body, features = SubElement(root, "T_NEW_CATALOG"), list_etim_features(resolved, tables)
    for product in assortment.products:
        element = SubElement(body, "PRODUCT", mode="new")
        add(element, "SUPPLIER_PID", assortment.find_id(product))
        _add_details(SubElement(element, "PRODUCT_DETAILS"), product, assortment)
        if product.table.etim:
            elements.add_etim_features(element, product.table.etim, features[product.table.name, product.row.id])
        _add_terms(element, product, assortment)
        _add_extensions(SubElement(element, "USER_DEFINED_EXTENSIONS"), product, assortment)
        elements.add_references(element, product, assortment.ids)
        elements.add_customs(element, product)
    return {request.file: elements.write_document(root)}


def _check_settings(assortment: Assortment) -> None:
    trade, catalog, findings = assortment.trade, assortment.catalog, assortment.findings
    for key, value, what, example in (
        ("date", trade.date, "a date", "YYYY-MM-DD"),
        ("buyer", trade.buyer, "the buyer's name", "…"),
    ):
        if not value and key not in trade.lost:
            advice = assortment.advise(f"{key}: {example}")
            findings.add(EXPORT_MISSING, f"ETIM BMEcat needs {what}", trade.location, advice, field=key)
    if not catalog.publisher:
        advice = "Add 'publisher: …' to catalog.yaml."
        findings.add(EXPORT_MISSING, "ETIM BMEcat needs the supplier's name", catalog.location, advice)


def _check_tables(assortment: Assortment, tables: list[Table]) -> None:
    other = "Or choose other tables with --table."
    for table in tables:
        findings = assortment.findings.about(table=table.name)
        if not table.etim:
            advice = f"""Add 'etim: {{class: EC…, version: "10.0"}}'. {other}"""
            findings.add(EXPORT_MISSING, f"the products of {table.name} have no ETIM class", table.location, advice)
        if not assortment.find_holder(table, "price"):
            advice = f"Give a column 'role: price', here or in a table that describes this one. {other}"
            findings.add(EXPORT_MISSING, f"the products of {table.name} have no price", table.location, advice)


def _keep_priced(assortment: Assortment) -> None:
    """The format has no price 'on request', and an amount of 0 would be sold at that."""
    assortment.report_lacking("price", "price", ", which ETIM BMEcat needs", is_error=True)
    priced = [product for product in assortment.products if product.list_prices()]
    for product in assortment.products:
        if not product.list_prices() and (prices := product.list_with_role("price")):
            message = f"{product.row.id} is left out, since ETIM BMEcat needs an amount for each product"
            advice = "Write its price. '--format bmecat' has such a product as 'on request'."
            assortment.report(EXPORT_MISSING, message, prices[0], advice, is_error=not priced)
    assortment.products = priced
    assortment.ids = {(product.table.name, product.row.id): assortment.find_id(product) for product in priced}


def _add_details(details: Element, product: TradeProduct, assortment: Assortment) -> None:
    languages = assortment.languages
    add_each(details, "DESCRIPTION_SHORT", languages, partial(write_name, product))
    add_each(details, "DESCRIPTION_LONG", languages, partial(_write_description, product))
    elements.add_numbers(details, product)
    add(details, "MANUFACTURER_NAME", assortment.catalog.publisher)
    if not product.table.id_hidden:
        add_each(details, "MANUFACTURER_TYPE_DESCR", languages, lambda _: product.row.id)
    add_each(details, "REMARKS", languages, lambda texts: "\n".join(list_remarks(product, texts)))


def _write_description(product: TradeProduct, texts: PlainTexts) -> str:
    """Its printed cells with their footnotes, for people. The class may have no feature for some of them."""
    lines = []
    for table, _, column, cell in product.entries:
        if (
            column.role
            or column.hidden
            or column.is_picture
            or cell.content in (Absent.BLANK, Absent.NOT_APPLICABLE, ())
        ):
            continue
        value = write_cell(cell.content, column, texts, find_decimal_sign(texts))
        value = column.unit.after(value) if isinstance(cell.content, Measure | Range) else value
        notes = (f" ({texts.write(table.notes.get(key))})" for key in dict.fromkeys((column.note, cell.note)) if key)
        lines.append(f"{texts.write_name(column)}: {value}{''.join(notes)}")
    return "\n".join([write_name(product, texts), *lines])


def _add_terms(element: Element, product: TradeProduct, assortment: Assortment) -> None:
    order, unit = SubElement(element, "PRODUCT_ORDER_DETAILS"), assortment.find_order_unit(product)
    for tag, text in {"ORDER_UNIT": unit, "CONTENT_UNIT": unit, "NO_CU_PER_OU": "1", "PRICE_QUANTITY": "1"}.items():
        add(order, tag, text)
    prices = SubElement(element, "PRODUCT_PRICE_DETAILS")
    elements.add_date(prices, "valid_start_date", assortment.trade.date)
    for price in product.list_prices():
        elements.add_price(prices, price, assortment.catalog)


def _add_extensions(extensions: Element, product: TradeProduct, assortment: Assortment) -> None:
    if attachments := list(assortment.list_addressed(product, _ADDRESS_LENGTH)):
        files = SubElement(extensions, "UDX.EDXF.MIME_INFO")
        for order, (attachment, addresses) in enumerate(attachments, 1):
            file = SubElement(files, "UDX.EDXF.MIME")
            for code, address in addresses.items():
                add(file, "UDX.EDXF.MIME_SOURCE", address, lang=code)
            add(file, "UDX.EDXF.MIME_CODE", _MIME_CODES[attachment.kind])
            add(file, "UDX.EDXF.MIME_ORDER", str(order))
    group = product.group
    add_each(extensions, "UDX.EDXF.PRODUCT_SERIES", assortment.languages, lambda t: t.write(group.label) or group.id)
