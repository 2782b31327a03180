"""What the shell offers after an option: the names in the project at hand."""

from typing import TYPE_CHECKING

import typer

from truesheet.errors import UsageError

if TYPE_CHECKING:
    from truesheet.api.project import Project


def list_catalogs(context: typer.Context) -> list[str]:
    project = _find_project(context)
    return list(project.catalogs) if project else []


def list_languages(context: typer.Context) -> list[str]:
    from truesheet.findings import Collector
    from truesheet.source.files import Files
    from truesheet.source.settings import read_settings

    if not (project := _find_project(context)):
        return []
    found = (read_settings(Files(project.root), name, project.catalogs, Collector()) for name in project.catalogs)
    return sorted({code for settings in found if settings for code in settings.languages})


def list_codes(context: typer.Context) -> list[str]:
    from truesheet.reports.manual import list_built_in_pages, list_rule_pages

    project = _find_project(context)
    return [*(list_rule_pages(project.root) if project else ()), *list_built_in_pages()]


def _find_project(context: typer.Context) -> "Project | None":
    from truesheet.api.project import load

    try:
        return load(context.params.get("project") or context.find_root().params.get("project") or ".")
    except UsageError:
        return None
