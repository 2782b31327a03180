"""A theme: the few settings that change how a catalog is printed, and the files that override the built-in ones."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property

from truesheet.model.figure import Figure
from truesheet.model.press import Press

DEFAULT_COLORS = {
    "accent": "#14508c",
    "text": "#1b1f23",
    "muted": "#565e66",
    "rule": "#c5cbd1",
    "tint": "#eef2f6",
    "warning": "#b3261e",
}


def parse_color(color: str) -> bytes:
    """Red, green and blue of #rrggbb or #rgb."""
    return bytes.fromhex(color[1:] if len(color) == 7 else "".join(digit * 2 for digit in color[1:]))


@dataclass(frozen=True, eq=False)
class Theme:
    """A theme: the colours, fonts, paper and files with which a catalog is printed.

    Everything is held as content, so that a job can carry it. Lengths are in millimetres.
    """

    folder: str = ""
    colors: Mapping[str, str] = field(default_factory=dict)
    paper: str = "A4"
    bleed: float = 0
    crop_marks: bool = False
    logo: Figure | None = None
    press: Press | None = field(default=None, repr=False)
    # By style: regular, italic, bold, bold_italic.
    fonts: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    # By the code of a language, as in zh_Hant: the same, for the characters that the text font lacks.
    language_fonts: Mapping[str, Mapping[str, bytes]] = field(default_factory=dict, repr=False)
    # Of those, the ones of the language that is being printed.
    added_fonts: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    # By path within the theme: print.css, web.css, templates/…, and the images that they name.
    files: Mapping[str, bytes] = field(default_factory=dict, repr=False)

    @cached_property
    def key(self) -> str:
        """A hash of its content, under which a worker keeps what it has prepared from it."""
        logo = self.logo and (
            self.logo.file,
            self.logo.media_type,
            self.logo.content,
            self.logo.width,
            self.logo.height,
        )
        content = [logo if each.name == "logo" else getattr(self, each.name) for each in fields(self)]
        return hashlib.sha256(repr(content).encode(errors="replace")).hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Theme) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)
