"""Draws a formula as outlines, since WeasyPrint does not know MathML."""

import re
import threading
from functools import cache, lru_cache, partial
from html import escape
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

# The mathematical font looks smaller than the text's at the same size.
_SIZE, _ENLARGED = 10, 1.04
_MARGIN = 0.4
_VIEW_BOX = re.compile(rb'viewBox="(\S+) \S+ (\S+) ')
_TOKEN = re.compile("<(mn|mtext)>([^<]*)</(?:mn|mtext)>")


class Drawn(NamedTuple):
    """A formula drawn as SVG.

    Lengths are in em of the text around. `depth` is how far it reaches below the baseline.
    """

    svg: bytes
    width: float
    depth: float


@lru_cache(maxsize=2048)
def draw(mathml: str, color: str) -> Drawn:
    source = f'<math display="block">{_TOKEN.sub(_make_drawable_token, mathml)}</math>'
    root = _load_typesetter()(source, size=_SIZE).svgxml()
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    left, top, width, height = left - _MARGIN, top - _MARGIN, width + 2 * _MARGIN, height + 2 * _MARGIN
    root.attrib.update(viewBox=f"{left:g} {top:g} {width:g} {height:g}", width=f"{width:g}", height=f"{height:g}")
    scale = _ENLARGED / _SIZE
    svg = ElementTree.tostring(root).replace(b'="black"', f'="{color}"'.encode())
    return Drawn(svg, width * scale, (top + height) * scale)


def add_hidden_text(svg: bytes, text: str, width: float, families: str) -> bytes:
    """Lays unpainted text over the outlines, so that a search finds the formula. `width` is that of the text, in em."""
    if not (text.strip() and width):
        return svg
    box = _VIEW_BOX.search(svg)
    assert box, "every formula is given a viewBox"
    left, room = float(box[1]) + _MARGIN, float(box[2]) - 2 * _MARGIN
    # Smaller rather than narrower, as readers of a PDF tell the words apart by the size of the type.
    size = min(room / width, _SIZE)
    hidden = (
        f'<text x="{left:g}" y="0" font-size="{size:.3f}" font-family="{families}" fill="none">{escape(text)}</text>'
    )
    return svg.replace(b"</svg>", f"{hidden}</svg>".encode())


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

    if isinstance(node, Glyph):
        vars(node)["draw"] = partial(draw_outline, node)
    for child in getattr(node, "nodes", ()):
        _use_outlines(child)
