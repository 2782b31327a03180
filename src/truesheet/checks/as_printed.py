"""Puts each erratum's printed value back, alone, and reports what the checks then find."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import assert_never

from truesheet.checks.examples import check_stated
from truesheet.checks.shorthands import compare_forms
from truesheet.finding_codes.tables import TABLE_CELL, TABLE_FORMULA
from truesheet.findings import Collector, Finding, FindingCode, Location
from truesheet.model.catalog import Catalog
from truesheet.model.table import Cell, Group
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.calculations import bind_shorthand, find_unit_literal
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.corrections import (
    CellCorrection,
    Correction,
    FormulaCorrection,
    ResultCorrection,
    TextCorrection,
    resolve_corrections,
)
from truesheet.resolve.formulas import bind_formula, fits_unit
from truesheet.source.cells import read_content
from truesheet.source.fields import read_formula

ERRATA_UNGUARDED = FindingCode(
    "errata.unguarded",
    """
    No check would notice if a corrected misprint came back.

    This is a warning from `check --as-printed`, which puts each printed value of `errata.yaml` back and expects a
    finding. Add a rule that the printed value breaks.
    """,
)


Check = Callable[[Catalog], Sequence[Finding]]


def check_as_printed(resolved: ResolvedCatalog, check: Check, findings: Collector) -> None:
    """`check` gives the findings about a catalog's numbers."""
    present = {(finding.code, finding.location, finding.message) for finding in check(resolved.catalog)}
    for correction in resolve_corrections(resolved, findings):
        erratum = correction.erratum
        if erratum.kind == "text":
            continue
        raised = _find_raised(correction, resolved, check, findings)
        raised = [finding for finding in raised if (finding.code, finding.location, finding.message) not in present]
        findings.findings += (_move_to(erratum.printed.location, finding) for finding in raised)
        if not raised:
            advice = "Add a rule that it breaks, so that the same mistake cannot return."
            subject = {"field": erratum.part and erratum.part.text, "row": erratum.row and erratum.row.text}
            table = erratum.owner.text if erratum.kind == "table" else None
            message = f"no check finds the printed value {erratum.printed.text}"
            findings.warn(ERRATA_UNGUARDED, message, erratum.printed.location, advice, table=table, **subject)


def _move_to(printed: Location, finding: Finding) -> Finding:
    """A finding elsewhere would show a line that holds the right value."""
    if finding.file == printed.file:
        return finding
    return replace(finding, location=printed, notes=(*finding.notes, f"raised at {finding.file}:{finding.line}"))


def _find_raised(
    correction: Correction, resolved: ResolvedCatalog, check: Check, findings: Collector
) -> Sequence[Finding]:
    own, printed = findings.apart(), correction.erratum.printed
    if isinstance(correction, CellCorrection):
        try:
            return _find_raised_by_cell(correction, resolved.catalog, check)
        except QuantityError as error:
            own.add(TABLE_CELL, error.message, printed.location, error.help, table=correction.table.name)
    elif isinstance(correction, ResultCorrection):
        example, step = correction.example, correction.step
        check_stated(example, correction.outcome, step, [printed], own.about(field=step.source.name), printed.location)
    elif isinstance(correction, FormulaCorrection):
        formula, step = read_formula(printed, own), correction.step
        if formula.tree and find_unit_literal(formula.tree):
            bound = bind_formula(formula, step.scope, own)
            bound = bound if bound and fits_unit(bound, step.type.unit, step.source.name, printed, own) else None
        else:
            bound = bind_shorthand(formula, step.type.unit, step.scope, own)
        if bound:
            compare_forms(correction.calculation, step, bound, printed, resolved, own)
    elif not isinstance(correction, TextCorrection):
        assert_never(correction)
    return own.findings


def _find_raised_by_cell(correction: CellCorrection, catalog: Catalog, check: Check) -> Sequence[Finding]:
    erratum, column, table = correction.erratum, correction.column, catalog.tables[correction.table.name]
    assert table is not None
    cell = Cell(read_content(erratum.printed, column, catalog.units), erratum.printed.location)
    if column.is_computed:
        if str(cell.content) == str(correction.cell.content):
            return []
        found, expected = (str(content) for content in (cell.content, correction.cell.content))
        shown = [column.unit.after(value) for value in (found, expected)]
        message = f"{column.name} of {correction.owner} is {shown[0]}, but its formula gives {shown[1]}"
        own = Collector(catalog=catalog.name, table=table.name, row=correction.owner, field=column.name)
        own.add(TABLE_FORMULA, message, cell.location, found=found, expected=expected, unit=column.unit.name)
        return own.findings
    groups = tuple(_replace_cell(group, correction, cell) for group in table.groups)
    return check(replace(catalog, tables={**catalog.tables, table.name: replace(table, groups=groups)}))


def _replace_cell(group: Group, correction: CellCorrection, cell: Cell) -> Group:
    name, is_shared = correction.column.name, correction.erratum.row is None
    if is_shared and group.id != correction.owner:
        return group
    rows = tuple(
        row._replace(cells={**row.cells, name: cell})
        if (row.cells[name] is group.shared[name] if is_shared else row.id == correction.owner)
        else row
        for row in group.rows
    )
    return replace(group, rows=rows, shared={**group.shared, name: cell} if is_shared else group.shared)
