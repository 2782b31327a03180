"""The blocks that arrange a page."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from truesheet.document.blocks import Block
from truesheet.document.spans import Picture, Rich

Side: TypeAlias = Literal["left", "right"]
# Between two columns, in percent of the text's width.
GUTTER = 4


class Column(NamedTuple):
    """One of several columns. `share` is its width in percent of the text's."""

    share: float
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class SideBySide(Block):
    """A row of columns, each with blocks of its own."""

    template = "side_by_side"

    columns: tuple[Column, ...]


@dataclass(frozen=True)
class FlowingText(Block):
    """Text that runs from one column into the next. `share` is the width of each."""

    template = "flowing_text"

    count: int
    share: float
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class PageBreak(Block):
    """The start of a new page in print, perhaps on a chosen side."""

    template = "page_break"

    side: Side | None


@dataclass(frozen=True)
class Images(Block):
    """A row of pictures without a number.

    `share` is the row's width in percent of its room, and `height` is in millimetres, where they were chosen.
    """

    template = "images"

    pictures: tuple[Picture, ...]
    title: Rich = ()
    share: int | None = None
    height: int | None = None
    is_cropped: bool = False


def share_out(weights: tuple[int, ...]) -> list[float]:
    """The widths of columns in these proportions, in percent of the text's."""
    room = 100 - GUTTER * (len(weights) - 1)
    return [round(room * weight / sum(weights), 2) for weight in weights]
