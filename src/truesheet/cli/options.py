"""The options that several commands have, and how they print findings."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.errors import UsageError

if TYPE_CHECKING:
    from truesheet.api.project import Project
    from truesheet.findings import Report


class Style(StrEnum):
    text = "text"
    json = "json"


ProjectOption = Annotated[
    Path | None,
    typer.Option("--project", metavar="DIR", help="The project. By default the nearest folder with catalog_src/."),
]
Catalogs = Annotated[list[str] | None, typer.Option("--catalog", metavar="NAME", help="Only this catalog. Repeatable.")]
Languages = Annotated[list[str] | None, typer.Option("--lang", metavar="CODE", help="Only this language. Repeatable.")]
Strict = Annotated[bool, typer.Option("--strict", help="Treat warnings as errors.")]
StyleOption = Annotated[Style, typer.Option("--format", help="How the result is printed.")]


def open_project(context: typer.Context, folder: Path | None) -> "Project":
    from truesheet.api.project import load

    folder = folder or context.obj
    # A folder that was named must be the project itself: one above it may be something else altogether.
    if folder and not os.path.isdir(folder / "catalog_src"):  # noqa: PTH112
        raise UsageError(f"{folder} is not a project: it has no folder catalog_src/.")
    return load(folder or ".")


def print_report(report: "Report", style: Style = Style.text) -> None:
    from truesheet.reports.data import report_json
    from truesheet.reports.text import report_text

    colored = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    typer.echo(report_json(report) if style is Style.json else report_text(report, colored))
