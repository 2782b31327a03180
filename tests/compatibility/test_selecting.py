"""What `calc --select` and `select` give."""

import json

import pytest
from commands import run

import truesheet

LIFT = ("calc", "lift", "--select", "chain", "--catalog", "chains", "--format", "json")


def test_the_json_and_the_exit_statuses(original):
    ran = run(original, *LIFT, "m=3000")
    result = json.loads(ran.out)
    assert (ran.status, list(result), result["passed"]) == (0, ["passed", "candidates"], True)
    assert result["candidates"][0] == {
        "inputs": {"chain": "G8-06"},
        "passed": False,
        "failed": ["The chain holds"],
        "steps": {"F": {"value": pytest.approx(14.715), "unit": "kN"}},
    }
    assert (run(original, *LIFT, "m=9000", "n=1").status, run(original, *LIFT, "m=9001").status) == (1, 2)


def test_the_function(original):
    project = truesheet.load(original)
    report = truesheet.select(project, name="lift", selected=["chain"], inputs={"m": 3000}, catalog="chains", lang="en")
    first, second, *_ = report.candidates
    assert isinstance(report, truesheet.SelectionReport)
    assert isinstance(first, truesheet.Candidate)
    assert (report.ok, report.passed, report.findings, report.other_errors) == (True, True, (), 0)
    assert (first.inputs, first.passed, first.failed) == ({"chain": "G8-06"}, False, ("The chain holds",))
    assert (second.passed, second.warnings, second.steps["F"].unit, "G8-08" in report.text) == (True, (), "kN", True)
