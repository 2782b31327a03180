"""One table as CSV: plain for programs, or as the Excel of one language opens it."""

import csv
import io
import os
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

from babel import Locale

from truesheet.errors import UsageError
from truesheet.exports.dataset import PlainTexts, has_groups, is_plain_number
from truesheet.exports.files import STANDARD_OUTPUT, ExportRequest, Files
from truesheet.exports.spreadsheets import FORMULA_SIGNS, find_decimal_sign, write_cell, write_headers
from truesheet.hints import format_count
from truesheet.model.table import Column, Content, Table
from truesheet.quantities.measures import Measure, Range

# Excel keeps a whole number as it is, until it has twelve digits.
_STAYS = re.compile(r"0|[1-9][0-9]{0,10}")
_NUMERIC = re.compile(r"[-+(]?[€$£]? ?[.,]?[0-9][-0-9.,:/'’ ]*(?:[eE][-+]?[0-9]+| ?[%€$£)]| [aApP][mM]?| ?[aApP][mM])?")
_WITH_MONTH = re.compile(r"(?:[0-9]{1,4}[-./ ]*)?([^\W\d_]{3,})[-./, ]*(?:[0-9]{1,4}(?:[-./, ]+[0-9]{1,4})?)?")
_TRUTHS = {"true", "false", "wahr", "falsch", "vero", "falso", "vrai", "faux", "verdadero", "waar", "onwaar"}


def make_files(request: ExportRequest, remarks: list[str]) -> Files:
    languages, is_localised = request.languages, request.names_languages
    contents = {
        Path(texts.language.code if len(languages) > 1 else "", f"{table.name}.csv"): _write_csv(
            table, texts, is_localised, pins=is_localised and not request.is_plain
        )
        for texts in languages
        for table in request.dataset.tables
    }
    out = request.out or Path(f"{request.dataset.catalog.name}-csv")
    is_file = out == STANDARD_OUTPUT or (out.suffix.lower() == ".csv" and not os.path.isdir(out))  # noqa: PTH112
    if not is_file:
        return {out / path: content for path, content in contents.items()}
    if len(contents) > 1:
        raise UsageError(
            f"this export has {format_count(len(contents), 'file')}, one for each table and language. "
            "Name a folder with --out, or choose one table with --table."
        )
    return {None if out == STANDARD_OUTPUT else out: content for content in contents.values()}


def _write_csv(table: Table, texts: PlainTexts, is_localised: bool, pins: bool) -> bytes:
    """With `pins`, what Excel would turn into a number or date is written as ="0017", which it keeps as text."""
    decimal = find_decimal_sign(texts) if is_localised else "."
    is_swiss = is_localised and texts.language.locale.territory in ("CH", "LI")
    months = _list_months("en") | _list_months(texts.language.locale.language)

    def escape_formula(text: str) -> str:
        if text.startswith(FORMULA_SIGNS) or text.lstrip("' ").startswith(FORMULA_SIGNS):
            return f"'{text}"
        return f'="{text}"' if pins and _is_converted(text, months) else text

    def write_content(content: Content, column: Column) -> str:
        return _write_field(
            write_cell(content, column, texts, decimal, is_localised), content, column, escape_formula, pins
        )

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if decimal == "," or is_swiss else ",")
    writer.writerow(write_headers(table, texts if is_localised else None))
    is_grouped = has_groups(table)
    for row in table.rows.values():
        keys = [row.id, *[row.group or ""] * is_grouped]
        cells = (write_content(row.cells[name].content, column) for name, column in table.columns.items())
        writer.writerow([*map(escape_formula, keys), *cells])
    # Excel knows UTF-8 only by its mark, which other programs take for a part of the first header.
    return stream.getvalue().encode("utf-8-sig" if is_localised else "utf-8")


def _write_field(text: str, content: Content, column: Column, escape_formula: Callable[[str], str], pins: bool) -> str:
    if is_plain_number(content, column):
        return text
    if pins and isinstance(content, Measure | Range):  # Excel would divide +0.1/-0.4, and show an apostrophe.
        return f'="{text}"' if text.startswith(FORMULA_SIGNS) else text
    return escape_formula(text)


def _is_converted(text: str, months: frozenset[str]) -> bool:
    if _NUMERIC.fullmatch(text):
        return not _STAYS.fullmatch(text)
    date = _WITH_MONTH.fullmatch(text)
    is_date = bool(date and date[1] != text and date[1].casefold() in months)
    return is_date or text.casefold() in _TRUTHS


@cache
def _list_months(language: str) -> frozenset[str]:
    forms = Locale.parse(language).months["format"]
    names = [name.rstrip(".").casefold() for width in ("wide", "abbreviated") for name in forms[width].values()]
    return frozenset([*(name[:length] for name in names for length in range(3, len(name) + 1)), "mrz"])
