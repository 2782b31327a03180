import json
import re

import pytest
from commands import run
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


MODULAR = text("""
    hose:
      title: Order code
      pattern: "H{size}{cover}{L:03}{options}"
      fields:
        size: {label: Size, ref: [sizes, stock]}
        cover: {label: Cover, values: {R: Rubber, S: Steel}, optional: true, prefix: /}
        L: {label: Length, unit: mm, min: 100, optional: true, prefix: "-L", default: 500}
        options: {label: Options, values: {BR: Braid, BR20: Heavy braid, TF: Tested}, many: true, prefix: /}
      verdicts:
        - {require: 'not ("BR" in options and "BR20" in options)', label: One braid}
        - {require: 'not has(cover) or cover == "R" or has(options)', label: Steel needs an option}
        - {require: count(options) < 2 or L > 500 mm, label: Standard, severity: warning}
      examples: [H25/R/BR20]
""")


@pytest.mark.parametrize(
    ("code", "status", "said"),
    [
        ("H25", "valid", ""),
        ("Ha/R", "valid", ""),
        ("H250/S-L600/TF/BR20", "valid", ""),
        ("H25/BR20/TF", "on request", "Standard"),
        ("H25/S", "invalid", "Steel needs an option"),
        ("H25/BR/BR20", "invalid", "One braid"),
        ("H25/TF/TF", "invalid", "options has TF twice"),
        ("H25-L050", "invalid", "at least 100 mm"),
        ("H25/R/", "invalid", "L ('-L' and 3 digits) or options (one of /BR, /BR20, /TF) or the end, not '/'"),
        ("H25/TF/R", "invalid", "after 'H25/TF' comes options"),
        ("H25" + "/TF" * 65, "invalid", "twice"),
    ],
)
def test_optional_and_repeated_fields(tmp_path, code, status, said):
    found = reading(tmp_path, code, {**FILES, "codes.yaml": MODULAR})
    assert found.status == status
    assert said in "".join(map(str, found.reasons))


def test_a_value_that_two_fields_allow_is_ambiguous(tmp_path):
    found = reading(tmp_path, "H25/R", {**FILES, "codes.yaml": MODULAR.replace("TF: Tested", "R: Rolled")})
    assert str(found.reasons[0]) == "it can be read two ways: as size 25, cover /R and as size 25, options /R"


def test_a_verdict_that_reads_a_field_which_is_left_out_says_so(tmp_path):
    found = reading(tmp_path, "H25", {**FILES, "codes.yaml": MODULAR.replace("not has(cover) or ", "")})
    assert found.status == "invalid"
    assert "cover is not given" in str(found.reasons[0])


@pytest.mark.parametrize(
    ("field", "verdict", "codes"),
    [
        ("ref: sizes", "x.L_max < 5 m", {"H": "valid", "H.25": "valid", "H.25.250": "invalid"}),
        ("unit: mm, max: 50", "sum(x) < 60 mm", {"H": "valid", "H.51": "invalid", "H.40": "valid"}),
        ("type: text", "count(x) == 2", {"H.ab.c": "valid", "H.abc": "invalid", "H" + ".a" * 99: "invalid"}),
    ],
)
def test_rows_numbers_and_texts_repeat(tmp_path, field, verdict, codes):
    fields = f"{{x: {{label: X, many: true, prefix: ., {field}}}}}"
    files = {**FILES, "codes.yaml": f"hose: {{title: T, pattern: 'H{{x}}', fields: {fields}, verdicts: [{verdict}]}}"}
    assert {code: reading(tmp_path, code, files).status for code in codes} == codes


def test_a_field_that_may_be_left_out_has_no_empty_value(tmp_path):
    found = only_finding(tmp_path, {**FILES, "codes.yaml": CODES.replace("label: End,", "label: End, many: true,")})
    assert (found.code, marked(found)) == ("source.conflict", "values")


def test_the_command_and_the_diagram_explain_them(tmp_path):
    assert findings(tmp_path, {**FILES, "codes.yaml": MODULAR, "chapters/c.md": "# C\n```{order-code} hose\n```"}) == []
    fields = json.loads(run(tmp_path, "code", "H25/BR20/TF", "--format", "json").out)["fields"]
    assert fields["options"] == {"text": "/BR20/TF", "label": "Options", "meaning": "Heavy braid; Tested"}
    assert [(fields[name]["text"], fields[name]["meaning"][:3]) for name in ("cover", "L")] == [("", "no"), ("", "500")]
    assert run(tmp_path, "build", "--format", "html", "--jobs", "1").status == 0
    page = "".join(path.read_text("utf-8") for path in tmp_path.rglob("*.html"))
    assert re.findall(r'class="field"[^>]*>([^<]*)', page)[:4] == ["25", "/R", "[-L___]", "/BR20"]
