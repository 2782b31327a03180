"""Pictures of a PDF's page, with some places on it framed."""

import io
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw

from truesheet.document.audit_page import PagePicture
from truesheet.model.theme import DEFAULT_COLORS, parse_color
from truesheet.source.pdfium import open_pdf

# Left, top, right and bottom, in points from the upper left corner of the page as it is shown.
Box = tuple[float, float, float, float]

_PIXELS_PER_POINT, _MOST_PIXELS, _WHOLE_PIXELS = 2.5, 1800, 220
_MARGINS = (12, 1.5)
# With the frames' colour they fill four bits. In grey, nothing that the page has looks like a frame.
_GREYS = 15


def render_page_picture(file: Path, number: int, shown: Sequence[Box], framed: Sequence[Box]) -> PagePicture:
    """The part is the smallest that holds all boxes."""
    # PDFium keeps the fonts and images of each page until the document is closed.
    with open_pdf(file) as document, closing(document[number - 1]) as page:
        width, height = page.get_size()
        lefts, tops, rights, bottoms = zip(*shown, *framed, strict=True)
        across, down = _MARGINS
        left, right = _clamp(min(lefts) - across, max(rights) + across, width)
        top, bottom = _clamp(min(tops) - down, max(bottoms) + down, height)
        scale = min(_PIXELS_PER_POINT, _MOST_PIXELS / max(right - left, bottom - top))
        part = _render_area(page, (left, top, right, bottom), scale, framed)
        whole = _render_area(page, (0, 0, width, height), _WHOLE_PIXELS / max(width, height), framed)
    reach = min(box[0] for box in framed) - left, max(box[2] for box in framed) - left
    return PagePicture(number, part, whole, right - left, bottom - top, *reach)


def _clamp(start: float, end: float, size: float) -> tuple[float, float]:
    """Text may stand beyond the page's edge."""
    start = max(min(start, size - 10), 0)
    return start, min(max(end, start + 10), size)


def _render_area(page: Any, area: Box, scale: float, framed: Sequence[Box]) -> bytes:
    (width, height), (left, top, right, bottom) = page.get_size(), area
    with closing(page.render(scale, crop=(left, height - bottom, width - right, top), grayscale=True)) as bitmap:
        image: Image.Image = bitmap.to_pil().point([round(grey * (_GREYS - 1) / 255) for grey in range(256)])
    greys = bytes(round(step * 255 / (_GREYS - 1)) for step in range(_GREYS) for _ in "rgb")
    image.putpalette(greys + parse_color(DEFAULT_COLORS["warning"]))
    pen = ImageDraw.Draw(image)
    for box in framed:
        x0, y0, x1, y1 = ((at - origin) * scale for at, origin in zip(box, (left, top) * 2, strict=True))
        pen.rectangle((x0 - 7, y0 - 1, x1 + 7, y1 + 1), outline=_GREYS, width=2)
    stream = io.BytesIO()
    image.save(stream, "PNG", bits=4)
    return stream.getvalue()
