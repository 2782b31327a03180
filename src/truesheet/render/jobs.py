"""What can be rendered, and what comes back.

A job holds all that its result depends on, except the theme, which many jobs share. It is plain data, so it can be
hashed for the cache and sent to another process or machine.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from truesheet.document.layout import Side
from truesheet.document.parts import Front, Imprint, Part, Topic
from truesheet.document.search import SearchCode, SearchEntry
from truesheet.document.spans import Picture, Place, Rich
from truesheet.findings import CodeName, Severity

PDF_VARIANTS = ("pdf/a-2b", "pdf/a-2u", "pdf/a-3b", "pdf/a-3u", "pdf/ua-1")


class Flaw(NamedTuple):
    """A finding without its position. It lies at a block's `origin`, or else in a `file` of the theme."""

    code: CodeName
    message: str
    help: str | None = None
    origin: int = 0
    file: str | None = None
    line: int = 1
    # What to look for in the sources, to give the very place.
    needle: str | None = None
    severity: Severity = "error"


class Anchor(NamedTuple):
    """The position of a link target in a PDF.

    `page` counts from 0. The position is in points, from the lower left corner.
    """

    page: int
    x: float
    y: float


class Citation(NamedTuple):
    """A page number that is printed as so many `digits` zeros, at the end of a stretch of text.

    That begins at `x` and `y`, in CSS pixels from the upper left corner of `page`.
    """

    anchor: str
    digits: int
    page: int
    x: float
    y: float


# What is printed for the page of an anchor that is on none.
UNKNOWN_PAGE = "00"
# Anchors that no link leads to. They tell where a part ends, and which of its pages must be on which side.
END_ANCHOR = "~end"
_SIDE_ANCHORS: Mapping[str, Side] = {"~left": "left", "~right": "right"}


def make_side_anchor(side: Side, origin: int) -> str:
    return f"~{side}:{origin}"


def find_chosen_side(anchor: str) -> Side | None:
    return _SIDE_ANCHORS.get(anchor.partition(":")[0])


@dataclass(frozen=True)
class Rendered:
    """The result of a job: its content and its flaws.

    `wide` says for each page of a PDF whether it lies on its side. `files` are those that a web page shares with
    others, by their path in the catalog's folder. Each is named after its content. `citations` are yet to be filled in.
    """

    content: bytes = field(default=b"", repr=False)
    flaws: tuple[Flaw, ...] = ()
    anchors: Mapping[str, Anchor] = field(default_factory=dict)
    wide: tuple[bool, ...] = ()
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    citations: tuple[Citation, ...] = ()


@dataclass(frozen=True)
class PrintRun:
    """The settings that all PDF pages of one catalog in one language share."""

    imprint: Imprint
    draft: bool
    variant: str | None
    is_press: bool = False


@dataclass(frozen=True)
class CoverJob:
    """A job that renders the cover of the printed catalog."""

    run: PrintRun
    front: Front


@dataclass(frozen=True)
class PartJob:
    """A job that renders a part, or the contents, as PDF.

    `pages` are the page numbers that it cites, by anchor. While they are None, each is printed as the zeros that
    `digits` expects, and the result has content only if the numbers can be filled in later.
    `followers` are short chapters that share its last page.
    """

    run: PrintRun
    part: Part | tuple[Topic, ...]
    pages: Mapping[str, int] | None
    followers: tuple[Part, ...] = ()
    digits: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class CitationsJob:
    """A job that fills the page numbers into a rendered part. Its result has no content if they do not fit."""

    content: bytes = field(repr=False)
    citations: tuple[Citation, ...]
    pages: Mapping[str, int]


class IndexLine(NamedTuple):
    """A line of the printed index. `pages` are anchors with their page numbers."""

    id: str
    pages: tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class IndexJob:
    """A job that renders some pages of the index, each a tuple of columns. The first of all has the title.

    The page numbers begin at `tab`, in millimetres, and are aligned as if they had `digits` digits.
    """

    run: PrintRun
    opening: Part | None
    pages: tuple[tuple[tuple[IndexLine, ...], ...], ...]
    columns: int
    tab: float
    digits: int


class NumberedPage(NamedTuple):
    """A page of the catalog. `tab` is the place of its chapter's thumb tab, among `tabs` places.

    A blank one brings the next to its side, or fills the last sheet for the press. It counts, but shows no number.
    """

    number: int
    is_wide: bool
    is_opening: bool
    chapter: str
    title: Rich
    tab: int | None
    tabs: int
    is_blank: bool = False


@dataclass(frozen=True)
class RunningHeadsJob:
    """A job that renders running heads, page numbers and thumb tabs.

    They are stamped on later, so no chapter needs to know its pages.
    """

    run: PrintRun
    pages: tuple[NumberedPage, ...]


class Bookmark(NamedTuple):
    """An entry of a PDF's outline."""

    level: int
    title: str
    anchor: str


@dataclass(frozen=True)
class MergeJob:
    """A job that merges rendered parts into one PDF.

    The first part is the cover. It gets no running heads, and nor do the last `back_pages`. `blanks` are the
    places of the blank pages among all, from 0.
    """

    parts: tuple[Rendered, ...]
    running_heads: tuple[bytes, ...]
    bookmarks: tuple[Bookmark, ...]
    blanks: tuple[int, ...] = ()
    back_pages: int = 0
    is_press: bool = False


class SiteLanguage(NamedTuple):
    """A language in which a web page exists. `code` is the name of the language's folder."""

    code: str
    tag: str
    name: str


@dataclass(frozen=True)
class Site:
    """The settings that all web pages of one catalog in one language share.

    `absent` are the files that must not be linked.
    """

    imprint: Imprint
    draft: bool
    chapters: tuple[Topic, ...]
    absent: Mapping[str, None]


class ProductList(NamedTuple):
    """A titled list of links to datasheets, for the home page."""

    title: Rich
    products: tuple[tuple[str, Place], ...]


@dataclass(frozen=True)
class Home:
    """The content of a site's home page."""

    front: Front
    products: tuple[ProductList, ...]
    back: Part | None = None


@dataclass(frozen=True)
class WebPageJob:
    """A job that renders one web page. `product_data` is the JSON-LD of a datasheet."""

    site: Site
    content: Part | Home
    languages: tuple[SiteLanguage, ...]
    product_data: str = ""


@dataclass(frozen=True)
class SearchJob:
    """A job that writes a site's search index."""

    entries: tuple[SearchEntry, ...]
    codes: tuple[SearchCode, ...]


@dataclass(frozen=True)
class LanguagesJob:
    """A job that renders the page from which a catalog's languages are chosen."""

    imprint: Imprint
    draft: bool
    languages: tuple[SiteLanguage, ...]


@dataclass(frozen=True)
class AssetJob:
    """A job that makes one of the files that a site's pages share."""

    name: str


@dataclass(frozen=True)
class PictureJob:
    """A job that makes the file of a product's picture, to which trade exports point."""

    picture: Picture


LayoutJob: TypeAlias = CoverJob | PartJob | IndexJob | RunningHeadsJob
WebJob: TypeAlias = WebPageJob | SearchJob | LanguagesJob | AssetJob | PictureJob
Job: TypeAlias = LayoutJob | CitationsJob | MergeJob | WebJob


class ThemeFault(Exception):
    """An error that ends a job whose theme cannot be used."""

    def __init__(self, flaw: Flaw) -> None:
        super().__init__(flaw)
        self.flaw = flaw
