"""Writes the elements that BMEcat 2005.1 and ETIM BMEcat have in common."""

import re
from collections.abc import Callable, Iterable, Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from truesheet.exports.bmecat_keys import fit_key, make_version
from truesheet.exports.dataset import PlainTexts
from truesheet.model.catalog import Catalog
from truesheet.model.trade import EtimClass
from truesheet.resolve.etim import FeatureValue
from truesheet.resolve.trade import Entry, TradeProduct

# By their codes in BMEcat.
Languages = Mapping[str, PlainTexts]

# The most characters that the schemas allow.
LENGTHS = {
    "CATALOG_NAME": 100,
    "BUYER_NAME": 50,
    "SUPPLIER_NAME": 50,
    "MANUFACTURER_NAME": 50,
    "MANUFACTURER_TYPE_DESCR": 50,
    "GROUP_NAME": 50,
    "GROUP_DESCRIPTION": 250,
    "DESCRIPTION_SHORT": 150,
    "DESCRIPTION_LONG": 64000,
    "REMARKS": 64000,
    "FNAME": 60,
    "FVALUE": 60,
    "FUNIT": 20,
    "FDESCR": 250,
    "FVALUE_DETAILS": 250,
    "UDX.EDXF.PRODUCT_SERIES": 50,
}
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_document(root: Element) -> bytes:
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'.encode()


def add(parent: Element, tag: str, text: str | None, **attributes: str) -> None:
    """The schemas allow no empty element."""
    if text:
        SubElement(parent, tag, attributes).text = cut(_NO_XML.sub(" ", text), LENGTHS.get(tag, len(text)))


def add_each(
    parent: Element, tag: str, languages: Languages, text: Callable[[PlainTexts], str | None], **attributes: str
) -> None:
    for code, texts in languages.items():
        add(parent, tag, text(texts), lang=code, **attributes)


def cut(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1].rstrip()}…"


def add_date(parent: Element, kind: str, date: str | None) -> None:
    if date:
        add(SubElement(parent, "DATETIME", type=kind), "DATE", date)


def add_header(root: Element, catalog: Catalog, languages: Languages, currencies: set[str]) -> Element:
    header, trade, first = SubElement(root, "HEADER"), catalog.trade, next(iter(languages.values()))
    add(header, "GENERATOR_INFO", "truesheet")
    about = SubElement(header, "CATALOG")
    for code, texts in languages.items():
        add(about, "LANGUAGE", code, **({"default": "true"} if texts is first else {}))
    add(about, "CATALOG_ID", fit_key(catalog.name, 20))
    add(about, "CATALOG_VERSION", make_version(catalog.edition))
    add_each(about, "CATALOG_NAME", languages, lambda texts: texts.write(catalog.title))
    add_date(about, "generation_date", trade.date if trade else None)
    for territory in trade.territories if trade else ():
        add(about, "TERRITORY", territory.text)
    add(about, "CURRENCY", min(currencies) if len(currencies) == 1 else None)
    if trade and trade.buyer:
        add(SubElement(header, "BUYER"), "BUYER_NAME", trade.buyer)
    add(
        SubElement(header, "SUPPLIER"), "SUPPLIER_NAME", catalog.publisher or first.write(catalog.title) or catalog.name
    )
    return header


def add_numbers(details: Element, product: TradeProduct) -> None:
    """Where it has an article number, its id is the other name by which it is found."""
    gtin, article, id_ = product.find_code("gtin"), product.find_code("article"), fit_key(product.row.id, 50)
    add(details, "INTERNATIONAL_PID", gtin and gtin.code, type="gtin")
    if article and article.code != product.row.id and not product.table.id_hidden:
        add(details, "SUPPLIER_ALT_PID", id_)
    add(details, "MANUFACTURER_PID", article.code if article else id_)


def add_etim_features(product: Element, etim: EtimClass, values: Iterable[FeatureValue]) -> None:
    """Without units, which the class prescribes."""
    features = SubElement(product, "PRODUCT_FEATURES")
    add(features, "REFERENCE_FEATURE_SYSTEM_NAME", f"ETIM-{etim.version}")
    add(features, "REFERENCE_FEATURE_GROUP_ID", etim.code)
    for value in values:
        feature = SubElement(features, "FEATURE")
        add(feature, "FNAME", value.code)
        for text in value.values or ("-",):
            add(feature, "FVALUE", text)
        add(feature, "FVALUE_DETAILS", value.reason)


def add_price(details: Element, price: Entry, catalog: Catalog) -> None:
    element, trade = SubElement(details, "PRODUCT_PRICE", price_type="net_list"), catalog.trade
    add(element, "PRICE_AMOUNT", price.amount)
    add(element, "PRICE_CURRENCY", price.currency)
    add(element, "TAX", trade.tax if trade else None)
    add(element, "LOWER_BOUND", "1")
    for territory in trade.territories if trade else ():
        add(element, "TERRITORY", territory.text)


def add_references(element: Element, product: TradeProduct, ids: Mapping[tuple[str, str], str]) -> None:
    for _, _, column, (content, *_) in product.entries:
        for id_ in content if isinstance(content, tuple) else (content,):
            targets = (ids.get((other, id_)) for other in column.ref_names if isinstance(id_, str))
            if target := next(filter(None, targets), None):
                add(SubElement(element, "PRODUCT_REFERENCE", type="others"), "PROD_ID_TO", target)


def add_customs(element: Element, product: TradeProduct) -> None:
    if customs := product.find_code("customs"):
        number = SubElement(SubElement(element, "PRODUCT_LOGISTIC_DETAILS"), "CUSTOMS_TARIFF_NUMBER")
        add(number, "CUSTOMS_NUMBER", customs.code)
