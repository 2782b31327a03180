"""truesheet import"""

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from truesheet.cli import options
from truesheet.errors import UsageError


class DecimalSign(StrEnum):
    """A choice of `--decimal`."""

    comma = "comma"
    point = "point"


DecimalOption = Annotated[DecimalSign | None, typer.Option("--decimal", help="The decimal sign in 1,250 or 1.250.")]
SheetOption = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet of a workbook.")]
EncodingOption = Annotated[str | None, typer.Option("--encoding", metavar="NAME", help="Of a text file, as cp1250.")]
IdOption = Annotated[str | None, typer.Option("--id", metavar="COLUMN", help="The ids. By default the first column.")]
GroupOption = Annotated[str | None, typer.Option("--group", metavar="COLUMN", help="The column that names the groups.")]


def import_(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV, TSV or XLSX file.")],
    catalog: Annotated[str, typer.Option("--catalog", metavar="NAME", help="The catalog. A new one is created.")],
    table: Annotated[str, typer.Option("--table", metavar="NAME", help="The table.")],
    project: options.ProjectOption = None,
    id_: IdOption = None,
    group: GroupOption = None,
    decimal: DecimalOption = None,
    sheet: SheetOption = None,
    encoding: EncodingOption = None,
    force: Annotated[bool, typer.Option("--force", help="Update a table that exists.")] = False,
) -> None:
    """Turn a spreadsheet into a table, or update a table from one.

    \b
    truesheet import pipes.xlsx --catalog plumbing --table pipes
    truesheet import pipes.xlsx --catalog plumbing --table pipes --force
    """
    from truesheet.api.importing import import_file
    from truesheet.importing.spreadsheet.sheet_table import Choices

    choices = Choices(decimal, sheet, encoding, (id_,) if id_ else (), group)
    imported = import_file(options.open_project(context, project), file, catalog, table, choices, force)
    print_remarks(imported.remarks)
    typer.echo("\n".join(imported.lines))
    if imported.is_pending:
        raise UsageError("the table exists, so nothing was written. Add --force to make these changes.")


def print_remarks(remarks: Iterable[str]) -> None:
    for remark in remarks:
        typer.echo(f"note: {remark}", err=True)
