"""What a directive provides: reading and resolving in one class, and composing in another."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple, Self

from truesheet.document.blocks import Block, Caption
from truesheet.finding_codes.chapters import CHAPTER_DIRECTIVE
from truesheet.findings import Collector, Location
from truesheet.hints import shorten
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.model import chapter
from truesheet.model.chapter import DirectiveBlock, Fence
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import Drawing
from truesheet.resolve.formulas import Context
from truesheet.resolve.order_codes import ResolvedOrderCode
from truesheet.resolve.outcomes import Outcome
from truesheet.resolve.selections import Selection
from truesheet.resolve.targets import TargetKind
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.writer import Writer

TITLE = schema.wording("The caption.")
WIDTH = schema.matching("Its share of the text's width.", r"(?:100|[1-9][0-9])(?:\s?%)?", "from 10 % to 100 %")
FIGURE_TARGET = TargetKind("figure", Word.FIGURE)


def read_width(options: Fields) -> int | None:
    return int(width.rstrip(" %")) if (width := options.text("width")) else None


def read_height(options: Fields) -> int | None:
    """In millimetres."""
    return int(height.removesuffix("mm")) if (height := options.text("height")) else None


def report_ignored_argument(fence: Fence, advice: str, findings: Collector) -> None:
    if argument := fence.argument.text:
        message = f"'{shorten(argument)}' after {{{fence.kind.text}}} is not printed"
        findings.warn(CHAPTER_DIRECTIVE, message, fence.argument.location, advice)


def comment(text: str) -> Mapping[str, str]:
    """For a field that holds texts: what translators are told. It may name {kind}, {name}, {chapter} and {self}."""
    return {"comment": text}


class CommentedText(NamedTuple):
    """A text, with the translator's comment that says what it is."""

    wording: Wording
    comment: str


@dataclass(frozen=True, eq=False)
class Directive(DirectiveBlock, ABC):
    """A directive as it was read. Its fields are its options, and each Wording in them is checked and translated."""

    # What stands between the braces.
    kind: ClassVar[str]
    options: ClassVar[Schema]
    # What the word after the braces must name, if it needs one.
    argument: ClassVar[str | None] = None
    # With this it has a caption, and can be linked.
    target: ClassVar[TargetKind | None] = None
    # The option whose Markdown gives `blocks`. A body without options is that Markdown.
    markdown_option: ClassVar[str | None] = None
    # Whether the change list has its texts among the notes.
    is_note: ClassVar[bool] = False
    # Whether it arranges the page, and so cannot stand inside another block.
    is_layout: ClassVar[bool] = False

    name: Snippet
    title: Wording | None = field(metadata=comment("caption of the {kind} {name}"))

    @classmethod
    @abstractmethod
    def read(cls, fence: Fence, options: Fields) -> Self | None:
        """None after a fault, which has a finding."""

    @abstractmethod
    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedDirective | None":
        """None if it prints nothing. On a datasheet, it runs for each product, which `context` then has."""

    def list_texts(self, chapter_name: str) -> Iterator[CommentedText]:
        for wording, template in _find_texts(self, None):
            if template is None:
                raise TypeError(f"a text of {{{self.kind}}} stands in a field without a translator's comment")
            kind = self.kind.replace("-", " ")
            yield CommentedText(
                wording, template.format(kind=kind, name=self.name.text, chapter=chapter_name, self=self)
            )


def as_directive(block: DirectiveBlock) -> Directive:
    """The model lies below this package, so a chapter knows its directives only by their base class."""
    assert isinstance(block, Directive)
    return block


def _find_texts(value: object, template: str | None) -> Iterator[tuple[Wording, str | None]]:
    if isinstance(value, Wording):
        yield value, template
    elif isinstance(value, tuple | list | Mapping) and not isinstance(value, Snippet):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _find_texts(item, template)
    elif is_dataclass(value):
        # The blocks inside a directive list their own.
        for each in (each for each in fields(value) if each.name != "blocks"):
            yield from _find_texts(getattr(value, each.name), each.metadata.get("comment", template))


@dataclass(frozen=True)
class ComposeContext:
    """The writer, caption and other context with which a directive is composed."""

    writer: Writer
    location: Location
    # Empty for a directive without a `target`.
    caption: Caption
    compose_blocks: Callable[[Sequence[chapter.Block]], tuple[Block, ...]]
    # The rows, by table and id, that it is the first to print, so that links to them lead here.
    first_rows: Container[tuple[str, str]]
    # Composes the blocks of a column, whose width is given like `share`.
    compose_column: Callable[[Sequence[chapter.Block], float], tuple[Block, ...]]
    # The width of its room, in percent of the text's.
    share: float

    @cached_property
    def origin(self) -> int:
        """Where preflight reports a fault of its blocks."""
        return self.writer.add_origin(self.location)


class ResolvedDirective(ABC):
    """A directive with all that it shows. Its properties tell checks, links and the change list what that is."""

    # Whether it takes the place of the appendix of errata.
    prints_errata: ClassVar[bool] = False
    breaks_page: ClassVar[bool] = False

    @abstractmethod
    def list_quoted_texts(self) -> Iterable[Wording | None]:
        """The texts that it prints and that are written elsewhere, such as the labels of a table."""

    @abstractmethod
    def compose(self, context: ComposeContext) -> Iterable[Block]: ...

    def list_remarks(self, languages: Sequence[Language]) -> Iterable[str]:
        """What its writer should know, although nothing is at fault."""
        return ()

    @property
    def name(self) -> str | None:
        """What its anchor is named after, if not after the directive."""
        return None

    @property
    def title(self) -> Wording | None:
        """Its caption, unless the directive has one of its own."""
        return None

    @property
    def tables(self) -> Iterable[Table]:
        return ()

    @property
    def rows(self) -> Iterable[tuple[str, str]]:
        """By table and id, the rows that it prints with their ids."""
        return ()

    @property
    def selections(self) -> Sequence[Selection]:
        """The cells that it prints, whose codes the search of the site finds."""
        return ()

    @property
    def order_codes(self) -> Iterable[ResolvedOrderCode]:
        """Those that it explains, so that the search of the site leads here."""
        return ()

    @property
    def drawings(self) -> Iterable[Drawing]:
        return ()

    @property
    def links(self) -> Iterable[Snippet]:
        """The targets that it leads to outside its texts, as in #chapter-name."""
        return ()

    @property
    def outcomes(self) -> Mapping[str, Outcome]:
        """By name, the examples that it works out."""
        return {}
