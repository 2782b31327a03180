"""Tells by its content what kind of picture a file is, and what to do about a kind that cannot be used."""

import re
from typing import NamedTuple

_AS_DRAWING = "Export it as SVG, DXF or PDF."
_AS_PHOTO = "Save it as JPEG, or as PNG if it has sharp lines or transparent parts."
_AS_VIEW = "Make a flat view of it in the CAD program, and export that as DXF or PDF."


class FileKind(NamedTuple):
    """A kind of file, with the pattern that its content begins with. One that cannot be used has a `way_out`."""

    name: str
    suffixes: tuple[str, ...]
    beginning: bytes
    way_out: str | None = None


PNG = FileKind("a PNG image", (".png",), rb"\x89PNG")
JPEG = FileKind("a JPEG image", (".jpg", ".jpeg"), rb"\xff\xd8\xff")
SVG = FileKind("an SVG drawing", (".svg",), rb"(?:\xef\xbb\xbf)?\s*(?=<).{0,2000}?<(?:\w+:)?svg\b")
PDF = FileKind("a PDF", (".pdf",), rb"[^<]{0,1000}?%PDF-")
DXF = FileKind(
    "a DXF drawing",
    (".dxf",),
    rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?\s*(?:999\r?\n[^\n]*\n\s*)*0\s*\nSECTION",
)
_KINDS = (
    PNG,
    JPEG,
    SVG,
    DXF,
    FileKind("a DWG drawing", (".dwg",), rb"AC10[0-9]{2}", "Save it as DXF in the CAD program, or plot it as PDF."),
    FileKind("an EPS drawing", (".eps", ".ps"), rb"%!PS|\xc5\xd0\xd3\xc6", _AS_DRAWING),
    FileKind("a Windows metafile", (".emf", ".wmf"), rb"\x01\0\0\0.{36} EMF|\xd7\xcd\xc6\x9a", _AS_DRAWING),
    FileKind("a CorelDRAW drawing", (".cdr",), rb"RIFF....CDR", _AS_DRAWING),
    FileKind("a compressed file", (".svgz", ".zip"), rb"\x1f\x8b|PK\x03\x04", "Unpack it, or export it as plain SVG."),
    FileKind("a STEP model", (".step", ".stp"), rb"ISO-10303-21", _AS_VIEW),
    FileKind("a TIFF image", (".tif", ".tiff"), rb"II[*+]\0|MM\0[*+]", _AS_PHOTO),
    FileKind("a WebP image", (".webp",), rb"RIFF....WEBP", _AS_PHOTO),
    FileKind("an AVIF image", (".avif",), rb"....ftypavi[fs]", _AS_PHOTO),
    FileKind("a HEIC image", (".heic", ".heif"), rb"....ftyp(?:hei|hev|mif1|msf1)", _AS_PHOTO),
    FileKind("a GIF image", (".gif",), rb"GIF8[79]a", _AS_PHOTO),
    FileKind("a BMP image", (".bmp",), rb"BM....\0\0\0\0", _AS_PHOTO),
    FileKind("a Photoshop image", (".psd",), rb"8BPS", _AS_PHOTO),
    PDF,
    FileKind(
        "a stand-in of Git LFS for the real file",
        (),
        rb"version https://git-lfs",
        "Fetch the real one with: git lfs pull",
    ),
)
KNOWN_SUFFIXES = frozenset(suffix for kind in _KINDS for suffix in kind.suffixes)


def find_kind(content: bytes) -> FileKind | None:
    return next((kind for kind in _KINDS if re.match(kind.beginning, content[:4096], re.DOTALL)), None)
