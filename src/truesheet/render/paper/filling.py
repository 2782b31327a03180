"""Finds the small changes that fill a page or save one. Each is a CSS rule, and lengths are in CSS pixels.

Pages stay half empty for two reasons: a block that is kept whole does not fit in the rest of one, or a part ends a
little after a page does.
"""

from collections.abc import Container, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from truesheet.render.paper.boxes import PageLayout, PlacedBlock, Survey

# The least share of its size to which a picture shrinks. The lettering of a drawing is still read at that.
_SMALLEST = 0.75
# Shares of a page that are left free: for the first a picture shrinks, and for the second a block is broken.
_SMALL_GAP, _LARGE_GAP = 0.12, 0.28
# Columns are broken only if they take more of a page than this.
_TALL_COLUMNS = 0.6
# The space above a block, which it does not have at the top of a page.
_SPACE = 28
# What snug type saves of a page: surely, and at best.
_SNUG_SAVES, _SNUG_MAY_SAVE = 0.05, 0.2
_SNUG = (
    "html{line-height:1.28}body .data td,body .data th{padding-top:.8pt;padding-bottom:.8pt}body h2{margin-top:4.5mm}"
    "body .data{line-height:1.12}body .table,body .working,body .form,body figure,body .side-by-side"
    "{margin-top:3mm;margin-bottom:3mm}body .line>div{padding-top:.35mm;padding-bottom:.35mm}"
)


class Remedy(NamedTuple):
    """A rule against the gap on a page. `name` tells it from the others."""

    name: str
    rule: str
    page: int


def find_gap_remedy(survey: Survey, tried: Container[str]) -> Remedy | None:
    """For the first gap only, since filling it moves all that follows."""
    remedies = (remedy for page in range(len(survey.pages) - 1) for remedy in _list_gap_remedies(survey, page))
    return next((remedy for remedy in remedies if remedy.name not in tried), None)


def _list_gap_remedies(survey: Survey, number: int) -> Iterator[Remedy]:
    page, following = survey.layouts[number : number + 2]
    if following.is_begun_on_purpose or following.height != page.height or page.rest < _SMALL_GAP * page.height:
        return
    moved = [block for block in following.blocks if block.top < page.rest - _SPACE]
    if block := next((block for block in moved if block.picture), None):
        assert block.picture
        scale = 1 - (block.bottom + _SPACE - page.rest) / block.picture.height
        if _SMALLEST <= scale < 1:
            yield Remedy(f"shrink{block.origin}", _shrink(block, scale), number)
    if page.rest >= _LARGE_GAP * page.height:
        too_long = (block for block in moved if block.bottom + _SPACE > page.rest and not block.picture)
        block = next(too_long, None)
        if block and not (block.is_columns and block.bottom - block.top < _TALL_COLUMNS * page.height):
            yield Remedy(f"break{block.origin}", _let_break(block), number)


def list_tightenings(survey: Survey, applied: Container[str]) -> Iterator[str]:
    """The rules that may save the last page, or that before a page break, the gentlest first.

    A picture that one of the `applied` remedies has shrunk is left so.
    """
    starts = [number for number, page in enumerate(survey.layouts) if not number or page.is_begun_on_purpose]
    for start, end in pairwise([*starts, len(survey.layouts)]):
        if end - start > 1:
            yield from _list_tightenings(survey.layouts[start : end - 1], survey.layouts[end - 1], applied)


def _list_tightenings(earlier: Sequence[PageLayout], last: PageLayout, applied: Container[str]) -> Iterator[str]:
    every = (block for page in (*earlier, last) for block in page.blocks)
    pictured = [block for block in every if block.picture and f"shrink{block.origin}" not in applied]
    pictures = sum(block.picture.height for block in pictured if block.picture)
    lack = last.height - last.rest + _SPACE - earlier[-1].rest
    # Over several pages, most of what is saved is lost again at their feet.
    if lack > _SNUG_MAY_SAVE * last.height * min(len(earlier), 1.5) + (1 - _SMALLEST) * pictures:
        return
    needed = max(lack - _SNUG_SAVES * last.height * len(earlier), 0)
    likely = max(1 - needed / pictures, _SMALLEST) if pictures else 1
    yield _SNUG + "".join(_shrink(block, likely) for block in pictured if likely < 1)
    if pictures and likely > _SMALLEST and len(earlier) == 1:
        yield _SNUG + "".join(_shrink(block, _SMALLEST) for block in pictured)


def _shrink(block: PlacedBlock, scale: float) -> str:
    assert block.picture
    return f'[data-origin="{block.origin}"] img{{width:{block.picture.width * scale:.1f}px!important}}'


def _let_break(block: PlacedBlock) -> str:
    """A table keeps three rows on either side of the break. An example in a column begins beside its neighbour."""
    own = f'body [data-origin="{block.origin}"]'
    inner = "tr.keep:nth-child(n+4):nth-last-child(n+3)"
    return f"{own},{own} .working{{break-inside:auto}}{own} {inner}{{break-before:auto}}"
