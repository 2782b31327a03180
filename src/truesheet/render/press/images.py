"""Converts pixel images into inks."""

import io
import zlib
from functools import lru_cache
from typing import NamedTuple

import numpy
from PIL import Image, ImageChops, ImageCms

from truesheet.model.theme import Theme
from truesheet.render.photos import apply_profile, decode_photo
from truesheet.render.press.inks import Separator, load_separator

# An image that was saved without loss and has no more colours is a logo or a diagram.
_LINE_ART_COLORS = 4096
_QUALITY = 95
# In pixels, about a millimetre. Smaller spots of heavy ink do no harm.
_SPOT = 8
# The key under which an image that is already converted tells its ink. It does not reach the press file.
INK_KEY = "HeaviestInk"


class Pixels(NamedTuple):
    """The samples of an image, with the entries of its dictionary in PDF syntax."""

    data: bytes
    entries: dict[str, str]


class SeparatedImage(NamedTuple):
    """An image in inks. `ink` is their largest sum, in percent."""

    pixels: Pixels
    alpha: Pixels | None
    ink: int


@lru_cache(maxsize=8)
def separate_photo(original: bytes, width: int, theme: Theme) -> SeparatedImage:
    """With at most about `width` pixels, or twice as many for line art."""
    image, profile, is_png = decode_photo(original)
    is_line_art = is_png and image.getcolors(_LINE_ART_COLORS) is not None
    width *= 2 if is_line_art else 1
    if image.width > 1.5 * width:
        size = width, max(1, round(image.height * width / image.width))
        image = image.resize(size, Image.Resampling.NEAREST if is_line_art else Image.Resampling.LANCZOS)
    return separate_image(image, profile, is_png, load_separator(theme))


def separate_image(
    image: Image.Image, profile: ImageCms.ImageCmsProfile | None, is_lossless: bool, separator: Separator
) -> SeparatedImage:
    """Its mode is L, RGB or CMYK, perhaps with alpha."""
    is_clear = image.mode.endswith("A") and image.getchannel("A").getextrema()[0] != 255
    alpha = encode(image.getchannel("A"), True) if is_clear else None
    inks = _to_inks(image.convert(image.mode.removesuffix("A")), profile, is_lossless, separator)
    spots = inks.copy() if is_clear else inks
    if is_clear:  # What is not seen is not printed.
        spots.paste(0 if inks.mode == "CMYK" else 255, mask=ImageChops.invert(image.getchannel("A")))
    levels = numpy.asarray(spots.reduce(_SPOT), dtype=int)
    heaviest = levels.sum(axis=2).max() if inks.mode == "CMYK" else 255 - levels.min()
    return SeparatedImage(encode(inks, is_lossless), alpha, round(int(heaviest) / 2.55))


def _to_inks(
    image: Image.Image, profile: ImageCms.ImageCmsProfile | None, is_lossless: bool, separator: Separator
) -> Image.Image:
    """As CMYK, or as L for the black plate alone."""
    if image.mode == "CMYK":
        is_for_this_press = not profile or _describe(profile) == _describe(separator.profile)
        return image if is_for_this_press else separator.convert(image, profile)
    is_grey = image.mode == "L" or not ImageChops.difference(image, image.convert("L").convert("RGB")).getbbox()
    if not is_grey and not (is_lossless and image.getcolors(_LINE_ART_COLORS)):
        return separator.convert(image, profile)
    image = apply_profile(image, profile) if profile else image
    if is_grey:
        return image.convert("L").point([255 - black for black in separator.black_curve])
    return _separate_each_color(image, separator)


def _describe(profile: ImageCms.ImageCmsProfile) -> str | None:
    return profile.profile.profile_description


def _separate_each_color(image: Image.Image, separator: Separator) -> Image.Image:
    """So that a logo gets the theme's inks, and the lettering of a diagram black alone."""
    packed = numpy.asarray(image.convert("RGBX")).view("<u4")[..., 0]
    colors = numpy.unique(packed)
    inks = [separator.separate(tuple(int(color).to_bytes(4, "little")[:3]), False) for color in colors]
    table = numpy.round(numpy.array(inks) * 2.55).astype(numpy.uint8)
    return Image.frombytes("CMYK", image.size, table[numpy.searchsorted(colors, packed)].tobytes())


def encode(image: Image.Image, is_lossless: bool) -> Pixels:
    """Its mode is L or CMYK."""
    entries = {"Type": "/XObject", "Subtype": "/Image", "Width": str(image.width), "Height": str(image.height)}
    entries |= {"ColorSpace": "/DeviceGray" if image.mode == "L" else "/DeviceCMYK", "BitsPerComponent": "8"}
    if is_lossless:
        return Pixels(zlib.compress(image.tobytes()), entries | {"Filter": "/FlateDecode"})
    image.save(saved := io.BytesIO(), "JPEG", quality=_QUALITY, subsampling=0, icc_profile=None, comment=b"", xmp=b"")
    # Pillow writes CMYK inverted, as Photoshop does.
    decode = {"Decode": "[1 0 1 0 1 0 1 0]"} if image.mode == "CMYK" else {}
    return Pixels(saved.getvalue(), entries | {"Filter": "/DCTDecode"} | decode)
