"""Converts a drawing into PDF objects, with the resvg that is part of Typst."""

import base64
import io
import re
import tempfile
import warnings
import zlib
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import pikepdf
import typst

from truesheet.finding_codes.rendering import PREFLIGHT_IMAGE
from truesheet.model.theme import Theme
from truesheet.render.fonts import load_metrics
from truesheet.render.jobs import Flaw
from truesheet.render.paper.drawings.fonts import find_first_family, make_fonts, needs_fallback, remove_hints
from truesheet.render.paper.drawings.lettering import check_lettering, list_labels
from truesheet.render.paper.drawings.objects import PdfObject

# In points. Each drawing is converted at this width, and scaled where it is placed.
WIDTH = 500
_PAGE = (
    b"""#set page(width: auto, height: auto, margin: 0pt, fill: none)
#image(bytes(sys.inputs.svg), format: "svg", width: %dpt)"""
    % WIDTH
)
_EMBEDDED_IMAGE = re.compile(rb'href="data:image/[a-z]+;base64,([^"]*)"')
_DEVICE_SPACES = {1: b"/DeviceGray", 3: b"/DeviceRGB", 4: b"/DeviceCMYK"}
_ADVICE = "Save it again, as plain SVG or PNG."
_ORIENTATION = 0x0112


class Converted(NamedTuple):
    """A drawing as a form XObject of `WIDTH` by `height` points. It has no `form` if it cannot be drawn."""

    form: PdfObject | None
    height: float
    flaws: tuple[Flaw, ...]


@lru_cache(maxsize=24)
def convert_drawing(svg: bytes, theme: Theme) -> Converted:
    """The drawing was made safe when it was read, and names no font."""
    labels, flaws = list_labels(svg), tuple(_check_images(svg))
    if any(flaw.severity == "error" for flaw in flaws):
        return Converted(None, 0, flaws)
    compiler = _load_compiler(theme, needs_fallback("".join(labels), theme))
    try:
        content = _compile(compiler, svg.decode().replace("<svg", f'<svg font-family="{find_first_family(theme)}"', 1))
    except BaseException as error:
        # A panic of Rust's is no Exception.
        if not isinstance(error, RuntimeError) and type(error).__name__ != "PanicException":
            raise
        return Converted(None, 0, (Flaw(PREFLIGHT_IMAGE.name, f"a drawing cannot be drawn: {error}"[:200], _ADVICE),))
    with pikepdf.open(io.BytesIO(content)) as pdf:
        page = pdf.pages[0].obj
        height = float(page.MediaBox[3])
        head = b"/Type/XObject/Subtype/Form/BBox%s/Filter/FlateDecode/Resources" % page.MediaBox.unparse()
        form = PdfObject((head, *_detach(page.Resources, {}, "")), page.Contents.read_raw_bytes())
        # A character that no font has is reported as such.
        printable = [label for label in labels if not load_metrics(theme).find_missing(label)]
        return Converted(form, height, (*flaws, *check_lettering(printable, pdf)))


def _compile(compiler: Any, svg: str) -> bytes:
    return bytes(compiler.compile(input=_PAGE, sys_inputs={"svg": svg}, pdf_tags=False, timestamp=0))


@lru_cache(maxsize=4)
def _load_compiler(theme: Theme, with_fallback: bool) -> Any:
    """Typst takes fonts only from files, and reads each when it is first used. After that, its folder is gone."""
    with tempfile.TemporaryDirectory(prefix="truesheet-") as folder:
        uses = ""
        for font in make_fonts(theme, with_fallback):
            (Path(folder) / f"{font.family}-{font.style}.ttf").write_bytes(font.content)
            weight, style = 700 if "bold" in font.style else 400, "italic" if "italic" in font.style else "normal"
            uses += f'#hide(text(font: "{font.family}", weight: {weight}, style: "{style}", fallback: false)[0])'
        fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[folder])
        compiler = typst.Compiler(root=folder, font_paths=fonts)
        compiler.compile(input=uses.encode())
    return compiler


def _check_images(svg: bytes) -> Iterator[Flaw]:
    """resvg skips an image that it cannot read."""
    from PIL import Image

    for match in _EMBEDDED_IMAGE.finditer(svg):
        try:
            content = io.BytesIO(base64.b64decode(match[1]))
            with warnings.catch_warnings(action="ignore"), Image.open(content, formats=["PNG", "JPEG"]) as image:
                if image.format == "JPEG" and image.getexif().get(_ORIENTATION, 1) != 1:
                    message = "a photo in a drawing is turned by its Exif orientation in a browser, but not in print"
                    yield Flaw(PREFLIGHT_IMAGE.name, message, "Turn the photo itself.", severity="warning")
                image.verify()
        except (OSError, SyntaxError, ValueError):
            yield Flaw(PREFLIGHT_IMAGE.name, "an image in a drawing is not a whole PNG or JPEG image", _ADVICE)


def _detach(value: Any, done: dict[tuple[int, int], PdfObject], key: str) -> Iterator[bytes | PdfObject]:
    if not isinstance(value, pikepdf.Object):
        yield b" " + pikepdf.Array([value]).unparse()[1:-1]
    elif isinstance(value, pikepdf.Array) and len(value) == 2 and value[0] == "/ICCBased" and key != "image":
        yield _DEVICE_SPACES[int(value[1].N)]  # As on the rest of the page, so that equal colours print alike.
    elif not value.is_indirect:
        yield from _detach_body(value, done)
    else:
        if value.objgen not in done:
            is_stream = isinstance(value, pikepdf.Stream)
            done[value.objgen] = (
                _detach_stream(value, done, key) if is_stream else PdfObject(tuple(_detach_body(value, done)))
            )
        yield done[value.objgen]


def _detach_body(value: Any, done: dict[tuple[int, int], PdfObject]) -> Iterator[bytes | PdfObject]:
    if isinstance(value, pikepdf.Dictionary):
        yield from (b"<<", *_detach_entries(dict(value.items()), done), b">>")
    elif isinstance(value, pikepdf.Array):
        yield from (b"[", *(part for item in value.as_list() for part in _detach(item, done, "")), b"]")
    else:
        yield b" " + value.unparse(resolved=True)


def _detach_entries(entries: Mapping[str, Any], done: dict[tuple[int, int], PdfObject]) -> Iterator[bytes | PdfObject]:
    is_image = entries.get("/Subtype") == "/Image"
    # PDF/A forbids a viewer to smooth an image, and the others say nothing that a reader needs.
    for key in sorted(entries.keys() - {"/Length", "/Interpolate", "/ProcSet", "/CIDSet"}):
        yield key.encode()
        yield from _detach(entries[key], done, "image" if is_image else key)


def _detach_stream(stream: Any, done: dict[tuple[int, int], PdfObject], key: str) -> PdfObject:
    if key == "/FontFile2":
        font = remove_hints(stream.read_bytes())
        return PdfObject((b"/Filter/FlateDecode/Length1 %d" % len(font),), zlib.compress(font))
    return PdfObject(tuple(_detach_entries(dict(stream.items()), done)), stream.read_raw_bytes())
