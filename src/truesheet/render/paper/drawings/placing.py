"""Lets WeasyPrint lay out an empty box for a drawing, and paints the converted drawing into it.

WeasyPrint takes the box for an image, so it tags it and paints it in its turn. What it asks of an image is private.
"""

import hashlib
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import pydyf

from truesheet.model.theme import Theme
from truesheet.render.jobs import Flaw

if TYPE_CHECKING:
    from truesheet.render.paper.drawings.converting import PdfObject

_VIEW_BOX = re.compile(rb'viewBox="\S+ \S+ (\S+) ([^"]+)"')
# A form inherits these from the page, and counts on their defaults.
_DEFAULT_STROKE = b"1 w 0 J 0 j 10 M [] 0 d"


class PlacedDrawing:
    """A drawing as one of WeasyPrint's images. It is converted only if it is painted, and then has its `flaws`."""

    def __init__(self, svg: bytes, theme: Theme) -> None:
        self._svg, self._theme = svg, theme
        self._form: PdfObject | None = None
        self._stand_in: Any = None
        self.id = hashlib.sha256(svg).hexdigest()[:20]
        self.flaws: tuple[Flaw, ...] = ()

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

    def get_x_object(self, _interpolate: bool, _dpi_ratio: float) -> Any:
        self._stand_in = pydyf.Stream()
        return self._stand_in

    def embed(self, pdf: Any, added: "dict[PdfObject, bytes]") -> None:
        """Puts the form where its stand-in is. `added` holds the objects that the drawings of this PDF have brought."""
        if self._stand_in is not None and self._form:
            form = _Written(self._form, pdf, added)
            form.number = self._stand_in.number
            pdf.objects[form.number] = form


def embed_drawings(drawings: Iterable[PlacedDrawing], pdf: Any) -> None:
    added: dict[PdfObject, bytes] = {}
    for drawing in drawings:
        drawing.embed(pdf, added)


class _Written(pydyf.Object):  # type: ignore[misc]
    """An object of a drawing in a PDF. Making it adds those that it refers to."""

    def __init__(self, source: "PdfObject", pdf: Any, added: "dict[PdfObject, bytes]") -> None:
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
