"""What each check of a frame gives, and the words for its columns and values."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from truesheet.audit.equations import format_number
from truesheet.audit.frame import Frame, Place

_ORDINALS = ("first", "second", "third", "fourth", "fifth")


class Ground(NamedTuple):
    """One piece of evidence in words, with the other cells that it rests on."""

    text: str
    places: tuple[Place, ...] = ()


@dataclass(frozen=True)
class Suspicion:
    """A cell that a check blames. `right` is a text for an id or a code, and None where the cell should be empty.

    `slip` says in words how the written value may have come about. `rivals` may be wrong in its place.
    """

    place: Place
    right: float | str | None
    confidence: float
    grounds: Sequence[Ground]
    slip: str | None = None
    rivals: tuple[Place, ...] = ()


def make_rivals(first: Iterable[Suspicion], second: Iterable[Suspicion], confidence: float) -> Iterator[Suspicion]:
    """For two explanations of which one is true."""
    sides = list(first), list(second)
    for own, other in (sides, sides[::-1]):
        for each in own:
            alike = [rival.place for rival in other if rival.place.column == each.place.column]
            yield replace(each, confidence=confidence, rivals=tuple(alike or (rival.place for rival in other)))


@dataclass(frozen=True)
class Describer:
    """The words for the cells of a frame. `header` gives a column's name as the reader knows it."""

    frame: Frame
    header: Callable[[str], str]

    def name(self, field: int) -> str:
        own = self.frame.fields[field]
        if own.part is None:
            return self.header(own.name)
        which = "" if own.parts == 1 else "last " if own.part == own.parts - 1 else f"{_ORDINALS[own.part]} "
        return f"the {which}number in {self.name_text(own.name)}"

    def name_text(self, column: str) -> str:
        return "the id" if column == "id" else self.header(column)

    def write_amount(self, field: int, value: float, digits: int = 10) -> str:
        return self.frame.fields[field].unit.after(format_number(float(f"{value:.{digits}g}")))

    def write_cell(self, row: int, field: int) -> str:
        """The row's id with its value."""
        return f"{self.frame.rows[row].id} ({self.write_amount(field, self.frame.values[row, field])})"
