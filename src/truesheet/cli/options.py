"""The options that several commands have, and how they print findings."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.cli import completion
from truesheet.errors import UsageError

if TYPE_CHECKING:
    from truesheet.api.project import Project
    from truesheet.findings import Report


class Style(StrEnum):
    """A choice of `--format`, for the commands that print text or JSON."""

    text = "text"
    json = "json"


class ReportStyle(StrEnum):
    """A choice of `--format`, for the commands whose result is findings."""

    text = "text"
    json = "json"
    sarif = "sarif"
    junit = "junit"
    github = "github"
    gitlab = "gitlab"


ProjectOption = Annotated[
    Path | None,
    typer.Option("--project", metavar="DIR", help="The project. By default the nearest folder with catalog_src/."),
]
Catalogs = Annotated[
    list[str] | None,
    typer.Option(
        "--catalog", metavar="NAME", help="Only this catalog. Repeatable.", autocompletion=completion.list_catalogs
    ),
]
Languages = Annotated[
    list[str] | None,
    typer.Option(
        "--lang", metavar="CODE", help="Only this language. Repeatable.", autocompletion=completion.list_languages
    ),
]
Strict = Annotated[bool, typer.Option("--strict", help="Treat warnings as errors.")]
StyleOption = Annotated[Style, typer.Option("--format", help="How the result is printed.")]
ReportStyleOption = Annotated[ReportStyle, typer.Option("--format", help="How the findings are printed.")]


def open_project(context: typer.Context, folder: Path | None) -> "Project":
    from truesheet.api.project import load

    folder = folder or context.obj
    # A folder that was named must be the project itself: one above it may be something else altogether.
    if folder and not os.path.isdir(folder / "catalog_src"):  # noqa: PTH112
        raise UsageError(f"{folder} is not a project: it has no folder catalog_src/.")
    return load(folder or ".")


def print_report(report: "Report", style: Style | ReportStyle = Style.text, folder: Path = Path()) -> None:
    """`folder` is what the findings' paths are relative to, from which the CI formats find the repository."""
    from truesheet.reports.data import report_json
    from truesheet.reports.text import report_text

    for remark in report.remarks:
        typer.echo(f"note: {remark}", err=True)
    if style == "text":
        colored = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        typer.echo(report_text(report, colored))
    elif style == "json":
        typer.echo(report_json(report))
    else:
        from truesheet.reports.formats import report_for_ci

        typer.echo(report_for_ci(report, style, folder))
