"""Draws a formula as outlines, since WeasyPrint does not know MathML."""

import re
import threading
import zlib
from functools import cache, lru_cache, partial
from html import escape, unescape
from itertools import groupby
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from truesheet.document.blocks import MathPiece
from truesheet.model.theme import Theme, parse_color
from truesheet.render.fonts import OUTLINE_EM, find_math_font, find_outline, load_metrics, read_advances
from truesheet.render.paper.drawings.objects import PdfObject
from truesheet.render.paper.hidden_text import make_hidden_font, write_hidden_text

# The mathematical font looks smaller than the text's at the same size.
_SIZE, _ENLARGED = 10, 1.04
_MARGIN = 0.4
# The em of a space in ziamath is a third larger than the type.
_EM = 0.75
_OPERATORS = {"moveTo": "m", "lineTo": "l", "curveTo": "c", "qCurveTo": "c", "closePath": "h", "endPath": "h"}
_TOKEN = re.compile("<(mn|mtext)>([^<]*)</(?:mn|mtext)>")
_LETTERS = re.compile(r"<(m[ino]|mtext)((?: [^>]*)?)>([^<]*)</\1>")


class Drawn(NamedTuple):
    """A formula as the operators of a PDF, with y downward from the baseline.

    `box` has their left, top, width and height. `width` and `depth`, how far it reaches below the baseline, are in em
    of the text around.
    """

    outlines: bytes
    box: tuple[float, float, float, float]
    width: float
    depth: float


@lru_cache(maxsize=2048)
def draw(mathml: str, color: str, theme: Theme | None = None) -> Drawn:
    """The fonts of `theme` stand in for characters that the mathematical font lacks."""
    tokens = _TOKEN.sub(_make_drawable_token, mathml)
    tokens = _LETTERS.sub(partial(_make_room_for_letters, theme=theme), tokens) if theme else tokens
    root = _load_typesetter()(f'<math display="block">{tokens}</math>', size=_SIZE).svgxml()
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    left, top, width, height = left - _MARGIN, top - _MARGIN, width + 2 * _MARGIN, height + 2 * _MARGIN
    scale = _ENLARGED / _SIZE
    ink = "{:.6f} {:.6f} {:.6f} rg\n".format(*(channel / 255 for channel in parse_color(color)))
    outlines = (ink + "".join(map(_write_shape, root))).encode()
    return Drawn(outlines, (left, top, width, height), width * scale, (top + height) * scale)


def make_form(drawn: Drawn, text: str) -> PdfObject:
    """With unpainted `text` over the outlines, so that a search finds the formula."""
    left, top, width, height = drawn.box
    hidden = write_hidden_text(text, left + _MARGIN, width - 2 * _MARGIN, _SIZE) if text else b""
    content = b"1 0 0 1 %.3f %.3f cm\n%s%s" % (-left, -top, drawn.outlines, hidden)
    # A slanted letter may stand out of its box.
    head = b"/Type/XObject/Subtype/Form/BBox[%d %d %d %d]" % (-_SIZE, -_SIZE, width + _SIZE, height + _SIZE)
    fonts = (b"/Font<</Hidden", make_hidden_font(), b">>") if text else ()
    return PdfObject((head, b"/Filter/FlateDecode/Resources<<", *fonts, b">>"), zlib.compress(content, 3))


def write_searchable_text(formula: MathPiece, theme: Theme) -> str:
    # An index follows its symbol directly, as a PDF gives it for tables and running text.
    text = formula.text if "_" in formula.mathml else formula.text.replace("_", "")
    return " ".join(text.translate(dict.fromkeys(map(ord, load_metrics(theme).find_missing(text)))).split())


def _write_shape(shape: Element) -> str:
    match shape.tag:
        case "path":
            matrix = shape.attrib["transform"].removeprefix("matrix(").removesuffix(")")
            return f"q {matrix} cm {_write_path(shape.attrib['d'])} Q\n"
        case "rect":
            return "{x} {y} {width} {height} re f\n".format_map(shape.attrib)
        case _:
            raise ValueError(f"a formula has the shape <{shape.tag}>, which cannot be drawn")


@lru_cache(maxsize=1024)
def _write_path(path: str) -> str:
    from fontTools.pens.recordingPen import RecordingPen
    from fontTools.svgLib.path import parse_path

    parse_path(path, pen := RecordingPen())
    operators, last = [], 0j
    for name, points in pen.value:
        places = [complex(*point) for point in points]
        if name == "qCurveTo":
            control, end = places
            places = [last + (control - last) * 2 / 3, end + (control - end) * 2 / 3, end]
        operators += [*(f"{place.real:.3f} {place.imag:.3f}" for place in places), _OPERATORS[name]]
        last = places[-1] if places else last
    return " ".join([*operators, "f"]) if operators else ""


def _make_room_for_letters(token: re.Match[str], theme: Theme) -> str:
    """A letter that the mathematical font lacks becomes a space of its size, which carries its outline."""
    known, text = read_advances(find_math_font()), unescape(token[3])
    if all(letter in known or letter.isspace() for letter in text):
        return token[0]
    parts = []
    for is_known, letters in groupby(text, known.__contains__):
        if is_known:
            run = escape("".join(letters))
            parts.append(f"<{token[1]}{token[2]}>{run}</{token[1]}>" if run.strip() else '<mspace width="0.25em"/>')
            continue
        for width, path in filter(None, (find_outline(letter, theme) for letter in letters)):
            parts.append(f'<mspace width="{width * _EM:.3f}em" height="0.66em" depth="0.15em" data-outline="{path}"/>')
    return f"<mrow>{''.join(parts)}</mrow>" if parts else token[0]


def _make_drawable_token(token: re.Match[str]) -> str:
    """ziamath gives U+202F no width, and fails on a token without text."""
    pieces = [f"<{token[1]}>{piece}</{token[1]}>" if piece.strip() else "" for piece in token[2].split("\u202f")]
    space = '<mspace width="0.17em"/>'
    return f"<mrow>{space.join(pieces)}</mrow>" if len(pieces) > 1 else pieces[0] or '<mspace width="0em"/>'


@cache
def _load_typesetter() -> Any:
    """ziamath sets each row twice, first to learn how tall its brackets must be, so time doubles with each level.

    While we typeset, its row is replaced by one that does so only where a bracket stretches, and only once. To other
    threads, which may use ziamath too, it is the usual row.
    """
    from ziamath.nodes.mnode import _node_classes
    from ziamath.nodes.mrow import Mrow
    from ziamath.zmath import Math

    ours, usual = threading.local(), _node_classes["mrow"]

    class Row(Mrow, tag="mrow"):
        """A row that is measured at most once."""

        def _get_height_nostretch(self, line: list[Element], **kwargs: Any) -> tuple[float, float]:
            heights: dict[object, tuple[float, float]] | None = getattr(ours, "heights", None)
            if heights is None:
                return super()._get_height_nostretch(line, **kwargs)
            if not any(child.get("stretchy") == "true" for child in line):
                return 0, 0
            # The same row is smaller in an exponent or a fraction, which `kwargs` tell.
            place = sorted(item for item in kwargs.items() if item[0] not in ("nostretch", "rowymin", "rowymax"))
            key = (b"".join(map(ElementTree.tostring, line)), self.style.scriptlevel, self.style.displaystyle, *place)
            if key not in heights:
                heights[key] = super()._get_height_nostretch(line, **kwargs)
            return heights[key]

    _node_classes["mrow"] = usual  # Defining a node registers it.

    def typeset(source: str, size: float) -> Any:
        before, _node_classes["mrow"], ours.heights = _node_classes["mrow"], Row, {}
        try:
            # Given text, it would replace all between the first number and a hyphen by a minus.
            math = Math(ElementTree.fromstring(source), size=size)
        finally:
            _node_classes["mrow"], ours.heights = before, None
        _use_outlines(math.node)
        return math

    return typeset


@lru_cache(maxsize=1024)
def _list_glyph_paths(glyph: Any, size: float) -> tuple[str, ...]:
    """A tall bracket is put together from several."""
    shape = glyph.svgpath(0, 0, size / glyph.DFLT_SIZE_PT)
    return () if shape is None else tuple(path.get("d") for path in shape.iter("path"))


def _use_outlines(node: Any) -> None:
    """Has each glyph drawn as a path, not as a symbol. ziamath's setting for that would hold for the whole process."""
    from ziamath.drawable import Glyph

    def draw_outline(node: Any, x: float, y: float, svg: Element) -> tuple[float, float]:
        for path in () if node.phantom else _list_glyph_paths(node.glyph, node.size):
            ElementTree.SubElement(svg, "path", d=path, transform=f"matrix(1 0 0 1 {x:.3f} {y:.3f})")
        return x + node.xadvance(), y

    def draw_stand_in(node: Any, x: float, y: float, svg: Element) -> tuple[float, float]:
        scale = node.glyphsize / OUTLINE_EM
        place = f"matrix({scale:.5f} 0 0 {-scale:.5f} {x:.3f} {y:.3f})"
        ElementTree.SubElement(svg, "path", d=node.element.get("data-outline"), transform=place)
        return x + node.width, y

    if isinstance(node, Glyph):
        vars(node)["draw"] = partial(draw_outline, node)
    elif hasattr(node, "element") and node.element.get("data-outline"):
        vars(node)["draw"] = partial(draw_stand_in, node)
    for child in getattr(node, "nodes", ()):
        _use_outlines(child)
