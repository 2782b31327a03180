"""Writes the text of a PDF drawing: as the outlines of its own font, and as characters that can be searched."""

import ctypes
import math
import re
from collections import defaultdict
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from fontTools.misc.transform import Transform
from pypdfium2 import raw

from truesheet.source.converted_svg import write_numbers, write_text
from truesheet.source.pdf_drawings.objects import PageObject, read_color, write_path
from truesheet.source.pdfium import get_address, read_values

# Every theme can set these, so unpainted text never asks for a glyph that is missing.
_UNSEARCHED = re.compile("[^ -~\xa0-\u017fΑ-ΡΣ-Ωα-ω–—‘’‚“”„•…‰€−≈≤≥]")
_LIGATURES = {"ff": "ﬀ", "fi": "ﬁ", "fl": "ﬂ", "ffi": "ﬃ", "ffl": "ﬄ"}
_TWINS = str.maketrans({"⌀": "Ø", "∅": "Ø", "\u22c5": "·", "\u2126": "Ω", "ﬁ": "fi", "ﬂ": "fl"})


class Letter(NamedTuple):
    """A character, with its origin in the coordinates of its text. It is empty where the font does not tell it."""

    character: str
    x: float
    y: float


class Text(NamedTuple):
    """A text object with its letters. `width` is that of them all, in its own coordinates."""

    source: PageObject
    letters: list[Letter]
    font: Any
    size: float
    width: float

    @property
    def characters(self) -> str:
        return "".join(letter.character for letter in self.letters).translate(_TWINS)

    @property
    def font_name(self) -> str:
        raw.FPDFFont_GetBaseFontName(self.font, name := ctypes.create_string_buffer(128), len(name))
        return name.value.decode("latin-1").rpartition("+")[2]

    @property
    def is_known(self) -> bool:
        return all(letter.character for letter in self.letters)

    @property
    def has_outlines(self) -> bool:
        """A font that is not embedded would be one of this machine's."""
        return bool(raw.FPDFFont_GetIsEmbedded(self.font))


def read_texts(page: Any, objects: list[PageObject]) -> dict[int | None, Text]:
    """By the address of the object. PDFium leaves out one that only repeats another, to make it bolder."""
    text_page, places = page.get_textpage(), defaultdict(list)
    for place in range(text_page.count_chars()):
        if not raw.FPDFText_IsGenerated(text_page, place):
            places[get_address(raw.FPDFText_GetTextObject(text_page, place))].append(place)
    texts = {}
    for each in objects:
        if each.kind == raw.FPDF_PAGEOBJ_TEXT and (own := places.get(get_address(each.handle))):
            texts[get_address(each.handle)] = _read_text(each, text_page, own)
    text_page.close()
    return texts


def _read_text(source: PageObject, text_page: Any, places: list[int]) -> Text:
    raw.FPDFText_GetMatrix(text_page, places[0], own := raw.FS_MATRIX())
    matrix = Transform(own.a, own.b, own.c, own.d, own.e, own.f)
    inverse = matrix.inverse() if own.a * own.d != own.b * own.c else matrix
    letters = []
    for place in places:
        code = raw.FPDFText_GetUnicode(text_page, place)
        is_known = 0 < code < 0x110000 and not raw.FPDFText_HasUnicodeMapError(text_page, place)
        character = "-" if raw.FPDFText_IsHyphen(text_page, place) == 1 else chr(code) if is_known else ""
        origin = read_values(raw.FPDFText_GetCharOrigin, text_page, place, count=2, kind=ctypes.c_double)
        letters.append(Letter(character, *inverse.transformPoint(origin)))
    font, (size,) = raw.FPDFTextObj_GetFont(source.handle), read_values(raw.FPDFTextObj_GetFontSize, source.handle)
    (last,) = read_values(raw.FPDFFont_GetGlyphWidth, font, ord(letters[-1].character or "0"), size)
    return Text(source, letters, font, size, letters[-1].x - letters[0].x + (last or size / 2))


def write_outlines(text: Text) -> str | None:
    """As path data on the page. None if the font does not give the outline of each letter."""
    steps, matrix = [], text.source.matrix
    # PDFium gives a ligature as its letters, all in one place.
    for origin, letters in groupby(text.letters, lambda letter: letter[1:]):
        joined = "".join(letter.character for letter in letters)
        if joined.isspace():
            continue
        character = _LIGATURES.get(joined, joined)
        glyph = len(character) == 1 and raw.FPDFFont_GetGlyphPath(text.font, ord(character), text.size)
        if not glyph:
            return None
        placed = matrix.translate(*origin).scale(text.size)
        count = raw.FPDFGlyphPath_CountGlyphSegments(glyph)
        steps.append(write_path(partial(raw.FPDFGlyphPath_GetGlyphPathSegment, glyph), count, placed, 2))
    return "".join(steps)


def write_characters(text: Text, is_painted: bool) -> str:
    """In the theme's font, as wide as they were."""
    characters = text.characters if is_painted else _UNSEARCHED.sub(" ", text.characters)
    matrix = text.source.matrix.translate(text.letters[0].x, text.letters[0].y)
    scale = math.hypot(matrix.yx, matrix.yy)
    if not (characters.strip() and scale and text.size > 0 and text.width > 0):
        return ""
    name = text.font_name.lower()
    look = f' fill="{read_color(raw.FPDFPageObj_GetFillColor, text.source.handle)}"'
    look += ' font-weight="bold"' * ("bold" in name) + ' font-style="italic"' * ("italic" in name or "obli" in name)
    place = f'transform="matrix({write_numbers(matrix.scale(1 / scale, -1 / scale), 4)})"'
    size = f'font-size="{text.size * scale:.3f}" textLength="{text.width * scale:.3f}" lengthAdjust="spacingAndGlyphs"'
    look = look if is_painted else ' fill="#ffffff" fill-opacity="0.004"'  # Without any ink, it would be dropped.
    return f'<text {place} {size}{look} xml:space="preserve">{write_text(characters)}</text>'
