"""Turns the cells of a product into the values of ETIM features."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, assert_never

from truesheet.finding_codes.trade import TRADE_DUPLICATE, TRADE_ETIM
from truesheet.findings import Collector
from truesheet.hints import shorten
from truesheet.model.table import Absent, Column, Content, Table
from truesheet.model.text import Wording
from truesheet.model.trade import EtimFeature
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.notation import convert
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.trade import Entry, TradeProduct, list_trade_products, write_decimal
from truesheet.source.trade import ETIM_VALUE

_LOGICAL = {"yes": "true", "true": "true", "no": "false", "false": "false"}
# With a leading zero, it is a code.
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?")


class FeatureValue(NamedTuple):
    """The value of an ETIM feature. A range has two. Without one, `reason` is NA (not applicable) or UN (unknown)."""

    code: str
    values: tuple[str, ...]
    reason: str = ""


def list_etim_features(resolved: ResolvedCatalog, tables: Sequence[Table]) -> dict[tuple[str, str], list[FeatureValue]]:
    """By table and id. A class prescribes its units, so those that an edition displays do not count."""
    written = resolved.unconverted or resolved
    products = list_trade_products((written.tables[table.name] for table in tables), written.describing)
    return {(each.table.name, each.row.id): list(list_feature_values(each, Collector())) for each in products}


def list_feature_values(product: TradeProduct, findings: Collector) -> Iterator[FeatureValue]:
    """What has a finding is unknown."""
    by_code: dict[str, list[tuple[Entry, EtimFeature]]] = {}
    for entry in product.entries:
        if feature := entry.column.etim:
            by_code.setdefault(feature.code, []).append((entry, feature))
    for code, own in by_code.items():
        values = [_convert_entry(entry, feature, findings) for entry, feature in own]
        if len(own) == 2 and all(feature.is_range for _, feature in own):
            yield _join_ends(values, own[1][0], findings)
            continue
        first = own[0][0]
        for entry, feature in own[1:]:
            if entry.column is not first.column:
                message = f"{code} is the feature of {first.column.name} in {first.table.name} already"
                advice = "Remove one. For the two ends of a range, give both 'range: true', the lower end first."
                findings.add(TRADE_DUPLICATE, message, feature.location, advice, table=entry.table.name)
        yield values[0]


def _join_ends(ends: Sequence[FeatureValue], upper: Entry, findings: Collector) -> FeatureValue:
    low, high = ends
    if not (low.values and high.values):
        return FeatureValue(low.code, (), low.reason if low.reason == high.reason else "UN")
    joined = FeatureValue(low.code, (low.values[0], high.values[-1]))
    if not all(map(_NUMBER.fullmatch, joined.values)) or float(joined.values[0]) > float(joined.values[1]):
        message = f"{low.code} would run from {joined.values[0]} to {joined.values[1]}"
        advice = "The first of its two columns holds the lower end."
        findings.add(TRADE_ETIM, message, upper.cell.location, advice, table=upper.table.name, row=upper.row.id)
    return joined


def _convert_entry(entry: Entry, feature: EtimFeature, findings: Collector) -> FeatureValue:
    table, row, column, cell = entry
    try:
        values = _convert(cell.content, column, feature)
    except QuantityError as error:
        findings.add(
            TRADE_ETIM, error.message, cell.location, error.help, table=table.name, row=row.id, field=column.name
        )
        values = ()
    if len(values) == 1 and _NUMBER.fullmatch(values[0]) and (feature.is_range or column.name in table.ranged_columns):
        values *= 2
    return FeatureValue(feature.code, values, "" if values else "NA" if cell.content is Absent.NOT_APPLICABLE else "UN")


def _convert(content: Content, column: Column, feature: EtimFeature) -> tuple[str, ...]:
    match content:
        case Absent() | ():
            return ()
        case Measure() | Range() if feature.values:
            return (_look_up(str(content), feature),)
        case Measure() if not content.deviation_only:
            return (_write_number(content, column, feature),)
        case Range() if content.low and content.high:
            return tuple(_write_number(end, column, feature) for end in (content.low, content.high))
        case Measure() | Range():
            advice = (
                "Write a number, or a range with both ends. Or compute one in a hidden column, and give that 'etim'."
            )
            raise QuantityError(f"ETIM has no way to write '{content}'", advice)
        case Wording():  # Words in place of a number.
            return (_look_up(content.text, feature),) if feature.values else ()
        case tuple():
            if len(content) > 1:
                raise QuantityError(
                    f"{feature.code} takes one value, but this is a list", "Keep one, or remove 'etim'."
                )
            return (_look_up(content[0], feature),)
        case str():
            return (_look_up(str(content), feature),)
    assert_never(content)


def _write_number(amount: Measure, column: Column, feature: EtimFeature) -> str:
    try:
        return write_decimal(convert(amount.number, column.unit, feature.unit or column.unit))
    except QuantityError as error:
        advice = "Compute it in a hidden column with that unit and 'decimals', and give that one 'etim'."
        raise QuantityError(error.message, advice) from None


def _look_up(text: str, feature: EtimFeature) -> str:
    if text in feature.values or ETIM_VALUE.fullmatch(text):
        return feature.values.get(text, text)
    if not feature.values and (text.lower() in _LOGICAL or _NUMBER.fullmatch(text)):
        return _LOGICAL.get(text.lower(), text)
    advice = f"Name it in the column: etim: {{feature: {feature.code}, values: {{{shorten(text, 30)}: EV…}}}}."
    raise QuantityError(f"'{shorten(text)}' has no ETIM value for {feature.code}", advice)
