"""Gives rounded results more digits where a printed line would otherwise be false, as in ⌊10 / 1⌋ = 9 for 9.96."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.values import Record, Value, Values, attempt
from truesheet.quantities.measures import Measure
from truesheet.quantities.rounding import Rounding
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep

_DIGITS = (4, 5, 6, 8, 12)


def add_needed_digits(bound: Bound, values: Values, calculation: ResolvedCalculation) -> Values:
    """With their printed digits, each comparison and rounding in the formula comes out as it was computed."""
    jumps = [bound.terms[node].run for node in tree.walk(bound.tree) if _is_discontinuous(node) and node in bound.terms]

    def compute_jumps(inputs: Values) -> list[Value]:
        return [result for run in jumps if not isinstance(result := attempt(run, inputs), Exception)]

    shown = values
    for digits in _DIGITS if jumps else ():
        if compute_jumps(_change_values(shown, calculation, _as_printed)) == compute_jumps(values):
            break
        shown = _change_values(values, calculation, partial(_add_digits, digits))
    return shown


def _is_discontinuous(node: tree.Node) -> bool:
    is_rounding = isinstance(node, tree.Call) and node.function in ("floor", "ceil", "round")
    return is_rounding or (isinstance(node, tree.Chain) and tree.find_level(node) == tree.Level.COMPARISON)


def _as_printed(value: Measure) -> Measure:
    return replace(value, base=value.unit.to_base(value.number.value))


def _add_digits(digits: int, value: Measure) -> Measure:
    number = Rounding(digits=digits)(value.unit.from_base(value.base))
    return (
        replace(value, number=number) if _as_printed(value) != value and number.places > value.number.places else value
    )


def _change_values(values: Values, calculation: ResolvedCalculation, change: Callable[[Measure], Measure]) -> Values:
    def change_value(name: str, value: Value) -> Value:
        if isinstance(value, tuple):
            return tuple(change_value(name, element) for element in value)
        if isinstance(value, Record) and isinstance(step := calculation.steps.get(name), ResolvedCallStep):
            return Record(value.id, dict(_change_values(value.values, step.calculation, change)))
        return change(value) if isinstance(value, Measure) else value

    return {name: change_value(name, value) for name, value in values.items()}
