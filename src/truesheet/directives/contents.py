"""{contents}: the numbered sections of the chapter in which it stands."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective, report_ignored_argument
from truesheet.document.blocks import Block, ItemList, Paragraph
from truesheet.document.spans import drop_links
from truesheet.finding_codes.chapters import CHAPTER_DIRECTIVE
from truesheet.findings import Collector
from truesheet.model import chapter
from truesheet.model.chapter import Fence, Heading
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema


@dataclass(frozen=True, eq=False)
class ContentsDirective(Directive):
    """A {contents}."""

    kind = "contents"
    options = Schema("{contents}", {})

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        report_ignored_argument(fence, "Delete it. The contents are those of this chapter.", options.findings)
        return cls(fence.kind, None)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedContents | None":
        own = next((part for part in resolved.catalog.chapters if self in chapter.walk(part.blocks)), None)
        blocks = chapter.walk(own.blocks) if own and "product" not in context.values else ()
        if sections := tuple(block for block in blocks if isinstance(block, Heading) and block.level <= 2):
            return ResolvedContents(sections)
        if own is None or own.is_whole:
            advice = "Remove it. It lists the headings of a chapter that begin with ##."
            findings.add(CHAPTER_DIRECTIVE, "{contents} has no numbered section to list", self.name.location, advice)
        return None


@dataclass(frozen=True)
class ResolvedContents(ResolvedDirective):
    """A {contents} with the headings that it lists."""

    sections: tuple[Heading, ...]

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        """The chapter lists its headings itself."""
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        writer = context.writer
        assert writer.sitemap is not None and writer.scope.targets, "a chapter is composed with its targets"
        targets = [writer.scope.targets[0].by_block[section] for section in self.sections]
        links = (writer.cite(writer.sitemap.find_place(t), drop_links(writer.write_title(t.title))) for t in targets)
        items = tuple((Paragraph(context.origin, (link,)),) for link in links)
        yield ItemList(context.origin, items, 1, tuple(target.number for target in targets))
