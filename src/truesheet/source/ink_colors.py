"""Tells whether inks can be meant for a colour. It needs no profile, and leaves room for what no press can print."""

import colorsys
import math
from itertools import product

from truesheet.model.press import Inks
from truesheet.model.theme import parse_color

# Roughly, solid inks on coated paper: none, Y, M, MY, C, CY, CM and CMY; and black.
_SOLIDS = [parse_color(each) for each in ("#fff", "#fe0", "#e08", "#e22", "#0ae", "#0a5", "#339", "#333")]
_BLACK = parse_color("#222")
# In levels of 255: the most that lightness may differ, and the spread of the channels in a grey and in a clear colour.
_LIGHTNESS, _GREY, _CLEAR = 60, 40, 80
# In degrees.
_HUE = 45


def estimate_color(inks: Inks) -> bytes:
    """Each overprint counts by the share of the paper that it covers."""
    *colored, black = (ink / 100 for ink in inks)
    shares = [math.prod(each) for each in product(*((1 - ink, ink) for ink in colored))]
    mixed = (sum(share * solid[n] for share, solid in zip(shares, _SOLIDS, strict=True)) for n in range(3))
    return bytes(round(level * (1 - black + black * dark / 255)) for level, dark in zip(mixed, _BLACK, strict=True))


def describe_difference(printed: bytes, color: bytes) -> str | None:
    """None where they are alike."""
    lighter = colorsys.rgb_to_yiq(*printed)[0] - colorsys.rgb_to_yiq(*color)[0]
    if abs(lighter) > _LIGHTNESS:
        return "much lighter" if lighter > 0 else "much darker"
    least, most = sorted(max(each) - min(each) for each in (printed, color))
    turn = 360 * abs(colorsys.rgb_to_hsv(*printed)[0] - colorsys.rgb_to_hsv(*color)[0])
    is_other = most > _CLEAR + least if least <= _GREY else min(turn, 360 - turn) > _HUE
    return "in another hue" if is_other else None
