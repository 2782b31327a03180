"""The same part with two values."""

import json

from commands import run
from projects import write_project
from sheets import workbook_file

from truesheet.api.auditing import audit_file
from truesheet.importing.spreadsheet.sheet_table import Choices

MASSES = {"Alba": 4.2, "Bora": 1.9, "Cusco": 3.35, "Dora": 2.6, "Elba": 5.1, "Faro": 2.2}


def masses(header="Mass [kg]", factor=1, **changed):
    return [["Type", header], *([name, round(mass * factor, 3)] for name, mass in (MASSES | changed).items())]


def audit(folder, **sheets):
    result = audit_file(workbook_file(folder, [["Read me"]], **sheets), Choices())
    return [flag for audited in result.tables for flag in audited.flags]


def test_both_cells_are_named(tmp_path):
    first, second = audit(tmp_path, Data=masses(), Prices=masses(Dora=2.9))
    assert (first.finding.code, first.finding.expected, second.finding.expected) == ("audit.conflict", "2.9", "2.6")
    assert first.finding.message == "Mass of Dora is 2.6 kg, but the table prices has 2.9 kg"
    assert (first.rivals, second.rivals) == ((second.cell,), (first.cell,))


def test_a_third_table_decides(tmp_path):
    (flag,) = audit(tmp_path, Data=masses(), Prices=masses(Dora=2.9), Stock=masses())
    assert (flag.cell.table, flag.cell.row, flag.finding.expected, flag.rivals) == ("prices", "Dora", "2.6", ())


def test_units_are_converted_and_rounding_is_allowed(tmp_path):
    assert not audit(tmp_path, Data=masses(), Prices=masses("Mass [g]", 1000), Short=masses(Cusco=3.4))
    flags = audit(tmp_path, Data=masses(), Prices=masses("Mass [g]", 1000, Dora=2.9))
    assert [flag.finding.found for flag in flags] == ["2.6", "2900"]


def test_other_parts_of_the_same_names(tmp_path):
    assert not audit(tmp_path, Steel=masses(), Brass=masses(factor=1.08))


def test_in_a_project_with_a_waiver(tmp_path):
    def write_table(**changed):
        rows = "".join(f"  {name}: {{m: {mass}}}\n" for name, mass in (MASSES | changed).items())
        return f"title: T\ncolumns: {{m: {{unit: kg}}}}\nrows:\n{rows}"

    waiver = "- {rule: audit.conflict, table: b, rows: {Dora: {found: 2.9}}, reason: Packed.}"
    write_project(
        tmp_path, {"tables/a.yaml": write_table(), "tables/b.yaml": write_table(Dora=2.9), "waivers.yaml": waiver}
    )
    report = json.loads(run(tmp_path, "audit", "--format", "json").out)
    assert ([each["table"] for each in report["findings"]], report["summary"]["waived"]) == (["a"], 1)
