"""{table}: the rows of a table, or of several."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective
from truesheet.document.blocks import Block
from truesheet.document.spans import join_spans
from truesheet.finding_codes.chapters import CHAPTER_DIRECTIVE
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.chapter import Fence
from truesheet.model.table import Table, View
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.families import select_families
from truesheet.resolve.formulas import Context
from truesheet.resolve.selections import Selection, find_table, select
from truesheet.resolve.targets import TargetKind
from truesheet.resolve.wordings import list_selection_texts
from truesheet.source.fields import Fields
from truesheet.source.tables import VIEW, read_view
from truesheet.typeset.grids import compose_tables


@dataclass(frozen=True, eq=False)
class TableDirective(Directive):
    """A {table}. What its `view` leaves open, the table's own view decides."""

    kind = "table"
    options = VIEW
    argument = "a table"
    target = TargetKind("table", Word.TABLE)

    view: View
    # What stands after the braces. With several tables, `name` joins theirs with dashes, for the anchor.
    argument_text: Snippet

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        view, name = read_view(options), "-".join(each.text for each in _split_names(fence.name))
        return cls(fence.name._replace(text=name), view.title, replace(view, title=None), fence.name)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedTable | None":
        # The name of one table's file may have a comma in it.
        is_one = self.argument_text.text in resolved.catalog.tables
        names = [self.argument_text] if is_one else _split_names(self.argument_text)
        found = [find_table(name, resolved, findings) if _is_new(name, names, findings) else None for name in names]
        tables = tuple(table for table in found if table)
        if len(tables) < len(names):
            return None
        if len(tables) == 1:
            selection = select(tables[0], self.view, resolved, context, findings)
        else:
            selection = select_families(tables, self.argument_text, self.view, resolved, context, findings)
        return ResolvedTable(selection, tables) if selection else None


def _split_names(argument: Snippet) -> list[Snippet]:
    return [argument.part(*match.span(1)) for match in re.finditer(r"(?:^|(?<=,))([^,]*)", argument.text)]


def _is_new(name: Snippet, names: Sequence[Snippet], findings: Collector) -> bool:
    if name.text and next(each for each in names if each.text == name.text) is name:
        return True
    message = f"{name.text} is named twice" if name.text else "a table's name is missing beside this comma"
    findings.add(CHAPTER_DIRECTIVE, message, name.location, "Name each table once, with commas between: a, b")
    return False


@dataclass(frozen=True)
class ResolvedTable(ResolvedDirective):
    """A {table} with its rows and columns chosen."""

    selection: Selection
    named: tuple[Table, ...]

    @property
    def name(self) -> str:
        return "-".join(table.name for table in self.named)

    @property
    def title(self) -> Wording | None:
        """Several tables have no title in common, so their caption lists theirs."""
        return None if self.selection.families else self.selection.title

    @property
    def tables(self) -> Iterable[Table]:
        return self.named

    @property
    def rows(self) -> Iterable[tuple[str, str]]:
        sources = map(self.selection.find_source, self.selection.rows if self.selection.shows_ids else ())
        return ((table.name, row.id) for table, row in sources)

    @property
    def selections(self) -> Sequence[Selection]:
        return (self.selection,)

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        yield from list_selection_texts(self.selection)
        yield from (table.title for table in self.named if self.selection.families)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        caption, writer = context.caption, context.writer
        if self.selection.families and not caption.title:
            caption = caption._replace(title=join_spans((writer.write_title(t.title) for t in self.named), " · "))
        return compose_tables(self.selection, caption, context.origin, writer, context.first_rows)
