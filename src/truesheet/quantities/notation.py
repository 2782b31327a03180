"""Reads the notations of a number cell: 0.080, 1.2 kg, 17 ±0.1, 30 +0.1/-0.4, 19 j6, 2.0..6.0, > 15 <= 60."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from truesheet.hints import shorten
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.fits import check_fit
from truesheet.quantities.measures import Deviation, Measure, Range, measure
from truesheet.quantities.rounding import count_exact_places, find_magnitude, to_places, to_readable
from truesheet.quantities.unit_system import UnitSystem, describe, explain_mismatch
from truesheet.quantities.units import Unit
from truesheet.quantities.written import SIGNED, UNSIGNED, Written, negate, parse_number, power_of_ten

# Inside a unit, a minus stands only as in min^-1, min-1 and ft-lb.
_MINUS = r"(?<=\^)[-−]|(?<=[A-Za-z])[-−](?=[A-Za-z]|[1-3](?![0-9]))"
_UNIT = rf"(?:\s*(?:\[[^\]]+\]|(?:(?<=\s)1/)?[^\s\d.,'’±+\-−–<>≤≥=/\[](?:[^±+<>≤≥=.\[\]\-−–]|{_MINUS})*?))?"
_AMOUNT = re.compile(rf"({SIGNED})({_UNIT})")
_OFFSET = rf"(?:[-+−]\s*{UNSIGNED}|(?<![0-9.,])0(?:[.,]0+)?)"
_SYMMETRIC = re.compile(rf"(.*?)\s*(?:±|\+/?[-−])\s*({UNSIGNED})({_UNIT})")
_ASYMMETRIC = re.compile(rf"(.*?)\s*({_OFFSET})\s*/\s*({_OFFSET})({_UNIT})")
_RANGE = re.compile(r"(.+?)\s*(?:\.{2,3}|…)\s*(.+)")
_BOUND = re.compile(r"(>=|<=|[<>≤≥])\s*([^<>≤≥]+)")
# The number is atomic, so that 1e6 and 12E7 stay numbers. m2 and m3 are an area and a volume, and 4x6 is a product.
_MM = r"mm|\[mm\]"
_FIT = re.compile(
    rf"(?P<size>(?>{SIGNED}))(?:\s*(?P<unit>{_MM})(?=\s))?(?P<gap>\s+|(?![xX]))"
    rf"(?P<fit>(?!m[23](?![0-9]))[A-Za-z]{{1,2}}[0-9]{{1,2}})(?P<rest>\s*±.*|\s+[-+−0].*|\s+(?:{_MM})|)"
)
_LONGEST = 200


@lru_cache(maxsize=65536)
def parse_measure(text: str, unit: Unit, units: UnitSystem) -> Measure | Range:
    """Read a cell of a column in `unit`."""
    if text.isascii() and text.replace(".", "", 1).isdigit():
        return measure(parse_number(text), unit)
    if len(text) > _LONGEST:
        raise _explain_unreadable(text[:_LONGEST])
    if text.startswith(tuple("<>≤≥")):
        return _parse_bounds(text, unit, units)
    if (match := _FIT.fullmatch(text)) and (fitted := _read_fit(match, unit, units)):
        return fitted
    if match := _RANGE.fullmatch(text):
        low, high = _parse_ends([match[1], match[2]], unit, units)
        return _demand_order(Range(low, high, unit), text)
    if found := _parse_deviation(text, units):
        nominal, deviation, deviation_unit = found
        number, nominal_unit = parse_amount(nominal or "0", units)
        if nominal and deviation_unit and deviation_unit.symbol == "%" and not unit.is_pure:
            size = to_readable(abs(number.value) * deviation.upper.value / 100)
            advice = f"Write {nominal} ±{size}, or give" if deviation.is_symmetric else "Give"
            raise QuantityError(
                "a deviation has the unit of its value, not %", f"{advice} the tolerance a column in %."
            )
        shared = None if deviation_unit and deviation_unit.is_difference_of(unit) else deviation_unit
        plain = measure(convert(number, nominal_unit or shared or unit, unit), unit)
        converted = _convert_deviation(deviation, deviation_unit or nominal_unit or unit, unit)
        return replace(plain, deviation=converted, deviation_only=not nominal)
    return _parse_ends([text], unit, units)[0]


def parse_deviation(text: str, unit: Unit, units: UnitSystem) -> Deviation:
    """Read a tolerance that stands alone."""
    found = _parse_deviation(text, units) if len(text) <= _LONGEST else None
    if found is None or found[0]:
        raise QuantityError(f"'{shorten(text)}' is not a deviation", "Write it like ±0.1, +0.1/-0.4 or 0/-0.3.")
    return _convert_deviation(found[1], found[2] or unit, unit)


def parse_amount(text: str, units: UnitSystem) -> tuple[Written, Unit | None]:
    """Read a number with or without a unit."""
    if len(text) > _LONGEST or not (match := _AMOUNT.fullmatch(text.strip())):
        raise _explain_unreadable(text)
    if re.match(r"\s*(?:[*†)_]|[xX×]\s*[0-9])", match[2]):
        raise _explain_unreadable(text)  # A footnote mark or a product of sizes, which nobody took for a unit.
    number = parse_number(match[1])
    try:
        return number, _parse_unit(match[2], units)
    except QuantityError as error:
        if re.fullmatch(r"\s*[A-Za-z]{1,2}[0-9]+", match[2]):
            raise _explain_unreadable(text) from None  # A code, or a class where none can stand.
        raise type(error)(f"'{shorten(text)}' is not a number with a unit: {error.message}", error.help) from None


def convert(number: Written, source: Unit, target: Unit) -> Written:
    """The same quantity in another unit, with no digit lost."""
    if source is target:
        return number
    if source.dimension != target.dimension:
        raise QuantityError(
            f"{source.after(number)} is {describe(source)}, but {describe(target)} belongs here",
            explain_mismatch(source, target) or "Correct the unit here, or the 'unit' of the column.",
        )
    return _rewrite(number, target.from_base(source.to_base(number.value)), source, target)


def _read_fit(match: re.Match[str], unit: Unit, units: UnitSystem) -> Measure | None:
    """None if the letters and digits are a unit, such as cm4, or a code, such as 4K7 in a column without a unit."""
    fit, is_in_mm = match["fit"], unit.symbol == "mm"
    if not is_in_mm and (not match["gap"] or (unit.factors and unit.dimension != units.parse("m").dimension)):
        return None
    size = parse_number(match["size"])
    if not is_in_mm and size.decimals and fit[:-1] in ("e", "E"):
        return None  # 2.5 E6 may be a power of ten.
    check_fit(fit, size.value)
    if unit.factors and not is_in_mm:
        advice = "Give the column 'unit: mm', or write the deviations in place of the class."
        raise QuantityError(f"{fit} is a class for sizes in mm, but the column has the unit {unit.symbol}", advice)
    found = parse_measure(f"{match['size']} {match['unit'] or ''} {match['rest']}".strip(), unit, units)
    if not isinstance(found, Measure) or found.number != size:
        raise _explain_unreadable(match[0])
    return replace(found, fit=fit)


def _rewrite(number: Written, value: Fraction, source: Unit, target: Unit) -> Written:
    if (places := count_exact_places(value)) is None:
        raise QuantityError(
            f"{source.after(number)} is no exact number of {target.symbol or 'ones'}",
            f"Write the digits that you want printed, such as {to_readable(value)}.",
        )
    shift = find_magnitude(source.scale / target.scale)
    if source.scale / target.scale == power_of_ten(shift):
        places = max(places, number.places - shift)  # 1200 g is 1.200 kg.
    return to_places(value, places)


def _parse_unit(text: str, units: UnitSystem) -> Unit | None:
    text = text.strip()
    text = text[1:-1].strip() if text[:1] + text[-1:] == "[]" else text
    return units.parse(text) if text else None


def _parse_ends(texts: list[str], unit: Unit, units: UnitSystem) -> list[Measure]:
    amounts = [parse_amount(text, units) for text in texts]
    shared = amounts[-1][1] or amounts[0][1] or unit  # In "2..6 kg" the unit belongs to both ends.
    return [measure(convert(number, own or shared, unit), unit) for number, own in amounts]


def _parse_bounds(text: str, unit: Unit, units: UnitSystem) -> Range:
    bounds = _BOUND.findall(text)
    sides = ["low" if sign[0] in ">≥" else "high" for sign, _ in bounds]
    if _BOUND.sub("", text) or len(set(sides)) != len(sides):
        raise _explain_unreadable(text)
    ends = dict(zip(sides, _parse_ends([amount for _, amount in bounds], unit, units), strict=True))
    signs = [sign for sign, _ in bounds]
    return _demand_order(Range(ends.get("low"), ends.get("high"), unit, ">" in signs, "<" in signs), text)


def _demand_order(span: Range, text: str) -> Range:
    low, high = span.low, span.high
    if low and high and (low.base > high.base or (low.base == high.base and not span.is_closed)):
        raise QuantityError(f"the range '{text}' holds no value", "Write the smaller end first, as in 2.0..6.0.")
    return span


def _parse_deviation(text: str, units: UnitSystem) -> tuple[str, Deviation, Unit | None] | None:
    if match := _SYMMETRIC.fullmatch(text):
        size = parse_number(match[2])
        return match[1], Deviation(size, negate(size)), _parse_unit(match[3], units)
    if match := _ASYMMETRIC.fullmatch(text):
        offsets = [parse_number(re.sub(r"(?<=[-+−])\s+", "", offset)) for offset in match.group(2, 3)]
        upper, lower = sorted(offsets, key=lambda offset: offset.value, reverse=True)
        return match[1], Deviation(upper, lower), _parse_unit(match[4], units)
    return None


def _convert_deviation(deviation: Deviation, source: Unit, target: Unit) -> Deviation:
    if source is target:
        return deviation
    if source.dimension != target.dimension and not source.is_difference_of(target):
        raise QuantityError(
            f"the deviation is {describe(source)}, but {describe(target)} belongs here",
            f"Give the deviation in {target.symbol or 'plain numbers'}.",
        )
    upper, lower = (
        replace(_rewrite(offset, offset.value * source.scale / target.scale, source, target), sign=offset.sign)
        for offset in (deviation.upper, deviation.lower)
    )
    return Deviation(upper, lower)


def _explain_unreadable(text: str) -> QuantityError:
    if text.strip().lower() in ("-", "–", "—", "~", "null", "n.a.", "na", "n.v.", "none"):
        advice = "Write n/a for a value that does not apply."
    elif match := re.fullmatch(r"([0-9.,]+)\s*(?:(\+[0-9.,]+)\s*([-−][0-9.,]+)?|\s([-−][0-9.,]+))", text):
        advice = f"Write a tolerance with both deviations: {match[1]} {match[2] or 0}/{match[3] or match[4] or 0}."
    elif match := re.fullmatch(r"(?:([0-9]{1,9})[ -])?([0-9]{1,9})/([1-9][0-9]{0,8})\s*(in|\")?", text):
        value = int(match[1] or 0) + Fraction(int(match[2]), int(match[3]))
        decimal = f"{to_readable(value, 12)}{' in' if match[4] else ''}"
        advice = f"Write it with decimals: {decimal}. A column of names for sizes needs 'type: text'."
    elif match := re.fullmatch(r"([0-9.]+)\s*[*†]+\)?", text):
        advice = f"For a footnote, write {{value: {match[1]}, note: key}}, and add the key to the table's 'notes'."
    elif match := re.fullmatch(r"([0-9.,]+)\s*(?:[-–÷]|to|bis)\s*([0-9.,]+)", text):
        advice = f"Write a range as {match[1]}..{match[2]}."
    elif re.fullmatch(r"[-+]?[0-9]+(?:[.,'’][0-9]+)+", text):
        advice = "Leave out the thousands marks, and write the decimal sign as a point."
    else:
        advice = (
            "Write a number (0.08), a tolerance (17 ±0.1 or 19 j6), a range (2..6), n/a, on request or {text: …}. "
            "A column of words or codes needs 'type: text'."
        )
    return QuantityError(f"'{shorten(text)}' is not a number", advice)
