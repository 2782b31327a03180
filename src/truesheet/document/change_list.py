"""The change list: what has changed in a catalog, in finished words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.document.spans import Picture, Rich


class Line(NamedTuple):
    """One change, with all the rows that it is true of."""

    subjects: tuple[Rich, ...]
    what: Rich
    old: Rich
    new: Rich
    percent: str = ""
    is_computed: bool = False


class Fact(NamedTuple):
    """A cell. `under` are the headings above its label."""

    under: Rich
    label: Rich
    value: Rich


class Item(NamedTuple):
    """A new row."""

    name: Rich
    facts: Sequence[Fact]


@dataclass(frozen=True)
class Section:
    """Of a table or an example. `remarks` are pairs such as 'New properties' and their names."""

    title: Rich
    status: str = ""
    subject: Rich = ()
    remarks: Sequence[tuple[str, Rich]] = ()
    added: Sequence[Item] = ()
    removed: Sequence[Rich] = ()
    lines: Sequence[Line] = ()

    def __bool__(self) -> bool:
        return bool(self.status or self.remarks or self.added or self.removed or self.lines)


@dataclass(frozen=True)
class ChangeList:
    """The changes of one catalog. `counts` has those that are not zero, each with its label.

    `words` are the toolkit's own, by their English; `editions` are the old and the new one, where they differ.
    """

    title: Rich
    status: str
    counts: Sequence[tuple[str, int]]
    tables: Sequence[Section]
    examples: Sequence[Section]
    language: str
    words: Mapping[str, str]
    publisher: str | None
    editions: Sequence[str]
    notice: Rich
    logo: Picture | None

    def __bool__(self) -> bool:
        return bool(self.status or self.tables or self.examples)
