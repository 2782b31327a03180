"""Takes the comments out of Markdown, before anything else reads it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_START, _END = "<!--", "-->"
# In a listing, a code span or a placeholder, a comment is text. A directive's body is read on its own.
_NEXT = re.compile(
    r"^(?:[ \t>]|[-+*] |[0-9]{1,9}[.)] )*+(?P<fence>`{3,}+(?=[^`\n]*+$)|~{3,}+)"
    r"|\\.|(?P<ticks>`++)(?:[^\n]|\n(?![ \t]*+\n)){1,2000}?(?<!`)(?P=ticks)(?!`)|`++|\{\{[^{}]*+\}\}|<!--",
    re.MULTILINE,
)


class Uncommented(NamedTuple):
    """A text without its comments. `lines` tells, for each of its lines, which one it was before, counted from 0.

    `overrun` has the lines on which a comment begins that holds the start of another.
    """

    text: str
    lines: tuple[int, ...]
    overrun: tuple[int, ...]


def drop_comments(text: str) -> str:
    return remove_comments(text).text.strip() if _START in text else text


def remove_comments(text: str) -> Uncommented:
    """A line that held nothing else goes too, so that a comment ends no paragraph, list or table."""
    lines, numbers, overrun = [""], [0], []
    position = number = 0
    has_comment = False
    for start, end in (*_find_comments(text), (len(text), len(text))):
        first, *others = text[position:start].split("\n")
        if has_comment and not lines[-1].strip(" \t>"):
            first, numbers[-1] = first.lstrip(" \t"), number
        elif has_comment and first[:1] in ("", " ", ".", ",", ";", ":"):
            lines[-1] = lines[-1].rstrip(" \t")
        lines[-1] += first
        if has_comment and others and not lines[-1].strip(" \t>"):
            del lines[-1], numbers[-1]
        lines += others
        numbers += range(number + 1, number + 1 + len(others))
        number += len(others)
        overrun += [number] if _START in text[start + 1 : end] else []
        number += text.count("\n", start, end)
        position, has_comment = end, True
    return Uncommented("\n".join(lines), tuple(numbers), tuple(overrun))


def _find_comments(text: str) -> Iterator[tuple[int, int]]:
    position, last = 0, text.rfind(_END)
    while (match := _NEXT.search(text, position)) and match.start() < last - 1:
        position = match.end()
        if fence := match["fence"]:
            line_end = text.find("\n", position) % (len(text) + 1)
            if (start := text.find(_START, position, line_end)) >= 0 and (end := text.find(_END, start, line_end)) >= 0:
                yield start, end + len(_END)
            closing = re.compile(rf"^[ \t>]*+{fence}{fence[0]}*+[ \t]*+$", re.MULTILINE).search(text, line_end)
            position = closing.end() if closing else len(text)
        elif match[0] == _START:
            position = text.find(_END, match.start() + 2) + len(_END)
            yield match.start(), position
