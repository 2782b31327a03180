import pytest
from sheets import cells, csv_file, read, read_all, workbook_file

from truesheet import UsageError

BOLTS = "Type,d [mm],L [mm]\nB1,4,10\nB2,5,12\n"


def ids(folder, content):
    return [cells(table)["id"] for table in read_all(csv_file(folder, content)).tables]


def test_tables_side_by_side(tmp_path):
    content = """
        Old,d [mm],D [mm],,New,d [mm],D [mm]
        M4,4.3,9,,N8,8.2,15
        M5,5.3,10,,N10,10.2,18
        M6,6.4,12,,N12,12.2,21
        """
    path = csv_file(tmp_path, content)
    old, new = read_all(path).tables
    assert [(table.name, table.area) for table in (old, new)] == [("parts", "A1:C4"), ("parts_2", "E1:G4")]
    assert cells(new) == {"id": ["N8", "N10", "N12"], "d": ["8.2", "10.2", "12.2"], "D": ["15", "18", "21"]}
    assert cells(read(path, **vars(new.choices))) == cells(new)
    with pytest.raises(UsageError, match=r"--part 3: .* has 2 tables"):
        read(path, part=3)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Bolts,,,Nuts,\nType,d,,Size,s\nB1,4,,4,7\nB2,5,,5,8\n,,,6,10\n", [["B1", "B2"], ["4", "5", "6"]]),
        ("Type,d,Type,d\nA1,1,A3,3\nA2,2,A4,4\n", [["A1", "A2"], ["A3", "A4"]]),
        ("Q [l/s],H,,Q [l/s],H\n0,10,,0,20\n5,8,,5,18\n", [["0", "5"], ["0", "5"]]),
        ("Q [l/s],H,,,n [rpm],M\n0,10,,,100,20\n5,8,,,500,18\n", [["0", "5"], ["100", "500"]]),
        ("Type,d,,Type,m\nA1,1,,A1,3\nA2,2,,A2,4\n", [["A1", "A2"]]),
    ],
)
def test_what_parts_tables_side_by_side(tmp_path, content, expected):
    assert ids(tmp_path, content) == expected


def test_a_gap_within_a_table_is_told(tmp_path):
    table = read(csv_file(tmp_path, "Type,50 Hz,,,60 Hz,\n,P,n,,P,n\nA1,1,1400,,2,1700\nA2,2,1410,,3,1710\n"))
    assert [column.heading.under for column in table.columns] == [("50 Hz",)] * 2 + [("60 Hz",)] * 2
    assert "the empty column D is taken for a gap within one table" in table.remarks[0]


@pytest.mark.parametrize(
    "second",
    [
        "\nNut,s [mm]\nN1,7\nN2,8\n",
        "Nut,s [mm],m [mm]\nN1,7,3\nN2,8,4\n",
        "\nNut,Size,\n,s,m\n,mm,mm\nN1,7,3\nN2,8,4\n",
        "\nCode,Colour,Finish\nN1,red,matt\nN2,green,gloss\n",
        "\nLoads\nSize,100,200\nN1,5,6\nN2,7,8\n",
        "\nNuts\nType,d [mm],L [mm]\nN1,5,6\nN2,7,8\n",
        "\n\nNut,s,m,e,k\nN1,1,2,3,4\nN2,5,6,7,8\n",
    ],
)
def test_a_table_below_another(tmp_path, second):
    assert ids(tmp_path, BOLTS + second) == [["B1", "B2"], ["N1", "N2"]]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (BOLTS + "\nX1,ask,ask\nX2,5,6\n", ["B1", "B2", "X1", "X2"]),
        (BOLTS + "\nType,d [mm],L [mm]\nB3,6,14\nB4,8,16\n", ["B1", "B2", "B3", "B4"]),
        (f"Bolts\n{BOLTS}\nBolts (continued)\nType,d [mm],L [mm]\nB3,6,14\n", ["B1", "B2", "B3"]),
        (BOLTS + "\nd,thread diameter\nL,length\n", ["B1", "B2"]),
        ("Maker,ACME\nVersion,3\nDate,May\n\n" + BOLTS, ["B1", "B2"]),
    ],
)
def test_what_is_no_second_table(tmp_path, content, expected):
    assert ids(tmp_path, content) == [expected]


def test_the_lines_between_two_tables(tmp_path):
    content = f"Bolts\n{BOLTS}All are zinc plated.\n\nNuts\nNut,s [mm]\nN1,7\nN2,8\n"
    tables = read_all(csv_file(tmp_path, content)).tables
    assert [(table.title, table.below) for table in tables] == [("Bolts", ["All are zinc plated."]), ("Nuts", [])]


def test_a_remark_in_the_margin_is_named(tmp_path):
    table = read(csv_file(tmp_path, "Type,d,L,,\nA1,1,2,,check this\nA2,2,3,,\nA3,3,4,,\n"))
    assert list(cells(table)) == ["id", "d", "L"]
    assert "column E stands apart and has no header, so 'check this' is left out" in table.remarks[0]


def test_each_sheet_gives_its_name_or_a_note(tmp_path):
    rows = [["Type", "x"], ["a", 1]]
    sheets = {
        "Prices": rows,
        "Maße 2": rows,
        "2027": rows,
        "Aux": rows,
        "Cover": [["Author:", "Kim"], ["Date:", "May"]],
    }
    found = read_all(workbook_file(tmp_path, [["Read me"]], **sheets))
    assert [table.name for table in found.tables] == ["prices", "masse_2", "table_2027", "table_aux"]
    assert [remark.partition(",")[0] for remark in found.remarks] == [
        "the sheet 'Sheet' holds no table",
        "the sheet 'Cover' holds no table",
    ]


def test_options_apply_to_the_tables_that_have_the_column(tmp_path):
    path = workbook_file(tmp_path, [["Type", "x"], ["a", 1]], Nuts=[["Type", "y"], ["b", 2]])
    assert [table.columns[0].is_number for table in read_all(path, text=("y",)).tables] == [True, False]
    with pytest.raises(UsageError, match="--text: no table has a column 'z'"):
        read_all(path, text=("z",))


def test_each_refusal_names_its_sheet(tmp_path):
    path = workbook_file(tmp_path, [["Type", "x"], ["a", "1,800"]], Nuts=[["Type", "y"], ["b", "#REF!"]])
    with pytest.raises(UsageError, match=r"(?s)ambiguous.*in the sheet 'Sheet'\.\n.*#REF!.*in the sheet 'Nuts'"):
        read_all(path)


def test_headings_between_the_rows_in_two_levels(tmp_path):
    content = "Type,x\nCast,\n2-pole,\nA1,1\n4-pole,\nA2,2\nAlloy,\n2-pole,\nA3,3\n"
    assert read(csv_file(tmp_path, content)).groups == ["Cast, 2-pole", "Cast, 4-pole", "Alloy, 2-pole"]


def test_a_lone_name_among_the_rows_is_told(tmp_path):
    table = read(csv_file(tmp_path, BOLTS + "Heavy series,,\nB3,6,14\n"))
    assert "'Heavy series' in line 4 stands alone, and is read as a row" in table.remarks[0]


def test_pairs_below_a_table_are_notes(tmp_path):
    table = read(csv_file(tmp_path, BOLTS + "\nDensity,7850\n"))
    assert (cells(table)["id"], table.below) == (["B1", "B2"], ["Density, 7850"])


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize(("unit", "expected"), [("m³/h", ["l/min", "m³/h"]), ("l/min", ["l/min"])])
def test_a_repeated_header_with_another_unit_begins_a_table(tmp_path, gap, unit, expected):
    content = f"Type;Flow;Mass\n;l/min;kg\nA;10;1\nB;20;2\n{gap}Type;Flow;Mass\n;{unit};kg\nC;3;4\nD;6;5\n"
    tables = read_all(csv_file(tmp_path, content)).tables
    assert [table.columns[0].heading.unit for table in tables] == expected
    assert [id_ for table in tables for id_ in cells(table)["id"]] == ["A", "B", "C", "D"]
