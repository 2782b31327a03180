"""What the search of a site can find."""

from typing import Literal, NamedTuple

from truesheet.document.spans import Place


class SearchEntry(NamedTuple):
    """A name, what it is, and where it stands: a datasheet, the id of a row, a code in a cell, or a heading."""

    name: str
    title: str
    place: Place
    kind: Literal["sheet", "row", "cell", "topic"]
    # Other names by which it is found.
    aliases: tuple[str, ...] = ()


class OrderedSheets(NamedTuple):
    """The datasheets of one table, by the values of some fields of an order code. `fields` count from 0."""

    fields: tuple[int, ...]
    places: tuple[tuple[tuple[str, ...], Place], ...]


class SearchCode(NamedTuple):
    """An order code. `pattern` is a regular expression of JavaScript, with a group for each field."""

    pattern: str
    title: str
    place: Place
    sheets: tuple[OrderedSheets, ...]
