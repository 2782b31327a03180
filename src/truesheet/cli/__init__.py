"""The truesheet command. Each subcommand imports what it needs when it runs, so that --help is instant. Internal."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from truesheet.cli import (
    audit,
    build,
    calc,
    check,
    code,
    diff,
    explain,
    exporting,
    i18n,
    importing,
    init,
    schema,
    serve,
)
from truesheet.cli.options import ProjectOption
from truesheet.errors import UsageError
from truesheet.stack import call_with_room

app = typer.Typer(
    help="Keep a technical catalog as one source, prove its numbers, and publish it as HTML and PDF.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (init.init, check.check, build.build, calc.calc, code.code):
    app.command(cls=calc.CalcCommand if command is calc.calc else None)(command)
app.command("import")(importing.import_)
app.command()(audit.audit)
app.command()(exporting.export)
app.command()(diff.diff)
app.add_typer(i18n.app, name="i18n")
for helper in (serve.serve, explain.explain, schema.schema):
    app.command()(helper)
# Left to itself, the list of commands cuts each summary off at the end of its line.
for each in (*app.registered_commands, *i18n.app.registered_commands):
    each.short_help = (each.callback.__doc__ or "").partition("\n")[0]


def _show_version(is_wanted: bool) -> None:
    if is_wanted:
        from importlib.metadata import version

        print(f"truesheet {version('truesheet')}")
        raise typer.Exit


@app.callback()
def _common(
    context: typer.Context,
    project: ProjectOption = None,
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    context.obj = project
    if context.invoked_subcommand == "check":
        context.with_resource(_pause_collector())


@contextmanager
def _pause_collector() -> Iterator[None]:
    """Nearly all that a check builds lives to its end. A limit remains, since --as-printed leaves garbage behind."""
    before = gc.get_threshold()
    gc.set_threshold(2_000_000)
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # Files all of it as old, or the search would only be made up for now.
            gc.freeze()
            gc.unfreeze()
        gc.set_threshold(*before)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    # The command owns its process. The library leaves such settings to the program that calls it.
    os.environ.setdefault("DASK_DISTRIBUTED__LOGGING__DISTRIBUTED", "critical")
    gc.set_threshold(100_000)  # A run builds many small objects and frees few.
    atexit.register(gc.freeze)  # Spares a last search through all of them.
    try:
        # On Windows, Typer would replace --product "c*" by the files that match, even in quotes.
        call_with_room(lambda: app(prog_name="truesheet", windows_expand_args="i18n" in sys.argv))
    except UsageError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
    except Exception as error:
        if os.environ.get("TRUESHEET_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        print(f"error: this is a bug in truesheet, not in your files: {error!r}", file=sys.stderr)
        print("Please report it, with the output of a run with TRUESHEET_DEBUG=1.", file=sys.stderr)
        sys.exit(3)
