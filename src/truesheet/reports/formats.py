"""The formats in which CI services take findings."""

from dataclasses import replace
from pathlib import Path

from truesheet.findings import Report
from truesheet.reports.annotations import report_github, report_gitlab
from truesheet.reports.junit import report_junit
from truesheet.reports.manual import list_built_in_pages, list_rule_pages
from truesheet.reports.repository import make_paths_repository_relative
from truesheet.reports.sarif import report_sarif


def report_for_ci(report: Report, name: str, folder: Path) -> str:
    """`folder` is what the report's paths are relative to."""
    # Errors go first, as a service may show only the first few findings.
    ordered = tuple(sorted(report.findings, key=lambda finding: finding.severity != "error"))
    report = make_paths_repository_relative(replace(report, findings=ordered), folder)
    if name == "sarif":
        return report_sarif(report, {**list_rule_pages(folder), **list_built_in_pages()})
    return {"junit": report_junit, "github": report_github, "gitlab": report_gitlab}[name](report)
