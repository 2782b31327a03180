"""The page, in millimetres. The margins are the same left and right, so a chapter can begin on either side."""

from typing import NamedTuple

from truesheet.model.theme import Theme

_PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4)}
SIDE, TOP, BOTTOM = 15, 23, 19
# The side margin of both covers.
COVER_SIDE = 20


class Paper(NamedTuple):
    """The dimensions of a page. `slug` is all that lies outside the trim: the bleed, and the crop marks beyond it."""

    width: float
    height: float
    bleed: float
    slug: float

    @property
    def text_width(self) -> float:
        return self.width - 2 * SIDE

    @property
    def wide_text_width(self) -> float:
        return self.height - 2 * SIDE

    @property
    def text_height(self) -> float:
        return self.height - TOP - BOTTOM


def measure_paper(theme: Theme) -> Paper:
    # WeasyPrint draws crop marks across the outer half of the slug.
    slug = max(2 * theme.bleed + 2, 8) if theme.crop_marks else theme.bleed
    return Paper(*_PAPERS[theme.paper], theme.bleed, slug)


def list_css_lengths(theme: Theme) -> dict[str, str]:
    paper = measure_paper(theme)
    lengths = {**paper._asdict(), "side": SIDE, "top": TOP, "bottom": BOTTOM, "tab": 8 + paper.bleed}
    lengths |= {"full_width": paper.width + 2 * paper.bleed, "inset": COVER_SIDE + paper.bleed}
    lengths |= {"band": paper.height * 0.42 + paper.bleed, "below_band": paper.height * 0.42 + 16}
    return {name: f"{length:g}mm" for name, length in lengths.items()} | {
        "marks": "crop" if theme.crop_marks else "none"
    }
