"""What a theme says about the file for a print shop."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

# Cyan, magenta, yellow and black, in percent.
Inks: TypeAlias = tuple[float, ...]
PAPER: Inks = (0, 0, 0, 0)
BLACK: Inks = (0, 0, 0, 100)


class Press(NamedTuple):
    """A theme's `press`. `bleed` is in millimetres, and without `max_ink` the profile's own limit holds."""

    profile: bytes | None
    bleed: float
    crop_marks: bool
    pages: int
    min_ppi: int
    max_ink: int | None
    # By the use of a colour: accent, text, …
    inks: Mapping[str, Inks]
    # In theme.yaml: the line of `press`, of each key under it, and of each use under `inks`.
    lines: Mapping[str, int]
