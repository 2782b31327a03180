"""require: each row must meet a condition, exactly."""

from truesheet.checks.rule_scope import Applied
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show_outcome, show_working
from truesheet.expressions.values import Values
from truesheet.hints import shortened
from truesheet.model.rules import Require
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.formulas import bind_condition, holds


def check_require(applied: Applied, test: Require) -> bool:
    condition = bind_condition(test.formula, applied.scope, applied.at_rule)
    if condition is None:
        return False
    for group in applied.table.groups:
        for row, values in applied.rows(group):
            try:
                if holds(condition, values):
                    continue
            except QuantityError as error:
                applied.pass_over(row, error)
                continue
            message = f"{row.id} does not meet {shortened(test.formula.source.text, 100)}"
            notes = (*applied.notes(condition, values), failed_condition(condition, values))
            applied.report(message, row.location, row, notes=notes, help=f"{applied.rule.title.rstrip('.')}.")
    return True


def failed_condition(condition: Bound, values: Values) -> str:
    """The condition with the values put in, and with each side worked out where that says more."""
    forms = dict.fromkeys(show(condition.tree, condition.terms, values) for show in (show_working, show_outcome))
    return f"{', that is '.join(forms)}{',' if len(forms) > 1 else ''} is false"
