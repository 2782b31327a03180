import pytest
from projects import findings, only_finding, write_project

import truesheet

INPUTS = {"M": "N·m", "n": "rpm", "n2": "1/min", "P": "kW", "w": "rad/s", "F": "N", "p": "mm", "E": "J"}


def write_calculation(formula, unit):
    inputs = ", ".join(f"{name}: {{label: L, unit: {own}}}" for name, own in INPUTS.items())
    steps = (
        f"omega: {{label: L, formula: 2 * pi * n, unit: 1/min}}, x: {{label: L, formula: '{formula}', unit: {unit}}}"
    )
    return {"rules/r.yaml": f"calculations: {{k: {{title: K, inputs: {{{inputs}}}, steps: {{{steps}}}}}}}"}


@pytest.mark.parametrize(
    ("formula", "unit", "right"),
    [
        ("M * n", "kW", "2 * pi * M * n"),
        ("P + n2 * M / 0.95", "kW", "2 * pi * n2 * M / 0.95"),
        ("P / n", "N·m", "P / n / (2 * pi)"),
        ("P / M", "rpm", "P / M / (2 * pi)"),
    ],
)
def test_a_speed_in_turns_needs_two_pi(tmp_path, formula, unit, right):
    finding = only_finding(tmp_path, write_calculation(formula, unit))
    assert (finding.code, finding.severity, finding.help) == ("expression.turns", "warning", f"Write {right}.")
    assert "2π" in finding.message
    assert findings(tmp_path, write_calculation(right, unit)) == []


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("M * n / 9550", "kW"),
        ("6.28 * M * n", "kW"),
        ("M * omega", "kW"),
        ("M * n * 360° / (1 rad)", "kW"),
        ("M * n / n2", "N·m"),
        ("F * p * n", "kW"),
        ("E * n", "kW"),
        ("P / n", "J"),
    ],
)
def test_other_products_pass(tmp_path, formula, unit):
    assert findings(tmp_path, write_calculation(formula, unit)) == []


def test_columns_and_rules_are_looked_at_too(tmp_path):
    columns = "M: {unit: Nm}, n: {unit: rpm}, P: {unit: W, formula: M * n}"
    files = {
        "tables/t.yaml": f"title: T\ncolumns: {{{columns}}}\nrows: {{A: {{M: 1, n: 60}}}}",
        "rules/r.yaml": "rules: {r: {title: R, tables: [t], require: M * n < 1 kW}}",
    }
    assert [finding.code for finding in findings(tmp_path, files)] == ["expression.turns"] * 2


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [("M * w", "kW", 15.7), ("P / w", "N·m", 100), ("P / M", "rad/s", 157), ("w", "rpm", 1499), ("n", "rad/s", 157.1)],
)
def test_the_help_for_an_angle_gives_a_formula_that_works(tmp_path, formula, unit, value):
    advice = only_finding(tmp_path, write_calculation(formula, unit)).help
    project = write_project(tmp_path, write_calculation(advice.partition("rite ")[2].rstrip("."), unit))
    assert truesheet.check(project).findings == ()
    given = {**dict.fromkeys(INPUTS, "1"), "M": "100", "w": "157", "P": "15.7", "n": "1500"}
    assert float(truesheet.calculate(project, "k", given).steps["x"].value) == pytest.approx(value, rel=1e-3)
