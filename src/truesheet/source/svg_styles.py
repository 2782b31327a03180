"""Works out the style of a drawing's elements as a browser does, so that no renderer needs to know CSS."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from truesheet import limits
from truesheet.hints import shorten
from truesheet.source.svg_properties import (
    IGNORED_PROPERTY,
    PROPERTIES,
    UNSUPPORTED_ATTRIBUTES,
    expand_shorthand,
    is_default,
    is_property,
)

_INSIDE_URL = re.compile(r"""url\(\s*['"]?#([^\s'"()\\]+)['"]?\s*\)""", re.IGNORECASE)
_REACHES_OUT = re.compile(r"url\s*\(|image-set|src\s*\(", re.IGNORECASE)
# With these, an element's attributes or siblings decide whether a selector matches.
_LOOKS_AROUND = re.compile(r"[:\[+~]")
_NOT_INHERITED = ("opacity", "clip-path", "mask", "stop-color", "stop-opacity", "overflow")
_LONGEST_VALUE = 2000

Pairs = tuple[tuple[str, str], ...]


class Omission(NamedTuple):
    """A part of a drawing that is left out: as unsafe, or else as not understood."""

    what: str
    is_unsafe: bool = False


class Declaration(NamedTuple):
    """A property with its value, as CSS writes it."""

    name: str
    value: str
    is_important: bool = False


class Style(NamedTuple):
    """The properties that an element sets, and the variables that its children see."""

    properties: Mapping[str, str]
    variables: Pairs
    omissions: tuple[Omission, ...]


class Cascade:
    """The style sheets of one drawing. `scope` begins each of its ids."""

    def __init__(self, scope: str) -> None:
        self._scope = scope
        self._matcher = cssselect2.Matcher()
        self._selectors: list[str] = []
        self._rules: list[tuple[Declaration, ...]] = []
        # Thousands of elements share a few styles.
        self.compute = cache(self._compute)

    def add_sheet(self, css: str) -> Iterator[Omission]:
        rules: list[Any] = tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True)
        for rule in rules:
            prelude = tinycss2.serialize(getattr(rule, "prelude", [])).strip()
            if rule.type != "qualified-rule":
                if not re.fullmatch(r"\(\s*prefers-color-scheme\s*:\s*dark\s*\)", prelude):
                    yield Omission("a part of the style sheet", is_unsafe=True)
                continue
            try:
                selectors = cssselect2.compile_selector_list(rule.prelude)
            except (cssselect2.SelectorError, SyntaxError, MemoryError):
                yield Omission(f"the selector {shorten(prelude, 40)}")
                continue
            for selector in (selector for selector in selectors if not selector.pseudo_element):
                self._matcher.add_selector(selector, len(self._rules))
            self._selectors.append(prelude)
            self._rules.append(_parse_declarations(rule.content))

    def match(self, root: Element) -> dict[Element, tuple[int, ...]]:
        """The rules of each element, the weakest first."""
        found: dict[Element, tuple[int, ...]] = {}
        selectors = " ".join(self._selectors).replace(":root", "")
        looks_around, has_ids = bool(_LOOKS_AROUND.search(selectors)), "#" in selectors
        # Elements with the same names, whose ancestors have the same names, match the same rules.
        known: dict[object, tuple[int, tuple[int, ...]]] = {}
        pending = [(cssselect2.ElementWrapper.from_xml_root(root), -1)] if self._rules else []
        while pending:
            wrapper, parent = pending.pop()
            element = wrapper.etree_element
            key = (
                element if looks_around else (parent, element.tag, element.get("class"), has_ids and element.get("id"))
            )
            if key not in known:
                known[key] = len(known), tuple(match[-1] for match in self._matcher.match(wrapper))
            number, found[element] = known[key]
            if len(element):
                pending += [(child, number) for child in wrapper.iter_children()]
        return found

    def _compute(self, attributes: Pairs, rules: tuple[int, ...], inherited: Pairs) -> Style:
        omissions = [Omission(f"the attribute {key}") for key, _ in attributes if key in UNSUPPORTED_ATTRIBUTES]
        omissions += [Omission(f"the attribute {key}", True) for key, _ in attributes if key.lower().startswith("on")]
        declared = [Declaration(key, value.strip()) for key, value in attributes if is_property(key)]
        declared += [declaration for rule in rules for declaration in self._rules[rule]]
        declared += _parse_declarations(dict(attributes).get("style", ""))
        declared.sort(key=lambda declaration: declaration.is_important)
        variables = dict(inherited) | {name: value for name, value, _ in declared if name.startswith("--")}
        properties: dict[str, str] = {}
        for name, written, _ in declared:
            if name.startswith("--") or is_default(name, written):
                continue
            if _REACHES_OUT.search(_INSIDE_URL.sub("", written)):
                omissions.append(Omission(f"the address in {name}", is_unsafe=True))
                continue
            value = _substitute(written, variables, 0) if "(" in written else written
            if value is None or not self._set(properties, name, value.strip()):
                omissions.append(Omission(shorten(f"{name}: {written}", 60)))
        return Style(properties, tuple(variables.items()), tuple(omissions))

    def _set(self, properties: dict[str, str], shorthand: str, written: str) -> bool:
        """Whether it was understood."""
        for name, value in expand_shorthand(shorthand, _INSIDE_URL.sub(rf"url(#{self._scope}-\1)", written)):
            if name not in PROPERTIES:
                return bool(IGNORED_PROPERTY.fullmatch(name))
            if value.lower() in ("", "unset") or (value.lower() == "inherit" and name not in _NOT_INHERITED):
                properties.pop(name, None)
            elif (read := value if value == "inherit" else PROPERTIES[name](value)) is not None:
                properties[name] = read
            else:
                return False
        return True


def _parse_declarations(css: Any) -> tuple[Declaration, ...]:
    parts: list[Any] = tinycss2.parse_blocks_contents(css, skip_comments=True, skip_whitespace=True) if css else []
    return tuple(
        Declaration(
            part.name if part.name.startswith("--") else part.lower_name,
            tinycss2.serialize(part.value).strip(),
            part.important,
        )
        if part.type == "declaration"
        else Declaration("a nested rule", tinycss2.serialize(part.prelude).strip())
        for part in parts
        if part.type != "error"  # A browser skips these too.
    )


def _substitute(value: str, variables: Mapping[str, str], depth: int) -> str | None:
    """Replaces var() and light-dark(), since paper is light. Gives None where a variable has no value."""
    if depth > limits.NESTING:
        return None
    result = ""
    for token in tinycss2.parse_component_value_list(value, skip_comments=True):
        name, part = getattr(token, "lower_name", ""), token.serialize()
        if token.type == "function" and name != "url":
            first, rest = _split_at_comma(token.arguments)
            if name == "var":
                inner = variables.get(first, rest)
            else:
                inner = first if name == "light-dark" else tinycss2.serialize(token.arguments)
            if not inner or (replaced := _substitute(inner, variables, depth + 1)) is None:
                return None
            part = replaced if name in ("var", "light-dark") else f"{token.name}({replaced})"
        if len(result := result + part) > _LONGEST_VALUE:
            return None
    return result


def _split_at_comma(tokens: Sequence[Any]) -> tuple[str, str]:
    comma = next((place for place, token in enumerate(tokens) if token == ","), len(tokens))
    return tinycss2.serialize(tokens[:comma]).strip(), tinycss2.serialize(tokens[comma + 1 :]).strip()
