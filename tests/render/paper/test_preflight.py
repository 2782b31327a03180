import json

import pytest
from printed import table
from projects import marked, write_project

import truesheet

THEMED = {"catalog.yaml": "format: 1\ntitle: T\nlanguages: [en]\ntheme: own\n", "tables/t.yaml": table(2)}
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">\n<text y="9">{}</text></svg>'


def stopped(root, files):
    report = truesheet.build(write_project(root, files), jobs=1, format="pdf")
    assert report.out is None
    assert not list(root.rglob("*.pdf"))
    return report.findings


@pytest.mark.parametrize(
    ("files", "file", "line"),
    [
        ({"chapters/a.md": "# A\n\nFine.\n\nA bolt\nfor 漢 use.\n"}, "a.md", 6),
        ({"tables/t.yaml": "title: T\ncolumns: {a: {type: text}}\nrows:\n  A: {a: x}\n  B: {a: 漢}\n"}, "t.yaml", 5),
        ({"chapters/a.md": "# A\n\n```{figure} f\n```\n", "figures/f.svg": SVG.format("漢")}, "f.svg", None),
    ],
)
def test_a_missing_glyph_is_found_at_its_line(tmp_path, files, file, line):
    (finding,) = stopped(tmp_path, files)
    assert (finding.code, "U+6F22" in finding.message) == ("preflight.glyph", True)
    assert finding.file.endswith(file)
    assert line is None or (finding.line, marked(finding)) == (line, "漢")


def test_a_formula_that_fills_its_line_stays_in_its_cell(tmp_path):
    """The column narrows by less than a piece's margin at a time, so one of the lines is just full."""
    names, formula = [f"y{number}" for number in range(30)], " + ".join(["x"] * 40)
    steps = {name: {"label": "Y", "formula": formula} for name in names}
    rules = {"calculations": {"c": {"title": "C", "inputs": {"x": {"label": "X"}}, "steps": steps}}}
    css = "".join(f".line:nth-of-type({n + 1}) > .what {{ width: {50 + n * 0.3:.1f}mm }}" for n in range(30))
    files = {"rules/r.yaml": json.dumps(rules), "chapters/a.md": "# A\n\n```{formula} c\n```\n"}
    files |= {"catalog.yaml": THEMED["catalog.yaml"] + "rules: [r]\nchapters: [a]\n", "themes/own/print.css": css}
    project = write_project(tmp_path, files)
    assert truesheet.build(project, jobs=1, format="pdf").findings == ()


def test_html_needs_no_glyph(tmp_path):
    assert truesheet.build(write_project(tmp_path, {"chapters/a.md": "# 漢\n"}), format="html").ok


def test_an_id_wider_than_the_page_is_an_overflow(tmp_path):
    findings = stopped(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{a: {{}}}}\nrows:\n  {'W' * 190}: {{a: 1}}\n"})
    assert {finding.code for finding in findings} == {"preflight.overflow"}
    assert all(finding.file.endswith("t.yaml") for finding in findings)


@pytest.mark.parametrize(
    ("css", "code"),
    [
        (".data td { padding-left: 70mm !important }", "preflight.overflow"),
        (".data td { height: 400mm }", "preflight.overflow"),
        (".opening { margin-bottom: -12mm }", "preflight.overprint"),
        ("body.chapter .opening { display: none }", "preflight.link"),
    ],
)
def test_what_a_theme_ruins_is_found(tmp_path, css, code):
    assert code in {finding.code for finding in stopped(tmp_path, {**THEMED, "themes/own/print.css": css})}


def test_an_image_that_cannot_be_drawn_is_found(tmp_path):
    broken = SVG.replace('<text y="9">{}</text>', '<image width="9" height="9" href="data:image/png;base64,AAAA"/>')
    findings = stopped(tmp_path, {"chapters/a.md": "# A\n\n```{figure} f\n```\n", "figures/f.svg": broken})
    assert [(finding.code, finding.line) for finding in findings] == [("preflight.image", 3)]


def test_a_flaw_comes_again_from_the_cache_at_its_new_line(tmp_path):
    stopped(tmp_path, {"chapters/a.md": "# A\n\n漢\n"})
    report = truesheet.build(write_project(tmp_path, {"chapters/a.md": "# A\n\n\n\n漢\n"}), jobs=1, format="pdf")
    assert (report.rendered, [finding.line for finding in report.findings]) == (0, [5])
