"""{table}: the rows of a table."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective
from truesheet.document.blocks import Block
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model.chapter import Fence
from truesheet.model.table import Table, View
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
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

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        view = read_view(options)
        return cls(fence.name, view.title, replace(view, title=None))

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedTable | None":
        table = find_table(self.name, resolved, findings)
        selection = select(table, self.view, resolved, context, findings) if table else None
        return ResolvedTable(selection) if selection else None


@dataclass(frozen=True)
class ResolvedTable(ResolvedDirective):
    """A {table} with its rows and columns chosen."""

    selection: Selection

    @property
    def title(self) -> Wording:
        return self.selection.title

    @property
    def tables(self) -> Iterable[Table]:
        return (self.selection.table,)

    @property
    def rows(self) -> Iterable[tuple[str, str]]:
        return ((self.selection.table.name, row.id) for row in self.selection.rows if self.selection.shows_ids)

    @property
    def selections(self) -> Sequence[Selection]:
        return (self.selection,)

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return list_selection_texts(self.selection)

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        return compose_tables(self.selection, context.caption, context.origin, context.writer, context.first_rows)
