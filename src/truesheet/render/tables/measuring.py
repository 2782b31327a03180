"""Measures the content of cells, in points, before anything is laid out."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple, assert_never

from truesheet.document.spans import Break, Link, Picture, Rich, Stack, Styled, split_lines
from truesheet.render.fonts import Metrics
from truesheet.render.line_breaks import may_break_after, split_words

# Nothing in a table is smaller, not even a subscript.
SMALLEST = 6.5
POINTS_PER_MM = 72 / 25.4
# Kerning, slanted letters and rounding in the layout.
_SAFETY = 1.02


class _Piece(NamedTuple):
    """A measured stretch of a cell's content. `text` is empty for what cannot be hyphenated."""

    width: float
    text: str = ""
    may_break_after: bool = False
    is_space: bool = False


_END = _Piece(0)


def measure_thumbnail_width(picture: Picture) -> float:
    """In millimetres: a picture in a cell is kept small."""
    return min(picture.width, 36, 20 * picture.width / picture.height)


class TextMeasurer:
    """A measurer of the width of cell content, in a theme's fonts."""

    def __init__(self, metrics: Metrics, size: float, language: str) -> None:
        self.metrics, self.size, self.language = metrics, size, language

    def measure(self, rich: Rich, is_bold: bool = False) -> float:
        if len(rich) == 1 and isinstance(rich[0], str):
            return self.metrics.width(rich[0], is_bold) * self.size * _SAFETY
        return sum(piece.width for piece in self._split_pieces(rich, self.size, is_bold, True))

    def measure_longest(self, rich: Rich, is_bold: bool, hyphenated: bool) -> float:
        """The widest stretch that cannot be broken."""
        widest = current = 0.0
        for piece, following in pairwise([*self._split_pieces(rich, self.size, is_bold, False), _END]):
            if not piece.is_space:
                # WeasyPrint does not hyphenate a word to make room for a mark that hangs on it.
                is_broken = hyphenated and (piece.may_break_after or following.is_space or not following.width)
                current += piece.width * (_measure_longest_share(piece.text, self.language) if is_broken else 1)
                widest = max(widest, current)
            if piece.may_break_after:
                current = 0
        return widest

    def count_lines(self, rich: Rich, room: float, is_bold: bool = False) -> int:
        """Without hyphenation, so rather too many."""
        count = 0
        for line in split_lines(rich):
            count, used, word = count + 1, 0.0, 0.0
            for piece in self._split_pieces(line, self.size, is_bold, False):
                word += piece.width
                if used and not piece.is_space and used + word > room:
                    count, used = count + 1, 0
                if piece.may_break_after:
                    used, word = used + word, 0
        return count

    def _split_pieces(self, rich: Rich, size: float, is_bold: bool, is_whole: bool) -> Iterator[_Piece]:
        for span in rich:
            match span:
                case str() if is_whole:
                    yield _Piece(self.metrics.width(span, is_bold) * size * _SAFETY)
                case str():
                    for word in split_words(span):
                        width = self.metrics.width(word, is_bold) * size * _SAFETY
                        yield _Piece(width, word, may_break_after(word), word == " ")
                case Styled(style="sub" | "sup"):
                    yield from self._split_pieces(span.children, SMALLEST, is_bold, True)
                case Styled():
                    whole = is_whole or span.style in ("whole", "var", "code")
                    yield from self._split_pieces(span.children, size, is_bold or span.style == "strong", whole)
                case Link():
                    page = (f", {span.page_word}\u00a0000",) if span.page_word else ()
                    yield from self._split_pieces((*span.children, *page), size, is_bold, is_whole)
                case Stack():
                    yield _Piece(max(map(self.metrics.width, (span.upper, span.lower))) * SMALLEST * _SAFETY)
                case Picture():
                    yield _Piece(measure_thumbnail_width(span) * POINTS_PER_MM)
                case Break():
                    yield _Piece(0, may_break_after=True)
                case _:
                    assert_never(span)


@lru_cache(maxsize=4096)
def _measure_longest_share(word: str, language: str) -> float:
    """How much of a word its longest part takes, with the hyphen, when it is broken wherever it may be."""
    dictionary = _load_dictionary(language)
    if "\N{SOFT HYPHEN}" in word:  # Then it is broken nowhere else.
        places = [0, *(place for place, sign in enumerate(word) if sign == "\N{SOFT HYPHEN}"), len(word)]
    elif len(word) < 8 or not dictionary or not word.strip(".,;:()").isalpha():
        return 1
    else:
        places = [0, *dictionary.positions(word), len(word)]
    # Short parts are often of wide letters, and two of them look better on a line than one.
    return min(1, max(max(end - start for start, end in pairwise(places)) + 2, 7) / len(word))


@lru_cache(maxsize=16)
def _load_dictionary(language: str) -> Any:
    import pyphen

    name = pyphen.language_fallback(language)
    return pyphen.Pyphen(lang=name, left=3, right=3) if name else None
