"""Measures and breaks the texts of a chart."""

from collections.abc import Iterator
from dataclasses import replace

from truesheet.document.spans import Break, Link, Rich, Span, Styled, to_plain
from truesheet.render.fonts import Metrics
from truesheet.render.line_breaks import split_words

TYPE, LEADING = 2.9, 3.9
# Kerning, slanted letters and the rounding of a browser.
_SAFETY = 1.04
_SMALL = 0.75


def measure(rich: Rich, metrics: Metrics, is_bold: bool = False) -> float:
    width = 0.0
    for span in rich:
        if isinstance(span, Styled):
            scale = _SMALL if span.style in ("sub", "sup") else 1
            width += scale * measure(span.children, metrics, is_bold or span.style == "strong")
        else:
            text = span if isinstance(span, str) else f"({to_plain((span,))})"
            width += metrics.width(text, is_bold) * TYPE * _SAFETY
    return width


def wrap(rich: Rich, room: float, metrics: Metrics) -> list[Rich]:
    """Lines of at most `room`. A word is cut only if it is longer than a line."""
    lines: list[Rich] = []
    line: Rich = ()
    for word in _list_words(rich):
        parts = [word] if measure(word, metrics) <= room else [(letter,) for letter in _split(word, True)]
        for part in parts:
            if line and part != (" ",) and measure((*line, *part), metrics) > room:
                lines.append(line)
                line = ()
            line += part if line or part != (" ",) else ()
    return [each[:-1] if each[-1] == " " else each for each in (*lines, line) if each]


def _list_words(rich: Rich) -> Iterator[Rich]:
    """Spaces count as words. An index stays with its symbol, and a comma with what it follows."""
    word: Rich = ()
    for piece in _split(rich, False):
        if word and len(split_words(to_plain(word)[-1:] + to_plain((piece,))[:1])) > 1:
            yield word
            word = ()
        word += (piece,)
    yield from [word] if word else []


def _split(rich: Rich, into_letters: bool) -> Iterator[Span]:
    for span in rich:
        if isinstance(span, str):
            yield from span if into_letters else split_words(span)
        elif isinstance(span, Styled) and (into_letters or span.style in ("em", "strong")):
            yield from (" " if p == " " else replace(span, children=(p,)) for p in _split(span.children, into_letters))
        elif isinstance(span, Link):
            yield from _split(span.children, into_letters)
        else:
            yield " " if isinstance(span, Break) else span
