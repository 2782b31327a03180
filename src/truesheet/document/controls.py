"""The controls of a calculator or configurator, in one language."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from truesheet.document.spans import Place, Rich


class Option(NamedTuple):
    """A value that a control offers. `place` is the datasheet of a row, or else where a table prints it."""

    id: str
    text: str
    meaning: str
    place: Place | None = None


@dataclass(frozen=True)
class Control:
    """The control of one input. `blank` is what a choice offers for leaving it open; None if it cannot be."""

    name: str
    kind: Literal["number", "text", "choice", "checks"]
    label: Rich
    symbol: Rich
    unit: str
    limits: Rich
    options: tuple[Option, ...]
    blank: str | None
    is_required: bool
    # A phone's keys for numbers have no minus.
    may_be_negative: bool


@dataclass(frozen=True)
class ListControls:
    """The controls of list inputs that are equally long, with the number of rows at the start."""

    columns: tuple[Control, ...]
    rows: int


Controls = tuple[Control | ListControls, ...]
