"""{qr}: an address as a QR code."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective
from truesheet.document.blocks import Block
from truesheet.document.spans import Link, Picture, Rich, drop_links
from truesheet.finding_codes.chapters import CHAPTER_LINK
from truesheet.findings import Collector
from truesheet.hints import shorten
from truesheet.model.chapter import Fence
from truesheet.model.figure import SVG, SVG_NAMESPACE
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.inline import is_outside_address
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema

# In bytes. A longer address makes a code that is too large for a narrow column.
_LONGEST = 300
# In millimetres: the side of a code, and the least side of a module that a phone still reads from paper.
_SIDE, _SMALLEST_MODULE = 28, 0.5
# The light margin that a reader needs, in modules.
_QUIET = 4


@dataclass(frozen=True, eq=False)
class QrDirective(Directive):
    """A {qr}. Its name is the address."""

    kind = "qr"
    options = Schema("{qr}", {"title": schema.wording("The words below it. By default the address.")})
    argument = "an address"

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self | None:
        address = fence.name.text
        if "{{" in address:
            message, advice = "an address cannot hold {{ }}", "Write it out."
        elif not is_outside_address(address):
            message = f"'{shorten(address)}' is no address that a phone can open"
            advice = "It begins with https://, http://, mailto: or tel:, and has no space."
        elif len(address.encode()) > _LONGEST:
            message, advice = f"this address is longer than {_LONGEST} characters", "Use a shorter one."
        else:
            return cls(fence.name, options.wording("title"))
        options.findings.add(CHAPTER_LINK, message, fence.name.location, advice)
        return None

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedQr":
        return ResolvedQr(self)


@dataclass(frozen=True)
class QrCode(Block):
    """The block of a QR code. Its `text` links to the address, for those who read on a screen."""

    template = "qr"

    picture: Picture
    text: Rich


@dataclass(frozen=True)
class ResolvedQr(ResolvedDirective):
    """A {qr}, which names nothing in the catalog."""

    directive: QrDirective

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        address = self.directive.name.text
        bare = re.sub(r"(?i)^(?:https?://|mailto:|tel:)|/$", "", address)
        words = drop_links(context.writer.write_wording(self.directive.title)) or (bare,)
        yield QrCode(context.origin, _draw_code(address), (Link(address, words),))


def _draw_code(address: str) -> Picture:
    """Black on white whatever the theme, and one path, so that no seam shows between the modules."""
    import segno

    rows = list(segno.make_qr(address, error="m", encoding="utf-8").matrix_iter(border=_QUIET))
    bars = []
    for y, row in enumerate(rows):
        x = 0
        for is_dark, run in groupby(row):
            length = len(list(run))
            bars += [f"M{x} {y}h{length}v1h-{length}z"] if is_dark else []
            x += length
    count = len(rows)
    svg = (
        f'<svg xmlns="{SVG_NAMESPACE}" viewBox="0 0 {count} {count}"><rect width="{count}" height="{count}" '
        f'fill="#fff"/><path d="{"".join(bars)}" fill="#000" shape-rendering="crispEdges"/></svg>'
    )
    side = max(_SIDE, count * _SMALLEST_MODULE)
    return Picture(SVG, svg.encode(), side, side, address)
