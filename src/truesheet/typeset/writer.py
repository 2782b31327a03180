"""Writes texts and values in one language, for one chapter or datasheet."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import assert_never
from urllib.parse import unquote

from truesheet.document import spans
from truesheet.document.spans import Picture, Rich, Span, drop_links, join_spans, keep_whole, to_plain
from truesheet.expressions.types import Type
from truesheet.expressions.values import Record, Value
from truesheet.findings import Collector, Location
from truesheet.language.numbers import THIN, format_fit, is_bare_dimension, with_unit
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.model import inline
from truesheet.model.chapter import Footnote
from truesheet.model.text import Spelled, Wording, Words, to_one_line
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.quantities.money import find_currency
from truesheet.resolve.amounts import round_for_print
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
from truesheet.typeset.drawings import set_texts
from truesheet.typeset.inline_math import set_inline_math
from truesheet.typeset.places import Sitemap
from truesheet.typeset.symbols import write_symbol

NOT_APPLICABLE = "–"
# Signs that text fonts lack, and that have a twin which print uses anyway.
_TWINS = str.maketrans({"⌀": "Ø", "\u22c5": "·"})
_DEEPEST = 4
# For the preview: what was found, by file, line and column.
Remarks = Mapping[tuple[str, int, int], str]


def format_mark(footnote: Footnote) -> str:
    """In brackets, so that it reads neither as a power nor as the mark of a table's note."""
    return f"({footnote.number})"


class Writer:
    """A writer of texts and values as spans, in one language and for one chapter or datasheet.

    The sources were checked before, so findings are dropped here. In a draft, what is broken prints as typed.
    """

    def __init__(
        self, scope: TextScope, language: Language, sitemap: Sitemap | None = None, is_export: bool = False
    ) -> None:
        self.scope, self.resolved, self.product = scope, scope.resolved, scope.product
        self.language, self.numbers, self.write_word = language, language.numbers, language.write_word
        self.sitemap = sitemap
        # Programs read an export, so there 1/min stays as the column has it.
        self.is_export = is_export
        self.origins: list[Location] = []
        self.remarks: Remarks = {}
        self.cited: dict[str, None] = {}
        # Those whose marks were written, in order.
        self.footnotes: dict[Footnote, None] = {}
        self._depth = 0

    def add_origin(self, location: Location) -> int:
        self.origins.append(location)
        return len(self.origins) - 1

    def cite(self, place: spans.Place, text: Rich) -> spans.Link:
        """A link that also gives the page, in the printed catalog."""
        if self.product or not place.anchor:
            return spans.Link(place, text)
        self.cited[place.anchor] = None
        return spans.Link(place, text, self.write_word(Word.PAGE))

    def write_wording(self, wording: Wording | None) -> Rich:
        if wording is None or not wording.text:
            return ()
        translated = self.language.translate(wording)
        if wording.literal or self._depth >= _DEEPEST:  # A text can quote itself, through a cell or a link.
            return (self.language.spell(to_one_line(translated)).translate(_TWINS),)
        self._depth += 1
        rich = self._write_parts(resolve_text(replace(wording, text=translated), self.scope, {}, Collector()))
        self._depth -= 1
        return rich

    def write_title(self, wording: Wording | None) -> Rich:
        """A heading or caption where it is quoted, and so without the marks of its footnotes."""
        marked, self.footnotes = self.footnotes, {}
        rich, own, self.footnotes = self.write_wording(wording), self.footnotes, marked
        marks = [self._write_mark(footnote) for footnote in own]
        return tuple(span for span in rich if span not in marks)

    def _write_mark(self, footnote: Footnote) -> Span:
        """Where texts are compared, a mark keeps its label, which stays the same when it gets another number."""
        return spans.Styled("sup", (THIN + format_mark(footnote),)) if self.sitemap else footnote.label.text

    def write_value(self, value: Value, type_: Type) -> Rich:
        """With its unit."""
        match value:
            case bool():
                return (self.write_word(Word.YES if value else Word.NO),)
            case Fraction():
                return self.write_value(round_for_print(value, type_.unit), type_)
            case Measure() | Range() if find_currency(value.unit):
                return (keep_whole(self.numbers.format_quantity(value)),)
            case Measure() | Range():
                unit = value.unit.after("", THIN) if self.is_export else with_unit("", value.unit)
                return (keep_whole(*self.write_amount(value), unit) if unit else keep_whole(*self.write_amount(value)),)
            case Record():
                return self.link_row(type_.record_type.find_table(value.id).name if type_.record_type else "", value.id)
            case tuple():
                separator = self.numbers.separator if type_.kind == "number" else ","
                return join_spans((self.write_value(element, type_) for element in value), f"{separator} ")
            case str():
                return self.write_string(value)
            case QuantityError():
                return (NOT_APPLICABLE,)
        assert_never(value)

    def write_string(self, value: str) -> Rich:
        if isinstance(value, Words):
            return self.write_wording(value.wording)
        if not isinstance(value, Spelled):
            return (value.translate(_TWINS),)
        parts = (
            self.write_string(part) if isinstance(part, str) else (self.numbers.format_bare(part),)
            for part in value.parts
        )
        return tuple(span for part in parts for span in part)

    def write_amount(self, value: Measure | Range) -> Rich:
        """Without its unit."""
        if isinstance(value, Range) or value.deviation is None:
            return (self.numbers.format_bare(value),)
        size, deviation = (
            self.numbers.format_number(value.number) + format_fit(value),
            self.write_deviation(value.deviation),
        )
        return (deviation,) if value.deviation_only else (size + THIN, deviation)

    def write_deviation(self, deviation: Deviation) -> Span:
        if deviation.is_symmetric:
            return self.numbers.format_deviation(deviation)
        return spans.Stack(self.numbers.format_number(deviation.upper), self.numbers.format_number(deviation.lower))

    def link_row(self, table: str, id_: str) -> Rich:
        text, sitemap = keep_whole(id_.translate(_TWINS)), self.sitemap
        place = (sitemap.rows.get((table, id_)) or sitemap.sheets.get((table, id_))) if sitemap else None
        return (spans.Link(place, (text,)) if place else text,)

    def write_label(self, target: Target) -> str:
        word = target.kind.label
        return self.write_word(word, number=target.number).replace(" ", "\u00a0") if word and target.number else ""

    def make_picture(self, drawing: Drawing, description: str) -> Picture:
        figure, outer = drawing.figure, self.scope
        self.scope = replace(outer, drawing=drawing)
        texts = [self._write_drawing_text(text) for text in figure.texts]
        self.scope = outer
        content = set_texts(figure.content, texts) if texts else figure.content
        return Picture(figure.media_type, content, figure.width, figure.height, description, figure.file)

    def _write_drawing_text(self, text: Wording) -> Rich:
        """A bare dimension is not translated, so it gets its decimal sign here."""
        is_bare = is_bare_dimension(text.text, self.resolved.catalog.source_language)
        if is_bare and self.language.translate(text) == text.text:
            return (text.text.replace(".", self.numbers.decimal).translate(_TWINS),)
        return self.write_wording(text)

    def _write_parts(self, parts: Sequence[ResolvedInline]) -> Rich:
        return tuple(span for part in parts for span in self._write_part(part))

    def _write_part(self, part: ResolvedInline) -> Rich:
        match part:
            case str():
                return (self.language.spell(self.language.set_quotes(part)).translate(_TWINS),)
            case inline.Verbatim():
                return (spans.Styled("code", (part.text,)),)
            case inline.LineBreak():
                return (spans.Break(),)
            case Footnote():
                self.footnotes[part] = None
                return (self._write_mark(part),)
            case ResolvedStyled():
                return (spans.Styled(part.style, self._write_parts(part.children)),)
            case ResolvedLink():
                return (self._write_link(part),)
            case ResolvedPlaceholder():
                return (
                    self._write_lettering(part.value)
                    if isinstance(part.value, Lettering)
                    else self.write_value(*part.value)
                )
            case ResolvedMath():
                return set_inline_math(part.sides, self.language, self.resolved.scope.units)
            case ResolvedPicture():
                return (self.make_picture(part.drawing, part.description),)
            case Unresolved():
                return (part.text,)
        assert_never(part)

    def _write_lettering(self, lettering: Lettering) -> Rich:
        if lettering.value is None:
            return write_symbol(lettering.symbol)
        value, metre = lettering.value.value, self.resolved.scope.units.parse("m")
        lead = (
            (*write_symbol(lettering.symbol), f"{THIN}={THIN}") if lettering.keeps_symbol and lettering.symbol else ()
        )
        if isinstance(value, Measure | Range) and value.unit.dimension == metre.dimension:
            return (*lead, *self.write_amount(value))
        return (*lead, *self.write_value(*lettering.value))

    def _write_link(self, link: ResolvedLink) -> spans.Link:
        target, children = link.target, drop_links(self._write_parts(link.children))
        if isinstance(target, str):
            return spans.Link(target, children or (unquote(target),))
        assert self.sitemap is not None, "a scope with targets needs their pages"
        if children:
            return spans.Link(self.sitemap.find_place(target), children)
        name = self.write_label(target) or to_plain(self.write_title(target.title)) or target.anchor
        if self.product and target.chapter:
            name = f"{name} ({self.write_word(Word.CATALOG)})"
        return self.cite(self.sitemap.find_place(target), (name,))
