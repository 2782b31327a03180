"""truesheet import"""

import sys
from collections.abc import Iterable
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from truesheet.cli import options
from truesheet.cli.progress import show_progress_bar
from truesheet.errors import UsageError


class DecimalSign(StrEnum):
    """A choice of `--decimal`."""

    comma = "comma"
    point = "point"


DecimalOption = Annotated[DecimalSign | None, typer.Option("--decimal", help="The decimal sign in 1,250 or 1.250.")]
SheetOption = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet of a workbook.")]
EncodingOption = Annotated[str | None, typer.Option("--encoding", metavar="NAME", help="Of a text file, as cp1250.")]
IdOption = Annotated[
    list[str] | None,
    typer.Option("--id", metavar="COLUMN", help="The ids. By default the first column. Repeated, it joins them."),
]
TextOption = Annotated[list[str] | None, typer.Option("--text", metavar="COLUMN", help="Keep it as text. Repeatable.")]
PartOption = Annotated[
    int | None, typer.Option("--part", metavar="N", min=1, help="Only the Nth table of a sheet or a PDF.")
]
PagesOption = Annotated[
    str | None, typer.Option("--pages", metavar="12-14", help="Of a PDF, counted from 1. By default all.")
]
GroupOption = Annotated[str | None, typer.Option("--group", metavar="COLUMN", help="The column that names the groups.")]


def import_(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV, TSV, XLSX, XLS, ODS or PDF file.")],
    catalog: Annotated[str, typer.Option("--catalog", metavar="NAME", help="The catalog. A new one is created.")],
    table: Annotated[str | None, typer.Option("--table", metavar="NAME", help="The table.")] = None,
    all_: Annotated[bool, typer.Option("--all", help="In place of --table: each table of the file.")] = False,
    project: options.ProjectOption = None,
    id_: IdOption = None,
    group: GroupOption = None,
    text: TextOption = None,
    decimal: DecimalOption = None,
    sheet: SheetOption = None,
    part: PartOption = None,
    encoding: EncodingOption = None,
    pages: PagesOption = None,
    lang: Annotated[
        str | None, typer.Option("--lang", metavar="CODE", help="The language of a new catalog. By default the file's.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Update the tables that exist.")] = False,
    prune: Annotated[
        bool, typer.Option("--prune", help="Also remove the rows and columns that the file no longer has.")
    ] = False,
) -> None:
    """Turn a spreadsheet or a PDF into tables, or update tables from one.

    \b
    truesheet import pipes.xlsx --catalog plumbing --table pipes
    truesheet import range-2027.xlsx --catalog plumbing --all
    truesheet import range-2028.xlsx --catalog plumbing --all --force --prune
    truesheet import catalog.pdf --catalog plumbing --all --pages 12-14
    """
    from truesheet.api.importing import import_file
    from truesheet.importing.run import ImportOptions
    from truesheet.importing.spreadsheet.sheet_table import Choices

    if all_ == (table is not None):
        raise UsageError("give either --table NAME for one table, or --all for each table of the file.")
    choices = Choices(decimal, sheet, encoding, tuple(id_ or ()), group, tuple(text or ()), part, pages)
    is_terminal = all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr))
    with show_progress_bar("Reading pages") as progress:
        choices = replace(choices, progress=progress)
        wanted = ImportOptions(catalog, table, choices, force, prune, lang, _ask_language if is_terminal else None)
        imported = import_file(options.open_project(context, project), file, wanted)
    for line in imported.lines:
        typer.echo(line)
    print_remarks(imported.remarks)
    if imported.is_pending:
        raise UsageError("a table that exists would change, so nothing was written. Add --force to make these changes.")


def _ask_language() -> str:
    from truesheet.importing.new_catalog import parse_language

    while True:
        try:
            return parse_language(typer.prompt("The language of this file, such as de or it", "en", err=True).strip())
        except UsageError as error:
            typer.echo(error, err=True)


def print_remarks(remarks: Iterable[str]) -> None:
    for remark in remarks:
        typer.echo(f"note: {remark}", err=True)
