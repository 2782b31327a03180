"""The page of an audit: its suspect cells with the rows around them, in finished words."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

Mark = Literal["", "suspect", "evidence", "doubtful"]


class CellName(NamedTuple):
    """A cell as a reader finds it. `place` is its page, or its line."""

    table: str
    row: str
    column: str
    place: str


@dataclass(frozen=True)
class Suspect:
    """A cell that may be a misprint. Those of which either may be wrong share a number, as 3a and 3b do.

    `rivals` has the number and the name of each other one; a cell that a waiver accepts has no number.
    """

    number: str
    cell: CellName
    found: str
    likely: str
    confidence: str
    reasons: Sequence[str]
    rivals: Sequence[tuple[str, CellName]]


class ColumnHead(NamedTuple):
    """The head of a column. `above` has the headings over its name. A narrow screen shows only those `is_needed`."""

    above: str
    name: str
    unit: str
    is_number: bool
    is_needed: bool = True


class ExcerptCell(NamedTuple):
    """A cell of an excerpt. A suspect has its `number`."""

    text: str
    mark: Mark = ""
    number: str = ""


class Excerpt(NamedTuple):
    """Some rows and columns of a table. An integer among the rows counts those that are left out there."""

    heads: Sequence[ColumnHead]
    rows: Sequence[Sequence[ExcerptCell] | int]


class PagePicture(NamedTuple):
    """A part of a PDF's page and the whole page in small, as PNG, with the suspect cells framed.

    Lengths are in points, and the frames reach from `left` to `right` of the part.
    """

    page: int
    part: bytes
    whole: bytes
    width: float
    height: float
    left: float
    right: float


@dataclass(frozen=True)
class Passage:
    """Suspects that stand near each other. There are several excerpts where their columns do not fit side by side."""

    suspects: Sequence[Suspect]
    excerpts: Sequence[Excerpt]
    columns_left_out: int
    picture: PagePicture | None = None


@dataclass(frozen=True)
class TableSection:
    """An audited table. `remarks` tell how it was read."""

    title: str
    place: str
    rows: int
    is_compared: bool
    remarks: Sequence[str]
    passages: Sequence[Passage]


class Doubt(NamedTuple):
    """A cell of a PDF that may have been misread, with its text and the reason."""

    cell: CellName
    reading: str


@dataclass(frozen=True)
class AuditPage:
    """All that the page says. Each of `cases` is one likely misprint, with the cells that may hold it."""

    title: str
    cases: Sequence[Sequence[Suspect]]
    doubts: Sequence[Doubt]
    unread: Sequence[str]
    tables: Sequence[TableSection]
    waived: int
    pictures_left_out: int
