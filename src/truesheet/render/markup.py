"""Writes blocks as HTML. Print and web each add their own links, pictures, formulas and tables."""

import math
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import ClassVar

from markupsafe import Markup

from truesheet.document import blocks, spans
from truesheet.document.blocks import Block, Caption
from truesheet.document.charts import ChartFigure
from truesheet.document.layout import Images
from truesheet.document.parts import Imprint
from truesheet.document.spans import Picture
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.charts.drawing import draw_chart
from truesheet.render.inline import InlineHtml

# In millimetres.
_IMAGE_GAP, _TALLEST_IMAGE = 3, 200


class Html(InlineHtml):
    """A writer of blocks as HTML, and the base of those for print and for the web."""

    medium: ClassVar[templates.Medium]
    has_live_forms = True
    # How much larger than on paper a picture is shown.
    enlargement = 1.0
    # The attribute that names a row as the target of links.
    row_anchor = "id"

    def __init__(self, imprint: Imprint, theme: Theme) -> None:
        super().__init__(imprint.words)
        self.imprint, self.theme = imprint, theme
        # The rules that the cells' classes need, by class.
        self.rules: dict[str, str] = {}
        # The width of the column that is being written, in percent of the text's.
        self.share = 100.0

    @property
    @abstractmethod
    def room(self) -> float:
        """The width of the column that is being written, in millimetres."""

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

    def write_column(self, content: Sequence[Block], share: float) -> Markup:
        outer, self.share = self.share, share
        markup, self.share = self.write_sequence(content), outer
        return markup

    def list_image_styles(self, images: Images) -> Iterator[tuple[Picture, str, float]]:
        """Each picture with its CSS, and the width at which all of it is drawn. Those of a row are equally high."""
        pictures = images.pictures
        ratios = [picture.width / picture.height for picture in pictures]
        gaps = _IMAGE_GAP * (len(pictures) - 1)
        room = max(self.room * (images.share or 100) / 100 - gaps, 1)
        if images.is_cropped and images.height:
            height = images.height * self.enlargement
            yield pictures[0], self.write_cropped_style(room, height), max(room, height * ratios[0])
            return
        own = images.height or (math.inf if images.share else min(picture.height for picture in pictures))
        height = min(own * self.enlargement, room / sum(ratios), _TALLEST_IMAGE)
        for picture, ratio in zip(pictures, ratios, strict=True):
            width = math.floor(height * ratio * 10) / 10  # Rounded up, the last would drop to a second line.
            yield picture, f"width:{width}mm", width

    def write_cropped_style(self, width: float, height: float) -> str:
        return f"width:{width:.1f}mm;height:{height:.1f}mm"

    def write_block(self, block: Block) -> Markup:
        return templates.fill_block(block, self.medium, html=self)

    def list_shared_values(self) -> dict[str, object]:
        """What each template of a theme can read."""
        imprint, logo = self.imprint, self.theme.logo
        owner = imprint.publisher or spans.to_plain(imprint.title)
        picture = logo and Picture(logo.media_type, logo.content, logo.width, logo.height, owner, logo.file)
        return {
            "catalog": self.write_text(imprint.title),
            "edition": imprint.edition or "",
            "publisher": imprint.publisher or "",
            "notice": self.write_text(imprint.notice),
            "language": imprint.language,
            "words": dict(self.words),
            "logo": self.write_picture(picture, "") if picture else "",
        }
