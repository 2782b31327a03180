"""The printed catalog: its parts are rendered apart until their page numbers agree, and then merged."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from truesheet.compose.publication import Publication
from truesheet.document.parts import Part
from truesheet.document.spans import drop_links, to_plain
from truesheet.finding_codes.rendering import PREFLIGHT_LINK, THEME_TEMPLATE
from truesheet.findings import Location
from truesheet.language.words import Word
from truesheet.model.theme import Theme
from truesheet.publish.pagination import (
    Page,
    Sides,
    fill_last_sheet,
    find_sides,
    group_short_parts,
    guess_page_numbers,
    is_side_chosen,
    list_page_numbers,
    paginate,
)
from truesheet.publish.saving_times import find_saving_times
from truesheet.publish.tasks import Task, TaskResult, locate_flaws
from truesheet.render import jobs
from truesheet.render.jobs import UNKNOWN_PAGE, Anchor, Bookmark, Flaw, NumberedPage, PartJob, PrintRun, Rendered
from truesheet.render.paper.geometry import measure_paper
from truesheet.render.paper.index import plan_index_jobs
from truesheet.render.tables.measuring import POINTS_PER_MM

_ROUNDS = 5
_PAGES_IN_A_JOB = 40
_MOST_TABS = 24
_TWO_DIGITS = 10


def make_printed_catalog(publication: Publication, run: PrintRun, theme: Theme, root: Path) -> Task:
    """It always starts from unknown page numbers, so a rebuild comes to the same pages as a cold build."""
    home = (publication.catalog.location,)
    openings = [part for part in publication.openings.values() if part.kind != "index"]
    index = next((part for part in publication.openings.values() if part.kind == "index"), None)
    index = index if publication.has_indexed_rows else None  # In print, it gives only pages.
    topics = tuple(t for t in publication.front.topics if index or t.place.page != publication.sitemap.index)
    contents = Part("errata", "", "contents", "", (run.imprint.words[Word.CONTENTS.english],), ())
    # Of the cover, the contents and each part: the anchors whose pages it prints, and where its blocks are written.
    cited: list[Sequence[str]] = [(), [topic.place.anchor or "" for topic in topics], *[()] * len(openings)]
    heads = [contents, contents, *openings]
    origins: list[Sequence[Location]] = [home] * len(heads)
    sides, uncited = [Sides()] * len(heads), [0, 1]

    def plan_uncited() -> Iterator[jobs.Job]:
        """A part is composed when its turn comes, so the first are rendered meanwhile."""
        yield jobs.CoverJob(run, replace(publication.front, topics=()))
        yield PartJob(run, topics, None if topics else {})
        # The one that was saved last is likely to be the one to render, and the others are looked up meanwhile.
        saved = find_saving_times(publication, root)
        for place in sorted(range(2, len(heads)), key=lambda place: -saved.get(heads[place].page, 0)):
            part, origins[place] = publication.compose_part(heads[place].page)
            cited[place], sides[place] = part.cited, find_sides(part, publication.catalog.chapters_start)
            if not part.cited:
                uncited.append(place)
                yield PartJob(run, part, {})

    def plan_with_zeros(place: int, digits: Mapping[str, int]) -> PartJob:
        return PartJob(run, publication.compose_part(heads[place].page).part, None, digits=digits)

    def plan_again(place: int, pages: Mapping[str, int]) -> PartJob:
        if place == 1:
            return PartJob(run, topics, pages)
        parts, origins[place] = [], ()
        for member in groups[place]:
            part, origins[place] = publication.compose_part(heads[member].page, origins[place])
            parts.append(part)
        return PartJob(run, parts[0], pages, tuple(parts[1:]))

    rendered = dict(zip(uncited, (yield plan_uncited()), strict=True))
    known = [rendered.get(place) for place in range(len(heads))]
    alone = yield from _render_citing_parts(known, cited, sides, plan_with_zeros)
    groups = group_short_parts(alone, sides, measure_paper(theme).text_height * POINTS_PER_MM)
    # From here on, a place is that of a group. Until it is rendered whole, its first part stands for it.
    results = [alone[first] for first, *_ in groups]
    cited = [[anchor for member in group for anchor in cited[member]] for group in groups]
    origins, sides = [origins[first] for first, *_ in groups], [sides[first] for first, *_ in groups]
    printed: list[Mapping[str, int] | None] = [
        None if anchors or len(group) > 1 else {} for anchors, group in zip(cited, groups, strict=True)
    ]
    # The results whose zeros can be replaced. A flaw's message might quote those.
    with_zeros = {
        place: result
        for place, result in enumerate(results)
        if printed[place] is None and len(groups[place]) == 1 and result.content and not result.flaws
    }
    for round_ in range(_ROUNDS + 1):
        pages = _find_page_numbers(results, sides, index)
        wanted = [{anchor: pages[anchor] for anchor in anchors if anchor in pages} for anchors in cited]
        stale = [place for place in range(len(results)) if printed[place] != wanted[place]]
        if not stale or round_ == _ROUNDS:
            break
        fitting = [place for place in stale if place in with_zeros and _has_room(with_zeros[place], wanted[place])]
        filled = yield [jobs.CitationsJob(with_zeros[n].content, with_zeros[n].citations, wanted[n]) for n in fitting]
        for place, result in zip(fitting, filled, strict=True):
            if result.content:
                results[place], printed[place] = replace(with_zeros[place], content=result.content), wanted[place]
        stale = [place for place in stale if printed[place] != wanted[place]]
        fresh = yield (plan_again(place, wanted[place]) for place in stale)
        for place, result in zip(stale, fresh, strict=True):
            results[place], printed[place] = result, wanted[place]
    flaws = [flaw for result, own in zip(results, origins, strict=True) for flaw in locate_flaws(result, own)]
    for place in stale:
        message = "the page references here do not settle: printing them moves the pages that they name"
        flaws.append((Flaw(PREFLIGHT_LINK.name, message, "Lengthen or shorten the text a little."), origins[place][0]))

    appendix = (yield plan_index_jobs(run, index, publication.entries, pages, theme)) if index else []
    flaws += [flaw for result in appendix for flaw in locate_flaws(result, home)]
    owners = [heads[first] for first, *_ in groups] + ([index] * len(appendix) if index else [])
    results, sides = results + appendix, sides + [Sides()] * len(appendix)
    if back := publication.compose_back():
        (result,) = yield [PartJob(run, back.part, {name: pages[name] for name in back.part.cited if name in pages})]
        flaws += locate_flaws(result, back.origins)
        sides.append(Sides("left" if is_side_chosen(results, sides) else None))
        results.append(result)
    if not all(result.content for result in results):  # The theme is broken.
        return TaskResult(b"", flaws)
    back_pages = len(results[-1].wide) if back else 0
    every = fill_last_sheet(
        paginate(results, sides), theme.press.pages if run.is_press and theme.press else 1, back_pages
    )
    tabs = min(len(publication.catalog.chapters), _MOST_TABS)
    numbered = list(_list_numbered_pages(every, owners, results, tabs))
    running_heads = yield (
        jobs.RunningHeadsJob(run, tuple(numbered[start : start + _PAGES_IN_A_JOB]))
        for start in range(0, len(numbered), _PAGES_IN_A_JOB)
    )
    flaws += [flaw for result in running_heads for flaw in locate_flaws(result, home)]
    if not all(result.content for result in running_heads):
        return TaskResult(b"", flaws)
    if sum(len(result.wide) for result in running_heads) != len(numbered):
        message = "the running heads do not fit on their pages"
        return TaskResult(b"", [*flaws, (Flaw(THEME_TEMPLATE.name, message, file="templates/furniture.html"), home[0])])
    marks = [Bookmark(1, to_plain(contents.title), contents.anchor)]
    marks += [Bookmark(t.level, f"{t.number} {to_plain(t.title)}".strip(), t.place.anchor or "") for t in topics]
    (merged,) = yield [
        jobs.MergeJob(
            tuple(replace(result, flaws=(), citations=()) for result in results),
            tuple(result.content for result in running_heads),
            tuple(marks),
            tuple(place for place, page in enumerate(every) if page.is_blank),
            back_pages,
            run.is_press,
        )
    ]
    return TaskResult(merged.content, [*flaws, *locate_flaws(merged, home)])


def _render_citing_parts(
    known: list[Rendered | None],
    cited: Sequence[Sequence[str]],
    sides: Sequence[Sides],
    plan: Callable[[int, Mapping[str, int]], PartJob],
) -> Generator[Iterable[jobs.Job], list[Rendered], list[Rendered]]:
    """Those not `known` yet, with zeros for the pages that they cite. A wrong count of zeros costs another layout.

    The first pages are cited most, and where their numbers get a second digit cannot be guessed. So they go first.
    """
    while places := [place for place, result in enumerate(known) if result is None]:
        starts, pages = guess_page_numbers(known, sides)
        places = places[:1] if starts[places[0]] < _TWO_DIGITS else places
        digits = [
            {anchor: len(str(pages.get(anchor, max(starts[place], _TWO_DIGITS)))) for anchor in cited[place]}
            for place in places
        ]
        for place, result in zip(places, (yield map(plan, places, digits)), strict=True):
            known[place] = result
    return [result for result in known if result]


def _has_room(result: Rendered, pages: Mapping[str, int]) -> bool:
    return all(len(str(pages.get(each.anchor, UNKNOWN_PAGE))) == each.digits for each in result.citations)


def _find_page_numbers(results: Sequence[Rendered], sides: Sequence[Sides], index: Part | None) -> dict[str, int]:
    if index:  # It is not rendered yet, but where it begins is known.
        results, sides = [*results, Rendered(anchors={index.anchor: Anchor(0, 0, 0)}, wide=(False,))], [*sides, Sides()]
    pages: dict[str, int] = {}
    for name, number in list_page_numbers(results, paginate(results, sides)):
        pages.setdefault(name, number)
    return pages


def _list_numbered_pages(
    pages: Sequence[Page], owners: Sequence[Part], results: Sequence[Rendered], tabs: int
) -> Iterator[NumberedPage]:
    """All but the covers. `owners` has the part of each result, except for the back cover."""
    for number, page in enumerate(pages, 1):
        if page.is_blank:
            yield NumberedPage(number, False, True, "", (), None, tabs, is_blank=True)
        elif 0 < page.owner < len(owners):
            part, is_wide = owners[page.owner], results[page.owner].wide[page.place]
            tab = (int(part.number) - 1) % tabs if part.kind == "chapter" else None
            is_opening = not page.place and (page.owner == 1 or part is not owners[page.owner - 1])
            yield NumberedPage(number, is_wide, is_opening, part.number, drop_links(part.title), tab, tabs)
