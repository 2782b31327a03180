"""Reads the XLIFF 1.2 that translators' tools send back."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from truesheet import limits
from truesheet.finding_codes.translations import XLIFF_DRAFT, XLIFF_UNREADABLE
from truesheet.findings import Collector, Location
from truesheet.hints import format_list, shorten
from truesheet.i18n.texts import unwrap
from truesheet.i18n.xliff_writer import AUTHOR, CONTEXT, SENT, compute_digest
from truesheet.model.text import to_one_line

_CODES = ("ph", "x", "bpt", "ept", "bx", "ex", "it")
_WRAPPERS = ("g", "mrk", "sub")
# Whether a target with this state is finished.
_STATES = {
    **dict.fromkeys(("translated", "final", "signed-off"), True),
    **dict.fromkeys(("new", "x-draft", "needs-translation", "needs-adaptation", "needs-l10n"), False),
    **dict.fromkeys(("needs-review-translation", "needs-review-adaptation", "needs-review-l10n"), False),
}
# Whether a target with this state-qualifier, or a segment with this status in Trados, may be finished.
_QUALIFIERS = {
    **dict.fromkeys(("exact-match", "id-match", "fuzzy-match", "mt-suggestion", "tm-suggestion"), True),
    **{f"leveraged-{kind}": True for kind in ("glossary", "inherited", "mt", "repository", "tm")},
    **{f"rejected-{reason}": False for reason in ("grammar", "inaccurate", "length", "spelling")},
}
_SUGGESTIONS = ("fuzzy-match", "mt-suggestion", "tm-suggestion", "leveraged-mt")
_TRADOS_SEGMENT = "http://sdl.com/FileTypes/SdlXliff/1.0 seg"
_TRADOS_STATES = {
    **dict.fromkeys(("Translated", "ApprovedTranslation", "ApprovedSignOff"), True),
    **dict.fromkeys(("Unspecified", "Draft", "RejectedTranslation", "RejectedSignOff"), False),
}
# Word processors leave these behind, and a PO file may not hold them.
_BREAKS = re.compile("[\r\x85\u2028\u2029]")
# Two small words in a row, which a name or a standard does not have.
_SENTENCE = re.compile(r"[^\W\d_A-Z]{2} [^\W\d_A-Z]{2}")
_INVISIBLE = re.compile("[\x7f-\x9f\ufeff]")

# An unstated unit says neither that it is finished nor that it is not.
State = Literal["finished", "unstated", "draft", "partial"]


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
    state: State
    sent: str | None
    notes: tuple[str, ...]
    location: Location

    @property
    def is_unsure(self) -> bool:
        return self.state in ("draft", "partial")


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
    return [_read_unit(unit, file.get("target-language"), places, findings) for unit, file in texts]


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


def _read_unit(
    unit: Element, language: str | None, places: Mapping[Element, Location], findings: Collector
) -> TransUnit:
    source = next(iter(unit.findall("source")), Element("source"))
    codes = {code.get("id"): "".join(code.itertext()) for code in source.iter() if code.tag in _CODES}
    contexts = {context.get("context-type"): context.text for context in unit.findall("context-group/context")}
    source_text, targets = to_one_line(_read_text(source, codes)), unit.findall("target")
    # A script may add its own target beside the one that was sent to be translated.
    filled = [each for each in targets if not _is_untouched(each, source_text, codes)]
    target = next(iter(filled or targets), Element("target"))
    text, location = _read_text(target, codes), places.get(target) or places[unit]
    is_as_sent = len(targets) == 1 and compute_digest(text) == contexts.get(SENT)
    state = _read_state(unit, target, is_as_sent)
    is_copy = is_as_sent and text == source_text and unit.get("approved") != "yes"
    if is_copy and state == "unstated":
        state = "draft"
    segments = _list_untranslated_segments(unit, target, codes)
    segments += [text] if is_copy and state == "finished" and _SENTENCE.search(text) else []
    unknown = [*_list_unknown(unit, target), *["a second <target>"] * (len(filled) > 1)]
    if filled and segments:
        state, message = "partial", f"the segment '{shorten(segments[0])}' is not translated"
        findings.warn(
            XLIFF_DRAFT, message, location, "The unit counts as fuzzy. Have it finished, and import it again."
        )
    elif filled and unknown:
        advice = "The unit counts as fuzzy. If it is finished, confirm it in the PO file."
        state = "draft"
        findings.warn(XLIFF_DRAFT, f"this unit has {format_list(unknown)}, which is not known", location, advice)
    notes = ("".join(note.itertext()) for note in unit.findall("note") if note.get("from") not in (AUTHOR, "developer"))
    return TransUnit(
        unit.get("id", ""),
        language or target.get("http://www.w3.org/XML/1998/namespace lang"),
        contexts.get(CONTEXT),
        source_text,
        text,
        state,
        sent=contexts.get(SENT),
        notes=tuple(filter(None, (to_one_line(line) for note in notes for line in _tidy(note).split("\n")))),
        location=location,
    )


def _is_untouched(target: Element, source: str, codes: Mapping[str | None, str]) -> bool:
    words = _read_text(target, codes).split()
    return not words or (target.get("state") == "needs-translation" and words == source.split())


def _read_state(unit: Element, target: Element, is_as_sent: bool) -> State:
    state, qualifier, approved = target.get("state"), target.get("state-qualifier"), unit.get("approved")
    segments = [_TRADOS_STATES.get(each.get("conf", "Unspecified"), False) for each in unit.iter(_TRADOS_SEGMENT)]
    if not (_STATES.get(state or "translated") and _QUALIFIERS.get(qualifier or "id-match") and all(segments)):
        return "draft"
    if state in ("final", "signed-off") or approved == "yes" or segments:
        return "finished"
    if state == "translated":
        # A fuzzy unit is sent with approved="no", which many tools leave as it is. So new words count.
        return "draft" if approved == "no" and is_as_sent else "finished"
    return "draft" if approved == "no" or qualifier in _SUGGESTIONS else "unstated"


def _list_unknown(unit: Element, target: Element) -> Iterator[str]:
    stated = [(target, "state", _STATES), (target, "state-qualifier", _QUALIFIERS), (unit, "approved", ("yes", "no"))]
    for element, name, known in (*stated, *((each, "conf", _TRADOS_STATES) for each in unit.iter(_TRADOS_SEGMENT))):
        if (value := element.get(name)) and value not in known:
            yield f'{name}="{shorten(value)}"'
    tags = dict.fromkeys(each.tag for each in target.iterfind(".//*") if each.tag not in (*_CODES, *_WRAPPERS))
    yield from (f"<{tag.rpartition(' ')[2]}>" for tag in tags)


def _list_untranslated_segments(unit: Element, target: Element, codes: Mapping[str | None, str]) -> list[str]:
    """Those that are absent or empty, and sentences that are copied while others are translated."""
    sources, targets = (
        {each.get("mid"): _read_text(each, codes) for each in parent.iter("mrk") if each.get("mtype") == "seg"}
        for parent in (next(iter(unit.findall("seg-source")), Element("seg-source")), target)
    )
    if not sources:
        return [f"number {mid}" for mid, text in targets.items() if not text]
    if not targets:  # The tool has joined them.
        return []
    return [
        text
        for mid, text in sources.items()
        if text and (not targets.get(mid) or (targets[mid] == text and sources != targets and _SENTENCE.search(text)))
    ]


def _read_text(element: Element, codes: Mapping[str | None, str]) -> str:
    return unwrap(_tidy("".join(_read_content(element, codes))))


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
