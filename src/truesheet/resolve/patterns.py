"""Fills the slots of a designation or template with a row's values."""

from dataclasses import replace
from fractions import Fraction

from truesheet import limits
from truesheet.expressions.binding import Bound
from truesheet.expressions.types import Scope
from truesheet.expressions.values import Record, Values
from truesheet.finding_codes.expressions import EXPRESSION_TYPE
from truesheet.findings import Collector
from truesheet.model.text import Pattern, Slot, Spelled
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import to_readable
from truesheet.resolve.amounts import round_for_print
from truesheet.resolve.formulas import bind_formula, is_single

BoundPattern = tuple[str | tuple[Bound, int], ...]

_SHORTEN = "Shorten the template, or those that it reads."


class TooLong(QuantityError):
    """The fault of spelling a text beyond the limits. Templates that read each other can double it each time."""


def bind_pattern(pattern: Pattern, scope: Scope, findings: Collector) -> BoundPattern | None:
    parts = [part if isinstance(part, str) else _bind_slot(part, scope, findings) for part in pattern.parts]
    return None if None in parts else tuple(part for part in parts if part is not None)


def spell(pattern: BoundPattern, values: Values) -> Spelled:
    parts: list[str | Measure | Range] = []
    for part in pattern:
        value = part if isinstance(part, str) else _find_nominal(*part, values)
        parts += value.parts if isinstance(value, Spelled) else [value]
        if len(parts) > limits.SPELLED_PARTS:
            raise TooLong(f"the text has more than {limits.SPELLED_PARTS} parts", _SHORTEN)
    spelled = Spelled.of(tuple(parts))
    if len(spelled) > limits.SPELLED_LENGTH:
        raise TooLong(f"the text has more than {limits.SPELLED_LENGTH} characters", _SHORTEN)
    return spelled


def _bind_slot(slot: Slot, scope: Scope, findings: Collector) -> tuple[Bound, int] | None:
    bound = bind_formula(slot.formula, scope, findings)
    if bound and bound.type.kind == "truth":
        message = "a condition cannot be spelt out"
        findings.add(EXPRESSION_TYPE, message, slot.formula.source.location, 'Write it like "L" if long else "".')
        return None
    return (bound, slot.width) if bound and is_single(bound, slot.formula.source, findings) else None


def _reads_several_tables(bound: Bound) -> bool:
    return any(term.type.record_type and term.type.record_type.members for term in bound.terms.values())


def _find_nominal(bound: Bound, width: int, values: Values) -> str | Measure | Range:
    value, unit = bound.run(values), bound.type.unit
    if isinstance(value, Measure | Range) and value.unit.symbol != unit.symbol and _reads_several_tables(bound):
        value = round_for_print(value, unit)  # The text has no unit that would tell them apart.
    if isinstance(value, Fraction):
        value = Measure(to_readable(unit.from_base(value), digits=12), unit, value)
    if isinstance(value, Measure):
        number = replace(value.number, whole=value.number.whole.zfill(width))
        return Measure(number, value.unit, value.base, direction=value.direction)
    if isinstance(value, Range):
        return value
    text: str = value.id if isinstance(value, Record) else value
    return text.zfill(width) if len(text) < width else text
