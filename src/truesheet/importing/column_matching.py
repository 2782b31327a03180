"""Tells which column of a table each column of a spreadsheet feeds."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from truesheet.errors import UsageError
from truesheet.importing.records import format_header, list_headers, parse_header
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable
from truesheet.model.import_record import UNKNOWN_HEADER, ImportRecord
from truesheet.model.table import Column, Table
from truesheet.quantities.measures import Measure
from truesheet.typeset.cells import write_notation

# A year's new prices are still recognised by their size.
_MOST_DRIFT = Decimal("0.25")

_UNITS = re.compile(r"(?: ?\[[^\[\]]+\])*(?: #[0-9]+)?$")
_NAME_IN_REMARK = re.compile(
    r"^\w+(?= has | holds )|(?<=, and )\w+(?= has none)|(?<=' in )\w+(?= is read )|(?<=\()\w+(?=\) is hidden)"
    r"|(?<= is called )\w+"
)

_Test = Callable[[SheetColumn, Column], bool]


@dataclass(frozen=True)
class ColumnMatch:
    """The columns of a file, paired with those of a table.

    `fed` has the file's column for each name, in the file's order, and `headers` its header. `recorded` is the record's
    headers under the names that the columns have now. `left` are those whose header the file no longer has.
    """

    fed: Mapping[str, SheetColumn]
    headers: Mapping[str, str]
    recorded: Mapping[str, str]
    left: Mapping[str, str]
    skipped: tuple[str, ...]
    remarks: tuple[str, ...]


def match_columns(sheet: SheetTable, table: Table, record: ImportRecord, was_imported: bool) -> ColumnMatch:
    found = {header: own for header, own in list_headers(sheet).items() if header not in record.skip}
    recorded, deleted, remarks = _follow_renamed_columns(found, sheet, table, record)
    found = {header: own for header, own in found.items() if header not in deleted}
    tests = _list_tests(recorded)
    if (
        was_imported and not record.columns
    ):  # Headers were read otherwise then, and columns may have been renamed since.
        tests += [_has_longer_label, lambda own, column: _has_like_values(own, sheet, column, table, Decimal(0))]
    names = _pair_columns(found, table, recorded, tests)
    if not record.columns:
        targets = {header: table.columns[name] for header, name in names.items()}
        deleted += [header for header, own in found.items() if _names_groups(own, sheet, table, targets.get(header))]
        # A column that the table has as its ids alone.
        deleted += [h for h, own in found.items() if h not in names and sheet.id_columns == (own.name,)]
    found = {header: own for header, own in found.items() if header not in deleted}
    taken = set(table.columns)
    for header, own in found.items():
        if header not in names:
            names[header] = next(n for n in (own.name, *(f"{own.name}_{i}" for i in range(2, 999))) if n not in taken)
            taken.add(names[header])
    fed = {names[header]: own for header, own in found.items()}
    for name, own in fed.items():
        if name in table.columns and _has_unit_in_capitals(own, unit := table.columns[name].unit.name or ""):
            label = _UNITS.sub("", own.heading.label).removesuffix(f"({unit.upper()})").strip()
            fed[name] = replace(own, heading=replace(own.heading, label=label, unit=unit))
            remarks.append(f"'{unit.upper()}' in the header of {name} is read as {unit}, which the table has")
    left = {
        name: header for name, header in recorded.items() if name not in fed and not table.columns[name].is_computed
    }
    headers = {
        names[header]: header if fed[names[header]] is own else format_header(fed[names[header]].heading)
        for header, own in found.items()
    }
    return ColumnMatch(fed, headers, recorded, left, (*record.skip, *deleted), tuple(remarks))


def find_successor(column: Column, table: Table, sheet: SheetTable, fed: Mapping[str, SheetColumn]) -> str | None:
    """Which new column has the values of one that has left, or stands in its place with values near them."""
    new = [name for name in fed if name not in table.columns]
    alike = [name for name in new if _has_like_values(fed[name], sheet, column, table, _MOST_DRIFT)]
    equal = [name for name in alike if _has_like_values(fed[name], sheet, column, table, Decimal(0))]
    in_place = [name for name in alike if _is_in_place(column.name, name, list(table.columns), list(fed))]
    return next(iter(equal or in_place), None)


def adapt_remarks(remarks: Sequence[str], fed: Mapping[str, SheetColumn]) -> list[str]:
    """The remarks on a sheet were made for a new table. Gives them with the names and units that this one has."""
    names = {own.name: name for name, own in fed.items()}
    settled = tuple(
        f"'{own.heading.unknown_unit}' in the header of column {own.letter} "
        for own in fed.values()
        if own.heading.unknown_unit and own.heading.unit
    )
    return [
        _NAME_IN_REMARK.sub(lambda name: names.get(name[0], name[0]), remark)
        for remark in remarks
        if not remark.startswith(settled)
    ]


def _list_tests(recorded: Mapping[str, str]) -> list[_Test]:
    return [
        lambda own, column: column.name in recorded and _has_same_words(own, recorded[column.name]),
        lambda own, column: column.name == own.name,
        # An export heads a column 'mass (Masse) [kg]'.
        lambda own, column: column.name == own.heading.written.partition(" (")[0],
        _has_same_label,
        _has_words_in_capitals,
    ]


def _pair_columns(
    found: Mapping[str, SheetColumn], table: Table, recorded: Mapping[str, str], tests: Sequence[_Test]
) -> dict[str, str]:
    """By the remembered header, or else by the first test that fits one column alone."""
    names: dict[str, str] = {}
    for header, own in found.items():
        # Of two columns with one header, the writer has given it to the one that is named otherwise.
        if claims := [name for name, known in recorded.items() if known == header]:
            names[header] = min(claims, key=lambda name: name == own.name)
    for is_same in tests:
        for header, own in found.items():
            free = (column for name, column in table.columns.items() if name not in names.values())
            if header not in names and len(alike := [column for column in free if is_same(own, column)]) == 1:
                names[header] = alike[0].name
    return names


def _follow_renamed_columns(
    found: Mapping[str, SheetColumn], sheet: SheetTable, table: Table, record: ImportRecord
) -> tuple[dict[str, str], list[str], list[str]]:
    """A remembered name that the table lacks was renamed or deleted. Also gives the headers of the deleted ones."""
    known = {name: header for name, header in record.columns.items() if name != "id"}
    free = {name: column for name, column in table.columns.items() if name not in known}
    lost = {name: found[header] for name, header in known.items() if name not in table.columns and header in found}
    tests: list[_Test] = [
        lambda own, column: _has_like_values(own, sheet, column, table, Decimal(0)) and _has_same_label(own, column),
        lambda own, column: _has_like_values(own, sheet, column, table, Decimal(0)),
        _has_same_label,
        lambda own, column: _has_like_values(own, sheet, column, table, _MOST_DRIFT),
    ]
    renamed: dict[str, str] = {}
    for is_same in tests:
        for name, own in lost.items():
            alike = [column for column in free.values() if name not in renamed and is_same(own, column)]
            in_place = [column for column in alike if _is_in_place(name, column.name, list(known), list(table.columns))]
            if len(alike) == 1 or in_place:
                renamed[name] = free.pop((in_place or alike)[0].name).name
    remarks = [f"the column {old} is now called {new}, so '{known[old]}' feeds that" for old, new in renamed.items()]
    for name in (name for name in lost if name not in renamed):
        for column in (column for column in free.values() if _could_hold(column, lost[name])):
            if _is_in_place(name, column.name, list(known), list(table.columns)):
                raise UsageError(
                    f"{table.location.file} has no column {name} any more, and {column.name} stands in its place with "
                    f"other values. If it is the same column, change {name} to {column.name} under 'imported'. "
                    f"If not, add skip: ['{known[name]}'] there."
                )
        remarks.append(
            f"the table no longer takes '{known[name]}'; to get it back, delete it from 'skip' under 'imported'"
        )
    for name, header in known.items():
        # A column that left the file in the year in which it was renamed is known by its label alone.
        if name not in table.columns and header not in found:
            own = SheetColumn(name, parse_header(header), (), is_number=False)
            if len(alike := [column for column in free.values() if _has_same_label(own, column)]) == 1:
                renamed[name] = free.pop(alike[0].name).name
    recorded = {
        renamed.get(name, name): header for name, header in known.items() if name in table.columns or name in renamed
    }
    return recorded, [known[name] for name in lost if name not in renamed], remarks


def _has_longer_label(own: SheetColumn, column: Column) -> bool:
    """Whether the label goes on with a unit or a footnote mark."""
    pattern = rf"{re.escape(own.heading.label)} ?(?:\\?[(\[*]|[0-9]\)|[¹²³]).*"
    return bool(own.heading.label and column.label and re.fullmatch(pattern, column.label.text, re.IGNORECASE))


def _has_same_words(own: SheetColumn, header: str) -> bool:
    return header != UNKNOWN_HEADER and _UNITS.sub("", header) == _UNITS.sub("", format_header(own.heading))


def _has_words_in_capitals(own: SheetColumn, column: Column) -> bool:
    """In a symbol, case counts: D is not d."""
    words = _UNITS.sub("", own.heading.label).removesuffix(f" ({own.heading.unknown_unit})")
    return len(words) > 2 and words in (column.name.upper(), column.label.text.upper() if column.label else None)


def _has_unit_in_capitals(own: SheetColumn, unit: str) -> bool:
    heading = own.heading
    is_in_capitals = heading.written.isupper() and heading.unknown_unit == unit.upper() != unit
    return own.is_number and not heading.unit and is_in_capitals


def _has_same_label(own: SheetColumn, column: Column) -> bool:
    heading, label = own.heading, column.label.text.casefold() if column.label else None
    if heading.label in (column.name, column.symbol) or label == heading.label.replace("_", " ").casefold():
        return True
    return bool(heading.symbol) and (label, column.symbol or column.name) == (heading.words.casefold(), heading.symbol)


def _could_hold(column: Column, own: SheetColumn) -> bool:
    is_same_unit = not own.is_number or column.unit.name == own.heading.unit
    return not column.is_computed and (column.kind == "number") == own.is_number and is_same_unit


def _is_in_place(old: str, new: str, recorded: Sequence[str], present: Sequence[str]) -> bool:
    """Whether both follow the same columns."""
    return set(recorded[: recorded.index(old)]) & set(present) == set(present[: present.index(new)]) & set(recorded)


def _has_like_values(own: SheetColumn, sheet: SheetTable, column: Column, table: Table, drift: Decimal) -> bool:
    """Whether at least half of the values are equal, or with `drift` near enough and in the same unit."""
    if column.is_computed or (drift and not _could_hold(column, own)):
        return False
    pairs = zip(sheet.ids.values, own.values, strict=True)
    cells = [(value.text, row.cells[column.name].content) for id_, value in pairs if (row := table.rows.get(id_.text))]
    hits = [
        text == write_notation(content, column) or (isinstance(content, Measure) and _is_near(text, content, drift))
        for text, content in cells
        if text not in ("", "n/a")
    ]
    return any(hits) and 2 * sum(hits) >= len(hits)


def _is_near(text: str, measure: Measure, drift: Decimal) -> bool:
    try:
        number = Decimal(str(measure.number))
        return abs(Decimal(text) - number) <= drift * abs(number)
    except ArithmeticError:
        return False


def _names_groups(own: SheetColumn, sheet: SheetTable, table: Table, target: Column | None) -> bool:
    """A column that only repeats the ids of the table's groups has nothing to add to it."""
    if own.is_number or any(value.is_kept for value in own.values):
        return False
    if (target and target.kind != "number") or table.groups[0].id is None:
        return False
    pairs = [(table.rows.get(id_.text), value.text) for id_, value in zip(sheet.ids.values, own.values, strict=True)]
    return any(row for row, _ in pairs) and all(row.group == name for row, name in pairs if row)
