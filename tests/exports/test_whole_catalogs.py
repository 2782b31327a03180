"""Each export of the reference catalogs and of the specimen is read back without truesheet's own readers."""

import json
import shutil
from pathlib import Path

import openpyxl
import pytest
from commands import official_schema, run
from exported import BMECAT, by_id, csv_rows, features, products, sheet_rows, sources_of, texts
from lxml import etree

from truesheet.api import exporting
from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.model.table import Absent
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.notation import parse_measure
from truesheet.resolve.catalog import resolve

REPOSITORY = Path(__file__).parents[2]
HOMES = {
    **{folder.name: REPOSITORY for folder in sorted((REPOSITORY / "catalog_src").iterdir()) if folder.is_dir()},
    "pumps": REPOSITORY / "tests/specimen",
}


@pytest.fixture(scope="module", params=HOMES)
def catalog(request):
    return request.param


@pytest.fixture(scope="module")
def root(catalog, tmp_path_factory):
    root = tmp_path_factory.mktemp(catalog)
    for folder in ("catalog_src", "rules", "i18n", "themes"):
        shutil.copytree(HOMES[catalog] / folder, root / folder)
    with pytest.MonkeyPatch.context() as patch:
        for name in ("read", "run_checks"):  # Once, not for each format.
            patch.setattr(exporting, name, _remembering(getattr(exporting, name)))
        for format_, out in (("json", "out.json"), ("csv", "csv"), ("xlsx", "out.xlsx"), ("bmecat", "out.xml")):
            ran = run(root, "export", "--catalog", catalog, "--format", format_, "--out", out)
            assert ran.status == 0, ran.err
    return root


@pytest.fixture(scope="module")
def tables(root):
    return json.loads((root / "out.json").read_bytes())["tables"]


def as_in_a_sheet(table):
    groups = {id_: {"group": name} for name, group in table["groups"].items() for id_ in group["rows"]}
    lists = {name for name, column in table["columns"].items() if column["many"]}
    return {
        id_: groups.get(id_, {}) | {name: text.strip("[]") if name in lists else text for name, text in row.items()}
        for id_, row in table["rows"].items()
    }


def test_json_has_every_cell_of_the_source(root, catalog, tables):
    written = read_sources(root, [catalog]).catalogs[catalog]
    assert list(tables) == list(written.tables)
    for name, table in resolve(written, Collector()).tables.items():
        assert list(tables[name]["rows"]) == list(table.rows)
        for id_, row in table.rows.items():
            for column in table.columns.values():
                text, content = tables[name]["rows"][id_][column.name], row.cells[column.name].content
                if isinstance(content, Measure) and content.deviation == column.deviation:
                    assert parse_measure(text, column.unit, written.units).number == content.number
                elif isinstance(content, Measure | Range):
                    assert parse_measure(text, column.unit, written.units) == content
                elif isinstance(content, Absent) or type(content) is str:
                    assert text == getattr(content, "value", content)
                else:
                    assert text


def test_csv_has_every_cell(root, tables):
    for name, table in tables.items():
        rows = [[text.removeprefix("'") for text in row] for row in csv_rows(root / "csv" / f"{name}.csv")]
        assert by_id(rows) == as_in_a_sheet(table)


def test_the_workbook_has_every_cell(root, tables):
    book = openpyxl.load_workbook(root / "out.xlsx")
    for name, table in tables.items():
        assert by_id(sheet_rows(book[name])) == as_in_a_sheet(table)


def test_importing_each_sheet_changes_no_file(root, catalog, tables):
    before = sources_of(root)
    ran = run(root, "import", "out.xlsx", "--catalog", catalog, "--all", "--force", "--prune")
    assert (ran.status, ran.err, ran.out.count("nothing to change\n")) == (0, "", len(tables))
    assert sources_of(root) == before


def _remembering(function):
    """For calls that all have the same first argument."""
    results = {}

    def remembered(*arguments, **keywords):
        key = repr((arguments[1:], keywords))
        return results[key] if key in results else results.setdefault(key, function(*arguments, **keywords))

    return remembered


def test_bmecat_has_every_cell(root, tables):
    found = list(products(root / "out.xml").values())
    rows = [(table, id_, row) for table in tables.values() for id_, row in table["rows"].items()]
    for product, (table, id_, row) in zip(found, rows, strict=True):
        assert texts(product, "PRODUCT_DETAILS/MANUFACTURER_PID") == [id_]
        own, remarks = features(product), "\n".join(texts(product, "PRODUCT_DETAILS/REMARKS"))
        for name, text in ((name, text) for name, text in row.items() if text not in ("", "[]")):
            value = _feature_text(own[name], table["columns"][name])
            assert value == text or (value.endswith("…") and text in remarks)


def _feature_text(feature, column):
    values, kind = texts(feature, "FVALUE"), feature.findtext("FVALUE_TYPE", None, BMECAT)
    if kind:
        return "..".join(values) if kind == "range" else f"[{', '.join(values)}]"
    return " ".join([values[0], *(text for text in texts(feature, "FVALUE_DETAILS") if text != column["deviation"])])


def test_bmecat_is_valid(root):
    etree.XMLSchema(etree.parse(official_schema("bmecat_2005_1.xsd"))).assertValid(etree.parse(root / "out.xml"))
