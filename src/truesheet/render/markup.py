"""Writes blocks as HTML. Print and web each add their own links, pictures, formulas and tables."""

from abc import abstractmethod
from collections.abc import Iterable
from html import escape
from typing import ClassVar

from markupsafe import Markup

from truesheet.document import blocks, spans
from truesheet.document.blocks import Block, Caption
from truesheet.document.charts import ChartFigure
from truesheet.document.parts import Imprint
from truesheet.document.spans import Picture
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.charts.drawing import draw_chart
from truesheet.render.inline import InlineHtml


class Html(InlineHtml):
    """A writer of blocks as HTML, and the base of those for print and for the web."""

    medium: ClassVar[templates.Medium]
    has_live_forms = True

    def __init__(self, imprint: Imprint, theme: Theme) -> None:
        super().__init__(imprint.words)
        self.imprint, self.theme = imprint, theme
        # The rules that the cells' classes need, by class.
        self.rules: dict[str, str] = {}

    @abstractmethod
    def write_figure_style(self, figure: blocks.Figure) -> str: ...

    @abstractmethod
    def write_formula(self, formula: blocks.MathPiece) -> Markup: ...

    @abstractmethod
    def write_table(self, table: blocks.Table) -> Markup: ...

    def draw_chart(self, figure: ChartFigure, room: float) -> Picture:
        return draw_chart(figure, room, self.theme)

    def write_caption(self, caption: Caption) -> Markup:
        label = f'<span class="label">{escape(caption.label)}</span> ' if caption.label else ""
        return Markup(label + self.write_inline(caption.title))

    def write_sequence(self, content: Iterable[Block]) -> Markup:
        return Markup("\n").join(map(self.write_block, content))

    def write_block(self, block: Block) -> Markup:
        return templates.fill_block(block, self.medium, html=self)

    def list_shared_values(self) -> dict[str, object]:
        """What each template of a theme can read."""
        imprint, logo = self.imprint, self.theme.logo
        picture = logo and Picture(
            logo.media_type, logo.content, logo.width, logo.height, imprint.publisher or spans.to_plain(imprint.title)
        )
        return {
            "catalog": self.write_text(imprint.title),
            "edition": imprint.edition or "",
            "publisher": imprint.publisher or "",
            "notice": self.write_text(imprint.notice),
            "language": imprint.language,
            "words": dict(self.words),
            "logo": self.write_picture(picture, "") if picture else "",
        }
