"""The styles of a page that is one file, with its fonts in it."""

from collections.abc import Container

from truesheet.model.theme import Theme
from truesheet.render.fonts import BUILT_IN, LANGUAGE_FAMILY, list_faces
from truesheet.render.inline import make_data_url
from truesheet.render.styles import declare_font, make_palette


def make_page_styles(theme: Theme, name: str, font_styles: Container[str]) -> str:
    """`name` is the page's own style sheet."""
    colors = ";".join(f"--{use}:{color}" for use, color in make_palette(theme).items())
    sheets = [(BUILT_IN / own).read_text("utf-8") for own in ("single_page.css", name)]
    rules = [f":root{{{colors}}}", f"@page{{size:{theme.paper}}}", *sheets]
    # Fonts are most of the file, so it carries only the first family, in the styles that it needs.
    every = list_faces(theme, for_web=True)
    for face in (face for face in every if face.family == every[0].family and face.style in font_styles):
        rules.append(declare_font(face, "Catalog", make_data_url("application/octet-stream", face.content)))
    for face in (face for face in every if face.family == LANGUAGE_FAMILY):
        rules.append(declare_font(face, face.family, make_data_url("application/octet-stream", face.content)))
    return "\n".join(rules)
