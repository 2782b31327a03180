"""Lays a document out, and again where a page break has cut a merged cell or left much of a page empty."""

from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

from truesheet import limits
from truesheet.render.paper import boxes, engine, filling
from truesheet.render.paper.markup import PaperHtml

_ROUNDS = 4
# Each costs a layout of the whole document, so a long one gets fewer.
_MOST_REMEDIES, _PAGES_FOR_REMEDIES = 4, 40


class LaidOutDocument(NamedTuple):
    """A document that WeasyPrint has laid out, with its HTML, its survey and what was logged."""

    source: str
    options: Mapping[str, object]
    document: Any
    survey: boxes.Survey
    log: list[str]


def lay_out(write: Callable[[], str], html: PaperHtml, variant: str | None, may_adjust: bool) -> LaidOutDocument:
    """`write` gives the document, as `html` would now write it."""
    best = _lay_out_with_whole_cells(write, html, variant)
    if not may_adjust:
        return best

    def try_rule(name: str, rule: str) -> LaidOutDocument:
        html.tables.cuts, html.rules[name] = {}, rule
        return _lay_out_with_whole_cells(write, html, variant)

    def save_last_page() -> LaidOutDocument | None:
        if html.tables.piece.start or html.tables.piece.end:  # Its rows must be like those of the other pieces.
            return None
        for rule in islice(dict.fromkeys(filling.list_tightenings(best.survey, html.rules)), _MOST_REMEDIES):
            if len((snug := try_rule("snug", rule)).survey.pages) < len(best.survey.pages):
                return snug
        html.rules.pop("snug", None)
        return None

    # Of two pages, making one is better than filling the first.
    if (is_short := len(best.survey.pages) == 2) and (saved := save_last_page()):
        return saved
    tried: set[str] = set()
    for _ in range(min(_MOST_REMEDIES, _PAGES_FOR_REMEDIES // len(best.survey.pages))):
        if not (remedy := filling.find_gap_remedy(best.survey, tried)):
            break
        tried.add(remedy.name)
        other = try_rule(remedy.name, remedy.rule)
        if _is_fuller(other.survey, best.survey, remedy.page):
            best = other
        else:
            del html.rules[remedy.name]
    return best if is_short else save_last_page() or best


def _is_fuller(new: boxes.Survey, old: boxes.Survey, page: int) -> bool:
    if len(new.pages) != len(old.pages):
        return len(new.pages) < len(old.pages)
    return new.layouts[page].rest < old.layouts[page].rest


def _lay_out_with_whole_cells(write: Callable[[], str], html: PaperHtml, variant: str | None) -> LaidOutDocument:
    setter, tables = engine.load_engine(html.theme), html.tables
    tables.repeats, tables.turns, tables.broken = {}, {}, set()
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
        spaced = tables.spaced
        tables.spaced = {n for n, rows in survey.continued.items() if len(rows) > 2 and not attempt}
        tables.turns |= {number: survey.breaks[number][1:] for number in spaced}
        repeats = _choose_repeats(tables.repeats, survey, may_add=attempt < _ROUNDS - 1)
        broken = {number for number in tables.taken_as_whole if len(survey.breaks.get(number, ())) > 1}
        tables.broken |= broken
        if not (survey.severed or spaced or broken) and repeats == tables.repeats:
            break
        tables.repeats = {number: rows for number, rows in repeats.items() if number not in tables.spaced}
        # Repeating a merged value can move the page breaks. If they do not settle, no cell is merged downward.
        for table in survey.severed:
            tables.cuts[table] = range(limits.ROWS) if attempt == _ROUNDS - 1 else survey.breaks[table]
    return LaidOutDocument(source, options, document, survey, log)


def _choose_repeats(
    tried: Mapping[int, Sequence[int]], survey: boxes.Survey, may_add: bool
) -> dict[int, Sequence[int]]:
    """A repeated sub-heading moves the later page breaks. In the end, only those stay that do begin a page."""
    chosen = {n: [row for row in rows if may_add or row in tried.get(n, ())] for n, rows in survey.continued.items()}
    return {number: rows for number, rows in chosen.items() if rows}
