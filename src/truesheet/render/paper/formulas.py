"""Draws a formula as outlines, since WeasyPrint does not know MathML."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

# The mathematical font looks smaller than the text's at the same size.
_SIZE, _ENLARGED = 10, 1.04
_MARGIN = 0.4
_TOKEN = re.compile("<(mn|mtext)>([^<]*)</(?:mn|mtext)>")


class Drawn(NamedTuple):
    """Lengths are in em of the text around. `depth` is how far it reaches below the baseline."""

    svg: bytes
    width: float
    depth: float


@lru_cache(maxsize=2048)
def draw(mathml: str, color: str) -> Drawn:
    source = f'<math display="block">{_TOKEN.sub(_drawable_token, mathml)}</math>'
    root = _typesetter()(source, size=_SIZE).svgxml()
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    left, top, width, height = left - _MARGIN, top - _MARGIN, width + 2 * _MARGIN, height + 2 * _MARGIN
    root.attrib.update(viewBox=f"{left:g} {top:g} {width:g} {height:g}", width=f"{width:g}", height=f"{height:g}")
    scale = _ENLARGED / _SIZE
    svg = ElementTree.tostring(root).replace(b'="black"', f'="{color}"'.encode())
    return Drawn(svg, width * scale, (top + height) * scale)


def _drawable_token(token: re.Match[str]) -> str:
    """ziamath gives U+202F no width, and fails on a token without text."""
    pieces = [f"<{token[1]}>{piece}</{token[1]}>" if piece.strip() else "" for piece in token[2].split("\u202f")]
    space = '<mspace width="0.17em"/>'
    return f"<mrow>{space.join(pieces)}</mrow>" if len(pieces) > 1 else pieces[0] or '<mspace width="0em"/>'


@cache
def _typesetter() -> Any:
    """ziamath sets each row twice, first to learn how tall its brackets must be, so time doubles with each level.

    Its row is replaced by one that does so only where a bracket stretches, and only once.
    """
    from ziamath.config import config
    from ziamath.nodes.mrow import Mrow
    from ziamath.zmath import Math

    heights: dict[object, tuple[float, float]] = {}

    class Row(Mrow, tag="mrow"):
        def _get_height_nostretch(self, line: list[Element], **kwargs: Any) -> tuple[float, float]:
            if not any(child.get("stretchy") == "true" for child in line):
                return 0, 0
            key = (b"".join(map(ElementTree.tostring, line)), self.style.scriptlevel, self.style.displaystyle)
            if key not in heights:
                heights[key] = super()._get_height_nostretch(line, **kwargs)
            return heights[key]

    def typeset(source: str, size: float) -> Any:
        heights.clear()
        # Given text, it would replace all between the first number and a hyphen by a minus.
        return Math(ElementTree.fromstring(source), size=size)

    config.svg2 = False
    return typeset
