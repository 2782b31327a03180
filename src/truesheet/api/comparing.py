"""Compares two states of a project, and writes the result as text, JSON or HTML."""

import os
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, assert_never

from truesheet.api.project import Names, as_list, demand_known, load
from truesheet.diff.as_json import write_comparison_json
from truesheet.diff.as_page import write_comparison_page
from truesheet.diff.as_text import write_comparison_text
from truesheet.diff.comparison import Comparison, compare
from truesheet.diff.revisions import copy_revision
from truesheet.diff.states import State, read_state
from truesheet.diff.texts import list_damaged
from truesheet.errors import UsageError
from truesheet.hints import format_count, format_list, suggest_name
from truesheet.loading import list_catalog_names


def diff(old: str, new: str | None, *, project: Path = Path(), catalog: Names = None) -> Comparison:
    """Each side is a project's folder, or else a git revision of `project`. Without `new`, that is `project` now."""
    with TemporaryDirectory(prefix="truesheet-") as scratch:
        before = _find_folder(old, project, Path(scratch, "old"))
        after = load(project).root if new is None else _find_folder(new, project, Path(scratch, "new"))
        demand_known(as_list(catalog), sorted({*list_catalog_names(before), *list_catalog_names(after)}), "catalog")
        states = read_state(before, old, as_list(catalog)), read_state(after, new or ".", as_list(catalog))
    if not any(state.editions for state in states):
        raise UsageError("neither side has a catalog in catalog_src/.")
    return compare(*states)


def write_comparison(
    comparison: Comparison, format: Literal["text", "json", "html"], lang: Names
) -> tuple[str, list[str]]:
    """The result, and remarks for whoever passes it on."""
    code, remarks = _choose_language(as_list(lang), (comparison.new, comparison.old)), []
    if rewritten := sum(changes.rewritten for changes in comparison.catalogs):
        remarks.append(f"not listed: {format_count(rewritten, 'number')} with other digits but the same value")
    for changes in (changes for changes in comparison.catalogs if changes.old and changes.new):
        if damaged := sorted({name for side in (changes.old, changes.new) if side for name in list_damaged(side)}):
            remarks.append(
                f"not compared, for an error that 'truesheet check' shows: {format_list(damaged)} of {changes.name}"
            )
    match format:
        case "json":
            return write_comparison_json(comparison, code), remarks
        case "html":
            return write_comparison_page(comparison, code, remarks), remarks
        case "text":
            return write_comparison_text(comparison, code, remarks), remarks
    assert_never(format)


def _find_folder(side: str, project: Path, scratch: Path) -> Path:
    if side and os.path.isdir(Path(side, "catalog_src")):  # noqa: PTH112 (Path.is_dir can raise)
        return Path(side)
    try:
        root = load(project).root
    except UsageError:
        message = f"'{side}' is no folder with catalog_src/. For a git revision, run this in the project"
        raise UsageError(f"{message}, or name it with --project.") from None
    copy_revision(root, side, scratch)
    return scratch


def _choose_language(codes: Sequence[str], states: Sequence[State]) -> str | None:
    if len(codes) > 1:
        raise UsageError("a comparison is written in one language. Give --lang once.")
    editions = (edition for state in states for edition in state.editions.values() if edition)
    published = {own.replace("-", "_").lower(): own for edition in editions for own in edition.catalog.languages}
    if codes and (key := codes[0].replace("-", "_").lower()) not in published:
        raise UsageError(f"no catalog here is published in '{codes[0]}'. {suggest_name(key, published.values())}")
    return published[key] if codes else None
