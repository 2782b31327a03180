"""Finds the tables that are drawn with |. The rule of markdown-it drops surplus cells, and cuts {{ x | unit: m }}."""

import re
from typing import Literal

from markdown_it.rules_block import StateBlock

from truesheet.source.line_signs import get_line

_CELL = re.compile(r"((?:\\.|`[^`]*`|\{\{[^{}]*+\}\}|[^|])*+)\|")
_RULE = re.compile(r"(:?)-+(:?)")
_ALIGNMENTS: dict[tuple[str, ...], Literal["left", "center", "right"] | None] = {
    ("", ""): None,
    (":", ""): "left",
    (":", ":"): "center",
    ("", ":"): "right",
}


def parse_pipe_table(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A rule for markdown-it. Its one token has the `rows`, with the header first, and the `alignments`."""
    if line + 1 >= end or state.is_code_block(line) or not (_is_row(state, line) and _is_row(state, line + 1)):
        return False
    rules = [_RULE.fullmatch(cell) for cell in _split_row(get_line(state, line + 1))]
    head = _split_row(get_line(state, line))
    if not rules or not all(rules) or len(head) != len(rules):
        return False
    if not silent:
        state.line = next((row for row in range(line + 2, end) if not _is_row(state, row)), end)
        token = state.push("pipe_table", "table", 0)
        token.map = [line, state.line]
        token.meta = {
            "rows": [(row, _split_row(get_line(state, row))) for row in (line, *range(line + 2, state.line))],
            "alignments": tuple(_ALIGNMENTS[rule.groups()] for rule in rules if rule),
        }
    return True


def _is_row(state: StateBlock, line: int) -> bool:
    text = get_line(state, line)
    return "|" in text and state.sCount[line] >= state.blkIndent and not re.match(r"```|\[\^\S+\]:", text)


def _split_row(text: str) -> list[str]:
    cells = [cell.strip(" \t").replace("\\|", "|") for cell in _CELL.findall(text.removeprefix("|") + " |")]
    return cells[:-1] if cells and not cells[-1] else cells
