"""Divides the blocks of a part at its page breaks, and into upright pages and those on their side."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.layout import PageBreak, SideBySide
from truesheet.document.spans import to_plain


class Item(NamedTuple):
    """The markup of a block, not yet placed. `is_small` ones follow a table onto a page that lies on its side."""

    markup: Markup
    is_wide: bool = False
    is_small: bool = False
    is_heading: bool = False


def split_at_page_breaks(content: Sequence[Block]) -> list[tuple[PageBreak, list[Block]]]:
    """A break with nothing before or after it would make an empty page, so several in a row are one."""
    sections: list[tuple[PageBreak, list[Block]]] = [(PageBreak(0, None), [])]
    for block in content:
        if not isinstance(block, PageBreak):
            sections[-1][1].append(block)
        elif sections[-1][1]:
            sections.append((block, []))
        elif block.side:
            sections[-1] = (block, [])
    return sections if sections[-1][1] or len(sections) == 1 else sections[:-1]


def introduces(block: Block, following: Sequence[Block]) -> bool:
    """A short paragraph before a table or figure is mostly about it, and stays on its page."""
    is_short = isinstance(block, blocks.Paragraph) and len(to_plain(block.text)) < 400
    return is_short and any(isinstance(b, blocks.Captioned | SideBySide) for b in following)


def choose_orientations(items: Sequence[Item]) -> list[bool]:
    """A wide table takes along the text that introduces it, and that which follows up to the next heading."""
    wide = [item.is_wide for item in items]
    for place in (place for place, item in enumerate(items) if item.is_wide):
        before = [n for n in range(place - 1, max(place - 6, -1), -1) if all(i.is_small for i in items[n:place])]
        headings = [n for n in before if items[n].is_heading]
        start = 0 if 0 in before else headings[0] if headings else min(before[:1], default=place)
        while start > 0 and items[start - 1].is_heading:
            start -= 1
        end = place + 1
        while end < len(items) and end < place + 6 and items[end].is_small and not items[end].is_heading:
            end += 1
        wide[start:end] = [True] * (end - start)
    return wide
