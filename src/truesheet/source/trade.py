"""Reads the keys for trade exports: `trade` of a catalog, and `etim` of a table or column."""

import datetime
import re
from collections.abc import Callable
from decimal import Decimal
from urllib.parse import quote, urlsplit

from babel import Locale

from truesheet.finding_codes.sources import SOURCE_VALUE
from truesheet.finding_codes.tables import TABLE_UNIT
from truesheet.findings import Collector
from truesheet.hints import shorten
from truesheet.model.text import Snippet
from truesheet.model.trade import EtimClass, EtimFeature, Trade
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema

_FEATURE_CODE = "EF[0-9]{6}"
ETIM_VALUE = re.compile("EV[0-9]{6}|true|false")
# Babel names these, but they are no countries to ETIM BMEcat.
_NO_COUNTRIES = frozenset(
    ("AC", "CP", "CQ", "DG", "EA", "EU", "EZ", "IC", "JE", "QO", "TA", "UN", "XA", "XB", "XK", "ZZ")
)

TRADE = Schema(
    "the trade settings",
    {
        "date": schema.text("The day of this data, from which its prices hold, as in 2027-01-01."),
        "buyer": schema.text("The name of the company that gets the file."),
        "tax": schema.text("The rate of tax that is added to the prices, as in 19 %."),
        "territory": schema.several("The countries in which the prices hold, as in [DE, AT]."),
        "site": schema.text("The web address at which the output folder of `build` is published."),
    },
)
ETIM_CLASS = Schema(
    "an ETIM class",
    {
        "class": schema.matching("Its code.", "EC[0-9]{6}", "EC and six digits", required=True),
        "version": schema.matching(
            "The release of ETIM that it is from.", r"[0-9]{1,2}\.[0-9]", "a release such as 10.0", required=True
        ),
    },
)
ETIM_FEATURE = Schema(
    "an ETIM feature",
    {
        "feature": schema.matching("Its code.", _FEATURE_CODE, "EF and six digits", required=True),
        "unit": schema.text("The unit that the class prescribes, if the column has another."),
        "range": schema.flag("Whether the feature is a range, though the cells are single numbers."),
        "values": schema.named("Under the text of a cell, the code of ETIM's value, or true or false."),
    },
)


def read_trade(catalog: Fields) -> Trade | None:
    if not (fields := catalog.nested("trade", TRADE)):
        return None
    lost = set(fields.lost)

    def read(key: str, parse: Callable[[str], str | None], wanted: str) -> str | None:
        source = fields.snippet(key)
        value = source and parse(source.text.strip())
        if source and not value:
            _report(source, f"'{key}'", wanted, fields.findings)
            lost.add(key)
        return value or None

    date = read("date", _parse_date, "a day, as in 2027-01-01")
    tax = read("tax", _parse_rate, "a rate, as in 19 % or 0.19")
    site = read("site", _parse_site, "a web address without ? or #, as in https://example.com/catalogs")
    territories = {code.text: code for code in fields.snippets("territory") if _check_country(code, fields.findings)}
    return Trade(fields.location, date, fields.text("buyer"), tax, tuple(territories.values()), site, frozenset(lost))


def read_etim_class(table: Fields) -> EtimClass | None:
    fields = table.nested("etim", ETIM_CLASS)
    code, version = (fields.text("class"), fields.text("version")) if fields else (None, None)
    return EtimClass(code, version, fields.location) if fields and code and version else None


def read_etim_feature(column: Fields, units: UnitSystem) -> EtimFeature | None:
    findings = column.findings
    if code := column.snippet("etim"):
        if re.fullmatch(_FEATURE_CODE, code.text):
            return EtimFeature(code.text, code.location)
        _report(code, "'etim'", "EF and six digits", findings)
        return None
    if not (fields := column.nested("etim", ETIM_FEATURE)) or not (code := fields.snippet("feature")):
        return None
    values = fields.singles("values")
    wrong = [value for value in values.values() if not ETIM_VALUE.fullmatch(value.text)]
    for value in wrong:
        _report(value, "an ETIM value", "EV and six digits, true or false", findings)
    source = fields.snippet("unit")
    try:
        unit = units.parse(source.text) if source else None
    except QuantityError as error:
        if source and not isinstance(error, LostUnit):
            findings.add(TABLE_UNIT, error.message, source.location, error.help)
        return None
    if wrong or fields.lost:
        return None
    return EtimFeature(code.text, code.location, unit, fields.flag("range"), {k: v.text for k, v in values.items()})


def _report(source: Snippet, what: str, wanted: str, findings: Collector) -> None:
    message = f"{what} must be {wanted}, but is '{shorten(source.text)}'"
    findings.add(SOURCE_VALUE, message, source.location, "Correct it.")


def _check_country(code: Snippet, findings: Collector) -> bool:
    is_known = code.text.isalpha() and code.text in Locale("en").territories and code.text not in _NO_COUNTRIES
    if not is_known:
        _report(code, "a territory", "a country's code of ISO 3166 that BMEcat knows, such as DE or GB", findings)
    return is_known


def _parse_date(text: str) -> str | None:
    try:
        return text if datetime.date.fromisoformat(text).isoformat() == text else None
    except ValueError:
        return None


def _parse_rate(text: str) -> str | None:
    """19 alone is refused, since 1 could be either."""
    if not (match := re.fullmatch(r"([0-9]{1,2}(?:[.,][0-9]{1,6})?)\s*(%?)", text)):
        return None
    rate = Decimal(match[1].replace(",", ".")).scaleb(-2 if match[2] else 0)
    return f"{rate:f}" if rate < 1 else None


def _parse_site(text: str) -> str | None:
    try:
        is_sound = re.fullmatch(r"https?://[^\s?#<>\"\\]+", text) and urlsplit(text).hostname
    except ValueError:
        return None
    if not is_sound:
        return None
    parts = urlsplit(text)
    return f"{parts.scheme}://{parts.netloc}{quote(parts.path.rstrip('/'), safe='/%~:@+,=')}/"
