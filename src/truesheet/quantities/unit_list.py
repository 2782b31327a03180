"""The units that no project can redefine. Every factor is exact, except that of the radian.

Nothing is added here, because a project may have defined the name. New units go into trade_units.py.
"""

from fractions import Fraction

from truesheet.quantities.exact import PI

# One unit for each base dimension. The degree is the base of angles so that 30° stays exact. °C is a point on a
# scale, which is a different thing from a difference in K.
BASE = ("m", "kg", "s", "K", "°", "A", "mol", "cd", "°C")

# symbol: (factor, in terms of units further up)
DERIVED: dict[str, tuple[str | Fraction, str]] = {
    "%": ("0.01", "1"),
    "‰": ("0.001", "1"),
    "ppm": ("1e-6", "1"),
    "in": ("0.0254", "m"),
    "mil": ("0.001", "in"),
    "ft": ("12", "in"),
    "yd": ("3", "ft"),
    "mi": ("5280", "ft"),
    "l": ("0.001", "m^3"),
    "L": ("1", "l"),
    "gal": ("231", "in^3"),
    "g": ("0.001", "kg"),
    "t": ("1000", "kg"),
    "lb": ("0.45359237", "kg"),
    "oz": ("1/16", "lb"),
    "min": ("60", "s"),
    "h": ("60", "min"),
    "d": ("24", "h"),
    "Hz": ("1", "1/s"),
    "rpm": ("1", "1/min"),
    "mph": ("1", "mi/h"),
    "gpm": ("1", "gal/min"),
    "cfm": ("1", "ft^3/min"),
    "rad": (180 / PI, "°"),
    "arcmin": ("1/60", "°"),
    "arcsec": ("1/3600", "°"),
    "N": ("1", "kg·m/s^2"),
    "kgf": ("9.80665", "N"),
    "lbf": ("9.80665", "lb·m/s^2"),
    "ozf": ("1/16", "lbf"),
    "kip": ("1000", "lbf"),
    "Pa": ("1", "N/m^2"),
    "bar": ("1e5", "Pa"),
    "psi": ("1", "lbf/in^2"),
    "ksi": ("1000", "psi"),
    "cSt": ("1e-6", "m^2/s"),
    "J": ("1", "N·m"),
    "W": ("1", "J/s"),
    "Wh": ("1", "W·h"),
    "hp": ("550", "lbf·ft/s"),
    "V": ("1", "W/A"),
    "VA": ("1", "V·A"),
    "Ah": ("1", "A·h"),
    "Ω": ("1", "V/A"),
    "S": ("1", "A/V"),
    "F": ("1", "A·s/V"),
    "H": ("1", "V·s/A"),
    "T": ("1", "V·s/m^2"),
    "lm": ("1", "cd"),
    "lx": ("1", "lm/m^2"),
}

# symbol: (size of a degree in K, its zero in °C)
TEMPERATURE_SCALES = {"°F": (Fraction(5, 9), Fraction(-160, 9))}

PREFIXES = {"p": -12, "n": -9, "µ": -6, "m": -3, "c": -2, "d": -1, "da": 1, "h": 2, "k": 3, "M": 6, "G": 9}

# A unit takes only the prefixes that are in use with it, so that a typo does not become a unit.
PREFIXED = {
    "m": "n µ m c d k",
    "in": "µ",
    "l": "µ m c d h",
    "L": "µ m",
    "g": "µ m",
    "s": "n µ m",
    "Hz": "k M G",
    "rad": "µ m",
    "N": "m c da k M",
    "Pa": "m h k M G",
    "bar": "m",
    "J": "m k M",
    "W": "m k M G",
    "Wh": "k M",
    "A": "µ m k",
    "V": "µ m k",
    "VA": "k M",
    "Ah": "m",
    "Ω": "µ m k M",
    "S": "µ m M",
    "F": "p n µ m",
    "H": "n µ m",
    "T": "µ m",
    "mol": "m k",
}

# Other ways to type a unit. It is printed as on the right.
SPELLINGS = {
    "um": "µm",
    "us": "µs",
    "uF": "µF",
    "uH": "µH",
    "deg": "°",
    "degC": "°C",
    "degF": "°F",
    "inch": "in",
    "ohm": "Ω",
    "Ohm": "Ω",
    "mOhm": "mΩ",
    "kOhm": "kΩ",
    "MOhm": "MΩ",
    "Nm": "N·m",
    "Nmm": "N·mm",
    "Ncm": "N·cm",
    "mNm": "mN·m",
    "daNm": "daN·m",
    "kNm": "kN·m",
}

# Units in which a dimension is named in messages.
DIMENSION_NAMES = {
    "1": "a pure number",
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "kg": "a mass",
    "s": "a time",
    "1/s": "a frequency",
    "m/s": "a speed",
    "m/s^2": "an acceleration",
    "°": "an angle",
    "°/s": "an angular speed",
    "°C": "a temperature",
    "K": "a temperature difference",
    "N": "a force",
    "N·m": "a moment or energy",
    "Pa": "a pressure or stress",
    "W": "a power",
    "kg/m^3": "a density",
    "A": "a current",
    "V": "a voltage",
    "Ω": "a resistance",
}
