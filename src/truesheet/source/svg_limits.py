"""Finds the drawings that are small as files, but too large to draw."""

import base64
import io
import warnings
from collections.abc import Mapping, Sequence
from xml.etree.ElementTree import Element

from truesheet import limits

# What references may multiply a drawing to: so many elements, or so many times its own.
_MOST_ELEMENTS, _MOST_COPIES = 100_000, 20


def find_oversized(root: Element, references: Mapping[Element, Sequence[str]]) -> tuple[Element, str, str] | None:
    """The element at fault, what is wrong and what to do. `references` are the ids that an element names."""
    for image in root.iter("image"):
        if _count_pixels(image.get("href", "")) > limits.IMAGE_PIXELS:
            return image, f"this image has more than {limits.IMAGE_PIXELS // 10**6} megapixels", "Scale it down."
    if not references:
        return None
    elements = list(root.iter())
    by_id = {element.get("id"): element for element in elements}
    most, sizes = max(_MOST_ELEMENTS, _MOST_COPIES * len(elements)), dict[Element, int]()

    def count_elements(element: Element, depth: int) -> int:
        if not len(element) and element not in references:
            return 1
        if element not in sizes:
            sizes[element] = most + 1  # What a circle of references comes upon.
            if depth <= 3 * limits.NESTING:
                parts = [*element, *(by_id[name] for name in references.get(element, ()) if name in by_id)]
                sizes[element] = min(1 + sum(count_elements(part, depth + 1) for part in parts), most + 1)
        return sizes[element]

    if count_elements(root, 0) <= most:
        return None
    culprit = next((e for e in elements if sizes.get(e, 0) > most and not len(e)), root)
    return culprit, f"this drawing's references repeat more than {most} elements", "Remove some of the copies."


def _count_pixels(address: str) -> float:
    if not address.startswith("data:"):
        return 0
    from PIL import Image

    try:
        content = io.BytesIO(base64.b64decode(address.partition(",")[2]))
        with warnings.catch_warnings(action="ignore"), Image.open(content) as image:
            return image.width * image.height
    except Image.DecompressionBombError:
        return float("inf")
    except (OSError, SyntaxError, ValueError):
        return 0  # The renderer reports an image that it cannot draw.
