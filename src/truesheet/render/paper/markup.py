"""Writes the HTML that is laid out as pages."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape, unescape
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from truesheet.document import blocks
from truesheet.document.blocks import Block, Caption, Table
from truesheet.document.spans import Link, Picture, plain
from truesheet.language.words import Word
from truesheet.model.figure import SVG
from truesheet.render import templates
from truesheet.render.fonts import advances, families, math_font, metrics_of
from truesheet.render.jobs import Look, PrintRun
from truesheet.render.markup import Html
from truesheet.render.paper.formulas import draw
from truesheet.render.paper.geometry import paper_of
from truesheet.render.styles import palette
from truesheet.render.tables.fitting import STEPS, Fitted, Fitter
from truesheet.render.tables.measuring import POINTS_PER_MM, Gauge
from truesheet.render.tables.merges import body_of
from truesheet.render.tables.rows import Rows

# In millimetres: what a list or a note takes from the width of a table in it, and the gap between two halves.
_NESTING, _GUTTER = 16, 8
_HALVED_LIST = range(6, 61)
_FONT_IN_SVG = re.compile(rb"""\sfont-family="[^"]*"|font-family\s*:(?:&\w+;|[^;"}<])*;?""")


class _Item(NamedTuple):
    """A block on its way to the page. `is_small` ones follow a table onto a page that lies on its side."""

    markup: Markup
    is_wide: bool = False
    is_small: bool = False
    is_heading: bool = False


class PaperHtml(Html):
    """`pages` is None on a datasheet. `cuts` holds, by the number of a table, the rows that begin a page."""

    medium = "paper"

    def __init__(self, run: PrintRun, look: Look, pages: Mapping[str, int] | None = None) -> None:
        super().__init__(run.imprint, look)
        self.pages, self.paper, self.metrics = pages, paper_of(look.theme), metrics_of(look)
        self.has_live_forms = not (run.variant or "").startswith("pdf/a")  # An archived file must not change.
        self.fitter = Fitter(self.metrics, run.imprint.language)
        self.cuts: dict[int, Sequence[int]] = {}
        self.assets: dict[str, tuple[str, bytes]] = {}
        # By address, the characters that a picture needs and no font has.
        self.undrawable: dict[str, list[str]] = {}
        self._tables = 0

    def link(self, link: Link) -> str:
        text, target = self.inline(link.children), link.target
        if isinstance(target, str):
            return f'<a href="{escape(target)}">{text}</a>'
        if target.anchor is None or (target.page and self.pages is None):
            return text
        if link.page_word and self.pages is not None:
            text += f", {escape(link.page_word)}\u00a0{self.pages.get(target.anchor, '00')}"
        return f'<a href="#{target.anchor}">{text}</a>'

    def picture(self, picture: Picture, style: str) -> Markup:
        content, letters = picture.content, ""
        if picture.media_type == SVG:
            # Another font would come from the machine, and differ on the next.
            content = _FONT_IN_SVG.sub(b"", content).replace(
                b"<svg", f'<svg font-family="{families(self.look)}"'.encode(), 1
            )
            letters = _text_in(re.sub(r"(?s)<style.*?</style>", "", content.decode()))
        address = self._asset(picture.media_type, content, self.metrics.missing(letters))
        return Markup('<img src="{}" alt="{}" style="{}">').format(address, picture.description, style)

    def figure_style(self, figure: blocks.Figure) -> str:
        picture, room = figure.picture, self.paper.text_width
        width = room * figure.share / 100 if figure.share else min(picture.width, room)
        tallest = self.paper.text_height * (0.8 if self.pages is not None else 0.7)
        return f"width:{min(width, tallest * picture.width / picture.height):.1f}mm"

    def formula(self, formula: blocks.Formula) -> Markup:
        known = advances(math_font())
        missing = [c for c in dict.fromkeys(_text_in(formula.mathml)) if c not in known and not c.isspace()]
        drawn = draw(formula.mathml, palette(self.look)["text"])
        style = f"width:{drawn.width:.3f}em;vertical-align:{-drawn.depth:.3f}em"
        address = self._asset(SVG, drawn.svg, missing)
        return Markup('<img class="math" src="{}" alt="{}" style="{}">').format(address, formula.text, style)

    def _asset(self, media_type: str, content: bytes, missing: list[str]) -> str:
        address = f"picture/{hashlib.sha256(content).hexdigest()[:20]}"
        self.assets[address], self.undrawable[address] = (media_type, content), missing
        return address

    def frame(self, name: str, **values: object) -> Markup:
        images = {path: path for path in self.look.theme.files}
        values = {**self.shared_values(), "images": images, **values}
        return templates.frame(self.look, name, {*images, *self.assets}, **values)

    def flow(self, content: Sequence[Block], opening: Markup | None = None) -> Markup:
        """The blocks, with the wide tables on pages that lie on their side."""
        self._tables = 0
        items = [_Item(opening, is_small=True, is_heading=True)] if opening else []
        for place, block in enumerate(content):
            if _introduces(block, content[place + 1 : place + 2]):
                items.append(_Item(Markup('<div class="lead-in">{}</div>').format(self.block(block)), is_small=True))
            elif isinstance(block, Table):
                items += self._table_items(block, self.paper.text_width, self.pages is not None)
            else:
                items.append(_Item(self.block(block), False, block.is_prose, isinstance(block, blocks.Heading)))
        runs = groupby(zip(items, _orientations(items), strict=True), key=lambda pair: pair[1])
        joined = ((is_wide, Markup("\n").join(item.markup for item, _ in run)) for is_wide, run in runs)
        return Markup("").join(Markup('<div class="wide">{}</div>').format(m) if wide else m for wide, m in joined)

    def table(self, table: Table) -> Markup:
        return Markup("").join(
            item.markup for item in self._table_items(table, self.paper.text_width - _NESTING, False)
        )

    def _table_items(self, table: Table, width: float, may_turn: bool) -> list[_Item]:
        notes = templates.block("notes", notes=table.notes, html=self) if table.notes else ""
        if halves := self._halves(table, width):
            title = Markup('<p class="caption"{}>{}</p>').format(_id(table.caption), self.caption(table.caption))
            inner = title + Markup('<div class="halves"><div>{}</div><div>{}</div></div>').format(*halves) + notes
            return [_Item(Markup('<div class="table short" data-origin="{}">{}</div>').format(table.origin, inner))]
        wide_room = self.paper.wide_text_width * POINTS_PER_MM if may_turn else None
        parts, items = self.fitter.fit(table, width * POINTS_PER_MM, wide_room), []
        for number, part in enumerate(parts, 1):
            caption = table.caption._replace(anchor=None) if number > 1 else table.caption
            remark = self.word(Word.PART_OF, number=number, count=len(parts)) if len(parts) > 1 else ""
            inner = self._grid(part, caption, remark) + (notes if number == len(parts) else "")
            items.append(
                _Item(Markup('<div class="table" data-origin="{}">{}</div>').format(table.origin, inner), part.is_wide)
            )
        return items

    def _halves(self, table: Table, width: float) -> list[Markup] | None:
        rows = body_of(table)
        if not table.is_list or len(rows) not in _HALVED_LIST:
            return None
        fitted = self.fitter.within(table, (width - _GUTTER) / 2 * POINTS_PER_MM, STEPS[:2], fills=True)
        middle = (len(rows) + 1) // 2
        halves = (replace(table, groups=(tuple(half),)) for half in (rows[:middle], rows[middle:]))
        return [self._grid(fitted._replace(table=half), Caption(None, "", ())) for half in halves] if fitted else None

    def _grid(self, fitted: Fitted, caption: Caption, remark: str = "") -> Markup:
        table, step, number = fitted.table, fitted.step, self._tables
        self._tables += 1
        rows = Rows(
            table, self, Gauge(self.metrics, step.size, self.imprint.language), step.padding / step.size, fitted
        )
        name = f"step{STEPS.index(step)}"
        self.rules[name] = (
            f".{name}{{font-size:{step.size}pt}}.{name} td,.{name} th"
            f"{{padding-left:{step.padding}pt;padding-right:{step.padding}pt}}"
        )
        title = ""
        if caption.label or caption.title or remark:
            text = str(self.caption(caption)) + (
                f' <span class="aside-text">({escape(remark)})</span>' if remark else ""
            )
            more = f'<span class="aside-text" data-continued> ({escape(self.word(Word.CONTINUED))})</span>'
            title = f'<tr><th class="caption" colspan="{len(fitted.widths)}"{_id(caption)}>{text}{more}</th></tr>'
        columns = "".join(f'<col style="width:{width:.2f}pt">' for width in fitted.widths)
        return Markup(
            f'<table class="data {name}" data-table="{number}" style="width:{sum(fitted.widths):.2f}pt">'
            f"<colgroup>{columns}</colgroup><thead>{title}{rows.head()}</thead>"
            f"<tbody>{rows.body(set(self.cuts.get(number, ())))}</tbody></table>"
            # As the table's own border, it would be drawn at the foot of a page that the table leaves early.
            f'<div class="closing" style="width:{sum(fitted.widths):.2f}pt"></div>'
        )


def _introduces(block: Block, following: Sequence[Block]) -> bool:
    """A short paragraph before a table or figure is mostly about it, and stays on its page."""
    is_short = isinstance(block, blocks.Paragraph) and len(plain(block.text)) < 400
    return is_short and any(isinstance(b, blocks.Captioned) for b in following)


def _id(caption: Caption) -> Markup:
    return Markup(' id="{}"').format(caption.anchor) if caption.anchor else Markup("")


def _text_in(markup: str) -> str:
    return unescape(re.sub(r"<[^>]*>", "", markup))


def _orientations(items: Sequence[_Item]) -> list[bool]:
    """A wide table takes along the text that introduces it, and that which follows up to the next heading."""
    wide = [item.is_wide for item in items]
    for place in (place for place, item in enumerate(items) if item.is_wide):
        before = [n for n in range(place - 1, max(place - 6, -1), -1) if all(i.is_small for i in items[n:place])]
        headings = [n for n in before if items[n].is_heading]
        start = 0 if 0 in before else headings[0] if headings else min(before[:1], default=place)
        while start > 0 and items[start - 1].is_heading:
            start -= 1
        end = place + 1
        while end < len(items) and end < place + 6 and items[end].is_small and not items[end].is_heading:
            end += 1
        wide[start:end] = [True] * (end - start)
    return wide
