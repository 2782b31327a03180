"""The fonts of a theme: their files, the characters that they have, and how wide those are."""

import io
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from truesheet.model.theme import Theme

BUILT_IN = Path(__file__).with_name("theme")
_FILES = {"regular": "Regular", "italic": "It", "bold": "Semibold", "bold_italic": "SemiboldIt"}
TEXT_FAMILY, THEME_FAMILY, MATH_FAMILY = "truesheet-text", "truesheet-theme", "truesheet-math"
LANGUAGE_FAMILY = "truesheet-language"
OUTLINE_EM = 1000
# They take no room, so a font need not have them.
_INVISIBLE = frozenset("\n\r\t\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")


class Face(NamedTuple):
    """One style of a font family. `source` is the content of a theme's font, or the path of a built-in one."""

    family: str
    style: str
    file: str
    source: bytes | Path

    @property
    def content(self) -> bytes:
        return self.source if isinstance(self.source, bytes) else self.source.read_bytes()


def list_faces(theme: Theme, for_web: bool) -> list[Face]:
    """In the order in which they are asked for a character."""
    own = [Face(THEME_FAMILY, s, f"theme-{s}.{_find_suffix(font)}", font) for s, font in theme.fonts.items()]
    added = [Face(LANGUAGE_FAMILY, s, f"language-{s}.{_find_suffix(f)}", f) for s, f in theme.added_fonts.items()]
    names = {style: f"SourceSans3-{name}.{'woff2' if for_web else 'ttf'}" for style, name in _FILES.items()}
    built_in = [Face(TEXT_FAMILY, style, name, BUILT_IN / "fonts" / name) for style, name in names.items()]
    math = BUILT_IN / "fonts" / "math.woff2" if for_web else find_math_font()
    return [*(own or built_in), *added, *(built_in if own else ()), Face(MATH_FAMILY, "regular", math.name, math)]


def find_math_font() -> Path:
    """The one that ziamath draws formulas with."""
    package = find_spec("ziamath")
    assert package and package.origin
    return Path(package.origin).with_name("fonts") / "STIXTwoMath-Regular.ttf"


def list_families(theme: Theme) -> str:
    return ", ".join(dict.fromkeys(face.family for face in list_faces(theme, for_web=True)))


def _find_suffix(font: bytes) -> str:
    return {b"wOFF": "woff", b"wOF2": "woff2", b"OTTO": "otf"}.get(font[:4], "ttf")


@lru_cache(maxsize=16)
def read_advances(source: bytes | Path) -> Mapping[str, float]:
    """The width of each character, in em."""
    from fontTools.ttLib import TTFont

    with TTFont(io.BytesIO(source) if isinstance(source, bytes) else source, lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        widths = {chr(code): metrics[name][0] / em for code, name in font.getBestCmap().items() if name in metrics}
    # Tables ask for tabular figures, which are as wide as the widest.
    return widths | dict.fromkeys("0123456789" if "0" in widths else "", max(widths.get(d, 0) for d in "0123456789"))


@lru_cache(maxsize=1024)
def find_outline(character: str, theme: Theme) -> tuple[float, str] | None:
    """Its width in em, and its SVG path with y upward and `OUTLINE_EM` units to the em."""
    from fontTools.pens.svgPathPen import SVGPathPen
    from fontTools.pens.transformPen import TransformPen
    from fontTools.ttLib import TTFont

    for face in list_faces(theme, for_web=False):
        if face.style == "regular" and character in (advances := read_advances(face.source)):
            font = TTFont(io.BytesIO(face.content))
            glyphs, scale = font.getGlyphSet(), OUTLINE_EM / font["head"].unitsPerEm
            pen = SVGPathPen(glyphs, lambda number: f"{number:.0f}")
            glyphs[font.getBestCmap()[ord(character)]].draw(TransformPen(pen, (scale, 0, 0, scale, 0, 0)))
            return advances[character], pen.getCommands()
    return None


class Metrics:
    """The character widths of a theme's fonts, regular and bold."""

    def __init__(self, theme: Theme) -> None:
        every = list_faces(theme, for_web=False)
        styles = {(face.family, face.style) for face in every}
        self._sources = {
            is_bold: [
                f.source
                for f in every
                if f.style == ("bold" if is_bold and (f.family, "bold") in styles else "regular")
            ]
            for is_bold in (False, True)
        }
        self._advance = cache(self._find)
        self.width = lru_cache(maxsize=20_000)(self._measure)

    def _find(self, character: str, is_bold: bool) -> float | None:
        if character in _INVISIBLE:
            return 0
        widths = (read_advances(source).get(character) for source in self._sources[is_bold])
        return next((width for width in widths if width is not None), None)

    def _measure(self, text: str, is_bold: bool = False) -> float:
        widths = (self._advance(character, is_bold) for character in text)
        return sum(1 if width is None else width for width in widths)

    def find_missing(self, text: str) -> list[str]:
        return [c for c in dict.fromkeys(text) if self._advance(c, False) is None and not c.isspace()]


@lru_cache(maxsize=8)
def load_metrics(theme: Theme) -> Metrics:
    return Metrics(theme)
