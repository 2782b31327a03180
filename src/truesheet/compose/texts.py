"""Lists the texts that a catalog prints. Only these are checked and need a translation."""

from collections.abc import Iterable, Iterator
from typing import assert_never

from truesheet.compose.outline import Datasheet, Directives, Outline
from truesheet.directives.base import CommentedText, Directive, as_directive
from truesheet.model import chapter
from truesheet.model.chapter import Block, Chapter
from truesheet.model.text import Wording
from truesheet.resolve.selections import select_own_values, select_related_parts
from truesheet.resolve.wordings import list_correction_texts, list_selection_texts


def list_catalog_texts(outline: Outline) -> list[Wording]:
    """Without the texts inside drawings, whose names mean something else."""
    catalog = outline.resolved.catalog
    found: list[Wording | None] = [catalog.title, catalog.subtitle, catalog.notice]
    for part in (*catalog.chapters, *filter(None, [catalog.back])):
        found += _list_printed(part, outline.directives)
    return _drop_repeats([*found, *list_correction_texts(outline.corrections)])


def list_datasheet_texts(sheet: Datasheet) -> list[Wording]:
    product = sheet.product
    found: list[Wording | None] = [product.table.title, product.group.label]
    if sheet.content:
        found += _list_printed(sheet.content, sheet.directives)
    else:
        for selection in (
            *select_own_values(product, sheet.codes),
            *select_related_parts(product, sheet.scope.resolved),
        ):
            found += [selection.title, *list_selection_texts(selection)] if selection else []
    return _drop_repeats(found)


def list_block_texts(block: Block, chapter_name: str) -> Iterator[CommentedText]:
    """Those that are written in the block itself, and not in a block inside it."""
    match block:
        case chapter.Heading():
            yield CommentedText(block.text, f"heading in the chapter {chapter_name}")
        case chapter.Paragraph():
            yield CommentedText(block.text, f"paragraph in the chapter {chapter_name}")
        case chapter.PipeTable():
            for number, row in enumerate(block.rows):
                what = "cell" if number else "heading of a column"
                yield from (
                    CommentedText(cell, f"{what} in a table in the chapter {chapter_name}") for cell in row if cell.text
                )
        case chapter.Footnote():
            comment = f"footnote {block.label.text} in the chapter {chapter_name}"
            yield from (CommentedText(text, comment) for text in block.paragraphs)
        case chapter.DirectiveBlock():
            yield from as_directive(block).list_texts(chapter_name)
        case chapter.ItemList() | chapter.Quote() | chapter.Listing() | chapter.Divider():
            pass
        case _:
            assert_never(block)


def _list_printed(part: Chapter, directives: Directives) -> Iterator[Wording | None]:
    yield part.title
    for block in chapter.walk(part.blocks):
        yield from (text.wording for text in list_block_texts(block, part.name))
        if isinstance(block, Directive) and (resolved := directives.get(block)):
            yield from (block.title or resolved.title, *resolved.list_quoted_texts())


def _drop_repeats(found: Iterable[Wording | None]) -> list[Wording]:
    return list({(wording, wording.location): wording for wording in found if wording and wording.text}.values())
