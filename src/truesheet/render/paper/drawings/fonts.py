"""The fonts that drawings are set in: those of the theme and the built-in ones, and none of the machine."""

import io
import struct
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont, newTable

from truesheet.model.theme import Theme
from truesheet.render.fonts import (
    LANGUAGE_FAMILY,
    MATH_FAMILY,
    TEXT_FAMILY,
    THEME_FAMILY,
    Face,
    list_faces,
    read_advances,
)

_STYLE_NAMES = {"regular": "Regular", "italic": "Italic", "bold": "Bold", "bold_italic": "Bold Italic"}
_COPYRIGHT, _FAMILY, _STYLE, _POSTSCRIPT_NAME = 0, 1, 2, 6
_SPACE = 0x20
_ITALIC, _BOLD, _REGULAR = 0x01, 0x20, 0x40


class DrawingFont(NamedTuple):
    """A font file, which names itself by the family and style that it has in the theme."""

    family: str
    style: str
    content: bytes


def find_first_family(theme: Theme) -> str:
    return THEME_FAMILY if theme.fonts else TEXT_FAMILY


def needs_fallback(text: str, theme: Theme) -> bool:
    known = read_advances(_list_families(theme)[0][0].source)
    return any(character not in known for character in text)


def make_fonts(theme: Theme, with_fallback: bool) -> Iterator[DrawingFont]:
    """resvg sets a whole label in a fallback font that has all of it, so each character is in one family only."""
    taken: set[int] = set()
    for faces in _list_families(theme)[: None if with_fallback else 1]:
        own = set(map(ord, read_advances(faces[0].source))) - taken if with_fallback else None
        yield from (DrawingFont(face.family, face.style, _rewrite(face, own)) for face in faces)
        taken.update(own or ())


def _list_families(theme: Theme) -> list[list[Face]]:
    """The regular face comes first. resvg cannot slant or embolden, so a built-in face stands in for a missing one."""
    faces = {(face.family, face.style): face for face in list_faces(theme, for_web=False)}
    own = [faces.get((THEME_FAMILY, s), faces[TEXT_FAMILY, s])._replace(family=THEME_FAMILY) for s in _STYLE_NAMES]
    built_in = [[faces[TEXT_FAMILY, style] for style in _STYLE_NAMES], [faces[MATH_FAMILY, "regular"]]]
    first, *others = [own, *built_in] if theme.fonts else built_in
    added = [faces[LANGUAGE_FAMILY, style] for style in _STYLE_NAMES if style in theme.added_fonts]
    return [first, *([added] if added else []), *others]


def _rewrite(face: Face, characters: set[int] | None) -> bytes:
    font = TTFont(io.BytesIO(face.content), fontNumber=0, recalcBBoxes=False, recalcTimestamp=False)
    font.flavor = None
    kept = {number: font["name"].getDebugName(number) for number in (_COPYRIGHT, _POSTSCRIPT_NAME)}
    font["name"].names = []
    for number, text in {**kept, _FAMILY: face.family, _STYLE: _STYLE_NAMES[face.style]}.items():
        font["name"].setName(text or face.family, number, 3, 1, 0x409)
    if "OS/2" in font:
        metrics = bytearray(font.getTableData("OS/2"))
        selection = (_BOLD * ("bold" in face.style) | _ITALIC * ("italic" in face.style)) or _REGULAR
        struct.pack_into(">HH", metrics, 4, 700 if "bold" in face.style else 400, 5)
        struct.pack_into(">H", metrics, 62, selection | metrics[63] & 0x80)
        _set_table(font, "OS/2", metrics)
    if "GSUB" in font:
        _set_table(font, "GSUB", _disable_ligatures(font.getTableData("GSUB")))
    if characters is not None:
        for table in font["cmap"].tables:
            # Without a space, a font would have no glyph for a character of no width, and could not stand in.
            table.cmap = {code: glyph for code, glyph in table.cmap.items() if code in characters or code == _SPACE}
    font.save(saved := io.BytesIO(), reorderTables=None)
    return saved.getvalue()


def _disable_ligatures(table: bytes) -> bytes:
    """resvg loses a character of a fallback font where the two fonts join other letters of the label."""
    start = struct.unpack_from(">H", table, 6)[0]
    end = start + 2 + 6 * struct.unpack_from(">H", table, start)[0]
    return table[:start] + table[start:end].replace(b"liga", b"lig_").replace(b"clig", b"cli_") + table[end:]


def _set_table(font: Any, tag: str, content: bytes | bytearray) -> None:
    """As bytes: to take a table apart and put it together again would take longer than a datasheet."""
    font[tag] = newTable("data")
    font[tag].data = bytes(content)


@lru_cache(maxsize=256)
def remove_hints(subset: bytes) -> bytes:
    """Each drawing embeds the few glyphs that it needs, and the programs for screens would be most of their size."""
    font = TTFont(io.BytesIO(subset), recalcBBoxes=False, recalcTimestamp=False)
    font.setGlyphOrder([f"glyph{number}" for number in range(font["maxp"].numGlyphs)])
    font["glyf"].removeHinting()
    for tag in {"cvt ", "fpgm", "prep"} & set(font.keys()):
        del font[tag]
    font.save(saved := io.BytesIO())
    return saved.getvalue()
