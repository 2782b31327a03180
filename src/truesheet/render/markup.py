"""Writes text and blocks as HTML. Print and web each add their own links, pictures, formulas and tables."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from truesheet.document import blocks, spans
from truesheet.document.blocks import Block, Caption
from truesheet.document.parts import Imprint
from truesheet.document.spans import Link, Picture, Rich, Span
from truesheet.model.text import filled_in
from truesheet.render import templates
from truesheet.render.jobs import Look


class _Leader(NamedTuple):
    """From a segment of an order code to its label. Positions are in em; `passing` lines go on to later labels."""

    segment: blocks.Segment
    x: float
    passing: list[float]


class Html(ABC):
    has_live_forms = True

    def __init__(self, imprint: Imprint, look: Look) -> None:
        self.imprint, self.look, self.words = imprint, look, imprint.words
        # The rules that the cells' classes need, by class.
        self.rules: dict[str, str] = {}

    @abstractmethod
    def link(self, link: Link) -> str: ...

    @abstractmethod
    def picture(self, picture: Picture, style: str) -> Markup: ...

    @abstractmethod
    def figure_style(self, figure: blocks.Figure) -> str: ...

    @abstractmethod
    def formula(self, formula: blocks.Formula) -> Markup: ...

    @abstractmethod
    def table(self, table: blocks.Table) -> Markup: ...

    @abstractmethod
    def index(self, index: blocks.Index) -> Markup: ...

    def word(self, english: str, **values: object) -> str:
        return filled_in(self.words[english], values)

    def text(self, rich: Rich) -> Markup:
        return Markup(self.inline(rich))

    def inline(self, rich: Rich) -> str:
        return "".join([escape(span, False) if isinstance(span, str) else self._span(span) for span in rich])

    def _span(self, span: Span) -> str:
        match span:
            case spans.Styled(style="whole"):
                return f'<span class="whole">{self.inline(span.children)}</span>'
            case spans.Styled():
                return f"<{span.style}>{self.inline(span.children)}</{span.style}>"
            case Link():
                return self.link(span)
            case spans.Stack():
                return f'<span class="stack">{escape(span.upper)} <br>{escape(span.lower)}</span>'
            case Picture():
                return str(self.picture(span, f"width:{span.width:.1f}mm"))
        return "<br>"

    def caption(self, caption: Caption) -> Markup:
        label = f'<span class="label">{escape(caption.label)}</span> ' if caption.label else ""
        return Markup(label + self.inline(caption.title))

    def sequence(self, content: Iterable[Block]) -> Markup:
        return Markup("\n").join(map(self.block, content))

    def block(self, block: Block) -> Markup:
        match block:
            case blocks.Table():
                return self.table(block)
            case blocks.Index():
                return self.index(block)
            case blocks.OrderCode():
                return self._order_code(block)
            case blocks.Working():
                # Many short values stand in two columns.
                lengths = [len(spans.plain(term.symbol + term.amount)) for term in block.given]
                is_paired = len(lengths) > 3 and max(lengths) <= 18
                return templates.block("working", block=block, html=self, is_paired=is_paired)
            case blocks.Form():
                return templates.block("form", block=block, html=self, plain=spans.plain)
        return templates.block("prose", block=block, kind=type(block).__name__, html=self)

    def _order_code(self, code: blocks.OrderCode) -> Markup:
        # Wide enough for the capitals of any text font; the leader lines need to know.
        widths = [0.72 * len(segment.text) + (0.7 if segment.label else 0.1) for segment in code.segments]
        scale = min(1.3, 27 / max(sum(widths), 1))
        middles = [(sum(widths[:place]) + width / 2) * scale for place, width in enumerate(widths)]
        labelled = [(segment, x) for segment, x in zip(code.segments, middles, strict=True) if segment.label]
        # The last field has the first label, so that no two lines cross.
        leaders = [_Leader(*labelled[n], [x for _, x in labelled[:n]]) for n in reversed(range(len(labelled)))]
        segments = list(zip(code.segments, widths, strict=True))
        return templates.block(
            "order_code",
            block=code,
            html=self,
            segments=segments,
            scale=scale,
            leaders=leaders,
            width=sum(widths) * scale,
        )

    def shared_values(self) -> dict[str, object]:
        """What each template of a theme can read."""
        imprint, logo = self.imprint, self.look.theme.logo
        picture = logo and Picture(
            logo.media_type, logo.content, logo.width, logo.height, imprint.publisher or spans.plain(imprint.title)
        )
        return {
            "catalog": self.text(imprint.title),
            "edition": imprint.edition or "",
            "publisher": imprint.publisher or "",
            "notice": self.text(imprint.notice),
            "language": imprint.language,
            "words": dict(self.words),
            "logo": self.picture(picture, "") if picture else "",
        }
