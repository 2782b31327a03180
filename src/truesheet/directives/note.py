"""{note}: a note or a warning, set apart from the text."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, Self, cast

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective, comment, report_ignored_argument
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.chapter import Fence
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema

_HEADINGS = {"note": Word.NOTE, "warning": Word.WARNING}


@dataclass(frozen=True, eq=False)
class NoteDirective(Directive):
    """A {note}. The words after the braces are its heading."""

    kind = "note"
    options = Schema(
        "{note}",
        {
            "title": schema.wording("Its heading."),
            "kind": schema.choice("A plain note, or a warning.", "note", "warning"),
            "text": schema.text("What it says, in Markdown.", required=True),
        },
    )
    markdown_option = "text"
    is_note = True

    title: Wording | None = field(metadata=comment("heading of a {self.style} in the chapter {chapter}"))
    style: Literal["note", "warning"]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        heading = Wording(fence.argument.text, fence.argument.location) if fence.argument.text else None
        if "title" in options:
            report_ignored_argument(fence, "Its heading is the 'title'. Delete one of the two.", options.findings)
        style = cast(Literal["note", "warning"], options.text("kind") or "note")
        return cls(fence.name, options.wording("title") or heading, style)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedNote":
        return ResolvedNote(self)


@dataclass(frozen=True)
class ResolvedNote(ResolvedDirective):
    """A {note}, which names nothing."""

    directive: NoteDirective

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        note, writer = self.directive, context.writer
        title = writer.write_wording(note.title) or (writer.write_word(_HEADINGS[note.style]),)
        yield blocks.Aside(0, note.style, title, context.compose_blocks(note.blocks))
