"""The guide to writing chapters: its examples are one catalog, which prints what the page says."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import pypdfium2
import pytest
from PIL import Image
from printed import page_texts

from truesheet.directives.registry import DIRECTIVES

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "chapters.md").read_text("utf-8")
script = SimpleNamespace(**runpy.run_path(str(DOCS / "_generate/chapter_pictures.py")))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Any error or warning fails this build."""
    root = tmp_path_factory.mktemp("guide")
    site = script.build_examples(root)
    with pypdfium2.PdfDocument(site / "catalog.pdf") as pdf:
        pages = [" ".join(text.split()) for text in page_texts(site / "catalog.pdf")]
        yield SimpleNamespace(root=root, site=site, pdf=pdf, pages=pages, starts=script.find_chapters(root, pdf))


@pytest.mark.parametrize("kind", DIRECTIVES)
def test_each_directive_has_a_section_with_an_example_and_its_picture(kind):
    (section,) = (part for part in PAGE.split("\n### ") if part.partition("\n")[0].endswith(f"`{{{kind}}}`"))
    name, example = re.search(r"^:caption: \S+/chapters/(\S+)\.md\n(.*?)^!\[", section, re.M | re.S).groups()
    assert f"```{{{kind}}}" in example
    assert f"](images/chapters/{name}.png)" in section


def test_the_pictures_are_small_and_those_of_the_examples(built):
    kept = {path.stem: path for path in script.PICTURES.iterdir()}
    drawn = dict(script.draw_printed(built.root, built.pdf))
    assert set(kept) == {*drawn, "calculator"} == set(re.findall(r"images/chapters/(\S+)\.png", PAGE))
    assert sum(path.stat().st_size for path in kept.values()) < 600_000
    for name, picture in drawn.items():
        with Image.open(kept[name]) as stored:
            assert stored.size == pytest.approx(picture.size, rel=0.15), f"{name}: run chapter_pictures.py"


@pytest.mark.parametrize(
    ("chapter", "words"),
    [
        ("text", "up to 4.0 kW, and the smallest weighs 12 kg"),
        ("overview", "For conveyors"),
        ("opening", "Aluminium housing"),
        ("two-columns", "check its direction"),
        ("side-by-side", "Mass over output"),
        ("table", "All values hold at 50 Hz."),
        ("figure", "Motor on feet"),
        ("chart", "Rated point"),
        ("order-code", "Mounting"),
        ("formula", "Lifting speed"),
        ("example", "1.23 kW"),
        ("calculator", "1.23 kW"),
        ("note", "Warning"),
        ("form", "With a brake"),
        ("contents", "Bearings, page"),
        ("errata", "91 kg 19 kg"),
    ],
)
def test_an_example_is_printed_and_on_the_site(built, chapter, words):
    assert words in built.pages[built.starts[chapter]]
    assert (built.site / f"{chapter}.html").exists()


def test_the_spread_and_the_back_cover_are_on_their_sides(built):
    left = built.starts["spread"]
    assert left % 2 == 1
    assert "Motors that fit" in built.pages[left + 1]
    assert len(built.pages) % 2 == 0
    assert "Sampletown" in built.pages[-1]
