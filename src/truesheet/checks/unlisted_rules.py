"""rule.unlisted: a rule for one of a catalog's tables must be applied, or be left out on purpose."""

from dataclasses import replace

from truesheet.checks.rules import check_rules
from truesheet.finding_codes.expressions import EXPRESSION_NAME
from truesheet.findings import Collector, FindingCode
from truesheet.hints import format_list
from truesheet.model.catalog import Sources
from truesheet.model.rules import Rule
from truesheet.resolve.catalog import ResolvedCatalog

RULE_UNLISTED = FindingCode(
    "rule.unlisted",
    """
    A file in `rules/` has a rule for a table of this catalog, but the catalog does not list it.

    This is a warning: that table is published without the check. An edition's `rules` replace those that it inherits,
    so it must repeat them. List the file under `rules`, or under `without_rules` if it is not meant for this catalog.

    ```yaml
    rules: [tubes]
    without_rules: [drafts]
    ```
    """,
)


def check_unlisted_rules(resolved: ResolvedCatalog, sources: Sources, findings: Collector) -> None:
    catalog = resolved.catalog
    listed = {*sources.unread_tables, *(name for other in sources.catalogs.values() for name in other.rules_files)}
    for name, rules in sources.rules_files.items() if catalog.has_all_rules else ():
        if name in catalog.rules_files or name in catalog.without_rules:
            continue
        pairs = [
            (rule.name, table.text)
            for rule in rules
            for table in rule.tables
            if table.text in resolved.tables and (name not in listed or _is_for_table(rule, table.text, resolved))
        ]
        if pairs:
            left_out, tables = (format_list(list(dict.fromkeys(part))) for part in zip(*pairs, strict=True))
            findings.warn(
                RULE_UNLISTED,
                f"the rules in rules/{name}.yaml are not applied to {tables} of the catalog {catalog.name}",
                catalog.rules_location or catalog.location,
                f"Write 'rules: [{', '.join([*catalog.rules_files, name])}]'. "
                f"If it is meant, write 'without_rules: [{', '.join([*catalog.without_rules, name])}]'.",
                notes=(f"not applied: {left_out}",),
            )


def _is_for_table(rule: Rule, name: str, resolved: ResolvedCatalog) -> bool:
    """Another catalog's rule may be for a different table of the same name. Then it reads what is not here."""
    trial, without_rows = Collector(), replace(resolved.tables[name], groups=(), designation=None)
    catalog = replace(resolved.catalog, rules={rule.name: rule})
    check_rules(replace(resolved, catalog=catalog, tables={name: without_rows}), trial)
    return all(finding.code != EXPRESSION_NAME.name for finding in trial.findings)
