"""An image file, checked and made safe."""

from dataclasses import dataclass, field

from truesheet.model.text import Wording

SVG = "image/svg+xml"
SVG_NAMESPACE = "http://www.w3.org/2000/svg"


@dataclass(frozen=True)
class Figure:
    """A figure: a drawing or a pixel image.

    Sizes are in millimetres. In a drawing, the attribute data-text of a text element is its place in `texts`.
    """

    name: str
    file: str
    media_type: str
    content: bytes = field(repr=False)
    width: float
    height: float
    texts: tuple[Wording, ...] = ()
