import pytest
from projects import findings, only_finding, write_project

from truesheet.checks.run import run_checks
from truesheet.expressions.display import show_value
from truesheet.findings import Collector, Location
from truesheet.loading import read_sources
from truesheet.model.text import Snippet
from truesheet.resolve.placeholders import fill_placeholder

FILES = {
    "tables/bars.yaml": """
        title: Bars
        datasheets: rows
        notes: {odd: Made to order.}
        columns:
          L: {unit: mm}
          F: {unit: N}
          share: {formula: L / max(bars.L), unit: "%"}
          steel: {ref: steels}
        groups:
          G:
            shared: {F: 1300, steel: A}
            rows: {short: {L: 25 ±0.1}, middle: {L: 50}}
          H:
            rows: {long: {L: {value: 100, note: odd}, F: 9000, steel: B}}
    """,
    "tables/steels.yaml": "title: Steels\ncolumns: {}\nrows: {A: {}, B: {}}",
    "rules/r.yaml": """
        rules: {three: {title: Three sizes, tables: [bars], require: count(bars) == 3}}
        calculations:
          double:
            title: Double
            inputs: {F: {label: Force, unit: N}}
            steps: {G: {label: Twice, formula: 2 * F, unit: N}}
    """,
    "examples.yaml": """one: {title: One, calculation: double, given: {F: 'bars["short"].F'}, stated: {G: 2600}}""",
    "errata.yaml": """
        - {table: bars, row: long, column: L, printed: 10, reason: A slip.}
        - {table: bars, row: middle, column: L, printed: 5, reason: A slip.}
    """,
    "catalog_src/us/catalog.yaml": """
        extends: demo
        omit: {bars: L > 50 mm}
        display: {mm: {unit: in, decimals: 3}, N: {unit: lbf, digits: 3}}
    """,
}


@pytest.fixture(scope="module")
def outline(tmp_path_factory):
    checked = run_checks(read_sources(write_project(tmp_path_factory.mktemp("bars"), FILES).root))
    assert checked.findings == ()
    return checked.outlines["us"]


def test_omitted_rows_are_in_nothing_that_is_published(outline):
    table = outline.resolved.tables["bars"]
    assert (list(table.rows), [group.id for group in table.groups], table.notes) == (["short", "middle"], ["G"], {})
    assert [product.slug for product in outline.resolved.products] == ["short", "middle"]
    assert [correction.owner for correction in outline.corrections] == ["middle"]


def test_tables_are_converted_and_shared_cells_stay_shared(outline):
    table = outline.resolved.products[0].table
    short, middle = (row.cells for row in table.rows.values())
    assert [column.unit.symbol for column in table.columns.values()] == ["in", "lbf", "%", ""]
    assert [str(short[name].content) for name in ("L", "F", "share")] == ["0.984 ±0.003", "292", "25"]
    assert short["F"] is middle["F"] is table.groups[0].shared["F"]


def test_examples_are_converted_and_errata_keep_the_units_that_were_printed(outline):
    assert [str(value) for value in outline.resolved.outcomes["one"].values.values()] == ["292", "585"]
    assert (outline.corrections[0].column.unit.symbol, str(outline.corrections[0].cell.content)) == ("mm", "50")


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("max(bars.L)", "1.969 in"),
        ("max(bars.L) | unit: mm", "50 mm"),
        ("max(bars.L) | decimals: 1", "2.0 in"),
        ('examples["one"].G', "585 lbf"),
    ],
)
def test_prose_is_computed_from_the_source_and_then_converted(outline, source, printed):
    assert (
        show_value(*fill_placeholder(Snippet(source, Location("")), outline.resolved.context, Collector())) == printed
    )


def test_rules_still_see_omitted_rows(tmp_path):
    rules = FILES["rules/r.yaml"].replace("count(bars) == 3", "L < 100 mm")
    assert [finding.row for finding in findings(tmp_path, {**FILES, "rules/r.yaml": rules}, catalog="us")] == ["long"]


@pytest.mark.parametrize(("omit", "code"), [('steels: id == "B"', "table.ref"), ("bars: L < 30 mm", "expression.name")])
def test_nothing_that_is_published_may_need_an_omitted_row(tmp_path, omit, code):
    finding = only_finding(tmp_path, {**FILES, "catalog_src/us/catalog.yaml": f"extends: demo\nomit: {{{omit}}}"})
    assert (finding.code, finding.catalog) == (code, "us")
    assert "omits rows" in " ".join(finding.notes)


def test_a_finding_in_an_inherited_file_names_the_edition_only_if_it_is_the_editions(tmp_path):
    files = {
        "tables/t.yaml": "title: T\ncolumns: {L: }\nrows: {A: {L: 1}, B: {L: 2}}",
        "chapters/a.md": '{{ t["B"].L }}\n\n{{ x }}',
        "catalog_src/a/catalog.yaml": "extends: demo\nomit: {t: L > 1}",
    }
    assert [(f.catalog, f.notes) for f in findings(tmp_path, files)] == [("a", ("in the edition a",)), ("demo", ())]
