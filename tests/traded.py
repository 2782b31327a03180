"""A small catalog with trade data, and readers for what a wholesaler gets from it. Its ETIM codes are made up."""

import io

from commands import official_schema
from lxml import etree
from PIL import Image

SCHEMAS = {"bmecat": "bmecat_2005_1.xsd", "etim": "bmecat_etim_501.xsd"}
SITE = "https://example.com/range/"


def make_photo(kind):
    Image.new("RGB", (600, 400), "teal").save(saved := io.BytesIO(), kind)
    return saved.getvalue()


PUMPS = {
    "catalog.yaml": """
        format: 1
        title: Pumps
        edition: "2027"
        publisher: Pump & Co
        languages: [en, de]
        trade:
          date: 2027-01-01
          buyer: Wholesale Ltd
          tax: 19 %
          territory: [DE, AT]
          site: https://example.com/range
    """,
    "tables/pumps.yaml": """
        title: Pumps
        datasheets: rows
        etim: {class: EC000001, version: "10.0"}
        columns:
          P: {label: Power, unit: kW, etim: {feature: EF000001, unit: W}}
          T: {unit: °C, etim: EF000002}
          L: {unit: mm, etim: EF000003}
          seal: {type: text, etim: {feature: EF000004, values: {NBR: EV000001, FKM: EV000002}}}
          dry: {type: text, etim: EF000005}
          photo: {role: image}
          cost: {unit: EUR, hidden: true}
        groups:
          small:
            label: Small
            shared: {photo: small pump, seal: NBR}
            rows:
              P 10: {P: 0.37, T: -10..+60, L: 254, dry: yes, cost: 111.11}
              P 20: {P: 1.5, T: 40, L: n/a, dry: no, cost: 222.22}
          large:
            rows:
              P 90: {P: 11, T: 0..90, L: 508 ±1, seal: FKM, dry: on request, photo: large, cost: 333.33}
    """,
    "tables/hoses.yaml": """
        title: Hoses
        etim: {class: EC000002, version: "10.0"}
        columns:
          d: {unit: mm, etim: EF000006}
          pump: {ref: pumps}
        rows:
          H 25: {d: 25, pump: P 10}
    """,
    "tables/prices.yaml": """
        title: Prices
        describes: product
        id: {role: article}
        notes: {net: Without tax.}
        columns:
          product: {ref: [pumps, hoses]}
          gtin: {type: gtin}
          eur: {unit: €, role: price}
          chf: {unit: CHF, role: price, optional: true}
          customs: {role: customs}
          stock: {type: text}
        rows:
          0010: {product: P 10, gtin: 036000291452, eur: 331.3, chf: 349, customs: 08413700, stock: A}
          0020: {product: P 20, gtin: 4006381333931, eur: 12190.50, customs: 84137021, stock: B}
          0090: {product: P 90, gtin: 00000096385074, eur: on request, customs: 84137021, stock: C}
          0500: {product: H 25, gtin: n/a, eur: 19, customs: 39173900, stock: A}
    """,
    "tables/factors.yaml": """
        title: Factors
        columns: {f: {}}
        rows: {water: {f: 1.0}}
    """,
    "figures/small pump.jpg": make_photo("JPEG"),
    "figures/large.png": make_photo("PNG"),
    "i18n/de.po": 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n'
    + "".join(
        f'\nmsgid "{english}"\nmsgstr "{german}"\n'
        for english, german in {
            "Pumps": "Pumpen",
            "Hoses": "Schläuche",
            "Prices": "Preise",
            "Factors": "Faktoren",
            "Power": "Leistung",
            "Small": "Klein",
            "Without tax.": "Ohne Steuer.",
        }.items()
    ),
}


def read_export(content, format_=None):
    """Without namespaces. With a format, it must be valid."""
    root = etree.fromstring(content if isinstance(content, bytes) else content.encode())
    if format_:
        etree.XMLSchema(etree.parse(official_schema(SCHEMAS[format_]))).assertValid(root)
    for element in root.iter():
        element.tag = etree.QName(element).localname
    return root


def list_products(root):
    products = {product.findtext("SUPPLIER_PID"): product for product in root.iter("PRODUCT")}
    assert len(products) == len(list(root.iter("PRODUCT")))
    return products


def list_prices(product):
    return [
        (price.findtext("PRICE_AMOUNT"), price.findtext("PRICE_CURRENCY")) for price in product.iter("PRODUCT_PRICE")
    ]


def list_etim_features(product):
    features = product.xpath("PRODUCT_FEATURES[REFERENCE_FEATURE_SYSTEM_NAME]/FEATURE")
    return {each.findtext("FNAME"): each.xpath("FVALUE/text() | FVALUE_DETAILS/text()") for each in features}
