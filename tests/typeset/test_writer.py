"""Texts, drawings and examples as a reader gets them."""

import pytest
from lxml import html
from printed import catalog_pdf, page_texts
from projects import write_project

import truesheet

TABLE = "title: Springs\ncolumns: {F: {unit: N}}\nrows: {A: {F: 1500 ±15}}\n"
RULES = """
    calculations:
      square:
        title: Square
        inputs: {x: {label: Side, unit: mm}}
        steps: {A: {label: Area, formula: x^2, unit: mm^2}}
      twice:
        title: Twice
        inputs: {x: {label: Half, unit: mm}}
        steps:
          inner: {calculation: square, given: {x: 2 * x}}
          y: {label: Share, formula: "inner.A * cos(60 deg)^2", unit: mm^2}
"""
EXAMPLE = {
    "rules/r.yaml": RULES,
    "examples.yaml": "one: {title: One, calculation: twice, given: {x: -3.5 mm}}",
    "chapters/a.md": "# A\n\n```{example} one\n```\n",
}


def chapter(root, files, language="en", settings=""):
    rules = "rules: [r]\n" if "rules/r.yaml" in files else ""
    catalog = f"format: 1\ntitle: T\nlanguages: [{language}]\nchapters: [a]\n{rules}{settings}"
    report = truesheet.build(write_project(root, {**files, "catalog.yaml": catalog}), format="html")
    assert not report.findings
    return html.parse(report.out / "demo" / language / "a.html").find(".//main")


def words(element):
    return " ".join(element.text_content().split())


@pytest.mark.parametrize(
    ("language", "quoted"), [("en", "“soft”"), ("de", "„soft“"), ("de_CH", "«soft»"), ("it", "«soft»")]
)
def test_quotes_follow_the_language_and_inches_stay(tmp_path, language, quoted):
    main = chapter(tmp_path, {"chapters/a.md": '# A\n\nA "soft" seal for 1/2" and 1" pipes.\n'}, language)
    assert f'A {quoted} seal for 1/2" and 1" pipes.' in words(main)


def test_a_tolerance_goes_along_into_another_unit(tmp_path):
    main = chapter(tmp_path, {"tables/t.yaml": TABLE, "chapters/a.md": '# A\n\n{{ t["A"].F | unit: kN }}\n'})
    assert "1.5 ±0.015 kN" in words(main)


def test_a_bare_dimension_in_a_drawing_gets_the_decimal_sign(tmp_path):
    figure = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><text>2.5</text><text>M2.5</text></svg>'
    main = chapter(tmp_path, {"figures/f.svg": figure, "chapters/a.md": "# A\n\n```{figure} f\n```\n"}, "de")
    assert main.xpath(".//text/text()") == ["2,5", "M2.5"]


def test_an_example_shows_what_a_called_calculation_is_given(tmp_path):
    main = chapter(tmp_path, EXAMPLE)
    given = main.xpath(".//div[@class='what'][.='Side']/following-sibling::div")[0]
    assert given.xpath("math/@alttext") == ["x ← 2 · x = 2 · (−3.5 mm)"]
    assert words(given.find("span")) == "= −7 mm"
    assert any("(cos(60°))^2" in text for text in main.xpath(".//@alttext"))


def test_a_looked_up_value_is_put_in_as_the_edition_prints_it(tmp_path):
    files = {
        **EXAMPLE,
        "tables/t.yaml": TABLE,
        "rules/r.yaml": """
            calculations:
              twice:
                title: Twice
                inputs: {x: {label: Spring, ref: t}}
                steps: {y: {label: Force, formula: 2 * x.F, unit: N}}
        """,
        "examples.yaml": """one: {title: One, calculation: twice, given: {x: 't["A"]'}}""",
    }
    main = chapter(tmp_path, files, settings="display: {N: {unit: lbf, digits: 3}}\n")
    assert "= 2 · 337 lbf" in main.xpath(".//@alttext")


def test_a_hyphen_as_minus_and_an_interrupted_list_are_printed(tmp_path):
    files = {
        **EXAMPLE,
        "catalog.yaml": "format: 1\ntitle: T\nlanguages: [en]\nnumbers: locale\nrules: [r]\nchapters: [a]\n",
        "examples.yaml": "one: {title: One, calculation: twice, given: {x: -3.5 mm}}",
        "rules/r.yaml": RULES.replace("2 * x", "2 * x + 1e-3 mm"),
        "chapters/a.md": "# A\n\n```{example} one\n```\n\n3. three\n4. four\n",
    }
    assert "3. three 4. four" in page_texts(catalog_pdf(tmp_path, files))[2]


def test_text_that_begins_with_a_hyphen_loses_nothing():
    from truesheet.render.paper.formulas import draw

    assert draw("<mn>1234</mn><mo>+</mo><mn>-5</mn>", "#000").width > draw("<mn>1234</mn>", "#000").width


def test_a_rounded_result_gains_digits_where_the_line_would_be_false(tmp_path):
    rules = """
        calculations:
          twice:
            title: Count
            inputs: {x: {label: Length, unit: mm}}
            steps:
              y: {label: Rest, formula: x + 13.46 mm, unit: mm, digits: 2}
              n: {label: Count, formula: floor(y / 1 mm), decimals: 0}
              z: {label: Double, formula: 2 * y, unit: mm, digits: 2}
            verdicts: [y < 10 mm]
    """
    lines = " ".join(chapter(tmp_path, {**EXAMPLE, "rules/r.yaml": rules}).xpath(".//@alttext"))
    assert all(part in lines for part in ("⌊(9.96 mm / (1 mm))⌋", "9.96 mm < 10 mm", "2 · 10 mm")), lines


def test_a_range_in_prose_rounds_inward(tmp_path):
    table = "title: T\ncolumns: {c: {unit: mm}}\nrows: {A: {c: 3..6.5}}\n"
    files = {"tables/t.yaml": table, "chapters/a.md": '# A\n\n{{ t["A"].c | unit: in, decimals: 2 }}\n'}
    assert "0.12–0.25 in" in words(chapter(tmp_path, files))


def test_computed_text_is_translated_on_request(tmp_path):
    table = """
        title: T
        columns:
          L: {unit: mm}
          kind: {type: text, translate: true, formula: '"heavy" if L > 1 mm else "light"'}
          size: {type: text, translate: true, template: "up to {L} long"}
        rows: {A: {L: 2.5}}
    """
    files = {"tables/t.yaml": table, "chapters/a.md": "# A\n\n```{table} t\n```\n"}
    settings = "format: 1\ntitle: T\nlanguages: [de]\nsource_language: en\nchapters: [a]\n"
    missing = truesheet.check(write_project(tmp_path, {**files, "catalog.yaml": settings})).findings
    assert sorted(finding.message.split("'")[1] for finding in missing) == ["heavy", "long", "up to"]
    entries = {"heavy": "schwer", "long": "lang", "up to": "bis"}
    files["i18n/de.po"] = "".join(f'msgid "{source}"\nmsgstr "{text}"\n\n' for source, text in entries.items())
    assert chapter(tmp_path, files, "de", "source_language: en\n").xpath(".//tbody//td/text()") == [
        "2,5",
        "schwer",
        "bis 2,5 lang",
    ]


def test_a_load_that_rounds_down_does_so_in_another_unit_too(tmp_path):
    rules = """
        calculations:
          twice:
            title: Load
            inputs: {x: {label: Length, unit: mm}}
            steps: {F: {label: Load, formula: 7018 N, unit: N, round: down}}
    """
    main = chapter(tmp_path, {**EXAMPLE, "rules/r.yaml": rules}, settings="display: {N: {unit: lbf, digits: 3}}\n")
    assert "= 1570 lbf" in words(main)
