"""One side of a comparison: a project's catalogs as they would be published."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from truesheet.compose.outline import Datasheet, Outline, make_outline, resolve_datasheet
from truesheet.compose.sitemap import make_sitemap
from truesheet.directives.base import ResolvedDirective
from truesheet.document.spans import flatten
from truesheet.findings import Collector, Finding, Report, finalize_findings
from truesheet.language.translator import Language, make_language
from truesheet.loading import list_catalog_names, read_sources
from truesheet.model.catalog import Catalog, Sources
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog, resolve
from truesheet.resolve.editions import make_edition
from truesheet.resolve.inline import TextScope
from truesheet.resolve.outcomes import Outcome
from truesheet.resolve.selections import list_visible_columns
from truesheet.typeset.writer import Writer

# The name of an example, and for one that each datasheet works out anew, the product.
ExampleKey = tuple[str, str | None]


@dataclass(frozen=True, eq=False)
class Edition:
    """One catalog on one side of a comparison. `catalog` is as it was written, and `resolved` as it is published."""

    catalog: Catalog
    resolved: ResolvedCatalog
    sources: Sources

    def make_language(self, code: str | None = None) -> Language:
        return make_language(code or self.catalog.source_language, self.catalog, self.sources.translations)

    def make_writer(self, code: str | None = None) -> Writer:
        return Writer(self.outline.scope, self.make_language(code), make_sitemap(self.outline))

    def normalize_text(self, wording: Wording | None) -> str:
        """Without markup, and with links as their targets, which stay the same when a table gets another number."""
        return flatten(self._unlinked_writer.write_wording(wording)).replace("\N{SOFT HYPHEN}", "")

    def is_computed(self, table: str, column: str) -> bool:
        written = self.catalog.tables[table]
        return bool(written and written.is_computed(column))

    @cached_property
    def outline(self) -> Outline:
        return make_outline(self.resolved, Collector())

    @cached_property
    def printed_tables(self) -> frozenset[str]:
        """The others only serve formulas and rules, and may be no customer's business."""
        names = {table.name for directive in self._directives for table in directive.tables}
        for table in (table for table in self.resolved.tables.values() if table.datasheets):
            names |= {table.name, *(name for column in list_visible_columns(table) for name in column.ref_names)}
        return frozenset(names)

    @cached_property
    def printed_examples(self) -> frozenset[str]:
        """As a block, or by a result that a chapter quotes."""
        names = {name for directive in self._directives for name in directive.outcomes}
        names.update(name for name, _ in self.calculators)
        for chapter in self.catalog.parts:
            text = "\n".join(self.sources.lines.get(chapter.location.file, ()))
            names.update(re.findall(r"""\bexamples(?:\[\s*["']|\.)([\w-]+)""", text))
        return frozenset(names)

    @cached_property
    def outcomes(self) -> Mapping[ExampleKey, Outcome]:
        named = self.resolved.outcomes
        outcomes: dict[ExampleKey, Outcome] = {(name, None): outcome for name, outcome in named.items()}
        for sheet in self._sheets if self.catalog.examples.keys() - named.keys() else ():
            for name, outcome in (item for each in sheet.directives.values() for item in each.outcomes.items()):
                if name in self.catalog.examples and name not in named:
                    outcomes.setdefault((name, sheet.product.id), outcome)
        return outcomes

    @cached_property
    def calculators(self) -> Mapping[ExampleKey, Outcome]:
        """What each works out for its start values. The second of one name is `name 2`."""
        parts = [(None, self.outline.directives), *((sheet.product.id, sheet.directives) for sheet in self._sheets)]
        outcomes: dict[ExampleKey, Outcome] = {}
        for product, directives in parts:
            counts = Counter[str]()
            for name, outcome in (item for each in directives.values() for item in each.outcomes.items()):
                if name not in self.catalog.examples:
                    counts[name] += 1
                    outcomes[f"{name} {counts[name]}" if counts[name] > 1 else name, product] = outcome
        return outcomes

    @cached_property
    def _sheets(self) -> Sequence[Datasheet]:
        products = (product for product in self.resolved.products if product.table.sheet)
        return [resolve_datasheet(product, self.outline, Collector()) for product in products]

    @cached_property
    def _directives(self) -> Sequence[ResolvedDirective]:
        return [
            *self.outline.directives.values(),
            *(each for sheet in self._sheets for each in sheet.directives.values()),
        ]

    @cached_property
    def _unlinked_writer(self) -> Writer:
        return Writer(TextScope(self.resolved), self.make_language())


@dataclass(frozen=True)
class State:
    """One side of a comparison: a project's catalogs.

    `label` is what the user called it. None stands for a catalog that cannot be read.
    """

    label: str
    editions: Mapping[str, Edition | None]
    report: Report


def read_state(root: Path, label: str, chosen: Sequence[str]) -> State:
    """No rule is checked: the wrong numbers of an old edition are just what a reader wants to learn of."""
    names = [name for name in list_catalog_names(root) if name in chosen or not chosen]
    if not names:
        return State(label, {}, Report())
    sources = read_sources(root, names)
    findings = Collector(list(sources.findings))
    editions: dict[str, Edition | None] = dict.fromkeys(names)
    for name, catalog in sources.catalogs.items():
        about = findings.about(catalog=name)
        editions[name] = Edition(catalog, make_edition(resolve(catalog, about), about), sources)
    return State(label, editions, Report(finalize_findings(filter(_hides_data, findings.findings), sources.lines)))


def _hides_data(finding: Finding) -> bool:
    """Whether rows or values may be missing for it, which would look as if they had been removed."""
    parts = finding.file.split("/")
    is_beside_data = parts[0] in ("i18n", "themes") or (
        parts[0] == "catalog_src" and parts[2:3] in (["chapters"], ["figures"], ["errata.yaml"], ["waivers.yaml"])
    )
    return finding.severity == "error" and not is_beside_data
