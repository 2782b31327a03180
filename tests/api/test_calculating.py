from decimal import Decimal
from fractions import Fraction

import pytest
from projects import write_project

import truesheet

RULES = """
    calculations:
      drop:
        title: Voltage drop
        inputs:
          cable: {label: Cable, ref: cables}
          I: {label: Current, unit: A, max: 63}
          L: {label: Lengths, unit: m, many: true, default: [10]}
        steps:
          parts: {label: Drops, formula: 2 * L * cable.R * I, unit: V}
          U: {label: Drop, formula: sum(parts), unit: V, digits: 2}
        verdicts:
          - U <= 6.9 V
          - {require: U <= 2 V, severity: warning}
      twice:
        title: Twice
        inputs: {x: {label: Value}}
        steps: {y: {label: Result, formula: 2 * x}}
"""
CABLES = "title: Cables\ncolumns: {R: {unit: Ω/km}}\nrows: {thin: {R: 12.1}, thick: {R: 7.41}}"
FILES = {"rules/r.yaml": RULES, "tables/cables.yaml": CABLES}


@pytest.fixture
def project(tmp_path):
    return write_project(tmp_path, FILES)


@pytest.mark.parametrize("current", [10, 10.0, Decimal("10"), Fraction(10), "10", "10 A", "10000mA", "10,0", "20 / 2"])
def test_an_input_may_come_in_any_form(project, current):
    report = truesheet.calculate(project, "drop", {"cable": "thin", "I": current})
    assert report.steps["U"] == truesheet.StepResult(2.42, "V")
    assert (report.passed, report.ok, report.findings) == (True, True, ())


@pytest.mark.parametrize("lengths", [[10, "2000 cm"], (10, 20), "10, 20", "[10; 20,0]", "10 m,20 m", "10,20,0"])
def test_a_list_may_too(project, lengths):
    assert truesheet.calculate(project, "drop", {"cable": "thin", "I": 1, "L": lengths}).steps["U"].value == 0.726


def test_a_fraction_stays_exact(project):
    assert truesheet.calculate(project, "twice", {"x": Fraction(1, 3)}).steps["y"] == truesheet.StepResult(2 / 3, None)


def test_a_failed_verdict_still_gives_the_steps(project):
    report = truesheet.calculate(project, "drop", {"cable": "thin", "I": 30})
    assert (report.passed, report.ok, report.steps["parts"].value) == (False, False, [7.26])


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"cable": "thin"}, "needs a value for I"),
        ({"cable": "thin", "i": 1}, "Did you mean 'I'"),
        ({"cable": "thik", "I": 1}, "Did you mean 'thick'"),
        ({"cable": "thin", "I": 64}, "I is 64 A, but must be at most 63 A"),
        ({"cable": "thin", "I": "1 V"}, "I must be a current"),
        ({"cable": "thin", "I": "1,250"}, "I: '1,250' is ambiguous"),
        ({"cable": "thin", "I": float("nan")}, "I: "),
        ({"cable": "thin", "I": True}, "I: "),
        ({"cable": "thin", "I": None}, "I is empty"),
        ({"cable": "thin", "I": [1, 2]}, "I takes one value"),
        ({"cable": "thin", "I": 1, "L": "10,20"}, "L is a list, so '10,20' is ambiguous"),
        (["thin", 1], "a mapping"),
    ],
)
def test_an_unusable_input_is_named(project, inputs, said):
    with pytest.raises(truesheet.UsageError, match=said):
        truesheet.calculate(project, "drop", inputs)


def test_a_fault_in_the_sources_is_a_finding(tmp_path):
    project = write_project(tmp_path, {**FILES, "tables/cables.yaml": CABLES.replace("12.1", "12.l")})
    report = truesheet.calculate(project, "drop", {"cable": "thin", "I": 1})
    assert ([finding.code for finding in report.findings], report.steps, report.ok) == (["table.cell"], {}, False)
    report = truesheet.calculate(project, "drop", {"cable": "thick", "I": 1})
    assert (report.ok, report.other_errors) == (True, 1)


def test_only_a_calculation_that_reads_tables_needs_its_catalog(tmp_path, project):
    settings = "extends: demo\ndisplay: {m: {unit: ft, decimals: 1}}"
    other = {"catalog_src/us/catalog.yaml": settings, "catalog_src/us/tables/cables.yaml": CABLES.replace("12.1", "12")}
    write_project(tmp_path, other)
    assert truesheet.calculate(project, "twice", {"x": 2}).steps["y"].value == 4
    with pytest.raises(truesheet.UsageError, match="--catalog"):
        truesheet.calculate(project, "drop", {"cable": "thin", "I": 10})
    report = truesheet.calculate(project, "drop", {"cable": "thin", "I": 10}, catalog="us")
    assert report.steps["U"].value == 2.4
    assert "L = [32.8 ft]" in report.text
