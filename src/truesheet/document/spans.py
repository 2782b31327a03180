"""Finished text: translated, with its numbers written out. Nothing here knows HTML or PDF."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal, TypeAlias, assert_never

_RAISED = str.maketrans("-−+0123456789", "⁻⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True)
class Styled:
    """A span of text in one style. `var` is the symbol of a quantity. `whole` is never broken or hyphenated."""

    style: Literal["em", "strong", "code", "sub", "sup", "var", "whole"]
    children: "Rich"


@dataclass(frozen=True, slots=True)
class Place:
    """A position that a link can lead to.

    `page` is a web page, as a path from the language's folder without .html. None is the page at hand.
    """

    page: str | None
    anchor: str | None = None


@dataclass(frozen=True, slots=True)
class Link:
    """A span that links to a place.

    A text target is an outside address. With `page_word`, print adds the page: ", page 12".
    """

    target: Place | str
    children: "Rich"
    page_word: str | None = None


@dataclass(frozen=True, slots=True)
class Stack:
    """A span of two deviations, one above the other."""

    upper: str
    lower: str


@dataclass(frozen=True, slots=True)
class Picture:
    """A drawing or photo, with its content and description. Sizes are in millimetres."""

    media_type: str
    content: bytes = field(repr=False)
    width: float
    height: float
    description: str
    # The path of its source, for messages. A chart or a QR code has none.
    file: str = ""


@dataclass(frozen=True, slots=True)
class Break:
    """A line break."""


Span: TypeAlias = str | Styled | Link | Stack | Picture | Break
Rich: TypeAlias = tuple[Span, ...]


def keep_whole(*spans: Span) -> Styled:
    return Styled("whole", spans)


def join_spans(items: Iterable[Rich], separator: str) -> Rich:
    spans: list[Span] = []
    for item in filter(None, items):
        spans += [separator, *item] if spans else item
    return tuple(spans)


def split_lines(rich: Rich) -> list[Rich]:
    return [tuple(run) for is_break, run in groupby(rich, key=lambda span: isinstance(span, Break)) if not is_break]


def walk(rich: Rich) -> Iterator[Span]:
    for span in rich:
        yield span
        if isinstance(span, Styled | Link):
            yield from walk(span.children)


def drop_links(rich: Rich) -> Rich:
    """For text that will stand inside a link."""
    spans: list[Span] = []
    for span in rich:
        if isinstance(span, Link):
            spans += drop_links(span.children)
        else:
            spans.append(Styled(span.style, drop_links(span.children)) if isinstance(span, Styled) else span)
    return tuple(spans)


def to_plain(rich: Rich) -> str:
    return "".join(map(_span_to_plain, rich))


def _span_to_plain(span: Span) -> str:
    match span:
        case str():
            return span
        case Stack():
            return f"{span.upper}/{span.lower}"
        case Picture():
            return span.description
        case Break():
            return " "
        case Styled(style="sup"):
            return _write_raised(to_plain(span.children))
        case Styled() | Link():
            return to_plain(span.children)
    assert_never(span)


def _write_raised(text: str) -> str:
    """10³ must not turn into 103."""
    if re.fullmatch(r"[-−+]?[0-9]+", text):
        return text.translate(_RAISED)
    return f"^{text}" if re.match(r"[-−+0-9]", text) else text


def flatten(rich: Rich) -> str:
    """Plain text in which 10³ does not turn into 103."""
    pieces = []
    for span in rich:
        if isinstance(span, Styled):
            text = flatten(span.children)
            is_mark = text.startswith("\u202f(")  # That of a footnote is set off already.
            pieces += ["" if is_mark else {"sub": "_", "sup": "^"}.get(span.style, ""), text]
        elif isinstance(span, Link):
            pieces.append(flatten(span.children))
        else:
            pieces.append(to_plain((span,)))
    return "".join(pieces)
