"""Spreadsheets that are easy to misread, each through the whole command."""

from pathlib import Path

import pytest
from imported import export_tables, import_all, list_errors, read_texts, start_project

CASES = Path(__file__).parent / "cases"
# For each file, a column's type or unit and its cells.
COLUMNS = {
    "codes-as-numbers.csv": {
        "Werkstoff": ("text", "1.4301|1.4404|1.0038"),
        "Festigkeit": ("text", "8.8|10.9|12.9"),
        "Zolltarif": ("text", "73181590|73181590|73181595"),
    },
    "five-header-rows.csv": {"id": "S100|S120|S140", "h": ("mm", "100|120|140"), "A": ("cm^2", "10.3|13.2|16.4")},
    "header-units.csv": {"Qg": ("nC", "45|58"), "U": ("V", "650|600"), "weight": ("g", "850|1200")},
    "hidden-column.xlsx": {"Cost": ("number", "3.2|4.1|5.3")},
    "hyperlink-ids.csv": {"id": "Q1|Q2"},
    "id-letter-or-header.csv": {"id": "S100|S120|S140"},
    "inch-threads.csv": {"Gewinde": ("text", '1/2"|3/4"|1 1/4"')},
    "no-id-column.csv": {"id": "20 × 2|20 × 3|30 × 2|30 × 3|40 × 2|40 × 3"},
    "scaled.xlsx": {"load": ("kN", "12.5|25.0|37.5"), "Force": ("kN", "12.5|25.0|37.5")},
    "side-by-side.csv": {"id": "M4|M5|M6"},
    "slash-range.csv": {"temperatur": ("°C", "-20..80|-40..120|0..60")},
    "strict.xlsx": {"id": "A1|A2|A3"},
    "struck.xlsx": {"load": ("kN", "12|16|190|22")},
    "superscript.xlsx": {"id": "A1|A2|A3", "load": ("kN", "12|15|18"), "Life": ("number", "1e6|1e7|1e8")},
    "units.csv": {},
}


def import_case(root, name, *options, status=0):
    return import_all(root, CASES / name, "--table", "t", *options, status=status)


@pytest.fixture
def root(tmp_path):
    return start_project(tmp_path)


@pytest.mark.parametrize("name", sorted(path.name for path in CASES.iterdir()))
def test_it_arrives_as_a_person_sees_it_and_a_second_run_changes_nothing(root, name):
    import_case(root, name)
    table = export_tables(root)["t"]
    found = {
        key: (column["unit"] or column["type"], "|".join(row[key] for row in table["rows"].values()))
        for key, column in table["columns"].items()
    }
    assert (found | {"id": "|".join(table["rows"])}).items() >= COLUMNS[name].items()
    assert list_errors(root) == []
    before = read_texts(root)
    assert import_case(root, name, "--force", "--prune").out.count("nothing to change\n") == len(before)
    assert read_texts(root) == before


def test_raised_marks_are_footnotes(root):
    import_case(root, "superscript.xlsx")
    table = export_tables(root)["t"]
    assert table["cell_notes"] == {"A2": {"load": "note_1"}, "A3": {"id": "note_1"}}
    assert table["notes"] == {"note_1": "Only with steel housing"}


def test_what_is_struck_is_named(root):
    notes = import_case(root, "struck.xlsx").err
    assert "B3" in notes and "A4" in notes


def test_a_hidden_column_is_not_printed(root):
    assert "hidden: true" in import_case(root, "hidden-column.xlsx").err
    assert [column["hidden"] for column in export_tables(root)["t"]["columns"].values()] == [False, True]


def test_a_letter_that_is_a_header_too_is_refused(root):
    assert (
        "both a column's letter and the header"
        in import_case(root, "id-letter-or-header.csv", "--id", "A", status=2).err
    )


def test_tables_side_by_side_are_two(root):
    import_case(root, "side-by-side.csv")
    assert list(export_tables(root)["t_2"]["rows"]) == ["N8", "N10", "N12"]


@pytest.mark.parametrize(("name", "count"), [("units.csv", 14), ("header-units.csv", 5)])
def test_no_unit_is_lost(root, name, count):
    import_case(root, name)
    assert sum(bool(column["unit"]) for column in export_tables(root)["t"]["columns"].values()) == count
