"""truesheet explain"""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.cli import completion, options
from truesheet.errors import UsageError
from truesheet.hints import find_nearest

if TYPE_CHECKING:
    from truesheet.reports.manual import ManualPage


def explain(
    context: typer.Context,
    code: Annotated[
        str | None,
        typer.Argument(metavar="[CODE]", help="What a finding has in brackets.", autocompletion=completion.list_codes),
    ] = None,
    project: options.ProjectOption = None,
) -> None:
    """Print a finding's manual page, or the definition of a rule. Without CODE, list them.

    \b
    truesheet explain source.duplicate-key
    truesheet explain tube-mass
    truesheet explain translation
    """
    pages = _collect_pages(context, project)
    code = re.sub(r"^(?:error|warning)?\[(.*)\]:?$", r"\1", (code or "").strip())  # As it is copied from a finding.
    if code in pages:
        _print(f"# {code}\n\n{pages[code].text}")
    elif family := {name: page for name, page in pages.items() if not code or name.startswith(f"{code.rstrip('.')}.")}:
        width = max(map(len, family))
        typer.echo("\n".join(f"{name:{width}}  {page.summary}" for name, page in family.items()))
    else:
        meant = next((name for name in pages if name.endswith(f".{code}")), None) or find_nearest(code, pages)
        advice = f"Did you mean '{meant}'?" if meant else "'truesheet explain' lists those that are."
        raise UsageError(f"'{code}' is neither the code of a built-in check nor a rule of this project. {advice}")


def _collect_pages(context: typer.Context, project: Path | None) -> dict[str, "ManualPage"]:
    from truesheet.reports.manual import list_built_in_pages, list_rule_pages

    try:
        declared = list_rule_pages(options.open_project(context, project).root)
    except UsageError:
        if project or context.obj:
            raise
        declared = {}  # The built-in pages can be read anywhere.
    return {**declared, **list_built_in_pages()}


def _print(page: str) -> None:
    if not sys.stdout.isatty():
        typer.echo(page)
        return
    from rich.console import Console
    from rich.markdown import Markdown

    console = Console()
    console.print(Markdown(page, code_theme="ansi_dark", inline_code_theme="ansi_dark"), width=min(console.width, 100))
