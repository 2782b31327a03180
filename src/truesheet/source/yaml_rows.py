"""Reads the lines that make up most of a table, such as `A1: {L: 25, m: 0.1}`, without the parser's ten events each.

Only pairs that can mean nothing else are taken. The parser still reads the file, with a stand-in for each such pair
of braces, and so decides where it belongs. Of like lines below each other it reads the first, and the rest follow that.
"""

import re
from typing import NamedTuple

from truesheet.findings import Location
from truesheet.model.text import Snippet
from truesheet.source import nodes

STAND_IN = "\ue000"

_PAIR = r"(?>[A-Za-z_]\w*: [-+±]?[0-9A-Za-z](?:[\w.±/+ -]*\w)?)"
_PLAIN_KEY = r"(?P<indent> *+)(?P<key>\w[\w./+ -]{0,200}+)(?<! ): "
_ROW = re.compile(rf"(?:{_PLAIN_KEY}|[^#{{\[]*+(?<=: ))\{{(?P<pairs>(?:{_PAIR}(?:, {_PAIR})*+)?)\}} *")


class _Row(nodes.Mapping):
    """A mapping whose keys get their places when they are asked for, which is rare for a row of sound cells."""

    __slots__ = ()

    def __init__(self, location: Location) -> None:
        self.location, self.values = location, {}

    def __eq__(self, other: object) -> bool:
        return nodes.Mapping(self.location, self.values, self.keys) == other

    __hash__ = nodes.Mapping.__hash__

    def __getattr__(self, attribute: str) -> dict[str, Snippet]:
        if attribute != "keys":
            raise AttributeError(attribute)
        file, line = self.location[:2]
        self.keys = {
            name: Snippet(name, Location(file, line, value.location.column - len(name) - 2, len(name)))
            for name, value in self.values.items()
        }
        return self.keys


class TakenRows(NamedTuple):
    """What one stand-in stands for: the value in its line, and the entries of the lines that follow."""

    first: nodes.Mapping
    following: list[tuple[Snippet, nodes.Mapping]]


def take_rows(lines: list[str], file: str, offset: tuple[int, int]) -> tuple[str, dict[int, TakenRows]]:
    """The text with its stand-ins, and by index of the line what each stands for."""
    left, taken, new = lines.copy(), dict[int, TakenRows](), tuple.__new__
    # The indent of the line above, if that was taken and has a plain key.
    above: str | None = None
    following: list[tuple[Snippet, nodes.Mapping]] = []
    for index, match in enumerate(map(_ROW.fullmatch, lines)):
        if match is None:
            above = None
            continue
        (indent, key, inside), start = match.groups(), match.start("pairs")
        line, column = index + offset[0] + 1, start + offset[1] + 1
        row = _Row(new(Location, (file, line, column - 1, 1)))
        values, pairs = row.values, inside.split(", ") if inside else []
        for pair in pairs:
            name, _, text = pair.partition(": ")
            values[name] = new(Snippet, (text, new(Location, (file, line, column + len(name) + 2, len(text)))))
            column += len(pair) + 2
        if len(values) < len(pairs):
            above = None
        elif above is not None and indent == above:
            place = new(Location, (file, line, len(indent) + offset[1] + 1, len(key)))
            following.append((new(Snippet, (key, place)), row))
            left[index] = ""
        else:
            above, following = indent, []
            taken[index], left[index] = TakenRows(row, following), lines[index][: start - 1] + STAND_IN
    return "\n".join(left), taken
