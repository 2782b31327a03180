"""Tells which chapters were edited last. That decides only what is rendered first, never what is rendered."""

from pathlib import Path

from truesheet.compose.publication import Publication
from truesheet.directives.base import Directive
from truesheet.model.chapter import walk


def find_saving_times(publication: Publication, root: Path) -> dict[str, float]:
    """By page, when a chapter or one of the tables that it prints was last saved."""
    directives, tables, times = publication.outline.directives, publication.resolved.tables, {}
    for chapter in publication.catalog.chapters:
        shown = (directives.get(block) for block in walk(chapter.blocks) if isinstance(block, Directive))
        names = {table for each in shown if each for table, _ in each.rows}
        files = (chapter.location.file, *(tables[name].location.file for name in names))
        times[publication.sitemap.chapters[chapter.name]] = max(_read_time(root / file) for file in files)
    return times


def _read_time(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return 0
