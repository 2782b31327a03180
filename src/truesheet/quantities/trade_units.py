"""The units of further trades. Unlike those of unit_list.py, each gives way to a project's own use of its name.

Every new unit belongs here, so that it breaks no project.
"""

# What no factor links to the base units, or to each other. symbol: what it measures, for messages
KINDS = {
    "sone": "a loudness",
    "barg": "a gauge pressure",
    "bara": "an absolute pressure",
    "Nm³": "a norm volume",
    "Sm³": "a standard volume",
    "scf": "a US standard volume",
    "°dH": "a water hardness",
    "°fH": "a French water hardness",
}

# $ and ¥ do not say whose money they are, so each is a currency of its own.
CURRENCIES = (
    *("EUR", "USD", "GBP", "CHF", "JPY", "CNY", "CAD", "AUD", "NZD", "SEK", "NOK", "DKK", "PLN"),
    *("CZK", "HUF", "RON", "TRY", "INR", "KRW", "BRL", "MXN", "ZAR", "SGD", "HKD", "$", "¥"),
)

# Scales are compared, but neither converted nor multiplied. Two levels differ by so many dB.
LEVELS = ("dB", "dB(A)", "dB(B)", "dB(C)", "dB(Z)", "dBm", "dBW", "dBV", "dBµV", "dBi")
HARDNESSES = (
    *("HRA", "HRB", "HRC", "HB", "HBW", "HK", "HV", "HV1", "HV5", "HV10", "HV30"),
    *("Shore A", "Shore C", "Shore D", "Shore 00", "IRHD"),
)
SCALES = dict.fromkeys(LEVELS, "a level") | dict.fromkeys(HARDNESSES, "a hardness")
SCALES |= {"phon": "a loudness level", "pH": "an acidity"}

# symbol: (factor, in terms of units further up)
DERIVED = {
    # Counts and shares
    "pcs": ("1", "1"),
    "Stk": ("1", "1"),
    "pz": ("1", "1"),
    "ppb": ("1e-9", "1"),
    # Length, time and mass
    "ha": ("1e4", "m^2"),
    "yr": ("365.25", "d"),
    "a": ("1", "yr"),
    "krpm": ("1000", "rpm"),
    "fpm": ("1", "ft/min"),
    "ton(US)": ("2000", "lb"),
    "ton(UK)": ("2240", "lb"),
    "tf": ("1000", "kgf"),
    # Volume and flow
    "gal(US)": ("1", "gal"),
    "gal(UK)": ("4.54609", "l"),
    "floz(US)": ("1/128", "gal"),
    "floz(UK)": ("1/160", "gal(UK)"),
    "gph": ("1", "gal/h"),
    "cfh": ("1", "ft^3/h"),
    "Nl": ("0.001", "Nm³"),
    "scfm": ("1", "scf/min"),
    "scfh": ("1", "scf/h"),
    # Pressure. The columns of mercury and water are the conventional ones.
    "atm": ("101325", "Pa"),
    "Torr": ("1/760", "atm"),
    "mmHg": ("133.322387415", "Pa"),
    "inHg": ("25.4", "mmHg"),
    "mmH₂O": ("9.80665", "Pa"),
    "mH₂O": ("1000", "mmH₂O"),
    "inH₂O": ("25.4", "mmH₂O"),
    "ftH₂O": ("12", "inH₂O"),
    "psf": ("1", "lbf/ft^2"),
    "psig": ("1", "barg·psi/bar"),
    "psia": ("1", "bara·psi/bar"),
    # Viscosity
    "cP": ("0.001", "Pa·s"),
    # Heat and power. The calorie and the Btu are those of the International Table.
    "Δ°C": ("1", "K"),
    "Δ°F": ("5/9", "K"),
    "cal": ("4.1868", "J"),
    "Btu": ("1055.05585262", "J"),
    "PS": ("75", "kgf·m/s"),
    "CV": ("1", "PS"),
    "Wp": ("1", "W"),
    # Electricity and magnetism
    "VAC": ("1", "V"),
    "VDC": ("1", "V"),
    "Vrms": ("1", "V"),
    "Arms": ("1", "A"),
    "var": ("1", "V·A"),
    "varh": ("1", "var·h"),
    "VAh": ("1", "VA·h"),
    "mC": ("0.001", "A·s"),
    "µC": ("1e-6", "A·s"),
    "nC": ("1e-9", "A·s"),
    "pC": ("1e-12", "A·s"),
    "Wb": ("1", "V·s"),
    "Gs": ("1e-4", "T"),
    # Light
    "fc": ("1", "lm/ft^2"),
    # Money
    "€": ("1", "EUR"),
    "£": ("1", "GBP"),
}

# These stand only below the stroke, as in kWh/(m²·a). Alone they are too often something else.
ONLY_DIVISORS = frozenset({"a"})

PREFIXED = {
    "m": "p",
    "s": "p",
    "g": "n",
    "L": "c d h",
    "Hz": "m",
    "N": "µ",
    "Pa": "µ da",
    "bar": "µ k",
    "barg": "m",
    "bara": "m",
    "Torr": "m",
    "J": "µ G",
    "cal": "k M",
    "Btu": "k",
    "W": "n µ",
    "Wh": "m G",
    "Wp": "k M",
    "A": "p n",
    "V": "n M",
    "VAC": "k",
    "VDC": "k",
    "VA": "m",
    "VAh": "k",
    "var": "k M",
    "varh": "k M",
    "Ah": "k",
    "Ω": "G",
    "S": "n",
    "T": "n",
    "Wb": "µ m",
    "Gs": "k",
    "mol": "µ",
    "cd": "m",
    "lm": "k",
    "lx": "k",
}
