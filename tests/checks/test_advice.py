"""For the slips that are common, the finding says what to type."""

import pytest
from projects import findings, marked, only_finding


def table(cell="5", unit="mm"):
    return (
        f"title: T\ncolumns:\n  L:\n    unit: {unit}\n  kind: {{type: text}}\nrows:\n  a:\n    kind: x\n    L: {cell}\n"
    )


def ruled(rule, rows=None):
    body = "".join(f"    {line}\n" for line in rule.splitlines())
    return {"tables/t.yaml": rows or table(), "rules/r.yaml": f"rules:\n  r:\n    title: R\n    tables: [t]\n{body}"}


@pytest.mark.parametrize(
    ("cell", "advice"),
    [
        ("5 +0.1", "5 +0.1/0"),
        ("5 -0.1", "5 0/-0.1"),
        ("5 +0.1 -0.2", "5 +0.1/-0.2"),
        ("5-6", "5..6"),
        ("220 ±5 %", "220 ±11"),
        ("1 3/8 in", "1.375 in"),
        ("5*", "{value: 5, note: key}"),
        ("5 Q7", "type: text"),
        ("5]", "N·m"),
        ("n.a.", "n/a"),
        ("-", '"-"'),
        ("NaN", "Write a number"),
        ("true", "Write a number"),
        ("#ff0000", '"#ff0000"'),
    ],
)
def test_cells(tmp_path, cell, advice):
    assert advice in only_finding(tmp_path, {"tables/t.yaml": table(cell)}).help


@pytest.mark.parametrize(
    ("unit", "advice"),
    [("kNin", "kN·in"), ("KN", "kN"), ("ton", "ton(US)"), ("kgm", "kgf·m"), ("teeth", "{teeth: 1}")],
)
def test_units(tmp_path, unit, advice):
    assert advice in only_finding(tmp_path, {"tables/t.yaml": table(unit=unit)}).help


@pytest.mark.parametrize("unit", ["dB(A)", "€/m"])
def test_a_unit_that_only_counts_can_be_added(tmp_path, unit):
    assert findings(tmp_path, {"tables/t.yaml": table(unit=unit), "rules/r.yaml": "units: {dB(A): 1, €: 1}"}) == []


@pytest.mark.parametrize(
    ("row", "advice"),
    [
        ("{L: 1 m: 2}", "{L: 1, m: 2}"),
        ("{L: 1; m: 2}", "{L: 1, m: 2}"),
        ("{L=1, m=2}", "{L: 1, m: 2}"),
        ("{L: 1,250, m: 2,500}", "write 1250"),
        ("{L:\u00a01, m: 2}", "plain space"),
        ('{L: 1:30, m: "\\U99999999"}', ""),
    ],
)
def test_a_slip_in_a_row_is_one_finding(tmp_path, row, advice):
    finding = only_finding(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{L: , m: }}\nrows:\n  a: {row}\n"})
    assert (finding.code, finding.line, advice in finding.help) == ("source.syntax", 4, True)


def test_a_no_break_space_after_a_key_is_named(tmp_path):
    finding = only_finding(tmp_path, {"tables/t.yaml": table().replace("title: ", "title:\u00a0")})
    assert (finding.line, marked(finding)) == (1, "\u00a0")


@pytest.mark.parametrize(
    ("rule", "advice"),
    [
        ("require: kind == PVC", '"PVC" in quotes'),
        ("require: L > 1 mm AND L < 9 mm", "lower case"),
        ("require: L – 1 mm > L", "Write -"),
        ("require: 1 kg < 10 N", "9.80665"),
        ("require: 60 rpm < 7 rad/s", "360°"),
        ("require: log(10) > 1", "ln(x)"),
        ("let: {a: b, b: 2}\nrequire: a > 1", "Move b up"),
        ('expect: id = "a"', "designation"),
    ],
)
def test_rules(tmp_path, rule, advice):
    assert advice in only_finding(tmp_path, ruled(rule)).help


@pytest.mark.parametrize(
    ("condition", "note"),
    [
        ("L > 1 in", "5 mm > 1 in, that is 5 mm > 25.4 mm, is false"),
        ("not has(L) or L > 6 mm", "not has(L) or 5 mm > 6 mm is false"),
    ],
)
def test_a_failed_condition_is_easy_to_follow(tmp_path, condition, note):
    assert only_finding(tmp_path, ruled(f"require: {condition}")).notes == (note,)


def test_the_right_value_keeps_to_a_columns_significant_digits(tmp_path):
    rows = "title: T\ncolumns: {R: , x: }\nrows: {a: {R: 12.1, x: 12.2}, b: {R: 7.41, x: 7.41}, c: {R: 4.61, x: 4.61}}"
    assert only_finding(tmp_path, ruled("expect: R = x", rows)).expected == "12.2"


def test_a_sheet_is_told_to_name_its_product(tmp_path):
    files = {
        "catalog.yaml": "title: T",
        "tables/t.yaml": f"{table()}datasheets: rows\nsheet: s",
        "chapters/s.md": "{{ L }}",
    }
    assert only_finding(tmp_path, files).help == "Write product.L."
