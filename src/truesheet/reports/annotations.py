"""Findings as GitHub and GitLab show them beside the lines of a change."""

import json

from truesheet.findings import Finding, Report
from truesheet.reports.text import format_summary

_IN_MESSAGE = {"%": "%25", "\r": "%0D", "\n": "%0A"}
_IN_PROPERTY = {**_IN_MESSAGE, ":": "%3A", ",": "%2C"}


def write_full_message(finding: Finding) -> str:
    """With the arithmetic and the advice, a line each."""
    return "\n".join(filter(None, (finding.message, *finding.notes, finding.help)))


def report_github(report: Report) -> str:
    return "\n".join([*map(_write_workflow_command, report.findings), format_summary(report)])


def _write_workflow_command(finding: Finding) -> str:
    file, line, column, length = finding.location
    place = {"file": file, "line": line, "col": column, "endLine": line, "endColumn": column + length}
    properties = {**place, "title": f"truesheet ({finding.code})"}
    listed = ",".join(f"{key}={str(value).translate(str.maketrans(_IN_PROPERTY))}" for key, value in properties.items())
    # The job's log shows the message alone, so it names the place too.
    message = f"{file}:{line}:{column}: {write_full_message(finding)}"
    return f"::{finding.severity} {listed}::{message.translate(str.maketrans(_IN_MESSAGE))}"


def report_gitlab(report: Report) -> str:
    issues = [
        {
            "check_name": finding.code,
            "description": finding.message,
            "content": {"body": write_full_message(finding)},
            "fingerprint": finding.fingerprint,
            "severity": "major" if finding.severity == "error" else "minor",
            "location": {"path": finding.file, "lines": {"begin": finding.line}},
        }
        for finding in report.findings
    ]
    return json.dumps(issues, ensure_ascii=False, indent=2)
