import math
import re
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.quantities import trade_units, unit_advice, unit_list, unit_spellings
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import load_standard_units

UNITS = load_standard_units()
PREFIXED = [prefix + symbol for symbol, prefixes in unit_list.PREFIXED.items() for prefix in prefixes.split()]
SYMBOLS = [symbol for symbol in (*unit_list.BASE, *unit_list.DERIVED, *PREFIXED) if symbol != "°C"]
# Where Pint has another name, or means something else by ours.
PINT_NAMES = {
    "°": "degree",
    "‰": "permille",
    "mil": "thou",
    "in": "inch",
    "µin": "microinch",
    "rpm": "1/minute",
    "gpm": "gallon/minute",
    "cfm": "foot**3/minute",
    "lm": "candela",
    "lx": "candela/meter**2",
    "Ω": "ohm",
    "pcs": "count",
    "Stk": "count",
    "pz": "count",
    "ppb": "ppm/1000",
    "krpm": "1000/minute",
    "fpm": "foot/minute",
    "ton(US)": "short_ton",
    "ton(UK)": "long_ton",
    "gal(US)": "gallon",
    "gal(UK)": "imperial_gallon",
    "floz(US)": "fluid_ounce",
    "floz(UK)": "imperial_fluid_ounce",
    "gph": "gallon/hour",
    "cfh": "foot**3/hour",
    "Torr": "torr",
    "mmH₂O": "mmH2O",
    "mH₂O": "meter_H2O",
    "inH₂O": "ftH2O/12",
    "ftH₂O": "ftH2O",
    "psf": "lbf/foot**2",
    "Δ°F": "degree_Rankine",
    "cal": "international_calorie",
    "Btu": "international_british_thermal_unit",
    "PS": "metric_horsepower",
    "CV": "metric_horsepower",
    "Wp": "watt",
    "VAC": "volt",
    "VDC": "volt",
    "Vrms": "volt",
    "Arms": "ampere",
    "var": "volt_ampere",
    "varh": "volt_ampere * hour",
    "VAh": "volt_ampere * hour",
    "Gs": "weber/meter**2/10000",
    "fc": "candela/foot**2",
}
TRADE_PREFIXED = {
    prefix + symbol: (prefix, symbol)
    for symbol, prefixes in trade_units.PREFIXED.items()
    for prefix in prefixes.split()
}
OWN_KINDS = (*trade_units.KINDS, *trade_units.SCALES, *trade_units.CURRENCIES)
TRADE_SYMBOLS = (*OWN_KINDS, *trade_units.DERIVED, *TRADE_PREFIXED)


@cache
def registry():
    import pint

    return pint.UnitRegistry()


def in_pint(symbol):
    return registry()(PINT_NAMES.get(symbol, symbol))


def assert_agrees(unit, quantity):
    """Pint has no dimension for angles, and counts them in radians."""
    bases = [in_pint(symbol) ** float(power) for symbol, power in unit.dimension]
    ratio = (quantity / math.prod(bases, start=registry().Quantity(1.0))).to("dimensionless").magnitude
    assert ratio == pytest.approx(float(unit.scale), rel=1e-11, abs=0)


def test_every_unit_agrees_with_pint():
    for symbol in SYMBOLS:
        assert_agrees(UNITS.parse(symbol), in_pint(symbol))


def test_every_trade_unit_agrees_with_pint():
    """Pint has no gauge pressures, norm volumes or money. The next test has those."""
    beyond_pint = {"Nl", "scfm", "scfh", "psig", "psia", "€", "£"}
    for symbol in trade_units.DERIVED.keys() - beyond_pint:
        assert_agrees(UNITS.parse(f"1/{symbol}"), 1.0 / in_pint(symbol))
    for symbol, (prefix, stem) in TRADE_PREFIXED.items():
        factor = registry()(f"{prefix}m").to("m").magnitude
        assert float(UNITS.parse(f"{symbol}/{stem}").scale) == pytest.approx(factor, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("ratio", "factor"),
    [
        ("Nm³/Nl", "1000"),
        ("scfm/scfh", "60"),
        ("psig/barg", "44482216152605/645160000000000"),
        ("psia/bara", "44482216152605/645160000000000"),
        ("€/EUR", "1"),
        ("£/GBP", "1"),
        ("PS/W", "735.49875"),
    ],
)
def test_exact_ratios(ratio, factor):
    assert (UNITS.parse(ratio).is_pure, UNITS.parse(ratio).scale) == (True, Fraction(factor))


@pytest.mark.parametrize(
    "symbols", ["psig psia psi", "Nm³ m³ Sm³ scf N·m³", "dB dB(A) dB(C) dBm 1", "HRC HRB HV HV10", "EUR USD $ ¥ JPY"]
)
def test_what_only_looks_alike_is_of_another_kind(symbols):
    assert len({UNITS.parse(symbol).dimension for symbol in symbols.split()}) == len(symbols.split())


def test_no_symbol_is_defined_twice():
    symbols = [*SYMBOLS, *unit_list.SPELLINGS, *TRADE_SYMBOLS]
    assert sorted(symbols) == sorted(set(symbols))


def test_every_spelling_is_read_as_its_unit():
    for unit, spellings in unit_spellings.SPELLINGS.items():
        assert {UNITS.parse(typed).symbol for typed in spellings.split(", ")} == {UNITS.parse(unit).symbol}


def test_every_trade_unit_reads_back():
    for symbol in set(TRADE_SYMBOLS) - trade_units.ONLY_DIVISORS:
        assert UNITS.parse(symbol).symbol == symbol


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("U/min", "1/min"),
        ("min-1", "1/min"),
        ("Nm3/h", "Nm³/h"),
        ("Nm^3/h", "Nm³/h"),
        ("ft-lb", "ft·lbf"),
        ("ft lb", "ft·lb"),
        ("kgcm²", "kg·cm²"),
        ("kgm2", "kg·m²"),
        ("N/mm2", "N/mm²"),
        ("cm4", "cm⁴"),
        ("m/s2", "m/s²"),
        ("°C/W", "K/W"),
        ("1/°F", "1/Δ°F"),
        ("W/mK", "W/(m·K)"),
        ("W/(m2K)", "W/(m²·K)"),
        ("kg/ms", "kg/ms"),
        ("kWh/m²a", "kWh/(m²·a)"),
        ("m/Pas", "m/(Pa·s)"),
        ("µOhm/m", "µΩ/m"),
        ("Euro/Stk.", "EUR/Stk"),
        ("dB/km", "dB/km"),
    ],
)
def test_spellings_of_catalogs(typed, printed):
    assert UNITS.parse(typed).symbol == printed


@pytest.mark.parametrize("typed", ["d2", "H7", "A2", "m6", "T-1", "HRC/mm", "dB(A)/m", "dB²", "dB·m", "l/U/min"])
def test_names_and_products_of_scales_are_no_units(typed):
    with pytest.raises(QuantityError):
        UNITS.parse(typed)


def test_an_ambiguous_unit_is_refused_with_the_choices():
    for typed, choices in unit_advice.AMBIGUOUS.items():
        with pytest.raises(QuantityError) as raised:
            UNITS.parse(typed)
        assert choices in raised.value.help


@pytest.mark.parametrize("text", ["kvar", "krpm", "mHz", "µOhm", "psig", "Nm³/h"])
def test_units_that_look_like_others_are_known(text):
    assert UNITS.parse(text).symbol == text.replace("Ohm", "Ω")


def test_no_hint_changes_the_quantity():
    """Whatever is a prefix before a unit, or a unit with a letter more, is never taken for another unit."""
    stems = [symbol for symbol in (*unit_list.BASE, *unit_list.DERIVED, *trade_units.DERIVED) if symbol.isalpha()]
    texts = [prefix + stem for prefix in unit_list.PREFIXES for stem in stems]
    for text in [*texts, "psid", "mins", "kgs", "barr", "kvarr", "h7", "MM", "kn", "kNm3"]:
        try:
            UNITS.parse(text)
        except QuantityError as error:
            hint = re.match(r"Did you mean '(.*?)'", error.help)
            assert not hint or hint[1].replace("·", "") == text


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(st.sampled_from(SYMBOLS), st.integers(-3, 3).filter(bool)), min_size=1, max_size=3))
def test_compound_units_agree_with_pint_and_read_back_as_printed(factors):
    unit = UNITS.parse("·".join(f"{symbol}^{power}" for symbol, power in factors))
    assert_agrees(unit, math.prod((1.0 * in_pint(symbol)) ** power for symbol, power in factors))
    printed = UNITS.parse(unit.symbol)
    assert (printed.dimension, printed.scale) == (unit.dimension, unit.scale)


@pytest.mark.parametrize("degrees", [-40, 0, 37, 212])
def test_fahrenheit_agrees_with_pint(degrees):
    celsius = registry().Quantity(degrees, "degF").to("degC").magnitude
    assert float(UNITS.parse("°F").to_base(Fraction(degrees))) == pytest.approx(celsius)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [("Nm", "N·m"), ("N*m", "N·m"), ("N/mm^2", "N/mm²"), ("um", "µm"), ("μm", "µm"), ("min^-1", "1/min"), ("1", "")],
)
def test_spellings(typed, printed):
    assert UNITS.parse(typed).symbol == printed


def test_rpm_is_per_minute_and_no_angular_speed():
    rpm, per_minute = UNITS.parse("rpm"), UNITS.parse("1/min")
    assert (rpm.dimension, rpm.scale) == (per_minute.dimension, per_minute.scale)
    assert rpm.dimension != UNITS.parse("rad/s").dimension


@pytest.mark.parametrize(
    ("typed", "advice"),
    [("mpa", "MPa and mPa"), ("KN", "kN"), ("W/m·K", "W/(m·K)"), ("Nm^2", "N·m²"), ("m^101", "N/mm^2")],
)
def test_a_unit_is_never_guessed(typed, advice):
    with pytest.raises(QuantityError) as raised:
        UNITS.parse(typed)
    assert advice in raised.value.help


def test_an_added_unit_stays_in_its_own_system():
    own = UNITS.with_unit("kp", Fraction("9.80665"), UNITS.parse("N"))
    assert own.parse("kp/cm^2").scale == Fraction("98066.5")
    assert not UNITS.knows("kp")
