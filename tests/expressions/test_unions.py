import json
import re

import pytest
from commands import run
from projects import findings, marked, only_finding, text, write_project

SETS = text("""
    title: Sets
    datasheets: rows
    columns:
      main: {label: Main, ref: [bolts, pins]}
      spares: {label: Spares, ref: [pins, bolts], many: true}
      L: {unit: mm, formula: main.L}
      total: {unit: mm, formula: sum(spares.twice)}
      name: {template: "L{main.L}"}
      maker: {formula: main.maker}
    rows:
      A: {main: B1, spares: [B1, P1]}
      B: {main: P1, spares: [P1]}
""")
TWICE = "twice: {unit: mm, formula: 2 * L}"
FILES = {
    "tables/sets.yaml": SETS,
    "tables/bolts.yaml": f"title: Bolts\ndatasheets: rows\ncolumns: {{L: {{unit: mm}}, d: {{unit: mm}},"
    f" k: {{unit: mm}}, maker: {{ref: smiths}}, {TWICE}}}\nrows: {{B1: {{L: 30, d: 6, k: 4, maker: Ann}}}}",
    "tables/pins.yaml": f"title: Pins\ndatasheets: rows\ncolumns: {{L: {{unit: cm}}, k: {{unit: kg}},"
    f" maker: {{ref: turners}}, {TWICE}}}\nrows: {{P1: {{L: 1.2, k: 1, maker: Bob}}}}",
    "tables/smiths.yaml": "title: Smiths\ncolumns: {x: {}}\nrows: {Ann: {x: 1}}",
    "tables/turners.yaml": "title: Turners\ncolumns: {x: {}}\nrows: {Bob: {x: 2}}",
}
CALCULATION = """
    calculations:
      reach:
        title: Reach
        inputs: {part: {label: Part, ref: [bolts, pins]}}
        steps: {s: {label: Reach, formula: 2 * part.L, unit: mm}}
"""


def test_columns_that_all_tables_have_are_read_in_one_unit(tmp_path):
    assert findings(tmp_path, FILES) == []
    sets = json.loads(run(tmp_path, "export").out)["tables"]["sets"]
    read = [[row[name] for name in ("L", "total", "name", "maker")] for row in sets["rows"].values()]
    assert read == [["30", "84", "L30", "Ann"], ["12", "24", "L12", "Bob"]]
    assert sets["columns"]["maker"]["ref"] == ["smiths", "turners"]


@pytest.mark.parametrize(
    ("old", "new", "code", "place", "said"),
    [
        ("main.L}\n", "main.d}\n", "expression.name", "d", "'d' is a column of bolts, but not of pins"),
        ("main.L}\n", "main.k}\n", "expression.dimension", "k", "in bolts, but a mass"),
        ("main: B1", "main: B2", "table.ref", "B2", "bolts or pins has no row 'B2'"),
        ("[bolts, pins]", "[bolts, pin]", "table.ref", "pin", "there is no table 'pin'"),
    ],
)
def test_a_fault_has_one_finding(tmp_path, old, new, code, place, said):
    found = only_finding(tmp_path, {**FILES, "tables/sets.yaml": SETS.replace(old, new)})
    assert (found.code, marked(found)) == (code, place)
    assert said in found.message


def test_an_input_takes_a_row_of_any_and_the_example_names_its_table(tmp_path):
    example = "pin: {title: A pin, calculation: reach, given: {part: 'pins[\"P1\"]'}, stated: {s: 24}}"
    chapter = "# Reach\n```{example} pin\n```"
    files = {**FILES, "rules/r.yaml": CALCULATION, "examples.yaml": example, "chapters/reach.md": chapter}
    assert findings(tmp_path, files) == []
    assert "60 mm" in run(tmp_path, "calc", "reach", "part=B1").out.replace("\u202f", " ")
    assert run(tmp_path, "build", "--format", "html", "--jobs", "1").status == 0
    pages = [page for path in tmp_path.rglob("*.html") if "A pin" in (page := path.read_text("utf-8"))]
    assert any("“Pins”" in page for page in pages)
    assert not any("“Bolts”" in page for page in pages)


def test_links_and_trade_references_lead_to_the_table_that_has_the_row(tmp_path):
    write_project(tmp_path, FILES)
    assert run(tmp_path, "build", "--format", "html", "--jobs", "1").status == 0
    (sheet,) = (path.read_text("utf-8") for path in tmp_path.rglob("a.html"))
    links = {id_: target for target, id_ in re.findall(r'href="([^"]*)"[^>]*>(?:<[^>]+>)*([BP]1)<', sheet)}
    assert links.keys() == {"B1", "P1"}
    assert all(re.search(f"{table}|{id_.lower()}", links[id_]) for id_, table in (("B1", "bolts"), ("P1", "pins")))
    write_project(tmp_path, {"catalog.yaml": "format: 1\ntitle: Demo\nlanguages: [en]\npublisher: Us"})
    ran = run(tmp_path, "export", "--format", "bmecat", "--out", "trade.xml")
    assert ran.status == 0, ran
    targets = re.findall("<PROD_ID_TO>(.*?)<", (tmp_path / "trade.xml").read_text("utf-8"))
    assert set(targets) == {"B1", "P1", "Ann", "Bob"}
