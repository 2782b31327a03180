import pytest
from projects import marked, only_finding

PARTS = "title: Parts\ncolumns: {x: {}}\nrows: {a: {x: 1}}"
SOUND = "combine: {p: parts}\ndesignation: K{p}\n"


@pytest.mark.parametrize(
    ("body", "code", "place"),
    [
        ("combine: {p: parts}", "source.missing-key", "combine"),
        ("combine: {}\ndesignation: K", "source.value", "combine"),
        ("combine: [parts]\ndesignation: K", "source.value", None),
        ("combine: {p: []}\ndesignation: K", "source.value", None),
        ("combine: {p: {a: parts}}\ndesignation: K", "source.value", None),
        ("combine: {p: [parts, parts]}\ndesignation: K", "source.value", "parts"),
        ("combine: {id: parts}\ndesignation: K", "source.name", "id"),
        ("combine: {a-b: parts}\ndesignation: K", "source.name", "a-b"),
        ("combin: {p: parts}\ndesignation: K\ncolumns: {}", "source.unknown-key", "combin"),
        (SOUND + "rows: {a: {}}", "source.conflict", "combine"),
        (SOUND + "datasheets: groups", "source.conflict", "groups"),
        (SOUND + "wher: p.x > 1", "source.unknown-key", "wher"),
        (SOUND + "where: p.x >", "expression.syntax", None),
        (SOUND + "columns: {x: {unit: mm}}", "source.conflict", "x"),
        (SOUND + "columns: {p: {unit: mm}}", "source.conflict", "unit"),
        (SOUND + "columns: {p: {ref: kits}}", "source.conflict", "ref"),
        (SOUND + "notes: {n: New}\nid: {row_notes: {Kb: n}}", "table.note", "Kb"),
        ("where: x > 1\ncolumns: {x: {}}\nrows: {a: {x: 1}}", "source.conflict", "where"),
        ("columns: {x: {ref: []}}\nrows: {a: {x: a}}", "source.value", None),
    ],
)
def test_a_slip_has_one_finding(tmp_path, body, code, place):
    found = only_finding(tmp_path, {"tables/parts.yaml": PARTS, "tables/kits.yaml": f"title: Kits\n{body}"})
    assert found.code == code
    assert place in (None, marked(found))
