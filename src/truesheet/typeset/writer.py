"""Writes texts and values in one language, for one chapter or datasheet."""

import re
from collections.abc import Mapping
from fractions import Fraction

from truesheet.document import spans
from truesheet.document.spans import Picture, Rich, Span, joined, plain, unlinked, whole
from truesheet.expressions.types import Type
from truesheet.expressions.values import Record, Value
from truesheet.findings import Collector, Location
from truesheet.language.numbers import THIN, format_fit, with_unit
from truesheet.language.translator import Language
from truesheet.model import inline
from truesheet.model.text import Snippet, Spelled, Wording, Words, one_line
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.resolve.amounts import shown
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.drawings import Lettering, drawing_value
from truesheet.resolve.exhibits import Drawing, named_drawing
from truesheet.resolve.outline import Datasheet, Outline, Target
from truesheet.resolve.placeholders import Filled, fill
from truesheet.source.inline import parse_inline
from truesheet.source.math_role import read_notation
from truesheet.typeset.drawings import lettered
from truesheet.typeset.inline_math import inline_math
from truesheet.typeset.sitemap import Sitemap
from truesheet.typeset.symbols import symbol_text

NOT_APPLICABLE = "–"
LABELS = {
    "table": "Table {number}",
    "figure": "Figure {number}",
    "example": "Example {number}",
    "formula": "Formula {number}",
    "chapter": "Chapter {number}",
    "section": "Section {number}",
}
# Signs that text fonts lack, and that have a twin which print uses anyway.
_TWINS = str.maketrans({"⌀": "Ø", "\u22c5": "·"})
_NOWHERE = Location("")
_DEEPEST = 4
_DIMENSION = re.compile(r"[RØ⌀±]? ?[0-9]+\.[0-9]+°?(?: ?[±×x] ?[0-9]+(?:\.[0-9]+)?°?)?")
# For the preview: what was found, by file, line and column.
Remarks = Mapping[tuple[str, int, int], str]


class Writer:
    """The sources were checked before, so findings are dropped here. In a draft, what is broken prints as typed."""

    def __init__(
        self,
        resolved: Resolved,
        language: Language,
        outline: Outline | None = None,
        sitemap: Sitemap | None = None,
        sheet: Datasheet | None = None,
    ) -> None:
        self.resolved, self.language, self.numbers = resolved, language, language.numbers
        self.outline, self.sitemap, self.sheet = outline, sitemap, sheet
        self.word = language.word
        self.origins: list[Location] = []
        self.remarks: Remarks = {}
        self.cited: dict[str, None] = {}
        self._depth = 0
        self._drawing: Drawing | None = None

    def origin(self, location: Location) -> int:
        self.origins.append(location)
        return len(self.origins) - 1

    def citation(self, place: spans.Place, text: Rich) -> spans.Link:
        """A link that also gives the page, in the printed catalog."""
        if self.sheet or not place.anchor:
            return spans.Link(place, text)
        self.cited[place.anchor] = None
        return spans.Link(place, text, self.word("page"))

    def text(self, wording: Wording | None) -> Rich:
        if wording is None or not wording.text:
            return ()
        translated = self.language.translate(wording)
        if wording.literal or self._depth >= _DEEPEST:  # A text can quote itself, through a cell or a link.
            return (self.language.spelled(one_line(translated)).translate(_TWINS),)
        self._depth += 1
        rich = self._inlines(parse_inline(translated))
        self._depth -= 1
        return rich

    def value(self, value: Value, type_: Type) -> Rich:
        """With its unit."""
        match value:
            case bool():
                return (self.word("yes" if value else "no"),)
            case Fraction():
                return self.value(shown(value, type_.unit), type_)
            case Measure() | Range():
                unit = with_unit("", value.unit)
                return (whole(*self.amount(value), unit) if unit else whole(*self.amount(value)),)
            case Record():
                return self.row_link(type_.layout.name if type_.layout else "", value.id)
            case tuple():
                separator = self.numbers.separator if type_.kind == "number" else ","
                return joined((self.value(element, type_) for element in value), f"{separator} ")
            case str():
                return self.string(value)
        return (NOT_APPLICABLE,)

    def string(self, value: str) -> Rich:
        if isinstance(value, Words):
            return self.text(value.wording)
        if not isinstance(value, Spelled):
            return (value.translate(_TWINS),)
        parts = (self.string(part) if isinstance(part, str) else (self.numbers.bare(part),) for part in value.parts)
        return tuple(span for part in parts for span in part)

    def amount(self, value: Measure | Range) -> Rich:
        """Without its unit."""
        if isinstance(value, Range) or value.deviation is None:
            return (self.numbers.bare(value),)
        size, deviation = self.numbers.number(value.number) + format_fit(value), self.deviation(value.deviation)
        return (deviation,) if value.deviation_only else (size + THIN, deviation)

    def deviation(self, deviation: Deviation) -> Span:
        if deviation.is_symmetric:
            return self.numbers.deviation(deviation)
        return spans.Stack(self.numbers.number(deviation.upper), self.numbers.number(deviation.lower))

    def row_link(self, table: str, id_: str) -> Rich:
        text, sitemap = whole(id_.translate(_TWINS)), self.sitemap
        place = (sitemap.rows.get((table, id_)) or sitemap.sheets.get((table, id_))) if sitemap else None
        return (spans.Link(place, (text,)) if place else text,)

    def label(self, target: Target) -> str:
        return self.word(LABELS[target.kind], number=target.number).replace(" ", "\u00a0") if target.number else ""

    def picture(self, drawing: Drawing, description: str) -> Picture:
        figure, outer = drawing.figure, self._drawing
        self._drawing = drawing
        texts = [self._lettering(text) for text in figure.texts]
        self._drawing = outer
        content = lettered(figure.content, texts) if texts else figure.content
        return Picture(figure.media_type, content, figure.width, figure.height, description)

    def _lettering(self, text: Wording) -> Rich:
        """A bare dimension is not translated, so it gets its decimal sign here."""
        if _DIMENSION.fullmatch(text.text) and self.language.translate(text) == text.text:
            return (text.text.replace(".", self.numbers.decimal).translate(_TWINS),)
        return self.text(text)

    def _inlines(self, inlines: tuple[inline.Inline, ...]) -> Rich:
        return tuple(span for part in inlines for span in self._inline(part))

    def _inline(self, part: inline.Inline) -> Rich:
        match part:
            case str():
                return (self.language.spelled(self.language.quoted(part)).translate(_TWINS),)
            case inline.Styled():
                return (spans.Styled(part.style, self._inlines(part.children)),)
            case inline.Verbatim():
                return (spans.Styled("code", (part.text,)),)
            case inline.Link():
                return self._link(part)
            case inline.Placeholder():
                return self._placeholder(part) if part.is_closed else ("{{",)
            case inline.Math():
                sides = read_notation(Snippet(part.source, _NOWHERE), Collector())
                return inline_math(sides, self.language, self.resolved.scope.units) if sides else (part.source,)
            case inline.Picture():
                drawing = named_drawing(Snippet(part.figure, _NOWHERE), self.resolved, Collector())
                is_shown = drawing and not self._drawing
                return (self.picture(drawing, part.description or part.figure),) if drawing and is_shown else ()
        return (spans.Break(),)

    def _placeholder(self, part: inline.Placeholder) -> Rich:
        source, product = Snippet(part.source, _NOWHERE), self.sheet.product if self.sheet else None
        found: Lettering | Filled | None
        if self._drawing:
            found = drawing_value(source, self._drawing, self.resolved, product, Collector())
        else:
            found = fill(source, (product or self.resolved).context, Collector())
        if not isinstance(found, Lettering):
            return self.value(*found) if found else (f"{{{{ {part.source} }}}}",)
        if found.value is None:
            return symbol_text(found.symbol)
        value, metre = found.value.value, self.resolved.scope.units.parse("m")
        is_length = isinstance(value, Measure | Range) and value.unit.dimension == metre.dimension
        return self.amount(value) if isinstance(value, Measure | Range) and is_length else self.value(*found.value)

    def _link(self, part: inline.Link) -> Rich:
        children = unlinked(self._inlines(part.children))
        if not part.target.startswith("#"):
            is_allowed = part.target.lower().startswith(("https://", "http://", "mailto:"))
            return (spans.Link(part.target, children or (part.target,)),) if is_allowed else children
        owners = [owner.targets.by_anchor for owner in (self.sheet, self.outline) if owner]
        target = next((targets[part.target[1:]] for targets in owners if part.target[1:] in targets), None)
        if not (target and self.sitemap):
            return children or (part.target,)
        if children:
            return (spans.Link(self.sitemap.place(target), children),)
        name = self.label(target) or plain(self.text(target.title)) or part.target[1:]
        if self.sheet:
            name = f"{name} ({self.word('Catalog')})" if target.chapter else name
        return (self.citation(self.sitemap.place(target), (name,)),)
