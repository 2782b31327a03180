"""Applies a catalog's rules to its tables."""

from typing import assert_never

from truesheet.checks.designation import check_designation
from truesheet.checks.expect import check_expect
from truesheet.checks.require import check_require
from truesheet.checks.rule_scope import AppliedRule, Tally, apply_to
from truesheet.checks.series import check_series
from truesheet.expressions.tree import list_names
from truesheet.findings import Collector, Finding
from truesheet.hints import format_list, shorten
from truesheet.model.rules import Expect, Require, Series
from truesheet.resolve.catalog import ResolvedCatalog


def check_rules(resolved: ResolvedCatalog, findings: Collector) -> Tally:
    tally = Tally(resolved.catalog.name)
    for rule in resolved.catalog.rules.values():
        own = findings.apart()
        for name in dict.fromkeys(table.text for table in rule.tables):
            table = resolved.tables.get(name)
            applied = (
                apply_to(rule, table, resolved.find_record_type(table), resolved.scope, own, tally) if table else None
            )
            if not (applied and rule.test and _check(applied, rule.test)):
                tally.broken.add((rule.name, name))
            else:
                if applied.table.combination and not applied.table.is_whole:  # Rows are lost, which has a finding.
                    tally.broken.add((rule.name, name))
                applied.report_failures()
                applied.note_undecided(_explain_no_row(applied))
        findings.findings += _keep_once_per_place(own.findings, rule.name)
    for table in resolved.tables.values():
        check_designation(table, resolved, findings, tally)
    return tally


def _check(applied: AppliedRule, test: Expect | Require | Series) -> bool:
    """False if the rule itself is at fault."""
    match test:
        case Expect():
            return check_expect(applied, test)
        case Require():
            return check_require(applied, test)
        case Series():
            return check_series(applied, test)
    assert_never(test)


def _explain_no_row(applied: AppliedRule) -> str:
    if not (applied.rule.where and applied.table.rows):
        return "it has no rows"
    groups = applied.table.shared_by_group if applied.where and "group" in list_names(applied.where.tree) else ()
    known = f" (its groups: {format_list(list(groups))})" if groups else ""
    return f"no row meets {shorten(applied.rule.where.source.text, 100)}{known}"


def _keep_once_per_place(findings: list[Finding], rule: str) -> list[Finding]:
    """A fault of the rule shows with each of its tables, in words that may differ."""
    at_rule = {finding.location: finding for finding in reversed(findings) if finding.code != rule}
    return [finding for finding in findings if finding.code == rule or at_rule[finding.location] is finding]
