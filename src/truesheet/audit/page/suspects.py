"""Numbers the flagged cells, and puts them into words."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from truesheet.audit.findings import FlagWriter, describe_confidence
from truesheet.audit.flags import AuditedTable, CellRef, Flag
from truesheet.audit.page.shown_tables import ShownTable
from truesheet.document.audit_page import Suspect
from truesheet.finding_codes.audit import AUDIT_TYPO
from truesheet.importing.spreadsheet.grid import format_column
from truesheet.model.table import Table


class FlagInTable(NamedTuple):
    """A flag, with its table in both forms."""

    flag: Flag
    audited: AuditedTable
    shown: ShownTable


def list_cases(flags: Sequence[FlagInTable]) -> list[list[tuple[Flag, Suspect]]]:
    """In the order of the flags. Those that are rivals of each other make one case."""
    cases = _group_rivals([own.flag for own in flags])
    numbers = {
        at: f"{number}{format_column(place).lower() if len(case) > 1 else ''}"
        for number, case in enumerate(cases, 1)
        for place, at in enumerate(case)
    }
    numbered = {own.flag.cell: (numbers[at], own.shown) for at, own in enumerate(flags)}
    return [[(flags[at].flag, _describe(flags[at], numbers[at], numbered)) for at in case] for case in cases]


def _group_rivals(flags: Sequence[Flag]) -> list[list[int]]:
    indexes = {flag.cell: at for at, flag in enumerate(flags)}
    linked = defaultdict(set)
    for at, flag in enumerate(flags):
        for other in (indexes[cell] for cell in flag.rivals if cell in indexes):
            linked[at].add(other)
            linked[other].add(at)
    cases, seen = [], set[int]()
    for at in range(len(flags)):
        if at not in seen:
            case = {at}
            while more := {other for own in case for other in linked[own]} - case:
                case |= more
            seen |= case
            cases.append(sorted(case))
    return cases


def _describe(own: FlagInTable, number: str, numbered: Mapping[CellRef, tuple[str, ShownTable]]) -> Suspect:
    flag, finding, table = own.flag, own.flag.finding, own.audited.table

    def write_value(text: str | None) -> str:
        if not text or flag.cell.column not in table.columns:
            return text or ""
        return FlagWriter(table, own.audited.sheet).write_amount(flag.cell.column, text)

    # The page links to the rivals itself, and has the two values that the message of a plain typo would repeat.
    reasons = [each.text for each in flag.reasons if not (flag.rivals and each.text.startswith("either "))]
    if not (finding.code == AUDIT_TYPO.name and finding.expected and reasons):
        reasons.insert(0, finding.message)
    rivals = []
    for cell in flag.rivals:
        other, shown = numbered.get(cell, ("", own.shown))
        name = shown.name_cell(cell.location, cell)
        rivals.append((other, name if other or cell.table == table.name else name._replace(table=cell.table)))
    return Suspect(
        number,
        own.shown.name_cell(flag.cell.location, flag.cell),
        write_value(finding.found),
        write_value(finding.expected),
        describe_confidence(flag.confidence),
        [_keep_units(text, table) for text in dict.fromkeys(reasons)],
        rivals,
    )


def _keep_units(text: str, table: Table) -> str:
    """No line ends between a number and its unit."""
    units = "|".join(re.escape(column.unit.symbol) for column in table.columns.values() if column.unit.symbol)
    return re.sub(rf"(?<=[0-9]) (?=(?:{units})(?!\w))", "\u00a0", text) if units else text
