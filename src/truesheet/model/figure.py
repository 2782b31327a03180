"""An image file, checked and made safe."""

import re
from dataclasses import dataclass, field

from truesheet.findings import Finding
from truesheet.model.text import Wording

SVG = "image/svg+xml"
SVG_NAMESPACE = "http://www.w3.org/2000/svg"
# A text element, in a drawing that was read or drawn here.
LABEL = re.compile(rb"<text(?: [^>]*)?(?<!/)>.*?</text>", re.DOTALL)


@dataclass(frozen=True)
class Figure:
    """A figure: a drawing or a pixel image.

    Sizes are in millimetres. In a drawing, the attribute data-text of a text element is its place in `texts`.
    A drawing has no style sheet and no class that it depends on: each element carries its own properties.
    """

    name: str
    file: str
    media_type: str
    content: bytes = field(repr=False)
    width: float
    height: float
    texts: tuple[Wording, ...] = ()

    @property
    def is_photo(self) -> bool:
        """Whether it may be cropped to fill its place. A PNG is often a diagram, or a product that was cut out."""
        return self.media_type == "image/jpeg"


@dataclass(frozen=True)
class FigureFile:
    """A file in figures/ that becomes a figure only if something shows it. `findings` say why it has no content."""

    path: str
    content: bytes | None = field(repr=False)
    findings: tuple[Finding, ...] = ()
