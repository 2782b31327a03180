"""rule.undecided: a rule that decides nothing would pass any typo."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from truesheet.checks.designation import TABLE_DESIGNATION
from truesheet.checks.rule_scope import Tally
from truesheet.findings import Collector, FindingCode
from truesheet.model.catalog import Sources
from truesheet.model.rules import Rule
from truesheet.model.table import Table

RULE_UNDECIDED = FindingCode(
    "rule.undecided",
    """
    A rule, or a table's `designation`, decides nothing, so it would pass any typo.

    This is a warning. No row meets its `where`, each row lacks a cell that it reads, its look-up finds no rows, or no
    group has enough rows for its series. `truesheet check --skipped` lists the skipped rows. A rule that decides
    something in another of its tables or catalogs gets only a note.
    """,
)


class _Use(NamedTuple):
    """One table to which a rule was applied. `reason` says why it decided nothing there."""

    table: Table
    reason: str | None


def check_undecided(sources: Sources, tallies: Mapping[str, Tally], findings: Collector) -> list[str]:
    """Gives remarks on the rules that decide nothing in only some of their tables."""
    rules: dict[str, Rule] = {}
    # By rule and by the table's file, which editions share.
    uses: dict[str, dict[str, _Use]] = defaultdict(dict)
    for name, tally in tallies.items():
        catalog = sources.catalogs[name]
        rules |= catalog.rules
        for (rule, table_name), reason in tally.undecided.items():
            table = catalog.tables[table_name]
            assert table is not None
            is_certain = table.is_whole and (rule, table_name) not in tally.broken
            if rule != TABLE_DESIGNATION.name:
                if not (reason and is_certain):
                    uses[rule][table.location.file] = _Use(table, None)
                uses[rule].setdefault(table.location.file, _Use(table, reason))
            elif reason and is_certain and table.designation:
                message, place = f"the designation checks no id: {reason}", table.designation.source.location
                advice = "Fill in the cells that it reads, or remove it."
                findings.warn(RULE_UNDECIDED, message, place, advice, catalog=name, table=table_name)
    return [remark for name, own in uses.items() for remark in _report(rules[name], own, sources, findings)]


def _report(rule: Rule, uses: Mapping[str, _Use], sources: Sources, findings: Collector) -> Iterator[str]:
    idle = {file: use for file, use in uses.items() if use.reason}
    names = {table.text for table in rule.tables}
    unread = sources.unread_tables.get(PurePosixPath(rule.location.file).stem, frozenset()).difference(uses)
    if len(idle) < len(uses) or any(PurePosixPath(file).stem in names for file in unread):
        yield from (f"the rule {rule.name} decides nothing in {file}: {use.reason}." for file, use in idle.items())
    else:
        notes = tuple(dict.fromkeys(f"in {use.table.name}: {use.reason}" for use in idle.values()))
        advice = "It would pass any typo. Correct it or the cells that it reads, or remove it."
        findings.warn(RULE_UNDECIDED, f"the rule {rule.name} decides nothing", rule.location, advice, notes=notes[:8])
