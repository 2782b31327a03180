"""Finds the lettering of a drawing, which is translated and filled in."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from xml.etree.ElementTree import Element

from truesheet.findings import Location
from truesheet.model.text import Wording, to_one_line

TEXT_TAGS = ("text", "tspan", "textPath")
# Fonts that show a sign where the text has a letter. Only Symbol has one encoding everywhere.
_SYMBOL_FONT = re.compile(
    r"\w*gdt\w*|gd&t.*|(?:wing|web)dings.*|.*dingbats|mt extra|marlett|.*y14\.5.*|sy(?:math|map|meteo|astro|music)|"
    r"greek[cs]|.*\bsymbols?\b.*|.+symbols?"
)
_UNICODE_FONT = re.compile(r"(?:segoe ui|apple|noto sans) symbols?.*|opensymbol")
_SYMBOL = dict(
    zip(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\"$'*-@\\^~£¥«¬\xad®¯²³´µ¶·¸¹º»¼ÄÅÆÐÑÖ×¢åò",
        "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιϕκλµνοπθρστυϖωξψζ∀∃∋∗−≅∴⊥∼≤∞↔←↑→↓″≥×∝∂•÷≠≡≈…⊗⊕∅∠∇√⋅′∑∫",
        strict=True,
    )
)
# Word files the signs of Symbol at U+F020 and up.
_PRIVATE = 0xF000
_PLACEHOLDER = re.compile(r"(\{\{.*?\}\})", re.DOTALL)
_CONVERTED = "data-symbols"


def convert_symbols(element: Element, families: str) -> str | None:
    """Gives text in the font Symbol the characters that it shows. Returns the name of any other symbol font."""
    family = families.partition(",")[0].strip("\"' ")
    pieces = [element.text, *(child.tail for child in element)]
    if family.lower() in ("symbol", "symbolmt", "symbol mt", "standard symbols l", "standard symbols ps"):
        converted = [piece and _to_unicode(piece) for piece in pieces]
        element.text = converted[0]
        for child, tail in zip(element, converted[1:], strict=True):
            child.tail = tail
        if converted != pieces:
            element.set(_CONVERTED, "")
        is_known = not re.search(r"[`\xa1-\xaf\xb2-\xb4\xb6-\xd6\xd8-\xf6\xf8-\xff]", "".join(filter(None, converted)))
        return None if is_known else family
    is_symbolic = _SYMBOL_FONT.fullmatch(family.lower()) and not _UNICODE_FONT.fullmatch(family.lower())
    return family if is_symbolic and any(re.search(r"[^\s0-9.,]", piece or "") for piece in pieces) else None


def _to_unicode(text: str) -> str:
    def convert(character: str) -> str:
        plain = chr(code) if 0 <= (code := ord(character) - _PRIVATE) < 256 else character
        return _SYMBOL.get(plain, plain)

    parts = _PLACEHOLDER.split(text)
    return "".join(part if place % 2 else "".join(map(convert, part)) for place, part in enumerate(parts))


def keep_words(element: Element, words: str) -> None:
    """ElementTree files the text that follows an element under that element, so it would be dropped with it."""
    if len(element):
        element[-1].tail = (element[-1].tail or "") + words
    else:
        element.text = (element.text or "") + words


def mark_texts(root: Element, file: str, lines: Mapping[Element, int], is_literal: bool) -> tuple[Wording, ...]:
    """Each stretch of text gets an element of its own, whose attribute data-text is its place in the result."""
    texts: list[Wording] = []
    for label in root.iter("text"):
        _join_placeholders(label)
        for element, owner in list(_separate_texts(label)):
            text = to_one_line(element.text or "")
            # A Greek letter from the font Symbol is no word.
            if text.strip() and not is_literal and (_CONVERTED not in owner.attrib or "{{" in text):
                element.set("data-text", str(len(texts)))
                texts.append(Wording(text, Location(file, lines[owner])))
        for element in label.iter():
            element.attrib.pop(_CONVERTED, None)
    return tuple(texts)


def _separate_texts(element: Element) -> Iterator[tuple[Element, Element]]:
    """Each element that holds text alone, with the one in whose text it stood."""
    if not len(element):
        yield element, element
        return
    children, element[:] = list(element), []
    for child in (None, *children):
        loose = element.text if child is None else child.tail
        if child is not None:
            element.append(child)
            yield from _separate_texts(child)
        if loose and loose.strip():
            element.append(span := Element("tspan"))
            span.text = loose
            if child is None:
                element.text = None
            else:
                child.tail = None
            yield span, element


def _join_placeholders(label: Element) -> None:
    """An editor begins a new tspan wherever the kerning or the spelling check changes, also inside {{ }}."""
    pieces = list(_list_pieces(label))
    whole = "".join(text for text, _ in pieces)
    spans = [match.span() for match in _PLACEHOLDER.finditer(whole)]
    start = end = 0
    for text, replace in pieces if spans else ():
        end += len(text)
        cut = next((last for first, last in spans if first < end < last), end)
        replace(whole[start:cut])
        start = cut


def _list_pieces(element: Element) -> Iterator[tuple[str, Callable[[str], None]]]:
    yield element.text or "", partial(setattr, element, "text")
    for child in element:
        yield from _list_pieces(child)
        yield child.tail or "", partial(setattr, child, "tail")
