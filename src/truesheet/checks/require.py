"""require: each row must meet a condition, exactly."""

from truesheet.checks.rule_scope import AppliedRule
from truesheet.expressions.display import show_failed_condition
from truesheet.expressions.values import Missing
from truesheet.hints import shorten
from truesheet.model.rules import Require
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.formulas import bind_condition, is_true


def check_require(applied: AppliedRule, test: Require) -> bool:
    condition = bind_condition(test.formula, applied.scope, applied.at_rule)
    if condition is None:
        return False
    for group in applied.table.groups:
        for row, values in applied.list_rows(group):
            try:
                result = condition.run(values)
                if result == ():
                    raise Missing("its condition is about a list that is empty")
                is_met = is_true(result)
            except QuantityError as error:
                applied.pass_over(row, error)
                continue
            applied.note_decided()
            if is_met:
                continue
            message = f"{row.id} does not meet {shorten(test.formula.source.text, 100)}"
            notes = (
                *applied.write_notes(condition, values),
                show_failed_condition(condition.tree, condition.terms, values),
            )
            applied.report(message, row.location, row, notes=notes, help=f"{applied.rule.title.rstrip('.')}.")
    return True
