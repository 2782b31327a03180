"""Writes the objects of a PDF's page as SVG, cropped to what can be seen."""

import ctypes
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial, reduce
from itertools import groupby
from typing import Any

from pypdfium2 import raw

from truesheet.finding_codes.figures import FIGURE_UNREADABLE
from truesheet.hints import shorten
from truesheet.source.converted_svg import write_numbers, write_svg
from truesheet.source.pdf_drawings.inspecting import Doubts, Refusal
from truesheet.source.pdf_drawings.objects import PageObject, list_layer_marks, list_objects, read_color, write_path
from truesheet.source.pdf_drawings.pixels import Area, find_ink, looks_alike, take_picture, write_image
from truesheet.source.pdf_drawings.texts import Text, read_texts, write_characters, write_outlines
from truesheet.source.pdfium import get_address, read_values

# In points. A viewer shows even a line of no width, but a press would not.
_MARGIN, _HAIRLINE = 2, 0.25
# In pixels to the point: 600 to the inch.
_FINE = 600 / 72
_CAPS, _JOINS = ("butt", "round", "square"), ("miter", "round", "bevel")
_PLAINER = "Export it with plain fills and embedded fonts, or as DXF or SVG."
_STROKED = (raw.FPDF_TEXTRENDERMODE_STROKE, raw.FPDF_TEXTRENDERMODE_FILL_STROKE)


def trace_page(page: Any, has_layers: bool, doubts: Doubts) -> bytes:
    whole, objects = Area(0, 0, *page.get_size()), list(list_objects(page))
    texts = read_texts(page, objects)
    objects = [each for each in objects if each.area.widen(1).intersect(whole) and not _is_unpainted(each)]
    if has_layers:
        objects = _drop_hidden(page, objects, whole)
    shown = [text for each in objects if (text := texts.get(get_address(each.handle)))]
    # These are set in the theme's font, so they are in no picture of the page.
    reset = [text for text in shown if text.is_known and not text.has_outlines]
    _switch((text.source for text in reset), False)
    areas = [area for area in (find_ink(page, whole), *map(_measure_text, reset)) if area]
    if not (content := areas and reduce(Area.unite, areas).intersect(whole)):
        raise Refusal(FIGURE_UNREADABLE, "the page of this PDF is blank", "Export the drawing again.")
    area, own = content.widen(_MARGIN).intersect(whole) or content, Doubts()
    elements = _trace_objects(
        page, [each for each in objects if each.area.widen(1).intersect(area)], texts, content, own
    )
    _switch((text.source for text in reset), False)
    if looks_alike(page, elements, content):
        doubts |= own
    else:
        message = "this drawing is shown as pixels, since it has a pattern, mask or font that cannot be traced"
        doubts[message] = _PLAINER
        elements = [write_image(take_picture(page, content, _FINE), content)]
        elements += (write_characters(text, is_painted=True) for text in reset)
    _report_texts(shown, doubts)
    outlined = (text for text in shown if text.has_outlines and text.source.area.intersect(content))
    elements += (write_characters(text, is_painted=False) for text in outlined)
    return write_svg(elements, area.view_box, area.view_box[2] * 25.4 / 72)


def _is_unpainted(each: PageObject) -> bool:
    is_text = each.kind == raw.FPDF_PAGEOBJ_TEXT
    return bool(is_text and raw.FPDFTextObj_GetTextRenderMode(each.handle) == raw.FPDF_TEXTRENDERMODE_INVISIBLE)


def _switch(objects: Iterable[PageObject], is_on: bool) -> None:
    for each in objects:
        each.switch(is_on)


def _measure_text(text: Text) -> Area:
    """By its font's size, as PDFium would measure the font that this machine has in its place."""
    x, y = text.letters[0][1:]
    corners = [(x + across, y + up * text.size) for across in (0, text.width) for up in (-0.25, 0.9)]
    return reduce(Area.unite, (Area(*point, *point) for point in text.source.matrix.transformPoints(corners)))


def _drop_hidden(page: Any, objects: Sequence[PageObject], whole: Area) -> list[PageObject]:
    """PDFium lists the objects of a layer that is off, but does not draw them. So each layer is drawn alone."""
    layers: dict[tuple[object, ...], list[PageObject]] = defaultdict(list)
    for each in objects:
        layers[*map(get_address, each.forms), *list_layer_marks(each.handle)].append(each)
    _switch(objects, False)
    hidden: set[int | None] = set()
    for members in (members for key, members in layers.items() if key):
        _switch(members, True)
        area = reduce(Area.unite, (each.area for each in members)).widen(1).intersect(whole) or whole
        if not take_picture(page, area, 200 / max(area.view_box[2:]), is_transparent=True).getbbox():
            hidden.update(get_address(each.handle) for each in members)
        _switch(members, False)
    _switch(objects, True)
    return [each for each in objects if get_address(each.handle) not in hidden]


def _trace_objects(
    page: Any, objects: Sequence[PageObject], texts: dict[int | None, Text], area: Area, doubts: Doubts
) -> list[str]:
    clips: dict[str, int] = {}
    elements: list[str] = []
    _switch(objects, False)
    for cuts, run in groupby(objects, lambda each: each.clips):
        elements += [f'<g clip-path="url(#c{clips.setdefault(cut, len(clips))})">' for cut in cuts]
        for each in run:
            if (element := _trace_object(each, texts)) is None:
                element = _write_pixels(page, each, area)
                if element and each.kind != raw.FPDF_PAGEOBJ_IMAGE:
                    what = "a text whose font cannot be traced" if each.kind == raw.FPDF_PAGEOBJ_TEXT else "a gradient"
                    doubts[f"{what} is shown as pixels"] = _PLAINER
            elements.append(element)
        elements += ["</g>"] * len(cuts)
    _switch(objects, True)
    return [*(f'<clipPath id="c{number}"><path d="{cut}"/></clipPath>' for cut, number in clips.items()), *elements]


def _trace_object(each: PageObject, texts: dict[int | None, Text]) -> str | None:
    """None for one that is shown as pixels."""
    text = texts.get(get_address(each.handle))
    match each.kind:
        case raw.FPDF_PAGEOBJ_PATH:
            fill, is_stroked = read_values(raw.FPDFPath_GetDrawMode, each.handle, count=2, kind=ctypes.c_int)
            count, matrix = raw.FPDFPath_CountSegments(each.handle), each.matrix
            steps = write_path(partial(raw.FPDFPath_GetPathSegment, each.handle), count, matrix)
            if fill and not is_stroked and min(each.area.view_box[2:]) < _HAIRLINE:  # A line, drawn as a thin box.
                color = read_color(raw.FPDFPageObj_GetFillColor, each.handle)
                return f'<path d="{steps}" fill="none" stroke="{color}" stroke-width="{_HAIRLINE}"/>'
            return _write_shape(each, steps, fill, is_stroked, matrix)
        case raw.FPDF_PAGEOBJ_TEXT if text and text.is_known and not text.has_outlines:
            return write_characters(text, is_painted=True)
        case raw.FPDF_PAGEOBJ_TEXT if text and text.has_outlines and (outlines := write_outlines(text)) is not None:
            mode = raw.FPDFTextObj_GetTextRenderMode(each.handle)
            fill = raw.FPDF_FILLMODE_NONE if mode == raw.FPDF_TEXTRENDERMODE_STROKE else raw.FPDF_FILLMODE_WINDING
            return _write_shape(each, outlines, fill, mode in _STROKED, each.outer)
        case _:
            return None


def _write_shape(each: PageObject, steps: str, fill: int, is_stroked: bool, matrix: Any) -> str:
    """`matrix` is what the width and the dashes of its line are scaled by."""
    handle, scale = each.handle, math.sqrt(abs(matrix.xx * matrix.yy - matrix.xy * matrix.yx))
    look = f' fill="{read_color(raw.FPDFPageObj_GetFillColor, handle) if fill else "none"}"'
    look += ' fill-rule="evenodd"' * (fill == raw.FPDF_FILLMODE_ALTERNATE)
    if is_stroked:
        width = max(read_values(raw.FPDFPageObj_GetStrokeWidth, handle)[0] * scale, _HAIRLINE)
        cap, join = _CAPS[raw.FPDFPageObj_GetLineCap(handle) % 3], _JOINS[raw.FPDFPageObj_GetLineJoin(handle) % 3]
        look += f' stroke="{read_color(raw.FPDFPageObj_GetStrokeColor, handle)}" stroke-width="{width:.3f}"'
        look += f' stroke-linecap="{cap}" stroke-linejoin="{join}"' + ' stroke-miterlimit="10"' * (join == "miter")
        if (count := raw.FPDFPageObj_GetDashCount(handle)) > 0:
            raw.FPDFPageObj_GetDashArray(handle, dashes := (ctypes.c_float * count)(), count)
            (phase,) = read_values(raw.FPDFPageObj_GetDashPhase, handle)
            look += f' stroke-dasharray="{write_numbers(length * scale for length in dashes)}"'
            look += f' stroke-dashoffset="{phase * scale:.3f}"'
    return f'<path d="{steps}"{look}/>' if steps else ""


def _write_pixels(page: Any, each: PageObject, within: Area) -> str:
    """An image keeps about its own resolution."""
    if not (area := each.area.intersect(within)):
        return ""
    scale, is_image = _FINE, each.kind == raw.FPDF_PAGEOBJ_IMAGE
    if is_image:
        across, down = read_values(raw.FPDFImageObj_GetImagePixelSize, each.handle, count=2, kind=ctypes.c_uint)
        scale = min(max(math.sqrt(across * down / math.prod(each.area.view_box[2:])), 2), _FINE)
    each.switch(True)
    picture = take_picture(page, area, scale, is_transparent=True)
    each.switch(False)
    return write_image(picture, area, is_image and picture.getcolors(4096) is None) if picture.getbbox() else ""


def _report_texts(texts: Sequence[Text], doubts: Doubts) -> None:
    for text in texts:
        if not (text.has_outlines or text.font_name.startswith(("Helvetica", "Arial", "Times", "Courier"))):
            message = f"the font '{shorten(text.font_name)}' is not embedded, so its signs may be shown as other ones"
            doubts[message] = "Export the PDF with its fonts embedded."
    if "{{" in "".join(text.characters for text in texts):
        doubts["a {{ }} in a PDF is printed as it stands"] = "Export the drawing as DXF or SVG, where it is filled in."
