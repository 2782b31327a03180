import runpy
from datetime import date
from pathlib import Path

import pytest
from sheets import cells, csv_file, read, units, workbook_file

from truesheet import UsageError

workbook_bytes = runpy.run_path(str(Path(__file__).parents[3] / "fuzz/spreadsheets.py"))["workbook_bytes"]


def by_hand(folder, cell, after=""):
    """A sheet of a header and two rows, whose last cell is given as XML."""
    rows = [("id", '<c t="inlineStr"><is><t>x</t></is></c>'), ("a", "<c><v>1</v></c>"), ("b", cell)]
    xml = "".join(f'<row><c t="inlineStr"><is><t>{id_}</t></is></c>{rest}</row>' for id_, rest in rows)
    return csv_file(folder, workbook_bytes(f"<sheetData>{xml}</sheetData>{after}"), "parts.xlsx")


@pytest.mark.parametrize(
    ("number", "number_format", "value", "unit"),
    [
        (0.08, "0.000", "0.080", None),
        (0.1 + 0.2, "General", "0.3", None),
        (12500, "#,##0", "12500", None),
        (0.125, "0.0%", "12.5", "%"),
        (12.5, '0.00" mm"', "12.50", "mm"),
        (0.375, "# ?/?", "0.375", None),
        (-2.5, "0.00;[Red]-0.00", "-2.50", None),
    ],
)
def test_the_number_format_gives_the_digits(tmp_path, number, number_format, value, unit):
    sheet = read(workbook_file(tmp_path, [["id", "x"], ["a", (number, number_format)]]))
    assert (cells(sheet)["x"], units(sheet)["x"]) == ([value], unit)


def test_hidden_digits_are_told(tmp_path):
    sheet = read(workbook_file(tmp_path, [["id", "x"], ["a", (1.2345, "0.0")]]))
    assert sheet.remarks == ["the number format rounds 1 cell: B2 (1.2345 as 1.2)"]


def test_text_beside_a_number_cell(tmp_path):
    assert cells(read(workbook_file(tmp_path, [["id", "x"], ["a", "1,5"], ["b", 1.5]])))["x"] == ["1.5", "1.5"]


def test_a_number_cell_is_never_ambiguous(tmp_path):
    rows = [["id", "x"], ["a", 1.125], ["b", "2,5"]]
    assert cells(read(workbook_file(tmp_path, rows)))["x"] == ["1.125", "2.5"]


def test_ids_keep_what_their_format_shows(tmp_path):
    rows = [["id", "x"], [(17, "0000"), 1], [(68108, "00-0000"), 2], ["MAR 3", 3]]
    assert cells(read(workbook_file(tmp_path, rows)))["id"] == ["0017", "06-8108", "MAR 3"]


def test_merged_cells(tmp_path):
    rows = [
        ["Clamps"],
        ["Series", "No", "Load [kN]", None, "B"],
        [None, None, "axial", "radial", None],
        *(["light", "a", 1, 2, 20], [None, "b", 3, 4], ["heavy", "c", 5, 6, 30], [None, "d", 7, 8]),
    ]
    merged = ["A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "A4:A5", "A6:A7", "E4:E5", "E6:E7"]
    sheet = read(workbook_file(tmp_path, rows, merged))
    assert (sheet.title, sheet.groups) == ("Clamps", ["light", "light", "heavy", "heavy"])
    assert cells(sheet)["B"] == ["20", "20", "30", "30"]
    assert (units(sheet)["axial"], units(sheet)["radial"]) == ("kN", "kN")


def test_several_sheets_need_a_choice(tmp_path):
    path = workbook_file(tmp_path, [["id", "x"], ["a", 1]], Nuts=[["id", "y"], ["b", 2]], Cover=[["Read me"]])
    with pytest.raises(UsageError, match=r"several sheets: Sheet, Nuts\. Choose one with --sheet"):
        read(path)
    with pytest.raises(UsageError, match="Did you mean 'Nuts'"):
        read(path, sheet="nut")
    assert cells(read(path, sheet="Nuts")) == {"id": ["b"], "y": ["2"]}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([date(2024, 3, 3), 3], ":4:1: this id has been turned into the date 2024-03-03"),
        ([9551670000000000000, 3], ":4:1: the id .* lost digits"),
        (["c", date(2024, 5, 1)], ":4:2: x holds numbers, but this cell is the date"),
        (["c", "#DIV/0!"], ":4:2: this cell holds the error #DIV/0!"),
        (["c", "=B2+B3"], ":4:2: this cell is a formula without a saved result"),
    ],
)
def test_what_the_program_damaged_is_refused(tmp_path, row, message):
    with pytest.raises(UsageError, match=message):
        read(workbook_file(tmp_path, [["id", "x"], ["a", 1], ["b", 2], row, ["d", 4]]))


@pytest.mark.parametrize(
    ("cell", "after", "value"),
    [
        ("<c><f>1+1</f><v>2</v></c>", "", "2"),
        ('<c t="str"><f>""</f><v></v></c>', "", ""),
        ('<c t="e"><f>NA()</f><v>#N/A</v></c>', "", "n/a"),
        ('<c t="inlineStr"><is><t>2_x000D_\n</t></is></c>', "", "2"),
        ("<c><v>9</v></c>", '<mergeCells><mergeCell ref="B2:XFD1048576"/></mergeCells>', "1"),
        ("<c><v>2</v></c>", '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>', "2"),
    ],
)
def test_what_other_programs_write(tmp_path, cell, after, value):
    assert cells(read(by_hand(tmp_path, cell, after)))["x"] == ["1", value]


def test_a_cut_off_workbook(tmp_path):
    content = workbook_file(tmp_path, [["id", "x"], ["a", 1]]).read_bytes()
    with pytest.raises(UsageError, match="no readable XLSX workbook"):
        read(csv_file(tmp_path, content[:-300], "cut.xlsx"))
