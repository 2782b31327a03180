"""Next year's file comes to tables that the writer has worked on."""

import re
import shutil
from pathlib import Path

import pytest
from commands import run
from imported import edit_text, export_tables, import_all, list_errors, read_texts, save_book, start_project
from projects import text, write_project

MOTORS = Path(__file__).parent / "motors"
HOSES = text("""
    Garden hoses
    Type|Bore [mm]|Length [m] 2)|Price [EUR]
    Alpha|12.5|10|20
    Beta 1)|16|20|31
    Gamma|19|30 1)|42
    Delta|25|50|77

    1) On a reel
    2) Within one percent
    """)
CLAMPS = "Clamps\nType|Span [mm]|Mass [g]\nTiny|8|4\nSmall|12|7\nLarge|40|21\n"


@pytest.fixture
def root(tmp_path):
    import_all(start_project(tmp_path), save_book(tmp_path / "range-2027.xlsx", Hoses=HOSES, Clamps=CLAMPS))
    return tmp_path


def update(root, *pairs, options=("--force",), status=0):
    hoses = HOSES
    for old, new in pairs:
        assert old in hoses
        hoses = hoses.replace(old, new)
    return import_all(root, save_book(root / "new range.xlsx", Clamps=CLAMPS, Hoses=hoses), *options, status=status)


def read_hoses(root):
    return export_tables(root)["hoses"]


def read_without_record(root, table):
    return re.sub(r"imported:\n(?: .*\n)+", "", read_texts(root)[table])


def test_motors_update_to_what_a_fresh_import_gives(tmp_path):
    kept, fresh = start_project(tmp_path / "kept"), start_project(tmp_path / "fresh")
    ran = import_all(kept, MOTORS / "motors-2027.xlsx")
    assert "Info" in ran.err and "languages: [de]" in (kept / "catalog_src/c/catalog.yaml").read_text("utf-8")
    assert list_errors(kept) == []
    tables = export_tables(kept)
    assert (len(tables), list(tables["motoren"]["groups"])) == (11, ["2-polig", "4-polig", "6-polig"])
    assert list(tables["motoren"]["notes"].values()) == ["Graugussgehäuse", "Toleranz +3 dB(A), 1 m Abstand"]
    ran = import_all(kept, MOTORS / "motors-2028.xlsx", "--force", "--prune")
    assert "removed row DM 80M6" in ran.out and "gets the footnote 'Graugussgehäuse'" in ran.out
    import_all(fresh, MOTORS / "motors-2028.xlsx")
    assert export_tables(kept) == export_tables(fresh) != tables
    assert read_texts(kept) == read_texts(fresh)
    again = import_all(kept, MOTORS / "motors-2028.xlsx", "--force", "--prune")
    assert [line.split(": ")[1] for line in again.out.splitlines()] == ["nothing to change"] * 11


def test_marks_stand_on_cells_ids_and_headers(root):
    hoses = read_hoses(root)
    assert hoses["notes"] == {"note_1": "On a reel", "note_2": "Within one percent"}
    assert hoses["cell_notes"] == {"Beta": {"id": "note_1"}, "Gamma": {"length": "note_1"}}
    assert hoses["columns"]["length"]["note"] == "note_2"
    update(root, ("Type|", "Type 2)|"))
    assert run(root, "build", "--format", "html").status == 0
    page = "".join(path.read_text("utf-8") for path in (root / "build/c/en").glob("*.html")).replace("\u202f", "")
    assert "Type<sup>1)</sup>" in page and "Beta<sup>2)</sup>" in page


def test_a_note_on_an_id_that_no_row_has_is_an_error(root):
    edit_text(root, "hoses", ("{Beta: note_1}", "{Betta: note_1, Alpha: none}"))
    assert sorted(list_errors(root)) == ["no row has the id 'Betta'", "the table has no note 'none'"]


def test_another_name_and_order_of_sheets_change_nothing(root):
    before = read_texts(root)
    assert update(root).out.count("nothing to change") == 2
    assert read_texts(root) == before


def test_without_force_no_table_is_written(root):
    before = read_texts(root)
    file = save_book(
        root / "range-2028.xlsx",
        Hoses=HOSES.replace("77", "78"),
        Reels="Name|Turns|Radius [mm]\nLow|8|40\nTop|40|210\n",
    )
    ran = import_all(root, file, "--prune", status=2)
    assert "Delta, price: 77 → 78" in ran.out and "reels.yaml: would be new" in ran.out
    assert read_texts(root) == before


def test_footnotes_marks_and_the_title_come_along(root):
    ran = update(root, ("Garden", "Yard"), ("a reel", "a drum"), ("30 1)", "30"), ("|16|", "|16 2)|"))
    hoses = read_hoses(root)
    assert (hoses["title"], hoses["notes"]["note_1"]) == ("Yard hoses", "On a drum")
    assert hoses["cell_notes"] == {"Beta": {"id": "note_1", "bore": "note_2"}}
    assert "title: Garden hoses → Yard hoses" in ran.out and "Gamma, length loses the footnote" in ran.out


def test_the_writers_texts_stay_and_a_conflict_is_listed_until_it_is_settled(root):
    edit_text(root, "hoses", ("Garden hoses", "Our hoses"), ("On a reel", "Reeled"))
    assert update(root).err == ""
    changes = ("Garden", "Yard"), ("a reel", "a drum")
    for _ in range(2):
        ran = update(root, *changes)
        assert "now says 'Yard hoses'" in ran.err and "now says 'On a drum'" in ran.err
    before = re.findall(r"\b[0-9a-f]{10}\b", read_texts(root)["hoses"])[:2]
    after = re.search(r"'title: (\w+)'", ran.err)[1], re.search(r"checksum (\w+)", ran.err)[1]
    edit_text(root, "hoses", *zip(before, after, strict=True))
    assert update(root, *changes).err == ""
    assert (read_hoses(root)["title"], read_hoses(root)["notes"]["note_1"]) == ("Our hoses", "Reeled")


def test_an_edited_note_follows_its_words_when_the_marks_are_renumbered(root):
    edit_text(root, "hoses", ("_1: On a reel", "_1: Reeled"))
    swaps = (" 1)", " 3)"), ("1) On a reel\n2) Within one percent", "2) Within one percent\n3) On a reel")
    update(root, *swaps, options=("--force", "--prune"))
    hoses = read_hoses(root)
    assert hoses["notes"] == {"note_1": "Within one percent", "note_2": "Reeled"}
    assert hoses["cell_notes"]["Gamma"] == {"length": "note_2"}


def test_the_writers_own_notes_and_marks_stay(root):
    edit_text(root, "hoses", ("\nnotes:\n", "\nnotes:\n  own: Net\n"), ("price: 20", "price: {value: 20, note: own}"))
    update(root, ("|20\n", "|21\n"), options=("--force", "--prune"))
    assert "price: {value: 21, note: own}" in read_texts(root)["hoses"]


def test_renamed_relabelled_hidden_and_computed_columns_stay_so(root):
    edit_text(
        root,
        "hoses",
        ("price: {label: Price", "cost: {label: List, hidden: true"),
        (", price:", ", cost:"),
        ("bore: {label: Bore,", "# Ours\n  d: {label: Inside, formula: length / 1000,"),
        *((f"bore: {cell}, ", "") for cell in ("12.5", "16", "19", "25")),
    )
    expected, prices = read_without_record(root, "hoses"), (("20", "22"), ("31", "33"), ("42", "45"), ("77", "80"))
    changes = [(f"|{old}\n", f"|{new}\n") for old, new in prices]
    update(root, *changes, options=("--force", "--prune"))
    for old, new in prices:
        expected = expected.replace(f"cost: {old}", f"cost: {new}")
    assert read_without_record(root, "hoses") == expected
    assert update(root, *changes).out.count("nothing to change") == 2


def test_a_column_in_the_place_of_a_deleted_one_is_not_overwritten(root):
    edit_text(root, "clamps", ("mass: {label: Mass", "load: {label: Load"), (", mass: ", ", load: 90"))
    before = read_without_record(root, "clamps")
    assert "skip: ['Mass [g]']" in update(root, status=2).err
    edit_text(root, "clamps", ("imported:\n", "imported:\n  skip: ['Mass [g]']\n"))
    update(root, options=("--force", "--prune"))
    assert read_without_record(root, "clamps") == before


def test_a_deleted_column_does_not_come_back(root):
    edit_text(root, "clamps", ("  mass: {label: Mass, unit: g}\n", ""), *((f", mass: {n}", "") for n in (4, 7, 21)))
    assert "no longer takes 'Mass [g]'" in update(root).err
    assert (update(root).err, list(export_tables(root)["clamps"]["columns"])) == ("", ["span"])


def test_a_row_that_left_is_listed_until_it_is_pruned_or_kept(root):
    write_project(root, {"catalog_src/c/chapters/a.md": "# A\n\nTry {{ hoses['Delta'].bore }}.\n"})
    gone = ("Delta|25|50|77\n", ""), ("Alpha|12.5|10|20\n", "")
    assert all("lacks Alpha, Delta; --force --prune" in update(root, *gone).err for _ in range(2))
    edit_text(root, "hoses", ("imported:\n", "imported:\n  keep: [Alpha]\n"))
    ran = update(root, *gone, options=("--force", "--prune"))
    assert "removed row Delta is still named in catalog_src/c/chapters/a.md:3" in ran.err
    assert list(read_hoses(root)["rows"]) == ["Alpha", "Beta", "Gamma"]
    assert "lacks" not in update(root, *gone).err


def test_a_renamed_header_is_listed_until_it_is_settled(root):
    for advice in ("If it is now headed 'Inside [mm]', write that", "write the new one"):
        assert f"{advice} for bore" in update(root, ("Bore", "Inside")).err
    edit_text(root, "hoses", ('bore: "Bore [mm]"', "bore: Inside [mm]"))
    update(root, ("Bore", "Inside"), ("12.5", "13"), options=("--force", "--prune"))
    assert read_hoses(root)["rows"]["Alpha"] == {"bore": "13", "length": "10", "price": "20"}
    assert "no longer" not in update(root, ("Bore", "Inside")).err


def test_prune_leaves_the_writers_columns_and_names_what_reads_a_removed_one(root):
    own = "  colour: {type: text, optional: true}\n  half: {formula: span / 2, unit: mm}\n"
    edit_text(root, "clamps", ("imported:", f"{own}imported:"))
    file = save_book(root / "range-2028.xlsx", Hoses=HOSES, Clamps="Clamps\nType|Mass [g]\nTiny|4\nSmall|7\nLarge|21\n")
    ran = import_all(root, file, "--force", "--prune")
    assert f"columns:\n  mass: {{label: Mass, unit: g}}\n{own}rows:\n  Tiny: {{mass: 4}}\n" in read_without_record(
        root, "clamps"
    )
    assert "removed column span is still named in catalog_src/c/tables/clamps.yaml:6\n" in ran.err


def test_a_removed_group_is_not_seen_in_the_ids_that_begin_with_its_name(tmp_path):
    sheet = "Type|d [mm]|m [kg]\nLight\nLight a|1|2\nLight b|2|3\nHeavy\nHeavy a|3|5\nHeavy b|4|8\n"
    import_all(start_project(tmp_path), save_book(tmp_path / "a.xlsx", T=sheet))
    edit_text(tmp_path, "t", ("imported:", "view: {where: group == 'Heavy'}\nimported:"))
    ran = import_all(
        tmp_path, save_book(tmp_path / "a.xlsx", T=sheet.replace("Heavy\n", "Solid\n")), "--force", "--prune"
    )
    assert ran.err == "note: t: the renamed group Heavy is still named in catalog_src/c/tables/t.yaml:6\n"


def test_a_table_whose_sheet_is_gone_is_listed_and_one_of_another_workbook_is_not(root):
    import_all(root, save_book(root / "tools.xlsx", Spanners="Size|Jaw [mm]\nS|8\nM|13\nL|19\n"))
    for name in ("range-2028.xlsx", "new.xlsx"):
        ran = import_all(root, save_book(root / name, Hoses=HOSES.replace("77", "78")), "--force", "--prune")
        assert "the table clamps came from the sheet 'Clamps'" in ran.err and "spanners" not in ran.err
    assert "clamps" in export_tables(root)


def test_a_renamed_sheet_and_a_renamed_table_are_recognised(root):
    tables = root / "catalog_src/c/tables"
    (tables / "hoses.yaml").rename(tables / "tubes.yaml")
    import_all(root, save_book(root / "new.xlsx", Hoses=HOSES.replace("77", "78"), Clips=CLAMPS), "--force")
    assert list(read_texts(root)) == ["clamps", "tubes"]
    assert export_tables(root)["tubes"]["rows"]["Delta"]["price"] == "78"
    assert "sheet: Clips" in read_texts(root)["clamps"]


def test_tables_of_one_sheet_may_change_places(tmp_path):
    other = "Reels\nName|Turns|Radius [mm]\nLow|8|40\nMid|12|70\nTop|40|210\n"
    import_all(start_project(tmp_path), save_book(tmp_path / "a.xlsx", Parts=f"{CLAMPS}\n\n{other}"))
    before = export_tables(tmp_path)
    import_all(tmp_path, save_book(tmp_path / "a.xlsx", Parts=f"{other}\n\n{CLAMPS}"), "--force", "--prune")
    assert export_tables(tmp_path) == before and len(before) == 2


def test_a_table_is_not_filled_from_a_sheet_that_has_nothing_in_common_with_it(root):
    file = save_book(root / "range-2028.xlsx", Clamps=CLAMPS)
    assert "--sheet" in import_all(root, file, "--table", "hoses", "--force", "--prune", status=2).err


def test_one_table_finds_its_sheet_again(root):
    ran = update(root, ("77", "78"), options=("--table", "hoses", "--force"))
    assert ran.out == "catalog_src/c/tables/hoses.yaml: updated\n  Delta, price: 77 → 78\n"


@pytest.mark.parametrize("target", [("--table", "pipes"), ()])
def test_the_options_of_the_first_import_are_remembered(tmp_path, target):
    content = "Kind;D [mm];t [mm];Grade;Load [N]\nČ;10;1;88;1,250\nČ;10;2;109;1,500\nŘ;20;1;88;2,250\nŘ;20;2;88;2,500\n"
    (start_project(tmp_path) / "pipes.csv").write_bytes(content.encode("cp1250"))
    options = "--id", "D [mm]", "--id", "t [mm]", "--group", "Kind", "--text", "Grade", "--decimal", "comma"
    import_all(tmp_path, "pipes.csv", *target, *options, "--encoding", "cp1250")
    for load, encoding in (("2,750", "cp1250"), ("2,875", "utf-8")):
        (tmp_path / "next.csv").write_bytes(content.replace("2,500", load).encode(encoding))
        import_all(tmp_path, "next.csv", *target, "--force", "--prune")
        [pipes] = export_tables(tmp_path).values()
        assert pipes["rows"]["20 × 2"] == {
            "Kind": "Ř",
            "D": "20",
            "t": "2",
            "Grade": "88",
            "load": load.replace(",", "."),
        }
        assert (list(pipes["groups"]), pipes["columns"]["Grade"]["type"]) == (["Č", "Ř"], "text")


def test_text_turns_a_column_of_numbers_into_text(root):
    assert "--text" in update(root, *((f"|{n}\n", f"|P{n}x\n") for n in (20, 31, 42, 77)), status=2).err
    update(root, options=("--force", "--text", "Bore"))
    assert read_hoses(root)["columns"]["bore"]["type"] == "text"
    assert update(root).out.count("nothing to change") == 2


def test_groups_that_the_writer_renamed_or_labelled_stay(tmp_path):
    sheet = "Type|d [mm]|m [kg]\nLight\nAa|1|2\nBb|2|3\nHeavy\nCc|3|5\nDd|4|8\n"
    import_all(start_project(tmp_path), save_book(tmp_path / "a.xlsx", T=sheet))
    edit_text(tmp_path, "t", ("  Light:", "  light:"), ("label: Heavy", "label: Strong"), ("m: 8}", "m: 8}  # !"))
    sheet = sheet.replace("Heavy", "Ee|5|1\nDd|4|8\nSolid").replace("|5\nDd|4|8", "|5\nFf|6|9")
    import_all(tmp_path, save_book(tmp_path / "a.xlsx", T=sheet), "--force", "--prune")
    assert export_tables(tmp_path)["t"]["groups"] == {
        "light": {"label": "Light", "rows": ["Aa", "Bb", "Ee", "Dd"]},
        "Solid": {"label": "Strong", "rows": ["Cc", "Ff"]},
    }
    assert "      Dd: {d: 4, m: 8}  # !\n" in read_texts(tmp_path)["t"]


def test_a_table_of_the_first_release_updates_and_gets_a_record(tmp_path):
    old = """
        # Imported from 'range.xlsx'.
        title: Garden hoses
        id: {label: Type}
        notes:
          note_1: On a reel
        columns:
          bore: {label: Bore, unit: mm}
          own: {optional: true}
        rows:
          Alpha: {bore: {value: 12.5, note: note_1}, own: 1}
          Beta: {bore: 16}
          Gamma: {bore: 19}
        """
    write_project(tmp_path, {"catalog_src/c/catalog.yaml": "title: C\n", "catalog_src/c/tables/hoses.yaml": old})
    sheet = "Garden hoses\nType|Bore [mm]\nAlpha|12.5*\nBeta|16\nGamma|19\n\n* On a reel\n"
    ran = import_all(tmp_path, save_book(tmp_path / "a.xlsx", Hoses=sheet), "--table", "hoses", "--force")
    assert ("nothing to change" in ran.out, read_texts(tmp_path)["hoses"]) == (True, text(old))
    file = save_book(tmp_path / "a.xlsx", Hoses=sheet.replace("reel", "drum").replace("Gamma|19", "Delta|25*"))
    for _ in range(2):
        assert "no column for own" in import_all(tmp_path, file, "--force", "--prune").err
    hoses = read_hoses(tmp_path)
    assert (hoses["notes"], list(hoses["cell_notes"])) == ({"note_1": "On a drum"}, ["Alpha", "Delta"])
    assert hoses["rows"]["Alpha"] == {"bore": "12.5", "own": "1"} and "Gamma" not in hoses["rows"]


def test_a_table_of_the_first_release_keeps_its_name_ids_and_columns(tmp_path):
    old = """
        # Imported from 'a.xlsx'.
        title: Fans
        id: {label: Code}
        columns:
          Type: {label: Type, type: text}
          noise_dB_A: {label: Noise (dB(A))}
          Thread: {label: Thread, unit: in}
        rows:
          X1: {Type: Small, noise_dB_A: 50, Thread: 0.5}
          X2: {Type: Large, noise_dB_A: 60, Thread: 0.75}
        """
    write_project(tmp_path, {"catalog_src/c/catalog.yaml": "title: C\n", "catalog_src/c/tables/fans.yaml": old})
    sheet = 'Type|Code|Noise [dB(A)]|Thread\nSmall|X1|51|1/2"\nLarge|X2|62|3/4"\n'
    for _ in range(2):
        ran = import_all(tmp_path, save_book(tmp_path / "a.xlsx", Blowers=sheet), "--force", "--prune")
        assert "add 'unit: dB(A)'" in ran.err
    [fans] = export_tables(tmp_path).values()
    assert fans["rows"]["X2"] == {"Type": "Large", "noise_dB_A": "62", "Thread": '3/4"'}


def test_an_exported_csv_file_leaves_notes_and_the_record_alone(root):
    before = read_texts(root)["hoses"]
    assert run(root, "export", "--table", "hoses", "--out", "out.csv").status == 0
    (root / "out.csv").write_bytes((root / "out.csv").read_bytes().replace(b"77", b"78"))
    import_all(root, "out.csv", "--table", "hoses", "--force")
    assert read_texts(root)["hoses"] == before.replace("77", "78")


def test_a_fault_in_one_table_changes_none(root):
    before = read_texts(root)
    file = save_book(root / "b.xlsx", Hoses=HOSES.replace("77", "78"), Clamps=CLAMPS + "Tiny|1|1\n")
    assert "'Clamps'" in import_all(root, file, "--force", status=2).err
    assert read_texts(root) == before


@pytest.mark.parametrize("is_new", [False, True])
def test_a_later_write_that_fails_takes_the_earlier_ones_back(root, monkeypatch, is_new):
    file = save_book(root / "b.xlsx", Hoses=HOSES.replace("77", "78"), Clamps=CLAMPS.replace("21", "22"))
    if is_new:
        shutil.rmtree(root / "catalog_src/c")
    before, replace = {path: path.is_file() and path.read_bytes() for path in root.rglob("*")}, Path.replace

    def lock_clamps(draft, target):
        if target.name == "clamps.yaml":
            raise PermissionError(13, "Permission denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", lock_clamps)
    assert "close it there" in import_all(root, file, "--force", status=2).err
    assert {path: path.is_file() and path.read_bytes() for path in root.rglob("*")} == before
