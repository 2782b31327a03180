"""Takes out the findings that waivers.yaml accepts, and reports the waivers that accept nothing."""

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from truesheet.checks.declared_codes import find_codes
from truesheet.checks.rule_scope import Tally
from truesheet.findings import Collector, Finding, FindingCode
from truesheet.hints import suggest_name
from truesheet.model.rules import Expect, Series, Waiver
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure
from truesheet.quantities.notation import parse_measure
from truesheet.resolve.catalog import ResolvedCatalog

WAIVER_UNPINNED = FindingCode(
    "waiver.unpinned",
    """
    A waiver for an `expect` or `series` rule does not give the values that it accepts.

    Without them, it would also accept the next typo in that cell. The finding shows what to write:

    ```yaml
    - rule: tube-mass
      table: tubes
      rows: {RT 25x2: {found: 1.15, expected: 1.13}}
      reason: Weighed, with the weld seam.
    ```
    """,
)

WAIVER_UNUSED = FindingCode(
    "waiver.unused",
    """
    A waiver accepts no finding.

    This is a warning. If the fault was mended, remove the waiver. If the finding now has other values, look at the cell
    before you update the waiver: this may be a new typo.
    """,
)


def waive(raised: Sequence[Finding], resolved: ResolvedCatalog, tally: Tally, findings: Collector) -> list[Finding]:
    """Gives the findings that are left."""
    waivers = resolved.catalog.waivers
    by_subject: dict[tuple[str, str, str], list[Waiver]] = defaultdict(list)
    for waiver in waivers:
        by_subject[waiver.rule.text, waiver.table.text, waiver.subject.text].append(waiver)
    waivable = set(_list_waivable(resolved)) if waivers else set()
    ruled = {key[:2] for key in by_subject if key[0] in waivable}
    left, answered, differing = [], set(), {}
    for finding in raised:
        subjects = _list_subjects(finding, resolved) if (finding.code, finding.table) in ruled else []
        named = [w for subject in subjects for w in by_subject.get((finding.code, finding.table or "", subject), ())]
        needs_pins = finding.found is not None and _is_pinned_kind(finding.code, resolved)
        accepting = [waiver for waiver in named if _accepts(waiver, finding, needs_pins, resolved)]
        answered.update(accepting)
        for waiver in named if not accepting else ():
            differing[waiver] = finding
        if not accepting:
            notes = (*finding.notes, "its waiver is for other values") if named and named[0].found is not None else None
            left.append(replace(finding, notes=notes) if notes else finding)
    for waiver in waivers:
        # Those for the findings of `truesheet audit` are its own affair.
        if waiver not in answered and not _is_of_audit(waiver):
            _report_idle(waiver, differing.get(waiver), resolved, tally, findings)
    return left


def _list_waivable(resolved: ResolvedCatalog) -> list[str]:
    return [*resolved.catalog.rules, *(name for name, code in find_codes().items() if code.is_waivable)]


def _is_of_audit(waiver: Waiver) -> bool:
    return waiver.rule.text.startswith("audit.") and waiver.rule.text in find_codes()


def _list_subjects(finding: Finding, resolved: ResolvedCatalog) -> list[str]:
    """The ids by which a waiver can name the finding. A shared cell answers to its group and to each of its rows."""
    table = resolved.tables[finding.table or ""]
    if finding.row is None:
        return [finding.group or table.name]
    group = table.groups[table.places[finding.row][0]]
    shared = group.shared.get(finding.field or "")
    if group.id and shared and table.rows[finding.row].cells[finding.field or ""] is shared:
        return [group.id, *(row.id for row in group.rows if row.cells[finding.field or ""] is shared)]
    return [finding.row]


def _is_pinned_kind(code: str, resolved: ResolvedCatalog) -> bool:
    rule = resolved.catalog.rules.get(code)
    return rule is not None and isinstance(rule.test, Expect | Series)


def _accepts(waiver: Waiver, finding: Finding, needs_pins: bool, resolved: ResolvedCatalog) -> bool:
    rule = resolved.catalog.rules.get(finding.code)
    # What fits an ordered series is only an estimate, so its waiver need not repeat that.
    is_estimate = rule is not None and isinstance(rule.test, Series) and rule.test.shape != "linear"
    if needs_pins and (waiver.found is None or (waiver.expected is None and not is_estimate)):
        return False
    if waiver.found is not None and not _is_same(waiver.found, finding.found, finding, resolved):
        return False
    return is_estimate or waiver.expected is None or _is_same(waiver.expected, finding.expected, finding, resolved)


def _is_same(pin: str, value: str | None, finding: Finding, resolved: ResolvedCatalog) -> bool:
    """Numbers are read like cells, so 0.5, 0,50 and 500 g can be the same."""
    column = resolved.tables[finding.table or ""].columns.get(finding.field or "")
    if pin == value or value is None or column is None or column.kind != "number":
        return pin == value
    try:
        first, second = (parse_measure(text, column.unit, resolved.catalog.units) for text in (pin, value))
    except QuantityError:
        return False
    if isinstance(first, Measure) and isinstance(second, Measure):
        return first.base == second.base
    return first == second


def _report_idle(
    waiver: Waiver, near: Finding | None, resolved: ResolvedCatalog, tally: Tally, findings: Collector
) -> None:
    rule, table, subject, catalog = waiver.rule, waiver.table, waiver.subject, resolved.catalog
    findings = findings.about(table=table.text, row=subject.text)
    if near and near.found is not None:
        pins = ", ".join(f"{key}: {_quote(v)}" for key, v in (("found", near.found), ("expected", near.expected)) if v)
        advice = f"If the finding is acceptable, write rows: {{{_quote(subject.text)}: {{{pins}}}}}"
        if waiver.found is None or (waiver.expected is None and _is_same(waiver.found, near.found, near, resolved)):
            message = "this waiver must pin the values that it accepts, so that a new typo is not waived too"
            findings.add(WAIVER_UNPINNED, message, subject.location, advice)
        else:
            findings.warn(
                WAIVER_UNUSED, "this waiver is for other values than the finding has", subject.location, advice
            )
    elif rule.text not in _list_waivable(resolved):
        if rule.text in find_codes():
            message, advice = f"{rule.text} cannot be waived", "Mend its cause, and remove this waiver."
            findings.warn(WAIVER_UNUSED, message, rule.location, advice, row=None)
        elif catalog.has_all_rules:
            advice = suggest_name(rule.text, _list_waivable(resolved))
            findings.warn(WAIVER_UNUSED, f"the catalog has no rule '{rule.text}'", rule.location, advice, row=None)
    elif table.text not in catalog.tables:
        advice = suggest_name(table.text, catalog.tables)
        findings.warn(WAIVER_UNUSED, f"there is no table '{table.text}'", table.location, advice, row=None)
    elif (rule.text, table.text) not in tally.broken and (known := resolved.tables.get(table.text)) and known.is_whole:
        is_there = subject.text in known.rows or subject.text in known.shared_by_group or subject.text == known.name
        ids = chain(known.rows, known.shared_by_group)
        advice = "Remove it from this list." if is_there else suggest_name(subject.text, ids)
        message = f"{rule.text} has no finding for {subject.text} to waive"
        findings.warn(WAIVER_UNUSED, message, subject.location, advice)


def _quote(text: str) -> str:
    return text if re.fullmatch(r"-?\w[\w ./-]*", text) else json.dumps(text, ensure_ascii=False)
