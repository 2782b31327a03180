"""PDF drawings, as they are read and printed."""

import io
import zlib

import pdfplumber
import pikepdf
import pytest
import typst
from drawn import make_pdf, parse
from pictures import count_differences, print_drawing, show_page
from PIL import ImageChops

from truesheet import limits
from truesheet.findings import Collector
from truesheet.source.pdf_drawings import read_pdf_drawing

SHAPES = (
    b"2 w 100 100 144 72 re S 1 0 0 rg 110 110 m 150 110 l 130 160 140 160 110 140 c f [6 3] 0 d 160 120 m 230 160 l S "
)


def read(content):
    findings = Collector()
    return read_pdf_drawing("a", "a.pdf", content, findings), findings.findings


def add_form(pdf, page, content=SHAPES, name="/X"):
    form = pdf.make_stream(content, Subtype=pikepdf.Name.Form, BBox=[0, 0, 400, 300], Matrix=[0.8, 0, 0, 0.8, 9, 9])
    form.Resources = pikepdf.Dictionary(XObject=page.Resources.get("/XObject", {}))
    page.Resources.XObject = {name: form}


def add_image(pdf, page):
    image = parse("<</Subtype/Image/Width 2/Height 1/ColorSpace/DeviceRGB/BitsPerComponent 8>>")
    page.Resources.XObject = {"/I": pdf.make_stream(b"\xff\0\0\xff\0\0", image)}


def add_pattern(pdf, page):
    tile = parse("<</PatternType 1/PaintType 1/TilingType 1/BBox[0 0 10 10]/XStep 10/YStep 10/Resources<<>>>>")
    page.Resources.Pattern = {"/P": pdf.make_stream(b"0 0 5 10 re f", tile)}


def add_layer(pdf, page):
    layer = pdf.make_indirect(parse("<</Type/OCG/Name(Draft)>>"))
    pdf.Root.OCProperties = {"/OCGs": [layer], "/D": {"/OFF": [layer]}}
    page.Resources.Properties = {"/L": layer}


def crop(picture):
    return picture.crop(ImageChops.invert(picture).point(lambda level: level > 60).getbbox())


def set_in_typst():
    return typst.compile(b"#set page(width: 9cm, height: 5cm)\n#rect[Flange 165 #rotate(30deg)[*L 42*]]")


@pytest.mark.parametrize(
    "content",
    [
        make_pdf(b"1 g 0 0 400 300 re f " + SHAPES),
        *(make_pdf(SHAPES, lambda _, page, turn=turn: page.__setitem__("/Rotate", turn)) for turn in (90, 180, 270)),
        make_pdf(SHAPES, lambda _, page: page.__setitem__("/CropBox", [50, 60, 200, 250])),
        make_pdf(b"90 90 100 60 re W n 1 0 0 1 5 5 cm /X Do", add_form),
        make_pdf(b"/X Do", lambda pdf, page: add_form(pdf, page, b"90 90 100 60 re W n " + SHAPES)),
        make_pdf(SHAPES + b"40 0 0 20 190 105 cm /I Do", add_image),
        make_pdf(SHAPES + b"/OC /L BDC 120 120 200 150 re f BT /F 9 Tf 110 130 Td (Draft) Tj ET EMC", add_layer),
        set_in_typst(),
    ],
    ids=["sheet", "90", "180", "270", "cropped", "form", "clip in a form", "image", "hidden layer", "font"],
)
def test_it_prints_as_a_viewer_shows_it(content):
    figure, findings = read(content)
    pdf, flaws = print_drawing(figure, figure.content)
    assert not (findings or flaws)
    assert figure.content.count(b"<image") == content.count(b"/Subtype /Image")
    assert b"Draft" not in figure.content
    printed, original = crop(show_page(pdf)), crop(show_page(content))
    assert printed.size == pytest.approx(original.size, abs=4)
    assert figure.width == pytest.approx(original.width * 25.4 / 288 + 1.2, abs=1)
    assert count_differences(printed.resize(original.size), original) < 20


@pytest.mark.parametrize(
    "content", [set_in_typst(), make_pdf(b"BT /F 12 Tf 50 50 Td (Flange 165) Tj ET")], ids=["embedded", "standard"]
)
def test_its_text_can_be_searched(content):
    figure, findings = read(content)
    pdf, flaws = print_drawing(figure, figure.content)
    assert not (findings or flaws or figure.texts)
    with pdfplumber.open(io.BytesIO(pdf)) as printed:
        assert "Flange 165" in printed.pages[0].extract_text()
    assert read(content)[0].content == figure.content


def test_what_cannot_be_traced_is_shown_as_pixels():
    content = make_pdf(b"/Pattern cs /P scn 100 100 55 40 re f", add_pattern)
    figure, (finding,) = read(content)
    assert "as pixels" in finding.message
    printed = crop(show_page(print_drawing(figure, figure.content)[0])).convert("L")
    assert [printed.getpixel((4 * x + 10, 80)) < 128 for x in range(0, 55, 5)] == [True, False] * 5 + [True]


@pytest.mark.parametrize(
    ("content", "edit", "named"),
    [
        (b"", lambda _, page: page.__setitem__("/Annots", parse("[<</Subtype/Stamp/Rect[0 0 9 9]>>]")), "stamps"),
        (b"BT /F 9 Tf 110 130 Td ({{ L }}) Tj ET", None, "as it stands"),
        (
            b"BT /F 9 Tf 110 130 Td (j) Tj ET",
            lambda _, page: page.Resources.Font.F.__setitem__("/BaseFont", pikepdf.Name.AIGDT),
            "'AIGDT' is not embedded",
        ),
    ],
)
def test_what_is_not_understood_is_named(content, edit, named):
    figure, (finding,) = read(make_pdf(SHAPES + content, edit))
    assert figure
    assert named in finding.message


def add_copies(pdf, page):
    add_form(pdf, page)
    for _ in range(9):
        add_form(pdf, page, b"/X Do " * 10)


def add_huge_image(pdf, page):
    add_image(pdf, page)
    page.Resources.XObject.I.Width = page.Resources.XObject.I.Height = 8000


def add_padding(_, page):
    page.Contents.write(zlib.compress(b" " * (limits.UNPACKED_DRAWING_BYTES + 1), 1), filter=pikepdf.Name.FlateDecode)


@pytest.mark.parametrize(
    ("edit", "named"), [(add_copies, "parts"), (add_huge_image, "megapixels"), (add_padding, "MB")]
)
def test_a_small_file_that_draws_too_much_is_refused(edit, named):
    figure, (finding,) = read(make_pdf(b"/X Do", edit))
    assert (figure, finding.code) == (None, "source.limit")
    assert named in finding.message
