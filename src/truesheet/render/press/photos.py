"""Paints a photo in inks, converted from the file as it was given."""

import hashlib
import math
from typing import Any

import pydyf

from truesheet.model.theme import Theme
from truesheet.render.paper.drawings.photos import PlacedPhoto
from truesheet.render.press.images import INK_KEY, SeparatedImage, separate_photo

# Twice the finest screen of usual offset printing.
_PIXELS_PER_INCH = 350


class PressPhoto(PlacedPhoto):
    """A photo of the press file, as one of WeasyPrint's images."""

    def __init__(self, original: bytes, theme: Theme) -> None:
        super().__init__(original)
        self._theme = theme

    def paint(self, stream: Any, width: float, height: float, style: object, inches: float) -> None:
        ppi = max(_PIXELS_PER_INCH, self._theme.press.min_ppi + 1 if self._theme.press else 0)
        image = _Image(separate_photo(self.original, math.ceil(inches * ppi), self._theme))
        stream.transform(width, 0, 0, -height, 0, height)
        stream.draw_x_object(stream.add_image(image, False, 1))


class _Image:
    """A separated image, as WeasyPrint writes one into a PDF."""

    def __init__(self, separated: SeparatedImage) -> None:
        self._separated = separated
        parts = (part.data + repr(part.entries).encode() for part in (separated.pixels, separated.alpha) if part)
        self.id = hashlib.sha256(b"".join(parts)).hexdigest()[:20]

    def get_x_object(self, _interpolate: bool, _dpi_ratio: float) -> Any:
        pixels, alpha, ink = self._separated
        mask = {"SMask": pydyf.Stream([alpha.data], dict(alpha.entries))} if alpha else {}
        return pydyf.Stream([pixels.data], {**pixels.entries, **mask, INK_KEY: ink})
