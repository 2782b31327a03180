"""Reads a theme's folder."""

from pathlib import PurePosixPath

from babel import Locale

from truesheet.finding_codes.catalogs import CATALOG_THEME
from truesheet.finding_codes.rendering import THEME_FILE
from truesheet.finding_codes.sources import SOURCE_UNUSED_FILE
from truesheet.findings import Collector, Location
from truesheet.hints import suggest_name
from truesheet.model.text import Snippet
from truesheet.model.theme import Theme
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.figures import SUFFIXES, read_figure
from truesheet.source.files import Files
from truesheet.source.fonts import read_font
from truesheet.source.press import BLEED, PRESS, read_press, to_millimetres
from truesheet.source.schema import Schema
from truesheet.source.settings import read_languages
from truesheet.source.yaml_reader import read_yaml

COLORS = Schema(
    "the colours",
    {
        name: schema.matching(use, "#(?:[0-9a-fA-F]{3}){1,2}", 'a colour in quotes, such as "#0b5394"')
        for name, use in {
            "accent": "Headings, tabs, links and the cover.",
            "text": "Running text and figures.",
            "muted": "Units, captions' numbers and running heads.",
            "rule": "The lines of tables.",
            "tint": "The ground of table heads, notes and examples.",
            "warning": "Warnings and failed verdicts.",
        }.items()
    },
)
FONTS = Schema(
    "the fonts",
    {
        "regular": schema.text("The font file for running text.", required=True),
        "italic": schema.text("The one for symbols and emphasis."),
        "bold": schema.text("The one for headings."),
        "bold_italic": schema.text("The one for symbols in headings."),
        "family": schema.text("Which font to take from a TTC file, such as Noto Sans CJK SC."),
    },
)
THEME = Schema(
    "a theme",
    {
        "colors": schema.nested("Colours, each under its use.", COLORS),
        "logo": schema.text("An SVG, PNG or JPEG file in the theme's folder."),
        "fonts": schema.nested("TTF, OTF, TTC or WOFF files in the theme's folder.", FONTS),
        "language_fonts": schema.named("By language, fonts for the characters that the text font lacks.", FONTS),
        "paper": schema.choice("The size of the page.", "A4", "Letter"),
        "bleed": BLEED,
        "crop_marks": schema.flag("Whether the printer gets marks for cutting."),
        "press": schema.nested("The file for a print shop, which build --press writes.", PRESS),
    },
)
_STYLES = ("regular", "italic", "bold", "bold_italic")
_STYLE_SHEETS = ("print.css", "web.css")


def read_theme(files: Files, name: Snippet, findings: Collector) -> Theme:
    known = [entry for entry in files.list_folder("themes", findings) if files.is_folder(f"themes/{entry}")]
    if name.text not in known:
        advice = (
            suggest_name(name.text, known) if known else f"Make the folder themes/{name.text}, or remove this line."
        )
        findings.add(CATALOG_THEME, f"there is no theme '{name.text}'", name.location, advice)
        return Theme()
    folder = f"themes/{name.text}"
    present = _read_contents(files, folder, findings)
    settings = f"{folder}/theme.yaml"
    node = read_yaml(files, settings, findings) if "theme.yaml" in present else None
    fields = Fields(node or Snippet("", Location(settings)), THEME, findings)
    colors, fonts = fields.nested("colors", COLORS), fields.nested("fonts", FONTS)
    logo = _read_named_file(
        fields.snippet("logo"), [path for path in present if path.lower().endswith(SUFFIXES)], findings
    )
    own_colors = {use: color for use in COLORS.keys if colors and (color := colors.text(use))}
    press = read_press(fields, own_colors, files, folder, present)
    return Theme(
        folder,
        colors=own_colors,
        paper=fields.text("paper") or "A4",
        # Where the print shop gets a file of its own, the others are for reading.
        bleed=0 if press else to_millimetres(fields.text("bleed") or "0"),
        crop_marks=not press and fields.flag("crop_marks"),
        press=press,
        logo=read_figure(files, f"{folder}/{logo}", findings, is_literal=True) if logo else None,
        fonts=_read_fonts(fonts, files, folder, present) if fonts else {},
        language_fonts=_read_language_fonts(fields, files, folder, present),
        files={
            path: content for path in present if (content := _read_override(files, folder, path, findings)) is not None
        },
    )


def _read_contents(files: Files, folder: str, findings: Collector) -> list[str]:
    paths = []
    for entry in files.list_folder(folder, findings):
        inner = files.list_folder(f"{folder}/{entry}", findings)
        paths += [f"{entry}/{name}" for name in inner] if files.is_folder(f"{folder}/{entry}") else [entry]
    return paths


def _read_named_file(name: Snippet | None, present: list[str], findings: Collector) -> str | None:
    if name and name.text not in present:
        message = f"the theme's folder has no such file as '{name.text}'"
        findings.add(THEME_FILE, message, name.location, suggest_name(name.text, present))
        return None
    return name.text if name else None


def _read_override(files: Files, folder: str, path: str, findings: Collector) -> bytes | None:
    file = f"{folder}/{path}"
    if path in _STYLE_SHEETS or (path.startswith("templates/") and path.endswith(".html")):
        text = files.read_text(file, findings)
        return None if text is None else text.encode()
    if path.lower().endswith(SUFFIXES):
        figure = read_figure(files, file, findings, is_literal=True)
        return figure.content if figure else None
    if PurePosixPath(path).suffix in (".css", ".html", ".yml", ".yaml", ".js") and path != "theme.yaml":
        advice = "A theme has theme.yaml, print.css, web.css, templates/*.html, images and fonts."
        findings.warn(SOURCE_UNUSED_FILE, "this file is not read", Location(file), advice)
    return None


def _read_fonts(
    fonts: Fields, files: Files, folder: str, present: list[str], needs_space: bool = False
) -> dict[str, bytes]:
    """By style."""
    found, family = {}, fonts.snippet("family")
    for style in _STYLES:
        if (name := fonts.snippet(style)) and _read_named_file(name, present, fonts.findings):
            found[style] = read_font(files, f"{folder}/{name.text}", name, family, needs_space, fonts.findings)
    return {style: font for style, font in found.items() if font}


def _read_language_fonts(fields: Fields, files: Files, folder: str, present: list[str]) -> dict[str, dict[str, bytes]]:
    entries = fields.entries("language_fonts")
    codes = read_languages(tuple(code for code, _ in entries), fields.findings)
    found = {}
    for code, node in entries:
        fonts = _read_fonts(
            Fields(node, FONTS, fields.findings, code.location), files, folder, present, needs_space=True
        )
        if code.text.lower() in map(str.lower, codes):
            found[str(Locale.parse(code.text.replace("-", "_")))] = fonts
    return found
