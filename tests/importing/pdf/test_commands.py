"""`audit` and `import` with a PDF."""

import json
import os
from pathlib import Path

import pikepdf
import pytest
from commands import run
from pdf_sheets import HEADER, ROWS, put, put_rows, put_table, read_all, write_pdf

from truesheet import limits

SCAN = "q 800 0 0 800 0 0 cm /Scan Do Q "
SPARES = put(50, 65, "Spares", font="Bold") + put_table([["S1", "4", "2"], ["S2", "5", "3"]], ["Part", "L [mm]", "n"])


def put_housings(mass=ROWS[5][3], font="Plain"):
    """With the mass of KX-25."""
    rows = [[*row[:3], ""] if row is ROWS[5] else row for row in ROWS]
    return put(50, 65, "Housings", font="Bold") + put_table(rows) + put(260, 170, mass, font=font)


@pytest.fixture
def project(tmp_path):
    (tmp_path / "catalog_src").mkdir()
    return tmp_path


def import_all(project, *options):
    return run(project, "import", "a.pdf", "--catalog", "parts", "--all", *options)


def test_the_audit_names_the_page_of_a_misprint(tmp_path):
    write_pdf(tmp_path / "a.pdf", SPARES, put_housings("2.50"))
    ran = run(tmp_path, "audit", "a.pdf", "--format", "json")
    (finding,) = json.loads(ran.out)["findings"]
    assert (finding["row"], finding["found"]) == ("KX-25", "2.50")
    assert "page 2" in finding["message"]
    assert "No findings" in run(tmp_path, "audit", "a.pdf", "--pages", "1").out


def test_a_doubtful_cell_is_not_blamed_on_the_catalog(tmp_path):
    write_pdf(tmp_path / "a.pdf", put_housings("2.50", "Secret"))
    ran = run(tmp_path, "audit", "a.pdf")
    assert (ran.status, ran.out.strip()) == (0, "No findings.")
    assert "doubtful on page 1: mass of KX-25" in ran.err


def test_the_audit_finds_the_mass_of_a_real_bearing():
    if not os.environ.get("TRUESHEET_REFERENCE"):
        pytest.skip("the makers' pages are not part of the project; TRUESHEET_REFERENCE names their folder")
    ran = run(Path(os.environ["TRUESHEET_REFERENCE"]) / "outside/pdf", "audit", "rs_bearings.pdf", "--format", "json")
    first = json.loads(ran.out)["findings"][0]
    assert (first["row"], first["field"], first["found"]) == ("6189913", "Mass", "0.0010")


def test_next_years_pdf_updates_the_tables_although_they_have_moved(project):
    write_pdf(project / "a.pdf", put_housings(), SPARES)
    assert import_all(project).status == 0
    assert run(project, "check", "--strict").status == 0
    write_pdf(project / "a.pdf", SPARES, "", put_housings("0.260"))
    assert "0.260" in import_all(project).out
    assert import_all(project, "--force").status == 0
    tables = project / "catalog_src/parts/tables"
    assert sorted(path.stem for path in tables.iterdir()) == ["housings", "spares"]
    assert "KX-25: {d: 25, D: 56, mass: 0.260}" in (tables / "housings.yaml").read_text()
    assert "no longer found" not in import_all(project, "--pages", "1").err


def test_a_doubtful_cell_is_imported_as_a_question_mark_and_replaces_no_value(project):
    write_pdf(project / "a.pdf", put_housings("0.250", "Secret"))
    assert "doubtful on page 1" in import_all(project).err
    file = project / "catalog_src/parts/tables/housings.yaml"
    (line,) = [line for line in file.read_text().splitlines() if "KX-25" in line]
    assert "?" in line
    file.write_text(file.read_text().replace(line, "  KX-25: {d: 25, D: 56, mass: 0.250}"))
    assert "nothing to change" in import_all(project, "--force").out


def test_a_table_that_cannot_be_read_is_named_and_the_others_are_imported(project):
    ambiguous = put_table([["L1", "1,250", "4"], ["L2", "1,500", "5"]], ["Type", "Load [N]", "n"])
    write_pdf(project / "a.pdf", SPARES, ambiguous)
    ran = import_all(project)
    assert (ran.status, "spares.yaml" in ran.out) == (0, True)
    assert "on page 2. The table a is not imported" in ran.err


def test_repeated_ids_are_numbered(project):
    write_pdf(project / "a.pdf", put_table([*ROWS, ["KX-60", "65", "136", "1.690"]]))
    assert "as in 'KX-60 (2)'" in import_all(project).err


def test_one_table_is_chosen_by_page_and_part(project):
    write_pdf(project / "a.pdf", put_housings(), SPARES)
    command = ["import", "a.pdf", "--catalog", "parts", "--table", "bits"]
    assert "--part 2: the table 'Spares' on page 2" in run(project, *command).err
    assert "bits.yaml: 2 rows" in run(project, *command, "--part", "2").out
    assert "nothing to change" in run(project, *command).out


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SCAN, "page 2 has a scan"),
        (f"{SCAN} 3 Tr {put_table()}", "page 2 has a scan"),
        (put_rows([HEADER, *ROWS], font="Secret"), "page 2 has text in a font that does not tell"),
        ("".join(f"{9 * n} 700 m {9 * n + 3} 708 l {9 * n + 6} 700 l f " for n in range(120)), "page 2 has no text"),
    ],
    ids=["scan", "recognised scan", "no Unicode map", "outlines"],
)
def test_a_page_that_cannot_be_read_is_named(tmp_path, content, message):
    write_pdf(tmp_path / "a.pdf", put_table(), content)
    both, alone = run(tmp_path, "audit", "a.pdf"), run(tmp_path, "audit", "a.pdf", "--pages", "2")
    assert (both.status, alone.status) == (0, 2)
    assert message in both.err
    assert message in alone.err


@pytest.mark.parametrize(
    ("encryption", "message"),
    [
        (pikepdf.Encryption(user="a", owner="b"), "locked with a password"),
        (pikepdf.Encryption(owner="b", allow=pikepdf.Permissions(extract=False)), "forbids copying"),
    ],
)
def test_a_locked_file_is_refused(tmp_path, encryption, message):
    ran = run(tmp_path, "audit", write_pdf(tmp_path / "a.pdf", put_table(), encryption=encryption))
    assert (ran.status, message in ran.err) == (2, True)


def test_a_file_that_only_forbids_changes_is_read(tmp_path):
    encryption = pikepdf.Encryption(owner="b", allow=pikepdf.Permissions(modify_other=False))
    assert read_all(write_pdf(tmp_path / "a.pdf", put_table(), encryption=encryption))


@pytest.mark.parametrize("end", [0, 3, 9, 600, -8])
def test_a_damaged_file_is_refused(tmp_path, end):
    path = write_pdf(tmp_path / "a.pdf", put_table())
    path.write_bytes(path.read_bytes()[:end])
    ran = run(tmp_path, "audit", path)
    assert (ran.status, "is damaged" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("pages", "message"),
    [("0", "has 2 pages"), ("2-3", "has 2 pages"), ("2-1", "no page or range"), ("x", "no page"), ("", "no page")],
)
def test_wrong_pages(tmp_path, pages, message):
    ran = run(tmp_path, "audit", write_pdf(tmp_path / "a.pdf", put_table(), ""), "--pages", pages)
    assert (ran.status, message in ran.err) == (2, True)


def test_only_a_pdf_has_pages(tmp_path):
    (tmp_path / "a.csv").write_text("id,a\nx,1\n")
    assert "is no PDF" in run(tmp_path, "audit", "a.csv", "--pages", "1").err


@pytest.mark.parametrize(
    ("limit", "message"), [("PDF_BYTES", "is larger"), ("PDF_PAGES", "--pages"), ("PDF_PAGE_CHARACTERS", "characters")]
)
def test_limits(tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 1)
    ran = run(tmp_path, "audit", write_pdf(tmp_path / "a.pdf", put_table(), ""))
    assert (ran.status, message in ran.err) == (2, True)


def test_progress_is_told_for_each_page(tmp_path):
    told = []
    read_all(
        write_pdf(tmp_path / "a.pdf", put_table(), "", "", ""), pages="1,3-", progress=lambda *own: told.append(own)
    )
    assert told == [(1, 3), (2, 3), (3, 3)]


def test_the_commands_of_the_manual(project):
    manual = (Path(__file__).parents[3] / "docs/pdf.md").read_text("utf-8")
    write_pdf(project / "catalog.pdf", SPARES, *[""] * 10, put_housings(), "", "")
    commands = [line.split()[2:] for line in manual.splitlines() if line.startswith("$ truesheet")]
    assert [run(project, *command).status for command in commands] == [0, 0, 0]
    assert (project / "catalog_src/bearings/tables/housings.yaml").is_file()
