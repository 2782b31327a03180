"""Lets WeasyPrint lay out an empty box for a drawing or formula, and paints its PDF form into it.

WeasyPrint takes the box for an image, so it tags it and paints it in its turn. What it asks of an image is private.
"""

import hashlib
import re
from collections.abc import Iterable
from typing import Any

import pydyf

from truesheet.model.theme import Theme
from truesheet.render.jobs import Flaw
from truesheet.render.paper.drawings.objects import PdfObject

_VIEW_BOX = re.compile(rb'viewBox="\S+ \S+ (\S+) ([^"]+)"')
# A form inherits these from the page, and counts on their defaults.
_DEFAULT_STROKE = b"1 w 0 J 0 j 10 M [] 0 d"


class PlacedForm:
    """A form XObject as one of WeasyPrint's images. `id` tells its content."""

    def __init__(self, id_: str, form: PdfObject | None) -> None:
        self.id, self._form = id_, form
        self._stand_in: Any = None
        self.flaws: tuple[Flaw, ...] = ()

    def get_x_object(self, _interpolate: bool, _dpi_ratio: float) -> Any:
        self._stand_in = pydyf.Stream()
        return self._stand_in

    def embed(self, pdf: Any, added: dict[PdfObject, bytes]) -> None:
        """Puts the form where its stand-in is. `added` holds the objects that the drawings of this PDF have brought."""
        if self._stand_in is not None and self._form:
            form = _Written(self._form, pdf, added)
            form.number = self._stand_in.number
            pdf.objects[form.number] = form
        self._stand_in = None


class PlacedFormula(PlacedForm):
    """A formula, whose form reaches from the origin to `width` and `height`, with y downward."""

    def __init__(self, id_: str, form: PdfObject, width: float, height: float) -> None:
        super().__init__(id_, form)
        self._width, self._height = width, height

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        return self._width, self._height, self._width / self._height

    def draw(self, stream: Any, width: float, height: float, _style: object) -> None:
        scale = min(width / self._width, height / self._height)
        stream.transform(a=scale, d=scale, e=(width - scale * self._width) / 2, f=(height - scale * self._height) / 2)
        stream.draw_x_object(stream.add_image(self, False, 1))


class PlacedDrawing(PlacedForm):
    """A drawing. It is converted only if it is painted, and then has its `flaws`."""

    def __init__(self, svg: bytes, theme: Theme) -> None:
        super().__init__(hashlib.sha256(svg).hexdigest()[:20], None)
        self._svg, self._theme = svg, theme

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[None, None, float]:
        box = _VIEW_BOX.search(self._svg)
        assert box, "every drawing is given a viewBox"
        return None, None, float(box[1]) / float(box[2])

    def draw(self, stream: Any, width: float, height: float, _style: object) -> None:
        from truesheet.render.paper.drawings.converting import WIDTH, convert_drawing

        self._form, own_height, self.flaws = convert_drawing(self._svg, self._theme)
        if self._form and own_height:
            # In a box of other proportions it stands in the middle, as in a browser.
            scale = min(width / WIDTH, height / own_height)
            stream.transform(a=scale, d=-scale, e=(width - scale * WIDTH) / 2, f=(height + scale * own_height) / 2)
            stream.stream.append(_DEFAULT_STROKE)
            stream.draw_x_object(stream.add_image(self, False, 1))


def embed_drawings(drawings: Iterable[PlacedForm], pdf: Any) -> None:
    added: dict[PdfObject, bytes] = {}
    for drawing in drawings:
        drawing.embed(pdf, added)


class _Written(pydyf.Object):  # type: ignore[misc]
    """An object of a drawing in a PDF. Making it adds those that it refers to."""

    def __init__(self, source: PdfObject, pdf: Any, added: dict[PdfObject, bytes]) -> None:
        super().__init__()
        parts = []
        for part in source.body:
            if not isinstance(part, bytes) and part not in added:
                pdf.add_object(written := _Written(part, pdf, added))
                added[part] = b" " + written.reference
            parts.append(part if isinstance(part, bytes) else added[part])
        self._body, self._stream = b"".join(parts), source.stream

    @property
    def data(self) -> bytes:
        if self._stream is None:
            return self._body
        return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (self._body, len(self._stream), self._stream)

    @property
    def compressible(self) -> bool:
        return self._stream is None
