"""truesheet diff"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from truesheet.cli import options
from truesheet.cli.endings import choose_format
from truesheet.cli.exporting import Force, print_content, print_errors


class Format(StrEnum):
    """A choice of `diff --format`."""

    text = "text"
    json = "json"
    html = "html"


_BY_ENDING = {
    ".json": "json",
    ".html": "html",
    ".htm": "html",
    **dict.fromkeys((".txt", ".md", ".log", ".diff"), "text"),
}


def diff(
    context: typer.Context,
    old: Annotated[str, typer.Argument(metavar="OLD", help="A project's folder, or a git revision.")],
    new: Annotated[str | None, typer.Argument(metavar="[NEW]", help="Likewise. By default the project now.")] = None,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: Annotated[list[str] | None, typer.Option("--lang", metavar="CODE", help="The reader's language.")] = None,
    format_: Annotated[
        Format | None, typer.Option("--format", help="By default what the ending of --out says, or text.")
    ] = None,
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE", help="In place of standard output.")] = None,
    draft: Annotated[bool, typer.Option("--draft", help="Despite errors, compare what can be read.")] = False,
    force: Force = False,
) -> None:
    """Show which products, values and example results have changed.

    \b
    truesheet diff HEAD
    truesheet diff ../edition-2026 .
    truesheet diff v2026 v2027 --catalog tubes --format html --lang de --out changes.html
    """
    from truesheet.api import comparing
    from truesheet.exports.files import STANDARD_OUTPUT, write_files

    format_ = Format(choose_format(out, format_, _BY_ENDING, Format.text))
    root = options.open_project(context, project).root if project or context.obj else Path()
    comparison = comparing.diff(old, new, project=root, catalog=catalog)
    for state in (state for state in (comparison.old, comparison.new) if not state.report.ok):
        typer.echo(f"In '{state.label}':", err=True)
        print_errors(state.report)
    if not (comparison.is_whole or (draft and comparison.catalogs)):
        typer.echo("Nothing was compared." + ("" if draft else " With --draft, what can be read is."), err=True)
        raise typer.Exit(1)
    text, remarks = comparing.write_comparison(comparison, format_.value, lang)
    content = text.encode(errors="replace")
    for remark in remarks:
        typer.echo(f"note: {remark}", err=True)
    if out and out != STANDARD_OUTPUT:
        write_files({out: content}, force)
        typer.echo(f"Wrote {out}", err=True)
    else:
        print_content(content)
    raise typer.Exit(0 if comparison.is_whole else 1)
