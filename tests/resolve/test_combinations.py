import json
import re
from pathlib import Path

import pytest
from commands import run
from openpyxl import load_workbook
from projects import findings, marked, only_finding, text, write_project

from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.resolve import combinations
from truesheet.resolve.catalog import resolve

DRIVES = text("""
    title: Geared motors
    combine: {gear: [spur, worm], motor: motors}
    where: motor.M * gear.i <= gear.M_max
    designation: "{gear} {motor}"
    columns:
      n: {label: Output speed, unit: rpm, formula: motor.n / gear.i, decimals: 0}
""")
MOTORS = text("""
    title: Motors
    columns:
      P: {unit: kW}
      n: {unit: rpm}
      M: {unit: Nm, formula: P / (2 * pi * n), decimals: 1}
    rows:
      M1: {P: 0.75, n: 1400}
      M2: {P: 1.5, n: 1450}
""")
SPUR = "title: Spur\ncolumns: {i: {}, M_max: {unit: Nm}}\nrows:\n  R5: {i: 5, M_max: 100}\n  R20: {i: 20, M_max: 150}"
WORM = "title: Worm\ncolumns: {i: {}, M_max: {unit: kNm}}\nrows:\n  S10: {i: 10, M_max: 0.06}"
FILES = {"tables/drives.yaml": DRIVES, "tables/motors.yaml": MOTORS, "tables/spur.yaml": SPUR, "tables/worm.yaml": WORM}
IDS = ["R5 M1", "R5 M2", "R20 M1", "S10 M1"]
WHERE = "motor.M * gear.i <= gear.M_max"
KITS = 'title: Kits\ncombine: {drive: drives, spare: motors}\nwhere: drive.n > 100 rpm\ndesignation: "{drive}+{spare}"'


def export(root, files, catalog="demo"):
    write_project(root, files)
    ran = run(root, "export", "--catalog", catalog)
    assert ran.status == 0, ran.out + ran.err
    return json.loads(ran.out)["tables"]


def change(old, new, **more):
    assert old in DRIVES
    return {**FILES, "tables/drives.yaml": DRIVES.replace(old, new), **{f"tables/{n}.yaml": t for n, t in more.items()}}


def test_each_combination_that_meets_the_condition_is_a_row(tmp_path):
    assert findings(tmp_path, FILES) == []
    drives = export(tmp_path, FILES)["drives"]
    assert list(drives["rows"]) == IDS
    assert drives["rows"]["S10 M1"] == {"gear": "S10", "motor": "M1", "n": "140"}
    assert [column["ref"] for column in drives["columns"].values()] == [["spur", "worm"], "motors", None]


def test_columns_label_hide_and_place_a_combined_row(tmp_path):
    columns = export(tmp_path, {**FILES, "tables/drives.yaml": DRIVES + "  gear: {label: Gear, hidden: true}"})
    gear = (columns := columns["drives"]["columns"])["gear"]
    assert (list(columns), gear["label"], gear["hidden"], gear["type"]) == (["motor", "n", "gear"], "Gear", True, "ref")


@pytest.mark.parametrize(
    ("old", "new", "ids"),
    [
        (WHERE, "n > 200 rpm", ["R5 M1", "R5 M2"]),
        (WHERE, f'{WHERE} and id != "R5 M2"', ["R5 M1", "R20 M1", "S10 M1"]),
        (WHERE, "motor.P == max(motors.P)", ["R5 M2", "R20 M2", "S10 M2"]),
        (f"where: {WHERE}\n", "", ["R5 M1", "R5 M2", "R20 M1", "R20 M2", "S10 M1", "S10 M2"]),
        ("{gear} {motor}", "G{n:03}-{gear.M_max}", ["G280-100", "G290-100", "G070-150", "G140-60"]),
    ],
)
def test_what_the_condition_and_the_designation_can_read(tmp_path, old, new, ids):
    assert list(export(tmp_path, change(old, new))["drives"]["rows"]) == ids


def test_it_is_combined_again_referred_to_and_read_by_its_own_sources(tmp_path):
    uses = "  uses: {formula: 'count(rows(drives, motor=id))'}\nrows:"
    stock = "title: Stock\ncolumns: {drive: {ref: drives}, i: {formula: drive.gear.i}}\nrows: {a: {drive: R20 M1}}"
    files = {**FILES, "tables/a_kits.yaml": KITS, "tables/stock.yaml": stock}
    tables = export(tmp_path, {**files, "tables/motors.yaml": MOTORS.replace("rows:", uses)})
    assert list(tables["a_kits"]["rows"]) == [f"{d}+{m}" for d in ("R5 M1", "R5 M2", "S10 M1") for m in ("M1", "M2")]
    assert tables["stock"]["rows"]["a"]["i"] == "20"
    assert [row["uses"] for row in tables["motors"]["rows"].values()] == ["3", "1"]


def test_an_edition_omits_the_combinations_of_what_it_omits(tmp_path):
    omit = "extends: demo\nomit:\n  motors: P > 1 kW\n  worm: i == 10\n  drives: n < 100 rpm"
    tables = export(tmp_path, {**FILES, "tables/kits.yaml": KITS, "catalog_src/small/catalog.yaml": omit}, "small")
    assert (list(tables["drives"]["rows"]), list(tables["kits"]["rows"])) == (["R5 M1"], ["R5 M1+M1"])


RULE = "rules:\n  fast: {title: Fast enough, tables: [drives], require: n >= 100 rpm}"


def test_a_rule_names_the_row_and_can_be_waived(tmp_path):
    found = only_finding(tmp_path, {**FILES, "rules/r.yaml": RULE})
    assert (found.code, found.row, Path(found.file).name) == ("fast", "R20 M1", "drives.yaml")
    waiver = "- {rule: fast, table: drives, rows: [R20 M1], reason: Meant to be slow}"
    assert findings(tmp_path, {"waivers.yaml": waiver}) == []


@pytest.mark.parametrize(
    ("files", "code", "place", "said"),
    [
        (change(WHERE, "gear.i > 99"), "table.empty", "gear.i > 99", "none of the 6 combinations"),
        (change(WHERE, "gear.j > 9"), "expression.name", "j", "spur or worm has no column 'j'"),
        (change(WHERE, "gear.i"), "expression.type", "gear.i", "a condition is needed"),
        (change(WHERE, "n < max(drives.n)"), "table.cycle", "combine", "drives → drives"),
        (change("motors}", "motors, kit: kits}", kits=KITS), "table.cycle", "combine", "drives → kits → drives"),
        (change("motor: motors", "motor: motor"), "table.ref", "motor", "there is no table 'motor'"),
        (change("{gear} {motor}", "{gear}"), "table.combine", "{gear}", "for R5 with M1, and also for R5 with M2"),
        (change("{gear} {motor}", "{id}"), "table.cycle", "id", "reads the id"),
        (change("{gear} {motor}", "{gears}"), "expression.name", "gears", "unknown"),
        (change("", "", worm=WORM.replace("0.06", "n/a")), "table.combine", WHERE, "S10 with M1 and 1 more"),
        (change("", "", worm=WORM.replace("0.06", "x")), "table.cell", "x", ""),
        (change("", "", worm=WORM.replace("S10", "R5")), "table.ref", "worm", "'R5' stands in both spur and worm"),
        (change("gear.i, dec", "(gear.i - 20), dec"), "table.formula", "motor.n / (gear.i - 20)", "n of R20 M1"),
        (change("columns:", "slugs: {R5 M3: a}\ndatasheets: rows\ncolumns:"), "table.slug", "R5 M3", "no row"),
    ],
)
def test_a_fault_has_one_finding(tmp_path, files, code, place, said):
    found = only_finding(tmp_path, {**files, "rules/r.yaml": RULE.replace("100", "-999")})
    assert (found.code, marked(found)) == (code, place)
    assert said in found.message


def test_a_column_that_fails_matters_only_where_the_condition_needs_it(tmp_path):
    files = change(WHERE, "gear.i != 20 and n > 0 rpm")
    files["tables/drives.yaml"] = drives = files["tables/drives.yaml"].replace("/ gear.i", "/ (20 - gear.i)")
    assert findings(tmp_path, files) == []
    found = findings(tmp_path, {"tables/drives.yaml": drives.replace("gear.i != 20 and ", "")})
    assert [each.message.partition(" cannot")[0] for each in found] == ["n of R20 with M1", "n of R20 with M2"]


def make_square(count):
    rows = "".join(f"  A{n}: {{x: {n}}}\n" for n in range(count))
    pairs = 'title: P\ncombine: {a: parts, b: parts}\nwhere: s >= 0\ndesignation: "{a}/{b}"\n'
    return {
        "tables/parts.yaml": "title: Parts\ncolumns: {x: {}}\nrows:\n" + rows,
        "tables/pairs.yaml": pairs + "columns: {s: {formula: a.x + b.x}}",
    }


def test_ten_thousand_combinations(tmp_path):
    catalog = read_sources(write_project(tmp_path, make_square(100)).root).catalogs["demo"]
    rows = resolve(catalog, Collector()).tables["pairs"].rows
    assert (len(rows), str(rows["A99/A98"].cells["s"].content)) == (10_000, "197")


def test_too_many_are_refused_before_one_is_made(tmp_path, monkeypatch):
    monkeypatch.delattr(combinations, "_make_candidates")
    found = only_finding(tmp_path, make_square(317))
    assert (found.code, marked(found)) == ("source.limit", "combine")
    assert "317 × 317 = 100489 rows" in found.message


def test_it_is_printed_with_datasheets_that_lead_to_its_parts(tmp_path):
    chapter = "# All\n" + "".join(f"```{{table}} {name}\n```\n" for name in ("spur", "worm", "motors"))
    chapter += "```{table} drives\nwhere: n > 100 rpm\n```\n"
    write_project(tmp_path, {**change("columns:", "datasheets: rows\ncolumns:"), "chapters/all.md": chapter})
    assert run(tmp_path, "build", "--format", "html", "--jobs", "1").status == 0
    (sheet,) = (path.read_text("utf-8") for path in tmp_path.rglob("s10-m1.html"))
    assert ("Worm" in sheet, "Motors" in sheet, "Spur" in sheet) == (True, True, False)
    assert len(re.findall(r'<a [^>]*href="[^"]*#[^"]*worm[^"]*"[^>]*>(?:<[^>]+>)*S10', sheet)) >= 1


def test_it_is_compared(tmp_path):
    write_project(tmp_path / "old", FILES)
    write_project(tmp_path / "new", change("", "", motors=MOTORS.replace("1400", "1000")))
    ran = run(tmp_path / "new", "diff", tmp_path / "old")
    assert re.search(r"R5.M1.*280.*200", ran.out), ran
    assert re.search(r"S10.M1", ran.out)


def test_it_is_selected_from(tmp_path):
    calculation = """
        calculations:
          belt:
            title: Belt
            inputs: {drive: {label: Drive, ref: drives}}
            steps: {M: {label: Torque, formula: drive.motor.M * drive.gear.i, unit: Nm}}
            verdicts: [M > 50 Nm]
    """
    write_project(tmp_path, {**FILES, "rules/r.yaml": calculation})
    found = json.loads(run(tmp_path, "calc", "belt", "--select", "drive", "--format", "json").out)["candidates"]
    assert [each["inputs"]["drive"] for each in found if each["passed"]] == ["R20 M1", "S10 M1"]


def test_import_refuses_to_write_into_it(tmp_path):
    write_project(tmp_path, FILES)
    (tmp_path / "new.csv").write_text("id,n [rpm]\nR5 M1,1\nR5 M2,2\n")
    ran = run(tmp_path, "import", "new.csv", "--catalog", "demo", "--table", "drives", "--force")
    assert ran.status and "drives is combined from other tables" in ran.err + ran.out
    assert (tmp_path / "catalog_src/demo/tables/drives.yaml").read_text() == DRIVES


def test_an_exported_workbook_comes_back_without_it(tmp_path):
    write_project(tmp_path, FILES)
    assert run(tmp_path, "export", "--format", "xlsx", "--out", "all.xlsx").status == 0
    workbook = load_workbook(tmp_path / "all.xlsx")
    assert [cell.value for cell in workbook["drives"]["A"][1:]] == IDS
    workbook["spur"]["C3"] = 250
    workbook.save(tmp_path / "all.xlsx")
    ran = run(tmp_path, "import", "all.xlsx", "--catalog", "demo", "--all", "--force")
    assert ran.status == 0 and re.search("'drives'.*is not imported", ran.err + ran.out), ran
    assert "R20 M2" in export(tmp_path, {})["drives"]["rows"]


SELECTION = """
    title: Getriebemotoren
    combine: {Getriebe: [stirnrad, kegelrad, schnecke], Motor: motoren}
    where: Motor.Polzahl == "4-polig" and 0.75 kW <= P <= 5.5 kW and 1 <= fB <= 1.7
    designation: "{Getriebe} {Motor}"
    columns:
      P: {unit: kW, formula: Motor.leistung_PN}
      n2: {unit: 1/min, formula: Motor.drehzahl_nN / Getriebe.uebersetzung_i, decimals: 1}
      torque:
        unit: Nm
        # The workbook computes with 9550 for 60 000 / 2π, and takes fB from the unrounded torque.
        formula: 9550 / 60000 * P * Getriebe.η * Getriebe.uebersetzung_i / Motor.drehzahl_nN
        digits: 12
        hidden: true
      M2: {unit: Nm, formula: torque, decimals: 0}
      fB: {formula: Getriebe.M2max / torque, decimals: 2}
      masse: {unit: kg, formula: Motor.Masse + Getriebe.masse, decimals: 0}
"""


def test_the_selection_table_of_a_workbook_follows_from_its_motors_and_gear_units(tmp_path):
    workbook = Path(__file__).parents[1] / "importing/motors/motors-2027.xlsx"
    write_project(tmp_path, {"catalog.yaml": "format: 1\ntitle: Antriebe\nlanguages: [de]"})
    assert run(tmp_path, "import", workbook, "--all", "--catalog", "demo").status == 0
    tables = export(tmp_path, {"tables/getriebemotoren.yaml": SELECTION})
    assert len(tables["auswahl"]["rows"]) == 50
    for row in (generated := tables["getriebemotoren"]["rows"]).values():
        del row["torque"]
    listed = tables["auswahl"]["rows"]
    assert generated.keys() == listed.keys()
    differences = [(id_, name, row[name], cell) for id_, row in listed.items() for name, cell in generated[id_].items()]
    # 19 kg + 3.5 kg: the workbook rounds that half to the even number, and truesheet away from zero.
    assert [each for each in differences if each[2] != each[3]] == [("S50-7,5 DM 90L4", "masse", "22", "23")]
