"""Finds a drawing, and what a {{ }} in it prints: a symbol in the catalog, and the product's value on its datasheet."""

from dataclasses import dataclass

from truesheet.expressions.lexer import is_name
from truesheet.expressions.types import Type
from truesheet.finding_codes.expressions import EXPRESSION_NAME
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.figure import Figure
from truesheet.model.table import Cell, Table
from truesheet.model.text import Snippet, Words
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.placeholders import Filled, fill_placeholder
from truesheet.resolve.products import Product
from truesheet.source.inline import to_figure_name


@dataclass(frozen=True)
class Drawing:
    """A figure, with the table that lends it its symbols."""

    figure: Figure
    table: Table | None


@dataclass(frozen=True)
class Lettering:
    """A dimension's symbol, and its value if there is one. As on any drawing, a length goes without its unit."""

    symbol: str
    value: Filled | None = None
    # For {{ L = }}: the symbol stays beside the value.
    keeps_symbol: bool = False


def find_drawing(
    name: Snippet, resolved: ResolvedCatalog, findings: Collector, table: Table | None = None
) -> Drawing | None:
    figure = find_named(name, "figure", resolved.catalog.figures, findings)
    owners = (owner for owner in resolved.tables.values() if any(own.text == name.text for own in owner.figures))
    return Drawing(figure, table or next(owners, None)) if figure else None


def find_cell_drawing(cell: Cell, resolved: ResolvedCatalog, findings: Collector) -> Drawing | None:
    """Of a cell in a column of pictures. None also where it has words, or no value."""
    if not isinstance(cell.content, str) or isinstance(cell.content, Words):
        return None
    return find_drawing(Snippet(to_figure_name(cell.content), cell.location), resolved, findings)


def resolve_drawing_value(
    source: Snippet, drawing: Drawing, resolved: ResolvedCatalog, product: Product | None, findings: Collector
) -> Lettering | Filled | None:
    table = product.table if product else drawing.table
    name = source.text.removeprefix("product.")
    if keeps_symbol := name.endswith("=") and is_name(name[:-1].rstrip()):
        name = name[:-1].rstrip()
    is_table = name in resolved.tables and not (table and name in table.columns)
    if not (keeps_symbol or (is_name(name) and not is_table)):
        if product is None:
            return fill_placeholder(source, resolved.context, findings)
        scope = product.context.scope.for_rows(resolved.find_record_type(product.table))
        return fill_placeholder(source, Context(scope, {**product.context.values, **product.record.values}), findings)
    # A drawing of one table may stand on the datasheet of another.
    owner = next((t for t in (table, drawing.table) if t and name in ("id", "group", *t.columns)), None)
    if owner is None:
        if table:
            message = f"{table.name} has no column '{name}'"
            findings.add(EXPRESSION_NAME, message, source.location, suggest_name(name, table.columns))
        owner = next((t for t in resolved.tables.values() if name in t.columns), None)
        return Lettering((owner.columns[name].symbol if owner else None) or name)
    symbol = (owner.columns[name].symbol or name) if name in owner.columns else ""
    if product is None or owner is not table or product.is_overridden(name):
        return Lettering(symbol)
    if isinstance(value := product.record.values[name], QuantityError):
        return Lettering(symbol)
    type_: Type = resolved.find_record_type(owner).fields[name]
    return Lettering(symbol, Filled(convert_for_edition(value, resolved.catalog.display), type_), keeps_symbol)
