"""Every type of workbook gives the same cells and the same notes, whatever its file is called."""

import runpy
import shutil
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from libreoffice import convert
from openpyxl.comments import Comment
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from sheets import cells, csv_file, read, units

from truesheet import UsageError
from truesheet.importing.spreadsheet.files import read_grids

FUZZ = runpy.run_path(str(Path(__file__).parents[3] / "fuzz/spreadsheets.py"))
CASES = Path(__file__).parents[1] / "cases"


def write_workbook(path):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in [
        ["Type", "Load", "Cost", "Sign"],
        ["a", 1.5, 3, "m"],
        ["b", 2.5, 4, "ü"],
        ["c", "=B2+B3", "=1/0", '=""'],
        ["d", 7, 8, "secret"],
        ["merged", None, date(2024, 3, 3), "white"],
        ["e", 1500, 15, "=NA()"],
    ]:
        sheet.append(row)
    sheet["D2"].font, sheet["D3"].font = Font(name="Symbol"), Font(name="Wingdings")
    sheet["D6"].font, sheet["A1"].font = Font(color="FFFFFF"), Font(color="FFFFFF")
    sheet["A1"].fill = PatternFill("solid", fgColor="000080")
    for place in ("A5", "B5", "C5", "B3"):
        sheet[place].font = Font(strike=True)
    sheet["D5"].number_format, sheet["C6"].number_format, sheet["C7"].number_format = ";;;", r"dd\.mm\.yy", '0" 1)"'
    sheet["A2"].comment = Comment("Ask the supplier", "")
    sheet.merge_cells("A6:B6")
    sheet.column_dimensions["C"].hidden = sheet.row_dimensions[3].hidden = True
    for place, style in [("B7", {"numFmt": NumberFormat(200, "0.0,")}), ("B2", {"font": Font(strike=True)})]:
        sheet.conditional_formatting.add(place, Rule("expression", formula=["$A$2=1"], dxf=DifferentialStyle(**style)))
    book.create_sheet("Old").sheet_state = "hidden"
    book["Old"].append(["x", 0])
    book["Old"].sheet_view.showZeros = False
    book.save(path)
    return path


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def saved(request, tmp_path_factory):
    """By name, each workbook as LibreOffice saves it, without the ending that tells its type."""
    folder, profile = tmp_path_factory.mktemp("saved"), tmp_path_factory.getbasetemp() / "profile"
    paths = [
        write_workbook(folder / "all.xlsm"),
        *(shutil.copy(path, folder / f"{path.stem}.xlsm") for path in CASES.glob("*.xlsx")),
    ]
    return {path.stem: path.rename(path.with_suffix("")) for path in convert(paths, request.param, profile)}


def test_the_cases_in_each_type(saved):
    raised = read(saved["superscript"])
    assert cells(raised) == {"id": ["A1", "A2", "A3"], "load": ["12", "15", "18"], "Life": ["1e6", "1e7", "1e8"]}
    assert (raised.ids.values[2].marks, raised.columns[0].values[1].marks) == (("1",), ("1",))
    assert raised.footnotes == {"1": "Only with steel housing"}
    struck = read(saved["struck"])
    assert cells(struck)["load"] == ["12", "16", "190", "22"]
    assert "struck text is left out of 2 cells: B3 ('15'), B4 ('180')" in struck.remarks
    assert any("struck through, but read: row 5 (A4)" in remark for remark in struck.remarks)
    scaled = read(saved["scaled"])
    assert (cells(scaled)["load"], cells(scaled)["Force"]) == (["12.5", "25.0", "37.5"],) * 2
    assert units(scaled) == {"load": "kN", "Force": "kN"}
    assert cells(read(saved["strict"])) == {"id": ["A1", "A2", "A3"], "L": ["10", "20", "30"], "mass": ["2", "4", "6"]}


def test_cells_in_each_type(saved):
    grid, old = read_grids(saved["all"])
    assert [[cell.text if not cell.fault else None for cell in row] for row in grid.rows[1:6]] == [
        ["a", "1.5", "3", "µ"],
        ["b", "2.5", "4", None],
        ["c", "4", None, ""],
        ["d", "7", "8", ""],
        ["merged", "merged", "03.03.24", "white"],
    ]
    assert ("Wingdings" in grid.rows[2][3].fault, "#DIV/0!" in grid.rows[3][2].fault) == (True, True)
    assert (grid.rows[5][1].is_copy, grid.rows[5][2].kind, grid.rows[6][3].text) == (True, "date", "#N/A")
    assert (grid.rows[6][2].text, grid.rows[6][2].marks) == ("15", ("1",))
    assert (grid.hidden_columns, grid.hidden_rows, grid.is_hidden) == ({2}, {3}, False)
    assert (old.name, old.is_hidden) == ("Old", True)


@pytest.mark.parametrize(
    "remark",
    [
        "the value is not shown in 1 cell, read as empty: D5 (secret)",
        "1 cell in the colour of the background, but read: D6;",
        "1 row hidden or filtered out, but read: row 3 (b)",
        "1 row struck through, but read: row 5 (d)",
        "1 cell struck through, but read: B3 (2.5)",
        "may strike or hide 1 cell, which is not worked out: B2",
        "comments are not read; they stand at 1 cell: A2",
    ],
)
def test_notes_in_each_type(saved, remark):
    assert remark in "\n".join(read_grids(saved["all"], "Sheet")[0].remarks)


def test_a_conditional_number_format(saved):
    # LibreOffice writes none into XLS.
    fault = read_grids(saved["all"])[0].rows[6][1].fault
    assert ("may show this cell in another number format" in fault) == zipfile.is_zipfile(saved["all"])


def test_a_sheet_that_shows_no_zeros(tmp_path):
    [old] = read_grids(write_workbook(tmp_path / "own.xlsx"), "Old")
    assert (old.rows[0][1].text, "B1 (0, as the sheet shows no zeros)" in old.remarks[0]) == ("", True)


def test_a_conditional_number_format_in_xls(tmp_path):
    record = FUZZ["pack_record"]
    rule = record(0x1B0, "11H", 1, 0, *[0] * 4, 1, *[0] * 4) + record(0x1B1, "2B2HIH2B", 2, 0, 0, 0, 1 << 25, 0, 0, 9)
    path = csv_file(tmp_path, FUZZ["xls_bytes"](record(0x203, "3Hd", 0, 0, 0, 0.5) + rule))
    assert "a conditional format" in read_grids(path)[0].rows[0][0].fault


def read_first_cell(folder, content):
    return read_grids(csv_file(folder, content))[0].rows[0][0]


def test_a_formula_that_was_never_computed_in_each_type(tmp_path):
    empty_result = b"\x03\0\0\0\0\0\xff\xff"
    xls = FUZZ["xls_bytes"](FUZZ["pack_record"](0x06, "3H8s6xH3s", 0, 0, 0, empty_result, 3, b"\x1e\x07\0"))
    ods = FUZZ["ods_bytes"]('<table:table-row><table:table-cell table:formula="of:=1+1"/></table:table-row>')
    zero = csv_file(tmp_path, FUZZ["workbook_bytes"]("<sheetData><row><c><f>1+1</f><v>0</v></c></row></sheetData>"))
    assert read_grids(zero)[0].rows[0][0].text == "0"
    with zipfile.ZipFile(zero) as source, zipfile.ZipFile(tmp_path / "zero", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheets>", b'</sheets><calcPr fullCalcOnLoad="1"/>'))
    for content in (xls, ods, (tmp_path / "zero").read_bytes()):
        assert "formula without a saved result" in read_first_cell(tmp_path, content).fault


@pytest.mark.parametrize(
    ("cell", "code", "text"),
    [
        ('<c><f>HYPERLINK("https://example.invalid","Q1")</f></c>', "General", "Q1"),
        ('<c t="inlineStr"><is><t>_x0041__x005F_x000D_</t></is></c>', "General", "A_x000D_"),
        ('<c t="inlineStr"><is><t>軸</t><rPh><t>ジク</t></rPh></is></c>', "General", "軸"),
        ('<c t="d" s="1"><v>2024-03-03T00:00:00</v></c>', "d/m/yyyy", "3/3/2024"),
        ('<c t="inlineStr" s="1"><is><t>12</t></is></c>', '@" mm"', "12 mm"),
    ],
)
def test_cells_of_other_writers(tmp_path, cell, code, text):
    content = FUZZ["workbook_bytes"](f"<sheetData><row>{cell}</row></sheetData>", code)
    assert read_first_cell(tmp_path, content).text == text


def test_an_ods_number_that_was_shown_otherwise_is_refused(tmp_path):
    styles = (
        '<number:number-style style:name="n"><number:number number:decimal-places="1"/></number:number-style>'
        '<style:style style:name="c" style:family="table-cell" style:data-style-name="n"/>'
    )
    row = (
        '<table:table-row><table:table-cell table:style-name="c" office:value-type="float" office:value="1250">'
        "<text:p>{}</text:p></table:table-cell></table:table-row>"
    )
    assert read_first_cell(tmp_path, FUZZ["ods_bytes"](row.format("1.250,0"), styles)).text == "1250.0"
    assert "not understood" in read_first_cell(tmp_path, FUZZ["ods_bytes"](row.format("1,3"), styles)).fault


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (FUZZ["pack_compound_file"]("EncryptedPackage", b""), "has a password"),
        (FUZZ["xls_bytes"](b"", head=FUZZ["pack_record"](0x2F, "6x")), "has a password"),
        (FUZZ["pack_compound_file"]("WordDocument", b""), "no readable XLS workbook"),
        (FUZZ["xls_bytes"](b"")[:5000], "no readable XLS workbook"),
        (FUZZ["ods_bytes"]("<table:table-row>"), "no readable ODS workbook"),
        (b"<html><table><tr><td>a,1</td></tr></table></html>", "web page"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read(tmp_path, content, message):
    with pytest.raises(UsageError, match=message):
        read_grids(csv_file(tmp_path, content, "parts.xls"))
