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


def take_rows(lines: list[str], file: str, offset: tuple[int, int]) -> tuple[str, dict[int, nodes.Mapping]]:
    """The text with its stand-ins, and by index of the line what each stands for."""
    left, rows, new = lines.copy(), {}, tuple.__new__
    for index, match in enumerate(map(_ROW.fullmatch, lines)):
        if match is None:
            continue
        line, column = index + offset[0] + 1, match.start(1) + offset[1] + 1
        row = nodes.Mapping(Location(file, line, column - 1), {}, {})
        keys, values, pairs = row.keys, row.values, match[1].split(", ")
        for pair in pairs:
            name, _, text = pair.partition(": ")
            keys[name] = new(Snippet, (name, new(Location, (file, line, column, len(name)))))
            values[name] = new(Snippet, (text, new(Location, (file, line, column + len(name) + 2, len(text)))))
            column += len(pair) + 2
        if len(keys) == len(pairs):
            rows[index], left[index] = row, lines[index][: match.start(1) - 1] + STAND_IN
    return "\n".join(left), rows
