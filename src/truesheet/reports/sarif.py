"""Findings as SARIF 2.1.0, which GitHub code scanning and many editors read."""

import json
from collections.abc import Mapping
from importlib.metadata import version
from urllib.parse import quote

from truesheet.findings import Finding, Report
from truesheet.reports.annotations import write_full_message
from truesheet.reports.manual import ManualPage

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_PROPERTIES = ("catalog", "table", "group", "row", "field", "found", "expected", "unit")


def report_sarif(report: Report, pages: Mapping[str, ManualPage]) -> str:
    codes = {code: index for index, code in enumerate(sorted({finding.code for finding in report.findings}))}
    driver = {
        "name": "truesheet",
        "version": version("truesheet"),
        "rules": [_describe_rule(c, pages.get(c)) for c in codes],
    }
    run = {
        "tool": {"driver": driver},
        "columnKind": "unicodeCodePoints",
        "results": [_describe_result(finding, codes[finding.code]) for finding in report.findings],
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, ensure_ascii=False, indent=2)


def _describe_rule(code: str, page: ManualPage | None) -> dict[str, object]:
    page = page or ManualPage(code, code, "")
    summary, text = _escape_braces(page.summary), _escape_braces(page.text)
    return {
        "id": code,
        "shortDescription": {"text": summary},
        "fullDescription": {"text": summary},
        "help": {"text": text, "markdown": text},
    }


def _escape_braces(text: str) -> str:
    """In any message string of SARIF, a single brace marks a placeholder (3.11.5)."""
    return text.replace("{", "{{").replace("}", "}}")


def _describe_result(finding: Finding, rule_index: int) -> dict[str, object]:
    file, line, column, length = finding.location
    place = {
        "artifactLocation": {"uri": quote(file, errors="replace"), "uriBaseId": "%SRCROOT%"},
        "region": {"startLine": line, "startColumn": column, "endLine": line, "endColumn": column + length},
    }
    return {
        "ruleId": finding.code,
        "ruleIndex": rule_index,
        "level": finding.severity,
        "message": {"text": _escape_braces(write_full_message(finding))},
        "locations": [{"physicalLocation": place}],
        # GitHub follows an alert by the second key alone, and would otherwise hash the line, which two findings share.
        "partialFingerprints": {"truesheet/v1": finding.fingerprint, "primaryLocationLineHash": finding.fingerprint},
        "properties": {key: value for key in _PROPERTIES if (value := getattr(finding, key)) is not None},
    }
