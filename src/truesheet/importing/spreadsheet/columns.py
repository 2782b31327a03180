"""Reads the cells of a column, as text or as numbers in one unit."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from truesheet.errors import make_refusal
from truesheet.hints import format_count, format_list, shorten
from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.header_units import is_unit_letter, read_lone_unit
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, Value
from truesheet.importing.spreadsheet.typed_numbers import (
    ON_REQUEST,
    Sign,
    find_ambiguous_mark,
    find_decimal_signs,
    is_absent,
    is_accounting_zero,
    is_fraction,
    is_plain,
    is_quantity,
    rewrite_number,
    split_unit,
)
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import load_standard_units

_SIGN_NAMES = {".": "point", ",": "comma"}
# A thousands mark that makes a number so many times larger than the rest of its column is in doubt.
_TOO_LARGE = 100
_SUFFIXED = re.compile(r"([0-9][0-9.,]*)([A-Za-z]|(?![xXeEM])[A-Za-z]{1,2}[0-9]{1,2})")
_DIAMETER_SIGNS = tuple("Øø⌀∅")
_DIAMETER_HEADER = re.compile(r"(?i)[ø⌀∅]|diam|durchmesser|\bbore\b|bohrung|shaft|welle|albero|(?:^| )d_?[0-9aei]?$")
_RANGE_HEADER = re.compile(r"(?i)temp|range|bereich|campo|intervallo|min.{0,3}/ ?max")
_TOLERANCE_HEADER = re.compile(r"(?i)\btol|toleran|accuracy|deviation|error|genauigkeit|abweichung|abmaß|precisione")


@dataclass(frozen=True)
class NumberConventions:
    """The evidence for a table's decimal sign: the one `chosen` by option, and those that numbers prove.

    With `keeps_strays`, the few cells of a column that have the other sign are kept as words, for the audit to report.
    """

    chosen: Sign | None
    proven: Collection[Sign]
    separator: str | None
    keeps_strays: bool = False


def find_proven_signs(cells: Sequence[GridCell]) -> set[Sign]:
    """A workbook's own numbers say nothing of how its text is typed."""
    return find_decimal_signs({cell.text for cell in cells if cell.kind == "text" and is_quantity(cell.text)})


def find_diameters(heading: Heading, cells: Sequence[GridCell]) -> list[str]:
    """The texts such as Ø24 k6, unless the sign tells them from other numbers of the column."""
    signed = [cell.text for cell in cells if cell.text.startswith(_DIAMETER_SIGNS)]
    if not signed or _DIAMETER_HEADER.search(heading.label):
        return signed
    return signed if heading.unit and not any(is_quantity(cell.text) for cell in cells) else []


def drop_diameter_signs(cells: Sequence[GridCell], diameters: Collection[str]) -> Sequence[GridCell]:
    bare = {text: text[1:].lstrip() for text in diameters}
    numbers = {text: own for text, own in bare.items() if is_quantity(own) or _SUFFIXED.fullmatch(own)}
    return [cell._replace(text=numbers[cell.text]) if cell.text in numbers else cell for cell in cells]


def separate_suffixes(heading: Heading, cells: Sequence[GridCell]) -> Sequence[GridCell]:
    """16A and 19j6 are codes, unless the header makes them a current and a fit. Then they get their space."""

    def separate(cell: GridCell) -> GridCell:
        match = _SUFFIXED.fullmatch(cell.text)
        if not match:
            return cell
        is_fit = heading.unit == "mm" and len(match[2]) > 1 and is_quantity(f"{match[1]} {match[2]}")
        is_unit = match[2] == heading.unit or is_unit_letter(heading.label, match[2])
        return cell._replace(text=f"{match[1]} {match[2]}") if is_fit or is_unit else cell

    return [separate(cell) for cell in cells]


def read_text_column(name: str, heading: Heading, cells: Sequence[GridCell]) -> SheetColumn:
    """Text has no unit, so one that its header gives stays in the label."""
    if heading.unit:
        is_own = heading.written != heading.label and heading.written.startswith(heading.label)
        is_number = any(is_quantity(cell.text) or re.match(r"[-+]?[0-9][0-9.,]*\b", cell.text) for cell in cells)
        is_own = is_own or bool(read_lone_unit(heading.written))
        label = heading.written if is_own else f"{heading.label} [{heading.unit}]" if is_number else heading.label
        heading = replace(heading, label=label, unit=None)
    values = [Value(cell.text, cell.text, cell.location, marks=cell.marks) for cell in cells]
    return SheetColumn(name, heading, values, False)


def read_number_column(
    name: str, heading: Heading, cells: Sequence[GridCell], conventions: NumberConventions, remarks: list[str]
) -> SheetColumn:
    if date := next((cell for cell in cells if cell.kind == "date"), None):
        advice = "The spreadsheet program made it of a number. Format the cell as a number, and type it again."
        raise make_refusal(date.location, f"{name} holds numbers, but this cell is the date {date.text}. {advice}")
    strays = _find_strays(cells, conventions) if conventions.keeps_strays else set()
    regular = [cell for cell in cells if cell not in strays] if strays else cells
    typed = find_proven_signs(regular)
    sign = _choose_sign(name, regular, typed, conventions, remarks)
    found = Counter(unit for cell in cells if is_quantity(cell.text) and (unit := split_unit(cell.text)[1]))
    # Of the cells' own units, the commonest in which the others have an exact value.
    units = [heading.unit] if heading.unit or not found else [unit for unit, _ in found.most_common(8)]
    is_open = not heading.unit and len({load_standard_units().parse(unit).symbol for unit in found}) > 1
    readings = {unit: [_read_value(cell, sign, heading.label, unit, is_open) for cell in cells] for unit in units}
    unit = min(readings, key=lambda unit: sum(value.is_words for value in readings[unit]))
    remarks += _describe_changes(name, unit, readings[unit], is_inferred=bool(found) and not heading.unit)
    decimal = typed.pop() if len(typed) == 1 else sign
    reason = "the cells give the unit" if unit != heading.unit else ""
    places = {cell.location for cell in strays}
    values = [
        own._replace(text=own.written, is_words=True) if own.location in places else own for own in readings[unit]
    ]
    return SheetColumn(name, replace(heading, unit=unit), values, True, decimal, reason)


def _find_strays(cells: Sequence[GridCell], conventions: NumberConventions) -> set[GridCell]:
    """The rare cells with a comma among decimal points, or the reverse, unless it may well group thousands."""
    texts = [cell for cell in cells if cell.kind == "text"]
    points, commas = ([cell for cell in texts if re.fullmatch(rf"-?[0-9]+[{own}][0-9]+", cell.text)] for own in ".,")
    sign: Sign = "." if len(points) > len(commas) else ","
    usual, rare = (points, commas) if sign == "." else (commas, points)
    is_proven = sign in find_proven_signs(usual) or (sign == "." and conventions.separator == ",")
    if conventions.chosen or not is_proven or len(rare) > min(len(usual) / 3, max(3, len(usual) / 10)):
        return set()
    others = [cell for cell in cells if cell not in rare]
    return {cell for cell in rare if not find_ambiguous_mark(cell.text) or _dwarfs(cell, others, sign)}


def _describe_changes(name: str, unit: str | None, values: Sequence[Value], is_inferred: bool) -> list[str]:
    remarks = []
    if words := [value for value in values if value.is_words]:
        firsts = {value.written: value for value in reversed(words)}.values()
        first, *others = (
            f"'{shorten(value.written, 30)}' in line {value.location.line}"
            for value in sorted(firsts, key=lambda value: value.location.line)
        )
        more = f", as is {format_list(others, 5)}" * bool(others) + f" ({len(words)} cells in all)" * (
            len(words) > len(firsts)
        )
        remarks.append(f"{name} holds numbers, but {first} is text{more}; correct it, or keep all as text with --text")
    if zero := next((value for value in values if is_accounting_zero(value.written)), None):
        remarks.append(f"{name} reads '{zero.written}', as in line {zero.location.line}, as n/a; write 0 if it is zero")
    numbers = [value for value in values if not value.is_words and is_quantity(value.written)]
    if not is_inferred:  # Plain digits have then not changed.
        numbers = [value for value in numbers if not is_plain(value.written)]
    symbol = load_standard_units().parse(unit or "1").symbol
    own = [(value, split_unit(value.written)[1]) for value in numbers]
    converted = [value for value, its in own if its and load_standard_units().parse(its).symbol != symbol]
    fractions = [value for value in numbers if is_fraction(value.written)]
    bare = [value for value, its in own if is_inferred and not its and value.text.strip("0.")]
    for changed, what in ((converted, "another unit"), (fractions, "a fraction"), (bare, "no unit")):
        if changed:
            first = f"'{changed[0].written}' in line {changed[0].location.line} as {changed[0].text} {symbol}".strip()
            remarks.append(f"{name} has {what} in {format_count(len(changed), 'cell')}, and reads {first}")
    return remarks


def _choose_sign(
    name: str, cells: Sequence[GridCell], typed: Collection[Sign], conventions: NumberConventions, remarks: list[str]
) -> Sign:
    """For numbers such as 1,250. The option decides, or else the signs `typed` in the column, or else the file."""
    texts = [cell for cell in cells if cell.kind == "text" and is_quantity(cell.text)]
    open_ = [cell for cell in texts if find_ambiguous_mark(cell.text)]
    signs = set(typed or conventions.proven)
    if conventions.chosen or not open_:
        return conventions.chosen or (signs.pop() if len(signs) == 1 else ".")
    marks = {find_ambiguous_mark(cell.text) for cell in open_}
    # Where commas separate the cells, no spreadsheet program groups thousands with a point.
    if conventions.separator == "," and marks == {"."} and "," not in typed:
        return "."
    if len(signs) == 1:
        sign = signs.pop()
        grouped = next((cell for cell in open_ if find_ambiguous_mark(cell.text) != sign), None)
        if grouped is None:
            return sign
        if not _dwarfs(grouped, [e for e in cells if not find_ambiguous_mark(e.text) or e.kind != "text"], sign):
            value = rewrite_number(split_unit(grouped.text)[0], sign)
            remarks.append(
                f"'{grouped.text}' in {name} is read as {value}, as other numbers have a decimal {_SIGN_NAMES[sign]}; "
                "--decimal says otherwise"
            )
            return sign
        open_ = [grouped]
    bare = split_unit(open_[0].text)[0]
    raise make_refusal(
        open_[0].location,
        f"'{open_[0].text}' in {name} is ambiguous. With --decimal comma it is {rewrite_number(bare, ',')}, "
        f"and with --decimal point it is {rewrite_number(bare, '.')}.",
    )


def _dwarfs(grouped: GridCell, others: Sequence[GridCell], sign: Sign) -> bool:
    def measure(cell: GridCell) -> float:
        digits = re.search(r"[0-9]+(?:\.[0-9]+)?", rewrite_number(split_unit(cell.text)[0], sign) or "")
        return float(digits[0]) if digits else 0

    return measure(grouped) > _TOO_LARGE * max(map(measure, others), default=0) > 0


def _read_value(cell: GridCell, sign: Sign, label: str, unit: str | None, needs_unit: bool) -> Value:
    """With `needs_unit`, the column has several units, so that a bare number could mean any."""
    written, place, units = cell.text, cell.location, load_standard_units()
    if is_plain(written) and not needs_unit:
        plain = rewrite_number(written, "." if cell.kind == "number" else sign, False)
        return Value(plain or written, written, place, plain is None, cell.marks)
    if not written or is_absent(written):
        absent = "on request" if written.lower() in ON_REQUEST else "n/a"
        return Value(absent if written else "", written, place, marks=cell.marks)
    bare, own = split_unit(written)
    target = units.parse(unit or "1")
    is_range = "/" in bare and (target.is_temperature or bool(_RANGE_HEADER.search(label)))
    text = rewrite_number(
        bare, "." if cell.kind == "number" else sign, is_range and not _TOLERANCE_HEADER.search(label)
    )
    try:
        if text is not None and own and own != unit:
            text = str(parse_measure(f"{text} [{own}]", target, units))
        elif text is not None:
            parse_measure(text, target, units)  # A fit needs millimetres.
    except QuantityError:
        text = None
    if text is None or (needs_unit and not own):
        return Value(written, written, place, is_words=True, marks=cell.marks)
    return Value(text, written, place, marks=cell.marks)
