"""Finds the body of a table: from one line of values, up and down as far as the lines keep to its columns."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median
from typing import Literal

from truesheet.importing.pdf.columns import add_phrases, find_columns, list_full_rules, list_touched, split_phrases
from truesheet.importing.pdf.geometry import Ruling, Span
from truesheet.importing.pdf.phrases import Line, Phrase, group_lines, is_like_any
from truesheet.importing.pdf.surroundings import NUMBERED_CAPTION
from truesheet.importing.spreadsheet.header_units import read_unit, split_header

_PAGE = Span(-math.inf, math.inf)
# In parts of the font's size: the widest gap between any two rows, and between two that agree in all columns.
_GAP, _WIDE_GAP = 3.4, 6.0
_TALLEST_ROW = 8
_MOST_BETWEEN = 10
_NOTE_MARK = re.compile(r"\(?(?:[0-9]{1,2}|[a-z])[).]|[*†‡•]+")


@dataclass(frozen=True)
class Body:
    """The lines below a header. `window` is the part of the page's width in which nothing else stands beside them."""

    lines: Sequence[Line]
    window: Span

    @property
    def size(self) -> float:
        return median(phrase.size for line in self.lines for phrase in line)


def find_body(phrases: Sequence[Phrase], seed: Line, ruling: Ruling, is_unbroken: bool = False) -> Body:
    """One that `is_unbroken` has no other lines between its rows."""
    window = _PAGE
    while True:
        lines = group_lines(phrase for phrase in phrases if window.left < phrase.middle < window.right)
        seed = [phrase for phrase in seed if window.left < phrase.middle < window.right]
        start = next(at for at, line in enumerate(lines) if seed[0] in line)
        body = Body(_Growth(lines, start, ruling, 1 if is_unbroken else _MOST_BETWEEN).grow(), window)
        if (cut := _find_cut(body, lines[: lines.index(body.lines[0])][-3:], ruling)) is None:
            return body
        left, right = ([p for p in seed if (p.middle < cut) == is_left] for is_left in (True, False))
        is_left = (sum(p.is_value for p in left), len(left)) >= (sum(p.is_value for p in right), len(right))
        window = Span(window.left, cut) if is_left else Span(cut, window.right)


class _Growth:
    """The state while a body grows. The next row is at most `reach` lines from the last."""

    def __init__(self, lines: Sequence[Line], start: int, ruling: Ruling, reach: int) -> None:
        self.lines, self.start, self.ruling, self.reach = lines, start, ruling, reach
        self.columns: list[Span] = []
        add_phrases(self.columns, lines[start])
        self.taken = list(lines[start])
        self.size = median(phrase.size for phrase in lines[start])

    def grow(self) -> Sequence[Line]:
        last = self._grow(1)
        return self.lines[self._grow(-1) : last + 1]

    def _grow(self, step: int) -> int:
        end = at = self.start
        while 0 <= (at := at + step) < len(self.lines) and abs(at - end) <= self.reach:
            line = self.lines[at]
            gap = abs(line[0].baseline - self.lines[at - step][0].baseline) / self.size
            kind = self._classify(line)
            if kind == "other" or (gap > _GAP and not self._is_bridged(line, self.lines[at - step], gap)):
                break
            if kind == "row":
                if abs(at - end) > 1 and not self._resumes(
                    line, self.lines[end], self.lines[min(at, end) + 1 : max(at, end)]
                ):
                    break
                add_phrases(self.columns, line)
                self.taken = [*self.taken[-200:], *line]
                end = at
        while step > 0 and end + 1 < len(self.lines) and self._ends_body(self.lines[end], self.lines[end + 1]):
            end += 1
        return self._follow_rules(end, step) if self.reach > 1 else end

    def _count_values(self, phrase: Phrase) -> tuple[int, int]:
        """In its column so far, and how many other phrases that has."""
        own = [other.is_value for other in self.taken if other.left < phrase.right and phrase.left < other.right]
        return sum(own), len(own) - sum(own)

    def _stands_out(self, phrase: Phrase) -> bool:
        column = [other for other in self.taken if other.left < phrase.right and phrase.left < other.right]
        return phrase.is_bold and not any(other.is_bold for other in column)

    def _classify(self, line: Line) -> Literal["row", "between", "other"]:
        """What stands between rows is a heading, or a further line of a cell."""
        if NUMBERED_CAPTION.match(line[0].text):
            return "other"
        if len(line) == 1:
            return "between"
        line = split_phrases(line, self.columns)
        counts = [self._count_values(phrase) for phrase in line]
        under_values = [phrase for phrase, (values, words) in zip(line, counts, strict=True) if values > words]
        values = sum(phrase.is_value and not read_unit(phrase.text) for phrase in under_values)
        words = len(under_values) - values
        bridging = sum(len(list_touched(self.columns, phrase)) > 1 for phrase in line)
        if not 0.7 < median(phrase.size for phrase in line) / self.size < 1.35:
            return "between"
        if _NOTE_MARK.fullmatch(line[0].text) and len(line) == 2 and (bridging or len(line[1].words) > 2):
            return "other"
        if (
            not bridging
            and words < 2
            and any(len(p.words) > 5 and own[1] > own[0] for p, own in zip(line, counts, strict=True))
        ):
            return "row"  # A sentence that keeps to its column is no heading.
        if words > max(values, 1) or bridging > max(values, 1):
            is_plain = not bridging and not any(self._stands_out(p) or split_header(p.text)[1] for p in under_values)
            return "between" if is_plain and 2 * words <= len(line) else "other"
        if not any(phrase.is_value for phrase in self.taken):
            return "between" if bridging else "row"
        if not values:
            is_new = sum(phrase.is_value for phrase in line) > max(len(line) / 2, 1) and not bridging
            return "row" if is_new else "between"
        return "other" if words and not any(p.is_number for p in line) and words >= values > 1 else "row"

    def _follow_rules(self, end: int, step: int) -> int:
        """Rows go on as long as like rules part them, whatever they hold. Upwards, a header must end them."""
        level, reach = self.lines[end][0].level, _TALLEST_ROW * self.size
        near = list_full_rules(self.ruling, self.columns, level - reach / 2, level + reach / 2)
        if not (near and near[0].at < level < near[-1].at):
            return end
        model = min(near, key=lambda rule: abs(rule.at - level))
        rules = list_full_rules(self.ruling, self.columns, *sorted((level, step * math.inf)))[::step]
        stops = [rule.at for rule in rules if abs(rule.start - model.start) + abs(rule.end - model.end) < 3]
        last = at = end
        for index, (before, stop) in enumerate(pairwise([level, *stops])):
            start = at
            while 0 <= at + step < len(self.lines) and step * (stop - self.lines[at + step][0].level) > 0:
                at += step
            between = self.lines[start + 1 : at + 1] if step > 0 else self.lines[at:start]
            box = [phrase for line in between for phrase in line if model.start < phrase.middle < model.end]
            if abs(stop - before) > reach or (index and not box and abs(stop - before) > 0.6 * self.size):
                break
            if index and self._is_header(box):
                return last
            leading = [phrase.text for phrase in box if phrase.left < self.columns[0].right]
            if any(map(NUMBERED_CAPTION.match, leading)) or (len(box) == 2 and any(map(_NOTE_MARK.fullmatch, leading))):
                break
            if not index or any(phrase.left > self.columns[0].right for phrase in box[1:]):
                last = at
        return last if step > 0 else end

    def _is_header(self, phrases: Sequence[Phrase]) -> bool:
        words = [p for p in phrases if not p.is_value and (counts := self._count_values(p))[0] > counts[1]]
        if 2 * sum(map(self._stands_out, phrases[1:])) >= max(len(phrases) - 1, 1):
            return True
        return len(words) > 2 and len(words) > 0.6 * len(phrases) and not any(p.is_number for p in phrases)

    def _is_bridged(self, line: Line, other: Line, gap: float) -> bool:
        low, high = sorted((line[0].level, other[0].level))
        rules = self.ruling.list_down(self.columns[0].right, self.columns[-1].left)
        if any(rule.start < low and high < rule.end for rule in rules):
            return True
        return gap < _WIDE_GAP and len(line) > 2 and all(len(list_touched(self.columns, p)) == 1 for p in line)

    def _resumes(self, line: Line, last: Line, between: Sequence[Line]) -> bool:
        """Whether the rows go on after other lines. Another table would have other columns."""
        fitting = sum(len(list_touched(self.columns, phrase)) == 1 for phrase in line)
        bridging = sum(len(list_touched(self.columns, own[0])) > 1 for own in between)
        if bridging:
            return bridging < 3 and fitting >= 0.6 * max(len(line), min(len(last), 6))
        return fitting >= 0.6 * len(line) or all(len(own[0].words) < 3 for own in between)

    def _ends_body(self, last: Line, line: Line) -> bool:
        """Whether a line below the last values is the rest of their cells, or a row that shares them."""
        level = line[0].level
        if self._ends_cell(last, line):
            return True
        if level - last[0].level > 2.8 * self.size or any(len(list_touched(self.columns, p)) != 1 for p in line):
            return False
        return not list_full_rules(self.ruling, self.columns, last[0].level, level) and is_like_any(line[0], self.taken)

    def _ends_cell(self, last: Line, line: Line) -> bool:
        """Whether a line below the last row is the rest of its cells."""
        if line[0].baseline - last[0].baseline > 1.45 * self.size or abs(line[0].size / self.size - 1) > 0.08:
            return False
        if any(len(list_touched(self.columns, p)) > 1 or p.left > self.columns[-1].right for p in line):
            return False
        if self.ruling.list_across(last[0].level, line[0].level, line[0].middle):
            return False
        is_closed = self.ruling.list_across(line[0].level, line[0].level + 3 * self.size, line[0].middle)
        return bool(is_closed) or line[0].left > self.columns[0].right


def _find_cut(body: Body, above: Sequence[Line], ruling: Ruling) -> float | None:
    """Where something else begins beside the table: another table, prose, or the labels of a drawing."""
    columns, size = find_columns(body.lines), body.size
    top, bottom = body.lines[0][0].level, body.lines[-1][0].level
    rules = [
        rule for rule in ruling.list_across(top - 3 * size, bottom + 1.6 * size) if rule.end - rule.start > 3 * size
    ]
    for at in range(1, len(columns)):
        before, after = columns[at - 1], columns[at]
        if any(rule.start < before.right - 1 and rule.end > after.left + 1 for rule in rules):
            continue
        cut = (before.right + after.left) / 2
        left, right = (
            [own for line in body.lines if (own := [p for p in line if (p.middle < cut) == is_left])]
            for is_left in (True, False)
        )
        ends = [
            r.end for r in rules if at > 1 and r.start < columns[at - 2].right and before.left < r.end < after.right
        ]
        starts = [
            rule.start
            for rule in rules
            if at + 1 < len(columns) and rule.end > columns[at + 1].left and before.left < rule.start < after.right
        ]
        shared = len(left) + len(right) - len(body.lines)
        if ends and starts:
            is_cut = min(starts) - max(ends) > 0.6 * size or shared < 0.7 * min(len(left), len(right))
        elif ends or starts:
            other = right if ends else left
            is_cut = shared < 0.9 * len(other) or shared < 0.5 * len(body.lines) or _is_prose(other)
        else:
            edge_column = [(left, before)] * (at == 1) + [(right, after)] * (at == len(columns) - 1)
            is_cut = _are_unrelated(left, right, shared) or _are_two_tables(left, right, columns, at)
            is_cut = is_cut or any(_is_prose(side) and _has_prose_above(own, above) for side, own in edge_column)
        if is_cut and left and right:
            edge = max(ends) + 1 if ends else min(starts) - 1 if starts else cut
            return min(max(edge, before.right), after.left)
    return None


def _is_prose(lines: Sequence[Line]) -> bool:
    if sum(phrase.is_number for line in lines for phrase in line) > 1:
        return False
    return median(len(line) for line in lines) < 2 and median(len(line[0].words) for line in lines) > 4


def _has_prose_above(column: Span, above: Sequence[Line]) -> bool:
    """A column of remarks would have a short heading there."""
    own = [phrase for line in above for phrase in line if column.overlaps(phrase.left, phrase.right)]
    return not own or len(own[-1].words) > 4


def _are_two_tables(left: Sequence[Line], right: Sequence[Line], columns: Sequence[Span], at: int) -> bool:
    """On the same baselines, each has its own ids, and they differ in length or stand far apart."""

    def has_ids(lines: Sequence[Line], column: Span) -> bool:
        firsts = [line[0] for line in lines if column.overlaps(line[0].left, line[0].right)]
        names = {phrase.text for phrase in firsts if not phrase.is_number and any(map(str.isdigit, phrase.text))}
        return len(names) == len(lines) > 2 and all(any(phrase.is_number for phrase in line) for line in lines)

    if not (1 < at < len(columns) - 1 and has_ids(left, columns[0]) and has_ids(right, columns[at])):
        return False
    gaps = [after.left - before.right for before, after in pairwise(columns)]
    is_shorter = abs(left[-1][0].level - right[-1][0].level) > 2 * left[0][0].size
    return gaps.pop(at - 1) > (1 if is_shorter else 1.8) * max(gaps)


def _are_unrelated(left: Sequence[Line], right: Sequence[Line], shared: int) -> bool:
    """Without rules, only the baselines tell. Merged cells have their own too, but fewer than the rows."""
    fewer, more = sorted((left, right), key=len)
    if not fewer:
        return False
    if shared < 0.8 * len(fewer) and (_is_prose(left) or _is_prose(right)):
        return True
    # Prose further on says nothing of a column of values next to the gap.
    values = sum(any(phrase.is_value for phrase in line) for line in fewer)
    count = values if values > 1 else len(fewer)
    if shared < 0.5 * count and count > max(0.6 * len(more), 2):
        return True
    is_stray = len(fewer) <= 2 and len(more) > 4 and all(len(line) == 1 for line in fewer)
    return is_stray and (not shared or abs(fewer[0][0].size / more[0][0].size - 1) > 0.1)
