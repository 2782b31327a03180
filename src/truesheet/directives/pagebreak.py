"""{pagebreak}: a new page in print."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self, cast

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective, report_ignored_argument
from truesheet.document.blocks import Block
from truesheet.document.layout import PageBreak, Side
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema


@dataclass(frozen=True, eq=False)
class PageBreakDirective(Directive):
    """A {pagebreak}."""

    kind = "pagebreak"
    options = Schema("{pagebreak}", {"to": schema.choice("The side of the new page.", "left", "right")})
    is_layout = True
    may_precede_title = True

    side: Side | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        advice = "To choose a side, write 'to: left' or 'to: right' on the next line."
        report_ignored_argument(fence, advice, options.findings)
        return cls(fence.kind, None, cast(Side | None, options.text("to")))

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedPageBreak":
        return ResolvedPageBreak(self.side)


@dataclass(frozen=True)
class ResolvedPageBreak(ResolvedDirective):
    """A {pagebreak}, which names nothing."""

    side: Side | None
    breaks_page = True

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        yield PageBreak(context.origin, self.side)
