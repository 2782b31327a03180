"""Finds the lines that head a table's body, and those that only seem to."""

from collections.abc import Sequence

from truesheet.importing.pdf.columns import find_nearest, list_full_rules, list_touched
from truesheet.importing.pdf.geometry import Ruling, Span
from truesheet.importing.pdf.phrases import Line, is_like_any
from truesheet.importing.pdf.surroundings import NUMBERED_CAPTION
from truesheet.importing.spreadsheet.header_units import read_unit
from truesheet.importing.spreadsheet.rows import mask_numbers

_MOST_LINES = 12


def opens_body(
    above: Sequence[Line], lines: Sequence[Line], columns: Sequence[Span], ruling: Ruling, size: float
) -> bool:
    """Whether the last line `above` the body belongs to it: as a heading of rows, or as the start of a cell."""
    line, first = above[-1], lines[0]
    level, gap = line[0].level, first[0].level - line[0].level
    if len(above) < 2 or gap > 3.4 * size or len(line) > max(len(columns) // 3, 1) or line[0].turned:
        return False
    upper = above[-2]
    is_ruled_above = bool(list_full_rules(ruling, columns, upper[0].level, level))
    is_ruled_below = bool(list_full_rules(ruling, columns, level, first[0].level))
    if len(line) == 1 and not is_ruled_below and is_like_any(line[0], (own[0] for own in lines)):
        return True  # A row that shares all its values with the next.
    is_under_header = len(upper) >= max(len(columns) / 2, 2) and level - upper[0].level < 3.5 * size
    if len(line) == 1 and is_under_header and (is_ruled_above or (line[0].left < columns[0].right and line[0].is_bold)):
        return line[0].left < columns[0].right or len(line[0].text) > 8 or not is_ruled_below
    if is_ruled_below or gap > 1.6 * size or any(phrase.text[:1] in "[(" for phrase in line):
        return False
    # The cells of this column wrap, so some lines have nothing else.
    wrapped = {at for own in lines if len(own) == 1 and not own[0].is_value for at in list_touched(columns, own[0])[:1]}
    is_wrapped = all(not p.is_bold and len(own := list_touched(columns, p)) == 1 and own[0] in wrapped for p in line)
    return is_ruled_above or is_wrapped


def count_header_lines(lines: Sequence[Line], columns: Sequence[Span], ruling: Ruling, has_header: bool) -> int:
    """How many of the first lines are headings, although they look like rows: as sizes over a matrix do."""
    if not any(phrase.is_value for line in lines for phrase in line):
        levels = [line[0].level for line in lines]
        ruled = (
            at for at in range(1, min(len(lines), 4)) if list_full_rules(ruling, columns, *levels[at - 1 : at + 1])
        )
        return 0 if has_header or not lines[0][-1].is_bold else next(ruled, 1)
    count = 0
    if not has_header:  # The corner of a matrix has lines of its own.
        for at in range(2, min(len(lines) - 1, 4)):
            first = [phrase for line in lines[:at] for phrase in line]
            if list_full_rules(ruling, columns, lines[0][0].level, lines[at - 1][0].level):
                break
            if (
                list_full_rules(ruling, columns, lines[0][0].level, lines[at][0].level)
                and len(first) <= len(columns) + 1
            ):
                return at if any(not phrase.is_value for phrase in first) else 0
    while count < min(len(lines) - 1, 3) and _is_heading_row(lines[count], lines[count + 1 :], columns, has_header):
        count += 1
    return count


def is_subheading(upper: Sequence[Line], lines: Sequence[Line], columns: Sequence[Span], ruling: Ruling) -> bool:
    """Whether the first of the lines divides the headings above it, although it has numbers, such as grades."""
    if not upper or len(lines) < 2 or len(line := lines[0]) < 2:
        return False
    top, level, corner = upper[0][0].level, line[0].level, columns[0].middle
    if not ruling.list_across(top, level, corner) and ruling.list_across(top, level, line[-1].middle):
        # The first column's heading is merged down to here.
        is_closed = list_full_rules(ruling, columns, level, lines[1][0].level)
        if is_closed and not is_like_any(line[0], (own[0] for own in lines[1:] if line[0].left < columns[0].right)):
            return line[0].left > columns[0].right or not line[0].is_value
    named = sum(own[0].left < columns[0].right for own in lines[1:])
    if line[0].left < columns[0].right or named < 0.9 * (len(lines) - 1):
        return False
    start = columns[max(find_nearest(columns, line[0].middle) - 1, 0)].right
    return 0 < max(sum(phrase.middle > start for phrase in own) for own in upper) < len(line)


def _is_heading_row(line: Line, below: Sequence[Line], columns: Sequence[Span], has_header: bool) -> bool:
    if has_header and any(p.is_number for p in line) and is_like_any(line[0], (own[0] for own in below)):
        return False
    others = [phrase for own in below[1:] or below for phrase in own[1:]]
    if len(line) > 1 and all(phrase.is_bold for phrase in line) and not any(phrase.is_bold for phrase in others):
        return True
    if not any(phrase.is_number for phrase in line) and any(read_unit(phrase.text) for phrase in line):
        return True
    corners = [own[0].text for own in below if list_touched(columns, own[0]) == [0]]
    if len(corners) < 0.9 * len(below):
        return False
    if list_touched(columns, line[0]) != [0]:
        return len(line) > 1 and len(line) >= len(below[0]) - 1
    is_unlike = mask_numbers(line[0].text) == line[0].text and all(mask_numbers(text) != text for text in corners)
    return is_unlike and not has_header


def find_header_lines(
    above: Sequence[Line], first: Line, columns: Sequence[Span], ruling: Ruling, size: float
) -> list[Line]:
    """Of the lines `above` the body, those that head it. `first` is the top line that is known to be the table's."""
    taken: list[Line] = []
    below, headed = first[0].level, set[int]()
    for at in range(len(above) - 1, max(len(above) - _MOST_LINES, 0) - 1, -1):
        line, level = above[at], above[at][0].level
        rules = list_full_rules(ruling, columns, level, below)
        is_boxed = _is_boxed(line, below, columns, ruling)
        if below - level > (6 if is_boxed else 4.2 if rules else 2.1 if taken else 3.2) * size:
            break
        if _is_text(line, columns, size) or sum(p.is_number for p in line) > max(len(columns) * 0.7, 2) > 0 < len(
            taken
        ):
            break
        is_complete = len(headed) >= 0.7 * len(columns)
        if (
            rules
            and (is_complete or len(line) == 1)
            and not is_boxed
            and not _is_under_rule(above[: at + 1], columns, ruling, size)
        ):
            break
        taken.append(line)
        headed.update(at for p in line if not read_unit(p.text) for at in list_touched(columns, p))
        below = min(phrase.box.top + 0.6 * phrase.size for phrase in line)
    while taken and _is_title(taken[-1], taken[:-1], columns, ruling):
        taken.pop()
    return taken[::-1]


def _is_boxed(line: Line, below: float, columns: Sequence[Span], ruling: Ruling) -> bool:
    rules = ruling.list_down(columns[0].right, columns[-1].left, line[0].level)
    return any(rule.end > below for rule in rules)


def _is_under_rule(lines: Sequence[Line], columns: Sequence[Span], ruling: Ruling, size: float) -> bool:
    """Whether the last of the lines are closed at the top by a further rule."""
    for at in range(len(lines) - 1, max(len(lines) - 7, -1), -1):
        level = lines[at][0].level
        if _is_text(lines[at], columns, size):
            return False
        upper = max(lines[at - 1][0].level if at else level - 3 * size, level - 3 * size)
        if list_full_rules(ruling, columns, upper, level):
            return True
        if level - upper > 2.5 * size:
            return False
    return False


def _is_text(line: Line, columns: Sequence[Span], size: float) -> bool:
    """Prose or a title, as opposed to headings."""
    if min(phrase.size for phrase in line) > 1.45 * size or NUMBERED_CAPTION.match(line[0].text):
        return True
    touched, width = list_touched(columns, line[0]), columns[-1].right - columns[0].left
    is_long = len(line[0].words) > 7 and line[0].right - line[0].left > 0.6 * width
    is_run_on = len(line) == 2 and line[1].left - line[0].right < 1.5 * size and len(columns) > 3
    is_flush = line[0].left < columns[0].left + 0.5 * size
    return is_long or (is_flush and (len(line) == 1 or is_run_on) and len(touched) > 1)


def _is_title(line: Line, lower: Sequence[Line], columns: Sequence[Span], ruling: Ruling) -> bool:
    """Of the top line. One that heads only some of the columns is none."""
    if len(line) > 1:
        return False
    phrase = line[0]
    if not lower:
        return True
    if phrase.left < columns[0].right:
        is_ruled_off = ruling.list_across(phrase.level, lower[-1][0].level, phrase.middle)
        return bool(is_ruled_off) or lower[-1][0].level - phrase.level > 1.35 * phrase.size
    if ruling.list_down(columns[0].right, columns[-1].left, phrase.level):
        return False
    width = columns[-1].right - columns[0].left
    return abs(phrase.middle - columns[0].left - width / 2) < 0.03 * width and len(list_touched(columns, phrase)) != 1
