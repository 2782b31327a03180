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
    [
        ("{{ b }} mm", "error"),
        ("{{ b = }} mm", "error"),
        ("All dimensions in mm", "warning"),
        ("{{ b }} ±0.1", "warning"),
    ],
)
def test_a_drawing_must_not_keep_the_old_unit(tmp_path, drawing, severity):
    finding = only_finding(tmp_path, make_files(drawing=drawing))
    assert (finding.code, finding.severity) == ("catalog.old-unit", severity)


def test_a_difference_of_temperatures_is_converted_as_one(tmp_path):
    def write_rise(unit):
        table = f"title: T\ncolumns: {{x: {{label: Temperature rise, unit: {unit}}}}}\nrows: {{A: {{x: 40}}}}"
        return {**make_files(prose='It is {{ t["A"].x }}.'), "tables/t.yaml": table}

    assert "Δ°C" in only_finding(tmp_path, write_rise("°C")).help
    assert "It is 72 Δ°F." in read_page(tmp_path, write_rise("Δ°C"))


def test_sizes_that_differ_are_not_printed_alike(tmp_path):
    rows = ", ".join(f"R{n}: {{d: {d}}}" for n, d in enumerate(["2.5", "2.6", "5", "1000", "1000.1"]))
    files = {**make_files(), "tables/t.yaml": f"title: T\ncolumns: {{d: {{unit: mm}}}}\nrows: {{{rows}}}"}
    printed = re.findall(r"R[0-4] ?([0-9]+\.[0-9]+?)(?= |R|$)", read_page(tmp_path, files))
    assert printed == ["0.098", "0.102", "0.20", "39.37", "39.37"]


@pytest.mark.parametrize(
    ("prose", "code", "advice"),
    [
        ("Down to -{{ 20 °C }}.", "unconverted", "{{ -20 °C }}"),
        ("Down to minus **{{ 20 °C }}**.", "unconverted", "{{ -20 °C }}"),
        ("{{ 5 °C }} to −{{ 20 °C }}", "unconverted", "{{ -20 °C }}"),
        ("Range -20…+{{ 60 °C }}.", "unconverted", "{{ -20 °C }}"),
        ("Range 10-{{ 60 °C }}.", "unconverted", "{{ 10 °C }}"),
        ("From 10 to {{ 400 N }}.", "unconverted", "{{ 10 N }}"),
        ("From {{ 10 N }} to 400.", "unconverted", "{{ 400 N }}"),
        ('Either 10 or {{ t["A"].b }}.', "unconverted", "{{ 10 mm }}"),
        ("30 × {{ 40 mm }}", "unconverted", "{{ 30 mm }}"),
        ("{{ 50 mm }} x 20 long", "unconverted", "{{ 20 mm }}"),
        ("{{ 50 mm }} ± 0.1 in all sizes", "unconverted", "{{ 0.1 mm | round: down }}"),
        ("{{ 50 mm }} +0.2/-0.1", "unconverted", "{{ 0.2 mm | round: down }}"),
        ("{{ 50 mm }} ± {{ 0.1 mm }}", "unconverted", "{{ 0.1 mm | round: down }}"),
        ("Good to ±{{ 2 °C }}.", "difference", "{{ 2 [Δ°C] }}"),
        ("{{ 20 °C }} +/- {{ 2 °C }}", "difference", "{{ 2 [Δ°C] }}"),
        ("It rises by about {{ 10 °C }}.", "difference", "{{ 10 [Δ°C] }}"),
        ("Sie steigt um {{ 10 °C }}.", "difference", "{{ 10 [Δ°C] }}"),
        ("Aumenta di {{ 10 °C }}.", "difference", "{{ 10 [Δ°C] }}"),
        ("A superheat of {{ 10 °C }}.", "difference", "{{ 10 [Δ°C] }}"),
        ("Keep it {{ 10 °C }} above ambient.", "difference", "{{ 10 [Δ°C] }}"),
    ],
)
def test_what_belongs_to_a_converted_value_must_be_converted_with_it(tmp_path, prose, code, advice):
    finding = only_finding(tmp_path, make_files(prose=prose))
    assert (finding.code, finding.severity) == (f"catalog.{code}", "warning")
    assert advice in finding.help


@pytest.mark.parametrize(
    ("prose", "printed"),
    [
        ("{{ -20 °C }}…+{{ 60 °C }}", "−4 °F…+140 °F"),
        ("{{ 10 °C }}-{{ 60 °C }}", "50 °F-140 °F"),
        ("It rises by {{ 10 [Δ°C] }} to {{ 60 °C }}", "by 18 Δ°F to 140 °F"),
        ("Accuracy at {{ 20 °C }}", "68 °F"),
        ("{{ 50 mm }} ± {{ 0.1 mm | round: down }}", "1.97 in ± 0.0039 in"),
        ("{{ 50 mm }} ± 5 %, {{ 2 mm }} × 45°, -{{ 254 mm }}", "-10.00 in"),
        ("{{ 50 mm }} and 4 screws M8 × {{ 254 mm }}", "M8 × 10.00 in"),
        ("10 to {{ 40 mm | unit: mm }}, 10 to {{ 40 kg }}", "10 to 40 mm, 10 to 40 kg"),
    ],
)
def test_values_that_are_converted_as_a_whole_are_right(tmp_path, prose, printed):
    assert printed in read_page(tmp_path, make_files(prose=prose))


def test_a_count_before_a_converted_value_can_be_kept(tmp_path):
    kept = DISPLAY.replace("decimals: 2", "decimals: 2, keep: [Takes 2 ×]")
    assert findings(tmp_path, {**make_files(prose="Takes 2 × {{ 40 mm }}."), US: kept}) == []


def test_a_translation_must_not_make_a_difference_of_a_converted_temperature(tmp_path):
    files = {
        **make_files(prose="It gains {{ 10 °C }}."),
        US: DISPLAY + "    languages: [de]\n",
        "i18n/de.po": 'msgid "It gains {{ 10 °C }}."\nmsgstr "Sie steigt um {{10 °C}}."',
    }
    found = [each for each in findings(tmp_path, files) if each.code != "translation.missing"]
    assert [(each.code, each.file) for each in found] == [("catalog.difference", "i18n/de.po")]


@pytest.mark.parametrize(
    ("label", "cell"),
    [
        *((label, "2") for label in ("Superheat", "Subcooling", "Accuracy", "Messgenauigkeit", "Tolleranza")),
        ("X", "±2"),
    ],
)
def test_a_column_of_differences_is_known_by_its_label_or_its_cells(tmp_path, label, cell):
    table = f"title: T\ncolumns: {{x: {{label: {label}, unit: °C}}}}\nrows: {{A: {{x: 1}}, B: {{x: {cell}}}}}"
    assert only_finding(tmp_path, {**make_files(), "tables/t.yaml": table}).code == "catalog.difference"
