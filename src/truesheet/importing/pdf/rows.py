"""Finds the rows of a body, and gives each cell the rows and columns that it stands for."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from truesheet.importing.pdf.columns import find_nearest, is_ruled_between, list_touched
from truesheet.importing.pdf.geometry import Ruling, Span
from truesheet.importing.pdf.phrases import Line, Phrase, group_lines, is_like_any
from truesheet.importing.spreadsheet.rows import mask_numbers
from truesheet.importing.spreadsheet.typed_numbers import is_absent

# What stands below a value and belongs to it: the same in another unit, or its tolerance.
_ADDITION = re.compile(r"\(.*\)|\[.*\]|±.*")
_UNFINISHED = re.compile(r"[0-9] ?(?:[-–~…±×/]|to)$")
_DEVIATION = re.compile(r"[-+−–] ?[0-9.,]+|0")
_BETWEEN_ROWS = "it stands between two rows"
_PERHAPS_MERGED = "that stands in a row near it, and may be meant for this one too"
_BETWEEN_COLUMNS = "it reaches into another column"


@dataclass(eq=False)
class BodyCell:
    """What is printed once, for one or several rows and columns."""

    phrases: list[Phrase]
    doubt: str = ""


@dataclass
class PrintedRows:
    """The cells of a body. `bands` are the headings before a row, and `filled` the columns that were filled down."""

    levels: list[float]
    cells: list[list[BodyCell | None]]
    bands: dict[int, Line] = field(default_factory=dict)
    filled: list[int] = field(default_factory=list)


def read_rows(lines: Sequence[Line], columns: Sequence[Span], ruling: Ruling, size: float) -> PrintedRows:
    return _RowReader(lines, columns, ruling, size).read()


def _is_unfinished(phrase: Phrase) -> bool:
    return phrase.pieces[-1].position == "normal" and bool(_UNFINISHED.search(phrase.text))


def _join_unfinished(lines: Sequence[Line], size: float) -> list[Line]:
    """A range or tolerance that wraps counts as one line, halfway between its two."""
    joined: list[Line] = []
    for line in lines:
        last = joined[-1][-1] if joined else None
        if last and _is_unfinished(last) and line[0].level - last.level < 1.6 * size:
            baseline = (last.baseline + line[0].baseline) / 2
            joined[-1] = [replace(phrase, baseline=baseline, left=last.left) for phrase in (*joined[-1], *line)]
        else:
            joined.append(line)
    return joined


def _holds_ids(stack: Sequence[Phrase]) -> bool:
    shapes = Counter(shape for phrase in stack if (shape := mask_numbers(phrase.text)) != phrase.text)
    return max(shapes.values(), default=0) > 0.6 * len(stack)


class _RowReader:
    """The state while a body is read. A row is known by its level, the height of its middle."""

    def __init__(self, lines: Sequence[Line], columns: Sequence[Span], ruling: Ruling, size: float) -> None:
        self.lines, self.columns, self.ruling, self.size = lines, columns, ruling, size
        self.places = {
            phrase: list_touched(columns, phrase) or [find_nearest(columns, phrase.middle)]
            for line in lines
            for phrase in line
        }
        self.stacks = [[p for p, own in self.places.items() if own == [at]] for at in range(len(columns))]
        self.levels: list[float] = []
        # The rows, column and lines of each stretch where values stand between rows, and leave some open.
        self.uneven: list[tuple[Sequence[int], int, Sequence[Line]]] = []

    def read(self) -> PrintedRows:
        self.levels = self._find_levels()
        rows = PrintedRows(self.levels, [[None] * len(self.columns) for _ in self.levels])
        bands = [line for line in self.lines if self._is_band(line)]
        for line in bands:
            rows.bands.setdefault(sum(level < line[0].level for level in self.levels), []).extend(line)
        left_out = {phrase for line in bands for phrase in line}
        for at in range(len(self.columns)):
            self._fill_column(rows, at, [p for p, own in self.places.items() if own[0] == at and p not in left_out])
        self._spread_across(rows)
        for run, at, lines in self.uneven:
            for row in (row for row in run if not rows.cells[row][at]):
                nearest = min(lines, key=lambda line: abs(line[0].level - self.levels[row]))
                rows.cells[row][at] = BodyCell(list(nearest), _PERHAPS_MERGED)
        self._fill_down(rows)
        return rows

    def _is_ruled(self, first: float, second: float, at: int | None = None) -> bool:
        """Between two levels: in that column, or in any."""
        upper, lower = sorted((first, second))
        rules = self.ruling.list_across(upper + 0.15 * self.size, lower - 0.15 * self.size)
        columns = self.columns if at is None else self.columns[at : at + 1]
        return any(rule.start < own.middle < rule.end for rule in rules for own in columns)

    def _find_levels(self) -> list[float]:
        mains = [self._list_main_levels(at) for at in range(len(self.columns))]
        counted = [at for at, stack in enumerate(self.stacks) if 2 * sum(p.is_value for p in stack) > len(stack)]
        if not counted:
            return self._find_levels_of_text(mains)
        counted += [at for at, stack in enumerate(self.stacks) if _holds_ids(stack)]
        anchor = max(counted, key=lambda at: len(mains[at]))
        levels = self._join_stacked(mains[anchor], mains)
        for line in self.lines:
            if self._is_further_row(line, levels):
                levels = sorted([*levels, line[0].level])
        return levels

    def _list_main_levels(self, at: int) -> list[float]:
        """Of the column's phrases, without those that only add to the one above."""
        levels: list[float] = []
        last: Phrase | None = None
        alone = {line[0] for line in self.lines if len(line) == 1 and not line[0].is_value}
        others = [phrase for phrase in self.stacks[at] if phrase not in alone]
        for phrase in (
            line[0] for line in group_lines(p for p in self.stacks[at] if p not in alone or is_like_any(p, others))
        ):
            if (
                last
                and phrase.level - last.level < 1.6 * self.size
                and not self._is_ruled(last.level, phrase.level, at)
            ):
                is_pair = last.text[:1] in "+0" and last.text != phrase.text and phrase.text[:1] in "-−–0"
                if is_pair and _DEVIATION.fullmatch(last.text) and _DEVIATION.fullmatch(phrase.text):
                    levels[-1], last = (last.level + phrase.level) / 2, None
                    continue
                if _ADDITION.fullmatch(phrase.text) and not _ADDITION.fullmatch(last.text):
                    continue
                if _is_unfinished(last):
                    levels[-1], last = (last.level + phrase.level) / 2, None
                    continue
            levels.append(phrase.level)
            last = phrase
        return levels

    def _split_at_rules(self, levels: Sequence[float], at: int | None = None) -> list[list[int]]:
        runs = [[0]] if levels else []
        for index, (upper, lower) in enumerate(pairwise(levels), 1):
            if self._is_ruled(upper, lower, at):
                runs.append([])
            runs[-1].append(index)
        return runs

    def _find_levels_of_text(self, mains: Sequence[Sequence[float]]) -> list[float]:
        levels = [line[0].level for line in self.lines]
        runs = self._split_at_rules(levels)
        if len(runs) > 1:
            return [(levels[run[0]] + levels[run[-1]]) / 2 for run in runs]
        return list(mains[0]) or levels

    def _join_stacked(self, levels: Sequence[float], mains: Sequence[Sequence[float]]) -> list[float]:
        """Between two rules, several values in one column alone are the lines of one cell."""
        runs, result = self._split_at_rules(levels), []
        for run in runs:
            top, bottom = levels[run[0]] - 0.5 * self.size, levels[run[-1]] + 0.5 * self.size
            several = sum(sum(top < level < bottom for level in own) > 1 for own in mains)
            is_one = len(runs) > 1 and several < 2 and bottom - top < 1.5 * self.size * len(run)
            result += [(top + bottom) / 2] if is_one else [levels[index] for index in run]
        return result

    def _is_further_row(self, line: Line, levels: Sequence[float]) -> bool:
        """One that has no value in the fullest column."""
        level = line[0].level
        nearest = min(levels, key=lambda own: abs(own - level))
        if abs(nearest - level) < 0.9 * self.size or all(_ADDITION.fullmatch(phrase.text) for phrase in line):
            return False
        upper, lower = [own for own in levels if own < level][-1:], [own for own in levels if own > level][:1]
        at = self.places[line[0]][0]
        is_ruled_off = all(self._is_ruled(own, level, at) for own in (*upper, *lower))
        on_rows = (p for p in self.stacks[at] if any(abs(p.level - own) < 0.3 * self.size for own in levels))
        is_like_others = is_like_any(line[0], on_rows)
        if is_ruled_off:
            return len(line) > 1 or is_like_others
        if len(self._split_at_rules(levels)) > 0.7 * len(levels) > 1:
            return False
        beside = {self.places[p][0] for p in self.places if abs(p.level - nearest) < 0.3 * self.size}
        if len(line) == 1:
            return is_like_others and at == 0 and at in beside
        return any(self.places[phrase][0] in beside and phrase.is_value for phrase in line)

    def _is_band(self, line: Line) -> bool:
        """A heading between the rows."""
        phrase, level = line[0], line[0].level
        lower = [own for own in self.levels if own > level][:1]
        if len(line) > 1 or not lower or min(abs(own - level) for own in self.levels) < 0.9 * self.size:
            return False
        at, upper = self.places[phrase][0], [own for own in self.levels if own < level][-1:]
        if len(self.places[phrase]) > 1 or not upper:
            return len(self.places[phrase]) > 1 or self._is_ruled(level, lower[0], at) or (at == 0 and phrase.is_bold)
        ruled = [self._is_ruled(upper[0], level, at), self._is_ruled(level, lower[0], at)]
        if all(ruled):
            return True
        if at or phrase.is_number or len(self._split_at_rules(self.levels)) > 0.7 * len(self.levels):
            return False
        has_own = any(abs(other.level - lower[0]) < 0.3 * self.size for other in self.stacks[0])
        return has_own and not phrase.text[:1].islower() and level - upper[0] >= lower[0] - level - 0.5

    def _fill_column(self, rows: PrintedRows, at: int, phrases: Sequence[Phrase]) -> None:
        runs = self._split_at_rules(self.levels, at)
        run_of = {row: index for index, run in enumerate(runs) for row in run}
        members: list[list[Phrase]] = [[] for _ in runs]
        for phrase in phrases:
            members[run_of[self._find_row(phrase, range(len(self.levels)), at)]].append(phrase)
        parts = [
            (run, _join_unfinished(group_lines(own), self.size)) for run, own in zip(runs, members, strict=True) if own
        ]
        centred = [self._divide_centred(run, lines) for run, lines in parts]
        # A lone value in the middle of some rows may be that of the middle row. Several such are no accident.
        merges = [run for division in centred for run in division or () if len(run) > 1]
        is_centred = any(len(run) % 2 == 0 for run in merges) or (len(merges) > 1 and all(centred))
        is_once = len(parts) > 1 and all(len(lines) == 1 for _, lines in parts) and len(parts) == len(runs)
        is_once = is_once and all(abs(own[0][0].level - self.levels[run[0]]) < 0.3 * self.size for run, own in parts)
        for (run, lines), division in zip(parts, centred, strict=True):
            if len(run) == 1 or is_once or self._is_merged_cell(run, lines):
                self._put(rows, run, at, BodyCell([phrase for line in lines for phrase in line]))
            elif division and is_centred:
                for own, line in zip(division, lines, strict=True):
                    self._put(rows, own, at, BodyCell(list(line)))
            else:
                self._put_each(rows, run, at, lines)

    def _find_row(self, phrase: Phrase, among: Sequence[int], at: int) -> int:
        """The nearest that no rule parts it from."""
        start = bisect_left(among, phrase.level, key=self.levels.__getitem__)
        near = sorted(among[max(start - 2, 0) : start + 2], key=lambda row: abs(self.levels[row] - phrase.level))
        return next((row for row in near if not self._is_ruled(self.levels[row], phrase.level, at)), near[0])

    def _is_merged_cell(self, run: Sequence[int], lines: Sequence[Line]) -> bool:
        """Whether the rules between these rows stop short of this one text."""
        is_one = len(lines) == 1 or (
            all(b[0].level - a[0].level < 1.45 * self.size for a, b in pairwise(lines))
            and not all(line[0].is_value and self._is_on_row(line[0]) for line in lines)
        )
        if lines[0][0].turned and len(lines) == 1:
            return True
        ruled = sum(self._is_ruled(self.levels[a], self.levels[b]) for a, b in pairwise(run))
        return is_one and ruled > 0 and 2 * ruled >= len(run) - 1

    def _is_on_row(self, phrase: Phrase) -> bool:
        return any(abs(level - phrase.level) < 0.3 * self.size for level in self.levels)

    def _divide_centred(self, run: Sequence[int], lines: Sequence[Line]) -> list[Sequence[int]] | None:
        """The rows of each line, if each stands in the middle of its own, and no row is left."""
        division, start = [], 0
        for line in lines:
            if start == len(run):
                return None
            offsets = [abs((self.levels[run[start]] + self.levels[row]) / 2 - line[0].level) for row in run[start:]]
            if min(offsets) > 0.3 * self.size:
                return None
            division.append(run[start : start + offsets.index(min(offsets)) + 1])
            start += len(division[-1])
        return division if start == len(run) else None

    def _put(self, rows: PrintedRows, run: Sequence[int], at: int, cell: BodyCell) -> None:
        for row in run:
            rows.cells[row][at] = cell

    def _put_each(self, rows: PrintedRows, run: Sequence[int], at: int, lines: Sequence[Line]) -> None:
        hangs = self._is_on_row(lines[0][0])  # Further lines of a cell then follow below its row.
        between = []
        for line in lines:
            phrase, row = line[0], self._find_row(line[0], run, at)
            if not self._is_on_row(phrase):
                if phrase.is_value and not (_ADDITION.fullmatch(phrase.text) or _DEVIATION.fullmatch(phrase.text)):
                    between.append(line)
                    continue
                if hangs and self.levels[row] > phrase.level and row > run[0]:
                    row -= 1
            cell = rows.cells[row][at] = rows.cells[row][at] or BodyCell([])
            cell.phrases += line
        for line in between:
            self._put_between(rows, run, at, line)
        if between:
            self.uneven.append((run, at, lines))

    def _put_between(self, rows: PrintedRows, run: Sequence[int], at: int, line: Line) -> None:
        """A value halfway between two rows that have none is theirs."""
        level = line[0].level
        near = sorted(run, key=lambda row: abs(self.levels[row] - level))[:2]
        first, second = (abs(self.levels[row] - level) for row in near)
        if second - first < 0.4 * self.size and not any(rows.cells[row][at] for row in near):
            self._put(rows, near, at, BodyCell(list(line)))
            return
        cell = rows.cells[near[0]][at] = rows.cells[near[0]][at] or BodyCell([])
        cell.phrases += line
        cell.doubt = _BETWEEN_ROWS if second < 2 * first else cell.doubt

    def _spread_across(self, rows: PrintedRows) -> None:
        """A cell also stands for the empty ones beside it that it reaches into, or that have lost their rule to it."""
        ruled = [is_ruled_between(self.ruling, *pair, self.levels) for pair in pairwise(self.columns)]
        for level, row in zip(self.levels, rows.cells, strict=True):
            for at, cell in [(at, cell) for at, cell in enumerate(row) if cell]:
                phrase = max(cell.phrases, key=lambda phrase: phrase.right - phrase.left)
                reach = set(self.places.get(phrase, [at]))
                if not list_touched(self.columns, phrase) and not any(ruled):
                    reach.add(max(min(at + (1 if phrase.middle > self.columns[at].middle else -1), len(row) - 1), 0))
                for step in (-1, 1):
                    edge = at
                    while 0 <= edge + step < len(row):
                        gap = min(edge, edge + step)
                        is_open = ruled[gap] and not is_ruled_between(
                            self.ruling, self.columns[gap], self.columns[gap + 1], [level]
                        )
                        edge += step
                        if row[edge] and row[edge] is not cell:
                            cell.doubt = _BETWEEN_COLUMNS if edge in reach and phrase.is_value else cell.doubt
                            break
                        if not (is_open or (edge in reach and (phrase.is_value or at))):
                            break
                        row[edge] = cell

    def _fill_down(self, rows: PrintedRows) -> None:
        """The leading columns may name only the first row of each group, and so may those that change with them."""
        patterns = [[row[at] is not None for row in rows.cells] for at in range(len(self.columns))]
        leading: list[list[bool]] = []
        for at, pattern in enumerate(patterns):
            is_nested = len(leading) == at and all(map(bool.__ge__, pattern, leading[-1] if leading else pattern))
            if all(pattern) or not pattern[0] or not (is_nested or (pattern in leading and sum(pattern) > 1)):
                continue
            if at and sum(pattern) > 0.7 * len(pattern) and pattern not in leading:
                continue
            # A column that has dashes or merged cells says otherwise what it means.
            cells = [cell for row in rows.cells if (cell := row[at])]
            if len(set(cells)) < len(cells) or any(is_absent(cell.phrases[0].text) for cell in cells):
                continue
            leading += [pattern] * is_nested
            rows.filled.append(at)
            for upper, row in pairwise(rows.cells):
                row[at] = row[at] or upper[at]
