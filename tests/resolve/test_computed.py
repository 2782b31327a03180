"""Refs, computed columns and the names of datasheets."""

import pytest
from projects import findings, marked, only_finding, text, write_project

from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.model.table import Absent
from truesheet.resolve.catalog import resolve
from truesheet.resolve.products import make_slug

BARS = text("""
    title: Bars
    datasheets: rows
    columns:
      twice: {formula: 2 * third, unit: mm, digits: 3}
      third: {formula: L / 3, unit: mm, decimals: 1}
      L: {unit: mm}
      n: {}
      holes: {template: "{n} × {third}"}
      steel: {ref: steels}
      also: {ref: steels, many: true, optional: true}
      R: {formula: steel.R, unit: MPa}
    groups:
      G:
        shared: {steel: S1}
        rows:
          Bar 10: {L: 10, n: 2, also: [S1, S2]}
          Bar 20: {L: n/a, n: 3}
""")
STEELS = "title: Steels\ncolumns: {R: {unit: MPa}}\nrows: {S1: {R: 235.0}, S2: {R: 355}}"


def project(old="", new=""):
    assert old in BARS
    return {"tables/bars.yaml": BARS.replace(old, new), "tables/steels.yaml": STEELS}


def resolved(root, files):
    assert findings(root, files) == []
    return resolve(read_sources(write_project(root, {}).root).catalogs["demo"], Collector())


def test_computed_cells_read_each_other_as_printed(tmp_path):
    table = resolved(tmp_path, project()).tables["bars"]
    first, second = (row.cells for row in table.rows.values())
    assert [str(first[name].content) for name in ("third", "twice", "holes", "R")] == [
        "3.3",
        "6.60",
        "2 × 3.3",
        "235.0",
    ]
    assert [second[name].content for name in ("third", "twice", "holes")] == [Absent.NOT_APPLICABLE] * 3
    assert first["R"] is second["R"] is table.groups[0].shared["R"]


def test_rules_see_the_value_as_printed(tmp_path):
    rule = "rules: {r: {title: R, tables: [bars], require: third == 3.3 mm}}"
    assert findings(tmp_path, {**project(), "rules/r.yaml": rule}) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "line", "place"),
    [
        ("L / 3", "twice / 2", "table.cycle", 4, "2 * third"),
        ("L / 3", "third", "table.cycle", 5, "third"),
        ("steel.R,", "max(bars.R),", "table.cycle", 11, "max(bars.R)"),
        ("L / 3", "L * L", "expression.dimension", 5, "L * L"),
        ("L / 3", "l / 3", "expression.name", 5, "l"),
        ("L / 3", "L / (n - 2)", "table.formula", 16, "Bar 10"),
        ("steel.R,", "steel.R * (1 / 0),", "expression.value", 11, "steel.R * (1 / 0)"),
        ("{n} ×", "{N} ×", "expression.name", 8, "N"),
        ("{n} ×", "{n:x} ×", "source.value", 8, "{n:x}"),
        ("L: 10,", "L: 10, third: 3,", "table.cell", 16, "third"),
        ("steel: S1", "steel: S3", "table.ref", 14, "S3"),
        ("steel: S1", "steel: [S1]", "table.cell", 14, "["),
        ("[S1, S2]", "[S1, S3]", "table.ref", 16, "["),
        ("{ref: steels}", "{ref: steel}", "table.ref", 9, "steel"),
        ("Bar 20", "bar-10", "table.slug", 17, "bar-10"),
        ("Bar 20", "CON", "table.slug", 17, "CON"),
        ("Bar 20", "Ø", "table.slug", 17, "Ø"),
        ("datasheets: rows", "datasheets: rows\nslugs: {Bar 20: ../x}", "table.slug", 3, "../x"),
        ("datasheets: rows", "datasheets: rows\nslugs: {Bar 30: x}", "table.slug", 3, "Bar 30"),
    ],
)
def test_one_fault_gives_one_finding(tmp_path, old, new, code, line, place):
    finding = only_finding(tmp_path, project(old, new))
    assert (finding.code, finding.line, marked(finding)) == (code, line, place)


@pytest.mark.parametrize(("id_", "slug"), [("TRL1 55", "trl1-55"), ("Écrou M8×1,25", "ecrou-m8-1-25"), ('1/2"', "1-2")])
def test_slugs(id_, slug):
    assert make_slug(id_) == slug


def test_a_sheet_for_each_row_or_group(tmp_path):
    files = project("datasheets: rows", "datasheets: rows\nslugs: {Bar 20: long}")
    assert [product.slug for product in resolved(tmp_path, files).products] == ["bar-10", "long"]
    (product,) = resolved(tmp_path, project("datasheets: rows", "datasheets: groups")).products
    assert (product.slug, len(product.rows), str(product.record.values["R"])) == ("g", 2, "235.0")


@pytest.mark.parametrize(
    ("seed", "limit"), [("x", "500 parts"), ("x" * 900, "10000 characters")], ids=["short", "long"]
)
def test_templates_that_double_each_other_are_refused_at_the_limit(tmp_path, seed, limit):
    doubling = "".join(f'  c{n + 1}: {{template: "{{c{n}}}{{c{n}}}"}}\n' for n in range(16))
    table = f"title: T\ncolumns:\n  c0: {{type: text}}\n{doubling}rows: {{A: {{c0: {seed}}}, B: {{c0: {seed}}}}}"
    finding = only_finding(tmp_path, {"tables/t.yaml": table})
    assert (finding.code, limit in finding.message) == ("source.limit", True)
