"""truesheet audit"""

import os
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from truesheet.cli import audit_output, importing, options
from truesheet.cli.audit_output import AuditStyle
from truesheet.cli.exporting import Force
from truesheet.cli.progress import show_progress_bar
from truesheet.errors import UsageError


def audit(
    context: typer.Context,
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A CSV, TSV, XLSX, XLS, ODS or PDF file.")
    ] = None,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    table: Annotated[
        str | None,
        typer.Option(
            "--table", metavar="NAME", help="Only this table. For a FILE of one table: its name in the rules."
        ),
    ] = None,
    style: audit_output.StyleOption = AuditStyle.text,
    out: audit_output.OutOption = None,
    force: Force = False,
    suggest: Annotated[bool, typer.Option("--suggest", help="Print the laws as a rules file.")] = False,
    strict: options.Strict = False,
    id_: importing.IdOption = None,
    group: importing.GroupOption = None,
    text: importing.TextOption = None,
    decimal: importing.DecimalOption = None,
    sheet: importing.SheetOption = None,
    part: importing.PartOption = None,
    encoding: importing.EncodingOption = None,
    pages: importing.PagesOption = None,
) -> None:
    """Find typos without rules, in a spreadsheet, a PDF or the project.

    \b
    truesheet audit pipes.xlsx
    truesheet audit pipes.xlsx --suggest > rules/pipes.yaml
    truesheet audit catalog.pdf --pages 12-14
    truesheet audit catalog.pdf --format html --out audit.html
    truesheet audit --catalog plumbing
    """
    # The matrices are small, and threads that wait for each other cost more than they gain.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from truesheet.api import auditing
    from truesheet.importing.spreadsheet.sheet_table import Choices
    from truesheet.reports.text import report_text

    choices, folder = Choices(decimal, sheet, encoding, tuple(id_ or ()), group, tuple(text or ()), part, pages), Path()
    style = audit_output.choose_style(context, style, out)
    if suggest and style is not AuditStyle.text:
        raise UsageError("--suggest prints a rules file, so it cannot go with --format or --out.")
    if file:
        if catalog:
            raise UsageError("--catalog chooses from a project. Leave it out, or leave out the file.")
        with show_progress_bar("Reading and auditing") as progress:
            result = auditing.audit_file(
                file, replace(choices, progress=progress), table=table, suggest=suggest, strict=strict
            )
    else:
        if named := next((name for name, value in vars(choices).items() if value not in (None, ())), None):
            raise UsageError(f"--{named} tells how to read a file. Name the file, or leave it out.")
        found = options.open_project(context, project)
        result = auditing.audit_project(found, catalog=catalog, table=table, suggest=suggest, strict=strict)
        folder = found.root
    importing.print_remarks(result.remarks)
    if style is AuditStyle.html:
        chosen = {"catalog": ", ".join(catalog or ()), "pages": pages, "sheet": sheet, "part": part, "table": table}
        audit_output.write_page(result, (file or folder.resolve()).name, chosen, out, force)
    elif result.rules is None:
        audit_output.print_findings(result, style, folder)
    else:
        typer.echo(report_text(result.report), err=True)
        typer.echo(result.rules, nl=False)
    if result.refusals:
        raise UsageError("\n".join(result.refusals))
    raise typer.Exit(0 if result.report.ok else 1)
