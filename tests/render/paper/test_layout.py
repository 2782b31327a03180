"""Columns, cards, pictures, page breaks and both covers, read back from one catalog."""

import io
import shutil
import subprocess
from pathlib import Path

import pdfplumber
import pypdfium2
import pytest
import zxingcpp
from commands import run
from PIL import Image
from printed import built, page_texts, table
from projects import write_project

import truesheet

MM = 72 / 25.4
ADDRESS = "https://example.com/größen?a=1&b=2"
FORGE = Path(__file__).parents[2] / "compatibility/format1/themes/forge"


def photo():
    Image.new("RGB", (1500, 1000), "#c02020").save(stream := io.BytesIO(), "JPEG")
    return stream.getvalue()


FILES = {
    "catalog.yaml": "title: Demo\ncover: photo\nback: back\ntheme: t\nchapters: [range, bolts]\n",
    "themes/t/theme.yaml": "bleed: 3 mm\n",
    "figures/photo.jpg": photo(),
    "figures/mark.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="12mm" height="12mm" viewBox="0 0 9 9">'
    '<circle r="4"/></svg>',
    "tables/bolts.yaml": table(3, 4, more="datasheets: rows\nfigure: photo\n"),
    "tables/nuts.yaml": table(3, 4, "Nuts"),
    "tables/families.yaml": """
        title: Families
        notes: {dry: When dry.}
        columns:
          photo: {type: picture}
          chapter: {type: text, hidden: true}
          F: {label: Load, unit: kN, note: dry}
        groups:
          light:
            label: Light bolts
            shared: {photo: photo, chapter: bolts}
            rows: {a: {F: 12.0}, b: {F: 2.50}, c: {F: on request}}
          heavy:
            label: Heavy bolts
            shared: {photo: mark, chapter: "#section-sizes"}
            rows: {d: {F: 40}}
    """,
    "chapters/range.md": f"""
        # Range

        ````{{columns}}
        First {"word " * 90}last.
        ````

        ```{{cards}} families
        link: chapter
        ```
    """,
    "chapters/bolts.md": """
        ```{pagebreak}
        to: right
        ```
        # Bolts

        ````{columns} 3:2
        ```{image} photo
        alt: A bolt
        ```

        ---

        - Galvanised

        ```{image} mark, mark
        alt: [One mark, Another mark]
        ```
        ````

        ```{pagebreak}
        to: right
        ```

        ````{columns}
        ## Sizes

        ```{table} bolts
        ```
        ```{table} nuts
        ```
        ````

        ```{pagebreak}
        ```
    """,
    "chapters/back.md": f"# Ask us\n\nSee [](#section-sizes).\n\n```{{qr}} {ADDRESS}\ntitle: Our site\n```\n",
}
RANGE, OPENING, SIZES, BACK = 2, 4, 6, 9


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return built(tmp_path_factory.mktemp("layout"), FILES, pdf_variant="pdf/ua-1")


@pytest.fixture(scope="module")
def pdf(folder):
    with pdfplumber.open(folder / "catalog.pdf") as opened:
        yield opened


def find_word(page, text):
    return next(word for word in page.extract_words(x_tolerance=1.2) if word["text"] == text)


def test_the_cover_photo_fills_the_bleed(folder):
    image = pypdfium2.PdfDocument(folder / "catalog.pdf")[0].render().to_pil()
    assert image.width == pytest.approx(216 * MM, abs=1)
    for corner in ((0, 0), (image.width - 2, 0), (0, image.height * 2 // 5)):
        assert image.getpixel(corner)[:3] == pytest.approx((192, 32, 32), abs=6)


def test_blank_pages_put_each_page_on_its_side_and_the_contents_count_them(folder):
    texts = page_texts(folder / "catalog.pdf")
    assert [number for number, text in enumerate(texts, 1) if not text] == [4, 6, 9]
    assert texts[OPENING].startswith("2 Bolts")
    assert "Bolts 5 2.1 Sizes 7 Index of part numbers 8" in texts[1].replace(" .", "")


def test_a_link_leads_to_its_page_behind_blank_ones(folder):
    marks = {
        mark.get_title(): mark.get_dest().get_index()
        for mark in pypdfium2.PdfDocument(folder / "catalog.pdf").get_toc()
    }
    assert (marks["2 Bolts"], marks["2.1 Sizes"]) == (OPENING, SIZES)


def test_text_flows_into_the_second_column(pdf):
    first, last = (find_word(pdf.pages[RANGE], text) for text in ("First", "last."))
    assert first["x0"] < 20 * MM and last["x0"] > 105 * MM
    assert last["top"] - first["top"] < 25 * MM


def test_a_card_has_the_range_of_its_group_and_its_page(folder):
    text = page_texts(folder / "catalog.pdf")[RANGE]
    for part in ("Light bolts Heavy bolts", "2.50–12.0 kN, on request", "40 kN", "page 5 → page 7 →", "1) When dry."):
        assert part in text


def test_features_stand_beside_the_photo(pdf):
    (image,), word = pdf.pages[OPENING].images, find_word(pdf.pages[OPENING], "Galvanised")
    assert image["width"] == pytest.approx(180 * 0.96 * 0.6 * MM, abs=1)
    assert word["x0"] > image["x1"] and image["top"] < word["top"] < image["bottom"]


def test_tables_are_fitted_to_their_columns(pdf):
    page = pdf.pages[SIZES]
    assert max(word["x1"] for word in page.extract_words() if word["top"] == find_word(page, "B3")["top"]) < 105 * MM
    assert 105 * MM < find_word(page, "N1")["x0"] < 115 * MM


def test_the_back_is_a_left_page_without_a_number_and_its_code_is_read(folder, pdf):
    assert len(pdf.pages) == BACK + 1
    assert page_texts(folder / "catalog.pdf")[BACK] == "Ask us See Section 2.1, page 7. Our site Demo"
    assert not pdf.pages[BACK].images
    image = pypdfium2.PdfDocument(folder / "catalog.pdf")[BACK].render(scale=2).to_pil()
    assert [code.text for code in zxingcpp.read_barcodes(image)] == [ADDRESS]


def test_a_default_datasheet_has_its_photo_beside_its_values(folder):
    with pdfplumber.open(folder / "datasheets/b1.pdf") as sheet:
        (page,) = sheet.pages
        (image,), word = page.images, find_word(page, "1000.5")
        assert word["x0"] > image["x1"] and word["top"] < image["bottom"]


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_verapdf_confirms_the_tags(folder):
    files = [folder / "catalog.pdf", folder / "datasheets/b1.pdf"]
    ran = subprocess.run(["verapdf", "--flavour", "ua1", *files], capture_output=True, text=True, check=False)
    assert ran.stdout.count('isCompliant="true"') == 2, ran.stdout


def test_on_the_site_columns_stack_on_a_phone_and_a_card_is_a_link(folder, page):
    for width, is_beside in ((1200, True), (375, False)):
        page.set_viewport_size({"width": width, "height": 800})
        page.goto((folder / "bolts.html").as_uri())
        picture, feature = page.get_by_alt_text("A bolt").bounding_box(), page.get_by_text("Galvanised").bounding_box()
        assert (feature["x"] > picture["x"] + picture["width"]) == is_beside
        assert page.evaluate("document.documentElement.scrollWidth") == width
    page.goto((folder / "range.html").as_uri())
    page.locator(".card").last.click()
    page.wait_for_url("**/bolts.html#section-sizes")
    page.goto((folder / "index.html").as_uri())
    assert [code.text for code in zxingcpp.read_barcodes(Image.open(io.BytesIO(page.locator(".qr").screenshot())))] == [
        ADDRESS
    ]


def test_each_text_is_for_the_translators(tmp_path):
    write_project(tmp_path, {**FILES, "catalog.yaml": FILES["catalog.yaml"] + "languages: [en, de]\n"})
    run(tmp_path, "i18n", "update")
    written = (tmp_path / "i18n/de.po").read_text("utf-8")
    for text in ("A bolt", "Another mark", "Galvanised", "Light bolts", "Load", "When dry.", "Ask us", "Our site"):
        assert f'msgid "{text}"' in written
    assert ADDRESS not in [line[7:-1] for line in written.splitlines() if line.startswith("msgid")]


def test_a_theme_of_the_first_release_keeps_its_cover_and_shows_the_new_blocks(tmp_path):
    own = {f"themes/t/{path.relative_to(FORGE)}": path.read_bytes() for path in FORGE.rglob("*") if path.is_file()}
    folder = built(tmp_path, {**FILES, **own, "themes/t/theme.yaml": "paper: Letter\n"}, product="B1")
    texts = page_texts(folder / "catalog.pdf")
    assert "cover|" in texts[0] and "from print.css" in texts[0]
    assert "opening|2|Bolts|" in texts[OPENING] and "Galvanised" in texts[OPENING]
    assert "Ask us" in texts[-1] and "furniture|" not in texts[-1]
    assert "Ask us" in (folder / "index.html").read_text("utf-8")
    assert "datasheet|B1|" in page_texts(folder / "datasheets/b1.pdf")[0]
    with pdfplumber.open(folder / "catalog.pdf") as pdf:
        assert pdf.pages[0].images[0]["width"] == pytest.approx(150 * MM, abs=1)


def test_css_for_the_covers_picture_keeps_it_whole(tmp_path):
    files = {"catalog.yaml": "title: D\ncover: photo\ntheme: t\n", "figures/photo.jpg": FILES["figures/photo.jpg"]}
    folder = built(tmp_path, {**files, "themes/t/print.css": ".cover-picture { top: 140mm }"}, format="pdf")
    with pdfplumber.open(folder / "catalog.pdf") as pdf:
        assert pdf.pages[0].images[0]["top"] == pytest.approx(140 * MM, abs=2)


def test_preflight_sees_into_columns_cards_and_the_back(tmp_path):
    wide = "{{ t['" + "W" * 40 + "'] }}"
    files = {
        "catalog.yaml": "title: D\nback: b\nchapters: [a]\n",
        "tables/t.yaml": f"title: T\ncolumns: {{L: {{type: text}}}}\nrows: {{{'W' * 40}: {{L: {'M' * 60}}}}}\n",
        "chapters/a.md": f"# A\n\n````{{columns}}\n{wide}\n\n---\n````\n\n````{{columns}} 4\n{wide}\n````\n\n"
        f"```{{cards}} t\ntitle: 漢\n```\n",
        "chapters/b.md": "Line\n\n" * 60,
    }
    found = truesheet.build(write_project(tmp_path, files), format="pdf", jobs=1).findings
    places = {(each.code, Path(each.file).name, each.line) for each in found}
    assert {("preflight.overflow", "a.md", 4), ("preflight.overflow", "a.md", 10)} <= places
    assert any("its card" in each.message for each in found)
    assert ("preflight.glyph", "a.md", 14) in places
    assert any("its column" in each.message for each in found)
    assert any("back cover does not fit" in each.message for each in found)
