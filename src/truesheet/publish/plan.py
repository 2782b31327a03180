"""Lists every file that the sources give, each with the task that makes it. Nothing is composed until then."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from truesheet.checks.run import Checked
from truesheet.compose.publication import Publication
from truesheet.compose.sitemap import sheet_page, sitemap_of
from truesheet.document.spans import Place, plain
from truesheet.language.translator import Language, language_of
from truesheet.model.catalog import Sources
from truesheet.publish.keys import look_of
from truesheet.publish.printed_catalog import printed_catalog
from truesheet.publish.tasks import Output, Task, single
from truesheet.render import jobs
from truesheet.render.jobs import Look, PrintRun, Site, Translated
from truesheet.render.web.assets import SEARCH_INDEX, asset_names
from truesheet.resolve.products import Product
from truesheet.typeset.writer import Remarks


@dataclass(frozen=True)
class Options:
    """`built` holds the paths that will exist, as only those are linked. It is not asked before a task runs."""

    built: Container[str]
    draft: bool = False
    variant: str | None = None
    remarks: Remarks = field(default_factory=dict)


def plan(sources: Sources, checked: Checked, options: Options) -> list[Output]:
    outputs: list[Output] = []
    for name, outline in checked.outlines.items():
        catalog, sitemap = outline.resolved.catalog, sitemap_of(outline)
        look = look_of(catalog.theme)
        every = [language_of(code, catalog, sources.translations) for code in catalog.languages]
        for language in checked.languages[name]:
            outputs += _Folder(Publication(outline, sitemap, language, options.remarks), look, every, options).outputs()
    return outputs


class _Folder:
    """The files of one catalog in one language."""

    def __init__(self, publication: Publication, look: Look, languages: Sequence[Language], options: Options) -> None:
        self.publication, self.look, self.languages = publication, look, languages
        self.draft, self.variant, self.built = options.draft, options.variant, options.built
        self.catalog, self.code = publication.catalog.name, publication.language.code
        self.home = (publication.catalog.location,)

    def outputs(self) -> Iterator[Output]:
        """The catalog comes first, since it takes longest."""
        for path, kind, task, names in self._files():
            medium: Any = "pdf" if path.endswith(".pdf") else "html"
            yield Output(
                f"{self.catalog}/{self.code}/{path}", self.catalog, self.code, medium, kind, self.look, task, names
            )

    def _files(self) -> Iterator[tuple[str, Any, Callable[[], Task], tuple[str, ...]]]:
        yield "catalog.pdf", "catalog", lambda: printed_catalog(self.publication, self._run, self.look), ()
        yield "index.html", "catalog", self._home, ()
        for page in self.publication.openings:
            yield f"{page}.html", "catalog", partial(self._chapter, page), ()
        for product in self.publication.resolved.products:
            names = tuple(dict.fromkeys((product.id, *(row.id for row in product.rows), product.slug)))
            yield f"{sheet_page(product.slug)}.pdf", "datasheets", partial(self._printed_sheet, product), names
            yield f"{sheet_page(product.slug)}.html", "datasheets", partial(self._web_sheet, product), names
        yield f"assets/{SEARCH_INDEX}", "assets", self._search, ()
        for name in asset_names(self.look):
            yield f"assets/{name}", "assets", partial(single, jobs.AssetJob(name), self.home), ()

    @cached_property
    def _run(self) -> PrintRun:
        return PrintRun(self.publication.imprint, self.draft, self.variant)

    @cached_property
    def _site(self) -> Site:
        absent = (path for path, *_ in self._files() if f"{self.catalog}/{self.code}/{path}" not in self.built)
        chapters = tuple(topic for topic in self.publication.front.topics if topic.level == 1)
        return Site(self.publication.imprint, self.draft, chapters, dict.fromkeys(absent))

    def _translations(self, page: str) -> tuple[Translated, ...]:
        present = (other for other in self.languages if f"{self.catalog}/{other.code}/{page}.html" in self.built)
        return tuple(Translated(other.code, other.tag, other.name) for other in present)

    def _home(self) -> Task:
        lists = tuple(jobs.ProductList(*entry) for entry in self.publication.product_lists())
        home = jobs.Home(self.publication.front, lists)
        return single(jobs.WebPageJob(self._site, home, self._translations("index")), self.home)

    def _chapter(self, page: str) -> Task:
        part, origins = self.publication.part(page)
        return single(jobs.WebPageJob(self._site, part, self._translations(page)), origins)

    def _web_sheet(self, product: Product) -> Task:
        part, origins = self.publication.datasheet(product)
        return single(jobs.WebPageJob(self._site, part, self._translations(part.page)), origins)

    def _printed_sheet(self, product: Product) -> Task:
        part, origins = self.publication.datasheet(product)
        return single(jobs.PartJob(self._run, part, {}), origins)

    def _search(self) -> Task:
        """A part leads to its datasheet, or else to its row."""
        titles = {place: plain(title) for title, products in self.publication.product_lists() for _, place in products}
        entries: list[tuple[str, str, Place]] = []
        for entry in self.publication.entries:
            places = [(entry.sheet, titles[entry.sheet])] if entry.sheet else []
            by_title: dict[str, Place] = {}
            for place, title in (*places, *entry.places):
                if f"{place.page}.html" not in self._site.absent:
                    by_title.setdefault(title, place)
            entries += [(entry.id, title, place) for title, place in by_title.items()]
        return single(jobs.SearchJob(tuple(entries)), self.home)
