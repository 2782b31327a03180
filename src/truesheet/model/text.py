"""Pieces of text that remember where they were written."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from truesheet.expressions.tree import Node
from truesheet.findings import Location
from truesheet.quantities.measures import Measure, Range


class Snippet(NamedTuple):
    """A piece of source text, with its location."""

    text: str
    location: Location

    def at(self, span: tuple[int, int]) -> Location:
        """Where a stretch of the text stands. Text that is folded or escaped in the file has one place as a whole."""
        if self.location.length != len(self.text):
            return self.location
        return self.location._replace(column=self.location.column + span[0], length=max(span[1] - span[0], 1))

    def part(self, start: int, end: int) -> "Snippet":
        piece = self.text[start:end]
        start += len(piece) - len(piece.lstrip())
        return Snippet(piece.strip(), self.at((start, start + len(piece.strip()))))


@dataclass(frozen=True, slots=True)
class Formula:
    """An expression. Its tree is None when it could not be read, which has a finding."""

    source: Snippet
    tree: Node | None


@dataclass(frozen=True, slots=True)
class Wording:
    """A text that is translated. Unless it is literal, it takes inline Markdown and {{ }}."""

    text: str
    location: Location = field(compare=False)
    context: str | None = None
    literal: bool = False

    @property
    def key(self) -> tuple[str | None, str]:
        """What its translation is filed under. Line breaks in the source do not count."""
        return self.context, to_one_line(self.text)


def fill_phrase(phrase: str, values: Mapping[str, object]) -> str:
    """Not str.format(), which would fail on a stray brace in a translation."""
    for name, value in values.items():
        phrase = phrase.replace(f"{{{name}}}", str(value))
    return phrase


def to_one_line(text: str) -> str:
    # Not str.split(), which would turn a no-break space into a plain one.
    return " ".join(word for word in text.replace("\n", " ").replace("\t", " ").split(" ") if word)


@dataclass(frozen=True, slots=True)
class Slot:
    """A {name} or {name:03} in a designation, template or order code."""

    formula: Formula
    width: int = 0


@dataclass(frozen=True, slots=True)
class Pattern:
    """A designation, template or order code's pattern: fixed text with slots."""

    source: Snippet
    parts: tuple[str | Slot, ...]

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(part.formula for part in self.parts if isinstance(part, Slot))


class Words(str):
    """A text value that is translated when it is printed."""

    wording: Wording

    @classmethod
    def of(cls, wording: Wording) -> "Words":
        words = cls(wording.text)
        words.wording = wording
        return words


class Spelled(str):
    """A text value made from a template. Its numbers are localised when it is printed."""

    parts: tuple[str | Measure | Range, ...]

    @classmethod
    def of(cls, parts: tuple[str | Measure | Range, ...]) -> "Spelled":
        spelled = cls("".join(map(str, parts)))
        spelled.parts = parts
        return spelled
