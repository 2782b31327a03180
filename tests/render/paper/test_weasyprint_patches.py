"""Each patch gives what WeasyPrint gives without it."""

from typing import NamedTuple

import numpy
import pypdfium2
import pytest
import weasyprint
from printed import SPECIMEN, table
from projects import write_project

import truesheet
from truesheet.model.theme import Theme
from truesheet.render.paper import engine, weasyprint_patches

TEMPLATE = """
<p><a href="https://example.org">Link</a> <q>Said <q>twice</q></q></p>
<p dir="rtl">Right</p><div dir="rtl"><ul><li>One</li></ul><dl><dt>Term</dt><dd>Meaning</dd></dl></div>
<ol style="list-style-type: lower-roman"><li>One<ol style="list-style-type: upper-alpha"><li>Two</li></ol></li></ol>
<p>Open <b>bold<p>and <i>crossed</b> tags</i><table><tr><td>No body</table>
{{ content }}
"""
CSS = "h1 { display: list-item; list-style: lower-roman inside } .kind { float: footnote }"
PROSE = """
# Lists & signs

A [link](https://example.org), "quotes", `a  <b>  &amp;` and a\\
break.

- One
  - Two
    1. Three
       - Four
"""


class Laid(NamedTuple):
    """A document that a build laid out, and the same by WeasyPrint alone."""

    source: weasyprint.HTML
    document: weasyprint.Document
    plain_source: weasyprint.HTML
    boxes: list
    plain_boxes: list


def record_layouts(project, out, **options):
    laid = []

    class Recorded(weasyprint_patches.Source):
        """The patched source, which also has the unpatched one laid out."""

        def __init__(self, html, *flags, **options):
            super().__init__(html, *flags, **options)
            self.plain = weasyprint.HTML(string=html, **options)

        def render(self, *arguments, **options):
            document = super().render(*arguments, **options)
            plain = self.plain.render(*arguments, **options)
            laid.append(Laid(self, document, self.plain, list_boxes(document), list_boxes(plain)))
            return document

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(engine, "Source", Recorded)
        truesheet.build(project, jobs=1, lang="en", format="pdf", out=out, **options)
    assert laid
    return laid


@pytest.fixture(scope="module")
def specimen(tmp_path_factory):
    return record_layouts(truesheet.load(SPECIMEN), tmp_path_factory.mktemp("specimen"), only="catalog")


def list_elements(source):
    return [
        (each.tag, each.attrib, each.text or "", each.tail or "", len(each)) for each in source.etree_element.iter()
    ]


def list_boxes(document):
    places = ("position_x", "position_y", "width", "height", "text")
    styles = ("color", "text_decoration_line", "font_size", "direction", "visibility")
    return [
        (type(box).__name__, *(getattr(box, name, None) for name in places), *(box.style[name] for name in styles))
        for page in document.pages
        for box in page._page_box.descendants(placeholders=True)
    ]


def draw_both(document, scale, **options):
    """The pixels of the first page, with our rules and with WeasyPrint's."""
    with engine.capture_log():
        contents = engine.write(document, {}, lambda *_: None), document.write_pdf()
    for content in contents:
        with pypdfium2.PdfDocument(content) as pdf:
            yield pdf[0].render(scale, **options).to_numpy().copy()


def count_cells(page):
    return sum(box.element_tag == "td" for box in page._page_box.descendants())


def count_strays(image, other):
    """The pixels of `image` that are darker than all that `other` has within one pixel of them."""
    rows, columns = numpy.nonzero(image != other)
    around = numpy.array([other[rows + down, columns + right] for down in (-1, 0, 1) for right in (-1, 0, 1)])
    # Where two smoothed rules meet, a quarter of the paper shows through their seam.
    own = image[rows, columns].astype(int)
    return numpy.count_nonzero(own + (255 - own) // 4 < around.min(0))


def test_the_parser_gives_the_same_elements(specimen):
    for laid in specimen:
        assert list_elements(laid.source) == list_elements(laid.plain_source)


def test_the_trimmed_styles_give_the_same_boxes(specimen):
    for laid in specimen:
        assert laid.boxes == laid.plain_boxes


@pytest.mark.parametrize(
    ("files", "only"),
    [
        ({"themes/own/templates/datasheet.html": TEMPLATE}, "datasheets"),
        ({"themes/own/print.css": CSS}, "datasheets"),
        ({}, "catalog"),
    ],
    ids=["template", "css", "prose"],
)
def test_what_the_specimen_lacks_gives_the_same_elements_and_boxes(tmp_path, files, only):
    common = {
        "catalog.yaml": "format: 1\ntitle: Fixings\nlanguages: [en]\ntheme: own\nchapters: [lists]\n",
        "chapters/lists.md": PROSE + "\n```{table} t\n```\n",
        "tables/t.yaml": table(1, more="datasheets: rows\n"),
        "themes/own/theme.yaml": "paper: A4\n",
    }
    for laid in record_layouts(write_project(tmp_path, common | files), tmp_path / "out", only=only):
        assert list_elements(laid.source) == list_elements(laid.plain_source)
        assert laid.boxes == laid.plain_boxes


def test_the_rules_of_the_specimen_have_the_same_pixels(specimen):
    """PDFium moves a rectangle's edges to whole pixels, and smooths a frame's. Here a pixel is 1/10 pt."""
    pages = [(laid.document, page) for laid in specimen for page in laid.document.pages]
    document, page = max(pages, key=lambda pair: count_cells(pair[1]))
    patched, plain = (each.squeeze() for each in draw_both(document.copy([page]), 10, grayscale=True))
    assert (count_strays(patched, plain), count_strays(plain, patched)) == (0, 0)


@pytest.mark.parametrize(
    "css",
    [
        "",
        "border-top-color: rgb(200 0 0 / 40%)",
        "border-top-color: transparent",
        "border-top-style: dashed",
        "border-left: 4px solid blue",
        "border-right: 4px solid blue",
        "border-bottom: 4px solid blue",
        "border-radius: 12px",
        "border-top-right-radius: 30%",
        "border-image: linear-gradient(to right, blue, lime) 1",
        "columns: 2; column-rule: 4px solid blue",
        "visibility: hidden",
    ],
)
def test_a_rule_that_a_theme_styles_has_the_same_pixels(css):
    rules = f"@page {{ size: 200px 100px; margin: 8px }} td {{ width: 80px; border-top: 8px solid red; {css} }}"
    html = '<table style="border-collapse: separate"><tbody><tr><td>a<br>b</td></tr></tbody></table>'
    document = engine.load_engine(Theme()).lay_out(html, rules, {}, {})
    assert numpy.array_equal(*draw_both(document, 4))
