"""Three quicker ways to the same page, which together save a third of WeasyPrint's time on tables.

Like boxes.py, they lean on its private parts. They change only our own documents, never WeasyPrint's modules.
"""

import contextlib
import importlib.util
from collections.abc import Iterator
from functools import cache, partial
from importlib.resources import files
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder

import cssselect2
import tinycss2
import weasyprint
from lxml import etree
from weasyprint.draw.border import draw_border
from weasyprint.draw.color import get_color
from weasyprint.formatting_structure.boxes import TableCellBox

# Rules that begin so are tried on every element, and give each five pseudo-elements. print.css has what is needed.
_COSTLY = ("[dir", ":is(", ":link", "::", "table:is([rules]", "@counter-style")
_RADII = [f"border_{end}_{side}_radius" for end in ("top", "bottom") for side in ("left", "right")]


class _Builder(TreeBuilder):
    """A tree builder that makes the standard library's elements from what lxml reads."""

    def start(self, tag: str, attributes: Any, /) -> Element:
        return super().start(tag, dict(attributes))


class Source(weasyprint.HTML):  # type: ignore[misc]
    """A document to lay out.

    Markup that `is_ours` closes every element in order, so it does not need a parser that mends it. Unless it
    `has_own_css`, it needs few of the default styles either. A theme's templates and CSS may count on any of them.
    """

    def __init__(self, html: str, is_ours: bool, has_own_css: bool, **options: Any) -> None:
        self._needs_all_styles = has_own_css or not is_ours
        super().__init__(string="" if is_ours else html, **options)
        if is_ours:
            parser = etree.HTMLParser(target=_Builder(), encoding="utf-8", no_network=True, huge_tree=True)
            self.etree_element = etree.fromstring(html.encode(errors="replace"), parser)
            self.wrapper_element = cssselect2.ElementWrapper.from_html_root(self.etree_element, content_language=None)

    def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
        default, *others = super()._ua_stylesheets(forms)
        return [default if self._needs_all_styles else _load_default_styles(), *others]


@cache
def _load_default_styles() -> Any:
    text = (files("weasyprint") / "css" / "html5_ua.css").read_text(encoding="utf-8")
    rules = (rule.serialize() for rule in tinycss2.parse_stylesheet(text, skip_comments=True, skip_whitespace=True))
    return weasyprint.CSS(string="".join(rule for rule in rules if not rule.startswith(_COSTLY)))


@contextlib.contextmanager
def simplify_rules(document: Any) -> Iterator[None]:
    """Meanwhile, the rules above and left of a cell are rectangles. WeasyPrint would clip a frame down to each."""
    for page in document.pages:
        page.paint = partial(_paint, page)
    try:
        yield
    finally:
        for page in document.pages:
            del page.paint


def _paint(page: Any, stream: Any, scale: float = 1) -> None:
    with stream.stacked():
        stream.transform(a=scale, d=scale)
        _load_drawing().draw_page(page._page_box, stream)


@cache
def _load_drawing() -> Any:
    """A copy of weasyprint.draw for us alone, since the program that calls us may use WeasyPrint too."""
    spec: Any = importlib.util.find_spec("weasyprint.draw")
    module: Any = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.draw_border = _draw_border
    return module


def _draw_border(stream: Any, box: Any) -> None:
    if not _has_plain_rule(box):
        draw_border(stream, box)
    elif box.style["visibility"] == "visible":
        with stream.artifact():
            x, y, left, top = box.border_box_x(), box.border_box_y(), box.border_left_width, box.border_top_width
            color, left_color = (get_color(box.style, f"border_{side}_color") for side in ("top", "left"))
            if left:
                stream.set_color(left_color)
                stream.rectangle(x, y, left, box.border_height())
                stream.fill()
            if top:
                stream.set_color(color)
                stream.rectangle(x + left, y, box.border_width() - left, top)
                stream.fill()
            if left and top and left_color != color:  # Its half of the mitred corner.
                stream.move_to(x, y)
                stream.line_to(x + left, y)
                stream.line_to(x + left, y + top)
                stream.fill()


def _has_plain_rule(box: Any) -> bool:
    style = box.style
    return (
        type(box) is TableCellBox
        and (box.border_top_width or box.border_left_width)
        and (not box.border_top_width or style["border_top_style"] == "solid")
        # A thick one would show the rule above through its corner, or a seam beside it.
        and (not box.border_left_width or (style["border_left_style"] == "solid" and box.border_left_width <= 1))
        and not (box.border_right_width or box.border_bottom_width)
        and style["border_image_source"][0] == "none"
        and style["column_rule_style"] == "none"
        and not any(getattr(style[corner][0], "value", True) for corner in _RADII)
    )
