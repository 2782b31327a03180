import json
import re
from urllib.parse import unquote

import pytest
from commands import official_schema, run
from exported import edit, replace_in
from PIL import Image
from projects import marked, write_project
from traded import PUMPS, SCHEMAS, SITE, list_etim_features, list_prices, list_products, read_export

import truesheet
from truesheet.api.exporting import export
from truesheet.exports import assortment, bmecat, bmecat_keys
from truesheet.quantities.trade_units import CURRENCIES
from truesheet.quantities.unit_codes import find_unit_code
from truesheet.quantities.unit_system import load_standard_units

FORMATS = pytest.mark.parametrize("format_", SCHEMAS)
US = {"catalog_src/us/catalog.yaml": "extends: demo\nomit: {pumps: P > 1 kW}\ndisplay: {mm: {unit: in, decimals: 1}}"}


@pytest.fixture
def root(tmp_path):
    return write_project(tmp_path, PUMPS).root


def change(root, file, old, new):
    replace_in(root / "catalog_src/demo" / file, old, new)


def write(root, format_, **options):
    return export(truesheet.load(root), format_, out=root / "out.xml", force=True, **{"catalog": "demo", **options})


def read(root, format_, is_validated=False, **options):
    exported = write(root, format_, **options)
    assert exported.report.ok, exported.report.findings
    return list_products(read_export((root / "out.xml").read_bytes(), format_ if is_validated else None))


def list_errors(root, format_):
    exported = write(root, format_)
    assert not exported.files and not (root / "out.xml").exists()
    errors = (each for each in exported.report.findings if each.severity == "error")
    return [(each.code, each.file.removeprefix("catalog_src/demo/"), each.line) for each in errors]


@FORMATS
def test_the_file_is_valid_and_always_the_same(root, format_):
    change(root, "tables/pumps.yaml", "label: Small", f"label: {'Small ' * 20}")
    change(root, "catalog.yaml", "[en, de]", "[en]")
    change(root, "catalog.yaml", "Wholesale Ltd", "Wholesale " * 9)
    read(root, format_, is_validated=True)
    assert run(root, "export", "--format", format_, "--out", "-").out == (root / "out.xml").read_text("utf-8")


@FORMATS
def test_a_product_comes_once_with_its_numbers_and_prices(root, format_):
    products = read(root, format_, is_validated=True)
    assert list(products) == ["0500", "0010", "0020", *["0090"] * (format_ == "bmecat")]
    pump = products["0010"]
    found = [pump.findtext(f".//{tag}") for tag in ("INTERNATIONAL_PID", "SUPPLIER_ALT_PID", "CUSTOMS_NUMBER", "TAX")]
    assert found == ["036000291452", "P 10", "08413700", "0.19"]
    assert list_prices(pump) == [("331.3", "EUR"), ("349", "CHF")]
    assert list_prices(products["0020"]) == [("12190.50", "EUR")]
    assert pump.xpath(".//DESCRIPTION_SHORT/text()") == ["P 10 – Pumps", "P 10 – Pumpen"]
    assert pump.xpath(".//REMARKS/text()") == ["Without tax.", "Ohne Steuer."]
    assert products["0500"].xpath("PRODUCT_REFERENCE/PROD_ID_TO/text() | .//INTERNATIONAL_PID") == ["0010"]


@FORMATS
def test_etim_features_of_each_type(root, format_):
    products = read(root, format_)
    assert products["0010"].xpath(".//REFERENCE_FEATURE_SYSTEM_NAME/text()") == ["ETIM-10.0"]
    assert products["0500"].findtext(".//REFERENCE_FEATURE_GROUP_ID") == "EC000002"
    assert list(list_etim_features(products["0010"]).values()) == [
        ["370"],
        ["-10", "60"],
        ["254"],
        ["EV000001"],
        ["true"],
    ]
    assert list(list_etim_features(products["0020"]).values())[:3] == [["1500"], ["40", "40"], ["-", "NA"]]


def test_bmecat_has_the_other_cells_of_a_price_list_as_features_and_a_price_on_request(root):
    pump = read(root, "bmecat")["0090"]
    assert pump.xpath(".//FID/text()") == ["P", "T", "L", "seal", "dry", "cost", "stock"]
    assert pump.xpath(".//PRODUCT_PRICE/@price_type") == ["on_request"] and list_prices(pump) == [(None, None)]
    assert list_etim_features(pump)["EF000005"] == ["-", "UN"]


def test_etim_says_at_the_cell_that_it_leaves_out_a_price_on_request(root):
    ran = run(root, "export", "--format", "etim")
    assert ran.status == 0 and "prices.yaml:15" in ran.err and "P 90 is left out" in ran.err
    assert "factors is left out" in ran.err and "'truesheet check' shows" not in ran.err
    assert "111.11" not in (root / "demo.xml").read_text("utf-8")


def test_two_columns_are_the_ends_of_a_range(root):
    ends = "{feature: EF000007, range: true}"
    change(root, "tables/hoses.yaml", "  pump: {", f"  a: {{etim: {ends}}}\n  b: {{etim: {ends}}}\n  pump: {{")
    change(root, "tables/hoses.yaml", "d: 25", "d: 25, a: 2, b: 1e1")
    assert list_etim_features(read(root, "etim")["0500"])["EF000007"] == ["2", "10"]
    change(root, "tables/hoses.yaml", "b: 1e1", "b: 1")
    assert [each.code for each in write(root, "etim").report.findings] == ["trade.etim"]


def test_naming_a_price_list_chooses_its_products_and_naming_any_table_exports_it(root):
    assert list(read(root, "bmecat", table="prices")) == ["0500", "0010", "0020", "0090"]
    assert list(read(root, "bmecat", only_datasheets=True)) == ["0010", "0020", "0090"]
    assert list(read(root, "bmecat", table="factors")) == ["water"]


def test_an_edition_omits_the_prices_of_what_it_omits_and_etim_keeps_its_units(root):
    write_project(root, US)
    products = read(root, "bmecat", catalog="us")
    assert list(products) == ["0500", "0010"]
    assert products["0010"].xpath(".//FEATURE[FID='L']/*[self::FVALUE or self::FUNIT]/text()") == ["10.0", "INH"]
    assert list_etim_features(read(root, "etim", catalog="us")["0010"])["EF000003"] == ["254"]


@FORMATS
def test_a_price_by_the_metre_gives_the_order_unit(root, format_):
    change(root, "tables/prices.yaml", "unit: €", "unit: €/m")
    assert list_errors(root, format_) == [("export.limit", "tables/prices.yaml", 9)]
    change(root, "tables/prices.yaml", "unit: CHF", "unit: CHF/m")
    assert read(root, format_, is_validated=True)["0500"].findtext(".//ORDER_UNIT") == "MTR"


@pytest.mark.parametrize(
    ("format_", "file", "old", "new", "error"),
    [
        ("etim", "catalog.yaml", "  date: 2027-01-01\n", "", ("export.missing", "catalog.yaml", 6)),
        ("etim", "catalog.yaml", "  buyer: Wholesale Ltd\n", "", ("export.missing", "catalog.yaml", 6)),
        ("etim", "catalog.yaml", "publisher: Pump & Co\n", "", ("export.missing", "catalog.yaml", 1)),
        ("etim", "tables/hoses.yaml", "etim: {class", "# {class", ("export.missing", "tables/hoses.yaml", 1)),
        ("etim", "tables/prices.yaml", "  0500:", "  # 0500:", ("export.missing", "tables/prices.yaml", 2)),
        ("bmecat", "tables/prices.yaml", "0500:", f"{'5' * 33}:", ("export.limit", "tables/prices.yaml", 16)),
        ("bmecat", "tables/prices.yaml", "unit: CHF", "unit: PLN", ("export.limit", "tables/prices.yaml", 9)),
        ("bmecat", "catalog.yaml", "[DE, AT]", "RS", ("export.limit", "catalog.yaml", 10)),
    ],
)
def test_what_a_format_lacks_is_an_error_at_the_place_to_add_it(root, format_, file, old, new, error):
    change(root, file, old, new)
    assert list_errors(root, format_) == [error]


def test_an_article_number_may_not_be_the_id_of_a_product_without_one(root):
    change(root, "tables/prices.yaml", "  0500:", "  # 0500:")
    change(root, "tables/prices.yaml", "0010:", "H 25:")
    assert list_errors(root, "bmecat") == [("trade.duplicate", "tables/prices.yaml", 13)]


def test_a_row_of_a_price_list_that_names_no_product_is_reported(root):
    change(root, "tables/prices.yaml", "product: H 25", "product: n/a")
    (*_, last) = write(root, "bmecat").report.findings
    assert (last.code, last.severity, last.row, marked(last)) == ("export.missing", "warning", "0500", "n/a")


def test_a_product_without_a_picture_has_the_photo_of_its_table(root):
    change(root, "tables/hoses.yaml", "title: Hoses", "title: Hoses\nfigure: [large, small pump]")
    assert read(root, "bmecat", lang="en")["0500"].xpath(".//MIME_SOURCE/text()") == [
        f"{SITE}demo/en/pictures/small%20pump.jpg",
        f"{SITE}demo/en/pictures/large.png",
    ]


@pytest.mark.parametrize(("format_", "kind"), [("bmecat", "detail"), ("etim", "MD12")])
def test_the_drawing_of_a_table_is_published_with_the_values_of_each_product(root, format_, kind):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 50"><text y="20">{{ L }}</text></svg>'
    (root / "catalog_src/demo/figures/plan.svg").write_text(svg)
    change(root, "tables/pumps.yaml", "title: Pumps", "title: Pumps\nfigure: plan")
    (file,) = read(root, format_, True, lang="en")["0010"].xpath(f".//*[*='{kind}']")
    path = "demo/en/pictures/p-10/plan.svg"
    assert SITE + path in file.itertext()
    if format_ == "etim":
        assert truesheet.build(truesheet.load(root), format="html", lang="en", jobs=1).ok
        assert ">254<" in (root / "build" / path).read_text("utf-8")


@FORMATS
def test_a_customs_code_is_exported_as_digits_and_a_price_of_0_with_a_warning(root, format_):
    change(root, "tables/prices.yaml", "eur: 19, customs: 39173900", "eur: 0.00, customs: 3917.39 00")
    assert read(root, format_)["0500"].findtext(".//CUSTOMS_NUMBER") == "39173900"
    (zero,) = (each for each in write(root, format_).report.findings if each.code == "trade.price")
    assert (zero.severity, marked(zero)) == ("warning", "0.00")


def test_a_picture_without_the_role_is_no_feature_and_a_note_names_the_role(root):
    change(root, "tables/pumps.yaml", "{role: image}", "{type: picture}")
    ran = run(root, "export", "--format", "bmecat", "--out", str(root / "out.xml"))
    assert "pumps.photo" in ran.out + ran.err and "role: image" in ran.out + ran.err
    assert "small pump" not in (root / "out.xml").read_text("utf-8")


@pytest.mark.parametrize(("printed", "sheets"), [("prices", "rows"), ("prices", "groups"), ("pumps", "rows")])
def test_a_default_datasheet_has_the_codes_of_a_printed_price_list(root, printed, sheets):
    (root / "catalog_src/demo/chapters").mkdir()
    (root / "catalog_src/demo/chapters/a.md").write_text(f"# Pumps\n\n```{{table}} {printed}\n```\n")
    change(root, "catalog.yaml", "title: Pumps", "title: Pumps\nchapters: [a]")
    change(root, "tables/pumps.yaml", "datasheets: rows", f"datasheets: {sheets}")
    assert truesheet.build(truesheet.load(root), format="html", only="datasheets", lang="de", jobs=1).ok
    page = (root / f"build/demo/de/datasheets/{'p-10' if sheets == 'rows' else 'small'}.html").read_text("utf-8")
    text = re.sub("<[^>]*>", "", page.partition("<main")[2].partition("</main>")[0])
    assert [each in text for each in ("Artikelnummer", "0010", "036000291452")] == [printed == "prices"] * 3


def test_bmecat_warns_of_what_it_can_do_without_and_holds_no_date_of_its_own(root):
    write_project(root, {"catalog.yaml": "title: Pumps"})
    change(root, "tables/prices.yaml", "  0500:", "  # 0500:")
    warnings = write(root, "bmecat").report.findings
    assert [(each.code, each.severity) for each in warnings] == [("export.missing", "warning")] * 3
    assert [marked(each) for each in warnings[1:]] == ["product", "product"] and "site" in warnings[0].help
    assert list_prices(read(root, "bmecat", is_validated=True)["H 25"]) == [(None, None)]
    assert not re.search("DATE|MIME", (root / "out.xml").read_text("utf-8"))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = tmp_path_factory.mktemp("pumps")
    write_project(root, PUMPS)
    change(root, "tables/prices.yaml", "stock: B", 'stock: "</script><!-- & B"')
    assert truesheet.build(truesheet.load(root), format="html", jobs=1).ok
    return root


def read_product_data(file):
    (text,) = re.findall('<script type="application/ld\\+json">(.*?)</script>', file.read_text("utf-8"))
    assert "<" not in text
    return json.loads(text)


@FORMATS
def test_each_address_is_a_file_of_the_built_site(built, format_):
    pump = read(built, format_)["0010"]
    addresses = pump.xpath(".//MIME_SOURCE/text() | .//UDX.EDXF.MIME_SOURCE/text()")
    assert addresses[:2] == [f"{SITE}demo/{code}/pictures/small%20pump.jpg" for code in ("en", "de")]
    assert [address.rpartition(".")[2] for address in addresses[2:]] == ["pdf", "pdf", "html", "html"]
    # The PDF of a datasheet lies beside its page.
    paths = (unquote(address.removeprefix(SITE)).replace(".pdf", ".html") for address in addresses)
    assert all((built / "build" / path).is_file() for path in paths)
    with Image.open(built / "build/demo/de/pictures/large.png") as picture:
        assert (picture.format, picture.size) == ("PNG", (600, 400))


def test_a_datasheet_page_describes_its_product(built):
    data = read_product_data(built / "build/demo/de/datasheets/p-20.html")
    assert [data[key] for key in ("@type", "name", "sku", "gtin13")] == ["Product", "P 20", "0020", "4006381333931"]
    assert data["offers"] == [{"@type": "Offer", "price": "12190.50", "priceCurrency": "EUR"}]
    assert (data["url"], data["brand"]["name"]) == (f"{SITE}demo/de/datasheets/p-20.html", "Pump & Co")
    values = {each["name"]: (each["value"], each.get("unitCode")) for each in data["additionalProperty"]}
    assert (values["Leistung"], values["stock"]) == (("1.5", "KWT"), ("</script><!-- & B", None))
    assert "222.22" not in json.dumps(data)
    assert "offers" not in read_product_data(built / "build/demo/en/datasheets/p-90.html")


def test_a_page_tells_nothing_of_an_unprinted_price_list_or_an_omitted_row(root):
    change(root, "tables/pumps.yaml", "datasheets: rows", "datasheets: groups")
    change(root, "catalog.yaml", "[en, de]", "[en]\nchapters: [range]\nomit: {pumps: id == 'P 20'}")
    project = write_project(root, {"chapters/range.md": "# Pumps\n\n```{table} pumps\n```\n"})
    assert truesheet.build(project, format="html", only="datasheets", jobs=1).ok
    data = read_product_data(root / "build/demo/en/datasheets/small.html")
    assert (data["@type"], [each["sku"] for each in data["hasVariant"]]) == ("ProductGroup", ["P 10"])
    assert not re.search("331|036000|stock", json.dumps(data))


@pytest.mark.parametrize("options", [("--out", "t.xlsx"), ("--out", "t.csv"), ("--out", "t.csv", "--lang", "de")])
def test_codes_keep_their_zeros_through_a_spreadsheet(root, options):
    table = root / "catalog_src/demo/tables/prices.yaml"
    assert run(root, "export", "--table", "prices", *options).status == 0
    if options[1] == "t.xlsx":
        edit(root / "t.xlsx", "prices", {"C5": "012345678905"})
    else:
        replace_in(table, "036000291452", "012345678905")
    ran = run(root, "import", options[1], "--catalog", "demo", "--table", "prices", "--force")
    assert ran.status == 0, ran.err
    assert "gtin: {type: gtin}" in table.read_text("utf-8")
    products = read(root, "bmecat")
    assert products["0010"].xpath(".//INTERNATIONAL_PID/text() | .//CUSTOMS_NUMBER/text()") == [
        "036000291452",
        "08413700",
    ]
    assert products["0090"].findtext(".//INTERNATIONAL_PID") == "00000096385074"
    assert products["0500"].findtext(".//INTERNATIONAL_PID") == ("012345678905" if options[1] == "t.xlsx" else None)


@FORMATS
def test_the_lists_of_codes_agree_with_the_schema(format_):
    known = set(re.findall(r'enumeration value="(\w+)"', official_schema(SCHEMAS[format_]).read_text("latin-1")))
    assert known >= {*bmecat_keys._LANGUAGES.values(), "und", *assortment._ORDER_UNITS}
    lacking = {code for code in CURRENCIES if code.isalpha()} - known
    assert lacking == (set(bmecat._NEW_CURRENCIES) if format_ == "bmecat" else set())


@pytest.mark.parametrize(
    ("unit", "code"),
    [("kgm²", "B32"), ("m·N", "NU"), ("L/h", "E32"), ("mL", "MLT"), ("W/(K·m)", "D53"), ("m·m", "MTK"), ("HRC", None)],
)
def test_a_unit_has_its_code_however_it_is_spelt(unit, code):
    assert find_unit_code(load_standard_units().parse(unit)) == code
