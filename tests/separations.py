"""Reads a press file as a print shop would: its plates by Ghostscript, and each of its objects."""

import shutil
import subprocess
from pathlib import Path

import numpy
import pikepdf
import pypdfium2
import pytest
from PIL import Image

PROFILE = Path("/usr/share/color/icc/ghostscript/default_cmyk.icc")
needs_ghostscript = pytest.mark.skipif(
    not (shutil.which("gs") and PROFILE.exists()), reason="Ghostscript and its CMYK profile are not installed"
)
MM = 72 / 25.4
_NOT_INKS = {"/DeviceRGB", "/CalRGB", "/CalGray", "/Lab", "/ICCBased", "/Indexed", "/DefaultRGB"}


def separate(path, folder, page, dpi=72):
    """The ink in percent, by row, column and plate. `page` counts from 1."""
    options = ["-q", "-sDEVICE=tiffsep", f"-r{dpi}", f"-dFirstPage={page}", f"-dLastPage={page}"]
    subprocess.run(["gs", *options, "-o", folder / "page.tif", path], check=True)
    plates = []
    for ink in ("Cyan", "Magenta", "Yellow", "Black"):
        with Image.open(folder / f"page({ink}).tif") as plate:
            plates.append(numpy.asarray(plate))
    return numpy.round((255 - numpy.dstack(plates)) / 2.55)


def list_inks(plates, least=1):
    """The mixes that cover at least so many pixels."""
    packed, counts = numpy.unique(plates.astype(numpy.uint8).view("<u4"), return_counts=True)
    return {tuple(int(mix).to_bytes(4, "little")) for mix in packed[counts >= least]}


def find_rgb(path):
    """Each sign of a colour that is no ink, in any object of the file."""
    found = set()
    with pikepdf.open(path) as pdf:
        streams = [*pdf.pages]
        for each in (inner for outer in pdf.objects for inner in _walk(outer)):
            if isinstance(each, pikepdf.Name):
                found |= {str(each)} & _NOT_INKS
            elif isinstance(each, pikepdf.Stream) and "/BBox" in each:
                streams.append(each)
            elif isinstance(each, pikepdf.Stream) and each.get("/Filter") == "/DCTDecode":
                found |= {pikepdf.PdfImage(each).as_pil_image().mode} - {"L", "CMYK"}
            elif isinstance(each, pikepdf.Dictionary) and "/CharProcs" in each:
                streams += [glyph for _, glyph in each.CharProcs.items()]
        for stream in streams:
            for step in pikepdf.parse_content_stream(stream, "rg RG cs CS BI ID EI"):
                name = str(step.operator)
                if name == "INLINE IMAGE":
                    found |= set() if step.iimage.image_mask else {name}
                elif name in ("rg", "RG") or step.operands[0] not in ("/Pattern", "/All"):
                    found.add(name)
    return found


def _walk(value):
    yield value
    is_mapping = isinstance(value, pikepdf.Dictionary | pikepdf.Stream)
    inner = [each for _, each in value.items()] if is_mapping else value if isinstance(value, pikepdf.Array) else ()
    for each in inner:
        if isinstance(each, pikepdf.Object) and not each.is_indirect:
            yield from _walk(each)


def read_texts(path):
    """Of each page, its characters in the order in which they are painted."""
    with pypdfium2.PdfDocument(path) as pdf:
        return ["".join(page.get_textpage().get_text_range().split()) for page in pdf]
