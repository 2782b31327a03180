"""Drives WeasyPrint so that it reads only what the job brought, and keeps none of its complaints to itself."""

import contextlib
import io
import logging
import mimetypes
import re
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

import weasyprint
from fontTools.misc.timeTools import timestampSinceEpoch
from fontTools.ttLib import TTFont
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse, iri_to_uri

from truesheet.finding_codes.rendering import PREFLIGHT_IMAGE, PREFLIGHT_LAYOUT, THEME_CSS
from truesheet.model.theme import Theme
from truesheet.render.fonts import list_faces
from truesheet.render.jobs import Flaw
from truesheet.render.paper.drawings.photos import PlacedPhoto
from truesheet.render.paper.drawings.placing import PlacedForm
from truesheet.render.paper.geometry import list_css_lengths
from truesheet.render.paper.weasyprint_patches import Source, simplify_rules
from truesheet.render.styles import make_own_style_sheet, make_style_sheet

# Only a base for relative addresses. The fetcher never opens a connection.
_BASE = "https://job.invalid/"
# A font with a later date got it from this process.
_STARTED = timestampSinceEpoch(time.time())
# A nested list has the same bullet, whether WeasyPrint's default styles are whole or trimmed.
_BULLETS = "ul{list-style-type:disc}"
Assets = Mapping[str, tuple[str, bytes]]


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """A URL fetcher that gives WeasyPrint only data URLs and the files of the theme and the job."""

    def __init__(self, theme: Theme, assets: Assets) -> None:
        super().__init__(allowed_protocols={"data"})
        self._theme, self._assets = theme, assets

    def fetch(self, url: str, headers: object = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url)
        name = unquote(url.removeprefix(_BASE))
        fonts = {f"fonts/{face.file}": face for face in list_faces(self._theme, for_web=False)}
        if name in self._assets:
            media_type, content = self._assets[name]
        elif name in fonts:
            media_type, content = "font/sfnt", fonts[name].content
        elif name in self._theme.files:
            media_type, content = mimetypes.guess_type(name)[0] or "", self._theme.files[name]
        else:
            raise FileNotFoundError(name)
        return URLFetcherResponse(url, content, {"Content-Type": media_type})


class _Log(logging.Filter):
    """A filter that takes this thread's records, and lets those of other threads pass from `level` on."""

    def __init__(self, level: int) -> None:
        super().__init__()
        self.lines: list[str] = []
        self._thread, self._level = threading.get_ident(), level

    def filter(self, record: logging.LogRecord) -> bool:
        if threading.get_ident() != self._thread:
            return record.name != "weasyprint" or record.levelno >= self._level
        if record.levelno >= logging.WARNING:
            self.lines.append(record.getMessage().replace(_BASE, ""))
        return False


@contextlib.contextmanager
def capture_log() -> Iterator[list[str]]:
    """Gives what WeasyPrint logs meanwhile in this thread. Nobody else hears it."""
    logger = logging.getLogger("weasyprint")
    log = _Log(logger.getEffectiveLevel())
    with contextlib.ExitStack() as undo:
        for each in (logger, logger.getChild("progress")):
            each.addFilter(log)
            undo.callback(each.removeFilter, log)
        if logger.getEffectiveLevel() > logging.WARNING:  # A program that silences WeasyPrint still gets its findings.
            undo.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.WARNING)
        yield log.lines


def list_logged_flaws(lines: list[str], html: str, assets: Assets) -> Iterator[Flaw]:
    for line in dict.fromkeys(lines):
        if line.startswith(("Failed to load image", "Failed to render SVG")):
            message, advice = f"an image cannot be drawn: {line[-160:]}", "Save it again, as plain SVG or PNG."
            origin = next((find_origin(address, html) for address in assets if address in line), 0)
            yield Flaw(PREFLIGHT_IMAGE.name, message, advice, origin)
        # Repeated headings repeat their ids, and missing glyphs are found with their place by preflight.
        elif not line.startswith(("Anchor defined twice", ".notdef glyph")) and "HarfBuzz-Subset" not in line:
            yield Flaw(PREFLIGHT_LAYOUT.name, f"the layout engine says: {line[:200]}", severity="warning")


def find_origin(address: str, html: str) -> int:
    """That of the block which first shows a picture."""
    before, found, _ = html.partition(f'src="{address}"')
    return int(["0", *re.findall(r'data-origin="([0-9]+)"', before if found else "")][-1])


class Engine:
    """A WeasyPrint set-up with the fonts and style sheets of one theme.

    Each theme has its own: a FontConfiguration would give a second theme the first one's font of the same name.
    """

    def __init__(self, theme: Theme) -> None:
        self._theme, self._fonts = theme, FontConfiguration()
        self._built_in = self._parse(_BULLETS + make_style_sheet(theme, "print.css", **list_css_lengths(theme)))
        # The datasheets of one table mostly have the same.
        self._parse_rules = lru_cache(maxsize=32)(self._parse)
        with capture_log() as lines:
            self._own = [self._parse(css) for css in [make_own_style_sheet(theme, "print.css")] if css]
        self.flaws = tuple(
            Flaw(THEME_CSS.name, line, None, file="print.css", line=int(at[1]) if at else 1, severity="warning")
            for line in lines
            for at in [re.search(r" at (\d+):\d+", line)]
        )

    def _parse(self, css: str) -> Any:
        return weasyprint.CSS(
            string=css, base_url=_BASE, url_fetcher=_Fetcher(self._theme, {}), font_config=self._fonts
        )

    def lay_out(
        self,
        html: str,
        rules: str,
        assets: Assets,
        options: Mapping[str, object],
        drawings: Mapping[str, PlacedForm | PlacedPhoto] | None = None,
    ) -> Any:
        files = self._theme.files
        is_ours = not any(path.startswith("templates/") for path in files)
        fetcher = _Fetcher(self._theme, assets)
        source = Source(html, is_ours, "print.css" in files, base_url=_BASE, url_fetcher=fetcher)
        # WeasyPrint fetches no image that it finds in its cache.
        images = {iri_to_uri(_BASE + address): drawing for address, drawing in (drawings or {}).items()}
        sheets = [self._built_in, self._parse_rules(rules), *self._own]
        return source.render(self._fonts, stylesheets=sheets, cache=images, **options)


@lru_cache(maxsize=4)
def load_engine(theme: Theme) -> Engine:
    return Engine(theme)


def write(document: Any, options: Mapping[str, object], finisher: Callable[[Any, Any], None]) -> bytes:
    def finish(document: Any, pdf: Any) -> None:
        _reset_font_dates(document, pdf)
        finisher(document, pdf)

    with simplify_rules(document):
        return bytes(document.write_pdf(finisher=finish, **options))


def _reset_font_dates(document: Any, pdf: Any) -> None:
    """fontTools dates a font by the clock when it saves one: a WOFF, a variable one, any without HarfBuzz-Subset."""
    fonts = {id(font.file_content): font for font in document.fonts.values()}
    for entry in pdf.objects:
        content = getattr(entry, "stream", None)
        if not content or not (font := fonts.get(id(content[0]))):
            continue
        embedded = TTFont(io.BytesIO(content[0]), fontNumber=font.index, recalcBBoxes=False, recalcTimestamp=False)
        if embedded["head"].modified >= _STARTED:
            embedded["head"].modified = timestampSinceEpoch(0)
            embedded.save(saved := io.BytesIO())
            content[0] = saved.getvalue()
            if "Length1" in entry.extra:
                entry.extra["Length1"] = len(content[0])
