"""Gives each chapter, row and product its page."""

from truesheet.compose.outline import Outline
from truesheet.document.spans import Place
from truesheet.resolve.products import is_file_name, make_slug
from truesheet.typeset.places import Sitemap, make_row_anchor


def make_sitemap(outline: Outline) -> Sitemap:
    taken = {"index"}

    def name_page(name: str) -> str:
        first = name if is_file_name(name.lower()) else make_slug(name)[:100].strip("-")
        name, repeat = first if is_file_name(first.lower()) else "chapter", 1
        while name.lower() in taken:
            repeat += 1
            name = f"{first or 'chapter'}-{repeat}"
        taken.add(name.lower())
        return name

    chapters = {chapter.name: name_page(chapter.name) for chapter in outline.resolved.catalog.chapters}
    rows = {
        key: Place(chapters[outline.targets.by_block[block].chapter or ""], make_row_anchor(*key))
        for key, block in outline.rows.items()
    }
    sheets = {
        (product.table.name, row.id): Place(name_sheet_page(product.slug))
        for product in outline.resolved.products
        for row in product.rows
    }
    return Sitemap(chapters, name_page("errata"), name_page("part-numbers"), rows, sheets)


def name_sheet_page(slug: str) -> str:
    return f"datasheets/{slug}"
