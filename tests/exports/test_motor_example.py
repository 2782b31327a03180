"""What a wholesaler reads from the example's exports is what its sources say."""

import pytest
from ruamel.yaml import YAML
from traded import SCHEMAS, list_etim_features, list_prices, list_products, read_export

import truesheet
from truesheet.api.exporting import export
from truesheet.api.starting import start_project


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    start_project(folder := tmp_path_factory.mktemp("motors") / "project", example="motors")
    return folder


def read_table(root, name):
    """As texts, and not through truesheet."""
    return YAML(typ="base").load(root / f"catalog_src/motors/tables/{name}.yaml")


@pytest.mark.parametrize("format_", SCHEMAS)
def test_the_export_is_valid_and_each_price_gtin_and_feature_reads_back(root, format_):
    exported = export(truesheet.load(root), format_, out=root / f"{format_}.xml")
    assert exported.report.ok
    products = list_products(read_export((root / f"{format_}.xml").read_bytes(), format_))
    table, prices = read_table(root, "motors"), read_table(root, "prices")["rows"]
    motors = {id_: group["shared"] | row for group in table["groups"].values() for id_, row in group["rows"].items()}
    features = {name: column["etim"] for name, column in table["columns"].items() if "etim" in column}
    assert len(prices) == len(motors) > 20 and len(features) > 3
    for article, row in prices.items():
        if row["price"] == "on request" and format_ == "etim":
            assert [finding.row for finding in exported.report.findings] == [article]
            continue
        product, motor = products.pop(article), motors[row["motor"]]
        assert list_prices(product) == [(None, None) if row["price"] == "on request" else (row["price"], "EUR")]
        found = [product.findtext(f".//{tag}") for tag in ("SUPPLIER_ALT_PID", "INTERNATIONAL_PID", "CUSTOMS_NUMBER")]
        assert found == [row["motor"], row["gtin"], row["customs"]]
        assert list_etim_features(product) == dict(expect(motor[name], etim) for name, etim in features.items())
        assert product.xpath("count(.//MIME | .//UDX.EDXF.MIME)") == 4
        assert not product.xpath(".//FID[. = 'prices.P']")
    for row in read_table(root, "options")["rows"].values():
        assert list_prices(products.pop(row["article"])) == [(row["price"], "EUR")]
    assert not any(product.xpath(".//PRICE_AMOUNT | .//INTERNATIONAL_PID") for product in products.values())


def expect(cell, etim):
    text = cell["value"] if isinstance(cell, dict) else cell
    return (etim, [text]) if isinstance(etim, str) else (etim["feature"], [etim["values"][text]])
