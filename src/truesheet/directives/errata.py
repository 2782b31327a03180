"""{errata}: what an earlier edition printed wrongly, here rather than in an appendix."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective, report_ignored_argument
from truesheet.document.blocks import Block
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.corrections import Correction, resolve_corrections
from truesheet.resolve.formulas import Context
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.typeset.errata import compose_errata


@dataclass(frozen=True, eq=False)
class ErrataDirective(Directive):
    """An {errata} directive, as it was read."""

    kind = "errata"
    options = Schema("{errata}", {})

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        report_ignored_argument(fence, "Delete it. For a heading, write one above the directive.", options.findings)
        return cls(fence.kind, None)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedErrata":
        # The outline reports the faults of errata.yaml, with or without this directive.
        return ResolvedErrata(resolve_corrections(resolved, Collector()))


@dataclass(frozen=True)
class ResolvedErrata(ResolvedDirective):
    """An {errata} with the catalog's corrections."""

    prints_errata = True

    corrections: tuple[Correction, ...]

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        """The outline lists them, as the appendix prints them too."""
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        if self.corrections:
            yield compose_errata(self.corrections, context.origin, context.writer)
