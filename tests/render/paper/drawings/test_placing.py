import io
import os
import subprocess
import sys

import pdfplumber
import pikepdf
import pytest
from fontTools import subset
from fontTools.ttLib import TTFont
from pictures import show_page
from printed import built, catalog_pdf, page_texts, table
from projects import write_project

import truesheet
from truesheet.render.fonts import BUILT_IN

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20" width="90mm">\n{}</svg>'
FIGURE = "```{figure} f\n```\n"
THEMED = {"catalog.yaml": "title: Demo\ntheme: own\n", "tables/t.yaml": table(1, more="datasheets: rows\nfigure: f\n")}


def label(text, more=""):
    return SVG.format(f'<text x="2" y="12" font-size="6"{more}>{text}</text>')


def build_sheet(root, files):
    return next(built(root, {**THEMED, **files}, format="pdf", only="datasheets").rglob("*.pdf"))


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    wide = table(1, columns=22, title="Wide").replace("c0: {unit: mm}", "c0: {type: text}")
    files = {
        "catalog.yaml": "title: Demo\ntheme: own\ncover: cover\nchapters: [a, b]\n",
        "themes/own/theme.yaml": "logo: logo.svg\n",
        "themes/own/logo.svg": label("Maker"),
        "figures/cover.svg": label("Front"),
        "figures/f.svg": label("Bore 12.5"),
        "figures/icon.svg": label("Icon"),
        "tables/wide.yaml": wide.replace("c0: 1000.5", 'c0: {text: "![An icon](icon)"}'),
        "chapters/a.md": "# A\n\n```{figure} f\nalt: The bore\n```\n",
        "chapters/b.md": f"# B\n\n{FIGURE}\n## C\n\n```{{table}} wide\n```\n",
    }
    return catalog_pdf(tmp_path_factory.mktemp("catalog"), files, pdf_variant="pdf/ua-1")


def test_lettering_is_text_on_the_cover_in_a_logo_and_in_a_cell_of_a_turned_page(catalog):
    pages = page_texts(catalog)
    assert all(word in pages[0] for word in ("Front", "Maker"))
    assert sum("Bore 12.5" in page for page in pages) == 2
    with pdfplumber.open(catalog) as pdf:
        (turned,) = (page for page in pdf.pages if page.width > page.height)
        assert "Icon" in "".join(character["text"] for character in turned.chars)


def test_a_drawing_is_a_tagged_figure_and_is_stored_once(catalog):
    with pikepdf.open(catalog) as pdf:
        forms = {each.objgen for page in pdf.pages for name, each in page.Resources.XObject.items() if name[1] == "i"}
        figures = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and each.get("/S") == "/Figure"]
        assert (len(forms), len(figures)) == (4, 5)
        assert {"The bore", "An icon"} <= {str(figure.Alt) for figure in figures}
        fonts = [pdf.get_object(form).Resources.Font.f0.DescendantFonts[0].FontDescriptor.FontFile2 for form in forms]
        assert max(len(font.read_raw_bytes()) for font in fonts) < 1500


def test_a_drawing_is_painted_in_its_turn(tmp_path):
    """It covers its own background, and a positioned box covers it."""
    css = (
        ".figure{position:relative}.figure img{background:#00f;padding-top:5mm}"
        ".figure::after{content:'';position:absolute;inset:15mm 0 0;background:#0f0}"
    )
    files = {"themes/own/theme.yaml": "{}", "themes/own/print.css": css}
    sheet = build_sheet(tmp_path, {**files, "figures/f.svg": SVG.format('<rect width="90" height="20" fill="red"/>')})
    page = show_page(sheet, scale=72 / 25.4 / 4)
    column = [page.getpixel((page.width // 3, y)) for y in range(page.height)]
    pure = [color for color in column if sorted(color) == [0, 0, 255]]
    assert list(dict.fromkeys(pure)) == [(0, 0, 255), (255, 0, 0), (0, 255, 0)]
    assert pure.count((255, 0, 0)) == pytest.approx(pure.count((0, 255, 0)), abs=2)


def test_a_drawing_is_set_in_the_themes_font_and_only_what_that_lacks_in_another(tmp_path):
    font, subsetter = TTFont(BUILT_IN / "fonts/SourceSans3-Semibold.ttf"), subset.Subsetter()
    subsetter.populate(unicodes=range(32, 127))
    subsetter.subset(font)
    font["name"].removeNames(nameID=6)
    font["name"].setName("Own", 6, 3, 1, 0x409)
    font.flavor = "woff"
    font.save(content := io.BytesIO())
    files = {
        "themes/own/theme.yaml": "fonts: {regular: own.woff}\n",
        "themes/own/own.woff": content.getvalue(),
        "figures/f.svg": label("qfjq\u202fζ ⊥ *z* <tspan>{math}`F_max`</tspan>", ' font-family="DejaVu Serif"'),
    }
    with pdfplumber.open(build_sheet(tmp_path, files)) as pdf:
        fonts = {c["text"]: c["fontname"].partition("+")[2] for c in pdf.pages[0].chars if c["text"] in "qjζ⊥z"}
    assert fonts == {"q": "Own", "j": "Own", "ζ": "SourceSans3-Regular", "⊥": "STIXTwoMath", "z": "SourceSans3-It"}


def test_an_image_of_the_theme_is_placed_too(tmp_path):
    files = {
        "themes/own/theme.yaml": "{}",
        "themes/own/print.css": "h1{background:url('größe 1.svg') no-repeat right}",
        "themes/own/größe 1.svg": SVG.format('<text y="12" style="font:bold 9px x">Seal</text>'),
        "figures/f.svg": SVG.format(""),
    }
    assert "Seal" in page_texts(build_sheet(tmp_path, files))[0]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<text x="80" y="12" font-size="6">1250.5</text>', "the label '1250.5' of a drawing runs past its edge"),
        (
            '<g opacity=".5" transform="translate(0 -11)"><path d="M0 0H9V9z"/><text y="12">12</text></g>',
            "the label '12' of a drawing runs past its edge",
        ),
        (
            '<path id="p" d="M0 9H9"/><text font-size="6"><textPath href="#p">1250</textPath></text>'
            '<text x="30" y="15" font-size="6">12500</text>',
            "the label '1250' of a drawing is not printed whole",
        ),
    ],
)
def test_a_label_that_is_not_whole_in_the_pdf_is_found(tmp_path, body, message):
    files = {"tables/t.yaml": THEMED["tables/t.yaml"], "figures/f.svg": SVG.format(body)}
    (finding,) = truesheet.build(write_project(tmp_path, files), jobs=1, format="pdf", only="datasheets").findings
    assert (finding.code, finding.severity, finding.message) == ("preflight.label", "warning", message)
    assert (finding.file, finding.line) == ("catalog_src/demo/figures/f.svg", 2)


def test_a_drawing_is_printed_without_the_files_that_it_names(tmp_path):
    body = '<image width="9" height="9" href="photo.png"/><image width="9" height="9" href="#a"/><text y="15">12</text>'
    files = {"tables/t.yaml": THEMED["tables/t.yaml"], "figures/f.svg": SVG.format(body)}
    report = truesheet.build(write_project(tmp_path, files), jobs=1, format="pdf", only="datasheets")
    assert [finding.code for finding in report.findings] == ["figure.removed"]
    assert " 12 " in page_texts(report.files[0])[0]


def test_another_process_writes_the_same_bytes(tmp_path):
    body = "".join(f'<text x="{n}0" y="9" font-size="5" opacity=".{n}">*{n}* ⊥</text>' for n in range(1, 8))
    sheet = build_sheet(tmp_path, {"themes/own/theme.yaml": "{}", "figures/f.svg": SVG.format(body)})
    options = ["--project", tmp_path, "--out", tmp_path / "other", "--format", "pdf", "--only", "datasheets"]
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    subprocess.run([sys.executable, "-m", "truesheet", "build", *options], check=True, env=environment)
    assert next((tmp_path / "other").rglob("*.pdf")).read_bytes() == sheet.read_bytes()
