"""The properties and attributes of SVG that are understood, each with the values that print as a browser shows them."""

import math
import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import tinycss2
from fontTools.misc.transform import Identity, Transform
from tinycss2 import color4

NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?"
PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
DEFAULT_FONT_SIZE = 16
_LENGTH = rf"{NUMBER}(?:px|pt|pc|mm|cm|in|em|ex|%)?"
LENGTHS = re.compile(rf"\s*(?:{_LENGTH}(?:[\s,]+{_LENGTH})*[\s,]*|auto|)")
_REFERENCE = r"url\(#[^\s()]+\)"
_DEGREES = {"": 1, "deg": 1, "rad": 180 / math.pi, "grad": 0.9, "turn": 360}
_FONT_SIZES = {
    "xx-small": "9", "x-small": "10", "small": "13", "medium": "16", "large": "18", "x-large": "24", "xx-large": "32",
    "smaller": "0.833em", "larger": "1.2em",
}  # fmt: skip
# As far as Chromium shifts them. resvg would leave an exponent almost on the line.
_SHIFTS = {"super": "0.66em", "sub": "-0.66em"}
_BASELINES = "auto|alphabetic|middle|central|hanging|mathematical|ideographic|text-before-edge|text-after-edge"
_BLEND_MODES = (
    "normal|multiply|screen|overlay|darken|lighten|color-dodge|color-burn|hard-light|soft-light|difference|exclusion"
)
_FONT = re.compile(
    r"(?P<words>(?:(?:normal|italic|oblique|bold|bolder|lighter|small-caps|[a-z-]*condensed|[1-9]00)\s+)*)"
    rf"(?P<size>{_LENGTH}|{'|'.join(_FONT_SIZES)})(?:\s*/\s*\S+)?\s+(?P<family>\S.*)",
    re.IGNORECASE | re.DOTALL,
)

# Attributes that place or size an element.
LENGTH_ATTRIBUTES = frozenset(
    "x y width height x1 y1 x2 y2 cx cy r rx ry fx fy dx dy markerWidth markerHeight startOffset textLength".split()  # noqa: SIM905
)
# Attributes that are read alike everywhere, and can name no other file.
PLAIN_ATTRIBUTES = frozenset(
    """d points transform viewBox preserveAspectRatio rotate lengthAdjust offset refX refY orient markerUnits
    patternUnits patternContentUnits patternTransform gradientUnits gradientTransform spreadMethod clipPathUnits
    maskUnits maskContentUnits""".split()  # noqa: SIM905
)
# What is left of SVG's attributes that change a picture. A browser ignores a name that SVG does not have.
UNSUPPORTED_ATTRIBUTES = frozenset(("pathLength", "fr", "path", "side", "clip", "font-size-adjust"))
# They change nothing in a still picture, or a browser ignores them in a drawing, or they choose among fonts.
IGNORED_PROPERTY = re.compile(
    r"-(?:inkscape|webkit|moz|ms)-.*|inkscape-.*|(?:shape|text|color)-rendering|color-interpolation-filters|cursor|"
    r"pointer-events|user-select|touch-action|enable-background|color-scheme|color-profile|solid-(?:color|opacity)|"
    r"flood-(?:color|opacity)|lighting-color|line-height|text-(?:align(?:-last)?|indent|overflow)|inline-size|"
    r"shape-(?:inside|subtract|padding|margin)|block-progression|font-(?:stretch|optical-sizing|variation-settings)|"
    r"font-variant-(?:ligatures|east-asian)|text-decoration-(?:style|color)|(?:margin|padding|border|outline).*|"
    r"(?:max|min)-(?:width|height)|position|top|left|z-index|box-sizing|vertical-align|word-(?:wrap|break)|"
    r"overflow-wrap|transition.*|background.*|kerning|glyph-orientation-.*"
)
# Editors write out these defaults, and only another value would matter.
_DEFAULTS = {
    "direction": "ltr",
    "unicode-bidi": "normal|embed|isolate",
    "text-transform": "none",
    "text-orientation": "mixed",
    "text-shadow": "none",
    "filter": "none",
    "transform-box": "view-box",
    "color-interpolation": "auto|srgb",
    "font-size-adjust": "none",
    "font-feature-settings": "normal",
    "font-variant-numeric": "normal|tabular-nums|lining-nums",
    **dict.fromkeys(("font-variant-caps", "font-variant-position", "font-variant-alternates"), "normal"),
}
# A browser takes these from `style` only.
STYLE_ONLY = ("mix-blend-mode", "isolation", "font-kerning")


def is_default(name: str, value: str) -> bool:
    return name in _DEFAULTS and bool(re.fullmatch(f"{_DEFAULTS[name]}|inherit|initial", value.lower()))


def is_property(name: str) -> bool:
    """Whether an attribute of this name sets the property."""
    return (name in PROPERTIES or name in _DEFAULTS) and name not in (*STYLE_ONLY, "white-space", "background-color")


def expand_shorthand(name: str, value: str) -> list[tuple[str, str]]:
    if name == "marker":
        return [(f"marker-{place}", value) for place in ("start", "mid", "end")]
    if name == "font" and (match := _FONT.fullmatch(value)):
        parts = {"font-style": "normal", "font-weight": "normal", "font-variant": "normal"}
        for word in match["words"].lower().split():
            kind = "style" if word in ("italic", "oblique") else "variant" if word == "small-caps" else "weight"
            parts |= {} if word == "normal" or word.endswith("condensed") else {f"font-{kind}": word}
        return [*parts.items(), ("font-size", match["size"]), ("font-family", match["family"])]
    renamed = {"text-decoration-line": "text-decoration", "background": "background-color"}
    return [(renamed.get(name, name), value)]


def parse_transform(text: str) -> Transform | None:
    """In the notation of SVG or of CSS."""
    function = r"([a-zA-Z]+)\s*\(([^()]*)\)"
    result = Identity
    if re.sub(function, "", text).strip(", \t\r\n") not in ("", "none"):
        return None
    for name, inside in re.findall(function, text):
        units = _DEGREES if name.startswith(("rotate", "skew")) else PIXELS
        given = re.findall(rf"({NUMBER})([a-z%]*)", inside)
        if any(unit not in units for _, unit in given):
            return None
        match name, [float(number) * units[unit] for number, unit in given]:
            case "matrix", [_, _, _, _, _, _] as matrix:
                result = result.transform(matrix)
            case (("translate" | "translateX"), [x]):
                result = result.translate(x, 0)
            case "translateY", [y]:
                result = result.translate(0, y)
            case "translate", [x, y]:
                result = result.translate(x, y)
            case "scale", [_] | [_, _] as factors:
                result = result.scale(*factors)
            case (("scaleX" | "scaleY"), [factor]):
                result = result.scale(factor, 1) if name == "scaleX" else result.scale(1, factor)
            case "rotate", [angle]:
                result = result.rotate(math.radians(angle))
            case "rotate", [angle, x, y]:
                result = result.translate(x, y).rotate(math.radians(angle)).translate(-x, -y)
            case (("skewX" | "skewY"), [angle]):
                result = result.skew(math.radians(angle), 0) if name == "skewX" else result.skew(0, math.radians(angle))
            case _:
                return None
    return result


def to_pixels(length: str) -> float | None:
    match = re.fullmatch(rf"\s*({NUMBER})\s*(px|pt|pc|mm|cm|in|)\s*", length)
    return float(match[1]) * PIXELS[match[2]] if match else None


def _read_color(value: str) -> str | None:
    if value.lower() == "currentcolor":
        return "currentColor"
    color: Any = color4.parse_color(tinycss2.parse_one_component_value(re.sub(r"\s+icc-color\(.*", "", value)))
    if getattr(color, "space", None) not in ("srgb", "hsl", "hwb"):
        return None
    channels = [round(255 * min(max(channel or 0, 0), 1)) for channel in color.to("srgb").coordinates]
    return "#" + bytes(channels if color.alpha == 1 else [*channels, round(255 * color.alpha)]).hex()


def _read_paint(value: str) -> str | None:
    if match := re.fullmatch(rf"({_REFERENCE})\s*(.*)", value):
        fallback = _read_word("none|", match[2]) or _read_color(match[2]) or ""
        return f"{match[1]} {fallback}".strip()
    return _read_word("none|context-fill|context-stroke", value) or _read_color(value)


def _read_word(pattern: str, value: str) -> str | None:
    return value.lower() if re.fullmatch(pattern, value.lower()) else None


def _read_reference(value: str) -> str | None:
    return value if re.fullmatch(_REFERENCE, value) else _read_word("none", value)


def _read_weight(value: str) -> str | None:
    """A theme has two weights."""
    if re.fullmatch("[0-9]{1,4}", value):
        return "bold" if int(value) > 500 else "normal"
    return {"normal": "normal", "lighter": "normal", "bold": "bold", "bolder": "bold"}.get(value.lower())


def _read_transform(value: str) -> str | None:
    matrix = parse_transform(value)
    return None if matrix is None else f"matrix({' '.join(f'{number:.8g}' for number in matrix)})"


def _allow(pattern: str) -> Callable[[str], str | None]:
    return partial(_read_word, pattern)


# Each reader gives the value as it is written into the drawing, or None for one that is not understood.
PROPERTIES: Mapping[str, Callable[[str], str | None]] = {
    **dict.fromkeys(("fill", "stroke"), _read_paint),
    **dict.fromkeys(("color", "stop-color"), _read_color),
    "background-color": lambda value: _read_word("none", value) or _read_color(value),
    **dict.fromkeys(("opacity", "fill-opacity", "stroke-opacity", "stop-opacity"), _allow(f"{NUMBER}%?")),
    **dict.fromkeys(("fill-rule", "clip-rule"), _allow("nonzero|evenodd")),
    **dict.fromkeys(("clip-path", "mask", "marker-start", "marker-mid", "marker-end"), _read_reference),
    **dict.fromkeys(("stroke-width", "stroke-dashoffset"), _allow(_LENGTH)),
    **dict.fromkeys(("letter-spacing", "word-spacing"), _allow(f"normal|{_LENGTH}")),
    "stroke-dasharray": _allow(rf"none|{_LENGTH}(?:[\s,]+{_LENGTH})*"),
    "stroke-linecap": _allow("butt|round|square"),
    "stroke-linejoin": _allow("miter|round|bevel"),
    "stroke-miterlimit": _allow(NUMBER),
    "paint-order": _allow(r"normal|(?:(?:fill|stroke|markers)\s*){1,3}"),
    "vector-effect": _allow("none|non-scaling-stroke"),
    "mask-type": _allow("luminance|alpha"),
    "display": _allow("none|inline|block|inline-block|inherit"),
    "visibility": _allow("visible|hidden|collapse"),
    "overflow": _allow("visible|hidden|auto|scroll"),
    "image-rendering": lambda value: "optimizeSpeed" if re.search("(?i)speed|pixelated|crisp", value) else "auto",
    "mix-blend-mode": _allow(_BLEND_MODES),
    "isolation": _allow("auto|isolate"),
    "transform": _read_transform,
    "transform-origin": _allow(rf"(?:(?:{_LENGTH}|left|center|right|top|bottom)(?:\s+|$)){{1,2}}"),
    "font-family": lambda value: value,
    "font-size": lambda value: _FONT_SIZES.get(value.lower()) or _read_word(_LENGTH, value),
    "font-style": _allow("normal|italic|oblique"),
    "font-weight": _read_weight,
    "font-variant": _allow("normal|small-caps"),
    "font-kerning": _allow("auto|normal|none"),
    "text-anchor": _allow("start|middle|end"),
    "text-decoration": _allow(r"none|(?:(?:underline|overline|line-through)\s*){1,3}"),
    "baseline-shift": lambda value: _SHIFTS.get(value.lower()) or _read_word(f"baseline|{_LENGTH}", value),
    "dominant-baseline": _allow(_BASELINES),
    "alignment-baseline": _allow(f"baseline|before-edge|after-edge|{_BASELINES}"),
    "writing-mode": _allow("lr|lr-tb|rl|rl-tb|horizontal-tb|tb|tb-rl|vertical-rl|vertical-lr"),
    "white-space": _allow("normal|nowrap|pre|pre-wrap|pre-line|break-spaces"),
}
