"""Writes texts and values in one language, for one chapter or datasheet."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import assert_never

from truesheet.document import spans
from truesheet.document.spans import Picture, Rich, Span, joined, plain, unlinked, whole
from truesheet.expressions.types import Type
from truesheet.expressions.values import Record, Value
from truesheet.findings import Collector, Location
from truesheet.language.numbers import THIN, with_unit
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.model import inline
from truesheet.model.text import Spelled, Wording, Words, one_line
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.resolve.amounts import shown
from truesheet.resolve.drawings import Drawing, Lettering
from truesheet.resolve.inline import (
    ResolvedInline,
    ResolvedLink,
    ResolvedMath,
    ResolvedPicture,
    ResolvedPlaceholder,
    ResolvedStyled,
    TextScope,
    Unresolved,
    resolve_text,
)
from truesheet.resolve.targets import Target
from truesheet.typeset.drawings import lettered
from truesheet.typeset.inline_math import inline_math
from truesheet.typeset.places import Sitemap
from truesheet.typeset.symbols import symbol_text

NOT_APPLICABLE = "–"
# Signs that text fonts lack, and that have a twin which print uses anyway.
_TWINS = str.maketrans({"⌀": "Ø", "\u22c5": "·"})
_DEEPEST = 4
_DIMENSION = re.compile(r"[RØ⌀±]? ?[0-9]+\.[0-9]+°?(?: ?[±×x] ?[0-9]+(?:\.[0-9]+)?°?)?")
# For the preview: what was found, by file, line and column.
Remarks = Mapping[tuple[str, int, int], str]


class Writer:
    """The sources were checked before, so findings are dropped here. In a draft, what is broken prints as typed."""

    def __init__(self, scope: TextScope, language: Language, sitemap: Sitemap | None = None) -> None:
        self.scope, self.resolved, self.product = scope, scope.resolved, scope.product
        self.language, self.numbers, self.word = language, language.numbers, language.word
        self.sitemap = sitemap
        self.origins: list[Location] = []
        self.remarks: Remarks = {}
        self.cited: dict[str, None] = {}
        self._depth = 0

    def origin(self, location: Location) -> int:
        self.origins.append(location)
        return len(self.origins) - 1

    def citation(self, place: spans.Place, text: Rich) -> spans.Link:
        """A link that also gives the page, in the printed catalog."""
        if self.product or not place.anchor:
            return spans.Link(place, text)
        self.cited[place.anchor] = None
        return spans.Link(place, text, self.word(Word.PAGE))

    def text(self, wording: Wording | None) -> Rich:
        if wording is None or not wording.text:
            return ()
        translated = self.language.translate(wording)
        if wording.literal or self._depth >= _DEEPEST:  # A text can quote itself, through a cell or a link.
            return (self.language.spelled(one_line(translated)).translate(_TWINS),)
        self._depth += 1
        rich = self._write_parts(resolve_text(replace(wording, text=translated), self.scope, {}, Collector()))
        self._depth -= 1
        return rich

    def value(self, value: Value, type_: Type) -> Rich:
        """With its unit."""
        match value:
            case bool():
                return (self.word(Word.YES if value else Word.NO),)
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
            case QuantityError():
                return (NOT_APPLICABLE,)
        assert_never(value)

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
        deviation = self.deviation(value.deviation)
        return (deviation,) if value.deviation_only else (self.numbers.number(value.number) + THIN, deviation)

    def deviation(self, deviation: Deviation) -> Span:
        if deviation.is_symmetric:
            return self.numbers.deviation(deviation)
        return spans.Stack(self.numbers.number(deviation.upper), self.numbers.number(deviation.lower))

    def row_link(self, table: str, id_: str) -> Rich:
        text, sitemap = whole(id_.translate(_TWINS)), self.sitemap
        place = (sitemap.rows.get((table, id_)) or sitemap.sheets.get((table, id_))) if sitemap else None
        return (spans.Link(place, (text,)) if place else text,)

    def label(self, target: Target) -> str:
        word = target.kind.label
        return self.word(word, number=target.number).replace(" ", "\u00a0") if word and target.number else ""

    def picture(self, drawing: Drawing, description: str) -> Picture:
        figure, outer = drawing.figure, self.scope
        self.scope = replace(outer, drawing=drawing)
        texts = [self._lettering(text) for text in figure.texts]
        self.scope = outer
        content = lettered(figure.content, texts) if texts else figure.content
        return Picture(figure.media_type, content, figure.width, figure.height, description)

    def _lettering(self, text: Wording) -> Rich:
        """A bare dimension is not translated, so it gets its decimal sign here."""
        if _DIMENSION.fullmatch(text.text) and self.language.translate(text) == text.text:
            return (text.text.replace(".", self.numbers.decimal).translate(_TWINS),)
        return self.text(text)

    def _write_parts(self, parts: Sequence[ResolvedInline]) -> Rich:
        return tuple(span for part in parts for span in self._write_part(part))

    def _write_part(self, part: ResolvedInline) -> Rich:
        match part:
            case str():
                return (self.language.spelled(self.language.quoted(part)).translate(_TWINS),)
            case inline.Verbatim():
                return (spans.Styled("code", (part.text,)),)
            case inline.LineBreak():
                return (spans.Break(),)
            case ResolvedStyled():
                return (spans.Styled(part.style, self._write_parts(part.children)),)
            case ResolvedLink():
                return (self._write_link(part),)
            case ResolvedPlaceholder():
                return (
                    self._write_lettering(part.value) if isinstance(part.value, Lettering) else self.value(*part.value)
                )
            case ResolvedMath():
                return inline_math(part.sides, self.language, self.resolved.scope.units)
            case ResolvedPicture():
                return (self.picture(part.drawing, part.description),)
            case Unresolved():
                return (part.text,)
        assert_never(part)

    def _write_lettering(self, lettering: Lettering) -> Rich:
        if lettering.value is None:
            return symbol_text(lettering.symbol)
        value, metre = lettering.value.value, self.resolved.scope.units.parse("m")
        if isinstance(value, Measure | Range) and value.unit.dimension == metre.dimension:
            return self.amount(value)
        return self.value(*lettering.value)

    def _write_link(self, link: ResolvedLink) -> spans.Link:
        target, children = link.target, unlinked(self._write_parts(link.children))
        if isinstance(target, str):
            return spans.Link(target, children or (target,))
        assert self.sitemap is not None, "a scope with targets needs their pages"
        if children:
            return spans.Link(self.sitemap.place(target), children)
        name = self.label(target) or plain(self.text(target.title)) or target.anchor
        if self.product and target.chapter:
            name = f"{name} ({self.word(Word.CATALOG)})"
        return self.citation(self.sitemap.place(target), (name,))
