"""Finds the columns that a line such as 'All dimensions in mm' means."""

import re
from collections.abc import Mapping, Sequence

from truesheet.hints import format_list
from truesheet.importing.spreadsheet.found_tables import FoundTable
from truesheet.importing.spreadsheet.groups import Column
from truesheet.importing.spreadsheet.header_units import find_unit_of_dimensions, find_usual_unit, read_unit
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.typed_numbers import find_dimension, is_fraction
from truesheet.importing.spreadsheet.unit_columns import are_bare_numbers

# The letters that stand for a length more often than for anything else, and the widths across flats.
_LENGTH = re.compile(
    r"[ABDEHKLRSWXYabcdehklrstwxy][0-9₀-₉]{0,2}(?:_?(?:max|min|nom|ges|tot))?|[Dd]_?[aeikmosw]|[Llhb]_?[1-9gk]"
    r"|t_?[fw]|SW[0-9]?|AF|OD|LK|TK|PCD"
)
# Counts, ratios, angles, threads, nominal sizes, ratings, and the symbols of masses, loads and moments.
_NO_LENGTH = re.compile(
    r"[nNzZim]|[α-ωΑ-Ω].*|.*/.*|cos.*|[CM](?:0.*|_.*|[a-z]+)|M[0-9]+|min\.?|max\.?|[DP]N|[KkC][Vv]s?|KW|H[BPV]|IP|WT"
)
_DIAMETER = re.compile(r"[Øø⌀∅]")
_RATIO = re.compile(r"(?i)\b(?:per|pro|je|ratio)\b|verhältnis|rapporto")


def find_dimensions(
    found: FoundTable, numbers: Mapping[int, Column], remarks: list[str]
) -> tuple[str | None, list[int]]:
    """The line's unit, and which of the columns of `numbers` get it. Those in doubt get none, and are named."""
    unit = find_unit_of_dimensions([note.text for note in (*found.parts.above, *found.parts.below)])
    if not unit:
        return None, []
    headings = found.headings
    bare = [at for at, cells in numbers.items() if _lacks_unit(headings[at]) and are_bare_numbers(cells)]
    is_about_other = any(_gives_other_unit(note.text) for note in found.parts.above)
    lengths: list[int] = []
    for at in bare:
        if unit != "in" and any(is_fraction(cell.text) for cell in numbers[at]):
            continue
        earlier = [headings[own].symbol for own in lengths]
        if _is_named_length(headings[at]) or (not is_about_other and _is_length_symbol(headings[at], earlier)):
            lengths.append(at)
    if lengths:
        called = format_list([found.header.describe_column(at) for at in lengths], 20)
        remarks.append(f"the note on dimensions gives {unit} to {called}; write [-] after a header that has no unit")
    if others := [found.header.describe_column(at) for at in bare if at not in lengths]:
        remarks.append(
            f"the note on dimensions may not mean {format_list(others, 20)}, and gives no unit there; "
            f"write [{unit}], another unit or [-] after the header"
        )
    return unit, lengths


def _lacks_unit(heading: Heading) -> bool:
    return not (heading.unit or heading.unknown_unit or heading.is_pure)


def _gives_other_unit(line: str) -> bool:
    """A title such as 'Prices in €' says what the cells of a matrix are."""
    units = filter(None, map(read_unit, re.findall(r"(?:\bin |\[)([^\s,;\]]+)", line)))
    return not find_unit_of_dimensions([line]) and any(find_dimension(unit) != find_dimension("m") for unit in units)


def _is_named_length(heading: Heading) -> bool:
    usual = find_usual_unit(heading.words)
    return (usual == "m" or (not usual and bool(_DIAMETER.search(heading.label)))) and not _RATIO.search(heading.words)


def _is_length_symbol(heading: Heading, earlier: Sequence[str]) -> bool:
    """F and AB are lengths where a drawing's letters run on, as after E and A. `earlier` are the lengths so far."""
    symbol, above = heading.symbol, {find_usual_unit(text) for text in heading.under} - {None}
    if heading.words or not symbol or _NO_LENGTH.fullmatch(symbol):
        return False
    if above:
        return above == {"m"}
    is_next = len(symbol) == 1 and chr(ord(symbol) - 1) in earlier[-1:]
    is_derived = bool(re.fullmatch("[A-Z][A-Z1-9]", symbol)) and symbol[0] in earlier
    return bool(_LENGTH.fullmatch(symbol)) or is_next or is_derived
