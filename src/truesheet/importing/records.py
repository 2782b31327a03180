"""What a table remembers of its spreadsheet, and how that reads the next one."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import PurePath

from truesheet.importing.export_record import compute_checksum
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.sheet_table import Choices, SheetColumn, SheetTable
from truesheet.importing.spreadsheet.typed_numbers import is_unit
from truesheet.importing.table_text import escape
from truesheet.model.import_record import ImportRecord

_LEVELS = " / "
_HEADER = re.compile(r"(.*?)(?: ?\[([^\[\]]+)\])?(?: #[0-9]+)?")
_YEAR = re.compile(r"[-_ .]*(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")


def record_reading(record: ImportRecord, sheet: SheetTable) -> ImportRecord:
    choices = sheet.choices
    return replace(
        record,
        file=record.file or name_file(sheet.file),
        sheet=sheet.sheet,
        part=choices.part,
        id=choices.id,
        group=choices.group,
        text=choices.text,
        decimal=choices.decimal,
        encoding=choices.encoding,
        above=tuple(sheet.above),
    )


def record_title(title: str | None) -> str | None:
    return compute_checksum(escape(title)) if title else None


def recall_choices(record: ImportRecord, given: Choices) -> Choices:
    """What is given on the command line wins. Columns that are kept as text add up."""
    return replace(
        given,
        decimal=given.decimal or record.decimal,
        id=given.id or record.id,
        group=given.group or record.group,
        text=tuple(dict.fromkeys([*record.text, *given.text])),
    )


def name_file(file: str) -> str:
    """The same for each year's edition of a workbook."""
    stem = PurePath(file).stem
    return _YEAR.sub("", stem).strip("-_ .") or stem


def list_headers(sheet: SheetTable) -> dict[str, SheetColumn]:
    """The columns, each under a header that no other has."""
    seen: Counter[str] = Counter()
    headers = {}
    for column in sheet.columns:
        header = format_header(column.heading) or f"column {column.letter or column.name}"
        seen[header] += 1
        headers[header if seen[header] == 1 else f"{header} #{seen[header]}"] = column
    return headers


def format_header(heading: Heading) -> str:
    unit = f" [{heading.unit}]" if heading.unit else ""
    label = f"{heading.caption} {heading.label}".strip()
    return f"{_LEVELS.join([*heading.under, label])}{unit}".strip()


def move_unit_to_label(heading: Heading) -> Heading:
    """As a column of text has it, and one whose unit is not known."""
    return replace(heading, label=f"{heading.label} [{heading.unit}]".strip(), unit=None) if heading.unit else heading


def parse_unit(header: str) -> str | None:
    """The unit that an import gives a column of numbers with this header."""
    unit = parse_header(header).unit
    return unit if unit and is_unit(unit) else None


def replace_unit(header: str, unit: str | None) -> str:
    heading = parse_header(header)
    return format_header(replace(heading if parse_unit(header) else move_unit_to_label(heading), unit=unit))


def parse_header(header: str) -> Heading:
    match = _HEADER.fullmatch(header.replace("\n", " "))
    assert match is not None
    *under, label = match[1].split(_LEVELS)
    return Heading(f"{label} [{match[2]}]" if match[2] else label, label, match[2], tuple(under))
