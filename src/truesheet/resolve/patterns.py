"""Fills the slots of a designation or template with a row's values."""

from dataclasses import replace
from fractions import Fraction

from truesheet.expressions.binding import Bound
from truesheet.expressions.types import Scope
from truesheet.expressions.values import Record, Values
from truesheet.finding_codes.expressions import EXPRESSION_TYPE
from truesheet.findings import Collector
from truesheet.model.text import Pattern, Slot, Spelled
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import to_readable
from truesheet.resolve.formulas import bind_formula, is_single

BoundPattern = tuple[str | tuple[Bound, int], ...]


def bind_pattern(pattern: Pattern, scope: Scope, findings: Collector) -> BoundPattern | None:
    parts = [part if isinstance(part, str) else _bind_slot(part, scope, findings) for part in pattern.parts]
    return None if None in parts else tuple(part for part in parts if part is not None)


def spell(pattern: BoundPattern, values: Values) -> Spelled:
    parts: list[str | Measure | Range] = []
    for part in pattern:
        value = part if isinstance(part, str) else _find_nominal(*part, values)
        parts += value.parts if isinstance(value, Spelled) else [value]
    return Spelled.of(tuple(parts))


def _bind_slot(slot: Slot, scope: Scope, findings: Collector) -> tuple[Bound, int] | None:
    bound = bind_formula(slot.formula, scope, findings)
    if bound and bound.type.kind == "truth":
        message = "a condition cannot be spelt out"
        findings.add(EXPRESSION_TYPE, message, slot.formula.source.location, 'Write it like "L" if long else "".')
        return None
    return (bound, slot.width) if bound and is_single(bound, slot.formula.source, findings) else None


def _find_nominal(bound: Bound, width: int, values: Values) -> str | Measure | Range:
    value, unit = bound.run(values), bound.type.unit
    if isinstance(value, Fraction):
        value = Measure(to_readable(unit.from_base(value), digits=12), unit, value)
    if isinstance(value, Measure):
        return Measure(replace(value.number, whole=value.number.whole.zfill(width)), value.unit, value.base)
    if isinstance(value, Range):
        return value
    text: str = value.id if isinstance(value, Record) else value
    return text.zfill(width) if len(text) < width else text
