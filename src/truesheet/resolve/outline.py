"""The publication as a whole: what each chapter and sheet shows, its number, and what links can point to."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from truesheet.findings import Collector
from truesheet.model import chapter
from truesheet.model.chapter import Block, Chapter
from truesheet.model.table import View
from truesheet.model.text import Wording
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.corrections import Correction, corrections_of
from truesheet.resolve.exhibits import Drawing, Exhibit, exhibits_of, named_drawing
from truesheet.resolve.products import Product, slug_of
from truesheet.resolve.selections import Selection, select

_KINDS: dict[type, str] = {
    chapter.TableBlock: "table",
    chapter.FigureBlock: "figure",
    chapter.ChartBlock: "figure",
    chapter.OrderCodeBlock: "figure",
    chapter.ExampleBlock: "example",
    chapter.FormulaBlock: "formula",
    chapter.FormBlock: "form",
}


@dataclass(frozen=True)
class Target:
    """`chapter` is None on a datasheet. `number` is empty for what has none."""

    anchor: str
    kind: str
    number: str
    chapter: str | None
    title: Wording | None = None


@dataclass
class Targets:
    by_anchor: dict[str, Target] = field(default_factory=dict)
    by_block: dict[Block | Chapter, Target] = field(default_factory=dict)
    _repeats: Counter[tuple[str, str]] = field(default_factory=Counter)

    def add(
        self, owner: Block | Chapter, kind: str, name: str, number: str, within: str | None, title: Wording | None
    ) -> None:
        """Where something is printed twice, links go to the first."""
        anchor = f"{kind}-{name}"
        while anchor in self.by_anchor:
            self._repeats[kind, name] += 1
            anchor = f"{kind}-{name}--{self._repeats[kind, name] + 1}"
        self.by_block[owner] = self.by_anchor[anchor] = Target(anchor, kind, number, within, title)


@dataclass(frozen=True, eq=False)
class Outline:
    resolved: Resolved
    exhibits: Mapping[Block, Exhibit]
    targets: Targets
    # The block that first prints each row, by table and id.
    rows: Mapping[tuple[str, str], Block]
    corrections: tuple[Correction, ...]
    cover: Drawing | None

    @property
    def has_errata_block(self) -> bool:
        chapters = self.resolved.catalog.chapters
        return any(isinstance(block, chapter.ErrataBlock) for part in chapters for block in chapter.walk(part.blocks))


@dataclass(frozen=True)
class Datasheet:
    """`content` is None for the default one, which shows `drawings`."""

    product: Product
    content: Chapter | None
    exhibits: Mapping[Block, Exhibit]
    targets: Targets
    drawings: tuple[Drawing, ...]


def outline_of(resolved: Resolved, findings: Collector) -> Outline:
    catalog = resolved.catalog
    exhibits: dict[Block, Exhibit] = {}
    targets, counts = Targets(), Counter[str]()
    for number, part in enumerate(catalog.chapters, 1):
        exhibits |= exhibits_of(part.blocks, resolved, resolved.context, findings)
        targets.add(part, "chapter", part.name, str(number), part.name, part.title)
        _number(part, exhibits, targets, counts, number)
    rows: dict[tuple[str, str], Block] = {}
    for block, exhibit in exhibits.items():
        if isinstance(exhibit, Selection) and exhibit.shows_ids:
            for row in exhibit.rows:
                rows.setdefault((exhibit.table.name, row.id), block)
    for table in resolved.tables.values():  # Also those that no chapter prints.
        select(table, View(), resolved, resolved.context, findings)
        for figure in table.figures:
            named_drawing(figure, resolved, findings)
    cover = named_drawing(catalog.cover, resolved, findings) if catalog.cover else None
    return Outline(resolved, exhibits, targets, rows, corrections_of(resolved, findings), cover)


def sheet_of(product: Product, resolved: Resolved, findings: Collector) -> Datasheet:
    table, targets = product.table, Targets()
    if table.sheet is None:
        drawings = (named_drawing(name, resolved, findings, table) for name in table.figures)
        return Datasheet(product, None, {}, targets, tuple(drawing for drawing in drawings if drawing))
    content = resolved.catalog.sheets[table.sheet.text]
    exhibits = exhibits_of(content.blocks, resolved, product.context, findings)
    _number(content, exhibits, targets, Counter(), None)
    return Datasheet(product, content, exhibits, targets, ())


def _number(
    part: Chapter, exhibits: Mapping[Block, Exhibit], targets: Targets, counts: Counter[str], number: int | None
) -> None:
    """Nothing on a datasheet has a number."""
    within, section = part.name if number else None, 0
    for block in chapter.walk(part.blocks):
        if isinstance(block, chapter.Heading):
            section += block.level <= 2
            label = f"{number}.{section}" if number and block.level <= 2 else ""
            targets.add(block, "section", slug_of(block.text.text), label, within, block.text)
        elif isinstance(block, chapter.Named):
            kind = _KINDS[type(block)]
            title = title_of(block, exhibits.get(block))
            is_numbered = bool(number) and kind != "form"
            counts[kind] += is_numbered
            targets.add(block, kind, block.name.text, str(counts[kind]) if is_numbered else "", within, title)


def title_of(block: chapter.Named, exhibit: Exhibit | None) -> Wording | None:
    own = block.view.title if isinstance(block, chapter.TableBlock) else block.title
    return own or (exhibit.title if exhibit else None)
