"""Draws a formula as outlines, since WeasyPrint does not know MathML."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree

# The mathematical font looks smaller than the text's at the same size.
_SIZE, _ENLARGED = 10, 1.04
_MARGIN = 0.4


class Drawn(NamedTuple):
    """Lengths are in em of the text around. `depth` is how far it reaches below the baseline."""

    svg: bytes
    width: float
    depth: float


@lru_cache(maxsize=2048)
def draw(mathml: str, color: str) -> Drawn:
    import ziamath

    ziamath.config.svg2 = False
    source = f'<math display="block">{re.sub("<mn>([^<]*)</mn>", _spaced_digits, mathml)}</math>'
    root = ziamath.Math(source, size=_SIZE).svgxml()
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    left, top, width, height = left - _MARGIN, top - _MARGIN, width + 2 * _MARGIN, height + 2 * _MARGIN
    root.attrib.update(viewBox=f"{left:g} {top:g} {width:g} {height:g}", width=f"{width:g}", height=f"{height:g}")
    root.set("fill", color)
    scale = _ENLARGED / _SIZE
    return Drawn(ElementTree.tostring(root), width * scale, (top + height) * scale)


def _spaced_digits(number: re.Match[str]) -> str:
    """ziamath gives U+202F no width."""
    groups = (f"<mn>{group}</mn>" for group in number[1].split("\u202f"))
    return "<mrow>" + '<mspace width="0.17em"/>'.join(groups) + "</mrow>" if "\u202f" in number[1] else number[0]
