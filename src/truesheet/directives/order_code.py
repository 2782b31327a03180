"""{order-code}: the diagram that explains an order code, and on the site its configurator."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from truesheet.directives.base import FIGURE_TARGET, TITLE, ComposeContext, Directive, ResolvedDirective
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.controls import Control, Controls, ListControls
from truesheet.document.programs import Program
from truesheet.document.spans import Rich, Styled, join_spans, keep_whole
from truesheet.finding_codes.calculations import CODE_EXAMPLE
from truesheet.findings import Collector
from truesheet.hints import format_list
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.lowering.programs import lower_order_code
from truesheet.lowering.reads import list_hidden_reads
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.display import Display
from truesheet.quantities.measures import Measure
from truesheet.resolve.calculations import ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.resolve.names import find_named
from truesheet.resolve.order_codes import ParsedCode, ResolvedOrderCode, parse_code
from truesheet.resolve.revealing import REVEAL, advise_revealing, list_withheld, report_withheld
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.controls import compose_control, find_fixed_limit, list_word_remarks, write_limits
from truesheet.typeset.writer import Writer

_MOST_IDS = 24


@dataclass(frozen=True, eq=False)
class OrderCodeDirective(Directive):
    """An {order-code}."""

    kind = "order-code"
    options = Schema(
        "{order-code}",
        {
            "title": TITLE,
            "example": schema.text("The code that is drawn, and with which the configurator starts."),
            "configurator": schema.flag("Whether the site has a configurator for it. By default it has."),
            "reveal": REVEAL,
        },
    )
    argument = "an order code"
    target = FIGURE_TARGET

    example: Snippet | None
    # None where the directive does not say.
    configurator: bool | None
    reveal: tuple[Snippet, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        configurator = options.flag("configurator") if "configurator" in options else None
        title, example = options.wording("title"), options.snippet("example")
        return cls(fence.name, title, example, configurator, options.snippets("reveal"))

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
        shown = ResolvedOrderCodeDirective(order_code, parsed if parsed and parsed.pieces else None)
        if self.configurator is False:
            return shown
        withheld = list_withheld(list_hidden_reads(order_code.calculation, resolved), self.reveal, findings)
        # A chapter that asks for no configurator may be older than they are, and must stay without findings.
        if withheld and (self.configurator or self.reveal):
            report_withheld(self.name.text, withheld, self.name.location, findings)
        return replace(shown, has_configurator=not withheld, withheld=tuple(withheld))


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


class Configurator(NamedTuple):
    """The form that spells and explains an order code. Its controls are in the order of the pattern."""

    name: str
    program: Program
    controls: Controls
    start: str


@dataclass(frozen=True)
class OrderCodeDiagram(blocks.Captioned):
    """The block of an order code."""

    template = "order_code"

    segments: tuple[Segment, ...]
    conditions: tuple[Rich, ...]
    configurator: Configurator | None = None

    def lay_out(self, share: float) -> tuple[float, float, list[tuple[Segment, float]], list[Leader]]:
        """The scale of its type, its width, each segment with its own width, and the leaders.

        `share` is its room, in percent of the text's width.
        """
        # Wide enough for the capitals of any text font; the leader lines need to know.
        widths = [0.72 * len(segment.text) + (0.7 if segment.label else 0.1) for segment in self.segments]
        scale = min(1.3, 27 * share / 100 / max(sum(widths), 1))
        middles = [(sum(widths[:place]) + width / 2) * scale for place, width in enumerate(widths)]
        labelled = [(segment, x) for segment, x in zip(self.segments, middles, strict=True) if segment.label]
        # The last field has the first label, so that no two lines cross.
        leaders = [Leader(*labelled[n], [x for _, x in labelled[:n]]) for n in reversed(range(len(labelled)))]
        return scale, sum(widths) * scale, list(zip(self.segments, widths, strict=True)), leaders


@dataclass(frozen=True)
class ResolvedOrderCodeDirective(ResolvedDirective):
    """An {order-code} with its definition, and the example that it draws. `withheld` are hidden columns."""

    order_code: ResolvedOrderCode
    example: ParsedCode | None
    has_configurator: bool = False
    withheld: tuple[str, ...] = ()

    @property
    def title(self) -> Wording:
        return self.order_code.source.calculation.title

    @property
    def order_codes(self) -> Iterable[ResolvedOrderCode]:
        return (self.order_code,)

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from list_input_texts(self.order_code.calculation.inputs.values())
        yield from list_verdict_texts(self.order_code.calculation)

    def list_remarks(self, languages: Sequence[Language]) -> Iterable[str]:
        if self.withheld:
            name, columns = self.order_code.calculation.source.name, format_list(self.withheld)
            advice = f"{advise_revealing(self.withheld)}. Or else write configurator: false."
            return [
                f"{{order-code}} {name} has no configurator on the site, as it reads the hidden {columns}. {advice}"
            ]
        return list_word_remarks(languages) if self.has_configurator else ()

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
            label = writer.write_wording(field.source.label)
            if field.source.optional:
                count = writer.write_word(Word.ANY_NUMBER if field.type.many else Word.MAY_BE_LEFT_OUT)
                label = (*label, f" ({count})")
            segments.append(Segment(text, label, _write_choices(field, width, writer)))
        lenient = f" ({writer.write_word(Word.OTHERWISE)} {writer.write_word(Word.ON_REQUEST)})"
        conditions = tuple(
            (*writer.write_wording(verdict.label), *[lenient] * (verdict.severity == "warning"))
            for verdict, _ in self.order_code.calculation.verdicts
            if verdict.label
        )
        configurator = self._compose_configurator(writer) if self.has_configurator else None
        yield OrderCodeDiagram(context.origin, context.caption, tuple(segments), conditions, configurator)

    def _compose_configurator(self, writer: Writer) -> Configurator:
        fields = (part[0] for part in self.order_code.parts if not isinstance(part, str))
        return Configurator(
            self.order_code.calculation.source.name,
            lower_order_code(self.order_code, writer),
            tuple(_compose_field(field, writer) for field in fields),
            "".join(piece.text for piece in self.example.pieces) if self.example else "",
        )


def _compose_field(field: ResolvedInput, writer: Writer) -> Control | ListControls:
    """In the source's unit in every edition, as the code spells that number."""
    control = replace(compose_control(field, Display(), writer), symbol=())
    if not field.type.many:
        return control
    return replace(control, kind="checks") if control.kind == "choice" else ListControls((control,), 1)


def _format_blank(field: ResolvedInput, width: int) -> str:
    blank = field.source.prefix + "_" * (width or 2) + "…" * field.type.many
    return f"[{blank}]" if field.source.optional else blank


def _write_choices(field: ResolvedInput, width: int, writer: Writer) -> Rich:
    prefix = field.source.prefix
    # No line breaks before a slash by itself, not even after a space.
    gap = " \u200b" if prefix.startswith("/") else " "
    if field.source.values is not None:
        choices = []
        for value, meaning in field.source.values.items():
            key = Styled("strong", (keep_whole(prefix + value.zfill(width) or "–"),))
            choices.append((key, "\u00a0", *writer.write_wording(meaning)) if meaning.text else (key,))
        return join_spans(choices, (";" if any(len(choice) > 1 for choice in choices) else ",") + gap)
    if field.type.record_type:
        ids = [prefix + id_ for id_ in field.type.record_type.records]
        shown = ids if len(ids) <= _MOST_IDS else [*ids[:3], "…", ids[-1]]
        return join_spans(((Styled("strong", (keep_whole(id_),)),) for id_ in shown), "," + gap)
    lowest, highest = (find_fixed_limit(end) for end in (field.lowest, field.highest))
    if highest is None and isinstance(lowest, Measure) and lowest.number.value in (0, 1):
        lowest = None  # It only keeps out zero or a negative number, which nobody would order.
    if limits := write_limits(lowest, highest, field, writer):
        return limits
    unit = field.type.unit.symbol
    return (writer.write_word(Word.IN_UNIT, symbol="", unit=unit).strip(),) if unit else ()
