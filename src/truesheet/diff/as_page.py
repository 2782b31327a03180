"""A comparison as one HTML file for customers."""

from babel import Locale

from truesheet.diff.comparison import Comparison
from truesheet.diff.summary import summarize
from truesheet.render.language_fonts import choose_fonts
from truesheet.render.web.change_list import render_change_lists


def write_comparison_page(comparison: Comparison, code: str | None, remarks: list[str]) -> str:
    """In the language of the first catalog, unless one is named. It has that catalog's theme."""
    shown = list(filter(None, comparison.catalogs)) or comparison.catalogs
    first = shown[0].edition.catalog
    lists = [summarize(changes, code or first.source_language, True, remarks) for changes in shown]
    theme = choose_fonts(first.theme, Locale.parse((code or first.source_language).replace("-", "_")), lists)
    return render_change_lists(lists, theme, is_draft=not comparison.is_whole)
