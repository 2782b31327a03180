"""Lists every file that the sources give, each with the task that makes it. Nothing is composed until then."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from truesheet.checks.run import Checked
from truesheet.compose import search
from truesheet.compose.addresses import list_picture_files
from truesheet.compose.product_data import ProductData
from truesheet.compose.publication import Publication
from truesheet.compose.sitemap import make_sitemap, name_sheet_page
from truesheet.document.parts import Composed
from truesheet.document.spans import Place
from truesheet.language.translator import Language, make_language
from truesheet.model.catalog import Sources
from truesheet.model.theme import Theme
from truesheet.publish.printed_catalog import make_printed_catalog
from truesheet.publish.tasks import Output, Task, make_single_task
from truesheet.render import jobs
from truesheet.render.jobs import PrintRun, Site, SiteLanguage
from truesheet.render.language_fonts import choose_fonts
from truesheet.render.web.assets import SEARCH_INDEX, list_asset_names
from truesheet.resolve.drawings import Drawing
from truesheet.resolve.products import Product
from truesheet.typeset.writer import Remarks


@dataclass(frozen=True)
class Options:
    """The options with which the files of a build are planned.

    `built` holds the paths that will exist, as only those are linked. It is not asked before a task runs.
    """

    built: Container[str]
    draft: bool = False
    variant: str | None = None
    remarks: Remarks = field(default_factory=dict)
    press: bool = False


def plan(sources: Sources, checked: Checked, options: Options) -> list[Output]:
    outputs: list[Output] = []
    for name, outline in checked.outlines.items():
        catalog, sitemap = outline.resolved.catalog, make_sitemap(outline)
        every = [make_language(code, catalog, sources.translations) for code in catalog.languages]
        names = [language.name for language in every]
        for language in checked.languages[name]:
            theme = choose_fonts(catalog.theme, language.locale, catalog, language.tables, names)
            publication = Publication(outline, sitemap, language, options.remarks)
            outputs += _Folder(publication, theme, every, options, sources.root).list_outputs()
        if checked.languages[name]:  # In the first language, so that it is the same whichever are built.
            first = Publication(outline, sitemap, every[0], {})
            outputs.append(_Folder(first, catalog.theme, every, options, sources.root).plan_languages())
    return outputs


class _Folder:
    """The files of one catalog in one language."""

    def __init__(
        self, publication: Publication, theme: Theme, languages: Sequence[Language], options: Options, root: Path
    ) -> None:
        self._print_catalog = partial(make_printed_catalog, publication, root=root)
        # Only the press file depends on the settings for the press.
        self.publication, self.theme, self.languages = publication, replace(theme, press=None), languages
        self.press = theme.press if options.press else None
        self.draft, self.variant, self.built = options.draft, options.variant, options.built
        self.catalog, self.code = publication.catalog.name, publication.language.code
        self.home = (publication.catalog.location,)
        self._product_data = ProductData(publication)
        self._last_sheet: tuple[Product, Composed] | None = None

    def list_outputs(self) -> Iterator[Output]:
        """The catalog comes first, since it takes longest."""
        if self.press and self.press.profile:
            theme = replace(self.theme, press=self.press, bleed=self.press.bleed)
            run = PrintRun(self.publication.imprint, self.draft, None, is_press=True)
            path = f"{self.catalog}/{self.code}/catalog-press.pdf"
            print_it = partial(self._print_catalog, run, theme)
            yield Output(path, self.catalog, self.code, "pdf", "catalog", theme, print_it)
        for path, kind, task, names in self._list_files():
            medium: Any = "pdf" if path.endswith(".pdf") else "html"
            yield Output(
                f"{self.catalog}/{self.code}/{path}", self.catalog, self.code, medium, kind, self.theme, task, names
            )

    def _list_files(self) -> Iterator[tuple[str, Any, Callable[[], Task], tuple[str, ...]]]:
        yield "catalog.pdf", "catalog", lambda: self._print_catalog(self._run, self.theme), ()
        yield "index.html", "catalog", self._plan_home, ()
        for page in self.publication.openings:
            yield f"{page}.html", "catalog", partial(self._plan_chapter, page), ()
        for product in self.publication.resolved.products:
            names = tuple(dict.fromkeys((product.id, *(row.id for row in product.rows), product.slug)))
            yield (
                f"{name_sheet_page(product.slug)}.pdf",
                "datasheets",
                partial(self._plan_printed_sheet, product),
                names,
            )
            yield f"{name_sheet_page(product.slug)}.html", "datasheets", partial(self._plan_web_sheet, product), names
        yield f"assets/{SEARCH_INDEX}", "assets", self._plan_search, ()
        for name in list_asset_names(self.theme):
            yield f"assets/{name}", "assets", partial(make_single_task, jobs.AssetJob(name), self.home), ()
        for path, (drawing, shown) in list_picture_files(self.publication.resolved).items():
            yield path, "assets", partial(self._plan_picture, drawing, shown), ()

    @cached_property
    def _run(self) -> PrintRun:
        return PrintRun(self.publication.imprint, self.draft, self.variant)

    @cached_property
    def _site(self) -> Site:
        absent = (path for path, *_ in self._list_files() if f"{self.catalog}/{self.code}/{path}" not in self.built)
        chapters = tuple(topic for topic in self.publication.front.topics if topic.level == 1)
        return Site(self.publication.imprint, self.draft, chapters, dict.fromkeys(absent))

    def _list_translations(self, page: str) -> tuple[SiteLanguage, ...]:
        present = (other for other in self.languages if f"{self.catalog}/{other.code}/{page}.html" in self.built)
        return tuple(SiteLanguage(other.code, other.tag, other.name) for other in present)

    def _plan_home(self) -> Task:
        lists = tuple(jobs.ProductList(*entry) for entry in self.publication.list_products())
        back = self.publication.compose_back()
        home = jobs.Home(self.publication.front, lists, back.part if back else None)
        return make_single_task(jobs.WebPageJob(self._site, home, self._list_translations("index")), self.home)

    def _plan_chapter(self, page: str) -> Task:
        part, origins = self.publication.compose_part(page)
        return make_single_task(jobs.WebPageJob(self._site, part, self._list_translations(page)), origins)

    def _compose_datasheet(self, product: Product) -> Composed:
        """Its web page is planned right after its PDF."""
        if not self._last_sheet or self._last_sheet[0] is not product:
            self._last_sheet = product, self.publication.compose_datasheet(product)
        return self._last_sheet[1]

    def _plan_web_sheet(self, product: Product) -> Task:
        part, origins = self._compose_datasheet(product)
        data = self._product_data.write(product, part)
        return make_single_task(jobs.WebPageJob(self._site, part, self._list_translations(part.page), data), origins)

    def _plan_picture(self, drawing: Drawing, product: Product | None) -> Task:
        return make_single_task(jobs.PictureJob(self.publication.compose_picture(drawing, product)), self.home)

    def _plan_printed_sheet(self, product: Product) -> Task:
        part, origins = self._compose_datasheet(product)
        return make_single_task(jobs.PartJob(self._run, part, {}), origins)

    def _plan_search(self) -> Task:
        def is_built(place: Place) -> bool:
            return f"{place.page}.html" not in self._site.absent

        entries = tuple(entry for entry in search.list_entries(self.publication) if is_built(entry.place))
        codes = tuple(code for code in search.list_codes(self.publication) if is_built(code.place))
        return make_single_task(jobs.SearchJob(entries, codes), self.home)

    def plan_languages(self) -> Output:
        """The page above the languages' folders."""

        def make_task() -> Task:
            job = jobs.LanguagesJob(self.publication.imprint, self.draft, self._list_translations("index"))
            return make_single_task(job, self.home)

        return Output(f"{self.catalog}/index.html", self.catalog, self.code, "html", "catalog", self.theme, make_task)
