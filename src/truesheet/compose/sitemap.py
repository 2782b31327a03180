"""Gives each chapter, row and product its page."""

from truesheet.compose.outline import Outline
from truesheet.document.spans import Place
from truesheet.resolve.products import is_file_name, slug_of
from truesheet.typeset.places import Sitemap, row_anchor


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
