"""Reads WeasyPrint's layout tree. It is private there, so only this module knows it. Lengths are in CSS pixels."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from weasyprint.formatting_structure import boxes

from truesheet.render.jobs import Citation


class Area(NamedTuple):
    """A rectangle on a page."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top


class Mark(NamedTuple):
    """A stretch of text, or a picture with its `address`. `room` is the cell or the page that must hold it."""

    text: str
    address: str | None
    area: Area
    room: Area
    # What the room is, for a message. None for the page.
    holder: str | None
    origin: int


class PlacedBlock(NamedTuple):
    """A block that stands in no other, measured from the top of the text. It has a `picture` if that is all it is."""

    origin: int
    top: float
    bottom: float
    picture: Area | None
    is_columns: bool


class PageLayout(NamedTuple):
    """How a page is filled: the height of its text, what is left free of it, and its blocks."""

    height: float
    rest: float
    blocks: tuple[PlacedBlock, ...]
    is_begun_on_purpose: bool


@dataclass
class Survey:
    """The marks on each page of a laid-out document, and the page breaks in its tables.

    By the number of a table: the rows that begin a page, and whether a page break runs through a merged cell.
    """

    pages: list[list[Mark]] = field(default_factory=list)
    breaks: dict[int, list[int]] = field(default_factory=dict)
    severed: set[int] = field(default_factory=set)
    # The rows that begin a page, and whose sub-heading stands on an earlier one.
    continued: dict[int, list[int]] = field(default_factory=dict)
    layouts: list[PageLayout] = field(default_factory=list)
    # The page on which each row that begins or ends one is first seen.
    row_pages: dict[tuple[int, int], int] = field(default_factory=dict)
    # The rows that a page break runs through.
    broken: set[tuple[int, int]] = field(default_factory=set)
    citations: list[Citation] = field(default_factory=list)
    # The links in which those were found.
    citing: set[Any] = field(default_factory=set)
    # Those of the page that is being read.
    anchors: dict[str, Area] = field(default_factory=dict)


def survey(document: Any) -> Survey:
    """Also gives each page the anchors of its rows.

    It takes the word "continued" from the page on which a table begins, and the second links from within links.
    """
    result = Survey()
    for page in document.pages:
        page.links[:] = [link for link in page.links if link[3].element_tag == "a"]
        box = page._page_box
        left, top = box.content_box_x(), box.content_box_y()
        text_area, sheet = Area(left, top, left + box.width, top + box.height), Area(0, 0, page.width, page.height)
        marks: list[Mark] = []
        result.anchors = page.anchors
        for child in box.children:
            _walk(child, sheet if isinstance(child, boxes.MarginBox) else text_area, None, 0, marks, result)
        result.pages.append(marks)
        inside = (mark.area.bottom for mark in marks if mark.room != sheet)
        outer = [
            each for child in box.children if not isinstance(child, boxes.MarginBox) for each in _list_outer(child)
        ]
        placed = tuple(_place_block(each, top) for each in outer if "data-origin" in each.element.attrib)
        is_forced = any("page-break" in _list_classes(each) for each in outer)
        result.layouts.append(PageLayout(box.height, text_area.bottom - max(inside, default=top), placed, is_forced))
    return result


def _list_classes(box: Any) -> list[str]:
    return str(box.element.get("class", "")).split()


def _list_outer(box: Any) -> Iterator[Any]:
    """The boxes of the page breaks, and of the blocks that stand in no other."""
    if not isinstance(box, boxes.BlockBox) or box.element is None:
        return
    if box.element.get("data-origin", "").isdecimal() or "page-break" in _list_classes(box):
        yield box
    else:
        yield from (each for child in box.children for each in _list_outer(child))


def _place_block(box: Any, top: float) -> PlacedBlock:
    area, classes = _measure_area(box), _list_classes(box)
    is_picture = not {"figure", "images"}.isdisjoint(classes) and "cropped" not in classes
    pictures = [each for each in _list_descendants(box) if isinstance(each, boxes.ReplacedBox)] if is_picture else []
    picture = _measure_area(pictures[0]) if len(pictures) == 1 else None
    origin = int(box.element.get("data-origin"))
    return PlacedBlock(origin, area.top - top, area.bottom - top, picture, "side-by-side" in classes)


def _walk(box: Any, room: Area, holder: str | None, origin: int, marks: list[Mark], result: Survey) -> None:
    box = getattr(box, "_box", box)  # What is positioned absolutely stands behind a placeholder.
    if isinstance(box, boxes.TextBox):
        if box.text.strip():
            size, baseline = box.style["font_size"], box.position_y + box.baseline
            width = box.width - 0.3 * size * box.text.endswith(" ")
            area = Area(box.position_x, baseline - 0.6 * size, box.position_x + width, baseline)
            marks.append(Mark(box.text, None, area, room, holder, origin))
        return
    attributes = box.element.attrib if box.element is not None else {}
    if "data-watermark" in attributes:
        return
    if (own := attributes.get("data-origin", "")).isdecimal():
        origin = int(own)
    if "data-cites" in attributes and isinstance(box, boxes.InlineBox):
        _inspect_link(box, result)
    if "data-bleeds" in attributes:
        room = Area(-math.inf, -math.inf, math.inf, math.inf)
    if isinstance(box, boxes.ReplacedBox):
        marks.append(Mark("", attributes.get("src", ""), _measure_area(box), room, holder, origin))
        return
    if isinstance(box, boxes.TableBox) and attributes.get("data-table", "").isdecimal():
        _inspect_table(box, int(attributes["data-table"]), result)
        marks.append(Mark("", None, _measure_area(box), room, holder, origin))
    elif isinstance(box, boxes.TableCellBox) or box.is_column:
        cell = _measure_area(box)
        if "data-anchor" in attributes:
            result.anchors.setdefault(attributes["data-anchor"], cell)
        if holder != "its card":  # The cells of a card's values grow with them, also past the card.
            room = Area(cell.left, room.top, cell.right, room.bottom)
            holder = "its column" if box.is_column else attributes.get("data-room", "its cell")
    for child in getattr(box, "children", ()):
        _walk(child, room, holder, origin, marks, result)


def _measure_area(box: Any) -> Area:
    left, top = box.border_box_x(), box.border_box_y()
    return Area(left, top, left + box.border_width(), top + box.border_height())


def _inspect_link(link: Any, result: Survey) -> None:
    """Of a link over several lines, the last has the page."""
    attributes, last = link.element.attrib, link.children[-1] if link.children else None
    if isinstance(last, boxes.TextBox) and last.text.endswith(ending := attributes["data-cites"]):
        digits, baseline = len(ending) - len(ending.rstrip("0")), last.position_y + last.baseline
        result.citations.append(Citation(attributes["href"][1:], digits, len(result.pages), last.position_x, baseline))
        result.citing.add(link.element)


def _inspect_table(table: Any, number: int, result: Survey) -> None:
    rows = [row for group in table.children for row in group.children]
    if number not in result.breaks and rows:
        for box in _list_descendants(rows[0]):
            if isinstance(box, boxes.InlineBox) and "data-continued" in box.element.attrib:
                box.children = []
    body = [row for row in rows if "data-row" in row.element.attrib]
    if any(place + cell.rowspan > len(body) for place, row in enumerate(body) for cell in row.children):
        result.severed.add(number)
    if (
        body
        and "data-under" in body[0].element.attrib
        and int(body[0].element.attrib["data-row"]) not in result.breaks.get(number, ())
    ):
        result.continued.setdefault(number, []).append(int(body[0].element.attrib["data-row"]))
    for place in (int(row.element.attrib["data-row"]) for row in body[:1] + body[-1:]):
        if result.row_pages.setdefault((number, place), len(result.pages)) != len(result.pages):
            result.broken.add((number, place))
    if rows:
        result.breaks.setdefault(number, []).extend(int(row.element.attrib["data-row"]) for row in body[:1])


def _list_descendants(box: Any) -> Iterator[Any]:
    for child in getattr(box, "children", ()):
        yield child
        yield from _list_descendants(child)
