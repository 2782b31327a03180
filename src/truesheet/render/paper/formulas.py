"""Draws a formula as outlines, since WeasyPrint does not know MathML."""

import re
import threading
from functools import cache, lru_cache, partial
from html import escape, unescape
from itertools import groupby
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from truesheet.document.blocks import MathPiece
from truesheet.model.theme import Theme
from truesheet.render.fonts import OUTLINE_EM, find_math_font, find_outline, list_families, load_metrics, read_advances

# The mathematical font looks smaller than the text's at the same size.
_SIZE, _ENLARGED = 10, 1.04
_MARGIN = 0.4
_WIDE_GAP = 0.45
# Each takes as long to lay out as a line of text.
_MOST_RUNS = 15
# The em of a space in ziamath is a third larger than the type.
_EM = 0.75
_VIEW_BOX = re.compile(rb'viewBox="(\S+) \S+ (\S+) ')
_TOKEN = re.compile("<(mn|mtext)>([^<]*)</(?:mn|mtext)>")
_LETTERS = re.compile(r"<(m[ino]|mtext)((?: [^>]*)?)>([^<]*)</\1>")


class Drawn(NamedTuple):
    """A formula drawn as SVG.

    Lengths are in em of the text around. `depth` is how far it reaches below the baseline.
    """

    svg: bytes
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
    root.attrib.update(viewBox=f"{left:g} {top:g} {width:g} {height:g}", width=f"{width:g}", height=f"{height:g}")
    scale = _ENLARGED / _SIZE
    svg = ElementTree.tostring(root).replace(b'="black"', f'="{color}"'.encode())
    return Drawn(svg, width * scale, (top + height) * scale)


def add_hidden_text(svg: bytes, formula: MathPiece, theme: Theme) -> bytes:
    """Lays unpainted text over the outlines, so that a search finds the formula."""
    metrics = load_metrics(theme)
    # An index follows its symbol directly, as a PDF gives it for tables and running text.
    text = formula.text if "_" in formula.mathml else formula.text.replace("_", "")
    words = text.translate(dict.fromkeys(map(ord, metrics.find_missing(text)))).split()
    if not (letters := metrics.width("".join(words))):
        return svg
    box = _VIEW_BOX.search(svg)
    assert box, "every formula is given a viewBox"
    left, room = float(box[1]) + _MARGIN, float(box[2]) - 2 * _MARGIN
    # Poppler takes a line of single letters for one spaced word, unless they stand far apart.
    runs = words if len(words) <= _MOST_RUNS and all(len(word) == 1 for word in words) else [" ".join(words)]
    gap = _WIDE_GAP if runs[1:] else metrics.width(" ")
    # Smaller rather than narrower, as readers of a PDF tell the words apart by the size of the type.
    size = min(room / (letters + gap * len(words)), _SIZE)
    hidden = f'<g font-size="{size:.3f}" font-family="{list_families(theme)}" fill="none">'
    for run in runs:
        hidden += f'<text x="{left:.2f}" y="0" xml:space="preserve">{escape(run)} </text>'
        left += (metrics.width(run) + gap) * size
    return svg.replace(b"</svg>", f"{hidden}</g></svg>".encode())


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


def _use_outlines(node: Any) -> None:
    """Has each glyph drawn as a path, not as a symbol. ziamath's setting for that would hold for the whole process."""
    from ziamath.drawable import Glyph

    def draw_outline(node: Any, x: float, y: float, svg: Element) -> tuple[float, float]:
        path = None if node.phantom else node.glyph.svgpath(x, y, node.size / node.glyph.DFLT_SIZE_PT)
        if path is not None:
            path.set("fill", str(node.style.mathcolor))
            svg.append(path)
        return x + node.xadvance(), y

    def draw_stand_in(node: Any, x: float, y: float, svg: Element) -> tuple[float, float]:
        scale = node.glyphsize / OUTLINE_EM
        place = f"translate({x:.3f} {y:.3f}) scale({scale:.5f} {-scale:.5f})"
        ElementTree.SubElement(svg, "path", d=node.element.get("data-outline"), transform=place, fill="black")
        return x + node.width, y

    if isinstance(node, Glyph):
        vars(node)["draw"] = partial(draw_outline, node)
    elif hasattr(node, "element") and node.element.get("data-outline"):
        vars(node)["draw"] = partial(draw_stand_in, node)
    for child in getattr(node, "nodes", ()):
        _use_outlines(child)
