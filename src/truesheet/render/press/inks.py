"""Chooses the inks for a colour: the theme's where it gives them, black alone for a grey, and else the profile's."""

import io
import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import product
from typing import TypeAlias

import numpy
from PIL import Image, ImageCms

from truesheet.model.press import BLACK, Inks
from truesheet.model.theme import DEFAULT_COLORS, Theme, parse_color
from truesheet.render.styles import make_palette

# Red, green and blue of sRGB, from 0 to 255.
Color: TypeAlias = tuple[int, ...]
# How far the channels of a colour may lie apart for it to count as grey: anywhere, if it is dark, in text or a thin
# line, and as one of the theme's greys.
_GREY, _NEARLY_BLACK, _NEARLY_GREY, _MEANT_AS_GREY = 3, 12, 24, 40
# Text and lines that are darker get solid black, since a screen of dots would fray their edges.
_SOLID = 64
# What rounding to whole levels can move a mix with white by.
_TINT_PLAY = 1.5
_GREY_USES = ("text", "muted", "rule")


class Separator:
    """A converter of colours into the inks of one theme's press."""

    def __init__(self, theme: Theme) -> None:
        assert theme.press and theme.press.profile, "a press file is planned only with a profile"
        self.press = theme.press
        self.profile = ImageCms.ImageCmsProfile(io.BytesIO(theme.press.profile))
        self._screen = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB"))
        self._from_screen = _build_transform(self._screen, self.profile, "RGB", "CMYK")
        colors = {use: tuple(parse_color(color)) for use, color in make_palette(theme).items()}
        self._given = {colors[use]: inks for use, inks in self.press.inks.items()}
        if accent := self.press.inks.get("accent"):  # Text in a pale accent is darkened, which black does here.
            kept = sum(colors["ink"]) / max(sum(colors["accent"]), 1) if colors["ink"] != colors["accent"] else 1
            self._given.setdefault(colors["ink"], (*accent[:3], round(100 - (100 - accent[3]) * kept, 1)))
        # A colour of the theme prints alike wherever it stands, as a ground or as a line.
        self._fixed = {colors[use]: self._choose(colors[use], _GREY, True) for use in DEFAULT_COLORS}
        self._fixed |= {colors[use]: self._choose(colors[use], _MEANT_AS_GREY, True) for use in _GREY_USES}
        self._choose_once = lru_cache(maxsize=20_000)(self._choose)

    def separate(self, color: Color, is_fine: bool) -> Inks:
        """Text and thin lines are `is_fine`: plates that are slightly out of register would blur them."""
        return self._fixed.get(color) or self._choose_once(color, _NEARLY_GREY if is_fine else _GREY, is_fine)

    def _choose(self, color: Color, grey_spread: int, may_be_solid: bool) -> Inks:
        spread, level = max(color) - min(color), to_grey(color)
        if color in self._given:
            return self._given[color]
        is_dark = level < _SOLID
        if spread <= max(grey_spread, _NEARLY_BLACK * is_dark):
            return BLACK if may_be_solid and is_dark else (0, 0, 0, round(self.black_curve[level] / 2.55))
        if tints := list(self._list_tints(color)):
            return min(tints)[1]
        return tuple(round(ink / 2.55) for ink in self.convert(Image.new("RGB", (1, 1), color)).tobytes())

    def _list_tints(self, color: Color) -> Iterator[tuple[float, Inks]]:
        """The given inks of which it is a mix with white, each with how far it is off."""
        own = [255 - channel for channel in color]
        for given, inks in self._given.items():
            full = [255 - channel for channel in given]
            share = sum(a * b for a, b in zip(own, full, strict=True)) / max(sum(b * b for b in full), 1)
            if share <= 1 and (off := math.dist(own, [share * channel for channel in full])) <= _TINT_PLAY:
                yield off, tuple(round(share * ink, 1) for ink in inks)

    def convert(self, image: Image.Image, profile: ImageCms.ImageCmsProfile | None = None) -> Image.Image:
        """By the profiles alone. Without its own, the image is in sRGB."""
        transform = _build_transform(profile, self.profile, image.mode, "CMYK") if profile else self._from_screen
        return transform.apply(image)

    @cached_property
    def black_curve(self) -> list[int]:
        """For each grey of sRGB, the black ink that looks as light on this press. Both are from 0 to 255."""
        ramp = Image.frombytes("CMYK", (256, 1), bytes(ink for black in range(256) for ink in (0, 0, 0, black)))
        shown = _build_transform(self.profile, self._screen, "CMYK", "RGB").apply(ramp).convert("L")
        levels = numpy.minimum.accumulate(numpy.asarray(shown, dtype=float)[0])[::-1]
        # Black alone is lighter than the black of a screen, so the scale is stretched to end at it.
        blacks = numpy.interp(numpy.linspace(levels[0], levels[-1], 256), levels, numpy.arange(255, -1, -1))
        return [255, *(round(black) for black in blacks[1:-1]), 0]

    @cached_property
    def ink_limit(self) -> int:
        """In percent. A profile does not state its own, but keeps to it in the darkest colours."""
        if self.press.max_ink:
            return self.press.max_ink
        levels = bytes(level for color in product(range(0, 128, 8), repeat=3) for level in color)
        inks = numpy.asarray(self.convert(Image.frombytes("RGB", (len(levels) // 3, 1), levels)))
        return 10 * math.ceil((int(inks.sum(axis=2).max()) / 2.55 - 1) / 10)


@lru_cache(maxsize=4)
def load_separator(theme: Theme) -> Separator:
    return Separator(theme)


def to_grey(color: Color) -> int:
    """With the weights that PDF uses."""
    return round(0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2])


def _build_transform(
    source: ImageCms.ImageCmsProfile, target: ImageCms.ImageCmsProfile, source_mode: str, target_mode: str
) -> ImageCms.ImageCmsTransform:
    intent, flags = ImageCms.Intent.RELATIVE_COLORIMETRIC, ImageCms.Flags.BLACKPOINTCOMPENSATION
    return ImageCms.buildTransform(source, target, source_mode, target_mode, intent, flags)
