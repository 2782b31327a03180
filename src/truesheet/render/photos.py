"""Turns a photo into what a browser and a PDF show alike: upright, in sRGB, of 8 bits, and no larger than needed."""

import io
import warnings
from functools import lru_cache
from typing import NamedTuple

from PIL import Image, ImageCms

from truesheet.source.photos import is_on_its_side, load_profile, turn_upright

# To scale by less would blur a photo and save little.
_SLACK = 1.2
_QUALITY = 88
# An opaque PNG becomes a JPEG where it has this many bytes and is that many times as large. Line art is neither.
_HEAVY_PNG, _JPEG_GAIN = 200_000, 4
_LONGEST_JPEG = 65_500
_SRGB_GAMMA = 1 / 2.2
_PLAIN_JPEG_SEGMENTS = {"APP0", "APP14"}


class ScaledPhoto(NamedTuple):
    """A JPEG or PNG file without metadata, and its size in pixels."""

    content: bytes
    suffix: str
    width: int
    height: int


def measure_photo(content: bytes) -> tuple[int, int]:
    """In pixels, when it stands upright."""
    with warnings.catch_warnings(action="ignore"), _open(content) as image:
        return (image.height, image.width) if is_on_its_side(image) else image.size


@lru_cache(maxsize=16)
def scale_photo(content: bytes, width: int, keeps_png: bool = False) -> ScaledPhoto:
    """It is never enlarged. The photo was checked when it was read."""
    size = whole = measure_photo(content)
    with warnings.catch_warnings(action="ignore"), _open(content) as original:
        is_png = original.format == "PNG"
        # The sharp edges of line art need twice the pixels.
        width *= 2 if is_png and original.mode in ("1", "P") else 1
        if whole[0] > _SLACK * width:
            size = width, max(1, round(whole[1] * width / whole[0]))
        elif _is_plain_jpeg(original):
            return ScaledPhoto(content, "jpg", *size)
        original.draft(None, size[::-1] if is_on_its_side(original) else size)
        upright = _to_eight_bits(turn_upright(original))
        image = _to_srgb(upright.resize(size, Image.Resampling.LANCZOS), original)
    image.info = {}
    if image.has_transparency_data and image.getchannel("A").getextrema()[0] != 255:
        return ScaledPhoto(_save(image, "PNG"), "png", *size)
    image = image.convert(image.mode.removesuffix("A"))
    if max(size) > _LONGEST_JPEG:
        return ScaledPhoto(_save(image, "PNG"), "png", *size)
    jpeg = _save(image, "JPEG", quality=_QUALITY, subsampling=0, optimize=True)
    if is_png and (len(png := _save(image, "PNG")) < max(_HEAVY_PNG, _JPEG_GAIN * len(jpeg)) or keeps_png):
        return ScaledPhoto(png, "png", *size)
    return ScaledPhoto(jpeg, "jpg", *size)


def decode_photo(content: bytes) -> tuple[Image.Image, ImageCms.ImageCmsProfile | None, bool]:
    """All its pixels, upright, with their profile and whether it is a PNG. Without a profile, it is sRGB or CMYK."""
    with warnings.catch_warnings(action="ignore"), _open(content) as original:
        image, profile = _to_eight_bits(turn_upright(original)), load_profile(original)
        image = image if profile or image.mode == "CMYK" else _to_srgb(image, original)
        return image, profile, original.format == "PNG"


def apply_profile(image: Image.Image, profile: ImageCms.ImageCmsProfile) -> Image.Image:
    """Gives it in sRGB."""
    intent, flags = ImageCms.Intent.RELATIVE_COLORIMETRIC, ImageCms.Flags.BLACKPOINTCOMPENSATION
    return ImageCms.buildTransform(profile, ImageCms.createProfile("sRGB"), image.mode, "RGB", intent, flags).apply(
        image
    )


def _open(content: bytes) -> Image.Image:
    return Image.open(io.BytesIO(content), formats=["PNG", "JPEG"])


def _save(image: Image.Image, kind: str, **options: object) -> bytes:
    image.save(saved := io.BytesIO(), kind, **options)
    return saved.getvalue()


def _is_plain_jpeg(image: Image.Image) -> bool:
    """Whether it has pixels alone: no profile, no orientation, and nothing about the camera or the place."""
    segments = {name for name, _ in getattr(image, "applist", ())}
    return image.format == "JPEG" and image.mode != "CMYK" and segments <= _PLAIN_JPEG_SEGMENTS


def _to_eight_bits(image: Image.Image) -> Image.Image:
    """As L, LA, RGB, RGBA or CMYK."""
    if image.mode.startswith("I"):  # Pillow would clip these values, which turns nearly every grey white.
        import numpy

        values = numpy.asarray(image)
        grey = Image.fromarray((values >> 8).astype(numpy.uint8))
        if "transparency" in image.info:
            grey.putalpha(Image.fromarray(values != image.info["transparency"]))
        return grey
    if image.mode == "CMYK":
        return image
    return image.convert(("L" if image.mode in ("1", "L", "LA") else "RGB") + "A" * image.has_transparency_data)


def _to_srgb(image: Image.Image, original: Image.Image) -> Image.Image:
    colors = image.convert(image.mode.removesuffix("A"))
    if profile := load_profile(original):
        colors = apply_profile(colors, profile)
    elif image.mode == "CMYK":
        colors = _convert_process_colors(image)
    elif "srgb" not in original.info and abs((gamma := original.info.get("gamma") or _SRGB_GAMMA) - _SRGB_GAMMA) > 0.02:
        curve = [round(255 * (level / 255) ** (_SRGB_GAMMA / gamma)) for level in range(256)]
        colors = colors.point(curve * len(colors.getbands()))
    if image.mode.endswith("A"):
        colors.putalpha(image.getchannel("A"))
    return colors


def _convert_process_colors(image: Image.Image) -> Image.Image:
    """As a PDF viewer shows CMYK. Pillow takes the inks for ideal ones, which makes cyan and green glow."""
    from truesheet.source.pdfium import open_pdf

    with open_pdf(_save(image, "PDF", resolution=72, quality=98)) as document:
        converted: Image.Image = document[0].render().to_pil().convert("RGB")
    return converted
