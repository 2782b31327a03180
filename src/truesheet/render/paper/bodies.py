"""The body of each kind of printed document."""

import math

from markupsafe import Markup

from truesheet.document.parts import Part
from truesheet.document.spans import plain
from truesheet.language.words import Word
from truesheet.render import templates
from truesheet.render.jobs import CoverJob, FurnitureJob, IndexJob, LayoutJob, Leaf, PartJob
from truesheet.render.paper.geometry import BOTTOM, TOP
from truesheet.render.paper.markup import PaperHtml

CONTENTS = "contents"
# In millimetres.
_TALLEST_TAB, _COVER_PICTURE = 18, (170, 100)


def body_of(job: LayoutJob, html: PaperHtml) -> tuple[str, Markup]:
    """With the class of the body, which chooses the kind of page."""
    if isinstance(job, CoverJob):
        return "cover", _cover(job, html)
    if isinstance(job, FurnitureJob):
        html.rules["marks"] = "@page furniture{marks:none}@page wide-furniture{marks:none}"
        return "furniture", Markup("").join(_leaf(leaf, html) for leaf in job.leaves)
    if isinstance(job, IndexJob):
        opening = _opening(job.opening, html) if job.opening else ""
        return "index", templates.block("paper/index_pages", job=job, opening=opening)
    part = job.part
    if not isinstance(part, Part):
        opening = _opening(Part("chapter", "", CONTENTS, "", (html.word(Word.CONTENTS),), ()), html)
        # A few lines must not spill onto a page of their own.
        scale = (html.paper.text_height - 24) / max(sum(7.5 if topic.level == 1 else 4.8 for topic in part), 1)
        if 0.8 <= scale < 1:
            html.rules["contents"] = f"body.contents{{font-size:{scale:.3f}em}}"
        return "contents", opening + templates.block("paper/contents", topics=part, html=html)
    if part.kind != "sheet":
        return part.kind, html.flow(part.blocks, _opening(part, html))
    content = html.flow(part.blocks)
    return "sheet", html.frame(
        "datasheet", title=html.text(part.title), subtitle=html.text(part.subtitle), content=content
    )


def title_of(job: LayoutJob) -> str:
    title = plain(job.run.imprint.title)
    if isinstance(job, PartJob) and isinstance(job.part, Part) and job.part.kind == "sheet":
        return f"{plain(job.part.title)} – {title}"
    return title


def _opening(part: Part, html: PaperHtml) -> Markup:
    inner = html.frame("opening", number=part.number, title=html.text(part.title))
    return Markup('<div class="opening" id="{}">{}</div>').format(part.anchor, inner)


def _cover(job: CoverJob, html: PaperHtml) -> Markup:
    picture, shown = job.front.picture, Markup("")
    title = plain(job.run.imprint.title)
    # Smaller type for a title of more than three lines, or with a word wider than one.
    scale = min(math.sqrt(70 / max(len(title), 1)), 24 / max(map(len, title.split()), default=1))
    if scale < 1:
        html.rules["cover"] = f".titles h1{{font-size:{max(36 * scale, 18):.1f}pt}}"
    if picture:
        width = min(_COVER_PICTURE[0], _COVER_PICTURE[1] * picture.width / picture.height)
        shown = html.picture(picture, f"width:{width:.1f}mm")
    return html.frame("cover", subtitle=html.text(job.front.subtitle), picture=shown)


def _leaf(leaf: Leaf, html: PaperHtml) -> Markup:
    room = (html.paper.width if leaf.is_wide else html.paper.height) - TOP - BOTTOM
    height = min(_TALLEST_TAB, room / max(leaf.tabs, 1))
    tab = (
        ""
        if leaf.tab is None
        else f"top:{TOP + leaf.tab * height:.2f}mm;height:{height - 1:.2f}mm;line-height:{height - 1:.2f}mm"
    )
    inner = html.frame(
        "furniture",
        page=leaf.number,
        number=leaf.chapter,
        title=html.text(leaf.title),
        is_opening=leaf.is_opening,
        tab=tab,
    )
    classes = ["leaf", "recto" if leaf.number % 2 else "verso", *["on-side"] * leaf.is_wide]
    return Markup('<div class="{}">{}</div>').format(" ".join(classes), inner)
