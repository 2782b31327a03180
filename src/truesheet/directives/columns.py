"""{columns}: blocks side by side, or text that flows in columns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective
from truesheet.document.blocks import Block
from truesheet.document.layout import Column, FlowingText, SideBySide, share_out
from truesheet.finding_codes.chapters import CHAPTER_LAYOUT
from truesheet.findings import Collector
from truesheet.hints import shorten
from truesheet.model import chapter
from truesheet.model.chapter import Fence
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema

_MOST = 4
# In percent of the text's width.
_NARROWEST = 12
_WIDTHS = re.compile(r"[1-9][0-9]?(?: *: *[1-9][0-9]?)+")
_OPTION = re.compile(r":?[a-z_]+: .*")
_HOW = f"Write their number, from 2 to {_MOST}, or their proportions after the braces: {{columns}} 3 or {{columns}} 2:1"
_Blocks = tuple[chapter.Block, ...]


@dataclass(frozen=True, eq=False)
class ColumnsDirective(Directive):
    """A {columns}. `weights` are the proportions of the columns, and empty if their blocks decide."""

    kind = "columns"
    options = Schema("{columns}", {})
    markdown_option = "text"
    is_layout = True

    weights: tuple[int, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self | None:
        text, place = fence.argument.text, fence.argument.location
        if not text:
            return cls(fence.kind, None, ())
        if text in map(str, range(2, _MOST + 1)):
            return cls(fence.kind, None, (1,) * int(text))
        if not _WIDTHS.fullmatch(text) or text.count(":") >= _MOST:
            options.findings.add(CHAPTER_LAYOUT, f"'{shorten(text)}' does not describe columns", place, _HOW)
            return None
        weights = tuple(map(int, text.split(":")))
        if min(share_out(weights)) < _NARROWEST:
            advice = f"Give each at least {_NARROWEST} % of the width, as in 5:1."
            options.findings.add(CHAPTER_LAYOUT, f"{text} makes a column too narrow", place, advice)
            return None
        return cls(fence.kind, None, weights)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedColumns | None":
        content = tuple(block for block in self.blocks if not isinstance(block, chapter.Footnote))
        if content and isinstance(first := content[0], chapter.Paragraph) and _OPTION.match(first.text.text):
            message = "{columns} takes no options, so this line is printed"
            findings.warn(CHAPTER_LAYOUT, message, first.text.location, _HOW)
        is_divided = any(isinstance(block, chapter.Divider) for block in content)
        if content and not is_divided and all(map(_is_text, content)) and len(set(self.weights)) < 2:
            return ResolvedColumns(self.weights or (1, 1), (content,), is_flowing=True)
        cells = _divide(content) if is_divided else _group(content)
        if problem := self._find_problem(cells):
            if _is_whole(self, resolved):
                findings.add(CHAPTER_LAYOUT, problem[0], self.name.location, problem[1])
            return ResolvedColumns((1,), tuple(cells))
        return ResolvedColumns(self.weights or (1,) * len(cells), tuple(cells))

    def _find_problem(self, cells: Sequence[_Blocks]) -> tuple[str, str] | None:
        if not any(cells):
            return "this {columns} is empty", "Put text or directives into it, and four backticks around it."
        if len(cells) == 1 and not self.weights:
            return "this {columns} has only one column", "Begin the next with a line of ---, below an empty line."
        if len(cells) == 1 and all(map(_is_text, cells[0])):
            advice = "Divide the text with a line of ---, or write only the number of columns."
            return "text cannot flow through columns of different widths", advice
        if len(cells) > _MOST and not self.weights:
            advice = "Write how many stand in a row, as in {columns} 3, or divide the columns with lines of ---."
            return f"{len(cells)} columns do not fit side by side", advice
        return None


def _is_whole(directive: Directive, resolved: ResolvedCatalog) -> bool:
    """A block that was lost to a fault has its finding, and would have filled a column."""
    file = directive.name.location.file
    return all(part.is_whole for part in resolved.catalog.parts if part.location.file == file)


def _is_text(block: chapter.Block) -> bool:
    return block.is_note if isinstance(block, Directive) else not isinstance(block, chapter.PipeTable)


def _divide(content: _Blocks) -> list[_Blocks]:
    cells: list[_Blocks] = [()]
    for block in content:
        if isinstance(block, chapter.Divider):
            cells.append(())
        else:
            cells[-1] += (block,)
    return cells


def _group(content: _Blocks) -> list[_Blocks]:
    """Each table or picture is a column, and so is the text between them. A heading stays with what follows it."""
    cells: list[_Blocks] = []
    for block in content:
        last = cells[-1][-1] if cells else None
        if last and (isinstance(last, chapter.Heading) or (_is_text(last) and _is_text(block))):
            cells[-1] += (block,)
        else:
            cells.append((block,))
    return cells


@dataclass(frozen=True)
class ResolvedColumns(ResolvedDirective):
    """A {columns} with its blocks dealt out. More `cells` than `weights` make further rows."""

    weights: tuple[int, ...]
    cells: tuple[_Blocks, ...]
    is_flowing: bool = False

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        shares, count = share_out(self.weights), len(self.weights)
        if self.is_flowing:
            yield FlowingText(context.origin, count, shares[0], context.compose_column(self.cells[0], shares[0]))
            return
        for start in range(0, len(self.cells), count):
            row = zip(shares, (*self.cells[start:], *[()] * count), strict=False)
            yield SideBySide(context.origin, tuple(Column(s, context.compose_column(cell, s)) for s, cell in row))
