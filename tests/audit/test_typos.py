import csv
import json
import os
import random
import runpy
from pathlib import Path

import pytest
from commands import run
from projects import write_project
from sheets import csv_file, workbook_file
from springs import SPRINGS, springs

from truesheet.api.auditing import audit_file
from truesheet.audit import laws
from truesheet.audit.frame import list_blocks, make_frame
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.spreadsheet.tables import build_table

BENCHMARKS = Path(__file__).parents[2] / "benchmarks"


def audited(folder, content):
    return audit_file(csv_file(folder, content), Choices()).report.findings


def brief(findings):
    return [(each.row, each.field, each.found, each.expected) for each in findings]


def table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)])


def test_a_sound_table_raises_nothing(tmp_path):
    assert not audited(tmp_path, SPRINGS)


@pytest.mark.parametrize(
    ("row", "field", "wrong", "right", "slip"),
    [
        ("CS 2x20", "Mass [g]", "21.4", "12.4", "transposed digits"),
        ("CS 3.2x32", "Rate [N/mm]", "39.8", "3.98", "a factor of ten"),
        ("CS 2.5x25", "De [mm]", "29.5", "27.5", "one wrong digit"),
        ("CS 4x40", "Mass [g]", "79.4", "99.2", "copied from the row above"),
        ("CS 1.6x16", "Rate [N/mm]", "0", "1.99", "a zero left as a placeholder"),
        ("CS 5x40", "D [mm]", "45", "40", "one wrong digit"),
    ],
)
def test_blames_the_one_cell_with_its_value_and_slip(tmp_path, row, field, wrong, right, slip):
    (finding,) = audited(tmp_path, springs((row, field, wrong)))
    assert (finding.code, finding.severity, finding.row, finding.field) == ("audit.typo", "warning", row, field)
    assert (finding.found, float(finding.expected)) == (wrong, pytest.approx(float(right), rel=0.005))
    assert any(note.startswith(f"likely slip: {slip}") for note in finding.notes), finding.notes


def test_a_wrong_digit_in_the_id(tmp_path):
    (finding,) = audited(tmp_path, springs(("CS 4x32", "Type", "CS 4x38")))
    assert (finding.code, finding.field, finding.expected) == ("audit.id", "Type", "CS 4x32")


def test_a_repeated_id_and_a_letter_in_a_number(tmp_path):
    rows = [(f"K{'ABCDEFGHIJKL'[n]}", 100 + 5 * n) for n in range(12)]
    rows[4], rows[8] = ("KD", 120), ("KI", "14O")
    found = {each.code: (each.line, each.expected) for each in audited(tmp_path, table("id,x", rows))}
    assert found == {"audit.repeated-id": (6, None), "audit.not-a-number": (10, "140")}


def test_whole_multiples(tmp_path):
    counts = [6, 9, 11, 15, 18, 20, 25, 29]
    rows = [
        (f"{name} {n + 1}", count * each)
        for name, each in zip("PQR", (37, 85, 140), strict=True)
        for n, count in enumerate(counts)
    ]
    rows[11] = ("Q 4", 1285)
    (finding,) = audited(tmp_path, table("id,F", rows))
    assert brief([finding]) == [("Q 4", "F", "1285", "1275")]
    assert finding.notes[0] == "7 of 8 values in Q are whole multiples: 15 · 85 = 1275"


def test_multiples_of_a_rounded_step_are_no_typos(tmp_path):
    rows = [
        (f"{name} {n}", f"{n * each:.1f}")
        for name, each in zip("PQR", (61.692, 140.688, 87.309), strict=True)
        for n in range(1, 8)
    ]
    assert not audited(tmp_path, table("id,F", rows))


def test_interleaved_series(tmp_path):
    rows = [(f"V{size}{kind}", round(k * size**1.5)) for size in range(20, 100, 10) for kind, k in (("S", 3), ("L", 5))]
    assert not audited(tmp_path, table("id,Q", rows))
    rows[7] = ("V50L", 1268)
    assert brief(audited(tmp_path, table("id,Q", rows))) == [("V50L", "Q", "1268", "1768")]


def test_a_typo_that_was_copied_with_its_row(tmp_path):
    sizes = [16, 25, 35, 50, 70, 95, 120, 150, 185, 240]
    rows = [(f"{kind}-{size}", size, f"{18.1 / size:.3f}") for kind in "XYZ" for size in sizes]
    rows = [(id_, size, "1.910" if size == 95 else value) for id_, size, value in rows]
    assert sorted(brief(audited(tmp_path, table("id,A,R", rows)))) == [
        (f"{k}-95", "R", "1.910", "0.191") for k in "XYZ"
    ]


SIZES = [10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125]
SOUND = {
    "plateaus": [2, 2, 2, 3, 3, 4, 4, 4, 4, 6, 6, 8],
    "a true step": [round(size * (1.2 if size < 40 else 1.9), 1) for size in SIZES],
    "a power law": [f"{0.002 * size**3:.3g}" for size in SIZES],
    "coarse rounding": [round(size / 11) for size in SIZES],
    "through zero": [round(size * 0.4 - 8, 1) for size in SIZES],
    "a default with exceptions": [1, 1, 1.5, 1, 1, 1, 2, 1, 1, 1.8, 1, 1],
    "no law at all": [41, 17, 29, 55, 23, 38, 12, 47, 33, 26, 51, 19],
}


@pytest.mark.parametrize("kind", SOUND)
def test_no_false_alarm(tmp_path, kind):
    rows = [(f"W{size}", size, value) for size, value in zip(SIZES, SOUND[kind], strict=True)]
    assert not audited(tmp_path, table("id,size,x", rows))


def test_a_list_of_unrelated_things(tmp_path):
    dice = random.Random(5)
    names = [f"{a}{b} room" for a in "ABCDEF" for b in "aeiou"]
    rows = [[name, *(f"{dice.lognormvariate(3, 0.4):.1f}" for _ in range(4))] for name in names]
    rows[11][1] = "6.1"
    assert not audited(tmp_path, table("use,heat,light,air,water", rows))


def test_a_row_of_sums_is_no_typo(tmp_path):
    assert not audited(
        tmp_path, table("id,a,b", [*((f"P{n}", n, 3 * n + 7) for n in range(1, 11)), ("Total", 55, 235)])
    )


def test_the_likeliest_comes_first(tmp_path):
    rows = [[f"W{n}", 10 * n, round(7.3 * n + n % 3, 1)] for n in range(1, 21)]
    rows[4][2], rows[15][1] = 45.5, 1600
    assert [each.row for each in audited(tmp_path, table("id,a,b", rows))] == ["W16", "W5"]


def test_findings_speak_as_the_sheet_is_written(tmp_path):
    csv_file(tmp_path, springs(("CS 2x20", "Mass [g]", "21.4")).replace(",", ";").replace(".", ","))
    ran = run(tmp_path, "audit", "parts.csv", "--format", "json")
    (finding,) = json.loads(ran.out)["findings"]
    keys = ("file", "line", "row", "field", "found", "expected", "unit")
    assert [finding[key] for key in keys] == ["parts.csv", 7, "CS 2x20", "Mass [g]", "21,4", "12,4", "g"]
    assert "(6,3 g)" in finding["notes"][0]
    assert (ran.status, run(tmp_path, "audit", "parts.csv", "--strict").status) == (0, 1)
    for style in ("sarif", "junit", "github", "gitlab"):
        assert "audit.typo" in run(tmp_path, "audit", "parts.csv", "--format", style).out


def test_a_workbook(tmp_path):
    header, *rows = csv.reader(springs(("CS 2x20", "Mass [g]", "21.4")).splitlines())
    path = workbook_file(tmp_path, [header, *([row[0], *map(float, row[1:])] for row in rows)])
    (finding,) = audit_file(path, Choices()).report.findings
    assert (finding.line, finding.column, finding.expected) == (7, 6, "12.4")


def test_a_project_and_its_waivers(tmp_path):
    write_project(tmp_path, {})
    csv_file(tmp_path, springs(("CS 2x20", "Mass [g]", "21.4")))
    run(tmp_path, "import", "parts.csv", "--catalog", "demo", "--table", "springs")
    (finding,) = json.loads(run(tmp_path, "audit", "--format", "json").out)["findings"]
    keys = ("catalog", "table", "row", "field", "file")
    assert [finding[key] for key in keys] == [
        "demo",
        "springs",
        "CS 2x20",
        "mass",
        "catalog_src/demo/tables/springs.yaml",
    ]
    waiver = "- {rule: audit.typo, table: springs, rows: {CS 2x20: {found: %s}}, reason: Coated.}"
    write_project(tmp_path, {"waivers.yaml": waiver % "21.4"})
    assert (run(tmp_path, "audit").out, run(tmp_path, "check").out) == ("No findings; 1 waived.\n", "No findings.\n")
    write_project(tmp_path, {"waivers.yaml": waiver % "13.4"})
    assert "1 warning" in run(tmp_path, "audit").out


def test_a_shared_cell_is_blamed_once(tmp_path):
    groups = "".join(
        f"  G{n}:\n    shared: {{b: {10 * n}, h: {530 if n == 5 else 10 * n + 3}}}\n"
        f"    rows: {{G{n}a: {{}}, G{n}b: {{}}}}\n"
        for n in range(1, 10)
    )
    write_project(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{b: {{}}, h: {{}}}}\ngroups:\n{groups}"})
    (finding,) = json.loads(run(tmp_path, "audit", "--format", "json").out)["findings"]
    assert [finding[key] for key in ("group", "row", "field", "expected")] == ["G5", None, "h", "53"]


def test_a_range_in_a_project_is_not_malformed(tmp_path):
    rows = "".join(f"  R{n}: {{x: {'2..4' if n == 3 else n}}}\n" for n in range(1, 9))
    write_project(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{x: {{}}}}\nrows:\n{rows}"})
    assert run(tmp_path, "audit").out == "No findings.\n"


def test_a_table_that_cannot_be_read_is_not_passed_over(tmp_path):
    write_project(tmp_path, {"tables/t.yaml": "title: [\n"})
    ran = run(tmp_path, "audit")
    assert (ran.status, "source.syntax" in ran.out) == (1, True)


@pytest.mark.parametrize(
    "arguments",
    [["--decimal", "comma"], ["parts.csv", "--catalog", "demo"], ["--suggest", "--format", "json"], ["no.csv"]],
)
def test_unusable_calls(tmp_path, arguments):
    write_project(tmp_path, {})
    csv_file(tmp_path, SPRINGS)
    assert run(tmp_path, "audit", *arguments).status == 2


def test_work_grows_linearly_with_the_rows(tmp_path, monkeypatch):
    sizes, search = [], laws.list_possible_series
    monkeypatch.setattr(laws, "list_possible_series", lambda frame: sizes.append(len(frame.rows)) or search(frame))
    rows = [[f"N{n}", n, f"{0.37 * n + 2:.2f}"] for n in range(1, 1001)]
    rows[776][2] = "298.49"
    assert brief(audited(tmp_path, table("id,a,b", rows))) == [("N777", "b", "298.49", "289.49")]
    assert (sum(sizes), max(sizes)) == (1000, 100)


def test_the_benchmark_on_invented_tables(tmp_path, monkeypatch):
    """The seeds are others than those that the trees were fitted with."""
    monkeypatch.syspath_prepend(BENCHMARKS)
    typos, invented = (runpy.run_path(str(BENCHMARKS / f"{name}.py")) for name in ("typos", "invented"))
    paths = [csv_file(tmp_path, invented["invented"](random.Random(f"test {n}")), f"t{n}.csv") for n in range(50)]
    tables = list(typos["tables_of"](paths))
    # Typos in a few, and false alarms in enough cells to tell a rate.
    counts = typos["measure"](tables[:5], 1, 1) + typos["measure"](tables[5:], 0, 1)
    found, baseline, planted = (sum(counts[by, kind] for kind in typos["KINDS"]) for by in ("audit", "mean ± 3σ", ""))
    assert found >= 0.7 * planted > 3 * baseline
    assert counts["audit", "false"] <= 0.002 * counts["", "false"]
    assert "False alarms per 1000 cells" in typos["report"](counts)


@pytest.mark.parametrize(
    ("name", "errors"),
    [("rosa-de_trl", {"530": "550", "2220": "2210", "4820": "4810"}), ("rosa-de_tr", {"1.3": "1.03"})],
)
def test_errors_in_a_printed_catalog(name, errors):
    if not os.environ.get("TRUESHEET_REFERENCE"):
        pytest.skip("the printed tables are not part of the project; TRUESHEET_REFERENCE names their folder")
    findings = audit_file(Path(os.environ["TRUESHEET_REFERENCE"], f"printed/{name}.csv"), Choices()).report.findings
    assert errors.items() <= {each.found: each.expected for each in findings}.items()


def test_rounding_to_significant_digits_is_no_typo(tmp_path):
    areas = [6.12, 6.95, 7.43, 8.15, 8.84, 9.37, 9.85, 10.66, 11.3, 12.4, 13.1, 14.8]
    rows = [(f"L{n}", f"{area * 0.785:.3f}", "10.6" if area == 10.66 else area) for n, area in enumerate(areas)]
    path = csv_file(tmp_path, table("id,mass,area", rows))
    parts = build_table(read_table(path, Choices()), "parts")
    frame = make_frame(parts, *next(list_blocks(parts)))
    assert frame.grain[5:9, -1].tolist() == pytest.approx([0.01, 0.01, 0.1, 0.1])
    assert not audited(tmp_path, table("id,mass,area", rows))


@pytest.mark.parametrize(("first", "is_typo"), [("1.34", False), ("1", False), ("1.05", True), ("0", True)])
def test_the_smallest_size_may_have_a_value_of_its_own(tmp_path, first, is_typo):
    rows = [(f"W{size}", size, first if size == SIZES[0] else "10.5") for size in SIZES]
    assert brief(audited(tmp_path, table("id,size,x", rows))) == [("W10", "x", first, "10.5")] * is_typo


def test_a_copied_cell_is_blamed_if_the_mended_id_is_taken(tmp_path):
    walls = {91.5: (3.6, 4.5, 5.4), 100: (4, 5, 6), 113.5: (4.5, 4.8, 5.4, 6), 125: (4.5, 5), 125.5: (6,)}
    walls |= {132: (4.8, 5.4, 6), 150: (5, 6)}
    rows = [[f"Q{side}x{side}x{wall}", side, side, wall] for side in walls for wall in walls[side]]
    rows[-1][3] = 5
    assert brief(audited(tmp_path, table("id,b,h,t", rows))) == [("Q150x150x6", "t", "5", "6")]
