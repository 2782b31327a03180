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
from truesheet.document.layout import PageBreak, SideBySide
from truesheet.document.spans import Link, Picture, Rich, to_plain
from truesheet.language.words import Word
from truesheet.model.figure import LABEL, SVG
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.fonts import load_metrics
from truesheet.render.jobs import UNKNOWN_PAGE, PrintRun, make_side_anchor
from truesheet.render.markup import Html
from truesheet.render.paper.cards import measure_leads
from truesheet.render.paper.drawings.photos import PlacedPhoto
from truesheet.render.paper.drawings.placing import PlacedDrawing, PlacedForm, PlacedFormula
from truesheet.render.paper.formulas import draw, make_form, write_searchable_text
from truesheet.render.paper.geometry import measure_paper
from truesheet.render.paper.pieces import Piece
from truesheet.render.styles import make_palette
from truesheet.render.tables.fitting import DENSITIES, Fitted, Fitter
from truesheet.render.tables.measuring import POINTS_PER_MM, TextMeasurer
from truesheet.render.tables.merges import list_body_rows
from truesheet.render.tables.rows import Rows

# In millimetres: what a list or a note takes from the width of a table in it, and the gap between two halves.
_NESTING, _GUTTER = 16, 8
_PHOTO_SUFFIXES = (".png", ".jpg", ".jpeg")
_HALVED_LIST = range(6, 61)


class _WidthRule(NamedTuple):
    """The CSS for a class that gives a width. A theme overrides it only with `!important`."""

    prefix: str
    text: str


_COLUMN_WIDTH = _WidthRule("column", ".data>colgroup>.{name}{{width:{width}}}")
_TABLE_WIDTH = _WidthRule("width", "table:where(.{name}),div:where(.{name}){{width:{width}!important}}")


class _Item(NamedTuple):
    """The markup of a block, not yet placed. `is_small` ones follow a table onto a page that lies on its side."""

    markup: Markup
    is_wide: bool = False
    is_small: bool = False
    is_heading: bool = False


class PaperHtml(Html):
    """A writer of the HTML that is laid out as pages.

    `pages` is None on a datasheet. With `digits`, they are not known yet, and zeros are printed.
    `cuts` holds, by the number of a table, the rows that begin a page.
    """

    medium = "paper"

    def __init__(
        self,
        run: PrintRun,
        theme: Theme,
        pages: Mapping[str, int] | None = None,
        digits: Mapping[str, int] | None = None,
    ) -> None:
        super().__init__(run.imprint, theme)
        self.pages, self.paper, self.metrics = pages, measure_paper(theme), load_metrics(theme)
        self._is_press, self._digits = run.is_press, digits
        # Whether a page number was printed elsewhere than at the end of a link, where it can be filled in later.
        self.has_loose_numbers = False
        self.piece = Piece()
        # WeasyPrint works out all styles anew for each element with an id. Only a theme's CSS could miss one.
        self.row_anchor = "id" if "print.css" in theme.files else "data-anchor"
        # A document is written several times, and its tables are measured once. Each entry keeps its key's object.
        self._fitted: dict[tuple[int, float, bool], tuple[Table, list[Fitted]]] = {}
        self._rows: dict[int, Rows] = {}
        # An archived file must not change.
        self.has_live_forms = not (run.is_press or (run.variant or "").startswith("pdf/a"))
        self.fitter = Fitter(self.metrics, run.imprint.language)
        self.cuts: dict[int, Sequence[int]] = {}
        # The same for those above which a sub-heading is repeated, and those that must begin a page.
        self.repeats: dict[int, Sequence[int]] = {}
        self.turns: dict[int, Sequence[int]] = {}
        # The tables whose head, for a trial, leaves room for a sub-heading.
        self.spaced: set[int] = set()
        self.assets: dict[str, tuple[str, bytes]] = {}
        # By address, the characters that a picture needs and no font has.
        self.undrawable: dict[str, list[str]] = {}
        # By address. A theme's templates and CSS may show its own.
        self.drawings: dict[str, PlacedForm] = {
            path: PlacedDrawing(svg, theme) for path, svg in theme.files.items() if path.lower().endswith(".svg")
        }
        self.photos = {
            path: self._place_photo(photo)
            for path, photo in theme.files.items()
            if path.lower().endswith(_PHOTO_SUFFIXES)
        }
        # By address, the source of each picture that has one.
        self.files = {path: f"{theme.folder}/{path}" for path in theme.files}
        self._tables, self._ink = 0, make_palette(theme)["text"]
        # The blocks that stand directly in the column that is being written.
        self._column: Sequence[Block] = ()

    @property
    def room(self) -> float:
        return self.paper.text_width * self.share / 100

    def forget_tables(self) -> None:
        """Each time that a document is written, its tables get the same numbers."""
        self._tables = 0

    def write_link(self, link: Link) -> str:
        text, target = self.write_inline(link.children), link.target
        if isinstance(target, str):
            return f'<a href="{escape(target)}">{text}</a>'
        if target.anchor is None or (target.page and self.pages is None):
            return text
        if not link.page_word or self.pages is None:
            return f'<a href="#{target.anchor}">{text}</a>'
        page = f"{escape(link.page_word)}\u00a0{self._find_page_number(target.anchor)}"
        cites = "" if self._digits is None else f' data-cites="{page}"'
        return f'<a href="#{target.anchor}"{cites}>{text}, {page}</a>'

    def write_page_number(self, anchor: str) -> str:
        self.has_loose_numbers = True
        return self._find_page_number(anchor)

    def _find_page_number(self, anchor: str) -> str:
        if self._digits and anchor in self._digits:
            return "0" * self._digits[anchor]
        return str((self.pages or {}).get(anchor, UNKNOWN_PAGE))

    def write_picture(self, picture: Picture, style: str, width: float | None = None) -> Markup:
        is_drawing = picture.media_type == SVG
        letters = _extract_text(b"".join(LABEL.findall(picture.content)).decode()) if is_drawing else ""
        address = self._add_asset(picture.media_type, picture.content, self.metrics.find_missing(letters))
        self.files.setdefault(address, picture.file)
        if is_drawing:
            self.drawings.setdefault(address, PlacedDrawing(picture.content, self.theme))
        elif address not in self.photos:
            self.photos[address] = self._place_photo(picture.content)
        return Markup('<img src="{}" alt="{}" style="{}">').format(address, picture.description, style)

    def _place_photo(self, original: bytes) -> PlacedPhoto:
        if not self._is_press:
            return PlacedPhoto(original)
        from truesheet.render.press.photos import PressPhoto

        return PressPhoto(original, self.theme)

    def write_figure_style(self, figure: blocks.Figure) -> str:
        picture, room = figure.picture, self.room
        width = room * figure.share / 100 if figure.share else min(picture.width, room)
        tallest = self.paper.text_height * (0.8 if self.pages is not None else 0.7)
        return f"width:{min(width, tallest * picture.width / picture.height):.1f}mm"

    def write_formula(self, formula: blocks.MathPiece) -> Markup:
        missing = self.metrics.find_missing(_extract_text(formula.mathml))
        drawn, text = draw(formula.mathml, self._ink, self.theme), write_searchable_text(formula, self.theme)
        style = f"width:{drawn.width:.3f}em;vertical-align:{-drawn.depth:.3f}em"
        id_ = hashlib.sha256(f"{formula.mathml}\n{text}".encode()).hexdigest()[:20]
        if (address := f"formula/{id_}") not in self.drawings:
            self.drawings[address] = PlacedFormula(id_, make_form(drawn, text), *drawn.box[2:])
            self.undrawable[address] = missing
        return Markup('<img class="math" src="{}" alt="{}" style="{}">').format(address, formula.text, style)

    def _add_asset(self, media_type: str, content: bytes, missing: list[str]) -> str:
        address = f"picture/{hashlib.sha256(content).hexdigest()[:20]}"
        self.assets[address], self.undrawable[address] = (media_type, content), missing
        return address

    def fill_frame(self, name: str, **values: object) -> Markup:
        images = {path: path for path in self.theme.files}
        # A template may do anything with a title.
        self.has_loose_numbers |= " data-cites=" in str(values.get("title"))
        values = {**self.list_shared_values(), "images": images, **values}
        return templates.fill_frame(self.theme, name, {*images, *self.assets, *self.drawings}, **values)

    def write_flow(self, content: Sequence[Block], opening: Markup | None = None) -> Markup:
        """The blocks, with the wide tables on pages that lie on their side."""
        sections = _split_at_page_breaks(content)
        return Markup("").join(
            self._write_section(section, self._write_page_break(start) if place else opening)
            for place, (start, section) in enumerate(sections)
        )

    def _write_page_break(self, start: PageBreak) -> Markup:
        """A chapter does not know its page numbers, so the side is seen to when the catalog is put together."""
        if start.side is None:
            return Markup('<div class="page-break"></div>')
        if self.pages is None:
            return Markup('<div class="page-break to-{}"></div>').format(start.side)
        return Markup('<div class="page-break" id="{}"></div>').format(make_side_anchor(start.side, start.origin))

    def _write_section(self, content: Sequence[Block], opening: Markup | None) -> Markup:
        items = [_Item(opening, is_small=True, is_heading=True)] if opening else []
        for place, block in enumerate(content):
            if _introduces(block, content[place + 1 : place + 2]):
                items.append(
                    _Item(Markup('<div class="lead-in">{}</div>').format(self.write_block(block)), is_small=True)
                )
            elif isinstance(block, Table):
                items += self._make_table_items(block, self.paper.text_width, self.pages is not None)
            else:
                items.append(_Item(self.write_block(block), False, block.is_prose, isinstance(block, blocks.Heading)))
        runs = groupby(zip(items, _choose_orientations(items), strict=True), key=lambda pair: pair[1])
        joined = ((is_wide, Markup("\n").join(item.markup for item, _ in run)) for is_wide, run in runs)
        return Markup("").join(self.piece.mark_wide(m) if wide else m for wide, m in joined)

    def write_column(self, content: Sequence[Block], share: float) -> Markup:
        outer, self._column = self._column, content
        markup, self._column = super().write_column(content, share), outer
        return markup

    def measure_card_leads(self, headings: Sequence[Rich], texts: Sequence[Rich], width: float) -> float:
        return measure_leads(headings, texts, width, self.fitter.metrics, self.fitter.language)

    def write_table(self, table: Table) -> Markup:
        width = self.room - (0 if any(table is block for block in self._column) else _NESTING)
        return Markup("").join(item.markup for item in self._make_table_items(table, width, False))

    def _make_table_items(self, table: Table, width: float, may_turn: bool) -> list[_Item]:
        """A table that `may_turn` stands directly in a chapter, so it may also be laid out in pieces."""
        notes = templates.fill_template("notes", notes=table.notes, html=self) if table.notes else ""
        if halves := self._write_halves(table, width):
            title = Markup('<p class="caption"{}>{}</p>').format(
                _write_id(table.caption), self.write_caption(table.caption)
            )
            inner = title + Markup('<div class="halves"><div>{}</div><div>{}</div></div>').format(*halves) + notes
            return [_Item(Markup('<div class="table short" data-origin="{}">{}</div>').format(table.origin, inner))]
        wide_room = self.paper.wide_text_width * POINTS_PER_MM if may_turn else None
        if (key := (id(table), width, may_turn)) not in self._fitted:
            self._fitted[key] = table, self.fitter.fit(table, width * POINTS_PER_MM, wide_room)
        parts, items, every = self._fitted[key][1], [], range(sum(map(len, table.groups)))
        for number, part in enumerate(parts, 1):
            caption = table.caption._replace(anchor=None) if number > 1 else table.caption
            remark = self.write_word(Word.PART_OF, number=number, count=len(parts)) if len(parts) > 1 else ""
            grid = self._tables
            chosen = self.piece.choose_rows(grid, len(every), len(part.widths)) if may_turn else every
            inner = self._write_grid(part, caption, remark, chosen)
            inner += notes if number == len(parts) and chosen.stop == every.stop else ""
            style = Markup(' style="margin-top:0!important"' if chosen.start else "")
            markup = Markup('<div class="table" data-origin="{}"{}>{}</div>').format(table.origin, style, inner)
            items.append(_Item(self.piece.mark(grid, markup), part.is_wide))
        return items

    def _write_halves(self, table: Table, width: float) -> list[Markup] | None:
        rows = list_body_rows(table)
        if not table.is_list or table.footer or len(rows) not in _HALVED_LIST:
            return None
        fitted = self.fitter.fit_within(table, (width - _GUTTER) / 2 * POINTS_PER_MM, DENSITIES[:2], fills=True)
        middle = (len(rows) + 1) // 2
        halves = (replace(table, groups=(tuple(half),)) for half in (rows[:middle], rows[middle:]))
        return (
            [self._write_grid(fitted._replace(table=half), Caption(None, "", ())) for half in halves]
            if fitted
            else None
        )

    def _write_grid(self, fitted: Fitted, caption: Caption, remark: str = "", chosen: range | None = None) -> Markup:
        """`chosen` are the rows of this piece."""
        table, density, number = fitted.table, fitted.density, self._tables
        self._tables += 1
        if id(fitted) not in self._rows:
            measurer = TextMeasurer(self.metrics, density.size, self.imprint.language)
            self._rows[id(fitted)] = Rows(table, self, measurer, density.padding / density.size, fitted)
        rows = self._rows[id(fitted)]
        chosen = range(len(rows.rows)) if chosen is None else chosen
        name = f"step{DENSITIES.index(density)}"
        self.rules[name] = (
            f".{name}{{font-size:{density.size}pt}}.{name} td,.{name} th"
            f"{{padding-left:{density.padding}pt;padding-right:{density.padding}pt}}"
        )
        title = ""
        if caption.label or caption.title or remark:
            text = str(self.write_caption(caption)) + (
                f' <span class="aside-text">({escape(remark)})</span>' if remark else ""
            )
            word, at_first = escape(self.write_word(Word.CONTINUED)), "" if chosen.start else " data-continued"
            more = f'<span class="aside-text"{at_first}> ({word})</span>'
            title = f'<tr><th class="caption" colspan="{len(fitted.widths)}"{_write_id(caption)}>{text}{more}</th></tr>'
        head = rows.write_head() + (rows.write_longest_subheading() if number in self.spaced else "")
        cuts, repeats, turns = (each.get(number, ()) for each in (self.cuts, self.repeats, self.turns))
        body, has_end = rows.write_body(cuts, repeats, turns, chosen), chosen.stop == len(rows.rows)
        columns = "".join(f'<col class="{self._name_width(width, _COLUMN_WIDTH)}">' for width in fitted.widths)
        size = self._name_width(sum(fitted.widths), _TABLE_WIDTH)
        return Markup(
            f'<table class="data {name}{" ruled" * rows.is_ruled} {size}" data-table="{number}">'
            f"<colgroup>{columns}</colgroup><thead>{title}{head}</thead>"
            f"<tbody>{body}{rows.write_footer() if has_end else ''}</tbody></table>"
            # As the table's own border, it would be drawn at the foot of a page that the table leaves early.
            + f'<div class="closing {size}"></div>'
            * has_end
        )

    def _name_width(self, width: float, rule: _WidthRule) -> str:
        """Gives a class, since only elements without a style attribute share the styles that WeasyPrint works out."""
        name = f"{rule.prefix}{width:.2f}".replace(".", "-")
        self.rules[name] = rule.text.format(name=name, width=f"{width:.2f}pt")
        return name


def _split_at_page_breaks(content: Sequence[Block]) -> list[tuple[PageBreak, list[Block]]]:
    """A break with nothing before or after it would make an empty page, so several in a row are one."""
    sections: list[tuple[PageBreak, list[Block]]] = [(PageBreak(0, None), [])]
    for block in content:
        if not isinstance(block, PageBreak):
            sections[-1][1].append(block)
        elif sections[-1][1]:
            sections.append((block, []))
        elif block.side:
            sections[-1] = (block, [])
    return sections if sections[-1][1] or len(sections) == 1 else sections[:-1]


def _introduces(block: Block, following: Sequence[Block]) -> bool:
    """A short paragraph before a table or figure is mostly about it, and stays on its page."""
    is_short = isinstance(block, blocks.Paragraph) and len(to_plain(block.text)) < 400
    return is_short and any(isinstance(b, blocks.Captioned | SideBySide) for b in following)


def _write_id(caption: Caption) -> Markup:
    return Markup(' id="{}"').format(caption.anchor) if caption.anchor else Markup("")


def _extract_text(markup: str) -> str:
    return unescape(re.sub(r"<[^>]*>", "", markup))


def _choose_orientations(items: Sequence[_Item]) -> list[bool]:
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
