"""Reads the lines that make up most of a table, such as `A1: {L: 25, m: 0.1}`, without the parser's ten events each.

Only pairs that can mean nothing else are taken. The parser still reads the file, with a stand-in for each such pair
of braces, and so decides where it belongs.
"""

import re

from truesheet.findings import Location
from truesheet.model.text import Snippet
from truesheet.source import nodes

STAND_IN = "\ue000"

_PAIR = r"(?>[A-Za-z_]\w*: [-+±]?[0-9A-Za-z](?:[\w.±/+ -]*\w)?)"
_ROW = re.compile(rf"[^#{{\[]*+(?<=: )\{{({_PAIR}(?:, {_PAIR})*+)\}} *")


class _Row(nodes.Mapping):
    """A mapping whose keys get their places when they are asked for, which is rare for a row of sound cells."""

    __slots__ = ()

    def __init__(self, location: Location) -> None:
        self.location, self.values = location, {}

    def __getattr__(self, attribute: str) -> dict[str, Snippet]:
        if attribute != "keys":
            raise AttributeError(attribute)
        file, line = self.location[:2]
        self.keys = {
            name: Snippet(name, Location(file, line, value.location.column - len(name) - 2, len(name)))
            for name, value in self.values.items()
        }
        return self.keys


def take_rows(lines: list[str], file: str, offset: tuple[int, int]) -> tuple[str, dict[int, nodes.Mapping]]:
    """The text with its stand-ins, and by index of the line what each stands for."""
    left, rows, new = lines.copy(), dict[int, nodes.Mapping](), tuple.__new__
    for index, match in enumerate(map(_ROW.fullmatch, lines)):
        if match is None:
            continue
        line, column = index + offset[0] + 1, match.start(1) + offset[1] + 1
        row = _Row(new(Location, (file, line, column - 1, 1)))
        values, pairs = row.values, match[1].split(", ")
        for pair in pairs:
            name, _, text = pair.partition(": ")
            values[name] = new(Snippet, (text, new(Location, (file, line, column + len(name) + 2, len(text)))))
            column += len(pair) + 2
        if len(values) == len(pairs):
            rows[index], left[index] = row, lines[index][: match.start(1) - 1] + STAND_IN
    return "\n".join(left), rows
