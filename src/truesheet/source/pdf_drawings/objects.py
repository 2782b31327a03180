"""Reads the objects of a PDF's page from PDFium, whose functions answer through pointers."""

import ctypes
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from fontTools.misc.arrayTools import calcBounds
from fontTools.misc.transform import Transform
from pypdfium2 import raw

from truesheet.source.converted_svg import write_numbers
from truesheet.source.pdf_drawings.pixels import Area
from truesheet.source.pdfium import find_page_matrix, get_address, read_values


class PageObject(NamedTuple):
    """A path, text, image or shading, within the `forms` that hold it.

    `outer` leads from its form to the page as it is shown. `clips` are the outlines that cut it, as path data.
    """

    handle: Any
    kind: int
    outer: Transform
    forms: tuple[Any, ...]
    clips: tuple[str, ...]

    @property
    def matrix(self) -> Transform:
        """From its own coordinates to the page's."""
        raw.FPDFPageObj_GetMatrix(self.handle, own := raw.FS_MATRIX())
        return self.outer.transform((own.a, own.b, own.c, own.d, own.e, own.f))

    @property
    def area(self) -> Area:
        left, bottom, right, top = read_values(raw.FPDFPageObj_GetBounds, self.handle, count=4)
        corners = [(left, bottom), (left, top), (right, bottom), (right, top)]
        return Area(*calcBounds(self.outer.transformPoints(corners)))

    def switch(self, is_on: bool) -> None:
        """An object that is off is in no picture of the page."""
        raw.FPDFPageObj_SetIsActive(self.handle, is_on)


def list_objects(page: Any) -> Iterator[PageObject]:
    handles = (raw.FPDFPage_GetObject(page, place) for place in range(raw.FPDFPage_CountObjects(page)))
    return _walk(handles, find_page_matrix(page), (), ())


def _walk(
    handles: Iterator[Any], outer: Transform, forms: tuple[Any, ...], clips: tuple[str, ...]
) -> Iterator[PageObject]:
    for handle in handles:
        own = PageObject(handle, raw.FPDFPageObj_GetType(handle), outer, forms, (*clips, *_list_clips(handle, outer)))
        if own.kind == raw.FPDF_PAGEOBJ_FORM:
            inner = (raw.FPDFFormObj_GetObject(handle, n) for n in range(raw.FPDFFormObj_CountObjects(handle)))
            yield from _walk(inner, own.matrix, (*forms, handle), own.clips)
        else:
            yield own


def _list_clips(handle: Any, matrix: Transform) -> Iterator[str]:
    clip = raw.FPDFPageObj_GetClipPath(handle)
    for place in range(raw.FPDFClipPath_CountPaths(clip) if clip else 0):
        count = raw.FPDFClipPath_CountPathSegments(clip, place)
        yield write_path(partial(raw.FPDFClipPath_GetPathSegment, clip, place), count, matrix)


def write_path(get_segment: Callable[[int], Any], count: int, matrix: Transform, decimals: int = 3) -> str:
    steps, controls = [], 0
    for segment in map(get_segment, range(count)):
        point = write_numbers(
            matrix.transformPoint(read_values(raw.FPDFPathSegment_GetPoint, segment, count=2)), decimals
        )
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:  # A curve comes as three segments.
            letter, controls = " " if controls else "C", (controls + 1) % 3
        else:
            letter = "M" if kind == raw.FPDF_SEGMENT_MOVETO else "L"
        steps.append(letter + point + "Z" * bool(raw.FPDFPathSegment_GetClose(segment) and not controls))
    return "".join(steps)


def read_color(function: Any, handle: Any) -> str:
    channels = read_values(function, handle, count=4, kind=ctypes.c_uint)
    return "#" + bytes(channels[:3] if channels[3] == 255 else channels).hex()


def list_layer_marks(handle: Any) -> Iterator[int | None]:
    """The objects between one pair of a layer's marks have the same."""
    for place in range(raw.FPDFPageObj_CountMarks(handle)):
        mark, name = raw.FPDFPageObj_GetMark(handle, place), (ctypes.c_ushort * 4)()
        raw.FPDFPageObjMark_GetName(mark, name, ctypes.sizeof(name), ctypes.c_ulong())
        if bytes(name).decode("utf-16-le").rstrip("\0") == "OC":
            yield get_address(mark)
