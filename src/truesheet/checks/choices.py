"""expression.choice: a text that a choice or a row can never equal decides its comparison beforehand."""

from collections.abc import Collection, Iterator, Mapping
from itertools import pairwise

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.findings import Collector, FindingCode
from truesheet.hints import shorten, suggest_name
from truesheet.model.calculation import Input
from truesheet.model.text import Formula
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import bind_formula

EXPRESSION_CHOICE = FindingCode(
    "expression.choice",
    """
    An input with `values`, or a row, is compared with a text that it can never be.

    This is a warning. The comparison then always gives the same answer, so a verdict or a `where` that should keep
    something out lets it pass. Write the value or the id as it is listed, with its capitals, and not its meaning.
    """,
)

_EQUALITIES = ("==", "!=", "in", "not in")


def check_choices(resolved: ResolvedCatalog, findings: Collector) -> None:
    for calculation in resolved.calculations.resolve_all().values():
        _check_calculation(calculation, findings.about(catalog=None))
    for order_code in resolved.order_codes.values():
        _check_calculation(order_code.calculation, findings)
    for table in resolved.tables.values():
        where = table.combination.where if table.combination else None
        for formula in filter(None, [where, *(column.formula for column in table.columns.values())]):
            scope = resolved.scope.for_rows(resolved.find_record_type(table))
            if bound := bind_formula(formula, scope, Collector()):
                _check(formula, bound, {}, findings.about(table=table.name))


def _check_calculation(calculation: ResolvedCalculation, findings: Collector) -> None:
    inputs = calculation.source.inputs
    for step in calculation.steps.values():
        if isinstance(step, ResolvedStep):
            _check(step.source.formula, step.formula, inputs, findings)
    for verdict, condition in calculation.verdicts:
        _check(verdict.condition, condition, inputs, findings)


def _check(formula: Formula, bound: Bound, inputs: Mapping[str, Input], findings: Collector) -> None:
    for subject, text in _list_comparisons(bound.tree):
        allowed = _list_allowed(subject, bound, inputs)
        if allowed is not None and text.text not in allowed:
            message = f"{shorten(formula.source.text[slice(*subject.span)])} is never '{shorten(text.text)}'"
            findings.warn(EXPRESSION_CHOICE, message, formula.source.at(text.span), suggest_name(text.text, allowed))


def _list_comparisons(root: tree.Node) -> Iterator[tuple[tree.Node, tree.Text]]:
    for node in tree.walk(root):
        if isinstance(node, tree.Chain):
            for sign, pair in zip(node.operators, pairwise(node.operands), strict=True):
                for subject, other in (pair, pair[::-1]) if sign in _EQUALITIES else ():
                    items = other.items if isinstance(other, tree.Items) else (other,)
                    yield from ((subject, item) for item in items if isinstance(item, tree.Text))


def _list_allowed(subject: tree.Node, bound: Bound, inputs: Mapping[str, Input]) -> Collection[str] | None:
    """None where it can be any text."""
    if subject in bound.terms and (rows := bound.terms[subject].type.record_type):
        return rows.records if rows.is_table and rows.is_whole else None
    return inputs[subject.name].values if isinstance(subject, tree.Name) and subject.name in inputs else None
