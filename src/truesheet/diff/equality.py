"""When two values mean the same: 1.2 kg and 1200 g do, and so do 1,5 and 1.50."""

import re
from collections.abc import Hashable
from fractions import Fraction
from typing import assert_never

from truesheet.diff.states import Edition
from truesheet.expressions.values import Record, Value
from truesheet.model.table import Absent, Content
from truesheet.model.text import Spelled, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.typeset.cells import find_wording


def normalize(value: Content | Value, edition: Edition, is_exact: bool = False) -> Hashable:
    """Of the printed digits, or with `is_exact` of the value before it was rounded or converted."""
    match value:
        case Measure():
            unit, deviation = value.unit, value.deviation
            band = (deviation.upper.value * unit.scale, deviation.lower.value * unit.scale) if deviation else None
            return value.base if is_exact else unit.to_base(value.number.value), unit.dimension, band, value.fit
        case Range():
            ends = (normalize(end, edition, is_exact) if end else None for end in (value.low, value.high))
            return "range", *ends, value.low_open, value.high_open
        case Record():
            return value.id
        case tuple():
            return tuple(normalize(element, edition, is_exact) for element in value)
        case Spelled():
            return "".join(str(normalize(p, edition)) if isinstance(p, str) else _format_digits(p) for p in value.parts)
        case Wording() | str():
            wording = find_wording(value)
            return edition.normalize_text(wording) if wording else str(value)
        case Absent() | bool() | Fraction():
            return value
        case QuantityError():
            return Absent.NOT_APPLICABLE
    assert_never(value)


def _format_digits(value: Measure | Range) -> str:
    """Inside a text, a number stands without its unit. Trailing zeros do not count."""
    return re.sub(r"(\.[0-9]*[1-9])0+\b|\.0+\b", r"\1", str(value))


def compute_relative_change(old: Content | Value, new: Content | Value) -> Fraction | None:
    """Only where it says something: not from zero, across it, or on a scale such as °C or dB(A)."""
    if not (isinstance(old, Measure) and isinstance(new, Measure)):
        return None
    before, after = (amount.unit.to_base(amount.number.value) for amount in (old, new))
    if (
        old.unit.dimension != new.unit.dimension
        or old.unit.is_temperature
        or old.unit.is_scale
        or before <= 0
        or after < 0
    ):
        return None
    # Of an efficiency in per cent, it would be taken for percentage points.
    return None if after == before or "%" in (old.unit.symbol, new.unit.symbol) else after / before - 1
