import pytest
from sheets import cells, csv_file, read, units


def read_header(folder, header, title="Ventile"):
    values = ";7" * (header.count(";") + 1)
    return read(csv_file(folder, f"{title}\nTyp;{header}\nK1{values}\nK2{values}\nAlle Maße in mm\n"))


def test_a_header_that_is_a_unit_has_it(tmp_path):
    table = read_header(tmp_path, "L;kg;bar;kW;l/min")
    assert list(units(table).values()) == ["mm", "kg", "bar", "kW", "l/min"]
    assert table.columns[2].heading.words == "bar"


@pytest.mark.parametrize("header", ["L;H;SW", "d1;Da;Ø außen;Breite", "A;B;C;D;E;F;G", "A;H;AB;HD"])
def test_plain_dimensions(tmp_path, header):
    assert set(units(read_header(tmp_path, header)).values()) == {"mm"}


@pytest.mark.parametrize("header", ["DN", "PN", "Kv", "G", "Q", "F", "M4", "HP", "Preis je Länge"])
def test_a_column_in_doubt_gets_no_unit_and_is_named(tmp_path, header):
    table = read_header(tmp_path, f"D;H;{header}")
    assert list(units(table).values()) == ["mm", "mm", None]
    assert f"may not mean '{header}'" in table.remarks[-1]


def test_a_title_says_what_a_matrix_holds(tmp_path):
    assert set(units(read_header(tmp_path, "A;B;D", "Preise in € je 100 Stück")).values()) == {None}


def test_a_thread_stays_as_written(tmp_path):
    table = read(csv_file(tmp_path, "Maße in mm\nTyp;G;L\nK1;1/2;50\nK2;3/4;60\nK3;1;70\n"))
    assert (cells(table)["G"], units(table)) == (["1/2", "3/4", "1"], {"G": None, "L": "mm"})
