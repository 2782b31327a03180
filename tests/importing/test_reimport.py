import json
import zipfile
from datetime import date

import openpyxl
import pytest
from commands import run
from exported import CABLES, INCHES, edit, replace_in, sources_of
from libreoffice import convert
from projects import write_project


@pytest.fixture
def root(tmp_path):
    return write_project(tmp_path, CABLES).root


def exported(root, *options, catalog="demo"):
    assert run(root, "export", "--catalog", catalog, "--out", "book.xlsx", *options).status == 0
    return root / "book.xlsx"


def imported(root, table="cables", *options, catalog="demo", file="book.xlsx"):
    return run(root, "import", file, "--catalog", catalog, "--table", table, "--force", *options)


def file_of(root, table="cables"):
    return root / f"catalog_src/demo/tables/{table}.yaml"


def assert_changes(root, table, *pairs):
    """The file is as before, but for these pairs of old and new text."""
    expected = file_of(root, table).read_text()
    for old, new in pairs:
        assert expected.count(old) == 1
        expected = expected.replace(old, new)
    ran = imported(root, table)
    assert ran.status == 0, ran.err
    assert file_of(root, table).read_text() == expected
    return ran


@pytest.mark.parametrize("options", [(), ("--lang", "de")])
@pytest.mark.parametrize("catalog", ["demo", "us"])
def test_an_unedited_workbook_changes_no_file(root, catalog, options):
    write_project(root, INCHES)
    before = sources_of(root)
    exported(root, *options, catalog=catalog)
    assert all("nothing to change" in imported(root, table).out for table in ("cables", "glands"))
    assert sources_of(root) == before


@pytest.mark.parametrize(
    ("cells", "old", "new"),
    [
        ({"E2": 0.09}, "0.080", "0.090"),
        ({"C2": 0.755}, "area: 0.75", "area: 0.755"),
        ({"C4": "10,5"}, "area: 10", "area: 10.5"),
        ({"D4": 15}, "{value: 14, note: cut}", "{value: 15, note: cut}"),
        ({"D3": "6,250 ±0,2"}, "6.25 +0.2/-0.1", "6.250 ±0.2"),
        ({"D5": 18}, "d: on request", "d: 18"),
        ({"K2": "auf Anfrage"}, "cost: 11", "cost: on request"),
        ({"G2": "-30..+70", "G3": "-30..+70"}, "-20..+70", "-30..+70"),
        ({"G2": "-30..+70"}, "cost: 11}", "cost: 11, T: -30..+70}"),
        ({"H4": "Gummi"}, "sheath: Lead, glands", "sheath: Rubber, glands"),
        ({"I3": "010"}, '"8.8"', "010"),
        ({"I3": None}, '"8.8"', '""'),
        ({"J4": "M12, M16"}, "[M16]", "[M12, M16]"),
        ({"J4": None}, "[M16]", "n/a"),
    ],
)
def test_an_edit_changes_that_cell_alone(root, cells, old, new):
    edit(exported(root, "--lang", "de"), "cables", cells)
    assert_changes(root, "cables", (old, new))


def test_a_percentage_keeps_the_digits_that_its_format_hides(root):
    write_project(root, {"tables/loss.yaml": 'title: Loss\ncolumns: {p: {unit: "%"}}\nrows: {a: {p: 4}}\n'})
    book = openpyxl.load_workbook(file := exported(root))
    book["loss"]["B2"], book["loss"]["B2"].number_format = 0.045, "0%"
    book.save(file)
    assert_changes(root, "loss", ("p: 4", "p: 4.5"))


def test_an_id_that_looks_like_an_escape_of_xlsx_comes_back(root):
    write_project(root, {"tables/odd.yaml": "title: Odd\ncolumns: {p: }\nrows: {_x000D_: {p: 4}, a_x005F_b: {p: 5}}\n"})
    edit(exported(root), "odd", {"B2": 7})
    assert_changes(root, "odd", ("p: 4", "p: 7"))


def test_words_stay_words_and_keep_their_footnote(root):
    edit(exported(root), "glands", {"B3": 2, "C3": "Every size"})
    assert_changes(root, "glands", ("{text: by hand,", "{value: 2,"), ("Any size", "Every size"))


def test_an_edit_in_inches_is_converted_and_no_other_cell_is(root):
    write_project(root, INCHES)
    edit(exported(root, catalog="us"), "cables", {"D2": 0.25})
    assert "give --catalog demo" in imported(root, catalog="us").err
    assert_changes(root, "cables", ("d: 5.0", "d: 6.35"))


def test_sorting_formatting_and_deleting_are_no_edits(root):
    book = openpyxl.load_workbook(file := exported(root))
    sheet = book["cables"]
    sheet.move_range("A2:K2", rows=6)
    sheet.delete_cols(3)
    sheet.delete_rows(4)
    sheet.insert_rows(1)
    sheet["A1"], sheet["A2"], sheet["D2"], sheet["D4"] = "For the meeting", "ID", "MASS (MASS) [KG/M]", "0,12"
    for cell in sheet["D"]:
        cell.number_format = "0.0"
    book.save(file)
    assert "lacks 06-8108" in assert_changes(root, "cables").err


def test_a_row_and_a_column_can_be_added(root):
    row = ["0020", None, 25, 20, 2.5, None, -5, "Lead", None, "M16", 15, 9]
    cells = {f"{letter}6": value for letter, value in zip("ABCDEFGHIJKL", row, strict=True)}
    edit(exported(root), "cables", {**cells, "L1": "Radius [mm]", "L2": 40})
    assert imported(root).status == 0
    table = json.loads(run(root, "export").out)["tables"]["cables"]
    assert (table["rows"]["0020"]["drum"], table["groups"]["heavy"]["rows"][-1]) == ("250.0", "0020")
    assert [row["radius"] for row in table["rows"].values()] == ["40", "", "", "", "9"]
    assert table["columns"]["radius"]["unit"] == "mm"


def test_what_a_colleague_changed_since_the_export_stays(root):
    edit(exported(root), "cables", {"K2": 21, "K3": 22})
    replace_in(file_of(root), "mass: 0.080", "mass: 0.085")
    replace_in(file_of(root), "cost: 12", "cost: 32")
    replace_in(file_of(root), "      12E3:", "      # 12E3:")
    ran = assert_changes(root, "cables", ("cost: 11", "cost: 21"), ("cost: 32", "cost: 22"))
    assert "mass of 0017; the table's values stay" in ran.err and "has lost 12E3" in ran.err
    assert "cost of MAR 3; the workbook's replace them" in ran.err
    assert "cost of" not in assert_changes(root, "cables").err


def test_an_edited_computed_cell_or_group_is_not_taken_and_says_so(root):
    edit(exported(root), "cables", {"F2": 99, "B3": "heavy"})
    ran = assert_changes(root, "cables")
    assert "the table computes drum" in ran.err and "MAR 3 in another group" in ran.err


@pytest.mark.parametrize(
    ("table", "cells", "message"),
    [
        ("cables", {"H2": "Silikon"}, "book.xlsx:2:8: 'Silikon' would put words of a workbook in de into the source"),
        ("cables", {"A2": 17}, "book.xlsx:2:1: this id has been turned into 17"),
        ("cables", {"A3": date(2027, 3, 3)}, "book.xlsx:3:1: this id has been turned into"),
        ("cables", {"A3": "0017"}, "also stands in line 2"),
        ("cables", {"E2": "=E3*2"}, "book.xlsx:2:5: this cell is a formula without a saved result"),
        ("cables", {"E1": "mass [g/m]"}, "book.xlsx:1:5: mass was exported in kg/m"),
        ("cables", {"M3": 1}, "book.xlsx:3:13: this cell stands under no header"),
        ("cables", {"A1": "Part"}, "has lost the header 'id'"),
        ("truesheet-record", {"A2": "x"}, "Export it again"),
    ],
)
def test_an_edit_that_would_lose_something_is_refused(root, table, cells, message):
    before = sources_of(root)
    edit(exported(root, "--lang", "de"), table, cells)
    ran = imported(root)
    assert ran.status == 2 and message in ran.err and sources_of(root) == before


def test_a_text_with_a_computed_value_in_it_is_edited_in_the_source(root):
    edit(exported(root), "glands", {"C2": "From 1 mm²"})
    assert "Edit it in catalog_src/demo/tables/glands.yaml:7" in imported(root, "glands").err


def test_a_sheet_can_become_a_new_table(root):
    exported(root)
    assert "add --sheet" in imported(root, "copy").err
    assert imported(root, "copy", "--sheet", "cables").status == 0
    tables = json.loads(run(root, "export").out)["tables"]
    assert all(
        tables["copy"]["rows"][id_][name] == row[name]
        for id_, row in tables["cables"]["rows"].items()
        for name in ("area", "d", "mass", "drum", "T", "sheath", "print")
    )


def test_all_tables_come_back_with_one_command(root):
    book = openpyxl.load_workbook(file := exported(root))
    book["cables"]["E2"], book["glands"]["B3"] = 0.09, 2
    book.create_sheet("Scratch").append(["to do", 1])
    book.save(file)
    ran = run(root, "import", file, "--catalog", "demo", "--all", "--force")
    assert (ran.status, ran.out.count(": updated"), ran.err.count("note:")) == (0, 2, 1)
    assert "'Scratch' was not exported" in ran.err
    assert "mass: 0.090" in file_of(root).read_text() and "{value: 2," in file_of(root, "glands").read_text()
    del book["glands"]
    book.save(file)
    assert "lost the sheet 'glands'" in run(root, "import", file, "--catalog", "demo", "--all").err


def test_prune_removes_what_was_deleted_from_the_workbook_and_not_what_the_table_has_gained(root):
    book = openpyxl.load_workbook(file := exported(root))
    book["cables"].delete_rows(3)
    book["cables"].delete_cols(11)
    book.save(file)
    replace_in(file_of(root), "      12E3:", "      Fresh:")
    assert imported(root, "cables", "--prune").status == 0
    table = json.loads(run(root, "export", "--draft").out)["tables"]["cables"]
    assert (list(table["rows"]), "cost" in table["columns"]) == (["0017", "06-8108", "Fresh"], False)


def test_csv_for_programs_comes_back_unchanged(root):
    run(root, "export", "--table", "cables", "--out", "cables.csv")
    ran = imported(root, file="cables.csv")
    assert "nothing to change" in ran.out, ran.out + ran.err


def test_text_that_looks_like_an_escape_or_a_mark_comes_back(root):
    rows = "".join(f"  {id_}: {{x: {id_}}}\n" for id_ in ("_x000D_", "_x0041_", "_x005F_x0041_", "A3¹", "10⁶"))
    file_of(root, "odd").write_text(f"title: Odd\ncolumns:\n  x: {{type: text}}\nrows:\n{rows}")
    exported(root)
    assert "nothing to change" in assert_changes(root, "odd").out
    with zipfile.ZipFile(root / "book.xlsx") as new, zipfile.ZipFile(root / "old.xlsx", "w") as old:
        for name in new.namelist():  # 0.1.0 escaped nothing.
            old.writestr(name, new.read(name).replace(b"_x005F_x000D_", b"_x000D_"))
    assert "nothing to change" in imported(root, "odd", file="old.xlsx").out


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_a_workbook_comes_back_in_another_type(root, suffix, tmp_path_factory):
    before = sources_of(root)
    [saved] = convert([exported(root, "--lang", "de")], suffix, tmp_path_factory.getbasetemp() / "profile")
    assert "nothing to change" in imported(root, file=saved.name).out
    assert sources_of(root) == before


def test_a_struck_row_of_an_exported_workbook_is_named(root):
    book = openpyxl.load_workbook(exported(root))
    for cell in book["glands"][2]:
        cell.font = openpyxl.styles.Font(strike=True)
    book.save(root / "book.xlsx")
    assert "1 row struck through, but read: row 2" in assert_changes(root, "glands").err
