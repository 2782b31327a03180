"""Reads the characters that show on a page, each with its place and size."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from fontTools.misc.transform import Transform
from pypdfium2 import raw

from truesheet.importing.pdf.geometry import Box, turn_point
from truesheet.importing.pdf.page_objects import PageObjects, TextObject
from truesheet.importing.pdf.pictures import Pictures
from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.symbol_fonts import is_symbol_font, translate_font
from truesheet.source.pdfium import find_page_matrix, get_address, read_values

UNKNOWN = "\ufffd"

_BOLD = re.compile(r"(?i)bold|black|heavy|demi|semi|-(?:bd|md|medium)")
# These fonts have ± or × where others have a digit or a letter, and often say so to nobody.
_PI_FONT = re.compile(r"(?i)math.*pi|greek.*pi|(?:european|commercial|news).*pi")
_TWINS = {"\u2126": "Ω", "μ": "µ", "℃": "°C", "℉": "°F", "‐": "-", "‑": "-", "\xad": "-", "～": "~", "〜": "~"}
_CUT = "a part of it is cut off or covered"


class Glyph(NamedTuple):
    """A character as one sees it who reads at its `angle`. `tracking` is the usual gap in its text."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    angle: int
    is_bold: bool
    follows_space: bool
    tracking: float = 0
    doubt: str = ""


class _Style(NamedTuple):
    font: str
    size: float
    angle: int
    is_bold: bool


def read_glyphs(page: Any, text_page: Any, objects: PageObjects, pictures: Pictures) -> list[Glyph]:
    shown, glyphs = find_page_matrix(page), []
    places = (place for place in range(text_page.count_chars()) if not raw.FPDFText_IsGenerated(text_page.raw, place))
    follows_space = False
    for address, own in groupby(places, lambda place: get_address(raw.FPDFText_GetTextObject(text_page.raw, place))):
        if text := objects.texts.get(address):
            found, follows_space = _read_text(text_page.raw, list(own), text, shown, follows_space)
            # White on white, or on a layer that is off. A hair of a dash may be too faint to tell.
            if pictures.has_ink(text.box) or not any(glyph.text.isalnum() for glyph in found):
                glyphs += found
    return glyphs


def _read_style(text_page: Any, place: int, text: TextObject, shown: Transform) -> _Style:
    raw.FPDFText_GetMatrix(text_page, place, own := raw.FS_MATRIX())
    matrix = shown.transform((own.a, own.b, own.c, own.d, 0, 0))
    nominal = raw.FPDFText_GetFontSize(text_page, place)
    angle = round(math.degrees(math.atan2(matrix.xy * nominal, matrix.xx * nominal)) / 5) * 5 % 360
    size = abs(nominal * (matrix.xx * matrix.yy - matrix.xy * matrix.yx)) / (math.hypot(matrix.xx, matrix.xy) or 1)
    turned = text.box.turn(angle)
    if angle % 90 == 0 and turned.bottom - turned.top > 2.5 * size:  # A Type 3 font has a scale of its own.
        size = 1.3 * (turned.bottom - turned.top)
    font = raw.FPDFTextObj_GetFont(text.handle)
    raw.FPDFFont_GetBaseFontName(font, name := ctypes.create_string_buffer(128), len(name))
    family = name.value.decode("latin-1").rpartition("+")[2]
    is_stroked = raw.FPDFTextObj_GetTextRenderMode(text.handle) == raw.FPDF_TEXTRENDERMODE_FILL_STROKE
    return _Style(family, size, angle, is_stroked or bool(_BOLD.search(family)))


def _read_text(
    text_page: Any, places: list[int], text: TextObject, shown: Transform, follows_space: bool
) -> tuple[list[Glyph], bool]:
    """Also whether it ends in a space."""
    style = _read_style(text_page, places[0], text, shown)
    if not 1 < style.size < 500:
        return [], False
    font, size, angle, is_bold = style
    is_symbol = is_symbol_font(font) or bool(_PI_FONT.search(font))
    is_whole = not text.covers and text.box.intersect(text.clip) == text.box
    x, y, loose = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF()
    glyphs: list[Glyph] = []
    hidden: list[float] = []
    for place in places:
        character = _read_character(text_page, place, font if is_symbol else "")
        if character.isspace() or not character:
            follows_space = True
            continue
        raw.FPDFText_GetCharOrigin(text_page, place, x, y)
        raw.FPDFText_GetLooseCharBox(text_page, place, loose)
        left, baseline = turn_point(shown.transformPoint((x.value, y.value)), angle)
        ends = shown.transformPoints(((loose.left, loose.top), (loose.right, loose.bottom)))
        right = left + 0.6 * size if angle % 90 else max(turn_point(end, angle)[0] for end in ends)
        if not (is_whole or text.shows(*turn_point(((left + right) / 2, baseline - 0.35 * size), -angle))):
            hidden.append(left)
        elif glyphs and (left, baseline) == (glyphs[-1].left, glyphs[-1].baseline) and character.isalpha():
            glyphs[-1] = glyphs[-1]._replace(text=glyphs[-1].text + character, right=right)  # A ligature.
        else:
            doubt = f"the font {font or 'there'} does not tell one of its characters" if character == UNKNOWN else ""
            glyph = Glyph(character, left, right, baseline, size, angle, is_bold, follows_space, 0, doubt)
            # Measuring each letter would be slow, and a mark is no part of a word.
            is_in_word = bool(glyphs) and not follows_space and glyphs[-1].text.isalpha() and glyphs[-1].size == size
            may_be_small = character in "0123456789" or ("a" <= character <= "z" and not is_in_word)
            is_measured = may_be_small and not angle % 90
            glyphs.append(_shrink_small_glyph(glyph, text_page, place, shown) if is_measured else glyph)
        follows_space = False
    return list(_finish(glyphs, hidden)), follows_space


def _finish(glyphs: list[Glyph], hidden: list[float]) -> Iterator[Glyph]:
    gaps = [after.left - before.right for before, after in pairwise(glyphs) if not after.follows_space]
    tracking = min(gaps) if gaps and 0.05 * glyphs[0].size < min(gaps) < 0.3 * glyphs[0].size else 0
    for glyph in glyphs:
        is_cut = any(abs(left - glyph.left) < glyph.size for left in hidden)
        yield glyph._replace(tracking=tracking, doubt=_CUT if is_cut else glyph.doubt) if tracking or is_cut else glyph


def _read_character(text_page: Any, place: int, symbol_font: str) -> str:
    code = raw.FPDFText_GetUnicode(text_page, place)
    if code in (2, 0xFFFE) and raw.FPDFText_IsHyphen(text_page, place) == 1:
        return "-"
    if raw.FPDFText_HasUnicodeMapError(text_page, place) or not 0 < code < 0x110000:
        return " " if code == 32 else UNKNOWN
    character = chr(code)
    if code < 127 and character.isprintable() and not symbol_font:
        return character
    if symbol_font and ((code < 127 and character.isalnum()) or 0xF000 <= code <= 0xF0FF):
        try:
            character = UNKNOWN if _PI_FONT.search(symbol_font) else translate_font(character, symbol_font)
        except CellError:
            return UNKNOWN
    category = unicodedata.category(character)
    if character in _TWINS or character.isspace() or category == "Cf":
        return _TWINS.get(character, " ")
    if 0xFB00 <= code <= 0xFB06 or 0xFF01 <= code <= 0xFF5E or 0x3380 <= code <= 0x33DF:
        return unicodedata.normalize("NFKC", character)
    return UNKNOWN if category[0] == "C" else character


def _shrink_small_glyph(glyph: Glyph, text_page: Any, place: int, shown: Transform) -> Glyph:
    """A font's own raised letters and small figures claim the full size, and only their outline tells."""
    left, right, bottom, top = read_values(raw.FPDFText_GetCharBox, text_page, place, count=4, kind=ctypes.c_double)
    ink = Box(*shown.transformPoint((left, top)), *shown.transformPoint((right, bottom)))
    low, high = sorted((glyph.baseline - turn_point(end, glyph.angle)[1]) / glyph.size for end in (ink[:2], ink[2:]))
    if 0.2 < high - low < 0.52 and (low > 0.18 or (glyph.text.isdigit() and low < -0.07 and high < 0.4)):
        return glyph._replace(baseline=glyph.baseline - low * glyph.size, size=0.62 * glyph.size)
    return glyph
