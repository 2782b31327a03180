"""{figure}: a drawing or photo with a caption."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Self

from truesheet.directives.base import (
    FIGURE_TARGET,
    TITLE,
    WIDTH,
    ComposeContext,
    Directive,
    ResolvedDirective,
    comment,
    read_width,
)
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.spans import to_plain
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import Drawing, find_drawing
from truesheet.resolve.formulas import Context
from truesheet.resolve.selections import find_table
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.inline import to_figure_name
from truesheet.source.schema import Schema


@dataclass(frozen=True, eq=False)
class FigureDirective(Directive):
    """A {figure}. `width` is in percent of the text's; `table` lends its symbols to the drawing."""

    kind = "figure"
    options = Schema(
        "{figure}",
        {
            "title": TITLE,
            "alt": schema.wording("What it shows, for readers who cannot see it. By default the caption."),
            "width": WIDTH,
            "table": schema.text("The table whose symbols the drawing prints."),
        },
    )
    argument = "a figure"
    target = FIGURE_TARGET

    alt: Wording | None = field(metadata=comment("description of the figure {name}, for readers who cannot see it"))
    width: int | None
    table: Snippet | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        name = fence.name._replace(text=to_figure_name(fence.name.text))
        return cls(
            name, options.wording("title"), options.wording("alt"), read_width(options), options.snippet("table")
        )

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedFigure | None":
        table = find_table(self.table, resolved, findings) if self.table else None
        drawing = find_drawing(self.name, resolved, findings, table)
        return ResolvedFigure(self, drawing) if drawing else None


@dataclass(frozen=True)
class ResolvedFigure(ResolvedDirective):
    """A {figure} with its drawing."""

    directive: FigureDirective
    drawing: Drawing

    @property
    def drawings(self) -> Iterable[Drawing]:
        return (self.drawing,)

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        figure, caption, writer = self.directive, context.caption, context.writer
        description = to_plain(writer.write_wording(figure.alt) or caption.title) or caption.label or figure.name.text
        yield blocks.Figure(context.origin, caption, writer.make_picture(self.drawing, description), figure.width)
