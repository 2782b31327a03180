"""Composes the blocks of a chapter or datasheet."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import assert_never

from truesheet.compose.outline import Directives
from truesheet.directives.base import ComposeContext, Directive, as_directive
from truesheet.document import blocks
from truesheet.document.blocks import Block, Caption
from truesheet.document.spans import to_plain
from truesheet.model import chapter
from truesheet.resolve.targets import Targets
from truesheet.typeset.pipe_tables import compose_pipe_table
from truesheet.typeset.places import make_anchor_id
from truesheet.typeset.writer import Writer, format_mark


class Content:
    """A composer of one chapter or datasheet. `rows` has the directive that first prints each row."""

    def __init__(
        self, writer: Writer, directives: Directives, targets: Targets, rows: Mapping[tuple[str, str], Directive]
    ) -> None:
        self.writer, self.directives, self.targets, self.rows = writer, directives, targets, rows
        # The written levels of the headings that the next block stands under.
        self._levels: list[int] = []
        self._share = 100.0
        self._printed_footnotes = 0

    def compose(self, source: Sequence[chapter.Block]) -> tuple[Block, ...]:
        """A footnote follows the block that first has its mark, or the block that this one introduces."""
        content: list[Block] = []
        for part in source:
            content += self._compose_block(part)
            if content and not _is_introduction(content[-1]):
                content += self._compose_footnotes()
        return (*content, *self._compose_footnotes())

    def _compose_inner(self, source: Sequence[chapter.Block]) -> tuple[Block, ...]:
        return tuple(block for part in source for block in self._compose_block(part))

    def _compose_column(self, source: Sequence[chapter.Block], share: float) -> tuple[Block, ...]:
        outer, self._share = self._share, share
        content, self._share = self._compose_inner(source), outer
        return content

    def _compose_footnotes(self) -> Iterator[Block]:
        writer, notes = self.writer, []
        while self._printed_footnotes < len(writer.footnotes):  # A footnote may have the mark of another.
            footnote = list(writer.footnotes)[self._printed_footnotes]
            self._printed_footnotes += 1
            paragraphs = tuple(map(writer.write_wording, footnote.paragraphs))
            notes.append(blocks.Footnote(writer.add_origin(footnote.label.location), format_mark(footnote), paragraphs))
        if notes:
            yield blocks.Footnotes(0, tuple(notes))

    def _compose_block(self, block: chapter.Block) -> Iterator[Block]:
        writer = self.writer
        match block:
            case chapter.Heading():
                target = self.targets.by_block[block]
                # A level that is skipped would break the outline for a screen reader.
                written = max(block.level, 2)
                self._levels = [*(level for level in self._levels if level < written), written]
                origin, text = writer.add_origin(block.text.location), writer.write_wording(block.text)
                yield blocks.Heading(origin, len(self._levels) + 1, make_anchor_id(target.anchor), target.number, text)
            case chapter.Paragraph():
                yield blocks.Paragraph(writer.add_origin(block.text.location), writer.write_wording(block.text))
            case chapter.ItemList():
                yield blocks.ItemList(0, tuple(map(self._compose_inner, block.items)), block.start, block.marks)
            case chapter.PipeTable():
                yield compose_pipe_table(block, writer)
            case chapter.Footnote():
                pass
            case chapter.Quote():
                yield blocks.Aside(0, "quote", (), self._compose_inner(block.blocks))
            case chapter.Listing():
                yield blocks.Listing(writer.add_origin(block.text.location), block.text.text)
            case chapter.Divider():
                yield blocks.Divider(0)
            case chapter.DirectiveBlock():
                yield from self._compose_directive(as_directive(block))
            case _:
                assert_never(block)

    def _compose_directive(self, directive: Directive) -> Iterable[Block]:
        writer, caption = self.writer, Caption(None, "", ())
        if not (shown := self.directives.get(directive)):
            writer.add_origin(directive.name.location)  # So that those after it are numbered alike on all datasheets.
            return ()
        if target := self.targets.by_block.get(directive):
            caption = Caption(
                make_anchor_id(target.anchor), writer.write_label(target), writer.write_wording(target.title)
            )
        first_rows = {row for row in shown.rows if self.rows.get(row) is directive}
        return shown.compose(
            ComposeContext(
                writer,
                directive.name.location,
                caption,
                self._compose_inner,
                first_rows,
                self._compose_column,
                self._share,
            )
        )


def _is_introduction(block: Block) -> bool:
    if isinstance(block, blocks.Paragraph):
        return to_plain(tuple(span for span in block.text if isinstance(span, str))).endswith(":")
    return isinstance(block, blocks.Heading)
