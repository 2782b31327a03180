import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.quantities.display import Conversion, Display
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.unit_system import load_standard_units

UNITS = load_standard_units()
TOLERANCES = ["±0.1", "±0.005", "0/-0.3", "+0.02/0", "+0.2/+0.1", "-0.01/-0.03", "+0.1/-0.4"]


def in_inches(text, decimals):
    source = parse_measure(text, UNITS.parse("mm"), UNITS)
    return source, Display({"mm": Conversion(UNITS.parse("in"), Rounding(decimals))}).convert_value(source)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.integers(10, 9000), st.sampled_from(TOLERANCES), st.integers(0, 4))
def test_a_converted_tolerance_lies_within_the_sources(tenths, tolerance, decimals):
    source, shown = in_inches(f"{tenths / 10} {tolerance}", decimals)
    assert source.end(False).base <= shown.end(False).base < shown.end(True).base <= source.end(True).base
    assert shown.deviation.is_symmetric or not source.deviation.is_symmetric


def test_the_usual_cases_keep_their_form():
    assert str(in_inches("13 ±0.1", 3)[1]) == "0.512 ±0.003"
    assert str(in_inches("30 0/-0.3", 3)[1]) == "1.181 0/-0.011"
    assert str(in_inches("8 +0.2/+0.1", 2)[1]) == "0.31 +0.012/+0.009"


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.integers(-9999, 9999), st.integers(-9, 2), st.integers(0, 4))
def test_a_converted_value_keeps_its_size(digits, power, decimals):
    source, shown = in_inches(f"{digits}e{power}", decimals)
    assert abs(shown.unit.to_base(shown.number.value) - source.base) <= abs(source.base) / 20


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.integers(-999, 999), st.integers(1, 999), st.integers(-9, 1), st.integers(0, 3))
def test_a_converted_range_keeps_half_its_width_and_no_end_moves_outward(start, width, power, decimals):
    source, shown = in_inches(f"{start}e{power}..{start + width}e{power}", decimals)
    low, high = (shown.unit.to_base(end.number.value) for end in (shown.low, shown.high))
    assert source.low.base <= low < high <= source.high.base
    assert high - low >= (source.high.base - source.low.base) / 2
    assert (bool(low), bool(high)) == (bool(start), bool(start + width))


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("0.05", "0.002"),
        ("0.12", "0.0047"),
        ("2.5", "0.10"),
        ("0", "0.00"),
        ("<= 0.05", "<= 0.0019"),
        ("> 0.05", "> 0.002"),
        ("±0.000001", "±0.00000003"),
        ("0.05 ±0.01", "0.002 ±0.0003"),
    ],
)
def test_a_small_value_gains_digits(source, printed):
    assert str(in_inches(source, 2)[1]) == printed
