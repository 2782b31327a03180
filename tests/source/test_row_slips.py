"""A slip in a row gets one finding, in its own line, with advice that mends it."""

import pytest
from projects import findings, marked, only_finding

TABLE = "title: T\ncolumns: {{d: {{}}, m: {{}}}}\nrows:\n{}\n"


def with_rows(*rows):
    return {"tables/t.yaml": TABLE.format("\n".join(rows))}


def around(row):
    return with_rows("  A: {d: 1, m: 2}", row, "  Z: {d: 9, m: 8}")


@pytest.mark.parametrize(
    ("typed", "id_"),
    [
        ("B: {d: 1, m: 2},", "B"),
        ("B: {d: 1, m: 2};", "B"),
        ("B: d: 1, m: 2}", "B"),
        ("B:{d: 1, m: 2}", "B"),
        ("B 2 {d: 1, m: 2}", "B 2"),
        ("[B]: {d: 1, m: 2}", '"[B]"'),
        ("Screw #4: {d: 1, m: 2}", '"Screw #4"'),
        ("!B: {d: 1, m: 2}", '"!B"'),
        ("Type: B: {d: 1, m: 2}", '"Type: B"'),
        ('"B: {d: 1, m: 2}', '"B"'),
    ],
)
def test_the_advice_is_the_row_as_it_was_meant(tmp_path, typed, id_):
    finding, meant = only_finding(tmp_path, around(f"  {typed}")), f"{id_}: {{d: 1, m: 2}}"
    assert (finding.line, finding.help) == (5, f"Type the line like this: {meant}")
    assert findings(tmp_path, around(f"  {meant}")) == []


def test_between_braces_the_comma_after_a_row_is_not_blamed(tmp_path):
    found = findings(tmp_path, with_rows("  {", "  A: {d: 1, m: 2}", "  B: {d: 1, m: 2},", "  Z: {d: 9, m: 8}}"))
    assert found
    assert not any("B: {d: 1, m: 2}" in (each.help or "") for each in found)


@pytest.mark.parametrize(
    ("indents", "line"),
    [((2, 0, 2), 5), ((3, 2, 2), 4), ((1, 2, 2), 4), ((2, 3, 2), 5), ((2, 1, 2), 5), ((2, 2, 3), 6)],
)
def test_the_row_whose_indent_is_the_odd_one_is_named(tmp_path, indents, line):
    rows = (f"{' ' * indent}{id_}: {{d: 1, m: 2}}" for indent, id_ in zip(indents, "ABC", strict=True))
    assert only_finding(tmp_path, with_rows(*rows)).line == line


def test_a_first_word_that_yaml_takes_as_an_anchor_is_a_warning_unless_it_is_used(tmp_path):
    finding = only_finding(tmp_path, around("  &B 1: {d: 1, m: 2}"))
    assert (finding.code, finding.severity, marked(finding)) == ("source.anchor", "warning", "&B")
    assert findings(tmp_path, around("  B: {d: &size 1, m: *size}")) == []


@pytest.mark.parametrize(
    ("one", "other"), [("B 1", "B\u00a01"), ("B  1", "B 1"), ("B\u200b1", "B\u00ad1"), ("B", '"B "')]
)
def test_ids_that_look_alike_are_a_warning(tmp_path, one, other):
    finding = only_finding(tmp_path, with_rows(f"  {one}: {{d: 1, m: 2}}", f"  {other}: {{d: 1, m: 3}}"))
    assert (finding.code, finding.severity) == ("source.duplicate-key", "warning")


def test_ids_that_a_reader_can_tell_apart_are_none(tmp_path):
    assert findings(tmp_path, with_rows(*(f"  {id_}: {{d: 1, m: 2}}" for id_ in ("B1", "B 1", "Ä1", "A1")))) == []
