"""Puts finished text into a drawing."""

import re
from collections.abc import Iterator, Sequence
from typing import assert_never
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from truesheet.document.spans import Break, Link, Picture, Rich, Stack, Styled, to_plain
from truesheet.model.figure import LABEL
from truesheet.model.text import to_one_line

_SMALL = 0.75
# How far below the baseline, in sizes of the text around.
_SHIFTS = {"sub": 0.2, "sup": -0.36}
_LETTER_PLACES = {"x", "y", "dx", "dy", "rotate"}
_NO_WIDTH = "\u200b"

# A stretch of text with its attributes and its shift.
_Run = tuple[str, dict[str, str], float]


def set_texts(svg: bytes, texts: Sequence[Rich]) -> bytes:
    """Only the labels are parsed, since a drawing may have very many shapes."""

    def set_label(match: re.Match[bytes]) -> bytes:
        label = ElementTree.fromstring(match[0])
        is_changed = False
        for element in list(label.iter()):
            if (place := element.attrib.pop("data-text", None)) is not None:
                is_changed |= _replace_text(element, texts[int(place)])
        if is_changed:  # The places of single letters do not fit other letters.
            for element in label.iter():
                for key in _LETTER_PLACES & element.attrib.keys():
                    element.set(key, "".join(element.attrib[key].replace(",", " ").split()[:1]))
        return ElementTree.tostring(label, encoding="unicode", short_empty_elements=False).encode()

    return LABEL.sub(set_label, svg)


def _replace_text(element: Element, rich: Rich) -> bool:
    """Whether it has other letters now. The spaces around the text stay, as they part it from its neighbours."""
    written, plain = element.text or "", to_plain(rich)
    before, after = " " * written.startswith(" "), " " * written.endswith(" ")
    if rich == (plain,) and plain == to_one_line(written):
        return False
    set_text(element, (before, *rich, after))
    return re.sub(r"\W", " ", written) != re.sub(r"\W", " ", before + plain + after)


def set_text(element: Element, rich: Rich) -> None:
    runs = list(_list_runs(rich, {}, 0))
    element.text = None
    if not any(attributes for _, attributes, _ in runs):
        element.text = "".join(text for text, _, _ in runs)
        return
    # A shift would replace the element's own dy, and would last into the text that follows it.
    if runs[0][2] and element.tag != "text":
        runs.insert(0, (_NO_WIDTH, {}, 0))
    if runs[-1][2] and element.tag != "text":
        runs.append((_NO_WIDTH, {}, 0))
    level = 0.0
    for text, attributes, shift in runs:
        span = ElementTree.SubElement(element, "tspan", attributes)
        span.text = text
        if shift != level:
            span.set("dy", f"{(shift - level) / (_SMALL if shift else 1):.2f}em")
            level = shift


def _list_runs(rich: Rich, attributes: dict[str, str], shift: float) -> Iterator[_Run]:
    for span in rich:
        if isinstance(span, Styled) and span.style in _SHIFTS:
            yield from _list_runs(span.children, {**attributes, "font-size": f"{_SMALL}em"}, _SHIFTS[span.style])
        elif isinstance(span, Styled) and span.style in ("em", "var"):
            yield from _list_runs(span.children, {**attributes, "font-style": "italic"}, shift)
        elif isinstance(span, Styled) and span.style == "strong":
            yield from _list_runs(span.children, {**attributes, "font-weight": "bold"}, shift)
        elif isinstance(span, Styled | Link):
            yield from _list_runs(span.children, attributes, shift)
        elif isinstance(span, Stack):  # Without brackets, 31 0/−0.3 would read as 310.
            yield f"({span.upper}/{span.lower})", attributes, shift
        elif isinstance(span, str | Picture | Break):
            yield from [(text, attributes, shift)] if (text := to_plain((span,))) else []
        else:
            assert_never(span)
