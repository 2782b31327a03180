"""Each public function, keyword and attribute."""

import pikepdf
import pytest

import truesheet

ONE_SHEET = {"catalog": "chains", "lang": "en", "product": "G8-06"}


def test_load(root, monkeypatch):
    project = truesheet.load(path=str(root / "rules"))
    assert isinstance(project, truesheet.Project)
    assert (project.root, project.catalogs) == (root.resolve(), ("chains", "chains-us"))
    monkeypatch.chdir(root)
    assert truesheet.load() == project
    with pytest.raises(truesheet.UsageError):
        truesheet.load(root / "absent")


def test_check(mistyped):
    report = truesheet.check(project=truesheet.load(mistyped), catalog=["chains"], lang=["en"], coverage=False)
    assert isinstance(report, truesheet.Report)
    assert (report.ok, report.errors, report.waived, report.skipped, report.strict) == (False, 1, 3, 4, False)
    assert (report.warnings, report.coverage, report.remarks) == (len(report.findings) - 1, None, ())
    [finding] = [each for each in report.findings if each.severity == "error"]
    assert isinstance(finding, truesheet.Finding)
    assert (finding.file, finding.line, finding.column) == ("catalog_src/chains/tables/chains.yaml", 25, 31)
    assert (finding.code, finding.catalog, finding.table) == ("working-load", "chains", "chains")
    assert (finding.group, finding.row, finding.field) == ("G8", "G8-08", "F")
    assert (finding.found, finding.expected, finding.unit) == ("21.0", "20.1", "kN")
    assert finding.source_line[finding.column - 1 :].startswith("21.0")
    assert "20.1" in finding.message
    assert "20.1" in " ".join([*finding.notes, finding.help or ""])
    assert finding.fingerprint == "eee800402094b4e6fb92fd045203d964"


def test_check_strictly_and_as_printed(original):
    project = truesheet.load(original)
    assert [truesheet.check(project, lang="de", strict=strict).ok for strict in (False, True)] == [True, False]
    assert not truesheet.check(project, catalog="chains", lang="en", as_printed=True).ok
    with pytest.raises(truesheet.UsageError):
        truesheet.check(project, catalog="ropes")


def test_coverage(original):
    cells = truesheet.check(truesheet.load(original), catalog="chains", lang="en", coverage=True).coverage
    by_place = {(cell.catalog, cell.table, cell.row, cell.field): cell for cell in cells}
    cell = by_place["chains", "chains", "G8-08", "F"]
    assert isinstance(cell, truesheet.CellCoverage)
    assert (cell.file, cell.line, cell.column) == ("catalog_src/chains/tables/chains.yaml", 25, 31)
    assert (cell.guard, by_place["chains", "cells", "zeros", "L"].guard) == ("guarded", "unguarded")


def test_calculate(original):
    project, inputs = truesheet.load(original), {"chain": "G8-08", "m": "1 t", "beta": 60}
    report = truesheet.calculate(project=project, name="lift", inputs=inputs, catalog="chains", lang="de")
    assert isinstance(report, truesheet.CalculationReport)
    assert (report.ok, report.passed, report.findings, report.other_errors) == (True, True, (), 0)
    step = report.steps["F"]
    assert isinstance(step, truesheet.StepResult)
    assert (step.value, step.unit) == (pytest.approx(9.81), "kN")
    assert "9,81" in report.text
    assert not truesheet.calculate(project, "lift", inputs | {"m": 5000}, catalog="chains").passed
    with pytest.raises(truesheet.UsageError):
        truesheet.calculate(project, "lift", catalog="chains")


def test_build(root):
    project, counts = truesheet.load(root), []
    options = {**ONE_SHEET, "format": ["pdf"], "only": "datasheets", "jobs": 1, "pdf_variant": "pdf/a-2b"}
    report = truesheet.build(project=project, progress=lambda done, total: counts.append((done, total)), **options)
    assert isinstance(report, truesheet.BuildReport)
    assert (report.ok, report.out, counts[-1]) == (True, root.resolve() / "build", (1, 1))
    assert report.files == (report.out / "chains/en/datasheets/smallest.pdf",)
    with pikepdf.open(report.files[0]) as pdf:
        assert pdf.open_metadata().pdfa_status == "2B"
    again = truesheet.build(project, **options)
    assert (again.rendered, again.reused) == (0, report.rendered)


def test_build_with_findings(mistyped, tmp_path):
    project, options = truesheet.load(mistyped), {**ONE_SHEET, "format": "html"}
    stopped = truesheet.build(project, strict=True, **options)
    assert (stopped.ok, stopped.out, stopped.files) == (False, None, ())
    draft = truesheet.build(project, draft=True, out=str(tmp_path / "draft"), **options)
    assert not draft.ok
    assert "DRAFT" in (tmp_path / "draft/chains/en/datasheets/smallest.html").read_text("utf-8")


def test_build_in_shards(root):
    options = {"catalog": "chains", "lang": "en", "format": "html"}
    first, second, whole = (
        set(truesheet.build(truesheet.load(root), shard=shard, **options).files) for shard in ("1/2", "2/2", None)
    )
    assert (first | second, first & second) == (whole, set())


def test_build_on_a_cluster(root, scheduler):
    report = truesheet.build(truesheet.load(root), scheduler=scheduler, format="pdf", **ONE_SHEET)
    assert report.files[0].read_bytes().startswith(b"%PDF")


def test_check_lists_skipped_rows(original):
    project = truesheet.load(original)
    assert truesheet.check(project, catalog="chains", lang="en").skipped_rows is None
    report = truesheet.check(project, catalog="chains", lang="en", skipped=True)
    assert len(report.skipped_rows) == report.skipped == 4
    for row in report.skipped_rows:
        assert isinstance(row, truesheet.SkippedRow)
        assert (row.catalog, row.file) == ("chains", f"catalog_src/chains/tables/{row.table}.yaml")
        assert row.row in (original / row.file).read_text("utf-8").splitlines()[row.line - 1]
        assert row.rule and row.reason and row.column
