from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.quantities.errors import QuantityError
from truesheet.quantities.rounding import Rounding, to_places, to_readable
from truesheet.quantities.written import parse_number

quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)
decimals = st.from_regex(r"-?[0-9]{1,12}(\.[0-9]{1,12})?", fullmatch=True)


@quick
@given(decimals)
def test_a_number_keeps_every_written_digit(text):
    number = parse_number(text)
    assert (str(number), number.value) == (text, Fraction(text))
    assert number.last_digit == Fraction(1, 10 ** len(text.partition(".")[2]))


@pytest.mark.parametrize(
    ("text", "digits", "value"),
    [
        ("0.080", "0.080", "0.08"),
        ("020", "020", "20"),
        ("12E3", "12e3", "12000"),
        ("1,5", "1.5", "1.5"),
        ("0,250", "0.250", "0.25"),
        ("1234,567", "1234.567", "1234.567"),
        ("1.300", "1.300", "1.3"),
        ("28 700", "28700", "28700"),
        ("28\u202f700,5", "28700.5", "28700.5"),
        ("−4", "-4", "-4"),
        ("1e30", "1e30", "1e30"),
    ],
)
def test_ways_to_write_a_number(text, digits, value):
    assert (str(parse_number(text)), parse_number(text).value) == (digits, Fraction(value))


def test_a_comma_before_three_digits_is_ambiguous():
    with pytest.raises(QuantityError, match="ambiguous") as raised:
        parse_number("1,250")
    assert raised.value.help == "Write 1.250 or 1250."


@pytest.mark.parametrize("text", ["NaN", "inf", "true", "1_000", "0x1F", "1.2.3", "١٢", "", "1" * 31, "1e31", "1e-31"])
def test_what_is_no_number(text):
    with pytest.raises(QuantityError):
        parse_number(text)


@quick
@given(decimals, st.integers(0, 6), st.sampled_from([("half", ROUND_HALF_UP), ("down", ROUND_DOWN), ("up", ROUND_UP)]))
def test_rounding_agrees_with_decimal(text, places, mode):
    rounded = to_places(Fraction(text), places, mode[0])
    assert rounded.value == Fraction(Decimal(text).quantize(Decimal(10) ** -places, mode[1]))
    assert len(rounded.decimals) == places


@quick
@given(st.fractions(Fraction(1, 10**5), 10**9), st.integers(1, 8))
def test_significant_digits_are_off_by_half_a_digit_at_most(value, digits):
    rounded = Rounding(digits=digits)(value)
    assert abs(rounded.value - value) <= value * Fraction(5, 10**digits)
    assert len(f"{rounded.whole}{rounded.decimals}".strip("0")) <= digits


@pytest.mark.parametrize(
    ("rounding", "value", "printed"),
    [
        (Rounding(decimals=2), "0.125", "0.13"),
        (Rounding(decimals=2), "-0.125", "-0.13"),
        (Rounding(decimals=2), "1.5", "1.50"),
        (Rounding(decimals=1), "-0.04", "0.0"),
        (Rounding(digits=3), "9.996", "10.0"),
        (Rounding(digits=3), "35591.7", "35600"),
        (Rounding(digits=3, direction="down"), "-35591.7", "-35500"),
        (Rounding(), "0.0004", "0.0004"),
        (Rounding(), "2/3", "0.6667"),
        (Rounding(), "123456789012345", "1.235e14"),
    ],
)
def test_printed_digits(rounding, value, printed):
    assert str(rounding(Fraction(value))) == printed


def test_a_message_keeps_the_whole_part():
    assert [str(to_readable(Fraction(value))) for value in ("12345678.9", "1/3", "2.50")] == [
        "12345679",
        "0.333333",
        "2.5",
    ]
