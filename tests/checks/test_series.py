import random

import pytest
from projects import findings, marked, only_finding, write_project

import truesheet


def project(values, shape, xs=None, more=""):
    values = values.split(", ") if isinstance(values, str) else values
    cells = zip(xs or range(10, 10 * len(values) + 1, 10), values, strict=True)
    rows = "".join(f'      R{place}: {{x: {x}, y: "{y}"}}\n' for place, (x, y) in enumerate(cells, 1))
    over = "" if shape == "contiguous" else "over: x, "
    return {
        "tables/t.yaml": f"title: T\ncolumns: {{x: {{unit: mm}}, y: {{unit: kg}}}}\ngroups:\n  G:\n    rows:\n{rows}",
        "rules/r.yaml": f"rules: {{s: {{title: S, tables: [t], series: {{column: y, {over}shape: {shape}}}{more}}}}}",
    }


def blamed(tmp_path, *arguments, **options):
    return [(f.row, f.found, f.expected) for f in findings(tmp_path, project(*arguments, **options))]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ("0.03, 0.05, 0.06, 0.08, 0.09, 0.11", []),
        ("10, 20, 31, 40, 50", []),
        ("10, 20, 33, 40, 50", [("R3", "33", "30")]),
        ("0.57, 0.8, 1.3, 1.26, 1.49, 1.72", [("R3", "1.3", "1.03")]),
        ("100, 20, 30, 40", [("R1", "100", "10")]),
        ("10, 20, 30, 4", [("R4", "4", "40")]),
        ("10, 2, 30, 40, 500, 60, 70", [("R2", "2", "20"), ("R5", "500", "50")]),
        ("50, 40, 30, 20, 10", []),
        ("10, n/a, 30, 44, 50", [("R4", "44", "40")]),
    ],
)
def test_linear_blames_the_cell_and_never_its_neighbours(tmp_path, values, expected):
    assert blamed(tmp_path, values, "linear") == expected


def test_linear_takes_rows_in_any_order_and_a_tolerance(tmp_path):
    assert blamed(tmp_path, "400, 100, 306, 200", "linear", [40, 10, 30, 20]) == [("R3", "306", "300")]
    assert blamed(tmp_path, "400, 100, 306, 200", "linear", [40, 10, 30, 20], ", tolerance: 2 %") == []
    assert blamed(tmp_path, "10, 20, 31, 40", "linear", more=", tolerance: 0") == [("R3", "31", "30")]


@pytest.mark.parametrize("values", ["10, 50, 30", "10, 20, 30, 400, 90, 1"])
def test_without_three_rows_and_a_majority_linear_blames_the_group(tmp_path, values):
    finding = only_finding(tmp_path, project(values, "linear"))
    assert (finding.row, finding.group, finding.line, marked(finding)) == (None, "G", 4, "G")
    waiver = {"waivers.yaml": "- {rule: s, table: t, groups: [G], reason: Measured.}"}
    assert findings(tmp_path, waiver) == []


def test_under_three_rows_is_a_skip(tmp_path):
    report = truesheet.check(write_project(tmp_path, project("10, 90", "linear")))
    assert ([finding.code for finding in report.findings], report.skipped) == (["rule.undecided"], 2)


def test_each_group_is_a_series_of_its_own(tmp_path):
    files = project("10, 20, 30", "linear")
    files["tables/t.yaml"] += "  H: {rows: {A: {x: 10, y: 7}, B: {x: 20, y: 8}, C: {x: 30, y: 9}}}"
    assert findings(tmp_path, files) == []


def test_typos_in_a_long_group(tmp_path):
    values, wrong = [7 * n + 3 for n in range(600)], [0, *random.Random(1).sample(range(1, 599), 20), 599]
    typed = [value * 10 if place in wrong else value for place, value in enumerate(values)]
    assert blamed(tmp_path, typed, "linear") == [(f"R{n + 1}", str(typed[n]), str(values[n])) for n in sorted(wrong)]


@pytest.mark.parametrize(
    ("values", "shape", "rows"),
    [
        ("1, 1, 2, 2", "increasing", []),
        ("3, 3, 2, 1", "decreasing", []),
        ("10, 200, 30, 40, 50", "increasing", ["R2"]),
        ("10, 20, 3, 40, 50", "increasing", ["R3"]),
        ("10, 20, 30, 400, 50", "increasing", ["R4"]),
        ("10, 20, 30, 40, 5", "increasing", ["R5"]),
        ("100, 20, 30", "increasing", ["R1"]),
        ("50, 40, 300, 20, 10", "decreasing", ["R3"]),
        ("1, 90, 91, 4, 5, 6", "increasing", ["R2", "R3"]),
        ([*range(100, 150), 1, *range(151, 200)], "increasing", ["R51"]),
    ],
)
def test_an_ordered_series_blames_the_fewest_rows(tmp_path, values, shape, rows):
    assert [row for row, _, _ in blamed(tmp_path, values, shape)] == rows


def test_an_ordered_series_offers_a_value_that_fits(tmp_path):
    assert blamed(tmp_path, "10, 20, 3, 40, 50", "increasing") == [("R3", "3", "30")]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ("<= 15, > 15 <= 60, > 60", []),
        ("> 60, < 15, 15..60", []),
        ("<= 15, > 16 <= 60, > 60", [("R2", "> 16 <= 60", "> 15 <= 60")]),
        ("<= 15, > 14 <= 60, > 60", [("R2", "> 14 <= 60", "> 15 <= 60")]),
        ("< 15, > 15", [("R2", "> 15", ">= 15")]),
        ("0..15, 15..60", [("R2", "15..60", "> 15 <= 60")]),
        ("> 0 <= 10, > 100 <= 200, > 200 <= 300", [("R2", "> 100 <= 200", "> 10 <= 200")]),
        ("> 0 <= 10, > 1 <= 20, > 20 <= 30", [("R2", "> 1 <= 20", "> 10 <= 20")]),
        ("> 5 <= 10, > 10 <= 20, > 2 <= 30, > 30 <= 40", [("R3", "> 2 <= 30", "> 20 <= 30")]),
        ("> 5 <= 10, > 10 <= 200, > 20 <= 30, > 30 <= 40", [("R2", "> 10 <= 200", "> 10 <= 20")]),
    ],
)
def test_contiguous_forbids_gaps_and_overlaps(tmp_path, values, expected):
    assert blamed(tmp_path, values, "contiguous") == expected
