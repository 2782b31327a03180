"""Resolves a text's {{ }}, links, pictures and formulas. Checking takes the findings, and typesetting the result."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple, TypeAlias, assert_never

from truesheet.expressions.tree import Node
from truesheet.finding_codes.chapters import CHAPTER_FOOTNOTE, CHAPTER_LINK, CHAPTER_MARKDOWN, CHAPTER_VALUE
from truesheet.findings import Collector, Location
from truesheet.hints import shorten, suggest_name
from truesheet.model import inline
from truesheet.model.chapter import Footnote
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import Drawing, Lettering, find_drawing, resolve_drawing_value
from truesheet.resolve.placeholders import Filled, fill_placeholder
from truesheet.resolve.products import Product
from truesheet.resolve.targets import Target, Targets
from truesheet.source.inline import find_inline_doubts, parse_inline
from truesheet.source.math_role import read_math

_OUTSIDE = re.compile(r"(?:https?://|mailto:|tel:)\S+", re.IGNORECASE)


@dataclass(frozen=True)
class TextScope:
    """The names that a text can use: the catalog, a datasheet's product, and the targets, in order of precedence."""

    resolved: ResolvedCatalog
    targets: tuple[Targets, ...] = ()
    product: Product | None = None
    # The drawing that the text stands in.
    drawing: Drawing | None = None


class ResolvedStyled(NamedTuple):
    """A stretch of emphasised text."""

    style: inline.Style
    children: tuple["ResolvedInline", ...]


class ResolvedLink(NamedTuple):
    """A link to a target, or to an outside address."""

    target: Target | str
    children: tuple["ResolvedInline", ...]


class ResolvedPlaceholder(NamedTuple):
    """A {{ }} with its value."""

    source: Snippet
    value: Filled | Lettering


class ResolvedMath(NamedTuple):
    """A {math} role: the sides of an equation, or one expression."""

    sides: Sequence[Node]


class ResolvedPicture(NamedTuple):
    """A figure in running text."""

    drawing: Drawing
    description: str


class Unresolved(NamedTuple):
    """A part with a fault, as a draft prints it."""

    text: str


ResolvedInline: TypeAlias = (
    str
    | inline.Verbatim
    | inline.LineBreak
    | Footnote
    | ResolvedStyled
    | ResolvedLink
    | ResolvedPlaceholder
    | ResolvedMath
    | ResolvedPicture
    | Unresolved
)


def resolve_text(
    wording: Wording, scope: TextScope, lines: Mapping[str, Sequence[str]], findings: Collector
) -> tuple[ResolvedInline, ...]:
    """`lines` holds the text of each file, in which the findings get their places."""
    for doubt in find_inline_doubts(wording.text):
        location = _Locator(wording, lines).find("", doubt.piece).location
        findings.warn(CHAPTER_MARKDOWN, doubt.message, location, doubt.advice)
    return _Resolver(scope, _Locator(wording, lines), findings).resolve(parse_inline(wording.text))


def is_outside_address(text: str) -> bool:
    return bool(_OUTSIDE.fullmatch(text))


def find_target(link: Snippet, scope: TextScope, findings: Collector) -> Target | None:
    anchor, known = link.text[1:], scope.targets
    if not link.text.startswith("#"):
        advice = "A link begins with https://, http://, mailto: or tel:, or names a target, as in [](#table-name)."
        findings.add(CHAPTER_LINK, f"'{shorten(link.text)}' cannot be linked", link.location, advice)
        return None
    holder = next((targets for targets in known if targets.find(anchor)), None)
    target = holder.find(anchor) if holder else None
    # A table that is printed twice is still one table, but two headings that read alike are two sections.
    if holder and anchor.startswith("section-") and (namesakes := holder.list_namesakes(anchor)):
        choices = (
            f"{link.text}--{place}" + (f" (in {each.chapter})" if each.chapter else "")
            for place, each in enumerate(namesakes, 1)
        )
        message = f"'{link.text}' can mean {len(namesakes)} sections, and leads to the first"
        findings.warn(CHAPTER_LINK, message, link.location, f"Write the one that you mean: {', '.join(choices)}.")
    if target is None and not any(targets.may_have_lost(anchor) for targets in known):
        advice = suggest_name(link.text, (f"#{other}" for targets in known for other in targets.by_anchor))
        if link.text.removeprefix("#table-") in scope.resolved.catalog.tables:
            advice = "No chapter prints this table. Add a {table} directive for it."
        findings.add(CHAPTER_LINK, f"there is no target '{link.text}'", link.location, advice)
    return target


def walk_resolved(parts: Sequence[ResolvedInline]) -> Iterator[ResolvedInline]:
    for part in parts:
        yield part
        if isinstance(part, ResolvedStyled | ResolvedLink):
            yield from walk_resolved(part.children)


class _Locator:
    """A search for the pieces of a text, in order, in the lines that it covers. The text knows only its start."""

    def __init__(self, wording: Wording, lines: Mapping[str, Sequence[str]]) -> None:
        self._wording, self._lines = wording, lines
        self._positions: dict[str, int] = {}

    @cached_property
    def _covered(self) -> tuple[str, list[int]]:
        """Those lines as one text, and where each begins in it."""
        text, (file, first, *_) = self._wording.text, self._wording.location
        lines = self._lines.get(file, ())[first - 1 : first + text.count("\n") + len(text) // 40 + 1]
        return "\n".join(lines), [0, *accumulate(len(line) + 1 for line in lines)]

    def find(self, lead: str, piece: str) -> Snippet:
        """Each kind of piece has its own position, as a link's address stands after the pieces of its text."""
        (text, starts), place = self._covered, self._wording.location
        opening = text.find(lead, self._positions.get(lead, place.column - 1))
        start = text.find(piece, opening + len(lead)) if piece else opening
        if opening < 0 or start < 0:
            return Snippet(piece, place)
        self._positions[lead] = opening + len(lead)
        line = bisect_right(starts, start) - 1
        return Snippet(piece, Location(place.file, place.line + line, start - starts[line] + 1, len(piece or lead)))


class _Resolver(NamedTuple):
    """One pass over a text."""

    scope: TextScope
    locator: _Locator
    findings: Collector

    def resolve(self, parts: Sequence[inline.Inline]) -> tuple[ResolvedInline, ...]:
        return tuple(resolved for part in parts for resolved in self._resolve_part(part))

    def _resolve_part(self, part: inline.Inline) -> tuple[ResolvedInline, ...]:
        match part:
            case str() | inline.Verbatim() | inline.LineBreak():
                return (part,)
            case inline.Styled():
                return (ResolvedStyled(part.style, self.resolve(part.children)),)
            case inline.Placeholder():
                return (self._resolve_placeholder(part),)
            case inline.Math():
                sides = read_math(self.locator.find("{math}`", part.source), self.findings)
                return (ResolvedMath(sides) if sides else Unresolved(part.source),)
            case inline.FootnoteMark():
                return (self._find_footnote(part.label),)
            case inline.Picture():
                return self._resolve_picture(part)
            case inline.Link():
                link = self.locator.find("](", part.target)
                is_outside = is_outside_address(part.address)
                target = part.address if is_outside else find_target(link, self.scope, self.findings)
                children = self.resolve(part.children)
                return (ResolvedLink(target, children),) if target else children or (Unresolved(part.target),)
        assert_never(part)

    def _resolve_placeholder(self, part: inline.Placeholder) -> ResolvedPlaceholder | Unresolved:
        source, scope = self.locator.find("{{", part.source), self.scope
        if not part.is_closed:
            self.findings.add(CHAPTER_VALUE, "this {{ is not closed", source.location, "Add }} after the expression.")
            return Unresolved("{{")
        value = (
            resolve_drawing_value(source, scope.drawing, scope.resolved, scope.product, self.findings)
            if scope.drawing
            else fill_placeholder(source, (scope.product or scope.resolved).context, self.findings)
        )
        return ResolvedPlaceholder(source, value) if value else Unresolved(f"{{{{ {part.source} }}}}")

    def _find_footnote(self, label: str) -> Footnote | Unresolved:
        mark, catalog = self.locator.find("", f"[^{label}]"), self.scope.resolved.catalog
        own = next((part for part in catalog.parts if part.location.file == mark.location.file), None)
        if own and label.casefold() in own.footnotes:
            return own.footnotes[label.casefold()]
        advice = (
            f"Add the line '{mark.text}: Its text.' to this chapter."
            if mark.location.file.endswith(".md")
            else "Only chapters have such footnotes. In a table, give the column or the cell a 'note'."
        )
        self.findings.warn(CHAPTER_FOOTNOTE, f"there is no footnote {mark.text}", mark.location, advice)
        return Unresolved(mark.text)

    def _resolve_picture(self, part: inline.Picture) -> tuple[ResolvedPicture, ...]:
        name = self.locator.find("](", part.figure)
        if self.scope.drawing:
            message, advice = "a picture in the text of a drawing is not printed", "Put it into the drawing itself."
            self.findings.warn(CHAPTER_MARKDOWN, message, name.location, advice)
            return ()
        drawing = find_drawing(name, self.scope.resolved, self.findings)
        return (ResolvedPicture(drawing, part.description or part.figure),) if drawing else ()
