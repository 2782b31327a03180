"""Reads the TEXT and MTEXT of a DXF drawing into lines. Their widths are estimated, as the font is the theme's."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import PureWindowsPath
from typing import Any, Literal, NamedTuple

from ezdxf import colors
from ezdxf.lldxf.encoding import decode_dxf_unicode, decode_mif_to_unicode
from ezdxf.math import Vec2, Vec3
from ezdxf.tools.text import MTextContext, MTextParser, TokenType, plain_text

Anchor = Literal["start", "middle", "end"]
# In heights of a capital letter.
_LINE_PITCH, _DESCENT, _LETTER_WIDTH = 5 / 3, 0.3, 0.7
_ANCHORS: tuple[Anchor, ...] = ("start", "middle", "end")
# A CAD program stores a brace that was typed as \{. A script that writes DXF mostly does not.
_BARE_PLACEHOLDER = re.compile(r"(?<!\\)\{\{([^\\{}]+)\}\}")
_PLACEHOLDER = re.compile(r"\{\{.*?\}\}")
_INHERITED_COLOR = 256


class Style(NamedTuple):
    """The look of a stretch of text. `size` is a share of its line's."""

    color: str
    font: str
    is_bold: bool = False
    is_italic: bool = False
    decoration: str = ""
    size: float = 1
    shift: Literal["", "sub", "super"] = ""


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    style: Style


class TextLine(NamedTuple):
    """A line of text, with its anchor on the baseline. `along` and `up` are one capital's height in each direction."""

    runs: tuple[Run, ...]
    origin: Vec2
    along: Vec2
    up: Vec2
    anchor: Anchor
    is_masked: bool = False


def estimate_width(runs: Sequence[Run]) -> float:
    """In heights of a capital letter. A {{ }} will mostly be a number, perhaps with its symbol."""
    printed = (_PLACEHOLDER.sub(lambda found: "0" * (12 if "=" in found[0] else 7), run.text) for run in runs)
    letters = (sum(1 if ord(letter) < 0x2E80 else 2 for letter in text) for text in printed)
    return _LETTER_WIDTH * sum(count * run.style.size for count, run in zip(letters, runs, strict=True))


def read_text(entity: Any, color: str) -> Iterator[TextLine]:
    dxf, raw = entity.dxf, _decode(entity.dxf.text)
    codes = {"u": "underline", "o": "overline", "k": "line-through"}
    decoration = " ".join(name for code, name in codes.items() if f"%%{code}" in raw.lower())
    text = plain_text(re.sub("%%([0-9]{3})", lambda code: chr(int(code[1])), raw))
    runs = (Run(text, _read_style(entity, color)._replace(decoration=decoration)),)
    _, point, end = entity.get_placement()
    angle, height, anchor = math.radians(dxf.rotation), dxf.height, _ANCHORS[dxf.halign if dxf.halign < 3 else 1]
    if end is not None:  # It is fitted between two points.
        angle, point = (end - point).angle, point.lerp(end)
    along = Vec3.from_angle(angle, height * (dxf.width or 1) * (-1 if entity.is_backward else 1))
    up = Vec3.from_angle(angle + math.pi / 2, height * (-1 if entity.is_upside_down else 1))
    up += along.normalize(height * math.tan(math.radians(dxf.oblique))) if height else Vec3()
    point -= up * (0.5 if dxf.halign == 4 else {1: -_DESCENT, 2: 0.5, 3: 1}.get(dxf.valign, 0))
    if text.strip() and height > 0:
        origin, right, top = (Vec2(each) for each in entity.ocs().points_to_wcs((point, along, up)))
        yield TextLine(runs, origin, right, top, anchor)


def read_mtext(entity: Any, color: str) -> Iterator[TextLine]:
    dxf, direction = entity.dxf, entity.get_text_direction().normalize()
    if dxf.char_height <= 0:
        return
    along, up = Vec2(direction * dxf.char_height), Vec2(Vec3(dxf.extrusion).cross(direction).normalize(dxf.char_height))
    row, column = divmod(min(max(dxf.attachment_point, 1), 9) - 1, 3)
    room = dxf.get("width", 0) / dxf.char_height
    lines = [
        (runs, column if side is None or not room else side)
        for words, side in _list_paragraphs(entity, _read_style(entity, color))
        for runs in _wrap(words, room)
    ]
    sizes = [max((run.style.size for run in runs), default=1) for runs, _ in lines]
    pitch = _LINE_PITCH * dxf.get("line_spacing_factor", 1)
    level = (sizes[0] + pitch * sum(sizes[1:])) * row / 2
    for place, ((runs, side), size) in enumerate(zip(lines, sizes, strict=True)):
        level -= size * (pitch if place else 1)
        if any(run.text.strip() for run in runs):
            origin = Vec2(dxf.insert) + up * level + along * (room * (side - column) / 2)
            yield TextLine(runs, origin, along, up, _ANCHORS[side], bool(dxf.get("bg_fill", 0) & 3))


def _decode(text: str) -> str:
    return str(decode_mif_to_unicode(decode_dxf_unicode(text)))


def _read_style(entity: Any, color: str) -> Style:
    styles = entity.doc.styles if entity.doc else ()
    if entity.dxf.style not in styles:
        return Style(color, "")
    style = entity.doc.styles.get(entity.dxf.style)
    family, is_italic, is_bold = style.get_extended_font_data()
    return Style(color, family or PureWindowsPath(style.dxf.font).stem, is_bold, is_italic)


def _list_paragraphs(entity: Any, style: Style) -> Iterator[tuple[list[Run], int | None]]:
    """The words and spaces of each, and the side that it is aligned to, if it has one of its own."""
    start = MTextContext()
    start.cap_height, start.aci = entity.dxf.char_height, _INHERITED_COLOR
    content = _BARE_PLACEHOLDER.sub(r"\\{\\{\1\\}\\}", _decode(entity.all_columns_raw_content()))
    words: list[Run] = []
    side = None
    for token in MTextParser(content, start):
        own = _read_inline_style(token.ctx, style, start.cap_height)
        match token.type:
            case TokenType.WORD:
                words.append(Run(token.data, own))
            case TokenType.SPACE | TokenType.TABULATOR:
                words.append(Run(" ", own))
            case TokenType.NBSP:
                words.append(Run("\u00a0", own))
            case TokenType.STACK:
                words.append(_read_stack(token.data, own))
            case TokenType.NEW_PARAGRAPH | TokenType.NEW_COLUMN | TokenType.WRAP_AT_DIMLINE:
                yield words, side
                words = []
            case _:
                raise ValueError(f"a text has the unknown code {token.type.name}")
        side = {"LEFT": 0, "CENTER": 1, "RIGHT": 2}.get(token.ctx.paragraph.align.name)
    yield words, side


def _read_inline_style(context: Any, style: Style, height: float) -> Style:
    if (face := context.font_face).family:
        style = style._replace(font=PureWindowsPath(face.family).stem, is_bold=face.is_bold, is_italic=face.is_italic)
    if context.rgb or 0 < context.aci < _INHERITED_COLOR:
        style = style._replace(color=colors.RGB(*(context.rgb or colors.aci2rgb(context.aci))).to_hex())
    lines = {"underline": context.underline, "overline": context.overline, "line-through": context.strike_through}
    decoration = " ".join(name for name, is_drawn in lines.items() if is_drawn)
    return style._replace(decoration=decoration, size=round(context.cap_height / height, 3))


def _read_stack(stack: Sequence[str], style: Style) -> Run:
    """In one line, as a tolerance from a table stands in a drawing. The space keeps 1 1/2 from reading 11/2."""
    upper, lower, kind = (part.strip() for part in stack)
    if upper and lower:
        return Run(f"\u202f({upper}/{lower})" if kind == "^" else f"\u202f{upper}/{lower}", style)
    return Run(upper or lower, style._replace(shift="super" if upper else "sub", size=min(style.size, 0.75)))


def _wrap(words: Sequence[Run], room: float) -> Iterator[tuple[Run, ...]]:
    """Only a line that is clearly too long is broken: each line is translated by itself."""
    limit = room if room and estimate_width(_join_runs(words)) > 1.3 * room else math.inf
    line: list[Run] = []
    start = 0  # Where the word at hand begins.
    for word in words:
        line.append(word)
        text = "".join(run.text for run in line) if limit < math.inf else ""
        if text.count("{{") > text.count("}}"):
            continue
        if word.text == " ":
            start = len(line)
        elif text and start and estimate_width(_join_runs(line)) > limit:
            yield _join_runs(line[: start - 1])
            line, start = line[start:], 0
    yield _join_runs(line)


def _join_runs(words: Sequence[Run]) -> tuple[Run, ...]:
    return tuple(Run("".join(run.text for run in runs), style) for style, runs in groupby(words, lambda run: run.style))
