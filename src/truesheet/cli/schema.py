"""truesheet schema"""

from pathlib import Path
from typing import Annotated

import typer

from truesheet.cli import options


def schema(
    context: typer.Context,
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help="Print only this schema, such as table.")] = None,
    project: options.ProjectOption = None,
    out: Annotated[Path | None, typer.Option("--out", metavar="DIR", help="By default the project's schemas/.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite files that truesheet did not write.")] = False,
) -> None:
    """Write JSON Schemas, with which an editor completes and checks keys.

    \b
    truesheet schema
    truesheet schema table > table.json
    """
    from truesheet.api import schemas
    from truesheet.api.project import demand_known
    from truesheet.errors import UsageError
    from truesheet.source.json_schemas import FILES

    if kind:
        demand_known([kind], list(FILES), "schema")
        if out:
            raise UsageError("one schema is printed, so --out does not go with it")
        typer.echo(schemas.make_schema_files()[f"{kind}.json"].decode(), nl=False)
    elif out:
        typer.echo("\n".join(map(str, schemas.write_schemas(out, force))))
    else:
        root = options.open_project(context, project).root
        typer.echo("\n".join(path.relative_to(root).as_posix() for path in schemas.wire_up(root, force)))
        if advice := schemas.find_missing_settings(root):
            typer.echo(advice, err=True)
