"""What `check` prints and returns, without the formats for CI."""

import json
import subprocess
import sys

import pytest
from commands import run
from projects import text, write_project

FILES = {
    "tables/shelves.yaml": """
        title: Shelves
        columns: {L: {unit: mm}, load: {unit: N}}
        rows:
          S 900: {L: 900, load: 530}
    """,
    "rules/r.yaml": """
        rules:
          shelf-load:
            title: Each bracket carries 110 N
            tables: [shelves]
            let: {brackets: floor(L / 170 mm)}
            expect: load = brackets * 110 N
    """,
}


@pytest.fixture
def root(tmp_path):
    return write_project(tmp_path / "a project", FILES).root


def test_a_finding_shows_its_line_and_arithmetic(root):
    expected = """
        error[shelf-load]: load of S 900 is 530 N, but the rule gives 550 N
         --> catalog_src/demo/tables/shelves.yaml:4:25
        4 |   S 900: {L: 900, load: 530}
          |                         ^^^
          = brackets = floor(900 mm / 170 mm) = 5
          = load = 5 · 110 N = 550 N

        1 error, 0 warnings.
    """
    ran = run(root / "rules", "check")
    assert (ran.status, ran.out) == (1, text(expected))


def test_json_has_the_documented_keys(root):
    result = json.loads(run(root.parent, "check", "--project", root.name, "--format", "json").out)
    expected = {"code": "shelf-load", "severity": "error", "line": 4, "column": 25, "catalog": "demo"}
    expected |= {"table": "shelves", "row": "S 900", "field": "load", "found": "530", "expected": "550", "unit": "N"}
    assert result["findings"][0].items() >= expected.items()
    assert result["summary"].items() >= {"errors": 1, "warnings": 0, "waived": 0}.items()


def test_the_exit_status(root):
    write_project(root, {"rules/r.yaml": FILES["rules/r.yaml"] + "        severity: warning"})
    calls = [(), ("--strict",), ("--catalog", "none"), ("--project", "rules"), ("--format", "none")]
    assert [run(root, "check", *options).status for options in calls] == [0, 1, 2, 2, 2]


def test_it_imports_no_renderer(root):
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "truesheet", "check"], cwd=root, capture_output=True
    )
    imported = {line.rpartition(b"|")[2].strip().decode() for line in ran.stderr.splitlines()}
    assert "cerberus" in imported
    assert imported.isdisjoint({"weasyprint", "jinja2", "numpy", "matplotlib", "PIL", "openpyxl", "pint"})
