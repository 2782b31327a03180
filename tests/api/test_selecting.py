import json

import pytest
from commands import run
from projects import write_project

import truesheet
from truesheet import UsageError

FILES = {
    "tables/sizes.yaml": """
        title: Cylinders
        columns: {D: {unit: mm}, p_max: {unit: bar}, s_max: {unit: mm}}
        rows:
          HC 63: {D: 63, p_max: 200, s_max: 900}
          HC 40: {D: 40, p_max: 250, s_max: 600}
          HC 80: {D: 80, p_max: n/a, s_max: 1200}
          HC 100: {D: 100, p_max: 160, s_max: 1500}
        """,
    "tables/seals.yaml": """
        title: Seals
        columns: {D: {unit: mm}, T_max: {unit: °C}}
        rows: {a: {D: 40, T_max: 80}, b: {D: 63, T_max: 80}, c: {D: 80, T_max: 120}}
        """,
    "rules/r.yaml": """
        calculations:
          push:
            title: Pressure for a load
            inputs:
              size: {label: Cylinder, ref: sizes}
              F: {label: Load, unit: kN, min: 0.1}
              oil: {label: Oil, values: [thin, thick], default: thin}
              s: {label: Stroke, unit: mm, default: size.s_max / 2, max: size.s_max}
            steps:
              F_2: {label: Load with losses, formula: F * (1.1 if oil == "thick" else 1), unit: kN}
              p: {label: Pressure, formula: F_2 / (pi / 4 * size.D^2), unit: bar, digits: 3}
            verdicts:
              - {require: p <= size.p_max, label: The cylinder bears the pressure}
              - {require: p >= 100 bar, label: The cylinder is well used, severity: warning}
          cycle:
            title: Cycle
            inputs:
              size: {label: Cylinder, ref: sizes}
              spare: {label: Spares, ref: sizes, many: true, default: [HC 40]}
              F: {label: Loads, unit: kN, many: true}
              k: {label: Factors, many: true, default: [1, 1]}
            steps:
              top: {label: Highest load, formula: max(F * k), unit: kN}
              peak: {calculation: push, given: {size: size, F: top}}
          seal:
            title: Seal
            inputs: {size: {label: Cylinder, ref: sizes}, T: {label: Temperature, unit: °C}}
            steps:
              T_max: {label: Highest temperature, formula: "row(seals, D=size.D).T_max", unit: °C}
            verdicts: [T <= T_max]
          seals:
            title: Seals
            inputs: {size: {label: Cylinder, ref: sizes}, T: {label: Temperature, unit: °C}}
            steps: {D: {label: Bore, formula: size.D, unit: mm}}
            verdicts: [{require: "T <= rows(seals, D=D).T_max", label: Each seal bears the heat}]
        """,
}


@pytest.fixture
def project(tmp_path):
    return write_project(tmp_path, FILES)


def list_failures(report):
    return {" / ".join(candidate.inputs.values()): candidate.failed for candidate in report.candidates}


def test_candidates_stand_in_the_tables_order_and_a_missing_cell_stops_no_other(project):
    report = truesheet.select(project, "push", "size", {"F": 50})
    assert [(each.inputs["size"], each.passed) for each in report.candidates] == [
        ("HC 63", True),
        ("HC 40", False),
        ("HC 80", False),
        ("HC 100", True),
    ]
    assert list_failures(report)["HC 40"] == ("The cylinder bears the pressure",)
    assert "p_max of HC 80 is n/a" in list_failures(report)["HC 80"][0]
    assert (report.ok, report.candidates[3].warnings) == (True, ("The cylinder is well used",))


def test_each_combination_has_the_results_of_a_single_run(project):
    report = truesheet.select(project, "push", ["size", "oil"], {"F": 60})
    assert list(list_failures(report))[:3] == ["HC 63 / thin", "HC 63 / thick", "HC 40 / thin"]
    for candidate in (each for each in report.candidates if each.inputs["size"] != "HC 80"):
        single = truesheet.calculate(project, "push", {"F": 60, **candidate.inputs})
        assert (candidate.passed, candidate.steps) == (single.passed, single.steps)


def test_the_text_has_the_deciding_results_and_each_reason_with_values(project):
    lines = [" ".join(line.split()) for line in truesheet.select(project, "push", "size", {"F": 50}).text.splitlines()]
    start = lines.index("Candidates that pass: 2 of 4")
    assert lines[start + 1 : start + 4] == ["size p Check", "HC 63 160 bar met", "HC 40 398 bar not met"]
    assert {"HC 100 63.7 bar met (Warning)", "HC 100: 63.7 bar ≥ 100 bar", "HC 40: 398 bar ≤ 250 bar"} <= set(lines)


def test_the_verdicts_of_a_called_calculation_count(project):
    report = truesheet.select(project, "cycle", "size", {"F": [20, 50]})
    assert [each.passed for each in report.candidates] == [True, False, False, True]
    assert ("peak.p" in report.text, "398 bar ≤ 250 bar" in report.text) == (True, True)


def test_a_limit_that_depends_on_the_candidate_fails_only_that_one(project):
    failures = list_failures(truesheet.select(project, "push", "size", {"F": 20, "s": 700}))
    assert (failures["HC 40"], failures["HC 63"]) == (("s is 700 mm, but must be at most 600 mm",), ())


def test_a_look_up_without_an_answer_fails_with_that_reason(project):
    report = truesheet.select(project, "seal", "size", {"T": 100})
    assert [each.passed for each in report.candidates] == [False, False, True, False]
    assert list_failures(report)["HC 63"] == ("T <= T_max",)
    assert "no row of seals matches D = 100 mm" in list_failures(report)["HC 100"][0]
    assert "no row of seals matches D = 100 mm" in report.text


def test_a_verdict_over_no_row_is_never_met(project):
    report = truesheet.select(project, "seals", "size", {"T": 20})
    assert list_failures(report)["HC 100"] == ("Each seal bears the heat: no row found",)
    single = truesheet.calculate(project, "seals", {"size": "HC 100", "T": 20})
    assert (single.passed, "no row found" in single.text, ": met" in single.text) == (False, True, False)


@pytest.mark.parametrize(
    ("name", "selected", "inputs", "said"),
    [
        ("push", "sise", {"F": 1}, "Did you mean 'size'?"),
        ("push", "F", {}, "You can select size, oil."),
        ("push", [], {}, "name an input to select"),
        ("cycle", "spare", {"F": 1}, "spare is a list"),
        ("push", "size", {"F": 1, "size": "HC 40"}, "both given and selected"),
        ("push", "size", {}, "needs a value for F"),
        ("push", "size", {"F": 0}, "must be at least 0.1 kN"),
        ("push", "size", {"F": "3 m"}, "F must be"),
        ("push", "size", {"F": 1, "oil": "warm"}, "oil cannot be 'warm'"),
        ("push", "oil", {"F": 1, "size": "HC 40", "s": 700}, "must be at most 600 mm"),
        ("cycle", "size", {"F": [0, 0]}, "must be at least 0.1 kN"),
        ("cycle", "size", {"F": [1, 2], "k": [1, 2, 3]}, "cannot be paired"),
    ],
)
def test_a_fault_of_the_call_is_a_usage_error(project, name, selected, inputs, said):
    with pytest.raises(UsageError) as raised:
        truesheet.select(project, name, selected, inputs)
    assert said in str(raised.value)


def test_an_edition_offers_only_its_rows_and_prints_its_units(tmp_path):
    edition = "extends: demo\nomit: {sizes: D > 70 mm}\ndisplay: {bar: {unit: MPa, digits: 3}}"
    project = write_project(tmp_path, {**FILES, "catalog_src/small/catalog.yaml": edition})
    report = truesheet.select(project, "push", "size", {"F": 50}, catalog="small")
    assert (list(list_failures(report)), report.other_errors) == (["HC 63", "HC 40"], 0)
    assert ("MPa" in report.text, "bar" in report.text, report.candidates[0].steps["p"].unit) == (True, False, "bar")


def write_grid(root, count):
    rows = ", ".join(f"r{n}: {{x: {n}}}" for n in range(count))
    rules = """
        calculations:
          add:
            title: Sum
            inputs: {a: {label: A, ref: t}, b: {label: B, ref: t}}
            steps: {y: {label: Sum, formula: a.x + b.x}}
            verdicts: [{require: y < 12, label: Small}]
        """
    return write_project(
        root, {"tables/t.yaml": f"title: T\ncolumns: {{x: {{label: X}}}}\nrows: {{{rows}}}", "rules/r.yaml": rules}
    )


def test_a_long_list_is_shortened_and_says_so(tmp_path):
    report = truesheet.select(write_grid(tmp_path, 30), "add", ["a", "b"])
    assert (len(report.candidates), len(report.text.splitlines()) < 80) == (900, True)
    for part in ("78 of 900", "… and 28 more", "Small: y < 12 (822)", "… and 817 more", "--format json"):
        assert part in report.text


def test_too_many_combinations_are_refused(tmp_path):
    with pytest.raises(UsageError, match="317 of a × 317 of b are 100489 combinations"):
        truesheet.select(write_grid(tmp_path, 317), "add", ["a", "b"])


@pytest.mark.parametrize(
    "words",
    [
        "push F=50 --select size --select oil",
        "push F=50 --select size,oil",
        "push --select size oil F=50",
        "push --select=size oil --select size F=50",
        "--select size push F=50 --select oil",
    ],
)
def test_the_command_takes_several_inputs_in_each_spelling(project, tmp_path, words):
    ran = run(tmp_path, "calc", *words.split(), "--format", "json")
    first, *others = json.loads(ran.out)["candidates"]
    assert (ran.status, first["inputs"], len(others)) == (0, {"size": "HC 63", "oil": "thin"}, 7)
    assert "The cylinder is well used" in ran.err


def test_an_id_with_spaces_needs_no_quotes(project, tmp_path):
    ran = run(tmp_path, "calc", "push", "size=HC", "63", "F=500", "--select", "oil")
    assert (ran.status, "size = HC 63" in ran.out, "0 of 2" in ran.out) == (1, True, True)
