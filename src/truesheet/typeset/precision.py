"""Chooses the digits of a line, so that its printed operands give its printed result.

Steps pass on unrounded values. With the digits of their own lines they could read 333 mm − 333 mm = 0.0333 mm.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from truesheet import limits
from truesheet.expressions import tree
from truesheet.expressions.values import Value, Values, as_number, attempt
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.quantities.rounding import DEFAULT_DIGITS, Direction, Rounding
from truesheet.quantities.units import Unit
from truesheet.quantities.written import Written
from truesheet.typeset.substitution import Substitution

# Beyond these, a value sits right on a jump, as 3 · 1/3 does for floor. More digits would never settle that.
_READABLE_DIGITS = 8
# One unit of the last digit is too much where a result has only one or two.
_LARGEST_ERROR = Fraction(1, 100)


def add_needed_digits(line: Substitution, results: Sequence[Measure]) -> Substitution:
    """The printed operands then give each result, and each comparison, floor, ceil and round goes as computed."""
    bound = line.bound
    jumps = [bound.terms[node].run for node in tree.walk(bound.tree) if _is_jump(node)]
    expected = [(run, found) for run in jumps if not isinstance(found := attempt(run, line.operands), QuantityError)]

    def gives_results(operands: Values) -> bool:
        found = attempt(bound.run, read_printed(operands)) if results else None
        return all(isinstance(found, Fraction | Measure) and _agrees(as_number(found), each) for each in results)

    def is_right(operands: Values) -> bool:
        printed = read_printed(operands)
        return all(attempt(run, printed) == found for run, found in expected) and gives_results(operands)

    for holds in (is_right, gives_results):
        if (enough := next(filter(holds, _list_attempts(line.operands)), None)) is not None:
            return replace(line, operands=_drop_spare_digits(enough, line.operands, holds))
    return line


def convert_result(result: Measure, unit: Unit) -> Measure:
    """The same value in another unit, with the fewest digits from which the result follows."""
    exact, fewest = unit.from_base(result.base), max(count_digits(result.number), 3)
    for digits in range(fewest, limits.DIGITS):
        converted = Measure(round_without_padding(exact, digits), unit, result.base)
        if _agrees(unit.to_base(converted.number.value), result):
            break
    return converted


def count_digits(number: Written) -> int:
    """The significant ones. Zeros before the decimal sign may only fill up."""
    return len((number.whole + number.decimals if number.decimals else number.whole.rstrip("0")).lstrip("0"))


def round_without_padding(value: Fraction, digits: int, direction: Direction = "half") -> Written:
    rounded = Rounding(digits=digits, direction=direction)(value)
    return Rounding(keeps_all=True)(value) if rounded.value == settle(value) else rounded


def _is_jump(node: tree.Node) -> bool:
    is_rounding = isinstance(node, tree.Call) and node.function in ("floor", "ceil", "round")
    return is_rounding or (isinstance(node, tree.Chain) and tree.find_level(node) == tree.Level.COMPARISON)


def _agrees(base: Fraction, result: Measure) -> bool:
    """To less than one unit of the last digit that is not a filling zero."""
    found, exact = (settle(result.unit.from_base(value)) for value in (base, result.base))
    printed, last_digit = result.number.value, result.number.last_digit
    while abs(exact - printed) >= last_digit:
        last_digit *= 10
    return abs(found - printed) < last_digit and abs(found - exact) <= _LARGEST_ERROR * (abs(exact) or last_digit)


def read_printed(operands: Values) -> Values:
    """With nothing but their printed digits."""
    return {name: _change(value, lambda each: measure(each.number, each.unit)) for name, value in operands.items()}


def _change(value: Value, change: Callable[[Measure], Measure]) -> Value:
    if isinstance(value, Range):
        return replace(value, low=value.low and change(value.low), high=value.high and change(value.high))
    return change(value) if isinstance(value, Measure) else value


def _lengthen(value: Value, digits: int, direction: Direction = "half") -> Value:
    def lengthen(amount: Measure) -> Measure:
        exact = settle(amount.unit.from_base(amount.base))
        # Other digits in the same places would look like another value.
        if exact == amount.number.value or digits < count_digits(amount.number) + (direction == "half"):
            return amount
        number = round_without_padding(exact, digits, direction)
        is_closer = abs(number.value - exact) < abs(amount.number.value - exact)
        return replace(amount, number=number) if is_closer or direction != "half" else amount

    return _change(value, lengthen)


def _list_attempts(operands: Values) -> Iterator[Values]:
    """Ever more digits. On a jump, the last digit of one operand may have to lean to the right side."""

    def lengthen_all(digits: int) -> dict[str, Value]:
        return {name: _lengthen(value, digits) for name, value in operands.items()}

    yield operands
    yield from map(lengthen_all, range(2, _READABLE_DIGITS + 1))
    directions: tuple[Direction, ...] = ("up", "down")
    for digits in range(DEFAULT_DIGITS, _READABLE_DIGITS + 1):
        longer = lengthen_all(digits)
        for name, value in operands.items():
            if isinstance(value, Measure) and value.unit.to_base(value.number.value) != value.base:
                yield from (longer | {name: _lengthen(value, digits, direction)} for direction in directions)
    yield from map(lengthen_all, range(_READABLE_DIGITS + 1, limits.DIGITS + 1))


def _drop_spare_digits(found: Values, original: Values, holds: Callable[[Values], bool]) -> Values:
    """An operand is best recognised with the digits that it had further up."""
    for name, value in original.items():
        if found[name] != value and holds(shorter := {**found, name: value}):
            found = shorter
    return found
