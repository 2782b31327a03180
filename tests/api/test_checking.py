import pytest
from projects import write_project

import truesheet

TABLE = "title: Fuses\ncolumns: {I: {unit: A}}\nrows:\n  F1: {I: x}\n  F2: {I: y}\n"
FILES = {
    "catalog.yaml": "title: Fuses\nlanguages: [en, de]",
    "tables/t.yaml": TABLE,
    "catalog_src/other/catalog.yaml": "title: Other",
}


def test_a_project_is_found_from_a_folder_inside_it(tmp_path):
    write_project(tmp_path, FILES)
    project = truesheet.load(tmp_path / "catalog_src/demo/tables")
    assert (project.root, project.catalogs) == (tmp_path.resolve(), ("demo", "other"))


def test_options_choose_what_is_checked(tmp_path):
    project = write_project(tmp_path, FILES)
    counts = [truesheet.check(project, **options) for options in ({}, {"lang": "en"}, {"catalog": ["other"]})]
    assert [(report.errors, report.warnings, report.ok) for report in counts] == [
        (2, 1, False),
        (2, 0, False),
        (0, 0, True),
    ]


@pytest.mark.parametrize(("options", "said"), [({"catalog": "dmeo"}, "'demo'"), ({"lang": "fr"}, "en, de")])
def test_an_unusable_call_raises(tmp_path, options, said):
    with pytest.raises(truesheet.UsageError, match=said):
        truesheet.check(write_project(tmp_path, FILES), **options)


def test_what_is_no_project_raises(tmp_path):
    for path in (tmp_path, tmp_path / "gone"):
        with pytest.raises(truesheet.UsageError):
            truesheet.load(path)
    with pytest.raises(truesheet.UsageError, match="load"):
        truesheet.check(tmp_path)


def test_fingerprints_differ_and_survive_moved_lines(tmp_path):
    before = truesheet.check(write_project(tmp_path, FILES)).findings
    after = truesheet.check(write_project(tmp_path, {"tables/t.yaml": f"# A comment\n{TABLE}"})).findings
    assert [finding.line for finding in before] != [finding.line for finding in after]
    assert len({finding.fingerprint for finding in before}) == 3
    assert {finding.fingerprint for finding in before} == {finding.fingerprint for finding in after}
