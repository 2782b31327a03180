"""A name that became a built-in unit after 0.1.0 keeps the meaning that a project gave it."""

import json

import pytest
from commands import run
from projects import findings, write_project

import truesheet

# Units, scales, currencies, prefixed units, spellings, and the first word of a symbol such as Sm³ or Shore A.
NAMES = (
    "dB",
    "dB(A)",
    "HRC",
    "EUR",
    "€",
    "$",
    "kvar",
    "var",
    "psig",
    "mHz",
    "a",
    "U",
    "mK",
    "kgm",
    "Sm",
    "Shore",
    "As",
)


def build_text(root, files):
    truesheet.build(write_project(root, files), format="html")
    pages = "".join(page.read_text("utf-8") for page in (root / "build").rglob("*.html"))
    return pages.replace("\u202f", " ")


@pytest.mark.parametrize("name", NAMES)
def test_a_unit_of_the_project_wins(tmp_path, name):
    rules = f"""
        units: {{"{name}": 2 m, twice: 2 {name}}}
        rules:
          r: {{title: R, tables: [t], require: "x * x == 36 m^2 and x == 1.5 twice and y == 8 m^3 and z == 2 m/min"}}
    """
    table = f"""
        title: T
        columns: {{x: {{unit: "{name}"}}, y: {{unit: {name}³}}, z: {{unit: {name}/min}}}}
        rows: {{r1: {{x: 6 m, y: 1, z: 1}}}}
    """
    assert findings(tmp_path, {"rules/r.yaml": rules, "tables/t.yaml": table}) == []


def test_a_unit_that_only_counts_stays_a_number_without_a_code(tmp_path):
    files = {
        "rules/r.yaml": "units: {dB: 1, EUR: 1, CHF: 1.25 EUR}",
        "tables/t.yaml": """
            title: T
            columns: {L: {unit: dB}, twice: {unit: dB, formula: 2 * L + 1}, price: {unit: EUR}}
            rows: {r1: {L: 30, price: 4 CHF}}
        """,
    }
    write_project(tmp_path, files)
    table = json.loads(run(tmp_path, "export", "--out", "-").out)["tables"]["t"]
    assert table["rows"]["r1"] == {"L": "30", "twice": "61", "price": "5"}
    assert table["columns"]["L"]["unit_code"] is None


def test_a_unit_is_not_the_built_in_one_above_its_definition(tmp_path):
    [finding] = findings(tmp_path, {"rules/r.yaml": "units: {kvar: 1000 var, var: 1}"})
    assert finding.code == "rule.unit"


@pytest.mark.parametrize("name", ["var", "sone", "Gs", "HV", "pcs", "As", "m2"])
def test_a_column_input_or_step_wins(tmp_path, name):
    files = {
        "tables/t.yaml": f"""
            title: T
            columns: {{{name}: {{unit: mm}}, x: {{unit: mm, formula: 2 * {name} + 1 mm}}}}
            rows: {{r1: {{{name}: 3}}}}
        """,
        "rules/r.yaml": f"""
            calculations:
              inner:
                title: Inner
                inputs: {{x: {{label: X, unit: mm}}}}
                steps: {{{name}: {{label: Y, formula: x, unit: mm}}}}
              outer:
                title: Outer
                inputs: {{{name}: {{label: Count}}}}
                steps:
                  part: {{calculation: inner, given: {{x: 2 mm * {name}}}}}
                  z: {{label: Z, formula: part.{name}, unit: mm}}
        """,
        "examples.yaml": f"e: {{title: E, calculation: outer, given: {{{name}: 4}}, stated: {{z: 8}}}}",
        "chapters/c.md": f'# C\n\nIt is {{{{ t["r1"].x }}}}, and {{math}}`2 {name}`.\n',
    }
    assert findings(tmp_path, files) == []
    page = build_text(tmp_path, files)
    assert "7 mm" in page
    assert f"2 {name}" in page
