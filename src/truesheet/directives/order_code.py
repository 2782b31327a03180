"""{order-code}: the diagram that explains an order code."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Self

from truesheet.directives.base import FIGURE_TARGET, TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.spans import Rich, Styled, join_spans, keep_whole
from truesheet.expressions.terms import ROW
from truesheet.expressions.values import Value, attempt
from truesheet.finding_codes.calculations import CODE_EXAMPLE
from truesheet.findings import Collector
from truesheet.language.numbers import THIN
from truesheet.language.words import Word
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.measures import Measure
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.order_codes import ParsedCode, ResolvedOrderCode, parse_code
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.writer import Writer

_MOST_IDS = 24


@dataclass(frozen=True, eq=False)
class OrderCodeDirective(Directive):
    """An {order-code}."""

    kind = "order-code"
    options = Schema("{order-code}", {"title": TITLE, "example": schema.text("The code that is drawn.")})
    argument = "an order code"
    target = FIGURE_TARGET

    example: Snippet | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        return cls(fence.name, options.wording("title"), options.snippet("example"))

    def resolve(
        self, resolved: ResolvedCatalog, context: Context, findings: Collector
    ) -> "ResolvedOrderCodeDirective | None":
        if "codes.yaml" not in resolved.catalog.lost_files:
            find_named(self.name, "order code", resolved.catalog.codes, findings)
        if not (order_code := resolved.order_codes.get(self.name.text)):
            return None
        example = self.example or next(iter(order_code.source.examples), None)
        parsed = parse_code(order_code, example.text) if example else None
        if self.example and parsed and parsed.status == "invalid":
            message = f"{self.example.text} is not a valid code: {parsed.reasons[0]}"
            findings.add(CODE_EXAMPLE, message, self.example.location, "Correct it, or remove this option.")
        return ResolvedOrderCodeDirective(order_code, parsed if parsed and parsed.pieces else None)


class Segment(NamedTuple):
    """A stretch of an order code. A fixed one has no label."""

    text: str
    label: Rich = ()
    choices: Rich = ()


class Leader(NamedTuple):
    """The line from a segment to its label. Positions are in em; `passing` lines go on to later labels."""

    segment: Segment
    x: float
    passing: list[float]


@dataclass(frozen=True)
class OrderCodeDiagram(blocks.Captioned):
    """The block of an order code."""

    template = "order_code"

    segments: tuple[Segment, ...]
    conditions: tuple[Rich, ...]

    @property
    def diagram(self) -> tuple[float, float, list[tuple[Segment, float]], list[Leader]]:
        """The scale of its type, its width, each segment with its own width, and the leaders."""
        # Wide enough for the capitals of any text font; the leader lines need to know.
        widths = [0.72 * len(segment.text) + (0.7 if segment.label else 0.1) for segment in self.segments]
        scale = min(1.3, 27 / max(sum(widths), 1))
        middles = [(sum(widths[:place]) + width / 2) * scale for place, width in enumerate(widths)]
        labelled = [(segment, x) for segment, x in zip(self.segments, middles, strict=True) if segment.label]
        # The last field has the first label, so that no two lines cross.
        leaders = [Leader(*labelled[n], [x for _, x in labelled[:n]]) for n in reversed(range(len(labelled)))]
        return scale, sum(widths) * scale, list(zip(self.segments, widths, strict=True)), leaders


@dataclass(frozen=True)
class ResolvedOrderCodeDirective(ResolvedDirective):
    """An {order-code} with its definition, and the example that it draws."""

    order_code: ResolvedOrderCode
    example: ParsedCode | None

    @property
    def title(self) -> Wording:
        return self.order_code.source.calculation.title

    @property
    def order_codes(self) -> Iterable[ResolvedOrderCode]:
        return (self.order_code,)

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from list_input_texts(self.order_code.calculation.inputs.values())
        yield from list_verdict_texts(self.order_code.calculation)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        writer, segments = context.writer, []
        for place, part in enumerate(self.order_code.parts):
            if isinstance(part, str):
                segments.append(Segment(part))
                continue
            field, width = part
            text = self.example.pieces[place].text if self.example else ""
            if not text and (field.source.optional or not self.example):
                text = _format_blank(field, width)
            # How often it stands, in signs that need no translation.
            count = f" (0{THIN}…{THIN}{'n' if field.type.many else '1'}{THIN}×)"
            label = (*writer.write_wording(field.source.label), *[count] * field.source.optional)
            segments.append(Segment(text, label, _write_choices(field, width, writer)))
        lenient = f" ({writer.write_word(Word.OTHERWISE)} {writer.write_word(Word.ON_REQUEST)})"
        conditions = tuple(
            (*writer.write_wording(verdict.label), *[lenient] * (verdict.severity == "warning"))
            for verdict, _ in self.order_code.calculation.verdicts
            if verdict.label
        )
        yield OrderCodeDiagram(context.origin, context.caption, tuple(segments), conditions)


def _find_fixed_limit(end: Argument | None) -> Value | None:
    """None also for one that depends on another field."""
    return None if end is None or (end.bound and end.bound.term.reach == ROW) else attempt(end.run, {})


def _format_blank(field: ResolvedInput, width: int) -> str:
    blank = field.source.prefix + "_" * (width or 2) + "…" * field.type.many
    return f"[{blank}]" if field.source.optional else blank


def _write_choices(field: ResolvedInput, width: int, writer: Writer) -> Rich:
    prefix = field.source.prefix
    if field.source.values is not None:
        choices = []
        for value, meaning in field.source.values.items():
            key = Styled("strong", (prefix + value.zfill(width) or "–",))
            choices.append((key, "\u00a0", *writer.write_wording(meaning)) if meaning.text else (key,))
        return join_spans(choices, "; " if any(len(choice) > 1 for choice in choices) else ", ")
    if field.type.record_type:
        ids = [prefix + id_ for id_ in field.type.record_type.records]
        shown = ids if len(ids) <= _MOST_IDS else [*ids[:3], "…", ids[-1]]
        return join_spans(((Styled("strong", (keep_whole(id_),)),) for id_ in shown), ", ")
    lowest, highest = (_find_fixed_limit(end) for end in (field.lowest, field.highest))
    if highest is None and isinstance(lowest, Measure) and lowest.number.value in (0, 1):
        lowest = None  # It only keeps out zero or a negative number, which nobody would order.
    ends = [() if end is None else writer.write_value(end, field.type) for end in (lowest, highest)]
    if all(ends):
        return (*ends[0], f"{THIN}…{THIN}", *ends[1])
    if any(ends):
        return (f"{'≥' if ends[0] else '≤'}{THIN}", *ends[0], *ends[1])
    unit = field.type.unit.symbol
    return (writer.write_word(Word.IN_UNIT, symbol="", unit=unit).strip(),) if unit else ()
