import pytest
from projects import findings, marked, only_finding, text, write_project

from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.resolve.catalog import resolve
from truesheet.resolve.order_codes import parse_code

CODES = text("""
    hose:
      title: Order code
      pattern: "H{cover}{size}L{L:04}{end}"
      fields:
        cover: {label: Cover, values: {R: Rubber, S: Steel}}
        size: {label: Size, ref: sizes}
        L: {label: Length, unit: mm, min: 100}
        end: {label: End, values: {"": Plain, F: Flanged}}
      verdicts:
        - {require: "L in rows(stock, size=size).L", label: Stock length, severity: warning}
        - L <= size.L_max
      examples: [HR25L0500F]
""")
FILES = {
    "tables/sizes.yaml": "title: Sizes\ncolumns: {L_max: {unit: m}}\nrows: {25: {L_max: 2}, 250: {L_max: 20}}",
    "tables/stock.yaml": "title: Stock\ncolumns: {size: {ref: sizes}, L: {unit: mm}}\nrows: {a: {size: 25, L: 500}}",
    "codes.yaml": CODES,
}


def reading(root, code, files=FILES):
    sources = read_sources(write_project(root, files).root)
    return parse_code(resolve(sources.catalogs["demo"], Collector()).order_codes["hose"], code)


def test_a_valid_code_is_taken_apart(tmp_path):
    assert findings(tmp_path, FILES) == []
    found = reading(tmp_path, "HS25L0500")
    assert (found.status, [piece.text for piece in found.pieces]) == ("valid", ["H", "S", "25", "L", "0500", ""])


@pytest.mark.parametrize(
    ("code", "status", "said"),
    [
        ("HR25L0600", "on request", "600 mm in [500 mm]"),
        ("HR250L0500", "on request", "500 mm in []"),
        ("HR250L12000F", "on request", "12000 mm"),
        ("HR25L2001", "invalid", "2001 mm ≤ 2 m"),
        ("HR25L0099", "invalid", "at least 100 mm"),
        ("HX25L0500", "invalid", "after 'H' comes cover (one of R, S)"),
        ("HR26L0500", "invalid", "size (one of 25, 250)"),
        ("HR25L500", "invalid", "L (4 digits)"),
        ("HR25L00500", "invalid", "comes the end"),
        ("HR25", "invalid", "the code ends there"),
    ],
)
def test_a_code_that_is_not_valid_has_its_reason(tmp_path, code, status, said):
    found = reading(tmp_path, code)
    assert found.status == status
    assert said in found.reasons[0].detail


def test_a_code_that_parses_two_ways_is_an_error(tmp_path):
    codes = CODES.replace("{size}L{L:04}", "{size}{L}").replace("HR25L0500F", "HR25500").replace("250", "255")
    files = {**FILES, "codes.yaml": codes, "tables/sizes.yaml": FILES["tables/sizes.yaml"].replace("250", "2")}
    assert "two ways" in only_finding(tmp_path, files).message


@pytest.mark.parametrize(
    ("old", "new", "code", "severity", "place"),
    [
        ("HR25L0500F", "HR25L0500X", "code.example", "error", "HR25L0500X"),
        ("HR25L0500F", "HR25L0600F", "code.example", "warning", "HR25L0600F"),
        ("{cover}", "{kover}", "code.pattern", "error", "kover"),
        ("{end}", "", "code.pattern", "error", "end"),
        ("ref: sizes", "ref: size", "table.ref", "error", "size"),
        ("size.L_max", "size.L", "expression.name", "error", "L"),
    ],
)
def test_one_fault_gives_one_finding(tmp_path, old, new, code, severity, place):
    finding = only_finding(tmp_path, {**FILES, "codes.yaml": CODES.replace(old, new)})
    assert (finding.code, finding.severity, marked(finding)) == (code, severity, place)
