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
