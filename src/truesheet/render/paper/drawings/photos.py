"""Lets WeasyPrint lay out a photo, and scales it to the box that it gets."""

import hashlib
import io
import math
from typing import Any

_PIXELS_PER_INCH = 300
_CSS_PIXELS_PER_INCH = 96


class PlacedPhoto:
    """A photo as one of WeasyPrint's images.

    `original` is the file as it was given. Once it is painted, `ppi` has the resolution of that file in each place.
    """

    def __init__(self, original: bytes) -> None:
        from truesheet.render.photos import measure_photo

        self.original = original
        self.ppi: list[float] = []
        self._width, self._height = measure_photo(original)

    def get_intrinsic_size(self, resolution: float, _font_size: float) -> tuple[float, float, float]:
        return self._width / resolution, self._height / resolution, self._width / self._height

    def draw(self, stream: Any, width: float, height: float, style: object) -> None:
        if width <= 0 or height <= 0:
            return
        ppi = _CSS_PIXELS_PER_INCH * min(self._width / width, self._height / height)
        self.ppi.append(ppi)
        self.paint(stream, width, height, style, self._width / ppi)

    def paint(self, stream: Any, width: float, height: float, style: object, inches: float) -> None:
        """`inches` is the width for which it needs pixels."""
        from PIL import Image
        from weasyprint.images import RasterImage

        from truesheet.render.photos import scale_photo

        content = scale_photo(self.original, math.ceil(inches * _PIXELS_PER_INCH)).content
        name = hashlib.sha256(content).hexdigest()[:20]
        RasterImage(Image.open(io.BytesIO(content)), name, content).draw(stream, width, height, style)
