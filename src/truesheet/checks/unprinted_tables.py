"""Finds the tables that a catalog neither prints nor reads."""

import re
from collections.abc import Iterator, Sequence

from truesheet.compose.outline import Outline, resolve_datasheet
from truesheet.expressions.lexer import NAME
from truesheet.expressions.tree import list_names
from truesheet.findings import Collector
from truesheet.model.text import Wording
from truesheet.resolve.calculations import ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog


def list_unprinted_tables(outline: Outline, wordings: Sequence[Wording]) -> list[str]:
    """As remarks. `wordings` are the printed texts. An edition may leave out a table that it inherits."""
    resolved = outline.resolved
    printed = {table.name for directive in outline.directives.values() for table in directive.tables}
    folder = f"catalog_src/{resolved.catalog.name}/"
    own = [t for t in resolved.tables.values() if t.name not in printed and t.location.file.startswith(folder)]
    used = {*_list_on_datasheets(outline), *_list_read(resolved), *_list_quoted(wordings)} if own else set()
    return [
        f"{table.location.file} is not printed. Put it into a chapter, with ```{{table}} {table.name}```."
        for table in own
        if table.name not in used
    ]


def _list_on_datasheets(outline: Outline) -> Iterator[str]:
    for name, product in {product.table.name: product for product in outline.resolved.products}.items():
        yield name
        for directive in resolve_datasheet(product, outline, Collector()).directives.values():
            yield from (table.name for table in directive.tables)


def _list_quoted(wordings: Sequence[Wording]) -> Iterator[str]:
    for wording in wordings:
        for expression in re.findall(r"\{\{([^{}]*)\}\}", wording.text):
            yield from re.findall(NAME, expression)


def _list_read(resolved: ResolvedCatalog) -> Iterator[str]:
    """A table in which other tables or calculations look values up need not be printed itself."""
    for table in filter(None, resolved.catalog.tables.values()):
        formulas = [formula for column in table.columns.values() for formula in column.formulas]
        formulas += table.combination.formulas if table.combination else ()
        names = [name for formula in formulas if formula.tree for name in list_names(formula.tree)]
        names += (name for column in table.columns.values() for name in column.ref_names)
        yield from (name for name in names if name != table.name)
    for calculation in resolved.calculations.resolve_all().values():
        types = (type_.record_type for type_ in calculation.record_type.fields.values() if type_.record_type)
        yield from (table.name for record_type in types for table in record_type.tables)
        steps = (step.formula for step in calculation.steps.values() if isinstance(step, ResolvedStep))
        for bound in (*steps, *(condition for _, condition in calculation.verdicts)):
            yield from (name for name, _ in bound.reads)
