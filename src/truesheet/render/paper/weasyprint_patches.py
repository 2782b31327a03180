"""Three quicker ways to the same page, which together save a third of WeasyPrint's time on tables.

Like boxes.py, they lean on its private parts.
"""

import contextlib
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder

import cssselect2
import tinycss2
import weasyprint
from lxml import etree
from weasyprint import draw
from weasyprint.draw.color import get_color
from weasyprint.formatting_structure.boxes import TableCellBox

# Rules that begin so are tried on every element, and give each five pseudo-elements. print.css has what is needed.
_COSTLY = ("[dir", ":is(", ":link", "::", "@counter-style")


class _Builder(TreeBuilder):
    """Makes the standard library's elements from what lxml reads."""

    def start(self, tag: str, attributes: Any, /) -> Element:
        return super().start(tag, dict(attributes))


class Source(weasyprint.HTML):  # type: ignore[misc]
    """Markup that `is_ours` closes every element in order, so it does not need a parser that mends it."""

    def __init__(self, html: str, is_ours: bool, **options: Any) -> None:
        super().__init__(string="" if is_ours else html, **options)
        if is_ours:
            parser = etree.HTMLParser(target=_Builder(), encoding="utf-8", no_network=True, huge_tree=True)
            self.etree_element = etree.fromstring(html.encode(errors="replace"), parser)
            self.wrapper_element = cssselect2.ElementWrapper.from_html_root(self.etree_element, content_language=None)

    def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
        return [_default_styles(), *super()._ua_stylesheets(forms)[1:]]


@cache
def _default_styles() -> Any:
    text = (files("weasyprint") / "css" / "html5_ua.css").read_text(encoding="utf-8")
    rules = (rule.serialize() for rule in tinycss2.parse_stylesheet(text, skip_comments=True, skip_whitespace=True))
    return weasyprint.CSS(string="".join(rule for rule in rules if not rule.startswith(_COSTLY)))


@contextlib.contextmanager
def plain_rules() -> Iterator[None]:
    """Meanwhile, the rule above a cell is drawn as one rectangle. WeasyPrint would clip a frame down to it."""
    in_general = draw.draw_border

    def draw_border(stream: Any, box: Any) -> None:
        is_rule = type(box) is TableCellBox and box.style["border_top_style"] == "solid"
        if not is_rule or box.border_left_width or box.border_right_width or box.border_bottom_width:
            in_general(stream, box)
        elif box.style["visibility"] == "visible":
            with stream.artifact():
                stream.set_color(get_color(box.style, "border_top_color"))
                stream.rectangle(box.border_box_x(), box.border_box_y(), box.border_width(), box.border_top_width)
                stream.fill()

    draw.draw_border = draw_border
    try:
        yield
    finally:
        draw.draw_border = in_general
