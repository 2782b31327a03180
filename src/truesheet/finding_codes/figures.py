"""The finding codes of reading a drawing or photo."""

from truesheet.findings import FindingCode

FIGURE_COLORS = FindingCode(
    "figure.colors",
    """
    A photo does not say which colours its numbers stand for.

    This is a warning. A CMYK image without a colour profile is converted as a PDF viewer would show it, and a profile
    that cannot be applied is ignored. Save the photo as RGB (sRGB), or with its profile embedded.
    """,
)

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
    A figure is not a whole SVG, DXF, PDF, PNG or JPEG file.

    It may be empty or cut short, be of another kind than its ending says, be a PDF with a password or several pages, or
    be an SVG without a size. The finding says which, and what to export in its place.
    """,
)

FIGURE_UNSUPPORTED = FindingCode(
    "figure.unsupported",
    """
    A drawing uses a feature that cannot be printed as its own program shows it.

    This is a warning. The feature is left out, in print and on the web, and the rest is drawn. Examples are filters,
    `calc()`, a label in HTML that its plain stand-in does not repeat, and a font that shows signs in place of letters,
    such as AIGDT or Wingdings. Type the sign itself (Ø, ⊥), use plain shapes and text, or turn that part into paths.

    For a DXF or PDF drawing, the finding names the entity, font or part, and says what is shown in its place.
    """,
)
