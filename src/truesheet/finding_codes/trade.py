"""The finding codes of trade data: article numbers, GTINs, prices and ETIM features."""

from truesheet.findings import FindingCode

TRADE_CUSTOMS = FindingCode(
    "trade.customs",
    """
    A cell of a column with `role: customs` is no customs tariff number.

    It has 6 digits, or 8 to 14 with those that a country adds. Spaces, dots and hyphens may group them: they are
    printed, and trade exports leave them out. Any other character, such as the letter O, is an error, and another
    count of digits is a warning. Whether the tariff has this number is not checked.
    """,
)

TRADE_DESCRIBES = FindingCode(
    "trade.describes",
    """
    A table's `describes` does not lead to products.

    It names a column of the same table that has `ref`. The tables of that `ref` hold the products, so none of them
    has a `describes` itself.
    """,
)

TRADE_DUPLICATE = FindingCode(
    "trade.duplicate",
    """
    Two products have the same article number or GTIN, or one product has two of something that it can have once.

    A wholesaler's system would refuse the file, or keep either value. A product has one article number, one GTIN, one
    customs code, one price in each currency, one value of each ETIM feature, and one row in a table that describes
    it. GTINs that differ only in leading zeros are the same. Where two tables list the same products, give one
    `describes`.
    """,
)

TRADE_ETIM = FindingCode(
    "trade.etim",
    """
    A cell cannot be written as the value of its ETIM feature.

    ETIM takes a number, a range with two ends, `true` or `false`, or the code of a value. Name the code for each text
    in the column: `etim: {feature: EF005474, values: {IP20: EV…}}`.
    """,
)

TRADE_GTIN = FindingCode(
    "trade.gtin",
    """
    A cell of a column with `type: gtin` is no GTIN.

    A GTIN has 8, 12, 13 or 14 digits, of which the last checks the others. The finding gives the digit that would
    fit, but any of them may be the one that is wrong. A spreadsheet drops leading zeros unless the cell is formatted
    as text.
    """,
)

TRADE_PRICE = FindingCode(
    "trade.price",
    """
    A column with `role: price` lacks a currency, or has a cell that is no price.

    Its unit is a currency such as `EUR`, or one for each of something, such as `EUR/m`. `$` and `¥` do not say whose
    money they are. A cell holds one amount that is not negative, `on request` or `n/a`. A trade export warns of a
    price of 0, at which a shop would sell.
    """,
)

EXPORT_LIMIT = FindingCode(
    "export.limit",
    """
    A value does not fit the format of a trade export.

    Only `export` reports this. An article number has up to 32 characters, and a price is for the piece or for a usual
    measure. BMEcat 2005.1 also lacks some of today's currencies and countries, such as PLN and RS, which ETIM BMEcat
    has.
    """,
)

EXPORT_MISSING = FindingCode(
    "export.missing",
    """
    A trade export needs something that the sources do not say.

    Only `export` reports this, at the place to add it, and it invents nothing. It is an error where the format
    requires the value, and a warning where the file is valid without it. ETIM BMEcat requires a `publisher`, `date`
    and `buyer` under `trade`, and for each product a class and a price. A product whose price is `on request` is left
    out of it.
    """,
)
