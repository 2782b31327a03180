"""What to do about text that is no unit. A hint never names another quantity than the one that was typed."""

import re
from collections.abc import Collection

from truesheet.quantities.unit_list import PREFIXES

_TONS = "t for 1000 kg, ton(US) for 2000 lb or ton(UK) for 2240 lb"
_OUNCES = "floz(US) or floz(UK)"
_FLOW = "m³/h for a Kv value, gpm for a Cv value, kV for kilovolts or CV for metric horsepower"

# What trades use for different things. typed: the choices
AMBIGUOUS = {
    "C": "°C for a temperature or A·s for a charge",
    "G": "Gs for gauss or m/s² for an acceleration",
    "U": "U/min for a speed or V for a voltage",
    "a": "yr for years or A for amperes",
    "ton": _TONS,
    "tons": _TONS,
    "mt": "m for metres or t for 1000 kg",
    "gr": "g for grams, or define the grain as gr: 64.79891 mg",
    "floz": _OUNCES,
    "fl oz": _OUNCES,
    "Gal": "gal(US) or gal(UK) for gallons, or cm/s²",
    "Cal": "cal or kcal",
    "kgm": "kgf·m for a torque or kg·m for an unbalance",
    "kgcm": "kgf·cm for a torque or kg·cm for an unbalance",
    "mK": "m·K for metre kelvin, or define the millikelvin as mK: 0.001 K",
    "Kv": _FLOW,
    "Cv": _FLOW,
    "cv": _FLOW,
    "cps": "cP for a viscosity or Hz for a frequency",
    "Grad": "° for an angle or °C for a temperature",
    "gradi": "° for an angle or °C for a temperature",
    "Shore": "Shore A or Shore D",
    "Sh": "Shore A or Shore D",
    "HR": "HRA, HRB or HRC for a hardness, or h for hours",
    "kr": "SEK, NOK or DKK",
    '"': "in for inches or arcsec for an angle",
    "″": "in for inches or arcsec for an angle",
    "'": "ft for feet or arcmin for an angle",
    "′": "ft for feet or arcmin for an angle",
}

_SAME = {"kp": "kgf", "10^-6/K": "ppm/K", "1e-6/K": "ppm/K"}
_MOMENT = re.compile(r"((?:[mckM]|da)?N|kgf|lbf|ozf)([mc]?m|in|ft)")


def advise_on_symbol(symbol: str, known: Collection[str]) -> str:
    if symbol in AMBIGUOUS:
        return f"It has several meanings. Write {AMBIGUOUS[symbol]}."
    for prefix, power in PREFIXES.items():
        if symbol.startswith(prefix) and (rest := symbol.removeprefix(prefix)) in known and len(rest) > 1:
            definition = f"units: {{{symbol}: 1e{power} {rest}}}"
            return f"If it is {rest} with the prefix {prefix}, a rules file can add it, as in {definition}."
    own = f"A rules file can add a unit, as in units: {{kp: 9.80665 N}}, or {{{symbol}: 1}} for one that only counts."
    moment = _MOMENT.fullmatch(symbol)
    meant = [f"{moment[1]}·{moment[2]}"] if moment else [_SAME[symbol]] if symbol in _SAME else _recase(symbol, known)
    if len(meant) > 1:
        return f"Capitals matter: {' and '.join(meant)} are different units. {own}"
    return f"Did you mean '{meant[0]}'? {own}" if meant else own


def advise_on_form(text: str) -> str:
    if text in AMBIGUOUS:
        return advise_on_symbol(text, ())
    return f"Did you mean '{_SAME[text]}'?" if text in _SAME else "Write it like mm, N·m, N/mm^2, 1/min or W/(m·K)."


def _recase(symbol: str, known: Collection[str]) -> list[str]:
    """The units that differ in capitals alone, where those cannot make another prefix or another unit."""
    if symbol[0] == "K" and f"k{symbol[1:]}" in known:
        return [f"k{symbol[1:]}"]
    alike = sorted(other for other in known if other.casefold() == symbol.casefold())
    if len(alike) != 1:
        return alike
    changes_prefix = symbol[0] != alike[0][0] and symbol[0] in "mMpPnN"
    changes_gram = symbol.count("g") != alike[0].count("g")  # kgs are no kilogauss.
    return [] if len(symbol) < 3 or changes_prefix or changes_gram else alike
