"""What a title, label or paragraph is made of."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias
from urllib.parse import unquote

Style: TypeAlias = Literal["em", "strong", "sub", "sup"]


@dataclass(frozen=True, slots=True)
class Styled:
    """A stretch of emphasised, strong, lowered or raised text."""

    style: Style
    children: tuple["Inline", ...]


@dataclass(frozen=True, slots=True)
class Verbatim:
    """A code span, which is printed as typed."""

    text: str


@dataclass(frozen=True, slots=True)
class Link:
    """A link, with its text."""

    # Percent-encoded, as a browser needs it.
    address: str
    children: tuple["Inline", ...]

    @property
    def target(self) -> str:
        """As a person reads it."""
        return unquote(self.address)


@dataclass(frozen=True, slots=True)
class Picture:
    """A figure in running text."""

    figure: str
    description: str


@dataclass(frozen=True, slots=True)
class Placeholder:
    """A placeholder: what stands between {{ and }}. An unclosed one runs to the end of the text."""

    source: str
    is_closed: bool = True


@dataclass(frozen=True, slots=True)
class Math:
    """A symbol or formula in running text, which is set but not computed."""

    source: str


@dataclass(frozen=True, slots=True)
class LineBreak:
    """A forced line break."""


@dataclass(frozen=True, slots=True)
class FootnoteMark:
    """The mark of a footnote: [^label]."""

    label: str


class Doubt(NamedTuple):
    """A piece of Markdown that may not be printed as it was meant, with the warning's message and advice."""

    piece: str
    message: str
    advice: str


Inline: TypeAlias = str | Styled | Verbatim | Link | Picture | Placeholder | Math | LineBreak | FootnoteMark
