"""Renders an audit as one page, which has no script and loads nothing."""

from markupsafe import Markup

from truesheet.document.audit_page import AuditPage, PagePicture
from truesheet.hints import format_count
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.inline import make_data_url
from truesheet.render.web.single_page import make_page_styles

# In points of the PDF: what a phone shows at a size that can be read, and the room beside the frames.
_NARROW_WIDTH, _BESIDE_FRAMES = 200, 30


def render_audit_page(page: AuditPage) -> str:
    return templates.fill_template(
        "web/audit_page",
        page=page,
        styles=Markup(make_page_styles(Theme(), "audit.css", ("regular", "bold"))),
        format_count=format_count,
        make_data_url=make_data_url,
        write_picture_style=_write_picture_style,
    )


def _write_picture_style(picture: PagePicture) -> str:
    """A narrow screen shows only the stretch around the frames."""
    shown = min(picture.width, max(_NARROW_WIDTH, picture.right - picture.left + 2 * _BESIDE_FRAMES))
    start = (picture.left + picture.right - shown) / 2
    position = min(max(start / (picture.width - shown or 1), 0), 1)
    return f"--width:{picture.width:.0f}pt;--narrow:{shown / picture.height:.3f};--position:{position:.0%}"
