"""Reduces a drawing to plain shapes and text, which a browser and the PDF draw alike. Lists what is left out."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from fontTools.misc.transform import Identity, Transform

from truesheet.hints import shorten
from truesheet.source.svg_properties import (
    DEFAULT_FONT_SIZE,
    LENGTH_ATTRIBUTES,
    LENGTHS,
    NUMBER,
    PLAIN_ATTRIBUTES,
    STYLE_ONLY,
    parse_transform,
    to_pixels,
)
from truesheet.source.svg_styles import Cascade, Omission, Pairs
from truesheet.source.svg_texts import TEXT_TAGS, convert_symbols, keep_words

SHAPES = frozenset(("path", "rect", "circle", "ellipse", "line", "polyline", "polygon"))
# What is drawn only where something refers to it.
_DEFINITIONS = frozenset(("symbol", "marker", "pattern", "clipPath", "mask", "linearGradient", "radialGradient"))
DRAWING_ELEMENTS = SHAPES | _DEFINITIONS | {*TEXT_TAGS, "svg", "g", "defs", "use", "image", "stop"}
_SILENTLY_DROPPED = ("metadata", "title", "desc", "style", "view")
_EMBEDDED_IMAGE = re.compile(r"data:image/(?:png|jpe?g);base64,[A-Za-z0-9+/=\s]*")
_REFERENCE = re.compile(r"url\(#([^)]+)\)")
_XHTML = "http://www.w3.org/1999/xhtml"
_XML_SPACE = "http://www.w3.org/XML/1998/namespace space"
_NO_PAINT = ("none", "#00000000")
_STROKE_LENGTHS = ("stroke-width", "stroke-dasharray", "stroke-dashoffset")
# They have done their work once the drawing is clean.
_USED_UP = frozenset(("display", "visibility", "vector-effect", "font-family", "white-space", "background-color"))


class Cleaned(NamedTuple):
    """What cleaning a drawing found: its omissions with their lines, and the ids that each element refers to."""

    omissions: list[tuple[int, Omission]]
    references: dict[Element, list[str]]


class _State(NamedTuple):
    """What an element hands down. `matrix` leads to pixels, and is None where that depends on who refers to it."""

    properties: Mapping[str, str]
    variables: Pairs
    matrix: Transform | None
    is_definition: bool = False


def clean_drawing(root: Element, lines: Mapping[Element, int], scope: str, scale: float, language: str) -> Cleaned:
    """`scope` begins each id, and `scale` is the size of the drawing's unit in pixels."""
    cleaner = _Cleaner(root, lines, scope, language)
    cleaner.clean(root, _State({}, (), Identity.scale(scale)))
    size = root.get("font-size", "1em")
    if relative := re.fullmatch(rf"({NUMBER})(em|%)", size):
        root.set("font-size", f"{float(relative[1]) * DEFAULT_FONT_SIZE / (100 if relative[2] == '%' else 1):g}")
    return cleaner.drop_unseen()


class _Cleaner:
    """A walk through one drawing."""

    def __init__(self, root: Element, lines: Mapping[Element, int], scope: str, language: str) -> None:
        self._root, self._lines, self._scope, self._language = root, lines, scope, language
        self._cascade = Cascade(scope)
        # With the element that stays in the drawing, so that nothing is said of a hidden one.
        self._omissions: list[tuple[Element, int, Omission]] = []
        self._references: dict[Element, list[str]] = {}
        self._hidden: list[Element] = []
        self._in_invisible: set[Element] = set()
        for sheet in root.iter("style"):
            if "print" in (media := sheet.get("media", "all")) or media in ("all", "screen", ""):
                self._omissions += [(root, lines[sheet], o) for o in self._cascade.add_sheet("".join(sheet.itertext()))]
            else:
                self._omit(root, f"the style sheet for {shorten(media, 40)}", at=sheet)
        self._rules = self._cascade.match(root)

    def _omit(self, element: Element, what: str, is_unsafe: bool = False, at: Element | None = None) -> None:
        self._omissions.append((element, self._lines[element if at is None else at], Omission(what, is_unsafe)))

    def clean(self, element: Element, parent: _State) -> bool:
        """Whether it can be seen."""
        tag, kept, others = element.tag, {}, []
        for key, value in element.attrib.items():
            if key in PLAIN_ATTRIBUTES or (key in LENGTH_ATTRIBUTES and LENGTHS.fullmatch(value)):
                kept[key] = value
            elif key == "id":
                kept[key] = f"{self._scope}-{value}"
            elif key in LENGTH_ATTRIBUTES:
                self._omit(element, shorten(f'{key}="{value}"', 60))
            elif key == "href":
                kept |= self._read_address(element, value)
            elif not key.startswith("data-"):
                others.append((key, value))
        rules = self._rules.get(element, ())
        own, variables, omissions = self._cascade.compute(tuple(others), rules, parent.variables)
        for what, is_unsafe in omissions:
            if element is not self._root or not what.startswith(("width:", "height:")):  # The page sets the size.
                self._omit(element, what, is_unsafe)
        # A web theme may style a class, but must not overrule the drawing's own style sheet.
        if not rules and (classes := element.get("class")):
            kept["class"] = classes
        spaces, properties = element.get(_XML_SPACE), parent.properties
        element.attrib = kept
        if own or spaces:
            properties = {**properties, **({"white-space": _to_white_space(spaces)} if spaces else {}), **own}
            self._write_properties(element, own)
        is_plain_shape = tag in SHAPES and not len(element) and "vector-effect" not in own
        if not is_plain_shape:
            state = _State(
                properties,
                variables,
                self._find_matrix(element, parent),
                parent.is_definition or tag == "defs" or tag in _DEFINITIONS,
            )
            self._rewrite(element, own, state, variables != parent.variables)
            self._clean_children(element, state)
            self._check_partly_hidden(element, own, state)
        if parent.properties.get("visibility", "visible") != "visible" and not parent.is_definition:
            self._in_invisible.add(element)
        # Where a property was not understood, that one may have been its ink.
        if tag in TEXT_TAGS and not (len(element) or parent.is_definition or omissions or _has_ink(properties)):
            return False
        return _is_visible(element, own, properties, parent.is_definition)

    def _check_partly_hidden(self, element: Element, own: Mapping[str, str], state: _State) -> None:
        """Invisible words take room in a browser, but are dropped here."""
        if element.tag not in TEXT_TAGS or own.get("display") == "none":
            return
        if state.properties.get("visibility", "visible") == "visible":
            return
        if len(element) or ("visibility" in own and element.tag == "tspan" and (element.tail or "").strip()):
            self._omit(self._root, "a label that is partly invisible", at=element)
        element.text = None
        for child in element:
            child.tail = None

    def _read_address(self, element: Element, address: str) -> dict[str, str]:
        if element.tag == "image" and _EMBEDDED_IMAGE.fullmatch(address):
            return {"href": address}
        if element.tag != "image" and address[:1] == "#":
            self._references.setdefault(element, []).append(name := f"{self._scope}-{address[1:]}")
            return {"href": f"#{name}"}
        self._omit(element, "the attribute href", is_unsafe=True)
        return {}

    def _write_properties(self, element: Element, own: Mapping[str, str]) -> None:
        for name, value in own.items():
            if name in STYLE_ONLY:
                element.set("style", f"{element.get('style', '')}{name}:{value};")
            elif name not in _USED_UP:
                element.set(name, value)
                if value.startswith("url("):
                    self._references.setdefault(element, []).extend(_REFERENCE.findall(value))

    def _find_matrix(self, element: Element, parent: _State) -> Transform | None:
        is_nested = element.tag == "svg" and element is not self._root and "viewBox" in element.attrib
        if parent.matrix is None or parent.is_definition or is_nested:
            return None
        if "transform" not in element.attrib:
            return parent.matrix
        own = parse_transform(element.attrib["transform"])
        return own and parent.matrix.transform(own)

    def _rewrite(self, element: Element, own: Mapping[str, str], state: _State, sets_variables: bool) -> None:
        if own.get("vector-effect") == "non-scaling-stroke" and element.tag != "g":
            self._scale_stroke(element, state)
        if element.tag == "use" and sets_variables:
            self._omit(element, "a CSS variable that is set on <use>")
        if element.tag in TEXT_TAGS:
            # Not every renderer inherits these.
            if "dominant-baseline" in state.properties:
                element.set("dominant-baseline", state.properties["dominant-baseline"])
            if state.properties.get("white-space") in ("pre", "pre-wrap", "break-spaces"):
                element.set("xml:space", "preserve")
            if font := convert_symbols(element, state.properties.get("font-family", "")):
                self._omit(element, f"the symbol font {font}")
            if state.properties.get("fill") == "none" and state.properties.get("stroke", "none") != "none":
                element.attrib |= {"fill": "#000000", "fill-opacity": "0"}  # Or the PDF would hold only outlines.
            elif "fill" in own and element.tag != "text":
                element.set("fill-opacity", state.properties.get("fill-opacity", "1"))
        if element is self._root and (color := own.get("background-color", "none")) not in _NO_PAINT:
            box = re.findall(NUMBER, element.attrib["viewBox"])
            sides = dict(zip(("x", "y", "width", "height"), box, strict=True))
            element.insert(0, Element("rect", sides, fill=color, stroke="none"))

    def _scale_stroke(self, element: Element, state: _State) -> None:
        """The stroke gets the width that it has in a browser, when the drawing is shown at its own size."""
        a, b, c, d, *_ = state.matrix or (0, 0, 0, 0)
        if not (scale := math.sqrt(abs(a * d - b * c))) or math.hypot(a, b, c, d) > 1.02 * math.sqrt(2) * scale:
            self._omit(element, "vector-effect: non-scaling-stroke, in a copied or stretched part,")
        given = {"stroke-width": "1", **state.properties}
        for name in (name for name in _STROKE_LENGTHS if scale and given.get(name, "none") != "none"):
            lengths = [to_pixels(length) for length in given[name].replace(",", " ").split()]
            if None in lengths:
                self._omit(element, f"vector-effect: non-scaling-stroke with {name}: {given[name]}")
            else:
                element.set(name, " ".join(f"{(length or 0) / scale:.6g}" for length in lengths))

    def _clean_children(self, element: Element, state: _State) -> None:
        children, element[:] = list(element), []
        paths: dict[object, dict[str, str]] = {}
        for child in children:
            if child.tag in ("a", "switch"):
                child[:] = self._choose_branch(child) if child.tag == "switch" else list(child)
                child.tag = "tspan" if element.tag in TEXT_TAGS else "g"
                child.attrib.pop("href", None)
            if child.tag not in DRAWING_ELEMENTS:
                if " " not in child.tag and child.tag not in _SILENTLY_DROPPED:
                    # A filter is named where it is used, and a script works wherever it stands.
                    holder = self._root if child.tag == "script" else element
                    self._omit(holder, f"the element <{child.tag}>", is_unsafe=True, at=child)
            elif (child.tag in TEXT_TAGS[1:]) != (element.tag in TEXT_TAGS):
                self._omit(element, f"a <{child.tag}> inside <{element.tag}>", at=child)
            elif not self._meets_conditions(child):
                pass
            elif self._clean_path(child, state, paths) if child.tag == "path" else self.clean(child, state):
                element.append(child)
                continue
            else:
                self._hidden.append(child)
            if element.tag in TEXT_TAGS:
                keep_words(element, child.tail or "")

    def _clean_path(self, path: Element, parent: _State, siblings: dict[object, dict[str, str]]) -> bool:
        """A drawing may have thousands of paths in a few styles, so `siblings` keeps what became of each style."""
        attributes = path.attrib
        own = {"d": attributes.pop("d", "")}
        if "id" in attributes:
            own["id"] = f"{self._scope}-{attributes.pop('id')}"
        key = (self._rules.get(path), *attributes.items())
        if key in siblings and not len(path):
            path.attrib = own | siblings[key]
            return True
        is_visible = self.clean(path, parent)
        if is_visible and path not in self._references:
            siblings[key] = path.attrib
        path.attrib = own | path.attrib
        return is_visible

    def _meets_conditions(self, element: Element) -> bool:
        if element.get("systemLanguage") is None and element.get("requiredExtensions") is None:
            return True
        languages = re.findall(r"(?:^|,)\s*([a-z]+)", element.get("systemLanguage", self._language).lower())
        return self._language in languages and element.get("requiredExtensions", _XHTML) == _XHTML

    def _choose_branch(self, switch: Element) -> list[Element]:
        """The one that a browser shows in the source language, or the plain stand-in for a branch in HTML."""
        branches = [child for child in switch if " " not in child.tag and child.tag not in _SILENTLY_DROPPED]
        shown = [branch for branch in branches if self._meets_conditions(branch)]
        plain = [branch for branch in shown if branch.tag != "foreignObject"][:1]
        if shown and shown[0].tag == "foreignObject":
            words, *stand_in = ("".join("".join(branch.itertext()).split()) for branch in (shown[0], *plain))
            tags = {part.tag.rpartition(" ")[2] for part in shown[0].iter()}
            if words != "".join(stand_in) or tags & {"sub", "sup", "br", "img", "table", "s", "strike", "math"}:
                label = shorten(" ".join(" ".join(shown[0].itertext()).split()), 40)
                self._omit(switch, f"the HTML label '{label}' (a <foreignObject>)", at=shown[0])
        elif branches and not shown:
            self._omit(switch, f"a <switch> without a branch for the language {self._language}")
        return plain

    def drop_unseen(self) -> Cleaned:
        """Drops the definitions that nothing visible refers to, and keeps the hidden parts that something does."""
        root, references = self._root, self._references
        holders = [element for element in root.iter() if element.tag == "defs" or element.tag in _DEFINITIONS]
        if not (holders or self._hidden or references):
            return Cleaned([omission[1:] for omission in self._omissions], references)
        by_id = {part.get("id"): part for top in (*self._hidden, root) for part in reversed(list(top.iter()))}
        for parent in [element for element in root.iter() if len(element)]:
            parent[:] = [child for child in parent if child.tag != "defs" and child.tag not in _DEFINITIONS]
        seen, hidden, needed = set(root.iter()), set(self._hidden), list[Element]()
        pending = [element for element in references if element in seen]
        while pending:
            element = pending.pop()
            for name in references[element]:
                if (target := by_id.get(name)) is None:
                    self._drop_reference(element, name)
                elif element.tag == "use" and target in self._in_invisible:
                    self._omit(element, "a copy of a part of a group with visibility: hidden")
                elif target not in seen and (target not in hidden or element.tag == "textPath"):
                    needed.append(target)
                    pending += [part for part in target.iter() if part in references and part not in seen]
                    seen.update(target.iter())
        if needed:
            inner = {part for top in needed for child in top for part in child.iter()}
            root.append(definitions := Element("defs"))
            definitions.extend(element for element in needed if element not in inner)
        return Cleaned([omission[1:] for omission in self._omissions if omission[0] in seen], references)

    def _drop_reference(self, element: Element, name: str) -> None:
        """A browser draws an element whose mask is missing."""
        for key in ("clip-path", "mask"):
            if element.get(key) == f"url(#{name})":
                del element.attrib[key]
        if element.tag == "textPath":
            self._omit(element, "the text of a <textPath> whose path is missing")


def _to_white_space(spaces: str) -> str:
    return "pre" if spaces == "preserve" else "normal"


def _is_visible(element: Element, own: Mapping[str, str], properties: Mapping[str, str], is_definition: bool) -> bool:
    tag = element.tag
    if tag in _DEFINITIONS or tag in ("defs", "stop"):
        return True
    if own.get("display") == "none" or ("opacity" in own and _is_zero(own["opacity"]) and not is_definition):
        return False
    if tag in ("g", "svg") or (tag in TEXT_TAGS and len(element)):
        return True
    return (own if is_definition else properties).get("visibility", "visible") == "visible"


def _has_ink(properties: Mapping[str, str]) -> bool:
    has_fill = properties.get("fill") not in _NO_PAINT and not _is_zero(properties.get("fill-opacity", "1"))
    return (has_fill or properties.get("stroke", "none") != "none") and not _is_zero(properties.get("font-size", "1"))


def _is_zero(value: str) -> bool:
    return bool(re.fullmatch(r"(?:0+\.?0*|\.0+)[a-z%]*", value))
