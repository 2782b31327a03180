"""Renders a page of the site."""

import json
from typing import TypedDict, assert_never
from urllib.parse import quote

from markupsafe import Markup

from truesheet.document.parts import Part
from truesheet.document.spans import Place, to_plain
from truesheet.language.words import Word
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.jobs import AssetJob, Home, LanguagesJob, PictureJob, Rendered, SearchJob, WebJob, WebPageJob
from truesheet.render.web.assets import make_asset, write_search_index
from truesheet.render.web.markup import WebHtml
from truesheet.render.web.pictures import make_picture_file

_SCRIPT_WORDS = (
    Word.NO_PART_MATCHES,
    Word.FILTER,
    Word.FROM,
    Word.UP_TO,
    Word.RESET,
    Word.SORT,
    Word.ROWS_SHOWN,
    Word.AND_MORE,
    Word.GROUP,
    Word.ALL,
    Word.ENTER_A_NUMBER,
    Word.ENTER_A_NUMBER_IN,
    Word.ENLARGE,
    Word.DATASHEET,
)


class _Link(TypedDict):
    """A link to a chapter in the navigation, as a template gets it."""

    number: str
    title: Markup
    address: str | None
    is_current: bool


def render_web(job: WebJob, theme: Theme) -> Rendered:
    if isinstance(job, AssetJob):
        return Rendered(make_asset(job.name, theme))
    if isinstance(job, PictureJob):
        return Rendered(make_picture_file(job.picture))
    if isinstance(job, SearchJob):
        return Rendered(write_search_index(job))
    if isinstance(job, LanguagesJob):
        return Rendered(templates.fill_template("web/languages", job=job).encode())
    if isinstance(job, WebPageJob):
        return _render_page(job, theme)
    assert_never(job)


def _render_page(job: WebPageJob, theme: Theme) -> Rendered:
    site, content = job.site, job.content
    html = WebHtml(site, theme, content.page if isinstance(content, Part) else "index")
    chapters = [
        _Link(
            number=topic.number,
            title=html.write_text(topic.title),
            address=address,
            is_current=topic.place.page == html.page,
        )
        for topic in site.chapters
        if (address := html.find_file(f"{topic.place.page}.html"))
    ]
    languages = [
        {
            "name": other.name,
            "tag": other.tag,
            "is_current": other.tag == site.imprint.language,
            "address": f"{html.root}../{quote(other.code)}/{quote(html.page)}.html",
        }
        for other in job.languages
    ]
    if isinstance(content, Home):
        main = _write_home(content, html)
    elif isinstance(content, Part):
        main = _write_part(content, chapters, html)
    else:
        assert_never(content)
    body = html.fill_frame(
        "page", content=main, home=html.find_file("index.html"), chapters=chapters, languages=languages
    )
    titles = [content.title] if isinstance(content, Part) else []
    settings = {
        "root": html.root,
        "decimal": site.imprint.decimal_sign,
        "words": {word.english: html.write_word(word) for word in _SCRIPT_WORDS},
    }
    page = templates.fill_template(
        "web/document",
        html=html,
        title=" – ".join(map(to_plain, (*titles, site.imprint.title))),
        rules=Markup("".join(html.rules.values())),
        settings=json.dumps(settings, ensure_ascii=False),
        product_data=Markup(job.product_data),
        body=body,
    )
    return Rendered(page.encode(), files=html.pictures.files)


def _write_home(home: Home, html: WebHtml) -> Markup:
    front = home.front
    topics = [
        {
            "level": topic.level,
            "number": topic.number,
            "title": html.write_text(topic.title),
            "address": html.find_address(topic.place if topic.level > 1 else Place(topic.place.page)),
        }
        for topic in front.topics
    ]
    lists = [
        {"title": html.write_text(title), "products": linked}
        for title, products in home.products
        if (
            linked := [
                {"id": id_, "address": address} for id_, place in products if (address := html.find_address(place))
            ]
        )
    ]
    picture = html.write_picture(front.picture, "") if front.picture else ""
    frame = html.fill_frame(
        "home",
        subtitle=html.write_text(front.subtitle),
        picture=picture,
        topics=topics,
        product_lists=lists,
        pdf=html.find_file("catalog.pdf"),
        is_to_edge=front.is_to_edge,
    )
    return frame + templates.fill_template("web/back", part=home.back, html=html) if home.back else frame


def _write_part(part: Part, chapters: list[_Link], html: WebHtml) -> Markup:
    here = next((place for place, chapter in enumerate(chapters) if chapter["is_current"]), None)
    return templates.fill_template(
        "web/part",
        part=part,
        html=html,
        pdf=html.find_file(f"{part.page}.pdf") if part.kind == "sheet" else None,
        listed_at=html.find_address(part.listed_at) if part.listed_at else None,
        previous=chapters[here - 1] if here else None,
        next=chapters[here + 1] if here is not None and here + 1 < len(chapters) else None,
    )
