"""Numbers as each language prints them. Babel's own formatting would drop zeros and round half to even."""

import pytest
from babel import Locale
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.language.numbers import THIN, make_number_style
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.written import parse_number


def printed(text, language="de", convention="iso", unit="1"):
    """With _ for the narrow no-break space."""
    value = parse_measure(text, load_standard_units().parse(unit), load_standard_units())
    return make_number_style(Locale.parse(language), convention).format_quantity(value).replace(THIN, "_")


@pytest.mark.parametrize(
    ("text", "language", "expected"),
    [
        ("0.0004", "de", "0,0004"),
        ("1.50", "it", "1,50"),
        ("1.300", "de", "1,300"),
        ("25.00", "en", "25.00"),
        ("9999", "en", "9999"),
        ("28 700", "de", "28_700"),
        ("28700.5", "de_CH", "28_700,5"),
        ("-1234567", "en", "−1_234_567"),
        ("0510210600", "de", "0510210600"),
        ("1.2e-3", "de", "1,2_·_10⁻³"),
    ],
)
def test_iso_numbers(text, language, expected):
    assert printed(text, language) == expected


@pytest.mark.parametrize(
    ("language", "expected"), [("de", "-1.234.567,50"), ("en", "-1,234,567.50"), ("en_IN", "-12,34,567.50")]
)
def test_the_marks_of_a_locale(language, expected):
    assert printed("-1234567.50", language, "locale") == expected


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("17 ±0.1", "mm", "17_±0,1_mm"),
        ("30 0/-0.3", "mm", "30_0/−0,3_mm"),
        ("2.0..6.0", "Nm", "2,0–6,0_N·m"),
        ("-20..80", "°C", "−20_…_80_°C"),
        ("> 15 <= 60", "1", ">_15\u00a0≤_60"),
        ("45", "°", "45°"),
    ],
)
def test_tolerances_ranges_and_units(text, unit, expected):
    assert printed(text, unit=unit) == expected


def test_a_decimal_comma_makes_the_semicolon_the_separator():
    assert [make_number_style(Locale.parse(language), "iso").separator for language in ("de", "en")] == [";", ","]


@settings(derandomize=True, max_examples=100)
@given(st.from_regex(r"-?[0-9]{1,12}(\.[0-9]{1,8})?", fullmatch=True), st.sampled_from(["de", "it", "en", "fr"]))
def test_no_digit_is_changed(text, language):
    shown = make_number_style(Locale.parse(language), "iso").format_number(parse_number(text))
    assert shown.replace(THIN, "").replace(",", ".").replace("−", "-") == text
