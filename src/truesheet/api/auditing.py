"""audit"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from truesheet.api.project import Names, Project, read
from truesheet.audit.run import Audited, Flag, audit_table
from truesheet.audit.suggest import suggested_rules
from truesheet.errors import UsageError
from truesheet.expressions.lexer import is_name
from truesheet.findings import Collector, Finding, Location, Report, finished
from truesheet.hints import choose_from, counted
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.spreadsheet.tables import build_table
from truesheet.model.catalog import Catalog
from truesheet.model.table import Table
from truesheet.quantities.unit_system import standard_units
from truesheet.resolve.catalog import resolve

_HEADING = "# Proposed by truesheet audit. Save this in rules/, and list the file under 'rules' in catalog.yaml.\n"


@dataclass(frozen=True)
class Audit:
    """The report has the likeliest typo first. `rules` is the text of a rules file, if one was asked for."""

    report: Report
    remarks: tuple[str, ...] = ()
    rules: str | None = None


def audit_file(
    file: Path, choices: Choices, *, table: str | None = None, suggest: bool = False, strict: bool = False
) -> Audit:
    """`table` is the name that proposed rules call it by."""
    name = table or re.sub(r"\W+", "_", file.stem).strip("_")
    if table and not is_name(table):
        raise UsageError(f"'{table}' cannot be the name of a table. Begin with a letter; use letters, digits and _.")
    name = name if is_name(name) else f"table_{name}"
    sheet = read_table(file, choices)
    audited = audit_table(build_table(sheet, name), sheet)
    numbers = sum(column.is_number for column in sheet.columns)
    remarks = [
        *sheet.remarks,
        f"read {counted(len(sheet.ids.values), 'row')}, with {counted(numbers, 'column')} of numbers",
    ]
    if audited.laws is None:
        remarks.append("laws show only in five rows of numbers or more, so nothing was compared")
    rules = None
    if suggest:
        own = _with_distinct_ids(audited.table)
        catalog = Catalog(name, own.location, own.title, ("en",), "en", standard_units(), tables={name: own})
        entries = suggested_rules(replace(audited, table=own), resolve(catalog, Collector()), "", set())
        rules = _rules_file(f"# It is for a table imported with --table {name}.\n", entries)
    return Audit(Report(_ranked((), audited.flags, {sheet.file: sheet.lines}), strict=strict), tuple(remarks), rules)


def audit_project(
    project: Project, *, catalog: Names = None, table: str | None = None, suggest: bool = False, strict: bool = False
) -> Audit:
    """Errors in the sources are reported too, as they hide cells from the audit."""
    sources, _ = read(project, catalog, None)
    known = [name for own in sources.catalogs.values() for name in own.tables]
    if table and table not in known:
        raise UsageError(f"there is no table '{table}'. {choose_from(table, known)}")
    flags: list[Flag] = []
    entries: list[str] = []
    taken: set[str] = set()
    seen, waived = set[Location](), 0
    for name, own in sources.catalogs.items():
        # A catalog that extends another has the same files.
        tables = [each for each in own.tables.values() if each and each.location not in seen]
        seen.update(each.location for each in tables)
        results = [_in_catalog(audit_table(each), name) for each in tables if table in (None, each.name)]
        raised = [flag for audited in results for flag in audited.flags]
        left = [flag for flag in raised if not _is_waived(flag.finding, own)]
        flags, waived = flags + left, waived + len(raised) - len(left)
        if suggest:
            resolved, prefix = resolve(own, Collector()), f"{name}-" * (len(project.catalogs) > 1)
            found = [entry for audited in results for entry in suggested_rules(audited, resolved, prefix, taken)]
            entries += [f"  # For the catalog {name}:\n"] * bool(prefix and found) + found
    errors = [finding for finding in sources.findings if finding.severity == "error"]
    report = Report(_ranked(errors, flags, sources.lines), waived, strict=strict)
    return Audit(report, rules=_rules_file("", entries) if suggest else None)


def _in_catalog(audited: Audited, name: str) -> Audited:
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


def _ranked(
    errors: Iterable[Finding], flags: Sequence[Flag], lines: Mapping[str, Sequence[str]]
) -> tuple[Finding, ...]:
    confidences = {flag.finding.location: flag.confidence for flag in flags}
    findings = finished([*errors, *(flag.finding for flag in flags)], lines)
    return tuple(sorted(findings, key=lambda each: -2 if each.severity == "error" else -confidences[each.location]))


def _with_distinct_ids(table: Table) -> Table:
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


def _rules_file(comment: str, entries: Sequence[str]) -> str:
    return _HEADING + comment + ("rules:\n" + "\n".join(entries) if entries else "rules: {}\n")
