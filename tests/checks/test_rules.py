import re

import pytest
from projects import findings, marked, only_finding, text, write_project

import truesheet

CHAINS = text("""
    title: Chains
    designation: "K{size}-{L:04}"
    columns:
      size: {}
      L: {unit: mm}
      link: {ref: links}
      p: {unit: mm}
      m: {unit: g, optional: true}
    groups:
      K6:
        shared: {size: 6, link: A, p: 18}
        rows:
          K6-0360: {L: 360, m: 300}
          K6-0900: {L: 900 ±5, m: 750}
          K6-1800: {L: 1800, m: 1.5 kg}
""")
LINKS = "title: Links\ncolumns: {p: {unit: mm}, m: {unit: g}}\nrows: {A: {p: 18, m: 15}, B: {p: 24, m: 33}}"
MASS = "let: {links: floor(L / p)}\nexpect: m = links * link.m"


def project(rule=MASS, old="", new="", **more):
    assert old in CHAINS
    body = "".join(f"    {line}\n" for line in rule.splitlines())
    rules = f"rules:\n  mass:\n    title: The mass is that of the links\n    tables: [chains]\n{body}"
    return {"tables/chains.yaml": CHAINS.replace(old, new), "tables/links.yaml": LINKS, "rules/r.yaml": rules, **more}


def test_a_sound_table_has_no_finding(tmp_path):
    assert findings(tmp_path, project()) == []


def test_expect_blames_the_cell_with_the_right_value_and_its_arithmetic(tmp_path):
    finding = only_finding(tmp_path, project(old="m: 750", new="m: 570"))
    assert (finding.code, finding.severity) == ("mass", "error")
    assert (finding.file, finding.line, finding.column) == ("catalog_src/demo/tables/chains.yaml", 14, 31)
    assert (finding.catalog, finding.table, finding.row, finding.field) == ("demo", "chains", "K6-0900", "m")
    assert (finding.found, finding.expected, finding.unit) == ("570", "750", "g")
    assert finding.message == "m of K6-0900 is 570 g, but the rule gives 750 g"
    assert finding.notes == ("links = floor(900 mm / 18 mm) = 50", "m = 50 · 15 g = 750 g")


def test_a_shared_cell_is_blamed_once(tmp_path):
    finding = only_finding(tmp_path, project("expect: p = link.p", "p: 18", "p: 81"))
    assert (finding.line, marked(finding), finding.group, finding.expected) == (11, "81", "K6", "18")
    assert finding.message.startswith("p of K6 is 81 mm")


def test_expect_compares_text_and_refs(tmp_path):
    finding = only_finding(tmp_path, project("expect: link = row(links, p=p)", "link: A", "link: B"))
    assert (finding.found, finding.expected) == ("B", "A")


@pytest.mark.parametrize(
    ("cell", "right", "tolerance", "expected"),
    [
        ("1300", "1300.5", None, None),
        ("1300", "1299.5", None, None),
        ("1300", "1300.51", None, "1301"),
        ("1.3 kN", "1300.5", None, None),
        ("1.3 kN", "1301", None, "1301"),
        ("1300.0", "1300.1", None, "1300.1"),
        ("1.3e3", "1350", None, None),
        ("1012", "1000", "1.2 %", None),
        ("1013", "1000", "1.2 %", "1000"),
        ("988", "1000", "1.2 %", None),
        ("10", "10.4", "1 %", None),
        ("1002", "1000", "0.002 kN", None),
        ("1003", "1000", "2 N", "1000"),
        ("10.1", "10", "1 digit", None),
        ("10.2", "10", "1 digit", "10.0"),
        ("1005", "1000", "[2 N, 0.5 %]", None),
        ("102", "100", "[2 N, 0.5 %]", None),
        ("1300", "1300.1", "0", "1300.1"),
        ("1300", "1300", "0", None),
    ],
)
def test_tolerances(tmp_path, cell, right, tolerance, expected):
    slack = f", tolerance: {tolerance}" if tolerance else ""
    files = {
        "tables/t.yaml": f"title: T\ncolumns: {{F: {{unit: N}}}}\nrows: {{A: {{F: {cell}}}}}",
        "rules/r.yaml": f"rules: {{r: {{title: R, tables: [t], expect: F = {right} N{slack}}}}}",
    }
    assert [finding.expected for finding in findings(tmp_path, files)] == ([expected] if expected else [])


def test_require_is_exact_and_shows_the_values(tmp_path):
    assert findings(tmp_path, project("require: L <= 100 * p")) == []
    finding = only_finding(tmp_path, project("require: L <= 100 * p - 0.001 mm\nseverity: warning"))
    assert (finding.severity, finding.line, marked(finding), finding.row) == ("warning", 15, "K6-1800", "K6-1800")
    assert finding.notes == ("1800 mm ≤ 100 · 18 mm - 0.001 mm, that is 1800 mm ≤ 1799.999 mm, is false",)


def test_a_warning_fails_only_a_strict_run(tmp_path):
    loaded = write_project(tmp_path, project("require: L < 1000 mm\nseverity: warning"))
    assert (truesheet.check(loaded).ok, truesheet.check(loaded, strict=True).ok) == (True, False)


def test_where_selects_rows_and_let_hides_a_column(tmp_path):
    rule = 'let: {p: 2 * p}\nwhere: group == "K6" and id != "K6-0360"\nrequire: L > 50 * p'
    assert [finding.row for finding in findings(tmp_path, project(rule))] == ["K6-0900", "K6-1800"]


@pytest.mark.parametrize("cell", [", m: n/a", ", m: on request", ", m: {text: Varies}", ""])
def test_a_missing_cell_skips_its_row_and_is_counted(tmp_path, cell):
    report = truesheet.check(write_project(tmp_path, project(old=", m: 300", new=cell)))
    assert (report.findings, report.skipped) == ((), 1)


def test_division_by_zero_is_an_error_at_the_row(tmp_path):
    finding = only_finding(tmp_path, project("require: abs(p / (L - 360 mm)) < 1\nseverity: warning"))
    assert (finding.code, finding.severity, marked(finding)) == ("mass", "error", "K6-0360")
    assert "division by zero" in finding.message


@pytest.mark.parametrize(
    ("rule", "code", "place"),
    [
        ("expect: m = L / p * link.p", "expression.dimension", "L / p * link.p"),
        ("expect: m = L / p * 0.15 N", "expression.dimension", "L / p * 0.15 N"),
        ("expect: mas = 1 g", "expression.name", "mas"),
        ("expect: m = link.mass", "expression.name", "mass"),
        ("expect: m = links.m", "expression.type", "links.m"),
        ("expect: m = 2 *", "expression.syntax", ""),
        ("expect: m + 1 g = 2 g", "rule.form", "m + 1 g = 2 g"),
        ("let: {n: L / q}\nexpect: m = n * link.m", "expression.name", "q"),
        ("where: L > 5\nrequire: L < p", "expression.dimension", "L > 5"),
        ("require: L", "expression.type", "L"),
        ("require: L < 2 m", "expression.unit", "2 m"),
        ("require: L < row(links, p=5 mm).p", "expression.value", "mass"),
        ("requires: L < p", "source.unknown-key", "requires"),
        ("require: L < p\nexpect: L = p", "source.conflict", "require"),
        ("require: L < p\ntolerance: 1 %", "source.conflict", "tolerance"),
        ("expect: L = p\ntolerance: 2 g", "rule.tolerance", "2 g"),
        ("expect: L = p\ntolerance: -2 %", "rule.tolerance", "-2 %"),
        ("require: L < p\nseverity: fatal", "source.value", "fatal"),
        ("series: {column: m, shape: linear}", "source.missing-key", "series"),
        ("series: {column: m, over: L, shape: lineal}", "source.value", "lineal"),
        ("series: {column: link, over: L, shape: linear}", "expression.type", "link"),
        ("series: {column: m, over: L, shape: contiguous}", "source.conflict", "over"),
    ],
)
def test_a_broken_rule_is_reported_once_and_blames_no_row(tmp_path, rule, code, place):
    finding = only_finding(tmp_path, project(rule))
    assert (finding.code, finding.file, marked(finding), finding.row) == (code, "rules/r.yaml", place, None)
    assert finding.help or "write" in finding.message


def test_a_column_of_ranges_read_as_numbers_is_the_rules_fault(tmp_path):
    finding = only_finding(tmp_path, project("require: L > p", "p: 18", "p: 17..19"))
    assert (finding.code, finding.file) == ("expression.value", "rules/r.yaml")
    finding = only_finding(tmp_path, project("require: m > 0 g", "m: 300", "m: 290..310"))
    assert (finding.code, finding.row) == ("mass", "K6-0360")


@pytest.mark.parametrize(("old", "new"), [("m: 750", "m: 7S0"), ("link: A", "link: C"), ("p: 18", "p: 1,800")])
def test_a_faulty_cell_raises_no_finding_of_a_rule(tmp_path, old, new):
    assert "." in only_finding(tmp_path, project(old=old, new=new)).code


def test_a_rule_applies_to_those_of_its_tables_that_the_catalog_has(tmp_path):
    other = {"catalog_src/other/catalog.yaml": "title: O\nrules: [r]", "catalog_src/other/tables/links.yaml": LINKS}
    files = project(**other)
    assert findings(tmp_path, files) == findings(tmp_path, files, catalog="other") == []
    finding = only_finding(tmp_path, {"rules/r.yaml": files["rules/r.yaml"].replace("[chains]", "[chains, chain]")})
    assert (finding.code, marked(finding)) == ("rule.table", "chain")


def test_a_rules_name_is_unique_and_has_no_dot(tmp_path):
    files = project()
    assert only_finding(tmp_path / "a", {**files, "rules/s.yaml": files["rules/r.yaml"]}).code == "rule.duplicate"
    dotted = {**files, "rules/r.yaml": files["rules/r.yaml"].replace("mass:", "chain.mass:")}
    assert only_finding(tmp_path / "b", dotted).code == "source.name"


def test_the_designation_must_spell_each_id(tmp_path):
    finding = only_finding(tmp_path, project(old="K6-0360", new="K6-360"))
    assert (finding.code, finding.line, finding.found, finding.expected) == (
        "table.designation",
        13,
        "K6-360",
        "K6-0360",
    )


def test_fingerprints_differ_and_survive_moved_lines(tmp_path):
    before = [finding.fingerprint for finding in findings(tmp_path, project("require: L < p"))]
    after = findings(tmp_path, project("require: L < p", "title:", "# moved\n\ntitle:"))
    assert ([finding.fingerprint for finding in after], len(set(before))) == (before, 3)


def waived(rule, rows, old="", new=""):
    return project(rule, old, new, **{"waivers.yaml": f"- {{rule: mass, table: chains, rows: {rows}, reason: Known.}}"})


def test_waivers_accept_findings_and_are_counted(tmp_path):
    pinned = waived(MASS, "{K6-0900: {found: 570, expected: 750}}", "m: 750", "m: 570")
    for files in (pinned, waived("require: L < 1000 mm", "[K6-1800]")):
        report = truesheet.check(write_project(tmp_path, files))
        assert (report.findings, report.waived) == ((), 1)


@pytest.mark.parametrize(
    ("rows", "new", "codes"),
    [
        ("{K6-0900: {found: 570, expected: 750}}", "m: 571", ["mass", "waiver.unused"]),
        ("{K6-0900: {found: 570, expected: 751}}", "m: 570", ["mass", "waiver.unused"]),
        ("{K6-0900: {found: 570, expected: 750}}", "m: 750", ["waiver.unused"]),
        ("{K6-0900: {found: 570 g, expected: 750.0}}", "m: 570", []),
        ("[K6-0900]", "m: 570", ["mass", "waiver.unpinned"]),
        ("{K6-0900: {found: 570, expected: 750}}", "m: 57O", ["table.cell"]),
    ],
)
def test_a_waiver_pins_its_values(tmp_path, rows, new, codes):
    assert [finding.code for finding in findings(tmp_path, waived(MASS, rows, "m: 750", new))] == codes


def test_an_idle_waiver_is_a_warning_and_each_needs_a_reason(tmp_path):
    finding = only_finding(tmp_path, waived("require: L > p", "[K6-1800]"))
    assert (finding.code, finding.severity, marked(finding)) == ("waiver.unused", "warning", "K6-1800")
    files = {**project("require: L < 1000 mm"), "waivers.yaml": "- {rule: mass, table: chains, rows: [K6-1800]}"}
    assert only_finding(tmp_path, files).code == "source.missing-key"


def erratum(fields, rule=MASS):
    return project(rule, **{"errata.yaml": f"- {{{fields}, reason: A typo.}}"})


def test_as_printed_puts_each_value_back_alone(tmp_path):
    entries = [("K6-0360", 30), ("K6-0900", 570)]
    errata = "".join(f"- {{table: chains, row: {r}, column: m, printed: {m}, reason: A typo.}}\n" for r, m in entries)
    assert findings(tmp_path, project(**{"errata.yaml": errata})) == []
    found = [(f.code, f.row, f.found, f.expected, marked(f)) for f in findings(tmp_path, {}, as_printed=True)]
    assert found == [("mass", "K6-0360", "30", "300", "30"), ("mass", "K6-0900", "570", "750", "570")]


def test_as_printed_takes_a_shared_cell(tmp_path):
    files = erratum("table: chains, group: K6, column: p, printed: 81", "expect: p = link.p")
    finding = only_finding(tmp_path, files, as_printed=True)
    assert (finding.code, finding.found, finding.expected) == ("mass", "81", "18")


def test_an_erratum_that_no_rule_catches_is_a_warning(tmp_path):
    files = erratum("table: links, row: B, column: m, printed: 3.3")
    finding = only_finding(tmp_path, files, as_printed=True)
    assert (finding.code, finding.severity) == ("errata.unguarded", "warning")


def test_a_text_erratum_is_only_listed(tmp_path):
    files = erratum('text: intro, printed: 760 N, correct: "{{ min(chains.m) }}"')
    assert findings(tmp_path, files, as_printed=True) == []


@pytest.mark.parametrize(
    ("fields", "code", "place"),
    [
        ("table: chain, row: K6-0360, column: m, printed: 1", "errata.unknown", "chain"),
        ("table: chains, row: K6-360, column: m, printed: 1", "errata.unknown", "K6-360"),
        ("table: chains, group: K6, column: m, printed: 1", "errata.unknown", "m"),
        ("table: chains, column: m, printed: 1", "source.missing-key", "{"),
        ("example: x, step: L, printed: 1", "errata.unknown", "x"),
    ],
)
def test_an_erratum_must_name_what_exists(tmp_path, fields, code, place):
    finding = only_finding(tmp_path, erratum(fields))
    assert (finding.code, marked(finding)) == (code, place)


def test_a_waiver_for_a_code_that_cannot_be_waived_says_so(tmp_path):
    files = waived("require: L > p", "[K6-1800]")
    files["waivers.yaml"] = re.sub(r"rule: [\w-]+", "rule: table.cell", files["waivers.yaml"])
    finding = only_finding(tmp_path, files)
    assert (finding.code, finding.message) == ("waiver.unused", "table.cell cannot be waived")
