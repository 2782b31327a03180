"""Numbers the pages of a printed catalog, and puts in blank ones where a page must be on a chosen side."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from truesheet.document.layout import PageBreak, Side
from truesheet.document.parts import Part
from truesheet.render.jobs import END_ANCHOR, Rendered, find_chosen_side

# In points: the space above a chapter that begins within a page, with a little to spare.
_GAP = 40


class Sides(NamedTuple):
    """The side on which a part begins, and the one on which the next must, where they were chosen.

    A part that `is_apart` shares no page with its neighbours.
    """

    own: Side | None = None
    following: Side | None = None
    is_apart: bool = True


class Page(NamedTuple):
    """A page of the catalog: the one at `place` in the result at `owner`, or a blank one before that."""

    owner: int
    place: int
    is_blank: bool = False


def find_sides(part: Part, start: str) -> Sides:
    """`start` is the catalog's `chapters_start`. A page break at either end of a chapter adds no page."""
    first, last = (_find_side(blocks) for blocks in (part.blocks, part.blocks[::-1]))
    has_content = not all(isinstance(block, PageBreak) for block in part.blocks)
    if part.kind != "chapter":
        return Sides()
    usual: Side | None = "left" if start == "left" else "right" if start == "right" else None
    has_break = any(isinstance(block, PageBreak) for block in part.blocks)
    return Sides(first or usual, last if has_content else None, start != "anywhere" or has_break)


def _find_side(blocks: Sequence[object]) -> Side | None:
    for block in blocks:
        if not isinstance(block, PageBreak):
            return None
        if block.side:
            return block.side
    return None


def group_short_parts(results: Sequence[Rendered], sides: Sequence[Sides], height: float) -> list[list[int]]:
    """The places of the parts that are set together: each after the first fits on the last page of the one before.

    `height` is that of the text on a page, in points.
    """
    groups: list[list[int]] = []
    free = 0.0
    for place, (result, own) in enumerate(zip(results, sides, strict=True)):
        rest = result.anchors[END_ANCHOR].y if result.anchors and not own.is_apart else 0
        if rest and len(result.wide) == 1 and height - rest + _GAP <= free:
            groups[-1].append(place)
            free -= height - rest + _GAP
        else:
            groups.append([place])
            free = rest
    return groups


def paginate(results: Sequence[Rendered], sides: Sequence[Sides]) -> list[Page]:
    """The first page, the cover, is a right one."""
    pages: list[Page] = []
    for owner, result in enumerate(results):
        chosen = {anchor.page: side for name, anchor in result.anchors.items() if (side := find_chosen_side(name))}
        first = sides[owner].own or (sides[owner - 1].following if owner else None)
        for place in range(len(result.wide)):
            if (chosen.get(place) if place else first) == ("right" if len(pages) % 2 else "left"):
                pages.append(Page(owner, place, is_blank=True))
            pages.append(Page(owner, place))
    return pages


def fill_last_sheet(pages: Sequence[Page], multiple: int, back_pages: int) -> list[Page]:
    """With blank pages before the back cover, so that their count is a multiple."""
    end = len(pages) - back_pages
    return [*pages[:end], *[Page(pages[-1].owner, 0, True)] * (-len(pages) % multiple), *pages[end:]]


def list_page_numbers(results: Sequence[Rendered], pages: Sequence[Page]) -> Iterator[tuple[str, int]]:
    """Each anchor with its page."""
    numbers = {page: number for number, page in enumerate(pages, 1)}
    for owner, result in enumerate(results):
        yield from ((name, numbers[Page(owner, anchor.page)]) for name, anchor in result.anchors.items())


def guess_page_numbers(known: Sequence[Rendered | None], sides: Sequence[Sides]) -> tuple[list[int], dict[str, int]]:
    """The page on which each part begins, and that of each known anchor, if unknown parts are of mean length."""
    lengths = [len(result.wide) for result in known[2:] if result]
    usual = Rendered(wide=(False,) * max(sum(lengths) // max(len(lengths), 1), 1))
    results = [result if result and result.wide else usual for result in known]
    pages = paginate(results, sides)
    starts = [number for number, page in enumerate(pages, 1) if not page.place and not page.is_blank]
    return starts, dict(reversed(list(list_page_numbers(results, pages))))


def is_side_chosen(results: Sequence[Rendered], sides: Sequence[Sides]) -> bool:
    """Such a catalog is made of spreads, so its back cover must be a left page."""
    names = (name for result in results for name in result.anchors)
    return any(each.own or each.following for each in sides) or any(map(find_chosen_side, names))
