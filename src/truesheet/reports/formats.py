"""The formats in which CI services take findings."""

from pathlib import Path

from truesheet.findings import Report
from truesheet.reports.annotations import report_github, report_gitlab
from truesheet.reports.junit import report_junit
from truesheet.reports.manual import built_in_pages, rule_pages
from truesheet.reports.repository import from_repository
from truesheet.reports.sarif import report_sarif


def report_for_ci(report: Report, name: str, folder: Path) -> str:
    """`folder` is what the report's paths are relative to."""
    report = from_repository(report, folder)
    if name == "sarif":
        return report_sarif(report, {**rule_pages(folder), **built_in_pages()})
    return {"junit": report_junit, "github": report_github, "gitlab": report_gitlab}[name](report)
