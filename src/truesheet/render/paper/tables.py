"""Writes the tables of a printed document, fitted to their room and with what their page breaks need."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from truesheet.document.blocks import Caption, Table
from truesheet.document.spans import Rich, join_spans
from truesheet.language.words import Word
from truesheet.render import templates
from truesheet.render.fonts import Metrics
from truesheet.render.markup import Html
from truesheet.render.paper.geometry import Paper
from truesheet.render.paper.pieces import Piece
from truesheet.render.paper.sections import Item
from truesheet.render.tables.fitting import DENSITIES, Fitted, Fitter
from truesheet.render.tables.measuring import POINTS_PER_MM, TextMeasurer
from truesheet.render.tables.merges import list_body_rows
from truesheet.render.tables.rows import Rows

# In millimetres: the gap between two halves.
_GUTTER = 8
# As in print.css, in points. A caption's measured width may be off by the share that follows.
_CAPTION_SIZE, _DOUBT = 9.2, 0.04
_HALVED_LIST = range(6, 61)


class _WidthRule(NamedTuple):
    """The CSS for a class that gives a width. A theme overrides it only with `!important`."""

    prefix: str
    text: str


_COLUMN_WIDTH = _WidthRule("column", ".data>colgroup>.{name}{{width:{width}}}")
_TABLE_WIDTH = _WidthRule("width", "table:where(.{name}),div:where(.{name}){{width:{width}!important}}")


class PaperTables:
    """A writer of one document's tables, which are numbered as they come."""

    def __init__(self, html: Html, metrics: Metrics, paper: Paper) -> None:
        self.html, self.metrics, self.paper = html, metrics, paper
        self.fitter, self.piece, self._count = Fitter(metrics, html.imprint.language), Piece(), 0
        # A document is written several times, and its tables are measured once. Each entry keeps its key's object.
        self._fitted: dict[tuple[int, float, bool], tuple[Table, list[Fitted]]] = {}
        self._rows: dict[int, Rows] = {}
        # By the number of a table, the rows that begin a page.
        self.cuts: dict[int, Sequence[int]] = {}
        # The same for those above which a sub-heading is repeated, and those that must begin a page.
        self.repeats: dict[int, Sequence[int]] = {}
        self.turns: dict[int, Sequence[int]] = {}
        # The tables whose head, for a trial, leaves room for a sub-heading.
        self.spaced: set[int] = set()
        # Those whose caption was written without "continued", and those of them that did run over a page break.
        self.taken_as_whole: set[int] = set()
        self.broken: set[int] = set()

    def restart(self) -> None:
        """Each time that a document is written, its tables get the same numbers."""
        self._count, self.taken_as_whole = 0, set()

    def make_items(self, table: Table, width: float, may_turn: bool) -> list[Item]:
        """A table that `may_turn` stands directly in a chapter, so it may also be laid out in pieces."""
        notes = templates.fill_template("notes", notes=table.notes, html=self.html) if table.notes else ""
        if halves := self._write_halves(table, width):
            title = Markup('<p class="caption"{}>{}</p>').format(
                _write_id(table.caption), self.html.write_caption(table.caption)
            )
            inner = title + Markup('<div class="halves"><div>{}</div><div>{}</div></div>').format(*halves) + notes
            return [Item(Markup('<div class="table short" data-origin="{}">{}</div>').format(table.origin, inner))]
        wide_room = self.paper.wide_text_width * POINTS_PER_MM if may_turn else None
        if (key := (id(table), width, may_turn)) not in self._fitted:
            self._fitted[key] = table, self.fitter.fit(table, width * POINTS_PER_MM, wide_room)
        parts, items, every = self._fitted[key][1], [], range(sum(map(len, table.groups)))
        for number, part in enumerate(parts, 1):
            caption = table.caption._replace(anchor=None) if number > 1 else table.caption
            remark = self.html.write_word(Word.PART_OF, number=number, count=len(parts)) if len(parts) > 1 else ""
            grid = self._count
            chosen = self.piece.choose_rows(grid, len(every), len(part.widths)) if may_turn else every
            inner = self._write_grid(part, caption, remark, chosen)
            inner += notes if number == len(parts) and chosen.stop == every.stop else ""
            style = Markup(' style="margin-top:0!important"' if chosen.start else "")
            markup = Markup('<div class="table" data-origin="{}"{}>{}</div>').format(table.origin, style, inner)
            items.append(Item(self.piece.mark(grid, markup), part.is_wide))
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
        table, density, number = fitted.table, fitted.density, self._count
        self._count += 1
        if id(fitted) not in self._rows:
            measurer = TextMeasurer(self.metrics, density.size, self.html.imprint.language)
            self._rows[id(fitted)] = Rows(table, self.html, measurer, density.padding / density.size, fitted)
        rows = self._rows[id(fitted)]
        chosen = range(len(rows.rows)) if chosen is None else chosen
        name = f"step{DENSITIES.index(density)}"
        self.html.rules[name] = (
            f".{name}{{font-size:{density.size}pt}}.{name} td,.{name} th"
            f"{{padding-left:{density.padding}pt;padding-right:{density.padding}pt}}"
        )
        has_caption = caption.label or caption.title or remark
        title = self._write_caption_row(fitted, caption, remark, number, bool(chosen.start)) if has_caption else ""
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

    def _write_caption_row(self, fitted: Fitted, caption: Caption, remark: str, number: int, is_later: bool) -> str:
        """The word "continued" is taken from the first page after the layout, where it could leave an empty line."""
        word, remark = f" ({self.html.write_word(Word.CONTINUED)})", f"({remark})" if remark else ""
        text = str(self.html.write_caption(caption))
        text += f' <span class="aside-text">{escape(remark)}</span>' if remark else ""
        whole = join_spans(filter(any, ((caption.label,), caption.title, (remark,))), " ")
        if is_later or number in self.broken or not self._may_add_line(whole, word, sum(fitted.widths)):
            text += f'<span class="aside-text"{"" if is_later else " data-continued"}>{escape(word)}</span>'
        else:
            self.taken_as_whole.add(number)
        return f'<tr><th class="caption" colspan="{len(fitted.widths)}"{_write_id(caption)}>{text}</th></tr>'

    def _may_add_line(self, caption: Rich, word: str, room: float) -> bool:
        count = TextMeasurer(self.metrics, _CAPTION_SIZE, self.html.imprint.language).count_lines
        return count((*caption, word), room * (1 - _DOUBT), True) > count(caption, room * (1 + _DOUBT), True)

    def _name_width(self, width: float, rule: _WidthRule) -> str:
        """Gives a class, since only elements without a style attribute share the styles that WeasyPrint works out."""
        name = f"{rule.prefix}{width:.2f}".replace(".", "-")
        self.html.rules[name] = rule.text.format(name=name, width=f"{width:.2f}pt")
        return name


def _write_id(caption: Caption) -> Markup:
    return Markup(' id="{}"').format(caption.anchor) if caption.anchor else Markup("")
