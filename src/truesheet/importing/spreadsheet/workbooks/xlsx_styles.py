"""Reads the fonts, fills and number formats of an XLSX workbook."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from truesheet.importing.spreadsheet.text_runs import Font, Position
from truesheet.importing.spreadsheet.workbooks.archive import Element, get_name
from truesheet.importing.spreadsheet.workbooks.builtin_formats import get_builtin_format
from truesheet.importing.spreadsheet.workbooks.stored import WHITE, Style

ELEMENTS = ("numFmt", "font", "fill", "xf", "dxf")

_POSITIONS: dict[str, Position] = {"baseline": "normal", "superscript": "raised", "subscript": "lowered"}
_WHITES = ("theme 0", "indexed 1", "indexed 9")


class Change(NamedTuple):
    """What a conditional format does, in the terms of `ConditionalFormat`."""

    number_format: str | None
    strikes: bool


class Styles(NamedTuple):
    """The styles of cells and of conditional formats, each by its index."""

    cells: Sequence[Style] = (Style(),)
    changes: Sequence[Change] = ()


def is_true(text: str | None) -> bool:
    return text in ("1", "true")


def read_styles(elements: Iterable[tuple[str, Element]]) -> Styles:
    codes, fonts, fills, indexes, changes = {}, [], [], [], []
    for name, element in elements:
        match get_name(element.getparent()), name:
            case "numFmts", "numFmt":
                codes[int(element.get("numFmtId"))] = element.get("formatCode")
            case "fonts", "font":
                fonts.append(read_font(element))
            case "fills", "fill":
                fills.append(_read_fill(element))
            case "cellXfs", "xf":
                indexes.append([int(element.get(key, 0)) for key in ("numFmtId", "fontId", "fillId")])
            case "dxfs", "dxf":
                changes.append(read_change(element))
            case _:  # Parts of a dxf, and named styles, of which each cell's style has a copy.
                pass
    fonts, fills = fonts or [Font()], fills or [WHITE]
    cells = [
        Style(codes[number] if number in codes else get_builtin_format(number), fonts[font], fills[fill])
        for number, font, fill in indexes
    ]
    return Styles(cells or [Style()], changes)


def read_font(element: Element) -> Font:
    """Of a style, or of a run. A run's font takes nothing from that of its cell, except a missing name."""
    font = Font()
    for child in element:
        match get_name(child):
            case "name" | "rFont":
                font = font._replace(name=child.get("val", ""))
            case "vertAlign":
                font = font._replace(position=_POSITIONS[child.get("val", "baseline")])
            case "strike":
                font = font._replace(is_struck=is_true(child.get("val", "1")))
            case "color":
                font = font._replace(colour=_read_colour(child))
            case _:  # Size, weight, slant and underlining change no meaning.
                pass
    return font


def read_change(element: Element) -> Change:
    code, font = element.find("{*}numFmt"), element.find("{*}font")
    return Change("" if code is None else code.get("formatCode"), font is not None and read_font(font).is_struck)


def _read_fill(element: Element) -> str:
    pattern = element.find("{*}patternFill")
    if pattern is not None and pattern.get("patternType", "none") == "none":
        return WHITE
    colour = None if pattern is None or pattern.get("patternType") != "solid" else pattern.find("{*}fgColor")
    return (colour is not None and _read_colour(colour)) or "pattern"


def _read_colour(element: Element) -> str:
    """A name that is the same for the same colour."""
    name = element.get("rgb", "")[-6:].upper()
    name = name or next((f"{key} {element.get(key)}" for key in ("theme", "indexed") if element.get(key)), "")
    if float(element.get("tint", 0)):
        return f"{name} {element.get('tint')}"
    return WHITE if name in _WHITES else str(name)
