"""A table as it was read from a sheet, and the choices that settle how it is read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from truesheet.findings import Location
from truesheet.importing.spreadsheet.grid import Printing
from truesheet.importing.spreadsheet.headings import Heading

_Table = TypeVar("_Table")


@dataclass(frozen=True)
class Choices:
    """The options that settle an ambiguous file. Columns are named by header, or by letter.

    `part` is the number of a table among those of its sheet, counted from 1. `pages` are those of a PDF, and
    `progress` is told how many of how many have been read.
    """

    decimal: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    id: tuple[str, ...] = ()
    group: str | None = None
    text: tuple[str, ...] = ()
    part: int | None = None
    pages: str | None = None
    progress: Callable[[int, int], None] | None = field(default=None, compare=False)


class Value(NamedTuple):
    """One cell of a table. `text` is in the notation of a table file; among numbers, `is_words` says that it is none.

    `marks` are keys of the table's footnotes. `is_kept` is for a cell of an exported workbook that was not edited,
    or a doubtful one of a PDF, so that the table's own stays.
    """

    text: str
    written: str
    location: Location
    is_words: bool = False
    marks: tuple[str, ...] = ()
    is_kept: bool = False


@dataclass(frozen=True)
class SheetColumn:
    """A column with one value for each row. `decimal` is the sign that its numbers are written with.

    `reason` says why it holds numbers or text, and `letter` where it stands on the sheet.
    """

    name: str
    heading: Heading
    values: Sequence[Value]
    is_number: bool
    decimal: str = "."
    reason: str = ""
    letter: str = ""
    is_hidden: bool = False


@dataclass(frozen=True)
class SheetTable:
    """A table of a sheet. `groups` has one name for each row, or is empty. `remarks` tell what was taken for what.

    Of the text around it, `above` has the lines besides the title, `footnotes` those that a mark points to, by that
    mark, and `below` the others. `name` is the one proposed for it, `area` its cells, as in A4:O33, and `choices` are
    those that read it again. `id_columns` names the columns whose cells make the ids, where they stay columns.
    `has_group_headings` says that the groups' names stand between the rows, and in no column.
    """

    file: str
    lines: Sequence[str]
    ids: SheetColumn
    columns: Sequence[SheetColumn]
    groups: Sequence[str]
    remarks: Sequence[str]
    title: str | None = None
    title_marks: tuple[str, ...] = ()
    above: Sequence[str] = ()
    footnotes: Mapping[str, str] = field(default_factory=dict)
    below: Sequence[str] = ()
    name: str = ""
    sheet: str | None = None
    area: str = ""
    language: str | None = None
    choices: Choices = Choices()
    id_columns: tuple[str, ...] = ()
    has_group_headings: bool = False
    printing: Printing | None = None

    @property
    def has_own_ids(self) -> bool:
        return not self.id_columns


@dataclass(frozen=True)
class FileTables(Generic[_Table]):
    """All tables of a file. `remarks` name what is no table."""

    tables: Sequence[_Table]
    remarks: Sequence[str] = ()
