"""What `check` lets pass in a text is what the pages have."""

import re
from html import unescape

import pikepdf
import pytest
from printed import built
from projects import only_finding

# As it is typed, and the address that it leads to.
LINKS = {
    "[Call](tel:+4912345)": "tel:+4912345",
    "[Fax](<TEL:+49 123 46>)": "TEL:+49%20123%2046",
    "<mailto:sales@example.org>": "mailto:sales@example.org",
    "[Write](mailto:a@example.org?subject=Nuts%20%26%20bolts)": "mailto:a@example.org?subject=Nuts%20%26%20bolts",
    "[Shop](https://example.org/a%2Fb?q=1%232)": "https://example.org/a%2Fb?q=1%232",
    "[](http://example.org/)": "http://example.org/",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return built(tmp_path_factory.mktemp("links"), {"chapters/contact.md": "\n\n".join(LINKS)})


def test_each_outside_link_is_on_the_web_page_with_its_address(folder):
    addresses = re.findall(r'<a href="(\w+:[^"]*)">', (folder / "contact.html").read_text("utf-8"))
    assert list(map(unescape, addresses)) == list(LINKS.values())


def test_each_outside_link_is_in_the_pdf_with_its_address(folder):
    with pikepdf.open(folder / "catalog.pdf") as pdf:
        links = [each for page in pdf.pages for each in page.obj.get("/Annots", []) if "/A" in each]
        assert [str(link.A.URI) for link in links] == list(LINKS.values())


def test_an_address_of_another_kind_is_a_finding(tmp_path):
    assert only_finding(tmp_path, {"chapters/a.md": "[Get](ftp://example.org/a)"}).code == "chapter.link"


def test_a_picture_in_the_text_of_a_drawing_is_reported(tmp_path):
    drawing = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><text>![](plan)</text></svg>'
    finding = only_finding(tmp_path, {"chapters/a.md": "```{figure} plan\n```\n", "figures/plan.svg": drawing})
    assert (finding.code, finding.severity) == ("chapter.markdown", "warning")
