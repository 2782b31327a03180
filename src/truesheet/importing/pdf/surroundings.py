"""Finds the text that belongs to a table: its caption, the heading of its section, and its notes."""

import re
from collections.abc import Sequence

from truesheet.importing.pdf.geometry import Box
from truesheet.importing.pdf.phrases import Line, Phrase, group_lines
from truesheet.importing.spreadsheet.header_units import find_unit_of_dimensions

NUMBERED_CAPTION = re.compile(r"(?i)(?:tab(?:le|elle|ella|leau|la)?\.?) ?[0-9][0-9.-]*[.:]? *(?:[-–—] )?")

_MARKED = re.compile(r"[^\w\s(]|\(?(?:[0-9]{1,2}|[a-z])\)|[0-9]{1,2}\.? |(?i:notes?|hinweise?|anmerkung(?:en)?|nota)\b")
_MOST_NOTES = 20
_PAGE_NUMBER = re.compile(r"(?i)(?:page|seite|pagina|pag\.|[ps]\.)? ?[0-9]+(?: ?(?:/|of|von|di) ?[0-9]+)?")
_MARGIN = 0.075  # Of the page's height.


def _list_lines(free: Sequence[Phrase], box: Box, top: float, bottom: float) -> list[Line]:
    return group_lines(p for p in free if top < p.level < bottom and p.left < box.right and box.left < p.right)


def _list_stacked(box: Box, boxes: Sequence[Box]) -> list[Box]:
    return [other for other in boxes if other.left < box.right and box.left < other.right]


def _spell(line: Line) -> str:
    return " ".join(phrase.text for phrase in line)


def _has_words(line: Line) -> bool:
    return bool(re.search(r"[^\W\d]{3}", _spell(line)))


def _is_marked(line: Line) -> bool:
    return bool(_MARKED.match(_spell(line))) or line[0].pieces[0].position == "raised"


def is_unit_line(text: str) -> bool:
    return len(text) < 40 and bool(find_unit_of_dimensions([text])) and not NUMBERED_CAPTION.match(text)


def find_caption(free: Sequence[Phrase], box: Box, boxes: Sequence[Box], size: float) -> list[Line]:
    """The title, and a line that gives the unit."""
    limit = max([box.top - 7 * size, *(o.bottom for o in _list_stacked(box, boxes) if o.bottom <= box.top)])
    lines = _list_lines(free, box, limit, box.top)[-3:]
    units = [line for line in lines if is_unit_line(_spell(line))]
    top = min([box.top, *(line[0].box.top for line in units)])
    for line in [line for line in lines if line not in units][-1:]:
        text, is_near = _spell(line), top - line[0].level < 3.2 * max(size, line[0].size)
        is_set_off = line[0].is_bold or line[0].size > 1.1 * size
        is_alone = len(line) == 1 and line[0].left < box.left + 3 * size and not _MARKED.match(text.lstrip("●◆■• "))
        is_label = (is_set_off and len(line) < 3) or is_alone
        if is_near and (NUMBERED_CAPTION.match(text) or (is_label and len(text) < 90 and not text.endswith("."))):
            return [line, *units] if _has_words(line) else units
    return units


def spell_top_line(line: Line) -> str:
    """Without a page number, so that a running head reads the same on each page."""
    return _spell([phrase for phrase in line if not _PAGE_NUMBER.fullmatch(phrase.text)])


def is_in_margin(line: Line, height: float, box: Box, size: float) -> bool:
    """Whether the page's first line is a running head by its looks: plain, high up, and apart from the table."""
    first = line[0]
    if first.is_bold or first.size > 1.1 * size or first.level > _MARGIN * height:
        return False
    if NUMBERED_CAPTION.match(first.text) or any(is_unit_line(phrase.text) for phrase in line):
        return False
    return line[-1].left - first.right > 5 * size or box.top - first.level > 2 * size


def find_heading(free: Sequence[Phrase], box: Box, size: float) -> Line:
    """The nearest line above that stands out."""
    for line in reversed(_list_lines(free, box, -1e9, box.top)):
        stands_out = line[0].size > 1.3 * size or (line[0].is_bold and line[0].size > 1.02 * size)
        if (
            stands_out
            and len(line) < 3
            and len(_spell(line)) in range(4, 90)
            and re.search(r"[^\W\d]{2}", _spell(line))
        ):
            return line
    return []


def find_notes(free: Sequence[Phrase], box: Box, boxes: Sequence[Box], size: float) -> list[list[Phrase]]:
    """Small print, and lines that begin with a mark, each with the lines that it runs on in."""
    limit = min([1e9, *(other.top for other in _list_stacked(box, boxes) if other.top >= box.bottom)])
    notes: list[list[Phrase]] = []
    level = box.bottom
    for line in _list_lines(free, box, box.bottom, limit)[:_MOST_NOTES]:
        far = (at for at in range(2, len(line)) if line[at].left - line[at - 1].right > 3 * size)
        line = line[: next((at for at in far if not _is_marked(line[at : at + 1])), None)]
        first, text = line[0], _spell(line)
        is_marked = _is_marked(line)
        is_next = bool(notes) and first.level - level < 1.6 * first.size and abs(first.size - notes[-1][-1].size) < 0.3
        is_caption = NUMBERED_CAPTION.match(text) or (limit - first.level < first.level - level and not is_marked)
        if first.level - level > 2.6 * size or first.size > 1.15 * size or is_caption:
            break
        if is_next and not is_marked and (text[:1].islower() or first.left > notes[-1][0].left + 1):
            notes[-1] += line
        elif _has_words(line) and (is_marked or first.size < 0.97 * size or find_unit_of_dimensions([text])):
            notes.append(list(line))
        else:
            break
        level = first.level
    return notes
