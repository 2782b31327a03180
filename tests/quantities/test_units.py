import math
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.quantities import unit_list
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
}


@cache
def registry():
    import pint

    return pint.UnitRegistry()


def in_pint(symbol):
    return registry()(PINT_NAMES.get(symbol, symbol))


def assert_agrees(unit, quantity):
    """Pint has no dimension for angles, and counts them in radians."""
    bases = [
        in_pint(symbol) ** float(power) for symbol, power in zip(unit_list.BASE, unit.dimension, strict=True) if power
    ]
    ratio = (quantity / math.prod(bases, start=registry().Quantity(1.0))).to("dimensionless").magnitude
    assert ratio == pytest.approx(float(unit.scale), rel=1e-11, abs=0)


def test_every_unit_agrees_with_pint():
    for symbol in SYMBOLS:
        assert_agrees(UNITS.parse(symbol), in_pint(symbol))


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
    [("U/min", "1/min"), ("KN", "kN"), ("W/m·K", "W/(m·K)"), ("1/°C", "1/K"), ("Nm^2", "N·m^2"), ("m^101", "N/mm^2")],
)
def test_a_unit_is_never_guessed(typed, advice):
    with pytest.raises(QuantityError) as raised:
        UNITS.parse(typed)
    assert advice in raised.value.help


def test_an_added_unit_stays_in_its_own_system():
    own = UNITS.with_unit("kp", Fraction("9.80665"), UNITS.parse("N"))
    assert own.parse("kp/cm^2").scale == Fraction("98066.5")
    assert not UNITS.knows("kp")
