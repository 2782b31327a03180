"""Where everything stands: the page of each chapter, row and product."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from truesheet.document.spans import Place
from truesheet.resolve.outline import Outline, Target
from truesheet.resolve.products import is_file_name, slug_of


@dataclass(frozen=True)
class Sitemap:
    """Chapters are by name; rows and sheets by table and id."""

    chapters: Mapping[str, str]
    errata: str
    index: str
    rows: Mapping[tuple[str, str], Place]
    sheets: Mapping[tuple[str, str], Place]

    def place(self, target: Target) -> Place:
        return Place(self.chapters[target.chapter] if target.chapter else None, anchor_id(target.anchor))


def sitemap_of(outline: Outline) -> Sitemap:
    taken = {"index"}

    def page(name: str) -> str:
        first = name if is_file_name(name.lower()) else slug_of(name)[:100].strip("-")
        name, repeat = first if is_file_name(first.lower()) else "chapter", 1
        while name.lower() in taken:
            repeat += 1
            name = f"{first or 'chapter'}-{repeat}"
        taken.add(name.lower())
        return name

    chapters = {chapter.name: page(chapter.name) for chapter in outline.resolved.catalog.chapters}
    rows = {
        key: Place(chapters[outline.targets.by_block[block].chapter or ""], row_anchor(*key))
        for key, block in outline.rows.items()
    }
    sheets = {
        (product.table.name, row.id): Place(sheet_page(product.slug))
        for product in outline.resolved.products
        for row in product.rows
    }
    return Sitemap(chapters, page("errata"), page("part-numbers"), rows, sheets)


def sheet_page(slug: str) -> str:
    return f"datasheets/{slug}"


def row_anchor(table: str, id_: str) -> str:
    return anchor_id(f"row-{table}:{id_}")


def anchor_id(text: str) -> str:
    """The same in a URL, an id and a PDF, and different for any two texts."""
    return re.sub(r"[^A-Za-z0-9_.:-]", lambda match: "+" if match[0] == " " else f"~{ord(match[0]):x}~", text)
