"""Looks at a page as a reader does: where text shows, and which lines there are, however they were drawn."""

import math
from dataclasses import dataclass
from typing import Any

import numpy
from numpy.typing import NDArray

from truesheet.importing.pdf.geometry import Box, Rule, Ruling

Pixels = NDArray[numpy.uint8]

_SCALE, _MOST_PIXELS = 2.0, 9_000_000
# Of 255: the least step in brightness that is an edge, and that is ink.
_EDGE, _INK = 7, 12
# In points: the shortest rule, the longest gap in a dotted one, and the thickest.
_SHORTEST, _GAP, _THICKEST = 6.0, 2.5, 1.6


@dataclass(frozen=True)
class Pictures:
    """A page in grey without its text, and where the text changes that. `scale` is in pixels to the point."""

    ground: Pixels
    ink: NDArray[numpy.bool_]
    scale: float

    def has_ink(self, box: Box) -> bool:
        left, top, right, bottom = (max(int(value * self.scale), 0) for value in box)
        return bool(self.ink[top : bottom + 1, left : right + 1].any())

    def find_rules(self) -> Ruling:
        return Ruling(_find_edges(self.ground, self.scale), _find_edges(self.ground.T, self.scale))


def take_pictures(page: Any, texts: list[Any]) -> Pictures:
    """`texts` are the handles of the text objects that may show."""
    from pypdfium2 import raw

    scale = min(_SCALE, math.sqrt(_MOST_PIXELS / max(math.prod(page.get_size()), 1)))
    taken = []
    for is_on in (False, True):
        for handle in texts:
            raw.FPDFPageObj_SetIsActive(handle, is_on)
        bitmap = page.render(scale, grayscale=True, draw_annots=False, may_draw_forms=False)
        taken.append(numpy.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width))
        bitmap.close()
    return Pictures(taken[0], _subtract(*taken) > _INK, scale)


def _subtract(first: Pixels, second: Pixels) -> Pixels:
    return numpy.maximum(first, second) - numpy.minimum(first, second)


def _find_edges(picture: Pixels, scale: float) -> list[Rule]:
    """Those that run along the rows of the picture."""
    edges = _subtract(picture[1:], picture[:-1]) > _EDGE
    used = numpy.flatnonzero(edges.sum(axis=1) >= _SHORTEST * scale / 2)
    padded = numpy.pad(edges[used], ((0, 0), (1, 1)))
    rows, places = numpy.nonzero(padded[:, 1:] != padded[:, :-1])
    rows, starts, ends = used[rows[::2]], places[::2], places[1::2]
    if not len(rows):
        return []
    firsts = numpy.flatnonzero(numpy.r_[True, (rows[1:] != rows[:-1]) | (starts[1:] - ends[:-1] > _GAP * scale)])
    drawn = numpy.add.reduceat(ends - starts, firsts)
    rows, starts, ends = rows[firsts], starts[firsts], ends[numpy.r_[firsts[1:], len(ends)] - 1]
    kept = (ends - starts >= _SHORTEST * scale) & (drawn >= 0.3 * (ends - starts))
    rules: list[Rule] = []
    for found in (numpy.stack([rows + 1, starts, ends], axis=1)[kept] / scale).tolist():
        _add_rule(rules, Rule(*found))
    return rules


def _add_rule(rules: list[Rule], new: Rule) -> None:
    """The two edges of a line are one rule."""
    for index in range(len(rules) - 1, max(len(rules) - 60, -1), -1):
        old = rules[index]
        if new.at - old.at > _THICKEST:
            break
        if new.start < old.end + _GAP and old.start < new.end + _GAP:
            rules[index] = Rule(old.at, min(old.start, new.start), max(old.end, new.end))
            return
    rules.append(new)
