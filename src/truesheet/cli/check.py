"""truesheet check"""

from typing import Annotated

import typer

from truesheet.cli import options
from truesheet.cli.options import ReportStyle


def check(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    style: options.ReportStyleOption = ReportStyle.text,
    strict: options.Strict = False,
    as_printed: Annotated[
        bool, typer.Option("--as-printed", help="Put each value from errata.yaml back, and show what it breaks.")
    ] = False,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="Try typos in each number cell, and tell which are guarded.")
    ] = False,
    skipped: Annotated[bool, typer.Option("--skipped", help="List the rows that a rule skips, and why.")] = False,
) -> None:
    """Find every fault in the sources, with its line and the right value.

    \b
    truesheet check
    truesheet check --strict --format json
    truesheet check --format sarif > truesheet.sarif
    """
    from truesheet.api import checking

    found = options.open_project(context, project)
    report = checking.check(
        found, catalog=catalog, lang=lang, strict=strict, as_printed=as_printed, coverage=coverage, skipped=skipped
    )
    options.print_report(report, style, found.root)
    if report.skipped_rows is not None and style is not ReportStyle.json:
        from truesheet.reports.text import format_skipped_rows

        typer.echo(f"\n{format_skipped_rows(report.skipped_rows)}", err=style is not ReportStyle.text)
    if report.coverage is not None and style is not ReportStyle.json:
        from truesheet.reports.coverage import format_coverage

        typer.echo(f"\n{format_coverage(report.coverage)}", err=style is not ReportStyle.text)
    raise typer.Exit(0 if report.ok else 1)
