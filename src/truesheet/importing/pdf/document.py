"""Opens a PDF, and reads its pages one at a time."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Any

import pypdfium2
from pypdfium2 import raw

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.hints import shorten
from truesheet.importing.pdf.geometry import Box, Ruling
from truesheet.importing.pdf.glyphs import UNKNOWN, Glyph, read_glyphs
from truesheet.importing.pdf.page_objects import PageObjects, list_page_objects
from truesheet.importing.pdf.page_tables import find_page_tables
from truesheet.importing.pdf.pictures import take_pictures
from truesheet.importing.pdf.printed import PrintedTable
from truesheet.source.pdfium import open_pdf

# PDFium keeps the fonts and images of each page until the document is closed.
_PAGES_AT_ONCE = 20
_MAY_COPY = 1 << 4
_ORIGINAL = "Ask for the PDF that the layout program wrote, or for the spreadsheet"
_SCANNED = f"a scan or a picture, which is not read, as recognised digits cannot be trusted. {_ORIGINAL}"
_OUTLINED = f"no text, only shapes; letters that were turned into outlines are not read. {_ORIGINAL}"
_UNMAPPED = f"text in a font that does not tell its characters, so a table in it cannot be read. {_ORIGINAL}"
_PICTURED = "a picture with ruled lines; if that is a table, it is not read"
_DAMAGED = "damaged content, which is not read"
_CROWDED = f"more than {limits.PDF_PAGE_CHARACTERS} characters, which are not read"


@dataclass
class PdfContent:
    """The tables of some pages, and for each kind of thing that could not be read, the pages that have it."""

    tables: list[PrintedTable] = field(default_factory=list)
    obstacles: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    @property
    def remarks(self) -> list[str]:
        return [
            f"{format_pages(pages)} {'has' if len(pages) == 1 else 'have'} {what}"
            for what, pages in self.obstacles.items()
        ]


def format_pages(pages: Sequence[int]) -> str:
    runs = [[page for _, page in run] for _, run in groupby(enumerate(pages), lambda pair: pair[1] - pair[0])]
    listed = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"page{'s' * (len(pages) > 1)} {listed}"


def read_pdf(path: Path, wanted: str | None, progress: Callable[[int, int], None] | None = None) -> PdfContent:
    with _open(path) as document:
        pages = _choose_pages(path, wanted, len(document))
    content = PdfContent()
    for start in range(0, len(pages), _PAGES_AT_ONCE):
        with _open(path) as document:
            for done, number in enumerate(pages[start : start + _PAGES_AT_ONCE], start + 1):
                try:
                    with closing(document[number - 1]) as page:
                        _read_page(page, number, content)
                except pypdfium2.PdfiumError:
                    content.obstacles[_DAMAGED].append(number)
                if progress:
                    progress(done, len(pages))
    return content


@contextmanager
def _open(path: Path) -> Iterator[Any]:
    if (size := path.stat().st_size) > limits.PDF_BYTES:
        raise UsageError(f"{path} is larger than {limits.PDF_BYTES // 10**6} MB. Split it.")
    with ExitStack() as stack:
        try:
            document = stack.enter_context(open_pdf(path))
        except pypdfium2.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise UsageError(f"{path} is locked with a password. Save a copy without one.") from None
            raise UsageError(f"{path} is damaged, and cannot be opened. Download or export it again.") from None
        if not raw.FPDF_GetDocPermissions(document) & _MAY_COPY:
            raise UsageError(
                f"{path} forbids copying its text, so it is not read. Ask its maker for a copy that allows it."
            )
        with path.open("rb") as stream:
            stream.seek(max(size - 65536, 0))
            if b"%%EOF" not in stream.read():  # PDFium would show what it has got so far.
                raise UsageError(f"{path} is damaged: its end is missing. Download or export it again.")
        yield document


def _choose_pages(path: Path, wanted: str | None, count: int) -> list[int]:
    chosen: set[int] = set()
    for part in ("1-" if wanted is None else wanted).split(","):
        match = re.fullmatch(r" *([0-9]{1,9}) *(?:([-–]) *([0-9]{1,9})?)? *", part)
        if not match or (match[3] and int(match[3]) < int(match[1])):
            raise UsageError(f"--pages: '{shorten(part)}' is no page or range. Write 12, 12-14 or 3,12-14.")
        first, last = int(match[1]), int(match[3] or (count if match[2] else match[1]))
        if not 1 <= first <= last <= count:
            raise UsageError(f"--pages {part.strip()}: {path} has {count} page{'s' * (count != 1)}, counted from 1.")
        chosen.update(range(first, last + 1))
    if len(chosen) > limits.PDF_PAGES:
        raise UsageError(f"{path}: at most {limits.PDF_PAGES} pages are read at once. Choose some with --pages.")
    return sorted(chosen)


def _read_page(page: Any, number: int, content: PdfContent) -> None:
    objects = list_page_objects(page)
    with closing(page.get_textpage()) as text_page:
        if text_page.count_chars() > limits.PDF_PAGE_CHARACTERS:
            content.obstacles[_CROWDED].append(number)
            return
        pictures = take_pictures(page, [text.handle for text in objects.texts.values()])
        glyphs = read_glyphs(page, text_page, objects, pictures)
    ruling = pictures.find_rules()
    found = find_page_tables(glyphs, ruling, number, page.get_height())
    content.tables += found.tables
    for start in dict.fromkeys(found.unread):
        content.obstacles[f"numbers in columns that could not be read as a table, from '{shorten(start)}'"].append(
            number
        )
    if obstacle := _find_obstacle(objects, glyphs, ruling, Box(0, 0, *page.get_size()), bool(found.tables)):
        content.obstacles[obstacle].append(number)


def _find_obstacle(objects: PageObjects, glyphs: Sequence[Glyph], ruling: Ruling, page: Box, has_tables: bool) -> str:
    pictured = sum(image.area for image in objects.images) / (page.area or 1)
    if (
        not has_tables
        and (pictured > 0.5 or (pictured and not glyphs))
        and (len(glyphs) < 100 or objects.unpainted > 20)
    ):
        return _SCANNED
    if len(glyphs) < 20 and objects.paths > 100:
        return _OUTLINED
    if sum(glyph.text == UNKNOWN for glyph in glyphs) > min(60, len(glyphs) / 3):
        return _UNMAPPED
    for image in (image for image in objects.images if image.area > 10_000):
        rules = ruling.list_across(image.top, image.bottom, (image.left + image.right) / 2)
        long = {round(rule.at / 6) for rule in rules if rule.end - rule.start > 0.8 * (image.right - image.left)}
        if len(long) > 4 and not any(image.contains(glyph.left, glyph.baseline) for glyph in glyphs):
            return _PICTURED
    return ""
