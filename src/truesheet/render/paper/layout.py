"""Lays a document out, and again where a page break has cut a merged cell or left a last page nearly empty."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from truesheet import limits
from truesheet.render.paper import boxes, engine
from truesheet.render.paper.markup import PaperHtml

_ROUNDS = 4
# A last page that is filled less than this is saved if it can be.
_NEARLY_EMPTY = 0.2
_SNUG = (
    "html{line-height:1.28}body .data td,body .data th{padding-top:.8pt;padding-bottom:.8pt}body h2{margin-top:4.5mm}"
    "body .data{line-height:1.12}body .table,body .working,body .form,body figure{margin-top:3mm;margin-bottom:3mm}"
)


class LaidOutDocument(NamedTuple):
    """A document that WeasyPrint has laid out, with its HTML, its survey and what was logged."""

    source: str
    options: Mapping[str, object]
    document: Any
    survey: boxes.Survey
    log: list[str]


def lay_out(write: Callable[[], str], html: PaperHtml, variant: str | None, may_tighten: bool) -> LaidOutDocument:
    """`write` gives the document, as `html` would now write it."""
    laid_out = _lay_out_with_whole_cells(write, html, variant)
    if may_tighten and len(laid_out.survey.pages) > 1 and _measure_fill(laid_out.survey.pages[-1]) < _NEARLY_EMPTY:
        html.cuts, html.rules["snug"] = {}, _SNUG
        snug = _lay_out_with_whole_cells(write, html, variant)
        return snug if len(snug.survey.pages) < len(laid_out.survey.pages) else laid_out
    return laid_out


def _lay_out_with_whole_cells(write: Callable[[], str], html: PaperHtml, variant: str | None) -> LaidOutDocument:
    setter, html.repeats, html.turns = engine.load_engine(html.theme), {}, {}
    for attempt in range(_ROUNDS + 1):
        source = write()
        has_fields = html.has_live_forms and ("<input" in source or "<textarea" in source)
        options = {"pdf_variant": variant, "pdf_forms": has_fields}
        with engine.capture_log() as log:
            placed = html.drawings | html.photos
            document = setter.lay_out(source, "".join(html.rules.values()), html.assets, options, placed)
        survey = boxes.survey(document)
        # Each repeated sub-heading would move all later breaks. So a long table is tried with room for one on each
        # page, and then keeps those breaks.
        spaced, html.spaced = html.spaced, {n for n, rows in survey.continued.items() if len(rows) > 2 and not attempt}
        html.turns |= {number: survey.breaks[number][1:] for number in spaced}
        repeats = _choose_repeats(html.repeats, survey, may_add=attempt < _ROUNDS - 1)
        if not survey.severed and not spaced and repeats == html.repeats:
            break
        html.repeats = {number: rows for number, rows in repeats.items() if number not in html.spaced}
        # Repeating a merged value can move the page breaks. If they do not settle, no cell is merged downward.
        for table in survey.severed:
            html.cuts[table] = range(limits.ROWS) if attempt == _ROUNDS - 1 else survey.breaks[table]
    return LaidOutDocument(source, options, document, survey, log)


def _choose_repeats(
    tried: Mapping[int, Sequence[int]], survey: boxes.Survey, may_add: bool
) -> dict[int, Sequence[int]]:
    """A repeated sub-heading moves the later page breaks. In the end, only those stay that do begin a page."""
    chosen = {n: [row for row in rows if may_add or row in tried.get(n, ())] for n, rows in survey.continued.items()}
    return {number: rows for number, rows in chosen.items() if rows}


def _measure_fill(marks: list[boxes.Mark]) -> float:
    """The foot of a datasheet has the whole sheet as its room, and does not count."""
    inside = ((mark.area, mark.room) for mark in marks if mark.room.top > 0)
    return max(((area.bottom - room.top) / (room.bottom - room.top) for area, room in inside), default=0)
