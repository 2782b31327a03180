"""Decides which cell to blame where two tables give a part different values."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from truesheet.audit.conflicts import Statement, find_conflicts
from truesheet.audit.findings import FlagWriter
from truesheet.audit.flags import AuditedTable, CellRef, Flag, Reason
from truesheet.finding_codes.audit import AUDIT_CONFLICT

_OF_A_MINORITY, _OF_A_CONFLICT = 0.95, 0.8


def compare_tables(audited: Sequence[AuditedTable]) -> list[AuditedTable]:
    """Adds the flags for parts that have two values. A cell that its own table blames clears the other one."""
    writers = [FlagWriter(each.table, each.sheet) for each in audited]
    flags = [{flag.cell.location: flag for flag in each.flags} for each in audited]

    def refer(statement: Statement) -> CellRef:
        return writers[statement.table].refer(statement.row, statement.column)

    statements: dict[CellRef, Statement] = {}
    opposed: dict[CellRef, list[CellRef]] = defaultdict(list)
    for pair in find_conflicts([each.table for each in audited]):
        for own, other in (pair, pair[::-1]):
            statements.setdefault(refer(own), own)
            opposed[refer(own)].append(refer(other))
    blamed = {cell for cell, own in statements.items() if cell.location in flags[own.table]}
    for cell, own in statements.items():
        # Of three tables, the one that stands alone is wrong.
        others = [each for each in opposed[cell] if each not in blamed and len(opposed[each]) <= len(opposed[cell])]
        if cell not in blamed and not others:
            continue
        other = statements[(others or opposed[cell])[0]]
        there = writers[other.table].read_written(other.row, other.column)
        stated = f"the table {refer(other).table} has {writers[other.table].write_amount(other.column, there)}"
        if flag := flags[own.table].get(cell.location):
            flags[own.table][cell.location] = (
                _add_reason(flag, Reason(stated, (refer(other),))) if cell in blamed else flag
            )
        else:
            rivals = tuple(each for each in others if len(opposed[each]) == len(opposed[cell]))
            expected = str(other.value.number) if other.value.unit.scale == own.value.unit.scale else None
            flags[own.table][cell.location] = _flag_conflict(writers[own.table], own, stated, expected, others, rivals)
    return [replace(each, flags=list(own.values())) for each, own in zip(audited, flags, strict=True)]


def _add_reason(flag: Flag, reason: Reason) -> Flag:
    finding = replace(flag.finding, notes=(reason.text, *flag.finding.notes))
    return replace(flag, finding=finding, reasons=(reason, *flag.reasons))


def _flag_conflict(
    writer: FlagWriter,
    own: Statement,
    stated: str,
    expected: str | None,
    others: Sequence[CellRef],
    rivals: tuple[CellRef, ...],
) -> Flag:
    found = writer.write_amount(own.column, writer.read_written(own.row, own.column))
    message = f"{writer.write_header(own.column)} of {own.row.id} is {found}, but {stated}"
    places = " and ".join(f"line {each.location.line} of {each.table}" for each in others)
    text = f"either this cell is wrong, or that in {places}" if rivals else f"{places} agree with each other"
    reasons = [Reason("the tables agree in most other cells of the parts that they share"), Reason(text, tuple(others))]
    expected = expected and writer.write_number(own.column, expected)
    confidence = _OF_A_CONFLICT if rivals else _OF_A_MINORITY
    return writer.make_flag(AUDIT_CONFLICT, message, own.row, own.column, expected, confidence, reasons, rivals)
