"""Finds a project, and checks the options that choose from it."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from truesheet.errors import UsageError
from truesheet.hints import suggest_name

if TYPE_CHECKING:  # The readers are imported late: a build with nothing to do does not need them.
    from truesheet.model.catalog import Sources

Names = str | Iterable[str] | None


@dataclass(frozen=True)
class Project:
    """A folder with catalog_src/ in it. Each call reads its files afresh."""

    root: Path

    @property
    def catalogs(self) -> tuple[str, ...]:
        """The names of its catalogs."""
        from truesheet.loading import list_catalog_names

        return tuple(list_catalog_names(self.root))


def load(path: str | os.PathLike[str] = ".") -> Project:
    """The project in `path`, or in the nearest folder above it."""
    start = Path(os.path.realpath(path))
    if not os.path.exists(start):  # noqa: PTH110 (Path.exists raises on a folder that may not be entered)
        raise UsageError(f"there is no folder {os.fspath(path)}")
    for folder in (start, *start.parents):
        if os.path.isdir(folder / "catalog_src"):  # noqa: PTH112
            return Project(folder)
    advice = "'truesheet init DIR' starts a project with an example in it, and 'mkdir catalog_src' an empty one."
    raise UsageError(f"neither {start} nor a folder above it has catalog_src/. {advice}")


def as_list(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else list(dict.fromkeys(names or ()))


def demand_known(names: Iterable[str], known: Sequence[str], what: str) -> None:
    for name in names:
        if name not in known:
            raise UsageError(f"there is no {what} '{name}'. {suggest_name(name, known)}")


def demand_project(project: object) -> None:
    if not isinstance(project, Project):
        raise UsageError(f"a Project is needed, as load() gives it, not {type(project).__name__}")


def read(project: Project, catalog: Names, lang: Names) -> tuple["Sources", list[str]]:
    """The sources, and the chosen languages as the catalogs spell them."""
    from truesheet.loading import read_sources

    demand_project(project)
    demand_known(as_list(catalog), project.catalogs, "catalog")
    sources = read_sources(project.root, as_list(catalog))
    published = list(dict.fromkeys(code for part in sources.catalogs.values() for code in part.languages))
    languages = []
    for code in as_list(lang):
        alike = [own for own in published if own.replace("-", "_").lower() == code.replace("-", "_").lower()]
        # A catalog.yaml that cannot be read hides its languages, and its finding says more than a refusal.
        if not alike and not any(finding.file.endswith("/catalog.yaml") for finding in sources.findings):
            raise UsageError(f"no catalog here is published in '{code}'. {suggest_name(code, published)}")
        languages += alike or [code]
    return sources, languages
