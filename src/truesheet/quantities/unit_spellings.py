"""How catalogs in English, German and Italian spell units. These apply only to text that is no unit as it stands."""

import re
from collections.abc import Collection

# as it is read: how it may be typed. A power may also be typed as in m^2 or m2.
SPELLINGS = {
    "1/min": "U/min, Upm, UpM, U/Min, giri/min, g/1', rev/min, r/min, tr/min",
    "1/s": "U/s, giri/s, rev/s",
    "rpm": "RPM",
    "s": "sec, Sek, seconds, Sekunden, secondi",
    "min": "minutes, Minuten, minuti",
    "h": "hr, hrs, hours, Std, Stunden, ore",
    "mm": "millimeter, millimetre, millimeters, millimetres, Millimeter, MILLIMETER, millimetri",
    "cm": "centimeter, centimetre, centimeters, centimetres, Zentimeter, CENTIMETER, centimetri",
    "m": "meter, metre, meters, metres, Meter, METER, metri, lfm",
    "µm": "micron, microns",
    "in": "inches, INCH, Zoll, pollici",
    "ft": "foot, feet",
    "mm²": "qmm, mmq",
    "cm²": "qcm, cmq",
    "m²": "qm, mq, sqm",
    "in²": "sq in",
    "ft²": "sq ft, sqft",
    "cm³": "cc, ccm",
    "m³": "cbm",
    "m³/h": "mc/h",
    "in³": "cu in",
    "ft³": "cu ft",
    "l": "lt, ltr, liter, litre, liters, litres, Liter, LITER, litri",
    "l/min": "lpm, LPM",
    "gal(US)": "US gal, USgal, gal (US)",
    "gal(UK)": "UK gal, imp gal, Imp gal, gal (UK)",
    "floz(US)": "US fl oz, fl oz (US)",
    "floz(UK)": "UK fl oz, fl oz (UK)",
    "gpm": "GPM, US gpm, USgpm",
    "gph": "GPH",
    "cfm": "CFM",
    "scfm": "SCFM",
    "scfh": "SCFH",
    "Nm³": "Nmc, m³(n), m³ i.N.",
    "Sm³": "Smc",
    "Nl": "NL, Nlt",
    "g": "gram, grams, Gramm, GRAM, grammi",
    "µg": "ug",
    "kg": "Kg, KG, kilogram, kilograms, Kilogramm, KILOGRAM, chilogrammi",
    "t": "tonne, tonnes, Tonnen, tonnellate",
    "ton(US)": "short ton",
    "ton(UK)": "long ton",
    "lb": "lbs, POUND",
    "oz": "OUNCE",
    "kg·m²": "kgm², Kgm², kg-m², kg.m²",
    "kg·cm²": "kgcm², Kgcm², kg-cm², kg.cm²",
    "kg·mm²": "kgmm²",
    "g·cm²": "gcm², g-cm², g.cm²",
    "lb·ft²": "lb-ft²",
    "lb·in²": "lb-in²",
    "oz·in²": "oz-in²",
    "N·m": "N-m, N.m",
    "N·m·s": "Nms",
    "N·s": "Ns",
    "kN·cm": "kNcm",
    "cN·m": "cNm",
    "kgf·m": "kgfm, kgf-m, kgf.m",
    "kgf·cm": "kgfcm, kgf-cm, kgf.cm",
    "ft·lbf": "ft-lb, ft-lbs, ft-lbf, ft.lb, ft.lbs, ftlb, ft lbs",
    "lbf·ft": "lb-ft, lbf-ft, lb.ft, lbft",
    "in·lbf": "in-lb, in-lbs, in-lbf, in.lb, in.lbs, inlb, in lbs",
    "lbf·in": "lb-in, lbf-in, lb.in, lbin",
    "ozf·in": "oz-in, ozf-in, oz.in, ozin",
    "in·ozf": "in-oz",
    "bar": "Bar, BAR",
    "barg": "bar(g), bar (g), bar(ü), barü, bar ü",
    "bara": "bar(a), bar (a), bar abs, bar(abs)",
    "mbarg": "mbar(g), mbar (g)",
    "mbara": "mbar(a), mbar (a), mbar abs",
    "psi": "PSI",
    "psig": "PSIG, psi(g)",
    "psia": "PSIA, psi(a)",
    "Torr": "torr",
    "mmHg": "mm Hg",
    "inHg": "in Hg",
    "mmH₂O": "mmH2O, mm H2O, mmWS, mm WS, mmCA, mm c.a.",
    "mH₂O": "mH2O, m H2O, mWS, m WS, mca, m c.a., m.c.a.",
    "inH₂O": "inH2O, in H2O, inWC, in WC",
    "ftH₂O": "ftH2O, ft H2O",
    "Pa·s": "Pas, Pa.s",
    "mPa·s": "mPas, mPa.s",
    "cP": "cPs",
    "cSt": "cst",
    "°": "degrees",
    "°C": "Celsius, celsius, ° C, deg C",
    "°F": "Fahrenheit",
    "K": "Kelvin, kelvin, °K",
    "Btu": "BTU",
    "Btu/h": "Btuh, BTUH",
    "kcal": "Kcal",
    "W": "watt, watts, Watt",
    "kW": "kw, KW, Kw",
    "kWh": "kwh, KWh",
    "W·s": "Ws",
    "hp": "HP, Hp",
    "V": "volt, volts, Volt",
    "VAC": "Vac, V AC, V ac, V~, Vca, V c.a.",
    "VDC": "Vdc, V DC, V dc, Vcc, V c.c.",
    "Vrms": "Veff, V rms",
    "Arms": "Aeff, A rms",
    "µV": "uV",
    "V·s": "Vs",
    "A": "amp, amps, Amp, Amps, Ampere",
    "µA": "uA",
    "kA": "ka",
    "A·s": "As, coulomb",
    "A²·s": "A²s, A2s",
    "µC": "uC",
    "µW": "uW",
    "µS": "uS",
    "kVA": "KVA, kva",
    "var": "VAr, VAR",
    "kvar": "kVAr, kVAR, kVar, KVAR",
    "Mvar": "MVAr, MVAR",
    "kvarh": "kVArh",
    "Ω": "ohms, Ohms",
    "µΩ": "µOhm, µohm, uOhm, uohm",
    "mΩ": "mohm",
    "kΩ": "kohm, KOhm",
    "MΩ": "Mohm",
    "GΩ": "GOhm, Gohm",
    "Ω·m": "Ωm",
    "Ω·cm": "Ωcm",
    "Ω·mm²": "Ωmm²",
    "Gs": "gauss, Gauss",
    "lm": "lumen, Lumen",
    "lx": "lux, Lux",
    "cd/m²": "nit, nits",
    "dB(A)": "dBA, dB (A), dB A, db(A), dB[A]",
    "dB(C)": "dB (C)",
    "dBµV": "dBuV",
    "sone": "sones, Sone",
    "HRC": "HRc",
    "HV10": "HV 10",
    "HV30": "HV 30",
    "Shore A": "ShA, Sh A, ShoreA, Shore-A, °ShA, °Sh A, °Shore A, ° Shore A",
    "Shore D": "ShD, Sh D, ShoreD, Shore-D, °ShD, °Sh D, °Shore D, ° Shore D",
    "pcs": "pc, pcs., pieces",
    "Stk": "Stk., Stck, Stück",
    "pz": "pz., pezzi",
    "EUR": "eur, Eur, Euro, euro, EURO",
    "USD": "usd, US$",
    "CHF": "chf, SFr, SFr.",
    "GBP": "gbp",
    "CNY": "RMB",
}

# Products that are typed without a point below the stroke, as in W/mK. Elsewhere mK would be a millikelvin.
DIVISORS = {"mK": "m·K", "m²K": "m²·K", "m³K": "m³·K", "kgK": "kg·K", "gK": "g·K", "m²h": "m²·h", "m²a": "m²·a"}

WORD = re.compile(r"[^\W\d_⁰¹²³⁴-⁹]+")

_MEANT = {typed: unit for unit, spellings in SPELLINGS.items() for typed in spellings.split(", ")}
_START, _END = r"(?<![^\s/(·*⋅])", r"(?![^\s/)·*⋅])"
_SPELLING = re.compile(rf"{_START}(?:{'|'.join(map(re.escape, sorted(_MEANT, key=len, reverse=True)))}){_END}")
# A bare digit is a power only where that is the habit: d2, H7 and m6 are names.
_POWER = re.compile(
    r"(?:\^(?=[23])|(?<=[cdm]m)(?=[2346])|(?:(?<=[^hlp]m)|(?<=^m)|(?<=in|ft|yd|/s))(?=[234]))([0-9])(?![0-9.])"
)
_INVERSE = re.compile(rf"{_START}(min|s|h|K|[µmck]?m|kg|mol)[-−]([1-3]){_END}")
_DIVISOR = re.compile(rf"/\s*(?:({'|'.join(DIVISORS)})|\(({'|'.join(DIVISORS)})\))$")
# Inside a unit, as in °C/W, a degree is a difference.
_DIFFERENCES = {"°C": "K", "°F": "Δ°F"}
_DEGREE = re.compile(rf"{_START}°[CF](?![A-Za-z])")
_SUPERSCRIPTS = str.maketrans("2346", "²³⁴⁶")


def respell(text: str, own: Collection[str]) -> str:
    """The usual spelling of a unit. What has one of the project's `own` symbols in it stays."""

    def replace(match: re.Match[str], meant: str) -> str:
        return match[0] if any(word in own for word in WORD.findall(match[0])) else meant

    text = _POWER.sub(lambda power: power[1].translate(_SUPERSCRIPTS), " ".join(text.split()))
    text = _INVERSE.sub(r"\1^-\2", text)
    text = _DIVISOR.sub(lambda match: replace(match, f"/({DIVISORS[match[1] or match[2]]})"), text)
    text = _SPELLING.sub(lambda match: replace(match, _enclose(_MEANT[match[0]], match.string[: match.start()])), text)
    return text if text in _DIFFERENCES else _DEGREE.sub(lambda degree: _DIFFERENCES[degree[0]], text)


def _enclose(unit: str, before: str) -> str:
    """Below a stroke, a product needs brackets. A quotient gets them too, and so is refused rather than misread."""
    divisor = before.rpartition("/")[2].strip() if "/" in before else None
    return f"({unit})" if divisor == "" and re.search("[·/]", unit) else unit
