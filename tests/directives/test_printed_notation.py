"""A page shows what a reader needs, and nothing that only the program does."""

import html
import re

import pypdfium2
import pytest
from printed import built, catalog_pdf, page_texts
from projects import write_project

import truesheet
from truesheet.render.paper import markup

FILES = {
    "tables/bands.yaml": """
        title: Load bands
        id: {hidden: true}
        columns: {k: {label: Factor}, load: {unit: kN, symbol: F}}
        rows: {G8: {k: 1.5, load: 1..8}}
        """,
    "rules/r.yaml": """
        calculations:
          life:
            title: Life
            inputs: {F_max: {label: Load, unit: kN}}
            steps:
              band: {label: Band, formula: "row(bands, load=F_max)"}
              P: {label: Load in service, formula: band.k * F_max, unit: kN}
            verdicts: [P < 20 kN]
        """,
    "chapters/a.md": "# A\n\n```{formula} life\n```\n",
}


def read_text(path):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", path.read_text("utf-8"))).split())


def read_site(root, files):
    return " ".join(map(read_text, built(root, files, format="html").rglob("*.html")))


def test_a_formula_names_the_table_of_a_look_up(tmp_path):
    assert "Table “Load bands”" in read_site(tmp_path, FILES)


def test_a_formula_needs_no_translation_of_that_title(tmp_path):
    settings = "format: 1\ntitle: Demo\nlanguages: [en, de]\nrules: [r]\nchapters: [a]\n"
    texts = ("Demo", "A", "Life", "Load", "Band", "Load in service")
    entries = "".join(f'msgid "{text}"\nmsgstr "{text}"\n\n' for text in texts)
    site = built(tmp_path, {**FILES, "catalog.yaml": settings, "i18n/de.po": entries}, format="html").with_name("de")
    pages = " ".join(map(read_text, site.rglob("*.html")))
    assert ("Load in service" in pages, "Load bands" in pages) == (True, False)


def test_a_step_does_not_print_a_hidden_id(tmp_path):
    text = truesheet.calculate(write_project(tmp_path, FILES), "life", {"F_max": 5}).text
    assert ("G8" in text, "= F\u00a01" in text) == (False, True)


def test_an_example_gives_a_row_and_a_choice_in_words_that_are_translated(tmp_path):
    files = {
        "catalog.yaml": "format: 1\ntitle: T\nlanguages: [en, de]\nrules: [r]\nchapters: [a]",
        "tables/duties.yaml": "title: Duties\nid: {hidden: true}\n"
        "columns: {kind: {type: text, translate: true}, k: {}}\n"
        "rows: {D7: {kind: Steady running, k: 2}}",
        "rules/r.yaml": "calculations: {c: {title: C, steps: {f: {label: F, formula: duty.k}}, inputs: "
        "{duty: {label: Duty, ref: duties}, mount: {label: Mount, values: {sideways: On its side}}}}}",
        "examples.yaml": "e: {title: E, calculation: c, given: {duty: D7, mount: sideways}}",
        "chapters/a.md": "# A\n\n```{example} e\n```\n",
    }
    missing = " ".join(finding.message for finding in truesheet.check(write_project(tmp_path, files)).findings)
    assert "'Steady running' has no translation" in missing
    pages = read_site(tmp_path, {**files, "catalog.yaml": files["catalog.yaml"].replace(", de", "")})
    assert [text in pages for text in ("Steady running", "On its side", "D7", "sideways")] == [True, True, False, False]


def test_a_search_of_the_pdf_finds_a_formula_whose_text_is_not_painted(tmp_path, monkeypatch):
    searchable = catalog_pdf(tmp_path / "with", FILES)
    monkeypatch.setattr(markup, "write_searchable_text", lambda *_: "")
    plain = catalog_pdf(tmp_path / "without", FILES)
    assert ["P < 20 kN" in " ".join(page_texts(path)) for path in (searchable, plain)] == [True, False]
    pixels = [[page.render().to_pil().tobytes() for page in pypdfium2.PdfDocument(pdf)] for pdf in (searchable, plain)]
    assert pixels[0] == pixels[1]


@pytest.mark.parametrize(
    ("limits", "shown"),
    [("min: 1", "in mm"), ("min: 50", "≥ 50 mm"), ("min: 1, max: 900", "1 mm … 900 mm"), ("max: 2 * b", "in mm")],
)
def test_an_order_code_shows_the_limits_that_say_something(tmp_path, limits, shown):
    fields = f"{{b: {{label: Width, unit: mm}}, L: {{label: Length, unit: mm, {limits}}}}}"
    files = {
        "codes.yaml": f"rail: {{title: Code, pattern: 'R{{b}}-{{L}}', fields: {fields}}}",
        "chapters/a.md": "# A\n\n```{order-code} rail\n```\n",
    }
    assert re.search(rf"Length\W*?{shown}", read_site(tmp_path, files))


def test_a_drawing_can_keep_a_letter_beside_its_value(tmp_path):
    labels = "<text>({{ L = }})</text><text>({{ d }})</text>"
    files = {
        "tables/pins.yaml": "title: Pins\ndatasheets: rows\nfigure: pin\n"
        "columns: {L: {unit: mm}, d: {unit: mm}}\nrows: {P1: {L: 120, d: 8}}",
        "figures/pin.svg": f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 9" width="90mm">{labels}</svg>',
        "chapters/a.md": "# A\n\n```{figure} pin\n```\n",
    }
    text = read_site(tmp_path, files)
    assert ("(L = 120)(8)" in text, "(L)(d)" in text) == (True, True)
