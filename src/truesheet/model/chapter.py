"""Chapters: prose, and the directives between it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Literal, TypeAlias, assert_never

from truesheet.findings import Collector, Location
from truesheet.model.text import Snippet, Wording


@dataclass(frozen=True, eq=False)
class Heading:
    """A heading in a chapter."""

    level: int
    text: Wording


@dataclass(frozen=True, eq=False)
class Paragraph:
    """A paragraph of prose."""

    text: Wording


@dataclass(frozen=True, eq=False)
class ItemList:
    """A bulleted or numbered list. `start` is None for bullets. `marks` is empty if they count on from it."""

    items: tuple[tuple["Block", ...], ...]
    start: int | None = None
    marks: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class PipeTable:
    """A table that is drawn with | in a chapter. The first row is its header, and all have the same length."""

    rows: tuple[tuple[Wording, ...], ...]
    alignments: tuple[Literal["left", "center", "right"] | None, ...]


@dataclass(frozen=True, eq=False)
class Footnote:
    """A footnote, where it is defined. It is printed where its mark first stands."""

    label: Snippet
    number: int
    paragraphs: tuple[Wording, ...]


@dataclass(frozen=True, eq=False)
class Quote:
    """A block quote."""

    blocks: tuple["Block", ...]


@dataclass(frozen=True, eq=False)
class Listing:
    """A code block, which is printed as typed."""

    text: Snippet


@dataclass(frozen=True, eq=False)
class Divider:
    """A horizontal line between blocks."""


@dataclass(frozen=True, eq=False)
class DirectiveBlock:
    """A directive as it was read, with the blocks inside it. Each kind is a subclass, in directives/."""

    # Whether a heading below it can still be the chapter's title.
    may_precede_title: ClassVar[bool] = False

    blocks: tuple["Block", ...] = field(default=(), kw_only=True)


Block: TypeAlias = Heading | Paragraph | ItemList | PipeTable | Footnote | Quote | Listing | Divider | DirectiveBlock


@dataclass(frozen=True)
class Fence:
    """A directive as it was typed: ```{kind} argument, and the lines below.

    `offset` counts the lines and columns before the body; `read_blocks` reads Markdown from such a line on.
    """

    kind: Snippet
    argument: Snippet
    body: str
    offset: tuple[int, int]
    read_blocks: Callable[[str, int], tuple[Block, ...]]

    @property
    def name(self) -> Snippet:
        return self.argument if self.argument.text else self.kind


DirectiveReader: TypeAlias = Callable[[Fence, Collector], DirectiveBlock | None]


@dataclass(frozen=True, eq=False)
class Chapter:
    """A chapter. `title` is its first heading, if it begins with one."""

    name: str
    location: Location
    title: Wording | None
    blocks: tuple[Block, ...]
    # False when blocks were lost to a fault, so that a link without a target proves nothing.
    is_whole: bool = True
    footnotes: Mapping[str, Footnote] = field(default_factory=dict)


def walk(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        match block:
            case Quote() | DirectiveBlock():
                yield from walk(block.blocks)
            case ItemList():
                for item in block.items:
                    yield from walk(item)
            case Heading() | Paragraph() | PipeTable() | Footnote() | Listing() | Divider():
                pass
            case _:
                assert_never(block)
