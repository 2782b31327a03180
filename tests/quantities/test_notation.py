from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.quantities.display import Conversion, Display
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.unit_system import load_standard_units

UNITS = load_standard_units()
quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)
sizes = st.decimals("0.001", "9999", places=3).map(str)


def cell(text, unit="mm"):
    return parse_measure(text, UNITS.parse(unit), UNITS)


@pytest.mark.parametrize(
    ("text", "unit", "read"),
    [
        ("0.080", "kg", "0.080"),
        ("1,5 mm", "mm", "1.5"),
        ("1.2 kg", "g", "1200"),
        ("1200 g", "kg", "1.200"),
        ("1 500 N", "kN", "1.500"),
        ("5 Nm", "N·m", "5"),
        ("2 in", "mm", "50.8"),
        ("30 rpm", "1/min", "30"),
        ("30 1/min", "rpm", "30"),
        ("68 °F", "°C", "20"),
        ("17 ±0.1", "mm", "17 ±0.1"),
        ("17 +/-0,1", "mm", "17 ±0.1"),
        ("17 mm ±20 µm", "mm", "17 ±0.020"),
        ("30 +0.1/-0.4", "mm", "30 +0.1/-0.4"),
        ("30 0/-0.3", "mm", "30 0/-0.3"),
        ("100 0/-0.3", "mm", "100 0/-0.3"),
        ("30 +0.3/0", "mm", "30 +0.3/0"),
        ("30 -0.1/-0.3", "mm", "30 -0.1/-0.3"),
        ("±15", "µm", "±15"),
        ("0/-0.3", "mm", "0/-0.3"),
        ("20 ±2 K", "°C", "20 ±2"),
        ("2.0..6.0", "mm", "2.0..6.0"),
        ("-20..80", "°C", "-20..80"),
        ("-20..-5 °C", "°C", "-20..-5"),
        ("2..6 kg", "g", "2000..6000"),
        ("≥ 0.9", "1", ">= 0.9"),
        ("> 15 <= 60", "m/min", "> 15 <= 60"),
        ("<5", "mm", "< 5"),
    ],
)
def test_cell_notations(text, unit, read):
    assert str(cell(text, unit)) == read


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("1,250", "ambiguous"),
        ("1.250,5", "thousands"),
        ("2-6", "2..6"),
        ("-", "n/a"),
        ("6..2", "smaller end first"),
        ("> 5 < 5", "holds no value"),
        ("> 5 > 6", "not a number"),
        ("5 kg", "a mass"),
        ("1 mm", "no exact number"),
        ("M4", "type: text"),
    ],
)
def test_cells_that_are_refused(text, said):
    with pytest.raises(QuantityError) as raised:
        cell(text, "in")
    assert said in f"{raised.value.message} {raised.value.help}"


@quick
@given(
    st.one_of(
        st.builds("{} ±{}".format, sizes, sizes),
        st.builds("{} +{}/-{}".format, sizes, sizes, sizes),
        st.builds("-{}..{}".format, sizes, sizes),
        st.builds("{} -{} {} {}".format, st.sampled_from([">", "≥"]), sizes, st.sampled_from(["<", "<="]), sizes),
    )
)
def test_source_notation_reads_back(text):
    assert str(cell(str(cell(text)))) == str(cell(text))


def test_open_ends_are_not_included():
    band = cell("> 15 <= 60", "m")
    assert [band.holds(Fraction(value)) for value in (15, 16, 60, 61)] == [False, True, True, False]


INCHES = Display({"mm": Conversion(UNITS.parse("in"), Rounding(decimals=3))})


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("25", "0.984"),
        ("13 ±0.1", "0.512 ±0.003"),
        ("30 0/-0.3", "1.181 0/-0.011"),
        ("30 ±0.005", "1.1811 ±0.0001"),
        ("2..6", "0.079..0.236"),
        ("-6..-2", "-0.236..-0.079"),
        (">= 1", ">= 0.040"),
        ("< 1", "< 0.039"),
    ],
)
def test_displayed_bounds_round_inward(text, printed):
    assert str(INCHES.convert_value(cell(text))) == printed


@quick
@given(st.lists(sizes, min_size=2, max_size=2, unique_by=Fraction))
def test_a_displayed_range_lies_within_its_source(ends):
    span = cell("..".join(sorted(ends, key=Fraction)))
    shown = INCHES.convert_value(span)
    low, high = (end.unit.to_base(end.number.value) for end in (shown.low, shown.high))
    assert span.low.base <= low <= high <= span.high.base
