import json
import random
import runpy
from pathlib import Path

import pytest
from commands import run
from projects import write_project
from sheets import csv_file
from springs import SPRINGS, springs

BENCHMARKS = Path(__file__).parents[2] / "benchmarks"


def rows_of(ran):
    return {finding["row"] for finding in json.loads(ran.out)["findings"]}


def adopted(root, content, source=("parts.csv",)):
    """Imports the table, and pastes the proposed rules. Gives their text."""
    write_project(root, {})
    csv_file(root, content)
    assert run(root, "import", "parts.csv", "--catalog", "demo", "--table", "parts").status == 0
    rules = run(root, "audit", *source, "--suggest").out
    write_project(root, {"rules/r.yaml": rules, "catalog.yaml": "format: 1\ntitle: D\nlanguages: [en]\nrules: [r]\n"})
    return rules


def test_laws_become_rules_with_units(tmp_path):
    rules = adopted(tmp_path, SPRINGS)
    assert "expect: mass = 0.155 g * (d / 1 mm)^2 * (D / 1 mm)\n" in rules
    assert any(f"expect: {law}\n" in rules for law in ("De = d + D", "d = De - D", "D = De - d"))
    assert 'designation: "CS {d}x{D}"' in rules
    assert run(tmp_path, "check").out == "No findings.\n"
    assert "80 of 80 number cells guarded" in run(tmp_path, "check", "--coverage").out
    assert run(tmp_path, "audit", "--suggest").out.endswith("rules: {}\n")


@pytest.mark.parametrize("source", [["parts.csv"], []])
def test_they_catch_the_flagged_rows_and_pass_once_those_are_corrected(tmp_path, source):
    adopted(tmp_path, springs(("CS 2x20", "Mass [g]", "21.4"), ("CS 5x40", "Rate [N/mm]", "121.5")), source)
    assert rows_of(run(tmp_path, "check", "--format", "json")) == {"CS 2x20", "CS 5x40"}
    csv_file(tmp_path, SPRINGS)
    run(tmp_path, "import", "parts.csv", "--catalog", "demo", "--table", "parts", "--force")
    assert run(tmp_path, "check").out == "No findings.\n"


def test_exact_laws_come_first_and_are_few(tmp_path):
    dice = random.Random(1)
    pipes = [(outer, wall) for outer in (21.3, 26.9, 33.7, 42.4, 48.3, 60.3) for wall in (2.0, 2.6, 3.2)]
    rows = (
        f"P{n},{outer * 3.1 * dice.uniform(0.99, 1.01):.2f},{outer},{wall},{outer - 2 * wall:.1f},{outer + n}"
        for n, (outer, wall) in enumerate(pipes)
    )
    rules = adopted(tmp_path, "\n".join(["id,price,OD [mm],wall [mm],ID [mm],stock", *rows]))
    first, second = (line.strip() for line in rules.splitlines() if "expect:" in line or "series:" in line)
    assert (first, "price" in second) == ("expect: ID = OD - 2 * wall", True)


def test_scatter_gets_a_tolerance(tmp_path):
    dice = random.Random(3)
    rows = (
        f"T{'ABCDEFGHIJKLMNOP'[n]},{20 + 10 * n},{(20 + 10 * n) * 4.2 * dice.uniform(0.99, 1.01):.2f}"
        for n in range(16)
    )
    rules = adopted(tmp_path, "\n".join(["id,L [mm],m [g]", *rows]))
    assert "tolerance: " in rules
    assert run(tmp_path, "check").out == "No findings.\n"


@pytest.mark.parametrize("seed", range(8))
def test_in_any_table_they_blame_only_flagged_rows_and_pin_none(tmp_path, seed):
    dice = random.Random(f"suggest {seed}")
    header, *lines = runpy.run_path(str(BENCHMARKS / "invented.py"))["invented"](dice).split("\n")
    at = dice.randrange(len(lines))
    lines[at] += "7"
    rules = adopted(tmp_path, "\n".join([header, *lines]))
    assert "id ==" not in rules
    assert "id in" not in rules
    flagged = rows_of(run(tmp_path, "audit", "parts.csv", "--format", "json"))
    assert rows_of(run(tmp_path, "check", "--format", "json")) <= flagged
