"""Chooses the rules to propose. Each is first run as it will be printed, and must pass the sound rows."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import assert_never

import numpy as np

from truesheet.audit.drafts import Draft, Drafter, quote, write_yaml_scalar
from truesheet.audit.equations import format_number, has_plain_powers
from truesheet.audit.frame import Frame, find_number, make_frame
from truesheet.audit.laws import Law, Laws
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.neighbours import Trend
from truesheet.audit.relations import Relation
from truesheet.audit.run import AuditedTable, Flag
from truesheet.audit.series import RowPartition, list_possible_series
from truesheet.checks.rules import check_rules
from truesheet.finding_codes.audit import AUDIT_NOT_A_NUMBER
from truesheet.findings import Collector
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.source.rules import read_rules_file
from truesheet.source.yaml_reader import parse_yaml

# A looser law is proposed only where it catches a flagged cell.
_LOOSEST = 0.05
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
    for flag in (flag for flag in audited.flags if flag.field in frame.fields):
        frame.values[places[id(flag)], frame.fields.index(flag.field)] = np.nan
    trial = _Trial(resolved, table.name, {frame.rows[row].id for rows in places.values() for row in rows})
    drafter = Drafter(frame, [*table.columns, *resolved.tables])
    own = [
        law for each in laws.by_field.values() for old, _ in each if (law := _extend_law(old, laws, frame, all_series))
    ]
    grouped = [series for series in all_series if series.kind in ("all", "group")]
    chosen = _pick_covering(_list_telling_drafts(own, drafter, grouped), trial, list(table.columns))
    for flag in audited.flags:
        ids = {frame.rows[row].id for row in places[id(flag)]}
        if not any(ids & rows and flag.field.name in (draft.column, *draft.reads) for draft, rows in chosen):
            tried = (
                (d, trial.find_caught(d)) for d in _draft_for_flag(flag, places[id(flag)][0], own, drafter, grouped)
            )
            chosen += next(([(draft, rows)] for draft, rows in tried if rows and rows & ids), [])
    return [draft for draft, _ in chosen]


def _list_telling_drafts(laws: Sequence[Law], drafter: Drafter, grouped: Sequence[RowPartition]) -> list[Draft]:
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
    return [draft for draft in drafts if draft.telling and (draft.looseness <= _LOOSEST or draft.kind == "order")]


def _pick_covering(drafts: Sequence[Draft], trial: _Trial, columns: Sequence[str]) -> list[tuple[Draft, set[str]]]:
    """The best first, and each further one only if it guards another column. With the rows that each blames."""

    def weigh(draft: Draft) -> float:
        # What is derived mostly stands to the right of what it is derived from.
        return _measure_cost(draft) * (1 if draft.column == max([draft.column, *draft.reads], key=columns.index) else 2)

    chosen, guarded, failures = [], set[str](), Counter[str]()
    for draft in sorted(drafts, key=weigh):
        if {draft.column, *draft.reads} <= guarded or (failures[draft.column] >= _MOST_TRIALS and draft.reads):
            continue
        if (rows := trial.find_caught(draft)) is None:
            failures[draft.column] += 1
        else:
            chosen.append((draft, rows))
            guarded |= {draft.column, *draft.reads}
    return sorted(chosen, key=lambda pair: columns.index(pair[0].column))


def _measure_cost(draft: Draft) -> float:
    """A law with one more column or constant must be three times as tight."""
    return (draft.looseness + 0.002) * 3.0 ** (max(len(draft.reads), 2) + ("let" in draft.keys))


def _list_rows(flag: Flag, frame: Frame) -> list[int]:
    if flag.finding.row is None:
        return [at for at, row in enumerate(frame.rows) if row.group == flag.finding.group]
    return [at for at, row in enumerate(frame.rows) if row.location == flag.row.location]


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


def _draft_for_flag(
    flag: Flag, row: int, laws: Sequence[Law], drafter: Drafter, grouped: list[RowPartition]
) -> Iterator[Draft]:
    """Laws of the whole table, then of the cell's own series, and at last a rule for that cell alone."""
    frame, name = drafter.frame, flag.field.name
    own = [law for law in laws if frame.fields[law.field] == flag.field]
    drafts = [draft for near in (None, row) for law in own for draft in drafter.draft_law(law, grouped[0], near)]
    drafts += [draft for law in own[:1] for series in grouped for draft in drafter.draft_multiples(law.field, series)]
    yield from sorted(drafts, key=lambda draft: _measure_cost(draft) * (1 if draft.telling or not draft.reads else 30))[
        :20
    ]
    id_ = frame.rows[row].id
    keys = {"where": write_yaml_scalar(f"id == {quote(id_)}")}
    if flag.field.part is not None:
        keys["require"] = write_yaml_scalar(f"{name} != {quote(flag.finding.found or '')}")
        yield Draft(name, "flagged", f"The audit doubts {flag.finding.found}; correct it, or drop this rule", keys, 1)
    elif flag.finding.code == AUDIT_NOT_A_NUMBER.name:
        yield Draft(name, "flagged", f"{name} of {id_} is a number", {**keys, "require": f"has({name})"}, 1)
    else:
        gap = abs(float(frame.digits[frame.fields.index(flag.field)][row]) - flag.right)
        keys["expect"] = write_yaml_scalar(f"{name} = {drafter.write_amount(flag.right, flag.field.unit.name)}")
        title = f"{name} of {id_} is near what the other rows point to"
        for size in (f"{format_number(float(f'{gap / 2:.2g}'))} {flag.field.unit.name or ''}".strip(), "0"):
            yield Draft(name, "flagged", title, {**keys, "tolerance": size}, 1)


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
