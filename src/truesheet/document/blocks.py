"""The blocks of a finished document.

They hold no source positions, so that a moved line changes no job. A block's `origin` is an index into a list of
positions that stays with the caller.
"""

from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple, TypeAlias

from truesheet.document.spans import Picture, Place, Rich, to_plain
from truesheet.quantities.fitting_units import FittingUnits


class Caption(NamedTuple):
    """The caption of a block. `label` is such as "Table 3", and empty on a datasheet."""

    anchor: str | None
    label: str
    title: Rich


@dataclass(frozen=True)
class Block:
    """A block of a document. A directive that needs one of its own declares the subclass in its module."""

    # In render/theme/blocks/, without .html. One in paper/ or web/ there goes first.
    template: ClassVar[str]
    # Whether it may follow a wide table onto a page that lies on its side.
    is_prose: ClassVar[bool] = False

    origin: int


@dataclass(frozen=True)
class Captioned(Block):
    """A block with a caption. A short paragraph before it stays on its page."""

    caption: Caption


CellKind = Literal["head", "symbol", "unit", "id", "number", "mark", "code", "words", "list"]


class Cell(NamedTuple):
    """A cell of a printed table. Neighbours with the same `merge`, unless that is 0, are one cell.

    A `head` may be hyphenated and `words` too; `code` breaks only at spaces; the other kinds never break. In a number,
    the first span is what stands before the decimal sign. `extent` is its lowest and highest value, for filters.
    A `list` is words with a Break between its items.
    """

    content: Rich = ()
    kind: CellKind = "mark"
    merge: int = 0
    anchor: str | None = None
    extent: tuple[float, float] | None = None
    # In the preview, a finding that concerns it.
    remark: str = ""
    # Where the writer chose one.
    alignment: Literal["left", "center", "right"] | None = None
    # The extent that the source gives, where converting it to the column's unit has rounded it.
    source_extent: tuple[float, float] | None = None


Cells: TypeAlias = tuple[Cell, ...]


class Facet(NamedTuple):
    """A column as sorting and filters name it, with the units in which its limits may be typed."""

    name: str
    units: FittingUnits | None = None


@dataclass(frozen=True)
class Table(Captioned):
    """A printed table, in which every row has a cell for every column.

    The first `stub` columns name the row, and repeat in each part. `facets` name the columns for sorting and
    filtering, where the rows are products.
    """

    template = "table"

    head: tuple[Cells, ...]
    groups: tuple[tuple[Cells, ...], ...]
    stub: int
    notes: tuple[tuple[str, Rich], ...] = ()
    facets: tuple[Facet, ...] = ()
    # A list of one product's values, which may be set in two halves side by side.
    is_list: bool = False
    # None at all, or one for each group, which may be empty. No cell is merged past one.
    subheadings: tuple[Rich, ...] = ()
    # The rows below the last group. A number in one is a sum.
    footer: tuple[Cells, ...] = ()


@dataclass(frozen=True)
class Heading(Block):
    """A heading within a chapter or datasheet."""

    template = "heading"
    is_prose = True

    level: int
    anchor: str | None
    number: str
    text: Rich


@dataclass(frozen=True)
class Paragraph(Block):
    """A paragraph of running text."""

    template = "paragraph"
    is_prose = True

    text: Rich


@dataclass(frozen=True)
class ItemList(Block):
    """A list of items: numbered from `start`, or else with bullets. `marks` stand in for the counted numbers."""

    template = "item_list"
    is_prose = True

    items: tuple[tuple[Block, ...], ...]
    start: int | None
    marks: tuple[str, ...] = ()

    @property
    def mark_length(self) -> int:
        """That of the longest number, with its point."""
        return max(map(len, self.marks or [f"{(self.start or 0) + len(self.items) - 1}."]))


class Footnote(NamedTuple):
    """A footnote of a chapter."""

    origin: int
    mark: str
    paragraphs: tuple[Rich, ...]


@dataclass(frozen=True)
class Footnotes(Block):
    """The footnotes of the block above."""

    template = "footnotes"
    is_prose = True

    notes: tuple[Footnote, ...]


@dataclass(frozen=True)
class Aside(Block):
    """A note, warning or quotation, set apart from the text."""

    template = "aside"
    is_prose = True

    kind: Literal["note", "warning", "quote"]
    title: Rich
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Listing(Block):
    """A block of text that is printed verbatim."""

    template = "listing"

    text: str


@dataclass(frozen=True)
class Divider(Block):
    """A horizontal line between blocks."""

    template = "divider"


@dataclass(frozen=True)
class Figure(Captioned):
    """A picture with a caption. `share` is its width in percent of the text's, if that was chosen."""

    template = "figure"

    picture: Picture
    share: int | None = None


class MathPiece(NamedTuple):
    """A piece of an equation that is not broken, as the content of a <math> element and as text for reading aloud."""

    mathml: str
    text: str


@dataclass(frozen=True)
class Line:
    """A line of a working: a label, an equation, and the result as text. `verdict` says how a condition came out."""

    label: Rich
    equation: tuple[MathPiece, ...] = ()
    result: Rich = ()
    remark: Rich = ()
    verdict: Literal["met", "failed"] | None = None
    is_heading: bool = False


class LegendEntry(NamedTuple):
    """An entry of a legend, with its unit; or of the given values, with its value."""

    symbol: Rich
    amount: Rich
    meaning: Rich


@dataclass(frozen=True)
class Working(Captioned):
    """A calculation in symbols, or an example of it in numbers."""

    template = "working"

    kind: Literal["formula", "example"]
    given: tuple[LegendEntry, ...]
    steps: tuple[Line, ...]
    verdicts: tuple[Line, ...]
    legend: tuple[LegendEntry, ...] = ()

    @property
    def has_short_given(self) -> bool:
        """Many short values stand in two columns."""
        return len(self.given) > 3 and all(len(to_plain(term.symbol + term.amount)) <= 18 for term in self.given)


class IndexEntry(NamedTuple):
    """An entry of the index: a part number, the tables that list it, and its datasheet."""

    id: str
    places: tuple[tuple[Place, str], ...]
    sheet: Place | None


@dataclass(frozen=True)
class PartIndex(Block):
    """The index of part numbers."""

    template = "index"

    entries: tuple[IndexEntry, ...]
