"""Arithmetic that leaves the rational numbers: roots, logarithms and angles.

Such a result keeps 50 digits. `settle` cuts a long value to 40 before it is compared or rounded, so that the error
in the last digits never decides: sqrt(2)^2 is 2.
"""

from decimal import Context, Decimal
from fractions import Fraction

from truesheet import limits
from truesheet.quantities.errors import QuantityError

PI = Fraction("3.14159265358979323846264338327950288419716939937510582097494")

# A numerator and a denominator that need not be in lowest terms. Making a Fraction costs more than a step does.
Ratio = tuple[int, int]

_WORKING = Context(prec=60)
_KEPT = Context(prec=50)
_SETTLED = Context(prec=40)
_LONG_BITS = 135


def settle(value: Fraction) -> Fraction:
    if value.denominator.bit_length() <= _LONG_BITS:
        return value
    short = Fraction(_to_decimal(value, _SETTLED))
    # A third that came out of a root must still equal 1/3.
    simple = value.limit_denominator(10**12)
    return simple if Fraction(_to_decimal(simple, _SETTLED)) == short else short


def check_size(value: Fraction) -> Fraction:
    if value.numerator.bit_length() > limits.RESULT_BITS or value.denominator.bit_length() > limits.RESULT_BITS:
        raise _make_size_error()
    return value


def add(left: Fraction, right: Fraction) -> Fraction:
    total = left + right
    # What is left of two long values that cancel is their error, not a result.
    if total.denominator.bit_length() > _LONG_BITS and settle(left) == -settle(right):
        return Fraction(0)
    return total


def step(left: Ratio, sign: str, right: Ratio) -> Ratio:
    """One of + - * /."""
    (above, below), (top, bottom) = left, right
    if sign == "*":
        above, below = above * top, below * bottom
    elif sign == "/":
        if not top:
            raise _make_zero_error()
        above, below = above * bottom, below * top
    elif sign not in ("+", "-"):
        raise TypeError(f"the operator {sign} is not known")
    elif (below * bottom).bit_length() <= _LONG_BITS:
        above, below = above * bottom + (top if sign == "+" else -top) * below, below * bottom
    else:
        above, below = add(Fraction(above, below), Fraction(top if sign == "+" else -top, bottom)).as_integer_ratio()
    if above.bit_length() > limits.RESULT_BITS or below.bit_length() > limits.RESULT_BITS:
        return check_size(Fraction(above, below)).as_integer_ratio()
    return above, below


def divide(dividend: Fraction, divisor: Fraction) -> Fraction:
    if not divisor:
        raise _make_zero_error()
    return check_size(dividend / divisor)


def power(base: Fraction, exponent: Fraction) -> Fraction:
    exponent = settle(exponent)
    check_exponent(exponent)
    if not base:
        return divide(Fraction(1), base) if exponent < 0 else Fraction(exponent == 0)
    if abs((abs(base.numerator).bit_length() - base.denominator.bit_length()) * exponent) > limits.RESULT_BITS:
        raise _make_size_error()
    if exponent.denominator == 1 and base.denominator.bit_length() <= _LONG_BITS:
        return check_size(base**exponent.numerator)
    if base < 0 and exponent.denominator != 1:
        raise QuantityError("a negative number has no root or fractional power", "Take abs(…) of it first.")
    return check_size(_to_fraction(_WORKING.power(_to_decimal(base), _to_decimal(exponent))))


def check_exponent(exponent: Fraction) -> None:
    if abs(exponent) > limits.EXPONENT:
        raise QuantityError(f"an exponent is over {limits.EXPONENT}", "Check the number after ^.")


def logarithm(value: Fraction) -> Fraction:
    if value <= 0:
        raise QuantityError("ln needs a number above zero")
    return _to_fraction(_WORKING.ln(_to_decimal(value)))


def sine(degrees: Fraction) -> Fraction:
    import mpmath

    half_turns = settle(degrees) / 180 % 2
    with mpmath.workdps(_WORKING.prec):
        return _to_fraction(Decimal(str(mpmath.sinpi(mpmath.mpf(half_turns.numerator) / half_turns.denominator))))


def cosine(degrees: Fraction) -> Fraction:
    return sine(settle(degrees) + 90)


def tangent(degrees: Fraction) -> Fraction:
    if not (adjacent := cosine(degrees)):
        raise QuantityError("tan has no value at a right angle")
    return _to_fraction(_to_decimal(sine(degrees) / adjacent))


def arctangent(value: Fraction) -> Fraction:
    """In degrees."""
    import mpmath

    with mpmath.workdps(_WORKING.prec):
        return _to_fraction(Decimal(str(mpmath.degrees(mpmath.atan(mpmath.mpf(value.numerator) / value.denominator)))))


def _to_decimal(value: Fraction, context: Context = _WORKING) -> Decimal:
    return context.divide(Decimal(value.numerator), Decimal(value.denominator))


def _to_fraction(value: Decimal) -> Fraction:
    return Fraction(_KEPT.plus(value))


def _make_size_error() -> QuantityError:
    return QuantityError(f"an intermediate result needs more than {limits.RESULT_BITS} bits", "Check the exponents.")


def _make_zero_error() -> QuantityError:
    return QuantityError("division by zero", "Correct the value, or leave this case out with a condition.")
