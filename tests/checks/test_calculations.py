"""Calculations, their shorthands and their examples, through the public API."""

import pytest
from projects import findings, marked, only_finding, text, write_project

import truesheet

RULES = text("""
    calculations:
      spectrum:
        title: Equivalent load
        inputs:
          F: {label: Loads, unit: kN, many: true}
          q: {label: Shares, unit: "%", many: true}
        steps:
          P: {label: Equivalent load, formula: sum(F^3 * q)^(1/3), unit: kN}
        verdicts:
          - sum(q) == 100 %
      life:
        title: Life
        inputs:
          bearing: {label: Bearing, ref: bearings}
          F: {label: Loads, unit: kN, many: true, min: 0.1}
          q: {label: Shares, unit: "%", many: true, default: [50, 50]}
          n: {label: Speed, unit: 1/min, max: 5000}
          T: {label: Temperature, unit: °C, default: 20}
        steps:
          load: {calculation: spectrum, given: {F: F, q: q}}
          f: {label: Heat factor, formula: "interpolate(T, heat.T, heat.f)"}
          L: {label: Revolutions, formula: (f * bearing.C / load.P)^3 * 1e6, digits: 2}
          L_h:
            label: Hours
            formula: L / n
            shorthand: L / (60 * n)
            unit: h
            digits: 3
            round: down
        verdicts:
          - {require: L_h >= 1000 h, label: Long enough}
          - {require: n <= 3000 rpm, label: Quiet, severity: warning}
""")
EXAMPLES = text("""
    fan:
      title: A fan
      calculation: life
      given:
        bearing: 6204
        F: [1, 2000 N]
        n: 1450
      stated: {L_h: 6280, load.P: 1.65}
""")
BEARINGS = "title: Bearings\ncolumns: {C: {unit: kN}}\nrows: {6204: {C: 13.5}, 6205: {C: 14.8}}"
HEAT = "title: Heat\ncolumns: {T: {unit: °C}, f: {}}\nrows: {a: {T: 0, f: 1}, c: {T: 250, f: 0.75}, b: {T: 150, f: 1}}"
FILES = {"rules/r.yaml": RULES, "examples.yaml": EXAMPLES, "tables/bearings.yaml": BEARINGS, "tables/heat.yaml": HEAT}


def changed(old, new, files=FILES):
    assert sum(content.count(old) for content in files.values()) == 1
    return {path: content.replace(old, new) for path, content in files.items()}


def test_a_sound_example_has_no_finding(tmp_path):
    assert findings(tmp_path, FILES) == []


def test_steps_pass_on_unrounded_values(tmp_path):
    inputs = {"bearing": "6205", "F": [1, "2000 N"], "n": "25 Hz", "T": 200}
    report = truesheet.calculate(write_project(tmp_path, FILES), "life", inputs)
    assert report.steps["load.P"].value == pytest.approx(4.5 ** (1 / 3), rel=1e-12)
    assert report.steps["L_h"].value == pytest.approx((0.875 * 14.8) ** 3 / 4.5 * 1e6 / 60 / 1500, rel=1e-12)


def test_a_changed_table_fails_what_is_stated(tmp_path):
    finding = only_finding(tmp_path, changed("C: 13.5", "C: 12.7"))
    assert (finding.code, finding.line, finding.column, finding.field) == ("example.stated", 8, 17, "L_h")
    assert (finding.found, finding.expected, finding.unit) == ("6280", "5230", "h")


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ("{L_h: 6280 h}", None),
        ("{L_h: 6.2e3}", None),
        ("{L_h: 6284}", "6280"),
        ("{L_h: 628}", "6280"),
        ("{load.P: 2}", None),
        ("{load.P: 1.7}", None),
        ("{load.P: 1.6}", "1.7"),
        ("{load.P: 1.651}", None),
        ("{load.P: 1.65096}", "1.651"),
        ("{L_h: 6300}\n  tolerance: 0.5 %", None),
        ("{L_h: 6400}\n  tolerance: 0.5 %", "6280"),
    ],
)
def test_stated_is_rounded_to_the_coarser_digit(tmp_path, stated, expected):
    found = findings(tmp_path, changed("{L_h: 6280, load.P: 1.65}", stated))
    assert [finding.expected for finding in found] == ([expected] if expected else [])


def test_a_list_can_be_stated(tmp_path):
    files = changed("      P: {label: Eq", "      G: {label: Doubled, formula: 2 * F, unit: kN}\n      P: {label: Eq")
    assert findings(tmp_path, changed("load.P: 1.65", "load.G: [2, 4.0]", files)) == []
    finding = only_finding(tmp_path, changed("load.P: 1.65", "load.G: [2, 4.5]", files))
    assert (marked(finding), finding.expected) == ("4.5", "4.0")
    assert "2 values" in only_finding(tmp_path, changed("load.P: 1.65", "load.G: [2]", files)).message


@pytest.mark.parametrize(
    ("shorthand", "said", "found", "expected"),
    [
        ("0.01667 * L / n", None, None, None),
        ("L / (60.05 * n)", None, None, None),
        ("L / (60.1 * n)", "factor of 0.9983", "60.1", "60"),
        ("0.1667 * L / n", "factor of 10", "0.1667", "0.01667"),
        ("1.667e-2 * L / n * 1e-4", "factor of 0.0001", "1e-4", "1"),
        ("1.667e-2 * L / n * 10^-4", "factor of 0.0001", "10^-4", "1"),
        ("L / n", "factor of 60", None, None),
        ("L / (60 * n^2)", "other values", None, None),
    ],
)
def test_a_shorthand_must_agree_with_its_formula(tmp_path, shorthand, said, found, expected):
    raised = findings(tmp_path, changed("L / (60 * n)", shorthand))
    assert [(f.code, f.line, f.found, f.expected) for f in raised] == [
        ("calculation.shorthand", 26, found, expected)
    ] * bool(said)
    assert all(said in finding.message for finding in raised)


def test_a_shorthand_is_tested_without_an_example_and_at_each_one(tmp_path):
    files = changed("L / (60 * n)", "L / (6 * n)")
    assert only_finding(tmp_path, {**files, "examples.yaml": ""}).expected == "60"
    assert only_finding(tmp_path, changed("L / (60 * n)", "L / (60 * n) if n != 1450 else 1")).line == 26


def test_a_shorthand_takes_an_angle_in_its_declared_unit(tmp_path):
    rules = """
        calculations:
          slope:
            title: Slope
            inputs: {alpha: {label: Angle, unit: rad}, L: {label: Length, unit: m}}
            steps:
              h: {label: Rise, formula: L * sin(alpha), shorthand: 1000 * L * sin(alpha), unit: mm}
              beta: {label: Back, formula: atan(h / L), shorthand: atan(h / (1000 * L)), unit: rad}
    """
    assert findings(tmp_path, {"rules/r.yaml": rules}) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "place"),
    [
        ("formula: L / n", "formula: L * n", "expression.dimension", "L * n"),
        ("        unit: h\n", "", "expression.dimension", "L / n"),
        ("unit: h\n", "unit: horas\n", "expression.unit", "horas"),
        ("(f * bearing.C", "(f * L_h * bearing.C", "expression.name", "L_h"),
        ("load.P)", "load.Q)", "expression.name", "Q"),
        ("(60 * n)", "(60 s * n)", "expression.unit", "60 s"),
        ("calculation: spectrum", "calculation: spektrum", "calculation.unknown", "spektrum"),
        ("calculation: spectrum", "calculation: life", "calculation.cycle", "life"),
        ("{F: F, q: q}", "{F: F}", "calculation.input", "load"),
        ("{F: F, q: q}", "{F: n, q: q}", "calculation.input", "n"),
        ("ref: bearings", "ref: bearing", "table.ref", "bearing"),
        ("max: 5000", "max: 5 kg", "calculation.input", "5 kg"),
        ("max: 5000", "max: 5000, default: 6000", "calculation.input", "6000"),
        ("max: 5000", "max: 5000, min: 5001", "calculation.input", "5001"),
        ("°C, default: 20", "°C, type: text", "source.conflict", "unit"),
        ("L_h: 6280", "L_h: 6280 ±10", "example.stated", "6280 ±10"),
        ("default: 20", "default: warm", "expression.name", "warm"),
        ("label: Hours", "lable: Hours", "source.unknown-key", "lable"),
        ("digits: 3", "digits: 3\n        decimals: 1", "source.conflict", "decimals"),
        ("- sum(q) == 100 %", "- sum(q)", "expression.type", "sum(q)"),
        ("calculation: life", "calculation: live", "calculation.unknown", "live"),
        ("bearing: 6204", "bearing: 6203", "calculation.input", "6203"),
        ("n: 1450", "N: 1450", "calculation.input", "N"),
        ("    n: 1450\n", "", "calculation.input", "fan"),
        ("n: 1450", "n: 5001", "calculation.input", "5001"),
        ("n: 1450", "n: 150 rad/s", "calculation.input", "150 rad/s"),
        ("n: 1450", "n: [1, 2]", "calculation.input", "n"),
        ("n: 1450", "n: 1,450", "calculation.input", "1,450"),
        ("[1, 2000 N]", "[1, 20 N]", "calculation.input", "20 N"),
        ("[1, 2000 N]", "[1, 2, 3]", "calculation.step", "fan"),
        ("n: 1450", "n: 1450\n    T: 251", "calculation.step", "fan"),
        ("C: 13.5", "C: n/a", "calculation.step", "fan"),
        ("C: 13.5", "C: 13.S", "table.cell", "13.S"),
        ("L_h: 6280", "Lh: 6280", "example.stated", "Lh"),
        ("L_h: 6280", "L_h: 6280 km", "example.stated", "6280 km"),
    ],
)
def test_one_fault_gives_one_finding(tmp_path, old, new, code, place):
    finding = only_finding(tmp_path, changed(old, new))
    assert (finding.code, marked(finding)) == (code, place)
    assert finding.help


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("bearing: 6204", 'bearing: bearings["6204"]'),
        ("bearing: 6204", "bearing: row(bearings, C=13.5 kN)"),
        ("n: 1450", "n: 2900 / 2"),
        ("n: 1450", "n: 1450 1/min"),
        ("n: 1450", "n: 1450 [1/min]"),
        ("[1, 2000 N]", '"[1 kN, 2 kN]"'),
        ("[1, 2000 N]", "['bearings[\"6204\"].C / 13.5', 2]"),
        ("max: 5000", "max: 1450"),
    ],
)
def test_ways_to_give_a_value(tmp_path, old, new):
    assert findings(tmp_path, changed(old, new)) == []


@pytest.mark.parametrize(
    ("given", "severities"),
    [
        ("n: 1450\n    q: [50, 51]", ["error"]),
        ("n: 1450\n    q: [50, 51]\n  fails: true", []),
        ("n: 1450\n  fails: true", ["error"]),
        ("n: 3001", ["warning"]),
    ],
)
def test_verdicts(tmp_path, given, severities):
    found = findings(tmp_path, changed("n: 1450\n  stated: {L_h: 6280, load.P: 1.65}", given))
    assert [(f.code, f.line, f.severity) for f in found] == [("example.verdict", 1, each) for each in severities]


def test_a_step_hides_an_input_of_its_name_and_a_default_is_no_formula(tmp_path):
    rules = """
        calculations:
          weight:
            title: Weight
            inputs:
              m: {label: Mass, unit: kg}
              g: {label: Gravity, unit: m/s^2, default: 9.81 m/s^2}
            steps:
              m: {label: With tare, formula: m + 1 kg, shorthand: m + 1, unit: kg}
              F: {label: Weight, formula: m * g, unit: N}
    """
    assert findings(tmp_path, {"rules/r.yaml": rules}) == []
    assert truesheet.calculate(truesheet.load(tmp_path), "weight", {"m": 9}).steps["F"].value == pytest.approx(98.1)


def test_a_calculation_is_only_for_the_catalogs_that_have_its_tables(tmp_path):
    other = {"catalog_src/other/catalog.yaml": "title: Other\nrules: [r]", "catalog_src/other/tables/heat.yaml": HEAT}
    assert findings(tmp_path, {**FILES, **other}) == []
    finding = only_finding(tmp_path, {"catalog_src/other/examples.yaml": EXAMPLES})
    assert (finding.code, finding.catalog) == ("calculation.unknown", "other")


@pytest.mark.parametrize(
    ("erratum", "code", "expected"),
    [
        ("example: fan, step: L_h, printed: 628", "example.stated", "6280"),
        ('calculation: life, step: L_h, printed: "L / (66 * n)"', "calculation.shorthand", "60"),
        ("table: bearings, row: 6204, column: C, printed: 15.3", "example.stated", "9140"),
        ("example: fan, step: L_h, printed: 6280", "errata.unguarded", None),
    ],
)
def test_as_printed_finds_results_and_formulas(tmp_path, erratum, code, expected):
    finding = only_finding(tmp_path, {**FILES, "errata.yaml": f"- {{{erratum}, reason: A slip.}}"}, as_printed=True)
    assert (finding.code, finding.expected, finding.file) == (code, expected, "catalog_src/demo/errata.yaml")


def test_an_example_for_each_product_can_state_nothing(tmp_path):
    found = findings(tmp_path, changed("bearing: 6204", "bearing: product"))
    assert [(f.code, marked(f)) for f in found] == [("example.stated", "L_h"), ("example.stated", "load.P")]


def test_a_printed_formula_with_units_gets_its_right_constant(tmp_path):
    errata = "- {calculation: life, step: L_h, printed: L / n * 55 %, reason: Too short}"
    finding = only_finding(tmp_path, {**FILES, "errata.yaml": errata}, as_printed=True)
    assert (marked(finding), finding.found, finding.expected) == ("55", "55", "100")


def test_a_verdict_over_no_row_is_a_warning(tmp_path):
    calculation = """
        calculations:
          fit:
            title: Fit
            inputs: {d: {label: Bore, unit: mm}}
            steps: {D: {label: Outside, formula: 2 * d, unit: mm}}
            verdicts: ["rows(limits, d=d).most >= D"]
        """
    files = {
        "rules/fit.yaml": calculation,
        "tables/limits.yaml": "title: L\ncolumns: {d: {unit: mm}, most: {unit: mm}}\nrows: {a: {d: 5, most: 12}}\n",
        "examples.yaml": "".join(f"d{d}: {{title: A, calculation: fit, given: {{d: {d}}}}}\n" for d in (5, 7)),
    }
    finding = only_finding(tmp_path, files)
    assert (finding.code, finding.severity, finding.line) == ("example.verdict", "warning", 2)
