"""Decides what each column holds, and reads its cells."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from truesheet.errors import refusal
from truesheet.importing.spreadsheet import typed_numbers
from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, Value
from truesheet.importing.spreadsheet.typed_numbers import Sign
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import standard_units

_MARKED = re.compile(r"(.*?[0-9]) ?(\*+|†|[¹²³]⁾|(?<= )\(?[0-9a-z]\))")
_CODE_HEADER = re.compile(
    r"\b(?:art(?:ikel|icle)?|part|order|bestell|item)[ ._-]*(?:n[or]\b|number|nummer)|\b(?:ean|gtin|sku)\b"
)
_SIGN_NAMES = {".": "point", ",": "comma"}
# A thousands mark that makes a number so many times larger than the rest of its column is in doubt.
_TOO_LARGE = 100


@dataclass(frozen=True)
class NumberConventions:
    """What the whole file tells of its numbers. `marks` are the footnote marks that it explains."""

    chosen: Sign | None
    proven: Collection[Sign]
    separator: str | None
    marks: Collection[str]


def holds_numbers(heading: Heading, entries: Sequence[GridCell], marks: Collection[str]) -> bool:
    texts = [
        _unmarked(entry.text, marks)[0] for entry in entries if entry.text and not typed_numbers.is_absent(entry.text)
    ]
    numbers = [text for text in texts if typed_numbers.is_quantity(text)]
    if not texts:
        return heading.unit is not None
    if not heading.unit:
        # One leading zero shows a column of codes, and 10-24 is a thread as often as a range.
        is_code = any(re.fullmatch(r"0[0-9]+|[0-9]{13,}", text) for text in texts)
        is_code = is_code or bool(_CODE_HEADER.search(heading.label.lower()))
        if is_code or all(re.fullmatch(r"[0-9]+-[0-9]+", text) for text in numbers):
            return False
        if len({_dimension(unit) for text in numbers if (unit := typed_numbers.split_unit(text)[1])}) > 1:
            return False
    return len(numbers) >= (0.5 if heading.unit else 0.7) * len(texts)


def find_proven_signs(entries: Sequence[GridCell]) -> set[Sign]:
    """A workbook's own numbers say nothing of how its text is typed."""
    return typed_numbers.decimal_signs(
        {e.text for e in entries if e.kind == "text" and typed_numbers.is_quantity(e.text)}
    )


def read_text_column(name: str, heading: Heading, entries: Sequence[GridCell]) -> SheetColumn:
    if heading.unit:
        heading = Heading(heading.written, heading.written, None, heading.under)
    return SheetColumn(name, heading, [Value(entry.text, entry.text, entry.location) for entry in entries], False)


def read_number_column(
    name: str, heading: Heading, entries: Sequence[GridCell], habits: NumberConventions, remarks: list[str]
) -> SheetColumn:
    if date := next((entry for entry in entries if entry.kind == "date"), None):
        advice = "The spreadsheet program made it of a number. Format the cell as a number, and type it again."
        raise refusal(date.location, f"{name} holds numbers, but this cell is the date {date.text}. {advice}")
    sign = _decimal_sign(name, entries, habits, remarks)
    units = Counter(
        unit for e in entries if typed_numbers.is_quantity(e.text) and (unit := typed_numbers.split_unit(e.text)[1])
    )
    if units and not heading.unit:
        unit = units.most_common(1)[0][0]
        is_money = unit in typed_numbers.CURRENCIES
        heading = replace(heading, label=f"{heading.label} ({unit})") if is_money else replace(heading, unit=unit)
    currency = next((unit for unit, _ in units.most_common() if unit in typed_numbers.CURRENCIES), None)
    values = [_value(entry, sign, heading.unit or currency, habits.marks) for entry in entries]
    if words := [value for value in values if value.is_words]:
        more = f", and {len(words) - 1} more" if len(words) > 1 else ""
        remarks.append(f"{name} holds numbers, but '{words[0].written}' in line {words[0].location.line} is text{more}")
    typed = find_proven_signs(entries)
    return SheetColumn(name, heading, values, True, typed.pop() if len(typed) == 1 else sign)


def _dimension(unit: str) -> object:
    return unit if unit in typed_numbers.CURRENCIES else standard_units().parse(unit).dimension


def _unmarked(text: str, marks: Collection[str]) -> tuple[str, str | None]:
    match = _MARKED.fullmatch(text) if marks else None
    return (match[1], match[2]) if match and match[2] in marks else (text, None)


def _decimal_sign(name: str, entries: Sequence[GridCell], habits: NumberConventions, remarks: list[str]) -> Sign:
    """For numbers such as 1,250. The option decides, or else the column, or else the file."""
    texts = [entry for entry in entries if entry.kind == "text" and typed_numbers.is_quantity(entry.text)]
    open_ = [entry for entry in texts if typed_numbers.find_ambiguous_mark(entry.text)]
    signs = find_proven_signs(entries) or set(habits.proven)
    if habits.chosen or not open_:
        return habits.chosen or (signs.pop() if len(signs) == 1 else ".")
    marks = {typed_numbers.find_ambiguous_mark(entry.text) for entry in open_}
    # Where commas separate the cells, no spreadsheet program groups thousands with a point.
    if habits.separator == "," and marks == {"."} and "," not in find_proven_signs(entries):
        return "."
    if len(signs) == 1:
        sign = signs.pop()
        grouped = next((entry for entry in open_ if typed_numbers.find_ambiguous_mark(entry.text) != sign), None)
        if grouped is None:
            return sign
        if not _dwarfs(
            grouped, [e for e in entries if not typed_numbers.find_ambiguous_mark(e.text) or e.kind != "text"], sign
        ):
            value = typed_numbers.rewritten(typed_numbers.split_unit(grouped.text)[0], sign)
            remarks.append(
                f"'{grouped.text}' in {name} is read as {value}, as other numbers have a decimal {_SIGN_NAMES[sign]}; "
                "--decimal says otherwise"
            )
            return sign
        open_ = [grouped]
    bare = typed_numbers.split_unit(open_[0].text)[0]
    raise refusal(
        open_[0].location,
        f"'{open_[0].text}' in {name} is ambiguous. With --decimal comma it is {typed_numbers.rewritten(bare, ',')}, "
        f"and with --decimal point it is {typed_numbers.rewritten(bare, '.')}.",
    )


def _dwarfs(grouped: GridCell, others: Sequence[GridCell], sign: Sign) -> bool:
    def size(entry: GridCell) -> float:
        digits = re.search(
            r"[0-9]+(?:\.[0-9]+)?", typed_numbers.rewritten(typed_numbers.split_unit(entry.text)[0], sign) or ""
        )
        return float(digits[0]) if digits else 0

    return size(grouped) > _TOO_LARGE * max(map(size, others), default=0) > 0


def _value(entry: GridCell, sign: Sign, unit: str | None, marks: Collection[str]) -> Value:
    written, place = entry.text, entry.location
    if not written or typed_numbers.is_absent(written):
        absent = "on request" if written.lower() in typed_numbers.ON_REQUEST else "n/a"
        return Value(absent if written else "", written, place)
    bare, mark = _unmarked(written, marks)
    bare, own = typed_numbers.split_unit(bare)
    text = typed_numbers.rewritten(bare, "." if entry.kind == "number" else sign)
    if text is not None and own and own != unit:
        try:
            units = standard_units()
            text = str(parse_measure(f"{text} {own}", units.parse(unit or "1"), units))
        except QuantityError:
            text = None
    return (
        Value(written, written, place, is_words=True)
        if text is None
        else Value(text, written, place, marks=(mark,) if mark else ())
    )
