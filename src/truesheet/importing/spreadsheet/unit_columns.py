"""Finds the units that stand in a column of their own, beside the numbers."""

import re
from collections.abc import Collection, Sequence

from truesheet.importing.spreadsheet.groups import Column
from truesheet.importing.spreadsheet.header_units import find_usual_unit, read_unit
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.typed_numbers import find_dimension, is_absent, is_quantity, split_unit

_UNIT_HEADER = re.compile(
    r"(?i)(?:units?|uom|einheit|unità)[ _-]+(?:of )?(.+)|(.*?)s??[ _.(-]*(?:units?|uom|einheit|unità|u\.m\.)\)?"
)


def find_unit_columns(headings: Sequence[Heading], columns: Sequence[Column], free: Collection[int]) -> dict[int, int]:
    """For a column of numbers, the one that has its unit in each row, as 'weight-unit' for 'weight'."""
    found = {}
    for at, match in ((at, match) for at in free if (match := _UNIT_HEADER.fullmatch(headings[at].label))):
        bare = [own for own in free if not headings[own].unit and are_bare_numbers(columns[own])]
        units = {read_unit(cell.text) for cell in columns[at] if cell.text and not is_absent(cell.text)}
        if None in units or len(kinds := {find_dimension(unit) for unit in units if unit}) != 1:
            continue
        if subject := (match[1] or match[2]).casefold():
            owners = [
                own for own in bare if headings[own].label.casefold().removesuffix("s") == subject.removesuffix("s")
            ]
        else:  # 'Unit' beside a price is what is sold, and after several lengths it may mean one or all.
            usual = {own: find_usual_unit(headings[own].label) for own in bare}
            owners = [own for own, unit in usual.items() if unit and find_dimension(unit) in kinds]
        if len(owners) == 1 and (subject or owners == [at - 1]):
            found[owners[0]] = at
    return found


def attach_units(numbers: Column, units: Column) -> Column:
    return [
        cell._replace(text=f"{cell.text} {unit}", marks=(*cell.marks, *own.marks))
        if is_quantity(cell.text) and (unit := read_unit(own.text))
        else cell
        for cell, own in zip(numbers, units, strict=True)
    ]


def are_bare_numbers(cells: Column) -> bool:
    numbers = [cell.text for cell in cells if is_quantity(cell.text)]
    return bool(numbers) and not any(split_unit(text)[1] for text in numbers)
