"""What the sources in format1-additions/ mean."""

import json
import re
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


def test_cad_drawings_show_the_dimensions_of_a_related_table(tmp_path):
    report = truesheet.build(truesheet.load(ROOT), catalog="pins", format="html", out=tmp_path, jobs=1)
    (sheet,) = (path.read_text("utf-8") for path in report.files if path.name == "p1.html")
    labels = (re.sub(r"<[^>]*>|\s", "", label) for label in re.findall("<text .*?</text>", sheet))
    assert (list(labels), sheet.count('class="drawing"')) == (["L=40", "12", "D=12"], 2)


def test_a_calculator_prints_the_first_choice_that_passes(tmp_path):
    report = truesheet.build(truesheet.load(ROOT), out=tmp_path, catalog="tow-ropes", format="html", jobs=1)
    page = (report.out / "tow-ropes/en/choice.html").read_text("utf-8")
    assert (page.count('data-calculator="lift"'), page.count('data-configurator="rope"')) == (2, 1)
    assert 'id="example-lift"' in page and 'id="example-crate"' in page
    assert ">6.0<" in page


def test_a_price_list_describes_its_products():
    for format_ in ("bmecat", "etim"):
        text = run(ROOT, "export", "--catalog", "straps", "--format", format_, "--out", "-").out
        assert re.findall("<SUPPLIER_PID>(.*)<", text) == ["00120"]
        assert all(f">{value}<" in text for value in ("036000291452", "12.50", "0.19", "63079098", "2000", "EV000001"))
