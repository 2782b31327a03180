"""The body of each kind of printed document."""

import math
from typing import assert_never

from markupsafe import Markup

from truesheet.document.parts import Part, Topic
from truesheet.document.spans import Picture, to_plain
from truesheet.language.words import Word
from truesheet.render import templates
from truesheet.render.jobs import CoverJob, IndexJob, LayoutJob, NumberedPage, PartJob, RunningHeadsJob
from truesheet.render.paper.geometry import BOTTOM, COVER_SIDE, TOP
from truesheet.render.paper.markup import PaperHtml

CONTENTS = "contents"
# In millimetres.
_TALLEST_TAB, _COVER_PICTURE = 18, (170, 100)
# Shares of the cover's height: the least and the most that a photo takes, and where the band below it ends.
_SHORTEST_PHOTO, _TALLEST_PHOTO, _BAND_END = 0.45, 0.57, 0.81


def write_body(job: LayoutJob, html: PaperHtml) -> tuple[str, Markup]:
    """With the class of the body, which chooses the kind of page."""
    if isinstance(job, CoverJob):
        return "cover", _write_cover(job, html)
    if isinstance(job, RunningHeadsJob):
        html.rules["marks"] = "@page furniture{marks:none}@page wide-furniture{marks:none}"
        return "furniture", Markup("").join(_write_running_heads(page, html, job.run.draft) for page in job.pages)
    if isinstance(job, IndexJob):
        opening = _write_opening(job.opening, html) if job.opening else ""
        return "index", templates.fill_template("paper/index_pages", job=job, opening=opening)
    if isinstance(job, PartJob):
        html.tables.restart()
        kind, body = _write_part(job.part, html)
        for part in job.followers:
            body += Markup('<div class="follower">{}</div>').format(_write_part(part, html)[1])
        return kind, html.tables.piece.cut(body)
    assert_never(job)


def _write_part(part: Part | tuple[Topic, ...], html: PaperHtml) -> tuple[str, Markup]:
    if not isinstance(part, Part):
        opening = _write_opening(Part("chapter", "", CONTENTS, "", (html.write_word(Word.CONTENTS),), ()), html)
        # A few lines must not spill onto a page of their own.
        scale = (html.paper.text_height - 24) / max(sum(7.5 if topic.level == 1 else 4.8 for topic in part), 1)
        if 0.8 <= scale < 1:
            html.rules["contents"] = f"body.contents{{font-size:{scale:.3f}em}}"
        return "contents", opening + templates.fill_template("paper/contents", topics=part, html=html)
    if part.kind == "back":
        content = html.write_column(part.blocks, 100 * (html.paper.width - 2 * COVER_SIDE) / html.paper.text_width)
        return "back", html.fill_frame("back", title=html.write_text(part.title), content=content)
    if part.kind != "sheet":
        return part.kind, html.write_flow(part.blocks, _write_opening(part, html))
    content = html.write_flow(part.blocks)
    return "sheet", html.fill_frame(
        "datasheet", title=html.write_text(part.title), subtitle=html.write_text(part.subtitle), content=content
    )


def write_title(job: LayoutJob) -> str:
    title = to_plain(job.run.imprint.title)
    if isinstance(job, PartJob) and isinstance(job.part, Part) and job.part.kind == "sheet":
        return f"{to_plain(job.part.title)} – {title}"
    return title


def write_watermark(html: PaperHtml) -> Markup:
    return Markup('<div class="watermark" data-watermark>{}</div>').format(html.write_word(Word.DRAFT))


def _write_opening(part: Part, html: PaperHtml) -> Markup:
    inner = html.fill_frame("opening", number=part.number, title=html.write_text(part.title))
    return Markup('<div class="opening" id="{}">{}</div>').format(part.anchor, inner)


def _write_cover(job: CoverJob, html: PaperHtml) -> Markup:
    picture, shown = job.front.picture, Markup("")
    title = to_plain(job.run.imprint.title)
    # Smaller type for a title of more than three lines, or with a word wider than one.
    scale = min(math.sqrt(70 / max(len(title), 1)), 24 / max(map(len, title.split()), default=1))
    if job.front.is_to_edge:  # The band below a photo has room for two lines.
        scale = min(scale, math.sqrt(46 / max(len(title), 1)))
    if scale < 1:
        html.rules["cover"] = f".titles h1{{font-size:{max(36 * scale, 18):.1f}pt}}"
    if picture:
        width = min(_COVER_PICTURE[0], _COVER_PICTURE[1] * picture.width / picture.height)
        shown = html.write_picture(picture, f"width:{width:.1f}mm")
    photo = _write_cover_photo(picture, html) if picture and job.front.is_to_edge else ""
    return html.fill_frame("cover", subtitle=html.write_text(job.front.subtitle), picture=shown, photo=photo)


def _write_cover_photo(picture: Picture, html: PaperHtml) -> Markup:
    """The band gives way, so that a photo of the usual 3:2 is not cropped.

    The photo reaches a little under the band, so that no white line shows between them.
    """
    paper = html.paper
    width = paper.width + 2 * paper.bleed
    uncropped = width * picture.height / picture.width - paper.bleed
    end = min(max(uncropped, _SHORTEST_PHOTO * paper.height), _TALLEST_PHOTO * paper.height)
    html.rules["band"] = f"[data-bleeds]~.band{{top:{end:.1f}mm;height:{_BAND_END * paper.height - end:.1f}mm}}"
    height = end + paper.bleed + 0.3
    whole = max(width, height * picture.width / picture.height)
    image = html.write_picture(picture, html.write_cropped_style(width, height), whole)
    return Markup('<div class="cover-photo" data-bleeds>{}</div>').format(image)


def _write_running_heads(page: NumberedPage, html: PaperHtml, is_draft: bool) -> Markup:
    room = (html.paper.width if page.is_wide else html.paper.height) - TOP - BOTTOM
    height = min(_TALLEST_TAB, room / max(page.tabs, 1))
    tab = (
        ""
        if page.tab is None
        else f"top:{TOP + page.tab * height:.2f}mm;height:{height - 1:.2f}mm;line-height:{height - 1:.2f}mm"
    )
    inner = html.fill_frame(
        "furniture",
        page=page.number,
        number=page.chapter,
        title=html.write_text(page.title),
        is_opening=page.is_opening,
        tab=tab,
    )
    if page.is_blank:  # Other pages have the watermark from their chapter.
        inner = write_watermark(html) if is_draft else Markup("")
    classes = ["leaf", "recto" if page.number % 2 else "verso", *["on-side"] * page.is_wide]
    return Markup('<div class="{}">{}</div>').format(" ".join(classes), inner)
