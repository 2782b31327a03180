"""What a table remembers of the spreadsheet that it was imported from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

# Stands for the header of a column that was in the table before the table had a record, and not in the file.
UNKNOWN_HEADER = "?"


class RecordedNote(NamedTuple):
    """A note as the file had it. One about the whole table has no mark."""

    checksum: str
    mark: str | None = None


@dataclass(frozen=True)
class ImportRecord:
    """The key `imported` of a table: how the file was read, and what it said then.

    An update compares the file and the table with it, and so tells which of the two has changed. Of the title and the
    notes it has checksums, which a writer's search and replace leaves alone.
    """

    file: str | None = None
    sheet: str | None = None
    part: int | None = None
    id: tuple[str, ...] = ()
    group: str | None = None
    text: tuple[str, ...] = ()
    decimal: str | None = None
    encoding: str | None = None
    title: str | None = None
    above: tuple[str, ...] = ()
    notes: Mapping[str, RecordedNote] = field(default_factory=dict)
    groups: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    hidden: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    keep: tuple[str, ...] = ()
