import json

import pytest
from commands import run
from projects import findings, marked, only_finding, write_project

import truesheet

ROPES = """
    title: Ropes
    columns: {d: {unit: mm}, F: {unit: kN}, k: {optional: true}, band: {unit: mm}}
    groups:
      light: {rows: {R8: {d: 8, F: 16, band: 0..9}}}
      heavy: {rows: {R10: {d: 10, F: 20, band: 10..11}}}
"""
WITH_K = ROPES.replace("F: 16", "F: 16, k: 2")
NEEDS_K = "expect: F = k * d * 1 kN/mm"


def write_rule(test, tables="ropes"):
    return f"rules:\n  r:\n    title: R\n    tables: [{tables}]\n    " + test.replace("; ", "\n    ")


@pytest.mark.parametrize(
    ("test", "reason"),
    [
        ('require: F > 0; where: group == "Heavy"', "its groups: light, heavy"),
        (NEEDS_K, "k of R8 is blank"),
        ("require: F > 0; where: k > 0", "k of R8 is blank"),
        ("require: F <= rows(ropes, d=d*2000).F", "list that is empty"),
        ("expect: F = F", "with itself"),
        ("series: {column: F, over: d, shape: linear}", "needs 3 rows"),
        ("series: {column: F, over: d, shape: increasing}", "needs two rows"),
        ("series: {column: band, shape: contiguous}", "needs two rows"),
    ],
)
def test_a_rule_that_decides_nothing_is_a_warning_at_the_rule(tmp_path, test, reason):
    finding = only_finding(tmp_path, {"tables/ropes.yaml": ROPES, "rules/r.yaml": write_rule(test)})
    assert (finding.code, finding.severity, finding.file) == ("rule.undecided", "warning", "rules/r.yaml")
    assert marked(finding) == "r"
    assert reason in finding.notes[0]


def test_a_designation_that_spells_no_id_is_a_warning(tmp_path):
    table = ROPES.replace("title: Ropes", 'title: Ropes\n    designation: "R{k}"')
    assert only_finding(tmp_path, {"tables/ropes.yaml": table}).code == "rule.undecided"


def test_cells_that_have_a_finding_do_not_make_the_rule_idle(tmp_path):
    table = "title: T\ncolumns: {d: {unit: mm}}\nrows: {A: {d: 1..}}"
    found = findings(tmp_path, {"tables/ropes.yaml": table, "rules/r.yaml": write_rule("require: d > 0")})
    assert [finding.severity for finding in found] == ["error"]


def test_a_rule_that_decides_in_another_table_gets_a_note(tmp_path):
    files = {"tables/ropes.yaml": ROPES, "tables/b.yaml": WITH_K, "rules/r.yaml": write_rule(NEEDS_K, "ropes, b")}
    report = truesheet.check(write_project(tmp_path, files))
    assert report.findings == ()
    assert ["decides nothing in catalog_src/demo/tables/ropes.yaml" in remark for remark in report.remarks] == [True]


@pytest.mark.parametrize("catalog", [None, "demo"])
def test_another_catalog_counts_whether_it_is_checked_or_not(tmp_path, catalog):
    files = {
        "tables/ropes.yaml": ROPES,
        "rules/r.yaml": write_rule(NEEDS_K),
        "catalog_src/other/catalog.yaml": "extends: demo",
    }
    assert only_finding(tmp_path, files, catalog=catalog).code == "rule.undecided"
    assert findings(tmp_path, {"catalog_src/other/tables/ropes.yaml": WITH_K}, catalog=catalog) == []


def test_skipped_rows_are_listed_with_their_rule(tmp_path):
    write_project(tmp_path, {"tables/ropes.yaml": WITH_K, "rules/r.yaml": write_rule(NEEDS_K)})
    file = "catalog_src/demo/tables/ropes.yaml"
    assert f"{file}:5: r skips R10, as k of R10 is blank" in run(tmp_path, "check", "--skipped").out
    listed = json.loads(run(tmp_path, "check", "--skipped", "--format", "json").out)["skipped_rows"]
    where = {"catalog": "demo", "table": "ropes", "row": "R10", "file": file, "line": 5, "column": 18}
    assert listed == [{**where, "rule": "r", "reason": "k of R10 is blank"}]
    assert "skipped_rows" not in json.loads(run(tmp_path, "check", "--format", "json").out)
