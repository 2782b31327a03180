import json
import os
from pathlib import Path

import pytest
from sheets import cells, csv_file, read, units

from truesheet import UsageError

PLAIN = "Typ;Größe [mm];m [kg]\nA 1;10;0,25\nA 2;12,5;0,40\n"
EXPECTED = [["A 1", "A 2"], ["10", "12.5"], ["0.25", "0.40"]]
SAVED = {
    "utf-8": PLAIN.encode(),
    "mark": PLAIN.encode("utf-8-sig"),
    "windows": PLAIN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": PLAIN.replace("\n", "\r").encode("mac-roman"),
    "unicode text": PLAIN.replace(";", "\t").encode("utf-16"),
    "utf-16 without a mark": PLAIN.encode("utf-16-le"),
    "bars": PLAIN.replace(";", "|").encode(),
    "sep line": ("sep=!\n" + PLAIN.replace(";", "!")).encode(),
    "quoted commas": 'Typ,Größe [mm],m [kg]\nA 1,10,"0,25"\nA 2,"12,5","0,40"'.encode(),
    "title and note": f"Bolts;;\nDate: 2024;;\n;;\n{PLAIN};;\nAll values are nominal.;;\n".encode(),
    "comments": f"# From the lab, 2024\n{PLAIN}".encode(),
    "empty rows and columns": ";Typ;;Größe [mm];m [kg];\n;A 1;;10;0,25;\n;;;;;\n;A 2;;12,5;0,40;\n".encode(),
    "row of units": "Typ;Größe;m\n;mm;kg\nA 1;10;0,25\nA 2;12,5;0,40\n".encode(),
    "units in the cells": "Typ;Größe;m\nA 1;10 mm;0,25 kg\nA 2;12,5 mm;0,40 kg\n".encode(),
    "header again": PLAIN.replace("A 2", "Typ;Größe [mm];m [kg]\nA 2").encode(),
    "markdown": "```\n|Typ|Größe [mm]|m [kg]|\n|---|---:|---|\n|A 1|10|0,25|\n|A 2|12,5|0,40|\n```\n".encode(),
    "full-width digits": PLAIN.replace("12,5", "１２，５").encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_way_of_saving_gives_the_same_table(tmp_path, form):
    sheet = read(csv_file(tmp_path, SAVED[form]))
    assert list(cells(sheet).values()) == EXPECTED
    assert [(each.heading.label, each.heading.unit) for each in sheet.columns] == [("Größe", "mm"), ("m", "kg")]


def test_semicolons_inside_cells_do_not_separate(tmp_path):
    sheet = read(csv_file(tmp_path, 'id,a,b,c,parts\nK1,1,2,3,x; y\nK2,4,5,6,"x; y, z"\nK3,7,8,9,u; v; w\n'))
    assert cells(sheet)["parts"] == ["x; y", "x; y, z", "u; v; w"]


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("1.250,5", "1250.5"),
        ("1,250.5", "1250.5"),
        ("28 700", "28700"),
        ("28'700.5", "28700.5"),
        ("1 3/8", "1.375"),
        ("¾", "0.75"),
        (".5", "0.5"),
        ("−3", "-3"),
        ("17±0,1", "17 ±0.1"),
        ("30 +0,1/-0,4", "30 +0.1/-0.4"),
        ("2–6", "2..6"),
        ("≥ 0,9", ">= 0.9"),
        ("1,2 cm", "12"),
        ("–", "n/a"),
        ("auf Anfrage", "on request"),
    ],
)
def test_numbers_as_people_type_them(tmp_path, typed, value):
    assert cells(read(csv_file(tmp_path, f"id;L [mm]\na;7\nb;{typed}\nc;9\n")))["L"] == ["7", value, "9"]


def test_a_lone_1_800_is_never_guessed(tmp_path):
    path = csv_file(tmp_path, "id;F [N]\na;1,800\nb;950\n")
    with pytest.raises(UsageError, match=r"parts.csv:2:3: '1,800' in F is ambiguous.*--decimal comma it is 1.800"):
        read(path)
    assert cells(read(path, decimal="comma"))["F"] == ["1.800", "950"]
    assert cells(read(path, decimal="point"))["F"] == ["1800", "950"]


def test_a_thousands_mark_that_other_numbers_prove_is_told(tmp_path):
    sheet = read(csv_file(tmp_path, "id;F [N];m\na;1.800;0,5\nb;950;0,7\n"))
    assert cells(sheet)["F"] == ["1800", "950"]
    assert "'1.800' in F is read as 1800" in sheet.remarks[0]


def test_ids_stay_text(tmp_path):
    ids = ["06-8108", "MAR 3", "0017", "#4-40", "1/4-20", "12E3", "1.50"]
    assert cells(read(csv_file(tmp_path, "id,x\n" + "".join(f"{id_},{n}\n" for n, id_ in enumerate(ids)))))["id"] == ids


def test_headers_of_several_rows(tmp_path):
    sheet = read(csv_file(tmp_path, "Type;Load;;Mass\n;dynamic;static;\n;kN;kN;kg\nA;1;2;3\nB;4;5;6\n"))
    headings = [(each.heading.under, each.heading.label, each.heading.unit) for each in sheet.columns]
    assert headings == [(("Load",), "dynamic", "kN"), (("Load",), "static", "kN"), ((), "Mass", "kg")]


def test_a_unit_after_per_is_a_divisor(tmp_path):
    sheet = read(csv_file(tmp_path, "id,mass_kg_per_m,c_xx_per_km,turns_per_mm,d_mm\na,1,2,3,4\nb,5,6,7,8\n"))
    assert list(units(sheet).values()) == ["kg/m", None, None, "mm"]


@pytest.mark.parametrize(
    "content",
    [
        "Series;No;L\nlight;a;1\n;b;2\nheavy;c;3\n;d;4\n",
        "No;L;m\nlight;;\na;1;5\nb;2;6\nheavy;;\nc;3;7\nd;4;8\n",
    ],
)
def test_groups_filled_down_or_as_headings(tmp_path, content):
    sheet = read(csv_file(tmp_path, content))
    assert cells(sheet)["id"] == ["a", "b", "c", "d"]
    assert list(sheet.groups) == ["light", "light", "heavy", "heavy"]


def test_one_odd_id_makes_no_groups(tmp_path):
    assert not read(csv_file(tmp_path, "id,x\nOld 1,1\n" + "".join(f"KL {n},{n}\n" for n in range(6)))).groups


def test_no_row_is_dropped(tmp_path):
    sheet = read(csv_file(tmp_path, "id,x,y\nK1,1,2\nK2,,\nK3,ask us,4\nK4,5,6\nK5,7,8\nTotal,13,20\n"))
    assert cells(sheet)["id"] == ["K1", "K2", "K3", "K4", "K5", "Total"]
    assert list(sheet.remarks) == [
        "'Total' in line 7 is read as a row; delete it if it is a sum",
        "x holds numbers, but 'ask us' in line 4 is text; correct it, or keep all as text with --text",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "holds no table"),
        ("id,x\n", "no rows below it"),
        ("id,x\n9.55167E+12,1\nb,2\n", ":2:1: the id 9.55167E\\+12 has been turned into a number"),
        ("id,x,y\na,1,2\nb,1,5,2\nc,3,4\n", ":3:1: this row has 4 cells, but the header has 3"),
        ('id,x\na,"1\nb,2\n', ":2:3: the quote that opens here is never closed"),
        ("id,x,y\na,1,2\nb,3,4\n\nname,u,v\nc,5,6\nd,7,8\n", "several tables: A1:C3, A5:C7. Choose one with --part"),
        (b"\x89PNG\r\n" + bytes(range(256)) * 9, "not a text file"),
        (b"\xd0\xcf\x11\xe0 old workbook", "Save it as XLSX or CSV"),
    ],
)
def test_refusals_name_the_cause(tmp_path, content, message):
    with pytest.raises(UsageError, match=message):
        read(csv_file(tmp_path, content))


def test_files_as_others_saved_them():
    if not os.environ.get("TRUESHEET_REFERENCE"):
        pytest.skip("these files are not part of the project; TRUESHEET_REFERENCE names their folder")
    folder = Path(os.environ["TRUESHEET_REFERENCE"], "outside/raw")
    for source in json.loads((folder / "SOURCES.json").read_text("utf-8")):
        sheet = read(folder / source["file"])
        assert len(sheet.ids.values) == source["data_rows"], source["file"]
        for cell in source["cells"]:
            row = cell["record"] - source["first_data_record"]
            own = sorted((sheet.ids, *sheet.columns), key=lambda column: column.values[row].location.column)
            value = own[cell["col"] - 1].values[row]
            assert value.written == " ".join(cell["as_written"].split()), source["file"]
            if isinstance(cell["value"], int | float):
                assert float(value.text) == cell["value"], source["file"]
