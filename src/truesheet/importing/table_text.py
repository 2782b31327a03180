"""The parts of a table file that an import writes, taken from a table or from a spreadsheet's."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, Value
from truesheet.model.import_record import ImportRecord
from truesheet.model.table import Absent, Cell, Column, Table
from truesheet.source.yaml_writer import write_scalar
from truesheet.typeset.cells import find_wording, write_notation

_MARKDOWN = re.compile(r"[\\*`\[\]]|(?<![^\W_])_|_(?![^\W_])|(?<=\{)\{|&(?=\w+;)|<(?=\w+[:@])")
_COLUMN_KEYS = ("label", "symbol", "under", "unit", "type", "note", "hidden", "optional")


@dataclass(frozen=True, slots=True)
class CellText:
    """A cell. `shown` is for comparing and for a reader, and `yaml` is its value, or its words, for the file."""

    shown: str
    yaml: str = field(compare=False)
    is_words: bool = field(default=False, compare=False)
    note: str | None = None


BLANK = CellText("", '""')
NOT_APPLICABLE = CellText("n/a", "n/a")


@dataclass(frozen=True, slots=True)
class RowText:
    """A row. `cells` has the shared ones too, and `own` names those that are written in the row itself."""

    group: str | None
    cells: Mapping[str, CellText]
    note: str | None = None
    own: tuple[str, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class TableText:
    """A table as far as an import writes it. The keys of `id` and of each column have YAML as their values.

    `shared` and `labels` are by group.
    """

    title: str
    id: Mapping[str, str]
    notes: Mapping[str, str]
    columns: Mapping[str, Mapping[str, str]]
    rows: Mapping[str, RowText]
    shared: Mapping[str | None, Mapping[str, CellText]] = field(default_factory=dict)
    record: ImportRecord | None = None
    labels: Mapping[str | None, str] = field(default_factory=dict)

    @property
    def groups(self) -> dict[str | None, list[str]]:
        """The ids in each group. A table without groups has one, which is None."""
        members: dict[str | None, list[str]] = {}
        for id_, row in self.rows.items():
            members.setdefault(row.group, []).append(id_)
        return members


def extract_text(table: Table) -> TableText:
    written = [column for column in table.columns.values() if not column.is_computed]
    shared = {
        group.id: {name: _extract_cell(cell, table.columns[name]) for name, cell in group.shared.items()}
        for group in table.groups
    }
    rows = {}
    for group in table.groups:
        for row in group.rows:
            cells = {column.name: _extract_cell(row.cells[column.name], column) for column in written}
            # A cell that is left out has the place of its row.
            own = (
                n for n in cells if row.cells[n] is not group.shared.get(n) and row.cells[n].location != row.location
            )
            rows[row.id] = RowText(group.id, cells, table.row_notes.get(row.id), tuple(own))
    id_keys = {
        "label": write_scalar(table.id_label.text) if table.id_label else "",
        "note": write_scalar(table.id_note) if table.id_note else "",
        "hidden": "true" if table.id_hidden else "",
    }
    notes = {key: note.text for key, note in table.notes.items()}
    columns = {name: _extract_keys(column) for name, column in table.columns.items()}
    labels = {group.id: group.label.text for group in table.groups if group.label}
    return TableText(table.title.text, set_keys({}, id_keys), notes, columns, rows, shared, table.imported, labels)


def set_keys(keys: Mapping[str, str], changes: Mapping[str, str]) -> dict[str, str]:
    """The keys of a column in their usual order. An empty value removes its key."""
    merged = {**keys, **changes}
    return {key: merged[key] for key in _COLUMN_KEYS if merged.get(key)}


def format_heading(heading: Heading, name: str) -> dict[str, str]:
    return {
        "label": write_scalar(escape(heading.words)) if heading.words else "",
        "symbol": write_scalar(heading.symbol) if heading.symbol not in ("", name) else "",
        "under": _format_under([escape(text) for text in heading.under]),
    }


def format_id_label(heading: Heading) -> str:
    label = " ".join(filter(None, [heading.caption, heading.label, heading.unit and f"[{heading.unit}]"]))
    return "" if label.lower() in ("", "id") else write_scalar(escape(label))


def format_kind(column: SheetColumn) -> dict[str, str]:
    unit = column.heading.unit if column.is_number else None
    return {"unit": write_scalar(unit) if unit else "", "type": "" if column.is_number else "text"}


def format_value(value: Value) -> CellText:
    if not value.text:
        return BLANK
    return CellText(value.text, write_scalar(escape(value.text) if value.is_words else value.text), value.is_words)


def add_note(cell: CellText, note: str | None) -> CellText:
    """An empty cell cannot be written with a note, and prints the same dash as n/a."""
    return cell if note == cell.note else replace(cell if cell.shown or not note else NOT_APPLICABLE, note=note)


def escape(text: str) -> str:
    """Titles, labels and notes take inline Markdown, which a spreadsheet's text is not."""
    return _MARKDOWN.sub(lambda sign: f"\\{sign[0]}", text)


def unescape(text: str) -> str:
    return re.sub(r"\\([^\w\s]|_)", r"\1", text)


def _extract_cell(cell: Cell, column: Column) -> CellText:
    content, wording = cell.content, find_wording(cell.content)
    if content is Absent.FAULTY:  # It is missing. The file may bring it, or `check` will ask for it.
        return BLANK
    if wording and not wording.literal:
        return CellText(unescape(wording.text), write_scalar(wording.text), True, cell.note)
    text = write_notation(content, column)
    if isinstance(content, tuple):
        return CellText(", ".join(content), text, note=cell.note)
    return CellText(text, write_scalar(text), note=cell.note)


def _extract_keys(column: Column) -> dict[str, str]:
    keys = {
        "label": write_scalar(column.label.text) if column.label else "",
        "symbol": write_scalar(column.symbol) if column.symbol else "",
        "under": _format_under([heading.text for heading in column.under]),
        "unit": write_scalar(column.unit.name) if column.unit.name else "",
        "type": _find_type(column),
        "note": write_scalar(column.note) if column.note else "",
        "hidden": "true" if column.hidden else "",
        "optional": "true" if column.optional else "",
    }
    return set_keys({}, keys)


def _find_type(column: Column) -> str:
    if column.role == "gtin":
        return "gtin"
    return "picture" if column.is_picture else "text" if column.kind == "text" else ""


def _format_under(texts: list[str]) -> str:
    return f"[{', '.join(map(write_scalar, texts))}]" if len(texts) > 1 else "".join(map(write_scalar, texts))
