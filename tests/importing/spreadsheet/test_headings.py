from pathlib import Path

import pytest
from sheets import cells, csv_file, read, read_all, units, workbook_file

from truesheet.importing.spreadsheet.headings import read_heading


def test_five_rows_of_header(tmp_path):
    content = """
        Name,Dimensions,,Properties
        ,Outer,,Section
        ,Height,Width,Area
        ,h,b,A
        ,mm,mm,cm2
        S100,100,55,10.3
        S120,120,64,13.2
        S140,140,73,16.4
        """
    table = read(csv_file(tmp_path, content))
    assert cells(table)["id"] == ["S100", "S120", "S140"]
    assert [(*own.heading.under, own.heading.words, own.heading.symbol, own.heading.unit) for own in table.columns] == [
        ("Dimensions", "Outer", "Height", "h", "mm"),
        ("Dimensions", "Outer", "Width", "b", "mm"),
        ("Properties", "Section", "Area", "A", "cm^2"),
    ]


@pytest.mark.parametrize(
    "header",
    [
        "Type,s,m\n,mm,kg\n1,2,3",
        "Type,s,m\n(1),(2),(3)\n,mm,kg",
        "1,2,3\nType,s [mm],m [kg]",
        "Type,s [mm],m [kg]\n,1,2",
        ",s [mm],m [kg]",
        ",s,m\nType,mm,kg",
        "Type,Width,Mass\nSymbol,s,m\nUnit,mm,kg",
        "Type,Size,\n\n,s [mm],m [kg]",
    ],
)
def test_headers_that_say_the_same(tmp_path, header):
    table = read(csv_file(tmp_path, f"{header}\nA1,10,0.5\nA2,12,0.7\n"))
    assert cells(table) == {"id": ["A1", "A2"], "s": ["10", "12"], "m": ["0.5", "0.7"]}
    assert units(table) == {"s": "mm", "m": "kg"}


def test_numbers_that_do_not_count_the_columns(tmp_path):
    stages = read(csv_file(tmp_path, "Type,Ratio,,\n,1,2,3\nG1,5,25,125\nG2,4,16,64\n"))
    assert list(cells(stages)) == ["id", "ratio_1", "ratio_2", "ratio_3"]
    assert cells(read(csv_file(tmp_path, "No,a,b,c\n1,2,3,4\n2,4,6,8\n")))["id"] == ["1", "2"]


def test_a_first_row_without_values_is_no_header(tmp_path):
    table = read(csv_file(tmp_path, "Type,L,m\nSmall,tbd,tbd\nMedium,1,2\nLarge,4,5\nHuge,5,6\n"))
    assert cells(table)["id"] == ["Small", "Medium", "Large", "Huge"]


def test_a_header_merged_down_into_the_row_of_units(tmp_path):
    rows = [["Type", "Ratio", "Mass"], [None, None, "kg"], ["a", 1, 2]]
    table = read(workbook_file(tmp_path, rows, ["A1:A2", "B1:B2"]))
    assert [(own.heading.label, own.heading.unit) for own in table.columns] == [("Ratio", None), ("Mass", "kg")]


@pytest.mark.parametrize(
    ("written", "words", "symbol", "unit"),
    [
        ("width_in_mm", "Width", "", "mm"),
        ("current_in_A", "Current", "", "A"),
        ("Qg (nC)", "", "Qg", "nC"),
        ("Gewicht kg", "Gewicht", "", "kg"),
        ("Strom A", "Strom", "", "A"),
        ("Breite A", "Breite", "A", None),
        ("Height (H)", "Height", "H", None),
        ("Drehzahl in U/min", "Drehzahl", "", "1/min"),
        ("L/mm", "", "L", "mm"),
        ("Time (min)", "Time", "", "min"),
        ("Load (min)", "Load (min)", "", None),
        ("Temperature (F)", "Temperature", "", "°F"),
        ("Noise dB(A)", "Noise", "", "dB(A)"),
        ("Power (kW) at 50 Hz", "Power at 50 Hz", "", "kW"),
        ("Flow at 6 bar", "Flow at 6 bar", "", None),
        ("0,75 kW", "0,75 kW", "", None),
        ("Preis in €", "Preis", "", "€"),
        ("Leistung PN [kW]", "Leistung", "P_N", "kW"),
        ("Nenndruck PN [bar]", "Nenndruck PN", "", "bar"),
        ("Fmax [N]", "", "F_max", "N"),
        ("cos φ", "", "cos φ", None),
        ("IA/IN", "", "IA/IN", None),
        ("Nenn- strom [A]", "Nennstrom", "", "A"),
    ],
)
def test_words_symbol_and_unit(written, words, symbol, unit):
    heading = read_heading([written])
    assert (heading.words, heading.symbol, heading.unit) == (words, symbol, unit)


def test_the_units_of_other_trades(tmp_path):
    written = ["dB(A)", "HRC", "U/min", "Nm³/h", "ft-lb", "kgcm²", "kvar", "cP", "VAC", "°C/W", "W/mK", "Nm3/h"]
    written += ["Nm/rad", "lm"]
    header = ";".join(f"Value {at} [{unit}]" for at, unit in enumerate(written))
    table = read(csv_file(tmp_path, f"Type;{header}\nA1{';1,5' * len(written)}\n"))
    assert all(units(table).values())
    assert not table.remarks


@pytest.mark.parametrize("header", ["Type,L [mm],Q [blubb]", "Type,L,Q\n,mm,blubb", "Type,L (mm),Q (blb/h)"])
def test_an_unknown_unit_is_named(tmp_path, header):
    table = read(csv_file(tmp_path, f"{header}\nA1,1,2\nA2,3,4\n"))
    (remark,) = table.remarks
    assert "in the header of column C is no known unit, so it stays in the label" in remark
    assert remark.split("'")[1] in table.columns[1].heading.label


def test_a_note_on_all_dimensions(tmp_path):
    table = read(csv_file(tmp_path, "Type,A,Width,n,Load\nX1,1,2,3,4\nX2,2,3,4,5\n\nAll dimensions in mm\n"))
    assert list(units(table).values()) == ["mm", "mm", None, None]
    assert "the note on dimensions gives mm to 'A', 'Width'" in table.remarks[0]


@pytest.mark.parametrize(
    ("header", "language"),
    [
        ("Typ;Nennweite;Betriebsdruck", "de"),
        ("Tipo;Larghezza;Peso", "it"),
        ("Type;Width;Mass", "en"),
        ("Type;Largeur;Poids", None),
        ("Tipo;Ancho;Peso", None),
        ("Typ;Width;Peso", None),
        ("id;d;D", None),
    ],
)
def test_the_language_is_known_or_left_open(tmp_path, header, language):
    assert read(csv_file(tmp_path, f"{header}\nA1;1;2\n")).language == language


@pytest.mark.parametrize("gap", [[[None]], []])
def test_a_letterhead_is_no_header(tmp_path, gap):
    letterhead = [["ACME", None, "Date:", "May"], ["Ball valves"], *gap]
    table = read(
        workbook_file(tmp_path, [*letterhead, ["DN", "L", "H", "SW", "m"], [15, 6, 4, 2, 1], [20, 7, 5, 3, 2]])
    )
    assert (table.title, table.above, list(cells(table))) == (
        "Ball valves",
        ["ACME Date: May"],
        ["id", "L", "H", "SW", "m"],
    )


def test_a_unit_over_numbers_in_the_header_is_not_given_to_the_cells(tmp_path):
    table = read(csv_file(tmp_path, "Type,Load [kg],\n,10,20\nA1,1.2,1.4\nA2,2.2,2.4\n"))
    assert [(own.heading.under, own.heading.unit) for own in table.columns] == [(("Load [kg]",), None)] * 2
    assert "the unit in 'Load [kg]' may be that of the numbers in the header" in table.remarks[-1]
    timed = read(csv_file(tmp_path, "Type,Time [s] at a load of,\n,10,20\nA1,1.2,1.4\nA2,2.2,2.4\n"))
    assert set(units(timed).values()) == {"s"}


def test_units_among_other_headers(tmp_path):
    table = read(csv_file(tmp_path, "Model,Power,,Head at,,\n,kW,HP,low,mid,high\nP1,1,2,3,4,5\nP2,2,3,4,5,6\n"))
    assert list(units(table).items())[:3] == [("power_kW", "kW"), ("power_HP", "HP"), ("low", None)]


def test_the_headers_of_a_range_of_motors():
    found = read_all(Path(__file__).parents[1] / "motors/motors-2027.xlsx")
    motors = found.tables[0]
    assert [(own.heading.words, own.heading.symbol, own.heading.unit) for own in motors.columns] == [
        ("Polzahl", "", None),
        ("Baugröße", "", None),
        ("Leistung", "P_N", "kW"),
        ("Drehzahl", "n_N", "1/min"),
        ("Drehmoment", "M_N", "Nm"),
        ("Strom", "I_N", "A"),
        ("Wirkungsgrad", "η", "%"),
        *(("", ratio, None) for ratio in ("cos φ", "IA/IN", "MA/MN", "MK/MN")),
        ("Trägheitsmoment", "J", "kgm²"),
        ("Masse", "", "kg"),
        ("Schalldruck", "L_pA", "dB(A)"),
    ]
    assert motors.footnotes[motors.columns[-1].heading.marks[0]] == "Toleranz +3 dB(A), 1 m Abstand"
    assert (len(found.tables), {table.language for table in found.tables} - {None}) == (11, {"de"})


@pytest.mark.parametrize("row", ["A;M8;ca. 2", "A;M8;je nach Länge", "Klein;ohne;ca. 2"])
def test_a_first_row_without_a_number_is_no_header(tmp_path, row):
    table = read(csv_file(tmp_path, f"Typ;Gewinde;Gewicht [kg]\n{row}\nB;M10;3\nC;M12;4\nD;M16;5\n"))
    assert [values[0] for values in cells(table).values()] == row.split(";")


def test_the_advice_for_a_row_taken_as_header_keeps_its_values(tmp_path):
    table = read(csv_file(tmp_path, "Typ;Gewicht [kg]\nKlein;variabel\nMittel;3\nRiesig;5\n"))
    assert "move it below one that has numbers" in table.remarks[0]
    table = read(csv_file(tmp_path, "Typ;Gewicht [kg]\nMittel;3\nKlein;variabel\nRiesig;5\n"))
    assert cells(table)["gewicht"] == ["3", "variabel", "5"]
