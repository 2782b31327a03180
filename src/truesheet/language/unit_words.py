"""Finds the unit that running text names, by its symbol or by a word. Babel supplies most of the words."""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from babel.units import UnknownUnitError, format_unit

from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_spellings import DIVISORS, SPELLINGS, WORD
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import Dimension


class Size(NamedTuple):
    """What a unit amounts to, however it is spelt."""

    dimension: Dimension
    scale: Fraction
    offset: Fraction


# What a word may mean. None among them says that it may be no unit at all.
Sizes = frozenset[Size | None]
NO_UNIT: Sizes = frozenset([None])

# Babel's names, and the symbols that each may stand for.
_NAMED = {
    "length": "micrometer µm, millimeter mm, centimeter cm, meter m, kilometer km, inch in, foot ft, mile mi",
    "area": "square-centimeter cm², square-meter m², square-inch in²",
    "volume": "milliliter ml, liter l, cubic-centimeter cm³, cubic-meter m³, gallon gal gal(UK)",
    "mass": "milligram mg, gram g, kilogram kg, tonne t, ounce oz, pound lb lbf £",
    "duration": "millisecond ms, second s, minute min arcmin, hour h, day d, week week, month month, year yr",
    "speed": "meter-per-second m/s, kilometer-per-hour km/h",
    "angle": "degree ° °C °F K, radian rad",
    "temperature": "celsius °C, fahrenheit °F, kelvin K",
    "force": "newton N",
    "torque": "newton-meter N·m",
    "pressure": "bar bar, millibar mbar, pascal Pa, kilopascal kPa, megapascal MPa",
    "energy": "joule J, kilojoule kJ, kilowatt-hour kWh",
    "power": "watt W, kilowatt kW, megawatt MW, horsepower hp PS",
    "electric": "volt V, ampere A, milliampere mA, ohm Ω",
    "frequency": "hertz Hz, kilohertz kHz, megahertz MHz",
    "concentr": "percent %, permille ‰",
}
# These counts give each plural form.
_FORMS: tuple[tuple[int, Literal["long", "short"]], ...] = ((1, "long"), (2, "long"), (5, "long"), (5, "short"))
# Those that no table can have.
_DAYS = {"week": Fraction(7), "month": Fraction("365.25") / 12}
# What Babel lacks in English, German and Italian.
_FURTHER = {
    "µm": "micrometre, micrometres, micron, microns, my",
    "mm²": "square millimetres, square millimeters, quadratmillimeter, millimetri quadrati, millimetri quadri",
    "m²": "square metre, square metres, metri quadri",
    "m³": "cubic metre, cubic metres",
    "kg": "kilo, kilos, chilo, chili",
    "t ton(US) ton(UK)": "ton, tons",
    "kN": "kilonewton, kilonewtons, chilonewton",
    "kV": "kilovolt, kilovolts",
    "N·m": "newton metre, newton metres, newton meter, newton meters, newtonmeter, newton metri, newton metro",
    "kN·m": "kilonewton metres, kilonewton meters, kilonewtonmeter",
    "1/min": "revolutions per minute, umdrehungen pro minute, umdrehungen je minute, umdrehungen/min, "
    "giri al minuto, obr/min, obr./min, ot/min, omw/min, r.p.m",
    "%": "per cent, percent, per cento, percento",
    "dB": "decibel, decibels, dezibel",
    "in": '", ″, ”',
}
# These are ordinary words or letters too.
_DOUBTFUL = frozenset(
    {"in", "um", "us", "ha", "mi", "mil", "my", "As", "d", "l", "var", '"', "”"}
    | {"second", "secondo", "foot", "feet", "bars", "ora", "once"}
)
# In these, 2° is also "second".
_ORDINAL_DEGREES = ("it", "es", "pt")
_LETTERS = r"[^\W\d_⁰¹²³⁴-⁹₀-₉]"
_FACTOR = rf"(?:[°º] ?[CF](?!{_LETTERS})|[°º%‰€$£¥℃℉\"″”]|{_LETTERS}+(?:\([A-Za-z]{{1,3}}\))?)"
_POWER = r"(?:\^?[-−]?[1-4](?![0-9]|[.,][0-9])|⁻?[¹²³⁴])?"
_PIECE = re.compile(rf"(?:[·⋅*.\-]|\.? ?/ ?\(?| )?(?:{_FACTOR}{_POWER}|1(?=/))(?:(?<=[·⋅].)\))?")
_MOST_PIECES = 4
_PER = re.compile(rf" (?:per|pro|je|al|all['’]|par|por|na) ?({_LETTERS}+)")
_WORD = re.compile(_FACTOR + _POWER)
_SHORTEST_STEM = 4
_SPELT = frozenset(WORD.findall(" ".join([*SPELLINGS, *SPELLINGS.values(), *DIVISORS, *_DAYS])))


@lru_cache(maxsize=8192)
def read_unit(text: str, language: str) -> tuple[Sizes, int]:
    """The unit at the start of a text, and how many characters it takes."""
    ends, end = list[int](), 0
    while len(ends) < _MOST_PIECES and (piece := _PIECE.match(text, end)):
        ends.append(end := piece.end())
    for end in reversed(ends):
        # In "5 N m" a space multiplies, but in "5 mm in all" it does not.
        name = text[:end]
        is_prose = " " in name and name.rpartition(" ")[2] in _DOUBTFUL
        if not is_prose and (sizes := _look_up(name, language)):
            if " " in name:  # The first word alone may be the unit, as in "5 kg T-nuts".
                sizes |= (
                    _look_up(name.partition(" ")[0], language) if len(name.rpartition(" ")[2]) == 1 else frozenset()
                )
            if re.match(r"[A-Z]-[^\W\d]", text) or (name in "°º" and language in _ORDINAL_DEGREES):
                sizes |= NO_UNIT
            if (per := _PER.match(text, end)) and (divisors := _look_up(per[1], language)):
                return sizes | {_divide(a, b) for a in sizes for b in divisors if a and b}, per.end()
            return sizes, end
    return NO_UNIT, 0


def list_named_units(text: str, language: str) -> Sizes:
    """Every unit that some word of a text may name."""
    found = (read_unit(text[word.start() : word.start() + 40], language)[0] for word in _WORD.finditer(text))
    return frozenset(size for sizes in found for size in sizes if size)


def is_symbol(text: str) -> bool:
    """Whether a table could have it as its unit, and it is no ordinary word."""
    return text not in _DOUBTFUL and _parse(text) is not None


@lru_cache(maxsize=8192)
def _look_up(name: str, language: str) -> Sizes:
    """Empty for what is no unit."""
    doubt = NO_UNIT if name in _DOUBTFUL else frozenset()
    words, word = _list_words(language), name.casefold().replace("-", " ")
    size = _parse(name)
    if word in words and not (size and len(name) < _SHORTEST_STEM):
        return _parse_all(words[word]) | doubt
    if size:
        # A count, such as pcs, is no unit here.
        return frozenset([size if size.dimension or size.scale != 1 else None]) | doubt
    above, stroke, below = name.partition("/")
    if stroke and (tops := _look_up(above, language)) and (bottoms := _look_up(below, language)):
        return frozenset(_divide(a, b) for a in tops for b in bottoms if a and b)
    if not word.isalpha():
        return frozenset()
    # An inflected form, such as "Metern", or the end of a compound, such as "Betriebsstunden".
    stems = (*(word[:-cut] for cut in (1, 2, 3)), *(word[start:] for start in range(3, len(word) - _SHORTEST_STEM)))
    stem = next((stem for stem in stems if len(stem) >= _SHORTEST_STEM and stem in words), None)
    return _parse_all(words[stem]) | NO_UNIT if stem else frozenset()


def _parse_all(symbols: str) -> Sizes:
    return frozenset(_parse(symbol) for symbol in symbols.split())


def _parse(symbol: str) -> Size | None:
    # Most words are no unit, and a refusal takes its time to find advice.
    knows = load_standard_units().knows
    if not (knows(symbol) or all(knows(word) or word in _SPELT for word in WORD.findall(symbol))):
        return None
    try:
        unit = load_standard_units().parse("d" if symbol in _DAYS else symbol)
    except QuantityError:
        return None
    return Size(unit.dimension, unit.scale * _DAYS.get(symbol, 1), unit.offset)


def _divide(above: Size, below: Size) -> Size:
    powers = dict(above.dimension)
    for base, power in below.dimension:
        powers[base] = powers.get(base, 0) - power
    return Size(tuple(sorted(item for item in powers.items() if item[1])), above.scale / below.scale, Fraction(0))


@cache
def _list_words(language: str) -> Mapping[str, str]:
    """The symbols that each casefolded word may stand for."""
    words = {word: symbols for symbols, own in _FURTHER.items() for word in own.split(", ")}
    for kind, units in _NAMED.items():
        for name, _, symbols in (unit.partition(" ") for unit in units.split(", ")):
            for count, length in _FORMS:
                try:
                    phrase = format_unit(count, f"{kind}-{name}", length, locale=language)
                except UnknownUnitError:
                    continue
                word = " ".join(phrase.replace(str(count), "").replace("-", " ").casefold().split()).rstrip(".")
                # Casefolded, a symbol in Latin letters would be mistaken for another.
                if length == "long" or not re.search("[a-z]", word) or (kind == "duration" and len(word) > 2):
                    words.setdefault(word, symbols if length == "long" else symbols.split()[0])
    return words
