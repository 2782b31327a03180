"""The hidden sheet by which a workbook tells, when it comes back, which of its cells were edited.

It holds checksums and no values, so a column that is deleted before the workbook is passed on is gone.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from truesheet.importing.spreadsheet.grid import tidy
from truesheet.model.table import Column, Content
from truesheet.typeset.cells import write_notation

# No table can have this name.
SHEET = "truesheet-record"
_VERSION = 1


class Checksums(NamedTuple):
    """The checksums of a cell as the workbook showed it, and as the table file had it."""

    shown: str
    source: str


@dataclass(frozen=True)
class ExportRecord:
    """The record of one table. `decimal` is the sign in cells that are text, and `units` are by column."""

    catalog: str
    table: str
    sheet: str
    file: str
    language: str
    is_translated: bool
    decimal: str
    units: Mapping[str, str | None]
    rows: Mapping[str, Mapping[str, Checksums]]


def hash_shown(value: str | Decimal) -> str:
    """A number is its value, so that formatting a column edits none of its cells."""
    return compute_checksum(tidy(value) if isinstance(value, str) else f"{(value or Decimal(0)).normalize():f}")


def hash_source(content: Content, column: Column) -> str:
    return compute_checksum(f"{write_notation(content, column)}\0{column.unit.symbol}")


def format_records(records: Sequence[ExportRecord]) -> Iterator[str]:
    for record in records:
        yield json.dumps({"version": _VERSION, **vars(record), "rows": len(record.rows)})
        for id_, checksums in record.rows.items():
            yield json.dumps([id_, *("-".join(checksums[name]) for name in record.units)])


def read_records(lines: Sequence[str]) -> list[ExportRecord] | None:
    """None if they were changed, or are of another version."""
    records, rest = [], iter(lines)
    try:
        for line in rest:
            head = json.loads(line)
            if head.pop("version") != _VERSION:
                return None
            rows = {}
            for _ in range(head.pop("rows")):
                id_, *checksums = json.loads(next(rest))
                rows[id_] = {
                    name: Checksums(*pair.split("-")) for name, pair in zip(head["units"], checksums, strict=True)
                }
            records.append(ExportRecord(**head, rows=rows))
    except (ValueError, TypeError, KeyError, AttributeError, StopIteration):
        return None
    return records or None


def compute_checksum(text: str) -> str:
    return hashlib.blake2s(text.encode(), digest_size=5).hexdigest()
