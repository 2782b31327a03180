"""The blocks of a finished document.

They hold no source positions, so that a moved line changes no job. A block's `origin` is an index into a list of
positions that stays with the caller.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from truesheet.document.spans import Picture, Place, Rich


class Caption(NamedTuple):
    """`label` is such as "Table 3", and empty on a datasheet."""

    anchor: str | None
    label: str
    title: Rich


class Cell(NamedTuple):
    """Neighbours with the same `merge`, unless that is 0, are one cell.

    A `head` may be hyphenated and `words` too; `code` breaks only at spaces; the other kinds never break. In a number,
    the first span is what stands before the decimal sign. `extent` is its lowest and highest value, for filters.
    """

    content: Rich = ()
    kind: Literal["head", "symbol", "unit", "id", "number", "mark", "code", "words"] = "mark"
    merge: int = 0
    anchor: str | None = None
    extent: tuple[float, float] | None = None
    # In the preview, a finding that concerns it.
    remark: str = ""


Cells: TypeAlias = tuple[Cell, ...]


@dataclass(frozen=True)
class Table:
    """Every row has a cell for every column. The first `stub` columns name the row, and repeat in each part.

    `facets` name the columns for sorting and filtering, where the rows are products.
    """

    origin: int
    caption: Caption
    head: tuple[Cells, ...]
    groups: tuple[tuple[Cells, ...], ...]
    stub: int
    notes: tuple[tuple[str, Rich], ...] = ()
    facets: tuple[str, ...] = ()
    # A list of one product's values, which may be set in two halves side by side.
    is_list: bool = False


@dataclass(frozen=True)
class Heading:
    origin: int
    level: int
    anchor: str | None
    number: str
    text: Rich


@dataclass(frozen=True)
class Paragraph:
    origin: int
    text: Rich


@dataclass(frozen=True)
class ItemList:
    origin: int
    items: tuple[tuple["Block", ...], ...]
    start: int | None


@dataclass(frozen=True)
class Aside:
    origin: int
    kind: Literal["note", "warning", "quote"]
    title: Rich
    blocks: tuple["Block", ...]


@dataclass(frozen=True)
class Listing:
    origin: int
    text: str


@dataclass(frozen=True)
class Divider:
    origin: int


@dataclass(frozen=True)
class Figure:
    """`share` is its width in percent of the text's, if that was chosen."""

    origin: int
    caption: Caption
    picture: Picture
    share: int | None = None


class Formula(NamedTuple):
    """A piece of an equation that is not broken, as the content of a <math> element and as text for reading aloud."""

    mathml: str
    text: str


@dataclass(frozen=True)
class Line:
    """A label, an equation, and the result as text. `verdict` says how a condition came out."""

    label: Rich
    equation: tuple[Formula, ...] = ()
    result: Rich = ()
    remark: Rich = ()
    verdict: Literal["met", "failed"] | None = None
    is_heading: bool = False


class Term(NamedTuple):
    """An entry of a legend, with its unit; or of the given values, with its value."""

    symbol: Rich
    amount: Rich
    meaning: Rich


@dataclass(frozen=True)
class Working:
    """A calculation in symbols, or an example of it in numbers."""

    origin: int
    kind: Literal["formula", "example"]
    caption: Caption
    given: tuple[Term, ...]
    steps: tuple[Line, ...]
    verdicts: tuple[Line, ...]
    legend: tuple[Term, ...] = ()


class Segment(NamedTuple):
    """A stretch of an order code. A fixed one has no label."""

    text: str
    label: Rich = ()
    choices: Rich = ()


@dataclass(frozen=True)
class OrderCode:
    origin: int
    caption: Caption
    segments: tuple[Segment, ...]
    conditions: tuple[Rich, ...]


@dataclass(frozen=True)
class Question:
    name: str
    kind: Literal["text", "check", "choice", "grid"]
    label: Rich
    unit: str
    lines: int
    options: tuple[Rich, ...]
    columns: tuple[Rich, ...]
    rows: tuple[Rich, ...]


@dataclass(frozen=True)
class Form:
    origin: int
    caption: Caption
    questions: tuple[Question, ...]


class Entry(NamedTuple):
    """A part number, the tables that list it, and its datasheet."""

    id: str
    places: tuple[tuple[Place, str], ...]
    sheet: Place | None


@dataclass(frozen=True)
class Index:
    origin: int
    entries: tuple[Entry, ...]


Block: TypeAlias = (
    Heading | Paragraph | ItemList | Aside | Listing | Divider | Table | Figure | Working | OrderCode | Form | Index
)
