import openpyxl
import pytest
from sheets import cells, csv_file, read, units, workbook_file


def read_column(folder, header, *texts, **choices):
    rows = "".join(f"K{at};{text};0,5\n" for at, text in enumerate(texts))
    table = read(csv_file(folder, f"Type;{header};m [kg]\n{rows}"), **choices)
    return table.columns[0], table.remarks


def test_codes_in_a_file_of_decimal_commas(tmp_path):
    content = """
        Typ;Werkstoff;Festigkeit;Zolltarif;Masse [kg]
        M1;1.4301;8.8;73181590;0,5
        M2;1.4404;10.9;73181590;0,8
        M3;1.0038;12.9;73181595;1,2
        """
    table = read(csv_file(tmp_path, content))
    assert [column.is_number for column in table.columns] == [False, False, False, True]
    assert cells(table)["Werkstoff"] == ["1.4301", "1.4404", "1.0038"]


@pytest.mark.parametrize(
    ("header", "texts", "reason"),
    [
        ("Index", ["2.1", "3.25"], "'2.1' has a point, and the numbers of this table have a comma"),
        ("Body", ["1.4301", "1.4571"], "the number of a material"),
        ("Bolt", ["8.8", "10.9"], "a property class"),
        ("HS code", ["848210", "848220"], "the header names a code"),
        ("Sachnummer", ["4711", "4712"], "the header names a code"),
        ("Ref", ["0815", "4712"], "'0815' begins with a zero"),
        ("Ref", ["4099999803569", "4099999625659"], "as many digits as a GTIN"),
        ("Ref", ["73181590", "73181595"], "all have 8 digits"),
        ("Gewinde", ['1/2"', '3/4"', '1 1/4"'], 'sizes such as 1/2" stay'),
        ("Thread", ['1"', '2"'], 'sizes such as 1" stay'),
        ("Size", ["1/2", "3/4", "1"], "sizes such as 1/2 stay"),
        ("L [mm]", ["100, 200", "150, 250", "400"], "it holds lists"),
        ("L [mm]", ["100,200,300", "150,250", "400"], "it holds lists"),
        ("L [mm]", ["10,20", "10,20,30", "40"], "it holds lists"),
        ("Poles", ["2/4", "4/8"], "it holds lists"),
        ("Holes", ["4 M6", "6 M8"], "no cell is a number"),
    ],
)
def test_text_that_looks_like_numbers(tmp_path, header, texts, reason):
    column, _ = read_column(tmp_path, header, *texts)
    assert (column.is_number, [value.text for value in column.values]) == (False, texts)
    assert reason in column.reason


@pytest.mark.parametrize(
    ("header", "texts", "values", "unit"),
    [
        ("Temperatur [°C]", ["-20/+80", "-40/+120", "0/+60"], ["-20..80", "-40..120", "0..60"], "°C"),
        ("Use", ["-20/+80 °C", "-20°C/+60°C", "0 bis 40 °C"], ["-20..80", "-20..60", "0..40"], "°C"),
        ("Tolerance [°C]", ["-1/+2"], ["+2/-1"], "°C"),
        ("Play [mm]", ["-0,1/+0,2"], ["+0.2/-0.1"], "mm"),
        ("D [mm]", ["19 j6", "24k6", "28"], ["19 j6", "24 k6", "28"], "mm"),
        ("Mass", ["850 g", "1,2 kg"], ["850", "1200"], "g"),
        ("L", ["2 in", "3 in", "30 mm"], ["50.8", "76.2", "30"], "mm"),
        ("Current", ["250mA", "16A", "20A"], ["0.250", "16", "20"], "A"),
        ("Price", ["€ 12,50", "13,- €"], ["12.50", "13"], "€"),
        ("L [in]", ["1/2", "1 1/4"], ["0.5", "1.25"], "in"),
        ("F [N]", ["1,200,000", "2,500,000"], ["1200000", "2500000"], "N"),
        ("No. of teeth", ["12", "14"], ["12", "14"], None),
    ],
)
def test_numbers_in_one_unit(tmp_path, header, texts, values, unit):
    column, _ = read_column(tmp_path, header, *texts)
    assert (column.is_number, [value.text for value in column.values], column.heading.unit) == (True, values, unit)
    assert column.reason


def test_a_bare_number_among_several_units_is_not_guessed(tmp_path):
    column, remarks = read_column(tmp_path, "Mass", "850 g", "1,2 kg", "5")
    assert [value.is_words for value in column.values] == [False, False, True]
    assert "'5' in line 4 is text" in remarks[0]
    assert "reads '1,2 kg' in line 3 as 1200 g" in remarks[1]


def test_units_in_headers_and_in_a_column(tmp_path):
    content = """
        Part;width_in_mm;current_in_A;Qg (nC);U (V);weight;weight-unit
        Q1;11;3.5;45;"650, ";850;GRAM
        Q2;12;4.7;58;"600, ";1.2;KILOGRAM
        """
    path = csv_file(tmp_path, content)
    table = read(path)
    assert list(units(table).values()) == ["mm", "A", "nC", "V", "g"]
    assert (cells(table)["U"], cells(table)["weight"]) == (["650", "600"], ["850", "1200"])
    assert cells(read(path, text=("weight-unit",)))["weight_unit"] == ["GRAM", "KILOGRAM"]


def test_the_unit_beside_a_price_is_what_is_sold(tmp_path):
    table = read(csv_file(tmp_path, "Type,Price,Unit\na,5,m\nb,7,m\n"))
    assert units(table) == {"Price": None, "Unit": None}


def test_the_option_keeps_numbers_as_text(tmp_path):
    column, _ = read_column(tmp_path, "L [mm]", "1,800", "2,5", text=("L",))
    assert ([value.text for value in column.values], column.heading.label) == (["1,800", "2,5"], "L [mm]")


def test_hidden_columns_and_sheets(tmp_path):
    path = workbook_file(tmp_path, [["Key", "Type", "L", "Cost"], [7, "A1", 10, 3.2]], Old=[["Type", "x"], ["a", 1]])
    book = openpyxl.load_workbook(path)
    book.active.column_dimensions["A"].hidden = book.active.column_dimensions["D"].hidden = True
    book["Old"].sheet_state = "hidden"
    book.save(path)
    table = read(path)
    assert cells(table)["id"] == ["A1"]
    assert [column.name for column in table.columns if column.is_hidden] == ["Key", "Cost"]
    assert "the sheet 'Old' is hidden" in table.remarks[0]
    assert "column D (Cost) is hidden" in table.remarks[-1]


def test_a_dash_for_the_unit_settles_a_pure_number(tmp_path):
    assert read_column(tmp_path, "Ratio [-]", "8.8", "10.9")[0].is_number
    table = read(csv_file(tmp_path, "Dimensions in mm\nType,A,k [-]\nX1,1,2\nX2,2,3\n"))
    assert units(table) == {"A": "mm", "k": None}


@pytest.mark.parametrize("dash", ["-", "–", "—", "−", "--"])
def test_a_price_without_cents(tmp_path, dash):
    texts = [f"12,{dash}", f"15.{dash}", f"1.250,{dash}", f"20,{dash} €", f"€ 1,250.{dash}"]
    column, remarks = read_column(tmp_path, "Preis [€]", *texts)
    assert ([value.text for value in column.values], remarks) == (["12", "15", "1250", "20", "1250"], [])


@pytest.mark.parametrize("zero", [" -   € ", "€ -", "– EUR"])
def test_the_accounting_zero_leaves_prices_numbers(tmp_path, zero):
    column, remarks = read_column(tmp_path, "Preis", "1.250,00 €", "12,50 €", zero)
    assert (column.heading.unit, [value.text for value in column.values]) == ("€", ["1250.00", "12.50", "n/a"])
    assert "write 0 if it is zero" in remarks[0]


@pytest.mark.parametrize(
    ("header", "texts", "expected"),
    [
        ("d [mm]", ["19", "Ø24 k6", "Ø 28", "⌀38k6"], ["19", "24 k6", "28", "38 k6"]),
        ("Size [mm]", ["Ø24", "Ø 28"], ["24", "28"]),
        ("Size [mm]", ["20", "22", "Ø 28"], ["20", "22", "Ø 28"]),
        ("d [mm]", ["Ø24", "M8", "M10"], ["Ø24", "M8", "M10"]),
    ],
)
def test_the_sign_of_a_diameter(tmp_path, header, texts, expected):
    column, remarks = read_column(tmp_path, header, *texts)
    assert [value.text for value in column.values] == expected
    assert any("diameter sign is left out" in remark for remark in remarks) == (texts != expected)
