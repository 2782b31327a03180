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
