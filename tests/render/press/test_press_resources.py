"""Paint that a font or a later layout engine could bring, in pages made from bare PDF operators."""

import io
import zlib

import pikepdf
import pytest
from pikepdf import Dictionary, Name
from PIL import Image
from separations import PROFILE, find_rgb, needs_ghostscript

from truesheet.model.press import Press
from truesheet.model.theme import Theme
from truesheet.render.press.images import separate_photo
from truesheet.render.press.inks import load_separator
from truesheet.render.press.pages import convert_pages

pytestmark = needs_ghostscript


def make_theme(inks=None, **colors):
    return Theme(colors=colors, press=Press(PROFILE.read_bytes(), 0, False, 1, 1, None, inks or {}, {}))


def convert(content, make_resources=lambda pdf: {}):
    with pikepdf.new() as pdf:
        page = pdf.add_blank_page().obj
        page.Contents, page.Resources = pdf.make_stream(content), Dictionary(make_resources(pdf))
        page.TrimBox = page.MediaBox
        pdf.save(saved := io.BytesIO())
    converted, flaws = convert_pages(saved.getvalue(), [[]], {}, make_theme())
    assert find_rgb(io.BytesIO(converted)) == set()
    return converted, [flaw.message.removesuffix(" cannot be turned into inks") for flaw in flaws]


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (b"BI /W 1 /H 1 /BPC 8 /CS /RGB ID abc EI", ["a coloured image in a font"]),
        (b"BI /W 8 /H 1 /IM true ID a EI", []),
        (b"/Spot cs 1 scn 0 0 9 9 re f", ["a colour in the space Spot"]),
        (b"/Perceptual ri", ["the PDF operator ri"]),
        (b"/Absent Do", ["something that the page does not hold"]),
        (b"/DeviceRGB CS 1 0 0 SC 0 0 9 9 re S", []),
    ],
)
def test_paint_is_converted_or_named(content, named):
    assert convert(content)[1] == named


def test_the_coloured_glyphs_of_a_type_3_font_are_converted():
    def make_font(pdf):
        glyphs = {"/a": b"9 0 d0 1 0 0 rg 0 0 9 9 re f", "/b": b"9 0 0 0 9 9 d1 0 0 9 9 re f"}
        procedures = Dictionary({name: pdf.make_stream(glyph) for name, glyph in glyphs.items()})
        return {"/Font": {"/F": Dictionary(Subtype=Name.Type3, CharProcs=procedures)}}

    converted, named = convert(b"BT /F 1 Tf (ab) Tj ET", make_font)
    with pikepdf.open(io.BytesIO(converted)) as pdf:
        glyphs = pdf.pages[0].Resources.Font.F.CharProcs
        assert (named, b" k\n" in glyphs.a.read_bytes(), b" k\n" in glyphs.b.read_bytes()) == ([], True, False)


def test_a_font_that_is_not_embedded_is_named():
    fonts = {"/Font": {"/F": Dictionary(Subtype=Name.Type1, BaseFont=Name.Helvetica)}}
    assert convert(b"BT /F 1 Tf (a) Tj ET", lambda pdf: fonts)[1] == ["a font that is not embedded"]


def test_a_cool_grey_is_black_ink_in_a_line_but_keeps_its_hue_as_an_area():
    separator = load_separator(make_theme(text="#0f172a", muted="#64748b"))
    assert separator.separate((15, 23, 42), False) == separator.separate((51, 56, 61), True) == (0, 0, 0, 100)
    assert separator.separate((100, 116, 139), False)[:3] == separator.separate((150, 160, 170), True)[:3] == (0, 0, 0)
    assert separator.separate((150, 160, 170), False)[0] > 30
    assert separator.separate((255, 255, 255), True) == separator.separate((255, 255, 255), False) == (0, 0, 0, 0)


def test_text_in_a_pale_accent_is_darkened_with_black():
    cyan, magenta, yellow, black = load_separator(make_theme({"accent": (0, 20, 100, 0)}, accent="#fc0")).separate(
        (128, 102, 0), True
    )
    assert (cyan, magenta, yellow) == (0, 20, 100) and 45 < black < 55


def separate_plain(mode, color, profile=None):
    """The samples of one pixel of a PNG that has one colour, and whether it is transparent."""
    embedded = profile and PROFILE.with_name(profile).read_bytes()
    Image.new(mode, (1, 1), color).save(saved := io.BytesIO(), "PNG", icc_profile=embedded)
    pixels, alpha, _ = separate_photo(saved.getvalue(), 100, make_theme())
    return tuple(zlib.decompress(pixels.data)), bool(alpha)


def test_an_image_is_read_with_its_own_profile_depth_and_transparency():
    (wide, _), (plain, _) = separate_plain("RGB", (90, 160, 90), "a98.icc"), separate_plain("RGB", (90, 160, 90))
    assert wide[0] > plain[0] + 20
    grey, _ = separate_plain("L", 128)
    assert separate_plain("I;16", 128 * 257) == (grey, False) and separate_plain("LA", (128, 9)) == (grey, True)
    assert len(separate_plain("L", 128, "sgray.icc")[0]) == 1
