import pytest
from sheets import cells, csv_file, read

from truesheet import UsageError

TUBES = "D [mm],t [mm],Mass [kg/m]\n20,2,0.89\n,3,1.26\n30,2,1.38\n,3,2.00\n40,2,1.87\n,3,2.74\n"
SECTIONS = ",h [mm],A\nS100,100,10.3\nS120,120,13.2\nS140,140,16.4\n"


@pytest.mark.parametrize("chosen", [(), ("D", "t"), ("A", "B")])
def test_ids_are_made_of_the_columns_that_tell_rows_apart(tmp_path, chosen):
    table = read(csv_file(tmp_path, TUBES), id=chosen)
    assert cells(table)["id"] == ["20 × 2", "20 × 3", "30 × 2", "30 × 3", "40 × 2", "40 × 3"]
    assert (list(cells(table)), table.id_columns) == (["id", "D", "t", "mass"], ("D", "t"))
    assert any("they are made of 'D [mm]', 't [mm]'" in remark for remark in table.remarks) == (not chosen)


def test_next_year_the_ids_are_made_of_the_same_columns(tmp_path):
    choices = read(csv_file(tmp_path, TUBES)).choices
    shorter = csv_file(tmp_path, "D [mm],t [mm],Mass [kg/m]\n20,2,0.89\n30,2,1.38\n")
    assert cells(read(shorter, **vars(choices)))["id"] == ["20 × 2", "30 × 2"]


def test_the_last_measured_column_never_makes_ids(tmp_path):
    table = read(csv_file(tmp_path, "D [mm],Mass [kg/m]\n20,0.89\n20,1.26\n30,1.38\n30,2.00\n"))
    assert cells(table)["id"] == ["20", "20", "30", "30"]


def test_a_curve_keeps_its_first_column(tmp_path):
    table = read(csv_file(tmp_path, "n [1/min],M [Nm]\n0,25.7\n150,23.8\n"))
    assert cells(table) == {"id": ["0", "150"], "n": ["0", "150"], "M": ["25.7", "23.8"]}
    assert "'n [1/min]' holds measured values" in table.remarks[0]


@pytest.mark.parametrize("bores", [(10, 10, 12, 12), (9, 10, 11, 12)])
def test_a_designation_at_the_end(tmp_path, bores):
    content = "d [mm],D [mm],Designation\n{},19,61800\n{},22,61900\n{},21,61801\n{},24,61901\n".format(*bores)
    assert cells(read(csv_file(tmp_path, content)))["id"] == ["61800", "61900", "61801", "61901"]


def test_one_repeated_id_is_a_slip(tmp_path):
    assert cells(read(csv_file(tmp_path, "Type,x,y\na,1,2\nb,2,3\nb,3,4\nd,4,5\n")))["id"] == ["a", "b", "b", "d"]


def test_a_letter_that_is_a_header_too(tmp_path):
    path = csv_file(tmp_path, SECTIONS)
    with pytest.raises(UsageError, match=r"A is both a column's letter and the header .* --id A:A .* --id C for"):
        read(path, id=("A",))
    assert cells(read(path, id=("A:A",)))["id"] == ["S100", "S120", "S140"]
    assert cells(read(path, id=("C",)))["id"] == ["10.3", "13.2", "16.4"]


def test_headers_that_differ_only_in_case(tmp_path):
    table = read(csv_file(tmp_path, "d [mm],D [mm],x\n10,19,1\n12,21,2\n"), id=("D", "d"))
    assert cells(table)["id"] == ["19 × 10", "21 × 12"]


@pytest.mark.parametrize("between", ["Pitch [mm]", "Surcharge"])
def test_ids_take_no_column_that_they_do_not_need(tmp_path, between):
    content = f"Thread,{between},L [mm],m [g]\nM4,0.7,10,1.5\nM4,0.7,16,2.1\nM5,0.8,10,2.7\nM5,0.8,16,3.4\n"
    assert cells(read(csv_file(tmp_path, content)))["id"] == ["M4 × 10", "M4 × 16", "M5 × 10", "M5 × 16"]


@pytest.mark.parametrize("price", ["Preis", "Extra [€]"])
def test_a_price_never_makes_ids(tmp_path, price):
    content = f"Code,{price},Colour,Flux [lm]\nL1,10,red,9\nL1,11,blue,9\nL2,20,red,18\nL2,21,blue,18\n"
    assert cells(read(csv_file(tmp_path, content)))["id"] == ["L1 × red", "L1 × blue", "L2 × red", "L2 × blue"]
