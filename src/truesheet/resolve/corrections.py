"""Finds what each erratum is about, and so its right value."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import assert_never

from truesheet.finding_codes.catalogs import ERRATA_UNKNOWN
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.calculation import Example
from truesheet.model.rules import Erratum
from truesheet.model.table import Cell, Column, Table
from truesheet.model.text import Snippet
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.outcomes import Outcome


@dataclass(frozen=True)
class CellCorrection:
    """An erratum about a cell, with that cell as it is now."""

    erratum: Erratum
    table: Table
    column: Column
    owner: str
    cell: Cell


@dataclass(frozen=True)
class ResultCorrection:
    """An erratum about a result of a worked example, with the step that computes it."""

    erratum: Erratum
    example: Example
    outcome: Outcome
    step: ResolvedStep


@dataclass(frozen=True)
class FormulaCorrection:
    """An erratum about a formula, with the step that holds the right one."""

    erratum: Erratum
    calculation: ResolvedCalculation
    step: ResolvedStep


@dataclass(frozen=True)
class TextCorrection:
    """An erratum about a text, which states the right wording itself."""

    erratum: Erratum


Correction = CellCorrection | ResultCorrection | FormulaCorrection | TextCorrection


def resolve_corrections(resolved: ResolvedCatalog, findings: Collector) -> tuple[Correction, ...]:
    """In the source's units, which are those of the printed values."""
    found = (
        _resolve_correction(erratum, resolved.unconverted or resolved, findings) for erratum in resolved.catalog.errata
    )
    return tuple(correction for correction in found if correction)


def find_step(outcome: Outcome, path: str) -> tuple[Outcome, ResolvedStep] | None:
    """A step of a calculation that this one runs is named like load.P."""
    first, _, rest = path.partition(".")
    if rest:
        return find_step(outcome.calls[first], rest) if first in outcome.calls else None
    step = outcome.calculation.steps.get(first)
    return (outcome, step) if isinstance(step, ResolvedStep) else None


def _report_unknown(name: Snippet, what: str, known: Iterable[str], findings: Collector) -> None:
    findings.add(ERRATA_UNKNOWN, f"there is no {what} '{name.text}'", name.location, suggest_name(name.text, known))


def _resolve_correction(erratum: Erratum, resolved: ResolvedCatalog, findings: Collector) -> Correction | None:
    owner, part, catalog = erratum.owner, erratum.part, resolved.catalog
    if erratum.kind == "text":
        return TextCorrection(erratum)
    assert part is not None
    if erratum.kind == "calculation":
        calculation = resolved.calculations.find(owner, findings)
        if calculation and isinstance(step := calculation.steps.get(part.text), ResolvedStep):
            return FormulaCorrection(erratum, calculation, step)
        if calculation:
            _report_unknown(part, "step", list(calculation.steps), findings)
    elif owner.text not in (known := catalog.tables if erratum.kind == "table" else catalog.examples):
        if erratum.kind == "table" or "examples.yaml" not in catalog.lost_files:
            _report_unknown(owner, erratum.kind, list(known), findings)
    elif erratum.kind == "table":
        table = resolved.tables.get(owner.text)
        return _resolve_cell(erratum, table, part, findings) if table else None
    elif erratum.kind == "example":
        if (example := catalog.examples[owner.text]) and (outcome := resolved.outcomes.get(owner.text)):
            if found := find_step(outcome, part.text):
                return ResultCorrection(erratum, example, *found)
            _report_unknown(part, "step", list(outcome.calculation.steps), findings)
    else:
        assert_never(erratum.kind)
    return None


def _resolve_cell(erratum: Erratum, table: Table, column: Snippet, findings: Collector) -> CellCorrection | None:
    owner, owners = erratum.row or erratum.group, table.rows if erratum.row else table.shared_by_group
    assert owner is not None
    if column.text not in table.columns:
        _report_unknown(column, "column", table.columns, findings)
    elif owner.text not in owners:
        if table.is_whole:
            _report_unknown(owner, "row" if erratum.row else "group", owners, findings)
    elif cell := (table.rows[owner.text].cells if erratum.row else table.shared_by_group[owner.text]).get(column.text):
        return CellCorrection(erratum, table, table.columns[column.text], owner.text, cell)
    else:
        message = f"{column.text} is not a shared cell of {owner.text}"
        findings.add(ERRATA_UNKNOWN, message, column.location, "Name the row in place of the group.")
    return None
