import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from commands import run
from exported import CABLES, INCHES, replace_in
from projects import full_path, write_project

TABLE, GLANDS, RULES = "tables/cables.yaml", "tables/glands.yaml", "rules/cables.yaml"


@pytest.fixture
def home(tmp_path):
    for side in ("old", "new"):
        write_project(tmp_path / side, CABLES)
    return tmp_path


def change(home, *edits, side="new"):
    for file, old, new in edits:
        replace_in(home / side / full_path(file), old, new)


def diff(home, *options):
    ran = run(home, "diff", "old", "new", *options)
    assert ran.status == 0, ran.err
    return ran


def data(home, catalog="demo"):
    return json.loads(diff(home, "--format", "json").out)["catalogs"][catalog]


def cells(home, catalog="demo"):
    changed = data(home, catalog)["tables"]["cables"]["cells"]
    return [tuple(cell[key] for key in ("row", "column", "old", "new", "computed")) for cell in changed]


def words_of(page):
    return " ".join(re.sub(r"<style>.*</style>|<[^>]*>", "", re.sub(r"</t[dh]>", " ", page), flags=re.S).split())


def test_a_cell_is_told_with_the_computed_values_and_results_that_moved_with_it(home):
    change(home, (TABLE, "mass: 0.080", "mass: 0.110"))
    assert cells(home) == [("0017", "mass", "0.080", "0.110", False), ("0017", "drum", "8.0", "11.0", True)]
    assert diff(home).out.splitlines()[3:] == [
        "  cables: Cables",
        "    ~ 0017: mass: 0.080 kg/m → 0.110 kg/m  (+37.5 %)",
        "    ~ 0017: drum: 8.0 kg → 11.0 kg  (+37.5 %, computed)",
        "",
        "  Worked example span: Across a yard",
        "    ~ m: 4.0 kg → 5.5 kg  (+37.5 %)",
        "    ~ The hooks hold: met → not met",
    ]
    [example] = data(home)["examples"]
    assert [(value["name"], value["old"], value["new"], value["unit"]) for value in example["values"]] == [
        ("m", "4.0", "5.5", "kg")
    ]
    assert example["verdicts"] == [{"condition": "m <= 5 kg", "old": True, "new": False}]


def test_a_result_that_is_printed_as_before_has_not_moved(home):
    change(home, (TABLE, "mass: 0.080", "mass: 0.0801"))
    assert data(home)["examples"] == [] and len(cells(home)) == 1


def test_another_way_to_write_the_same_is_no_change(home):
    change(
        home,
        (TABLE, "  # Both kinds.", ""),
        (TABLE, "mass: 1.250", "mass: 1.25"),
        (TABLE, '"1,5"', "1.5"),
        (TABLE, "T: -20..+70, sheath: Rubber", "sheath: Rubber"),
        (TABLE, "cost: 11", "cost: 11, T: -20..+70"),
        (TABLE, "cost: 12", "T: -20 ... +70 °C, cost: 12"),
        (TABLE, "[M12, M16]", "[M16, M12]"),
        (TABLE, "{cut:", "{length:"),
        (TABLE, "note: cut", "note: length"),
        (TABLE, "  heavy:", "  large:"),
    )
    ran = diff(home)
    assert ran.out == "No changes.\n" and "1 number with other digits" in ran.err
    assert json.loads(diff(home, "--format", "json").out)["changed"] is False


def test_rows_that_come_go_and_move(home):
    change(home, (TABLE, "12E3:", "12E4:"), (TABLE, "    shared:", "    shared: &light"))
    change(home, (TABLE, "      MAR 3:", "  middle:\n    shared: *light\n    rows:\n      MAR 3:"))
    table = data(home)["tables"]["cables"]
    assert (list(table["added"]), list(table["removed"]), table["cells"]) == (["12E4"], ["12E3"], [])
    assert table["added"]["12E4"]["area"] == "16"
    assert table["moved"] == [{"row": "MAR 3", "old": "light", "new": "middle"}]
    assert {"    + 12E4", "    - 12E3"} <= set(diff(home).out.splitlines())


def test_a_shared_cell_is_told_once_with_all_its_rows(home):
    change(home, (TABLE, "-20..+70", "-30..+70"))
    assert "~ 0017, MAR 3: T: -20..+70 °C → -30..+70 °C\n" in diff(home).out


def test_a_new_unit_or_name_changes_no_value(home):
    change(home, (GLANDS, "torque: {label: Torque, unit: Nm}", "M: {label: Torque, unit: Ncm}"))
    change(home, (GLANDS, "torque: 1.5", "M: 150"), (GLANDS, "torque: {text", "M: {text"))
    change(home, (TABLE, "ref: glands", "ref: fittings"))
    (home / "new" / full_path(GLANDS)).rename(home / "new" / full_path("tables/fittings.yaml"))
    [table] = data(home)["tables"].values()
    assert (table["renamed_from"], table["cells"], table["added"]) == ("glands", [], {})
    assert table["columns"] == [{"old": {"name": "torque", "unit": "Nm"}, "new": {"name": "M", "unit": "Ncm"}}]


def test_the_same_digits_in_another_unit_are_a_change(home):
    change(home, (GLANDS, "unit: Nm", "unit: Ncm"))
    assert "~ M12: torque: 1.5 N·m → 1.5 N·cm" in diff(home).out


def test_tolerances_notes_and_new_columns(home):
    change(home, (TABLE, "deviation: ±0.1", "deviation: ±0.2"), (TABLE, "At 20 °C.", "At 25 °C."))
    change(home, (TABLE, "{value: 14, note: cut}", "14"), (TABLE, "cut: Cut to length., ", ""))
    change(
        home, (TABLE, "columns:", "columns:\n  r: {unit: mm, optional: true}"), (TABLE, "cost: 11", "cost: 11, r: 9")
    )
    assert cells(home)[:2] == [("0017", "r", None, "9", False), ("0017", "d", "5.0 ±0.1", "5.0 ±0.2", False)]
    text = diff(home).out
    assert "  Notes\n    cables: Cables\n      ~ At 20 °C. → At 25 °C.\n      - 06-8108: d: Cut to length.\n" in text
    assert "New properties: r" in text


def test_an_edition_is_compared_in_its_units_and_never_names_an_omitted_row(home):
    for side in ("old", "new"):
        write_project(home / side, INCHES)
    change(home, (TABLE, "d: 5.0", "d: 5.5"), (TABLE, "mass: 1.250", "mass: 1.300"), (TABLE, "12E3", "12E4"))
    assert cells(home, "us") == [("0017", "d", "0.197", "0.217", False)]
    for format_ in ("text", "json", "html"):
        out = re.sub(r"base64,[^)]*", "", diff(home, "--catalog", "us", "--format", format_).out)
        assert "0.217" in out and not re.search("06-8108|12E", out)


def test_showing_other_units_changes_no_value(home):
    change(
        home, ("catalog.yaml", "rules:", "display: {mm: {unit: in, decimals: 2}, kg: {unit: lb, digits: 2}}\nrules:")
    )
    assert cells(home) == [] and data(home)["examples"] == []
    assert "Unit: mm → in, kg → lb" in diff(home).out


def test_a_catalog_on_one_side_only(home):
    write_project(home / "new", INCHES)
    assert data(home, "us")["status"] == "added"
    assert "us: Cables [Removed]" in run(home, "diff", "new", "old", "--catalog", "us").out


def test_a_broken_rule_is_no_obstacle_but_a_table_that_cannot_be_read_is(home):
    change(home, (TABLE, "mass: 1.250", "mass: 125"), side="old")
    assert cells(home)[0] == ("06-8108", "mass", "125", "1.250", False)
    write_project(home / "old", {GLANDS: "rows: ["})
    ran = run(home, "diff", "old", "new")
    assert (ran.status, ran.out) == (1, "") and "In 'old'" in ran.err and "glands.yaml:" in ran.err
    draft = json.loads(run(home, "diff", "old", "new", "--draft", "--format", "json").out)
    assert draft["complete"] is False and list(draft["catalogs"]["demo"]["tables"]) == ["cables"]
    assert "DRAFT" in words_of(run(home, "diff", "old", "new", "--draft", "--format", "html").out)


def test_the_page_is_in_the_readers_language_and_stands_alone(home):
    change(
        home, (TABLE, "mass: 0.080", "mass: 0.076"), (TABLE, '"8.8"', '"<script>"'), (TABLE, "cost: 13", "cost: 777")
    )
    change(home, (TABLE, "T: -5, sheath: Lead", "T: -5, sheath: Silk"), ("catalog.yaml", "2027", "2028"))
    ran = diff(home, "--lang", "de", "--out", "changes.html")
    page = (home / "changes.html").read_text(encoding="utf-8")
    text = words_of(page)
    assert '<html lang="de">' in page and "Was sich geändert hat" in text and "Ausgabe 2027 → 2028" in text
    assert "0017 Masse m 0,080 kg/m 0,076 kg/m −5,0 %" in text
    assert "<script" not in page and "&lt;script&gt;" in page
    assert not re.search(r'(?:src="|href="|url\()(?!data:)', page)
    # Customers see neither a hidden column nor an example that no chapter prints, and the writer is told.
    assert "777" not in text and "yard" not in text and "does not print cables.cost, span" in ran.err
    assert "source's language: 'Silk'" in ran.err
    assert run(home, "diff", "old", "new", "--out", "changes.html").status == 2


def test_the_page_names_a_row_without_a_printed_id_by_its_cells(tmp_path):
    for side in ("old", "new"):
        shutil.copytree(Path(__file__).parents[1] / "specimen", tmp_path / side)
    change(tmp_path, ("catalog_src/pumps/tables/availability.yaml", "made: on request", "made: •"))
    change(tmp_path, ("catalog_src/pumps/tables/pumps.yaml", "H: 23.1", "H: 24.1"))
    text = words_of(diff(tmp_path, "--format", "html").out)
    assert "Casing, Stainless steel, 25" in text and "steel-25" not in text and "A motor for oil" in text


def test_an_example_of_a_datasheet_is_compared_for_each_product(home):
    files = {
        "examples.yaml": "span: {title: Span, calculation: sag, given: {cable: product, L: 1}}",
        "chapters/sheet.md": "# Cable\n\n```{example} span\n```\n",
    }
    for side in ("old", "new"):
        write_project(home / side, files)
        change(home, (TABLE, "datasheets: rows", "datasheets: rows\nsheet: sheet"), side=side)
    change(home, (TABLE, "mass: 1.250", "mass: 1.500"))
    assert [(example["name"], example["product"]) for example in data(home)["examples"]] == [("span", "06-8108")]


def git(folder, *arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    return subprocess.run(["git", *identity, *arguments], cwd=folder, check=True, capture_output=True).stdout


@pytest.fixture
def repository(tmp_path):
    """The project lies in a folder of it. One table is a link, and `git archive` would leave all out."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    root = write_project(tmp_path / "my docs", CABLES).root
    (root / ".gitattributes").write_text("*.yaml export-ignore\n")
    (root / "common").mkdir()
    (root / full_path(GLANDS)).rename(root / "common/größen.yaml")
    (root / full_path(GLANDS)).symlink_to("../../../common/größen.yaml")
    git(tmp_path, "init", "-q")
    for old, new in (("cost: 11", "cost: 21"), ("cost: 21", "cost: 31")):
        git(tmp_path, "add", "-A")
        git(tmp_path, "commit", "-qm", old)
        replace_in(root / full_path(TABLE), old, new)
    return root


def test_revisions_are_compared_without_touching_the_working_tree(repository):
    status = git(repository, "status", "--porcelain")
    assert "cost: 11 → 21" in run(repository / "catalog_src", "diff", "HEAD~1", "HEAD").out
    assert "cost: 21 → 31" in run(repository, "diff", "HEAD").out
    assert "cost: 11 → 31" in run(repository.parent, "diff", "HEAD~1", "my docs", "--project", "my docs").out
    assert git(repository, "status", "--porcelain") == status


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["v9", "HEAD"], "'v9' is neither a folder with catalog_src/ nor a git revision"),
        (["--", "--all"], "'--all' is neither"),
        (["HEAD", "--catalog", "dem"], "Did you mean 'demo'?"),
        (["HEAD", "--lang", "it"], "no catalog here is published in 'it'"),
    ],
)
def test_an_unusable_call_says_why(repository, arguments, message):
    ran = run(repository, "diff", *arguments)
    assert ran.status == 2 and message in ran.err


def test_a_mistyped_folder_outside_a_project(home):
    ran = run(home, "diff", "odl", "new")
    assert ran.status == 2 and "'odl' is no folder with catalog_src/" in ran.err


def notes(home):
    return [tuple(note.values()) for note in data(home)["tables"]["cables"]["notes"]]


def test_footnotes_that_are_renumbered_are_known_by_their_text(home):
    change(home, (TABLE, "{cut: Cut to length.,", "{cut: New., second: Cut to length.,"))
    change(home, (TABLE, "note: cut", "note: second"), (TABLE, "datasheets: rows", "id: {row_notes: {12E3: cut}}"))
    assert notes(home) == [("12E3", None, None, "New.")]


def test_a_footnote_with_a_new_text_and_key_is_known_by_its_marks(home):
    change(home, (TABLE, "cut: Cut to length.", "length: Cut by the metre."), (TABLE, "note: cut", "note: length"))
    assert notes(home) == [(None, None, "Cut to length.", "Cut by the metre.")]


def test_a_footnote_that_comes_with_a_new_row_is_listed(home):
    change(
        home,
        (TABLE, "{cut:", "{new: From May., cut:"),
        (TABLE, "12E3: {area: 16,", "N: {area: {value: 16, note: new},"),
    )
    assert notes(home) == [(None, None, None, "From May.")]
