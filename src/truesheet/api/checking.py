"""Checks the catalogs of a project, and reports the findings."""

from truesheet.api.project import Names, Project, read
from truesheet.checks.run import collect_number_findings, run_checks
from truesheet.findings import CellCoverage, Report, finalize_findings
from truesheet.model.catalog import Sources


def check(
    project: Project,
    *,
    catalog: Names = None,
    lang: Names = None,
    strict: bool = False,
    as_printed: bool = False,
    coverage: bool = False,
    skipped: bool = False,
) -> Report:
    """All findings. `catalog` and `lang` take one name or several; without them, everything is checked.

    With `coverage`, the report also tells in which number cells a typo would raise a finding. With `skipped`, it
    lists the rows that a rule skips.
    """
    sources, languages = read(project, catalog, lang)
    checked = run_checks(sources, languages, as_printed)
    findings = finalize_findings(checked.findings, sources.lines)
    guards = _measure_coverage(sources) if coverage else None
    rows = checked.skipped_rows if skipped else None
    return Report(findings, checked.waived, checked.skipped, strict, guards, checked.remarks, skipped_rows=rows)


def _measure_coverage(sources: Sources) -> tuple[CellCoverage, ...]:
    from truesheet.checks.coverage import measure_coverage

    return tuple(cell for own in sources.catalogs.values() for cell in measure_coverage(own, collect_number_findings))
