"""The motor example, as its print shop gets it."""

import numpy
import pdfplumber
import pikepdf
import pytest
from ruamel.yaml import YAML
from separations import MM, PROFILE, find_rgb, list_inks, needs_ghostscript, read_texts, separate

import truesheet
from truesheet.api.starting import start_project

pytestmark = needs_ghostscript
ACCENT, TINT, SHEET = (100, 62, 8, 22), (7, 2, 0, 0), 16


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    start_project(root := tmp_path_factory.mktemp("motors") / "project", example="motors")
    (settings,) = root.glob("themes/*/theme.yaml")
    settings.with_name("press.icc").write_bytes(PROFILE.read_bytes())
    inks = {"accent": list(ACCENT), "tint": list(TINT)}
    YAML().dump({**YAML().load(settings), "press": {"profile": "press.icc", "pages": SHEET, "inks": inks}}, settings)
    report = truesheet.build(truesheet.load(root), press=True, lang="en", format="pdf", only="catalog", jobs=1)
    assert report.findings == ()
    return report.out / "motors/en"


def test_body_text_is_on_the_black_plate_alone(folder, tmp_path):
    """Where catalog.pdf has a letter in the colour of text, the other plates show only the ground."""
    zoom, letters = 2, 0
    with pdfplumber.open(folder / "catalog.pdf") as pdf:
        texts = read_texts(folder / "catalog.pdf")
        for word in ("Operatingconditions", "Drumtorque"):  # Prose, a note and a table; a worked example.
            number = max(n for n, text in enumerate(texts) if word in text)
            plates = separate(folder / "catalog-press.pdf", tmp_path, number + 1, 72 * zoom)
            dark = (c for c in pdf.pages[number].chars if max(c["non_stroking_color"]) < 0.2 and c["text"].isalnum())
            for letter in dark:
                edges = (round((letter[side] + 3 * MM) * zoom) for side in ("x0", "x1", "top", "bottom"))
                left, right, top, bottom = edges
                patch = plates[top:bottom, left:right]
                solid = patch[patch[..., 3] == 100]
                letters += len(solid) > 0
                assert list_inks(solid) <= {(0, 0, 0, 100), (*TINT[:3], 100)}, letter["text"]
    assert letters > 1000


def test_it_has_no_rgb(folder):
    assert find_rgb(folder / "catalog-press.pdf") == set()
    assert find_rgb(folder / "catalog.pdf") >= {"rg", "/DeviceRGB", "RGB"}


def test_its_pages_have_the_text_of_the_download_and_blank_ones_fill_the_sheet(folder):
    *inner, back = read_texts(folder / "catalog.pdf")
    blanks = -(len(inner) + 1) % SHEET
    assert blanks and back
    assert read_texts(folder / "catalog-press.pdf") == [*inner, *[""] * blanks, back]


def test_covers_and_thumb_tabs_fill_the_bleed(folder, tmp_path):
    with pikepdf.open(path := folder / "catalog-press.pdf") as pdf:
        last = len(pdf.pages)
    front, recto, verso, back = (separate(path, tmp_path, page) for page in (1, 3, 4, last))
    for cover in (front, back):
        assert all(numpy.all(edge.sum(axis=1) > 0) for edge in (cover[1, 1:-1], cover[1:500, 0], cover[1:500, -1]))
    assert ACCENT in list_inks(recto[:, -1].copy()) and ACCENT in list_inks(verso[:, 0].copy())


def test_only_the_download_has_links_and_it_has_no_bleed(folder):
    with pikepdf.open(folder / "catalog-press.pdf") as press, pikepdf.open(folder / "catalog.pdf") as download:
        assert not any("/Annots" in page.obj for page in press.pages)
        assert any(page.obj.get("/Annots") for page in download.pages)
        assert all(list(page.MediaBox) == list(page.TrimBox) for page in download.pages)
