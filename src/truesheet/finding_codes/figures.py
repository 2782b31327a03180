"""The finding codes of reading a drawing or photo."""

from truesheet.findings import FindingCode

FIGURE_REMOVED = FindingCode(
    "figure.removed",
    """
    Something is left out of an SVG drawing, because it would run code or load another file.

    This is a warning, and the rest is drawn. Scripts, embedded HTML and references to outside files or addresses are
    removed. Embed the images, and save the drawing as plain SVG.
    """,
)

FIGURE_UNREADABLE = FindingCode(
    "figure.unreadable",
    """
    A figure is not a whole SVG, PNG or JPEG file.

    It may be cut short, be another kind of file under that name, or be an SVG without a size. Export it again from the
    program that made it.
    """,
)

FIGURE_UNSUPPORTED = FindingCode(
    "figure.unsupported",
    """
    An SVG drawing uses a feature that cannot be printed as a browser shows it.

    This is a warning. The feature is left out, in print and on the web, and the rest is drawn. Examples are filters,
    `calc()`, a label in HTML that its plain stand-in does not repeat, and a font that shows signs in place of letters,
    such as AIGDT or Wingdings. Type the sign itself (Ø, ⊥), use plain shapes and text, or turn that part into paths.
    """,
)
