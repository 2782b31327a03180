"""Chapters: prose, and the directives between it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from truesheet.findings import Location
from truesheet.model.calculation import Given
from truesheet.model.table import View
from truesheet.model.text import Formula, Snippet, Wording


@dataclass(frozen=True, eq=False)
class Heading:
    level: int
    text: Wording


@dataclass(frozen=True, eq=False)
class Paragraph:
    text: Wording


@dataclass(frozen=True, eq=False)
class ItemList:
    """`start` is None for bullets."""

    items: tuple[tuple["Block", ...], ...]
    start: int | None = None


@dataclass(frozen=True, eq=False)
class Quote:
    blocks: tuple["Block", ...]


@dataclass(frozen=True, eq=False)
class Listing:
    text: Snippet


@dataclass(frozen=True, eq=False)
class Divider:
    pass


@dataclass(frozen=True, eq=False)
class TableBlock:
    name: Snippet
    view: View = field(default_factory=View)


@dataclass(frozen=True, eq=False)
class FormulaBlock:
    name: Snippet
    title: Wording | None = None
    steps: tuple[Snippet, ...] = ()


@dataclass(frozen=True, eq=False)
class ExampleBlock:
    name: Snippet
    title: Wording | None = None
    given: Mapping[str, Given] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class FigureBlock:
    """`width` is in percent of the text's; `table` lends its symbols to the drawing."""

    name: Snippet
    title: Wording | None = None
    description: Wording | None = None
    width: int | None = None
    table: Snippet | None = None


@dataclass(frozen=True, eq=False)
class ChartBlock:
    """Columns of a table, or steps of a calculation while the input `x` runs from `start` to `end`."""

    name: Snippet
    x: Snippet
    y: tuple[Snippet, ...]
    table: Snippet | None = None
    calculation: Snippet | None = None
    title: Wording | None = None
    where: Formula | None = None
    given: Mapping[str, Given] = field(default_factory=dict)
    start: Snippet | None = None
    end: Snippet | None = None
    # An input that takes each value of a list in turn, for a curve each.
    each: Given | None = None
    logarithmic: tuple[str, ...] = ()
    width: int | None = None


@dataclass(frozen=True, eq=False)
class NoteBlock:
    blocks: tuple["Block", ...]
    title: Wording | None = None
    kind: Literal["note", "warning"] = "note"


@dataclass(frozen=True, eq=False)
class OrderCodeBlock:
    name: Snippet
    title: Wording | None = None
    example: Snippet | None = None


@dataclass(frozen=True, eq=False)
class FormField:
    """A blank, a box to tick, a choice, or with `columns` a grid of blanks."""

    label: Wording
    kind: Literal["text", "check", "choice", "grid"] = "text"
    unit: Snippet | None = None
    lines: int = 1
    options: tuple[Wording, ...] = ()
    columns: tuple[Wording, ...] = ()
    rows: tuple[Wording, ...] = ()


@dataclass(frozen=True, eq=False)
class FormBlock:
    name: Snippet
    fields: tuple[FormField, ...]
    title: Wording | None = None


@dataclass(frozen=True, eq=False)
class ErrataBlock:
    location: Location


# The directives that links can point to.
Named: TypeAlias = TableBlock | FormulaBlock | ExampleBlock | FigureBlock | ChartBlock | OrderCodeBlock | FormBlock
Block: TypeAlias = Heading | Paragraph | ItemList | Quote | Listing | Divider | NoteBlock | ErrataBlock | Named


@dataclass(frozen=True, eq=False)
class Chapter:
    """`title` is its first heading, if it begins with one."""

    name: str
    location: Location
    title: Wording | None
    blocks: tuple[Block, ...]
    # False when blocks were lost to a fault, so that a link without a target proves nothing.
    is_whole: bool = True


def walk(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Quote | NoteBlock):
            yield from walk(block.blocks)
        elif isinstance(block, ItemList):
            for item in block.items:
                yield from walk(item)
