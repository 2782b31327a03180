"""What the lines of a worked example say, on the page and in `calc`."""

import html
import re

import pytest
from projects import findings, marked, only_finding, write_project
from recomputing import find_fault, read_page, read_terminal

import truesheet

TABLES = {
    "tables/sizes.yaml": """
        title: Sizes
        columns: {d: {unit: mm}, hard: {unit: HRC}, f: {}, span: {unit: mm}}
        rows:
          S: {d: 10 ±0.1, hard: 50, f: 0.53, span: 5..10}
          M: {d: 20, hard: 55, f: 0.78, span: 11..30}
          L: {d: n/a, hard: 58, f: 1.00, span: 31..90}
    """,
    "tables/duties.yaml": """
        title: Duties
        id: {hidden: true}
        columns: {hours: {unit: h, symbol: t}, k: {}}
        rows:
          one: {hours: 8, k: 1.2}
          two: {hours: 16, k: 1.5}
    """,
}
INCHES = "extends: demo\ndisplay:\n  mm: {unit: in, decimals: 2}\n  °C: {unit: °F, decimals: 0}\n"
INPUTS = {"a": ("mm", 1000), "b": ("mm", 1000.1), "s": ("mm", 0.05), "F": ("N", 900), "T": ("°C", 80)}


def make_files(steps, verdicts=(), stated="{}"):
    inputs = "".join(f"      {name}: {{label: {name}, unit: {unit}}}\n" for name, (unit, _) in INPUTS.items())
    given = ", ".join(f"{name}: {value}" for name, (_, value) in INPUTS.items())
    rules = (
        "calculations:\n"
        "  inner: {title: Inner, inputs: {P: {label: P, unit: kN}}, steps: {Q: {label: Q, formula: P, unit: kN}}}\n"
        "  total:\n    title: Total\n    inputs: {P: {label: P, unit: kN, many: true}}\n"
        "    steps: {Q: {label: Q, formula: sum(P), unit: kN}}\n"
        f"  k:\n    title: K\n    inputs:\n{inputs}      G: {{label: G, unit: kN, many: true}}\n    steps:\n"
    )
    rules += "".join(f"      {name}: {{label: Step, {step}}}\n" for name, step in steps.items())
    rules += f"    verdicts: {list(verdicts)}\n"
    example = f"e: {{title: E, calculation: k, given: {{{given}, G: [10, 20]}}, stated: {stated}}}\n"
    return {**TABLES, "rules/r.yaml": rules, "examples.yaml": example, "chapters/a.md": "# A\n\n```{example} e\n```\n"}


def calculate(root, steps, verdicts=(), catalog="demo"):
    """The working on one line, after a reader has recomputed it."""
    project = write_project(root, make_files(steps, verdicts) | {"catalog_src/us/catalog.yaml": INCHES})
    given = {name: value for name, (_, value) in INPUTS.items()} | {"G": [10, 20]}
    report = truesheet.calculate(project, "k", given, catalog=catalog)
    assert not report.findings, [finding.message for finding in report.findings]
    assert [line.text for line in read_terminal(report.text) if find_fault(line)] == []
    return " ".join(report.text.split())


def build_page(root, files):
    assert truesheet.build(write_project(root, files), format="html", jobs=1).ok
    return next(root.rglob("a.html")).read_text(encoding="utf-8")


THIRDS = {"x": "formula: a / 3, unit: mm, decimals: 0", "z": "formula: b / 3, unit: mm, digits: 3"}


@pytest.mark.parametrize(
    ("step", "working"),
    [
        ("formula: z - x, unit: mm, digits: 2", "= 333.3667 mm - 333.3333 mm = 0.033 mm"),
        ("formula: x * 3, unit: mm, decimals: 0", "= 333.3 mm · 3 = 1000 mm"),
        ("formula: x + 5 mm, unit: mm, decimals: 0", "= 333 mm + 5 mm = 338 mm"),
        ("formula: floor(3 * x / 1 mm)", "= ⌊3 · 333.4 mm / 1 mm⌋ = 1000"),
        ("formula: a + 1.2 m, unit: mm", "= 1000 mm + 1.2 m = 1000 mm + 1200 mm = 2200 mm"),
        ("formula: F / 30 cm^2, unit: bar", "= 900 N / 30 cm² = 30 N/cm² = 3 bar"),
        ("formula: F * a, unit: N·m", "= 900 N · 1000 mm = 900 000 N·mm = 900 N·m"),
        ("formula: F / 30 mm^2, unit: MPa", "= 900 N / 30 mm² = 30 MPa"),
        ("formula: 50 km / a", "= 50 km / 1000 mm = 50 000 m / 1 m = 50 000"),
        ("formula: F, unit: kN", "y = F = 900 N = 0.9 kN"),
        ("formula: T - 68 °F, unit: K", "= 80 °C - 68 °F = 176 °F - 68 °F = 108 Δ°F = 60 K"),
        ("formula: 'sum(G * [0.3, 0.7])', unit: kN", "y = G_1 · 0.3 + G_2 · 0.7 = 10 kN · 0.3 + 20 kN · 0.7 = 17 kN"),
        ("formula: 'max(G * [3, 1])', unit: kN", "y = max(G_1 · 3, G_2 · 1) = max(10 kN · 3, 20 kN · 1) = 30 kN"),
        ("formula: G / 4, unit: kN", "y = G / 4 y_1 = 10 kN / 4 = 2.5 kN y_2 = 20 kN / 4 = 5 kN"),
        ("formula: 'G * [1, 2]', unit: kN", "y = G_1 · 1, G_2 · 2 y_1 = 10 kN · 1 = 10 kN"),
        ("formula: 2 * F if a == 1 m else 0, unit: N", "y = 2 · F if a = 1 m; 0 otherwise = 2 · 900 N = 1800 N"),
        ("formula: 2 * (F if a > 2 m else 0) + F, unit: N", "= 2 · 0 N + 900 N = 900 N"),
        ("""formula: 'sizes["M"].d * 2', unit: mm""", "y = d(M) · 2 = 20 mm · 2 = 40 mm Table “Sizes”: M"),
        ("formula: 'row(sizes, span=a / 20).f'", "y = f(a / 20) = 1.00 Table “Sizes”: L"),
        ("formula: 'row(duties, hours=16 h).k'", "= 1.5 Table “Duties”: t 16 h"),
        ("formula: sum(sizes.d), unit: mm", "= 10 mm + 20 mm = 30 mm Table “Sizes”: S, M"),
        (
            "formula: 'interpolate(52 HRC, sizes.hard, sizes.f)'",
            "= 0.53 + (0.78 - 0.53) · (52 HRC - 50 HRC) / (55 HRC - 50 HRC) = 0.63 Table “Sizes”: S, M, interpolated",
        ),
        ("formula: 'interpolate(55 HRC, sizes.hard, sizes.f)'", "y = f(55 HRC) = 0.78 Table “Sizes”: M"),
        ("formula: 'sqrt(F / 2 kg * a)', unit: m/s", "= √(900 N / 2 kg · 1 m) = 21.21 m/s"),
        ("formula: 's / a + 1 [mm/m]', unit: '%'", "= 0.05 mm / 1000 mm + 0.001 = 0.105 %"),
        ("calculation: total, given: {P: [F / 3, 2]}", "P = F / 3, 2 kN P_1 = 900 N / 3 = 300 N = 0.3 kN P_2 = 2 kN"),
        ("calculation: inner, given: {P: F}", "P = F = 900 N = 0.9 kN"),
        (
            "calculation: inner, given: {P: F * (z - x) / s}",
            "P = F · (z - x) / s = 900 N · (333.36667 mm - 333.33333 mm)",
        ),
    ],
)
def test_a_line_shows_what_a_reader_needs(tmp_path, step, working):
    assert working in calculate(tmp_path, THIRDS | {"y": step})


def test_an_edition_keeps_small_values_and_limits(tmp_path):
    steps = {"r": "formula: a / s", "c": "formula: a - 2 mm, unit: mm", "n": "formula: floor(a / 8 mm)"}
    text = calculate(tmp_path, steps, ["s > 0.049 mm", 'a / 100 in sizes["S"].span'], "us")
    assert "= 39.37 in - 0.08 in = 39.29 in" in text
    assert "0.00 in" not in text and "not met" not in text


def test_a_verdict_shows_the_digits_that_decide_it(tmp_path):
    text = calculate(tmp_path, {"S": "formula: F / 600.4 N, decimals: 1"}, ["S < 1.5", "G > F"])
    assert "S < 1.5: 1.499 < 1.5: met" in text
    assert "10 kN > 900 N and 20 kN > 900 N: 10 000 N > 900 N and 20 000 N > 900 N: met" in text


def test_a_converted_verdict_goes_on_from_the_printed_operands(tmp_path):
    steps = {"x": "formula: 4625 N, unit: N, digits: 3, round: up", "z": "formula: 4.6251 kN, unit: kN, digits: 3"}
    assert "4630 N > 4.63 kN · 0.9999: 4630 N > 4630 N · 0.9999: met" in calculate(tmp_path, steps, ["x > z * 0.9999"])


def test_an_input_is_given_with_its_own_value_though_a_step_has_its_name(tmp_path):
    assert "F = 900 N F" in calculate(tmp_path, {"F": "formula: 2 * F, unit: N"})


def test_the_page_names_table_and_row_and_writes_a_list_out(tmp_path):
    steps = {"m": "formula: 'sum(G * [0.3, 0.7])', unit: kN", "d": """formula: 'sizes["M"].d', unit: mm"""}
    page = build_page(tmp_path, make_files(steps))
    assert next(read_page(page)).text == "m = G_1 · 0.3 + G_2 · 0.7 = 10 kN · 0.3 + 20 kN · 0.7 => 17 kN"
    assert "Table “Sizes”: M" in html.unescape(re.sub("<[^>]*>", "", page))


def test_a_formula_shows_a_list_that_is_given_to_a_call(tmp_path):
    files = make_files({"c": "calculation: total, given: {P: [F / 3, 2]}"})
    page = build_page(tmp_path, files | {"chapters/a.md": "# A\n\n```{formula} k\n```\n"})
    assert "P_i = (F / 3), 2 kN" in " ".join(re.findall('alttext="([^"]*)"', page))


BOLTS = {"n": "formula: F / 400 N, decimals: 0, round: up", "C": "formula: n * 400 N, unit: N"}


def test_a_count_that_is_rounded_only_in_print_is_a_warning(tmp_path):
    finding = only_finding(tmp_path, make_files(BOLTS))
    assert (finding.code, finding.severity, marked(finding)) == ("calculation.rounding", "warning", "F / 400 N")
    assert "ceil(F / 400 N)" in finding.help
    assert "= 2.25 · 400 N = 900 N" in calculate(tmp_path, BOLTS)


def test_so_is_one_that_is_rounded_down_and_given_to_a_call(tmp_path):
    steps = {"n": "formula: F / 400 N, decimals: 0, round: down", "c": "calculation: inner, given: {P: n * F}"}
    assert "floor" in only_finding(tmp_path, make_files(steps)).message


@pytest.mark.parametrize(
    "steps",
    [
        {"n": BOLTS["n"]},
        BOLTS | {"n": "formula: 'max(2, ceil(F / 400 N)) + 1', decimals: 0, round: up"},
        BOLTS | {"n": "formula: F / 400 N, decimals: 1, round: down"},
        {"P": "formula: F / 7, unit: N, decimals: 0, round: down", "Q": "formula: 2 * P, unit: N"},
    ],
)
def test_other_roundings_pass(tmp_path, steps):
    assert findings(tmp_path, make_files(steps)) == []


@pytest.mark.parametrize(("stated", "count"), [("12344", 0), ("12340", 0), ("12345", 1)])
def test_a_sum_can_be_stated_exactly_or_to_four_digits(tmp_path, stated, count):
    steps = {"y": "formula: 11344 mm + a, unit: mm", "w": "formula: y, unit: mm"}
    assert len(findings(tmp_path, make_files(steps, stated=f"{{y: {stated}, w: {stated}}}"))) == 2 * count


def make_files_with_steps(names):
    chapter = f"# A\n\n```{{example}} e\nsteps: {names}\n```\n"
    return make_files(THIRDS, ["x < z"]) | {"chapters/a.md": chapter}


def test_steps_shorten_the_working_but_keep_the_verdicts(tmp_path):
    page = build_page(tmp_path, make_files_with_steps("[z]"))
    assert page.count('<div class="what">Step</div>') == 1
    assert "1000.1" in page.partition('<div class="what">Step</div>')[2]
    assert page.count('class="line met"') == 1


def test_an_unknown_step_to_print_is_reported(tmp_path):
    assert "step 'y'" in only_finding(tmp_path, make_files_with_steps("[y]")).message
