"""A long table that is laid out in pieces has the pages of one layout."""

import shutil
import subprocess

import pikepdf
import pytest
from printed import catalog_pdf, page_pixels, table

from truesheet.render.paper import pages, pieces

SETTINGS = "format: 1\ntitle: Demo\nlanguages: [en]\nchapters: [a]\n"
# Few rows fill a page.
THEME = {"catalog.yaml": SETTINGS + "theme: tall\n", "themes/tall/theme.yaml": "{}"}
THEME["themes/tall/print.css"] = "body .data tbody td { padding-top: 14mm; padding-bottom: 14mm }"
NO_INDEX = "id: {index: false}\n"
CHAPTER = "# A\n\nBefore.\n\n```{{table}} t\n{}```\n\n## End\n\nAfter [](#table-t).\n"


def write_groups():
    rows = ("".join(f"      {name}{n}: {{d: {n}.5}}\n" for n in range(size)) for name, size in (("A", 14), ("B", 13)))
    groups = "".join(
        f"  {name}:\n    label: Series {name}\n    shared: {{s: {ord(name)}}}\n    rows:\n{own}"
        for name, own in zip("AB", rows, strict=True)
    )
    return f"title: Bolts\n{NO_INDEX}columns: {{d: {{unit: mm}}, s: {{unit: mm}}}}\ngroups:\n{groups}"


CASES = {
    "on its side, with sums, in pieces that are at first shorter than a page": (
        table(10, 26, more=NO_INDEX),
        "footer: [{label: Total, sum: [c0]}]\n",
        75,
    ),
    "merged cells and sub-headings": (write_groups(), "subheadings: true\n", 36),
}


@pytest.mark.parametrize("case", CASES)
def test_the_pages_are_those_of_one_layout(tmp_path, monkeypatch, case):
    text, options, cells = CASES[case]
    files = {**THEME, "tables/t.yaml": text, "chapters/a.md": CHAPTER.format(options)}
    # A table that is really long gets no such remedies.
    monkeypatch.setattr("truesheet.render.paper.layout._MOST_REMEDIES", 0)
    whole = catalog_pdf(tmp_path / "whole", files)
    counts, join = [], pages._join
    monkeypatch.setattr(pieces, "CELLS_IN_A_PIECE", cells)
    monkeypatch.setattr(pages, "_join", lambda parts: counts.append(len(parts)) or join(parts))
    cut = catalog_pdf(tmp_path / "cut", files)
    assert max(counts) > 1
    assert page_pixels(cut) == page_pixels(whole)
    assert list_destinations(cut) == list_destinations(whole)


def list_destinations(path):
    with pikepdf.open(path) as pdf:
        names = list(pdf.Root.Names.Dests.Names)
        return {str(n): (pikepdf.Page(to[0]).index, *to[2:4]) for n, to in zip(names[::2], names[1::2], strict=True)}


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_the_pieces_are_accessible(tmp_path, monkeypatch):
    monkeypatch.setattr(pieces, "CELLS_IN_A_PIECE", 27)
    chapter = CHAPTER.format("") + "\nKeep {math}`P <= 7.5 kN`.\n"
    path = catalog_pdf(
        tmp_path, {**THEME, "tables/t.yaml": table(14, more=NO_INDEX), "chapters/a.md": chapter}, pdf_variant="pdf/ua-1"
    )
    ran = subprocess.run(["verapdf", "--flavour", "ua1", path], capture_output=True, text=True, check=False)
    assert 'isCompliant="true"' in ran.stdout
