"""truesheet export"""

import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.cli import options
from truesheet.cli.endings import choose_format
from truesheet.exports.formats import EXPORTS
from truesheet.hints import format_count

if TYPE_CHECKING:
    from truesheet.findings import Finding, Report


Format = StrEnum("Format", {name: name for name in EXPORTS})  # type: ignore[misc]


class Only(StrEnum):
    """A choice of `export --only`."""

    datasheets = "datasheets"


Force = Annotated[bool, typer.Option("--force", help="Overwrite files that exist.")]


def export(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: Annotated[
        list[str] | None, typer.Option("--catalog", metavar="NAME", help="The catalog, if there are several.")
    ] = None,
    format_: Annotated[
        Format | None, typer.Option("--format", help="By default what the ending of --out says, or JSON.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="PATH", help="A file, or for CSV a folder. - is standard output.")
    ] = None,
    lang: options.Languages = None,
    table: Annotated[
        list[str] | None, typer.Option("--table", metavar="NAME", help="Only this table. Repeatable.")
    ] = None,
    only: Annotated[Only | None, typer.Option("--only", help="Only the tables that have datasheets.")] = None,
    plain: Annotated[bool, typer.Option("--plain", help='In CSV with --lang, write 0017 and not ="0017".')] = False,
    draft: Annotated[bool, typer.Option("--draft", help="Go on despite errors.")] = False,
    force: Force = False,
) -> None:
    """Check a catalog, then write its tables for other systems.

    \b
    truesheet export --catalog tubes --format json
    truesheet export --catalog tubes --format csv --lang de --out shop
    truesheet export --catalog tubes --format xlsx --out tubes.xlsx
    """
    from truesheet.api import exporting

    # Where formats share an ending, it stands for the one that was chosen, or else for the first.
    by_ending: dict[str, str] = {}
    for name in sorted(EXPORTS, key=lambda name: name != format_):
        by_ending.setdefault(EXPORTS[name].suffix, name)
    chosen = choose_format(out, format_, by_ending, "json")
    exported = exporting.export(
        options.open_project(context, project),
        str(chosen),
        catalog=catalog,
        lang=lang,
        table=table,
        only_datasheets=only is not None,
        out=out,
        plain=plain,
        draft=draft,
        force=force,
    )
    report = exported.report
    print_errors(report)
    if not exported.files:
        typer.echo("Nothing was written. With --draft, an export goes on despite errors.", err=True)
        raise typer.Exit(1)
    unshown = sum(not _is_shown(finding) for finding in report.findings)
    warned = [f"'truesheet check' shows {format_count(unshown, 'warning')}"] if unshown else []
    for remark in (*warned, *exported.remarks):
        typer.echo(f"note: {remark}", err=True)
    if None in exported.files:
        print_content(exported.files[None])
    else:
        _print_places([path for path in exported.files if path])
    raise typer.Exit(0 if report.ok else 1)


def print_content(content: bytes) -> None:
    """As bytes where the stream takes them, so that no system changes their encoding or line ends."""
    typer.echo(content if hasattr(sys.stdout, "buffer") else content.decode(), nl=False)


def print_errors(report: "Report") -> None:
    """To standard error, since standard output may be the data."""
    from truesheet.reports.text import report_text

    if errors := tuple(filter(_is_shown, report.findings)):
        typer.echo(report_text(replace(report, findings=errors, waived=0, skipped=0)), err=True)


def _is_shown(finding: "Finding") -> bool:
    """With an export's own warnings, which `check` does not have."""
    return finding.severity == "error" or finding.code.startswith("export.")


def _print_places(paths: Sequence[Path]) -> None:
    place = str(paths[0]) if len(paths) == 1 else f"{len(paths)} files in {os.path.commonpath(paths) or '.'}"
    typer.echo(f"Wrote {place}", err=True)
