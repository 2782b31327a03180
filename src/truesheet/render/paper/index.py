"""Deals the index out to columns and pages, so that a long one can be rendered in pieces."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from truesheet.document.blocks import IndexEntry
from truesheet.document.parts import Part
from truesheet.model.theme import Theme
from truesheet.render.fonts import load_metrics
from truesheet.render.jobs import IndexJob, IndexLine, PrintRun
from truesheet.render.paper.geometry import measure_paper
from truesheet.render.tables.measuring import POINTS_PER_MM

_T = TypeVar("_T")
# These agree with print.css: the size of the type in points, then millimetres.
_SIZE, _LINE, _GUTTER, _TITLE = 8, 4, 6, 24
_NUMBERS_IN_A_LINE, _PAGES_IN_A_JOB, _MOST_COLUMNS = 4, 4, 6


def plan_index_jobs(
    run: PrintRun, part: Part, entries: Sequence[IndexEntry], pages: Mapping[str, int], theme: Theme
) -> Iterator[IndexJob]:
    lines = [line for entry in entries for line in _list_lines(entry, pages)]
    paper, width = measure_paper(theme), load_metrics(theme).width
    em, digits = _SIZE / POINTS_PER_MM, max(len(str(line.pages[0][1])) for line in lines)
    tab = (max(width(line.id) for line in lines) * 1.03 + 1.2) * em
    cited = {tuple([page for _, page in line.pages]) for line in lines}
    numbers = max(width(", ".join(str(page).zfill(digits) for page in each)) for each in cited) * em
    columns = max(1, min(int(paper.text_width / (tab + numbers + _GUTTER)), _MOST_COLUMNS))
    dealt: list[tuple[tuple[IndexLine, ...], ...]] = []
    start = 0
    while start < len(lines):
        rows = int((paper.text_height - (0 if dealt else _TITLE)) / _LINE) - 1
        own = lines[start : start + rows * columns]
        dealt.append(tuple(_split_pieces(own, max(-(-len(own) // columns), min(rows, 8)))))
        start += len(own)
    for place, chunk in enumerate(_split_pieces(dealt, _PAGES_IN_A_JOB)):
        yield IndexJob(run, None if place else part, chunk, columns, round(tab, 2), digits)


def _list_lines(entry: IndexEntry, pages: Mapping[str, int]) -> Iterator[IndexLine]:
    by_page = {
        pages[place.anchor]: place.anchor
        for place, _ in reversed(entry.places)
        if place.anchor and place.anchor in pages
    }
    places = [(by_page[page], page) for page in sorted(by_page)]
    for number, piece in enumerate(_split_pieces(places, _NUMBERS_IN_A_LINE)):
        yield IndexLine("" if number else entry.id, piece)


def _split_pieces(items: Sequence[_T], size: int) -> Iterator[tuple[_T, ...]]:
    return (tuple(items[start : start + size]) for start in range(0, len(items), size))
