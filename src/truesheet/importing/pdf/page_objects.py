"""Lists the texts and images of a page, each with what cuts or covers it."""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from fontTools.misc.transform import Transform
from pypdfium2 import raw

from truesheet.importing.pdf.geometry import Box, enclose
from truesheet.source.pdfium import find_page_matrix, get_address, read_values

_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
_MOST_COVERS = 5000


@dataclass
class TextObject:
    """A piece of text in one font. Only what lies in `clip` shows, and `covers` are painted over it later."""

    handle: Any
    box: Box
    clip: Box
    covers: list[Box] = field(default_factory=list)

    def shows(self, x: float, y: float) -> bool:
        return self.clip.contains(x, y) and not any(cover.contains(x, y) for cover in self.covers)

    @property
    def is_hidden(self) -> bool:
        shown = self.box.intersect(self.clip)
        is_cut_off = shown.left > shown.right or shown.top > shown.bottom
        return is_cut_off or any(cover.intersect(shown) == shown for cover in self.covers)


@dataclass
class PageObjects:
    """What a page is made of. `texts` are under their addresses, and `unpainted` counts those of a recognised scan."""

    texts: dict[int | None, TextObject] = field(default_factory=dict)
    images: list[Box] = field(default_factory=list)
    unpainted: int = 0
    paths: int = 0


def list_page_objects(page: Any) -> PageObjects:
    """Hidden text is switched off, or PDFium would take the same text on top of it for a repetition."""
    found, covers = PageObjects(), 0
    by_height: dict[int, list[TextObject]] = {}
    handles = (raw.FPDFPage_GetObject(page, place) for place in range(raw.FPDFPage_CountObjects(page)))
    for handle, kind, outer, clip in _walk(handles, find_page_matrix(page), Box(0, 0, *page.get_size()), True):
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            if raw.FPDFTextObj_GetTextRenderMode(handle) in _UNPAINTED:
                found.unpainted += 1
                raw.FPDFPageObj_SetIsActive(handle, False)
                continue
            text = TextObject(handle, _read_box(handle, outer), _narrow_clip(handle, outer, clip))
            found.texts[get_address(handle)] = text
            by_height.setdefault(int(text.box.top + text.box.bottom) // 20, []).append(text)
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            found.images.append(_read_box(handle, outer).intersect(clip))
        elif kind == raw.FPDF_PAGEOBJ_PATH:
            found.paths += 1
            if by_height and covers < _MOST_COVERS and (cover := _find_cover(handle, outer, clip)):
                covers += 1
                for level in range(int(cover.top) // 10, int(cover.bottom) // 10 + 1):
                    for text in by_height.get(level, ()):
                        if cover.left < text.box.right and text.box.left < cover.right:
                            text.covers.append(cover)
    for address, text in list(found.texts.items()):
        if text.is_hidden:
            raw.FPDFPageObj_SetIsActive(found.texts.pop(address).handle, False)
    return found


def _walk(
    handles: Iterator[Any], outer: Transform, clip: Box, is_opaque: bool
) -> Iterator[tuple[Any, int, Transform, Box]]:
    for handle in handles:
        kind = raw.FPDFPageObj_GetType(handle)
        if kind == raw.FPDF_PAGEOBJ_FORM:
            inner = (raw.FPDFFormObj_GetObject(handle, n) for n in range(raw.FPDFFormObj_CountObjects(handle)))
            own = outer.transform(_read_matrix(handle))
            yield from _walk(inner, own, _narrow_clip(handle, outer, clip), is_opaque and _is_opaque(handle))
        elif is_opaque or kind != raw.FPDF_PAGEOBJ_PATH:
            yield handle, kind, outer, clip


def _is_opaque(handle: Any) -> bool:
    alpha = read_values(raw.FPDFPageObj_GetFillColor, handle, count=4, kind=ctypes.c_uint)[3]
    return alpha in (0, 255) and not raw.FPDFPageObj_HasTransparency(handle)


def _read_matrix(handle: Any) -> Transform:
    raw.FPDFPageObj_GetMatrix(handle, own := raw.FS_MATRIX())
    return Transform(own.a, own.b, own.c, own.d, own.e, own.f)


def _read_box(handle: Any, outer: Transform) -> Box:
    left, bottom, right, top = read_values(raw.FPDFPageObj_GetBounds, handle, count=4)
    return enclose(outer.transformPoints([(left, bottom), (left, top), (right, bottom), (right, top)]))


def _read_point(segment: Any) -> tuple[float, float]:
    x, y = read_values(raw.FPDFPathSegment_GetPoint, segment, count=2)
    return x, y


def _narrow_clip(handle: Any, outer: Transform, clip: Box) -> Box:
    """An outline counts as the box around it."""
    paths = raw.FPDFPageObj_GetClipPath(handle)
    for place in range(raw.FPDFClipPath_CountPaths(paths) if paths else 0):
        if 0 < (count := raw.FPDFClipPath_CountPathSegments(paths, place)) < 100:
            points = [_read_point(raw.FPDFClipPath_GetPathSegment(paths, place, n)) for n in range(count)]
            clip = clip.intersect(enclose(outer.transformPoints(points)))
    return clip


def _find_cover(handle: Any, outer: Transform, clip: Box) -> Box | None:
    """A filled rectangle that nothing shines through, as is laid over an outdated value."""
    if (count := raw.FPDFPath_CountSegments(handle)) not in (4, 5):
        return None
    if not read_values(raw.FPDFPath_GetDrawMode, handle, count=2, kind=ctypes.c_int)[0] or not _is_opaque(handle):
        return None
    box = _read_box(handle, outer)
    if min(box.right - box.left, box.bottom - box.top) < 3:
        return None
    points = [_read_point(raw.FPDFPath_GetPathSegment(handle, n)) for n in range(count)]
    corners = {(round(x, 1), round(y, 1)) for x, y in outer.transform(_read_matrix(handle)).transformPoints(points)}
    is_upright = len(corners) == 4 and all(len(set(values)) == 2 for values in zip(*corners, strict=True))
    return box.intersect(_narrow_clip(handle, outer, clip)) if is_upright else None
