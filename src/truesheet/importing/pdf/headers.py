"""Reads a table's header: the columns that each of its headings stands over, and their units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from statistics import median

from truesheet.importing.pdf.columns import find_nearest, is_ruled_between, list_touched
from truesheet.importing.pdf.geometry import Ruling, Span
from truesheet.importing.pdf.phrases import Line, Phrase, group_lines, make_phrase
from truesheet.importing.spreadsheet.header_units import NO_UNIT, is_unit_row, read_unit
from truesheet.importing.spreadsheet.headings import is_symbol


@dataclass(eq=False)
class HeaderCell:
    """A heading of one or more lines, over the `columns`."""

    phrases: list[Phrase]
    columns: range
    is_unit: bool = False


@dataclass(frozen=True)
class PrintedHeader:
    """For each column, its headings from the top, and its cell in the row of units."""

    stacks: list[list[HeaderCell]]
    units: list[HeaderCell | None] = field(default_factory=list)


def read_header(
    phrases: Sequence[Phrase], columns: Sequence[Span], body: Sequence[Line], ruling: Ruling
) -> PrintedHeader:
    stacks: list[list[HeaderCell]] = [[] for _ in columns]
    lines = [_split_headings(line, columns, not at) for at, line in enumerate(group_lines(phrases))]
    is_flush_left = _is_flush_left(lines, columns)
    for at, line in enumerate(lines):
        cores = [_find_core(phrase, columns, is_flush_left) for phrase in line]
        is_one_each = len(line) == len(columns) and all(
            core.start - 1 <= own <= core.stop for own, core in enumerate(cores)
        )
        cores = [range(own, own + 1) for own in range(len(line))] if is_one_each else cores
        texts = [phrase.text for phrase in line]
        above = [" ".join(p.text for p in stacks[core[0]][-1].phrases) if stacks[core[0]] else "" for core in cores]
        are_units = is_unit_row(texts, above) and not any(is_symbol(t) and not read_unit(t) for t in texts)
        lower = [phrase for own in lines[at + 1 :] for phrase in own]
        for phrase, core in zip(line, cores, strict=True):
            others = [p for p in phrases if p is not phrase and abs(p.level - phrase.level) < 0.7 * phrase.size]
            others = [p for p in (*others, *line) if p is not phrase and not set(p.words) & set(phrase.words)]
            room = _find_room(core, {at for p in others for at in _find_core(p, columns, is_flush_left)}, stacks)
            span = core if is_one_each else _find_ruled_span(phrase, core, room, columns, ruling, body[0][0].level)
            span = span or _find_open_span(phrase, core, room, columns, lower, is_flush_left)
            is_bracketed = phrase.text[:1] + phrase.text[-1:] in ("()", "[]") and bool(read_unit(phrase.text))
            is_unit = bool(stacks[span[0]]) and (is_bracketed or (are_units and _may_be_unit(phrase.text)))
            _add_heading(stacks, HeaderCell([phrase], span, is_unit or (are_units and phrase.text in NO_UNIT)), ruling)
    units = [next((cell for cell in reversed(stack) if cell.is_unit), None) for stack in stacks]
    stacks = [[cell for cell in stack if cell is not unit] for stack, unit in zip(stacks, units, strict=True)]
    if is_flush_left:
        _share_units(stacks, units, columns, ruling)
    return PrintedHeader(stacks, units if any(units) else [])


def _may_be_unit(text: str) -> bool:
    return bool(read_unit(text) or re.fullmatch(r"[(\[][^ ]+[)\]]|[^ ]+/[^ ]+", text))


def _is_flush_left(lines: Sequence[Line], columns: Sequence[Span]) -> bool:
    offsets = [min(abs(p.left - column.left) for column in columns) / p.size for line in lines for p in line]
    return bool(offsets) and sum(offset < 0.12 for offset in offsets) > 0.75 * len(offsets)


def _split_headings(line: Line, columns: Sequence[Span], is_top: bool) -> Line:
    """Headings of narrow columns may stand as close as words. Each then begins, or is centred, where its column is."""
    result = []
    for phrase in line:
        parts = [phrase]
        if len(phrase.words) > 1 and len(list_touched(columns, phrase)) > 1 and not phrase.turned:
            groups = groupby(phrase.words, lambda word: _find_core(make_phrase([word]), columns, False))
            own = [(core, make_phrase(list(words))) for core, words in groups]
            offsets = [
                [abs(getattr(part, side) - getattr(columns[core[0]], side)) / part.size for core, part in own]
                for side in ("left", "middle", "right")
            ]
            is_spaced = all(after.left - before.right > 0.36 * phrase.size for (_, before), (_, after) in pairwise(own))
            is_aligned = min(map(max, offsets)) < (0.6 if is_spaced else 0.2)
            if all(len(core) == 1 for core, _ in own) and is_aligned and (is_spaced or not is_top):
                parts = [part for _, part in own]
        result += parts
    return result


def _find_core(phrase: Phrase, columns: Sequence[Span], is_flush_left: bool) -> range:
    """The columns that it stands over for sure."""
    if touched := list_touched(columns, phrase):
        # A long heading may reach a little over its neighbour's widest value.
        kept = [at for at in touched if phrase.left < columns[at].middle < phrase.right]
        is_own = len(kept) == 1 and abs(phrase.middle - columns[kept[0]].middle) < 0.15 * (phrase.right - phrase.left)
        return range(kept[0], kept[0] + 1) if is_own else range(touched[0], touched[-1] + 1)
    at = find_nearest(columns, phrase.left if is_flush_left else phrase.middle)
    return range(at, at + 1)


def _find_room(core: range, taken: set[int], stacks: Sequence[Sequence[HeaderCell]]) -> range:
    """How far it could reach: not under another heading than its own, nor over a neighbour on its line."""

    def is_free(at: int) -> bool:
        return 0 <= at < len(stacks) and at not in taken and stacks[at][-1:] == stacks[core[0]][-1:]

    start, stop = core.start, core.stop
    while is_free(start - 1):
        start -= 1
    while is_free(stop):
        stop += 1
    return range(start, stop)


def _find_ruled_span(
    phrase: Phrase, core: range, room: range, columns: Sequence[Span], ruling: Ruling, body_level: float
) -> range | None:
    """Between the rules at its sides, or along the rule below it."""

    def list_within(left: float, right: float) -> range | None:
        inside = [at for at, column in enumerate(columns) if left < column.middle < right]
        is_free = inside and inside[0] >= room.start - (not touched) and inside[-1] < room.stop + (not touched)
        return range(inside[0], inside[-1] + 1) if is_free else None

    touched = list_touched(columns, phrase)
    margin = 8 * phrase.size
    lefts = ruling.list_down(columns[0].left - margin, phrase.left + 1, phrase.level)
    rights = ruling.list_down(phrase.right - 1, columns[-1].right + margin, phrase.level)
    left, right = lefts[-1].at if lefts else columns[0].left, rights[0].at if rights else columns[-1].right
    if (left > columns[0].right or right < columns[-1].left) and (span := list_within(left, right)):
        is_centred = abs(phrase.middle - (left + right) / 2) < 0.15 * (right - left)
        if len(span) == 1 or is_centred or phrase.left - left < phrase.size:
            return span
    for rule in ruling.list_across(phrase.level, min(phrase.level + 1.5 * phrase.size, body_level), phrase.middle)[:1]:
        span = list_within(rule.start, rule.end)
        if span and len(span) < len(columns) and core[0] in span:
            return span
    return None


def _find_open_span(
    phrase: Phrase, core: range, room: range, columns: Sequence[Span], lower: Sequence[Phrase], is_flush_left: bool
) -> range:
    """Without rules, a heading over several columns begins at the first, or is centred over them."""
    own = {at: p for p in reversed(lower) if len(under := _find_core(p, columns, is_flush_left)) == 1 for at in under}
    if core[0] not in own or phrase.turned:
        return core
    if is_flush_left:
        if len(core) == 1 and (not phrase.is_bold or own[core[0]].is_bold):
            return core
        return range(core.start, next((at for at in range(core.stop, room.stop) if at not in own), room.stop))
    is_over_one = len(core) == 1 and any(
        abs(getattr(phrase, side) - getattr(own[core[0]], side)) < 0.15 * phrase.size
        for side in ("left", "middle", "right")
    )
    if is_over_one:
        return core
    spans = [
        range(start, stop)
        for start in range(room.start, core.start + 1)
        for stop in range(core.stop, room.stop + 1)
        if all(at in own for at in range(start, stop))
    ]

    def measure_offset(span: range) -> float:
        left, right = min(columns[span[0]].left, own[span[0]].left), max(columns[span[-1]].right, own[span[-1]].right)
        return abs((left + right) / 2 - phrase.middle)

    near = median(column.right - column.left for column in columns) / 2
    centred = [span for span in spans if measure_offset(span) < near and (span.start or core.start == 0)]
    return max(centred, key=len, default=core)


def _add_heading(stacks: Sequence[list[HeaderCell]], cell: HeaderCell, ruling: Ruling) -> None:
    """A further line of a heading joins it, but a symbol or a unit stands on its own."""
    phrase, stack = cell.phrases[0], stacks[cell.columns[0]]
    if stack and stack[-1].columns == cell.columns and not (cell.is_unit or stack[-1].is_unit):
        upper = stack[-1].phrases[-1]
        is_apart = is_symbol(phrase.text) and not phrase.text.endswith(".") and not is_symbol(upper.text)
        if not is_apart and not ruling.list_across(upper.level, phrase.level, phrase.middle):
            stack[-1].phrases.append(phrase)
            return
    for at in cell.columns:
        stacks[at].append(cell)


def _share_units(
    stacks: Sequence[Sequence[HeaderCell]], units: list[HeaderCell | None], columns: Sequence[Span], ruling: Ruling
) -> None:
    """A unit that is printed once, at the start of a heading's columns, holds for all of them."""
    for at, (stack, unit) in enumerate(zip(stacks, list(units), strict=True)):
        if unit and stack and stack[0].columns[0] == at and not any(units[own] for own in stack[0].columns[1:]):
            for own in stack[0].columns[1:]:
                if not is_ruled_between(ruling, columns[at], columns[own], [unit.phrases[0].level]):
                    units[own] = unit
