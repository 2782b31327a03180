"""{calculator} and the configurator without a browser: findings, paper, what is shipped, and the change list."""

import json
import re

import pytest
from commands import run
from cylinders import CYLINDERS, fence, with_chapter
from lxml import html
from printed import built, catalog_pdf, page_texts
from projects import findings, marked, only_finding, write_project

import truesheet

SELECTING = fence("calculator", "push", "given: {F: 50}", "select: [size]")
EXAMPLES = {"examples.yaml": "press: {title: A press, calculation: push, given: {size: 80, F: 50}}\n"}
READS_HIDDEN = CYLINDERS["codes.yaml"].replace("s <= 20 * size.D", "s <= 20 * size.D * size.k")


def read_page(root, files, catalog="demo"):
    return (built(root, files, format="html").parents[1] / catalog / "en/a.html").read_text("utf-8")


def read_example(page):
    return " ".join(html.fromstring(page).find_class("working")[0].text_content().split())


@pytest.mark.parametrize(
    ("name", "options", "code", "place", "said"),
    [
        ("pusch", [], "calculation.unknown", "pusch", "'push'"),
        ("push", ["given: {size: 63}"], "calculation.input", "push", "needs a value for F"),
        ("push", ["given: {F: 5 kg}", "select: size"], "calculation.input", "5 kg", "a force"),
        ("push", ["given: {F: 1000}", "select: size"], "calculation.input", "1000", "at most"),
        ("push", ["given: {F: 50, size: 40}"], "example.verdict", "push", "fails: true"),
        ("push", ["given: {F: 50}", "select: [sise]"], "calculator.select", "sise", "'size'"),
        ("push", ["given: {size: 63}", "select: [F]"], "calculator.select", "F", "You can select size"),
        ("cycle", ["select: [q]"], "calculator.select", "q", "is a list"),
        ("push", ["given: {F: 800}", "select: [size]"], "calculator.select", "push", "3 × not met: p <= size.p_max"),
        ("push", ["given: {F: 50, size: 63}", "show: [pp]"], "chapter.unknown", "pp", "'p'"),
        ("push", ["given: {F: 50, size: 63}", "steps: [pp]"], "chapter.unknown", "pp", "'p'"),
        ("push", ["example: pres"], "chapter.unknown", "pres", "'press'"),
        ("cycle", ["example: press"], "calculation.input", "press", "an example of push"),
        ("weigh", ["given: {size: 63}"], "calculator.hidden", "weigh", "reveal: [sizes.k]"),
        ("weigh", ["given: {size: 63}", "reveal: [sizes.k, sizes.cost]"], "calculator.hidden", "sizes.cost", "is not"),
    ],
)
def test_a_fault_is_reported_at_its_place(tmp_path, name, options, code, place, said):
    found = only_finding(tmp_path, {**with_chapter(fence("calculator", name, *options)), **EXAMPLES})
    assert (found.code, marked(found)) == (code, place)
    assert said in " ".join([found.message, found.help or "", *found.notes])


def test_too_many_candidates_are_refused(tmp_path):
    values = f"{{label: X, values: {[f'v{n}' for n in range(101)]}}}"
    steps = "{c: {label: C, formula: 1}}"
    rules = f"calculations:\n  k: {{title: K, inputs: {{a: {values}, b: {values}}}, steps: {steps}}}"
    files = {"rules/r.yaml": rules, "chapters/a.md": "# A\n\n" + fence("calculator", "k", "select: [a, b]")}
    assert "10201 candidates" in only_finding(tmp_path, files).message


def test_paper_has_the_example_of_the_first_product_that_passes_and_no_form(tmp_path):
    narrow_code = f"````{{columns}}\nBeside it.\n\n---\n\n{fence('order-code', 'cylinder')}````\n"
    text = " ".join(page_texts(catalog_pdf(tmp_path, with_chapter(SELECTING, narrow_code))))
    assert re.search(r"Example\s1\s+Pressure for a load.*Cylinder\s+63.*169\sbar", text, re.S)
    assert "First that passes" not in text
    assert "Copy" not in text


def test_it_takes_the_place_of_an_example_with_its_links_and_values(tmp_path):
    files = {**with_chapter("See [](#example-press).\n\n", fence("calculator", "push", "example: press")), **EXAMPLES}
    page = read_page(tmp_path, files)
    assert read_example(page).startswith("Example 1 A press Given Cylinder80")
    assert page.count('id="example-press"') == 1


def test_only_the_cells_that_are_read_and_revealed_are_shipped(tmp_path):
    weighing = fence("calculator", "weigh", "given: {size: 63}", "reveal: [sizes.k]")
    assert "0373" not in read_page(tmp_path / "without", with_chapter(SELECTING, fence("order-code", "cylinder")))
    page = read_page(tmp_path / "with", with_chapter(SELECTING, weighing))
    assert "0373" in page
    assert not re.search(r"773\D{0,3}13", page)


def test_an_edition_ships_no_omitted_row_and_selects_among_the_others(tmp_path):
    files = with_chapter(SELECTING, fence("order-code", "cylinder", "example: HC80-0500F"))
    files["codes.yaml"] = CYLINDERS["codes.yaml"].replace("HC63", "HC80")
    files["catalog_src/small/catalog.yaml"] = "extends: demo\nomit: {sizes: D == 63 mm}\n"
    page = read_page(tmp_path, files, "small")
    assert "Cylinder80" in read_example(page)
    assert ('"80"' in page, '"63"' in page, ">63<" in page) == (True, False, False)


def test_an_order_code_that_reads_a_hidden_column_stays_a_diagram_with_a_note(tmp_path):
    files = {**with_chapter(fence("order-code", "cylinder")), "codes.yaml": READS_HIDDEN}
    page = read_page(tmp_path, files)
    assert "diagram" in page
    assert "data-configurator" not in page
    checked = run(tmp_path, "check", "--strict")
    assert (checked.status, "reveal: [sizes.k]" in checked.out + checked.err) == (0, True)

    def choose(option):
        return {**with_chapter(fence("order-code", "cylinder", option)), "codes.yaml": READS_HIDDEN}

    assert only_finding(tmp_path, choose("configurator: true")).code == "calculator.hidden"
    assert "data-configurator" in read_page(tmp_path, choose("reveal: sizes.k"))
    assert "data-configurator" not in read_page(
        tmp_path, with_chapter(fence("order-code", "cylinder", "configurator: false"))
    )


def test_every_text_of_the_form_is_asked_of_the_translator(tmp_path):
    settings = "title: Demo\nlanguages: [en, de]\nrules: [hydraulics]\nchapters: [a]\n"
    cycle = fence("calculator", "cycle", "given: {size: 63, F: [10], q: [100]}", "steps: [F_m]")
    project = write_project(
        tmp_path, {**with_chapter(cycle, fence("order-code", "cylinder")), "catalog.yaml": settings}
    )
    assert run(tmp_path, "i18n", "update").status == 0
    po = tmp_path / "i18n/de.po"
    po.write_text(re.sub(r'msgid "(.+)"\nmsgstr ""', r'msgid "\1"\nmsgstr "\1 (de)"', po.read_text("utf-8")), "utf-8")
    report = truesheet.build(project, format="html", jobs=1)
    assert not report.findings
    page = html.parse(report.out / "demo/de/a.html")
    labels = [each.text for each in page.xpath("//form//*[@class='name'] | //legend//*[@class='name']") if each.text]
    assert "Piston area (de) " in labels
    assert [label for label in labels if "(de)" not in label] == ["Unten wählen oder einen Code einfügen"]


def test_a_language_without_the_words_of_forms_gets_a_note(tmp_path):
    settings = "title: Demo\nsource_language: fr\nlanguages: [fr]\nrules: [hydraulics]\nchapters: [a]\n"
    write_project(tmp_path, {**with_chapter(SELECTING), "catalog.yaml": settings})
    run(tmp_path, "i18n", "update")
    po = tmp_path / "i18n/fr.po"
    filled = re.sub(r'msgid "(.+)"\nmsgstr ""', r'msgid "\1"\nmsgstr "\1 (fr)"', po.read_text("utf-8"))
    po.write_text(filled.replace('msgstr "Add a row (fr)"', 'msgstr ""'), "utf-8")
    checked = run(tmp_path, "check", "--strict")
    assert checked.status == 0
    assert "in English on the site in fr" in checked.out + checked.err


@pytest.mark.parametrize(
    ("template", "is_safe"),
    [
        ("<main>{{ content }}</main>", True),
        ("<main>{{ content }}</main><form data-calculator='push'></form>", False),
        ("<textarea>{{ content }}</textarea>", False),
    ],
)
def test_a_themes_own_page_may_pass_a_form_on_but_not_write_one(tmp_path, template, is_safe):
    files = with_chapter(SELECTING, fence("order-code", "cylinder"))
    files["catalog.yaml"] = "title: Demo\ntheme: own\nrules: [hydraulics]\nchapters: [a]\n"
    files |= {"themes/own/theme.yaml": "colors: {accent: '#123456'}\n", "themes/own/templates/page.html": template}
    report = truesheet.build(write_project(tmp_path, files), format="html", jobs=1)
    assert {each.code for each in report.findings} == (set() if is_safe else {"theme.unsafe"})


def test_the_change_list_has_what_a_calculator_prints(tmp_path):
    write_project(tmp_path / "old", with_chapter(SELECTING))
    weaker = CYLINDERS["tables/sizes.yaml"].replace("D: 63, p_max: 200", "D: 63, p_max: 160")
    assert findings(tmp_path / "new", {**with_chapter(SELECTING), "tables/sizes.yaml": weaker}) == []
    (example,) = json.loads(run(tmp_path, "diff", "old", "new", "--format", "json").out)["catalogs"]["demo"]["examples"]
    assert example["name"] == "{calculator} push"
    assert "size: 63 → 80" in run(tmp_path, "diff", "old", "new").out


def test_a_configurator_needs_no_translation_that_the_diagram_did_not(tmp_path):
    files = {
        "catalog.yaml": "title: Demo\nlanguages: [en, de]\nchapters: [a]\n",
        "chapters/a.md": "# Demo\n\n" + fence("order-code", "c"),
        "tables/t.yaml": "title: Unprinted\ncolumns: {w: {type: text, translate: true}}\nrows: {A: {w: Steel}}\n",
        "codes.yaml": """
            c:
              title: Demo
              pattern: "X{kind}"
              fields: {kind: {label: Demo, ref: t}}
              verdicts: [{require: 'kind.w != "Brass" and count(rows(t, id="A")) > 0'}]
              examples: [XA]
        """,
        "i18n/de.po": 'msgid "Demo"\nmsgstr "Probe"\n',
    }
    assert (built(tmp_path, files, format="html").parent / "de/a.html").read_text("utf-8").count(
        "data-configurator"
    ) == 1
