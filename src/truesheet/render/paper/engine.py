"""Drives WeasyPrint so that it reads only what the job brought, and keeps none of its complaints to itself."""

import contextlib
import logging
import mimetypes
import os
import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

import weasyprint
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from truesheet.finding_codes.rendering import PREFLIGHT_IMAGE, PREFLIGHT_LAYOUT, THEME_CSS
from truesheet.render.fonts import faces
from truesheet.render.jobs import Flaw, Look
from truesheet.render.paper.geometry import css_lengths
from truesheet.render.paper.weasyprint_patches import Source, plain_rules
from truesheet.render.styles import own_style_sheet, style_sheet

# Only a base for relative addresses. The fetcher never opens a connection.
_BASE = "https://job.invalid/"
Assets = Mapping[str, tuple[str, bytes]]


class _Fetcher(URLFetcher):  # type: ignore[misc]
    def __init__(self, look: Look, assets: Assets) -> None:
        super().__init__(allowed_protocols={"data"})
        self._look, self._assets = look, assets

    def fetch(self, url: str, headers: object = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url)
        name = unquote(url.removeprefix(_BASE))
        fonts = {f"fonts/{face.file}": face for face in faces(self._look, for_web=False)}
        if name in self._assets:
            media_type, content = self._assets[name]
        elif name in fonts:
            media_type, content = "font/sfnt", fonts[name].content
        elif name in self._look.theme.files:
            media_type, content = mimetypes.guess_type(name)[0] or "", self._look.theme.files[name]
        else:
            raise FileNotFoundError(name)
        return URLFetcherResponse(url, content, {"Content-Type": media_type})


class _Log(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.lines: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.lines.append(record.getMessage().replace(_BASE, ""))


@contextlib.contextmanager
def listening() -> Iterator[list[str]]:
    """Gives what WeasyPrint logs meanwhile. Nobody else hears it."""
    logger, log = logging.getLogger("weasyprint"), _Log()
    before = logger.propagate, logger.level
    logger.addHandler(log)
    logger.propagate = False
    logger.setLevel(logging.WARNING)
    try:
        yield log.lines
    finally:
        logger.removeHandler(log)
        logger.propagate = before[0]
        logger.setLevel(before[1])


def logged_flaws(lines: list[str], html: str, assets: Assets) -> Iterator[Flaw]:
    for line in dict.fromkeys(lines):
        if line.startswith(("Failed to load image", "Failed to render SVG")):
            message, advice = f"an image cannot be drawn: {line[-160:]}", "Save it again, as plain SVG or PNG."
            yield Flaw(PREFLIGHT_IMAGE.name, message, advice, _origin_of_image(line, html, assets))
        # Repeated headings repeat their ids, and missing glyphs are found with their place by preflight.
        elif not line.startswith(("Anchor defined twice", ".notdef glyph")) and "HarfBuzz-Subset" not in line:
            yield Flaw(PREFLIGHT_LAYOUT.name, f"the layout engine says: {line[:200]}", severity="warning")


def _origin_of_image(line: str, html: str, assets: Assets) -> int:
    """The log names the picture, or an image that is embedded in it."""
    embedded = re.search(r"data:[^\s'\"]+", line)
    for address, (_, content) in assets.items():
        if address in line or (embedded and embedded[0].encode() in content):
            return int(["0", *re.findall(r'data-origin="([0-9]+)"', html.partition(address)[0])][-1])
    return 0


class Engine:
    """One for each theme: a FontConfiguration would give a second theme the first one's font of the same name."""

    def __init__(self, look: Look) -> None:
        self._look, self._fonts = look, FontConfiguration()
        self._built_in = self._parsed(style_sheet(look, "print.css", **css_lengths(look.theme)))
        with listening() as lines:
            self._own = [self._parsed(css) for css in [own_style_sheet(look, "print.css")] if css]
        self.flaws = tuple(
            Flaw(THEME_CSS.name, line, None, file="print.css", line=int(at[1]) if at else 1, severity="warning")
            for line in lines
            for at in [re.search(r" at (\d+):\d+", line)]
        )

    def _parsed(self, css: str) -> Any:
        return weasyprint.CSS(string=css, base_url=_BASE, url_fetcher=_Fetcher(self._look, {}), font_config=self._fonts)

    def lay_out(self, html: str, rules: str, assets: Assets, options: Mapping[str, object]) -> Any:
        is_ours = not any(path.startswith("templates/") for path in self._look.theme.files)
        source = Source(html, is_ours, base_url=_BASE, url_fetcher=_Fetcher(self._look, assets))
        return source.render(self._fonts, stylesheets=[self._built_in, self._parsed(rules), *self._own], **options)


@lru_cache(maxsize=4)
def engine_for(look: Look) -> Engine:
    return Engine(look)


def write(document: Any, options: Mapping[str, object], finisher: Callable[[Any, Any], None]) -> bytes:
    # Without HarfBuzz's subsetter, fontTools dates each embedded font by this variable or by the clock.
    is_set = "SOURCE_DATE_EPOCH" in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    try:
        with plain_rules():
            return bytes(document.write_pdf(finisher=finisher, **options))
    finally:
        if not is_set:
            del os.environ["SOURCE_DATE_EPOCH"]
