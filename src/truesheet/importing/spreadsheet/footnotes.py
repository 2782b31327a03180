"""Finds the footnotes of a sheet, and the marks that were typed to point to them."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.header_units import find_unit_of_dimensions

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_PLAIN = str.maketrans(_RAISED, "0123456789", "()[]⁽⁾")
_SIGNS = r"\*{1,4}|[†‡]{1,2}"
_KEY = r"(?:[0-9]{1,2}|[a-z])"
_BRACKETED = rf"\((?:{_SIGNS}|{_KEY})\)|\[[0-9]{{1,2}}\]|⁽?[{_RAISED}]{{1,2}}[⁾)]"
_EXPLAINED = re.compile(
    rf"(\*[0-9]\)?(?=[ :])|{_BRACKETED}|(?:{_SIGNS})\)?|{_KEY}\)|[{_RAISED}]{{1,2}}) ?(?:[:=] ?)?(.*[^\W\d].*)"
)
# Only for a raised mark that nothing else explains, as a line may begin with any number.
_LOOSELY_EXPLAINED = re.compile(rf"({_KEY})[.:]? (?:[-–=] )?(.*[^\W\d].*)")
_MARK = rf"{_BRACKETED}|\*[0-9]\)?|(?<!\*)(?:{_SIGNS})\)?|(?<![0-9(]){_KEY}\)(?<![^\W\d][a-z]\))"
_LAST_MARK = re.compile(rf"(.*?),? ?({_MARK})( ?\[[^\[\]]+\]| \([^()]+\))?")
_DATED = re.compile(r"(?i)(?:stand|dat(?:e|a|um)|version[e]?|rev\w*\.?|ausgabe|edition|issue|status):")
# No sentence of English, German or Italian ends so.
_OPEN_END = re.compile(
    r"(?:,| (?:and|or|of|to|for|with|at|the|than|from|by|und|oder|für|mit|bei|bis|von|der|die|das|den|dem|des|im"
    r"|zum|zur|eine[mnrs]?|ed|di|per|con|il|la|del|della))$"
)
_LONGEST_MARKED = 300


@dataclass(frozen=True)
class Note:
    """A line of text around a table. `footnotes` has the words of each mark that it explains.

    `is_labelled` says that it has a cell such as 'Date:', or begins so, and thus is no title.
    """

    text: str
    footnotes: tuple[tuple[str, str], ...] = ()
    is_labelled: bool = False


def is_footnote(cell: GridCell) -> bool:
    return bool(cell.footnotes or _EXPLAINED.fullmatch(cell.text))


def read_note(cells: Sequence[GridCell], joiner: str = " ") -> Note:
    """The cells of a row as one line."""
    own = list({cell.location: cell for cell in cells if cell.text or cell.marks}.values())
    text = joiner.join(map(format_marked, own)).lstrip("#/ ")
    if all(map(is_footnote, own)):
        return Note(text, tuple(pair for cell in own for pair in cell.footnotes or _split_footnotes(cell.text)))
    if own and re.fullmatch(_MARK, mark := format_marked(own[0])):
        text = f"{mark} {joiner.join(map(format_marked, own[1:]))}".strip()
    is_labelled = bool(_DATED.match(text)) or any(cell.text.endswith(":") for cell in own[:-1])
    return Note(text, _split_footnotes(text), is_labelled)


def read_notes(rows: Sequence[Sequence[GridCell]], joiner: str, remarks: list[str]) -> list[Note]:
    """The lines below a table. A footnote may go on in the next row."""
    notes: list[Note] = []
    previous = 0
    for row in rows:
        if not (note := read_note(row, joiner)).text:
            continue
        line = max(cell.location.line for cell in row if cell.text or cell.marks)
        last = notes[-1] if notes and line == previous + 1 and not (note.footnotes or note.is_labelled) else Note("")
        previous = line
        if last.footnotes or _LOOSELY_EXPLAINED.fullmatch(last.text):
            if _is_continued(last.text, note.text):
                ending = [(mark, f"{words} {note.text}") for mark, words in last.footnotes[-1:]]
                notes[-1] = Note(f"{last.text} {note.text}", (*last.footnotes[:-1], *ending))
                remarks.append(f"line {line} is read as the rest of the footnote above it; an empty row parts them")
                continue
            is_own = _LOOSELY_EXPLAINED.fullmatch(note.text) or find_unit_of_dimensions([note.text])
            if last.footnotes and not (is_own or last.text.endswith((".", "!", "?"))):
                remarks.append(
                    f"line {line} is read as a note on the whole table; "
                    "if it is the rest of the footnote above it, write both in one cell"
                )
        notes.append(note)
    return notes


def _is_continued(upper: str, lower: str) -> bool:
    """A small letter goes on with the sentence, unless it is a symbol that the line explains, as in 'n = speed'."""
    is_word = lower[0].islower() and not re.match(r"\S+ ?[=:]|\w[.]? ", lower)
    return is_word or bool(_OPEN_END.search(upper) and not re.match(r"[0-9]\.? [A-ZÄÖÜ][a-zäöü]{3}", lower))


def read_loose_footnote(note: Note, wanted: Collection[str]) -> Note:
    """Reads '1 With a steel housing' as the footnote of a `wanted` mark."""
    match = None if note.footnotes else _LOOSELY_EXPLAINED.fullmatch(note.text)
    return Note(note.text, ((match[1], match[2]),)) if match and match[1] in wanted else note


def format_mark(mark: str) -> str:
    return f"{mark})" if mark.isalnum() else mark


def format_marked(cell: GridCell) -> str:
    return " ".join(filter(None, (cell.text, *map(format_mark, cell.marks))))


def find_explained_marks(rows: Iterable[Sequence[GridCell]]) -> set[str]:
    """Of each footnote on the sheet, which may also stand beside another table, or in two cells."""
    marks: set[str] = set()
    for row in rows:
        for at, cell in enumerate(row):
            may_begin = cell.footnotes or cell.marks or re.match(r"[*†‡(\[⁽¹²³⁴-⁹]|\w{1,2}\)", cell.text)
            if may_begin and not (at and row[at - 1].text):
                is_mark_alone = not is_footnote(cell)
                marks.update(mark for mark, _ in read_note(row[at : at + 1 + is_mark_alone]).footnotes)
    return marks


def split_marks(text: str, explained: Collection[str] | None) -> tuple[str, tuple[str, ...]]:
    """Takes the `explained` marks, or with None any, from the end of a text or from before its unit."""
    marks: list[str] = []
    while len(text) < _LONGEST_MARKED and re.search(r"[*†‡)⁾\]]", text) and (match := _LAST_MARK.fullmatch(text)):
        rest, mark = match[1] + (match[3] or ""), _name_mark(match[2])
        is_code = match[2][0].isalnum() and match[2].isascii() and text[: match.start(2)][-1:].isalpha()
        if (explained is not None and mark not in explained) or rest.count("(") > rest.count(")"):
            break
        if is_code and not re.search(r"[^\W\d]{3}$", match[1]):  # The 8 of 'M8)' is no mark.
            break
        text, marks = rest.strip(), [mark, *marks]
    return text, tuple(marks)


def take_marks(cell: GridCell, explained: Collection[str]) -> GridCell:
    """Moves the typed marks to those that were raised. One that is not explained stays in the text."""
    if cell.kind != "text" or cell.text[-1:].isalpha() or cell.footnotes:
        return cell
    text, marks = split_marks(cell.text, explained)
    return cell._replace(text=text, marks=(*cell.marks, *marks)) if marks and text else cell


def _name_mark(typed: str) -> str:
    mark = typed.translate(_PLAIN)
    return mark[1:] if re.fullmatch(r"\*[0-9]", mark) else mark


def _split_footnotes(text: str) -> tuple[tuple[str, str], ...]:
    """A line may go on with the next mark: '1) Cast iron 2) At 1 m'."""
    footnotes: list[tuple[str, str]] = []
    while match := _EXPLAINED.fullmatch(text):
        mark, words = _name_mark(match[1]), match[2]
        following = str(int(mark) + 1) if mark.isdecimal() else chr(ord(mark) + 1) if mark.isalpha() else mark + mark[0]
        head, gap, tail = words.partition(f" {match[1].replace(mark, following)} ")
        if not gap or mark not in match[1] or head.count("(") != head.count(")") or not re.search(r"[^\W\d]", tail):
            return (*footnotes, (mark, words))
        footnotes.append((mark, head.rstrip(";, ")))
        text = gap[1:] + tail
    return tuple(footnotes)
