"""What the sources in format1-additions/ mean."""

import json
from pathlib import Path

from commands import run

import truesheet

ROOT = Path(__file__).with_name("format1-additions")


def test_rules_that_are_left_out_and_a_unit_that_is_kept_give_no_finding():
    assert truesheet.check(truesheet.load(ROOT)).findings == ()


def test_an_imported_table_with_notes_on_its_ids():
    shackles = json.loads(run(ROOT, "export", "--catalog", "rigging-us").out)["tables"]["shackles"]
    assert shackles["rows"]["S8"] == {"kind": "Bow", "d": "0.315", "cost": "2.10"}
    assert (shackles["id"]["note"], shackles["notes"]) == ("note_1", {"note_1": "Galvanised"})


def test_a_combined_table_has_the_rows_that_meet_its_condition():
    rows = json.loads(run(ROOT, "export", "--catalog", "hoists").out)["tables"]["hoists"]["rows"]
    assert {id_: row["reserve"] for id_, row in rows.items()} == {"C5-H1": "100", "C5-E2": "1600", "C8-E2": "800"}


def test_a_list_of_bullets_is_one_text():
    kits = json.loads(run(ROOT, "export", "--catalog", "rigging").out)["tables"]["kits"]
    assert kits["rows"]["K1"]["parts"] == "Sling; Shackle"
    assert (kits["columns"]["parts"]["bullets"], kits["columns"]["photo"]["picture"]) == (True, True)
