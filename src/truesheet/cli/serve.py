"""truesheet serve"""

import contextlib
import threading
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.cli import options

if TYPE_CHECKING:
    from truesheet.findings import Report


def serve(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    port: Annotated[
        int | None,
        typer.Option("--port", metavar="N", min=0, max=65535, help="By default 8000, or the next that is free."),
    ] = None,
) -> None:
    """Show the catalogs in a browser, with their findings, and reload on every save.

    \b
    truesheet serve
    truesheet serve --catalog tubes --lang de --port 8080
    """
    from truesheet.api.project import as_list, demand_known, read
    from truesheet.serve.preview import Preview
    from truesheet.serve.server import listen

    found = options.open_project(context, project)
    demand_known(as_list(catalog), found.catalogs, "catalog")
    preview = Preview(found, as_list(catalog), read(found, catalog, lang)[1] if lang else [], _announce)
    with listen(preview, port) as server, contextlib.suppress(KeyboardInterrupt):
        typer.echo(f"The preview is at {server.address}")
        typer.echo("Ctrl-C ends it.", err=True)
        if len(preview.catalogs) == 1:  # Then it is clear which one will be asked for.
            threading.Thread(target=preview.load_state, args=preview.catalogs, daemon=True).start()
        server.serve_forever()


def _announce(catalog: str, report: "Report") -> None:
    from truesheet.reports.text import report_text

    typer.echo(f"{catalog}: {report_text(report, False).splitlines()[-1]}", err=True)
