"""require: each row must meet a condition, exactly."""

from truesheet.checks.rule_scope import Applied
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show, show_value, show_working
from truesheet.expressions.values import Values, attempt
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

    def worked_out(part: tree.Node) -> str | None:
        term = condition.terms.get(part)
        return show_value(attempt(term.run, values), term.type) if term and term.type.kind != "truth" else None

    forms = dict.fromkeys([show_working(condition.tree, condition.terms, values), show(condition.tree, worked_out)])
    return f"{', that is '.join(forms)}{',' if len(forms) > 1 else ''} is false"
