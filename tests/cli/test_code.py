import json

import pytest
from commands import run
from projects import write_project

FILES = {
    "tables/colors.yaml": """
        title: Colours
        columns: {name: {type: text, translate: true}}
        rows: {BK: {name: Black}, RD: {name: Red}}
    """,
    "codes.yaml": """
        hose:
          title: Hose
          pattern: "H{d:02}-{color}"
          fields:
            d: {label: Bore, unit: mm, max: 50}
            color: {label: Colour, ref: colors}
          verdicts:
            - {require: d <= 25 mm, label: From stock, severity: warning}
    """,
    "catalog_src/black/catalog.yaml": """
        extends: demo
        omit: {colors: id == "RD"}
    """,
}


@pytest.fixture
def root(tmp_path):
    return write_project(tmp_path, FILES).root


def test_each_field_is_explained(root):
    ran = run(root, "code", "H08-RD")
    assert ran[:2] == (0, "Hose (demo)\n  08  Bore: 8 mm\n  RD  Colour: Red\nH08-RD: valid\n")


@pytest.mark.parametrize(
    ("code", "exit_status", "status", "reason"),
    [
        ("H32-BK", 0, "on request", "From stock: not met (32 mm ≤ 25 mm)"),
        ("H60-BK", 1, "invalid", "d is 60 mm, but must be at most 50 mm"),
        ("H8-BK", 1, "invalid", "after 'H' comes d (2 digits), not '8-BK'"),
        ("h08-bk", 1, "invalid", "Did you mean 'H08-BK'?"),
    ],
)
def test_a_code_that_is_not_valid_has_its_reason(root, code, exit_status, status, reason):
    ran = run(root, "code", code, "--format", "json")
    result = json.loads(ran.out)
    assert (ran.status, result["status"], result["reasons"][-1]) == (exit_status, status, reason)


def test_an_edition_does_not_sell_what_it_omits(root):
    assert [run(root, "code", code, "--catalog", "black").status for code in ("H08-BK", "H08-RD")] == [0, 1]


def test_a_project_without_codes(tmp_path):
    ran = run(write_project(tmp_path, {}).root, "code", "H08-BK")
    assert (ran.status, "codes.yaml" in ran.err) == (2, True)
