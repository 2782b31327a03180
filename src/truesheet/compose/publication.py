"""Composes the documents of one catalog in one language."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import assert_never

from truesheet.compose.content import Content
from truesheet.compose.default_sheet import compose_default_content
from truesheet.compose.outline import Datasheet, Outline, resolve_datasheet
from truesheet.compose.sitemap import name_sheet_page
from truesheet.directives.base import Directive
from truesheet.document import blocks
from truesheet.document.blocks import Block, IndexEntry
from truesheet.document.parts import Composed, Front, Imprint, Part, Topic
from truesheet.document.spans import Picture, Place, Rich, drop_links, join_spans, to_plain
from truesheet.findings import Collector, Location
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.model.chapter import Chapter, Heading
from truesheet.resolve.drawings import Drawing
from truesheet.resolve.products import Product
from truesheet.resolve.sorting import make_text_key
from truesheet.typeset.errata import compose_errata
from truesheet.typeset.places import Sitemap, make_anchor_id
from truesheet.typeset.writer import Remarks, Writer


class Publication:
    """One catalog in one language, whose parts and datasheets are composed on demand."""

    def __init__(self, outline: Outline, sitemap: Sitemap, language: Language, remarks: Remarks) -> None:
        self.remarks = remarks
        self.outline, self.language, self.sitemap = outline, language, sitemap
        self.resolved, self.catalog = outline.resolved, outline.resolved.catalog
        # Print and web ask for the same parts, which take less memory than their sources.
        self._parts: dict[str, Composed] = {}

    def make_writer(self, sheet: Datasheet | None = None) -> Writer:
        """Its first origin stands for whatever has none of its own."""
        writer = Writer((sheet or self.outline).scope, self.language, self.sitemap)
        writer.remarks = self.remarks
        writer.add_origin(sheet.product.table.location if sheet else self.catalog.location)
        return writer

    @cached_property
    def imprint(self) -> Imprint:
        catalog, language, writer = self.catalog, self.language, self.make_writer()
        title, notice = drop_links(writer.write_wording(catalog.title)), writer.write_wording(catalog.notice)
        words = {word.english: language.write_word(word) for word in Word}
        return Imprint(title, catalog.edition, catalog.publisher, notice, language.tag, words, language.numbers.decimal)

    @cached_property
    def openings(self) -> Mapping[str, Part]:
        """The parts of the catalog without their blocks, by page. A datasheet's navigation needs no more."""
        writer, parts = self.make_writer(), []
        for chapter in self.catalog.chapters:
            target, title = (
                self.outline.targets.by_block[chapter],
                writer.write_wording(chapter.title) or (chapter.name,),
            )
            page = self.sitemap.chapters[chapter.name]
            parts.append(Part("chapter", page, make_anchor_id(target.anchor), target.number, title, ()))
        if self.outline.has_errata_appendix:
            parts.append(Part("errata", self.sitemap.errata, "errata", "", (writer.write_word(Word.ERRATA),), ()))
        if self.has_indexed_rows or self.resolved.products:
            parts.append(Part("index", self.sitemap.index, "part-numbers", "", (writer.write_word(Word.INDEX),), ()))
        return {part.page: part for part in parts}

    def compose_part(self, page: str, earlier: Sequence[Location] = ()) -> Composed:
        """`earlier` are the origins of the parts that are rendered in one job with it. Its own follow them."""
        if earlier:
            return self._compose_part(page, earlier)
        if page not in self._parts:
            self._parts[page] = self._compose_part(page, ())
        return self._parts[page]

    def _compose_part(self, page: str, earlier: Sequence[Location]) -> Composed:
        opening, writer = self.openings[page], self.make_writer()
        writer.origins[:0] = earlier
        content: tuple[Block, ...]
        if opening.kind == "index":
            content = (blocks.PartIndex(0, self.entries),)
        elif opening.kind == "errata":
            origin = writer.add_origin(self.catalog.errata[0].owner.location)
            content = (compose_errata(self.outline.corrections, origin, writer),)
        elif opening.kind == "chapter":
            chapter = self._find_chapter(page)
            writer.origins[-1] = chapter.title.location if chapter.title else chapter.location
            writer.write_wording(chapter.title)  # It may cite a page too.
            content = Content(writer, self.outline.directives, self.outline.targets, self.outline.rows).compose(
                chapter.blocks
            )
        elif opening.kind == "sheet" or opening.kind == "back":
            raise ValueError(f"{page} is not in the catalog's contents")
        else:
            assert_never(opening.kind)
        return Composed(replace(opening, blocks=content, cited=tuple(writer.cited)), tuple(writer.origins))

    def compose_back(self) -> Composed | None:
        """On the site, it ends the home page."""
        back, outline, writer = self.catalog.back, self.outline, self.make_writer()
        if back is None:
            return None
        writer.origins[0] = back.title.location if back.title else back.location
        title = writer.write_wording(back.title)
        content = Content(writer, outline.directives, outline.back_targets, {}).compose(back.blocks)
        part = Part("back", "index", "back", "", title, content, cited=tuple(writer.cited))
        return Composed(part, tuple(writer.origins))

    def _find_chapter(self, page: str) -> Chapter:
        return next(chapter for chapter in self.catalog.chapters if self.sitemap.chapters[chapter.name] == page)

    @cached_property
    def front(self) -> Front:
        writer, topics = self.make_writer(), []
        for page, part in self.openings.items():
            title = writer.write_title(self._find_chapter(page).title) if part.kind == "chapter" else ()
            topics.append(Topic(1, part.number, drop_links(title or part.title), Place(page, part.anchor)))
            for block in _list_outer_blocks(self._find_chapter(page)) if part.kind == "chapter" else ():
                if isinstance(block, Heading) and (target := self.outline.targets.by_block[block]).number:
                    topics.append(
                        Topic(
                            2,
                            target.number,
                            drop_links(writer.write_title(block.text)),
                            self.sitemap.find_place(target),
                        )
                    )
        picture = writer.make_picture(self.outline.cover, to_plain(self.imprint.title)) if self.outline.cover else None
        return Front(
            drop_links(writer.write_wording(self.catalog.subtitle)), picture, tuple(topics), self._is_cover_to_edge()
        )

    def _is_cover_to_edge(self) -> bool:
        """A theme whose CSS places the cover's picture or band counts on the cover with a whole picture."""
        catalog, cover = self.catalog, self.outline.cover
        if cover is None or catalog.cover_fit:
            return bool(cover) and catalog.cover_fit == "edge"
        is_styled = re.search(rb"\.(?:cover-picture|band)\b", catalog.theme.files.get("print.css", b""))
        return cover.figure.is_photo and not is_styled

    @cached_property
    def has_indexed_rows(self) -> bool:
        """Whether the index leads to any table."""
        return any(self._is_indexed(*row) for row in self.sitemap.rows)

    def _is_indexed(self, table: str, id_: str) -> bool:
        is_count = re.fullmatch("[0-9]{1,2}", id_)  # Such a one counts rows or sizes.
        return (self.resolved.tables[table].is_indexed and not is_count) or (table, id_) in self.sitemap.sheets

    @cached_property
    def entries(self) -> tuple[IndexEntry, ...]:
        """Every id that is printed in a table or has a datasheet, in the order in which people count."""
        writer, sheets = self.make_writer(), self.sitemap.sheets
        printed = dict.fromkeys(table for table, _ in self.sitemap.rows)  # The others' titles need no translation.
        titles = {name: to_plain(writer.write_wording(self.resolved.tables[name].title)) for name in printed}
        places: dict[str, list[tuple[Place, str]]] = {}
        own_sheets: dict[str, Place] = {}
        for (table, id_), place in self.sitemap.rows.items():
            if self._is_indexed(table, id_):
                places.setdefault(id_, []).append((place, titles[table]))
        for product in self.resolved.products:
            rows = () if product.table.id_hidden else product.rows
            for id_ in (product.id, *(row.id for row in rows)):
                own_sheets.setdefault(id_, sheets[product.table.name, product.rows[0].id])
        ids = sorted(places | own_sheets, key=make_text_key)
        return tuple(
            IndexEntry(to_plain(writer.write_string(id_)), tuple(places.get(id_, ())), own_sheets.get(id_))
            for id_ in ids
        )

    def list_products(self) -> Iterator[tuple[Rich, tuple[tuple[str, Place], ...]]]:
        """The datasheets, under the titles of their tables."""
        writer, links = self.make_writer(), defaultdict(list)
        for product in self.resolved.products:
            links[product.table.name].append((product.id, Place(name_sheet_page(product.slug))))
        for table in (table for table in self.resolved.tables.values() if table.datasheets):
            yield drop_links(writer.write_wording(table.title)), tuple(links[table.name])

    def compose_picture(self, drawing: Drawing, product: Product | None) -> Picture:
        sheet = resolve_datasheet(product, self.outline, Collector()) if product else None
        return self.make_writer(sheet).make_picture(drawing, "")

    def compose_datasheet(self, product: Product) -> Composed:
        sheet = resolve_datasheet(product, self.outline, Collector())
        writer = self.make_writer(sheet)
        title, subtitles = (
            writer.write_string(product.id),
            [writer.write_wording(product.table.title), writer.write_wording(product.group.label)],
        )
        if sheet.content is None:
            content = tuple(compose_default_content(sheet, writer))
        else:
            own = writer.write_wording(sheet.content.title)
            content = Content(writer, sheet.directives, sheet.targets, {}).compose(sheet.content.blocks)
            # A heading that names the product is the title. Any other stands below it.
            title, subtitles = (own, subtitles) if product.id in to_plain(own) else (title, [own] if own else subtitles)
        subtitle = join_spans((text for text in subtitles if to_plain(text) not in to_plain(title)), " · ")
        listed_at = self.sitemap.rows.get((product.table.name, product.rows[0].id))
        part = Part("sheet", name_sheet_page(product.slug), "datasheet", "", title, content, subtitle, listed_at)
        return Composed(part, tuple(writer.origins))


def _list_outer_blocks(part: Chapter) -> Iterator[object]:
    """With those in columns, whose headings belong in the contents too."""
    for block in part.blocks:
        yield from block.blocks if isinstance(block, Directive) and block.is_layout else (block,)
