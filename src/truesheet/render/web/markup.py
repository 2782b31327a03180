"""Writes the HTML of a web page."""

import json
from collections.abc import Callable, Sequence
from html import escape
from urllib.parse import quote

from markupsafe import Markup

from truesheet.document import blocks
from truesheet.document.blocks import Cell, Table
from truesheet.document.spans import Link, Picture, Place, to_plain
from truesheet.language.words import FORM_WORDS, Word
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.fonts import load_metrics
from truesheet.render.jobs import Site
from truesheet.render.markup import Html
from truesheet.render.tables.measuring import TextMeasurer
from truesheet.render.tables.rows import Rows
from truesheet.render.web.assets import list_block_scripts
from truesheet.render.web.pictures import WebPictures

# The padding of a cell in web.css, in em.
_PADDING = 0.6
# In characters: a longer text gets a wider column, or on a phone it would have a word on each line.
_LONG_TEXT = 60
# A screen is farther from the eye than a page, so drawings are larger on it.
_ENLARGED = 1.25
# The widest that layout.web.css lets columns and pictures be, in CSS millimetres.
_WIDEST = 288


class WebHtml(Html):
    """A writer of the HTML of one web page."""

    medium = "web"
    enlargement = _ENLARGED

    def __init__(self, site: Site, theme: Theme, page: str) -> None:
        super().__init__(site.imprint, theme)
        self.site, self.page, self.root = site, page, "../" * page.count("/")
        self._measurer = TextMeasurer(load_metrics(theme), 8.5, site.imprint.language)
        self._tables = 0
        self._forms: list[str] = []
        self.pictures = WebPictures(self.root, theme)
        # What the blocks of this page asked for, in the order in which it is loaded.
        self.scripts: list[str] = []

    def use_scripts(self, *names: str) -> str:
        """Has this page load these files of theme/scripts/, after site.js. Gives nothing for a template to print."""
        for name in names:
            if name not in list_block_scripts():
                raise LookupError(f"there is no script {name}.js")
            if name not in self.scripts:
                self.scripts.append(name)
        return ""

    @property
    def room(self) -> float:
        return _WIDEST * self.share / 100

    def write_cropped_style(self, width: float, height: float) -> str:
        return f"width:{width:.1f}mm;aspect-ratio:{width / height:.3f}"

    def write_form(self, caller: Callable[[], Markup]) -> Markup:
        """For a {% call %} around markup that a theme's own templates could not write, such as a <select>."""
        self._forms.append(str(form := caller().strip()))
        return form

    def list_form_words(self) -> dict[str, str]:
        """For the scripts of calculators and configurators, by the words' names."""
        shared = (Word.MET, Word.NOT_MET, Word.NO_ROW_FOUND, Word.WARNING, Word.CANDIDATES_PASSING, Word.DEFAULT)
        shared_by_codes = (Word.VALID, Word.ON_REQUEST, Word.INVALID, Word.OR)
        return {word.name: self.words[word.english] for word in (*FORM_WORDS, *shared, *shared_by_codes)}

    def find_file(self, path: str) -> str | None:
        """The address of a file of this language, unless it is not built."""
        return None if path in self.site.absent else self.root + quote(path)

    def find_address(self, place: Place) -> str | None:
        anchor = f"#{place.anchor}" if place.anchor else ""
        if anchor and place.page in (None, self.page):
            return anchor
        file = self.find_file(f"{place.page}.html")
        return file and file + anchor

    def write_link(self, link: Link) -> str:
        address = link.target if isinstance(link.target, str) else self.find_address(link.target)
        text = self.write_inline(link.children)
        return f'<a href="{escape(address)}">{text}</a>' if address else text

    def write_picture(self, picture: Picture, style: str, width: float | None = None) -> Markup:
        return self.pictures.write(picture, style, width)

    def write_figure_style(self, figure: blocks.Figure) -> str:
        if figure.share and self.share < 100:
            return f"width:{self.room * figure.share / 100:.1f}mm"
        return f"width:{(1.8 * figure.share if figure.share else figure.picture.width) * _ENLARGED:.1f}mm"

    def write_formula(self, formula: blocks.MathPiece) -> Markup:
        return Markup('<math displaystyle="true" alttext="{}">{}</math>').format(formula.text, Markup(formula.mathml))

    def write_table(self, table: Table) -> Markup:
        self._tables += 1
        rows = Rows(table, self, self._measurer, _PADDING, extras=self._write_extras)
        return templates.fill_template(
            "web/table_frame",
            table=table,
            html=self,
            name=to_plain((table.caption.label, " ", *table.caption.title)).strip()
            or self.write_word(Word.TABLE, number=self._tables),
            facets=_write_facets(table.facets) if table.facets else "",
            is_ruled=rows.is_ruled,
            head=Markup(rows.write_head()),
            body=Markup(rows.write_body()),
            footer=Markup(rows.write_footer()),
            notes=templates.fill_template("notes", notes=table.notes, html=self) if table.notes else "",
        )

    def _write_extras(self, cell: Cell) -> tuple[str, str]:
        """The values to sort and filter by, the mark of a long text, and for a product the link to its PDF."""
        if cell.extent:
            source = f' data-source="{_write_extent(*cell.source_extent)}"' if cell.source_extent else ""
            return f' data-v="{_write_extent(*cell.extent)}"{source}', ""
        if cell.kind == "words" and len(to_plain(cell.content)) > _LONG_TEXT:
            return " data-long", ""
        link = cell.content[0] if cell.kind == "id" and cell.content else None
        place = link.target if isinstance(link, Link) else None
        if isinstance(place, Place) and not place.anchor and (address := self.find_file(f"{place.page}.pdf")):
            label = escape(f"{self.write_word(Word.DOWNLOAD_PDF)}: {to_plain(cell.content)}")
            return "", f'<a class="pdf" href="{address}" aria-label="{label}"></a>'
        return "", ""

    def fill_frame(self, name: str, **values: object) -> Markup:
        images = {path: f"{self.root}assets/{path}" for path in self.theme.files}
        values = {**self.list_shared_values(), "images": images, **values}
        addresses = {*images.values(), *self.pictures.list_addresses()}
        return templates.fill_frame(self.theme, name, addresses, self._forms, **values)


def _write_extent(low: float, high: float) -> str:
    return f"{low:.15g}" if low == high else f"{low!r} {high!r}"


def _write_facets(facets: Sequence[blocks.Facet]) -> str:
    data = [(name, units and units._asdict()) for name, units in facets]
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))
