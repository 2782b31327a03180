"""Reads the XLIFF 1.2 that translators' tools send back."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from truesheet import limits
from truesheet.finding_codes.translations import XLIFF_UNREADABLE
from truesheet.findings import Collector, Location
from truesheet.i18n.texts import unwrap
from truesheet.i18n.xliff_writer import AUTHOR, CONTEXT, SENT
from truesheet.model.text import to_one_line

_CODES = ("ph", "x", "bpt", "ept", "bx", "ex", "it")
# Word processors leave these behind, and a PO file may not hold them.
_BREAKS = re.compile("[\r\x85\u2028\u2029]")
_INVISIBLE = re.compile("[\x7f-\x9f\ufeff]")


@dataclass(frozen=True)
class TransUnit:
    """A <trans-unit> of a returned XLIFF file.

    `language` is that of its <file>; `sent` is the digest of the target that was exported.
    """

    id: str
    language: str | None
    context: str | None
    source: str
    target: str
    is_unsure: bool
    sent: str | None
    notes: tuple[str, ...]
    location: Location


class _Refusal(Exception):
    """An error that ends the reading of an XLIFF file. It carries the message, the advice and the line."""


def read_xliff(content: bytes, name: str, findings: Collector) -> list[TransUnit]:
    places: dict[Element, Location] = {}
    try:
        root = _parse(content, name, places)
        if root.tag != "xliff" or not root.get("version", "1").startswith("1"):
            what = f"XLIFF {root.get('version')}" if root.tag == "xliff" else f"XML of another kind (<{root.tag}>)"
            raise _Refusal(f"this is {what}, not XLIFF 1.2", "Ask for the file as XLIFF 1.2.", places[root].line)
    except (expat.ExpatError, LookupError, ValueError) as error:
        reason = expat.ErrorString(error.code) if isinstance(error, expat.ExpatError) else str(error)
        place = Location(name, getattr(error, "lineno", 1), getattr(error, "offset", 0) + 1)
        findings.add(XLIFF_UNREADABLE, f"this is not well-formed XML: {reason}", place, "Ask for the file again.")
        return []
    except _Refusal as refusal:
        findings.add(XLIFF_UNREADABLE, refusal.args[0], Location(name, refusal.args[2]), refusal.args[1])
        return []
    units = [(unit, file) for file in root.findall("file") for unit in file.iter("trans-unit")]
    if not units:
        advice = "Import the file that 'truesheet i18n export' wrote, once it is translated."
        findings.add(XLIFF_UNREADABLE, "this file has no <trans-unit>", places[root], advice)
    texts = (each for each in units if each[0].get("restype") != "x-gettext-domain-header")  # From a PO converter.
    return [_read_unit(unit, file.get("target-language"), places) for unit, file in texts]


def _parse(content: bytes, name: str, places: dict[Element, Location]) -> Element:
    parser, builder = expat.ParserCreate(namespace_separator=" "), TreeBuilder()
    depth = 0

    def strip_namespace(tag: str) -> str:
        return re.sub(r"^urn:oasis:names:tc:xliff:document:\S+ ", "", tag)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > limits.NESTING:
            message = f"this is nested more than {limits.NESTING} deep"
            raise _Refusal(message, "Ask for the file again.", parser.CurrentLineNumber)
        place = Location(name, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1, len(strip_namespace(tag)) + 1)
        places[builder.start(strip_namespace(tag), attributes)] = place

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(strip_namespace(tag))

    def refuse_entity(entity: str, *_: Any) -> None:
        advice = "Ask for the file without a DOCTYPE, with each character written out."
        raise _Refusal(f"the entity '{entity}' is refused", advice, parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, builder.data
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    parser.buffer_text = True
    parser.Parse(content, True)
    return builder.close()


def _read_unit(unit: Element, language: str | None, places: Mapping[Element, Location]) -> TransUnit:
    source, target = (next(iter(unit.findall(tag)), Element(tag)) for tag in ("source", "target"))
    codes = {code.get("id"): "".join(code.itertext()) for code in source.iter() if code.tag in _CODES}
    contexts = {context.get("context-type"): context.text for context in unit.iter("context")}
    state = target.get("state", "")
    notes = (note for note in unit.findall("note") if note.get("from") not in (AUTHOR, "developer"))
    return TransUnit(
        unit.get("id", ""),
        language or target.get("http://www.w3.org/XML/1998/namespace lang"),
        contexts.get(CONTEXT),
        to_one_line(_tidy("".join(_read_content(source, codes)))),
        unwrap(_tidy("".join(_read_content(target, codes)))),
        is_unsure=state.startswith("needs-") or state == "new",
        sent=contexts.get(SENT),
        notes=tuple(filter(None, (to_one_line(line) for note in notes for line in _tidy(note.text or "").split("\n")))),
        location=places.get(target) or places[unit],
    )


def _read_content(element: Element, codes: Mapping[str | None, str]) -> Iterator[str]:
    """A code that comes back empty stands for the source's. <mrk> and <g> only wrap words."""
    yield element.text or ""
    for child in element:
        inner = "".join(_read_content(child, codes))
        if not inner and child.tag in _CODES:
            inner = codes.get(child.get("id")) or "{{ ? }}"  # No source has this, so the entry is refused.
        yield from ("" if child.get("mtype") == "x-sdl-deleted" else inner, child.tail or "")


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _BREAKS.sub("\n", text)))
