"""Reads the groups and rows of a table."""

from collections.abc import Collection, Mapping

from truesheet.findings import Collector, Location
from truesheet.hints import choose_from, listed, nearest
from truesheet.model.table import Absent, Cell, Column, Group, Row
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import nodes, schema
from truesheet.source.cells import read_cell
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


class RowReader:
    def __init__(
        self, columns: Mapping[str, Column], units: UnitSystem, notes: Collection[str], findings: Collector
    ) -> None:
        self.columns, self.units, self.notes, self.findings = columns, units, notes, findings
        self.written = [name for name, column in columns.items() if not column.is_computed]
        self.is_whole = True
        self._ids: dict[str, Location] = {}
        # A column that is missing from `columns` would otherwise be reported in every row.
        self._unknown: set[str] = set()

    def group(self, name: Snippet, node: Node) -> Group:
        findings = self.findings.about(group=name.text)
        fields = Fields(node, GROUP, findings, name.location)
        self.is_whole &= "rows" not in fields.lost
        shared = self._cells(fields.entries("shared"), findings)
        if "shared" in fields.lost:
            shared = dict.fromkeys(self.written, Cell(Absent.FAULTY, name.location))
        if "rows" in fields and not fields.entries("rows"):
            findings.add("table.empty", f"the group {name.text} has no rows", name.location, "Add one, or remove it.")
        rows = self.rows(fields.entries("rows"), name.text, shared)
        return Group(name.text, name.location, rows, fields.wording("label"), shared)

    def rows(self, entries: list[tuple[Snippet, Node]], group: str | None, shared: dict[str, Cell]) -> tuple[Row, ...]:
        rows = []
        for id_, node in entries:
            findings = self.findings.about(group=group, row=id_.text)
            if not self._is_new(id_, findings):
                continue
            if isinstance(node, nodes.Mapping) or nodes.is_empty(node):
                cells = shared | self._cells(node.entries() if isinstance(node, nodes.Mapping) else [], findings)
            else:
                message = f"a row is written as 'column: value' pairs, but this is {nodes.kind_of(node)}"
                findings.add("source.value", message, node.location, f"Write it like {id_.text}: {{L: 25, m: 0.1}}.")
                cells = dict.fromkeys(self.written, Cell(Absent.FAULTY, id_.location)) | shared
            if len(cells) < len(self.written):
                self._complete(cells, id_, findings)
            rows.append(Row(id_.text, id_.location, group, cells))
        return tuple(rows)

    def _is_new(self, id_: Snippet, findings: Collector) -> bool:
        if not id_.text.strip():
            findings.add("source.name", "this row has no id", id_.location, "Write its id before the colon.")
            return False
        if id_.text in self._ids:
            advice = f"It also stands in line {self._ids[id_.text].line}. An id names one row of the table."
            findings.add("source.duplicate-key", f"the row '{id_.text}' is given twice", id_.location, advice)
            return False
        self._ids[id_.text] = id_.location
        return True

    def _cells(self, entries: list[tuple[Snippet, Node]], findings: Collector) -> dict[str, Cell]:
        cells: dict[str, Cell] = {}
        for name, node in entries:
            column = self.columns.get(name.text)
            if column is None:
                self._unknown_column(name, {key.text for key, _ in entries}, cells, findings)
            elif column.is_computed:
                message = f"{name.text} is computed, so no cell is written for it"
                advice = "Remove this cell. To keep it and have it checked, turn the formula into an 'expect' rule."
                findings.add("table.cell", message, name.location, advice, field=name.text)
            else:
                try:
                    cells[name.text] = read_cell(node, column, self.units, self.notes, findings)
                except QuantityError as error:
                    found = node.text if isinstance(node, Snippet) else None
                    findings.add("table.cell", error.message, node.location, error.help, field=name.text, found=found)
                    cells[name.text] = Cell(Absent.FAULTY, node.location)
        return cells

    def _unknown_column(self, name: Snippet, given: set[str], cells: dict[str, Cell], findings: Collector) -> None:
        meant = nearest(name.text, [column for column in self.written if column not in given])
        if meant:
            cells[meant] = Cell(Absent.FAULTY, name.location)
        if meant or name.text not in self._unknown:
            self._unknown.add(name.text)
            advice = f"Did you mean '{meant}'?" if meant else choose_from(name.text, self.columns)
            message = f"the table has no column '{name.text}'"
            findings.add("source.unknown-key", message, name.location, advice, field=name.text)

    def _complete(self, cells: dict[str, Cell], id_: Snippet, findings: Collector) -> None:
        absent = [self.columns[name] for name in self.written if name not in cells]
        for column in absent:
            cells[column.name] = Cell(Absent.BLANK if column.optional else Absent.FAULTY, id_.location)
        if needed := [column.name for column in absent if not column.optional and column.kind != "broken"]:
            advice = "Add it, write n/a if it does not apply, or give the column 'optional: true'."
            message = f"{id_.text} has no value for {listed(needed)}"
            findings.add("table.missing-cell", message, id_.location, advice, field=needed[0])
