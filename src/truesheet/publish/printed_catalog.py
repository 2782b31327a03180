"""The printed catalog: its parts are rendered apart until their page numbers agree, and then merged."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from truesheet.compose.publication import Publication
from truesheet.document.parts import Part, Topic
from truesheet.document.spans import drop_links, to_plain
from truesheet.finding_codes.rendering import PREFLIGHT_LINK, THEME_TEMPLATE
from truesheet.findings import Location
from truesheet.language.words import Word
from truesheet.model.theme import Theme
from truesheet.publish.tasks import Task, TaskResult, locate_flaws
from truesheet.render import jobs
from truesheet.render.jobs import Bookmark, Flaw, NumberedPage, PartJob, PrintRun, Rendered
from truesheet.render.paper.index import plan_index_jobs

_ROUNDS = 5
_PAGES_IN_A_JOB = 40
_MOST_TABS = 24


def make_printed_catalog(publication: Publication, run: PrintRun, theme: Theme) -> Task:
    """It always starts from unknown page numbers, so a rebuild comes to the same pages as a cold build."""
    home = (publication.catalog.location,)
    openings = [part for part in publication.openings.values() if part.kind != "index"]
    index = next((part for part in publication.openings.values() if part.kind == "index"), None)
    index = index if any(entry.places for entry in publication.entries) else None  # In print, it gives only pages.
    topics = tuple(t for t in publication.front.topics if index or t.place.page != publication.sitemap.index)
    # Of the cover, the contents and each part: the anchors whose pages it prints, and where its blocks are written.
    cited: list[Sequence[str]] = [(), [topic.place.anchor or "" for topic in topics]]
    origins: list[Sequence[Location]] = [home, home]

    def plan_first_round() -> Iterator[jobs.Job]:
        """A part is composed when its turn comes, so a long catalog is never held whole."""
        yield jobs.CoverJob(run, replace(publication.front, topics=()))
        yield PartJob(run, topics, None if topics else {})
        for opening in openings:
            part, own_origins = publication.compose_part(opening.page)
            cited.append(part.cited)
            origins.append(own_origins)
            yield PartJob(run, part, None if part.cited else {})

    def compose_content(place: int) -> Part | tuple[Topic, ...]:
        return topics if place == 1 else publication.compose_part(openings[place - 2].page).part

    results = yield plan_first_round()
    printed: list[Mapping[str, int] | None] = [None if anchors else {} for anchors in cited]
    for round_ in range(_ROUNDS + 1):
        pages = _find_page_numbers(results, index)
        wanted = [{anchor: pages[anchor] for anchor in anchors if anchor in pages} for anchors in cited]
        stale = [place for place in range(len(results)) if printed[place] != wanted[place]]
        if not stale or round_ == _ROUNDS:
            break
        fresh = yield (PartJob(run, compose_content(place), wanted[place]) for place in stale)
        for place, result in zip(stale, fresh, strict=True):
            results[place], printed[place] = result, wanted[place]
    flaws = [flaw for result, own in zip(results, origins, strict=True) for flaw in locate_flaws(result, own)]
    for place in stale:
        message = "the page references here do not settle: printing them moves the pages that they name"
        flaws.append((Flaw(PREFLIGHT_LINK.name, message, "Lengthen or shorten the text a little."), origins[place][0]))

    appendix = (yield plan_index_jobs(run, index, publication.entries, pages, theme)) if index else []
    contents = Part("errata", "", "contents", "", (run.imprint.words[Word.CONTENTS.english],), ())
    lengths = [(part, result.wide) for part, result in zip([contents, *openings], results[1:], strict=True)]
    lengths += [(index, tuple(wide for result in appendix for wide in result.wide))] if index else []
    numbered = list(_list_pages(lengths, len(results[0].wide) + 1))
    running_heads = yield (
        jobs.RunningHeadsJob(run, tuple(numbered[start : start + _PAGES_IN_A_JOB]))
        for start in range(0, len(numbered), _PAGES_IN_A_JOB)
    )
    flaws += [flaw for result in (*appendix, *running_heads) for flaw in locate_flaws(result, home)]
    if not all(result.content for result in (*results, *appendix, *running_heads)):  # The theme is broken.
        return TaskResult(b"", flaws)
    if sum(len(result.wide) for result in running_heads) != len(numbered):
        message = "the running heads do not fit on their pages"
        return TaskResult(b"", [*flaws, (Flaw(THEME_TEMPLATE.name, message, file="templates/furniture.html"), home[0])])
    marks = [Bookmark(1, to_plain(contents.title), contents.anchor)]
    marks += [Bookmark(t.level, f"{t.number} {to_plain(t.title)}".strip(), t.place.anchor or "") for t in topics]
    parts = tuple(replace(result, flaws=()) for result in (*results, *appendix))
    (merged,) = yield [jobs.MergeJob(parts, tuple(result.content for result in running_heads), tuple(marks))]
    return TaskResult(merged.content, [*flaws, *locate_flaws(merged, home)])


def _find_page_numbers(results: Sequence[Rendered], index: Part | None) -> dict[str, int]:
    pages: dict[str, int] = {}
    first = 1
    for result in results:
        for name, anchor in result.anchors.items():
            pages.setdefault(name, first + anchor.page)
        first += len(result.wide)
    return pages | {index.anchor: first} if index else pages


def _list_pages(lengths: Sequence[tuple[Part, Sequence[bool]]], first: int) -> Iterator[NumberedPage]:
    tabs = min(sum(part.kind == "chapter" for part, _ in lengths), _MOST_TABS)
    for part, wide in lengths:
        tab = (int(part.number) - 1) % tabs if part.kind == "chapter" else None
        for place, is_wide in enumerate(wide):
            yield NumberedPage(first + place, is_wide, not place, part.number, drop_links(part.title), tab, tabs)
        first += len(wide)
