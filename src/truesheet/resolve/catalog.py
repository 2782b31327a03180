"""Resolves a whole catalog."""

from collections.abc import Mapping
from dataclasses import dataclass

from truesheet.expressions.types import Layout, Scope
from truesheet.findings import Collector
from truesheet.model.catalog import Catalog
from truesheet.model.table import Table
from truesheet.resolve.calculations import Methods
from truesheet.resolve.computed import with_computed
from truesheet.resolve.examples import work_examples
from truesheet.resolve.formulas import Context
from truesheet.resolve.order_codes import Scheme, bind_scheme
from truesheet.resolve.outcomes import Outcome
from truesheet.resolve.products import Product, list_products
from truesheet.resolve.tables import lay_out


@dataclass(frozen=True, eq=False)
class Resolved:
    """The mappings hold only what is sound. `scope` has the tables; `context` adds the examples, for prose."""

    catalog: Catalog
    tables: Mapping[str, Table]
    scope: Scope
    context: Context
    methods: Methods
    outcomes: Mapping[str, Outcome]
    schemes: Mapping[str, Scheme]
    products: tuple[Product, ...]
    # In an edition with other units: the same edition in the source's units.
    unconverted: "Resolved | None" = None

    def layout(self, table: Table) -> Layout:
        layout = self.scope.tables[table.name]
        assert layout is not None
        return layout


def resolve(catalog: Catalog, findings: Collector) -> Resolved:
    scope = Scope(catalog.units, lay_out(catalog.tables, findings), display=catalog.display)
    tables = with_computed({name: table for name, table in catalog.tables.items() if table}, scope, findings)
    methods = Methods(catalog, scope, findings)
    methods.all()
    outcomes, context = work_examples(catalog, methods, Context(scope, {}), findings)
    schemes = {
        name: scheme
        for name, code in catalog.codes.items()
        if code and (scheme := bind_scheme(code, methods, findings))
    }
    return Resolved(
        catalog, tables, scope, context, methods, outcomes, schemes, list_products(tables, context, findings)
    )
