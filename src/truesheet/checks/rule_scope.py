"""What the three kinds of rule share: a rule bound to one table, and its rows with their values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show_value, show_working
from truesheet.expressions.types import BROKEN, RecordType, Scope
from truesheet.expressions.values import Faulty, Missing, Values, attempt
from truesheet.finding_codes.expressions import EXPRESSION_NAME, EXPRESSION_VALUE
from truesheet.findings import Collector, Location, SkippedRow
from truesheet.hints import suggest_name
from truesheet.model.rules import Rule
from truesheet.model.table import Column, Group, Row, Table
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.formulas import bind_condition, bind_formula, find_fault_of_formula, holds


@dataclass
class Tally:
    """A record of what the rules of one catalog decided, and what they passed over."""

    catalog: str
    skipped: list[SkippedRow] = field(default_factory=list)
    # By (rule, table), why the rule decided nothing there. None once it has decided something.
    undecided: dict[tuple[str, str], str | None] = field(default_factory=dict)
    # The rules that could not be applied, as (rule, table). Their waivers prove nothing.
    broken: set[tuple[str, str]] = field(default_factory=set)

    def skip(self, rule: str, table: Table, row: Row, reason: str) -> None:
        self.skipped.append(SkippedRow(self.catalog, table.name, row.id, rule, reason, row.location))
        self.note_undecided(rule, table, f"{row.id} is skipped, as {reason}")

    def note_undecided(self, rule: str, table: Table, reason: str) -> None:
        """The first reason stands, unless the rule decides something after all."""
        self.undecided.setdefault((rule, table.name), reason)

    def note_decided(self, rule: str, table: Table) -> None:
        self.undecided[rule, table.name] = None


@dataclass(frozen=True)
class AppliedRule:
    """A rule bound to one table.

    `at_rule` takes the findings about the rule itself, `findings` those about the table.
    """

    rule: Rule
    table: Table
    record_type: RecordType
    scope: Scope
    lets: Mapping[str, Bound]
    where: Bound | None
    at_rule: Collector
    findings: Collector
    tally: Tally
    failures: list[tuple[Row, QuantityError]] = field(default_factory=list)

    def list_rows(self, group: Group) -> Iterator[tuple[Row, Values]]:
        for row in group.rows:
            values = self.record_type.records[row.id].values
            if self.lets:
                values = dict(values)
                for name, bound in self.lets.items():
                    values[make_let_key(name)] = attempt(bound.run, values)
            try:
                is_chosen = self.where is None or holds(self.where, values)
            except QuantityError as error:
                self.pass_over(row, error)
            else:
                if is_chosen:
                    yield row, values

    def pass_over(self, row: Row, error: QuantityError) -> None:
        if isinstance(error, Faulty):
            self.tally.broken.add((self.rule.name, self.table.name))
        elif isinstance(error, Missing):
            self.tally.skip(self.rule.name, self.table, row, error.message)
        else:
            self.failures.append((row, error))
            self.note_decided()  # It has a finding.

    def note_decided(self) -> None:
        self.tally.note_decided(self.rule.name, self.table)

    def note_undecided(self, reason: str) -> None:
        self.tally.note_undecided(self.rule.name, self.table, reason)

    def report_failures(self) -> None:
        """What kept the rule from being applied is an error, whatever the rule's severity."""
        if error := find_fault_of_formula([error for _, error in self.failures], len(self.table.rows)):
            message = f"the rule cannot be applied to {self.table.name}: {error.message}"
            self.at_rule.add(EXPRESSION_VALUE, message, self.rule.location, error.help)
            self.tally.broken.add((self.rule.name, self.table.name))
            return
        for row, error in self.failures:
            message = f"the rule cannot be applied to {row.id}: {error.message}"
            self.findings.add(self.rule.code, message, row.location, error.help, row=row.id, group=row.group)

    def report(self, message: str, location: Location, row: Row | None, **details: Any) -> None:
        about = {"row": row.id, "group": row.group} if row else {}
        self.findings.add(self.rule.code, message, location, severity=self.rule.severity, **about, **details)

    def find_column(self, name: Snippet) -> Column | None:
        if name.text not in self.table.columns:
            message = f"{self.table.name} has no column '{name.text}'"
            advice = suggest_name(name.text, self.table.columns)
            if name.text == "id":
                advice = "To check the ids, give the table a 'designation'."
            self.at_rule.add(EXPRESSION_NAME, message, name.location, advice)
            return None
        return None if self.record_type.fields[name.text].kind == "broken" else self.table.columns[name.text]

    def write_notes(self, bound: Bound, values: Values) -> list[str]:
        """The working of the `let` values that a formula reads."""
        names = [name for name in tree.list_names(bound.tree) if name in self.lets]
        return [show_equation(name, self.lets[name], values) for name in names]


def make_let_key(name: str) -> str:
    # A `let` may hide a column, whose value other formulas still need.
    return f"let {name}"


def show_equation(name: str, bound: Bound, values: Values, result: str | None = None) -> str:
    working = show_working(bound.tree, bound.terms, values, adds_up=True)
    return " = ".join(dict.fromkeys([name, working, result or show_value(attempt(bound.run, values), bound.type)]))


def apply_to(
    rule: Rule, table: Table, record_type: RecordType, scope: Scope, findings: Collector, tally: Tally
) -> AppliedRule | None:
    at_rule = findings.about(catalog=None)
    scope = (
        replace(scope.for_rows(record_type), later=frozenset(rule.lets)) if rule.lets else scope.for_rows(record_type)
    )
    lets = {}
    for name, formula in rule.lets.items():
        if bound := bind_formula(formula, scope, at_rule):
            lets[name] = bound
        scope = scope.with_variable(name, bound.type if bound else BROKEN, make_let_key(name))
    where = bind_condition(rule.where, scope, at_rule) if rule.where else None
    if len(lets) < len(rule.lets) or (rule.where and not where):
        return None
    return AppliedRule(rule, table, record_type, scope, lets, where, at_rule, findings.about(table=table.name), tally)
