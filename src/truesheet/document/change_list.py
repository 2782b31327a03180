"""The change list: what has changed in a catalog, in finished words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from truesheet.document.spans import Picture, Rich


class ChangeLine(NamedTuple):
    """One change, with all the rows that it is true of."""

    subjects: tuple[Rich, ...]
    what: Rich
    old: Rich
    new: Rich
    percent: str = ""
    is_computed: bool = False


class NewCell(NamedTuple):
    """A cell of a new row. `under` are the headings above its label."""

    under: Rich
    label: Rich
    value: Rich


class NewRow(NamedTuple):
    """A row that was added, with its cells."""

    name: Rich
    facts: Sequence[NewCell]


@dataclass(frozen=True)
class ChangeSection:
    """The changes of one table or example. `remarks` are pairs such as 'New properties' and their names."""

    title: Rich
    status: str = ""
    subject: Rich = ()
    remarks: Sequence[tuple[str, Rich]] = ()
    added: Sequence[NewRow] = ()
    removed: Sequence[Rich] = ()
    lines: Sequence[ChangeLine] = ()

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
    tables: Sequence[ChangeSection]
    examples: Sequence[ChangeSection]
    notes: Sequence[ChangeSection]
    texts: Sequence[ChangeSection]
    language: str
    words: Mapping[str, str]
    publisher: str | None
    editions: Sequence[str]
    notice: Rich
    logo: Picture | None

    def __bool__(self) -> bool:
        return bool(self.status or self.tables or self.examples or self.notes or self.texts)
