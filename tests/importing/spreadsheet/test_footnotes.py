import pytest
from sheets import cells, csv_file, read, read_all, units


@pytest.mark.parametrize(
    ("typed", "line", "mark"),
    [
        ("*", "* Steel only", "*"),
        ("**", "**Steel only", "**"),
        (" *)", "*) Steel only", "*"),
        (" 1)", "1) Steel only", "1"),
        (" 12)", "12);Steel only", "12"),
        ("(2)", "(2) Steel only", "2"),
        (" (2)", "2): Steel only", "2"),
        (" a)", "a) Steel only", "a"),
        ("¹⁾", "¹⁾ Steel only", "1"),
        ("†", "† Steel only", "†"),
    ],
)
def test_marks_in_titles_headers_ids_and_cells(tmp_path, typed, line, mark):
    content = f"Clamps{typed}\nType;Load [kN]{typed};Mass{typed} [kg]\nA1{typed};10{typed};2\nA2;12;3\n\n{line}\n"
    table = read(csv_file(tmp_path, content))
    assert cells(table) == {"id": ["A1", "A2"], "load": ["10", "12"], "mass": ["2", "3"]}
    assert units(table) == {"load": "kN", "mass": "kg"}
    load, mass = table.columns
    marked = (
        table.title_marks,
        load.heading.marks,
        mass.heading.marks,
        table.ids.values[0].marks,
        load.values[0].marks,
    )
    assert set(marked) == {(mark,)}
    assert (table.title, table.footnotes, table.below) == ("Clamps", {mark: "Steel only"}, [])


def test_several_marks_and_several_notes_in_a_line(tmp_path):
    table = read(csv_file(tmp_path, "Type;m [kg]\nA1;10 1) 2)\nA2;12\n1) Cast iron 2) Dry 3) Unused\n"))
    assert table.columns[0].values[0].marks == ("1", "2")
    assert (table.footnotes, table.below) == ({"1": "Cast iron", "2": "Dry"}, ["Unused"])


def test_brackets_and_stars_that_are_no_marks(tmp_path):
    texts = ["Seal (type a)", "600*400", "Pack (of 1)"]
    rows = "".join(f"A{at};{text};{at}\n" for at, text in enumerate(texts))
    assert cells(read(csv_file(tmp_path, f"Type;Name;x\n{rows}\na) One\n* Two\n1) Three\n")))["Name"] == texts


def test_a_mark_without_a_footnote_stays_and_is_named(tmp_path):
    table = read(csv_file(tmp_path, "Type;F [N]*\nA1;10**\nA2;12\nA3;14\n"))
    assert (table.columns[0].heading.label, table.columns[0].heading.unit) == ("F*", "N")
    assert "'10**' in line 2 is text" in table.remarks[0]
    assert "no footnote explains the mark * in the header of column B" in table.remarks[1]


def test_a_footnote_at_the_foot_of_the_sheet_goes_to_the_table_that_uses_it(tmp_path):
    content = "Type,d [mm]\nB1,4 1)\nB2,5\n\nNut,s [mm]\nN1,7\nN2,8 2)\n\n1) Black\n2) Bright\n"
    tables = read_all(csv_file(tmp_path, content)).tables
    assert [(table.footnotes, table.below) for table in tables] == [({"1": "Black"}, []), ({"2": "Bright"}, [])]


def test_a_mark_in_a_heading_between_the_rows_stays_with_its_footnote(tmp_path):
    table = read(csv_file(tmp_path, "Type,d\nLight 1),\nA1,4\nHeavy,\nB1,5\n\n1) From May\n"))
    assert (table.groups, table.below, table.has_group_headings) == (["Light 1)", "Heavy"], ["1) From May"], True)


@pytest.mark.parametrize(
    "lines",
    [
        ["Only for water and", "not for oil."],
        ["Nur für", "Wasser"],
        ["Up to", "60 °C"],
        ["Only for water", "below 60 °C,", "PN 16 or less"],
    ],
)
def test_a_footnote_over_several_rows(tmp_path, lines):
    table = read(csv_file(tmp_path, "Type;m [kg]\nA1;10 1)\nA2;12\n1) " + "\n".join(lines)))
    assert (table.footnotes, table.below) == ({"1": " ".join(lines)}, [])


@pytest.mark.parametrize(
    ("lines", "is_named"),
    [("Dry\nSubject to change", True), ("Dry.\nSubject to change", False), ("Dry\n\nsubject to change", False)],
)
def test_a_line_below_a_footnote_that_may_be_its_own(tmp_path, lines, is_named):
    table = read(csv_file(tmp_path, f"Type;m [kg]\nA1;10 1)\nA2;12\n1) {lines}\n"))
    assert table.below == lines.splitlines()[-1:]
    assert any("a note on the whole table" in remark for remark in table.remarks) == is_named
