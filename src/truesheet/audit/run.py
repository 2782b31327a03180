"""Audits a table, and turns its typos into findings."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from truesheet.audit.evidence import EvidenceText, format_as_typed
from truesheet.audit.forecast import FEWEST_ROWS
from truesheet.audit.frame import FrameColumn, find_number, make_frames
from truesheet.audit.laws import Laws, find_laws
from truesheet.audit.search import LEAST_CONFIDENCE, Typo, find_typos
from truesheet.finding_codes.audit import AUDIT_ID, AUDIT_NOT_A_NUMBER, AUDIT_REPEATED_ID, AUDIT_TYPO
from truesheet.findings import Finding, FindingCode
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.model.table import Row, Table
from truesheet.model.text import Wording

_OF_A_REPEAT = 0.9
# Letters that look like digits, and a decimal sign that was struck twice.
_LOOK_ALIKES = str.maketrans("OolI", "0011")
_DAMAGED = re.compile(r"(?=.*[0-9])-?[0-9OolI]+(?:(?:[.,]{1,2} ?)[0-9OolI]+)?")


@dataclass(frozen=True)
class Flag:
    """A finding of the audit, with its confidence.

    `right` is the likely value of `field` in `row`, which may stand for a group.
    """

    finding: Finding
    confidence: float
    row: Row
    field: FrameColumn
    right: float


@dataclass(frozen=True)
class AuditedTable:
    """A table with the audit's flags.

    `laws` are those of its first rows, in which the flagged cells have been put right.
    """

    table: Table
    flags: Sequence[Flag]
    laws: Laws | None


def audit_table(table: Table, sheet: SheetTable | None = None, least: float = LEAST_CONFIDENCE) -> AuditedTable:
    """With the `sheet` that the table was read from, findings use its headers and its decimal sign."""
    flags, first = list(_flag_damaged(table, sheet)), None
    with np.errstate(all="ignore"):  # Missing cells are NaN, and pass through all the arithmetic.
        for frame in make_frames(table):
            if frame.fields and len(frame.rows) >= FEWEST_ROWS:
                laws = find_laws(frame)
                flags += (_make_flag(table, sheet, laws, typo) for typo in find_typos(laws, least))
                first = first or laws
    # The numbers in one id have one place.
    by_place = {flag.finding.location: flag for flag in sorted(flags, key=lambda flag: flag.confidence)}
    repeated = [flag for flag in _flag_repeated_ids(table, sheet) if all(flag.row.id != f.finding.found for f in flags)]
    return AuditedTable(table, [*by_place.values(), *repeated], first)


def _flag_repeated_ids(table: Table, sheet: SheetTable | None) -> Iterator[Flag]:
    """Where many repeat, the column is not meant to tell the rows apart."""
    rows = [row for group in table.groups for row in group.rows if row.id]
    places: dict[str, list[int]] = defaultdict(list)
    for at, row in enumerate(rows):
        places[row.id].append(at)
    if 10 * (len(rows) - len(places)) > len(rows) + 2:
        return
    for own in (own for own in places.values() if len(own) > 1):
        # Of two, the one in the wrong place is the copy.
        kept = min(own, key=lambda at: -_measure_order(rows[max(at - 2, 0) : at + 3]))
        for row in (rows[at] for at in own if at != kept):
            finding = _make_finding(AUDIT_REPEATED_ID, table, sheet, row, FrameColumn("id", part=0), row.id, row.id)
            message = f"the id '{row.id}' also stands in line {rows[kept].location.line}"
            yield Flag(
                replace(finding, message=message, expected=None), _OF_A_REPEAT, row, FrameColumn("id", part=0), 0
            )


def _measure_order(rows: Sequence[Row]) -> float:
    numbers = [[float(text) for text in re.findall(r"[0-9]{1,15}(?:\.[0-9]+)?", row.id)] for row in rows]
    return sum(first <= second for first, second in combinations(numbers, 2)) / max(math.comb(len(rows), 2), 1)


def _make_flag(table: Table, sheet: SheetTable | None, laws: Laws, typo: Typo) -> Flag:
    frame = laws.frame
    at, field = typo.suspect.row, frame.fields[typo.suspect.field]
    row, right = frame.rows[at], format_as_typed(frame, at, typo.suspect.field, typo.repair.right)
    notes = tuple(EvidenceText(laws, typo, lambda name: _find_heading(sheet, name).label or name).write_notes())
    if field.part is None:
        found = frame.digits[typo.suspect.field][at]
        finding = _make_finding(AUDIT_TYPO, table, sheet, row, field, found, right)
    else:
        found = frame.texts[field.name][at]
        match = find_number(found, field)
        assert match is not None
        right = right.replace(".", ",") if "," in match[0] else right
        right = right.zfill(len(match[0])) if re.match("0[0-9]", match[0]) else right
        finding = _make_finding(
            AUDIT_ID, table, sheet, row, field, found, found[: match.start()] + right + found[match.end() :]
        )
    return Flag(replace(finding, notes=notes), typo.confidence, row, field, typo.repair.right)


def _flag_damaged(table: Table, sheet: SheetTable | None) -> Iterator[Flag]:
    for row in (row for group in table.groups for row in group.rows):
        for name, cell in row.cells.items():
            text = cell.content.text if isinstance(cell.content, Wording) else ""
            if table.columns[name].kind == "number" and _DAMAGED.fullmatch(text):
                right = re.sub(r"[.,]+ ?", ".", text.translate(_LOOK_ALIKES))
                field = FrameColumn(name, table.columns[name].unit)
                finding = _make_finding(AUDIT_NOT_A_NUMBER, table, sheet, row, field, text, right)
                yield Flag(finding, 1, row, field, float(right))


def _find_heading(sheet: SheetTable | None, name: str) -> Heading:
    columns = (sheet.ids, *sheet.columns) if sheet else ()
    return next((column.heading for column in columns if column.name == name), Heading(name, name))


def _make_finding(
    code: FindingCode, table: Table, sheet: SheetTable | None, row: Row, field: FrameColumn, found: str, right: str
) -> Finding:
    location = row.location if field.name == "id" else row.cells[field.name].location
    heading = _find_heading(sheet, field.name)
    header, shown = heading.label or field.name, [field.unit.after(text) for text in (found, right)]
    if sheet and field.part is None:
        column = next(column for column in sheet.columns if column.name == field.name)
        found = next(value.written for value in column.values if value.location == location)
        right = right.replace(".", column.decimal)
        shown = [field.unit.after(text.removesuffix(field.unit.symbol).strip()) for text in (found, right)]
    message = f"{header} of {row.id or 'this row'} is {shown[0]}, but the other rows point to {shown[1]}"
    if field.part is not None:
        subject = "the id" if field.name == "id" else f"{header} of {row.id}"
        message = f"{subject} is '{found}', but the table points to '{right}'"
    elif code == AUDIT_NOT_A_NUMBER:
        message = f"{header} of {row.id} is '{found}', which is no number; perhaps {right}"
    is_group = row.group is None and table.groups[0].id is not None
    return Finding(
        code.name,
        message,
        location,
        severity="warning",
        table=table.name,
        group=row.id if is_group else row.group,
        row=None if is_group else row.id,
        field=heading.written or field.name,
        found=found,
        expected=right,
        unit=field.unit.name,
    )
