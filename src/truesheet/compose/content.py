"""Composes the blocks of a chapter or sheet."""

from collections.abc import Iterator, Mapping, Sequence

from truesheet.compose.order_codes import compose_order_code
from truesheet.document import blocks
from truesheet.document.blocks import Block, Caption
from truesheet.document.spans import plain
from truesheet.findings import Collector
from truesheet.model import chapter
from truesheet.model.theme import DEFAULT_COLORS
from truesheet.resolve.curves import Plot
from truesheet.resolve.exhibits import Diagram, Drawing, Exhibit, Formulas, Worked
from truesheet.resolve.formulas import read_unit
from truesheet.resolve.outline import Targets
from truesheet.resolve.selections import Selection
from truesheet.typeset.charts import draw_chart
from truesheet.typeset.errata import compose_errata
from truesheet.typeset.grids import compose_tables
from truesheet.typeset.sitemap import anchor_id
from truesheet.typeset.workings import compose_example, compose_formulas
from truesheet.typeset.writer import Writer


class Content:
    def __init__(self, writer: Writer, exhibits: Mapping[chapter.Block, Exhibit], targets: Targets) -> None:
        self.writer, self.exhibits, self.targets = writer, exhibits, targets
        self._level = 1

    def compose(self, source: Sequence[chapter.Block]) -> tuple[Block, ...]:
        return tuple(block for part in source for block in self._block(part))

    def _block(self, block: chapter.Block) -> Iterator[Block]:
        writer = self.writer
        match block:
            case chapter.Heading():
                target = self.targets.by_block[block]
                # A level that is skipped would break the outline for a screen reader.
                self._level = min(max(block.level, 2), self._level + 1)
                origin, text = writer.origin(block.text.location), writer.text(block.text)
                yield blocks.Heading(origin, self._level, anchor_id(target.anchor), target.number, text)
            case chapter.Paragraph():
                yield blocks.Paragraph(writer.origin(block.text.location), writer.text(block.text))
            case chapter.ItemList():
                yield blocks.ItemList(0, tuple(self.compose(item) for item in block.items), block.start)
            case chapter.Quote():
                yield blocks.Aside(0, "quote", (), self.compose(block.blocks))
            case chapter.NoteBlock():
                title = writer.text(block.title) or (writer.word(block.kind.title()),)
                yield blocks.Aside(0, block.kind, title, self.compose(block.blocks))
            case chapter.Listing():
                yield blocks.Listing(writer.origin(block.text.location), block.text.text)
            case chapter.Divider():
                yield blocks.Divider(0)
            case chapter.ErrataBlock():
                if writer.outline and writer.outline.corrections:
                    yield compose_errata(writer.outline.corrections, writer.origin(block.location), writer)
            case _:
                yield from self._named(block)

    def _named(self, block: chapter.Named) -> Iterator[Block]:
        writer, target, exhibit = self.writer, self.targets.by_block[block], self.exhibits.get(block)
        caption = Caption(anchor_id(target.anchor), writer.label(target), writer.text(target.title))
        origin = writer.origin(block.name.location)
        match block, exhibit:
            case _, Selection() as selection:
                yield from compose_tables(selection, caption, origin, writer, block)
            case _, Formulas() as formulas:
                yield compose_formulas(formulas, caption, origin, writer)
            case _, Worked() as worked:
                yield compose_example(worked, caption, origin, writer)
            case _, Diagram() as diagram:
                yield compose_order_code(diagram, caption, origin, writer)
            case chapter.FigureBlock() as figure, Drawing() as drawing:
                description = (
                    plain(writer.text(figure.description) or caption.title) or caption.label or figure.name.text
                )
                yield blocks.Figure(origin, caption, writer.picture(drawing, description), figure.width)
            case chapter.ChartBlock() as chart, Plot() as plot:
                accent = (DEFAULT_COLORS | dict(writer.resolved.catalog.theme.colors))["accent"]
                yield blocks.Figure(origin, caption, draw_chart(plot, chart, accent, writer))
            case chapter.FormBlock() as form, _:
                questions = (self._question(f"{caption.anchor}-{n}", field) for n, field in enumerate(form.fields, 1))
                yield blocks.Form(origin, caption, tuple(questions))

    def _question(self, name: str, field: chapter.FormField) -> blocks.Question:
        unit, text = read_unit(field.unit, self.writer.resolved.scope.units, Collector()), self.writer.text
        options, columns, rows = (tuple(map(text, part)) for part in (field.options, field.columns, field.rows))
        if columns and not rows:
            rows = tuple((str(number),) for number in range(1, field.lines + 1))
        name = name.replace(".", "-")  # In a PDF, a point in a field's name makes it part of another.
        return blocks.Question(
            name, field.kind, text(field.label), unit.symbol if unit else "", field.lines, options, columns, rows
        )
