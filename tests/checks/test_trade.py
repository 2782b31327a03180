import pytest
from projects import findings, marked, only_finding
from traded import PUMPS

PRICES, PUMP_TABLE = "tables/prices.yaml", "tables/pumps.yaml"


def changed(file, old, new):
    assert PUMPS[file].count(old) == 1, old
    return PUMPS | {file: PUMPS[file].replace(old, new)}


def test_sound_trade_data_has_no_finding(tmp_path):
    assert findings(tmp_path, PUMPS) == []


@pytest.mark.parametrize(
    ("written", "expected", "advice"),
    [
        ("4006381333932", "4006381333931", "4006381333931"),
        ("4 006381 333931", "4006381333931", "4006381333931"),
        ("12345678905", None, "012345678905"),
        ("400638133", None, "source"),
        ("4.00638E+12", None, "digits"),
        ("٤٠٠٦٣٨١٣", None, "digits"),
    ],
)
def test_a_wrong_gtin(tmp_path, written, expected, advice):
    finding = only_finding(tmp_path, changed(PRICES, "4006381333931", written))
    assert (finding.code, marked(finding), finding.row, finding.expected) == ("trade.gtin", written, "0020", expected)
    assert advice in finding.help


@pytest.mark.parametrize(
    ("file", "old", "new", "code", "place"),
    [
        (PRICES, "4006381333931", "0036000291452", "trade.duplicate", "0036000291452"),
        (PRICES, "product: P 20", "product: P 10", "trade.duplicate", "P 10"),
        (PRICES, "unit: CHF", "unit: EUR", "trade.duplicate", "349"),
        (PRICES, "unit: CHF", "unit: $", "trade.price", "chf"),
        (PRICES, "unit: CHF, ", "", "trade.price", "chf"),
        (PRICES, "eur: 19", "eur: 19..21", "trade.price", "19..21"),
        (PRICES, "eur: 19", "eur: -19", "trade.price", "-19"),
        (PRICES, "39173900", "3917390O", "trade.customs", "3917390O"),
        (PRICES, "08413700", "8413700", "trade.customs", "8413700"),
        (PRICES, "describes: product", "describes: produkt", "trade.describes", "produkt"),
        (PRICES, "describes: product", "describes: stock", "trade.describes", "stock"),
        (PRICES, "[pumps, hoses]", "[pumps, hoses, prices]", "trade.describes", "product"),
        (PRICES, "{role: customs}", "{role: customs, unit: kg}", "source.conflict", "unit"),
        (PRICES, "{role: customs}", "{role: price, type: text}", "source.conflict", "role"),
        (PRICES, "{type: gtin}", "{type: gtin, translate: true}", "source.conflict", "translate"),
        (PUMP_TABLE, "seal: FKM", "seal: EPDM", "trade.etim", "EPDM"),
        (PUMP_TABLE, "T: 40", "T: ≥ 40", "trade.etim", "≥ 40"),
        (PUMP_TABLE, "unit: W}", "unit: V}", "trade.etim", "EF000001"),
        (PUMP_TABLE, "etim: EF000003", "etim: EF000002", "trade.duplicate", "EF000002"),
        (PUMP_TABLE, "etim: EF000003", "etim: EF3", "source.value", "EF3"),
        (PUMP_TABLE, "EV000002", "FKM", "source.value", "FKM"),
        (PUMP_TABLE, "EC000001", "000001", "source.value", "000001"),
        (PUMP_TABLE, "photo: large", "photo: larg", "chapter.unknown", "larg"),
        ("catalog.yaml", "2027-01-01", "2027-02-30", "source.value", "2027-02-30"),
        ("catalog.yaml", "19 %", "19", "source.value", "19"),
        ("catalog.yaml", "AT]", "UK]", "source.value", "UK"),
        ("catalog.yaml", "https://example.com/range", "example.com", "source.value", "example.com"),
    ],
)
def test_one_fault_is_one_finding_at_its_place(tmp_path, file, old, new, code, place):
    finding = only_finding(tmp_path, changed(file, old, new))
    assert (finding.code, marked(finding)) == (code, place)


def test_an_article_number_that_a_group_shares_is_a_duplicate(tmp_path):
    table = "title: T\ncolumns: {no: {role: article}}\ngroups: {g: {shared: {no: 007}, rows: {a: {}, b: {}}}}"
    finding = only_finding(tmp_path, {"tables/t.yaml": table})
    assert (finding.code, marked(finding), finding.row) == ("trade.duplicate", "007", "b")
