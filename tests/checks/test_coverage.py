import json
from pathlib import Path

import pytest
from commands import run
from projects import write_project

import truesheet
from truesheet.checks import coverage
from truesheet.checks.dependency_index import DependencyIndex, DependentChecks
from truesheet.checks.run import collect_number_findings
from truesheet.loading import read_sources

ROPES = """
    title: Ropes
    columns:
      d: {unit: mm}
      F: {unit: N}
      m: {unit: g}
      fibre: {ref: fibres}
      price: {}
      double: {formula: 2 * m, unit: g}
    groups:
      thin:
        shared: {price: 30}
        rows:
          R10: {d: 10, F: 500, m: 60, fibre: hemp}
          R20: {d: 20, F: 1000, m: 120, fibre: hemp}
          R30: {d: 30, F: 1500, m: 180, fibre: hemp}
          R40: {d: 40, F: 2000, m: n/a, fibre: hemp}
    """
FIBRES = "title: Fibres\ncolumns: {k: {unit: N/mm}}\nrows:\n  hemp: {k: 50}\n  sisal: {k: 40}\n"


def project(root, rule):
    rules = f"rules:\n  r:\n    title: R\n    tables: [ropes]\n    {rule}\n"
    return write_project(root, {"tables/ropes.yaml": ROPES, "tables/fibres.yaml": FIBRES, "rules/r.yaml": rules})


def every(field, guard="guarded", sizes=(10, 20, 30, 40)):
    return {(f"R{size}", field): guard for size in sizes}


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("expect: F = d * fibre.k", every("F") | every("d") | {("hemp", "k"): "guarded"}),
        ("require: F > 0 N and m + 0 * price * 1 g > 0 g", {}),
        ("expect: F = F + 0 * d * fibre.k", {}),
        ("require: F <= 2000 N", every("F", "partly")),
        ("where: id == 'R20'\n    expect: m = 120 g", {("R20", "m"): "guarded"}),
        ("require: double == d * 12 g/mm", every("m", sizes=(10, 20, 30)) | every("d", sizes=(10, 20, 30))),
        ("series: {column: F, over: d, shape: linear}", every("F") | every("d")),
        ("series: {column: m, shape: increasing}", every("m", "partly", (10, 20, 30))),
        ("expect: price = 30", {("thin", "price"): "guarded"}),
        ("require: sum(ropes.F) == 5000 N", every("F")),
    ],
)
def test_only_a_typo_that_raises_a_finding_counts(tmp_path, rule, expected):
    report = truesheet.check(project(tmp_path, rule), coverage=True)
    assert (report.findings, len(report.coverage)) == ((), 14)
    assert {(cell.row, cell.field): cell.guard for cell in report.coverage if cell.guard != "unguarded"} == expected


def test_the_command_lists_what_is_unguarded(tmp_path):
    project(tmp_path, "expect: F = d * fibre.k")
    assert run(tmp_path, "check", "--coverage").out.splitlines()[2:] == [
        "demo/fibres: 1 of 2 number cells guarded (50 %)",
        "  unguarded: k of sisal",
        "demo/ropes: 8 of 12 number cells guarded (66 %)",
        "  unguarded: m, price",
        "",
        "Coverage: 9 of 14 number cells guarded (64 %). 'truesheet audit --suggest' proposes rules.",
    ]
    data = json.loads(run(tmp_path, "check", "--coverage", "--format", "json").out)["coverage"]
    assert (data["guarded"], data["unguarded"]) == (9, 5)
    assert (data["cells"][1]["row"], data["cells"][1]["line"], data["cells"][1]["guard"]) == ("sisal", 5, "unguarded")
    assert json.loads(run(tmp_path, "check", "--coverage", "--format", "sarif").out)["runs"]


def test_the_short_cuts_agree_with_running_every_check_for_every_cell(monkeypatch):
    catalog = read_sources(Path(__file__).parents[2], ["thk-nr"]).catalogs["thk-nr"]
    quick = list(coverage.measure_coverage(catalog, collect_number_findings))
    monkeypatch.setattr(DependencyIndex, "find_checks", lambda *_: DependentChecks(None, None, (catalog,)))
    monkeypatch.setattr(coverage, "_ONE_BY_ONE", 10**6)
    assert quick == list(coverage.measure_coverage(catalog, collect_number_findings))
    assert len({cell.guard for cell in quick}) == 3
