"""An edition prints the right unit beside each value, or has a finding."""

import re

import pytest
from projects import findings, only_finding, write_project

import truesheet

US = "catalog_src/us/catalog.yaml"
DISPLAY = """
    extends: demo
    display:
      mm: {unit: in, decimals: 2}
      N: {unit: lbf, decimals: 0}
      °C: {unit: °F, decimals: 0}
"""


def make_files(column="{unit: mm, formula: b}", prose="", drawing="{{ b }}"):
    return {
        "tables/t.yaml": f"""
            title: T
            datasheets: rows
            figure: f
            columns:
              b: {{unit: mm}}
              h: {{unit: mm}}
              F: {{unit: N, formula: 1300 N, round: down, decimals: 0}}
              x: {column}
            rows: {{A: {{b: 40, h: 20}}}}
        """,
        "figures/f.svg": f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 9"><text>{drawing}</text></svg>',
        "chapters/a.md": f"# A\n\n{prose}\n\n```{{table}} t\n```",
        US: DISPLAY,
    }


def read_page(root, files):
    report = truesheet.build(write_project(root, files), catalog="us", format="html", only="catalog")
    assert report.findings == ()
    return " ".join(re.sub("<[^>]*>", "", (report.out / "us/en/a.html").read_text("utf-8")).split())


@pytest.mark.parametrize(
    ("template", "printed"),
    [
        ("{b} × {h} mm", "1.57 × 0.79 in"),
        ("{b}mm × {h} millimetres", "1.57in × 0.79 in"),
        ("2 × {b}", "2 × 1.57"),
        ("{b} × 45°", "1.57 × 45°"),
        ("{b} × {20 mm} mm", "1.57 × 0.79 in"),
        ("{b} × 20 mm", "40 × 20 mm"),
        ("mm: {b}", "mm: 40"),
        ("M{h} × {b}", "M20 × 40"),
        ("R-{b:04}", "R-0040"),
    ],
)
def test_a_template_gets_the_new_unit_or_keeps_its_values(tmp_path, template, printed):
    assert printed in read_page(tmp_path, make_files(f'{{template: "{template}"}}'))


def test_a_bare_number_in_a_template_is_a_warning(tmp_path):
    assert "1.57 × 20" in only_finding(tmp_path, make_files('{template: "{b} × 20"}')).message


def test_prose_keeps_the_size_and_the_direction_of_a_value(tmp_path):
    prose = (
        'P {{ t["A"].b | decimals: 0 }}; {{ 1302 N | round: down }}; {{ 1302 N }}; {{ max(t.x) }};'
        ' {{ t["A"].x | decimals: 0 }}.\n\n```{form} ask\nfields: [{label: Stroke, unit: mm}]\n```'
    )
    page = read_page(tmp_path, make_files("{unit: N, formula: 1302 N, round: down, decimals: 0}", prose))
    assert "P 1.6 in; 292 lbf; 293 lbf; 292 lbf; 292 lbf." in page
    assert "mm" not in page


@pytest.mark.parametrize("label", ["Length (mm)", "Length in mm", "Length [mm]", "L/mm", "Length, mm", "Load in N"])
def test_a_label_must_not_name_the_old_unit(tmp_path, label):
    finding = only_finding(tmp_path, make_files(f'{{label: "{label}", unit: mm, formula: b}}'))
    assert (finding.code, finding.severity, finding.catalog) == ("catalog.old-unit", "warning", "us")


@pytest.mark.parametrize("prose", ["A 20 mm pin (20 mm).", "N is the count.", "Type N", "In m/s.", "{{ 1 }} mm"])
def test_a_unit_with_its_own_number_is_right(tmp_path, prose):
    assert findings(tmp_path, make_files(prose=prose)) == []


def test_a_phrase_can_be_kept(tmp_path):
    assert only_finding(tmp_path, make_files(prose="Threads are in millimetres.")).code == "catalog.old-unit"
    assert findings(tmp_path, {US: DISPLAY.replace("decimals: 2", "decimals: 2, keep: [Threads are]")}) == []


@pytest.mark.parametrize(
    ("drawing", "severity"),
    [("{{ b }} mm", "error"), ("All dimensions in mm", "warning"), ("{{ b }} ±0.1", "warning")],
)
def test_a_drawing_must_not_keep_the_old_unit(tmp_path, drawing, severity):
    finding = only_finding(tmp_path, make_files(drawing=drawing))
    assert (finding.code, finding.severity) == ("catalog.old-unit", severity)


def test_a_difference_of_temperatures_is_converted_as_one(tmp_path):
    def write_rise(unit):
        table = f"title: T\ncolumns: {{x: {{label: Temperature rise, unit: {unit}}}}}\nrows: {{A: {{x: 40}}}}"
        return {**make_files(prose='By {{ t["A"].x }}.'), "tables/t.yaml": table}

    assert "Δ°C" in only_finding(tmp_path, write_rise("°C")).help
    assert "By 72 Δ°F." in read_page(tmp_path, write_rise("Δ°C"))


def test_sizes_that_differ_are_not_printed_alike(tmp_path):
    rows = ", ".join(f"R{n}: {{d: {d}}}" for n, d in enumerate(["2.5", "2.6", "5", "1000", "1000.1"]))
    files = {**make_files(), "tables/t.yaml": f"title: T\ncolumns: {{d: {{unit: mm}}}}\nrows: {{{rows}}}"}
    printed = re.findall(r"R[0-4] ?([0-9]+\.[0-9]+?)(?= |R|$)", read_page(tmp_path, files))
    assert printed == ["0.098", "0.102", "0.20", "39.37", "39.37"]
