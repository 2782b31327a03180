"""Reads the image files of a catalog or theme."""

import io
import warnings
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from truesheet import limits
from truesheet.finding_codes.figures import FIGURE_UNREADABLE
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.model.figure import Figure
from truesheet.source.files import Files, split_safe_lines

if TYPE_CHECKING:
    from PIL import ImageFile

SUFFIXES = (".svg", ".png", ".jpg", ".jpeg")
# For an image that does not say how large it is meant to be.
_DOTS_PER_INCH = 150


def read_figure(
    files: Files, path: str, findings: Collector, is_literal: bool = False, language: str = "en"
) -> Figure | None:
    """The text of a literal drawing, such as a logo, is neither translated nor filled in."""
    content, file = files.read_content(path, findings), PurePosixPath(path)
    if content is None:
        return None
    if file.suffix.lower() != ".svg":
        return _read_pixels(file.stem, path, content, findings)
    from truesheet.source.svg import read_svg

    files.lines[path] = split_safe_lines(content.decode(errors="replace"))
    return read_svg(file.stem, path, content, findings, is_literal, language)


def _read_pixels(name: str, path: str, content: bytes, findings: Collector) -> Figure | None:
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image,
        ):
            width, height = image.size
            if width * height > limits.IMAGE_PIXELS:
                raise Image.DecompressionBombError
            _load_whole(image)
            if image.getexif().get(0x0112, 1) > 4:  # A photograph that was taken on its side.
                width, height = height, width
            stated = float(image.info.get("dpi", (0,))[0])
            scale = 25.4 / (stated if stated > 96 else _DOTS_PER_INCH)
            media_type = "image/png" if image.format == "PNG" else "image/jpeg"
    except Image.DecompressionBombError:
        message = f"this image has more than {limits.IMAGE_PIXELS // 10**6} megapixels"
        findings.add(SOURCE_LIMIT, message, Location(path), "Scale it down.")
    except (OSError, SyntaxError, ValueError):
        findings.add(FIGURE_UNREADABLE, "this is not a whole PNG or JPEG image", Location(path), "Export it again.")
    else:
        return Figure(name, path, media_type, content, width * scale, height * scale)
    return None


def _load_whole(image: "ImageFile.ImageFile") -> None:
    """Importing WeasyPrint tells Pillow to accept images that are cut short, in the whole process."""
    from PIL import ImageFile

    before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        image.load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = before
