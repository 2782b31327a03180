"""Finds the columns of a table's body, without cutting a word."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from truesheet.importing.pdf.geometry import Rule, Ruling, Span
from truesheet.importing.pdf.phrases import Line, Phrase, group_lines, make_phrase


def list_touched(columns: Sequence[Span], phrase: Phrase) -> list[int]:
    return [at for at, (left, right) in enumerate(columns) if phrase.left < right and left < phrase.right]


def find_nearest(columns: Sequence[Span], x: float) -> int:
    return min(range(len(columns)), key=lambda at: max(columns[at].left - x, x - columns[at].right))


def add_phrases(columns: list[Span], phrases: Iterable[Phrase]) -> None:
    """Each widens the column that it touches, or begins one. One that touches several is a merged cell."""
    for phrase in phrases:
        match list_touched(columns, phrase):
            case []:
                columns.append(Span(phrase.left, phrase.right))
                columns.sort()
            case [at]:
                columns[at] = Span(min(columns[at].left, phrase.left), max(columns[at].right, phrase.right))
            case _:
                pass


def find_columns(lines: Sequence[Line], ruling: Ruling | None = None) -> list[Span]:
    """The fullest lines come first, as they have the fewest merged cells."""
    columns: list[Span] = []
    top, bottom = lines[0][0].level, lines[-1][0].level
    for line in sorted(lines, key=len, reverse=True):
        own = [phrase for phrase in line if not (ruling and _crosses_rule(phrase, ruling, top, bottom))]
        add_phrases(columns, (p for p in own if len(line) > 1 or (p.is_value and not list_touched(columns, p))))
    return columns


def _crosses_rule(phrase: Phrase, ruling: Ruling, top: float, bottom: float) -> bool:
    """One that other rows have, and that is left out for this cell."""
    rules = [rule for rule in ruling.list_down(phrase.left + 1, phrase.right - 1) if rule.start < bottom]
    rules = [rule for rule in rules if rule.end > top]
    return bool(rules) and not any(rule.start < phrase.level < rule.end for rule in rules)


def list_full_rules(ruling: Ruling, columns: Sequence[Span], top: float, bottom: float) -> list[Rule]:
    rules = ruling.list_across(top, bottom, columns[0].middle)
    return [rule for rule in rules if rule.end > columns[-1].middle]


def is_ruled_between(ruling: Ruling, left: Span, right: Span, levels: Sequence[float]) -> bool:
    rules = ruling.list_down(left.right - 1.5, right.left + 1)
    return any(rule.start < level < rule.end for rule in rules for level in levels)


def join_columns(
    columns: Sequence[Span], lines: Sequence[Line], header: Sequence[Phrase], ruling: Ruling
) -> list[Span]:
    """Mends what only the header and the rules tell: that two stretches of text are one column, or one is none."""
    columns, levels = list(columns), [line[0].level for line in lines]
    ruled = sum(is_ruled_between(ruling, *pair, levels) for pair in pairwise(columns))
    is_grid = ruled >= max(0.6 * (len(columns) - 1), 1)
    at = 0
    while at < len(columns) - 1:
        left, right = columns[at : at + 2]
        if is_ruled_between(ruling, left, right, levels) or _have_own_headings(columns, at, header):
            at += 1
            continue
        first, second = (_list_by_line(column, columns, lines) for column in (left, right))
        pairs = [(first[line], second[line]) for line in first.keys() & second.keys()]
        if not pairs and _is_merged_across(columns, at + 1, lines, header):
            del columns[at + 1]
        elif _are_one(pairs, first, second, is_grid, bool(header)):
            columns[at : at + 2] = [Span(left.left, right.right)]
        else:
            at += 1
    return columns


def divide_columns(columns: Sequence[Span], lines: Sequence[Line], header: Sequence[Phrase]) -> list[Span]:
    """Values that stand as close as words are those of several columns, if each of these has a heading."""
    result = []
    for at, column in enumerate(columns):
        headings = max(group_lines(p for p in header if list_touched(columns, p) == [at]), key=len, default=[])
        parts: list[Span] = []
        if len(headings) > 1:
            words = (word for phrase in _list_by_line(column, columns, lines).values() for word in phrase.words)
            add_phrases(parts, (make_phrase([word]) for word in words))
        is_headed = [list_touched(parts, heading) for heading in headings] == [[own] for own in range(len(parts))]
        result += parts if parts and is_headed else [column]
    return result


def add_empty_columns(columns: list[Span], header: Sequence[Phrase], ruling: Ruling) -> None:
    """A column without values has only its heading, on a line with those of its neighbours."""
    line = max(reversed(group_lines(header)), key=len, default=[])
    headed = {at for phrase in line for at in list_touched(columns, phrase)}
    is_grid = bool(line) and len(ruling.list_down(columns[0].right, columns[-1].left, line[0].level)) > len(columns) / 2
    empty = []
    for phrase in (phrase for phrase in line if len(phrase.text) > 1 or phrase.text.isalnum()):
        own, after = Span(phrase.left, phrase.right), sum(column.middle < phrase.middle for column in columns)
        beside = [at for at in (after - 1, after) if 0 <= at < len(columns)]
        is_ruled_off = all(
            is_ruled_between(ruling, min(own, columns[at]), max(own, columns[at]), [phrase.level]) for at in beside
        )
        if not list_touched(columns, phrase) and headed.issuperset(beside) and (is_ruled_off or not is_grid):
            empty.append(phrase)
    add_phrases(columns, empty)


def _list_by_line(column: Span, columns: Sequence[Span], lines: Sequence[Line]) -> dict[int, Phrase]:
    return {
        at: phrase
        for at, line in enumerate(lines)
        for phrase in line
        if column.overlaps(phrase.left, phrase.right) and len(list_touched(columns, phrase)) == 1
    }


def _list_headings(columns: Sequence[Span], at: int, header: Sequence[Phrase]) -> list[Phrase]:
    return [p for p in header if (list_touched(columns, p) or [find_nearest(columns, p.middle)]) == [at]]


def _have_own_headings(columns: Sequence[Span], at: int, header: Sequence[Phrase]) -> bool:
    return all(_list_headings(columns, each, header) for each in (at, at + 1))


def _is_merged_across(columns: Sequence[Span], at: int, lines: Sequence[Line], header: Sequence[Phrase]) -> bool:
    """Whether this is no column, but values that stand between two, for both."""
    if at + 1 == len(columns) or _list_headings(columns, at, header):
        return False
    before, own, after = columns[at - 1 : at + 2]
    is_centred = abs(own.middle - (before.middle + after.middle) / 2) < 0.2 * (after.middle - before.middle)
    return is_centred and not _list_by_line(own, columns, lines).keys() & _list_by_line(after, columns, lines).keys()


def _are_one(
    pairs: Sequence[tuple[Phrase, Phrase]],
    first: dict[int, Phrase],
    second: dict[int, Phrase],
    is_grid: bool,
    has_header: bool,
) -> bool:
    if not pairs:  # Such as numbers to the right and dashes in the middle.
        levels = [[phrase.level for phrase in own.values()] for own in (first, second)]
        size = next(iter((*first.values(), *second.values()))).size if first or second else 0
        return has_header and not any(abs(a - b) < 0.8 * size for a in levels[0] for b in levels[1])
    if all(len(phrase.text) == 1 and not phrase.text.isalnum() and not phrase.is_value for phrase in first.values()):
        return all(after.left - before.right < 2 * after.size for before, after in pairs)  # Signs before the values.
    if all(after.text.startswith(("±", "×", "x ", "…", "to ", "~")) for _, after in pairs):
        return True
    if any(before.is_number and after.is_number for before, after in pairs):
        return False
    is_near = all(after.left - before.right < 1.3 * after.size for before, after in pairs)
    return is_grid or (has_header and is_near)


def split_phrases(line: Line, columns: Sequence[Span]) -> Line:
    """Where columns stand as close as words do, values of two of them have become one phrase."""
    result = []
    for phrase in line:
        if len(line) > 1 and len(list_touched(columns, phrase)) > 1:
            places = [list_touched(columns, make_phrase([word])) for word in phrase.words]
            if all(len(own) == 1 for own in places):
                groups = groupby(zip(places, phrase.words, strict=True), lambda pair: pair[0])
                parts = [make_phrase([word for _, word in group]) for _, group in groups]
                if any(part.is_value for part in parts) and not (phrase.is_number and len(line) < len(columns) - 1):
                    result += parts
                    continue
        result.append(phrase)
    return result
