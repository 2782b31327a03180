import json

from commands import run
from sheets import workbook_file


def tubes(slip):
    sizes = [(20, 2), (25, 2), (30, 2), (30, 3), (40, 2), (40, 3), (50, 3), (50, 4), (60, 3), (60, 4), (80, 4), (80, 5)]
    rows = [[f"T {outer}x{wall}", outer, wall, outer - 2 * wall] for outer, wall in sizes]
    rows[7][3] = slip
    return [["Type", "D [mm]", "t [mm]", "d [mm]"], *rows]


def audit(folder, *options):
    workbook_file(folder, [["Read me"]], Steel=tubes(24), Brass=tubes(24), Copper=tubes(42))
    return run(folder, "audit", "parts.xlsx", *options)


def test_the_same_cell_of_two_sheets_gives_two_findings(tmp_path):
    result = audit(tmp_path, "--format", "json")
    findings = json.loads(result.out)["findings"]
    assert [(each["table"], each["row"], each["expected"]) for each in findings] == [
        ("steel", "T 50x4", "42"),
        ("brass", "T 50x4", "42"),
    ]
    assert len({each["fingerprint"] for each in findings}) == 2
    assert "the sheet 'Sheet' holds no table" in result.err
    assert "copper: read 12 rows" in result.err


def test_one_table_is_chosen_by_its_name(tmp_path):
    shown = audit(tmp_path, "--table", "brass").out
    assert "in the sheet 'Brass'" in shown
    assert "Steel" not in shown
    assert "Did you mean 'brass'" in audit(tmp_path, "--table", "bras").err


def test_rules_are_proposed_for_each_table(tmp_path):
    rules = audit(tmp_path, "--suggest").out
    assert all(f"tables: [{name}]" in rules for name in ("steel", "brass", "copper"))


def test_ids_made_of_columns_do_not_vouch_for_a_typo(tmp_path):
    rows = [row[1:] for row in tubes(42)]
    rows[8][0] = 5
    workbook_file(tmp_path, rows)
    result = run(tmp_path, "audit", "parts.xlsx", "--id", "A", "--id", "B", "--format", "json")
    assert [(each["found"], each["expected"]) for each in json.loads(result.out)["findings"]] == [("5", "50")]


def test_a_refused_table_does_not_stop_the_others(tmp_path):
    workbook_file(tmp_path, [["Type", "Life [h]"], ["L1", "50.000"], ["L2", "30.000"]], Steel=tubes(24))
    result = run(tmp_path, "audit", "parts.xlsx", "--format", "json")
    assert (result.status, [each["table"] for each in json.loads(result.out)["findings"]]) == (2, ["steel"])
    assert "With --decimal comma" in result.err
    assert "The table sheet is not audited" in result.err
    alone = run(tmp_path, "audit", "parts.xlsx", "--table", "sheet")
    assert (alone.status, alone.out) == (2, "")
