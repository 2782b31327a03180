"""Resolves a whole catalog."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from truesheet.expressions.types import RecordType, Scope
from truesheet.findings import Collector
from truesheet.model.catalog import Catalog
from truesheet.model.table import Table
from truesheet.resolve.calculations import CalculationResolver
from truesheet.resolve.combinations import combine_tables
from truesheet.resolve.computed import compute_columns
from truesheet.resolve.examples import work_examples
from truesheet.resolve.formulas import Context
from truesheet.resolve.order_codes import ResolvedOrderCode, resolve_order_code
from truesheet.resolve.outcomes import Outcome
from truesheet.resolve.products import Product, list_products
from truesheet.resolve.tables import make_record_types
from truesheet.resolve.trade import Describing, index_describing


@dataclass(frozen=True, eq=False)
class ResolvedCatalog:
    """A catalog with its names bound and its cells and examples computed.

    The mappings hold only what is sound. `scope` has the tables; `context` adds the examples, for prose.
    """

    catalog: Catalog
    tables: Mapping[str, Table]
    scope: Scope
    context: Context
    calculations: CalculationResolver
    outcomes: Mapping[str, Outcome]
    order_codes: Mapping[str, ResolvedOrderCode]
    products: tuple[Product, ...]
    # In an edition with other units: the same edition in the source's units.
    unconverted: "ResolvedCatalog | None" = None

    @cached_property
    def describing(self) -> Describing:
        return index_describing(self.tables)

    def find_record_type(self, table: Table) -> RecordType:
        record_type = self.scope.tables[table.name]
        assert record_type is not None
        return record_type


def resolve(catalog: Catalog, findings: Collector) -> ResolvedCatalog:
    combined = combine_tables(catalog, findings)
    scope = Scope(catalog.units, make_record_types(combined, findings), display=catalog.display)
    tables = compute_columns({name: table for name, table in combined.items() if table}, scope, findings)
    calculations = CalculationResolver(catalog, scope, findings)
    calculations.resolve_all()
    outcomes, context = work_examples(catalog, calculations, Context(scope, {}), findings)
    order_codes = {
        name: order_code
        for name, code in catalog.codes.items()
        if code and (order_code := resolve_order_code(code, calculations, findings))
    }
    return ResolvedCatalog(
        catalog, tables, scope, context, calculations, outcomes, order_codes, list_products(tables, context, findings)
    )
