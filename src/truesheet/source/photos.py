"""Reads a PNG or JPEG image, and makes sure that it is whole and that its colours are known."""

import io
import warnings

from PIL import Image, ImageCms, ImageFile

from truesheet import limits
from truesheet.finding_codes.figures import FIGURE_COLORS, FIGURE_UNREADABLE, FIGURE_UNSUPPORTED
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.model.figure import Figure

# For an image that does not say how large it is meant to be.
_DOTS_PER_INCH = 150
_ORIENTATION = 0x0112
_TURNS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}


def read_photo(name: str, path: str, content: bytes, findings: Collector) -> Figure | None:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as image,
        ):
            width, height = image.size
            if width * height > limits.IMAGE_PIXELS:
                raise Image.DecompressionBombError
            image.draft(None, (1, 1))  # All of a JPEG is still decoded, but faster.
            _load_whole(image)
            if is_on_its_side(image):
                width, height = height, width
            stated = float(image.info.get("dpi", (0,))[0])
            scale = 25.4 / (stated if stated > 96 else _DOTS_PER_INCH)
            media_type = "image/png" if image.format == "PNG" else "image/jpeg"
            _report_doubts(image, Location(path), findings)
    except Image.DecompressionBombError:
        message = f"this image has more than {limits.IMAGE_PIXELS // 10**6} megapixels"
        findings.add(SOURCE_LIMIT, message, Location(path), "Scale it down.")
    except (OSError, SyntaxError, ValueError):
        message = f"this {'PNG' if content[1:4] == b'PNG' else 'JPEG'} image is cut short or damaged"
        findings.add(
            FIGURE_UNREADABLE, message, Location(path), "Copy it again from where it came, or export it again."
        )
    else:
        return Figure(name, path, media_type, content, width * scale, height * scale)
    return None


def is_on_its_side(image: Image.Image) -> bool:
    return image.getexif().get(_ORIENTATION) in (5, 6, 7, 8)


def turn_upright(image: Image.Image) -> Image.Image:
    """Pillow's `exif_transpose` also writes the other tags anew, which fails if a camera gave one the wrong type."""
    turn = _TURNS.get(image.getexif().get(_ORIENTATION, 1))
    return image.copy() if turn is None else image.transpose(turn)


def load_profile(image: Image.Image) -> ImageCms.ImageCmsProfile | None:
    """Its colour profile, if it has one that can be applied to it."""
    mode = {"L": "L", "RGB": "RGB", "P": "RGB", "CMYK": "CMYK"}.get(image.mode.removesuffix("A"), "L")
    try:
        profile = ImageCms.ImageCmsProfile(io.BytesIO(image.info.get("icc_profile") or b""))
        ImageCms.buildTransform(profile, ImageCms.createProfile("sRGB"), mode, "RGB")
    except (OSError, ImageCms.PyCMSError):
        return None
    return profile


def _report_doubts(image: Image.Image, location: Location, findings: Collector) -> None:
    advice = "Save it as RGB (sRGB), or with its colour profile embedded."
    if image.info.get("icc_profile"):
        if not load_profile(image):
            message = "the colour profile of this image is damaged or made for other colours, so it is not applied"
            findings.warn(FIGURE_COLORS, message, location, advice)
    elif image.mode == "CMYK":
        message = "this JPEG image is in CMYK and has no colour profile, so its colours can only be approximated"
        findings.warn(FIGURE_COLORS, message, location, advice)
    if image.format == "PNG" and getattr(image, "is_animated", False):
        message = "this image is animated, and only its first frame is shown"
        findings.warn(FIGURE_UNSUPPORTED, message, location, "Save the frame that you want as a plain PNG.")


def _load_whole(image: ImageFile.ImageFile) -> None:
    """Importing WeasyPrint tells Pillow to accept images that are cut short, in the whole process."""
    before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        image.load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = before
