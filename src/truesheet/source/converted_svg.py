"""Writes the SVG that a DXF or PDF drawing becomes. It is then read like any other, so print and web need no more."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from xml.sax.saxutils import escape, quoteattr

from truesheet.findings import Collector, Location
from truesheet.model.figure import SVG_NAMESPACE, Figure
from truesheet.source.svg import read_svg

# Left, top, width and height.
ViewBox = tuple[float, float, float, float]
_NOT_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def write_numbers(numbers: Iterable[float], decimals: int = 3) -> str:
    return " ".join(f"{number:.{decimals}f}".rstrip("0").rstrip(".") or "0" for number in numbers)


def write_text(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))


def write_attribute(name: str, value: str) -> str:
    return f" {name}={quoteattr(_NOT_XML.sub(' ', value))}"


def write_svg(elements: Iterable[str], box: ViewBox, width: float) -> bytes:
    """Each element has a line of its own, from the second on. `width` is in millimetres."""
    size = f'width="{width:.3f}mm" height="{width * box[3] / box[2]:.3f}mm"'
    start = f'<svg xmlns="{SVG_NAMESPACE}" viewBox="{write_numbers(box)}" {size}>'
    return "\n".join((start, *elements, "</svg>")).encode()


def read_converted(
    name: str, file: str, svg: bytes, lines: Sequence[int], findings: Collector, is_literal: bool
) -> Figure | None:
    """`lines` has for each element the line of the file that it came from, if the file has lines."""

    def locate(location: Location) -> Location:
        return Location(file, lines[location.line - 2] if 0 <= location.line - 2 < len(lines) else 1)

    own = findings.apart()
    figure = read_svg(name, file, svg, own, is_literal)
    findings.findings += [replace(finding, location=locate(finding.location)) for finding in own.findings]
    if figure is None:
        return None
    return replace(figure, texts=tuple(replace(text, location=locate(text.location)) for text in figure.texts))
