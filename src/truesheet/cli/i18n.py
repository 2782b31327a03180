"""truesheet i18n"""

import json
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from truesheet.cli import options
from truesheet.cli.options import Style

if TYPE_CHECKING:
    from truesheet.api.translating import TranslationContext

_NO_LANGUAGE = "No catalog is translated yet. List a second language under 'languages' in its catalog.yaml."

app = typer.Typer(
    help="""Keep the PO files up to date, and exchange XLIFF with translators.

    \b
    truesheet i18n update
    truesheet i18n export --lang it
    """,
    short_help="Keep the PO files up to date, and exchange XLIFF with translators.",
    no_args_is_help=True,
    rich_markup_mode=None,
)


@app.command()
def update(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
) -> None:
    """Add new texts to the PO files, and mark the translations of edited ones as fuzzy.

    \b
    truesheet i18n update
    truesheet i18n update --lang fr
    """
    from truesheet.api import translating

    i18n_context = _open(context, project, catalog, lang, to_write=True)
    _print(translating.update(i18n_context))
    for code in i18n_context.languages:
        if code in i18n_context.po_files.readers and code not in i18n_context.po_files.published:
            typer.echo(f"note: to publish in {code}, list it under 'languages' in a catalog.yaml.", err=True)


@app.command()
def status(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    style: options.StyleOption = Style.text,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 unless everything is translated.")] = False,
) -> None:
    """Count the texts and words that each language still lacks.

    \b
    truesheet i18n status
    truesheet i18n status --lang it --strict
    """
    from truesheet.api import translating
    from truesheet.i18n.progress import format_progress

    languages = translating.count_progress(_open(context, project, catalog, lang, style))
    if style is Style.json:
        typer.echo(json.dumps({"languages": {code: asdict(each) for code, each in languages.items()}}, indent=2))
    else:
        _print([format_progress(languages)] if languages else [])
    raise typer.Exit(1 if strict and any(each.translated < each.total for each in languages.values()) else 0)


@app.command()
def export(
    context: typer.Context,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="PATH", help="An .xlf file, or a folder. By default the current one."),
    ] = None,
    pending: Annotated[bool, typer.Option("--pending", help="Only the texts that are missing or fuzzy.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite files of the same name.")] = False,
) -> None:
    """Write XLIFF 1.2 for translators, a file for each language.

    \b
    truesheet i18n export --out to-agency
    truesheet i18n export --lang it --pending --out new-texts.xlf
    """
    from truesheet.api import translating

    _print(translating.export(_open(context, project, catalog, lang), out, pending, force, chosen=bool(lang)))


@app.command("import")
def import_(
    context: typer.Context,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="XLIFF files that came back.")],
    project: options.ProjectOption = None,
    lang: Annotated[str | None, typer.Option("--lang", metavar="CODE", help="By default the file's own.")] = None,
) -> None:
    """Take returned translations into the PO files. Each with a wrong number or placeholder is refused.

    \b
    truesheet i18n import it.xlf
    """
    from truesheet.api.translating import import_xliff

    found, is_ok = options.open_project(context, project), True
    for file in files:
        lines, report = import_xliff(found, file, lang)
        if report.findings:
            options.print_report(report)
        typer.echo("\n".join(lines) or f"Nothing was taken from {file}.", err=not lines)
        is_ok &= report.ok
    raise typer.Exit(0 if is_ok else 1)


def _open(
    context: typer.Context,
    project: Path | None,
    catalog: list[str] | None,
    lang: list[str] | None,
    style: Style = Style.text,
    to_write: bool = False,
) -> "TranslationContext":
    from truesheet.api.translating import open_context

    i18n_context = open_context(options.open_project(context, project), catalog, lang, to_write=to_write)
    if not i18n_context.report.ok:
        options.print_report(i18n_context.report, style)
        typer.echo("Nothing was done, as these errors may hide texts or translations. Mend them first.", err=True)
        raise typer.Exit(1)
    return i18n_context


def _print(lines: list[str]) -> None:
    typer.echo("\n".join(lines) or _NO_LANGUAGE, err=not lines)
