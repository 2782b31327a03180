"""Rules that are not applied, and tables and chapters that are not printed."""

import pytest
from projects import findings, only_finding, write_project

import truesheet

TABLE = "title: T\ncolumns: {d: {unit: mm}}\nrows: {A: {d: 8}}"
OTHER = "catalog_src/other/catalog.yaml"
FILES = {
    "catalog.yaml": "title: D\nrules: [r]",
    "tables/t.yaml": TABLE,
    "rules/r.yaml": "rules: {positive: {title: P, tables: [t], require: d > 0}}",
    "rules/x.yaml": "units: {kp: 9.80665 N}",
}


@pytest.mark.parametrize("is_chosen", [False, True])
@pytest.mark.parametrize(
    ("path", "settings", "more"),
    [
        ("catalog_src/demo/catalog.yaml", "title: D", {}),
        (OTHER, "title: O", {"catalog_src/other/tables/t.yaml": TABLE}),
        (OTHER, "extends: demo\nrules: [x]", {}),
    ],
)
def test_a_rule_for_a_table_must_be_listed_or_left_out_on_purpose(tmp_path, path, settings, more, is_chosen):
    catalog = path.split("/")[1] if is_chosen else None
    finding = only_finding(tmp_path, {**FILES, **more, path: settings}, catalog=catalog)
    assert (finding.code, finding.severity, finding.file) == ("rule.unlisted", "warning", path)
    assert findings(tmp_path, {path: f"{settings}\nwithout_rules: [r]"}, catalog=catalog) == []


def test_another_table_of_the_same_name_needs_no_such_rule(tmp_path):
    files = {**FILES, OTHER: "title: O", "catalog_src/other/tables/t.yaml": TABLE.replace("d:", "width:")}
    assert findings(tmp_path, files) == []


@pytest.mark.parametrize("name", ["absent", "r"])
def test_what_is_left_out_must_exist_and_not_be_listed(tmp_path, name):
    finding = only_finding(tmp_path, {**FILES, "catalog.yaml": f"title: D\nrules: [r]\nwithout_rules: [{name}]"})
    assert (finding.code, finding.line) == ("catalog.rules", 3)


@pytest.mark.parametrize("catalog", [None, "demo"])
def test_what_is_not_printed_gets_a_note(tmp_path, catalog):
    files = {
        "catalog.yaml": "title: D\nchapters: [a]",
        OTHER: "extends: demo\nchapters: [theirs]",
        "chapters/a.md": '# A\n\n{{ quoted["A"].d }}\n\n```{table} shown\n```',
        **{f"chapters/{name}.md": "# B" for name in ("theirs", "forgotten")},
        **{f"tables/{name}.yaml": TABLE for name in ("quoted", "named", "idle")},
        "tables/shown.yaml": "title: S\ncolumns: {part: {ref: named}}\nrows: {B: {part: A}}",
        "tables/sheets.yaml": f"{TABLE}\ndatasheets: rows",
    }
    report = truesheet.check(write_project(tmp_path, files), catalog=catalog)
    assert report.findings == ()
    paths = ["catalog_src/demo/chapters/forgotten.md", "catalog_src/demo/tables/idle.yaml"]
    assert [remark.partition(" is not printed")[0] for remark in report.remarks] == paths
