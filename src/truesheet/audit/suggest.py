"""Chooses the rules to propose. Each is first run as it will be printed, and must pass the sound rows."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import assert_never

import numpy as np

from truesheet.audit.drafts import Draft, Drafter, quote, write_yaml_scalar
from truesheet.audit.equations import has_plain_powers
from truesheet.audit.flags import AuditedTable, Flag
from truesheet.audit.frame import Frame, find_number, make_frame
from truesheet.audit.laws import Law, Laws
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.neighbours import Trend
from truesheet.audit.relations import Relation
from truesheet.audit.series import RowPartition, list_possible_series
from truesheet.checks.rules import check_rules
from truesheet.findings import Collector, Location
from truesheet.model.table import Row
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.source.rules import read_rules_file
from truesheet.source.yaml_reader import parse_yaml

# Of the laws that hold only roughly, a few are proposed, and none that is looser.
_MOST_EXACT, _MOST_ROUGH, _LOOSEST = 10, 3, 0.04
_MOST_TRIALS = 6
_LEADING_FIELDS = 6


@dataclass(frozen=True)
class _Trial:
    """A table on which drafts are tried as rules.

    `flagged` has the ids of the rows in which a rule may find something.
    """

    resolved: ResolvedCatalog
    table: str
    flagged: Collection[str]

    def find_caught(self, draft: Draft) -> set[str] | None:
        """The rows that it blames. None if it does not load, or blames a sound one."""
        findings = Collector()
        node = parse_yaml("rules:\n" + _write_rule_text(draft, "trial", self.table), "", findings)
        rules = {rule.name: rule for rule in read_rules_file(node, findings).rules} if node else {}
        table = replace(self.resolved.tables[self.table], designation=None)
        catalog = replace(self.resolved.catalog, rules=rules)
        check_rules(replace(self.resolved, catalog=catalog, tables={self.table: table}), findings)
        rows = {finding.row if finding.code == "trial" else None for finding in findings.findings}
        return {row for row in rows if row} if all(row in self.flagged for row in rows) else None


def suggest_rules(audited: AuditedTable, resolved: ResolvedCatalog, prefix: str, taken: set[str]) -> list[str]:
    """Entries for `rules:`. Their names are added to `taken`. One that the catalog has already is left out."""
    if audited.laws is None:
        return []
    with np.errstate(all="ignore"):
        drafts = _choose_drafts(audited, audited.laws, resolved)
    entries = []
    for draft in drafts:
        stem = re.sub(r"[^\w-]+", "-", f"{prefix}{audited.table.name}-{draft.column}-{draft.kind}")
        name = next(name for n in range(1, len(taken) + 2) if (name := stem + f"-{n}" * (n > 1)) not in taken)
        taken.add(name)
        entries += [_write_rule_text(draft, name, audited.table.name)] * (name not in resolved.catalog.rules)
    if entries and not audited.table.designation and (pattern := _draft_designation(audited.laws)):
        entries.insert(0, f"  # To tie the ids to their cells, add to the table's file:  designation: {pattern}\n")
    return entries


def _write_rule_text(draft: Draft, name: str, table: str) -> str:
    keys = {"title": write_yaml_scalar(draft.title), "tables": f"[{table}]", **draft.keys}
    return f"  {name}:\n" + "".join(f"    {key}: {value}\n".replace(": \n", ":\n") for key, value in keys.items())


def _choose_drafts(audited: AuditedTable, laws: Laws, resolved: ResolvedCatalog) -> list[Draft]:
    table = audited.table
    frame = make_frame(table, [row for group in table.groups for row in group.rows], set())
    all_series = list_possible_series(frame, 2, 0.3)
    places = {id(flag): _list_rows(flag, frame) for flag in audited.flags}
    columns = {frame.fields[at].name: at for at in frame.columns}
    for flag in (flag for flag in audited.flags if flag.cell.column in columns):
        frame.values[places[id(flag)], columns[flag.cell.column]] = np.nan
    trial = _Trial(resolved, table.name, {frame.rows[row].id for rows in places.values() for row in rows})
    drafter = Drafter(frame, [*table.columns, *resolved.tables])
    own = [
        law for each in laws.by_field.values() for old, _ in each if (law := _extend_law(old, laws, frame, all_series))
    ]
    drafts = _list_drafts(own, drafter, [series for series in all_series if series.kind in ("all", "group")])
    chosen = _pick_few([draft for draft in drafts if draft.telling], trial, list(table.columns))
    for flag in audited.flags:
        ids = {frame.rows[row].id for row in places[id(flag)]}
        if not any(ids & rows and flag.cell.column in (draft.column, *draft.reads) for draft, rows in chosen):
            # An order says little, and is worth having only where it has been broken.
            orders = (draft for draft in drafts if draft.kind == "order" and draft.column == flag.cell.column)
            tried = ((draft, trial.find_caught(draft)) for draft in orders)
            chosen += next(([(draft, rows)] for draft, rows in tried if rows and rows & ids), [])
    return [draft for draft, _ in chosen]


def _list_drafts(laws: Sequence[Law], drafter: Drafter, grouped: Sequence[RowPartition]) -> list[Draft]:
    """`grouped` has all rows as one series, and then the groups if there are any."""
    laws, drafts = list(laws), list[Draft]()
    columns = [at for at, field in enumerate(drafter.frame.fields) if field.part is None]
    for at in columns:
        # The search keeps one product for each column, and coarse rounding can mislead it.
        pairs = combinations([each for each in columns[:_LEADING_FIELDS] if each < at], 2)
        products = (pair for pair in pairs if has_plain_powers(drafter.frame, at, pair))
        laws += (Relation(at, pair, True, grouped[0], False, 1) for pair in products)
        laws += (Relation(at, (over,), False, grouped[-1], True, 1) for over in columns[:_LEADING_FIELDS] if over < at)
        laws.append(Trend(at, grouped[-1], None, False, 1))
        drafts += (draft for series in grouped for draft in drafter.draft_multiples(at, series))
    drafts += (draft for law in laws for draft in drafter.draft_law(law, grouped[0]))
    return drafts


def _pick_few(drafts: Sequence[Draft], trial: _Trial, columns: Sequence[str]) -> list[tuple[Draft, set[str]]]:
    """Exact laws that do not follow from each other; then rough ones that guard another column.

    Each comes with the rows that it blames.
    """

    def rank(draft: Draft) -> tuple[bool, float]:
        # What is derived mostly stands to the right of what it is derived from.
        is_last = draft.column == max([draft.column, *draft.reads], key=columns.index)
        return not draft.is_exact, _measure_cost(draft) * (1 if is_last else 2)

    chosen, failures = list[tuple[Draft, set[str]]](), Counter[str]()
    tied: dict[str, frozenset[str]] = {}
    for draft in sorted(drafts, key=rank):
        own, count = {draft.column, *draft.reads}, sum(each.is_exact == draft.is_exact for each, _ in chosen)
        if draft.is_exact:
            is_wanted = count < _MOST_EXACT and not own <= tied.get(draft.column, frozenset())
        else:
            is_wanted = count < _MOST_ROUGH and draft.looseness <= _LOOSEST and not own <= tied.keys()
        if not is_wanted or failures[draft.column] >= _MOST_TRIALS:
            continue
        if (rows := trial.find_caught(draft)) is None:
            failures[draft.column] += 1
        else:
            chosen.append((draft, rows))
            joined = frozenset(own).union(*(tied.get(name, ()) for name in own))
            tied |= dict.fromkeys(joined, joined)
    return sorted(chosen, key=lambda pair: (not pair[0].is_exact, columns.index(pair[0].column)))


def _measure_cost(draft: Draft) -> float:
    """A law with one more column or constant must be three times as tight."""
    return (draft.looseness + 0.002) * 3.0 ** (max(len(draft.reads), 2) + 2 * ("let" in draft.keys))


def _list_rows(flag: Flag, frame: Frame) -> list[int]:
    if flag.finding.row is None:
        return [at for at, row in enumerate(frame.rows) if row.group == flag.finding.group]
    return [at for at, row in enumerate(frame.rows) if flag.cell.location in _list_locations(row)]


def _list_locations(row: Row) -> list[Location]:
    return [row.location, *(cell.location for cell in row.cells.values())]


def _extend_law(law: Law, laws: Laws, frame: Frame, all_series: Sequence[RowPartition]) -> Law | None:
    """The law of the first block, said of the whole table."""
    fields = [laws.frame.fields[each] for each in (law.field, *map(laws.find_column, law.inputs))]
    if not all(each in frame.fields for each in fields) or len(set(fields)) < len(fields):
        return None
    at, *inputs = map(frame.fields.index, fields)
    if isinstance(law, Repetition):
        return Repetition(at, inputs[0], law.factor)
    count = len(law.series.labels)
    alike = [series for series in all_series if np.array_equal(series.labels[:count], law.series.labels)]
    if not alike:
        return None
    if isinstance(law, Relation):
        return replace(law, field=at, inputs=tuple(inputs), series=alike[0])
    if isinstance(law, Trend):
        return replace(law, field=at, axis=inputs[0] if inputs else None, series=alike[0])
    if isinstance(law, Lookup):
        return replace(law, field=at, series=alike[0])
    assert_never(law)


def _draft_designation(laws: Laws) -> str | None:
    """The pattern of the ids, if each number that changes in them stands in a column too."""
    frame = laws.frame
    slots = {
        frame.fields[law.field]: frame.fields[law.source].name
        for own in laws.by_field.values()
        for law, evidence in reversed(own)
        if isinstance(law, Repetition) and law.factor == 1 and evidence.fits.all()
        if frame.fields[law.field].name == "id" and frame.fields[law.source].part is None
    }
    patterns = set()
    for id_, group in zip(frame.texts["id"], frame.texts["group"], strict=True):
        stem = len(group) if id_.startswith(group) else 0
        spans = sorted((match.span(), name) for field, name in slots.items() if (match := find_number(id_, field)))
        for (start, end), name in reversed(spans):
            is_decimal = re.fullmatch(r"(?!0[0-9])[0-9.]+", id_[start:end]) and start >= stem
            id_ = f"{id_[:start]}{{{name}}}{id_[end:]}" if is_decimal else id_
        patterns.add(f"{{group}}{id_[stem:]}" if stem else id_)
    return quote(patterns.pop()) if slots and len(patterns) == 1 else None
