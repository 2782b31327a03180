"""Gives a value the unit and digits with which it is printed."""

from dataclasses import replace
from typing import TypeVar, cast

from truesheet.expressions.types import Type
from truesheet.expressions.values import Value, number, usable
from truesheet.model.text import Spelled
from truesheet.quantities.display import Conversion, Display
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.quantities.notation import convert
from truesheet.quantities.rounding import Rounding, exact_places, to_places
from truesheet.quantities.units import Unit

T = TypeVar("T")

AS_WRITTEN = Rounding()


def shown(value: Value, unit: Unit, rounding: Rounding = AS_WRITTEN) -> Measure | Range:
    """A cell keeps its digits unless a rounding is chosen. The unrounded value is kept beside the digits."""
    if isinstance(value, Range):
        low, high = (_measure(end, unit, rounding) if end else None for end in (value.low, value.high))
        is_wider = (low and unit.to_base(low.number.value) < low.base) or (
            high and unit.to_base(high.number.value) > high.base
        )
        if is_wider:  # Its ends round inward instead.
            return Display({value.unit.symbol: Conversion(unit, rounding)}).value(value)
        return replace(value, low=low, high=high, unit=unit)
    return _measure(value, unit, rounding)


def printable(value: Value, type_: Type, rounding: Rounding = AS_WRITTEN) -> Value:
    """The same for any value. A fault in a list is raised."""
    if isinstance(value, tuple):
        return tuple(printable(usable(element), type_, rounding) for element in value)
    return shown(value, type_.unit, rounding) if type_.kind == "number" else value


def displayed(value: T, display: Display) -> T:
    """A value or a cell's content in the units that the catalog prints."""
    converted: object = value
    if isinstance(value, Measure | Range):
        converted = display.value(value)
    elif isinstance(value, Spelled) and display.conversions:
        converted = Spelled.of(displayed(value.parts, display))
    elif isinstance(value, tuple):
        converted = tuple(displayed(element, display) for element in value)
    return cast(T, converted)


def _converted(deviation: Deviation, source: Unit, target: Unit) -> Deviation | None:
    """None if it cannot be given exactly."""
    offsets = []
    for offset in (deviation.upper, deviation.lower):
        exact = offset.value * source.scale / target.scale
        if (places := exact_places(exact)) is None:
            return None
        offsets.append(replace(to_places(exact, places), sign=offset.sign))
    return Deviation(*offsets)


def _measure(value: Value, unit: Unit, rounding: Rounding) -> Measure:
    base = number(value)
    is_written = isinstance(value, Measure) and value.unit.to_base(value.number.value) == base
    if isinstance(value, Measure) and not rounding.is_chosen:
        if value.unit.symbol == unit.symbol:
            return value
        try:
            if is_written:
                digits = convert(value.number, value.unit, unit)
                # 1200 g reads better as 1.2 kg than as 1.200 kg.
                places = max(exact_places(digits.value) or 0, min(digits.places, value.number.places))
                deviation = value.deviation and _converted(value.deviation, value.unit, unit)
                return Measure(to_places(digits.value, places), unit, base, deviation, value.deviation_only)
        except QuantityError:
            pass
    return Measure(rounding(unit.from_base(base)), unit, base)
