"""A table as it was read from a spreadsheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.findings import Location
from truesheet.importing.spreadsheet.headings import Heading


class Value(NamedTuple):
    """`text` is in the notation of a table file. Among numbers, `is_words` marks a cell that is none.

    `is_kept` marks a cell of an exported workbook that was not edited, so that the table's own stays.
    """

    text: str
    written: str
    location: Location
    is_words: bool = False
    note: str | None = None
    is_kept: bool = False


@dataclass(frozen=True)
class SheetColumn:
    """`values` has one for each row. `decimal` is the sign that its numbers are written with."""

    name: str
    heading: Heading
    values: Sequence[Value]
    is_number: bool
    decimal: str = "."


@dataclass(frozen=True)
class Sheet:
    """`above` and `below` are the lines of text around it. `groups` has one for each row, or is empty.

    `remarks` tell the writer what was taken for what.
    """

    file: str
    lines: Sequence[str]
    above: Sequence[str]
    below: Sequence[str]
    ids: SheetColumn
    columns: Sequence[SheetColumn]
    groups: Sequence[str]
    remarks: Sequence[str]


@dataclass(frozen=True)
class Choices:
    """What settles an ambiguous file. Columns are named by header, or by letter."""

    decimal: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    id: str | None = None
    group: str | None = None
