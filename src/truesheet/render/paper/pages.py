"""Renders a job as PDF pages."""

import contextlib
import gc
import sys
import threading
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING, Any

from truesheet.document.parts import Part
from truesheet.document.spans import to_plain
from truesheet.errors import UsageError
from truesheet.model.theme import Theme, parse_color
from truesheet.render.jobs import END_ANCHOR, Anchor, Citation, LayoutJob, PartJob, Rendered, RunningHeadsJob
from truesheet.render.paper.bodies import write_body, write_title, write_watermark
from truesheet.render.paper.drawings.placing import embed_drawings
from truesheet.render.paper.finishing import finish
from truesheet.render.paper.markup import PaperHtml
from truesheet.render.paper.pieces import Piece, Row
from truesheet.render.styles import make_palette

if TYPE_CHECKING:
    from truesheet.render.paper.layout import LaidOutDocument

# Fonts, parsed style sheets and the log are shared, and a worker of a cluster may have several threads.
_ONE_AT_A_TIME = threading.Lock()
_POINTS_PER_PIXEL = 0.75
_INSTALL_PANGO = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (in MSYS2)",
}
_ON_DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz0b libharfbuzz-subset0"


class _Muted:
    """A stream that drops what this thread writes, and passes on what other threads do."""

    def __init__(self, stream: Any) -> None:
        self._stream, self._thread = stream, threading.get_ident()

    def write(self, text: str) -> int:
        is_dropped = self._stream is None or threading.get_ident() == self._thread
        return len(text) if is_dropped else int(self._stream.write(text))

    def flush(self) -> None:
        if self._stream is not None:
            self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def render_paper(job: LayoutJob, theme: Theme) -> Rendered:
    with _ONE_AT_A_TIME:
        demand_pango()
        return _render(job, theme)


def demand_pango() -> None:
    if "weasyprint" in sys.modules:
        return
    try:
        with contextlib.redirect_stdout(_Muted(sys.stdout)):  # It prints a banner before it fails.
            import weasyprint  # noqa: F401
    except OSError as error:
        command = _INSTALL_PANGO.get(sys.platform, _ON_DEBIAN)
        raise UsageError(f"PDF needs the library Pango; --format html does not. Install it with: {command}") from error


def _render(job: LayoutJob, theme: Theme) -> Rendered:
    from truesheet.render.paper.layout import lay_out

    kind = job.part.kind if isinstance(job, PartJob) and isinstance(job.part, Part) else None
    pages, digits = (job.pages, job.digits) if isinstance(job, PartJob) else ({}, {})
    html = PaperHtml(job.run, theme, None if kind == "sheet" else pages or {}, digits if pages is None else None)
    # Running heads are artifacts, so they have no tags.
    variant = None if isinstance(job, RunningHeadsJob) and job.run.variant == "pdf/ua-1" else job.run.variant
    pieces: list[Rendered] = []
    while True:
        html.tables.cuts = {}
        laid_out = lay_out(
            lambda: _write_document(job, html), html, variant, may_adjust=isinstance(job, PartJob) and kind != "back"
        )
        piece, following = html.tables.piece, _drop_last_page(laid_out, html.tables.piece)
        if following or not piece.end:
            pieces.append(_write_piece(job, html, laid_out, variant, kind))
        if not piece.end:
            return _join(pieces)
        html.tables.piece = Piece(following) if following else Piece(piece.start, 2 * piece.scale)
        del laid_out
        gc.collect()  # The boxes of a layout refer to each other.


def _drop_last_page(laid_out: "LaidOutDocument", piece: Piece) -> Row | None:
    """Gives the row with which the next piece begins, unless this is the last or has no page that begins with one."""
    if not piece.end:
        return None
    survey, table = laid_out.survey, piece.end.table
    whole = [place for place in survey.breaks.get(table, [])[1:] if (table, place) not in survey.broken]
    if not whole:
        return None
    page = survey.row_pages[table, whole[-1]]
    del laid_out.document.pages[page:], survey.pages[page:], survey.layouts[page:]
    survey.citations[:] = [citation for citation in survey.citations if citation.page < page]
    return Row(table, whole[-1])


def _join(pieces: Sequence[Rendered]) -> Rendered:
    if len(pieces) == 1:
        return pieces[0]
    from truesheet.render.paper.merging import join_pieces
    from truesheet.render.paper.preflight import drop_repeated

    anchors: dict[str, Anchor] = {}
    citations: list[Citation] = []
    wide: list[bool] = []
    for piece in pieces:
        anchors.pop(END_ANCHOR, None)
        for name, anchor in piece.anchors.items():
            anchors.setdefault(name, anchor._replace(page=len(wide) + anchor.page))
        citations += [citation._replace(page=len(wide) + citation.page) for citation in piece.citations]
        wide += piece.wide
    if not all(piece.content for piece in pieces):
        return Rendered(anchors=anchors, wide=tuple(wide))
    flaws = drop_repeated(flaw for piece in pieces for flaw in piece.flaws)
    content = join_pieces([piece.content for piece in pieces])
    return Rendered(content, flaws, anchors, tuple(wide), citations=tuple(citations))


def _write_piece(
    job: LayoutJob, html: PaperHtml, laid_out: "LaidOutDocument", variant: str | None, kind: str | None
) -> Rendered:
    from truesheet.render.paper import engine, preflight

    theme, is_sheet = html.theme, kind == "sheet"
    document = laid_out.document
    anchors, wide = _find_anchors(document), tuple(page.width > page.height for page in document.pages)
    # Where another chapter could go on. A page on its side has no room for one.
    foot = 0 if wide[-1] else laid_out.survey.layouts[-1].rest * _POINTS_PER_PIXEL
    anchors[END_ANCHOR] = Anchor(len(wide) - 1, 0, round(foot, 2))
    has_zeros = isinstance(job, PartJob) and job.pages is None
    if has_zeros and (html.has_loose_numbers or len(laid_out.survey.citing) < laid_out.source.count(" data-cites=")):
        return Rendered(anchors=anchors, wide=wide)
    if not is_sheet:
        # WeasyPrint drops a link whose target it does not see. Merging the catalog gives it the real one.
        targets = [to for page in document.pages for type_, to, *_ in page.links if type_ == "internal"]
        document.pages[0].anchors.update({to: (0, 0, 0, 0) for to in targets if to not in anchors})

    def finish_pdf(_: Any, pdf: Any) -> None:
        finish(document, pdf, html.paper, variant)
        embed_drawings(html.drawings.values(), pdf)

    with engine.capture_log() as log:
        content = engine.write(document, laid_out.options, finish_pdf)
    flaws = (
        *engine.load_engine(theme).flaws,
        *preflight.run_preflight(laid_out.survey, html.metrics, html.undrawable),
        *(preflight.check_back(laid_out.survey) if kind == "back" else ()),
        *engine.list_logged_flaws(laid_out.log + log, laid_out.source, html.assets),
        *(
            flaw._replace(origin=engine.find_origin(address, laid_out.source))
            for address, drawing in html.drawings.items()
            for flaw in drawing.flaws
        ),
    )
    if job.run.is_press:
        from truesheet.render.press.pages import convert_pages

        content, more = convert_pages(content, laid_out.survey.pages, html.files, theme)
        flaws = (*flaws, *more)
    return Rendered(content, flaws, {} if is_sheet else anchors, wide, citations=tuple(laid_out.survey.citations))


def _write_document(job: LayoutJob, html: PaperHtml) -> str:
    imprint, (kind, body) = job.run.imprint, write_body(job, html)
    about = {"author": imprint.publisher, "description": to_plain(imprint.notice), "generator": "truesheet"}
    metadata = "".join(f'<meta name="{name}" content="{escape(text)}">' for name, text in about.items() if text)
    if job.run.draft and job.run.variant == "pdf/ua-1":
        # With `opacity`, WeasyPrint paints it as a form, where the tags do not find their text.
        red, green, blue = parse_color(make_palette(html.theme)["warning"])
        html.rules["watermark"] = f".watermark{{opacity:1!important;color:rgb({red} {green} {blue}/.16)!important}}"
    mark = write_watermark(html) if job.run.draft and not isinstance(job, RunningHeadsJob) else ""
    return (
        f'<!doctype html><html lang="{escape(imprint.language)}"><head><title>{escape(write_title(job))}</title>'
        f'{metadata}</head><body class="{kind}">{mark}{body}</body></html>'
    )


def _find_anchors(document: Any) -> dict[str, Anchor]:
    """An element that runs over several pages is listed on each, so the first counts."""
    anchors: dict[str, Anchor] = {}
    for number, page in enumerate(document.pages):
        for name, (x, y, *_) in page.anchors.items():
            anchors.setdefault(
                name, Anchor(number, round(x * _POINTS_PER_PIXEL, 2), round((page.height - y) * _POINTS_PER_PIXEL, 2))
            )
    return anchors
