"""Makes changes in the text of a table file, and leaves every other character as it is."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode

from truesheet.importing.changes import Change, Changes
from truesheet.importing.new_table import column_text
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.model.table import Group, Table
from truesheet.source.yaml_writer import write_flow, write_scalar

# ruamel's composed nodes, which know where they end.
_Node = Any


def edited(text: str, table: Table, sheet: SheetTable, changes: Changes) -> str:
    """`text` has been read as `table` without a fault. Anchors can spread an edit, so the caller reads it again."""
    editor = _Editor(text)
    columns = _entries(editor.root)["columns"][1]
    for column in changes.new_columns:
        spec = column_text(column)
        if changes.missing_rows and "optional" not in spec:
            spec = f"{spec[:-1]}, optional: true}}".replace("{, ", "{")
        editor.add(columns, column.name, spec)
    by_group: dict[str | None, list[Change]] = defaultdict(list)
    for change in changes.cells:
        by_group[table.rows[change.row].group].append(change)
    shared = {group.id: _change_cells(editor, group, by_group[group.id]) for group in table.groups}
    _add_rows(editor, table, sheet, changes, shared)
    return editor.result()


class _Editor:
    def __init__(self, text: str) -> None:
        self.text = text if text.endswith("\n") else text + "\n"
        try:
            self.root: _Node = YAML(typ="safe").compose(self.text)
        except YAMLError:
            self.root = YAML(typ="safe", pure=True).compose(self.text)
        self._starts = [0, *accumulate(len(line) + 1 for line in self.text.split("\n"))]
        self._edits: list[tuple[int, int, str]] = []
        self._grown: set[int] = set()

    def group(self, id_: str | None) -> dict[str, tuple[_Node, _Node]]:
        top = _entries(self.root)
        return top if id_ is None else _entries(_entries(top["groups"][1])[id_][1])

    def replace(self, node: _Node, yaml: str) -> None:
        if isinstance(node, MappingNode) and "value" in _entries(node) and not yaml.startswith("{"):
            node = _entries(node)["value"][1]  # Its footnote stays.
        elif note := _entries(node).get("note"):
            inner = yaml[1:-1] if yaml.startswith("{") else f"value: {yaml}"
            yaml = f"{{{inner}, note: {write_scalar(note[1].value)}}}"
        start, end = self._at(node.start_mark), self._end(node)
        self._edits.append((start, end, yaml if end > start else f" {yaml}"))

    def add(self, mapping: _Node, key: str, yaml: str, after: str | None = None) -> None:
        """At the end, or after the entry with that key. Further lines of `yaml` are indented to match."""
        if not isinstance(mapping, MappingNode):
            self.replace(mapping, write_flow({key: yaml}))
            return
        previous = _entries(mapping)[after] if after else mapping.value[-1] if mapping.value else None
        if previous is None:
            place = self._at(mapping.end_mark) - 1
            self._edits.append((place, place, f"{', ' if id(mapping) in self._grown else ''}{key}: {yaml}"))
            self._grown.add(id(mapping))
        elif mapping.flow_style:
            self._edits.append((self._end(previous[1]), self._end(previous[1]), f", {key}: {yaml}"))
        else:
            place = self.text.index("\n", self._end(previous[1]))
            entry = re.sub(r" (?=\n)", "", f"\n{key}: {yaml}")
            self._edits.append((place, place, entry.replace("\n", "\n" + " " * previous[0].start_mark.column)))

    def add_first(self, mapping: _Node, key: str, yaml: str) -> None:
        mark = mapping.value[0][0].start_mark
        gap = ", " if mapping.flow_style else "\n" + " " * mark.column
        self._edits.append((self._at(mark), self._at(mark), f"{key}: {yaml}{gap}"))

    def result(self) -> str:
        pieces, position = [], 0
        for start, end, new in sorted(self._edits, key=lambda edit: edit[0]):
            pieces += [self.text[position:start], new]
            position = max(position, end)
        return "".join([*pieces, self.text[position:]])

    def _at(self, mark: Any) -> int:
        return int(self._starts[mark.line] + mark.column)

    def _end(self, node: _Node) -> int:
        """A block ends with its last value, before the comments that follow."""
        while isinstance(node.value, list) and node.value and not node.flow_style:
            node = node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1]
        end = self._at(node.end_mark)
        return end - 1 if self.text[end - 1] == "\n" else end


@lru_cache(maxsize=8)
def _entries(node: _Node) -> dict[str, tuple[_Node, _Node]]:
    return {key.value: (key, value) for key, value in node.value} if isinstance(node, MappingNode) else {}


def _change_cells(editor: _Editor, group: Group, changes: Sequence[Change]) -> dict[str, str]:
    """A shared cell changes if all its rows agree; otherwise those rows override it. Gives the changed ones."""
    if not changes:
        return {}
    node = editor.group(group.id)
    rows = _entries(node["rows"][1])
    written = _entries(node["shared"][1]) if group.id is not None and "shared" in node else {}
    shared = {}
    for name in written:
        users = {row.id for row in group.rows if row.cells[name] is group.shared[name]}
        new = [change.yaml for change in changes if change.column == name and change.row in users]
        if len(new) == len(users) and len(set(new)) == 1:
            shared[name] = new[0]
            editor.replace(written[name][1], new[0])
    for change in changes:
        row = rows[change.row][1]
        if change.column in _entries(row):
            editor.replace(_entries(row)[change.column][1], change.yaml)
        elif change.column not in shared:
            editor.add(row, change.column, change.yaml)
    return shared


def _add_rows(
    editor: _Editor, table: Table, sheet: SheetTable, changes: Changes, changed: Mapping[str | None, Mapping[str, str]]
) -> None:
    """Each goes after the row that it follows in the sheet."""
    groups = {group.id: group for group in table.groups}
    known = [table.rows.get(value.text) for value in sheet.ids.values]
    # A group may have another name in the sheet. Its rows tell which one it is.
    homes = {name: row.group for name, row in zip(sheet.groups, known, strict=False) if row}
    new_groups: dict[str, list[str]] = defaultdict(list)
    previous = None
    for index, (value, row) in enumerate(zip(sheet.ids.values, known, strict=True)):
        if row:
            previous = row
            continue
        home = (previous or next(filter(None, known), None) or table.groups[-1].rows[-1]).group
        if sheet.groups and home is not None:
            home = homes.get(sheet.groups[index], sheet.groups[index])
        cells, key = changes.new_rows[value.text], write_scalar(value.text)
        if home is not None and home not in groups:
            new_groups[home].append(f"{key}: {write_flow(cells)}")
            continue
        shared = {name: write_scalar(str(cell.content)) for name, cell in groups[home].shared.items()} | dict(
            changed[home]
        )
        yaml = write_flow({name: text for name, text in cells.items() if shared.get(name) != text})
        rows = editor.group(home)["rows"][1]
        if previous and previous.group == home:
            editor.add(rows, key, yaml, previous.id)
        elif any(later and later.group == home for later in known[index:]):
            editor.add_first(rows, key, yaml)
        else:
            editor.add(rows, key, yaml)
    for name, lines in new_groups.items():
        block = "\n  rows:" + "".join(f"\n    {line}" for line in lines)
        editor.add(_entries(editor.root)["groups"][1], write_scalar(name), block)
