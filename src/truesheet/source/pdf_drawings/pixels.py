"""Takes pictures of a PDF's page: to find its content, to stand in for what is not traced, and to check the rest."""

import base64
import io
import math
from typing import Any, NamedTuple

import numpy
import pypdfium2
import typst
from PIL import Image, ImageChops
from pypdfium2 import raw

from truesheet.source.converted_svg import write_numbers, write_svg

_MOST_PIXELS = 12_000_000
_COMPARED_WIDTH = 1200
# Of 255: how far the colours of a plain spot vary, and how far those of the two pictures may differ there.
_PLAIN, _TOLERANCE = 12, 64
# Thin lines are smoothed differently, so a few pixels always differ.
_STRAY_PIXELS = 12


class Area(NamedTuple):
    """A part of the page as it is shown, in points from its upper left corner."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def view_box(self) -> tuple[float, float, float, float]:
        return self.left, self.top, self.right - self.left, self.bottom - self.top

    def intersect(self, other: "Area") -> "Area | None":
        common = Area(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))
        return common if common.left < common.right and common.top < common.bottom else None

    def unite(self, other: "Area") -> "Area":
        return Area(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def widen(self, margin: float) -> "Area":
        return Area(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)


def take_picture(page: Any, area: Area, scale: float, is_transparent: bool = False) -> Image.Image:
    """Of the page's objects that are switched on, with at most `scale` pixels to the point."""
    _, _, width, height = area.view_box
    scale = min(scale, math.sqrt(_MOST_PIXELS / (width * height)))
    across, down = max(round(width * scale), 1), max(round(height * scale), 1)
    bitmap = pypdfium2.PdfBitmap.new_native(across, down, raw.FPDFBitmap_BGRA)
    bitmap.fill_rect((255, 255, 255, 0 if is_transparent else 255), 0, 0, across, down)
    x, y = across / width, down / height
    matrix = raw.FS_MATRIX(x, 0, 0, y, -area.left * x, -area.top * y)
    raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, raw.FS_RECTF(0, 0, across, down), 0)
    picture: Image.Image = bitmap.to_pil().convert("RGBA" if is_transparent else "RGB")
    bitmap.close()
    return picture


def find_ink(page: Any, area: Area) -> Area | None:
    """The part that is not white. A white background is no content, however large it is."""
    _, _, width, height = area.view_box
    picture = take_picture(page, area, 1500 / max(width, height))
    box = ImageChops.invert(picture).point(lambda level: level > 3).getbbox()
    if box is None:
        return None
    x, y = width / picture.width, height / picture.height
    return Area(area.left + box[0] * x, area.top + box[1] * y, area.left + box[2] * x, area.top + box[3] * y)


def write_image(picture: Image.Image, area: Area, is_photo: bool = False) -> str:
    if picture.mode == "RGBA" and picture.getchannel("A").getextrema()[0] == 255:
        picture = picture.convert("RGB")
    kind = "jpeg" if is_photo and picture.mode == "RGB" else "png"
    picture.save(saved := io.BytesIO(), kind, quality=92, subsampling=0)
    x, y, width, height = write_numbers(area.view_box).split()
    address = f"data:image/{kind};base64,{base64.b64encode(saved.getvalue()).decode()}"
    return f'<image x="{x}" y="{y}" width="{width}" height="{height}" preserveAspectRatio="none" href="{address}"/>'


def looks_alike(page: Any, elements: list[str], area: Area) -> bool:
    """Whether resvg, which will print these elements, draws them as PDFium draws the page. It gets no fonts."""
    own = take_picture(page, area, _COMPARED_WIDTH / max(area.view_box[2:]))
    source = (
        f"#set page(width: {own.width}pt, height: {own.height}pt, margin: 0pt)\n"
        '#image(bytes(sys.inputs.svg), format: "svg", width: 100%, height: 100%, fit: "stretch")'
    )
    svg = write_svg(elements, area.view_box, area.view_box[2]).decode()
    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)
    try:
        png = typst.compile(source.encode(), font_paths=fonts, format="png", ppi=72, sys_inputs={"svg": svg})
    except RuntimeError:
        return False
    assert isinstance(png, bytes)
    traced = Image.open(io.BytesIO(png)).convert("RGB").resize(own.size)
    return _count_strays(own, traced) + _count_strays(traced, own) <= _STRAY_PIXELS


def _count_strays(one: Image.Image, other: Image.Image) -> int:
    """The pixels that have another colour where the other picture is plain. Edges are smoothed too differently."""
    own, near = (numpy.asarray(each, dtype=numpy.int16) for each in (one, other))
    darkest, lightest = (_spread(near, choose) for choose in (numpy.minimum, numpy.maximum))
    is_plain = (lightest - darkest < _PLAIN).all(axis=2)
    return int((is_plain & (abs(own - near)[1:-1, 1:-1] > _TOLERANCE).any(axis=2)).sum())


def _spread(pixels: Any, choose: Any) -> Any:
    rows = choose(choose(pixels[:-2], pixels[1:-1]), pixels[2:])
    return choose(choose(rows[:, :-2], rows[:, 1:-1]), rows[:, 2:])
