"""Writes blocks as HTML. Print and web each add their own links, pictures, formulas and tables."""

from abc import abstractmethod
from collections.abc import Iterable
from html import escape
from typing import ClassVar

from markupsafe import Markup

from truesheet.document import blocks, spans
from truesheet.document.blocks import Block, Caption
from truesheet.document.parts import Imprint
from truesheet.document.spans import Picture
from truesheet.render import templates
from truesheet.render.inline import InlineHtml
from truesheet.render.jobs import Look


class Html(InlineHtml):
    medium: ClassVar[templates.Medium]
    has_live_forms = True

    def __init__(self, imprint: Imprint, look: Look) -> None:
        super().__init__(imprint.words)
        self.imprint, self.look = imprint, look
        # The rules that the cells' classes need, by class.
        self.rules: dict[str, str] = {}

    @abstractmethod
    def figure_style(self, figure: blocks.Figure) -> str: ...

    @abstractmethod
    def formula(self, formula: blocks.Formula) -> Markup: ...

    @abstractmethod
    def table(self, table: blocks.Table) -> Markup: ...

    def caption(self, caption: Caption) -> Markup:
        label = f'<span class="label">{escape(caption.label)}</span> ' if caption.label else ""
        return Markup(label + self.inline(caption.title))

    def sequence(self, content: Iterable[Block]) -> Markup:
        return Markup("\n").join(map(self.block, content))

    def block(self, block: Block) -> Markup:
        return templates.fill_block(block, self.medium, html=self)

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
