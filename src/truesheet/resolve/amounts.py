"""Gives a value the unit and digits with which it is printed."""

from dataclasses import replace
from fractions import Fraction
from typing import TypeVar, cast

from truesheet.expressions.types import Type
from truesheet.expressions.values import Value, as_number, raise_if_fault
from truesheet.model.text import Spelled
from truesheet.quantities.display import Conversion, Display
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.quantities.notation import convert
from truesheet.quantities.rounding import DEFAULT_DIGITS, Rounding, count_exact_places, to_places
from truesheet.quantities.units import Unit
from truesheet.resolve.template_units import convert_spelled

T = TypeVar("T")

AS_WRITTEN = Rounding()
# So many digits more keep inches exact in millimetres.
_SPARE_DIGITS = 3


def round_for_print(value: Value, unit: Unit, rounding: Rounding = AS_WRITTEN) -> Measure | Range:
    """A cell keeps its digits unless a rounding is chosen. The unrounded value is kept beside the digits."""
    if isinstance(value, Range):
        low, high = (_round_measure(end, unit, rounding) if end else None for end in (value.low, value.high))
        is_wider = (low and unit.to_base(low.number.value) < low.base) or (
            high and unit.to_base(high.number.value) > high.base
        )
        if is_wider:  # Its ends round inward instead.
            return Display({value.unit.symbol: Conversion(unit, rounding)}).convert_value(value)
        return replace(value, low=low, high=high, unit=unit)
    return _round_measure(value, unit, rounding)


def make_printable(value: Value, type_: Type, rounding: Rounding = AS_WRITTEN) -> Value:
    """The same for any value. A fault in a list is raised."""
    if isinstance(value, tuple):
        return tuple(make_printable(raise_if_fault(element), type_, rounding) for element in value)
    return round_for_print(value, type_.unit, rounding) if type_.kind == "number" else value


def match_digits(value: Value, unit: Unit) -> Value:
    """An input that was given in another unit gets as many digits as it had, unless a few more are exact."""
    if isinstance(value, tuple):
        return tuple(match_digits(element, unit) for element in value)
    if not isinstance(value, Measure) or value.unit.symbol == unit.symbol or value.deviation:
        return value
    digits = max(DEFAULT_DIGITS, len((value.number.whole + value.number.decimals).lstrip("0")))
    exact, is_written = unit.from_base(value.base), value.unit.to_base(value.number.value) == value.base
    if not is_written or Rounding(digits=digits + _SPARE_DIGITS)(exact).value == exact:
        return value
    return Measure(Rounding(digits=digits)(exact), unit, value.base)


def is_plain_number(value: Value) -> bool:
    """Or a list of them. Without a tolerance to lose, arithmetic reads the same from it after `make_printable`."""
    if isinstance(value, tuple):
        return all(map(is_plain_number, value))
    return type(value) is Fraction or (type(value) is Measure and value.deviation is None)


def convert_for_edition(value: T, display: Display) -> T:
    """A value or a cell's content in the units that the catalog prints."""
    converted: object = value
    if isinstance(value, Measure | Range):
        converted = display.convert_value(value)
    elif isinstance(value, Spelled) and display.conversions:
        converted = convert_spelled(value, display)
    elif isinstance(value, tuple):
        converted = tuple(convert_for_edition(element, display) for element in value)
    return cast(T, converted)


def _convert_deviation(deviation: Deviation, source: Unit, target: Unit) -> Deviation | None:
    """None if it cannot be given exactly."""
    offsets = []
    for offset in (deviation.upper, deviation.lower):
        exact = offset.value * source.scale / target.scale
        if (places := count_exact_places(exact)) is None:
            return None
        offsets.append(replace(to_places(exact, places), sign=offset.sign))
    return Deviation(*offsets)


def _round_measure(value: Value, unit: Unit, rounding: Rounding) -> Measure:
    base = as_number(value)
    is_written = isinstance(value, Measure) and value.unit.to_base(value.number.value) == base
    if isinstance(value, Measure) and not rounding.is_chosen:
        if value.unit.symbol == unit.symbol:
            return value
        try:
            if is_written:
                digits = convert(value.number, value.unit, unit)
                # 1200 g reads better as 1.2 kg than as 1.200 kg.
                places = max(count_exact_places(digits.value) or 0, min(digits.places, value.number.places))
                deviation = value.deviation and _convert_deviation(value.deviation, value.unit, unit)
                return Measure(to_places(digits.value, places), unit, base, deviation, value.deviation_only)
        except QuantityError:
            pass
    return Measure(rounding(unit.from_base(base)), unit, base, direction=rounding.direction)
