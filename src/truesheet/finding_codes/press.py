"""The finding codes of the file for a print shop."""

from truesheet.findings import FindingCode

PROFILE_ADVICE = (
    "Ask your print shop for the ICC profile of its press and paper. Those for European offset printing, such as "
    "PSO Coated v3, are free at www.eci.org, and others at www.color.org/registry. Put the file into the theme's "
    "folder, and name it in theme.yaml, as in press: {profile: PSOcoated_v3.icc}."
)

PRESS_BLEED = FindingCode(
    "press.bleed",
    """
    A colour or picture reaches the edge of the page, but does not fill the bleed.

    A knife never cuts exactly, so a white line would show on some copies. The built-in covers and thumb tabs fill the
    bleed. In a theme's `print.css`, let the box run past the edge by `press.bleed`, as with `left: -3mm`.
    """,
)

PRESS_COLOR = FindingCode(
    "press.color",
    """
    Something is painted in a way that truesheet cannot turn into inks.

    It converts sRGB, grey and CMYK colours, gradients of them, patterns, masks and images. Anything else is an error,
    and a draft leaves it out. In a theme's CSS, write a colour as `#rrggbb` or `device-cmyk()`, not as `lab()` or
    `oklch()`. In a drawing, use a plain colour or a gradient that does not repeat.
    """,
)

PRESS_HAIRLINE = FindingCode(
    "press.hairline",
    """
    A line is thinner than 0.25 pt on the printed page.

    A screen shows any line a pixel wide, but on a plate such a line breaks up or vanishes. Mostly a drawing was made
    for a larger sheet. Thicken its lines, or show it larger. It is a warning, and the line is printed as it is.
    """,
)

PRESS_INK = FindingCode(
    "press.ink",
    """
    The four inks add up to more than the paper can take.

    So much ink does not dry, and comes off on the next sheet. The limit is `max_ink` under `press` in `theme.yaml`, or
    else the most that the profile itself uses. This warning concerns values under `inks`, a `device-cmyk()` in the
    theme's CSS, or a CMYK photo that was made for another paper. Save such a photo as RGB, and truesheet converts it.
    """,
)

PRESS_MISMATCH = FindingCode(
    "press.mismatch",
    """
    The `inks` of a colour would print far from that colour.

    Only the press file uses them, so no screen would show the slip. Mostly they are fractions in place of percents, in
    another order than cyan, magenta, yellow and black, or left from an earlier colour. It is a warning. The comparison
    is rough and uses no profile, so it does not replace a proof.
    """,
)

PRESS_PROFILE = FindingCode(
    "press.profile",
    """
    The file for the print shop needs a CMYK output profile, and the theme has none.

    The profile says how one kind of press prints on one kind of paper, so your print shop knows which is right. Those
    for European offset printing are free at www.eci.org, and others at www.color.org/registry. Put the `.icc` file
    into the theme's folder, and name it as `profile` under `press` in `theme.yaml`. A profile of a screen or a camera,
    such as sRGB, will not do.
    """,
)

PRESS_RESOLUTION = FindingCode(
    "press.resolution",
    """
    A photo has fewer pixels per inch on the printed page than the theme's `min_ppi`.

    It would look blurred or stepped. Take a file with more pixels, or show it smaller. Enlarging the file in a photo
    editor ends this warning, but adds no detail.
    """,
)
