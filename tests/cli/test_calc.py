import json
import math

import pytest
from commands import run

from truesheet.api.starting import start_project

TIE_ROD = ("calc", "tension", "tube=RT 40x4")


@pytest.fixture
def root(tmp_path):
    start_project(tmp_path)
    return tmp_path


def test_without_a_name_it_lists_the_calculations(root):
    lines = run(root, "calc").out.splitlines()
    assert lines[0] == "tension: Tube under tension"
    assert lines[2:] == ["  F      Tensile force [kN]", "  S_min  Required safety [default 1.5]"]
    listed = json.loads(run(root, "calc", "--format", "json").out)["calculations"]
    assert listed["tension"]["inputs"]["tube"]["choices"][0] == "RT 20x2"


def test_the_working_is_in_the_chosen_language(root):
    assert "= 60 kN / 452 mm²\n" in run(root, *TIE_ROD, "F=60000 N").out
    german = run(root, *TIE_ROD, "F=60", "--lang", "de")
    assert (german.status, "= 2,6\n" in german.out, "2,6 ≥ 1,5: erfüllt" in german.out) == (0, True, True)


def test_json_has_unrounded_values_and_a_failed_verdict_exits_1(root):
    ran = run(root, *TIE_ROD, "F=200", "--format", "json")
    result = json.loads(ran.out)
    assert (ran.status, result["passed"], list(result["steps"])) == (1, False, ["A", "sigma", "S"])
    assert result["steps"]["A"] == {"value": pytest.approx(math.pi * 4 * 36, rel=1e-14), "unit": "mm^2"}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("calc", "tensoin"), "Did you mean 'tension'?"),
        (TIE_ROD, "needs a value for F"),
        ((*TIE_ROD, "F=60", "kN"), 'write "F=60 kN" in quotes'),
        ((*TIE_ROD, "F=1", "F=2"), "F is given twice"),
        ((*TIE_ROD, "F=0"), "F is 0 kN, but must be at least 0.1 kN"),
    ],
)
def test_an_unusable_call_exits_2(root, arguments, said):
    ran = run(root, *arguments)
    assert (ran.status, ran.out, said in ran.err) == (2, "", True)


def test_errors_in_the_sources_are_not_passed_over(root):
    table = root / "catalog_src/tubes/tables/tubes.yaml"
    table.write_text(table.read_text("utf-8").replace("D: 20 ±0.2", "D: 2O"), "utf-8")
    sound, faulty = run(root, *TIE_ROD, "F=60"), run(root, "calc", "tension", "tube=RT 20x2", "F=1")
    assert (sound.status, "the sources have 1 error" in sound.err) == (0, True)
    assert (faulty.status, faulty.out.startswith("error[table.cell]")) == (1, True)
