"""Page numbers take the place of zeros, and the page looks as if it had been laid out with them."""

import pytest
from printed import catalog_pdf, page_pixels, page_texts

from truesheet.render.jobs import Rendered
from truesheet.render.paper import citations, engine

SETTINGS = "format: 1\ntitle: Demo\nlanguages: [en]\nchapters: [a, b, late, c]\n"
PAGES = "\n```{pagebreak}\n```\n\nText.\n" * 8


def make_files(text, **more):
    chapters = {
        "a": "# A\n\nText.\n",
        "b": f"# B\n\nText.\n{PAGES}",
        "late": "# Late\n\nText.\n",
        "c": f"# C\n\n{text}\n",
    }
    return {"catalog.yaml": SETTINGS, **{f"chapters/{name}.md": own for name, own in chapters.items()}, **more}


@pytest.fixture
def layouts(monkeypatch):
    """The documents in which the last chapter was laid out."""
    found, lay_out = [], engine.Engine.lay_out

    def note(self, html, *others):
        found.extend([html] if "See " in html else [])
        return lay_out(self, html, *others)

    monkeypatch.setattr(engine.Engine, "lay_out", note)
    return found


def test_a_chapter_that_cites_pages_is_laid_out_once(tmp_path, monkeypatch, layouts):
    files = make_files(
        "See [](#chapter-a) and ([](#chapter-late)), with 123456789.\n\n" + "Words and [](#chapter-late). " * 12
    )
    filled = catalog_pdf(tmp_path / "filled", files)
    assert len(layouts) == 1
    assert "page 3 and (" in page_texts(filled)[-1]
    assert page_texts(filled)[-1].count("page 13") == 13
    monkeypatch.setattr(citations, "fill_in_citations", lambda _: Rendered())
    again = catalog_pdf(tmp_path / "again", files)
    assert len(layouts) == 3
    assert page_pixels(filled)[-1] == page_pixels(again)[-1]


def test_a_digit_that_the_chapter_lacks_needs_another_layout(tmp_path, layouts):
    text = page_texts(catalog_pdf(tmp_path, make_files("See [](#chapter-a).")))[-1]
    assert "page 3." in text
    assert len(layouts) == 2


@pytest.mark.parametrize("css", ["p { font-variant-numeric: proportional-nums }", "p a { display: inline-block }"])
def test_digits_of_unequal_width_or_in_another_box_need_another_layout(tmp_path, layouts, css):
    theme = {"themes/own/theme.yaml": "{}", "themes/own/print.css": css}
    files = make_files("See [](#chapter-late), with 123456789.", **theme) | {"catalog.yaml": SETTINGS + "theme: own\n"}
    assert "page 13," in page_texts(catalog_pdf(tmp_path, files))[-1]
    assert len(layouts) == 2
