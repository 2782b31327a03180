import json
import time
import zipfile

import openpyxl
import pytest
from commands import official_schema, run
from exported import BMECAT, CABLES, INCHES, by_id, csv_rows, features, products, replace_in, sheet_rows, texts
from lxml import etree
from projects import write_project

from truesheet.exports.bmecat_keys import make_version
from truesheet.quantities.unit_codes import UNIT_CODES
from truesheet.quantities.unit_system import load_standard_units

FORMATS = ("json", "csv", "xlsx", "bmecat")


@pytest.fixture
def root(tmp_path):
    return write_project(tmp_path, CABLES).root


def export(root, *options):
    ran = run(root, "export", *options)
    assert ran.status == 0, ran.err
    return ran


def everything_in(path):
    if path.is_dir():
        return b"".join(file.read_bytes() for file in sorted(path.iterdir()))
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            return b"".join(map(archive.read, archive.namelist()))
    return path.read_bytes()


def assert_valid(file):
    etree.XMLSchema(etree.parse(official_schema("bmecat_2005_1.xsd"))).assertValid(etree.parse(file))


def test_json_has_each_cell_as_a_string_with_shared_and_computed_ones_filled_in(root):
    table = json.loads(export(root).out)["tables"]["cables"]
    assert list(table["rows"]) == ["0017", "MAR 3", "06-8108", "12E3"]
    assert table["rows"]["MAR 3"] == {
        **{"area": "1.5", "d": "6.25 +0.2/-0.1", "mass": "0.120", "drum": "12.0", "T": "-20..+70"},
        **{"sheath": "Rubber", "print": "8.8", "glands": "[M12, M16]", "cost": "12"},
    }
    assert [row["d"] for row in table["rows"].values()] == ["5.0", "6.25 +0.2/-0.1", "14", "on request"]
    assert [table["columns"]["d"][key] for key in ("unit", "unit_code", "deviation")] == ["mm", "MMT", "±0.1"]
    assert table["columns"]["drum"]["computed"] and table["columns"]["cost"]["unit"] is None
    assert table["groups"]["light"] == {"label": "Light", "rows": ["0017", "MAR 3"]}
    assert table["notes"][table["cell_notes"]["06-8108"]["d"]] == "Cut to length."


def test_json_has_the_translations_with_their_values_filled_in(root):
    tables = json.loads(export(root).out)["tables"]
    german = tables["cables"]["translations"]["de"]
    assert (german["columns"]["mass"]["label"], german["rows"]["0017"]) == ("Masse", {"sheath": "Gummi"})
    assert tables["glands"]["translations"]["de"]["rows"]["M12"] == {"hint": "Ab 0,75\u202fmm²"}


def test_csv_without_a_language_is_for_programs(root):
    export(root, "--format", "csv")
    assert (root / "demo-csv/cables.csv").read_bytes().decode().split("\r\n")[:3] == [
        "id,group,area [mm^2],d (±0.1) [mm],mass [kg/m],drum [kg],T [°C],sheath,print,glands,cost",
        "0017,light,0.75,5.0,0.080,8.0,'-20..+70,Rubber,'=1+1,M12,11",
        'MAR 3,light,1.5,6.25 +0.2/-0.1,0.120,12.0,\'-20..+70,Rubber,8.8,"M12, M16",12',
    ]


def test_german_csv_is_as_a_german_excel_opens_it(root):
    export(root, "--lang", "de", "--table", "cables", "--out", "kabel.csv")
    assert (root / "kabel.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    header, *rows = csv_rows(root / "kabel.csv", ";")
    assert header[2:4] == ["area (Querschnitt) [mm²]", "d (Durchmesser ±0,1) [mm]"]
    assert rows[0] == ['="0017"', "light", "0,75", "5,0", "0,080", "8,0", '="-20..+70"', "Gummi", "'=1+1", "M12", "11"]
    assert [row[0] for row in rows[1:]] == ['="MAR 3"', '="06-8108"', '="12E3"']
    assert (rows[1][8], rows[2][6], rows[3][3], rows[3][8]) == ('="8.8"', "-5", "auf Anfrage", "'@ <b>")
    assert (
        "\n0017;light;0,75"
        in export(root, "--format", "csv", "--lang", "de", "--plain", "--table", "cables", "--out", "-").out
    )


def test_swiss_csv_has_a_decimal_point_and_semicolons(root):
    replace_in(root / "catalog_src/demo/catalog.yaml", "[en, de]", "[en, de, de_CH]")
    export(root, "--format", "csv", "--lang", "de_CH", "--lang", "en", "--out", "out")
    assert csv_rows(root / "out/de_CH/glands.csv", ";")[1][:2] == ["M12", "1.5"]
    assert csv_rows(root / "out/de_CH/glands.csv", ";")[2][2] == "Jede Grösse"
    assert csv_rows(root / "out/en/glands.csv")[1][:2] == ["M12", "1.5"]


def test_a_workbook_has_numbers_with_their_digits_and_nothing_that_is_a_formula(root):
    export(root, "--format", "xlsx", "--lang", "de")
    book = openpyxl.load_workbook(root / "demo.xlsx")
    sheet = book["cables"]
    assert (sheet["E2"].value, sheet["E2"].number_format) == (0.08, "0.000")
    assert [(cell.value, cell.number_format) for cell in sheet["A"][1:3]] == [("0017", "@"), ("MAR 3", "@")]
    assert (sheet["I2"].value, sheet["I2"].data_type, sheet["I2"].quotePrefix) == ("=1+1", "s", True)
    assert by_id(sheet_rows(sheet))["12E3"]["mass"] == "1.7e-4"
    assert (sheet["D3"].value, sheet["D4"].comment.text) == ("6,25 +0,2/-0,1", "Abgelängt.")
    assert [sheet.title for sheet in book if sheet.sheet_state == "visible"] == ["cables", "glands", "Inhalt"]


def test_what_excel_cannot_hold_keeps_its_digits_and_gets_another_name(tmp_path):
    table = "title: T\ncolumns: {n: {}}\nrows: {a: {n: 1234567890.1234567891}}"
    names = ["history", "x" * 31 + "_one", "x" * 31 + "_two"]
    root = write_project(tmp_path, {f"tables/{name}.yaml": table for name in names}).root
    export(root, "--format", "xlsx")
    book = openpyxl.load_workbook(root / "demo.xlsx")
    assert book.sheetnames[:3] == ["history~2", "x" * 31, "x" * 29 + "~2"]
    assert book["history~2"]["B2"].value == "1234567890.1234567891"
    assert "nothing to change" in run(root, "import", "demo.xlsx", "--catalog", "demo", "--table", names[2]).out


def test_bmecat_has_a_feature_for_each_cell(root):
    export(root, "--format", "bmecat")
    found = products(root / "demo.xml")
    own = features(found["MAR 3"])
    assert [texts(own["d"], tag) for tag in ("FNAME", "FVALUE", "FUNIT", "FVALUE_DETAILS")] == [
        *(["Diameter", "Durchmesser"], ["6.25"], ["MMT"], ["+0.2/-0.1"])
    ]
    assert (texts(own["T"], "FVALUE"), texts(own["T"], "FVALUE_TYPE")) == (["-20", "+70"], ["range"])
    assert [(value.get("lang"), value.text) for value in own["sheath"].iterfind("FVALUE", BMECAT)] == [
        *(("eng", "Rubber"), ("deu", "Gummi"))
    ]
    assert texts(found["MAR 3"], "PRODUCT_REFERENCE/PROD_ID_TO") == ["M12", "M16"]
    assert_valid(root / "demo.xml")


def test_bmecat_takes_long_texts_repeated_ids_and_regional_languages(root):
    long = "A very long description. " * 12 + "End"
    table = f"""
        title: {long}
        columns: {{a: {{label: {long}, type: text}}, b: {{label: {long}, unit: kg/mm}}}}
        rows: {{"0017": {{a: {long}, b: 1}}, {"y" * 40}1: {{a: x, b: 2}}, {"y" * 40}2: {{a: x, b: 3}}}}
    """
    write_project(root, {"tables/long.yaml": table})
    replace_in(root / "catalog_src/demo/catalog.yaml", "[en, de]", "[en, de, de_CH]")
    ran = export(root, "--format", "bmecat")
    found = products(root / "demo.xml")
    assert len(found) == 9 and "area" in features(found["0017"])
    assert texts(found["long:0017"], "PRODUCT_DETAILS/REMARKS")[0].endswith(f": {long}")
    assert len({texts(feature, "FNAME")[0] for feature in features(found["long:0017"]).values()}) == 2
    assert "de_CH is left out" in ran.err and "in 3 rows: 'long:0017'" in ran.err
    assert_valid(root / "demo.xml")


def test_bmecat_never_shortens_a_part_number(root):
    replace_in(root / "catalog_src/demo/tables/cables.yaml", "12E3:", f"{'K' * 33}:")
    ran = run(root, "export", "--format", "bmecat")
    assert ran.status == 2 and "cables.yaml:24:7: the id" in ran.err and not (root / "demo.xml").exists()


@pytest.mark.parametrize(
    ("edition", "version"),
    [("2027", "27.0"), ("03/2027", "27.3"), ("2.10", "2.10"), ("Rev. 4", "4.0"), ("Spring", "1.0"), (None, "1.0")],
)
def test_bmecat_version(edition, version):
    assert make_version(edition) == version


def test_unit_codes_are_filed_under_symbols_as_they_are_printed():
    assert [symbol for symbol in UNIT_CODES if load_standard_units().parse(symbol).symbol != symbol] == []


@pytest.mark.parametrize("format_", FORMATS)
def test_an_edition_is_exported_in_its_units_and_without_its_omitted_rows(root, format_):
    write_project(root, INCHES)
    for catalog in ("demo", "us"):
        export(root, "--catalog", catalog, "--format", format_, "--out", catalog)
    whole, edition = everything_in(root / "demo"), everything_in(root / "us")
    assert all(text in whole and text not in edition for text in (b"06-8108", b"12E3", b"Lead"))
    assert b"Cut to length" not in edition and b"0.197" in edition and b"0.197" not in whole


@pytest.mark.parametrize("format_", FORMATS)
def test_the_same_input_gives_the_same_bytes_at_another_time(root, format_, monkeypatch):
    export(root, "--format", format_, "--out", "first")
    monkeypatch.setattr(time, "time", lambda: 2e9)
    export(root, "--format", format_, "--out", "second")
    if format_ == "xlsx":
        assert (root / "first").read_bytes() == (root / "second").read_bytes()
        with (root / "first").open("rb") as file:
            assert openpyxl.load_workbook(file).properties.modified.year == 1980
    assert everything_in(root / "first") == everything_in(root / "second")


def test_a_file_in_the_way_stops_all_writing_until_force(root):
    (root / "out").mkdir()
    (root / "out/glands.csv").write_text("mine")
    ran = run(root, "export", "--format", "csv", "--out", "out")
    assert ran.status == 2 and "--force" in ran.err
    assert [(file.name, file.read_text()) for file in (root / "out").iterdir()] == [("glands.csv", "mine")]
    export(root, "--format", "csv", "--out", "out", "--force")
    assert csv_rows(root / "out/glands.csv")[1][0] == "M12"


def test_errors_stop_an_export_unless_it_is_a_draft(root):
    replace_in(root / "catalog_src/demo/tables/cables.yaml", "mass: 1.250", "mass: 125")
    ran = run(root, "export")
    assert (ran.status, ran.out) == (1, "") and "error[light]" in ran.err
    assert json.loads(run(root, "export", "--draft").out)["tables"]["cables"]["rows"]["06-8108"]["mass"] == "125"


@pytest.mark.parametrize("format_", FORMATS)
def test_a_draft_survives_cells_and_tables_that_cannot_be_read(root, format_):
    replace_in(root / "catalog_src/demo/tables/cables.yaml", "mass: 1.250", "mass: heavy, sheath2: 1")
    write_project(root, {"tables/glands.yaml": "rows: ["})
    ran = run(root, "export", "--format", format_, "--draft", "--out", "out")
    assert ran.status == 1 and "glands is left out" in ran.err and b"06-8108" in everything_in(root / "out")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "Choose it with --catalog: demo, us"),
        (["--catalog", "demo", "--table", "cabels"], "Did you mean 'cables'?"),
        (["--catalog", "demo", "--lang", "fr"], "no catalog here is published in 'fr'"),
        (["--catalog", "demo", "--out", "all.csv"], "Name a folder with --out"),
        (["--catalog", "demo", "--format", "csv", "--out", "all.xlsx"], "is not a name for csv"),
        (["--catalog", "demo", "--format", "csv", "--out", "i18n/de.po"], "cannot write"),
    ],
)
def test_an_unusable_call_says_what_to_do(root, options, message):
    write_project(root, INCHES)
    ran = run(root, "export", *options)
    assert ran.status == 2 and message in ran.err
