"""What the preview adds to a page: the findings, the marks on their cells, and the script that reloads."""

from collections.abc import Iterable
from dataclasses import replace
from html import escape
from urllib.parse import quote

from truesheet.findings import Report
from truesheet.reports.text import report_text

CHANGES = "/.truesheet/changes"
_MOST_FINDINGS = 50
_STYLE = """
#truesheet-findings { position: sticky; bottom: 0; z-index: 20; max-height: 38vh; overflow: auto; background: #26292e;
  color: #f4f4f4; border-top: 4px solid #d92d20; font: 14px/1.35 system-ui, sans-serif }
#truesheet-findings.warnings { border-color: #e8a317 }
#truesheet-findings summary { position: sticky; top: 0; padding: .4rem 1rem; background: #26292e; cursor: pointer }
#truesheet-findings pre { margin: 0; padding: 0 1rem .8rem; background: none; font: 13px/1.35 ui-monospace, monospace }
.watermark { display: none }
[data-finding] { background: #ffe1dd !important; outline: 2px solid #d92d20; outline-offset: -2px }
"""
# A hidden tab does not ask, as a browser has few connections to one server.
_SCRIPT = """
(async (version) => {
  for (;;) {
    try {
      if (!document.hidden && await (await fetch("CHANGES?" + version)).text() !== version) return location.reload();
    } catch {}
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
})(document.currentScript.dataset.version);
""".replace("CHANGES", CHANGES)


def add_overlay(page: bytes, report: Report, version: str) -> bytes:
    extra = f'<style>{_STYLE}</style>{_write_panel(report)}<script data-version="{version}">{_SCRIPT}</script>'
    before, end, after = page.rpartition(b"</body>")
    return before + extra.encode(errors="replace") + end + after


def write_notice(text: str, links: Iterable[str] = ()) -> bytes:
    items = "".join(f'<li><a href="/{quote(name)}/">{escape(name)}</a></li>' for name in links)
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>truesheet</title>'
        f'<body style="font: 18px/1.6 system-ui, sans-serif; margin: 2rem">'
        f"<p>{escape(text)}</p><ul>{items}</ul></body></html>"
    ).encode(errors="replace")


def _write_panel(report: Report) -> str:
    if not report.findings:
        return ""
    worst = sorted(report.findings, key=lambda finding: finding.severity != "error")[:_MOST_FINDINGS]
    text = report_text(replace(report, findings=tuple(worst)), False).rpartition("\n")[0]
    summary = report_text(report, False).rpartition("\n")[2]
    state = "open" if report.errors else 'class="warnings"'
    inner = f"<summary>{escape(summary)}</summary><pre>{escape(text)}</pre>"
    return f'<details id="truesheet-findings" lang="en" {state}>{inner}</details>'
