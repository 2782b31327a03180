"""DXF drawings, as they are read and printed."""

import io
import re

import pdfplumber
import pytest
from drawn import make_dxf
from ezdxf.enums import TextEntityAlignment
from pictures import print_drawing, show_page
from PIL import ImageChops
from printed import page_texts
from projects import write_project

import truesheet
from truesheet import limits
from truesheet.findings import Collector
from truesheet.source.dxf import read_dxf


def read(draw, **options):
    findings = Collector()
    return read_dxf("a", "a.dxf", make_dxf(draw, **options), findings), findings.findings


def list_texts(draw, **options):
    figure, findings = read(draw, **options)
    assert not findings
    return [text.text for text in figure.texts]


def hatch(model, scale=1):
    area = model.add_hatch()
    area.set_pattern_fill("ANSI31", scale=scale)
    area.paths.add_polyline_path([(0, 0), (40, 0), (40, 40), (0, 40)])


def test_it_is_cropped_wherever_it_lies_and_stays_vectors():
    figure, findings = read(
        lambda model: model.add_lwpolyline([(5e6, 7e6), (5e6 + 400, 7e6), (5e6, 7e6 + 100)], close=True)
    )
    pdf, flaws = print_drawing(figure, figure.content)
    assert not (findings or flaws)
    assert (figure.width, figure.height) == pytest.approx((92.25, 24.75), abs=0.01)
    picture = show_page(pdf)
    left, top, right, bottom = ImageChops.invert(picture).getbbox()
    assert max(left, top, picture.width - right, picture.height - bottom) < 20
    # The right angle is at the lower left.
    assert picture.crop((picture.width - 200, 0, picture.width, 100)).getextrema()[0] == (255, 255)
    with pdfplumber.open(io.BytesIO(pdf)) as printed:
        assert printed.pages[0].curves
        assert not printed.pages[0].images


@pytest.mark.parametrize(
    ("content", "texts"),
    [
        (r"\{\{ L \}\}", ["{{ L }}"]),
        ("{{ L = }}", ["{{ L = }}"]),
        (r"%%c20%%p0.1\P45%%d", ["Ø20±0.1", "45°"]),
        (r"Cast {\fArial|b1;iron} body", ["Cast", "iron", "body"]),
        (r"1\S1/2;", ["1 1/2"]),
        (r"40\S+0.1^ -0.2;", ["40 (+0.1/-0.2)"]),
        (r"\U+00D8 8 & <9>", ["Ø 8 & <9>"]),
    ],
)
def test_the_codes_of_a_text(content, texts):
    assert [" ".join(text.split()) for text in list_texts(lambda model: model.add_mtext(content))] == texts


@pytest.mark.parametrize("options", [{"version": "R12"}, {"version": "R2000"}, {"is_binary": True}], ids=str)
def test_each_encoding(options):
    assert list_texts(lambda model: model.add_text("Gehäuse Ω"), **options) == ["Gehäuse Ω"]


def test_a_long_text_is_broken_between_words_but_not_in_a_value():
    box = {"width": 12, "char_height": 1}
    lines = list_texts(lambda model: model.add_mtext("The shaft is {{ L | unit: mm }} long at most", dxfattribs=box))
    assert lines == ["The shaft is", "{{ L | unit: mm }} long at", "most"]


@pytest.mark.parametrize(("alignment", "side"), [("LEFT", "x0"), ("BOTTOM_RIGHT", "x1")])
def test_text_stands_at_its_point(alignment, side):
    def draw(model):
        model.add_line((0, -10), (0, 10))
        model.add_text("Width", height=2.5).set_placement((0, 0), align=TextEntityAlignment[alignment])

    figure, _ = read(draw)
    with pdfplumber.open(io.BytesIO(print_drawing(figure, figure.content)[0])) as pdf:
        (word,), (line,) = pdf.pages[0].extract_words(), pdf.pages[0].lines
    assert word[side] == pytest.approx(line["x0"], abs=0.5)


def test_what_a_plot_would_not_show_is_not_shown():
    def draw(model):
        layers = model.doc.layers
        layers.add("off").off()
        layers.add("frozen").freeze()
        layers.add("notes", plot=False)
        layers.add("on")
        for layer in ("off", "frozen", "notes", "Defpoints", "on"):
            model.add_text(layer, dxfattribs={"layer": layer})
        for layer in ("off", "frozen"):
            block = model.doc.blocks.new(layer)
            block.add_text(f"own layer in {layer}", dxfattribs={"layer": "on"})
            block.add_text("inherited")
            model.add_blockref(layer, (0, 0), dxfattribs={"layer": layer})

    assert list_texts(draw) == ["on", "own layer in off"]


def draw_reference(model):
    model.doc.add_xref_def("other.dxf", "other")
    model.add_blockref("other", (0, 0))


def draw_signs(model):
    model.doc.styles.add("signs", font="gdt.shx")
    model.add_text("j", dxfattribs={"style": "signs"})


@pytest.mark.parametrize(
    ("draw", "named"),
    [
        (lambda model: model.add_xline((0, 0), (1, 1)), "XLINE"),
        (lambda model: model.add_3dface([(0, 0), (1, 0), (1, 1)]), "3DFACE"),
        (lambda model: model.add_image(model.doc.add_image_def("a.png", (9, 9)), (0, 0), (9, 9)), "IMAGE"),
        (lambda model: model.add_linear_dim((0, 2), (0, 0), (3, 0)), "DIMENSION"),
        (lambda model: model.add_blockref("lost", (0, 0)), "INSERT"),
        (lambda model: model.doc.layout("Layout1").add_text("Title block"), "Layout1"),
        (draw_reference, "'other'"),
        (draw_signs, "gdt"),
    ],
)
def test_what_is_not_understood_is_named(draw, named):
    figure, (finding,) = read(lambda model: (model.add_circle((0, 0), 5), draw(model)))
    assert figure
    assert (finding.code, finding.severity) == ("figure.unsupported", "warning")
    assert named in finding.message


def test_a_finding_has_the_line_of_its_entity():
    content, findings = (
        make_dxf(lambda model: (model.add_circle((0, 0), 5), model.add_ray((0, 0), (1, 1)))),
        Collector(),
    )
    read_dxf("a", "a.dxf", content, findings)
    assert content.splitlines()[findings.findings[0].line - 1] == b"RAY"


def test_a_hatching_is_the_same_each_time():
    first, second = (read(hatch)[0].content for _ in range(2))
    assert first == second
    assert first.count(b"L") == 17  # The diagonal of 56.6 over a spacing of 3.175, less the corners.


def test_a_line_in_a_screen_colour_shows_on_paper():
    figure, _ = read(lambda model: [model.add_circle((0, 0), color, {"color": color}) for color in (1, 2, 7)])
    assert re.findall(rb'stroke="(#\w+)"', figure.content) == [b"#ff0000", b"#9e9e00", b"#000000"]


def draw_copies(model):
    model.doc.blocks.new("b0").add_circle((0, 0), 1)
    for level in range(1, 9):
        block = model.doc.blocks.new(f"b{level}")
        for place in range(10):
            block.add_blockref(f"b{level - 1}", (place, 0))
    model.add_blockref("b8", (0, 0))


def draw_circle_of_blocks(model):
    model.doc.blocks.new("a").add_blockref("a", (0, 0))
    model.add_blockref("a", (0, 0))


@pytest.mark.parametrize("draw", [draw_copies, draw_circle_of_blocks, lambda model: hatch(model, 0.001)])
def test_a_small_file_that_draws_too_much_is_refused(monkeypatch, draw):
    monkeypatch.setattr(limits, "DRAWING_PARTS", 500)
    figure, (finding,) = read(draw)
    assert (figure, finding.code) == (None, "source.limit")


def test_its_labels_are_filled_in_and_translated(tmp_path):
    def draw(model):
        model.add_linear_dim((0, 9), (0, 0), (60, 0), text="{{ L = }}").render()
        model.add_text("Terminal box", height=1).set_placement((0, -5))

    files = {
        "catalog.yaml": "format: 1\ntitle: '1'\nlanguages: [en, de]\n",
        "figures/motor.dxf": make_dxf(draw),
        "tables/motors.yaml": "title: '1'\ndatasheets: rows\nfigure: motor\ncolumns: {L: {unit: mm}}\n"
        "rows: {M: {L: 7.5}}",
        "i18n/de.po": 'msgid "Terminal box"\nmsgstr "Klemmenkasten"\n',
    }
    report = truesheet.build(write_project(tmp_path, files), format="pdf", only="datasheets", jobs=1)
    assert not report.findings
    (text,) = page_texts(report.out / "demo/de/datasheets/m.pdf")
    assert re.search("L ?= ?7,5", text)
    assert "Klemmenkasten" in text
