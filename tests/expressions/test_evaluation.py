"""The language, through {{ }} in a small catalog."""

import pytest
from projects import write_project

from truesheet.expressions.display import show_value
from truesheet.findings import Collector, Location
from truesheet.loading import read_sources
from truesheet.model.text import Snippet
from truesheet.resolve.catalog import resolve
from truesheet.resolve.formulas import Context
from truesheet.resolve.placeholders import fill_placeholder

FILES = {
    "tables/ropes.yaml": """
        title: Ropes
        columns:
          d: {unit: mm}
          h: {unit: mm}
          F: {unit: kN}
          T: {unit: °C}
          min: {}
          steel: {ref: steels}
          ends: {ref: steels, many: true, optional: true}
          lay: {type: text}
          steels: {}
        rows:
          R8: {d: 8 +0.4/-0.1, h: 2, F: 37.40, T: -40..100, min: 3, steel: A, ends: [A, B], lay: sZ, steels: 7}
          R10: {d: 10, h: 3, F: n/a, T: ≥ 0, min: 4, steel: B, lay: zZ, steels: 7}
          R12: {d: 12, h: 4, F: 84.1, T: < 60, min: 5, steel: B, lay: sZ, steels: 7}
    """,
    "tables/steels.yaml": """
        title: Steels
        columns: {R: {unit: N/mm^2}, T: {unit: °C}, f: {}}
        rows:
          B: {R: 1960, T: 200, f: 0.5}
          A: {R: 1770, T: 100, f: 1}
          C: {R: 2160, T: 300, f: 0.25}
    """,
}


@pytest.fixture(scope="module")
def evaluate(tmp_path_factory):
    sources = read_sources(write_project(tmp_path_factory.mktemp("ropes"), FILES).root)
    assert sources.findings == ()
    resolved = resolve(sources.catalogs["demo"], Collector())
    layout = resolved.scope.tables["ropes"]

    def evaluate(source, row="R8"):
        """What it prints, or else its one finding."""
        findings = Collector()
        context = Context(resolved.scope.with_fields(layout), layout.records[row].values)
        filled = fill_placeholder(Snippet(source, Location("", 1, 1, len(source))), context, findings)
        assert len(findings.findings) == (filled is None)
        return show_value(*filled) if filled else findings.findings[0]

    return evaluate


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("1 + 2 * 3^2", "19"),
        ("-2^2", "-4"),
        ("2^-1", "0.5"),
        ("2^3^2", "512"),
        ("12 / 3 * 2", "8"),
        ("1 < 2 <= 2 != 3", "true"),
        ("3 > 2 > 2", "false"),
        ("not 1 > 2 and 1 > 2 or 2 > 1", "true"),
        ("1 if 1 > 2 else 2 if 2 > 1 else 3", "2"),
        ("pi", "3.142"),
        ("floor(100 / 3 * 3)", "100"),
        ("floor(1000^(1/3))", "10"),
        ("1000^(1/3) == 10 and sqrt(2)^2 == 2 and 0.1 + 0.2 == 0.3", "true"),
        ("sqrt(2) | digits: 12", "1.41421356237"),
        ("[floor(-1.5), ceil(-1.5), round(2.5), round(-2.5), abs(-3)]", "[-2, -1, 3, -3, 3]"),
        ("[sin(30°), cos(60 °), tan(45 deg), ln(1), sin(pi * 1 rad)]", "[0.5, 0.5, 1, 0, 0]"),
        ("atan(1)", "45°"),
        ('"a" in ["a", "b"] and "c" not in ["a"]', "true"),
    ],
)
def test_arithmetic_is_exact_and_ordered_as_in_python(evaluate, source, printed):
    assert evaluate(source) == printed


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("120 m/s | unit: km/h", "432 km/h"),
        ("120 [m/min] | unit: m/s", "2 m/s"),
        ("5 mm^2", "5 mm²"),
        ("(5 mm)^2", "25 mm²"),
        ("1 / 2 mm", "0.5 1/mm"),
        ("8 % * 50 N", "4 N"),
        ("30 rpm == 30 [1/min]", "true"),
        ("2 [h] | unit: s", "7200 s"),
        ("2 * h", "4 mm"),
        ("2 N·m / 1 mm | unit: kN", "2 kN"),
        ("2 in + 1 mm | unit: mm", "51.8 mm"),
        ("8 in [7, 8]", "true"),
        ("sqrt(4 kg/m^3 * 9 kg/m^3)", "6 kg/m³"),
        ("floor(1 m / 3 mm)", "333"),
        ("80 °C - 20 °C", "60 K"),
        ("20 °C + 5 K", "25 °C"),
        ("-40 °C == -40 °F", "true"),
        ("F > 0", "true"),
    ],
)
def test_units(evaluate, source, printed):
    assert evaluate(source) == printed


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("F", "37.40 kN"),
        ("F * 1", "37.4 kN"),
        ("F / 3", "12.47 kN"),
        ("F | unit: N", "37400 N"),
        ("F | decimals: 0, round: up", "38 kN"),
        ("d", "8 +0.4/-0.1 mm"),
        ("[d.min, d + 0 mm, d.max]", "[7.9 mm, 8 mm, 8.4 mm]"),
        ("F.min == F.max", "true"),
        ("[T.min, T.max]", "[-40 °C, 100 °C]"),
        ("100 °C in T and 101 °C not in T", "true"),
        ("min(min, 2)", "2"),
        ("steels + 1", "8"),
        ("id", '"R8"'),
        ('steel == "A"', "true"),
        ("steel.R", "1770 N/mm²"),
        ('steels["C"].R', "2160 N/mm²"),
        ("ends.R", "[1770 N/mm², 1960 N/mm²]"),
        ("ropes.steel.f", "[1, 0.5, 0.5]"),
        ("max(ropes.F)", "84.1 kN"),
        ("[count(ropes.F), count(ropes), count(ropes.d > 9 mm)]", "[2, 3, 2]"),
        ("[sum(ropes.F), mean(ropes.F)]", "[121.5 kN, 60.75 kN]"),
        ('rows(ropes, lay="sZ").id', '["R8", "R12"]'),
        ("rows(ropes, T=80 °C).id", '["R8", "R10"]'),
        ('row(ropes, steel="B", T=-5 °C).d', "12 mm"),
        ("row(ropes, d=1 cm).id", '"R10"'),
        ("interpolate(150 °C, steels.T, steels.f)", "0.75"),
        ("interpolate([100 °C, 300 °C], steels.T, steels.f)", "[1, 0.25]"),
        ("interpolate(10 mm, ropes.d, ropes.F)", "60.75 kN"),
        ("[1 N, 2 N] * 2 + [1 N, 1 N]", "[3 N, 5 N]"),
        ("[1, 2] if [1, 2] > 1 else 0", "[0, 2]"),
        ("ropes.F if has(ropes.F) else 0 kN", "[37.40 kN, 0 kN, 84.1 kN]"),
    ],
)
def test_cells_look_ups_and_lists(evaluate, source, printed):
    assert evaluate(source) == printed


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("has(F)", "false"),
        ("has(ends)", "false"),
        ("F if has(F) else 0 kN", "0 kN"),
        ("has(F) and F > 1 kN", "false"),
        ("not has(F) or F > 1 kN", "true"),
        ("max(F, 2 kN)", "2 kN"),
    ],
)
def test_a_missing_cell_is_read_only_where_it_is_needed(evaluate, source, printed):
    assert evaluate(source, "R10") == printed


@pytest.mark.parametrize(
    ("source", "code", "marked", "said"),
    [
        ("1,5 * d", "expression.syntax", "1,5", "Write 1.5"),
        ("max(1,2)", "expression.syntax", "1,2", "'1, 2'"),
        ("2 (d + h)", "expression.syntax", "(", "2 * ("),
        ("d h", "expression.syntax", "h", "d * h"),
        ("2 pi", "expression.syntax", "2 pi", "2 * pi"),
        ("d ** 2", "expression.syntax", "**", "^"),
        ("d = h", "expression.syntax", "=", "=="),
        ("(d + h", "expression.syntax", "(", "not closed"),
        ("1 if d > h", "expression.syntax", "1 if d > h", "else"),
        ("30 1/min", "expression.syntax", "1", "30 [1/min]"),
        ("1 500 N", "expression.syntax", "500 N", "1500 N"),
        ("2 h", "expression.unit", "2 h", "2 * h for the name, or 2 [h]"),
        ("2 mm/h", "expression.unit", "2 mm/h", "2 mm / h for the name, or 2 [mm/h]"),
        ("2 Nmx", "expression.unit", "2 Nmx", "not a known unit"),
        ("D", "expression.name", "D", "Did you mean 'd'?"),
        ("steel.r", "expression.name", "r", "Did you mean 'R'?"),
        ('steels["D"].R', "expression.name", '"D"', "no row 'D'"),
        ("flor(1)", "expression.name", "flor", "floor"),
        ("d + 5", "expression.dimension", "d + 5", "5 mm"),
        ("F > 5 kg", "expression.dimension", "F > 5 kg", "a mass"),
        ("30 rpm > 1 rad/s", "expression.dimension", "30 rpm > 1 rad/s", "angular speed"),
        ("sin(0.5)", "expression.dimension", "0.5", "angle"),
        ("30° + 1", "expression.dimension", "30° + 1", "an angle"),
        ("floor(d)", "expression.dimension", "d", "pure number"),
        ("ln(d)", "expression.dimension", "d", "pure number"),
        ("2 * 20 °C", "expression.dimension", "20 °C", "temperature"),
        ("20 °C + 20 °C", "expression.dimension", "20 °C + 20 °C", "shifted by K"),
        ("20 °C < 300 K", "expression.dimension", "20 °C < 300 K", "temperature difference"),
        ("d^min", "expression.dimension", "d^min", "fixed number"),
        ("1 if 1 < 2 else d", "expression.dimension", "1 if 1 < 2 else d", "a length"),
        ("lay + 1", "expression.type", "lay", "text"),
        ("steel == 1", "expression.type", "steel == 1", "quotes"),
        ("d and h", "expression.type", "d", "condition"),
        ("sqrt(1, 2)", "expression.type", "sqrt(1, 2)", "sqrt(A)"),
        ("2^101", "expression.limit", "101", "over 100"),
        ("1e31", "expression.limit", "1e31", "1e±30"),
        ("T > 0 °C", "chapter.value", "T > 0 °C", ".min or .max"),
        ('ropes["R10"].F', "chapter.value", 'ropes["R10"].F', "n/a"),
        ("1 / (h - 2 mm)", "chapter.value", "1 / (h - 2 mm)", "division by zero"),
        ("[1, 2] + [1, 2, 3]", "chapter.value", "[1, 2] + [1, 2, 3]", "same length"),
        ('row(ropes, lay="sZ")', "chapter.value", 'row(ropes, lay="sZ")', "R8, R12"),
        ("row(ropes, d=9 mm)", "chapter.value", "row(ropes, d=9 mm)", "no row"),
        ("((9^99)^99)^99", "chapter.value", "((9^99)^99)^99", "10000 bits"),
        ("sqrt(-1)", "chapter.value", "sqrt(-1)", "negative"),
        ("d | unit: N", "expression.dimension", "d | unit: N", "a length"),
        ("d | digit: 2", "chapter.value", "digit: 2", "digits"),
    ],
)
def test_faults_name_their_place_and_remedy(evaluate, source, code, marked, said):
    finding = evaluate(source)
    assert (finding.code, source[finding.column - 1 :][: finding.location.length]) == (code, marked)
    assert said in f"{finding.message} {finding.help}"


def test_interpolate_does_not_extrapolate(evaluate):
    assert "301 °C is outside steels.T" in evaluate("interpolate(301 °C, steels.T, steels.f)").message


def test_limits_of_length_and_depth(evaluate):
    assert evaluate("1" + "+1" * 999) == "1000"
    assert evaluate("1" + "+1" * 1000).code == "expression.limit"
    assert evaluate("(" * 32 + "1" + ")" * 32) == "1"
    assert evaluate("(" * 33 + "1" + ")" * 33).code == "expression.limit"
    assert evaluate("-" * 500 + "1").code == "expression.limit"
