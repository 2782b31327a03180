"""truesheet build"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from truesheet.cli import options
from truesheet.cli.progress import show_progress_bar
from truesheet.hints import format_count


class Medium(StrEnum):
    """A choice of `build --format`."""

    html = "html"
    pdf = "pdf"


class Part(StrEnum):
    """A choice of `build --only`."""

    catalog = "catalog"
    datasheets = "datasheets"


def build(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    product: Annotated[
        list[str] | None, typer.Option("--product", metavar="GLOB", help="Only the datasheets with such an id.")
    ] = None,
    medium: Annotated[
        list[Medium] | None, typer.Option("--format", metavar="html|pdf", help="Only HTML, or only PDF.")
    ] = None,
    only: Annotated[Part | None, typer.Option("--only", help="Only the catalog, or only the datasheets.")] = None,
    out: Annotated[Path | None, typer.Option("--out", metavar="DIR", help="The folder to write to.")] = None,
    draft: Annotated[bool, typer.Option("--draft", help="Go on despite errors, and watermark every page.")] = False,
    strict: options.Strict = False,
    jobs: Annotated[int | None, typer.Option("--jobs", metavar="N", min=1, help="Processes to render with.")] = None,
    shard: Annotated[
        str | None, typer.Option("--shard", metavar="I/N", help="Only the I-th of N shares of the files.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Render on this Dask cluster.")
    ] = None,
    pdf_variant: Annotated[
        str | None,
        typer.Option("--pdf-variant", metavar="V", help="pdf/a-2b, pdf/a-2u, pdf/a-3b, pdf/a-3u or pdf/ua-1."),
    ] = None,
    press: Annotated[
        bool, typer.Option("--press", help="Also write catalog-press.pdf, in CMYK for a print shop.")
    ] = False,
) -> None:
    """Check the sources, then publish catalogs and datasheets into build/.

    \b
    truesheet build
    truesheet build --product "RT 2*" --lang it --only datasheets
    """
    from truesheet.api import building

    found = options.open_project(context, project)
    with show_progress_bar("Rendering") as progress:
        report = building.build(
            found,
            catalog=catalog,
            lang=lang,
            product=product,
            format=medium,
            only=only,
            out=out,
            draft=draft,
            strict=strict,
            jobs=jobs,
            shard=shard,
            scheduler=scheduler,
            pdf_variant=pdf_variant,
            press=press,
            progress=progress,
        )
    options.print_report(report)
    if report.out is None:
        typer.echo("Nothing was written. With --draft, a build goes on despite its findings.", err=True)
    else:
        work = f"{format_count(report.rendered, 'job')} rendered, {report.reused} reused"
        typer.echo(f"{format_count(len(report.files), 'file')} in {report.out}: {work}.", err=True)
    raise typer.Exit(0 if report.ok else 1)
