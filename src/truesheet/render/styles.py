"""The style sheets, with a theme's colours and fonts put in."""

from pathlib import Path
from string import Template

from truesheet.model.theme import DEFAULT_COLORS, Theme, parse_color
from truesheet.render.fonts import BUILT_IN, Face, list_faces, list_families
from truesheet.render.theme_policy import check_style_sheet

# What WCAG asks of running text.
_LEAST_CONTRAST = 4.6
# The same without a margin, and what it asks of large type. White reads better than black wherever it meets these.
_WHITE_TEXT, _WHITE_TITLES = 4.5, 3
_Color = tuple[float, ...]


def make_style_sheet(theme: Theme, name: str, **lengths: str) -> str:
    """`name` is print.css or web.css."""
    rules = [
        declare_font(face, face.family, f"fonts/{face.file}") for face in list_faces(theme, for_web=name == "web.css")
    ]
    text = "".join(path.read_text(encoding="utf-8") for path in _list_files(name))
    # The built-in font has such figures anyway, and asking for them costs time in every cell.
    figures = "lining-nums tabular-nums" if theme.fonts else "normal"
    return "".join(rules) + Template(text).substitute(
        make_palette(theme), fonts=list_families(theme), figures=figures, **lengths
    )


def _list_files(name: str) -> list[Path]:
    """A feature has styles/FEATURE.css for both media, and FEATURE.print.css or FEATURE.web.css for one."""
    features = sorted((BUILT_IN / "styles").glob("*.css"))
    shared = [path for path in features if not path.name.endswith((".print.css", ".web.css"))]
    own = [path for path in features if path.name.endswith(f".{name}")]
    return [BUILT_IN / "base.css", BUILT_IN / name, *shared, *own]


def declare_font(face: Face, family: str, address: str) -> str:
    weight, style = 600 if "bold" in face.style else 400, "italic" if "italic" in face.style else "normal"
    return f"@font-face {{ font-family: {family}; src: url({address}); font-weight: {weight}; font-style: {style} }}\n"


def make_own_style_sheet(theme: Theme, name: str) -> str:
    """The theme's, which may use the colours as var(--accent)."""
    if name not in theme.files:
        return ""
    text = theme.files[name].decode()
    check_style_sheet(text, name, theme.files)
    variables = "".join(f"--{use.replace('_', '-')}: {color}; " for use, color in make_palette(theme).items())
    return f"{text}\n:where(:root) {{ {variables}}}\n"


def make_palette(theme: Theme) -> dict[str, str]:
    """A pale accent is kept for areas. Text in it is darkened until it can be read, and text on it is dark."""
    colors = DEFAULT_COLORS | dict(theme.colors)
    accent, tint = _parse_color(colors["accent"]), _parse_color(colors["tint"])
    shades = [tuple(channel * (1 - step / 20) for channel in accent) for step in range(21)]
    ink = next((shade for shade in shades if _compute_contrast(shade, tint) >= _LEAST_CONTRAST), accent)
    return colors | {
        "ink": "#" + "".join(f"{round(channel * 255):02x}" for channel in ink),
        "on_accent": "#ffffff" if _compute_contrast(accent, (1, 1, 1)) >= _WHITE_TEXT else "#000000",
        "on_cover": "#ffffff" if _compute_contrast(accent, (1, 1, 1)) >= _WHITE_TITLES else "#000000",
    }


def _parse_color(color: str) -> _Color:
    return tuple(channel / 255 for channel in parse_color(color))


def _compute_contrast(one: _Color, other: _Color) -> float:
    darker, lighter = sorted((_compute_luminance(one), _compute_luminance(other)))
    return (lighter + 0.05) / (darker + 0.05)


def _compute_luminance(color: _Color) -> float:
    linear = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in color)
    return float(sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True)))
