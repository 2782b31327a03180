"""Reads what a header says of its column: words, a symbol, a unit, and the headings above it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from truesheet.importing.spreadsheet.header_units import (
    NO_UNIT,
    find_unknown_unit,
    read_lone_unit,
    read_unit,
    split_header,
)
from truesheet.importing.spreadsheet.rows import GridRow
from truesheet.importing.spreadsheet.typed_numbers import find_dimension, is_unit

_INDEX = "max|min|nom|zul|eff|ges|tot|dyn|stat"
_LETTER = r"[^\W\d_]"
# A letter with an index, as in L, d1, C0, F_max or M2max; a pair such as Da; a ratio; or a limit.
_SYMBOL = re.compile(
    rf"{_LETTER}{{1,2}}[0-9]{{0,2}}(?:_[^\W_]{{1,4}})?|[A-Za-z][0-9]{{0,2}}(?:{_INDEX})|{_LETTER}[0-9]{{1,2}}{_LETTER}"
    rf"|{_LETTER}\w?/{_LETTER}\w?|(?:cos|sin|tan) ?(?:[α-ωϕ]|phi)|(?:min|max|typ|nom)\.?"
)
_LAST_SYMBOL = re.compile(rf"(.*{_LETTER}{{3}}\.?),? \(?({_LETTER}\w{{0,5}})\)?")
# By unit, the letters that usually stand for the quantity. In 'Leistung PN', they tell a symbol from an abbreviation.
_USUAL_LETTERS = {"W": "P", "Nm": "MT", "A": "I", "V": "UV", "N": "FC", "1/min": "n", "kg*m^2": "J", "dB(A)": "L"}
_HYPHENATED = re.compile(r"(?<=[a-zäöüß])- (?!(?:und|oder|bzw|and|or|to|u|e|o)\b)(?=[a-zäöü])")


@dataclass(frozen=True)
class Heading:
    """The header of one column. `written` is as it stands, and `label` the same without unit and marks.

    It is printed as `words` and `symbol`, of which either may be empty. `under` are the headings above it, and
    `caption` has the words that stand over a symbol in a row of their own. An `unknown_unit` is none of the list, and
    a `doubtful_unit` may not be meant for the cells; both stay in the header's text. `is_pure` is for [-].
    """

    written: str
    label: str
    unit: str | None = None
    under: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    caption: str = ""
    unknown_unit: str | None = None
    doubtful_unit: str | None = None
    is_pure: bool = False

    @property
    def symbol(self) -> str:
        return _split_symbol(self.label, self.unit)[1]

    @property
    def words(self) -> str:
        words = self.caption or _split_symbol(self.label, self.unit)[0].replace("_", " ").strip()
        first = words.partition(" ")[0]
        is_word = first.islower() and re.match("[a-zà-ü]{3}", first) and not read_lone_unit(words)
        return words[0].upper() + words[1:] if is_word else words


def is_symbol(text: str) -> bool:
    return bool(_SYMBOL.fullmatch(text))


def read_heading(texts: Sequence[str], unit_text: str = "", is_alone: bool = False) -> Heading:
    """`texts` is one column of the header's rows, top first, and `unit_text` its cell in a row of units.

    `is_alone` says that the last heading but one stands over no other column.
    """
    stack = [_HYPHENATED.sub("", text) for text in dict.fromkeys(texts) if text]
    if not stack:
        return Heading("", "", read_unit(unit_text))
    parts = [split_header(text) for text in stack]
    if len(stack) > 1 and len(stack[-1]) > 1 and stack[-1] != "min" and not unit_text and read_unit(stack[-1]):
        # A unit in a row that is otherwise one of names.
        is_sure = (is_alone and not _SYMBOL.fullmatch(stack[-1])) or split_header(" ".join(stack[-2:]))[1]
        parts[-1] = ("", read_unit(stack[-1])) if is_sure and not parts[-2][1] else parts[-1]
    if _is_scale(stack, parts) and not unit_text:
        return Heading(stack[-1], stack[-1], None, tuple(stack[:-1]), doubtful_unit=parts[-2][1])
    unit = read_unit(unit_text) or next((unit for _, unit in reversed(parts) if unit), None)
    *under, label = [label for label, _ in parts if label] or [""]
    if not (unit_text or parts[-1][1]):
        unit = read_lone_unit(label) or unit
    caption = ""
    if is_alone and under and parts[-1][0]:
        if under[-1].endswith("-") and label[0].islower():
            label = under.pop()[:-1] + label
        elif _SYMBOL.fullmatch(label) and not _SYMBOL.fullmatch(under[-1]):
            caption = under.pop()
        elif label[0].islower():
            label = f"{under.pop()} {label}"
    unknown = None if parts[-1][1] else find_unknown_unit(stack[-1])
    if unit_text and not read_unit(unit_text) and unit_text not in NO_UNIT:
        unknown = unit_text[1:-1] if unit_text[0] + unit_text[-1] in ("[]", "()") else unit_text
        caption, label = (f"{caption} ({unknown})", label) if caption else ("", f"{label} ({unknown})")
    elif unknown and "[" in stack[-1] and not unit_text:  # The unit of a heading above is not meant.
        unit = None
    elif not unit and not unknown:
        unknown = next(filter(None, (find_unknown_unit(text) for text in stack if "[" in text)), None)
    written = stack[-1] if parts[-1][0] else " ".join(stack[-2:])
    is_pure = unit_text in NO_UNIT or stack[-1].endswith(("[-]", "[–]", "(-)"))
    unit = None if is_pure and not parts[-1][1] else unit  # Nor has it that of a heading above.
    return Heading(
        written, label, unit, tuple(under), caption=caption, unknown_unit=None if unit else unknown, is_pure=is_pure
    )


def read_headings(header: Sequence[GridRow], units: GridRow | None, width: int, notes: Sequence[str]) -> list[Heading]:
    """One for each column. `notes` are the lines around the table, which may give units."""
    rows = _spread(header)
    headings = []
    for at in range(width):
        texts = [row[at] for row in rows]
        upper = list(dict.fromkeys(filter(None, texts)))[-2:-1]
        row = rows[texts.index(upper[0])] if upper else []
        is_alone = bool(upper) and row[max(at - 1, 0) : at + 2].count(upper[0]) == 1
        unit_text = units[at].text if units else ""
        if not any(texts) and not read_unit(unit_text):  # A header that stands in the row of units.
            texts, unit_text = [unit_text], ""
        heading = read_heading(texts, unit_text, is_alone)
        owners = [own[at] for own in (*header, *([units] if units else []))]
        owners += [
            header[level][own.index(own[at])] for level, own in enumerate(rows) if own[at] and not owners[level].text
        ]
        marks = tuple(dict.fromkeys(mark for cell in owners for mark in cell.marks))
        headings.append(_add_unit_from_notes(replace(heading, marks=marks), notes))
    return _add_inches(headings)


def _is_scale(stack: Sequence[str], parts: Sequence[tuple[str, str | None]]) -> bool:
    """Under 'Load [kg]', the headers 10, 20 and 30 may be the loads, and the cells something else."""
    is_number = len(stack) > 1 and re.fullmatch(r"[0-9][0-9., ]*", stack[-1])
    return bool(is_number and parts[-2][1] and stack[-2].startswith(parts[-2][0]))


def _spread(header: Sequence[GridRow]) -> list[list[str]]:
    """In a text file, a heading over several columns stands only over the first of them."""
    rows = [[cell.text for cell in row] for row in header]
    if rows:
        rows[0][0] = re.sub(r"^# ?(?=.)", "", rows[0][0])
    for level, row in enumerate(rows[:-1]):
        is_merged = any(cell.is_copy for cell in header[level])
        is_named = [any(lower[at] for lower in rows[level + 1 :]) for at in range(len(row))]
        is_corner = row[0] and not any(split_header(lower[0])[1] for lower in rows[level + 1 :])
        for at in range(2 if is_corner else 1, 0 if is_merged else len(row)):
            is_inside = all(upper[at] == upper[at - 1] for upper in rows[:level])
            if not row[at] and is_inside and is_named[at] and is_named[at - 1] and not row[at - 1].endswith("-"):
                row[at] = row[at - 1]
    return rows


def _add_unit_from_notes(heading: Heading, notes: Sequence[str]) -> Heading:
    """As in 'Units: wall [mm], flow [kg/s]', where flow stands for flow_min too."""
    for name, unit in re.findall(r"(\w+) ?\[([^\[\]]+)\]", " ".join(notes)):
        if not heading.unit and re.fullmatch(rf"{re.escape(name)}(?:_\w+)?", heading.label):
            return replace(heading, unit=read_unit(unit))
    return heading


def _add_inches(headings: Sequence[Heading]) -> list[Heading]:
    """d_in is in inches only where nothing ends in _out, and other headers end in a unit too."""
    ending = sum(heading.written.endswith(("_in", "_mm")) for heading in headings)
    if ending < 2 or any(heading.label.lower().endswith(("_out", "_ex", "_ext")) for heading in headings):
        return list(headings)
    return [
        replace(old, label=old.label[:-3], unit="in") if old.label.endswith("_in") and not old.unit else old
        for old in headings
    ]


def _split_symbol(label: str, unit: str | None) -> tuple[str, str]:
    """'Leistung PN' in kW gives 'Leistung' and 'P_N'."""
    if _SYMBOL.fullmatch(label):
        return "", _lower_index(label)
    if (match := _LAST_SYMBOL.fullmatch(label)) and label.count("(") == label.count(")"):
        words, last = match.groups()
        usual = (letters for own, letters in _USUAL_LETTERS.items() if unit and _is_alike(own, unit))
        if last[0] in "".join(usual) and re.fullmatch(r".[a-z]?[A-Z]", last):
            return words, f"{last[0]}_{last[1:]}"
        if re.fullmatch(rf".(?:[0-9]\w*|_\w+|{_INDEX})?", last) and _SYMBOL.fullmatch(last):
            return words, _lower_index(last)
    return label, ""


def _lower_index(symbol: str) -> str:
    match = re.fullmatch(rf"([A-Za-z])({_INDEX})|(?!pH|dB|[kmµ][VAWN])([a-z])([A-Z])", symbol)
    return "_".join(filter(None, match.groups())) if match else symbol


def _is_alike(unit: str, other: str) -> bool:
    return is_unit(unit) and is_unit(other) and find_dimension(unit) == find_dimension(other)
