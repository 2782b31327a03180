"""The web addresses of a product's pictures and datasheet, and the picture files that a site holds for them."""

import itertools
from collections.abc import Iterable
from typing import Literal, NamedTuple
from urllib.parse import quote

from truesheet.findings import Collector
from truesheet.model.figure import SVG
from truesheet.model.table import Cell, Table
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import Drawing, find_cell_drawing, find_drawing
from truesheet.resolve.products import Product
from truesheet.resolve.trade import WEB_ADDRESS, Entry, TradeProduct
from truesheet.typeset.places import Sitemap

_SUFFIXES = {"image/jpeg": "jpg", "image/png": "png", SVG: "svg"}


class Attachment(NamedTuple):
    """A file that belongs to a product. `path` is within a language's folder, or else a whole address."""

    kind: Literal["photo", "drawing", "datasheet", "page"]
    path: str
    media_type: str | None

    @property
    def is_on_site(self) -> bool:
        return not WEB_ADDRESS.fullmatch(self.path)

    def find_address(self, resolved: ResolvedCatalog, language: str) -> str | None:
        """None where the catalog names no site."""
        catalog = resolved.catalog
        if not self.is_on_site:
            return self.path
        site = catalog.trade and catalog.trade.site
        return site + quote(f"{catalog.name}/{language}/{self.path}") if site else None


def list_pictures(table: Table, entries: Iterable[Entry], resolved: ResolvedCatalog) -> list[Attachment]:
    """Those that its cells name, or else the photos of its table."""
    found = []
    for entry in (entry for entry in entries if entry.column.role == "image" and entry.code):
        if entry.code and WEB_ADDRESS.fullmatch(entry.code):
            found.append(Attachment("photo", entry.code, None))
        elif drawing := _find_drawing(entry.cell, resolved):
            found.append(_attach(drawing))
    return list(dict.fromkeys(found or map(_attach, _list_figures(table, resolved, photos=True))))


def list_attachments(product: TradeProduct, resolved: ResolvedCatalog, sitemap: Sitemap) -> list[Attachment]:
    found = list_pictures(product.table, product.entries, resolved)
    sheet = sitemap.sheets.get((product.table.name, product.row.id))
    for drawing in _list_figures(product.table, resolved, photos=False):
        attachment = _attach_drawing(drawing, sheet.page.rpartition("/")[2] if sheet and sheet.page else None)
        found += [attachment] * all(attachment.path != each.path for each in found)
    places = (sitemap.sheets.get((table.name, row.id)) for table, row in product.rows)
    if place := next(filter(None, places), None):
        found.append(Attachment("datasheet", f"{place.page}.pdf", "application/pdf"))
        found.append(Attachment("page", f"{place.page}.html", "text/html"))
    return found


def list_picture_files(resolved: ResolvedCatalog) -> dict[str, tuple[Drawing, Product | None]]:
    """By path, each with the product whose values it shows. Unlike those of pages, they keep their address."""
    if not (resolved.catalog.trade and resolved.catalog.trade.site):
        return {}
    cells = {
        row.cells[column.name].content: row.cells[column.name]
        for table in resolved.tables.values()
        for column in table.columns.values()
        if column.role == "image"
        for row in table.rows.values()
    }
    named = filter(None, (_find_drawing(cell, resolved) for cell in cells.values()))
    photos = (photo for table in resolved.tables.values() for photo in _list_figures(table, resolved, photos=True))
    files: dict[str, tuple[Drawing, Product | None]] = {_attach(each).path: (each, None) for each in (*named, *photos)}
    for table in resolved.tables.values():
        products: list[Product | None] = [product for product in resolved.products if product.table is table]
        for drawing, product in itertools.product(list_site_drawings(table, resolved), products or [None]):
            files.setdefault(_attach_drawing(drawing, product.slug if product else None).path, (drawing, product))
    return files


def list_site_drawings(table: Table, resolved: ResolvedCatalog) -> list[Drawing]:
    """The drawings of a table that get files of their own, even if no page shows them."""
    trade = resolved.catalog.trade
    return _list_figures(table, resolved, photos=False) if trade and trade.site else []


def _list_figures(table: Table, resolved: ResolvedCatalog, photos: bool) -> list[Drawing]:
    drawings = (find_drawing(name, resolved, Collector(), table) for name in table.figures)
    return [drawing for drawing in drawings if drawing and drawing.figure.is_photo == photos]


def _find_drawing(cell: Cell, resolved: ResolvedCatalog) -> Drawing | None:
    return None if WEB_ADDRESS.fullmatch(str(cell.content)) else find_cell_drawing(cell, resolved, Collector())


def _attach(drawing: Drawing) -> Attachment:
    name, kind = drawing.figure.name, drawing.figure.media_type
    return Attachment("drawing" if kind == SVG else "photo", f"pictures/{name}.{_SUFFIXES[kind]}", kind)


def _attach_drawing(drawing: Drawing, slug: str | None) -> Attachment:
    """One that shows a datasheet's values has a file for each sheet."""
    attachment = _attach(drawing)._replace(kind="drawing")
    if slug and any("{{" in text.text for text in drawing.figure.texts):
        return attachment._replace(path=attachment.path.replace("/", f"/{slug}/", 1))
    return attachment
