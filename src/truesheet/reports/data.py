"""Findings as JSON."""

import json

from truesheet.findings import Report
from truesheet.reports.coverage import describe_coverage

_WHAT = ("code", "severity", "message", "file", "line", "column")
_WHERE = ("catalog", "table", "group", "row", "field")
_KEYS = (*_WHAT, *_WHERE, "found", "expected", "unit", "help", "notes", "fingerprint")


def report_json(report: Report) -> str:
    findings = [{key: getattr(finding, key) for key in _KEYS} for finding in report.findings]
    summary = {key: getattr(report, key) for key in ("errors", "warnings", "waived", "skipped")}
    coverage = {} if report.coverage is None else {"coverage": describe_coverage(report.coverage)}
    return json.dumps({"findings": findings, "summary": summary, **coverage}, ensure_ascii=False, indent=2)
