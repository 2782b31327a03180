"""Decides whether a column holds numbers or text, and says why."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from truesheet.hints import shorten
from truesheet.importing.spreadsheet.grid import GridCell
from truesheet.importing.spreadsheet.header_units import find_usual_unit
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.typed_numbers import (
    Sign,
    find_decimal_signs,
    find_dimension,
    is_absent,
    is_fraction,
    is_quantity,
    split_unit,
)

_CODE_HEADER = re.compile(
    r"(?:\b(?:art(?:icle)?|part|order(?:ing)?|item|cat(?:alog(?:ue)?)?|stock|model|serial|drawing|material|mat|ident)"
    r"[ .-]*(?:n[or°]\b|number|#)|(?<!ordnungs)nummer$|[ .-]nr\.?$|(?:artikel|bestell|sach|teile|werkstoff)nr)"
    r"|\b(?:ean|gtin|sku|upc|mpn|p/n|ral|plz|taric|eclass|unspsc|hts|codice|cod|tariff|customs|barcode)(?![^\W\d])"
    r"|zolltarif|doganale|\bcode$|^code\b|^(?:artikel|article|articolo|art\.|din|iso|norm|norma|standard|version)$"
    r"|^(?:werkstoff|material[ei]?|legierung|alloy|lega|stahlsorte|(?:steel )?grade|güte|year|(?:bau)?jahr|anno)$"
    r"|festigkeitsklasse|(?:property|strength) class|classe di resistenza"
)
_THREAD_HEADER = re.compile(r"gewinde|anschlu|thread|connection|\bport\b|filett|attacc|\b(?:npt|bspp?|nps)\b")
# Of ISO 898, and the commonest steels of EN 10027-2.
_PROPERTY_CLASSES = frozenset({"3.6", "4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9"})
_STEEL = re.compile(r"1\.(?:003[78]|0503|057[07]|0718|3505|7131|7225|4(?:016|021|034|057|30[1567]|40[14]|462|5[47]1))")
_LIST = re.compile(r"[^,;]{1,20}(?:(?:, |; ?)[^,;]{1,20})+|[0-9.]+(?:,[0-9.]+){2,}|[0-9.,]+(?: ?[/|] ?[0-9.,]+)+")


class ColumnKind(NamedTuple):
    """The decision between numbers and text, with its reason."""

    is_number: bool
    reason: str


def holds_numbers(heading: Heading, cells: Sequence[GridCell]) -> bool:
    return find_kind(heading, cells).is_number


def find_kind(heading: Heading, cells: Sequence[GridCell]) -> ColumnKind:
    filled = [cell for cell in cells if cell.text and not is_absent(cell.text)]
    if not filled:
        return ColumnKind(heading.unit is not None, "it has no values")
    texts = [cell.text for cell in filled]
    numbers = [text for text in texts if is_quantity(text)]
    words = [text for text in texts if not is_quantity(text)]
    if listed := _find_list(texts, words):
        return ColumnKind(False, f"it holds lists, such as '{shorten(listed, 30)}'")
    if len(numbers) < (0.5 if heading.unit else 0.7) * len(texts):
        if all(cell.kind == "date" for cell in filled):
            return ColumnKind(False, "it holds dates")
        if reason := _explain_code(heading, filled):
            return ColumnKind(False, reason)
        share = f"{len(words)} of {len(texts)} cells are no numbers" if numbers else "no cell is a number"
        return ColumnKind(False, f"{share}, such as '{shorten(words[0], 30)}'")
    if reason := _explain_size(heading, filled) or _explain_code(heading, filled):
        return ColumnKind(False, reason)
    share = f"{len(numbers)} of {len(texts)} cells are numbers" if words else "all cells are numbers"
    return ColumnKind(True, "the header gives the unit" if heading.unit and not words else share)


def explain_foreign_sign(heading: Heading, cells: Sequence[GridCell], usual: Collection[Sign]) -> str | None:
    """Where measured values have commas, 1.4301 and 8.8 are codes. `usual` are the signs of those values."""
    if set(usual) != {","} or heading.unit or heading.unknown_unit or heading.is_pure or find_usual_unit(heading.label):
        return None
    texts = [cell.text for cell in cells if cell.text and not is_absent(cell.text)]
    is_typed = all(cell.kind == "text" for cell in cells)
    is_dotted = all(re.fullmatch(r"[0-9]+\.[0-9]+", text) for text in texts) and find_decimal_signs(texts) == {"."}
    if is_typed and is_dotted and not any(text.startswith("0.") for text in texts):
        return f"'{texts[0]}' has a point, and the numbers of this table have a comma"
    return None


def _find_list(texts: Sequence[str], words: Sequence[str]) -> str | None:
    """A cell that shows the column to be one of lists. 100,200,300 would pass as one number, and 10,20 too."""
    lists = [text for text in words if _LIST.fullmatch(text) and re.search("[0-9]", text)]
    lists = [text for text in lists if all(len(item.split()) < 3 for item in re.split("[,;]", text))]
    with_commas = [text for text in texts if "," in text]
    tight = [text for text in with_commas if _is_rising_list(text)]
    is_like_thousands = any(re.fullmatch(r"[0-9]{1,3}(?:,[0-9]{3})+", t) and not _is_rising(t) for t in with_commas)
    if tight and not is_like_thousands:
        return tight[0]
    return lists[0] if 2 * len(lists) > len(texts) else None


def _is_rising_list(text: str) -> bool:
    return bool(re.fullmatch(r"[1-9][0-9]{0,5}(?:,[1-9][0-9]{0,5}){2,}", text)) and _is_rising(text)


def _is_rising(text: str) -> bool:
    return all(low < high <= 10 * low for low, high in pairwise(map(int, text.split(","))))


def _explain_size(heading: Heading, cells: Sequence[GridCell]) -> str | None:
    """1/2" names a thread or a pipe, which measures no half inch."""
    is_thread = _THREAD_HEADER.search(heading.label.lower()) and not find_usual_unit(heading.label)
    is_thread = is_thread or (heading.label in ("G", "R", "Rp", "Rc") and not heading.unit)
    in_inches = [cell.text for cell in cells if cell.text.endswith(('"', "″"))]
    fractions = [cell.text for cell in cells if is_fraction(cell.text)]
    is_measured = heading.unit or any(
        cell.kind == "number" or re.search("[.,]", cell.text) or split_unit(cell.text)[1] for cell in cells
    )
    is_named = is_thread or not is_measured
    if fractions and (is_named or set(fractions) & set(in_inches)):
        return f"sizes such as {fractions[0]} stay as they are written"
    return f"sizes such as {in_inches[0]} stay as they are written" if is_thread and in_inches else None


def _explain_code(heading: Heading, cells: Sequence[GridCell]) -> str | None:
    if heading.unit:
        return None
    texts = [cell.text for cell in cells]
    numbers = [text for text in texts if is_quantity(text)]
    units = sorted({unit for text in numbers if (unit := split_unit(text)[1])})
    if len(set(map(find_dimension, units))) > 1:
        return f"its units measure different things: {', '.join(units[:4])}"
    if zero := next((text for text in texts if re.fullmatch("0[0-9]+", text)), None):
        return f"'{zero}' begins with a zero, as codes do"
    if units or not numbers:
        return None
    if _CODE_HEADER.search(heading.label.lower().replace("_", " ")):
        return "the header names a code"
    if heading.is_pure:
        return None
    if long := next((text for text in texts if re.fullmatch("[0-9]{13,}", text)), None):
        return f"'{long}' has as many digits as a GTIN"
    if all(re.fullmatch("[0-9]+-[0-9]+", text) for text in numbers):
        return f"'{numbers[0]}' may be a code as well as a range; a unit in the header makes it a range"
    if all(re.fullmatch(r"[0-3]\.[0-9]{3,4}", text) for text in numbers) and _are_many(_STEEL, numbers):
        return f"'{numbers[0]}' is the number of a material"
    if set(numbers) <= _PROPERTY_CLASSES and len(set(numbers) & {"8.8", "10.9", "12.9"}) > 1:
        return f"'{numbers[0]}' is a property class of bolts"
    is_measured = heading.symbol or heading.unknown_unit or find_usual_unit(heading.label)
    is_even = len(set(map(len, numbers))) == 1 and all(re.fullmatch("[0-9]{7,}", text) for text in numbers)
    if is_even and not is_measured and not all(text.endswith("000") for text in numbers):
        return f"all have {len(numbers[0])} digits and no unit, as codes do"
    return None


def _are_many(pattern: re.Pattern[str], texts: Sequence[str]) -> bool:
    return 2 * sum(bool(pattern.fullmatch(text)) for text in texts) >= len(texts)
