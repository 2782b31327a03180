"""Finished documents: a catalog of parts, and datasheets."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from truesheet.document.blocks import Block
from truesheet.document.spans import Picture, Place, Rich
from truesheet.findings import Location


@dataclass(frozen=True)
class Imprint:
    """The title, edition and other details that every page of one catalog in one language shares.

    `words` are the toolkit's own, by their English.
    """

    title: Rich
    edition: str | None
    publisher: str | None
    notice: Rich
    language: str
    words: Mapping[str, str]
    decimal_sign: str


@dataclass(frozen=True)
class Part:
    """A chapter, an appendix, a datasheet or the back cover. `page` is its web page, as in Place."""

    kind: Literal["chapter", "errata", "index", "sheet", "back"]
    page: str
    anchor: str
    number: str
    title: Rich
    blocks: tuple[Block, ...]
    subtitle: Rich = ()
    # For a datasheet: where the catalog lists the product.
    listed_at: Place | None = None
    # The anchors whose page numbers it prints.
    cited: tuple[str, ...] = ()


class Composed(NamedTuple):
    """A composed part, with the source position of each block. `origins` is indexed by a block's `origin`."""

    part: Part
    origins: tuple[Location, ...]


class Topic(NamedTuple):
    """A line of the contents."""

    level: int
    number: str
    title: Rich
    place: Place


@dataclass(frozen=True)
class Front:
    """The front matter of a catalog: the cover and the contents."""

    subtitle: Rich
    picture: Picture | None
    topics: tuple[Topic, ...]
    # Whether the picture is cropped to run to the edges of the cover.
    is_to_edge: bool = False
