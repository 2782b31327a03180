"""The finding codes of themes and of rendered pages."""

from truesheet.findings import FindingCode

PREFLIGHT_GLYPH = FindingCode(
    "preflight.glyph",
    """
    No font of the theme has this character.

    A font of the machine would stand in on one computer and an empty box on the next, so truesheet uses none. Type
    another character, or name a font that has it in `theme.yaml`: under `language_fonts` for one language, or under
    `fonts` for all. The built-in font covers Latin, Greek, Cyrillic and mathematical signs.
    """,
)

PREFLIGHT_IMAGE = FindingCode(
    "preflight.image",
    """
    An image could not be drawn into a PDF.

    The file is damaged, or uses a part of SVG that the PDF engine lacks. Save it again as plain SVG, or as PNG.
    """,
)

PREFLIGHT_LABEL = FindingCode(
    "preflight.label",
    """
    A label of a drawing is not whole in the PDF.

    The text of each drawing is read back from its PDF. This warning names a label that is missing there, wholly or in
    part, or that runs past the drawing's edge. Mostly a value or a translation is longer than its room, or than the
    path that it follows. Move the label, shorten it, or enlarge the drawing's `viewBox`.
    """,
)

PREFLIGHT_LAYOUT = FindingCode(
    "preflight.layout",
    """
    The PDF engine left something out, and said why.

    It is a warning, and mostly concerns a style in a theme's template. Look at the page; if it is wrong, simplify that.
    """,
)

PREFLIGHT_LINK = FindingCode(
    "preflight.link",
    """
    A link or page reference in the printed catalog has no certain page.

    Either its target was not printed, for example because a theme hides it, or the page numbers do not settle: printing
    one moves its own target to another page. In that case, lengthen or shorten the text before the target.
    """,
)

PREFLIGHT_OVERFLOW = FindingCode(
    "preflight.overflow",
    """
    Something is wider than its cell or its page, or a table's row is taller than a page.

    A PDF would cut it off without a trace, so the build stops. Tables are first set tighter, then turned on their side,
    then split by columns. What is left is a word that cannot be broken, such as a very long part number, or a rule in
    the theme's `print.css`. Shorten the text, or put in a space.
    """,
)

PREFLIGHT_OVERPRINT = FindingCode(
    "preflight.overprint",
    """
    Two texts are printed over each other.

    The usual causes are a title that is too long for the cover, and positions or line heights in a theme's `print.css`.
    """,
)

THEME_CSS = FindingCode(
    "theme.css",
    """
    The PDF engine does not understand a line of the theme's `print.css`, and leaves it out.

    Check the spelling. Properties that only make sense on a screen belong in `web.css`.
    """,
)

THEME_FILE = FindingCode(
    "theme.file",
    """
    A theme names a logo or font that is not in its folder, or a font that cannot be read.

    Paths in `theme.yaml` start from the theme's own folder. A logo is SVG, PNG or JPEG, and a font TTF, OTF, TTC or
    WOFF. A TTC file holds several fonts, of which `family` chooses one.
    """,
)

THEME_TEMPLATE = FindingCode(
    "theme.template",
    """
    A template of the theme cannot be filled.

    It has a mistake in its Jinja syntax, reads a value that does not exist, or does something that the sandbox forbids.
    A template that takes more than a million steps, or calls itself without end, is stopped. Templates are filled by
    `build` and `serve`, not by `check`. The manual's page on themes lists the values of each.
    """,
)

THEME_UNSAFE = FindingCode(
    "theme.unsafe",
    """
    A theme tries to run a script, or to load something from outside its folder.

    A project is data, so that CI can build a stranger's pull request and the site makes no request. Put the image or
    font into the theme's folder, and name it from there.
    """,
)
