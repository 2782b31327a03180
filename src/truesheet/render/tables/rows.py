"""Writes the rows of a table. This is the inner loop of a build, so it is plain code rather than a template."""

import re
from collections.abc import Callable, Collection, Container, Iterable, Iterator
from html import escape
from itertools import accumulate, islice, pairwise

from truesheet.document.blocks import Cell, Table
from truesheet.document.spans import Picture, Rich, split_lines, to_plain
from truesheet.language.words import Word
from truesheet.render.markup import Html
from truesheet.render.tables.fitting import BULLET, SHORT_CODE, Fitted, is_bold, measure_figure_widths
from truesheet.render.tables.measuring import POINTS_PER_MM, TextMeasurer, measure_thumbnail_width
from truesheet.render.tables.merges import SpanningCell, find_spanning_cells, find_subheadings, list_body_rows
from truesheet.render.tables.ruling import find_edges, is_ruled

# A group of up to this many rows is not broken over pages. A longer one keeps its first and last few together.
_SHORT_GROUP, _SHORT_TABLE, _FEW = 12, 16, 3
# In em: a column with a longer text is set flush left.
_LONG_TEXT = 9
_STEPS_PER_EM = 40
# In characters: a row with a longer text may be broken over pages, or it would push the header off its own.
_ESSAY = 700
# The same in items.
_LONG_LIST = 20
# As in print.css: the height of a line in em, and in points what padding and rule add to a row.
_LINE, _ROW_SPACE = 1.2, 3.2


class Rows:
    """A writer of one table's rows as HTML.

    `padding` is that of a cell in em. `fitted` is given for print, and `extras` adds attributes and content.
    """

    def __init__(
        self,
        table: Table,
        html: Html,
        measurer: TextMeasurer,
        padding: float,
        fitted: Fitted | None = None,
        extras: Callable[[Cell], tuple[str, str]] | None = None,
    ) -> None:
        self.table, self.html, self.measurer, self.padding = table, html, measurer, padding
        self.fitted, self.extras = fitted, extras
        self.rows, self.figures = list_body_rows(table), measure_figure_widths(table, measurer)
        self.is_ruled = is_ruled(table)
        # By column, the class of a cell whose left line is not the usual one.
        self._lines = {**dict.fromkeys(find_edges(table), "edge"), 0: "outer"} if self.is_ruled else {}
        # A text across several columns says nothing about the alignment of one.
        across = {a.merge for row in self.rows for a, b in pairwise(row) if a.merge == b.merge and a.kind != "head"} - {
            0
        }
        columns = [[cell for cell in column if cell.merge not in across] for column in zip(*self.rows, strict=True)]
        self.is_left = [any(map(self._is_text, column)) for column in columns]
        kinds = [{cell.kind for cell in column} for column in columns]
        has_prose = any(is_left and "words" in own for is_left, own in zip(self.is_left, kinds, strict=True))
        for column, own in enumerate(kinds):
            self.is_left[column] |= (has_prose and own == {"words"}) or (not column and bool(own & {"words", "code"}))

    def _is_text(self, cell: Cell) -> bool:
        if cell.kind in ("words", "code"):
            return self.measurer.measure(cell.content) > _LONG_TEXT * self.measurer.size
        return cell.kind in ("id", "head", "list")

    def write_head(self) -> str:
        rows = find_spanning_cells(self.table.head)
        return "".join(f"<tr>{''.join(self._write_cell(spanning, 'col') for spanning in row)}</tr>" for row in rows)

    def write_body(
        self,
        cuts: Iterable[int] = (),
        repeats: Collection[int] = (),
        turns: Container[int] = (),
        chosen: range | None = None,
    ) -> str:
        """Merged values are repeated in the rows `cuts`, and sub-headings above `repeats`. `turns` begin a page."""
        chosen, subheadings = range(len(self.rows)) if chosen is None else chosen, find_subheadings(self.table)
        first, kinds = chosen.start, _list_row_kinds([len(group) for group in self.table.groups])
        rows = find_spanning_cells(self.rows[first : chosen.stop], {n - first for n in (*cuts, *subheadings, *repeats)})
        lines, subheading = [], [Rich(), *(text for place, text in subheadings.items() if place < first)][-1]
        heights = self._share_heights(rows, self.fitted) if self.fitted else {}
        for place, row, kind in zip(chosen, rows, islice(kinds, first, chosen.stop), strict=True):
            subheading = subheadings.get(place, subheading)
            number = f' data-row="{place}"' if self.fitted else ""
            number += " data-under" if number and subheading and place not in subheadings else ""
            if any(_is_essay(spanning.cell) for spanning in row):
                kind = f"{kind.replace('keep', '')} tall".strip()
            if place in turns:
                kind = f"{kind.replace('keep', '')} new-page".strip()
            if subheading and (place in subheadings or place in repeats):
                lines.append(self._write_subheading(subheading, kind, number, is_repeated=place not in subheadings))
                kind = "keep tall" if "tall" in kind else "keep"
            elif place in subheadings and not self.fitted:
                lines.append('<tr class="subheading" hidden></tr>')
            if height := heights.get(place - first):
                number += f' style="height:{height:.1f}pt"'
            cells = "".join([self._write_cell(spanning, "row") for spanning in row])
            lines.append(f'<tr class="{kind}"{number}>{cells}</tr>' if kind else f"<tr{number}>{cells}</tr>")
        return "\n".join(lines)

    def _share_heights(self, rows: list[list[SpanningCell]], fitted: Fitted) -> dict[int, float]:
        """In points, for the rows beside a merged cell that is higher than they. WeasyPrint would stretch the last."""
        heights: dict[int, float] = {}
        line = _LINE * self.measurer.size
        for top, (cell, column, columns, count) in ((n, each) for n, row in enumerate(rows) for each in row):
            if count == 1 or cell.kind == "number" or _is_essay(cell):
                continue
            room = sum(fitted.widths[column : column + columns]) - 2 * fitted.density.padding
            room -= BULLET * self.measurer.size * (cell.kind == "list")
            needs = [line * self.measurer.count_lines(cell.content, room, is_bold(cell))] if self._wraps(cell) else []
            pictures = (span for span in cell.content if isinstance(span, Picture))
            needs += (measure_thumbnail_width(each) * each.height / each.width * POINTS_PER_MM for each in pictures)
            if (share := (max(needs, default=0) + _ROW_SPACE) / count) > line + _ROW_SPACE:
                heights |= {place: max(share, heights.get(place, 0)) for place in range(top, top + count)}
        # Where a merged cell ends, a row with a height would become as high as all of it. Without, it gets the rest.
        ends = {top + each.rows - 1 for top, row in enumerate(rows) for each in row if each.rows > 1}
        return {place: height for place, height in heights.items() if place not in ends}

    def write_longest_subheading(self) -> str:
        return self._write_subheading(max(self.table.subheadings, key=self.measurer.measure), "start", "", True)

    def _write_subheading(self, text: Rich, kind: str, attributes: str, is_repeated: bool) -> str:
        classes = " ".join(["subheading", *(name for name in kind.split() if name != "tall")])
        more = (
            f' <span class="aside-text">({escape(self.html.write_word(Word.CONTINUED))})</span>' if is_repeated else ""
        )
        # In a PDF, the heading of a column would also head the rows of the other groups.
        cell = f'<th scope="{"row" if self.fitted else "col"}" colspan="{len(self.rows[0])}" class="left wraps outer">'
        return f'<tr class="{classes}"{attributes}>{cell}<span>{self.html.write_inline(text)}{more}</span></th></tr>'

    def write_footer(self) -> str:
        """Its rows stay on the page of the last one above."""
        lines = []
        for place, row in enumerate(find_spanning_cells(self.table.footer)):
            is_sum = any(spanning.cell.kind == "number" for spanning in row)
            classes = " ".join(["footer", "keep", *["start"] * (not place), *["sum"] * is_sum])
            lines.append(f'<tr class="{classes}">{"".join(self._write_cell(each, "row") for each in row)}</tr>')
        return "".join(lines)

    def _write_cell(self, spanning: SpanningCell, scope: str) -> str:
        cell, column = spanning.cell, spanning.column
        classes = (
            [self._shift(cell, column)]
            if cell.kind == "number" and spanning.columns == 1
            else self._list_classes(spanning, scope)
        )
        if column in self._lines:
            classes.append(self._lines[column])
        attributes, more = self.extras(cell) if self.extras and scope == "row" else ("", "")
        if names := " ".join(classes).strip():
            attributes += f' class="{names}"'
        if spanning.columns > 1:
            attributes += f' colspan="{spanning.columns}"'
        if spanning.rows > 1:
            attributes += f' rowspan="{spanning.rows}"'
        if cell.remark:
            attributes += f' data-finding title="{escape(cell.remark)}"'
        if cell.anchor:
            attributes += f' {self.html.row_anchor}="{cell.anchor}"'
        if cell.content and (scope == "col" or cell.kind in ("id", "head")):
            return f'<th scope="{scope}"{attributes}>{self._write_content(cell)}{more}</th>'
        return f"<td{attributes}>{self._write_content(cell)}{more}</td>"

    def _write_content(self, cell: Cell) -> str:
        if cell.kind == "number":
            return self.html.write_inline(cell.content)
        if cell.kind == "list":
            items = (self._write_content(Cell(item, "words")) for item in split_lines(cell.content))
            return f"<ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>"
        pieces = []
        for span in cell.content:
            if isinstance(span, Picture):
                pieces.append(str(self.html.write_picture(span, f"width:{measure_thumbnail_width(span):.1f}mm")))
            elif cell.kind == "code" and isinstance(span, str) and self._wraps(cell):
                pieces.append(re.sub(r"\S*[^\w\s]\S+", r'<span class="whole">\g<0></span>', escape(span, False)))
            else:
                pieces.append(self.html.write_inline((span,)))
        return "".join(pieces)

    def _wraps(self, cell: Cell) -> bool:
        if cell.kind == "code":
            return self.measurer.measure(cell.content) > SHORT_CODE * self.measurer.size
        return cell.kind in ("head", "words", "list")

    def _list_classes(self, spanning: SpanningCell, scope: str) -> list[str]:
        cell, column = spanning.cell, spanning.column
        classes: list[str] = [cell.kind] if cell.kind in ("unit", "symbol", "id") else []
        is_left = bool(self.is_left) and all(self.is_left[column : column + spanning.columns])
        if cell.alignment:
            classes += [cell.alignment] if cell.alignment != "center" else []
        elif (
            is_left
            or (scope == "row" and cell.kind in ("head", "list"))
            or (spanning.column == 0 and spanning.columns == self.table.stub and self.is_left[:1] == [True])
        ):
            classes.append("left")
        elif scope == "col" and spanning.columns > 1:
            classes.append("over")
        if self._wraps(cell):
            classes.append("wraps")
            # Hyphens are for the words that would not fit without.
            if self.fitted and cell.kind != "code":
                room = sum(self.fitted.widths[column : column + spanning.columns]) - 2 * self.fitted.density.padding
                room -= BULLET * self.measurer.size * (cell.kind == "list")
                classes += ["tight"] * (self.measurer.measure_longest(cell.content, is_bold(cell), False) > room)
        return classes

    def _shift(self, cell: Cell, column: int) -> str:
        """A centred number is padded on one side until its decimal sign stands under the others."""
        (before, after), content, measurer = self.figures[column], cell.content, self.measurer
        shift = (
            before - measurer.measure(content[:1]) - after + (measurer.measure(content[1:]) if len(content) > 1 else 0)
        )
        steps = round(shift / measurer.size * _STEPS_PER_EM / 1.02)
        if not steps:
            return ""
        side = "left" if steps > 0 else "right"
        padding = round(self.padding * _STEPS_PER_EM) + abs(steps)
        name = f"{side[0]}{padding}"
        self.html.rules[name] = f".data td.{name}{{padding-{side}:{padding / _STEPS_PER_EM}em!important}}"
        return name


def _is_essay(cell: Cell) -> bool:
    if cell.kind == "list" and len(split_lines(cell.content)) > _LONG_LIST:
        return True
    return cell.kind in ("words", "list") and len(to_plain(cell.content)) > _ESSAY


def _list_row_kinds(sizes: list[int]) -> Iterator[str]:
    """`start` begins a group. `keep` stays on the page of the row before."""
    total, longest = sum(sizes), max(sizes, default=0)
    for end, size in zip(accumulate(sizes), sizes, strict=True):
        for place in range(size):
            row = end - size + place
            is_kept = place and (size <= _SHORT_GROUP or place < _FEW or size - place < _FEW)
            is_kept = is_kept or (row and (total <= _SHORT_TABLE or row in (1, total - 1)))
            yield " ".join(["start"] * (not row or (not place and longest > 1)) + ["keep"] * bool(is_kept))
