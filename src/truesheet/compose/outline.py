"""The publication as a whole: what each chapter and datasheet shows, its number, and what links can point to."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from truesheet.compose.addresses import list_site_drawings
from truesheet.compose.nesting import report_nesting, report_page_breaks
from truesheet.directives.base import Directive, ResolvedDirective
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.model import chapter
from truesheet.model.chapter import Chapter
from truesheet.model.table import View
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.corrections import Correction, resolve_corrections
from truesheet.resolve.drawings import Drawing, find_drawing
from truesheet.resolve.formulas import Context
from truesheet.resolve.inline import TextScope, find_target
from truesheet.resolve.products import Product, make_slug
from truesheet.resolve.selections import select
from truesheet.resolve.targets import TargetKind, Targets
from truesheet.resolve.trade import Entry, list_trade_products

# Those that print something.
Directives = Mapping[Directive, ResolvedDirective]
_CHAPTER, _SECTION = TargetKind("chapter", Word.CHAPTER), TargetKind("section", Word.SECTION)


@dataclass(frozen=True, eq=False)
class Outline:
    """The chapters of a catalog, resolved and numbered."""

    resolved: ResolvedCatalog
    directives: Directives
    targets: Targets
    # The directive that first prints each row, by table and id.
    rows: Mapping[tuple[str, str], Directive]
    corrections: tuple[Correction, ...]
    cover: Drawing | None
    # Those of the back cover. It has no page number, so no link leads there.
    back_targets: Targets

    @cached_property
    def scope(self) -> TextScope:
        return TextScope(self.resolved, (self.targets,))

    @property
    def drawings(self) -> list[Drawing]:
        tables = (table for table in self.resolved.tables.values() if not table.datasheets)
        on_site = (drawing for table in tables for drawing in list_site_drawings(table, self.resolved))
        return [*filter(None, [self.cover]), *_list_drawings(self.directives), *on_site]

    @cached_property
    def printed_codes(self) -> Mapping[tuple[str, str], tuple[Entry, ...]]:
        """By table and id, the article numbers and GTINs that a printed price list gives to a row."""
        tables, describing = self.resolved.tables, self.resolved.describing
        described = (table for table in tables.values() if table.datasheets and describing[table.name])
        return {
            (product.table.name, product.row.id): tuple(
                entry
                for entry in (product.find_code("article"), product.find_code("gtin"))
                if entry and entry.table is not product.table and entry.code != product.row.id
                if not entry.column.hidden and (entry.table.name, entry.row.id) in self.rows
            )
            for product in list_trade_products(described, describing)
        }

    @property
    def has_errata_appendix(self) -> bool:
        return bool(self.corrections) and not any(each.prints_errata for each in self.directives.values())


@dataclass(frozen=True)
class Datasheet:
    """The datasheet of one product, resolved. `content` is None for the default one, which shows its `drawings`."""

    product: Product
    content: Chapter | None
    directives: Directives
    targets: Targets
    drawings: tuple[Drawing, ...]
    scope: TextScope
    # For each of the product's rows, what the default one takes from a price list.
    codes: tuple[tuple[Entry, ...], ...] = ()


def make_outline(resolved: ResolvedCatalog, findings: Collector) -> Outline:
    catalog = resolved.catalog
    directives: dict[Directive, ResolvedDirective] = {}
    targets, counts = Targets(), Counter[TargetKind]()
    for number, part in enumerate(catalog.chapters, 1):
        directives |= _resolve_directives(part, resolved, resolved.context, targets, findings)
        targets.add(part, _CHAPTER, part.name, str(number), part.name, part.title)
        _add_targets(part, directives, targets, counts, number)
    rows: dict[tuple[str, str], Directive] = {}
    for directive, shown in directives.items():
        for row in shown.rows:
            rows.setdefault(row, directive)
    back_targets = Targets()
    if catalog.back:
        directives |= _resolve_directives(catalog.back, resolved, resolved.context, back_targets, findings)
        _add_targets(catalog.back, directives, back_targets, Counter(), None)
        report_page_breaks(catalog.back, directives, findings)
    _check_links(directives, TextScope(resolved, (targets,)), findings)
    for table in resolved.tables.values():  # Also those that no chapter prints.
        select(table, View(), resolved, resolved.context, findings)
        for figure in table.figures:
            find_drawing(figure, resolved, findings)
    cover = find_drawing(catalog.cover, resolved, findings) if catalog.cover else None
    return Outline(resolved, directives, targets, rows, resolve_corrections(resolved, findings), cover, back_targets)


def resolve_datasheet(product: Product, outline: Outline, findings: Collector) -> Datasheet:
    table, resolved, targets = product.table, outline.resolved, Targets()
    scope = TextScope(resolved, (targets, outline.targets), product)
    if table.sheet is None:
        drawings = (find_drawing(name, resolved, findings, table) for name in table.figures)
        codes = tuple(outline.printed_codes.get((table.name, row.id), ()) for row in product.rows)
        return Datasheet(product, None, {}, targets, tuple(filter(None, drawings)), scope, codes)
    content = resolved.catalog.sheets[table.sheet.text]
    directives = _resolve_directives(content, resolved, product.context, targets, findings)
    _add_targets(content, directives, targets, Counter(), None)
    _check_links(directives, scope, findings)
    shown = (*_list_drawings(directives), *list_site_drawings(table, resolved))
    return Datasheet(product, content, directives, targets, shown, scope)


def _check_links(directives: Directives, scope: TextScope, findings: Collector) -> None:
    for link in (link for each in directives.values() for link in each.links):
        find_target(link, scope, findings)


def _list_drawings(directives: Directives) -> Iterator[Drawing]:
    return (drawing for each in directives.values() for drawing in each.drawings)


def _resolve_directives(
    part: Chapter, resolved: ResolvedCatalog, context: Context, targets: Targets, findings: Collector
) -> Directives:
    """`targets` learns which of them faults may have taken away."""
    targets.is_whole &= part.is_whole
    report_nesting(part, findings)
    directives = {}
    for directive in (block for block in chapter.walk(part.blocks) if isinstance(block, Directive)):
        before = len(findings.findings)
        if shown := directive.resolve(resolved, context, findings):
            directives[directive] = shown
        elif directive.target and any(
            each.location == directive.name.location and each.severity == "error" for each in findings.findings[before:]
        ):
            targets.misnamed.add(directive.target.prefix)
    return directives


def _add_targets(
    part: Chapter, directives: Directives, targets: Targets, counts: Counter[TargetKind], number: int | None
) -> None:
    """Nothing on a datasheet has a number."""
    within, section = part.name if number else None, 0
    for block in chapter.walk(part.blocks):
        if isinstance(block, chapter.Heading):
            section += block.level <= 2
            label = f"{number}.{section}" if number and block.level <= 2 else ""
            targets.add(block, _SECTION, make_slug(block.text.text), label, within, block.text)
        elif isinstance(block, Directive) and (kind := block.target):
            title = block.title or (directives[block].title if block in directives else None)
            is_numbered = bool(number and kind.label)
            counts[kind] += is_numbered
            name = (directives[block].name if block in directives else None) or block.name.text
            targets.add(block, kind, name, str(counts[kind]) if is_numbered else "", within, title)
