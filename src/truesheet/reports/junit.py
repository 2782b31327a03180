"""Findings as JUnit XML: a suite for each file, and a test case for each finding."""

import re
from collections import defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from truesheet.findings import Finding, Report
from truesheet.reports.text import format_finding

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def report_junit(report: Report) -> str:
    by_file: dict[str, list[Finding]] = defaultdict(list)
    for finding in report.findings:
        by_file[finding.file].append(finding)
    suites = Element("testsuites", name="truesheet")
    for file, findings in by_file.items():
        SubElement(suites, "testsuite", name=file).extend(_make_case(finding, report.strict) for finding in findings)
    if not by_file:  # Jenkins fails a report without any test.
        SubElement(
            SubElement(suites, "testsuite", name="truesheet"), "testcase", name="no findings", classname="truesheet"
        )
    for element in (suites, *suites):
        for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
        element.set("errors", "0")
    indent(suites)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + _NOT_XML.sub("\ufffd", tostring(suites, encoding="unicode"))


def _make_case(finding: Finding, is_strict: bool) -> Element:
    # Services follow a case from run to run by its name, and show only one of two that share it.
    subject = " ".join(filter(None, (finding.code, finding.row or finding.group, finding.field)))
    name = f"{subject} [{finding.fingerprint[:8]}]"
    case = Element("testcase", name=name, classname=finding.file, file=finding.file, line=str(finding.line))
    if finding.severity == "error" or is_strict:
        SubElement(case, "failure", message=finding.message, type=finding.code).text = format_finding(finding)
    else:  # JUnit has no warnings. A skipped case stands out without failing the run.
        SubElement(case, "skipped", message=finding.message).text = format_finding(finding)
    return case
