"""Unpainted text in a PDF, which a search finds where a formula is drawn as outlines."""

import io
import zlib
from functools import cache

from truesheet.render.paper.drawings.objects import PdfObject

# Of 1000 to the em, for every character. Poppler takes a narrower space between single letters for none.
_ADVANCE, _ASCENT, _DESCENT = 500, 800, -200
_NAME = b"/TSHIDE+Unpainted"


def write_hidden_text(text: str, left: float, room: float, largest: float) -> bytes:
    """The operators that set it on the baseline 0, with y downward, in the font /Hidden."""
    codes = f"{text} ".encode("utf-16-be")
    # Smaller rather than narrower, as readers of a PDF tell the words apart by the size of the type.
    size = min(room * 1000 / (_ADVANCE * len(codes) / 2), largest)
    return b"BT 3 Tr /Hidden %.3f Tf 1 0 0 -1 %.2f 0 Tm <%s> Tj ET\n" % (size, left, codes.hex().encode())


@cache
def make_hidden_font() -> PdfObject:
    """A font in which each code of UTF-16 means itself, and has the same empty glyph."""
    program = _make_font_program()
    descriptor = PdfObject(
        (
            b"<</Type/FontDescriptor/FontName%s/Flags 5/ItalicAngle 0/StemV 80" % _NAME,
            b"/Ascent %d/CapHeight %d/Descent %d" % (_ASCENT, _ASCENT, _DESCENT),
            b"/FontBBox[0 %d %d %d]/FontFile2" % (_DESCENT, _ADVANCE, _ASCENT),
            _make_stream(program, b"/Length1 %d" % len(program)),
            b">>",
        )
    )
    glyphs = PdfObject(
        (
            b"<</Type/Font/Subtype/CIDFontType2/BaseFont%s/DW %d" % (_NAME, _ADVANCE),
            b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor",
            descriptor,
            b"/CIDToGIDMap",
            _make_stream(b"\0\1" * 0x10000),
            b">>",
        )
    )
    head = b"<</Type/Font/Subtype/Type0/BaseFont%s/Encoding/Identity-H/DescendantFonts[" % _NAME
    return PdfObject((head, glyphs, b"]/ToUnicode", _make_stream(_write_character_map()), b">>"))


def _make_stream(content: bytes, entries: bytes = b"") -> PdfObject:
    return PdfObject((b"/Filter/FlateDecode" + entries,), zlib.compress(content))


def _write_character_map() -> bytes:
    """A range may differ only in its last byte, and a list has at most 100."""
    ranges = [b"<%02x00> <%02xff> <%02x00>\n" % (high, high, high) for high in range(256)]
    lists = (b"64 beginbfrange\n%sendbfrange\n" % b"".join(ranges[at : at + 64]) for at in range(0, 256, 64))
    return (
        b"/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
        b"/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
        b"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
        b"1 begincodespacerange <0000> <ffff> endcodespacerange\n"
        b"%sendcmap CMapName currentdict /CMap defineresource pop end end" % b"".join(lists)
    )


def _make_font_program() -> bytes:
    """The glyph is a line that encloses nothing. Without any outline, PDFium would give the text no extent."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    pen, names = TTGlyphPen(None), [".notdef", "blank"]
    pen.moveTo((0, 0))
    pen.lineTo((_ADVANCE, _ASCENT))
    pen.closePath()
    builder = FontBuilder(1000)
    builder.updateHead(created=0x7C259DC0, modified=0x7C259DC0)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({})
    builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (_ADVANCE, 0)))
    builder.setupHorizontalHeader(ascent=_ASCENT, descent=_DESCENT)
    builder.setupPost()
    builder.save(saved := io.BytesIO())
    return saved.getvalue()
