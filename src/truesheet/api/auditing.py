"""Audits a file or a project for likely typos, and suggests rules."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from truesheet.api.project import Names, Project, read
from truesheet.audit.flags import AuditedTable, Flag
from truesheet.audit.run import audit_tables
from truesheet.audit.suggest import suggest_rules
from truesheet.errors import UsageError
from truesheet.expressions.lexer import is_name
from truesheet.findings import Collector, Finding, Location, Report, finalize_findings
from truesheet.hints import format_count, suggest_name
from truesheet.importing.spreadsheet.reading import FoundTable, find_tables, read_found_table, share_choices
from truesheet.importing.spreadsheet.sheet_table import Choices, SheetTable
from truesheet.importing.spreadsheet.tables import build_table
from truesheet.model.catalog import Catalog
from truesheet.model.table import Table
from truesheet.quantities.unit_system import load_standard_units
from truesheet.resolve.catalog import resolve

_HEADING = "# Proposed by truesheet audit. Save this in rules/, and list the file under 'rules' in catalog.yaml.\n"


class Unread(NamedTuple):
    """A table that was refused, or a sheet or page that gave none and so has no `table`."""

    table: str | None
    message: str


@dataclass(frozen=True)
class Audit:
    """The result of an audit.

    The report has the likeliest typo first. `rules` is the text of a rules file, if one was asked for.
    `refusals` name the tables of a workbook that could not be read, each with its way out.
    `tables` are those that were audited, each with its suspect cells and their evidence.
    """

    report: Report
    remarks: tuple[str, ...] = ()
    rules: str | None = None
    refusals: tuple[str, ...] = ()
    tables: tuple[AuditedTable, ...] = ()
    unread: tuple[Unread, ...] = ()


def audit_file(
    file: Path, choices: Choices, *, table: str | None = None, suggest: bool = False, strict: bool = False
) -> Audit:
    """Each table of the file. `table` chooses one of several; an only one is called so in the proposed rules.

    Raises UsageError if no table can be read.
    """
    if table and not is_name(table):
        raise UsageError(f"'{table}' cannot be the name of a table. Begin with a letter; use letters, digits and _.")
    named, remarks = _choose_tables(file, choices, table)
    sheets: dict[str, SheetTable] = {}
    refusals: list[str] = []
    unread = [Unread(None, remark) for remark in remarks]
    for name, (found, own_choices) in named.items():
        try:
            sheets[name] = read_found_table(found, own_choices, keeps_strays=True)
        except UsageError as error:
            refusals.append(f"{error} The table {name} is not audited." if len(named) > 1 else str(error))
            unread.append(Unread(name, str(error)))
    if not sheets:
        raise UsageError("\n".join(refusals))
    tables = [_name_pages(audited, sheets) for audited in audit_tables(_build_tables(sheets, choices), suggest)]
    ranked: list[tuple[float, Finding]] = []
    entries: list[str] = []
    taken: set[str] = set()
    for (name, sheet), audited in zip(sheets.items(), tables, strict=True):
        prefix = (f"{name}, {sheet.area}: " if sheet.printing else f"{name}: ") * (len(named) > 1)
        remarks += (prefix + remark for remark in _describe_reading(sheet, audited))
        # Two sheets have the same lines and columns, so each table's findings are finished apart.
        confidences = {flag.finding.location: flag.confidence for flag in audited.flags}
        place = (f"in {where}",) if (where := named[name][0].place) else ()
        for finding in _rank((), audited.flags, {sheet.file: sheet.lines}):
            ranked.append((confidences[finding.location], replace(finding, notes=(*place, *finding.notes))))
        entries += _suggest_for_sheet(audited, taken) if suggest else []
    findings = tuple(finding for _, finding in sorted(ranked, key=lambda pair: -pair[0]))
    target = "tables imported with --all" if len(named) > 1 else f"a table imported with --table {next(iter(named))}"
    rules = _write_rules_file(f"# It is for {target}.\n", entries) if suggest else None
    return Audit(Report(findings, strict=strict), tuple(remarks), rules, tuple(refusals), tuple(tables), tuple(unread))


def _build_tables(sheets: Mapping[str, SheetTable], choices: Choices) -> Iterator[tuple[Table, SheetTable]]:
    for done, (name, sheet) in enumerate(sheets.items(), 1):
        yield build_table(sheet, name), sheet
        if choices.progress and sheet.printing:
            choices.progress(done, len(sheets))


def _name_pages(audited: AuditedTable, sheets: Mapping[str, SheetTable]) -> AuditedTable:
    if not (printing := audited.sheet and audited.sheet.printing):
        return audited
    flags = []
    for flag in audited.flags:
        message, place = flag.finding.message, f"page {printing.find_page(flag.finding.location)}"
        # A message that ends with another table's value must not seem to put that on this page.
        others = (cell for reason in flag.reasons for cell in reason.cells if f"the table {cell.table} " in message)
        if (other := next(others, None)) and (theirs := sheets[other.table].printing):
            place = f"this cell is on {place}, that one on page {theirs.find_page(other.location)}"
        flags.append(replace(flag, finding=replace(flag.finding, message=f"{message} ({place})")))
    return replace(audited, flags=flags)


def _choose_tables(
    file: Path, choices: Choices, table: str | None
) -> tuple[dict[str, tuple[FoundTable, Choices]], list[str]]:
    """By name, each with its choices; and the notes on what is no table."""
    found = find_tables(file, choices)
    tables = {own.name: own for own in found.tables}
    if len(tables) == 1:
        name = table or re.sub(r"\W+", "_", file.stem).strip("_")
        tables = {name if is_name(name) else f"table_{name}": found.tables[0]}
    elif table:
        if table not in tables:
            raise UsageError(f"{file} has no table '{table}'. {suggest_name(table, tables)}")
        tables = {table: tables[table]}
    shared = share_choices(list(tables.values()), choices)
    return dict(zip(tables, zip(tables.values(), shared, strict=True), strict=True)), list(found.remarks)


def _describe_reading(sheet: SheetTable, audited: AuditedTable) -> list[str]:
    numbers = sum(column.kind == "number" for column in audited.table.columns.values())
    remarks = [
        *sheet.remarks,
        f"read {format_count(len(sheet.ids.values), 'row')}, with {format_count(numbers, 'column')} of numbers",
    ]
    if audited.laws is None:
        remarks.append("laws show only in five rows of numbers or more, so nothing was compared")
    return remarks


def _suggest_for_sheet(audited: AuditedTable, taken: set[str]) -> list[str]:
    own = _make_ids_distinct(audited.table)
    catalog = Catalog(own.name, own.location, own.title, ("en",), "en", load_standard_units(), tables={own.name: own})
    return suggest_rules(replace(audited, table=own), resolve(catalog, Collector()), "", taken)


def audit_project(
    project: Project, *, catalog: Names = None, table: str | None = None, suggest: bool = False, strict: bool = False
) -> Audit:
    """Errors in the sources are reported too, as they hide cells from the audit."""
    sources, _ = read(project, catalog, None)
    known = [name for own in sources.catalogs.values() for name in own.tables]
    if table and table not in known:
        raise UsageError(f"there is no table '{table}'. {suggest_name(table, known)}")
    shown: list[AuditedTable] = []
    entries: list[str] = []
    taken: set[str] = set()
    seen, waived = set[Location](), 0
    for name, own in sources.catalogs.items():
        # A catalog that extends another has the same files.
        tables = [each for each in own.tables.values() if each and not each.combination and each.location not in seen]
        seen.update(each.location for each in tables)
        results = [
            _add_catalog(each, name)
            for each in audit_tables((each, None) for each in tables if table in (None, each.name))
        ]
        for audited in results:
            left = [flag for flag in audited.flags if not _is_waived(flag.finding, own)]
            shown.append(replace(audited, flags=left))
            waived += len(audited.flags) - len(left)
        if suggest:
            resolved, prefix = resolve(own, Collector()), f"{name}-" * (len(project.catalogs) > 1)
            found = [entry for audited in results for entry in suggest_rules(audited, resolved, prefix, taken)]
            entries += [f"  # For the catalog {name}:\n"] * bool(prefix and found) + found
    errors = [finding for finding in sources.findings if finding.severity == "error"]
    flags = [flag for audited in shown for flag in audited.flags]
    report = Report(_rank(errors, flags, sources.lines), waived, strict=strict)
    return Audit(report, rules=_write_rules_file("", entries) if suggest else None, tables=tuple(shown))


def _add_catalog(audited: AuditedTable, name: str) -> AuditedTable:
    return replace(
        audited, flags=[replace(each, finding=replace(each.finding, catalog=name)) for each in audited.flags]
    )


def _is_waived(finding: Finding, catalog: Catalog) -> bool:
    """By a waiver for this code, or by one for a rule that has accepted this very value."""
    return any(
        (waiver.found or "").replace(",", ".") == finding.found
        or (waiver.found is None and waiver.rule.text == finding.code)
        for waiver in catalog.waivers
        if waiver.table.text == finding.table and waiver.subject.text in (finding.row, finding.group)
    )


def _rank(errors: Iterable[Finding], flags: Sequence[Flag], lines: Mapping[str, Sequence[str]]) -> tuple[Finding, ...]:
    confidences = {flag.finding.location: flag.confidence for flag in flags}
    findings = finalize_findings([*errors, *(flag.finding for flag in flags)], lines)
    return tuple(sorted(findings, key=lambda each: -2 if each.severity == "error" else -confidences[each.location]))


def _make_ids_distinct(table: Table) -> Table:
    """Rules find a row by its id."""
    seen: set[str] = set()
    groups = []
    for group in table.groups:
        rows = []
        for row in group.rows:
            rows.append(row._replace(id=f"line {row.location.line}") if row.id in seen or not row.id else row)
            seen.add(row.id)
        groups.append(replace(group, rows=tuple(rows)))
    return replace(table, groups=tuple(groups))


def _write_rules_file(comment: str, entries: Sequence[str]) -> str:
    return _HEADING + comment + ("rules:\n" + "\n".join(entries) if entries else "rules: {}\n")
