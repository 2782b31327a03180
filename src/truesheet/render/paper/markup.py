"""Writes the HTML that is laid out as pages."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from html import escape, unescape
from itertools import groupby

from markupsafe import Markup

from truesheet.document import blocks
from truesheet.document.blocks import Block, Table
from truesheet.document.layout import PageBreak
from truesheet.document.spans import Link, Picture, Rich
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
from truesheet.render.paper.sections import Item, choose_orientations, introduces, split_at_page_breaks
from truesheet.render.paper.tables import PaperTables
from truesheet.render.styles import make_palette

# In millimetres: what a list or a note takes from the width of a table in it.
_NESTING = 16
_PHOTO_SUFFIXES = (".png", ".jpg", ".jpeg")


class PaperHtml(Html):
    """A writer of the HTML that is laid out as pages.

    `pages` is None on a datasheet. With `digits`, they are not known yet, and zeros are printed.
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
        self.tables = PaperTables(self, self.metrics, self.paper)
        # WeasyPrint works out all styles anew for each element with an id. Only a theme's CSS could miss one.
        self.row_anchor = "id" if "print.css" in theme.files else "data-anchor"
        # An archived file must not change.
        self.has_live_forms = not (run.is_press or (run.variant or "").startswith("pdf/a"))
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
        self._ink = make_palette(theme)["text"]
        # The blocks that stand directly in the column that is being written.
        self._column: Sequence[Block] = ()

    @property
    def room(self) -> float:
        return self.paper.text_width * self.share / 100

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
        sections = split_at_page_breaks(content)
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
        items = [Item(opening, is_small=True, is_heading=True)] if opening else []
        for place, block in enumerate(content):
            if introduces(block, content[place + 1 : place + 2]):
                items.append(
                    Item(Markup('<div class="lead-in">{}</div>').format(self.write_block(block)), is_small=True)
                )
            elif isinstance(block, Table):
                items += self.tables.make_items(block, self.paper.text_width, self.pages is not None)
            else:
                items.append(Item(self.write_block(block), False, block.is_prose, isinstance(block, blocks.Heading)))
        runs = groupby(zip(items, choose_orientations(items), strict=True), key=lambda pair: pair[1])
        joined = ((is_wide, Markup("\n").join(item.markup for item, _ in run)) for is_wide, run in runs)
        return Markup("").join(self.tables.piece.mark_wide(m) if wide else m for wide, m in joined)

    def write_column(self, content: Sequence[Block], share: float) -> Markup:
        outer, self._column = self._column, content
        markup, self._column = super().write_column(content, share), outer
        return markup

    def measure_card_leads(self, headings: Sequence[Rich], texts: Sequence[Rich], width: float) -> float:
        return measure_leads(headings, texts, width, self.metrics, self.imprint.language)

    def write_table(self, table: Table) -> Markup:
        width = self.room - (0 if any(table is block for block in self._column) else _NESTING)
        return Markup("").join(item.markup for item in self.tables.make_items(table, width, False))


def _extract_text(markup: str) -> str:
    return unescape(re.sub(r"<[^>]*>", "", markup))
