"""Reads the table files that an import may change."""

from dataclasses import dataclass

from truesheet.errors import make_refusal
from truesheet.finding_codes.tables import TABLE_MISSING_CELL, TABLE_SLUG
from truesheet.findings import Collector, Finding
from truesheet.model.import_record import ImportRecord
from truesheet.model.table import Table
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source.files import Files
from truesheet.source.tables import read_table
from truesheet.source.yaml_reader import parse_yaml

# The file may bring a missing cell, and `check` will ask for it or name the slug of a row that was removed.
_HARMLESS = (TABLE_MISSING_CELL.name, TABLE_SLUG.name)


@dataclass(frozen=True)
class StoredTable:
    """A table file of the project. With a `fault`, its table is partial or None."""

    path: str
    text: str
    table: Table | None
    fault: Finding | None

    @property
    def record(self) -> ImportRecord | None:
        return self.table.imported if self.table else None

    @property
    def was_imported(self) -> bool:
        """Before tables had a record, they began with this comment."""
        return self.record is not None or "\n# Imported from " in f"\n{self.text}"

    def require_table(self) -> Table:
        if self.fault:
            advice = "Correct the table first, or delete it to import afresh."
            raise make_refusal(self.fault.location, f"{self.fault.message}. {advice}")
        assert self.table is not None
        return self.table


def read_stored_table(files: Files, path: str, name: str, units: UnitSystem) -> StoredTable:
    findings = Collector()
    text = files.read_text(path, findings)
    if text is None or findings.findings:
        return StoredTable(path, text or "", None, findings.findings[0])
    return parse_stored_table(text, path, name, units)


def parse_stored_table(text: str, path: str, name: str, units: UnitSystem) -> StoredTable:
    findings = Collector()
    node = parse_yaml(text, path, findings)
    table = read_table(name, node, units, findings) if node is not None else None
    faults = (each for each in findings.findings if each.severity == "error" and each.code not in _HARMLESS)
    return StoredTable(path, text, table, next(faults, None))
