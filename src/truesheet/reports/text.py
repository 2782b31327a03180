"""Findings as a writer reads them: the message, the line, and the arithmetic."""

import unicodedata
from collections.abc import Sequence

from truesheet.findings import Finding, Report, SkippedRow
from truesheet.hints import format_count

_WIDEST = 160
_COLORS = {"error": "1;31", "warning": "1;33", "frame": "34", "message": "1"}


def report_text(report: Report, colored: bool = False) -> str:
    return "\n\n".join([*(format_finding(finding, colored) for finding in report.findings), format_summary(report)])


def format_summary(report: Report) -> str:
    counts = f"{format_count(report.errors, 'error')}, {format_count(report.warnings, 'warning')}"
    parts = [counts if report.findings else "No findings"]
    parts += [f"{report.waived} waived"] if report.waived else []
    parts += [f"{format_count(report.skipped, 'row check')} skipped for lack of values"] if report.skipped else []
    return "; ".join(parts) + "."


def format_skipped_rows(rows: Sequence[SkippedRow]) -> str:
    """A row that several catalogs share stands once."""
    lines = dict.fromkeys(f"{row.file}:{row.line}: {row.rule} skips {row.row}, as {row.reason}" for row in rows)
    return "\n".join(lines) or "No row is skipped."


def format_finding(finding: Finding, colored: bool = False) -> str:
    def paint(text: str, role: str) -> str:
        return f"\x1b[{_COLORS[role]}m{text}\x1b[0m" if colored else text

    margin = " " * len(str(finding.line))
    lines = [
        paint(f"{finding.severity}[{finding.code}]", finding.severity) + paint(f": {finding.message}", "message"),
        f"{margin}{paint('-->', 'frame')} {finding.file}:{finding.line}:{finding.column}",
    ]
    if finding.source_line and finding.source_line.strip():
        source, before, marked = _make_excerpt(finding.source_line, finding.column - 1, finding.location.length)
        lines.append(f"{paint(f'{finding.line} |', 'frame')} {source}")
        lines.append(f"{margin} {paint('|', 'frame')} {' ' * before}{paint('^' * marked, finding.severity)}")
    helps = (finding.help or "").splitlines()
    lines += [f"{margin} {paint('=', 'frame')} {note}" for note in (*finding.notes, *(f"help: {h}" for h in helps))]
    return "\n".join(lines)


def _make_excerpt(line: str, start: int, length: int) -> tuple[str, int, int]:
    """The part of a long line around the fault, with the widths before the fault and of it."""
    line = line.replace("\t", "→")
    if start + min(length, 40) > _WIDEST:
        line, start = "…" + line[start - _WIDEST // 2 :], _WIDEST // 2 + 1
    if len(line) > _WIDEST:
        line = line[:_WIDEST] + "…"
    return line.rstrip(), _measure_width(line[:start]), max(_measure_width(line[start : start + length]), 1)


def _measure_width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else not unicodedata.combining(char) for char in text)
