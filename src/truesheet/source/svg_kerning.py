"""Puts a line of a drawing together again that an editor has cut into pieces, in order to kern it."""

import re
from itertools import pairwise
from xml.etree.ElementTree import Element

from truesheet.source.svg_properties import DEFAULT_FONT_SIZE, NUMBER, to_pixels
from truesheet.source.svg_texts import TEXT_TAGS, keep_words

_SPACING = "letter-spacing"
# What the pieces of one line may differ in.
_KERNING = frozenset(("x", "y", _SPACING, "font-kerning"))
# In font sizes, and a little wider than in the usual fonts, as the drawing's own is not known.
_WIDTHS = {**dict.fromkeys("fijlrtI .,:;!|'()/-", 0.33), **dict.fromkeys("mwMW%@", 0.95)}
_CAPITAL_WIDTH, _OTHER_WIDTH, _SLACK = 0.74, 0.58, 0.1


def join_kerned(element: Element, size: float | None = DEFAULT_FONT_SIZE, anchor: str = "start") -> None:
    """`size` and `anchor` are what the element inherits."""
    size, anchor = _read_length(element.get("font-size", "1em"), size), element.get("text-anchor", anchor)
    for child in element:
        if len(child):
            join_kerned(child, size, anchor)
    if element.tag in TEXT_TAGS:
        _unwrap_spacing(element)
        if size and anchor == "start":
            _join_pieces(element, size)


def _read_length(length: str, size: float | None) -> float | None:
    if relative := re.fullmatch(rf"({NUMBER})(em|%)", length):
        return size and size * float(relative[1]) / (100 if relative[2] == "%" else 1)
    return to_pixels(length)


def _unwrap_spacing(line: Element) -> None:
    """Dissolves each tspan that only spaces some of the line's letters."""
    children, line[:] = list(line), []
    for child in children:
        is_spacing = child.tag == "tspan" and child.attrib.keys() == {_SPACING}
        before = (line[-1].tail if len(line) else line.text) or ""
        if is_spacing and len(child) == 1 and not (child.text or child[0].tail):
            child[0].attrib, child[0].tail = child.attrib | child[0].attrib, child.tail
            line.append(child[0])
        elif is_spacing and not len(child) and (before + (child.tail or "")).strip():
            keep_words(line, (child.text or "") + (child.tail or ""))
        else:
            line.append(child)


def _join_pieces(line: Element, size: float) -> None:
    joins = [_is_continued(first, second, size) for first, second in pairwise(line)]
    pieces, line[:] = list(line), line[:1]
    for piece, is_joined in zip(pieces[1:], joins, strict=True):
        if not is_joined:
            line.append(piece)
            continue
        whole = line[-1]
        whole.text, whole.tail = (whole.text or "") + (piece.text or ""), piece.tail
        if whole.get(_SPACING) != piece.get(_SPACING):
            whole.attrib.pop(_SPACING, None)


def _is_continued(first: Element, second: Element, size: float) -> bool:
    """Whether the second piece looks like the first, and begins where that ends."""
    style, other = ({key: value for key, value in each.items() if key not in _KERNING} for each in (first, second))
    if any(each.tag != "tspan" or len(each) for each in (first, second)) or (first.tail or "").strip():
        return False
    if style != other or style.keys() & {"dx", "dy", "rotate", "textLength", "text-anchor"}:
        return False
    if second.get("y", first.get("y")) != first.get("y"):
        return False
    if "x" not in second.attrib:
        return not first.tail and first.get(_SPACING) != second.get(_SPACING)
    text, own = first.text or "", _read_length(first.get("font-size", "1em"), size)
    start, end = to_pixels(first.get("x", "")), to_pixels(second.attrib["x"])
    if start is None or end is None or not own:
        return False
    spacing = (_read_length(first.get(_SPACING, "0"), own) or 0) * len(text)
    width = own * sum(_WIDTHS.get(each, _CAPITAL_WIDTH if each.isupper() else _OTHER_WIDTH) for each in text) + spacing
    # The longer the piece, the less its width tells whether a gap parts two numbers.
    if text[-1:].isdigit() and (second.text or "")[:1].isdigit() and not (spacing or second.get(_SPACING)):
        width *= 1 if len(text) < 4 else 0.9
    return width / 2 < end - start <= width + _SLACK * own
