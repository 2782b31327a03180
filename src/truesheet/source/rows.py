"""Reads the groups and rows of a table."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import lru_cache

from truesheet.finding_codes.sources import SOURCE_DUPLICATE_KEY, SOURCE_NAME, SOURCE_UNKNOWN_KEY, SOURCE_VALUE
from truesheet.finding_codes.tables import TABLE_CELL, TABLE_EMPTY, TABLE_MISSING_CELL
from truesheet.findings import Collector, Finding, Location
from truesheet.hints import find_nearest, format_list, shorten, suggest_name
from truesheet.model.table import Absent, Cell, Column, Group, Row
from truesheet.model.text import Snippet
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import nodes, schema
from truesheet.source.cells import make_text_reader, read_cell
from truesheet.source.columns import Notes
from truesheet.source.fields import Fields
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

GROUP = Schema(
    "a group",
    {
        "label": schema.wording("Its heading, which is translated."),
        "shared": schema.named("Cells that all its rows have, unless a row has its own."),
        "rows": schema.named("The rows, each under its id.", required=True),
    },
)
# A fault in all of so many rows is taken for one of their column.
_FEWEST_ALIKE = 3
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_find_nearest = lru_cache(maxsize=256)(find_nearest)


class RowReader:
    """A reader of one table's groups and rows.

    What is wrong with a column shows in every row. So such findings wait for `report_columns`.
    """

    def __init__(self, columns: Mapping[str, Column], units: UnitSystem, notes: Notes, findings: Collector) -> None:
        self.columns, self.units, self.notes, self.findings = columns, units, notes, findings
        self.written = [name for name, column in columns.items() if not column.is_computed]
        self.is_whole = True
        self._ids: dict[str, Location] = {}
        self._readers = {name: make_text_reader(columns[name], units) for name in self.written}
        # The columns with a cell that was read, and by column the findings for words in place of numbers.
        self._has_cells: set[str] = set()
        self._words: dict[str, list[Finding]] = defaultdict(list)
        # By unknown key, with the column that it probably means.
        self._unknown: dict[tuple[str, str | None], list[Finding]] = defaultdict(list)
        self._incomplete: list[tuple[Snippet, list[str], Collector]] = []

    def read_group(self, name: Snippet, node: Node) -> Group:
        findings = self.findings.about(group=name.text)
        fields = Fields(node, GROUP, findings, name.location)
        self.is_whole &= "rows" not in fields.lost
        shared = self._read_sound_cells(fields.node("shared"), {}, 0)
        if shared is None:
            shared = self._read_cells(fields.entries("shared"), None, findings)
        if "shared" in fields.lost:
            shared = dict.fromkeys(self.written, Cell(Absent.FAULTY, name.location))
        if "rows" in fields and not fields.entries("rows"):
            findings.add(TABLE_EMPTY, f"the group {name.text} has no rows", name.location, "Add one, or remove it.")
        rows = self.read_rows(fields.entries("rows"), name.text, shared)
        return Group(name.text, name.location, rows, fields.wording("label"), shared)

    def read_rows(
        self, entries: list[tuple[Snippet, Node]], group: str | None, shared: dict[str, Cell]
    ) -> tuple[Row, ...]:
        rows = []
        for id_, node in entries:
            cells = self._read_sound_cells(node, shared, len(self.written))
            if cells is not None and id_.text.strip() and id_.text not in self._ids:
                self._ids[id_.text] = id_.location
            else:
                cells = self._read_careful_cells(id_, node, shared, self.findings.about(group=group, row=id_.text))
            if cells is not None:
                rows.append(Row(id_.text, id_.location, group, cells))
        return tuple(rows)

    def _read_sound_cells(self, node: Node | None, shared: dict[str, Cell], needed: int) -> dict[str, Cell] | None:
        """The quick way, for plain cells, of which so many are `needed`. None if there may be something to report."""
        if not isinstance(node, nodes.Mapping):
            return None
        cells, readers = shared.copy(), self._readers
        for name, value in node.values.items():
            if type(value) is not Snippet or name not in readers:
                return None
            try:
                cells[name] = tuple.__new__(Cell, (readers[name](value), value.location, None, None))
            except QuantityError:
                return None
        if len(cells) < needed:
            return None
        self._has_cells.update(node.values)
        return cells

    def _read_careful_cells(
        self, id_: Snippet, node: Node, shared: dict[str, Cell], findings: Collector
    ) -> dict[str, Cell] | None:
        if not self._is_new(id_, findings):
            return None
        if isinstance(node, nodes.Mapping) or nodes.is_empty(node):
            own = node.entries() if isinstance(node, nodes.Mapping) else []
            cells = shared | self._read_cells(own, shared, findings)
        else:
            message = f"a row is written as 'column: value' pairs, but this is {nodes.describe_kind(node)}"
            example = ", ".join(f"{name}: …" for name in self.written[:3])
            advice = f"Write it like {id_.text}: {{{example}}}."
            if id_.text in ("datasheets", "designation", "sheet", "figure", "title"):
                advice = f"If '{id_.text}' is meant for the whole table, remove the indent of this line."
            findings.add(SOURCE_VALUE, message, node.location, advice)
            cells = dict.fromkeys(self.written, Cell(Absent.FAULTY, id_.location)) | shared
        if len(cells) < len(self.written):
            self._complete(cells, id_, findings)
        return cells

    def _is_new(self, id_: Snippet, findings: Collector) -> bool:
        if not id_.text.strip():
            findings.add(SOURCE_NAME, "this row has no id", id_.location, "Write its id before the colon.")
            return False
        if id_.text in self._ids:
            advice = f"It also stands in line {self._ids[id_.text].line}. An id names one row of the table."
            findings.add(SOURCE_DUPLICATE_KEY, f"the row '{id_.text}' is given twice", id_.location, advice)
            return False
        self._ids[id_.text] = id_.location
        return True

    def _read_cells(
        self, entries: list[tuple[Snippet, Node]], shared: Mapping[str, Cell] | None, findings: Collector
    ) -> dict[str, Cell]:
        """`shared` is None for the shared cells themselves."""
        cells: dict[str, Cell] = {}
        for name, node in entries:
            column = self.columns.get(name.text)
            if column is None:
                if meant := self._report_unknown_column(name, entries, shared, findings):
                    cells[meant] = Cell(Absent.FAULTY, name.location)
            elif column.is_computed:
                message = f"{name.text} is computed, so no cell is written for it"
                advice = "Remove this cell. To keep it and have it checked, turn the formula into an 'expect' rule."
                findings.add(TABLE_CELL, message, name.location, advice, field=name.text)
            else:
                try:
                    cells[name.text] = read_cell(node, column, self.units, self.notes, findings)
                    self._has_cells.add(name.text)
                except QuantityError as error:
                    self._refuse(node, column, error, findings)
                    cells[name.text] = Cell(Absent.FAULTY, node.location)
        return cells

    def _refuse(self, node: Node, column: Column, error: QuantityError, findings: Collector) -> None:
        found, own = node.text if isinstance(node, Snippet) else None, findings.apart()
        if not isinstance(error, LostUnit):
            own.add(TABLE_CELL, error.message, node.location, error.help, field=column.name, found=found)
        is_words = column.kind == "number" and found and any(char.isalpha() for char in found)
        (self._words[column.name] if is_words and not column.unit.factors else findings.findings).extend(own.findings)

    def _report_unknown_column(
        self, name: Snippet, entries: list[tuple[Snippet, Node]], shared: Mapping[str, Cell] | None, findings: Collector
    ) -> str | None:
        """Gives the column that was probably meant."""
        given = {key.text for key, _ in entries}
        unused = tuple(column for column in self.written if column not in given)
        needed = [c for c in unused if shared is not None and c not in shared and not self.columns[c].optional]
        meant = _find_nearest(name.text, unused) or (needed[0] if len(needed) == 1 else None)
        earlier, own = self._unknown[name.text, meant], findings.apart()
        if meant or not earlier:
            advice = f"Did you mean '{meant}'?" if meant else f"Add it to 'columns'. {suggest_name('', self.columns)}"
            message = f"the table has no column '{name.text}'"
            own.add(SOURCE_UNKNOWN_KEY, message, name.location, advice, field=name.text)
            earlier += own.findings
        return meant

    def _complete(self, cells: dict[str, Cell], id_: Snippet, findings: Collector) -> None:
        absent = [self.columns[name] for name in self.written if name not in cells]
        for column in absent:
            cells[column.name] = Cell(Absent.BLANK if column.optional else Absent.FAULTY, id_.location)
        if needed := [column.name for column in absent if not column.optional and column.kind != "broken"]:
            self._incomplete.append((id_, needed, findings))

    def report_alike_ids(self) -> None:
        unusual = (id_ for id_ in self._ids if not id_.isascii() or "  " in id_ or id_ != id_.strip())
        first: dict[str, str] = {}
        for id_ in unusual:
            seen = " ".join(_INVISIBLE.sub("", id_).split())
            if (other := seen if seen in self._ids else first.setdefault(seen, id_)) != id_:
                message = f"the id '{id_}' looks like that in line {self._ids[other].line}"
                advice = "They differ only in spaces or other unseen characters. Remove or rename one of the two."
                self.findings.warn(SOURCE_DUPLICATE_KEY, message, self._ids[id_], advice, row=id_)

    def report_columns(self) -> None:
        for (_, meant), found in self._unknown.items():
            self.findings.findings += found if meant in self._has_cells else found[:1]
        for name, found in self._words.items():
            if len(found) < _FEWEST_ALIKE or name in self._has_cells:
                self.findings.findings += found
                continue
            message = f"{name} is a column of numbers, but holds only text, such as '{shorten(found[0].found or '')}'"
            advice = "Give it 'type: text', or the 'unit' of its numbers."
            self.findings.add(TABLE_CELL, message, self.columns[name].location, advice, field=name)
        lacking = Counter(name for _, needed, _ in self._incomplete for name in needed)
        nowhere = [name for name, rows in lacking.items() if rows == len(self._ids) >= _FEWEST_ALIKE]
        for name in nowhere:
            message, advice = f"no row has a value for {name}", "Add its cells or a 'formula', or remove the column."
            self.findings.add(TABLE_MISSING_CELL, message, self.columns[name].location, advice, field=name)
        for id_, needed, findings in self._incomplete:
            if names := [name for name in needed if name not in nowhere]:
                advice = "Add it, write n/a if it does not apply, or give the column 'optional: true'."
                message = f"{id_.text} has no value for {format_list(names)}"
                findings.add(TABLE_MISSING_CELL, message, id_.location, advice, field=names[0])
