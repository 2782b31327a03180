"""Looks at a PDF before it is drawn: for what would make it too large, and for what PDFium passes over in silence."""

import zlib
from typing import Any

import pikepdf

from truesheet import limits
from truesheet.finding_codes.figures import FIGURE_UNREADABLE
from truesheet.finding_codes.sources import SOURCE_LIMIT

LESS_DETAIL = "Export only the view to be shown, with less detail."
# Each message with its advice.
Doubts = dict[str, str]
_HIDDEN = 2


class Refusal(Exception):
    """A fault that ends the reading of a PDF, with the code, message and advice of its finding."""


def inspect_pdf(pdf: pikepdf.Pdf) -> tuple[Doubts, bool]:
    """What will not be shown, and whether it has layers."""
    if len(pdf.pages) != 1:
        advice = "Save the page with the drawing as a PDF of its own."
        raise Refusal(FIGURE_UNREADABLE, f"this PDF has {len(pdf.pages)} pages, and a figure is one", advice)
    page, doubts, room = pdf.pages[0], Doubts(), limits.UNPACKED_DRAWING_BYTES
    for each in pdf.objects:
        if isinstance(each, pikepdf.Stream):
            room -= _measure_stream(each, room)
        elif isinstance(each, pikepdf.Dictionary) and each.get("/Type") == "/OCG" and _is_medium_bound(each):
            message = "a layer of this PDF is set apart for print or for the screen; it is shown as on the screen"
            doubts[message] = "Delete that layer, or flatten the layers."
    _count_parts(page.obj, {}, 0)
    if any(map(_is_shown, page.obj.get("/Annots", ()))):
        doubts["the comments, stamps and form fields of this PDF are left out"] = "Delete them, or flatten them."
    if pdf.get_warnings():
        doubts["this PDF is damaged, and parts of it may be missing"] = "Look at the result, or export it again."
    return doubts, "/OCProperties" in pdf.Root


def _measure_stream(stream: Any, room: int) -> int:
    """In bytes, unpacked. An image has a limit of its own."""
    if stream.get("/Subtype") == "/Image":
        if int(stream.get("/Width", 0)) * int(stream.get("/Height", 0)) > limits.IMAGE_PIXELS:
            message = f"an image in this PDF has more than {limits.IMAGE_PIXELS // 10**6} megapixels"
            raise Refusal(SOURCE_LIMIT, message, "Scale it down.")
        return 0
    content, filters = stream.read_raw_bytes(), stream.get("/Filter", [])
    for name in [filters] if isinstance(filters, pikepdf.Name) else filters:
        try:
            content = zlib.decompressobj().decompress(content, room + 1) if name == "/FlateDecode" else content
        except zlib.error:  # It has another filter first, or is damaged, which parsing it shows.
            break
    if len(content) > room:
        message = f"this PDF unpacks to more than {limits.UNPACKED_DRAWING_BYTES // 10**6} MB"
        raise Refusal(SOURCE_LIMIT, message, LESS_DETAIL)
    return len(content)


def _count_parts(owner: Any, known: dict[tuple[int, int], int], depth: int) -> int:
    """The paths, texts and images of a page or form. PDFium would hold each repetition of a form in memory."""
    if depth > limits.NESTING:
        raise Refusal(SOURCE_LIMIT, f"this PDF's parts are nested more than {limits.NESTING} deep", LESS_DETAIL)
    if owner.objgen not in known:
        total, named = 0, owner.get("/Resources", {}).get("/XObject", {})
        instructions: list[Any] = pikepdf.parse_content_stream(owner, "S s f F f* B B* b b* sh Tj TJ ' \" Do")
        for each in instructions:
            form = named.get(str(each.operands[0])) if str(each.operator) == "Do" and each.operands else None
            is_form = isinstance(form, pikepdf.Stream) and form.get("/Subtype") == "/Form"
            total += 1 + (_count_parts(form, known, depth + 1) if is_form else 0)
            if total > limits.DRAWING_PARTS:
                raise Refusal(SOURCE_LIMIT, f"this drawing has more than {limits.DRAWING_PARTS} parts", LESS_DETAIL)
        known[owner.objgen] = total
    return known[owner.objgen]


def _is_medium_bound(layer: Any) -> bool:
    usage = layer.get("/Usage", {})
    return bool(usage.get("/Print", {}).get("/PrintState", "/ON") != usage.get("/View", {}).get("/ViewState", "/ON"))


def _is_shown(annotation: Any) -> bool:
    """AutoCAD repeats each text that it has drawn as lines in a comment that cannot be seen."""
    if not isinstance(annotation, pikepdf.Dictionary) or int(annotation.get("/F", 0)) & _HIDDEN:
        return False
    return annotation.get("/Subtype") not in ("/Link", "/Popup") and annotation.get("/T") != "AutoCAD SHX Text"
