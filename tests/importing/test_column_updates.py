"""Next year's file gives a column another unit, type or header."""

import pytest
from imported import edit_text, export_tables, import_all, read_texts, save_book, start_project


def import_sheet(root, sheet, *options, name="Pins", status=0):
    if not root.exists():
        start_project(root)
    return import_all(root, save_book(root / "pins.xlsx", **{name: sheet}), *options, status=status)


def format_sheet(header, below=""):
    return f"Type|{header}|Load [N]\nAa|10|3\nBb|20|5\nCc|35|8\n{below}"


@pytest.fixture
def root(tmp_path):
    return tmp_path / "kept"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (("L", "All dimensions in mm"), ("L", "All dimensions in cm")),
        (("Price [€]",), ("Price [€/100 pcs]",)),
        (("Price [€]",), ("Price",)),
        (("Mass [kg]",), ("Mass [g]",)),
        (("Mass [kg]",), ("Mass [kg/100 pcs]",)),
    ],
)
def test_a_changed_unit_is_listed_until_prune_takes_it(tmp_path, root, old, new):
    import_sheet(root, format_sheet(*old))
    first = read_texts(root)
    for _ in range(2):
        assert "--force --prune takes the file's" in import_sheet(root, format_sheet(*new), "--force").err
    assert "the file now gives" not in import_sheet(root, format_sheet(*new), "--force", "--prune").err
    import_sheet(tmp_path / "fresh", format_sheet(*new))
    [kept], [fresh] = export_tables(root).values(), export_tables(tmp_path / "fresh").values()
    for own, other in zip(kept["columns"].values(), fresh["columns"].values(), strict=True):
        assert (own["label"], own["unit"]) == (other["label"], other["unit"])
    assert [list(row.values()) for row in kept["rows"].values()] == [["10", "3"], ["20", "5"], ["35", "8"]]
    assert "--force --prune takes the file's" in import_sheet(root, format_sheet(*old), "--force").err
    import_sheet(root, format_sheet(*old), "--force", "--prune")
    assert read_texts(root) == first


def test_the_writer_may_keep_the_former_unit(root):
    import_sheet(root, format_sheet("Mass [g]"))
    assert "write 'Mass [kg]' for mass" in import_sheet(root, format_sheet("Mass [kg]"), "--force").err
    edit_text(root, "pins", ("Mass [g]", "Mass [kg]"))
    assert import_sheet(root, format_sheet("Mass [kg]"), "--force", "--prune").err == ""
    assert export_tables(root)["pins"]["rows"]["Aa"]["mass"] == "10000"


def test_the_writers_unit_is_listed_only_if_the_file_loses_its_own(root):
    import_sheet(root, format_sheet("Mass [kg]"))
    edit_text(root, "pins", ("unit: kg", "unit: g"))
    assert import_sheet(root, format_sheet("Mass [t]"), "--force", "--prune").err == ""
    for _ in range(2):
        assert "taken as they stand. To keep" in import_sheet(root, format_sheet("Mass"), "--force", "--prune").err
    assert export_tables(root)["pins"]["columns"]["mass"]["unit"] == "g"


@pytest.mark.parametrize(("old", "new"), [("€", "CHF"), ("l/min", "Nl/min")])
def test_a_unit_that_cannot_be_converted_is_refused_with_the_way_out(root, old, new):
    import_sheet(root, format_sheet(f"Rate [{old}]"))
    assert "--force --prune gives" in import_sheet(root, format_sheet(f"Rate [{new}]"), "--force", status=2).err
    import_sheet(root, format_sheet(f"Rate [{new}]"), "--force", "--prune")
    assert export_tables(root)["pins"]["columns"]["rate"]["unit"] == new


def test_notes_call_a_column_as_the_table_does(root):
    import_sheet(root, format_sheet("Price [€]"))
    ran = import_sheet(root, format_sheet("Price [€/100 pcs]", "Dd|ask|9"), "--force", "--prune")
    assert "and price has none" in ran.err and "price holds numbers" in ran.err and "price_100" not in ran.err


@pytest.mark.parametrize("header", ["Voltage [V]", "Voltage (V)", "U [V]"])
def test_a_column_that_becomes_text_has_its_unit_in_the_label(tmp_path, root, header):
    import_sheet(root, format_sheet(header))
    sheet = format_sheet(header).replace("|10|", "|230/400|")
    import_sheet(root, sheet, "--force", "--text", header)
    import_sheet(tmp_path / "fresh", sheet, "--text", header)
    assert read_texts(root) == read_texts(tmp_path / "fresh")
    assert "nothing to change" in import_sheet(root, sheet).out


def test_a_title_from_the_sheets_name_follows_it_until_it_is_edited(root):
    import_sheet(root, format_sheet("L [mm]"), name="Prices 2027")
    for year in (2028, 2029):
        import_sheet(root, format_sheet("L [mm]"), "--force", name=f"Prices {year}")
        assert export_tables(root)["prices_2027"]["title"] == f"Prices {year}"
    edit_text(root, "prices_2027", ("title: Prices", "title: Our prices"))
    import_sheet(root, format_sheet("L [mm]"), "--force", name="Prices 2030")
    assert export_tables(root)["prices_2027"]["title"] == "Our prices 2029"


def test_a_title_from_the_name_of_a_text_file_follows_its_year(root):
    start_project(root)
    for year in (2027, 2028, 2029):
        (root / f"prices-{year}.csv").write_text(format_sheet("L [mm]").replace("|", ";"), "utf-8")
        import_all(root, f"prices-{year}.csv", "--force")
        assert export_tables(root)["prices_2027"]["title"] == f"Prices {year}"


def test_another_years_column_is_not_offered_for_one_that_left(root):
    import_sheet(root, "Type|Price 2026 [€]|Price 2027 [€]\nAa|10|11\nBb|20|21\nCc|30|31\n")
    for _ in range(2):
        ran = import_sheet(root, "Type|Price 2027 [€]|Price 2028 [€]\nAa|11|12\nBb|21|22\nCc|31|32\n", "--force")
        assert "no longer has the column price_2026" in ran.err and "now headed" not in ran.err


def test_a_header_in_capitals_feeds_its_column(root):
    import_sheet(root, format_sheet("Mass [kg/m]"))
    for _ in range(2):
        ran = import_sheet(root, format_sheet("MASS [KG/M]").replace("35", "36"), "--force", "--prune")
        assert "no known unit" not in ran.err
    [pins] = export_tables(root).values()
    assert (pins["columns"]["mass"]["unit"], pins["rows"]["Cc"]) == ("kg/m", {"mass": "36", "load": "8"})
