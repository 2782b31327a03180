"""Finds a drawing, and what a {{ }} in it prints: a symbol in the catalog, and the product's value on its datasheet."""

from collections.abc import Container
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.expressions.lexer import is_name
from truesheet.expressions.types import RecordType
from truesheet.expressions.values import Record
from truesheet.finding_codes.expressions import EXPRESSION_NAME
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.catalog import Catalog
from truesheet.model.figure import Figure
from truesheet.model.table import Cell, Content, Table
from truesheet.model.text import Snippet, Words
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.placeholders import Filled, fill_placeholder
from truesheet.resolve.products import Product
from truesheet.source.figures import convert_figure_file
from truesheet.source.inline import to_figure_name

# In ref columns, as from a geared motor to its motor, and on to that one's frame size.
_LONGEST_PATH = 3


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


class _Relation(NamedTuple):
    """A table whose row belongs to a product. `path` has the ref columns that lead there from the product's table.

    Where it is that table that refers to the product's, `backlink` is its ref column.
    """

    table: Table
    path: tuple[str, ...] = ()
    backlink: str | None = None

    def describe(self, column: str) -> str:
        return ".".join((*self.path, column)) if self.path else f"{column} of the table {self.table.name}"


def find_drawing(
    name: Snippet, resolved: ResolvedCatalog, findings: Collector, table: Table | None = None
) -> Drawing | None:
    catalog = resolved.catalog
    if file := catalog.figure_files.get(name.text):
        figure, own = convert_figure_file(file)
        findings.extend(own)
    else:
        figure = catalog.figures.get(name.text) or find_named(
            name, "figure", dict.fromkeys(catalog.figure_files) | dict(catalog.figures), findings
        )
    names = {name.text, *(other for other, each in catalog.figure_files.items() if each is file)}
    owners = (owner for owner in resolved.tables.values() if any(own.text in names for own in owner.figures))
    return Drawing(figure, table or next(owners, None)) if figure else None


def find_cell_drawing(cell: Cell, resolved: ResolvedCatalog, findings: Collector) -> Drawing | None:
    """Of a cell in a column of pictures. None also where it has words, or no value."""
    if not isinstance(cell.content, str) or isinstance(cell.content, Words):
        return None
    return find_drawing(Snippet(to_figure_name(cell.content), cell.location), resolved, findings)


def list_figures(catalog: Catalog, paths: Container[str]) -> list[Figure]:
    """Those that are always read, and of the other files those with one of these paths."""
    files = dict.fromkeys(file for file in catalog.figure_files.values() if file.path in paths)
    return list(filter(None, (*catalog.figures.values(), *(convert_figure_file(file)[0] for file in files))))


def resolve_drawing_value(
    source: Snippet, drawing: Drawing, resolved: ResolvedCatalog, product: Product | None, findings: Collector
) -> Lettering | Filled | None:
    table = product.table if product else drawing.table
    text = source.text.removeprefix("product.")
    *path, name = text.removesuffix("=").rstrip().split(".")
    keeps_symbol, is_named = text.endswith("="), all(map(is_name, (*path, name)))
    related = _list_relations(table, resolved) if table and is_named and (path or name not in table.columns) else []
    if path:
        # On a datasheet, a path alone is an expression like any other, and so it has its unit.
        found = [each for each in related if each.path == tuple(path) and name in each.table.columns]
        if found and (keeps_symbol or product is None):
            return _make_lettering(found[0], name, resolved, product, keeps_symbol)
    is_table = name in resolved.tables and not (table and name in table.columns)
    if path or not is_named or (is_table and not keeps_symbol):
        if product is None:
            return fill_placeholder(source, resolved.context, findings)
        scope = product.context.scope.for_rows(resolved.find_record_type(product.table))
        return fill_placeholder(source, Context(scope, {**product.context.values, **product.record.values}), findings)
    if table and name in ("id", "group", *table.columns):
        return _make_lettering(_Relation(table), name, resolved, product, keeps_symbol)
    if found := _choose_relations([each for each in related if name in each.table.columns], drawing):
        if len(found) == 1:
            return _make_lettering(found[0], name, resolved, product, keeps_symbol)
        if not any(each.table is drawing.table for each in found):
            message = f"'{name}' may be {' or '.join(each.describe(name) for each in found[:3])}"
            advice = f"Say which, as in {{{{ {'.'.join((*found[0].path, name))} }}}}, or name the figure in its table."
            findings.add(EXPRESSION_NAME, message, source.location, advice)
        return Lettering(found[0].table.columns[name].symbol or name)
    # A drawing of one table may stand on the datasheet of another.
    if drawing.table and name in drawing.table.columns:
        return Lettering(drawing.table.columns[name].symbol or name)
    if table:
        known = [*table.columns, *(column for each in related for column in each.table.columns)]
        findings.add(
            EXPRESSION_NAME, f"{table.name} has no column '{name}'", source.location, suggest_name(name, known)
        )
    owner = next((t for t in resolved.tables.values() if name in t.columns), None)
    return Lettering((owner.columns[name].symbol if owner else None) or name)


def reaches_datasheets(table: Table, resolved: ResolvedCatalog) -> bool:
    """Whether a drawing on a datasheet can print the values of this table."""
    related = (_list_relations(other, resolved) for other in resolved.tables.values() if other.datasheets)
    return bool(table.datasheets) or any(each.table.name == table.name for found in related for each in found)


def _list_relations(table: Table, resolved: ResolvedCatalog) -> list[_Relation]:
    """The nearest come first. A ref to the same table leads to another product, whose dimensions are not meant."""
    found, level = [], [_Relation(table)]
    for _ in range(_LONGEST_PATH):
        level = [
            _Relation(resolved.tables[name], (*each.path, column.name))
            for each in level
            for column in each.table.columns.values()
            for name in column.ref_names
            if not column.many and name in resolved.tables and name not in (table.name, each.table.name)
        ]
        found += level
    return found + [
        _Relation(other, backlink=column.name)
        for other in resolved.tables.values()
        for column in other.columns.values()
        if table.name in column.ref_names and other is not table and not other.datasheets
    ]


def _choose_relations(candidates: list[_Relation], drawing: Drawing) -> list[_Relation]:
    """Those to the drawing's own table, or else the nearest. Of a ref to several tables, one stands for all."""
    candidates = [each for each in candidates if each.table is drawing.table] or candidates
    nearest = [each for each in candidates if len(each.path) == len(candidates[0].path)]
    return list({each.path or (each.table.name, each.backlink): each for each in nearest}.values())


def _make_lettering(
    relation: _Relation, name: str, resolved: ResolvedCatalog, product: Product | None, keeps_symbol: bool
) -> Lettering:
    """It is the symbol alone, unless the product has one value."""
    columns = relation.table.columns
    symbol = (columns[name].symbol or name) if name in columns else ""
    found = _find_record(relation, name, resolved, product) if product else None
    if found is None or name not in found[1].fields or isinstance(value := found[0].values[name], QuantityError):
        return Lettering(symbol)
    filled = Filled(convert_for_edition(value, resolved.catalog.display), found[1].fields[name])
    return Lettering(symbol, filled, keeps_symbol)


def _find_record(
    relation: _Relation, name: str, resolved: ResolvedCatalog, product: Product
) -> tuple[Record, RecordType] | None:
    if relation.backlink:
        own, link = resolved.find_record_type(relation.table), relation.backlink
        naming = [
            [row for row in relation.table.rows.values() if _names_row(row.cells[link].content, each.id)]
            for each in product.rows
        ]
        is_one = all(len(rows) == 1 and rows[0] is naming[0][0] for rows in naming)
        return (own.records[naming[0][0].id], own) if is_one else None
    if product.is_overridden((*relation.path, name)[0]):
        return None
    record, record_type = product.record, resolved.find_record_type(product.table)
    for column in relation.path:
        value, type_ = record.values.get(column), record_type.fields.get(column)
        if not (isinstance(value, Record) and type_ and type_.record_type):
            return None
        record_type = type_.record_type.find_table(value.id)
        record = record_type.records.get(value.id, value)
    return record, record_type


def _names_row(content: Content, id_: str) -> bool:
    return id_ in content if isinstance(content, tuple) else content == id_
