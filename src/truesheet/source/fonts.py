"""Reads a theme's font file, and says why one cannot be used."""

import io
import logging
from functools import lru_cache
from typing import Any

from truesheet import limits
from truesheet.finding_codes.rendering import THEME_FILE
from truesheet.findings import Collector, Location
from truesheet.hints import suggest_name
from truesheet.model.text import Snippet
from truesheet.source.files import Files

_COLLECTION = b"ttcf"
_FONTS = (b"\0\1\0\0", b"true", b"OTTO", b"wOFF", b"wOF2", _COLLECTION)
_USE_A_FONT = "Use a TTF, OTF, TTC or WOFF file."
_TYPE_1 = ("it is a PostScript Type 1 font", "Use the OpenType version of it.")
# By how a file begins: what it is, and the way out.
_OTHERS = {
    b"PK": ("it is a ZIP archive", "Unpack it, and name one of the fonts in it."),
    b"version https://git-lfs": ("it is a pointer of Git LFS", "Fetch the font with 'git lfs pull'."),
    b"<": ("it is a web page or other markup", "Download the font itself."),
    b"%!": _TYPE_1,
    b"\x80\x01": _TYPE_1,
}
_FAMILY_NAMES = (16, 1)


class _Unusable(Exception):
    """The reason why a font cannot be used, with the way out."""


class _WrongFamily(_Unusable):
    """A fault of the key `family`, and not of the file."""


def read_font(
    files: Files, path: str, named: Snippet, family: Snippet | None, needs_space: bool, findings: Collector
) -> bytes | None:
    """One font. `named` is where theme.yaml names the file, and `family` chooses from a collection."""
    content = files.read_content(path, findings, limits.FONT_BYTES)
    # Without a handler, Python prints what fontTools logs: a line for each damaged record.
    logger, handler = logging.getLogger("fontTools"), logging.NullHandler()
    logger.addHandler(handler)
    try:
        return None if content is None else _extract_font(content, family and family.text, needs_space)
    except _WrongFamily as fault:
        findings.add(THEME_FILE, f"{named.text} {fault.args[0]}", (family or named).location, fault.args[1])
    except _Unusable as fault:
        findings.add(THEME_FILE, f"this font cannot be used: {fault.args[0]}", Location(path), fault.args[1])
    finally:
        logger.removeHandler(handler)
    return None


# The preview reads a theme anew after each edit, and a font for Chinese takes a second.
@lru_cache(maxsize=4)
def _extract_font(content: bytes, family: str | None, needs_space: bool) -> bytes:
    from fontTools.ttLib import TTCollection, TTFont

    if not content.startswith(_FONTS):
        known = (other for start, other in _OTHERS.items() if content.lstrip().startswith(start))
        raise _Unusable(*next(known, ("it is no font file" if content else "the file is empty", _USE_A_FONT)))
    try:
        if content.startswith(_COLLECTION):
            fonts = TTCollection(io.BytesIO(content), recalcBBoxes=False, recalcTimestamp=False).fonts
            _choose_font(fonts, family).save(saved := io.BytesIO())
            content = saved.getvalue()
        _check_font(TTFont(io.BytesIO(content)), needs_space)
        return renumber_glyphs(content)
    except _Unusable:
        raise
    except Exception:  # fontTools has no one type for a damaged file.
        raise _Unusable("it is damaged or cut short", "Copy or download it again.") from None


def _choose_font(fonts: list[Any], family: str | None) -> Any:
    """The fonts of a collection often differ only in the region's forms of the characters, so none is guessed."""
    names = [next(filter(None, map(font["name"].getDebugName, _FAMILY_NAMES)), "") for font in fonts]
    chosen = [font for font, name in zip(fonts, names, strict=True) if name == family or len(fonts) == 1]
    if len(chosen) > 1:
        raise _WrongFamily(f"holds several styles of {family}", "Use a file for each style.")
    if not chosen and family:
        raise _WrongFamily(f"holds no family '{family}'", suggest_name(family, list(dict.fromkeys(names))))
    if not chosen:
        raise _WrongFamily("holds several fonts", f"Add 'family:' with one of: {', '.join(dict.fromkeys(names))}.")
    return chosen[0]


def _check_font(font: Any, needs_space: bool) -> None:
    # Reading a table fails if the file ends before it does.
    sizes = {tag: len(font.getTableData(tag)) for tag in font.reader.tables}
    if not any(sizes.get(tag) for tag in ("glyf", "CFF ", "CFF2")):
        raise _Unusable("it has pictures of its characters, and no outlines", "Use a font with outlines.")
    if "cmap" not in font or not font.getBestCmap():
        raise _Unusable("it does not say which Unicode characters it has", "Use a font for text, not one of symbols.")
    # Pango takes a space from the font of the character before it, even if that has none.
    if needs_space and ord(" ") not in font.getBestCmap():
        raise _Unusable("it has no space, so a box would be printed for one", "Use the whole font, not a part of it.")
    if not (font["hmtx"].metrics and font["head"].unitsPerEm > 0):
        raise _Unusable("its characters have no widths", _USE_A_FONT)


def renumber_glyphs(content: bytes) -> bytes:
    """A PDF names the glyphs of a CID font by their CIDs, and WeasyPrint takes those to be their places in the font."""
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(content), recalcBBoxes=False, recalcTimestamp=False)
    if "CFF " not in font or not hasattr(top := font["CFF "].cff.topDictIndex[0], "ROS"):
        return content
    names = [".notdef", *(f"cid{place:05}" for place in range(1, len(top.charset)))]
    if top.charset == names:
        return content
    top.CharStrings.charStrings = {name: place for place, name in enumerate(names)}
    top.charset, top.CIDCount = names, len(names)
    font.save(saved := io.BytesIO())
    return saved.getvalue()
