"""How `truesheet audit` gives its result: as findings, or as a page."""

from collections.abc import Mapping
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.cli import options
from truesheet.cli.endings import choose_format
from truesheet.cli.exporting import print_content, print_errors
from truesheet.errors import UsageError

if TYPE_CHECKING:
    from truesheet.api.auditing import Audit


class AuditStyle(StrEnum):
    """A choice of `audit --format`."""

    text = "text"
    json = "json"
    html = "html"
    sarif = "sarif"
    junit = "junit"
    github = "github"
    gitlab = "gitlab"


StyleOption = Annotated[AuditStyle, typer.Option("--format", help="How the findings are printed; html is a page.")]
OutOption = Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Write the HTML page to this file.")]


def choose_style(context: typer.Context, style: AuditStyle, out: Path | None) -> AuditStyle:
    """With --out, --format html can be left out."""
    if out is None:
        return style
    source = context.get_parameter_source("style")
    chosen = None if source and source.name == "DEFAULT" else style
    if chosen not in (None, AuditStyle.html):
        raise UsageError(f"--out is for the HTML page. Leave it out, and redirect the {style} with > FILE.")
    return AuditStyle(choose_format(out, chosen, {".html": "html", ".htm": "html"}, AuditStyle.html))


def print_findings(result: "Audit", style: AuditStyle, folder: Path) -> None:
    from truesheet.reports.data import report_json

    if style is AuditStyle.json:
        typer.echo(report_json(result.report, unread=[own._asdict() for own in result.unread]))
    else:
        options.print_report(result.report, options.ReportStyle(style), folder)


def write_page(result: "Audit", subject: str, chosen: Mapping[str, object], out: Path | None, force: bool) -> None:
    """The title has the options that were `chosen`, so that the audit of a part is not taken for that of the whole."""
    from truesheet.audit.page.writing import write_audit_page
    from truesheet.exports.files import STANDARD_OUTPUT, write_files

    title = ", ".join([subject, *(f"{name} {value}" for name, value in chosen.items() if value)])
    page = write_audit_page(title, result.tables, result.report, [own.message for own in result.unread])
    print_errors(result.report)
    if out and out != STANDARD_OUTPUT:
        write_files({out: page.encode(errors="replace")}, force)
        typer.echo(f"Wrote {out}", err=True)
    else:
        print_content(page.encode(errors="replace"))
