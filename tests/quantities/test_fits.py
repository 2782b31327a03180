"""The cell 19 j6, from its notation to what is printed, exported and compared."""

import json

import openpyxl
import pytest
from commands import run
from projects import findings, marked, only_finding, write_project

import truesheet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import load_standard_units

SHAFTS = """
    title: Shafts
    columns:
      D: {unit: mm}
      E: {unit: mm, deviation: ±0.2}
      copy: {unit: mm, formula: D}
      half: {unit: mm, formula: D / 2}
    rows:
      A: {D: 19 j6, E: 40 h9}
      B: {D: 24.5 k6 +0.015/+0.002, E: 50}
"""
INCHES = "format: 1\ntitle: Demo\nlanguages: [en]\nchapters: [c]\ndisplay: {mm: {unit: in, decimals: 3}}\n"
CHAPTER = '# C\n\nIt is {{ shafts["A"].D }}, or {{ shafts["A"].D | unit: cm }}.\n\n```{table} shafts\n```\n'


def read(text, unit="mm"):
    return parse_measure(text, load_standard_units().parse(unit), load_standard_units())


def ruled(condition):
    rules = f"rules:\n  r:\n    title: R\n    tables: [shafts]\n    require: {condition}\n"
    return {"tables/shafts.yaml": SHAFTS, "rules/r.yaml": rules}


def build_text(root, files):
    truesheet.build(write_project(root, files), format="html")
    pages = "".join(page.read_text("utf-8") for page in (root / "build").rglob("*.html"))
    return pages.replace("\u202f", " ")


@pytest.mark.parametrize(
    ("text", "cell", "fit"),
    [
        ("19 j6", "19 j6", "j6"),
        ("19j6", "19 j6", "j6"),
        ("19 mm j6", "19 j6", "j6"),
        ("19 j6 mm", "19 j6", "j6"),
        ("19,05 JS11", "19.05 JS11", "JS11"),
        ("19 j6 +0.009/-0.004", "19 j6 +0.009/-0.004", "j6"),
        ("5 m6", "5 m6", "m6"),
        ("2 g6", "2 g6", "g6"),
        ("12 E7", "12 E7", "E7"),
        ("12E7", "12e7", None),
        ("1e6", "1e6", None),
    ],
)
def test_notation(text, cell, fit):
    assert (str(read(text)), read(text).fit) == (cell, fit)


@pytest.mark.parametrize(
    "text",
    [
        "19 q6",
        "19 h19",
        "19 j9",
        "1.5 E3",
        "19 jS6",
        "19 t6",
        "0 h7",
        "-5 h7",
        "4000 h7",
        "4x6",
        "4 m3",
        "3 m2",
        "19 j6 in",
        "30 h6 0/-13 µm",
    ],
)
def test_only_what_iso_286_has_is_a_class(text):
    with pytest.raises(QuantityError):
        read(text)


@pytest.mark.parametrize(
    ("text", "unit"), [("10 h7", "h"), ("2 g6", "g"), ("5 m6", "m"), ("1 h6", "in"), ("4K7", "1"), ("2.5 E6", "1")]
)
def test_a_class_needs_millimetres(text, unit):
    with pytest.raises(QuantityError):
        read(text, unit)


@pytest.mark.parametrize(("text", "unit"), [("3 m2", "m^2"), ("4 m3", "m^3"), ("4 m4", "m^4")])
def test_a_power_is_no_class(text, unit):
    assert (str(read(text, unit)), read(text, unit).fit) == (text[0], None)


def test_expressions_read_the_size_and_only_written_limits(tmp_path):
    assert findings(tmp_path, ruled('D == 19 mm if id == "A" else D.max == 24.515 mm')) == []


@pytest.mark.parametrize("condition", ["D.max > 0", "D.min > 0", "D + 0.01 mm in D", "copy.max > 0", "E.max > 0"])
def test_unknown_limits_are_a_finding(tmp_path, condition):
    [finding] = [each for each in findings(tmp_path, ruled(condition)) if each.row == "A"]
    assert "the limits of" in finding.message


def test_a_shorthand_does_not_lose_the_limits(tmp_path):
    rules = """
        calculations:
          c:
            title: C
            inputs: {shaft: {label: Shaft, ref: shafts}}
            steps: {x: {label: X, unit: mm, formula: shaft.D.max, shorthand: shaft.D.max}}
    """
    examples = "e: {title: E, calculation: c, given: {shaft: B}}"
    assert findings(tmp_path, {"tables/shafts.yaml": SHAFTS, "rules/r.yaml": rules, "examples.yaml": examples}) == []


def test_it_is_printed_in_tables_and_prose(tmp_path):
    page = build_text(tmp_path, {"tables/shafts.yaml": SHAFTS, "chapters/c.md": CHAPTER})
    assert "19 j6 mm" in page
    assert "1.9 cm" in page
    assert ".5 k6" in page
    assert " h9" in page


def test_an_inch_edition_leaves_the_class_out_and_says_so(tmp_path):
    table = "title: S\ncolumns: {D: {unit: mm}}\nrows:\n  A: {D: 19 j6}\n  B: {D: 24 k6 +0.015/+0.002}\n"
    files = {"catalog.yaml": INCHES, "tables/shafts.yaml": table, "chapters/c.md": CHAPTER}
    finding = only_finding(tmp_path, files)
    assert (finding.code, finding.severity, marked(finding)) == ("catalog.display", "warning", "19 j6")
    page = build_text(tmp_path, files)
    assert "0.748 in" in page
    assert " j6" not in page
    assert " k6" not in page


def test_it_is_exported(tmp_path):
    write_project(tmp_path, {"tables/shafts.yaml": SHAFTS})
    rows = json.loads(run(tmp_path, "export", "--out", "-").out)["tables"]["shafts"]["rows"]
    assert rows["A"] == {"D": "19 j6", "E": "40 h9", "copy": "19 j6", "half": "9.5"}
    assert rows["B"]["D"] == "24.5 k6 +0.015/+0.002"


def test_a_changed_class_comes_back_from_a_workbook_and_is_a_change(tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    write_project(old, {"tables/shafts.yaml": SHAFTS})
    write_project(new, {"tables/shafts.yaml": SHAFTS.replace("19 j6", "19 k6").replace("h9", "h8")})
    changes = run(tmp_path, "diff", old, new).out
    assert "19 j6 mm → 19 k6 mm" in changes
    assert "40 h9 mm → 40 h8 mm" in changes
    workbook = tmp_path / "shafts.xlsx"
    run(old, "export", "--out", workbook)
    book = openpyxl.load_workbook(workbook)
    for cell in (cell for row in book["shafts"].iter_rows(max_col=3) for cell in row):
        cell.value = {"19 j6": "19 k6", "40 h9": "40 h8"}.get(cell.value, cell.value)
    book.save(workbook)
    run(old, "import", workbook, "--catalog", "demo", "--table", "shafts", "--force")
    table = "catalog_src/demo/tables/shafts.yaml"
    assert (old / table).read_text("utf-8") == (new / table).read_text("utf-8")
