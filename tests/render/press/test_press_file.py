"""A small catalog with each kind of paint, and with each fault that preflight names."""

import base64
import io

import numpy
import pikepdf
import pytest
from PIL import Image, ImageDraw
from printed import table
from projects import marked, write_project
from separations import MM, PROFILE, find_rgb, list_inks, needs_ghostscript, read_texts, separate

import truesheet

pytestmark = needs_ghostscript
OPTIONS = {"press": True, "draft": True, "format": "pdf", "jobs": 1}
THEME = """
    colors: {accent: "#0064c8", tint: "#ccddee"}
    crop_marks: true
    press:
      profile: press.icc
      bleed: 4 mm
      pages: 4
      inks:
        accent: [100, 50, 0, 10]
        tint: [20, 0, 10, 0]
        warning: [90, 100, 100, 60]
    """
CSS = """
    h2 { background: linear-gradient(to right, red, transparent) }
    h3 { border: .1pt solid #333; color: #222 }
    h4 { color: oklch(60% .2 30) }
    h5 { background: device-cmyk(1 1 1 1) }
    h6 { background: #80b2e4; margin-left: -15mm }
    .watermark { top: 85% }
    """
CHAPTER = """
    # Paints

    ## Gradient
    ### Thin
    #### Lab
    ##### Heavy
    ###### Tint

    ```{image} mix
    ```

    ```{image} small, grey, heavy, logo
    ```
    """


def save(image, kind):
    image.save(saved := io.BytesIO(), kind)
    return saved.getvalue()


def draw_mix(photo):
    stops = '<stop stop-color="#fff"/><stop offset="1" stop-color="blue" stop-opacity=".5"/>'
    paints = ['fill="url(#g)"', 'fill="url(#p)"', 'fill="green" mask="url(#m)"', 'fill="url(#again)"']
    paints += ['fill="none" stroke="#333a40" stroke-width=".03"', 'fill="purple" opacity=".5"']
    return f"""<svg xmlns="http://www.w3.org/2000/svg" width="140mm" height="20mm" viewBox="0 0 140 20">
        <radialGradient id="g">{stops}</radialGradient>
        <linearGradient id="again" x2=".2" spreadMethod="reflect">{stops}</linearGradient>
        <pattern id="p" width="3" height="3" patternUnits="userSpaceOnUse"><path d="M0 0L3 3" stroke="#08c"/></pattern>
        <mask id="m"><rect x="40" width="18" height="18" fill="url(#g)"/></mask>
        {"".join(f'<rect x="{20 * n}" width="18" height="18" {paint}/>' for n, paint in enumerate(paints))}
        <image x="120" width="18" height="18" href="data:image/jpeg;base64,{base64.b64encode(photo).decode()}"/>
        </svg>"""


def list_files():
    photo, logo = save(Image.new("RGB", (90, 90), "#c03020"), "JPEG"), Image.new("RGBA", (900, 900))
    ImageDraw.Draw(logo).ellipse((0, 0, 900, 900), fill="#ccddee")
    return {
        "catalog.yaml": "format: 1\ntitle: Nuts & <Bolts>\nlanguages: [en]\ntheme: t\nchapters: [paints, wide]\n",
        "chapters/paints.md": CHAPTER,
        "chapters/wide.md": "# Wide\n\n```{table} bolts\n```\n",
        "tables/bolts.yaml": table(2, 30),
        "figures/mix.svg": draw_mix(photo),
        "figures/small.jpg": photo,
        "figures/grey.jpg": save(Image.new("RGB", (900, 900), "#808080"), "JPEG"),
        "figures/heavy.jpg": save(Image.new("CMYK", (900, 900), (255, 255, 255, 204)), "JPEG"),
        "figures/logo.png": save(logo, "PNG"),
        "themes/t/theme.yaml": THEME,
        "themes/t/print.css": CSS,
        "themes/t/press.icc": PROFILE.read_bytes(),
    }


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return write_project(tmp_path_factory.mktemp("press"), list_files())


@pytest.fixture(scope="module")
def report(project):
    return truesheet.build(project, **OPTIONS)


@pytest.fixture(scope="module")
def path(report):
    return report.out / "demo/en/catalog-press.pdf"


def test_preflight_names_each_fault_at_its_line(report):
    found = [(f.code, f.file.rpartition("/")[2], f.line, f.severity) for f in report.findings if "press" in f.code]
    assert sorted(found) == [
        ("press.bleed", "paints.md", 7, "warning"),
        ("press.color", "paints.md", 9, "error"),
        ("press.color", "print.css", 3, "error"),
        ("press.hairline", "paints.md", 9, "warning"),
        ("press.hairline", "print.css", 2, "warning"),
        ("press.ink", "paints.md", 12, "warning"),
        ("press.ink", "print.css", 4, "warning"),
        ("press.ink", "theme.yaml", 10, "warning"),
        ("press.mismatch", "theme.yaml", 10, "warning"),
        ("press.resolution", "paints.md", 9, "warning"),
        ("press.resolution", "paints.md", 12, "warning"),
    ]
    messages = {f.message: marked(f) for f in report.findings}
    assert messages["the inks in heavy.jpg add up to 380 %, and the limit is 300 %"] == "heavy"
    assert messages["a photo in mix.svg is printed with 127 ppi, and 'min_ppi' is 225"] == "mix"
    assert messages["a line in mix.svg is printed 0.09 pt wide, and a plate holds none under 0.25 pt"] == "mix"


def test_no_rgb_is_left_even_of_what_was_not_understood(path):
    assert find_rgb(path) == set()
    assert find_rgb(path.with_name("catalog.pdf")) >= {"/Lab", "/DeviceRGB", "rg", "cs"}


def test_the_plates_have_the_given_inks_their_tints_and_grey_in_black(path, tmp_path):
    inks = list_inks(separate(path, tmp_path, 3), least=300)
    accent, half_of_it, logo, photo_as_given = (100, 50, 0, 10), (50, 25, 0, 5), (20, 0, 10, 0), (100, 100, 100, 80)
    assert inks >= {accent, half_of_it, logo, photo_as_given}
    assert any(mix[:3] == (0, 0, 0) and 50 < mix[3] < 70 for mix in inks)
    assert any(cyan < 25 and magenta > 85 and yellow > 85 and 0 < black < 20 for cyan, magenta, yellow, black in inks)


def test_black_text_overprints_its_ground(path, tmp_path):
    assert (20, 0, 10, 100) in list_inks(separate(path, tmp_path, 4, 144), least=300)


def test_it_says_that_it_is_pdf_x_4_for_this_profile(path):
    with pikepdf.open(path) as pdf:
        (intent,), xmp, info = pdf.Root.OutputIntents, pdf.open_metadata(), pdf.docinfo
        assert (pdf.pdf_version, pdf.check_pdf_syntax(), len(pdf.trailer.ID)) == ("1.6", [], 2)
        assert (intent.S, intent.DestOutputProfile.N) == ("/GTS_PDFX", 4)
        assert intent.DestOutputProfile.read_bytes() == PROFILE.read_bytes()
        assert "SWOP" in str(intent.OutputConditionIdentifier)
        assert xmp["{http://www.npes.org/pdfx/ns/id/}GTS_PDFXVersion"] == info.GTS_PDFXVersion == "PDF/X-4"
        assert xmp["dc:title"] == info.Title == "Nuts & <Bolts>"
        assert (xmp["pdf:Trapped"], info.Trapped) == ("False", pikepdf.Name("/False"))
        assert all(xmp[key] for key in ("xmpMM:DocumentID", "xmpMM:VersionID", "xmp:CreateDate", "xmp:MetadataDate"))
        mappings = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary | pikepdf.Stream)]
        fonts = [each for each in mappings if each.get("/Type") == "/FontDescriptor"]
        assert fonts and all("/FontFile2" in font or "/FontFile3" in font for font in fonts)
        assert {str(page.Group.CS) for page in pdf.pages} == {"/DeviceCMYK"}
        assert not any("/Interpolate" in each for each in mappings)


def test_all_pages_are_upright_with_their_boxes_and_crop_marks_on_each_plate(path, tmp_path):
    with pikepdf.open(path) as press, pikepdf.open(path.with_name("catalog.pdf")) as download:
        assert any(page.MediaBox[2] > page.MediaBox[3] for page in download.pages)
        assert all(list(page.MediaBox) == list(page.TrimBox) for page in download.pages)
        boxes = ("/MediaBox", "/BleedBox", "/TrimBox")
        sizes = {tuple(round(float(x) / MM, 1) for box in boxes for x in page[box]) for page in press.pages}
    assert sizes == {(0, 0, 230, 317, 6, 6, 224, 311, 10, 10, 220, 307)}
    plates = separate(path, tmp_path, 1)
    above = plates[: int(5.5 * MM)]
    assert list_inks(above) == {(0, 0, 0, 0), (100, 100, 100, 100)}
    assert set(numpy.round(numpy.nonzero(above[..., 0])[1] / MM)) == {10, 220}


def test_without_a_back_cover_blank_pages_come_last_and_a_draft_marks_them(path):
    texts, download = read_texts(path), read_texts(path.with_name("catalog.pdf"))
    assert [sorted(text) for text in texts[:5]] == [sorted(text) for text in download[:2]] + [
        sorted(download[2].replace("Lab", "", 1)),
        *map(sorted, download[3:]),
    ]
    assert texts[5:] == ["DRAFT"] * 3


def test_the_cache_and_other_processes_give_the_same_bytes(project, report, path, tmp_path):
    first = path.read_bytes()
    path.unlink()
    again = truesheet.build(project, **OPTIONS)
    assert (again.rendered, again.findings, path.read_bytes()) == (0, report.findings, first)
    for shard in ("1/2", "2/2"):
        truesheet.build(project, **OPTIONS | {"jobs": 2}, shard=shard, out=tmp_path)
    assert (tmp_path / "demo/en/catalog-press.pdf").read_bytes() == first
