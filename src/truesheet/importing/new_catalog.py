"""Writes the catalog.yaml of a catalog that an import creates."""

import re
from collections import Counter
from collections.abc import Callable, Iterable

from babel import Locale, UnknownLocaleError

from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.source.yaml_writer import write_scalar


def format_catalog(name: str, language: str) -> str:
    return f"format: 1\ntitle: {write_scalar(name.capitalize())}\nlanguages: [{language}]\n"


def find_language(sheets: Iterable[SheetTable], ask: Callable[[], str] | None) -> str | None:
    """That of most sheets. Where they do not tell, the writer is asked, if there is one."""
    ranked = Counter(sheet.language for sheet in sheets if sheet.language).most_common(2)
    if ranked and (len(ranked) == 1 or ranked[0][1] > ranked[1][1]):
        return ranked[0][0]
    return parse_language(ask()) if ask else None


def parse_language(code: str) -> str:
    try:
        if not re.fullmatch(r"[A-Za-z]+(?:[-_][A-Za-z0-9]+)*", code):
            raise ValueError
        return str(Locale.parse(code.replace("-", "_")))
    except (UnknownLocaleError, ValueError):
        raise UsageError(f"'{code}' is not a known language. Use a code such as de or de_CH.") from None
