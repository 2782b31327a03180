"""Reads an SVG drawing and keeps only what draws: no scripts, and no reference to anything outside the file."""

import hashlib
import re
from functools import cache
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from truesheet import limits
from truesheet.finding_codes.figures import FIGURE_REMOVED, FIGURE_UNREADABLE, FIGURE_UNSUPPORTED
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.model.figure import SVG, SVG_NAMESPACE, Figure
from truesheet.source.svg_cleaning import clean_drawing
from truesheet.source.svg_kerning import join_kerned
from truesheet.source.svg_limits import find_oversized
from truesheet.source.svg_properties import NUMBER, PIXELS, to_pixels
from truesheet.source.svg_styles import Omission
from truesheet.source.svg_texts import TEXT_TAGS, mark_texts

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": " ", "\r": " ", "\t": " "})


class _Refusal(Exception):
    """A fault that ends the reading of a drawing, with the message, help and line number of its finding."""


def read_svg(
    name: str, file: str, content: bytes, findings: Collector, is_literal: bool = False, language: str = "en"
) -> Figure | None:
    """`language` chooses among the branches of a <switch>."""
    lines: dict[Element, int] = {}
    # A web page holds several drawings, whose ids must not meet.
    scope = "svg-" + hashlib.sha256(content).hexdigest()[:8]
    try:
        root = _parse(content, lines)
        width, height, scale, stretched = _read_size(root)
        cleaned = clean_drawing(root, lines, scope, scale, re.split("[-_]", language.lower())[0])
    except (expat.ExpatError, LookupError, ValueError) as error:
        reason = expat.ErrorString(error.code) if isinstance(error, expat.ExpatError) else str(error)
        place = Location(file, getattr(error, "lineno", 1), getattr(error, "offset", 0) + 1)
        findings.add(FIGURE_UNREADABLE, f"this is not well-formed SVG: {reason}", place, "Export it again.")
        return None
    except RecursionError:
        findings.add(FIGURE_UNREADABLE, "this drawing's styles nest too deep", Location(file), "Save it as plain SVG.")
        return None
    except _Refusal as refusal:
        findings.add(FIGURE_UNREADABLE, refusal.args[0], Location(file, refusal.args[2]), refusal.args[1])
        return None
    _report_omissions([*((lines[root], omission) for omission in stretched), *cleaned.omissions], file, findings)
    if fault := find_oversized(root, cleaned.references):
        findings.add(SOURCE_LIMIT, fault[1], Location(file, lines.get(fault[0], 1)), fault[2])
        return None
    if not is_literal:
        join_kerned(root)
    texts = mark_texts(root, file, lines, is_literal)
    root.set("xmlns", SVG_NAMESPACE)
    parts: list[str] = []
    _write_element(root, parts)
    return Figure(name, file, SVG, "".join(parts).encode(), width, height, texts)


def _report_omissions(omissions: list[tuple[int, Omission]], file: str, findings: Collector) -> None:
    """Each is named once, at its first line: a style may be on thousands of elements."""
    first: dict[Omission, int] = {}
    for line, omission in sorted(omissions):
        first.setdefault(omission, line)
    for (what, is_unsafe), line in first.items():
        if is_unsafe:
            advice = "A drawing cannot run code or load other files. Embed images, and save it as plain SVG."
            findings.warn(FIGURE_REMOVED, f"{what} is left out of this drawing", Location(file, line), advice)
        else:
            message = f"{what} cannot be printed as a browser shows it"
            advice = "Look at the result. Draw this part with plain shapes and text, or turn it into paths."
            findings.warn(FIGURE_UNSUPPORTED, message, Location(file, line), advice)


def _parse(content: bytes, lines: dict[Element, int]) -> Element:
    parser, builder = expat.ParserCreate(namespace_separator=" "), ElementTree.TreeBuilder()

    @cache
    def strip_namespace(name: str) -> str:
        return name.removeprefix(f"{SVG_NAMESPACE} ").removeprefix("http://www.w3.org/1999/xlink ")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if " " in "".join(attributes):
            attributes = {strip_namespace(key): value for key, value in attributes.items()}
        lines[builder.start(strip_namespace(tag), attributes)] = parser.CurrentLineNumber

    def refuse_entity(*_: object) -> None:
        raise _Refusal("this drawing declares XML entities", "Save it as plain SVG.", parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler = start, builder.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = builder.data, refuse_entity
    parser.Parse(content, True)
    root = builder.close()
    if root.tag != "svg":
        raise _Refusal("this is not an SVG drawing", "It must begin with <svg>.", lines[root])
    level = [root]
    for _ in range(limits.NESTING):
        level = [child for element in level if len(element) for child in element]
    if level:
        raise _Refusal(f"this is nested more than {limits.NESTING} deep", "Ungroup it.", lines[level[0]])
    return root


def _read_size(root: Element) -> tuple[float, float, float, list[Omission]]:
    """The width and height in millimetres, and the size of the drawing's unit in pixels."""
    box = [float(part) for part in re.findall(NUMBER, root.get("viewBox", ""))]
    lengths = (to_pixels(root.attrib.pop(side, "")) for side in ("width", "height"))
    width, height = (length if length and 0 < length < 1e11 else None for length in lengths)
    if len(box) != 4 and width and height:
        box = [0, 0, width, height]
    if len(box) != 4 or not all(0 < side < 1e9 for side in box[2:]):
        raise _Refusal("this drawing has no size", "Give its <svg> a viewBox, or a width and a height.", 1)
    root.set("viewBox", " ".join(f"{side:.10g}" for side in box))
    ratio, fit = box[2] / box[3], root.get("preserveAspectRatio", "")
    is_stretched = width and height and abs(width / height / ratio - 1) > 0.01 and re.search("none|slice", fit)
    omissions = [Omission(f'preserveAspectRatio="{fit}" on the whole drawing')] if is_stretched else []
    width = width or (height * ratio if height else box[2])
    return width / PIXELS["mm"], width / PIXELS["mm"] / ratio, width / box[2], omissions


def _write_element(element: Element, parts: list[str]) -> None:
    """Several times as fast as ElementTree's writer. Line breaks in text become the spaces that they show as."""
    tag, attributes = element.tag, ""
    for key, value in element.items():
        is_plain = not ("&" in value or "<" in value or ">" in value or '"' in value)
        attributes += f' {key}="{value if is_plain else value.translate(_ESCAPES)}"'
    is_text = tag in TEXT_TAGS
    if not (is_text or len(element)):
        parts.append(f"<{tag}{attributes}/>")
        return
    parts.append(f"<{tag}{attributes}>{(element.text or '').translate(_ESCAPES) if is_text else ''}")
    for child in element:
        _write_element(child, parts)
        if is_text and child.tail:
            parts.append(child.tail.translate(_ESCAPES))
    parts.append(f"</{tag}>")
