"""Gives a theme the fonts of one language, cut down to what is printed: a font for Chinese has many megabytes."""

import io
from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from functools import lru_cache

from babel import Locale

from truesheet.model.figure import LABEL, SVG, Figure
from truesheet.model.theme import Theme
from truesheet.source.fonts import renumber_glyphs

# All that lies before the scripts of East Asia is kept. It is little, and holds the signs that truesheet adds.
_FIRST_CUT = 0x2E80
_TEXT_FILES = (".css", ".html", ".svg")


def choose_fonts(theme: Theme, locale: Locale, *sources: object) -> Theme:
    """`sources` hold, at any depth, the texts that may be printed."""
    if not theme.language_fonts:
        return theme
    parts = [part for part in (locale.language, locale.script, locale.territory) if part]
    codes = (str(locale), "_".join(parts[:2]), parts[0])
    fonts = next((theme.language_fonts[code] for code in codes if code in theme.language_fonts), {})
    found = _collect_characters(theme, *sources) if fonts else set()
    characters = frozenset(code for code in map(ord, found) if code >= _FIRST_CUT)
    cut = {style: _cut_font(font, characters) for style, font in fonts.items()}
    return replace(theme, language_fonts={}, added_fonts=cut)


def _collect_characters(*sources: object) -> set[str]:
    """It goes through everything, so that no kind of text can be forgotten."""
    pending, found, seen = list(sources), set[str](), set[int]()
    while pending:
        value = pending.pop()
        if isinstance(value, str):
            found.update("" if value.isascii() else value)
        elif isinstance(value, tuple | list | frozenset):
            pending += value
        elif isinstance(value, Mapping):
            pending += [*value, *value.values()]
        elif isinstance(value, Theme):
            texts = (content for path, content in value.files.items() if path.lower().endswith(_TEXT_FILES))
            pending += [value.logo, *(text.decode(errors="replace") for text in texts)]
        elif is_dataclass(value) and id(value) not in seen:
            seen.add(id(value))
            pending += [getattr(value, each.name) for each in fields(value)]
            if isinstance(value, Figure) and value.media_type == SVG:
                pending += [label.decode() for label in LABEL.findall(value.content)]
    return found


@lru_cache(maxsize=8)
def _cut_font(content: bytes, characters: frozenset[int]) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(content), recalcBBoxes=False, recalcTimestamp=False)
    # Tables that the subsetter does not know would be dropped with a warning.
    options = subset.Options(name_IDs=["*"], notdef_outline=True, hinting=False, prune_unicode_ranges=False)
    options.drop_tables += [tag for tag in ("meta", "FFTM", "morx", "feat") if tag in font]
    options.layout_features += ["tnum", "lnum"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes={*range(_FIRST_CUT), *characters})
    subsetter.subset(font)
    font.flavor = None
    font.save(saved := io.BytesIO())
    return renumber_glyphs(saved.getvalue())
