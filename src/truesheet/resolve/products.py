"""The products that get a datasheet, with the name of its file."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from truesheet.expressions.types import RecordType, Type
from truesheet.expressions.values import Missing, Record, Value
from truesheet.finding_codes.tables import TABLE_SLUG
from truesheet.findings import Collector, Location
from truesheet.model.table import Content, Group, Row, Table
from truesheet.quantities.measures import Measure
from truesheet.resolve.formulas import Context
from truesheet.resolve.tables import read_cell_value

_DEVICE = re.compile(r"(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\..*)?")
_SLUG = re.compile(r"[a-z0-9](?:[a-z0-9._-]{0,198}[a-z0-9])?")


@dataclass(frozen=True)
class Product:
    """The subject of a datasheet: a row, or a group with all its rows. In `context`, it is called `product`."""

    id: str
    slug: str
    table: Table
    group: Group
    rows: tuple[Row, ...]
    record: Record
    context: Context

    def is_overridden(self, column: str) -> bool:
        """Whether the product is a group, one of whose rows has another value than the shared cell."""
        shared = self.group.shared.get(column) if self.table.datasheets == "groups" else None
        return shared is not None and not all(_is_equal(row.cells[column].content, shared.content) for row in self.rows)


def _is_equal(one: Content, other: Content) -> bool:
    if isinstance(one, Measure) and isinstance(other, Measure):
        return replace(one, number=other.number) == other  # 10.0 is 10.
    return one == other


def make_slug(text: str) -> str:
    letters = "".join(char for char in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(char))
    return re.sub(r"[^a-z0-9]+", "-", letters).strip("-")


def is_file_name(slug: str) -> bool:
    return bool(_SLUG.fullmatch(slug)) and not _DEVICE.fullmatch(slug)


def list_products(tables: Mapping[str, Table], context: Context, findings: Collector) -> tuple[Product, ...]:
    products: dict[str, Product] = {}
    for table in tables.values():
        record_type = context.scope.tables[table.name]
        if not (table.datasheets and record_type):
            continue
        scope = context.scope.with_variable("product", Type("record", record_type=record_type))
        for location, group, rows, record in _list_subjects(table, record_type):
            chosen = table.slugs.get(record.id)
            slug = chosen.text if chosen else make_slug(record.id)
            if problem := _find_problem(slug, products):
                advice = f'Choose one in lower case, with slugs: {{"{record.id}": …}} in the table.'
                place, message = chosen.location if chosen else location, f"the datasheet of {record.id} {problem}"
                findings.add(TABLE_SLUG, message, place, advice, table=table.name, row=record.id)
            else:
                own = Context(scope, {**context.values, "product": record})
                products[slug] = Product(record.id, slug, table, group, rows, record, own)
    return tuple(products.values())


def _list_subjects(table: Table, record_type: RecordType) -> Iterator[tuple[Location, Group, tuple[Row, ...], Record]]:
    for group in table.groups:
        if table.datasheets == "rows":
            yield from ((row.location, group, (row,), record_type.records[row.id]) for row in group.rows)
        elif group.id is not None:
            values: dict[str, Value] = {"id": group.id, "group": group.id}
            for name in table.columns:
                if cell := group.shared.get(name):
                    values[name] = read_cell_value(cell, record_type.fields[name], name, group.id)
                else:
                    advice = f"Use the group's rows, as in max(rows({table.name}, group=product.id).{name})."
                    values[name] = Missing(f"{name} is not a shared cell of {group.id}", advice)
            yield group.location, group, group.rows, Record(group.id, values)


def _find_problem(slug: str, taken: Mapping[str, Product]) -> str | None:
    if not slug:
        return "has no file name, because its id has no letter from a to z and no digit"
    if _DEVICE.fullmatch(slug):
        return f"would be called '{slug}', which Windows keeps for a device"
    if not is_file_name(slug):
        return f"cannot be called '{slug[:40]}'"
    if other := taken.get(slug):
        return f"would be called '{slug}', like that of {other.id} in {other.table.name}"
    return None
