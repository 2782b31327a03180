"""Describes the product of a datasheet in the vocabulary of schema.org, for search engines and shops."""

import json
from collections.abc import Iterator, Mapping
from functools import cached_property

from truesheet.compose.addresses import Attachment, list_pictures
from truesheet.compose.publication import Publication
from truesheet.document.parts import Part
from truesheet.document.spans import Rich, flatten
from truesheet.model.table import Absent
from truesheet.model.text import Wording
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.money import split_price_unit
from truesheet.quantities.unit_codes import find_unit_code
from truesheet.resolve.products import Product
from truesheet.resolve.trade import Entry, TradeProduct, list_trade_products, write_decimal
from truesheet.resolve.wordings import list_words
from truesheet.typeset.grid_cells import compose_cell
from truesheet.typeset.writer import Writer

_Object = dict[str, object]


class ProductData:
    """A writer of the JSON-LD of one publication's datasheets."""

    def __init__(self, publication: Publication) -> None:
        self.publication, self.resolved, self.language = publication, publication.resolved, publication.language
        self._names: dict[tuple[str, str], str] = {}
        # For the product at hand, by the ids of column and cell: the rows of a group share most of their cells.
        self._cells: dict[tuple[int, int], list[_Object]] = {}

    @cached_property
    def _products(self) -> Mapping[tuple[str, str], TradeProduct]:
        tables = self.resolved.tables
        found = list_trade_products((table for table in tables.values() if table.datasheets), self.resolved.describing)
        return {(product.table.name, product.row.id): product for product in found}

    def write(self, product: Product, part: Part) -> str:
        """It can stand in a script element as it is."""
        publisher, is_group = self.resolved.catalog.publisher, product.table.datasheets == "groups"
        data: _Object = {
            "@context": "https://schema.org",
            "@type": "ProductGroup" if is_group else "Product",
            "name": _to_text(part.title),
            "description": _to_text(part.subtitle),
            "url": Attachment("page", f"{part.page}.html", None).find_address(self.resolved, self.language.code),
            "brand": {"@type": "Brand", "name": publisher} if publisher else None,
        }
        self._cells.clear()
        rows = [self._products[product.table.name, row.id] for row in product.rows]
        if is_group:
            names = (product.id if product.table.id_hidden else row.row.id for row in rows)
            variants = [{"@type": "Product", "name": n, **self._describe(r)} for n, r in zip(names, rows, strict=True)]
            data |= {"productGroupID": product.id, "hasVariant": variants}
        else:
            data |= self._describe(rows[0])
        text = json.dumps(_drop_empty(data), ensure_ascii=False, separators=(",", ":"))
        return text.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026")

    def _describe(self, product: TradeProduct) -> _Object:
        """With nothing that the catalog keeps to itself: a hidden column, or a row that no chapter prints."""
        printed = self.publication.outline.rows
        entries = [
            entry
            for entry in product.entries
            if not entry.column.hidden and (entry.table is product.table or (entry.table.name, entry.row.id) in printed)
        ]
        article, gtin = (
            next((entry.code for entry in entries if entry.column.role == role and entry.code), None)
            for role in ("article", "gtin")
        )
        number = article or (None if product.table.id_hidden else product.row.id)
        pictures = list_pictures(product.table, entries, self.resolved)
        prices = {entry.currency: entry for entry in entries if entry.column.role == "price" and entry.amount}
        own = (entry for entry in entries if not (entry.column.role or entry.column.is_picture))
        return _drop_empty(
            {
                "sku": number,
                "mpn": number,
                "gtin": gtin,
                **({f"gtin{len(gtin)}": gtin} if gtin and len(gtin) in (8, 12, 13, 14) else {}),
                "image": [url for each in pictures if (url := each.find_address(self.resolved, self.language.code))],
                "offers": [offer for entry in prices.values() for offer in _describe_offer(entry)],
                "additionalProperty": [value for entry in own for value in self._describe_once(entry)],
            }
        )

    def _describe_once(self, entry: Entry) -> list[_Object]:
        if (key := (id(entry.column), id(entry.cell))) not in self._cells:
            self._cells[key] = list(self._describe_cell(entry))
        return self._cells[key]

    def _describe_cell(self, entry: Entry) -> Iterator[_Object]:
        """A text that the sheet does not print needs no translation, and is left out without one."""
        column, content = entry.column, entry.cell.content
        headings = [each for each in (*column.under, column.label) if each]
        if isinstance(content, Absent) or not all(map(self.language.can_print, (*headings, *list_words(content)))):
            return
        if (name := self._names.get((entry.table.name, column.name))) is None:
            name = " / ".join(map(self._write, headings)) + ("" if column.label else f" {column.symbol or column.name}")
            self._names[entry.table.name, column.name] = name
        found: _Object = {"@type": "PropertyValue", "propertyID": column.name, "name": name.strip()}
        if isinstance(content, Measure) and not content.deviation_only:
            found["value"] = write_decimal(content.number)
        elif isinstance(content, Range):
            ends = {"minValue": content.low, "maxValue": content.high}
            found |= {key: float(end.number.value) for key, end in ends.items() if end}
        else:
            found["value"] = _to_text(compose_cell(entry.cell, column, False, {}, self._writer).content)
        if isinstance(content, Measure | Range):
            found |= {"unitCode": find_unit_code(column.unit), "unitText": column.unit.symbol}
        yield _drop_empty(found)

    @cached_property
    def _writer(self) -> Writer:
        return self.publication.make_writer()

    def _write(self, wording: Wording) -> str:
        return _to_text(self._writer.write_wording(wording))


def _describe_offer(price: Entry) -> Iterator[_Object]:
    if parts := split_price_unit(price.column.unit):
        amount: _Object = {"price": price.amount, "priceCurrency": parts[0]}
        if parts[1].is_pure:
            yield {"@type": "Offer", **amount}
        else:
            unit = _drop_empty({"unitCode": find_unit_code(parts[1]), "unitText": parts[1].symbol})
            yield {"@type": "Offer", "priceSpecification": {"@type": "UnitPriceSpecification", **amount, **unit}}


def _to_text(rich: Rich) -> str:
    return flatten(rich).replace("\N{SOFT HYPHEN}", "")


def _drop_empty(data: _Object) -> _Object:
    return {key: value for key, value in data.items() if value not in (None, "", [])}
