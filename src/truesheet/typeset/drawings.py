"""Puts finished text into a drawing."""

from collections.abc import Iterator, Sequence
from typing import assert_never
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from truesheet.document.spans import Break, Link, Picture, Rich, Stack, Styled, to_plain
from truesheet.model.figure import SVG_NAMESPACE

_SMALL = 0.75
# How far below the baseline, in sizes of the text around.
_SHIFTS = {"sub": 0.2, "sup": -0.36}

# A stretch of text with its attributes and its shift.
_Run = tuple[str, dict[str, str], float]


def set_texts(svg: bytes, texts: Sequence[Rich]) -> bytes:
    """The drawing was parsed and made safe when it was read."""
    root = ElementTree.fromstring(svg)
    for element in list(root.iter()):
        element.tag = element.tag.removeprefix(f"{{{SVG_NAMESPACE}}}")
        if (place := element.attrib.pop("data-text", None)) is not None:
            set_text(element, texts[int(place)])
    root.set("xmlns", SVG_NAMESPACE)
    return ElementTree.tostring(root, encoding="unicode").encode()


def set_text(element: Element, rich: Rich) -> None:
    runs = list(_list_runs(rich, {}, 0))
    if not any(attributes for _, attributes, _ in runs):
        element.text = "".join(text for text, _, _ in runs)
        return
    level = 0.0
    for text, attributes, shift in runs:
        span = ElementTree.SubElement(element, "tspan", attributes)
        # A plain space at the edge of a tspan would be dropped.
        span.text = text.replace(" ", "\u00a0")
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
