"""Findings as JSON."""

import json

from truesheet.findings import Report
from truesheet.reports.coverage import describe_coverage

_WHAT = ("code", "severity", "message", "file", "line", "column")
_WHERE = ("catalog", "table", "group", "row", "field")
_KEYS = (*_WHAT, *_WHERE, "found", "expected", "unit", "help", "notes", "fingerprint")
_SKIPPED = ("catalog", "table", "row", "rule", "reason", "file", "line", "column")


def report_json(report: Report, **more: object) -> str:
    """`more` are the keys that one command adds."""
    findings = [{key: getattr(finding, key) for key in _KEYS} for finding in report.findings]
    summary = {key: getattr(report, key) for key in ("errors", "warnings", "waived", "skipped")}
    coverage = {} if report.coverage is None else {"coverage": describe_coverage(report.coverage)}
    rows = [{key: getattr(row, key) for key in _SKIPPED} for row in report.skipped_rows or ()]
    skipped = {} if report.skipped_rows is None else {"skipped_rows": rows}
    data = {"findings": findings, "summary": summary, **coverage, **skipped, **more}
    return json.dumps(data, ensure_ascii=False, indent=2)
