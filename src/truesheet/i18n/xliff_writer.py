"""Writes XLIFF 1.2. What a translator must not change stands in <ph>, which their tools lock."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from truesheet.i18n.texts import SourceText, unwrap
from truesheet.source.po import Key, PoEntry

NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2"
AUTHOR = "truesheet"
# The types of <context> that carry the msgctxt, and a digest of the target as it was sent.
CONTEXT, SENT = "x-msgctxt", "x-sent"

_XML = "{http://www.w3.org/XML/1998/namespace}"
_ADDRESS = r"\]\((?:[^()]|\([^()]*\))*\)"
_CODE = re.compile(
    rf"(\{{\{{.*?\}}\}}|\{{math\}}`[^`]+`|\[\^[^\]\s]+\]|!?\[{_ADDRESS}|!?\[(?=[^\[\]]*{_ADDRESS})|{_ADDRESS})"
)
_SLOT = re.compile(r"(\{\w+\})")
_BLOCKS = ("xliff", "file", "body", "trans-unit", "context-group")


def compute_digest(*parts: str | None) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def make_unit_id(key: Key) -> str:
    """The same in every export, so that a returned file finds its way back whatever else has changed."""
    return compute_digest(*key)


def write_xliff(language: str, original: str, units: Sequence[tuple[SourceText, PoEntry]]) -> bytes:
    root = Element("xliff", version="1.2", xmlns=NAMESPACE)
    bodies: dict[str, Element] = {}
    for text, entry in units:
        source = text.language.replace("_", "-")
        if source not in bodies:  # A <file> has one source language.
            about = {"source-language": source, "target-language": language.replace("_", "-"), "datatype": "po"}
            name = f"{original}#{source}" if bodies else original
            bodies[source] = SubElement(SubElement(root, "file", {"original": name, **about}), "body")
        bodies[source].append(_make_unit(text, entry))
    _indent(root, 0)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'.encode()


def _make_unit(text: SourceText, entry: PoEntry) -> Element:
    unit = Element("trans-unit", {"id": make_unit_id(entry.key), f"{_XML}space": "preserve"})
    codes = _split_pieces(text.source, text)[1::2]
    unit.append(_make_segment("source", text.source, text, codes))
    if target := unwrap(entry.target):
        unit.set("approved", "no" if entry.is_fuzzy else "yes")
        unit.append(_make_segment("target", target, text, codes))
        unit[-1].set("state", "needs-review-translation" if entry.is_fuzzy else "translated")
    else:
        # Tools such as OmegaT offer for translation only what stands in a target.
        unit.append(_make_segment("target", target := text.source, text, codes))
        unit[-1].set("state", "needs-translation")
    contexts = [
        *((("sourcefile", file)) for file in text.files),
        (CONTEXT, entry.context),
        (SENT, compute_digest(target)),
    ]
    group = SubElement(unit, "context-group", purpose="information")
    for kind, value in contexts:
        if value is not None:
            SubElement(group, "context", {"context-type": kind}).text = value
    for author, note in _list_notes(entry):
        SubElement(unit, "note", {"from": author}).text = note
    return unit


def _list_notes(entry: PoEntry) -> Iterator[tuple[str, str]]:
    if entry.context not in (None, AUTHOR):
        yield AUTHOR, f"Meaning: {entry.context}"
    yield from ((AUTHOR, note) for note in entry.notes)
    if entry.is_fuzzy and entry.previous:  # Not in <alt-trans>, whose source some tools take for the unit's.
        yield AUTHOR, f"Previous source: {entry.previous[1]}"
    yield from (("translator", line.lstrip("# ")) for line in entry.comments if line.lstrip("# "))


def _split_pieces(content: str, text: SourceText) -> list[str]:
    """Words and codes in turn."""
    if text.is_toolkit:
        return _SLOT.split(content)
    return [content] if text.wording.literal else _CODE.split(content)


def _make_segment(tag: str, content: str, text: SourceText, source_codes: Sequence[str]) -> Element:
    """A code has the id that it has in the source, wherever it stands."""
    free = defaultdict(list)
    for number, code in enumerate(source_codes, 1):
        free[code].append(number)
    element = Element(tag)
    element.text, *rest = _split_pieces(content, text)
    for extra, (code, words) in enumerate(zip(rest[::2], rest[1::2], strict=True), len(source_codes) + 1):
        placeholder = SubElement(element, "ph", id=str(free[code].pop(0) if free[code] else extra))
        placeholder.text, placeholder.tail = code, words
    return element


def _indent(element: Element, depth: int) -> None:
    """ElementTree's own would put spaces between the codes of a text."""
    if element.tag in _BLOCKS and len(element):
        element.text = "\n" + "  " * (depth + 1)
        for child in element:
            child.tail = element.text
            _indent(child, depth + 1)
        element[-1].tail = "\n" + "  " * depth
