"""truesheet init"""

import os
import shlex
from pathlib import Path
from typing import Annotated

import typer


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where the project goes.")],
    force: Annotated[bool, typer.Option("--force", help="Overwrite files of the same name.")] = False,
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help="Write a whole catalog to copy from instead: motors.")
    ] = None,
) -> None:
    """Write a small working project to start from.

    \b
    truesheet init my-catalog
    truesheet init drives --example motors
    """
    from truesheet.api.starting import start_project

    for path in start_project(folder, force, example):
        typer.echo(folder / path)
    typed = f'"{folder}"' if os.name == "nt" else shlex.quote(str(folder))  # cmd knows no single quotes.
    typer.echo(f"\nNext:\n  cd {typed}\n  truesheet check\n  truesheet build", err=True)
