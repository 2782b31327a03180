"""Values in the units in which an edition prints them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.quantities.rounding import Direction, Rounding, find_magnitude, round_to, to_places
from truesheet.quantities.units import Unit
from truesheet.quantities.written import Written

# The share of a value that the chosen decimals may change it by. Beyond it, the value gains digits.
_MOST_LOST = Fraction(1, 20)
# Values of one column that differ by more than this share are not printed alike.
_LEAST_APART = Fraction(1, 100)
# More than the smallest tolerance on the largest number needs.
_MOST_ADDED_PLACES = 100


class Conversion(NamedTuple):
    """The unit and the rounding in which values of another unit are printed."""

    unit: Unit
    rounding: Rounding
    # Phrases that name the old unit and are right as they stand.
    kept: tuple[str, ...] = ()

    def fit_rounding(self, exact: Fraction) -> Rounding:
        """With more decimals where the chosen ones would lose too much of a small value. `exact` is in `unit`."""
        rounding = self.rounding
        # The zero of a temperature scale is a point like any other.
        if rounding.decimals is None or self.unit.is_temperature:
            return rounding
        places, exact = rounding.decimals, settle(exact)
        while abs(round_to(exact, places, rounding.direction) - exact) > _MOST_LOST * abs(exact):
            places += 1
        return replace(rounding, decimals=places)

    def round(self, exact: Fraction) -> Written:
        return self.fit_rounding(exact)(exact)

    def with_direction(self, direction: Direction) -> "Conversion":
        return self if direction == "half" else self._replace(rounding=replace(self.rounding, direction=direction))


@dataclass(frozen=True)
class Display:
    """An edition's conversions, by the symbol of the source's unit. A converted value keeps its exact `base`."""

    conversions: Mapping[str, Conversion] = field(default_factory=dict)

    @property
    def replaced_units(self) -> frozenset[str]:
        """The symbols of the units that give way to others. The rest only get other digits."""
        return frozenset(symbol for symbol, target in self.conversions.items() if target.unit.symbol != symbol)

    def convert_unit(self, unit: Unit) -> Unit:
        return self.conversions[unit.symbol].unit if unit.symbol in self.conversions else unit

    def like(self, rounding: Rounding) -> "Display":
        """For a value that its source rounds down or up, such as a permissible load."""
        return Display({unit: to.with_direction(rounding.direction) for unit, to in self.conversions.items()})

    def with_digits(self, rounding: Rounding) -> "Display":
        """For a value whose source chooses its digits, as {{ x | decimals: 0 }} does."""
        conversions = {
            unit: to._replace(rounding=replace(rounding, direction=to.rounding.direction)) if rounding.is_chosen else to
            for unit, to in self.conversions.items()
        }
        return Display(conversions).like(rounding)

    def convert_value(self, value: Measure | Range) -> Measure | Range:
        """Bounds round inward, so that what is printed never allows more than the source does."""
        if (target := self.conversions.get(value.unit.symbol)) is None:
            return value
        if isinstance(value, Range):
            return _convert_range(value, target)
        if value.fit and target.unit.symbol == value.unit.symbol:
            return value  # A class belongs to this very size. In another unit it is left out.
        exact = target.unit.from_base(value.base)
        target = target.with_direction(value.direction)
        number = target.round(exact)
        if value.deviation is None:
            return Measure(number, target.unit, value.base, direction=target.rounding.direction)
        if not value.deviation_only and (within := _keep_within_tolerance(value, value.deviation, target)):
            return within
        deviation = self.convert_deviation(value.deviation, value.unit)
        return Measure(number, target.unit, value.base, deviation, value.deviation_only)

    def keep_apart(self, values: Iterable[Measure]) -> dict[Fraction, "Display"]:
        """Of a column's values, by `base`, those that need more decimals to differ in print, as 2.5 and 2.6 mm do."""
        alike: dict[tuple[str, Fraction], dict[Fraction, Measure]] = defaultdict(dict)
        for value in {value.base: value for value in values}.values():
            target = self.conversions.get(value.unit.symbol)
            if target and target.rounding.decimals is not None and not value.unit.is_temperature:
                alike[value.unit.symbol, self._round(value).value][value.base] = value
        finer: dict[Fraction, Display] = {}
        for (symbol, _), own in alike.items():
            display, places = self, self.conversions[symbol].rounding.decimals or 0
            while len(own) > 1 and display._has_confusable(list(own.values())):
                places += 1
                display = self.with_digits(Rounding(places))
            finer |= dict.fromkeys(own if display is not self else (), display)
        return finer

    def _round(self, value: Measure) -> Written:
        target = self.conversions[value.unit.symbol].with_direction(value.direction)
        return target.round(target.unit.from_base(value.base))

    def _has_confusable(self, values: Sequence[Measure]) -> bool:
        sizes: dict[Fraction, list[Fraction]] = defaultdict(list)
        for value in values:
            sizes[self._round(value).value].append(abs(value.base))
        return any(max(own) - min(own) > _LEAST_APART * max(own) for own in sizes.values())

    def convert_deviation(self, deviation: Deviation, unit: Unit) -> Deviation:
        if (target := self.conversions.get(unit.symbol)) is None:
            return deviation
        low, high = (offset.value * unit.scale / target.unit.scale for offset in (deviation.lower, deviation.upper))
        lower, upper = _round_inward(low, high, target.rounding.places(max(abs(low), abs(high))))
        return Deviation(_add_sign(upper, deviation.upper), _add_sign(lower, deviation.lower))


def _keep_within_tolerance(value: Measure, deviation: Deviation, target: Conversion) -> Measure | None:
    """The deviations count from the nominal value as it is printed. It gains places until half the band is left."""
    exact, scale = target.unit.from_base(value.base), value.unit.scale / target.unit.scale
    low, high = exact + deviation.lower.value * scale, exact + deviation.upper.value * scale
    first = target.fit_rounding(exact).places(exact)
    for places in range(first, max(first, 0) + _MOST_ADDED_PLACES + 1) if low < high else ():
        # A deviation of 0 stays 0, so there the nominal value is itself a bound.
        is_bound = exact in (low, high)
        number = _round_toward(exact, places, up=exact == low) if is_bound else to_places(exact, places)
        below, above = low - number.value, high - number.value
        if is_bound:
            below, above = (Fraction(0), above) if exact == low else (below, Fraction(0))
        elif deviation.is_symmetric:
            below, above = -min(-below, above), min(-below, above)
        if above <= below:
            continue
        lower, upper = _round_inward(below, above, target.rounding.places(max(abs(below), abs(above))))
        if upper.value - lower.value >= (high - low) / 2:
            offsets = (_add_sign(upper, deviation.upper), _add_sign(lower, deviation.lower))
            return Measure(number, target.unit, value.base, Deviation(*offsets))
    return None


def _add_sign(offset: Written, like: Written) -> Written:
    if offset.value * like.value > 0:
        return replace(offset, sign=like.sign)
    return replace(offset, sign="+" if offset.value > 0 else "-") if offset.value else to_places(Fraction(0), 0)


def _convert_range(span: Range, target: Conversion) -> Range:
    ends = [end for end in (span.low, span.high) if end]
    exact = [target.unit.from_base(end.base) for end in ends]
    upward = [end is span.low for end in ends]
    places = [_count_end_places(value, target, up) for value, up in zip(exact, upward, strict=True)]
    if target.rounding.decimals is not None:  # Where one end gains decimals, both do.
        places = [max(places)] * len(places)
    numbers = list(map(_round_toward, exact, places, upward))
    if len(ends) == 2 and numbers[1].value - numbers[0].value <= (exact[1] - exact[0]) / 2:
        numbers = list(_round_inward(exact[0], exact[1], max(number.places for number in numbers)))
    converted = [Measure(number, target.unit, end.base) for end, number in zip(ends, numbers, strict=True)]
    return replace(
        span, low=converted[0] if span.low else None, high=converted[-1] if span.high else None, unit=target.unit
    )


def _count_end_places(value: Fraction, target: Conversion, up: bool) -> int:
    return target.with_direction(_find_direction(value, up)).fit_rounding(value).places(value)


def _round_inward(low: Fraction, high: Fraction, places: int) -> tuple[Written, Written]:
    """With more places where the chosen ones would take half of a narrow band, or turn an end into zero."""
    places = max([places, *(-find_magnitude(size) for size in (low, high, (high - low) / 2) if size)])
    if low == high:
        return to_places(low, places), to_places(high, places)
    while _round_toward(high, places, up=False).value - _round_toward(low, places, up=True).value < (high - low) / 2:
        places += 1
    return _round_toward(low, places, up=True), _round_toward(high, places, up=False)


def _round_toward(value: Fraction, places: int, up: bool) -> Written:
    return to_places(value, places, _find_direction(value, up))


def _find_direction(value: Fraction, up: bool) -> Direction:
    """A rounding's direction counts from zero."""
    return "up" if up == (value > 0) else "down"
