"""Reads an SVG drawing and keeps only what draws: no scripts, and no reference to anything outside the file."""

import hashlib
import re
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

import tinycss2

from truesheet import limits
from truesheet.finding_codes.figures import FIGURE_REMOVED, FIGURE_UNREADABLE
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.model.figure import SVG, SVG_NAMESPACE, Figure
from truesheet.model.text import Wording, to_one_line
from truesheet.source.svg_limits import find_oversized

DRAWING_ELEMENT = re.compile(
    "svg|g|defs|symbol|use|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image|marker|pattern|"
    "clipPath|mask|linearGradient|radialGradient|stop|style"
)
_WRAPPERS = ("a", "switch")
_SILENTLY_DROPPED = ("metadata", "title", "desc")
_EMBEDDED_IMAGE = re.compile(r"data:image/(?:png|jpe?g);base64,[A-Za-z0-9+/=\s]*")
_INSIDE_URL = re.compile(r"""url\(\s*['"]?#([^\s'"()\\]+)['"]?\s*\)""", re.IGNORECASE)
_REACHES_OUT = re.compile(r"url\s*\(|image-set|src\s*\(|\\|@|<", re.IGNORECASE)
_MILLIMETRES = {"": 25.4 / 96, "px": 25.4 / 96, "pt": 25.4 / 72, "pc": 25.4 / 6, "mm": 1, "cm": 10, "in": 25.4}


class _Refusal(Exception):
    """A fault that ends the reading of a drawing, with the message, help and line number of its finding."""


def read_svg(name: str, file: str, content: bytes, findings: Collector, is_literal: bool = False) -> Figure | None:
    lines: dict[Element, int] = {}
    try:
        root = _parse(content, lines)
        width, height = _read_size(root)
    except (expat.ExpatError, LookupError, ValueError) as error:
        reason = expat.ErrorString(error.code) if isinstance(error, expat.ExpatError) else str(error)
        place = Location(file, getattr(error, "lineno", 1), getattr(error, "offset", 0) + 1)
        findings.add(FIGURE_UNREADABLE, f"this is not well-formed SVG: {reason}", place, "Export it again.")
        return None
    except _Refusal as refusal:
        findings.add(FIGURE_UNREADABLE, refusal.args[0], Location(file, refusal.args[2]), refusal.args[1])
        return None
    # A web page holds several drawings, whose ids and styles must not meet.
    scope = "svg-" + hashlib.sha256(content).hexdigest()[:8]
    for line, what in _clean(root, scope, lines):
        advice = "A drawing cannot run code or load other files. Embed images, and save it as plain SVG."
        findings.warn(FIGURE_REMOVED, f"{what} is left out of this drawing", Location(file, line), advice)
    if fault := find_oversized(root):
        findings.add(SOURCE_LIMIT, fault[1], Location(file, lines[fault[0]]), fault[2])
        return None
    texts = () if is_literal else _mark_texts(root, file, lines)
    root.attrib.update({"xmlns": SVG_NAMESPACE, "class": f"{scope} {root.get('class', '')}".strip()})
    return Figure(name, file, SVG, ElementTree.tostring(root, encoding="unicode").encode(), width, height, texts)


def _parse(content: bytes, lines: dict[Element, int]) -> Element:
    parser, builder = expat.ParserCreate(namespace_separator=" "), ElementTree.TreeBuilder()
    depth = 0

    def strip_namespace(name: str) -> str:
        for known in (f"{SVG_NAMESPACE} ", "http://www.w3.org/1999/xlink "):
            name = name.removeprefix(known)
        return name

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > limits.NESTING:
            raise _Refusal(f"this is nested more than {limits.NESTING} deep", "Ungroup it.", parser.CurrentLineNumber)
        element = builder.start(
            strip_namespace(tag), {strip_namespace(key): value for key, value in attributes.items()}
        )
        lines[element] = parser.CurrentLineNumber

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(strip_namespace(tag))

    def refuse_entity(*_: object) -> None:
        raise _Refusal("this drawing declares XML entities", "Save it as plain SVG.", parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = builder.data, refuse_entity
    parser.Parse(content, True)
    root = builder.close()
    if root.tag != "svg":
        raise _Refusal("this is not an SVG drawing", "It must begin with <svg>.", lines[root])
    return root


def _read_size(root: Element) -> tuple[float, float]:
    box = [float(part) for part in re.findall(r"[-+]?[0-9]*\.?[0-9]+(?:e[-+]?[0-9]+)?", root.get("viewBox", ""))]
    width, height = (_to_millimetres(root.attrib.pop(side, "")) for side in ("width", "height"))
    if len(box) != 4 and width and height:
        box = [0, 0, width / _MILLIMETRES["px"], height / _MILLIMETRES["px"]]
        root.set("viewBox", " ".join(f"{side:g}" for side in box))
    if len(box) != 4 or not all(0 < side < 1e9 for side in box[2:]):
        raise _Refusal("this drawing has no size", "Give its <svg> a viewBox, or a width and a height.", 1)
    width = width or (height * box[2] / box[3] if height else box[2] * _MILLIMETRES["px"])
    return width, width * box[3] / box[2]


def _to_millimetres(length: str) -> float | None:
    match = re.fullmatch(r"\s*([0-9]{0,9}\.?[0-9]+)\s*(px|pt|pc|mm|cm|in|)\s*", length)
    return float(match[1]) * _MILLIMETRES[match[2]] if match else None


def _clean(element: Element, scope: str, lines: dict[Element, int]) -> list[tuple[int, str]]:
    removed = []
    for key, value in list(element.attrib.items()):
        kept = _clean_attribute(key, value, scope)
        if kept is None:
            del element.attrib[key]
            if " " not in key and not key.startswith("data-"):
                removed.append((lines[element], f"the attribute {key}"))
        else:
            element.set(key, kept)
    children, element[:] = list(element), []
    for child in children:
        if child.tag in _WRAPPERS:
            child.tag = "tspan" if element.tag in ("text", "tspan") else "g"
            child.attrib.pop("href", None)
        if child.tag == "style":
            child.text, is_whole = _clean_styles("".join(child.itertext()), scope)
            child[:] = []
            removed += [] if is_whole else [(lines[child], "a part of the style sheet")]
        if DRAWING_ELEMENT.fullmatch(child.tag):
            element.append(child)
            removed += _clean(child, scope, lines)
        else:
            _keep_words(element, child.tail or "")
            if " " not in child.tag and child.tag not in _SILENTLY_DROPPED:
                removed.append((lines[child], f"the element <{child.tag}>"))
    return removed


def _keep_words(element: Element, words: str) -> None:
    """ElementTree files the text that follows an element under that element, so it would be dropped with it."""
    if words.strip() and len(element):
        element[-1].tail = (element[-1].tail or "") + words
    elif words.strip():
        element.text = (element.text or "") + words


def _clean_attribute(key: str, value: str, scope: str) -> str | None:
    if " " in key or key.lower().startswith(("on", "data-")):
        return None
    if key == "id":
        return f"{scope}-{value}"
    if key.lower() in ("href", "src"):
        return f"#{scope}-{value[1:]}" if value[:1] == "#" else value if _EMBEDDED_IMAGE.fullmatch(value) else None
    return _keep_local_css(value, scope)


def _keep_local_css(css: str, scope: str) -> str | None:
    if _REACHES_OUT.search(_INSIDE_URL.sub("", css)):
        return None
    return _INSIDE_URL.sub(lambda match: f"url(#{scope}-{match[1]})", css)


def _clean_styles(css: str, scope: str) -> tuple[str, bool]:
    rules: list[Any] = tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True)
    kept = []
    for rule in (rule for rule in rules if rule.type == "qualified-rule"):
        prelude, body = tinycss2.serialize(rule.prelude), _keep_local_css(tinycss2.serialize(rule.content), scope)
        if body is not None and not _REACHES_OUT.search(prelude):
            selectors = (f" {part.strip()}".replace("#", f"#{scope}-") for part in prelude.split(","))
            scoped = (f".{scope}" + re.sub(r"^ (?:svg\b|:root|(?=[~+]).*)", "", part) for part in selectors)
            kept.append(f"{', '.join(scoped)} {{{body}}}")
    return "\n".join(kept), len(kept) == len(rules)


def _mark_texts(root: Element, file: str, lines: dict[Element, int]) -> tuple[Wording, ...]:
    texts: list[Wording] = []

    def mark(element: Element, text: str, line: int) -> Element:
        element.set("data-text", str(len(texts)))
        element.text = None
        texts.append(Wording(to_one_line(text), Location(file, line)))
        return element

    for element in [element for element in root.iter() if element.tag in ("text", "tspan", "textPath")]:
        line = lines[element]
        if not len(element):
            if (element.text or "").strip():
                mark(element, element.text or "", line)
            continue
        # Text that stands beside a tspan gets one of its own.
        children, element[:] = list(element), []
        for child, loose in [(None, element.text), *((child, child.tail) for child in children)]:
            if child is not None:
                element.append(child)
            has_words = bool(loose and loose.strip())
            before = " " if has_words and loose and loose[0].isspace() and child is not None else None
            if child is None:
                element.text = None
            else:
                child.tail = before
            if loose and has_words:
                element.append(mark(Element("tspan"), loose, line))
                element[-1].tail = " " if loose[-1].isspace() else None
    return tuple(texts)
