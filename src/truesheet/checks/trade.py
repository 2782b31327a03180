"""Checks trade data: GTINs, prices and ETIM features, and that each product has its own, once."""

import re
from collections.abc import Mapping
from dataclasses import replace

from truesheet.finding_codes.trade import (
    TRADE_CUSTOMS,
    TRADE_DESCRIBES,
    TRADE_DUPLICATE,
    TRADE_ETIM,
    TRADE_GTIN,
    TRADE_PRICE,
)
from truesheet.findings import Collector
from truesheet.hints import shorten, suggest_name
from truesheet.model.table import Absent, Cell, Column, Row, Table
from truesheet.model.text import Words
from truesheet.model.trade import Role
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.money import split_price_unit
from truesheet.quantities.unit_system import describe
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.etim import list_feature_values
from truesheet.resolve.trade import Entry, TradeProduct, find_link, index_describing, is_for_sale, list_trade_products

_NAMES: Mapping[Role, str] = {"article": "article number", "gtin": "GTIN", "customs": "customs code", "price": "price"}
_GTIN_LENGTHS = (8, 12, 13, 14)
# The six digits that all countries share, and those that one adds.
_CUSTOMS_LENGTHS = (6, *range(8, 15))


def check_trade(resolved: ResolvedCatalog, findings: Collector) -> None:
    tables = {}
    for name, table in resolved.tables.items():
        about = findings.about(table=name)
        if table.describes:
            _check_describes(table, resolved.tables, about)
        columns = {key: _check_column(table, each, about) for key, each in table.columns.items()}
        tables[name] = table if columns == table.columns else replace(table, columns=columns)
    owners: dict[tuple[Role, str], tuple[TradeProduct, Entry]] = {}
    describing = index_describing(tables)
    for product in list_trade_products((each for each in tables.values() if is_for_sale(each, describing)), describing):
        if _check_rows(product, findings):
            _check_once(product, findings)
            _check_unique(product, owners, findings)
            list(list_feature_values(product, findings))


def _check_describes(table: Table, tables: Mapping[str, Table], findings: Collector) -> None:
    name, link = table.describes, find_link(table)
    assert name is not None
    if name.text not in table.columns:
        advice = suggest_name(
            name.text, [column.name for column in table.columns.values() if column.ref] or table.columns
        )
        findings.add(TRADE_DESCRIBES, f"{table.name} has no column '{name.text}'", name.location, advice)
    elif link is None:
        if table.columns[name.text].kind != "broken":
            advice = "Give that column 'ref', with the table of the products, in place of its 'type'."
            findings.add(TRADE_DESCRIBES, f"the column {name.text} names no rows", name.location, advice)
    elif other := next((each for each in link.ref_names if each in tables and tables[each].describes), None):
        message = f"{other} describes products itself, so it holds none"
        findings.add(TRADE_DESCRIBES, message, name.location, "Refer to the table of the products.")
    if table.etim:
        message, advice = f"the rows of {table.name} are no products", "Move 'etim' to the table that it describes."
        findings.add(TRADE_DESCRIBES, message, table.etim.location, advice)


def _check_column(table: Table, column: Column, findings: Collector) -> Column:
    """Gives it without a feature that cannot be had from it, so that its cells need no findings of their own."""
    findings = findings.about(field=column.name)
    if column.kind == "broken" or not (column.role or column.etim):
        return column
    if column.role == "price" and not split_price_unit(column.unit):
        message = (
            f"the price {column.name} has {f'the unit {column.unit.symbol}' if column.unit.factors else 'no unit'}"
        )
        findings.add(TRADE_PRICE, message, column.location, "Give it a currency, as in 'unit: EUR' or 'unit: USD/m'.")
    for row in table.rows.values():
        cell = row.cells[column.name]
        content, about = cell.content, findings.about(row=row.id)
        if column.role == "gtin" and not isinstance(content, Absent):
            _check_gtin(cell, about)
        elif column.role == "customs" and (code := Entry(table, row, column, cell).code):
            _check_customs(code, cell, about)
        elif column.role == "price" and (
            isinstance(content, Range) or (isinstance(content, Measure) and (content.has_tolerance or content.base < 0))
        ):
            advice = "Write one amount that is not negative, or 'on request'."
            about.add(TRADE_PRICE, f"'{content}' is no price", cell.location, advice, found=str(content))
    if (feature := column.etim) and feature.unit and feature.unit.dimension != column.unit.dimension:
        message = f"{column.name} is {describe(column.unit)}, and cannot be written in {feature.unit.symbol}"
        findings.add(TRADE_ETIM, message, feature.location, "Correct the feature's 'unit', or the column's.")
        return replace(column, etim=None)
    return column


def _check_gtin(cell: Cell, findings: Collector) -> None:
    from stdnum.ean import calc_check_digit

    text = cell.content
    if not isinstance(text, str) or isinstance(text, Words):
        return
    digits, expected = re.sub(r"[\s-]", "", text), None
    if not re.fullmatch("[0-9]+", digits):
        message, advice = f"'{shorten(text)}' is no GTIN", "Write its 8, 12, 13 or 14 digits, or n/a."
    elif len(digits) not in _GTIN_LENGTHS:
        message = f"a GTIN has 8, 12, 13 or 14 digits, but {shorten(text)} has {len(digits)}"
        whole = digits.zfill(8 if len(digits) < 8 else 12)
        has_lost_zeros = len(digits) in (6, 7, 10, 11) and calc_check_digit(whole[:-1]) == whole[-1]
        advice = (
            f"If it has lost its leading zeros, write {whole}." if has_lost_zeros else "Compare it with its source."
        )
    elif (right := calc_check_digit(digits[:-1])) != digits[-1]:
        expected = digits[:-1] + right
        message = f"the check digit of {text} is {digits[-1]}, but must be {right}"
        advice = f"If the other digits are right, write {expected}."
    elif digits != text:
        message, advice, expected = "a GTIN is written as digits alone", f"Write {digits}.", digits
    else:
        return
    findings.add(TRADE_GTIN, message, cell.location, advice, found=str(text), expected=expected)


def _check_customs(code: str, cell: Cell, findings: Collector) -> None:
    text = str(cell.content)
    if other := re.search("[^0-9]", code):
        message = f"'{shorten(text)}' is no customs code, since '{other[0]}' is no digit"
        advice = "Write its digits, which spaces or dots may group, or n/a."
        findings.add(TRADE_CUSTOMS, message, cell.location, advice, found=text)
    elif len(code) not in _CUSTOMS_LENGTHS:
        message = f"a customs code has 6 digits, or 8 to 14, but {shorten(text)} has {len(code)}"
        advice = "Compare it with its source. A spreadsheet may have dropped a zero at either end."
        findings.warn(TRADE_CUSTOMS, message, cell.location, advice, found=text)


def _check_rows(product: TradeProduct, findings: Collector) -> bool:
    firsts: dict[str, Row] = {}
    for table, row in product.rows[1:]:
        if (first := firsts.setdefault(table.name, row)) is not row and (link := find_link(table)):
            message = f"{product.row.id} is described by {first.id} already"
            advice = "Keep one row for each product. A price in another currency is another column."
            place = row.cells[link.name].location
            findings.add(TRADE_DUPLICATE, message, place, advice, table=table.name, row=row.id, field=link.name)
    return len(firsts) == len(product.rows) - 1


def _check_once(product: TradeProduct, findings: Collector) -> None:
    """A further GTIN in the same table, such as a carton's, is a feature like any other."""
    firsts: dict[tuple[Role, str | None], Entry] = {}
    for role in _NAMES:
        for entry in product.list_with_role(role):
            if (value := _identify(entry)) is None:
                continue
            first = firsts.setdefault((role, entry.currency), entry)
            if _identify(first) != value and not (role == "gtin" and first.table is entry.table):
                place = f"{first.cell.location.file}:{first.cell.location.line}"
                message = f"{product.row.id} has a second {_NAMES[role]}, besides {first.cell.content} at {place}"
                _report(message, entry, "Make them equal, or take the role from one of the columns.", findings)


def _identify(entry: Entry) -> str | None:
    """What equal cells have in common."""
    content = entry.cell.content
    if entry.column.role == "price":
        return str(content.base) if isinstance(content, Measure) else "" if content is Absent.ON_REQUEST else None
    return entry.code.zfill(14) if entry.code and entry.column.role == "gtin" else entry.code


def _check_unique(
    product: TradeProduct, owners: dict[tuple[Role, str], tuple[TradeProduct, Entry]], findings: Collector
) -> None:
    roles: tuple[Role, ...] = ("article", "gtin")
    for role in roles:
        if entry := product.find_code(role):
            other, first = owners.setdefault((role, _identify(entry) or ""), (product, entry))
            if other is not product:
                message = (
                    f"{product.row.id} has the {_NAMES[role]} {entry.code}, like {other.row.id} in {other.table.name}"
                )
                advice = "Give each product its own."
                if other.table is not product.table and first.table is not entry.table:
                    advice += " If both are the same product, let one table name it with 'ref' and 'describes'."
                _report(message, entry, advice, findings)


def _report(message: str, entry: Entry, advice: str, findings: Collector) -> None:
    table, row, column, cell = entry
    findings.add(TRADE_DUPLICATE, message, cell.location, advice, table=table.name, row=row.id, field=column.name)
