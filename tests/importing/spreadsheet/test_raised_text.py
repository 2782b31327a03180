"""Runs of text in a workbook, and superscripts that were typed into a text file."""

import re

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from sheets import cells, csv_file, read

from truesheet import UsageError
from truesheet.importing.spreadsheet.files import read_grids

FONTS = {
    "^": InlineFont(vertAlign="superscript"),
    "_": InlineFont(vertAlign="subscript"),
    "~": InlineFont(strike=True),
    "S": InlineFont(rFont="Symbol"),
    "W": InlineFont(rFont="Wingdings 2"),
}


def read_column(folder, *texts):
    """In a text, ^{…} is raised, _{…} lowered, ~{…} struck, S{…} in Symbol and W{…} in Wingdings."""
    book = openpyxl.Workbook()
    for text in texts:
        parts = re.findall(r"([_^~SW])\{(.*?)\}|((?:(?![_^~SW]\{).)+)", text, re.DOTALL)
        book.active.append([CellRichText([plain or TextBlock(FONTS[font], own) for font, own, plain in parts])])
    book.save(folder / "runs.xlsx")
    [grid] = read_grids(folder / "runs.xlsx")
    return [row[0] for row in grid.rows[:-1]], " ".join(grid.remarks)


@pytest.mark.parametrize(
    ("written", "text", "marks"),
    [
        ("15^{1}", "15", ("1",)),
        ("15^{1) 2)}", "15", ("1", "2")),
        ("15^{1,a}", "15", ("1", "a")),
        ("15^{1})", "15", ("1",)),
        ("15 (^{1})", "15", ("1",)),
        ("15^{*}kN", "15 kN", ("*",)),
        ("A3^{1}", "A3", ("1",)),
        ("Load^{1} [kN]", "Load [kN]", ("1",)),
        ("^{1)}", "", ("1",)),
        ("10^{1}", "10", ("1",)),
        ("10^{6}", "1e6", ()),
        ("10^{6} km", "1e6 km", ()),
        ("10^{6 1)}", "1e6", ("1",)),
        ("≥ 2,5 × 10^{−3}", "≥ 2,5e-3", ()),
        ("Life [10^{6} turns]", "Life [10⁶ turns]", ()),
        ("A (mm^{2})", "A (mm²)", ()),
        ("A [mm^{2}]^{1}", "A [mm²]", ("1",)),
        ("A mm^{2 1)}", "A mm²", ("1",)),
        ("L mm^{2)}", "L mm", ("2",)),
        ("N/mm ^{3}", "N/mm³", ()),
        ("J [kgm^{2}]", "J [kgm²]", ()),
        ("n [min^{-1}]", "n [min⁻¹]", ()),
        ("I^{2}t", "I²t", ()),
        ("^{14}C", "¹⁴C", ()),
        ("20 ^{o}C", "20 °C", ()),
        ("Viton^{®}", "Viton®", ()),
        ("1^{1}/_{2}", "1 1/2", ()),
        ("20^{+0,1}_{-0,2}", "20 +0,1/-0,2", ()),
        ("20^{-0,1}", "20 0/-0,1", ()),
        ("20_{-0,1}", "20 0/-0,1", ()),
        ("20^{H7}", "20 H7", ()),
        ("F_{max} [N]", "F_max [N]", ()),
        ("C_{0}", "C₀", ()),
        ("~{15}16", "16", ()),
        ("1~{5}6 kN", "16 kN", ()),
        ("15~{ 16 }170", "15; 170", ()),
        ("15 ~{16} 170", "15; 170", ()),
        ("Load ~{old }[kN]", "Load [kN]", ()),
        ("5 S{m}m", "5 µm", ()),
        ("S{£} 4 kS{W}", "≤ 4 kΩ", ()),
        ("S{\uf0b1}0,1", "±0,1", ()),
        ("230\n400", "230; 400", ()),
        ("2^{16}", None, None),
        ("1^{1}5", None, None),
        ("15_{2}", None, None),
        ("15^{?!}", None, None),
        ("W{P}", None, None),
        ("ok \uf0fc", None, None),
    ],
)
def test_a_run_is_understood_or_refused(tmp_path, written, text, marks):
    [cell, *_], _ = read_column(tmp_path, written, "^{1} Dry", "2) Wet")
    if text is None:
        assert (cell.kind, cell.fault.endswith("The cell is A1.")) == ("fault", True)
    else:
        assert (cell.text, cell.marks, cell.kind) == (text, marks, "text")


def test_a_cell_that_begins_with_a_mark_explains_it(tmp_path):
    [cell], _ = read_column(tmp_path, "^{1)} Up to 10^{6} turns\n^{2)} At 5 N/mm^{2}")
    assert cell.footnotes == (("1", "Up to 10⁶ turns"), ("2", "At 5 N/mm²"))


def test_the_sheet_tells_a_power_of_ten_from_a_mark(tmp_path):
    assert read_column(tmp_path, "10^{2}")[0][0].text == "1e2"
    [cell, _], remarks = read_column(tmp_path, "10^{2}", "^{2} Wet")
    assert (cell.text, cell.marks, "not as a power, in 1 cell: A1 (10²)" in remarks) == ("10", ("2",), True)
    assert "not clear what the raised '2'" in read_column(tmp_path, "10^{2}", "10^{5}", "^{2} Wet")[0][0].fault


def test_a_font_of_pictures_is_named(tmp_path):
    assert "the font Wingdings 2" in read_column(tmp_path, "W{P}")[0][0].fault


@pytest.mark.parametrize(
    ("typed", "text", "marks"),
    [
        ("15¹", "15", ("1",)),
        ("15¹⁾²⁾", "15", ("1", "2")),
        ("15¹˒²", "15", ("1", "2")),
        ("15ᵃ", "15", ("a",)),
        ("3·10⁻⁶", "3e-6", ()),
        ("10-³", "1e-3", ()),
        ("min-¹", "min⁻¹", ()),
        ("m³/h", "m³/h", ()),
        ("(m/s)²", "(m/s)²", ()),
        ("R²", "R²", ()),
        ("20⁺⁰·¹", "20 +0.1/0", ()),
    ],
)
def test_typed_superscripts(tmp_path, typed, text, marks):
    cell = read_grids(csv_file(tmp_path, f"id;x\na;{typed}\n"))[0].rows[1][1]
    assert (cell.text, cell.marks) == (text, marks)


def test_only_a_cell_that_a_table_uses_is_refused(tmp_path):
    book = openpyxl.Workbook()
    for row in (["id", "x"], ["a", 1], ["b", 2]):
        book.active.append(row)
    book.create_sheet("Cover")["A1"] = "\uf0fc"
    book.save(tmp_path / "a.xlsx")
    assert cells(read(tmp_path / "a.xlsx"))["x"] == ["1", "2"]
    book.active["B3"] = "\uf0fc"
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(UsageError, match=r"a.xlsx:3:2: this cell holds U\+F0FC.* The cell is B3"):
        read(tmp_path / "a.xlsx")


def test_the_square_of_a_cable_size_is_no_mark(tmp_path):
    found, remarks = read_column(tmp_path, "3x1.5^{2}", "NYM 5G2,5^{2}", "3x1.5^{2)}", "600x600^{2}", "^{2} Wet")
    assert [(cell.text, cell.marks) for cell in found[:4]] == [
        ("3x1.5²", ()),
        ("NYM 5G2,5²", ()),
        ("3x1.5", ("2",)),
        ("600x600", ("2",)),
    ]
    assert "part of a cable's size in 2 cells" in remarks
    assert "not as a power, in 1 cell: A4" in remarks
